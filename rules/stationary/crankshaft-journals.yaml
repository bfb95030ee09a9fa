# Pressure and heating of the crankpin and the main journal.
part: crankshaft
given: {engine.type: spark, engine.cycle: four-stroke, engine.bore: 200 mm, engine.speed: 250 rpm, engine.peak_pressure: 25 at}

defaults:
  engine.mean_load_pressure:
    formula:
      - when: >-
          engine.cycle == 'four-stroke' and engine.charge_ratio == 1
          and not (given(engine.arrangement) and engine.arrangement == 'radial')
        then: >-
          (4.25 kgf/cm2 if engine.type == 'spark' else 5.25 kgf/cm2)
          + (max(0 at, engine.mean_pressure - engine.customary_work_pressure) / 4 if engine.load_is_known else 0 at)
    why: >-
      Taylor's mean of the gas and inertia loads over the four strokes, raised if the stated power needs a stronger firing
      stroke than his. He gives none for a two-stroke, a radial or a blown engine.
    source: [T254, T255, T256]
    examples:
      - {given: {engine.mean_pressure: 5 at}, value: 4.25 at}
      - {given: {engine.mean_pressure: 9.8 at}, value: 5.25 at}

quantities:
  crankshaft.throw_is_shared:
    title: Two rods work on each throw, as in a V engine
    formula: (given(engine.arrangement) or given(engine.bank_angle)) and engine.arrangement == 'v'
    source: geometry
  crankshaft.pin.has_modern_shell:
    title: The big-end shell is of a metal that came after Taylor's figures
    formula: >-
      given(crankshaft.pin.shell)
      and is_a(crankshaft.pin.shell, 'lead-bronze', 'trimetal', 'aluminium', 'polymer-coated', 'sputter')
    source: convention
  crankshaft.journal.has_modern_shell:
    title: The main shell is of a metal that came after Taylor's figures
    formula: >-
      given(crankshaft.journal.shell)
      and is_a(crankshaft.journal.shell, 'lead-bronze', 'trimetal', 'aluminium', 'polymer-coated', 'sputter')
    source: convention
  crankshaft.runs_fast:
    title: The engine runs at more than 300 rpm, which Taylor calls fast
    formula: engine.speed > 300 rpm
    source: F151
  engine.extra_idle_pressure:
    title: Mean inertia pressure of the stated sliding masses, beyond Taylor's for the suction and exhaust strokes
    kind: pressure
    # The mean of a cosine over a stroke is 2 / pi of its peak.
    formula:
      - when: rod.motion_is_stated
        then: >-
          max(0 at, 2 / pi * (rod.sliding_mass if rod.masses_are_stated else piston.mass)
          * engine.angular_speed**2 * engine.crank_radius / engine.piston_area
          - (3.25 at + 3.2 at if engine.type == 'spark' else 3.44 at + 3.47 at) / 2)
      - {then: 0 at}
    source: [T254, T255, T256, mechanics]
  crankshaft.pin.counted_share:
    title: Share of the crankpin's mean load that its heating index counts
    formula:
      - when: not given(engine.mean_load_pressure) and engine.extra_idle_pressure > 0 at
        then: engine.mean_load_pressure / (engine.mean_load_pressure + engine.extra_idle_pressure / 2)
      - {then: 1}
    source: [T254, mechanics]
  crankshaft.journal.counted_share:
    title: Share of the main bearing's mean load that its heating index counts
    formula:
      - when: crankshaft.pin.counted_share < 1
        then: >-
          crankshaft.journal.mean_load
          / ((crankshaft.journal.mean_load - flywheel.main_reaction) / crankshaft.pin.counted_share + flywheel.main_reaction)
      - {then: 1}
    source: [T254, T270, mechanics]
  engine.mean_load:
    title: Cycle-mean force of the piston
    symbol: P_m
    formula: engine.mean_load_pressure * engine.piston_area
    source: [T257, T258]
  crankshaft.pin.covered_length:
    title: Length of the crankpin that the big end covers
    formula: min(crankshaft.pin.length, rod.big_end_width) if given(rod.big_end_width) else crankshaft.pin.length
    source: geometry
  crankshaft.pin.carrying_length:
    title: Length of the big-end shell, less its oil groove
    formula:
      - {when: not given(crankshaft.pin.groove_width), then: crankshaft.pin.covered_length}
      - when: crankshaft.pin.groove_width < crankshaft.pin.covered_length
        then: crankshaft.pin.covered_length - crankshaft.pin.groove_width
    source: geometry
  crankshaft.journal.carrying_length:
    title: Length of the main shell, less its oil groove
    formula:
      - {when: not given(crankshaft.journal.groove_width), then: crankshaft.journal.length}
      - {when: crankshaft.journal.groove_width < crankshaft.journal.length, then: crankshaft.journal.length - crankshaft.journal.groove_width}
    source: geometry
  crankshaft.pin.pressure:
    title: Peak pressure on the crankpin
    symbol: k_max
    formula: engine.gas_force / (crankshaft.pin.diameter * crankshaft.pin.carrying_length)
    source: [T253, T267]
  crankshaft.pin.pressure_is_settled:
    title: The engine is not a radial, or the shell is overloaded even by one cylinder
    formula: not (given(engine.arrangement) and engine.arrangement == 'radial') or crankshaft.pin.pressure > 100 kgf/cm2
    source: [T253, mechanics]
  crankshaft.pin.heating:
    title: Heating index of the crankpin
    symbol: kv
    kind: heating-index
    formula: pi * engine.mean_load * engine.speed / crankshaft.pin.carrying_length
    source: [T259, T261]
  crankshaft.journal.load_share:
    title: Share of a throw's mean force that the flywheel-side bearing takes
    symbol: s_m
    formula:
      # With two flywheels, the bearing nearer the crank is the worse one.
      - when: given(crankshaft.pin.position) and crankshaft.span_throws == 1
        then: max(crankshaft.timing_share if crankshaft.support == 'two-flywheels' else 0.5, 1 - crankshaft.timing_share)
      - {then: 0.5 * crankshaft.span_throws}
    source: [T270, T166]
  crankshaft.journal.mean_load:
    title: Mean load on the flywheel-side bearing
    symbol: R_m
    formula:
      # Where there are several cylinders, the guess that they stand in line is listed as assumed.
      - when: crankshaft.throw_is_shared or given(engine.cylinders) and engine.cylinders > 1 and engine.arrangement == 'v'
        then: 2 * crankshaft.journal.load_share * engine.mean_load + flywheel.main_reaction
      - {then: crankshaft.journal.load_share * engine.mean_load + flywheel.main_reaction}
    source: [T269, T270, T271]
  crankshaft.journal.heating:
    title: Heating index of the flywheel-side journal
    symbol: kv
    kind: heating-index
    formula: pi * crankshaft.journal.mean_load * engine.speed / crankshaft.journal.carrying_length
    source: [T259, T270, T271]

