# The pressure in the cylinder over one cycle, and the checks of a measured trace.
part: engine
given:
  engine.type: diesel
  engine.cycle: four-stroke
  engine.stroke: 100 mm
  rod.length: 200 mm
  engine.pressure_trace:
    [[-360 deg, 1 bar], [-270 deg, 1 bar], [-180 deg, 1 bar], [-90 deg, 2 bar], [-10 deg, 30 bar], [0 deg, 40 bar],
     [10 deg, 61.01325 bar], [20 deg, 50 bar], [90 deg, 8 bar], [180 deg, 2 bar], [270 deg, 1 bar], [360 deg, 1 bar]]

defaults:
  engine.peak_pressure:
    when: given(engine.pressure_trace)
    formula: engine.trace.peak
    exact: true
    source: geometry
    examples:
      - {given: {}, value: 60 bar}

quantities:
  engine.trace.peak:
    title: Peak of the trace, above the atmosphere
    symbol: p_z
    formula: highest(stated(engine.pressure_trace)) - 1 atm
    source: geometry
  engine.trace.span:
    title: Crank angle that the trace covers
    symbol: Theta_t
    formula: last(keys(stated(engine.pressure_trace))) - first(keys(stated(engine.pressure_trace)))
    source: geometry
  engine.trace.step:
    title: Step to each row of the trace from the row before
    symbol: Delta
    formula: keys(stated(engine.pressure_trace)) - previous(keys(stated(engine.pressure_trace)), first(keys(stated(engine.pressure_trace))))
    source: geometry
  engine.trace.longest_step:
    title: Longest step between two rows of the trace
    symbol: Delta_t
    formula: highest(engine.trace.step)
    source: geometry
  engine.trace.step_end:
    title: Angle after firing at which each step ends
    symbol: theta_e
    formula: mod(keys(stated(engine.pressure_trace)) - engine.trace.firing_centre, engine.cycle_angle)
    source: geometry
  engine.trace.step_reach:
    title: Angle by which each step reaches into the compression or the expansion
    symbol: theta_r
    formula: engine.model.closed_angle - min(engine.trace.step_end - engine.trace.step, engine.cycle_angle - engine.trace.step_end)
    source: geometry
  # While a valve or a port is open the pressure changes little, so a long step there does not spoil the loads.
  engine.trace.has_wide_gap:
    title: A step of more than 90° reaches into the compression or the expansion
    formula: engine.trace.longest_step > 90 deg and highest(min(engine.trace.step - 90 deg, engine.trace.step_reach)) > 0.001 deg
    source: trace-screening
  engine.trace.is_complete:
    title: The trace covers one cycle
    formula: >-
      engine.trace.span >= engine.cycle_angle - 30 deg and engine.trace.span <= engine.cycle_angle + 10 deg
      and not engine.trace.has_wide_gap
    source: trace-screening
  engine.trace.highest_at:
    title: Angle of the trace at which its pressure is highest
    symbol: theta_t
    formula: where_highest(interpolate(stated(engine.pressure_trace), engine.crank_angle, engine.cycle_angle), engine.crank_angle)
    source: geometry
  # Many programs count from the start of the inlet stroke, so that the cylinder fires at 360°.
  engine.trace.firing_centre:
    title: Angle of the trace at firing top dead centre
    symbol: theta_0
    formula: 360 deg * round(engine.trace.highest_at / (360 deg))
    source: geometry
  engine.trace.peak_angle:
    title: Angle of the trace's peak after top dead centre
    symbol: theta_z
    formula: engine.trace.highest_at - engine.trace.firing_centre
    source: geometry
  engine.trace.is_usable:
    title: The pressure trace covers one cycle and is in phase
    formula: >-
      not given(engine.pressure_trace)
      or engine.trace.is_complete and engine.trace.peak_angle >= -15 deg and engine.trace.peak_angle <= 60 deg
    source: trace-screening
  engine.trace.least_efficiency:
    title: Lowest mechanical efficiency that is believable
    symbol: eta_0
    kind: fraction
    formula: min(60 %, 0.9 * engine.mechanical_efficiency) if given(engine.mechanical_efficiency) else 60 %
    source: trace-screening

  engine.cylinder_pressure:
    title: Pressure in the cylinder, absolute
    symbol: p
    formula:
      - {when: not given(engine.pressure_trace), then: "interpolate(engine.pressure_trace, engine.crank_angle, engine.cycle_angle)"}
      - when: engine.trace.is_usable
        then: interpolate(engine.pressure_trace, engine.crank_angle + engine.trace.firing_centre, engine.cycle_angle)
    source: geometry
  engine.cycle_peak:
    title: Highest pressure of the cycle, above the atmosphere
    shown: true
    symbol: p_max
    formula: highest(engine.cylinder_pressure) - 1 atm
    source: geometry
  engine.indicated_pressure:
    title: Net indicated mean pressure
    symbol: p_i
    formula: integral(engine.cylinder_pressure * piston.speed_factor, engine.crank_angle) / (2 rad)
    source: mechanics

