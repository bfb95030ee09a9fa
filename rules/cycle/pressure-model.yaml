# The pressure where the spec has no trace. The charge is compressed, and burning adds a pressure that does the engine's work.
# Five starts of burning are tried, and the cycle is read between the two whose peaks lie either side of the engine's.
part: engine
given:
  {engine.type: diesel, engine.cycle: four-stroke, engine.speed: 2000 rpm, engine.stroke: 100 mm, rod.length: 200 mm,
   engine.compression_ratio: 16, engine.mean_pressure: 6.8 bar}

defaults:
  engine.pressure_trace:
    seldom_stated: true
    formula: >-
      at(engine.model.pressure, engine.model.angle, engine.model.nearest_closed_angle)
      if abs(engine.model.angle_from_firing) < engine.model.closed_angle else engine.model.inlet_pressure
    why: >-
      The cycle is modelled from the compression ratio, the power, the boost and the peak pressure. Give a measured trace if
      you have one.
    source: cycle-model
  engine.mechanical_efficiency:
    formula: 80 % if engine.duty == 'stationary' else 85 %
    why: The gas is taken to do this much more work than the shaft gives.
    source: convention

quantities:
  engine.power_is_stated:
    title: The spec gives the power, the torque or the mean pressure
    formula: given(engine.power) or given(engine.torque) or given(engine.mean_pressure)
    source: geometry
  engine.peak_torque_pressure:
    title: Mean pressure at the peak torque
    symbol: p_M
    formula: engine.peak_torque * engine.cycle_angle / (1 rad) / engine.working_volume
    source: mechanics
  engine.rated_pressure:
    title: Mean pressure of the stated power or torque
    symbol: p_e
    formula: engine.mean_pressure if engine.power_is_stated else engine.peak_torque_pressure
    source: mechanics
  engine.model.brake_pressure:
    title: Mean pressure at the greatest known torque
    symbol: p_e
    formula: engine.peak_torque_pressure if given(engine.peak_torque) else engine.mean_pressure
    source: mechanics
  # An engine that gives more than an unblown one can must be blown, though its spec does not say so.
  engine.model.inlet_pressure:
    title: Absolute pressure of the fresh charge
    symbol: p_1
    formula:
      - {when: given(engine.boost), then: 1 atm + engine.boost}
      - {then: "1 atm * max(1, engine.model.brake_pressure / (9 bar if engine.type == 'diesel' else 14 bar))"}
    source: convention
    examples:
      - {given: {engine.boost: 1 atm}, value: 2 atm}
      - {given: {engine.mean_pressure: 18 bar}, value: 2 atm}
  engine.model.exponent:
    title: Exponent of compression and expansion
    symbol: kappa
    formula: {by: engine.type, table: {spark: 1.3, diesel: 1.35}}
    source: cycle-model
  engine.model.closed_angle:
    title: Angle from top dead centre within which the cylinder is closed
    symbol: theta_c
    formula: 180 deg if engine.cycle == 'four-stroke' else 120 deg
    source: cycle-model
  engine.model.angle:
    title: Crank angle while the cylinder is closed
    symbol: theta
    formula: axis(-engine.model.closed_angle, engine.model.closed_angle, 2 * engine.model.closed_angle / (1 deg) + 1)
    source: geometry
  engine.model.volume:
    title: Volume above the piston over the swept volume
    symbol: v
    formula: 1 / (engine.compression_ratio - 1) + at(piston.stroke_share, engine.crank_angle, engine.model.angle)
    source: geometry
  engine.model.compression:
    title: Pressure without burning
    symbol: p_c
    formula: engine.model.inlet_pressure * (highest(engine.model.volume) / engine.model.volume)**engine.model.exponent
    source: mechanics

  engine.model.trial_start:
    title: Trial start of burning
    symbol: theta_s
    formula: axis(-20 deg, 20 deg, 5)
    source: cycle-model
  engine.model.burn_time:
    title: Share of the time of burning that has passed
    symbol: u
    formula: max(0, engine.model.angle - engine.model.trial_start) / (60 deg if engine.type == 'diesel' else 40 deg)
    source: [cycle-model, wiebe-spark]
  engine.model.burnt_share:
    title: Share of the fuel that has burnt
    symbol: x
    formula:
      by: engine.type
      table: {spark: 1 - exp(-5 * engine.model.burn_time**3), diesel: 1 - exp(-6.908 * engine.model.burn_time**2)}
    source: [cycle-model, wiebe-spark]
  # The first law for a gas with a fixed exponent: d(p v^κ) grows as v^(κ - 1) dx.
  engine.model.rise_shape:
    title: Shape of the pressure that burning adds
    symbol: f
    formula: >-
      running_integral(engine.model.volume**(engine.model.exponent - 1) * slope(engine.model.burnt_share, engine.model.angle),
      engine.model.angle) / engine.model.volume**engine.model.exponent
    source: mechanics
  engine.model.rise:
    title: Pressure that burning adds
    symbol: p_b
    formula: >-
      engine.model.brake_pressure / engine.mechanical_efficiency * engine.model.rise_shape
      / integral(engine.model.rise_shape * slope(engine.model.volume, engine.model.angle), engine.model.angle)
    source: mechanics
  engine.model.trial_peak:
    title: Peak pressure of each trial, above the atmosphere
    symbol: p_s
    formula: highest(engine.model.compression + engine.model.rise, engine.model.angle) - 1 atm
    source: geometry
  engine.model.peak_drop:
    title: Fall of the peak from one trial to the next
    symbol: Delta_p
    formula: >-
      max(1 Pa, engine.model.trial_peak
      - at(engine.model.trial_peak, engine.model.trial_start, min(20 deg, engine.model.trial_start + 10 deg)))
    source: geometry
  engine.model.burn_start:
    title: Start of burning, after top dead centre
    symbol: theta_b
    formula: >-
      min(20 deg, -20 deg + 10 deg * sum(min(1, max(0, (engine.model.trial_peak - engine.peak_pressure) / engine.model.peak_drop)),
      engine.model.trial_start))
    source: cycle-model
  engine.model.chosen_rise:
    title: Pressure that burning adds, from that start
    symbol: p_b
    formula: at(engine.model.rise, engine.model.trial_start, engine.model.burn_start)
    source: cycle-model

  # More or less charge does no net work. So it closes what is left of the gap to the peak, and leaves the power as it is.
  engine.model.charge_for_peak:
    title: Factor on the charge that meets the peak pressure
    symbol: k_z
    formula: lowest((engine.peak_pressure + 1 atm - engine.model.chosen_rise) / engine.model.compression)
    source: mechanics
  # Taylor's pressure for a stationary engine is one to design for, and may be more than any normal cycle gives.
  engine.model.charge_factor:
    title: Factor on the charge
    symbol: k_c
    formula:
      - {when: given(engine.peak_pressure), then: "max(0, engine.model.charge_for_peak)"}
      - {when: engine.duty == 'high-speed', then: "max(1, engine.model.charge_for_peak)"}
      - {then: 1}
    source: cycle-model
  engine.model.pressure:
    title: Modelled pressure while the cylinder is closed
    symbol: p
    formula: engine.model.charge_factor * engine.model.compression + engine.model.chosen_rise
    source: cycle-model
  engine.model.angle_from_firing:
    title: Crank angle before or after firing top dead centre
    symbol: theta_f
    formula: mod(engine.crank_angle + engine.cycle_angle / 2, engine.cycle_angle) - engine.cycle_angle / 2
    source: geometry
  engine.model.nearest_closed_angle:
    title: Nearest angle at which the cylinder is closed
    symbol: theta_n
    formula: max(-engine.model.closed_angle, min(engine.model.closed_angle, engine.model.angle_from_firing))
    source: geometry

