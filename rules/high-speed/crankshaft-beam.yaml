# One throw of any crankshaft as a beam: where its bearings and webs are, and the nominal stresses that swing in it.
# Each load is half its range over the cycle. Steady loads are left out, as in IACS UR M53.
part: crankshaft
given:
  engine.bore: 86 mm
  engine.stroke: 86 mm
  engine.cycle: four-stroke
  engine.peak_pressure: 110 bar
  crankshaft.rods_on_pin: 1
  crankshaft.alternating_force: 32 kN
  crankshaft.alternating_torque: 800 N*m
  crankshaft.material: alloy-steel
  crankshaft.span: 96 mm
  crankshaft.pin.diameter: 52 mm
  crankshaft.pin.length: 18 mm
  crankshaft.journal.diameter: 55 mm
  crankshaft.journal.length: 19 mm
  crankshaft.web.thickness: 19 mm
  crankshaft.web.width: 80 mm

defaults:
  crankshaft.material:
    formula: "'alloy-steel'"
    why: The shaft is taken to be of alloy steel, which is the most favourable case.
    source: convention
  crankshaft.tensile_strength:
    seldom_stated: true
    formula: property(crankshaft.material, 'tensile_strength')
    why: The catalog's figure for a usual grade of this material.
    source: [steel-c45, steel-42crmo4, ductile-iron, grey-iron]
  crankshaft.fatigue_strength:
    seldom_stated: true
    formula:
      - {when: "is_a(crankshaft.material, 'ductile-iron')", then: 0.46 * crankshaft.tensile_strength}
      - then: >-
          min(property(crankshaft.material, 'endurance_ratio') * crankshaft.tensile_strength,
          property(crankshaft.material, 'endurance_ceiling'))
    why: Estimated from the tensile strength, for a polished bar.
    source: [me-toolbox, toledo-crankshafts]
  crankshaft.throws_in_span:
    formula: 1
    ordinary: true
    why: Each crank is taken to have a bearing on either side. Paired cranks load the shaft and its bearings more.
    source: convention
  crankshaft.web.offset:
    seldom_stated: true
    formula: (max(crankshaft.rods_on_pin * crankshaft.pin.least_length, crankshaft.pin.likely_length) + crankshaft.web.least_thickness) / 2
    why: >-
      The webs are taken to stand directly beside the big end or its shell. If neither width is stated, the shell is taken to be
      the narrowest that could carry the load. Where a stated span has room, a single throw gets the widest shell of production engines.
    source: [geometry, production-widths]
  crankshaft.span:
    formula:
      - when: given(crankshaft.pin.position)
        then: >-
          max(stated(crankshaft.pin.position) + crankshaft.pin.least_position, crankshaft.spaced_span,
          (2 * (crankshaft.pin.least_position + crankshaft.web.offset) if crankshaft.throws_in_span == 2 else 0 mm))
      - {when: crankshaft.throws_in_span == 1, then: "max(2 * crankshaft.pin.least_position, crankshaft.spaced_span)"}
      - {then: "max(2 * (crankshaft.pin.least_position + crankshaft.web.offset), crankshaft.spaced_span)"}
    why: >-
      The shortest span that has room for the webs and shells, and for the spacing of the throws if that is stated. A real shaft
      is often longer, so state its span.
    source: geometry
  crankshaft.pin.position:
    seldom_stated: true
    formula:
      - {when: crankshaft.throws_in_span == 1, then: crankshaft.span / 2}
      - {then: "max(crankshaft.span / 4, crankshaft.pin.least_position)"}
    why: One crank is taken to lie midway between its bearings, and each of two at a quarter of the span.
    source: convention
  crankshaft.web.width:
    formula:
      - {when: given(crankshaft.web.thickness), then: 2.2 * crankshaft.pin.greatest_diameter}
    why: The web is taken to be the widest that IACS UR M53 covers, which is the most favourable case.
    source: iacs-m53

