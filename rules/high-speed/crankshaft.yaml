# Plain big-end and main bearings: peak load on the projected area, against the shell's material.
part: crankshaft
given: {engine.bore: 86 mm, engine.stroke: 86 mm, engine.speed: 6500 rpm, engine.peak_pressure: 75 bar, rod.length: 143 mm}

defaults:
  crankshaft.pin.load_capacity:
    seldom_stated: true
    formula:
      - {when: given(crankshaft.pin.shell), then: "property(crankshaft.pin.shell, 'load_capacity')"}
      - {then: 120 MPa}
    why: The catalog's highest figure for this kind of shell. A shell of no stated kind is taken to be sputtered, the most favourable case.
    source: [neale-bearings, clevite-bearings, sputter-bearings]
  crankshaft.journal.load_capacity:
    seldom_stated: true
    formula:
      - {when: given(crankshaft.journal.shell), then: "property(crankshaft.journal.shell, 'load_capacity')"}
      - {then: 120 MPa}
    why: The catalog's highest figure for this kind of shell. A shell of no stated kind is taken to be sputtered, the most favourable case.
    source: [neale-bearings, clevite-bearings, sputter-bearings]

quantities:
  crankshaft.pin.covered_length:
    title: Length of the crankpin that the big end covers
    formula: min(crankshaft.pin.length, rod.big_end_width) if given(rod.big_end_width) else crankshaft.pin.length
    source: geometry
  crankshaft.pin.bearing_area:
    title: Projected area of the big-end bearing, less its oil groove
    symbol: A
    formula:
      - {when: not given(crankshaft.pin.groove_width), then: crankshaft.pin.diameter * crankshaft.pin.covered_length}
      - when: crankshaft.pin.groove_width < crankshaft.pin.covered_length
        then: crankshaft.pin.diameter * (crankshaft.pin.covered_length - crankshaft.pin.groove_width)
    source: geometry
  crankshaft.journal.bearing_area:
    title: Projected area of the main bearing, less its oil groove
    symbol: A_1
    formula:
      - {when: not given(crankshaft.journal.groove_width), then: crankshaft.journal.diameter * crankshaft.journal.length}
      - when: crankshaft.journal.groove_width < crankshaft.journal.length
        then: crankshaft.journal.diameter * (crankshaft.journal.length - crankshaft.journal.groove_width)
    source: geometry
  crankshaft.pin.firing_pressure:
    title: Pressure on the big-end shell at firing
    symbol: q
    formula: rod.firing_force / crankshaft.pin.bearing_area
    source: khurmi-rod
  crankshaft.pin.overlap_pressure:
    title: Pressure on the cap's shell at overlap
    symbol: q_j
    formula: rod.big_end_force / crankshaft.pin.bearing_area
    source: mechanics
  # A lining of no stated kind is taken as sputtered. It passes only as far as a three-layer one is rated.
  crankshaft.pin.has_lining_for_firing:
    title: The spec gives crankshaft.pin.shell, because this load is too much for most linings
    formula: given(crankshaft.pin.shell) or given(crankshaft.pin.load_capacity) or crankshaft.pin.firing_pressure <= 12000 psi
    source: clevite-bearings
  crankshaft.pin.has_lining_for_overlap:
    title: The spec gives crankshaft.pin.shell, because this load is too much for most linings
    formula: given(crankshaft.pin.shell) or given(crankshaft.pin.load_capacity) or crankshaft.pin.overlap_pressure <= 12000 psi
    source: clevite-bearings
  crankshaft.journal.has_lining_for_load:
    title: The spec gives crankshaft.journal.shell, because this load is too much for most linings
    formula: given(crankshaft.journal.shell) or given(crankshaft.journal.load_capacity) or crankshaft.journal.firing_pressure <= 12000 psi
    source: clevite-bearings
  # The master rod of a radial engine carries the inertia of all the rods, so the load of one can only show that its shell is too small.
  crankshaft.pin.overlap_is_settled:
    title: The load and the lining are known, or the shell is overloaded even by one rod
    formula: engine.is_not_radial and crankshaft.pin.has_lining_for_overlap or crankshaft.pin.overlap_pressure > crankshaft.pin.load_capacity
    source: mechanics
  crankshaft.pin.firing_is_settled:
    title: The load and the lining are known, or the shell is overloaded even by one cylinder
    formula: engine.is_not_radial and crankshaft.pin.has_lining_for_firing or crankshaft.pin.firing_pressure > crankshaft.pin.load_capacity
    source: mechanics
  # An overhung crank is a lever, so its nearer bearing carries more than the whole force.
  crankshaft.journal.load_share:
    title: Load on the nearer main bearing over the rod's force
    symbol: s_1
    formula:
      - when: crankshaft.is_overhung and given(crankshaft.span) and given(crankshaft.pin.position)
        then: 1 + max(crankshaft.pin.position, crankshaft.pin.least_position) / crankshaft.span
      - when: crankshaft.is_overhung and given(crankshaft.span)
        then: 1 + crankshaft.pin.least_position / crankshaft.span
      - {then: crankshaft.near_share + crankshaft.side_share}
    source: mechanics
    examples:
      - given: {crankshaft.overhung: yes, crankshaft.span: 60 mm, crankshaft.web.offset: 18 mm, crankshaft.web.thickness: 12 mm, crankshaft.journal.length: 12 mm}
        value: 1.5
      - given: {crankshaft.overhung: yes, crankshaft.span: 60 mm, crankshaft.web.offset: 18 mm, crankshaft.web.thickness: 12 mm, crankshaft.journal.length: 12 mm,
                crankshaft.pin.position: 45 mm}
        value: 1.75
  crankshaft.journal.overlap_force:
    title: Pull of one cylinder at overlap, less what a stated balance factor takes off
    symbol: P_m
    formula:
      - when: crankshaft.masses_are_known and given(crankshaft.balance_factor)
        then: rod.overlap_force - stated(crankshaft.balance_factor) * rod.reciprocating_mass * rod.least_acceleration
      - {then: crankshaft.known_inertia_force}
    source: mechanics
    examples:
      - {given: {piston.mass: 450 g, rod.mass: 540 g, crankshaft.balance_factor: 50 %}, value: 10051 N}
  crankshaft.journal.firing_pressure:
    title: Pressure on the main shell, at firing or at overlap
    symbol: q
    formula: crankshaft.journal.load_share * max(rod.firing_force, crankshaft.journal.overlap_force) / crankshaft.journal.bearing_area
    source: mechanics
  crankshaft.journal.share_is_settled:
    title: The spec gives crankshaft.span for an overhung crank, so that the load on each main bearing is known
    formula: >-
      crankshaft.load_is_whole and crankshaft.journal.has_lining_for_load and (not crankshaft.is_overhung or given(crankshaft.span))
      or crankshaft.journal.firing_pressure > crankshaft.journal.load_capacity
    source: mechanics
  # A shell fails where even a stronger lining would be overloaded: plated copper-lead, trimetal or a sputtered one.
  crankshaft.pin.failing_pressure:
    title: Pressure at which the big-end shell fails
    symbol: p_L
    formula:
      - {when: given(crankshaft.pin.load_capacity), then: crankshaft.pin.load_capacity}
      - {when: not given(crankshaft.pin.shell) or crankshaft.pin.shell == 'sputter', then: 1.5 * crankshaft.pin.load_capacity}
      - {when: crankshaft.pin.shell == 'white-metal', then: 31 MPa}
      - {when: "is_a(crankshaft.pin.shell, 'aluminium')", then: 12000 psi}
      - {then: 120 MPa}
    source: [rating-margin, neale-bearings, clevite-bearings, sputter-bearings]
    examples:
      - {given: {crankshaft.pin.shell: white-metal}, value: 31 MPa}
      - {given: {crankshaft.pin.shell: bimetal}, value: 82.74 MPa}
      - {given: {crankshaft.pin.shell: polymer-coated}, value: 120 MPa}
      - {given: {}, value: 180 MPa}
  crankshaft.journal.failing_pressure:
    title: Pressure at which the main shell fails
    symbol: p_L
    formula:
      - {when: given(crankshaft.journal.load_capacity), then: crankshaft.journal.load_capacity}
      - {when: not given(crankshaft.journal.shell) or crankshaft.journal.shell == 'sputter', then: 1.5 * crankshaft.journal.load_capacity}
      - {when: crankshaft.journal.shell == 'white-metal', then: 31 MPa}
      - {when: "is_a(crankshaft.journal.shell, 'aluminium')", then: 12000 psi}
      - {then: 120 MPa}
    source: [rating-margin, neale-bearings, clevite-bearings, sputter-bearings]
    examples:
      - {given: {crankshaft.journal.shell: white-metal}, value: 31 MPa}
      - {given: {crankshaft.journal.shell: bimetal}, value: 82.74 MPa}
      - {given: {crankshaft.journal.shell: polymer-coated}, value: 120 MPa}
      - {given: {}, value: 180 MPa}

