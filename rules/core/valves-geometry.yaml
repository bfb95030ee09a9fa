# Areas and spring figures of a poppet valve, in any kind of engine.
part: valves

defaults:
  valves.spring.shear_modulus:
    formula:
      - {when: not given(valves.spring.material), then: 800000 kgf/cm2}
      - then: {by: valves.spring.material, table: {steel: 800000 kgf/cm2, stainless-steel: 10000000 psi}}
    ordinary: true
    why: Spring wire is taken to be steel. Stainless wire is less stiff.
    source: [V306, stainless-wire]
  valves.spring.closed_force:
    formula:
      - when: given(valves.spring.free_length) and given(valves.spring.fitted_length)
        then: valves.spring.rate * (stated(valves.spring.free_length) - stated(valves.spring.fitted_length))
      - {when: given(valves.spring.open_force), then: stated(valves.spring.open_force) - valves.spring.rate * valves.spring.travel}
    exact: true
    source: V308
  valves.spring.open_force:
    seldom_stated: true
    formula: valves.spring.closed_force + valves.spring.rate * valves.spring.travel
    exact: true
    source: V308
  valves.spring.fitted_length:
    formula: stated(valves.spring.free_length) - valves.spring.closed_force / valves.spring.rate
    exact: true
    source: V316
  valves.spring.open_length:
    seldom_stated: true
    formula: valves.spring.fitted_length - valves.lift
    exact: true
    source: geometry
  valves.spring.solid_length:
    seldom_stated: true
    formula: valves.spring.total_coils * valves.spring.wire_diameter
    exact: true
    source: geometry
  valves.spring.rate:
    seldom_stated: true
    formula:
      - when: given(valves.spring.active_coils) and given(valves.spring.wire_diameter)
        then: valves.spring.wound_rate
      - when: >-
          given(valves.spring.closed_force) and given(valves.spring.open_force)
          and stated(valves.spring.open_force) > stated(valves.spring.closed_force)
        then: (stated(valves.spring.open_force) - stated(valves.spring.closed_force)) / valves.spring.travel
      - {then: valves.spring.wound_rate}
    exact: true
    source: [V306, V308]
  valves.spring.coil_diameter:
    formula:
      - {when: given(valves.spring.outer_diameter), then: stated(valves.spring.outer_diameter) - valves.spring.wire_diameter}
      - {when: given(valves.spring.inner_diameter), then: stated(valves.spring.inner_diameter) + valves.spring.wire_diameter}
    exact: true
    source: geometry
  valves.spring.outer_diameter:
    formula: valves.spring.coil_diameter + valves.spring.wire_diameter
    exact: true
    source: geometry
  valves.spring.inner_diameter:
    formula: valves.spring.coil_diameter - valves.spring.wire_diameter
    exact: true
    source: geometry

