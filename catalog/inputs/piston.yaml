inputs:
  piston.material:
    title: Piston material
    kind: material
    measure: What the piston is made of.
  piston.diameter:
    title: Piston diameter
    symbol: D_p
    kind: length
    sizes: fine
    plausible: {min: 2 mm, max: 3.5 m}
    measure: Over the skirt, across the pin, cold.
  piston.length:
    title: Piston length
    symbol: L_p
    kind: length
    plausible: {min: 2 mm, max: 4 m}
    measure: From the crown to the open end.
  piston.compression_height:
    title: Compression height
    symbol: h_c
    kind: length
    plausible: {min: 1 mm, max: 2.5 m}
    measure: From the pin's axis to the edge of the crown.
  piston.mass:
    title: Piston mass
    symbol: m_p
    kind: mass
    plausible: {min: 0.02 g, max: 20 t}
    measure: With its rings and pin.
  piston.thrust_ratio:
    title: Side thrust over the peak gas force
    symbol: k_N
    kind: fraction
    plausible: {min: 2 %, max: 50 %}
    measure: The greatest force of the piston on the bore, over the peak gas force. It is simpler to state rod.length and the stroke.
  piston.clearance:
    title: Piston clearance
    symbol: c_p
    kind: length
    min: none
    measure: The bore less the piston's diameter, cold; negative where a coated skirt measures over.
  piston.coated:
    title: Coated skirt
    kind: yes-no
    measure: Whether the piston's diameter is measured over a soft coating.
  piston.deck_clearance:
    title: Deck clearance
    symbol: c_d
    kind: length
    min: none
    measure: From the edge of the crown at top dead centre up to the block's face; negative where the piston stands proud.
  piston.head_clearance:
    title: Clearance between piston and head
    symbol: c_h
    kind: length
    min: none
    measure: The least gap at top dead centre, cold, with the gasket compressed. Builders call it quench or squish.
  piston.pin_bore:
    title: Pin bore in the piston
    symbol: d_b
    kind: length
    sizes: fine
    plausible: {min: 0.5 mm, max: 1.5 m}
    measure: Diameter of the holes in the bosses.
  piston.tensile_strength:
    title: Piston tensile strength
    symbol: R_m
    kind: pressure
    plausible: {min: 10 MPa, max: 4000 MPa}
    measure: Of the material as used, cold, if it is not the catalog's.
  piston.fatigue_strength:
    title: Piston fatigue strength
    symbol: sigma_w
    kind: pressure
    plausible: {min: 10 MPa, max: 4000 MPa}
    measure: The amplitude of fully reversed stress that the cold material bears without end.
  piston.temperature:
    title: Piston temperature
    symbol: T_p
    kind: temperature
    min: 20 degC
    max: 510 degC
    measure: The mean through the crown, at full load.
  piston.hot_strength:
    title: Hot strength of the piston
    symbol: R_mT
    kind: pressure
    plausible: {min: 1 MPa, max: 4000 MPa}
    measure: The tensile strength at the piston's working temperature, if it is not the catalog's.
  piston.cooling:
    title: Piston cooling
    choices: {uncooled: [none], water: [], oil: []}
    measure: What is fed to the inside of the crown to cool it.
  piston.wall:
    title: Ring-belt wall
    symbol: delta_1
    kind: length
    measure: From the outside of the piston to its inside, at the rings.
  piston.skirt_wall:
    title: Skirt wall
    symbol: delta_0
    kind: length
    measure: Thickness at the open end.
  piston.top_land:
    title: Top land
    symbol: e
    kind: length
    measure: From the edge of the crown to the first ring groove.
  piston.ring_land:
    title: Ring land
    symbol: c
    kind: length
    measure: Between two ring grooves.
  piston.rib_thickness:
    title: Piston rib thickness
    symbol: s_r
    kind: length
    measure: Of the ribs that stiffen the wall.
  piston.oil_ring_count:
    title: Number of oil rings
    symbol: i_o
    kind: count
    min: 0
    measure: Rings that spread or scrape the oil, on one piston.
  piston.boss_gap:
    title: Gap between the pin bosses
    symbol: l_b
    kind: length
    measure: The free length of the pin, where the small end sits.

  piston.crown.thickness:
    title: Crown thickness
    symbol: delta
    kind: length
    plausible: {min: 0.2 mm, max: 400 mm}
    measure: At the middle of the crown, without ribs.
  piston.crown.span:
    title: Free span of the crown
    symbol: D_c
    kind: length
    measure: The diameter of the widest circle of the crown that no boss, rib or wall supports.
  piston.crown.ribbed:
    title: Ribbed crown
    kind: yes-no
    measure: Whether ribs stiffen the crown from below.
  piston.crown.dish_volume:
    title: Dish volume
    symbol: V_p
    kind: volume
    min: none
    measure: Of the bowl and valve pockets; negative for a dome, 0 for a flat crown.
  piston.crown.diameter:
    title: Crown diameter
    symbol: D_1
    kind: length
    measure: Over the top land, cold.
  piston.crown.excess_temperature:
    title: Crown temperature above the cylinder wall
    symbol: Delta_t
    kind: temperature-difference
    measure: At full load.
  piston.crown.bolt_count:
    title: Number of crown bolts
    symbol: i_c
    kind: count
    measure: That hold a separate crown to the body of the piston.

  piston.oil_groove.depth:
    title: Oil groove depth
    symbol: t_o
    kind: length
    measure: Of the grooves that spread oil over the piston.
  piston.oil_groove.width:
    title: Oil groove width
    symbol: b_o
    kind: length
    measure: Of the grooves that spread oil over the piston.
