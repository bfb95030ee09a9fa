defaults:
  engine.duty:
    formula: "'stationary' if engine.speed <= 1000 rpm else 'high-speed'"
    why: An engine is taken as stationary up to 1000 rpm, and as high-speed above.
    source: convention
  engine.cycle:
    formula:
      - {when: "engine.type in ('spark', 'diesel')", then: "'four-stroke'"}
    why: The usual cycle.
    source: convention
  engine.arrangement:
    formula:
      - {when: not given(engine.bank_angle), then: "'in-line'"}
      - when: engine.bank_angle < 180 deg or given(crankshaft.throw_angles) and 2 * count(stated(crankshaft.throw_angles)) == engine.cylinders
        then: "'v'"
      - {then: "'flat'"}
    why: >-
      The cylinders are taken to stand in one line, unless the spec gives an angle between two banks. Banks that are 180° apart are
      taken to have a throw for each cylinder, unless the throw angles show otherwise.
    source: convention
  engine.use:
    formula: "'standard'"
    ordinary: true
    why: The engine is taken to be built as a factory builds it.
    source: convention
  engine.boost:
    formula: 0 bar
    ordinary: true
    why: The engine is taken to be unblown.
    source: convention
  engine.speed:
    formula:
      - {when: given(engine.power_speed), then: stated(engine.power_speed)}
    why: The speed of full power is taken as the highest. Most engines can run faster, so state the highest speed if you know it.
    source: convention
  engine.power_speed:
    seldom_stated: true
    formula: engine.speed
    exact: true
    source: convention
  engine.stroke:
    formula:
      - {when: given(crankshaft.throw), then: 2 * stated(crankshaft.throw)}
    exact: true
    source: geometry
  crankshaft.throw:
    seldom_stated: true
    formula: engine.crank_radius
    exact: true
    source: geometry
  engine.displacement:
    formula: engine.swept_volume * engine.cylinders
    exact: true
    source: geometry
  engine.power:
    formula:
      - {when: given(engine.torque), then: 2 * pi * engine.power_speed * stated(engine.torque)}
      - {then: stated(engine.mean_pressure) * engine.working_volume * engine.power_cycle_rate}
    exact: true
    source: mechanics
  engine.mean_pressure:
    formula: engine.power / (engine.working_volume * engine.power_cycle_rate)
    exact: true
    source: mechanics

quantities:
  engine.is_not_radial:
    title: The engine is not a radial, whose cylinders all load one crankpin
    formula: not (given(engine.arrangement) and engine.arrangement == 'radial')
    source: geometry
  engine.piston_area:
    title: Piston area
    symbol: F
    formula: pi * engine.bore**2 / 4
    source: geometry
  engine.crank_radius:
    title: Crank radius
    symbol: r
    formula: engine.stroke / 2
    source: geometry
  engine.swept_volume:
    title: Swept volume of one cylinder
    symbol: V_s
    formula: engine.piston_area * engine.stroke
    source: geometry
  engine.working_volume:
    title: Swept volume of all cylinders
    symbol: V_h
    formula:
      - when: given(engine.displacement) and not (given(engine.bore) and given(engine.stroke) and given(engine.cylinders))
        then: stated(engine.displacement)
      - {then: engine.swept_volume * engine.cylinders}
    source: geometry
  engine.mean_piston_speed:
    title: Mean piston speed
    symbol: c_m
    formula: 2 * engine.stroke * engine.speed
    source: geometry
  engine.angular_speed:
    title: Angular speed of the crank
    symbol: omega
    unit: 1/s
    formula: 2 * pi * engine.speed
    source: geometry
  engine.cycle_rate:
    title: Working cycles of one cylinder in unit time
    symbol: n_c
    kind: frequency
    formula:
      - {when: engine.type == 'compressor', then: engine.speed}
      - {when: "engine.type in ('spark', 'diesel')", then: engine.speed / 2 if engine.cycle == 'four-stroke' else engine.speed}
    source: geometry
  engine.power_cycle_rate:
    title: Working cycles of one cylinder in unit time, at full power
    symbol: n_cN
    kind: frequency
    formula:
      - {when: given(engine.power_speed), then: engine.cycle_rate * engine.power_speed / engine.speed}
      - {then: engine.cycle_rate}
    source: geometry
  engine.gas_force:
    title: Peak gas force
    symbol: P_z
    formula: engine.peak_pressure * engine.piston_area
    source: T009
  rod.crank_ratio:
    title: Crank radius over rod length
    symbol: lambda
    # With a shorter rod the crank cannot turn. rod.clears-crank fails it, and nothing else is worked out from it.
    formula:
      - {when: rod.length > engine.crank_radius, then: engine.crank_radius / rod.length}
    source: geometry
