# The trunk piston: its length, crown, walls and lands.
part: piston
given: {engine.type: spark, engine.bore: 200 mm, engine.peak_pressure: 25 at, piston.material: cast-iron}

defaults:
  piston.cooling:
    formula: "'uncooled'"
    ordinary: true
    why: Cooling is a feature that a spec would mention.
    source: convention
  piston.thrust_ratio:
    formula: 10 %
    ordinary: true
    why: Taylor's figure for a rod of about five crank radii. A shorter rod gives more, so state rod.length and the stroke.
    source: [T009, T010]
  piston.crown.excess_temperature:
    formula:
      - {when: given(piston.temperature), then: "max(0 K, stated(piston.temperature) - 75 degC)"}
      - {when: piston.crown.is_like_taylors, then: 200 K}
    why: Taylor takes the cylinder at 75 °C, and an uncooled crown at 275 °C. He has no figure for a bore under 100 mm.
    source: T041

quantities:
  rod.swing_is_stated:
    title: The spec gives what the angle of the rod needs
    formula: given(rod.length) and engine.has_stroke and rod.length > engine.crank_radius
    source: convention
  piston.side_thrust:
    title: Greatest side thrust on the cylinder
    symbol: N_max
    formula:
      - when: given(piston.thrust_ratio) or not (rod.swing_is_stated or given(engine.expansion_pressure))
        then: piston.thrust_ratio * engine.gas_force
      - when: not rod.swing_is_stated
        then: max(0.1 * engine.gas_force, engine.expansion_pressure * engine.piston_area * tan(6.5 deg))
      # Taylor's tenth holds for a long rod. For a shorter one, or a stated pressure, we go back to the formula that he rounds.
      - when: rod.angle_at_greatest_torque > 1.1 * 6.5 deg or given(engine.expansion_pressure)
        then: max(0.1 * engine.gas_force, engine.expansion_pressure * engine.piston_area * tan(rod.angle_at_greatest_torque))
      - {then: 0.1 * engine.gas_force}
    source: [T009, T010, T156, T172]
  piston.skirt_pressure:
    title: Side pressure on the piston
    symbol: k
    formula: piston.side_thrust / (engine.bore * piston.length)
    source: [T011, T012]
  piston.crown.support_radius:
    title: Radius at which the crown is supported
    symbol: R_w
    formula:
      - {when: given(piston.crown.span), then: stated(piston.crown.span) / 2}
      # A thin wall leaves the crown a wider span than the customary 0.85 of the bore.
      - {when: given(piston.wall), then: "max(0.425 * engine.bore, engine.bore / 2 - piston.wall)"}
      - {then: 0.425 * engine.bore}
    source: T023
    examples:
      - {given: {}, value: 85 mm}
      - {given: {piston.wall: 10 mm}, value: 90 mm}
  piston.crown.bending_stress:
    title: Bending stress in the crown
    symbol: sigma_b
    formula:
      - when: not piston.crown.ribbed
        then: engine.peak_pressure * (piston.crown.support_radius / piston.crown.thickness)**2
    source: [T024, T025]
  piston.strength_share:
    title: Stated strength of an iron piston over that of Taylor's iron, if it is less
    symbol: f_m
    formula:
      - when: (given(piston.tensile_strength) or given(piston.hot_strength)) and piston.material == 'cast-iron'
        then: >-
          min(1, stated(piston.hot_strength) / engine.customary_iron_strength if given(piston.hot_strength) else 1,
          stated(piston.tensile_strength) / engine.customary_iron_strength if given(piston.tensile_strength) else 1)
      - {then: 1}
    source: [T358, convention]
  piston.crown.permitted_stress:
    title: Bending stress that Taylor permits in an unribbed crown
    symbol: k_g
    formula: {by: piston.material, table: {cast-iron: 375 kgf/cm2, cast-steel: 500 kgf/cm2}}
    source: [T026, T027]
  piston.crown.is_lightly_loaded:
    title: The engine has spark ignition, or a peak pressure no higher than in Taylor's spark engines
    formula: engine.type == 'spark' or engine.peak_pressure <= 25 at
    source: [T028, T033]
  piston.crown.pressure_factor:
    title: Factor on a ribbed crown for a higher peak pressure or a weaker iron than Taylor's
    formula: max(1, sqrt(engine.peak_pressure / (25 at if piston.crown.is_lightly_loaded else 38 at) / piston.strength_share))
    source: [T024, T025]
  piston.crown.growth:
    title: Growth of the hot crown beyond that of the bore
    symbol: epsilon
    unit: "%"
    formula:
      - when: is_a(piston.material, 'cast-iron', 'cast-steel', 'mild-steel', 'steel') and piston.material != 'stainless-steel'
        then: 0.0011 * piston.crown.excess_temperature / (100 K)
    source: T040
    examples:
      - {given: {}, value: 0.22 %, source: T041, note: The book rounds this to a quarter of one per cent.}
  piston.crown.is_like_taylors:
    title: The crown is uncooled, in a bore of 100 mm or more
    formula: piston.cooling == 'uncooled' and engine.in_taylors_range
    source: [T039, T042]
  piston.customary_wall:
    title: Ring-belt wall by the empirical formula
    symbol: delta_e
    formula: engine.bore / 30 + 0.5 mm + 10 mm
    source: [T036, T045]
  piston.deepest_groove:
    title: Depth that the deepest ring groove is known to have
    symbol: t_g
    formula: greatest(rings.groove_depth if given(rings.groove_depth) else rings.thickness if given(rings.thickness) else 0 mm)
    source: geometry
  piston.wall_can_be_judged:
    title: The bore is 100 mm or more, like those of Taylor's engines
    # A groove that cuts through the wall fails in any bore.
    formula: engine.in_taylors_range or given(piston.wall) and piston.wall <= piston.deepest_groove
    source: [V049, geometry]