quantities:
  valves.port_area:
    title: Port area
    symbol: f_0
    formula: pi * valves.port_diameter**2 / 4
    source: geometry
  valves.head_area:
    title: Area of the valve head
    symbol: f_h
    formula: pi * valves.head_diameter**2 / 4
    source: geometry
  valves.effective_lift:
    title: Opening square to the seat
    symbol: h_e
    formula: valves.lift * cos(valves.seat_angle)
    source: V208
    examples:
      - {instance: inlet, given: {valves.lift: 10 mm, valves.seat_angle: 45 deg}, value: 7.071 mm, source: V208}
  valves.curtain_area:
    title: Area between the open valve and its seat
    symbol: f_c
    formula: pi * valves.port_diameter * valves.effective_lift
    source: V205
  valves.weight:
    title: Weight of the valve and what moves with it
    symbol: G_v
    formula: valves.mass * 1 g0
    source: mechanics

  valves.spring.travel:
    title: Travel of the spring between its two forces
    symbol: h_s
    formula:
      - when: >-
          given(valves.spring.open_length) and given(valves.spring.fitted_length)
          and stated(valves.spring.fitted_length) > stated(valves.spring.open_length)
        then: stated(valves.spring.fitted_length) - stated(valves.spring.open_length)
      - {then: valves.lift}
    source: geometry
  valves.spring.has_rate:
    title: The spec gives the spring's rate, or its wire and coils
    formula: >-
      given(valves.spring.rate) or given(valves.spring.active_coils) and given(valves.spring.wire_diameter)
      and (given(valves.spring.coil_diameter) or given(valves.spring.outer_diameter) or given(valves.spring.inner_diameter))
    source: geometry
  valves.spring.index:
    title: Spring index
    symbol: C
    formula: valves.spring.coil_diameter / valves.spring.wire_diameter
    source: geometry
  valves.spring.wound_rate:
    title: Spring rate from the wire and the coils
    symbol: c
    kind: force-per-length
    formula: valves.spring.shear_modulus * valves.spring.wire_diameter / (8 * valves.spring.index**3 * valves.spring.active_coils)
    source: V306
    examples:
      - instance: inlet
        given: {valves.spring.wire_diameter: 10 mm, valves.spring.coil_diameter: 100 mm, valves.spring.active_coils: 15}
        value: 6.667 kgf/cm
        source: V313
        note: The book finds 150 mm of deflection under 100 kgf.
  valves.spring.section_factor:
    title: Spring force for each unit of torsional stress
    symbol: A_s
    formula: pi * valves.spring.wire_diameter**3 / (8 * valves.spring.coil_diameter)
    source: V302
  valves.spring.open_stress:
    title: Torsional stress in the spring at its open force
    shown: true
    symbol: tau
    formula: valves.spring.open_force / valves.spring.section_factor
    source: V302
  valves.spring.full_lift_force:
    title: Spring force at the valve's full lift
    symbol: P_h
    formula:
      # A stated open length may be only that at which the maker tests the spring.
      - when: >-
          given(valves.spring.open_length) and given(valves.spring.fitted_length) and given(valves.lift)
          and valves.lift != valves.spring.travel
        then: valves.spring.open_force + valves.spring.rate * (valves.lift - valves.spring.travel)
      - when: >-
          given(valves.spring.open_length) and given(valves.spring.open_force) and given(valves.lift)
          and not given(valves.spring.fitted_length) and valves.spring.has_fitted_length
        then: valves.spring.open_force + valves.spring.rate * (valves.lift + valves.spring.open_length - valves.spring.fitted_length)
      - {then: valves.spring.open_force}
    source: V308
  valves.spring.full_lift_stress:
    title: Torsional stress in the spring at full lift
    symbol: tau_h
    formula: valves.spring.full_lift_force / valves.spring.section_factor
    source: V302
  valves.spring.travel_spread:
    title: Spread of the spring's travel that the tolerances of its two lengths give, as a share of that travel
    formula:
      - when: given(valves.spring.open_length) and given(valves.spring.fitted_length)
        then: (tolerance(valves.spring.fitted_length) + tolerance(valves.spring.open_length)) / valves.spring.travel
      - {then: 0}
    source: geometry
  valves.spring.tested_travel:
    title: Travel between the two forces, allowing for an open length that is only the maker's test length
    formula:
      # The wire and the coils must confirm the open force at that length, as a free length is often rough.
      # The rules for steam take the open force as that at full lift.
      - when: >-
          given(valves.spring.open_length) and given(valves.spring.free_length) and not given(valves.spring.fitted_length)
          and not (given(engine.type) and engine.type == 'steam')
          and abs(valves.spring.open_force - valves.spring.wound_rate * (valves.spring.free_length - valves.spring.open_length))
          < 0.09 * (valves.spring.open_force - valves.spring.closed_force)
        then: valves.spring.free_length - valves.spring.closed_force / valves.spring.wound_rate - valves.spring.open_length
      - {then: valves.spring.travel}
    source: [V306, V308]
  valves.spring.rate_spread:
    title: Spread of the rate that the tolerances of the two forces and their lengths give
    kind: force-per-length
    formula:
      - when: given(valves.spring.closed_force) and given(valves.spring.open_force)
        then: >-
          (tolerance(valves.spring.closed_force) + tolerance(valves.spring.open_force)
          + abs(valves.spring.open_force - valves.spring.closed_force) * valves.spring.travel_spread) / valves.spring.travel
      - {when: given(valves.spring.open_force) and tolerance(valves.spring.open_force) > 0, then: tolerance(valves.spring.open_force) / valves.spring.travel}
      - {then: 0 N/mm}
    source: geometry