rules:
  engine.trace-length:
    title: The pressure trace covers one cycle
    concern: misprint
    when: given(engine.pressure_trace)
    value: engine.trace.span
    limit: {min: engine.cycle_angle - 30 deg, max: engine.cycle_angle + 10 deg}
    message: >-
      The trace is incomplete, or holds more than one cycle. A four-stroke needs 720° with its inlet and exhaust strokes, and
      a two-stroke 360°.
    why: >-
      The loads repeat with the cycle, so a part that is missing would have to be guessed. No loads are worked out from such a
      trace. The failure is one of the file, and not of the engine.
    source: trace-screening
    examples:
      - {given: {engine.pressure_trace: [[0 deg, 40 bar], [695 deg, 9 bar]]}, status: pass}
      - {given: {engine.pressure_trace: [[0 deg, 40 bar], [685 deg, 9 bar]]}, status: fail}
      - {given: {engine.pressure_trace: [[0 deg, 40 bar], [725 deg, 9 bar]]}, status: pass}
      - {given: {engine.pressure_trace: [[0 deg, 40 bar], [735 deg, 9 bar]]}, status: fail}
      - {given: {engine.cycle: two-stroke}, value: 720 deg, status: fail}

  engine.trace-gaps:
    title: The pressure trace has no gaps
    concern: misprint
    when: given(engine.pressure_trace)
    label: Longest step between two rows of the trace
    # The step from the last row round to the first counts too.
    value: max(engine.trace.longest_step, engine.cycle_angle - engine.trace.span) if engine.trace.is_complete else engine.trace.longest_step
    usual: {max: 20 deg}
    limit: {max: 90 deg if engine.trace.has_wide_gap else none}
    message: The trace is incomplete or coarse there. Add the rows that are missing.
    why: >-
      The pressure is read in a straight line between rows, which can cut off the peak. A gap of more than 90° in the compression
      or the expansion fails, because no loads are then worked out. The failure is one of the file, and not of the engine.
    source: trace-screening
    examples:
      - {given: {engine.pressure_trace: [[0 deg, 40 bar], [20 deg, 9 bar]]}, status: pass}
      - {given: {engine.pressure_trace: [[0 deg, 40 bar], [20.5 deg, 9 bar]]}, status: warn}
      - {given: {}, value: 90 deg, status: warn}
      - {given: {engine.trace.has_wide_gap: true}, value: 90 deg, status: warn}
      - {given: {engine.pressure_trace: [[0 deg, 40 bar], [92 deg, 9 bar]]}, status: fail}
      - given: {engine.pressure_trace: [[-360 deg, 1 bar], [-180 deg, 1 bar], [-90 deg, 2 bar], [0 deg, 40 bar], [90 deg, 8 bar], [180 deg, 2 bar], [360 deg, 1 bar]]}
        value: 180 deg
        status: warn
      - {given: {engine.trace.longest_step: 1 deg, engine.trace.span: 692 deg}, value: 28 deg, status: warn}

  engine.trace-phase:
    title: The pressure trace peaks soon after top dead centre
    concern: misprint
    when: given(engine.pressure_trace)
    valid: engine.trace.is_complete
    value: engine.trace.peak_angle
    usual: {min: -2 deg, max: 30 deg}
    limit: {min: -15 deg, max: 60 deg}
    message: The trace is out of phase, or the charge burns very early or late. The angle must be 0° or 360° at firing top dead centre.
    why: >-
      An error of a few degrees changes the work and the turning moment greatly. Beyond the limits no loads are worked out. The
      failure is one of the file, and not of the engine.
    source: trace-screening
    examples:
      - {given: {}, value: 10 deg, status: pass}
      - {given: {engine.trace.highest_at: 372 deg}, value: 12 deg, status: pass}
      - {given: {engine.trace.highest_at: 718 deg}, status: pass}
      - {given: {engine.trace.highest_at: 717.95 deg}, status: warn}
      - {given: {engine.trace.highest_at: 30 deg}, status: pass}
      - {given: {engine.trace.highest_at: 31 deg}, status: warn}
      - {given: {engine.trace.highest_at: 705 deg}, status: warn}
      - {given: {engine.trace.highest_at: 704.5 deg}, status: fail}
      - {given: {engine.trace.highest_at: 60 deg}, status: warn}
      - {given: {engine.trace.highest_at: 61 deg}, status: fail}

  engine.trace-level:
    title: The pressure trace is not several times too high or too low where its compression begins
    concern: misprint
    when: given(engine.pressure_trace)
    valid: engine.trace.is_usable
    value: at(engine.cylinder_pressure, engine.crank_angle, -150 deg)
    label: The absolute pressure of the trace, 30° after bottom dead centre,
    usual:
      min: 0.4 * (1 bar + engine.boost) if given(engine.boost) else 0.4 bar
      max: 2 * (1 bar + engine.boost) if given(engine.boost) else 8 bar
    message: Check the unit in the header and engine.boost, and that the pressures are absolute and were taken at full load.
    why: >-
      A trace in another unit, or one that is counted from the atmosphere, gives wrong loads. The bounds are wide, so a blown
      engine's trace that is counted from the atmosphere can pass. Without engine.boost, they allow for any usual boost.
    source: trace-screening
    examples:
      - {given: {}, value: 1.333 bar, status: pass}
      - {given: {engine.cylinder_pressure: 0.41 bar}, status: pass}
      - {given: {engine.cylinder_pressure: 0.39 bar}, status: warn}
      - {given: {engine.cylinder_pressure: 7.9 bar}, status: pass}
      - {given: {engine.cylinder_pressure: 8.1 bar}, status: warn}
      - {given: {engine.boost: 2 bar, engine.cylinder_pressure: 1.18 bar}, status: warn}
      - {given: {engine.boost: 2 bar, engine.cylinder_pressure: 1.22 bar}, status: pass}
      - {given: {engine.boost: 0 bar, engine.cylinder_pressure: 1.96 bar}, status: pass}
      - {given: {engine.boost: 0 bar, engine.cylinder_pressure: 2.04 bar}, status: warn}

  engine.trace-peak:
    title: The pressure trace agrees with the stated peak pressure
    concern: misprint
    when: given(engine.pressure_trace) and given(engine.peak_pressure)
    value: engine.trace.peak
    usual: {min: 0.95 * engine.peak_pressure, max: 1.05 * engine.peak_pressure}
    message: The loads over the cycle follow the trace, and the other rules follow engine.peak_pressure. Leave that out, or correct it.
    why: Two different peaks would give two sets of loads.
    source: trace-screening
    examples:
      - {given: {engine.peak_pressure: 63 bar}, status: pass}
      - {given: {engine.peak_pressure: 64 bar}, status: warn}
      - {given: {engine.peak_pressure: 58 bar}, status: pass}
      - {given: {engine.peak_pressure: 57 bar}, status: warn}

  engine.trace-power:
    title: The work of the pressure trace agrees with the stated power
    concern: misprint
    when: given(engine.pressure_trace) and (engine.power_is_stated or given(engine.peak_torque))
    valid: engine.trace.is_usable
    value: engine.indicated_pressure
    usual:
      min:
        - when: given(engine.mechanical_efficiency) and engine.power_is_stated
          then: engine.rated_pressure * max(1, 0.9 / engine.mechanical_efficiency)
        - {then: engine.rated_pressure}
      max: max(engine.rated_pressure, engine.model.brake_pressure) / engine.trace.least_efficiency
    message: >-
      The gas must do the work of the shaft and of friction, and friction seldom takes 40 % of it. Check the power, the phase of
      the trace, and that it was taken at full load. State or correct engine.mechanical_efficiency if you know it.
    why: >-
      A trace that is out of phase, or from part load, gives a wrong turning moment. We allow 10 % less work than a stated
      mechanical efficiency asks for. The upper bound is wide, because the trace may have been taken at the peak torque.
    source: [mechanics, trace-screening]
    examples:
      - {given: {engine.mean_pressure: 6 bar, engine.indicated_pressure: 6.1 bar}, status: pass}
      - {given: {engine.mean_pressure: 6 bar, engine.indicated_pressure: 5.9 bar}, status: warn}
      - {given: {engine.mean_pressure: 6 bar, engine.indicated_pressure: 9.9 bar}, status: pass}
      - {given: {engine.mean_pressure: 6 bar, engine.indicated_pressure: 10.1 bar}, status: warn}
      - {given: {engine.mean_pressure: 6 bar, engine.mechanical_efficiency: 55 %, engine.indicated_pressure: 12 bar}, status: pass}
      - {given: {engine.mean_pressure: 6 bar, engine.mechanical_efficiency: 55 %, engine.indicated_pressure: 12.3 bar}, status: warn}
      - {given: {engine.mean_pressure: 6 bar, engine.mechanical_efficiency: 75 %, engine.indicated_pressure: 7.3 bar}, status: pass}
      - {given: {engine.mean_pressure: 6 bar, engine.mechanical_efficiency: 75 %, engine.indicated_pressure: 7.1 bar}, status: warn}
      - {given: {engine.mean_pressure: 6 bar, engine.model.brake_pressure: 8 bar, engine.indicated_pressure: 10.1 bar}, status: pass}
