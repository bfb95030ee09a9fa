# The outer wall of the water space. Round an inserted liner it carries the whole gas force to the frame.
part: jacket
given:
  engine.bore: 300 mm
  engine.peak_pressure: 35 at
  cylinder.construction: inserted-liner
  cylinder.wall: 29 mm
  jacket.material: cast-iron
  jacket.water_space: 40 mm
  head.gasket_diameter: 340 mm

defaults:
  jacket.material:
    formula:
      - {when: cylinder.construction == 'one-piece', then: stated(cylinder.material)}
    exact: true
    source: convention
  jacket.flange.wall_arm:
    formula: abs(stated(head.bolts.circle_diameter) - jacket.mean_diameter) / 2
    exact: true
    source: geometry
    examples:
      - {given: {jacket.wall: 30 mm, head.bolts.circle_diameter: 488 mm}, value: 10 mm}

quantities:
  jacket.mean_diameter:
    title: Mean diameter of the jacket
    symbol: D_4
    formula: engine.bore + 2 * cylinder.wall + 2 * jacket.water_space + jacket.wall
    source: geometry
  jacket.tensile_stress:
    title: Tensile stress in the jacket
    symbol: k_r
    formula: engine.gas_force / (pi * jacket.mean_diameter * jacket.wall)
    source: [V052, V077]
  jacket.bending_stress:
    title: Bending stress in the jacket below its flange
    symbol: k_g
    formula: 6 * jacket.flange.load * jacket.flange.wall_arm / (pi * jacket.mean_diameter * jacket.wall**2)
    source: V076
  jacket.one_piece_wall:
    title: Least jacket wall of a one-piece cylinder
    symbol: g_c
    formula:
      - {when: engine.bore < 150 mm, then: 10 mm}
      - {when: engine.bore <= 175 mm, then: 12 mm}
      - {when: engine.bore <= 200 mm, then: 13 mm}
      - {then: 14 mm}
    source: V049
  jacket.flange.ledge_shear:
    title: Shear stress under the liner's ledge
    symbol: k_t
    formula: jacket.flange.load / (pi * jacket.flange.ledge_diameter * jacket.flange.ledge_height)
    source: V069
  jacket.flange.area:
    title: Area of the jacket flange's weakest section
    symbol: f
    formula: pi * jacket.flange.section_diameter * jacket.flange.section_width
    source: V072
  jacket.flange.load:
    title: Greatest pull of the head bolts on the jacket flange
    symbol: P
    # Slack bolts still carry the whole gas force at firing, and must be tightened to it before the joint seals.
    formula: max(head.clamping_force, head.gasket_force)
    source: [V066, mechanics]
  jacket.flange.load_is_known:
    title: A torque for the head bolts comes with their number and diameter, or with their preload
    formula: >-
      not given(head.bolts.torque) or head.bolts.torque_is_described
      or given(head.bolts.preload) or given(head.bolts.preload_factor)
    source: [V066, bolt-torque]
  jacket.flange.can_be_judged:
    title: The pull of the head bolts is known, or the flange is too weak even for the usual pull
    formula: jacket.flange.load_is_known or jacket.flange.stress > 250 kgf/cm2
    source: [V066, V075]
  jacket.flange.ledge_can_be_judged:
    title: The pull of the head bolts is known, or the ledge is too weak even for the usual pull
    formula: jacket.flange.load_is_known or jacket.flange.ledge_shear > 150 kgf/cm2
    source: [V066, V070]
  jacket.neck_can_be_judged:
    title: The pull of the head bolts is known, or it cannot change the verdict on the wall
    formula: >-
      jacket.flange.load_is_known or jacket.bending_stress <= 0
      or jacket.bending_stress + jacket.tensile_stress
      > 250 kgf/cm2 * (cylinder.strength_ratio if cylinder.strength_ratio < 1 and cylinder.construction == 'one-piece' else 1)
    source: [V066, V079]
  jacket.flange.bending_stress:
    title: Bending stress in the jacket flange
    symbol: k_g
    formula: 6 * jacket.flange.load * jacket.flange.section_arm / (jacket.flange.area * jacket.flange.section_width)
    source: V071
  jacket.flange.normal_stress:
    title: Bending and tension in the jacket flange
    symbol: k_w
    formula: jacket.flange.bending_stress + jacket.flange.load * cos(jacket.flange.section_angle) / jacket.flange.area
    source: V072
  jacket.flange.shear_stress:
    title: Shear stress in the jacket flange
    symbol: k_t
    formula: jacket.flange.load * sin(jacket.flange.section_angle) / jacket.flange.area
    source: V073
  jacket.flange.stress:
    title: Equivalent stress in the jacket flange
    symbol: k_z
    formula: 0.35 * jacket.flange.normal_stress + 0.65 * hypot(jacket.flange.normal_stress, 2 * 0.77 * jacket.flange.shear_stress)
    source: V074