rules:
  crankshaft.pin-pressure:
    title: The big end keeps its oil film
    concern: wear
    when: crankshaft.pin.runs_plain
    valid: crankshaft.pin.pressure_is_settled
    value: crankshaft.pin.pressure
    usual: {max: 100 kgf/cm2}
    limit:
      max:
        - {when: given(crankshaft.pin.load_capacity), then: stated(crankshaft.pin.load_capacity)}
        - {when: crankshaft.pin.has_modern_shell, then: "property(crankshaft.pin.shell, 'load_capacity')"}
        - {then: 130 kgf/cm2}
    resize: [crankshaft.pin.length, crankshaft.pin.diameter, rod.big_end_width]
    why: >-
      More would break the oil film under the firing load. Taylor gives 100 kgf/cm2 in one place, and 100 to 130 in
      another. A modern shell, or one with a stated load capacity, only warns above his figure, and fails above its
      capacity.
    source: [T253, T267, clevite-bearings]
    examples:
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.pin.length: 80 mm}, value: 98.17 kgf/cm2, status: pass, source: T268}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.pin.length: 80 mm, crankshaft.pin.groove_width: 8 mm}, value: 109.1 kgf/cm2, status: warn}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.pin.length: 70 mm}, value: 112.2 kgf/cm2, status: warn}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.pin.length: 55 mm}, value: 142.8 kgf/cm2, status: fail}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.pin.length: 80 mm, rod.big_end_width: 55 mm}, value: 142.8 kgf/cm2, status: fail}
      - {given: {crankshaft.pin.pressure: 99 kgf/cm2}, status: pass}
      - {given: {crankshaft.pin.pressure: 99 kgf/cm2, engine.arrangement: radial}, status: unchecked}
      - {given: {crankshaft.pin.pressure: 101 kgf/cm2, engine.arrangement: radial}, status: warn}
      - {given: {crankshaft.pin.pressure: 101 kgf/cm2}, status: warn}
      - {given: {crankshaft.pin.pressure: 129 kgf/cm2}, status: warn}
      - {given: {crankshaft.pin.pressure: 131 kgf/cm2}, status: fail}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.pressure: 11900 psi}, status: warn}
      - {given: {crankshaft.pin.shell: trimetal, crankshaft.pin.pressure: 12100 psi}, status: fail}
      - {given: {crankshaft.pin.load_capacity: 20 MPa, crankshaft.pin.pressure: 19.8 MPa}, status: warn}
      - {given: {crankshaft.pin.load_capacity: 20 MPa, crankshaft.pin.pressure: 20.2 MPa}, status: fail}
      - {given: {crankshaft.pin.bearing: rolling}, status: not-applicable}

  crankshaft.pin-heating:
    title: The big end runs cool
    concern: wear
    when: crankshaft.pin.runs_plain
    value: crankshaft.pin.heating
    usual:
      max:
        by: crankshaft.pin.shell
        table:
          brass: crankshaft.pin.counted_share * 25 kgf/cm2*m/s
          bronze: crankshaft.pin.counted_share * 28 kgf/cm2*m/s
          white-metal: crankshaft.pin.counted_share * 30 kgf/cm2*m/s
    limit:
      max:
        - {when: crankshaft.runs_fast, then: none}
        - then:
            by: crankshaft.pin.shell
            table: {brass: 25 kgf/cm2*m/s, bronze: 28 kgf/cm2*m/s, lead-bronze: none, white-metal: 35 kgf/cm2*m/s}
    resize: [crankshaft.pin.length, rod.big_end_width]
    why: >-
      Friction heat goes with mean pressure times rubbing speed. A larger diameter raises one as it lowers the other, so only
      length helps. Taylor's figures suppose excellent finish and oiling. He says that fast engines go well beyond them, so
      above 300 rpm they only warn. He has none for lead bronze, which only warns too. In a V engine each rod is taken to
      have its own shell. Our addition only warns: the usual figure is lowered if the stated masses load the suction and
      exhaust strokes more than his do.
    source: [T264, T265, T266, F151]
    examples:
      - given: {crankshaft.pin.shell: bronze, crankshaft.pin.length: 65 mm}
        value: 26.89 kgf/cm2*m/s
        status: pass
        source: T262
        note: The short cut rounds its constant down, and gives 28.
      - given: {engine.type: diesel, crankshaft.pin.shell: white-metal, crankshaft.pin.length: 65 mm}
        value: 33.22 kgf/cm2*m/s
        status: warn
        source: T263
        note: The short cut rounds its constant down, and gives 34.2.
      - given: {crankshaft.pin.shell: bronze, crankshaft.pin.length: 65 mm, crankshaft.pin.groove_width: 5 mm}
        value: 29.13 kgf/cm2*m/s
        status: fail
      - given:
          {engine.stroke: 300 mm, engine.speed: 600 rpm, piston.mass: 25 kg, rod.mass: 28 kg, crankshaft.pin.shell: white-metal,
           crankshaft.pin.length: 142 mm}
        value: 29.54 kgf/cm2*m/s
        status: warn
        note: These masses give 4.2 at on the suction and exhaust strokes, where Taylor has 3.2. That makes 32.93.
      - {given: {engine.cycle: two-stroke, crankshaft.pin.shell: bronze, crankshaft.pin.length: 65 mm}, status: unchecked}
      - {given: {crankshaft.pin.shell: brass, crankshaft.pin.heating: 24.8 kgf/cm2*m/s}, status: pass}
      - {given: {crankshaft.pin.shell: brass, crankshaft.pin.heating: 25.2 kgf/cm2*m/s}, status: fail}
      - {given: {crankshaft.pin.shell: bronze, crankshaft.pin.heating: 27.7 kgf/cm2*m/s}, status: pass}
      - {given: {crankshaft.pin.shell: bronze, crankshaft.pin.heating: 28.3 kgf/cm2*m/s}, status: fail}
      - {given: {crankshaft.pin.shell: white-metal, crankshaft.pin.heating: 29.7 kgf/cm2*m/s}, status: pass}
      - {given: {crankshaft.pin.shell: white-metal, crankshaft.pin.heating: 30.3 kgf/cm2*m/s}, status: warn}
      - {given: {crankshaft.pin.shell: white-metal, crankshaft.pin.heating: 34.6 kgf/cm2*m/s}, status: warn}
      - {given: {crankshaft.pin.shell: white-metal, crankshaft.pin.heating: 35.4 kgf/cm2*m/s}, status: fail}
      - {given: {crankshaft.pin.shell: lead-bronze, crankshaft.pin.heating: 27.7 kgf/cm2*m/s}, status: pass}
      - {given: {crankshaft.pin.shell: lead-bronze, crankshaft.pin.heating: 28.3 kgf/cm2*m/s}, status: warn}
      - {given: {engine.speed: 300 rpm, crankshaft.pin.shell: brass, crankshaft.pin.heating: 25.2 kgf/cm2*m/s}, status: fail}
      - {given: {engine.speed: 303 rpm, crankshaft.pin.shell: brass, crankshaft.pin.heating: 25.2 kgf/cm2*m/s}, status: warn}
      - {given: {engine.speed: 303 rpm, crankshaft.pin.shell: bronze, crankshaft.pin.heating: 28.3 kgf/cm2*m/s}, status: warn}
      - {given: {engine.boost: 1 atm, crankshaft.pin.shell: white-metal, crankshaft.pin.length: 100 mm}, status: unchecked}
      - {given: {engine.arrangement: radial, crankshaft.pin.shell: bronze, crankshaft.pin.length: 65 mm}, status: unchecked}

  crankshaft.journal-heating:
    title: The flywheel-side main bearing runs cool
    concern: wear
    when: crankshaft.journal.runs_plain
    valid: crankshaft.lies_between_bearings
    value: crankshaft.journal.heating
    usual:
      max:
        - {when: crankshaft.journal.counted_share < 1, then: crankshaft.journal.counted_share * 15 kgf/cm2*m/s}
        - {when: crankshaft.journal.has_modern_shell or crankshaft.runs_fast, then: 15 kgf/cm2*m/s}
        - {then: none}
    limit:
      max:
        - {when: crankshaft.journal.has_modern_shell or crankshaft.runs_fast, then: none}
        - {then: 15 kgf/cm2*m/s}
    resize: [crankshaft.journal.length]
    why: >-
      This bearing carries the flywheel as well as its share of the piston's force. The two are taken to act together, to
      cover a belt's pull. In a V engine we count both pistons of a throw in the same way. The figure is for the shells and
      speeds of 1923, so it only warns for a modern shell or above 300 rpm. Taylor does not check a bearing between two
      cranks, which takes a share from each. Our addition only warns: the usual figure is lowered if the stated masses load
      the suction and exhaust strokes more than his do.
    source: [T270, T271, F151]
    examples:
      - given: {crankshaft.support: one-flywheel, crankshaft.span: 400 mm, flywheel.offset: 220 mm, flywheel.mass: 900 kg, crankshaft.journal.length: 160 mm}
        value: 16.87 kgf/cm2*m/s
        status: fail
      - given: {crankshaft.support: two-flywheels, flywheel.mass: 450 kg, crankshaft.journal.length: 160 mm}
        value: 9.143 kgf/cm2*m/s
        status: pass
      - given: {crankshaft.support: two-flywheels, flywheel.mass: 450 kg, crankshaft.journal.length: 100 mm, crankshaft.journal.groove_width: 10 mm}
        value: 16.25 kgf/cm2*m/s
        status: fail
      - given: {crankshaft.support: outer-bearing, crankshaft.outer_span: 600 mm, flywheel.offset: 220 mm, flywheel.mass: 900 kg, crankshaft.journal.length: 160 mm}
        value: 10.12 kgf/cm2*m/s
        status: pass
      - given: {engine.arrangement: v, crankshaft.support: two-flywheels, flywheel.mass: 450 kg, crankshaft.journal.length: 150 mm}
        value: 15.58 kgf/cm2*m/s
        status: fail
        note: The load is 1335 kgf from the pistons and 450 kgf from the wheel.
      - given:
          {crankshaft.support: two-flywheels, crankshaft.span: 400 mm, crankshaft.pin.position: 260 mm, flywheel.mass: 450 kg,
           crankshaft.journal.length: 110 mm}
        value: 15.68 kgf/cm2*m/s
        status: fail
        note: The crank lies nearer this bearing, which takes 868 kgf of the piston's 1335 kgf.
      - given:
          {crankshaft.support: two-flywheels, crankshaft.span: 400 mm, crankshaft.pin.position: 140 mm, flywheel.mass: 450 kg,
           crankshaft.journal.length: 110 mm}
        value: 15.68 kgf/cm2*m/s
        status: fail
        note: The same engine, measured from its other end.
      - given: &heavy-piston
          {engine.stroke: 300 mm, engine.speed: 300 rpm, piston.mass: 150 kg, crankshaft.support: two-flywheels, flywheel.mass: 450 kg,
           crankshaft.journal.length: 127 mm}
        status: warn
        note: The piston adds 0.68 at to the mean, so the load is 1225 kgf and not 1118 kgf.
      - {given: {<<: *heavy-piston, crankshaft.journal.length: 130 mm}, status: pass}
      - {given: {engine.speed: 303 rpm, crankshaft.journal.heating: 15.2 kgf/cm2*m/s}, status: warn}
      - {given: {crankshaft.journal.heating: 14.8 kgf/cm2*m/s}, status: pass}
      - {given: {crankshaft.journal.heating: 15.2 kgf/cm2*m/s}, status: fail}
      - {given: {crankshaft.journal.shell: trimetal, crankshaft.journal.heating: 14.8 kgf/cm2*m/s}, status: pass}
      - {given: {crankshaft.journal.shell: trimetal, crankshaft.journal.heating: 15.2 kgf/cm2*m/s}, status: warn}
      - {given: {crankshaft.journal.bearing: rolling}, status: not-applicable}