rules:
  valves.spring-preload:
    title: The spring is compressed when the valve is shut
    concern: fit
    when: >-
      given(valves.spring.free_length) and given(valves.spring.fitted_length) or not given(valves.spring.closed_force)
      and (given(valves.spring.free_length) and given(valves.spring.open_length) and given(valves.lift)
      or given(valves.spring.open_force) and valves.spring.has_rate
      and (given(valves.lift) or given(valves.spring.fitted_length) and given(valves.spring.open_length)))
    value:
      - {when: given(valves.spring.free_length) and given(valves.spring.fitted_length), then: valves.spring.free_length > valves.spring.fitted_length}
      - when: given(valves.spring.free_length) and given(valves.spring.open_length)
        then: valves.spring.free_length > valves.spring.open_length + valves.lift
      - {then: valves.spring.closed_force > 0}
    limit: true
    resize: [valves.spring.free_length]
    message: >-
      The spring is loose with the valve shut, so it cannot seat it. Its free length must be more than its fitted length, and its
      open force more than its rate times the lift. Are the two lengths swapped?
    why: The force on the shut valve comes from the difference of the two lengths.
    source: geometry
    examples:
      - {instance: inlet, given: {valves.spring.free_length: 50 mm, valves.spring.fitted_length: 40 mm}, status: pass}
      - {instance: inlet, given: {valves.spring.free_length: 40 mm, valves.spring.fitted_length: 50 mm}, status: fail}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.free_length: 42.5 mm, valves.spring.open_length: 32 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.free_length: 41.5 mm, valves.spring.open_length: 32 mm}, status: fail}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.rate: 40 N/mm, valves.spring.open_force: 410 N}, status: pass}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.rate: 40 N/mm, valves.spring.open_force: 390 N}, status: fail}
      - {instance: inlet, given: {valves.spring.fitted_length: 40 mm, valves.spring.open_length: 30 mm, valves.spring.rate: 40 N/mm, valves.spring.open_force: 410 N}, status: pass}
      - {instance: inlet, given: {valves.spring.fitted_length: 40 mm, valves.spring.open_length: 30 mm, valves.spring.rate: 40 N/mm, valves.spring.open_force: 390 N}, status: fail}

  valves.spring-rate:
    title: The spring's two forces agree with its dimensions
    concern: misprint
    when: >-
      given(valves.spring.open_force) and given(valves.spring.active_coils) and
      (given(valves.spring.closed_force) or given(valves.spring.free_length) and given(valves.spring.fitted_length))
    label: Spring rate from the two forces
    value: (valves.spring.open_force - valves.spring.closed_force) / valves.spring.tested_travel
    usual:
      min: 0.9 * valves.spring.wound_rate - valves.spring.rate_spread
      max: 1.1 * valves.spring.wound_rate + valves.spring.rate_spread
    resize: [valves.spring.open_force]
    message: Check the count of active coils, or leave out the open force and it will be worked out.
    why: The stress is found from the open force, so a force that this spring cannot give makes that check worthless.
    source: [V306, V308]
    examples:
      - instance: inlet
        given:
          valves.lift: 35 mm
          valves.spring.wire_diameter: 11 mm
          valves.spring.coil_diameter: 100 mm
          valves.spring.active_coils: 15
          valves.spring.closed_force: 84.7 kgf
          valves.spring.open_force: 120 kgf
        value: 10.09 kgf/cm
        status: pass
        source: V314
      - instance: inlet
        given:
          valves.lift: 35 mm
          valves.spring.wire_diameter: 11 mm
          valves.spring.coil_diameter: 100 mm
          valves.spring.active_coils: 15
          valves.spring.closed_force: 84.7 kgf
          valves.spring.open_force: 100 kgf
        value: 4.371 kgf/cm
        status: warn
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.wire_diameter: 10 mm, valves.spring.coil_diameter: 100 mm, valves.spring.active_coils: 10, valves.spring.closed_force: 50 kgf, valves.spring.open_force: 58.9 kgf}, status: warn}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.wire_diameter: 10 mm, valves.spring.coil_diameter: 100 mm, valves.spring.active_coils: 10, valves.spring.closed_force: 50 kgf, valves.spring.open_force: 59.1 kgf}, status: pass}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.wire_diameter: 10 mm, valves.spring.coil_diameter: 100 mm, valves.spring.active_coils: 10, valves.spring.closed_force: 50 kgf, valves.spring.open_force: 60.9 kgf}, status: pass}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.wire_diameter: 10 mm, valves.spring.coil_diameter: 100 mm, valves.spring.active_coils: 10, valves.spring.closed_force: 50 kgf, valves.spring.open_force: 61.1 kgf}, status: warn}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.wire_diameter: 10 mm, valves.spring.coil_diameter: 100 mm, valves.spring.active_coils: 10, valves.spring.closed_force: 48 .. 52 kgf, valves.spring.open_force: 57 .. 63 kgf}, status: pass}
      - instance: inlet
        given:
          valves.lift: 10 mm
          valves.spring.wire_diameter: 10 mm
          valves.spring.coil_diameter: 100 mm
          valves.spring.active_coils: 10
          valves.spring.free_length: 200 mm
          valves.spring.open_length: 137 mm
          valves.spring.closed_force: 50 kgf
          valves.spring.open_force: 63 kgf
        value: 10 kgf/cm
        status: pass
        note: The spring is fitted at 150 mm, and its maker tests it 3 mm past full lift.
