inputs:
  jacket.material:
    title: Jacket material
    kind: material
    measure: What the outer wall of the water space is made of.
  jacket.wall:
    title: Jacket wall
    symbol: g
    kind: length
    measure: Thickness of the outer wall, where it is thinnest.
  jacket.water_space:
    title: Water space
    symbol: w
    kind: length
    measure: Radially, from the outside of the barrel to the inside of the jacket.
  jacket.outlet_temperature:
    title: Jacket outlet temperature
    symbol: t_w
    kind: temperature
    measure: Of the water that leaves the jacket at full load.
  jacket.test_pressure:
    title: Jacket test pressure
    symbol: p_h
    kind: pressure
    measure: Of the water test of the jacket.
  jacket.packing_thickness:
    title: Jacket packing thickness
    symbol: t_p
    kind: length
    measure: Of the card between the frame and a jacket that is bolted to it.

  jacket.flange.ledge_diameter:
    title: Liner ledge diameter
    symbol: D_2
    kind: length
    measure: Of the recess in the jacket that takes the liner flange.
  jacket.flange.ledge_height:
    title: Liner ledge height
    symbol: h_2
    kind: length
    measure: Along the bore, of the metal under the liner flange.
  jacket.flange.section_diameter:
    title: Jacket flange section diameter
    symbol: D_3
    kind: length
    measure: At the middle of the shortest section from the corner of the recess to the water space.
  jacket.flange.section_width:
    title: Jacket flange section width
    symbol: h_1
    kind: length
    measure: Of that section, from the corner of the recess to the water space.
  jacket.flange.section_angle:
    title: Jacket flange section angle
    symbol: alpha
    kind: angle
    min: 0
    max: 90 deg
    measure: Between the cylinder axis and the normal to that section.
  jacket.flange.section_arm:
    title: Jacket flange lever arm
    symbol: b
    kind: length
    min: 0
    measure: Radially, from the middle of the ledge to the middle of that section.
  jacket.flange.wall_arm:
    title: Jacket wall lever arm
    symbol: l
    kind: length
    min: 0
    measure: Radially, from the circle of the head bolts to the middle of the jacket wall.