rules:
  piston.skirt-pressure:
    title: The piston is long enough to carry the side thrust
    concern: wear
    value: piston.skirt_pressure
    usual: {max: 1.25 kgf/cm2}
    limit: {max: 1.5 kgf/cm2}
    resize: [piston.length]
    why: >-
      A trunk piston also guides the rod, and the pressure is kept low so that piston and bore stay tight and last. Small
      engines are best at 0.8 to 1 kgf/cm2; only large ones go to 1.5, to save weight.
    source: [T014, T015, T019, T020]
    examples:
      - {given: {piston.length: 325 mm}, value: 1.208 kgf/cm2, status: pass, source: [T016, T017], note: The short cut of 1.625 bores.}
      - given: {engine.type: diesel, engine.peak_pressure: 35 at, piston.length: 460 mm}
        value: 1.195 kgf/cm2
        status: pass
        source: T018
      - {given: {piston.length: 280 mm}, value: 1.402 kgf/cm2, status: warn}
      - {given: {piston.length: 325 mm, piston.thrust_ratio: 15 %}, value: 1.812 kgf/cm2, status: fail}
      - {given: {piston.length: 240 mm}, value: 1.636 kgf/cm2, status: fail}
      - {given: {piston.skirt_pressure: 1.24 kgf/cm2}, status: pass}
      - {given: {piston.skirt_pressure: 1.26 kgf/cm2}, status: warn}
      - {given: {piston.skirt_pressure: 1.48 kgf/cm2}, status: warn}
      - {given: {piston.skirt_pressure: 1.52 kgf/cm2}, status: fail}
      - {given: {engine.type: diesel, engine.peak_pressure: 35 at, engine.stroke: 300 mm, rod.length: 525 mm, piston.length: 450 mm}, value: 1.786 kgf/cm2, status: fail}
      - {given: {engine.type: diesel, engine.peak_pressure: 35 at, crankshaft.throw: 150 mm, rod.length: 525 mm, piston.length: 450 mm}, status: fail}
      - {given: {engine.expansion_pressure: 25 at, engine.stroke: 300 mm, rod.length: 750 mm, piston.length: 325 mm}, value: 1.395 kgf/cm2, status: warn}
      - {given: {engine.expansion_pressure: 25 at, piston.length: 325 mm}, value: 1.377 kgf/cm2, status: warn, note: The rod is taken at Taylor's 6.5 degrees.}
      - {given: {engine.expansion_pressure: 18.75 at, piston.length: 325 mm}, value: 1.208 kgf/cm2, status: pass}

  piston.crown-stress:
    title: The unribbed crown carries the peak pressure
    concern: strength
    when: not piston.crown.ribbed
    value: piston.crown.bending_stress
    usual:
      max:
        - {when: piston.strength_share < 1, then: piston.strength_share * piston.crown.permitted_stress}
        - {then: none}
    limit: {max: piston.crown.permitted_stress}
    resize: [piston.crown.thickness]
    why: >-
      The crown bends as a flat round plate supported at its rim, and cracks across a diameter. Taylor has no formula for
      a domed or hollow crown, so that too is judged as flat. The one iron whose strength he gives breaks at 128 MPa. For a
      weaker iron we warn at a stress that is lower in step. A stronger grade gets no more, because heat also strains the crown.
      He takes an uncooled crown at 275 °C, so state piston.hot_strength for an iron one that runs much hotter.
    source: [T026, T027]
    examples:
      - {given: {piston.crown.ribbed: false, piston.crown.thickness: 22 mm}, value: 373.2 kgf/cm2, status: pass, source: T028}
      - given: {piston.crown.ribbed: false, piston.material: cast-steel, piston.crown.thickness: 19 mm}
        value: 500.3 kgf/cm2
        status: fail
        source: T029
        note: The short cut of 0.095 bores is rounded down, and just misses the limit.
      - given: {engine.peak_pressure: 38 at, piston.crown.ribbed: false, piston.crown.thickness: 27 mm}
        value: 376.6 kgf/cm2
        status: fail
        source: T030
        note: The short cut of 0.135 bores is rounded down, and just misses the limit.
      - given: {engine.peak_pressure: 38 at, piston.crown.ribbed: false, piston.material: cast-steel, piston.crown.thickness: 24 mm}
        value: 476.6 kgf/cm2
        status: pass
        source: T031
      - {given: {piston.crown.ribbed: false, piston.material: aluminium, piston.crown.thickness: 30 mm}, status: unchecked}
      - {given: {piston.crown.ribbed: false, piston.crown.thickness: 22.5 mm, piston.crown.span: 186 mm}, value: 427.1 kgf/cm2, status: fail}
      - {given: {piston.crown.ribbed: false, piston.tensile_strength: 100 MPa, piston.crown.bending_stress: 289 kgf/cm2}, status: pass}
      - {given: {piston.crown.ribbed: false, piston.tensile_strength: 100 MPa, piston.crown.bending_stress: 295 kgf/cm2}, status: warn}
      - {given: {piston.crown.ribbed: false, piston.hot_strength: 100 MPa, piston.crown.bending_stress: 295 kgf/cm2}, status: warn}
      - {given: {piston.crown.ribbed: false, piston.material: cast-steel, piston.hot_strength: 330 MPa, piston.crown.bending_stress: 495 kgf/cm2}, status: pass}
      - {given: {piston.crown.ribbed: false, piston.tensile_strength: 150 MPa, piston.crown.bending_stress: 372 kgf/cm2}, status: pass}
      - {given: {piston.crown.ribbed: false, piston.tensile_strength: 300 MPa, piston.crown.bending_stress: 378 kgf/cm2}, status: fail}

  piston.ribbed-crown-thickness:
    title: The ribbed crown is of the usual thickness
    concern: strength
    when: piston.crown.ribbed
    value: piston.crown.thickness
    usual:
      min:
        - {when: piston.material == 'cast-iron' and piston.crown.is_lightly_loaded, then: 0.075 * engine.bore * piston.crown.pressure_factor}
        - {when: piston.material == 'cast-iron', then: 0.1 * engine.bore * piston.crown.pressure_factor}
      max:
        # A small casting needs more for its size than Taylor's did.
        - {when: not engine.in_taylors_range, then: none}
        - {when: piston.material == 'cast-iron' and engine.type == 'spark', then: 0.1 * engine.bore * piston.crown.pressure_factor}
        - {when: piston.material == 'cast-iron', then: 0.125 * engine.bore * piston.crown.pressure_factor}
    resize: [piston.crown.thickness]
    why: >-
      Ribs bring casting and heat stresses of their own, so they allow only a little off the thickness. The figures are
      for Taylor's peak pressures of 25 at in a spark engine and 38 at in a diesel. For more, we raise them by the root of
      the pressure, as his formula does for a plain crown. We do the same for an iron whose stated strength is under 128 MPa.
      An oil engine that reaches no more than 25 at may have the thinner crown of a spark engine.
    source: [T033, T034]
    examples:
      - {given: {piston.crown.ribbed: true, piston.crown.thickness: 18 mm, piston.material: aluminium}, status: unchecked}
      - {given: {piston.crown.ribbed: true, piston.crown.thickness: 14.8 mm}, status: warn}
      - {given: {piston.crown.ribbed: true, piston.crown.thickness: 15.2 mm}, status: pass}
      - {given: {piston.crown.ribbed: true, piston.crown.thickness: 19.8 mm}, status: pass}
      - {given: {piston.crown.ribbed: true, piston.crown.thickness: 20.2 mm}, status: warn}
      - {given: {piston.crown.ribbed: true, engine.type: diesel, piston.crown.thickness: 15.2 mm}, status: pass, note: At 25 at.}
      - {given: {piston.crown.ribbed: true, engine.type: diesel, engine.peak_pressure: 35 at, piston.crown.thickness: 19.8 mm}, status: warn}
      - {given: {piston.crown.ribbed: true, engine.type: diesel, engine.peak_pressure: 35 at, piston.crown.thickness: 20.2 mm}, status: pass}
      - {given: {piston.crown.ribbed: true, engine.type: diesel, piston.crown.thickness: 24.8 mm}, status: pass}
      - {given: {piston.crown.ribbed: true, engine.type: diesel, piston.crown.thickness: 25.2 mm}, status: warn}
      - {given: {piston.crown.ribbed: true, engine.peak_pressure: 36 at, piston.crown.thickness: 17.8 mm}, status: warn}
      - {given: {piston.crown.ribbed: true, engine.peak_pressure: 36 at, piston.crown.thickness: 18.2 mm}, status: pass}
      - {given: {piston.crown.ribbed: true, piston.tensile_strength: 100 MPa, piston.crown.thickness: 16.8 mm}, status: warn}
      - {given: {piston.crown.ribbed: true, engine.bore: 32 mm, piston.crown.thickness: 4 mm}, status: pass}

  piston.crown-clearance:
    title: The crown has the usual room to grow
    concern: wear
    label: Cold clearance of the crown, over the bore
    value: 1 - piston.crown.diameter / engine.bore
    unit: "%"
    usual:
      min:
        - {when: piston.crown.is_like_taylors, then: 0.5 %}
        - {then: 0}
      max:
        - {when: "given(piston.material) and is_a(piston.material, 'aluminium')", then: none}
        - {when: piston.crown.is_like_taylors, then: 1 %}
        - {then: none}
    limit: {min: piston.crown.growth}
    resize: [piston.crown.diameter]
    why: >-
      The crown runs far hotter than the cylinder and seizes if it fills the bore. Small bores take the larger share. Taylor has
      no usual figure for a cooled crown or a bore under 100 mm, so those are held only to their growth. Aluminium grows
      more than his iron, and may need more room.
    source: [T039, T042]
    examples:
      - {given: {piston.crown.diameter: 198.5 mm}, value: 0.75 %, status: pass}
      - {given: {piston.crown.diameter: 199.3 mm}, value: 0.35 %, status: warn}
      - {given: {piston.crown.diameter: 199.7 mm}, value: 0.15 %, status: fail}
      - {given: {piston.crown.diameter: 197.98 mm}, status: warn}
      - {given: {piston.crown.diameter: 198.02 mm}, status: pass}
      - {given: {piston.crown.diameter: 198.99 mm}, status: pass}
      - {given: {piston.crown.diameter: 199.01 mm}, status: warn}
      - {given: {piston.crown.diameter: 199.55 mm}, status: warn}
      - {given: {piston.crown.diameter: 199.57 mm}, status: fail}
      - {given: {piston.crown.diameter: 199.9 mm, piston.cooling: water}, status: unchecked}
      - {given: {piston.crown.diameter: 199.9 mm, piston.cooling: water, piston.crown.excess_temperature: 80 K}, status: fail}
      - {given: {piston.crown.diameter: 199.3 mm, piston.temperature: 420 degC}, status: fail, note: The crown grows by 0.38 %.}
      - {given: {engine.bore: 32 mm, piston.crown.diameter: 32.01 mm}, status: warn}
      - {given: {engine.bore: 32 mm, piston.crown.diameter: 31.99 mm, piston.crown.excess_temperature: 20 K}, status: pass}
      - {given: {engine.bore: 32 mm, piston.crown.diameter: 31.95 mm}, status: unchecked}
      - {given: {piston.crown.diameter: 197.5 mm, piston.material: aluminium}, status: unchecked}

  piston.ring-belt-wall:
    title: The wall behind the rings is of the usual thickness
    concern: custom
    valid: piston.wall_can_be_judged
    value: piston.wall
    usual:
      min: max(0.9 * piston.customary_wall, piston.deepest_groove + 9 mm)
      max: max(1.1 * piston.customary_wall, 0.1 * engine.bore, piston.deepest_groove + 11 mm)
    limit: {min: piston.deepest_groove + 0.0002 mm}
    resize: [piston.wall]
    why: >-
      Taylor's formula adds 10 mm of metal to the depth of the groove, which he takes as 1/30 of the bore and 0.5 mm. A wall
      may be a tenth thinner, and should leave 9 mm behind a groove or ring whose depth is stated. It may be as thick as 0.1
      of the bore, which he also gives. It fails only where the groove would cut through it.
    source: [T036, T037]
    examples:
      - {given: {piston.wall: 15.3 mm}, status: warn}
      - {given: {piston.wall: 15.6 mm}, status: pass}
      - {given: {piston.wall: 19.8 mm}, status: pass}
      - {given: {piston.wall: 20.2 mm}, status: warn}
      - {given: {engine.bore: 100 mm, piston.wall: 12.3 mm}, status: warn}
      - {given: {engine.bore: 100 mm, piston.wall: 12.6 mm}, status: pass}
      - {given: {engine.bore: 100 mm, piston.wall: 15.1 mm}, status: pass}
      - {given: {engine.bore: 100 mm, piston.wall: 15.4 mm}, status: warn}
      - {given: {rings.groove_depth: 9 mm, piston.wall: 17.8 mm}, status: warn}
      - {given: {rings.groove_depth: 9 mm, piston.wall: 18.2 mm}, status: pass}
      - {given: {rings.groove_depth: 12 mm, piston.wall: 22 mm}, status: pass}
      - {given: {rings.groove_depth: 9 mm, piston.wall: 9.1 mm}, status: warn}
      - {given: {rings.groove_depth: 9 mm, piston.wall: 8.9 mm}, status: fail}
      - {given: {rings.groove_depth: 9 mm, piston.wall: 9 mm}, status: fail}
      - {given: {engine.bore: 80 mm, rings.groove_depth: 4 mm, piston.wall: 3.9 mm}, status: fail}
      - {given: {engine.bore: 80 mm, rings.groove_depth: 4 mm, piston.wall: 4.1 mm}, status: unchecked}
      - {given: {rings.thickness: 9 mm, piston.wall: 16 mm}, status: warn}

  piston.skirt-wall:
    title: The wall at the open end is a third to a half of that at the rings
    concern: custom
    valid: engine.in_taylors_range
    value: piston.skirt_wall
    usual: {min: piston.wall / 3, max: piston.wall / 2}
    resize: [piston.skirt_wall]
    why: Below the rings the wall is thinned to save weight.
    source: T038
    examples:
      - {given: {piston.wall: 18 mm, piston.skirt_wall: 5.94 mm}, status: warn}
      - {given: {piston.wall: 18 mm, piston.skirt_wall: 6.06 mm}, status: pass}
      - {given: {piston.wall: 18 mm, piston.skirt_wall: 8.91 mm}, status: pass}
      - {given: {piston.wall: 18 mm, piston.skirt_wall: 9.09 mm}, status: warn}

  piston.top-land:
    title: The first ring is the usual distance from the crown
    concern: wear
    valid: engine.in_taylors_range
    value: piston.top_land
    usual: {min: 1.2 * piston.crown.thickness, max: 1.5 * piston.crown.thickness}
    resize: [piston.top_land]
    why: A ring too near the crown is badly oiled and sticks in its groove. A longer land than usual is only unusual.
    source: T043
    examples:
      - {given: {piston.crown.thickness: 20 mm, piston.top_land: 23.8 mm}, status: warn}
      - {given: {piston.crown.thickness: 20 mm, piston.top_land: 24.2 mm}, status: pass}
      - {given: {piston.crown.thickness: 20 mm, piston.top_land: 29.7 mm}, status: pass}
      - {given: {piston.crown.thickness: 20 mm, piston.top_land: 30.3 mm}, status: warn}
      - {given: {engine.bore: 32 mm, piston.crown.thickness: 4 mm, piston.top_land: 3 mm}, status: unchecked}

  piston.ring-land:
    title: The lands are a little wider than the rings
    concern: custom
    when: rings.kind == 'compression'
    valid: engine.in_taylors_range
    value: piston.ring_land
    usual:
      min: 1.1 * rings.width
      max: 1.2 * max(rings.width, greatest(rings.width if given(rings.width) and rings.kind == 'compression' else 0 mm))
    resize: [piston.ring_land]
    why: The margin allows worn grooves to be turned out for wider rings. One figure stands for all lands, so it may suit the widest ring.
    source: T044
    examples:
      - {given: {rings.width: 10 mm, piston.ring_land: 10.9 mm}, status: warn}
      - {given: {rings.width: 10 mm, piston.ring_land: 11.1 mm}, status: pass}
      - {given: {rings.width: 10 mm, piston.ring_land: 11.9 mm}, status: pass}
      - {given: {rings.width: 10 mm, piston.ring_land: 12.1 mm}, status: warn}
      - {given: {piston.ring_land: 12.1 mm}, status: unchecked}
      - {instance: top, given: {rings.top.width: 7.5 mm, rings.second.width: 8 mm, rings.oil.width: 12 mm, piston.ring_land: 9.5 mm}, status: pass}
      - {instance: top, given: {rings.top.width: 7.5 mm, rings.second.width: 8 mm, rings.oil.width: 12 mm, piston.ring_land: 9.7 mm}, status: warn}

  piston.pin-position:
    title: The pin lies a little past the middle of the piston
    concern: custom
    valid: engine.in_taylors_range
    value: piston.compression_height
    usual: {min: 0.55 * piston.length, max: 0.6 * piston.length}
    resize: [piston.compression_height]
    why: Nearer the crown, the pin crowds the rings into the heat and the rod may strike the skirt.
    source: T006
    examples:
      - {given: {piston.length: 400 mm, piston.compression_height: 218 mm}, status: warn}
      - {given: {piston.length: 400 mm, piston.compression_height: 222 mm}, status: pass}
      - {given: {piston.length: 400 mm, piston.compression_height: 238 mm}, status: pass}
      - {given: {piston.length: 400 mm, piston.compression_height: 242 mm}, status: warn}

  piston.weight:
    title: The piston is of the usual weight
    concern: custom
    when: given(piston.mass) and piston.cooling == 'uncooled'
    valid: engine.in_taylors_range
    value: piston.mass
    usual:
      min: {by: piston.material, table: {cast-iron: 0.05 kg/cm2 * engine.bore * piston.length}}
      max: {by: piston.material, table: {cast-iron: 0.1 kg/cm2 * engine.bore * piston.length}}
    why: >-
      Taylor reports this weight for uncooled pistons with their rings and pin. Our reason: his inertia loads on the rod
      bolts and bearings go with it.
    source: T022
    examples:
      - {given: {piston.length: 400 mm, piston.mass: 39.6 kg}, status: warn}
      - {given: {piston.length: 400 mm, piston.mass: 40.4 kg}, status: pass}
      - {given: {piston.length: 400 mm, piston.mass: 79.2 kg}, status: pass}
      - {given: {piston.length: 400 mm, piston.mass: 80.8 kg}, status: warn}

  piston.oil-groove-depth:
    title: The oil grooves are of the usual depth
    concern: custom
    when: given(piston.oil_groove.depth)
    valid: engine.in_taylors_range
    value: piston.oil_groove.depth
    usual: {about: 1 mm}
    resize: [piston.oil_groove.depth]
    why: The grooves spread oil that is fed under pressure.
    source: T047
    examples:
      - {given: {piston.oil_groove.depth: 0.891 mm}, status: warn}
      - {given: {piston.oil_groove.depth: 0.909 mm}, status: pass}
      - {given: {piston.oil_groove.depth: 1.09 mm}, status: pass}
      - {given: {piston.oil_groove.depth: 1.11 mm}, status: warn}

  piston.oil-groove-width:
    title: The oil grooves are of the usual width
    concern: custom
    when: given(piston.oil_groove.width)
    valid: engine.in_taylors_range
    value: piston.oil_groove.width
    usual: {min: 1.5 mm, max: 2 mm}
    resize: [piston.oil_groove.width]
    why: The grooves spread oil that is fed under pressure.
    source: T047
    examples:
      - {given: {piston.oil_groove.width: 1.48 mm}, status: warn}
      - {given: {piston.oil_groove.width: 1.52 mm}, status: pass}
      - {given: {piston.oil_groove.width: 1.98 mm}, status: pass}
      - {given: {piston.oil_groove.width: 2.02 mm}, status: warn}

  piston.rib-thickness:
    title: The ribs of a diesel piston are of the usual thickness
    concern: custom
    when: engine.type == 'diesel' and given(piston.rib_thickness)
    valid: engine.in_taylors_range
    value: piston.rib_thickness
    usual: {min: 10 mm, max: 12 mm}
    resize: [piston.rib_thickness]
    why: Many thin ribs stiffen the wall better than a few thick ones.
    source: T049
    examples:
      - {given: {engine.type: diesel, piston.rib_thickness: 9.9 mm}, status: warn}
      - {given: {engine.type: diesel, piston.rib_thickness: 10.1 mm}, status: pass}
      - {given: {engine.type: diesel, piston.rib_thickness: 11.9 mm}, status: pass}
      - {given: {engine.type: diesel, piston.rib_thickness: 12.1 mm}, status: warn}

  piston.crown-bolts:
    title: A separate crown has the usual number of bolts
    concern: custom
    when: engine.type == 'diesel' and given(piston.crown.bolt_count)
    valid: engine.in_taylors_range
    value: piston.crown.bolt_count
    usual: {min: 6, max: 10}
    resize: [piston.crown.bolt_count]
    why: Taylor holds a separate crown with 6 to 10 lightly loaded bolts.
    source: T053
    examples:
      - {given: {engine.type: diesel, piston.crown.bolt_count: 5}, status: warn}
      - {given: {engine.type: diesel, piston.crown.bolt_count: 6}, status: pass}
      - {given: {engine.type: diesel, piston.crown.bolt_count: 10}, status: pass}
      - {given: {engine.type: diesel, piston.crown.bolt_count: 11}, status: warn}

  piston.oil-rings:
    title: A diesel piston has one or two oil rings
    concern: custom
    when: engine.type == 'diesel' and given(piston.oil_ring_count)
    valid: engine.in_taylors_range
    value: piston.oil_ring_count
    usual: {min: 1, max: 2}
    resize: [piston.oil_ring_count]
    why: Rings at the open end spread the oil over the cylinder.
    source: T054
    examples:
      - {given: {engine.type: diesel, piston.oil_ring_count: 0}, status: warn}
      - {given: {engine.type: diesel, piston.oil_ring_count: 1}, status: pass}
      - {given: {engine.type: diesel, piston.oil_ring_count: 2}, status: pass}
      - {given: {engine.type: diesel, piston.oil_ring_count: 3}, status: warn}

advice:
  piston.iron:
    text: Cast the piston in dense iron of medium hardness, softer than the cylinder. A separate crown may be cast steel.
    source: [T001, T002]
  piston.crosshead:
    text: In a large engine consider a crosshead, since a long trunk piston wears the bore oval.
    source: T004
  piston.ribs:
    text: >-
      Tie the crown to the pin bosses with one rib in a small piston and two crossed ribs in a larger one. They also
      carry heat away. Give them little credit for strength, and do not make the crown over-thick.
    source: [T005, T032, T046]
  piston.crown-shape:
    text: Work out a domed or dished crown for its own shape; the crown rule treats it as a flat plate.
    source: T035
  piston.horizontal:
    text: Avoid a steeply sloping crown, where deposits lodge and pre-ignite. Leave room to draw the piston on the crank side.
    when: engine.layout == 'horizontal'
    source: [T021, T056]
  piston.lifting-holes:
    text: Give a heavy piston two tapped holes for lifting rods; one in the middle is not enough.
    when: engine.layout == 'vertical'
    source: T051
  piston.diesel-crown:
    text: >-
      Do not let the thread of a spray button weaken the crown. Centre a separate crown on the body, seal the joint, and
      lock its bolts with split pins.
    when: engine.type == 'diesel'
    source: [T050, T052]
  piston.shoes:
    text: If a large piston has one renewable white-metal shoe, put it on the side that takes the firing thrust.
    when: engine.type == 'diesel'
    source: T055
  piston.deflector:
    text: Give the crown a deflector to guide the scavenge air.
    when: engine.cycle == 'two-stroke'
    source: T058
  piston.hot-oil:
    text: Keep oil off the underside of the crown, with a baffle over the pin if need be.
    source: T057
  piston.coolant:
    text: >-
      Feed the coolant through the piston rod or telescopic tubes, and drain their leakage clear of the bedplate. Oil
      cools less than water and cokes, but causes no rust.
    when: piston.cooling != 'uncooled'
    source: T060
  piston.oil-feed:
    text: >-
      Feed cylinder oil under pressure, during suction or exhaust, no higher than between the second and third rings and
      never above the piston. With a drip feed use no oil grooves or feed tubes, which choke.
    source: [T048, T104, T105, T106]