rules:
  engine.model-peak:
    title: The stated peak pressure suits the compression ratio, the boost and the power
    concern: misprint
    when: >-
      given(engine.peak_pressure) and not given(engine.pressure_trace) and engine.has_compression_ratio
      and (engine.power_is_stated or given(engine.peak_torque))
    value: engine.model.charge_for_peak
    label: The charge that the stated peak pressure needs, over that which the engine draws,
    unit: "%"
    usual:
      min: 70 %
      max:
        # With little compression, a small rise of the peak takes a large share of extra charge.
        - when: engine.duty == 'stationary'
          then: max(150 %, 1 + 0.3 * highest(engine.model.trial_peak) / highest(engine.model.compression))
        - {then: 150 %}
    message: No combustion timing gives this peak. Check the peak pressure, the compression ratio, the boost and the power.
    why: >-
      The modelled cycle meets the peak all the same, so its compression and its turning moment are then doubtful. A stationary
      engine's peak is often one to design for, so we let it lie about 30 % above the highest that the model gives.
    source: cycle-model
    examples:
      - {given: {engine.peak_pressure: 70 bar}, value: 100 %, within: 5 %, status: pass}
      - {given: {engine.peak_pressure: 20 bar}, status: warn}
      - {given: {engine.peak_pressure: 20 bar, engine.compression_ratio: null, engine.bore: 100 mm, engine.clearance_volume: 52 cm3}, status: warn}
      - {given: {engine.peak_pressure: 70 bar, engine.model.charge_for_peak: 0.71}, status: pass}
      - {given: {engine.peak_pressure: 70 bar, engine.model.charge_for_peak: 0.69}, status: warn}
      - {given: {engine.peak_pressure: 70 bar, engine.model.charge_for_peak: 1.49}, status: pass}
      - {given: {engine.peak_pressure: 70 bar, engine.model.charge_for_peak: 1.51}, status: warn}
      - {given: {engine.type: spark, engine.speed: 300 rpm, engine.compression_ratio: 4.5, engine.mean_pressure: 4.5 bar, engine.peak_pressure: 25 at}, status: pass}
      - {given: {engine.type: spark, engine.speed: 300 rpm, engine.compression_ratio: 4.5, engine.mean_pressure: 4.5 bar, engine.peak_pressure: 25.4 bar}, status: pass}
      - {given: {engine.type: spark, engine.speed: 300 rpm, engine.compression_ratio: 4.5, engine.mean_pressure: 4.5 bar, engine.peak_pressure: 26.3 bar}, status: warn}