rules:
  jacket.wall-stress:
    title: The jacket carries the gas force to the frame
    concern: strength
    when: cylinder.construction == 'inserted-liner'
    value: jacket.tensile_stress
    usual:
      max: {by: jacket.material, table: {cast-iron: 125 kgf/cm2}}
    limit:
      max: {by: jacket.material, table: {cast-iron: 225 kgf/cm2}}
    resize: [jacket.wall]
    why: A liner takes no pull, so the jacket alone holds the head. Taylor designs to 125 kgf/cm², and once prints 225.
    source: [V042, V053, V056, V078]
    examples:
      - given: {engine.peak_pressure: 25 at, jacket.mean_diameter: 450 mm, jacket.wall: 10 mm}
        value: 125 kgf/cm2
        status: pass
        source: V081
      - given: {jacket.mean_diameter: 450 mm, jacket.wall: 14.29 mm}
        value: 122.5 kgf/cm2
        status: pass
        source: V082
        note: The printed divisor 14 is rounded from 14.3.
      - given: {jacket.wall: 12 mm}
        value: 145.8 kgf/cm2
        status: warn
      - given: {jacket.wall: 7 mm}
        value: 252.8 kgf/cm2
        status: fail
      - {given: {jacket.tensile_stress: 124 kgf/cm2}, status: pass}
      - {given: {jacket.tensile_stress: 126 kgf/cm2}, status: warn}
      - {given: {jacket.tensile_stress: 223 kgf/cm2}, status: warn}
      - {given: {jacket.tensile_stress: 227 kgf/cm2}, status: fail}

  jacket.castable-wall:
    title: The jacket is thick enough to cast
    concern: fit
    valid: engine.in_taylors_range
    value: jacket.wall
    usual:
      min:
        - {when: "(given(jacket.material) or given(cylinder.material)) and is_a(jacket.material, 'aluminium')", then: none}
        - {when: jacket.wall < jacket.one_piece_wall and cylinder.construction != 'one-piece', then: none}
        - {then: jacket.one_piece_wall}
    limit:
      min: {by: jacket.material, table: {cast-iron: 10 mm}}
    resize: [jacket.wall]
    why: >-
      A thinner wall is hard to pour, and a shifted core leaves too little of it. Taylor's table for one-piece cylinders
      ends at a bore of 225 mm, and we ask no less of a larger one. It is for iron, and says nothing of aluminium.
    source: [V049, V050]
    examples:
      - given: {jacket.wall: 12 mm, engine.bore: 190 mm, cylinder.construction: null}
        status: unchecked
      - {given: {cylinder.construction: one-piece, engine.bore: 175 mm, jacket.wall: 11.9 mm}, status: warn}
      - {given: {cylinder.construction: one-piece, engine.bore: 175 mm, jacket.wall: 12.1 mm}, status: pass}
      - {given: {cylinder.construction: one-piece, engine.bore: 200 mm, jacket.wall: 12.9 mm}, status: warn}
      - {given: {cylinder.construction: one-piece, engine.bore: 200 mm, jacket.wall: 13.1 mm}, status: pass}
      - {given: {cylinder.construction: one-piece, engine.bore: 225 mm, jacket.wall: 13.9 mm}, status: warn}
      - {given: {cylinder.construction: one-piece, engine.bore: 225 mm, jacket.wall: 14.1 mm}, status: pass}
      - {given: {jacket.wall: 12 mm, cylinder.construction: null}, status: unchecked}
      - {given: {cylinder.construction: one-piece, jacket.material: null, cylinder.material: aluminium, jacket.wall: 6 mm}, status: unchecked}
      - {given: {jacket.wall: 9.9 mm}, status: fail}
      - {given: {jacket.wall: 10.1 mm}, status: pass}
      - {given: {cylinder.construction: one-piece, jacket.wall: 13.9 mm}, status: warn}

  jacket.ledge-shear:
    title: The ledge under the liner does not shear off
    concern: strength
    when: described(jacket.flange) and cylinder.construction == 'inserted-liner'
    valid: jacket.flange.ledge_can_be_judged
    value: jacket.flange.ledge_shear
    usual:
      max: {by: jacket.material, table: {cast-iron: 150 kgf/cm2}}
    resize: [jacket.flange.ledge_height]
    why: >-
      The head bolts press the liner on this ledge with their whole force. Most engines stay below 100 kgf/cm². The scan has
      "about" before 150, so it only warns.
    source: [V069, V070]
    examples:
      - given: {jacket.flange.ledge_diameter: 390 mm, jacket.flange.ledge_height: 40 mm}
        value: 77.81 kgf/cm2
        status: pass
      - given: {jacket.flange.ledge_diameter: 390 mm, jacket.flange.ledge_height: 18 mm}
        value: 172.9 kgf/cm2
        status: warn
      - given: {jacket.flange.ledge_diameter: 390 mm, jacket.flange.ledge_height: 16 mm, head.bolts.count: 8, head.bolts.preload: 2500 kgf}
        value: 162.1 kgf/cm2
        status: warn
        note: The joint does not seal until the bolts clamp with the gas force, so that force counts.
      - given: {jacket.flange.ledge_diameter: 390 mm, jacket.flange.ledge_height: 24 mm, head.bolts.count: 10, head.bolts.diameter: 36 mm,
                head.bolts.torque: 370 N*m}
        value: 178.2 kgf/cm2
        status: warn
        note: This torque gives each bolt 51.4 kN.
      - {given: {jacket.flange.ledge_height: 40 mm, jacket.flange.ledge_shear: 148 kgf/cm2}, status: pass}
      - {given: {jacket.flange.ledge_height: 40 mm, jacket.flange.ledge_shear: 152 kgf/cm2}, status: warn}
      - {given: {jacket.flange.ledge_height: 40 mm, head.bolts.torque: 900 N*m, jacket.flange.ledge_shear: 148 kgf/cm2}, status: unchecked}
      - {given: {jacket.flange.ledge_height: 40 mm, head.bolts.torque: 900 N*m, jacket.flange.ledge_shear: 152 kgf/cm2}, status: warn}

  jacket.flange-stress:
    title: The jacket flange bears the pull of the head bolts
    concern: strength
    when: described(jacket.flange) and cylinder.construction == 'inserted-liner'
    valid: jacket.flange.can_be_judged
    value: jacket.flange.stress
    usual:
      max: {by: jacket.material, table: {cast-iron: 250 kgf/cm2}}
    resize: [jacket.flange.section_width]
    why: >-
      The slanting section behind the ledge is bent, pulled and sheared at once, and is the weakest. The scan has "about"
      before the figure, so it only warns.
    source: [V074, V075]
    examples:
      - given:
          jacket.flange.section_diameter: 420 mm
          jacket.flange.section_width: 55 mm
          jacket.flange.section_angle: 35 deg
          jacket.flange.section_arm: 22 mm
        value: 173.2 kgf/cm2
        status: pass
      - given:
          jacket.flange.section_diameter: 420 mm
          jacket.flange.section_width: 40 mm
          jacket.flange.section_angle: 35 deg
          jacket.flange.section_arm: 22 mm
        value: 302 kgf/cm2
        status: warn
      - given:
          jacket.flange.section_diameter: 420 mm
          jacket.flange.section_width: 40 mm
          jacket.flange.section_angle: 35 deg
          jacket.flange.section_arm: 22 mm
          head.bolts.count: 8
          head.bolts.preload: 2500 kgf
        value: 251.7 kgf/cm2
        status: warn
        note: The bolts clamp with less than the gas force, so the gas force counts.
      - {given: {jacket.flange.section_width: 55 mm, jacket.flange.stress: 248 kgf/cm2}, status: pass}
      - {given: {jacket.flange.section_width: 55 mm, jacket.flange.stress: 252 kgf/cm2}, status: warn}
      - {given: {jacket.flange.section_width: 55 mm, head.bolts.torque: 900 N*m, jacket.flange.stress: 248 kgf/cm2}, status: unchecked}
      - {given: {jacket.flange.section_width: 55 mm, head.bolts.torque: 900 N*m, jacket.flange.stress: 252 kgf/cm2}, status: warn}

  jacket.neck-stress:
    title: The jacket wall below the flange bears bending and pull together
    concern: strength
    when: described(jacket.flange) and not (given(cylinder.construction) and cylinder.construction == 'separate-jacket')
    valid: jacket.neck_can_be_judged
    label: Bending and tension in the jacket below its flange
    value: jacket.bending_stress + jacket.tensile_stress
    usual:
      max:
        - when: cylinder.strength_ratio < 1 and cylinder.construction == 'one-piece'
          then: {by: jacket.material, table: {cast-iron: 250 kgf/cm2 * cylinder.strength_ratio}}
        - then: {by: jacket.material, table: {cast-iron: 250 kgf/cm2}}
    resize: [jacket.wall]
    message: Studs nearer the middle of the wall bend it less.
    why: >-
      Studs that stand beside the wall roll the flange over, and the wall with it. The scan has "about" before the figure,
      so it only warns. We lower it for a one-piece cylinder whose iron is stated to be weaker than 128 MPa.
      A loose jacket carries no load from the head.
    source: [V076, V079, V080]
    examples:
      - given: {jacket.wall: 30 mm, jacket.flange.wall_arm: 10 mm}
        value: 229 kgf/cm2
        status: pass
      - given: {jacket.wall: 20 mm, jacket.flange.wall_arm: 10 mm}
        value: 483.5 kgf/cm2
        status: warn
      - given: {jacket.wall: 25 mm, jacket.flange.wall_arm: 10 mm, head.bolts.count: 8, head.bolts.preload: 2500 kgf}
        value: 277.8 kgf/cm2
        status: warn
        note: The bolts clamp with less than the gas force, so the gas force counts.
      - {given: {jacket.flange.wall_arm: 10 mm, jacket.tensile_stress: 100 kgf/cm2, jacket.bending_stress: 148 kgf/cm2}, status: pass}
      - {given: {jacket.flange.wall_arm: 10 mm, jacket.tensile_stress: 100 kgf/cm2, jacket.bending_stress: 152 kgf/cm2}, status: warn}
      - {given: {jacket.wall: 30 mm, jacket.flange.wall_arm: 10 mm, head.bolts.torque: 900 N*m}, status: unchecked}
      - {given: {jacket.wall: 20 mm, jacket.flange.wall_arm: 10 mm, head.bolts.torque: 900 N*m}, status: warn}
      - {given: {jacket.wall: 30 mm, jacket.flange.wall_arm: 0 mm, head.bolts.torque: 900 N*m}, status: pass}
      - given: {cylinder.construction: one-piece, cylinder.material: cast-iron, cylinder.tensile_strength: 1185 kgf/cm2,
                jacket.wall: 30 mm, jacket.flange.wall_arm: 10 mm}
        status: warn
      - given: {cylinder.construction: one-piece, cylinder.material: cast-iron, cylinder.tensile_strength: 1215 kgf/cm2,
                jacket.wall: 30 mm, jacket.flange.wall_arm: 10 mm}
        status: pass
      - {given: {cylinder.construction: separate-jacket, jacket.wall: 10 mm, jacket.flange.wall_arm: 10 mm}, status: not-applicable}

  jacket.outlet-temperature:
    title: The water leaves a one-piece cylinder cool
    concern: strength
    when: given(jacket.outlet_temperature) and cylinder.construction == 'one-piece'
    valid: engine.in_taylors_range
    value: jacket.outlet_temperature
    kind: temperature
    usual: {min: 0 degC, max: 44 degC}
    why: >-
      Taylor asks for about 40 °C, so that the barrel grows little beyond the jacket that it is cast to. Otherwise the
      cylinder may leak or crack. Water freezes below 0 °C, so a lower figure is probably in the wrong unit.
    source: [V017, convention]
    examples:
      - {given: {cylinder.construction: one-piece, jacket.outlet_temperature: 43.6 degC}, status: pass}
      - {given: {cylinder.construction: one-piece, jacket.outlet_temperature: 44.4 degC}, status: warn}
      - {given: {cylinder.construction: one-piece, jacket.outlet_temperature: 0.5 degC}, status: pass}
      - {given: {cylinder.construction: one-piece, jacket.outlet_temperature: -0.5 degC}, status: warn}
      - {given: {cylinder.construction: one-piece, jacket.outlet_temperature: 80 K}, status: warn}
      - {given: {engine.bore: 32 mm, cylinder.construction: one-piece, jacket.outlet_temperature: 95 degC}, status: unchecked}

  jacket.test-pressure:
    title: The jacket is tested at the usual pressure
    concern: custom
    when: given(jacket.test_pressure)
    value: jacket.test_pressure
    usual: {min: 4 at, max: 5 at}
    resize: [jacket.test_pressure]
    why: >-
      Taylor tests the jacket at only 4 to 5 at. Our reason: the test need only find leaks, and the jacket is not made for
      the barrel's pressure.
    source: V038
    examples:
      - {given: {jacket.test_pressure: 3.96 at}, status: warn}
      - {given: {jacket.test_pressure: 4.04 at}, status: pass}
      - {given: {jacket.test_pressure: 4.95 at}, status: pass}
      - {given: {jacket.test_pressure: 5.05 at}, status: warn}

  jacket.packing:
    title: The packing under a bolted jacket has the usual thickness
    concern: custom
    when: given(jacket.packing_thickness)
    valid: engine.in_taylors_range
    value: jacket.packing_thickness
    usual: {min: 0.25 mm, max: 0.75 mm}
    resize: [jacket.packing_thickness]
    why: The card between jacket and frame leaves the liner room to grow.
    source: V039
    examples:
      - {given: {jacket.packing_thickness: 0.247 mm}, status: warn}
      - {given: {jacket.packing_thickness: 0.253 mm}, status: pass}
      - {given: {jacket.packing_thickness: 0.742 mm}, status: pass}
      - {given: {jacket.packing_thickness: 0.758 mm}, status: warn}

advice:
  jacket.water-space:
    text: Let a roomy water space cover the whole stroke, with covers through which sand and scale can be cleaned out.
    source: [V008, V009, V010, T326]
  jacket.water-path:
    text: Bring the cold water in at the head end, and guide it so that no air can be trapped.
    source: [V011, V012]
  jacket.horizontal-water-path:
    text: Feed the water from below at the head end, and take it off at the top of the crank end, through holes in any cross walls.
    when: engine.layout == 'horizontal'
    source: T327
