# Whether a vehicle can be steered by hand or needs a booster, after Stankiewicz.
part: steering
given:
  steering.vehicle: car
  steering.gear: rolling
  steering.ratio: 15
  steering.wheel_diameter: 400 mm
  steering.standstill_torque: 60 kgf*m
  steering.driving_torque: 10 kgf*m

defaults:
  steering.efficiency:
    formula: {by: steering.gear, table: {rolling: 85 %, sliding: 30 %}}
    why: Stankiewicz's figure for this kind of steering gear.
    source: M181
  steering.booster:
    formula:
      - {when: given(steering.booster_pressure), then: "'hydraulic'"}
      - {when: described(steering), then: "'manual'"}
    why: The driver steers unaided, unless the spec gives a booster or its oil pressure.
    source: convention

quantities:
  steering.leverage:
    title: Kingpin torque for each unit of force at the rim
    symbol: l
    formula: steering.efficiency * steering.reduction * steering.wheel_diameter / 2
    source: mechanics
  steering.standstill_force:
    title: Force at the rim at standstill
    symbol: P_0
    formula: steering.standstill_torque / steering.leverage
    source: mechanics
  steering.driving_force:
    title: Force at the rim while driving
    symbol: P
    formula: steering.driving_torque / steering.leverage
    source: mechanics
  steering.rate:
    title: Steering rate of the road wheels
    symbol: omega
    unit: deg/s
    formula: steering.lock_angle / steering.lock_time
    source: geometry
  steering.chart_torque:
    title: Kingpin torque above which this class of vehicle needs a booster
    symbol: M_c
    formula: steering.efficiency * (260 kgf*m if steering.vehicle == 'heavy-lorry' else 130 kgf*m)
    source: [M188, M189, M190]
  steering.manual_torque:
    title: Greatest kingpin torque that a driver can steer fast enough
    symbol: M_max
    formula:
      - {when: given(steering.lock_time), then: steering.efficiency * 0.5 KM * 1 rad / steering.rate}
      - {then: steering.chart_torque}
    source: [M187, M188, M189, M190]
    examples:
      - {value: 110.5 kgf*m}
      - {given: {steering.vehicle: heavy-lorry, steering.gear: sliding}, value: 78 kgf*m}
      - {given: {steering.lock_angle: 80 deg, steering.lock_time: 4 s}, value: 91.32 kgf*m}
  # The ratio is written both as 24:1 and as 1:24. A steering gear always slows the motion, so the two mean the same.
  steering.reduction:
    title: Steering ratio
    symbol: i_s
    formula: max(steering.ratio, 1 / steering.ratio)
    source: [M185, convention]

