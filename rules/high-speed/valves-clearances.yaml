# The room that builders leave between valve and piston, and in the spring. Contact itself is judged in core.
part: valves
given: {engine.type: spark, engine.use: street, engine.bore: 4 in, engine.stroke: 3.5 in, valves.lift: 0.5 in}

quantities:
  # The figures are for V8 car engines. We scale them below the bore and the lift of those.
  valves.least_piston_clearance:
    title: Least room that builders leave between valve and piston
    symbol: c_min
    formula:
      - {when: engine.use == 'standard', then: piston.running_head_clearance}
      - then: >-
          ((0.100 in if valves.role == 'exhaust' else 0.080 in) + (0.030 in if rod.is_aluminium else 0 in))
          * min(1, engine.bore / (4 in))
    source: [rhs-valve-clearance, engine-build]
  valves.spring.least_spare_travel:
    title: Least travel that builders leave in the spring
    symbol: s_min
    formula: min(0.060 in, valves.lift / 8)
    source: hughes-springs

rules:
  valves.piston-clearance-for-use:
    title: The valve has room above the piston at speed
    concern: fit
    when: >-
      engine.type == 'spark' and (engine.use != 'standard' or given(valves.piston_clearance))
      and valves.piston_clearance + tolerance(valves.piston_clearance) >= piston.least_head_clearance
    valid: engine.is_of_known_size
    value: valves.piston_clearance
    usual: {min: valves.least_piston_clearance}
    resize: [valves.piston_clearance]
    aim: {min: 1.15 * valves.least_piston_clearance}
    shows: [engine.use]
    gives_way_to: valves.piston_clearance
    message: Deepen the pocket in the piston, or change the cam's timing.
    why: >-
      The rod stretches, the timing chain wears and the valve floats, and the piston chases the exhaust valve shut.
      The builders' figures are for a bore of about 4 in, and we scale them down for a smaller one.
      Our reason: a standard engine needs at least the room that builders leave between piston and head.
    source: [rhs-valve-clearance, engine-build]
    examples:
      - {instance: inlet, given: {valves.piston_clearance: 0.0784 in}, status: warn}
      - {instance: inlet, given: {valves.piston_clearance: 0.0816 in}, status: pass}
      - {instance: inlet, given: {valves.piston_clearance: 0.3 .. 4 mm}, status: warn}
      - {instance: exhaust, given: {valves.piston_clearance: 0.098 in}, status: warn}
      - {instance: exhaust, given: {valves.piston_clearance: 0.102 in}, status: pass}
      - {instance: exhaust, given: {rod.material: aluminium-7075, valves.piston_clearance: 0.1274 in}, status: warn}
      - {instance: exhaust, given: {rod.material: aluminium-7075, valves.piston_clearance: 0.1326 in}, status: pass}
      - {instance: inlet, given: {engine.bore: 3 in, valves.piston_clearance: 0.0588 in}, status: warn}
      - {instance: inlet, given: {engine.bore: 3 in, valves.piston_clearance: 0.0612 in}, status: pass}
      - {instance: inlet, given: {engine.use: standard, valves.piston_clearance: 0.0343 in}, status: warn}
      - {instance: inlet, given: {engine.use: standard, valves.piston_clearance: 0.0357 in}, status: pass}

  valves.spring-spare-travel:
    title: The spring has travel to spare at full lift
    concern: fit
    when: >-
      described(valves.spring) and (given(valves.spring.solid_length) or engine.use != 'standard')
      and valves.spring.spare_travel
      + (tolerance(valves.spring.fitted_length) if given(valves.spring.fitted_length) else 0 mm)
      + (tolerance(valves.spring.open_length) if given(valves.spring.open_length) else 0 mm)
      + (tolerance(valves.spring.solid_length) if given(valves.spring.solid_length) else 0 mm) + tolerance(valves.lift) >= 0.05 * valves.lift
    valid: engine.is_of_known_size
    value: valves.spring.spare_travel
    usual: {min: valves.spring.least_spare_travel}
    resize: [valves.spring.fitted_length]
    aim: {min: 1.2 * valves.spring.least_spare_travel}
    gives_way_to: valves.spring.spare_travel
    message: This is a builders' figure. Increase the fitted length, or choose one with a shorter solid length.
    why: >-
      At speed the coils surge and the valve overshoots its cam, so a spring that is free on the bench can still close
      solid. The builders leave 0.060 in. For a lift under 0.48 in we scale that down to an eighth of the lift.
      A standard engine is held to this figure only if the spec states the spring's solid length.
    source: hughes-springs
    examples:
      - {instance: inlet, given: {valves.spring.fitted_length: 1.7 in, valves.spring.solid_length: 1.139 in}, value: 0.061 in, status: pass}
      - {instance: inlet, given: {valves.spring.fitted_length: 1.7 in, valves.spring.solid_length: 1.141 in}, status: warn}
      - {instance: inlet, given: {valves.lift: 8 mm, valves.spring.fitted_length: 34 mm, valves.spring.solid_length: 24.98 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: 8 mm, valves.spring.fitted_length: 34 mm, valves.spring.solid_length: 25.02 mm}, status: warn}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.fitted_length: 34.3 .. 37 mm, valves.spring.solid_length: 24 mm}, status: warn}
