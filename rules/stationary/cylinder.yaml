# The working barrel, whether it is cast with its jacket or inserted as a liner, and its joint with the frame.
part: cylinder
given: {engine.bore: 200 mm, engine.peak_pressure: 25 at, cylinder.material: cast-iron}

defaults:
  cylinder.construction:
    formula:
      - {when: "described(liner) and not (given(liner.type) and liner.type == 'dry')", then: "'inserted-liner'"}
    exact: true
    source: convention
  cylinder.mounting:
    formula:
      - {when: described(cylinder.bolts), then: "'bolted'"}
    exact: true
    source: convention
  cylinder.rebore_allowance:
    formula: 5 mm if engine.in_taylors_range else 0 mm
    why: The least that Taylor adds to the calculated wall for reboring. He has no figure below a bore of 100 mm, so none is taken there.
    source: V048
  cylinder.temperature_difference:
    formula: 40 K
    why: Taylor's barrel at 80 °C in a jacket at 40 °C.
    source: V015
  cylinder.bolts.load_factor:
    formula: cylinder.bolts.full_load_factor
    why: Taylor's margin on the gas force; the safe end of his range where the cylinder hangs on its bolts.
    source: [T311, V092]

quantities:
  cylinder.barrel_material:
    title: Material of the working barrel
    formula:
      # A wet liner is the barrel, so a different cylinder.material must mean the casting that holds it.
      - when: >-
          given(liner.material) and not (given(liner.type) and liner.type == 'dry') and cylinder.construction == 'inserted-liner'
          and stated(liner.material) != cylinder.material
        then: stated(liner.material)
      # The wall behind a dry liner is mostly block.
      - {when: given(liner.block_material) and given(liner.type) and liner.type == 'dry', then: liner.block_material}
      - {then: cylinder.material}
    source: convention
  cylinder.strength_ratio:
    title: Stated strength of the barrel over that of Taylor's iron, if it is less
    formula:
      - when: given(cylinder.tensile_strength) and (not given(cylinder.material) or cylinder.barrel_material == cylinder.material)
        then: min(1, stated(cylinder.tensile_strength) / engine.customary_iron_strength)
      - {then: 1}
    source: [T358, convention]
  cylinder.stands_alone:
    title: The wall is not that of a thin dry liner, which leans on the block around it
    formula: not (given(liner.type) and liner.type == 'dry' and cylinder.wall < 10 mm)
    source: [V050, mechanics]
  # Taylor's allowance is for iron, so it must not fail a thin barrel of another metal.
  cylinder.allowance_holds:
    title: The rebore allowance is stated, or the barrel is of cast iron
    formula: given(cylinder.rebore_allowance) or is_a(cylinder.barrel_material, 'cast-iron')
    source: V048
  cylinder.working_wall:
    title: Cylinder wall left after reboring
    symbol: s_w
    formula: max(cylinder.wall - cylinder.rebore_allowance, 0 mm)
    source: V048
  cylinder.thinnest_wall:
    title: Thinnest wall of the barrel left after reboring
    symbol: s_t
    formula:
      - {when: not given(cylinder.crank_end_wall), then: cylinder.working_wall}
      - {then: "min(cylinder.working_wall, max(cylinder.crank_end_wall - cylinder.rebore_allowance, 0 mm))"}
    source: [V048, V051]
  cylinder.radius_ratio:
    title: Outer over inner radius of the barrel
    symbol: u
    formula: 1 + 2 * cylinder.working_wall / engine.bore
    source: V043
  cylinder.hoop_stress:
    title: Hoop stress in the cylinder wall
    symbol: k_r
    formula:
      - when: cylinder.working_wall > 0 or cylinder.allowance_holds
        then: engine.peak_pressure * (1.3 * cylinder.radius_ratio**2 + 0.4) / (cylinder.radius_ratio**2 - 1)
    source: V043
  cylinder.wall_area:
    title: Weakest section of the barrel
    symbol: f
    formula: pi * (engine.bore + cylinder.thinnest_wall) * cylinder.thinnest_wall
    source: V057
  cylinder.axial_stress:
    title: Axial stress in the cylinder wall
    symbol: k_a
    formula:
      - {when: cylinder.thinnest_wall > 0 or cylinder.allowance_holds, then: engine.gas_force / cylinder.wall_area}
    source: [V041, V052, V057]
  cylinder.elastic_modulus:
    title: Elastic modulus of the barrel
    symbol: E
    formula: {by: cylinder.barrel_material, table: {cast-iron: 800000 kgf/cm2}}
    source: [V018, V063]
  cylinder.expansion_coefficient:
    title: Thermal expansion of the barrel
    symbol: alpha
    unit: 1/K
    formula: {by: cylinder.barrel_material, table: {cast-iron: 0.000011 / (1 K)}}
    source: V015
  cylinder.thermal_growth:
    title: Free growth of the barrel beyond its jacket
    symbol: Delta_l
    formula: cylinder.length * cylinder.expansion_coefficient * cylinder.temperature_difference
    source: V015
    examples:
      - given: {cylinder.length: 2.5 m}
        value: 1.1 mm
        source: V016
      - given: {cylinder.length: 2.5 m, cylinder.temperature_difference: 80 K}
        value: 2.2 mm
        source: V016
  cylinder.thermal_stress:
    title: Stress from the hindered growth of a one-piece cylinder
    shown: true
    symbol: k_t
    formula:
      - when: cylinder.construction == 'one-piece'
        then: cylinder.expansion_coefficient * cylinder.elastic_modulus * cylinder.temperature_difference
    source: V020
    examples:
      - given: {cylinder.construction: one-piece}
        value: 352 kgf/cm2
        source: V021
        note: The print drops a zero from the coefficient, but its result is right.
  cylinder.thermal_force:
    title: Force from the hindered growth of a one-piece cylinder
    shown: true
    symbol: P_t
    formula: cylinder.thermal_stress * pi * (engine.bore + cylinder.wall) * cylinder.wall
    source: V018
    examples:
      - given: {cylinder.construction: one-piece, cylinder.wall: 20 mm, cylinder.temperature_difference: 65 K}
        value: 79070 kgf
        source: V019
        note: 572 kgf on each cm2 of the barrel; the print has 560.
  cylinder.one_piece_wall:
    title: Least barrel wall of a one-piece cylinder
    symbol: s_c
    formula:
      - {when: engine.bore < 150 mm, then: 13 mm}
      - {when: engine.bore <= 175 mm, then: 16 mm}
      - {when: engine.bore <= 200 mm, then: 18 mm}
      - {then: 20 mm}
    source: V049
  cylinder.overhang_moment:
    title: Moment of the side thrust on the joint with the frame
    shown: true
    symbol: M_g
    formula: piston.side_thrust * cylinder.overhang
    source: T310
    examples:
      - given: {cylinder.overhang: 300 mm}
        value: 23560 kgf*cm
  cylinder.bolts.full_load_factor:
    title: Taylor's greatest load factor for cylinder bolts
    formula: {by: engine.layout, table: {horizontal: 1.5, vertical: 1.1}}
    source: [T311, V092]
  cylinder.bolts.least_load_factor:
    title: Taylor's least load factor for cylinder bolts
    formula: {by: engine.layout, table: {horizontal: 1.25, vertical: 1.1}}
    source: [T311, V092]
  cylinder.bolts.allowed_stress:
    title: Stress that Taylor allows in the cylinder bolts
    formula:
      - when: engine.layout == 'horizontal'
        then: {by: cylinder.bolts.material, table: {mild-steel: 350 kgf/cm2, steel: 350 kgf/cm2}}
      - then: {by: cylinder.bolts.material, table: {mild-steel: 350 kgf/cm2, steel: 450 kgf/cm2}}
    source: [T313, V093]
  cylinder.bolts.failing_stress:
    title: Stress at which the cylinder bolts fail
    formula:
      - when: >-
          is_a(cylinder.bolts.material,
          'alloy-steel', 'class-8.8', 'class-10.9', 'class-12.9', 'grade-5', 'grade-8', 'arp-8740', 'arp-2000')
        then: property(cylinder.bolts.material, 'yield_strength')
      - {then: cylinder.bolts.allowed_stress}
    source: [T313, V093, bolt-classes]
  cylinder.bolts.stress:
    title: Stress in the cylinder bolts
    symbol: k_r
    # Taylor's permitted stresses go with his loads, so a lower factor cannot make weak bolts pass.
    formula: >-
      max(cylinder.bolts.load_factor, cylinder.bolts.least_load_factor) * engine.gas_force
      / (cylinder.bolts.count * pi * cylinder.bolts.core_diameter**2 / 4)
    source: [T312, V092]