quantities:
  crankshaft.is_overhung:
    title: The crank is overhung
    formula: given(crankshaft.overhung) and crankshaft.overhung
    source: convention

  crankshaft.spaced_span:
    title: Span that evenly spaced throws have, or none if their spacing is not stated
    symbol: L_a
    formula: crankshaft.throws_in_span * stated(crankshaft.throw_spacing) if given(crankshaft.throw_spacing) else 0 mm
    source: geometry

  # Where the spec leaves out a length along the shaft, the least that it could be stands in for it.
  crankshaft.pin.greatest_diameter:
    title: Diameter of the crankpin, or of the thickest that is usual for the bore
    symbol: d
    formula: crankshaft.pin.diameter if given(crankshaft.pin.diameter) else 0.73 * engine.bore
    source: production-engines
  crankshaft.pin.least_length:
    title: Width of one big end or of its shell, or of the narrowest that could carry the load
    symbol: l
    formula:
      - when: given(rod.big_end_width) and given(crankshaft.pin.length)
        then: max(rod.big_end_width, crankshaft.pin.length / crankshaft.rods_on_pin)
      - {when: given(rod.big_end_width), then: rod.big_end_width}
      - {when: given(crankshaft.pin.length), then: crankshaft.pin.length}
      - {then: engine.gas_force / (120 MPa * crankshaft.pin.greatest_diameter)}
    source: sputter-bearings
  # In a stated span, a shorter crankpin puts the webs further from the bearings and bends them more. So the least length would fail a sound shaft.
  crankshaft.pin.likely_length:
    title: Length of a crankpin for the widest production shells, as far as the stated span has room for it
    symbol: l_p
    formula:
      - when: >-
          given(crankshaft.pin.length) or given(rod.big_end_width) or given(crankshaft.pin.position)
          or crankshaft.is_overhung or crankshaft.throws_in_span == 2
        then: 0 mm
      - then: min(crankshaft.rods_on_pin * 0.44 * crankshaft.pin.greatest_diameter, crankshaft.pin.shared_length)
    source: production-widths
    examples:
      - {given: {crankshaft.pin.length: null}, value: 22.88 mm}
      - {given: {crankshaft.pin.length: null, crankshaft.span: 80 mm}, value: 16.62 mm}
  crankshaft.pin.shared_length:
    title: Length of the crankpin if it takes half the room that is spare in the span
    symbol: l_s
    formula: >-
      ((stated(crankshaft.span) if given(crankshaft.span) else crankshaft.spaced_span) - 2 * crankshaft.web.least_thickness
      - crankshaft.journal.least_length + crankshaft.rods_on_pin * crankshaft.pin.least_length) / 2
    source: convention
  crankshaft.journal.least_length:
    title: Width of the main shell, or of the narrowest that could carry the load
    symbol: l_1
    formula:
      - {when: given(crankshaft.journal.length), then: crankshaft.journal.length}
      - {when: given(crankshaft.journal.diameter), then: engine.gas_force / (2 * 120 MPa * crankshaft.journal.diameter)}
      - {then: 0 mm}
    source: sputter-bearings
  crankshaft.web.least_thickness:
    title: Thickness of a web, or of the thinnest that IACS UR M53 covers
    symbol: b
    formula: crankshaft.web.thickness if given(crankshaft.web.thickness) else 0.2 * crankshaft.pin.diameter
    source: iacs-m53
  crankshaft.pin.least_position:
    title: Least distance from a main bearing's centre to the crankpin's
    symbol: g_0
    formula: crankshaft.web.offset + (crankshaft.web.least_thickness + crankshaft.journal.least_length) / 2
    source: geometry
  crankshaft.web.clear_offset:
    title: Offset of the web, or the least that leaves room for the stated big end
    symbol: c_1
    formula:
      - when: given(crankshaft.web.offset) and (given(crankshaft.pin.length) or given(rod.big_end_width))
        then: max(crankshaft.web.offset, (crankshaft.pin.least_length + crankshaft.web.least_thickness) / 2)
      - {then: crankshaft.web.offset}
    source: geometry
  crankshaft.pin.needed_room:
    title: Room that the crankpin, a web and the stated main shell need
    symbol: g_n
    formula: crankshaft.web.clear_offset + (crankshaft.web.least_thickness + (crankshaft.journal.length if given(crankshaft.journal.length) else 0)) / 2
    source: geometry
  # The least lengths can show that a span is too short, but not that it is long enough.
  crankshaft.room_can_be_judged:
    title: The spec gives the crankpin's length, the web's thickness and the main journal's length
    formula: >-
      (given(crankshaft.pin.length) or given(rod.big_end_width) or given(crankshaft.web.offset))
      and given(crankshaft.web.thickness) and given(crankshaft.journal.length)
      or crankshaft.pin.room < crankshaft.pin.needed_room
    source: geometry
  # In a V or a flat engine, neighbouring throws often have no bearing between them.
  crankshaft.spacing_sets_room:
    title: The spec gives the webs' thickness and the spacing of throws in line, but no span
    formula: >-
      given(crankshaft.throw_spacing) and given(crankshaft.web.thickness) and not given(crankshaft.span)
      and not given(crankshaft.pin.position) and crankshaft.throws_in_span == 1 and engine.arrangement == 'in-line'
    source: geometry
  crankshaft.pin.room:
    title: Room between the centres of the crankpin and the nearer main bearing
    symbol: g_r
    formula:
      - {when: crankshaft.spacing_sets_room, then: crankshaft.spaced_span / 2}
      - {when: crankshaft.pin.position >= crankshaft.span, then: crankshaft.span - crankshaft.pin.position}
      - {when: crankshaft.throws_in_span == 1, then: crankshaft.near_arm}
      - {then: "min(crankshaft.near_arm, crankshaft.span / 2 - crankshaft.web.clear_offset)"}
    source: geometry

  crankshaft.near_arm:
    title: Distance from the crankpin to the nearer main bearing
    symbol: g
    formula:
      - when: crankshaft.pin.position < crankshaft.span
        then: min(crankshaft.pin.position, crankshaft.span - crankshaft.pin.position)
    source: geometry
  crankshaft.near_share:
    title: Share of the rod's force on the nearer main bearing
    symbol: s
    formula:
      - {when: crankshaft.is_overhung, then: 1}
      - {when: crankshaft.throws_in_span == 1 and not given(crankshaft.pin.position), then: 0.5}
      - {then: 1 - crankshaft.near_arm / crankshaft.span}
    source: mechanics
  # Each of two rods side by side stands half its width from the middle of the crankpin. Forked rods, which leave no such room, stand in the middle.
  crankshaft.side_share:
    title: Further share of the rod's force on one bearing, where two rods stand side by side
    symbol: s_v
    formula:
      - {when: crankshaft.rods_on_pin == 1 or crankshaft.is_overhung, then: 0}
      - then: >-
          max(0, min(crankshaft.pin.least_length, 2 * crankshaft.web.offset - crankshaft.web.least_thickness - crankshaft.pin.least_length))
          / (2 * crankshaft.span)
    source: mechanics
    examples:
      - {given: {crankshaft.rods_on_pin: 2}, value: 0.09375}
      - {given: {crankshaft.rods_on_pin: 2, crankshaft.web.offset: 18.5 mm}, value: 0}
  crankshaft.restraint_factor:
    title: Factor for the restraint of the neighbouring throws
    symbol: K_e
    formula:
      - {when: crankshaft.is_overhung or not given(engine.cylinders) or engine.cylinders <= crankshaft.rods_on_pin * crankshaft.throws_in_span, then: 1}
      - {then: 0.8 if engine.cycle == 'two-stroke' else 1}
    source: iacs-m53
  # The moment falls in a straight line from the crankpin to each bearing, so the web on the longer side is bent more.
  crankshaft.web.moment_arm:
    title: Bending moment in the web over the force on the crankpin
    symbol: e
    formula:
      - {when: crankshaft.is_overhung, then: crankshaft.web.clear_offset}
      - when: crankshaft.web.offset < crankshaft.near_arm
        then: (1 - crankshaft.near_share + crankshaft.side_share) * (crankshaft.span - crankshaft.near_arm - crankshaft.web.offset)
    source: [iacs-m53, mechanics]
  crankshaft.web.alternating_stress:
    title: Nominal alternating bending stress in the web
    symbol: sigma_BFN
    formula: >-
      crankshaft.restraint_factor * crankshaft.alternating_force * crankshaft.web.moment_arm
      / (crankshaft.web.width * crankshaft.web.thickness**2 / 6)
    source: iacs-m53
    examples:
      - {given: {}, value: 98.06 MPa}
      - {given: {engine.cycle: two-stroke, engine.cylinders: 3}, value: 78.45 MPa}
      - {given: {engine.cycle: two-stroke, engine.cylinders: 2, crankshaft.throws_in_span: 2, crankshaft.span: 200 mm}, value: 218.56 MPa}
      - {given: {crankshaft.rods_on_pin: 2}, value: 80.92 MPa, note: The bearing takes 19 kN and is 20.5 mm from the web.}
      - {given: {engine.cycle: two-stroke, engine.cylinders: 1}, value: 98.06 MPa, note: A single throw has no neighbours.}
      - {given: {crankshaft.span: null}, value: 63.16 MPa, note: The shortest span is 75 mm.}
      - {given: {crankshaft.span: null, crankshaft.throw_spacing: 96 mm}, value: 98.06 MPa}
      - {given: {crankshaft.span: null, crankshaft.throw_spacing: 100 mm, crankshaft.throws_in_span: 2}, value: 218.56 MPa}
      - {given: {crankshaft.overhung: yes}, value: 122.99 MPa}
      - {given: {crankshaft.throws_in_span: 2, crankshaft.span: 200 mm}, value: 218.56 MPa}
  crankshaft.web.direct_stress:
    title: Nominal alternating stress along the web
    symbol: sigma_QFN
    formula: >-
      crankshaft.restraint_factor * crankshaft.alternating_force * (crankshaft.near_share + crankshaft.side_share)
      / (crankshaft.web.width * crankshaft.web.thickness)
    source: iacs-m53
    examples:
      - {given: {}, value: 10.53 MPa}

  crankshaft.pin.modulus:
    title: Section modulus of the crankpin in bending
    symbol: W
    formula:
      - {when: not given(crankshaft.pin.inner_diameter), then: pi * crankshaft.pin.diameter**3 / 32}
      - when: crankshaft.pin.inner_diameter < crankshaft.pin.diameter
        then: pi * (crankshaft.pin.diameter**4 - crankshaft.pin.inner_diameter**4) / (32 * crankshaft.pin.diameter)
    source: geometry
  crankshaft.pin.alternating_moment:
    title: Alternating bending moment in the crankpin
    symbol: M_a
    kind: moment
    formula:
      - {when: crankshaft.is_overhung, then: crankshaft.alternating_force * (crankshaft.web.clear_offset - crankshaft.web.least_thickness / 2)}
      - {then: crankshaft.alternating_force * crankshaft.near_share * crankshaft.near_arm}
    source: mechanics
  crankshaft.pin.alternating_shear:
    title: Nominal alternating torsional stress in the crankpin
    symbol: tau_N
    formula: 0 MPa if crankshaft.is_overhung else crankshaft.alternating_torque / (2 * crankshaft.pin.modulus)
    source: iacs-m53
  crankshaft.pin.nominal_stress:
    title: Nominal alternating stress in the crankpin, from bending and torsion
    symbol: sigma_v
    formula: hypot(crankshaft.pin.alternating_moment / crankshaft.pin.modulus, sqrt(3) * crankshaft.pin.alternating_shear)
    source: mechanics
    examples:
      - {given: {}, value: 74.93 MPa}
      - {given: {crankshaft.pin.inner_diameter: 26 mm}, value: 79.93 MPa}
      - {given: {crankshaft.overhung: yes}, value: 20.86 MPa}
      - {given: {crankshaft.overhung: yes, crankshaft.web.offset: 10 mm}, value: 20.86 MPa, note: The shell needs an offset of 18.5 mm.}

  crankshaft.journal.modulus:
    title: Section modulus of the main journal in bending
    symbol: W_1
    formula:
      - {when: not given(crankshaft.journal.inner_diameter), then: pi * crankshaft.journal.diameter**3 / 32}
      - when: crankshaft.journal.inner_diameter < crankshaft.journal.diameter
        then: pi * (crankshaft.journal.diameter**4 - crankshaft.journal.inner_diameter**4) / (32 * crankshaft.journal.diameter)
    source: geometry
  crankshaft.journal.alternating_moment:
    title: Alternating bending moment where the main journal meets the web, or where an overhung one leaves its bearing
    symbol: M_a1
    kind: moment
    formula:
      - when: crankshaft.is_overhung and given(crankshaft.pin.position)
        then: >-
          crankshaft.alternating_force
          * max(crankshaft.web.clear_offset + crankshaft.web.least_thickness / 2, crankshaft.pin.position - crankshaft.journal.least_length / 2)
      - {when: crankshaft.is_overhung, then: crankshaft.alternating_force * (crankshaft.web.clear_offset + crankshaft.web.least_thickness / 2)}
      - when: given(crankshaft.span) or given(crankshaft.pin.position) or given(crankshaft.throw_spacing) or given(crankshaft.pin.diameter)
        then: >-
          crankshaft.alternating_force * crankshaft.near_share
          * max(0, crankshaft.near_arm - crankshaft.web.offset - crankshaft.web.least_thickness / 2)
      - {then: crankshaft.alternating_force * crankshaft.near_share * crankshaft.journal.least_length / 2}
    source: mechanics
  crankshaft.journal.alternating_shear:
    title: Nominal alternating torsional stress in the main journal
    symbol: tau_N1
    formula: crankshaft.alternating_torque / (2 * crankshaft.journal.modulus)
    source: iacs-m53
  crankshaft.journal.nominal_stress:
    title: Nominal alternating stress in the main journal, from bending and torsion
    symbol: sigma_v1
    formula: hypot(crankshaft.journal.alternating_moment / crankshaft.journal.modulus, sqrt(3) * crankshaft.journal.alternating_shear)
    source: mechanics
    examples:
      - {given: {}, value: 46.72 MPa}
      - {given: {crankshaft.span: null, crankshaft.throw_spacing: 96 mm}, value: 46.72 MPa}
      - {given: {crankshaft.overhung: yes}, value: 69.34 MPa}
      - {given: {crankshaft.overhung: yes, crankshaft.pin.position: 69.5 mm}, value: 124.97 MPa, note: The pin is 60 mm from the bearing's edge.}

  # The least lengths and the widest web can show that a shaft is too weak, but not that it is strong enough.
  crankshaft.span_needs_no_guess:
    title: The spec fixes the span, or the crank is overhung
    formula: crankshaft.is_overhung or given(crankshaft.span) or given(crankshaft.throw_spacing) or given(crankshaft.pin.position)
    source: geometry
  crankshaft.bearing_place_is_known:
    title: The spec gives crankshaft.span or crankshaft.journal.length
    formula: crankshaft.span_needs_no_guess or given(crankshaft.journal.length)
    source: geometry
  # A length that is left out is here the greatest: the widest production shell, and the thickest web that IACS UR M53 covers.
  crankshaft.journal.greatest_length:
    title: Width of the main shell, or of one as wide as the widest production big-end shell
    symbol: l_1g
    formula:
      - {when: given(crankshaft.journal.length), then: crankshaft.journal.length}
      - {when: given(crankshaft.journal.diameter), then: "max(0.44 * crankshaft.journal.diameter, crankshaft.journal.least_length)"}
      - {then: 0.44 * crankshaft.pin.greatest_diameter}
    source: production-widths
  crankshaft.pin.greatest_position:
    title: Distance from a main bearing's centre to the crankpin's, with wide shells and a thick web
    symbol: g_1
    formula: >-
      (crankshaft.rods_on_pin * (crankshaft.pin.least_length if given(crankshaft.pin.length) or given(rod.big_end_width)
      else max(crankshaft.pin.least_length, 0.44 * crankshaft.pin.diameter)) + crankshaft.journal.greatest_length) / 2
      + (crankshaft.web.thickness if given(crankshaft.web.thickness) else 0.8 * crankshaft.pin.diameter)
    source: [production-widths, iacs-m53]
    examples:
      - {given: {}, value: 37.5 mm}
      - {given: {crankshaft.pin.length: null, crankshaft.journal.length: null, crankshaft.web.thickness: null}, value: 65.14 mm}
  crankshaft.pin.span_is_settled:
    title: The spec gives crankshaft.span, because a long span would bend the crankpin too much
    formula: >-
      crankshaft.span_needs_no_guess
      or hypot(crankshaft.pin.alternating_moment * crankshaft.pin.greatest_position / crankshaft.near_arm / crankshaft.pin.modulus,
      sqrt(3) * crankshaft.pin.alternating_shear) <= crankshaft.fatigue_strength / 2
    source: mechanics
  crankshaft.journal.span_is_settled:
    title: The spec gives crankshaft.span or crankshaft.journal.length, because a long journal would bend too much
    formula: >-
      crankshaft.bearing_place_is_known
      or hypot(crankshaft.alternating_force * crankshaft.near_share * crankshaft.journal.greatest_length / 2 / crankshaft.journal.modulus,
      sqrt(3) * crankshaft.journal.alternating_shear) <= crankshaft.fatigue_strength / 2
    source: mechanics
  crankshaft.overhang_is_known:
    title: The spec gives crankshaft.pin.length for an overhung crank
    formula: not crankshaft.is_overhung or given(crankshaft.pin.length) or given(rod.big_end_width) or given(crankshaft.web.offset)
    source: geometry
  crankshaft.web.width_is_stated:
    title: The spec gives crankshaft.web.width
    formula: given(crankshaft.web.width)
    source: geometry
  # The narrowest web that IACS UR M53 covers has twice the stress of the widest.
  crankshaft.web.width_is_settled:
    title: The spec gives crankshaft.web.width, because a narrow web would be too weak
    formula: given(crankshaft.web.width) or 2 * (crankshaft.web.alternating_stress + crankshaft.web.direct_stress) <= crankshaft.fatigue_strength / 2
    source: iacs-m53
  crankshaft.web.stress_is_settled:
    title: The whole load and the sizes are known, or even the least load is too much for the web
    formula: >-
      crankshaft.load_is_whole and crankshaft.bearing_place_is_known and crankshaft.overhang_is_known and crankshaft.web.width_is_settled
      or crankshaft.web.alternating_stress + crankshaft.web.direct_stress > crankshaft.fatigue_strength / 2
    source: mechanics
  crankshaft.pin.stress_is_settled:
    title: The whole torque and the span are known, or even the least load is too much for the crankpin
    formula: >-
      crankshaft.torque_is_whole and crankshaft.pin.span_is_settled and crankshaft.overhang_is_known
      or crankshaft.pin.nominal_stress > crankshaft.fatigue_strength / 2
    source: mechanics
  crankshaft.journal.stress_is_settled:
    title: The whole torque and the span are known, or even the least load is too much for the journal
    formula: >-
      crankshaft.torque_is_whole and crankshaft.journal.span_is_settled and crankshaft.overhang_is_known
      or crankshaft.journal.nominal_stress > crankshaft.fatigue_strength / 2
    source: mechanics

rules:
  crankshaft.web-stress:
    title: The web withstands the swing of the rod's force
    concern: strength
    label: Nominal alternating stress in the web
    valid: crankshaft.web.stress_is_settled
    value: crankshaft.web.alternating_stress + crankshaft.web.direct_stress
    usual: {max: crankshaft.fatigue_strength / 2}
    limit: {max: crankshaft.fatigue_strength}
    resize: [crankshaft.web.thickness, crankshaft.web.width]
    why: >-
      Every firing bends the webs apart, and most shafts that break do so across a web. This rule holds for any shape of shaft. It leaves out
      the fillets, so it warns at half the fatigue strength. With two throws in a span, the web between them is taken to be as thick as the others.
      The press fit of a built-up shaft is not checked.
    source: [iacs-m53, notch-allowance]
    examples:
      - {given: {}, value: 108.59 MPa, status: pass}
      - {given: {crankshaft.alternating_force: 73 kN}, status: pass}
      - {given: {crankshaft.alternating_force: 74.5 kN}, status: warn}
      - {given: {crankshaft.alternating_force: 74.5 kN, engine.arrangement: radial}, status: warn}
      - {given: {crankshaft.alternating_force: 73 kN, engine.arrangement: radial}, status: unchecked}
      - {given: {crankshaft.alternating_force: 146 kN}, status: warn}
      - {given: {crankshaft.alternating_force: 149 kN}, status: fail}
      - {given: {crankshaft.material: ductile-iron}, status: pass}
      - {given: {crankshaft.material: cast-iron}, status: fail}
      - {given: {crankshaft.web.thickness: 4 mm, crankshaft.span: null}, value: 912.5 MPa, status: fail}
      - {given: {crankshaft.span: null, crankshaft.journal.length: null}, status: unchecked}
      - {given: {crankshaft.overhung: yes}, status: pass}
      - {given: {crankshaft.overhung: yes, crankshaft.pin.length: null}, status: unchecked}
      - {given: {crankshaft.web.width: null}, status: pass, note: Even the narrowest web would hold.}
      - {given: {crankshaft.web.width: null, crankshaft.alternating_force: 74.5 kN}, status: unchecked}
      - given: {crankshaft.web.thickness: 4 mm, crankshaft.web.width: null, crankshaft.pin.diameter: null, crankshaft.pin.length: null}
        value: 1427.4 MPa
        status: fail
        note: With no crankpin stated, the web is taken as 138.1 mm wide and the shell as 27.62 mm.
      - {given: {crankshaft.pin.length: null}, value: 100.48 MPa, status: pass, note: The web is 27.06 mm from the bearing.}
      - {given: {piston.mass: 400 g, rod.mass: 600 g}, status: unchecked, note: Their inertia needs the rod's length.}

  crankshaft.pin-stress:
    title: The crankpin withstands bending and torsion
    concern: strength
    valid: crankshaft.pin.stress_is_settled
    value: crankshaft.pin.nominal_stress
    usual: {max: crankshaft.fatigue_strength / 2}
    limit: {max: crankshaft.fatigue_strength}
    resize: [crankshaft.pin.diameter]
    why: >-
      The crankpin is bent by its own rod and twisted by the other cylinders. Its fillets and oil hole are left out, so it warns at half the fatigue strength.
      Torsional vibration counts only where the spec states the inertias and stiffnesses of the shaft.
    source: [mechanics, notch-allowance]
    examples:
      - {given: {crankshaft.pin.diameter: 35 mm}, value: 245.7 MPa, status: pass}
      - {given: {crankshaft.pin.diameter: 34.6 mm}, status: warn}
      - {given: {crankshaft.span: null, crankshaft.web.thickness: null, crankshaft.pin.diameter: 35.2 mm}, status: pass, note: Even the thickest webs would do.}
      - {given: {crankshaft.span: null, crankshaft.web.thickness: null, crankshaft.pin.diameter: 34.4 mm}, status: unchecked}
      - {given: {crankshaft.span: null, crankshaft.journal.length: null, crankshaft.pin.diameter: 24 mm}, status: fail}
      - {given: {crankshaft.overhung: yes, crankshaft.pin.length: null}, status: unchecked}
      - {given: {crankshaft.pin.diameter: 34.6 mm, engine.arrangement: radial}, status: warn}
      - {given: {crankshaft.pin.diameter: 35 mm, engine.arrangement: radial}, status: unchecked}
      - {given: {crankshaft.pin.diameter: 35 mm, piston.mass: 400 g, rod.mass: 600 g}, status: unchecked, note: Their inertia needs the rod's length.}
      - {given: {crankshaft.pin.diameter: 35 mm, piston.mass: 400 g, rod.mass: 600 g, rod.length: 143 mm}, status: unchecked}
      - given: {crankshaft.pin.diameter: 25 mm, piston.mass: 400 g, rod.mass: 600 g, rod.length: 143 mm, engine.speed: 6500 rpm, crankshaft.alternating_torque: null}
        status: fail
        note: The torque of one cylinder is enough to show it.
      - {given: {crankshaft.pin.diameter: 35 mm, piston.mass: 400 g}, status: unchecked, note: The inertia torque needs the number of cylinders.}
      - {given: {crankshaft.pin.diameter: 35 mm, piston.mass: 400 g, engine.cylinders: 4}, status: pass}
      - {given: {crankshaft.pin.diameter: 27.8 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 27.4 mm}, status: fail}
      - given: {crankshaft.torsion.inertias: [0.02 kg*m2, 0.2 kg*m2], crankshaft.torsion.stiffnesses: [300 kN*m/rad]}
        status: unchecked
        note: The vibration of this chain cannot be worked out without the masses and the cycle.

  crankshaft.journal-stress:
    title: The main journal withstands bending and torsion
    concern: strength
    valid: crankshaft.journal.stress_is_settled
    value: crankshaft.journal.nominal_stress
    usual: {max: crankshaft.fatigue_strength / 2}
    limit: {max: crankshaft.fatigue_strength}
    resize: [crankshaft.journal.diameter]
    why: >-
      The journals pass the torque on to the flywheel. Their fillets and oil holes are left out, so the rule warns at half the fatigue strength.
      Torsional vibration counts only where the spec states the inertias and stiffnesses of the shaft.
    source: [mechanics, notch-allowance]
    examples:
      - {given: {crankshaft.journal.diameter: 31.6 mm}, value: 246.3 MPa, status: pass}
      - {given: {crankshaft.journal.diameter: 31.2 mm}, status: warn}
      - {given: {crankshaft.span: null, crankshaft.journal.length: null, crankshaft.alternating_force: 650 kN}, status: pass}
      - {given: {crankshaft.span: null, crankshaft.journal.length: null, crankshaft.alternating_force: 680 kN}, status: unchecked}
      - {given: {crankshaft.overhung: yes, crankshaft.pin.length: null}, status: unchecked}
      - {given: {crankshaft.journal.diameter: 31.2 mm, engine.arrangement: radial}, status: warn}
      - {given: {crankshaft.journal.diameter: 31.6 mm, engine.arrangement: radial}, status: unchecked}
      - {given: {crankshaft.journal.diameter: 25.1 mm}, status: warn}
      - {given: {crankshaft.journal.diameter: 24.8 mm}, status: fail}
      - given: {crankshaft.torsion.inertias: [0.02 kg*m2, 0.2 kg*m2], crankshaft.torsion.stiffnesses: [300 kN*m/rad]}
        status: unchecked
        note: The vibration of this chain cannot be worked out without the masses and the cycle.
      - {given: {piston.mass: 400 g, rod.mass: 600 g}, status: unchecked, note: Their inertia needs the rod's length.}

  crankshaft.web-width:
    title: The web is at least as wide as the crankpin
    concern: strength
    when: given(crankshaft.web.width)
    value: crankshaft.web.width
    usual: {min: crankshaft.pin.diameter}
    resize: [crankshaft.web.width]
    why: A narrower web leaves no room for the fillet at the sides of the pin, and is weak in torsion, which the rule for its stress leaves out.
    source: [notch-allowance, iacs-m53]
    examples:
      - {given: {crankshaft.web.width: 53 mm}, status: pass}
      - {given: {crankshaft.web.width: 51 mm}, status: warn}

  crankshaft.fits-span:
    title: The throw has room between its main bearings
    concern: fit
    when: (given(crankshaft.span) or given(crankshaft.pin.position) or crankshaft.spacing_sets_room) and not crankshaft.is_overhung
    label: Room between the centres of the crankpin and the nearer main bearing
    valid: crankshaft.room_can_be_judged
    value: crankshaft.pin.room
    usual:
      min:
        - {when: crankshaft.spacing_sets_room, then: crankshaft.pin.needed_room}
        - {when: crankshaft.rods_on_pin > 1 and not given(crankshaft.web.offset), then: crankshaft.pin.needed_room}
        - {then: none}
    limit:
      min:
        - {when: crankshaft.spacing_sets_room, then: none}
        - when: crankshaft.rods_on_pin > 1 and not given(crankshaft.web.offset)
          then: crankshaft.pin.needed_room - crankshaft.pin.least_length / 2
        - {then: crankshaft.pin.needed_room}
    resize: [crankshaft.span, crankshaft.throw_spacing]
    why: >-
      Half the crankpin, a web and half a main bearing lie between the centres of the crankpin and the bearing. Two throws also
      need a web between them. A V with room for only one shell warns, because a forked rod holds the other rod within its own
      width. For such rods, state crankshaft.web.offset. Without a span, the spacing of throws in line stands in for it.
      That only warns, because the throws may be paired.
    source: geometry
    examples:
      - {given: {crankshaft.span: 76 mm}, status: pass}
      - {given: {crankshaft.span: 74 mm}, status: fail}
      - {given: {crankshaft.span: null, crankshaft.throw_spacing: 76 mm}, status: pass}
      - {given: {crankshaft.span: null, crankshaft.throw_spacing: 74 mm}, status: warn}
      - {given: {crankshaft.span: null, crankshaft.throw_spacing: 50 mm, engine.arrangement: flat}, status: not-applicable}
      - {given: {crankshaft.span: 80 mm, rod.big_end_width: 24 mm}, status: fail}
      - {given: {crankshaft.span: 94 mm, crankshaft.rods_on_pin: 2, crankshaft.pin.length: 36 mm, rod.big_end_width: 18 mm}, status: pass}
      - {given: {crankshaft.span: 74 mm, crankshaft.web.offset: 10 mm}, status: fail}
      - {given: {crankshaft.span: 60 mm, crankshaft.journal.length: null}, status: unchecked}
      - {given: {crankshaft.span: 54 mm, crankshaft.journal.length: null}, status: fail}
      - {given: {crankshaft.span: 114 mm, crankshaft.throws_in_span: 2}, status: pass}
      - {given: {crankshaft.span: 110 mm, crankshaft.throws_in_span: 2}, status: fail}
      - {given: {crankshaft.span: null, crankshaft.pin.position: 48 mm}, status: pass}
      - {given: {crankshaft.span: null, crankshaft.pin.position: 36 mm}, status: fail}
      - {given: {crankshaft.pin.position: 100 mm}, value: -4 mm, status: fail}
      - {given: {crankshaft.rods_on_pin: 2, crankshaft.span: 94 mm}, status: pass}
      - {given: {crankshaft.rods_on_pin: 2, crankshaft.span: 92 mm}, status: warn}
      - {given: {crankshaft.rods_on_pin: 2, crankshaft.span: 76 mm}, status: warn}
      - {given: {crankshaft.rods_on_pin: 2, crankshaft.span: 74 mm}, status: fail}
