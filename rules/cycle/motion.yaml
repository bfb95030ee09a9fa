# The axes of the cycle, and the motion of the slider crank along them. Crank angle runs from firing top dead centre.
part: engine
given: {engine.type: spark, engine.cycle: four-stroke, engine.speed: 3000 rpm}

defaults:
  engine.lowest_speed:
    formula:
      - {when: flywheel.drives_generator, then: engine.power_speed}
      - when: engine.duty == 'stationary'
        then: min(engine.power_speed, engine.peak_torque_speed) if given(engine.peak_torque_speed) else engine.power_speed
      - {when: given(engine.peak_torque_speed), then: "min(engine.usual_lowest_speed, engine.peak_torque_speed)"}
      - {then: engine.usual_lowest_speed}
    why: >-
      An engine that drives a generator is taken to pull only at its speed of full power. So is a stationary engine, unless the spec
      gives a speed of peak torque. Any other is taken to pull from a quarter of its highest speed, but not below its idling speed.
    source: convention
    examples:
      - {given: {}, value: 750 rpm}
      - {given: {engine.speed: 500 rpm}, value: 500 rpm}
      - {given: {flywheel.driven_machine: alternator}, value: 3000 rpm}
      - {given: {flywheel.driven_machine: alternator, engine.speed: 3150 rpm, engine.power_speed: 3000 rpm}, value: 3000 rpm}
      - {given: {engine.speed: 500 rpm, engine.power_speed: 400 rpm}, value: 400 rpm}
      - {given: {engine.speed: 500 rpm, engine.peak_torque_speed: 350 rpm}, value: 350 rpm}
      - {given: {engine.idle_speed: 900 rpm}, value: 900 rpm}
      - {given: {engine.power_speed: 2800 rpm, engine.idle_speed: 3000 rpm}, value: 750 rpm}
      - {given: {engine.peak_torque_speed: 700 rpm}, value: 700 rpm}

quantities:
  flywheel.drives_generator:
    title: The engine drives a generator, and so runs at one speed
    formula: given(flywheel.driven_machine) and flywheel.driven_machine in ('ac-generator', 'dc-generator')
    source: convention
  engine.usual_lowest_speed:
    title: A quarter of the highest speed, or the idling speed if that is higher
    symbol: n_q
    kind: shaft-speed
    formula:
      # A diesel's "high idle" lies above its speed of full power, and says nothing of the lowest speed.
      - {when: given(engine.idle_speed) and engine.idle_speed < engine.power_speed, then: "max(engine.speed / 4, engine.idle_speed)"}
      - {then: engine.speed / 4}
    source: convention
  engine.cycle_angle:
    title: Crank angle of one cycle
    symbol: Theta
    formula: 720 deg if engine.cycle == 'four-stroke' else 360 deg
    source: geometry
  engine.crank_angle:
    title: Crank angle
    symbol: theta
    formula: periodic_axis(engine.cycle_angle, 720)
    source: geometry
  # Each load is a fixed part and a part that grows with the square of the speed, so it is worst at one end of the range.
  engine.running_speed:
    title: Speed
    symbol: n
    kind: shaft-speed
    formula: axis(min(engine.lowest_speed, engine.speed), engine.speed, 2)
    source: mechanics
  engine.running_angular_speed:
    title: Angular speed of the crank
    symbol: omega
    unit: 1/s
    formula: 2 * pi * engine.running_speed
    source: geometry
  rod.angle:
    title: Angle of the rod to the cylinder axis
    symbol: beta
    formula: asin(rod.crank_ratio * sin(engine.crank_angle))
    source: geometry
  piston.stroke_share:
    title: Travel of the piston, as a share of the stroke
    symbol: s
    formula: (1 - cos(engine.crank_angle) + (1 - cos(rod.angle)) / rod.crank_ratio) / 2
    source: geometry
  piston.speed_factor:
    title: Speed of the piston over that of the crankpin
    symbol: f_v
    formula: sin(engine.crank_angle + rod.angle) / cos(rod.angle)
    source: geometry
  piston.acceleration_factor:
    title: Acceleration of the piston over that of the crankpin
    symbol: f_a
    formula: >-
      cos(engine.crank_angle + rod.angle) / cos(rod.angle)
      + rod.crank_ratio * cos(engine.crank_angle)**2 / cos(rod.angle)**3
    source: mechanics
  engine.displaced_volume:
    title: Volume swept from top dead centre
    shown: true
    symbol: V
    formula: engine.swept_volume * piston.stroke_share
    source: geometry

rules:
  engine.speed-range:
    title: The lowest speed at full load is not above the highest speed
    concern: misprint
    when: given(engine.lowest_speed)
    value: engine.lowest_speed
    # A range is judged at its lower end, so its width is added to reach the top.
    limit: {max: engine.speed + tolerance(engine.speed)}
    message: Check engine.lowest_speed and engine.speed.
    why: The loads are worked out over the speeds between the two.
    source: geometry
    examples:
      - {given: {engine.lowest_speed: 3000 rpm}, status: pass}
      - {given: {engine.lowest_speed: 3100 rpm}, status: fail}
      - {given: {engine.speed: 2000 to 6500 rpm, engine.lowest_speed: 2500 rpm}, status: pass}
      - {given: {engine.speed: 2000 to 6500 rpm, engine.lowest_speed: 6600 rpm}, status: fail}