rules:
  cylinder.wall-stress:
    title: The cylinder wall holds the peak pressure
    concern: strength
    valid: cylinder.stands_alone
    value: cylinder.hoop_stress
    usual:
      max:
        - {when: cylinder.strength_ratio == 1, then: none}
        - then: {by: cylinder.barrel_material, table: {cast-iron: 250 kgf/cm2 * cylinder.strength_ratio}}
    limit:
      max: {by: cylinder.barrel_material, table: {cast-iron: 250 kgf/cm2}}
    resize: [cylinder.wall]
    message: The wall must be well above its rebore allowance, which does not count towards strength.
    why: >-
      The barrel splits lengthwise if Bach's hoop stress is too high. The one iron whose strength Taylor gives breaks at
      128 MPa. For a weaker iron we warn at a stress that is lower in step. A stronger grade gets no more, because heat also
      strains the barrel.
    source: [V043, V044, V045]
    examples:
      - given: {cylinder.wall: 15 mm}
        value: 235 kgf/cm2
        status: pass
        source: V046
        note: A working wall of 0.05 bores.
      - given: {engine.peak_pressure: 35 at, cylinder.wall: 19.63 mm}
        value: 235 kgf/cm2
        status: pass
        source: V047
        note: The wall is 0.0731 bores; the print rounds it up to 0.08.
      - given: {cylinder.wall: 18 mm, cylinder.rebore_allowance: 10 mm}
        value: 287.9 kgf/cm2
        status: fail
      - given: {cylinder.wall: 4 mm}
        status: fail
        note: The allowance takes the whole wall.
      - given: {cylinder.wall: 15 mm, cylinder.material: aluminium}
        status: unchecked
      - {given: {cylinder.hoop_stress: 248 kgf/cm2}, status: pass}
      - {given: {cylinder.hoop_stress: 252 kgf/cm2}, status: fail}
      - {given: {cylinder.tensile_strength: 100 MPa, cylinder.hoop_stress: 193 kgf/cm2}, status: pass}
      - {given: {cylinder.tensile_strength: 100 MPa, cylinder.hoop_stress: 197 kgf/cm2}, status: warn}
      - {given: {cylinder.tensile_strength: 150 MPa, cylinder.hoop_stress: 248 kgf/cm2}, status: pass}
      - {given: {cylinder.tensile_strength: 350 MPa, cylinder.hoop_stress: 252 kgf/cm2}, status: fail}
      - {given: {cylinder.wall: 20 mm, liner.type: dry, liner.block_material: aluminium}, status: unchecked}
      - given:
          {cylinder.material: null, cylinder.wall: 15 mm, cylinder.tensile_strength: 100 MPa,
           liner.type: dry, liner.material: steel, liner.block_material: cast-iron}
        status: warn
      - {given: {engine.bore: 32 mm, cylinder.wall: 4 mm}, value: 108.1 kgf/cm2, status: pass, note: A model has no allowance.}
      - {given: {cylinder.wall: 9 mm, liner.material: steel}, status: unchecked}
      - {given: {cylinder.wall: 5 mm, liner.material: steel}, status: unchecked}
      - {given: {cylinder.wall: 5 mm, liner.material: steel, cylinder.rebore_allowance: 5 mm}, status: fail}
      - {given: {cylinder.wall: 3 mm, liner.type: dry}, status: unchecked}
      - {given: {cylinder.wall: 12 mm, liner.type: dry}, status: fail}

  cylinder.axial-stress:
    title: A barrel in a loose jacket carries the gas force
    concern: strength
    when: >-
      (given(cylinder.construction) or given(cylinder.crank_end_wall))
      and cylinder.construction == 'separate-jacket' and cylinder.working_wall > 0
    value: cylinder.axial_stress
    usual:
      max:
        - {when: cylinder.strength_ratio == 1, then: none}
        - then: {by: cylinder.barrel_material, table: {cast-iron: 125 kgf/cm2 * cylinder.strength_ratio}}
    limit:
      max: {by: cylinder.barrel_material, table: {cast-iron: 125 kgf/cm2}}
    resize: [cylinder.wall, cylinder.crank_end_wall]
    why: >-
      The barrel alone ties the head to the frame, so its thinnest wall counts. In a one-piece cylinder the hoop stress always
      governs. A stated tensile strength counts as it does for the hoop stress.
    source: [V042, V053]
    examples:
      - given: {cylinder.construction: separate-jacket, cylinder.wall: 15 mm, engine.gas_force: 8000 kgf}
        value: 121.3 kgf/cm2
        status: pass
        source: V058
        note: Printed as about 120.
      - given: {cylinder.construction: separate-jacket, cylinder.wall: 21 mm, engine.gas_force: 12000 kgf}
        value: 110.5 kgf/cm2
        status: pass
        source: V059
      - given: {cylinder.construction: separate-jacket, cylinder.wall: 15 mm, cylinder.wall_area: 62.84 cm2}
        value: 125 kgf/cm2
        status: pass
        source: V054
        note: A section of 0.2 piston areas.
      - given: {cylinder.construction: separate-jacket, cylinder.wall: 19 mm, cylinder.wall_area: 92 cm2, engine.peak_pressure: 35 at}
        value: 119.5 kgf/cm2
        status: pass
        source: V055
        note: The printed section of 0.23 bores squared is rounded up from 0.22.
      - given: {cylinder.construction: separate-jacket, cylinder.wall: 13 mm}
        value: 150.2 kgf/cm2
        status: fail
      - given: {cylinder.construction: separate-jacket, cylinder.wall: 4 mm}
        status: not-applicable
        note: No wall is left, which the hoop stress reports.
      - {given: {cylinder.construction: separate-jacket, cylinder.wall: 15 mm, cylinder.axial_stress: 124 kgf/cm2}, status: pass}
      - {given: {cylinder.construction: separate-jacket, cylinder.wall: 15 mm, cylinder.axial_stress: 126 kgf/cm2}, status: fail}
      - {given: {cylinder.construction: separate-jacket, cylinder.wall: 15 mm, cylinder.tensile_strength: 124 MPa}, status: pass}
      - {given: {cylinder.construction: separate-jacket, cylinder.wall: 15 mm, cylinder.tensile_strength: 121 MPa}, status: warn}
      - {given: {cylinder.construction: separate-jacket, cylinder.wall: 13 mm, cylinder.tensile_strength: 300 MPa}, status: fail}
      - {given: {cylinder.wall: 20 mm, cylinder.crank_end_wall: 10 mm}, status: unchecked}
      - {given: {cylinder.construction: separate-jacket, cylinder.wall: 18 mm, cylinder.crank_end_wall: 13 mm}, value: 150.2 kgf/cm2, status: fail}
      - given: {cylinder.construction: separate-jacket, cylinder.material: steel, cylinder.wall: 9 mm, cylinder.crank_end_wall: 5 mm}
        status: unchecked

  cylinder.castable-wall:
    title: The wall at the combustion end is thick enough to cast
    concern: fit
    when: cylinder.stands_alone
    valid: engine.in_taylors_range
    value: cylinder.wall
    usual:
      min:
        - {when: engine.bore > 225 mm and not (given(cylinder.construction) and cylinder.construction == 'one-piece'), then: none}
        # A wall that would do for one casting does for any construction, which then need not be known.
        - {when: cylinder.wall < cylinder.one_piece_wall and cylinder.construction != 'one-piece', then: none}
        - {then: cylinder.one_piece_wall}
    limit:
      min: {by: cylinder.barrel_material, table: {cast-iron: 10 mm}}
    resize: [cylinder.wall]
    why: >-
      A thinner wall is hard to pour, and a shifted core leaves too little of it. A double-wall casting needs more. Taylor's
      table for it ends at a bore of 225 mm, and we keep his last figure for larger ones. As he advises a liner for those,
      we ask it of them only if the spec says that they are one casting.
    source: [V049, V050]
    examples:
      - given: {cylinder.wall: 16 mm}
        status: unchecked
      - {given: {cylinder.construction: one-piece, engine.bore: 200 mm, cylinder.wall: 17.8 mm}, status: warn}
      - {given: {cylinder.construction: one-piece, engine.bore: 200 mm, cylinder.wall: 18.2 mm}, status: pass}
      - {given: {cylinder.construction: one-piece, engine.bore: 125 mm, cylinder.wall: 12.9 mm}, status: warn}
      - {given: {cylinder.construction: one-piece, engine.bore: 125 mm, cylinder.wall: 13.1 mm}, status: pass}
      - {given: {cylinder.construction: one-piece, engine.bore: 175 mm, cylinder.wall: 15.8 mm}, status: warn}
      - {given: {cylinder.construction: one-piece, engine.bore: 175 mm, cylinder.wall: 16.2 mm}, status: pass}
      - {given: {cylinder.construction: one-piece, engine.bore: 225 mm, cylinder.wall: 19.8 mm}, status: warn}
      - {given: {cylinder.construction: one-piece, engine.bore: 225 mm, cylinder.wall: 20.2 mm}, status: pass}
      - {given: {cylinder.construction: one-piece, engine.bore: 230 mm, cylinder.wall: 17 mm}, status: warn}
      - {given: {engine.bore: 230 mm, cylinder.wall: 17 mm}, status: pass}
      - {given: {cylinder.construction: inserted-liner, cylinder.wall: 9.9 mm}, status: fail}
      - {given: {cylinder.construction: inserted-liner, cylinder.wall: 10.1 mm}, status: pass}
      - {given: {engine.bore: 32 mm, cylinder.wall: 4 mm}, status: unchecked}
      - {given: {cylinder.wall: 3 mm, liner.type: dry}, status: not-applicable}

  cylinder.crank-end-wall:
    title: A tapered barrel keeps enough wall at the crank end
    concern: strength
    when: given(cylinder.crank_end_wall)
    valid: engine.in_taylors_range
    value: cylinder.crank_end_wall
    usual:
      min:
        - {when: engine.bore <= 225 mm and cylinder.construction == 'one-piece', then: cylinder.one_piece_wall}
        - then: {by: engine.bore, table: {400 mm: 18 mm, 600 mm: 22 mm}}
    limit:
      min: {by: cylinder.barrel_material, table: {cast-iron: 10 mm}}
    resize: [cylinder.crank_end_wall]
    why: >-
      Taylor lets a barrel of 400 to 600 mm bore thin to 0.02 bores plus 10 mm, and casts no wall under 10 mm. Our reason:
      the pressure has fallen before the piston uncovers the crank end. A one-piece cylinder of up to 225 mm bore needs his
      least wall for such a casting along its whole length.
    source: [V050, V051]
    examples:
      - given: {cylinder.crank_end_wall: 14 mm}
        status: unchecked
      - given: {cylinder.crank_end_wall: 8 mm}
        status: fail
        note: Too thin to cast.
      - {given: {cylinder.construction: one-piece, cylinder.crank_end_wall: 17.8 mm}, status: warn}
      - {given: {cylinder.construction: one-piece, cylinder.crank_end_wall: 18.2 mm}, status: pass}
      - {given: {engine.bore: 500 mm, cylinder.crank_end_wall: 19.8 mm}, status: warn}
      - {given: {engine.bore: 500 mm, cylinder.crank_end_wall: 20.2 mm}, status: pass}
      - {given: {engine.bore: 500 mm, cylinder.crank_end_wall: 9.9 mm}, status: fail}
      - {given: {engine.bore: 500 mm, cylinder.crank_end_wall: 10.1 mm}, status: warn}

  cylinder.rebore-allowance:
    title: The wall has the usual allowance for reboring
    concern: custom
    when: given(cylinder.rebore_allowance)
    valid: engine.in_taylors_range
    value: cylinder.rebore_allowance
    usual: {min: 5 mm, max: 10 mm}
    resize: [cylinder.rebore_allowance]
    why: The bore wears oval and must be bored out, but a needlessly thick wall cools badly.
    source: [V003, V048]
    examples:
      - {given: {cylinder.rebore_allowance: 4.95 mm}, status: warn}
      - {given: {cylinder.rebore_allowance: 5.05 mm}, status: pass}
      - {given: {cylinder.rebore_allowance: 9.9 mm}, status: pass}
      - {given: {cylinder.rebore_allowance: 10.1 mm}, status: warn}

  cylinder.one-piece-bore:
    title: The bore is small enough for a one-piece cylinder
    concern: custom
    when: given(cylinder.construction) and cylinder.construction == 'one-piece'
    value: engine.bore
    usual:
      max:
        # The mounting need not be known where both figures give the same verdict.
        - when: not given(cylinder.mounting) and (engine.bore <= 180 mm or engine.bore > 220 mm)
          then: max(180 mm, min(engine.bore, 220 mm))
        - then: {by: cylinder.mounting, table: {cast-with-frame: 180 mm, bolted: 220 mm}}
    message: Use an inserted liner, which can grow freely and be replaced. Taylor returns to one casting only in very large engines.
    why: Barrel and jacket in one casting strain each other when hot, and are harder to make and to repair.
    source: [V014, V023, V027]
    examples:
      - {given: {cylinder.construction: one-piece, cylinder.mounting: cast-with-frame, engine.bore: 178 mm}, status: pass}
      - {given: {cylinder.construction: one-piece, cylinder.mounting: cast-with-frame, engine.bore: 182 mm}, status: warn}
      - {given: {cylinder.construction: one-piece, cylinder.mounting: bolted, engine.bore: 218 mm}, status: pass}
      - {given: {cylinder.construction: one-piece, cylinder.mounting: bolted, engine.bore: 222 mm}, status: warn}
      - {given: {cylinder.construction: one-piece, engine.bore: 222 mm}, status: warn}
      - {given: {cylinder.construction: one-piece, engine.bore: 178 mm}, status: pass}
      - {given: {cylinder.construction: one-piece, engine.bore: 200 mm}, status: unchecked}

  cylinder.one-piece-power:
    title: The power is low enough for a cylinder cast with an open frame
    concern: custom
    when: >-
      given(cylinder.construction) and cylinder.construction == 'one-piece'
      and cylinder.mounting == 'cast-with-frame' and engine.layout == 'horizontal' and engine.bore <= 180 mm
    label: Power of one cylinder
    value: engine.power / engine.cylinders
    usual: {max: 20 KM}
    message: Use an inserted liner.
    why: >-
      The casting is difficult, and reboring it means taking the whole engine down. Taylor gives 20 KM for a small engine.
      We take that for each cylinder, because the cylinder's size is what makes the casting difficult.
    source: V025
    examples:
      - given:
          engine.bore: 180 mm
          engine.layout: horizontal
          cylinder.construction: one-piece
          cylinder.mounting: cast-with-frame
          engine.power: 39 KM
          engine.cylinders: 2
        value: 19.5 KM
        status: pass
      - given:
          engine.bore: 180 mm
          engine.layout: horizontal
          cylinder.construction: one-piece
          cylinder.mounting: cast-with-frame
          engine.power: 20.5 KM
          engine.cylinders: 1
        status: warn

  cylinder.lead-in-diameter:
    title: The mouth of the bore is widened by the usual amount
    concern: custom
    when: described(cylinder.lead_in)
    valid: engine.in_taylors_range
    label: Lead-in diameter less the bore
    value: cylinder.lead_in.diameter - engine.bore
    usual: {about: 15 mm}
    resize: [cylinder.lead_in.diameter]
    why: A mouth 15 mm wider than the bore lets the piston enter easily with its rings.
    source: [V030, V036]
    examples:
      - given: {cylinder.lead_in.diameter: 215 mm}
        value: 15 mm
        status: pass
      - given: {cylinder.lead_in.diameter: 205 mm}
        value: 5 mm
        status: warn
      - {given: {cylinder.lead_in.diameter: 213.4 mm}, status: warn}
      - {given: {cylinder.lead_in.diameter: 213.6 mm}, status: pass}
      - {given: {cylinder.lead_in.diameter: 216.4 mm}, status: pass}
      - {given: {cylinder.lead_in.diameter: 216.6 mm}, status: warn}

  cylinder.lead-in-length:
    title: The lead-in has the usual length
    concern: custom
    when: described(cylinder.lead_in)
    valid: engine.in_taylors_range
    value: cylinder.lead_in.length
    usual: {about: 20 mm}
    resize: [cylinder.lead_in.length]
    why: Taylor widens the mouth over 20 mm, so that the piston enters easily with its rings.
    source: V030
    examples:
      - {given: {cylinder.lead_in.length: 17.8 mm}, status: warn}
      - {given: {cylinder.lead_in.length: 18.2 mm}, status: pass}
      - {given: {cylinder.lead_in.length: 21.8 mm}, status: pass}
      - {given: {cylinder.lead_in.length: 22.2 mm}, status: warn}

  cylinder.test-pressure:
    title: The barrel is tested at the usual pressure or more
    concern: custom
    when: given(cylinder.test_pressure)
    value: cylinder.test_pressure
    usual:
      min: {by: engine.type, table: {spark: 1.5 * engine.peak_pressure, diesel: 50 / 35 * engine.peak_pressure}}
    resize: [cylinder.test_pressure]
    why: Taylor tests the barrel with water at 1.5 times the peak pressure, and accepts 50 at for a diesel that fires at 35 at.
    source: V037
    examples:
      - {given: {engine.type: spark, cylinder.test_pressure: 37.1 at}, status: warn}
      - {given: {engine.type: spark, cylinder.test_pressure: 37.9 at}, status: pass}
      - {given: {engine.type: diesel, engine.peak_pressure: 35 at, cylinder.test_pressure: 49.5 at}, status: warn}
      - {given: {engine.type: diesel, engine.peak_pressure: 35 at, cylinder.test_pressure: 50.5 at}, status: pass}

  cylinder.bolt-stress:
    title: The bolts hold the cylinder to the frame
    concern: strength
    when: described(cylinder.bolts) or (given(cylinder.mounting) and cylinder.mounting == 'bolted')
    value: cylinder.bolts.stress
    usual: {max: cylinder.bolts.allowed_stress}
    limit: {max: cylinder.bolts.failing_stress}
    resize: [cylinder.bolts.core_diameter, cylinder.bolts.count]
    why: >-
      They carry the whole gas force, and in a horizontal engine the shaking weight of cylinder and head as well. Taylor's
      figures are for plain steel, so a high-tensile bolt only warns above them, and fails where it yields.
    source: [T312, T313, V092, V093]
    examples:
      - given:
          engine.layout: vertical
          cylinder.bolts.material: steel
          cylinder.bolts.count: 6
          cylinder.bolts.core_diameter: 21 mm
        value: 415.7 kgf/cm2
        status: pass
      - given:
          engine.layout: horizontal
          cylinder.bolts.material: steel
          cylinder.bolts.count: 6
          cylinder.bolts.core_diameter: 25 mm
        value: 400 kgf/cm2
        status: fail
      - given:
          engine.layout: horizontal
          cylinder.bolts.material: steel
          cylinder.bolts.count: 6
          cylinder.bolts.core_diameter: 23 mm
          cylinder.bolts.load_factor: 1
        value: 393.8 kgf/cm2
        status: fail
        note: The load is taken as 1.25 times the gas force.
      - {given: {engine.layout: horizontal, cylinder.bolts.material: mild-steel, cylinder.bolts.stress: 346 kgf/cm2}, status: pass}
      - {given: {engine.layout: horizontal, cylinder.bolts.material: mild-steel, cylinder.bolts.stress: 354 kgf/cm2}, status: fail}
      - {given: {engine.layout: horizontal, cylinder.bolts.material: steel, cylinder.bolts.stress: 346 kgf/cm2}, status: pass}
      - {given: {engine.layout: horizontal, cylinder.bolts.material: steel, cylinder.bolts.stress: 354 kgf/cm2}, status: fail}
      - {given: {engine.layout: vertical, cylinder.bolts.material: mild-steel, cylinder.bolts.stress: 346 kgf/cm2}, status: pass}
      - {given: {engine.layout: vertical, cylinder.bolts.material: mild-steel, cylinder.bolts.stress: 354 kgf/cm2}, status: fail}
      - {given: {engine.layout: vertical, cylinder.bolts.material: steel, cylinder.bolts.stress: 446 kgf/cm2}, status: pass}
      - {given: {engine.layout: vertical, cylinder.bolts.material: steel, cylinder.bolts.stress: 454 kgf/cm2}, status: fail}
      - {given: {engine.layout: vertical, cylinder.bolts.material: class-8.8, cylinder.bolts.stress: 454 kgf/cm2}, status: warn}
      - {given: {engine.layout: vertical, cylinder.bolts.material: class-8.8, cylinder.bolts.stress: 630 MPa}, status: warn}
      - {given: {engine.layout: vertical, cylinder.bolts.material: class-8.8, cylinder.bolts.stress: 650 MPa}, status: fail}

  cylinder.bolt-load:
    title: The cylinder bolts are designed for enough load
    concern: strength
    when: given(cylinder.bolts.load_factor)
    value: cylinder.bolts.load_factor
    usual: {min: cylinder.bolts.least_load_factor}
    why: Taylor sizes the bolts for 1.1 times the gas force, and for 1.25 to 1.5 times where the cylinder hangs on them.
    source: [T311, V092]
    examples:
      - {given: {engine.layout: vertical, cylinder.bolts.load_factor: 1.09}, status: warn}
      - {given: {engine.layout: vertical, cylinder.bolts.load_factor: 1.11}, status: pass}
      - {given: {engine.layout: horizontal, cylinder.bolts.load_factor: 1.24}, status: warn}
      - {given: {engine.layout: horizontal, cylinder.bolts.load_factor: 1.26}, status: pass}

  cylinder.oil-tube-size:
    title: The oil tube has the usual size
    concern: custom
    when: described(cylinder.oil_tube)
    valid: engine.in_taylors_range
    value: cylinder.oil_tube.size
    usual: {min: 0.375 in, max: 0.5 in}
    why: Taylor reports gas pipe of 3/8 to 1/2 in. Such thin tubes are easily damaged when they are unscrewed after rusting.
    source: V130
    examples:
      - {given: {cylinder.oil_tube.size: 0.371 in}, status: warn}
      - {given: {cylinder.oil_tube.size: 0.379 in}, status: pass}
      - {given: {cylinder.oil_tube.size: 0.495 in}, status: pass}
      - {given: {cylinder.oil_tube.size: 0.505 in}, status: warn}

  cylinder.oil-tube-seal:
    title: The oil tube's rubber ring has the usual thickness
    concern: custom
    when: described(cylinder.oil_tube)
    valid: engine.in_taylors_range
    value: cylinder.oil_tube.seal_thickness
    usual: {min: 5 mm, max: 8 mm}
    resize: [cylinder.oil_tube.seal_thickness]
    why: The ring must stay tight while liner and jacket grow by different amounts.
    source: V132
    examples:
      - {given: {cylinder.oil_tube.seal_thickness: 4.95 mm}, status: warn}
      - {given: {cylinder.oil_tube.seal_thickness: 5.05 mm}, status: pass}
      - {given: {cylinder.oil_tube.seal_thickness: 7.92 mm}, status: pass}
      - {given: {cylinder.oil_tube.seal_thickness: 8.08 mm}, status: warn}

