# A lever that an eccentric rocks on a pad, so that its leverage falls as the valve rises.
part: valves
when: given(valves.gear) or described(valves.rolling_lever)
given: {valves.gear: rolling-lever, valves.lift: 15 mm}

defaults:
  valves.rolling_lever.pin.load:
    seldom_stated: true
    formula: >-
      valves.spring.open_force + (valves.gland_friction if given(valves.gland_friction) else 0 N)
      + (max(valves.rolling_lever.steam_load, valves.mass * valves.rocker.ratio * valves.motion.greatest_acceleration)
      if valves.rolling_lever.has_known_inertia else valves.rolling_lever.steam_load)
    why: >-
      The pin in the spindle lifts the valve against its spring, a stated gland friction and the unbalanced steam. Where the
      valve's mass and motion are stated, its inertia counts instead of the steam if that is more. The steam is the live
      steam, unless the spec gives the pressure against which the valve opens. A fixed pivot may carry more.
    source: [C004, mechanics]

quantities:
  valves.rolling_lever.steam_load:
    title: Steam load against which the lever opens the valve
    symbol: P_u
    formula:
      - {when: given(valves.rocker.design_pressure), then: valves.unbalanced_area * valves.rocker.design_pressure}
      - when: given(valves.cam.design_pressure) and valves.role == 'exhaust'
        then: valves.unbalanced_area * (valves.cam.design_pressure + engine.vacuum)
      - {then: valves.unbalanced_load}
    source: [C004, mechanics]
    examples:
      - {given: {valves.unbalanced_area: 20 cm2, engine.steam_pressure: 12 at}, value: 240 kgf}
      - {given: {valves.unbalanced_area: 20 cm2, valves.rocker.design_pressure: 3 at}, value: 60 kgf}
      - {instance: exhaust, given: {valves.unbalanced_area: 20 cm2, valves.cam.design_pressure: 2 at, engine.vacuum: 0.9 at}, value: 58 kgf}
  valves.rolling_lever.has_known_inertia:
    title: The valve's mass and its motion are stated
    formula: >-
      (given(valves.mass) or given(valves.spindle_mass))
      and (given(valves.motion.opening.lifts) or given(valves.motion.opening.accelerations))
    source: mechanics
  valves.rolling_lever.pin.pressure:
    title: Pressure on the rolling lever's pin
    symbol: k
    formula: valves.rolling_lever.pin.load / (valves.rolling_lever.pin.diameter * valves.rolling_lever.pin.bearing_length)
    source: C201