rules:
  crankshaft.pin-pressure:
    title: The big-end shell carries the firing load
    concern: wear
    when: crankshaft.pin.runs_plain
    valid: crankshaft.pin.firing_is_settled
    value: crankshaft.pin.firing_pressure
    usual: {max: crankshaft.pin.load_capacity}
    limit: {max: crankshaft.pin.failing_pressure}
    sample: {by: crankshaft.pin.shell, table: {aluminium: [29.5 MPa, 30.9 MPa, 45.7 MPa]}}
    sample_of: production engines with aluminium shells
    resize: [crankshaft.pin.length, crankshaft.pin.diameter, rod.big_end_width]
    why: Above its capacity the lining cracks and flakes off its backing.
    source: [neale-bearings, clevite-bearings, sputter-bearings, rating-margin]
    examples:
      - given: {engine.bore: 100 mm, engine.peak_pressure: 3.15 MPa, crankshaft.pin.diameter: 44 mm, crankshaft.pin.length: 58 mm, crankshaft.pin.shell: white-metal}
        value: 9.694 MPa
        status: pass
        source: khurmi-rod
      - {given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 18 mm, crankshaft.pin.shell: lead-bronze}, value: 50.42 MPa, status: pass}
      - given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 18 mm, crankshaft.pin.groove_width: 4 mm, crankshaft.pin.load_capacity: 60 MPa}
        value: 64.83 MPa
        status: fail
      - {given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 18 mm, crankshaft.pin.shell: white-metal}, status: fail}
      - {given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 18 mm, crankshaft.pin.load_capacity: 50 MPa}, status: fail}
      - {given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 18 mm, crankshaft.pin.shell: brass}, status: unchecked}
      - {given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 18 mm, crankshaft.pin.bearing: needle}, status: not-applicable}
      - {given: {crankshaft.pin.firing_pressure: 81 MPa}, status: pass}
      - {given: {crankshaft.pin.firing_pressure: 84 MPa}, status: unchecked, note: A three-layer shell is not rated for this.}
      - {given: {crankshaft.pin.firing_pressure: 122 MPa}, status: warn}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.firing_pressure: 81 MPa}, status: pass}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.firing_pressure: 81 MPa, engine.arrangement: radial}, status: unchecked}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.firing_pressure: 84 MPa, engine.arrangement: radial}, status: warn}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.firing_pressure: 84 MPa}, status: warn}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.firing_pressure: 118 MPa}, status: warn}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.firing_pressure: 122 MPa}, status: fail}
      - given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 36 mm, rod.big_end_width: 18 mm, crankshaft.pin.load_capacity: 50 MPa}
        value: 50.42 MPa
        status: fail

  crankshaft.pin-overlap-pressure:
    title: The cap's shell carries the inertia load at top speed
    concern: wear
    when: crankshaft.pin.runs_plain
    valid: crankshaft.pin.overlap_is_settled
    value: crankshaft.pin.overlap_pressure
    usual: {max: crankshaft.pin.load_capacity}
    limit: {max: crankshaft.pin.failing_pressure}
    resize: [crankshaft.pin.length, crankshaft.pin.diameter, rod.big_end_width]
    why: >-
      In a fast engine the pull at overlap can exceed the firing load. Only one rod is counted, so the master rod of a radial
      engine cannot pass.
    source: [neale-bearings, clevite-bearings, sputter-bearings, rating-margin]
    examples:
      - given: {piston.mass: 450 g, rod.mass: 540 g, crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 18 mm, crankshaft.pin.shell: aluminium}
        value: 27.20 MPa
        status: pass
      - given: {piston.mass: 450 g, rod.mass: 540 g, crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 18 mm, crankshaft.pin.shell: white-metal}
        status: warn
      - {given: {crankshaft.pin.overlap_pressure: 81 MPa}, status: pass}
      - {given: {crankshaft.pin.overlap_pressure: 84 MPa}, status: unchecked, note: A three-layer shell is not rated for this.}
      - {given: {crankshaft.pin.overlap_pressure: 122 MPa}, status: warn}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.overlap_pressure: 81 MPa}, status: pass}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.overlap_pressure: 81 MPa, engine.arrangement: radial}, status: unchecked}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.overlap_pressure: 84 MPa, engine.arrangement: radial}, status: warn}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.overlap_pressure: 84 MPa}, status: warn}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.overlap_pressure: 118 MPa}, status: warn}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.overlap_pressure: 122 MPa}, status: fail}

  crankshaft.journal-pressure:
    title: The main shells carry the load of one throw
    concern: wear
    when: crankshaft.journal.runs_plain
    valid: crankshaft.journal.share_is_settled
    value: crankshaft.journal.firing_pressure
    usual: {max: crankshaft.journal.load_capacity}
    limit: {max: crankshaft.journal.failing_pressure}
    resize: [crankshaft.journal.length, crankshaft.journal.diameter]
    why: >-
      The bearings on either side of a throw share its load as those of a beam do. Above its capacity the lining cracks. The load is that of firing,
      or the pull at top speed if that is greater. Counterweights are taken to balance the masses that turn with the crankpin. Neighbouring throws
      are left out, so a bearing between two throws that rise together can take twice the pull. The leverage of an overhung crank
      needs the span between its two bearings, so such a crank cannot pass without it.
    source: [neale-bearings, clevite-bearings, sputter-bearings, rating-margin]
    examples:
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.length: 19 mm, crankshaft.journal.shell: aluminium}, value: 20.84 MPa, status: pass}
      - given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.length: 19 mm, crankshaft.journal.groove_width: 4 mm, crankshaft.journal.load_capacity: 25 MPa}
        value: 26.40 MPa
        status: fail
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.length: 19 mm, crankshaft.journal.shell: white-metal, crankshaft.overhung: yes}, value: 41.69 MPa, status: fail}
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.length: 19 mm, crankshaft.journal.shell: aluminium, crankshaft.overhung: yes}, status: unchecked}
      - given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.length: 19 mm, crankshaft.journal.load_capacity: 25 MPa,
                engine.speed: 13000 rpm, piston.mass: 450 g, rod.mass: 540 g}
        value: 31.25 MPa
        status: fail
      - given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.length: 19 mm, crankshaft.journal.load_capacity: 25 MPa,
                engine.speed: 13000 rpm, piston.mass: 450 g, rod.mass: 540 g, rod.length: null}
        status: unchecked
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.length: 19 mm, crankshaft.journal.bearing: ball}, status: not-applicable}
      - {given: {crankshaft.journal.firing_pressure: 81 MPa}, status: pass}
      - {given: {crankshaft.journal.firing_pressure: 84 MPa}, status: unchecked, note: A three-layer shell is not rated for this.}
      - {given: {crankshaft.journal.firing_pressure: 122 MPa}, status: warn}
      - {given: {crankshaft.journal.shell: trimetal, crankshaft.journal.firing_pressure: 81 MPa}, status: pass}
      - {given: {crankshaft.journal.shell: trimetal, crankshaft.journal.firing_pressure: 81 MPa, engine.arrangement: radial}, status: unchecked}
      - {given: {crankshaft.journal.shell: trimetal, crankshaft.journal.firing_pressure: 84 MPa, engine.arrangement: radial}, status: warn}
      - {given: {crankshaft.journal.shell: trimetal, crankshaft.journal.firing_pressure: 84 MPa}, status: warn}
      - {given: {crankshaft.journal.shell: trimetal, crankshaft.journal.firing_pressure: 118 MPa}, status: warn}
      - {given: {crankshaft.journal.shell: trimetal, crankshaft.journal.firing_pressure: 122 MPa}, status: fail}