advice:
  cylinder.even-casting:
    text: Keep the walls even and no thicker than needed, change thickness gradually, and avoid lumps of metal and needless ribs.
    source: [V001, V002, V003]
  cylinder.cores:
    text: Make the cores stout, support them, and leave openings through which all the sand comes out.
    source: [V004, V005]
  cylinder.iron:
    text: >-
      Use dense, fine-grained iron that is not brittle: about 3.2 % carbon (1.1 % combined), 1.28 % silicon and
      0.66 % manganese, with no more than about 0.26 % phosphorus and 0.13 % sulphur.
    when: cylinder.material == 'cast-iron'
    source: [V006, V007]
  cylinder.integral-head:
    text: If the head is cast with the cylinder, use large fillets where the valve chambers join the barrel; cracks start there.
    when: not described(head.bolts)
    source: V031
  cylinder.joint-with-frame:
    text: Centre the cylinder on a long spigot in a stiff frame flange, grind the faces, and use few, strong bolts.
    when: cylinder.mounting == 'bolted'
    source: [T309, T314, V028, V029, V094, V100]
  cylinder.short-overhang:
    text: Hang the cylinder on the frame only in a small, short-stroke engine, with a wide flange and the least overhang.
    when: cylinder.mounting == 'bolted' and engine.layout == 'horizontal'
    source: [T308, T309, V029, V065]
  cylinder.oil-feed:
    text: Feed oil sparingly, by a pump with a non-return valve (a cup serves only the smallest engines), and round the edge of the hole in the bore.
    source: [V123, V124, V131]
  cylinder.oil-hole:
    text: Put the oil hole between the second and third rings from the crown, with the piston at bottom dead centre.
    when: not (engine.type == 'diesel' and engine.layout == 'vertical')
    source: V127
  cylinder.diesel-oil-hole:
    text: >-
      Put the oil hole between the two rings nearest the crank, or one ring higher, with the piston at bottom dead centre.
      Drill it above the axis of its tube, so that a sill holds back sediment.
    when: engine.type == 'diesel' and engine.layout == 'vertical'
    source: [V126, V133]