rules:
  steering.standstill-force:
    title: The driver can steer at standstill
    concern: running
    when: steering.booster == 'manual'
    value: steering.standstill_force
    limit: {max: 50 kgf}
    resize: [steering.ratio, steering.wheel_diameter]
    message: If the ratio cannot rise, fit a booster.
    why: A driver can put 40 to 50 kgf on the rim at most.
    source: M177
    examples:
      - {value: 23.53 kgf, status: pass}
      - {given: {steering.gear: sliding}, value: 66.67 kgf, status: fail}
      - {given: {steering.booster: hydraulic}, status: not-applicable}
      - {given: {steering.standstill_torque: 125 kgf*m}, status: pass}
      - {given: {steering.standstill_torque: 130 kgf*m}, status: fail}

  steering.driving-force:
    title: The steering is light while driving
    concern: running
    when: steering.booster == 'manual'
    value: steering.driving_force
    usual: {max: 5 kgf if steering.vehicle == 'car' else 10 kgf}
    limit: {max: 1.1 * 5 kgf if steering.vehicle == 'car' else 1.1 * 10 kgf}
    resize: [steering.ratio, steering.wheel_diameter]
    message: If the ratio cannot rise, fit a booster.
    why: >-
      Trials put the most that a driver should hold on the move at about 5 kgf in a car and 10 kgf in a lorry. These are
      rough figures, so the rule fails only 10 % above them.
    source: [M178, M179]
    examples:
      - {value: 3.922 kgf, status: pass}
      - {given: {steering.driving_torque: 20 kgf*m}, value: 7.843 kgf, status: fail}
      - {given: {steering.driving_torque: 20 kgf*m, steering.vehicle: light-lorry}, status: pass}
      - {given: {steering.driving_torque: 12.5 kgf*m}, status: pass}
      - {given: {steering.driving_torque: 13 kgf*m}, status: warn}
      - {given: {steering.driving_torque: 13.7 kgf*m}, status: warn}
      - {given: {steering.driving_torque: 14.3 kgf*m}, status: fail}
      - {given: {steering.vehicle: light-lorry, steering.driving_torque: 25 kgf*m}, status: pass}
      - {given: {steering.vehicle: light-lorry, steering.driving_torque: 26 kgf*m}, status: warn}
      - {given: {steering.vehicle: light-lorry, steering.driving_torque: 27.5 kgf*m}, status: warn}
      - {given: {steering.vehicle: light-lorry, steering.driving_torque: 28.6 kgf*m}, status: fail}

  steering.driver-power:
    title: The driver has the power to steer in time
    concern: running
    when: steering.booster == 'manual'
    value: steering.standstill_torque
    usual:
      max:
        - {when: given(steering.lock_time) and not given(steering.vehicle), then: none}
        - {then: "min(steering.manual_torque, steering.chart_torque)"}
    limit:
      max:
        - {when: given(steering.lock_time), then: steering.manual_torque}
        - {then: none}
    message: No ratio can correct this. Fit a booster, or lower the kingpin torque.
    why: >-
      A driver gives half a metric horsepower at most, less what the gear loses. With a time from lock to lock, the rule fails
      past that. It warns past the torque that Stankiewicz reads for the class of vehicle from a chart now lost, however
      slowly the design may steer.
    source: [M175, M187, M188, M189, M190]
    examples:
      - {status: pass}
      - {given: {steering.standstill_torque: 120 kgf*m}, status: warn}
      - {given: {steering.standstill_torque: 100 kgf*m, steering.lock_angle: 80 deg, steering.lock_time: 4 s}, status: fail}
      - {given: {steering.standstill_torque: 200 kgf*m, steering.vehicle: heavy-lorry}, status: pass}
      - given: {steering.vehicle: light-lorry, steering.standstill_torque: 170 kgf*m, steering.lock_angle: 80 deg, steering.lock_time: 8 s}
        status: warn
      - given: {steering.vehicle: null, steering.lock_angle: 80 deg, steering.lock_time: 4 s, steering.standstill_torque: 89.5 kgf*m}
        status: pass
      - given: {steering.vehicle: null, steering.lock_angle: 80 deg, steering.lock_time: 4 s, steering.standstill_torque: 93.1 kgf*m}
        status: fail
      - {given: {steering.standstill_torque: 108 kgf*m}, status: pass}
      - {given: {steering.standstill_torque: 113 kgf*m}, status: warn}
      - {given: {steering.lock_angle: 80 deg, steering.lock_time: 4 s, steering.standstill_torque: 89.5 kgf*m}, status: pass}
      - {given: {steering.lock_angle: 80 deg, steering.lock_time: 4 s, steering.standstill_torque: 93.1 kgf*m}, status: fail}

  steering.ratio:
    title: The steering is direct enough
    concern: running
    value: steering.reduction
    usual:
      max:
        - {when: steering.vehicle == 'car' and given(steering.lock_angle), then: "min(24, 3.5 * 360 deg / steering.lock_angle)"}
        - {when: steering.vehicle == 'car', then: 24}
        - {then: none}
    limit: {max: 1.1 * 24 if steering.vehicle == 'car' else 60}
    resize: [steering.ratio]
    why: >-
      With a higher ratio the driver cannot turn the road wheels in time. The limit is 60 for a lorry, and about 24 for
      a car, which fails only 10 % above that. A car should also need no more than 3.5 turns from lock to lock, which is
      checked if the angle between the locks is given.
    source: [M184, M185, M186]
    examples:
      - {given: {steering.lock_angle: 80 deg, steering.ratio: 15.4}, status: pass}
      - {given: {steering.lock_angle: 80 deg, steering.ratio: 16.1}, status: warn}
      - {given: {steering.ratio: 23.5}, status: pass}
      - {given: {steering.ratio: 24.5}, status: warn}
      - {given: {steering.ratio: 25.9}, status: warn}
      - {given: {steering.ratio: 26.9}, status: fail}
      - {given: {steering.vehicle: heavy-lorry, steering.lock_angle: 80 deg, steering.ratio: 58.8}, status: pass}
      - {given: {steering.vehicle: heavy-lorry, steering.lock_angle: 80 deg, steering.ratio: 61.2}, status: fail}
      - {given: {steering.ratio: "1:30"}, value: 30, status: fail}

  steering.rate:
    title: The road wheels can be turned fast enough
    concern: running
    when: given(steering.lock_time)
    value: steering.rate
    usual: {min: 0.9 * 20 deg/s if steering.vehicle == 'car' else 10 deg/s}
    resize: [steering.lock_time]
    why: A light vehicle should steer at about 20 degrees a second, and a lorry at 10 to 15. Faster is no fault.
    source: [M182, M183]
    examples:
      - {given: {steering.lock_angle: 80 deg, steering.lock_time: 4 s}, value: 20 deg/s, status: pass, source: M182}
      - {given: {steering.lock_angle: 80 deg, steering.lock_time: 8 s, steering.vehicle: heavy-lorry}, status: pass, source: M183}
      - {given: {steering.lock_angle: 80 deg, steering.lock_time: 4.54 s}, status: warn}
      - {given: {steering.lock_angle: 80 deg, steering.lock_time: 4.36 s}, status: pass}
      - {given: {steering.lock_angle: 80 deg, steering.vehicle: heavy-lorry, steering.lock_time: 8.16 s}, status: warn}
      - {given: {steering.lock_angle: 80 deg, steering.vehicle: heavy-lorry, steering.lock_time: 7.84 s}, status: pass}

  steering.booster-pressure:
    title: The hydraulic booster works at a usual pressure
    concern: custom
    when: steering.booster == 'hydraulic'
    value: steering.booster_pressure
    usual: {max: 70 kgf/cm2}
    resize: [steering.booster_pressure]
    message: The figure is for the boosters of 1954. If yours is made for more, follow its maker.
    why: The highest pressure of the boosters that Stankiewicz surveys.
    source: M195
    examples:
      - {status: not-applicable}
      - {given: {steering.booster_pressure: 68.6 at}, status: pass}
      - {given: {steering.booster_pressure: 71.4 at}, status: warn}

advice:
  steering.lower-the-torque:
    text: Use good kingpin bearings, and bring the tyre's contact near the point where the kingpin's axis meets the road.
    source: M180
  steering.any-booster:
    text: Drive the booster from a source that the vehicle has, keep its free play small, and leave the vehicle steerable by hand if it fails.
    when: steering.booster != 'manual'
    source: [M191, M192, M193]
  steering.air-booster:
    text: Use a double-acting cylinder, with follow-up valves that stop it when the steering wheel stops.
    when: steering.booster in ('pneumatic', 'vacuum')
    source: M194
  steering.hydraulic-booster:
    text: >-
      Give the piston a bypass that opens when pressure is lost. Preload the valve's centring springs, and set its neutral to
      balance the smaller area on the rod's side.
    when: steering.booster == 'hydraulic'
    source: [M196, M197, M198]