rules:
  rolling-lever.pin-pressure:
    title: The pins of the rolling lever are not overloaded
    concern: wear
    when: valves.gear == 'rolling-lever'
    value: valves.rolling_lever.pin.pressure
    limit: {max: 80 kgf/cm2}
    resize: [valves.rolling_lever.pin.bearing_length, valves.rolling_lever.pin.diameter]
    why: >-
      Our reason: the pins only rock, and wear in them upsets the lever's setting.
    source: C201
    examples:
      - given:
          valves.spring.open_force: 60 kgf
          valves.unbalanced_load: 270 kgf
          valves.rolling_lever.pin.diameter: 20 mm
          valves.rolling_lever.pin.bearing_length: 30 mm
        value: 55 kgf/cm2
        status: pass
      - given:
          valves.spring.open_force: 60 kgf
          valves.unbalanced_load: 100 kgf
          valves.gland_friction: 10 kgf
          valves.rolling_lever.pin.diameter: 14 mm
          valves.rolling_lever.pin.bearing_length: 15 mm
        value: 80.95 kgf/cm2
        status: fail
      - given:
          engine.speed: 150 rpm
          valves.spring.open_force: 60 kgf
          valves.unbalanced_load: 20 kgf
          valves.mass: 20 kg
          valves.motion.opening.angle: 60 deg
          valves.motion.opening.accelerations: [60 m/s2, 60 m/s2, -60 m/s2, -60 m/s2]
          valves.rolling_lever.pin.diameter: 14 mm
          valves.rolling_lever.pin.bearing_length: 15 mm
        value: 86.84 kgf/cm2
        status: fail
        note: The inertia is 1200 N, which is more than the steam's load.
      - given:
          valves.rolling_lever.pin.load: 600 kgf
          valves.rolling_lever.pin.diameter: 20 mm
          valves.rolling_lever.pin.bearing_length: 30 mm
        value: 100 kgf/cm2
        status: fail
      - given: {valves.rolling_lever.pin.diameter: 20 mm, valves.rolling_lever.pin.bearing_length: 30 mm, valves.rolling_lever.pin.load: 470 kgf}
        status: pass
      - given: {valves.rolling_lever.pin.diameter: 20 mm, valves.rolling_lever.pin.bearing_length: 30 mm, valves.rolling_lever.pin.load: 490 kgf}
        status: fail

  rolling-lever.pad-height:
    title: The pad's heel stands at the usual height
    concern: custom
    when: valves.gear == 'rolling-lever' and not given(valves.rolling_lever.pad_radius)
    value: valves.rolling_lever.pad_height
    usual: {min: 0.33 * valves.lift, max: 0.66 * valves.lift}
    resize: [valves.rolling_lever.pad_height]
    why: The pin then moves nearly along the spindle's axis.
    source: C180
    examples:
      - {given: {valves.rolling_lever.pad_height: 4.85 mm}, status: warn}
      - {given: {valves.rolling_lever.pad_height: 5.05 mm}, status: pass}
      - {given: {valves.rolling_lever.pad_height: 9.7 mm}, status: pass}
      - {given: {valves.rolling_lever.pad_height: 10.1 mm}, status: warn}

  rolling-lever.gap:
    title: The gap at the pad's heel is as usual
    concern: custom
    when: valves.gear == 'rolling-lever'
    valid: engine.in_chrzanowskis_range
    value: valves.rolling_lever.gap
    usual: {min: 2 mm, max: 10 mm}
    resize: [valves.rolling_lever.gap]
    why: A small gap, for a slow engine, seats the valve harder; a large one, for a fast engine, throttles more.
    source: C181
    examples:
      - {given: {valves.rolling_lever.gap: 1.96 mm}, status: warn}
      - {given: {valves.rolling_lever.gap: 2.04 mm}, status: pass}
      - {given: {valves.rolling_lever.gap: 9.8 mm}, status: pass}
      - {given: {valves.rolling_lever.gap: 10.2 mm}, status: warn}

  rolling-lever.pure-rolling:
    title: A curved lever rolls in its pad without sliding
    concern: wear
    when: given(valves.rolling_lever.pad_radius)
    value: valves.rolling_lever.pad_radius
    usual: {min: 0.98 * 2 * valves.rolling_lever.radius, max: 1.02 * 2 * valves.rolling_lever.radius}
    resize: [valves.rolling_lever.pad_radius]
    why: >-
      Only inside a circle of twice its radius does a point of the lever move in a straight line, as the spindle must.
      The 2 % each way is ours, and allows for the drawing's tolerances.
    source: [C178, convention]
    examples:
      - {given: {valves.rolling_lever.radius: 200 mm, valves.rolling_lever.pad_radius: 390 mm}, status: warn}
      - {given: {valves.rolling_lever.radius: 200 mm, valves.rolling_lever.pad_radius: 394 mm}, status: pass}
      - {given: {valves.rolling_lever.radius: 200 mm, valves.rolling_lever.pad_radius: 406 mm}, status: pass}
      - {given: {valves.rolling_lever.radius: 200 mm, valves.rolling_lever.pad_radius: 410 mm}, status: warn}

  rolling-lever.eccentric-travel:
    title: The eccentric travels about the valve's lift beyond its lap
    concern: custom
    when: valves.gear == 'rolling-lever'
    label: Travel of the eccentric beyond its lap
    value: valves.eccentric.throw - valves.eccentric.lap
    usual: {about: valves.lift}
    resize: [valves.eccentric.throw]
    why: This gives the lever the usual proportions.
    source: [C189, C196]
    examples:
      - {given: {valves.eccentric.throw: 40 mm, valves.eccentric.lap: 25 mm}, value: 15 mm, status: pass}
      - {given: {valves.eccentric.throw: 35 mm, valves.eccentric.lap: 25 mm}, value: 10 mm, status: warn}
      - {given: {valves.eccentric.lap: 25 mm, valves.eccentric.throw: 38.2 mm}, status: warn}
      - {given: {valves.eccentric.lap: 25 mm, valves.eccentric.throw: 38.8 mm}, status: pass}
      - {given: {valves.eccentric.lap: 25 mm, valves.eccentric.throw: 41.2 mm}, status: pass}
      - {given: {valves.eccentric.lap: 25 mm, valves.eccentric.throw: 41.8 mm}, status: warn}

advice:
  rolling-lever.layout:
    text: >-
      Set the eccentric rod square to the lever at mid-travel, with enough advance for the exhaust. Aim the face of a
      straight lever through the spindle's pin. For large masses use two levers on fixed pivots, and leave room in the
      bonnet for the spring.
    when: valves.gear == 'rolling-lever'
    source: [C173, C175, C176, C179, C185]
  rolling-lever.setting:
    text: Set the lever to touch its pad next to the spindle at lift-off and at seating, and check that often.
    when: valves.gear == 'rolling-lever'
    source: [C174, C182]
  rolling-lever.ends:
    text: >-
      With equal eccentrics the head-end inlet and the crank-end exhaust lift less; give them larger ones if they
      throttle. The exhaust has the smaller lap, and so the smaller eccentric.
    when: valves.gear == 'rolling-lever'
    source: [C195, C199]
  rolling-lever.wear:
    text: Make the levers as wide as you can, of case-hardened alloy steel, and oil them well.
    when: valves.gear == 'rolling-lever'
    source: [C200, C202]
