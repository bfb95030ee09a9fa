# A catch lifts the valve and lets it go; the spring alone shuts it.
part: valves
when: (given(valves.gear) or described(valves.trip)) and valves.gear == 'trip'
given: {valves.gear: trip, valves.type: double-beat, engine.speed: 100 rpm, valves.lift: 20 mm}

defaults:
  valves.trip.drop_angle:
    formula:
      - {when: valves.gear == 'trip' and valves.trip.lands_on_seats, then: 10 deg}
    why: The quickest usual drop of a valve with seats, which asks most of the spring.
    source: C258

quantities:
  valves.trip.lands_on_seats:
    title: The tripped valve lands on seats, as the book gives no drop angle for a piston valve
    formula: not given(valves.type) or valves.type in ('single-seat', 'double-beat')
    source: C258
  valves.trip.drop_time:
    title: Time of the drop
    symbol: t
    formula: valves.trip.drop_angle / (360 deg * engine.speed)
    source: C155
  valves.trip.acceleration:
    title: Acceleration of the dropping valve
    symbol: b
    formula: 2 * valves.lift / valves.trip.drop_time**2
    source: C266
    examples:
      - {given: {valves.trip.drop_angle: 15 deg}, value: 64 m/s2}
  valves.trip.needed_force:
    title: Mean spring force that the drop needs
    symbol: P
    formula: valves.mass * valves.trip.acceleration - valves.unbalanced_weight
    source: C265
    examples:
      - {given: {valves.trip.drop_angle: 15 deg, valves.mass: 7 kg, valves.direction: upwards}, value: 38.68 kgf}
  valves.trip.least_force:
    title: Mean spring force for the stated drop, or else for the slowest usual one
    symbol: P_min
    formula:
      - {when: given(valves.trip.drop_angle), then: valves.trip.needed_force}
      - {then: valves.mass * valves.trip.acceleration * (valves.trip.drop_angle / (15 deg))**2 - valves.unbalanced_weight}
    source: [C258, C265]
    examples:
      - {given: {valves.mass: 7 kg, valves.direction: upwards}, value: 38.68 kgf}

rules:
  trip.spring-force:
    title: The spring shuts the tripped valve in time
    concern: running
    label: Mean spring force
    value: (valves.spring.closed_force + valves.spring.open_force) / 2
    usual: {min: valves.trip.needed_force + valves.spindle_thrust + valves.gland_friction}
    limit: {min: valves.trip.least_force}
    resize: [valves.spring.closed_force, valves.spring.open_force]
    why: >-
      A slow drop throttles the steam and delays the cut-off. The limit is the book's, for mass and weight alone; the
      usual figure adds the steam's thrust on the spindle and the gland's friction, which also hold the valve open.
      If no drop angle is stated, the usual figure is for the book's quickest drop, 10 degrees, and the limit is for its
      slowest, 15 degrees.
    source: [C258, C265, C266, C218]
    examples:
      - given: &drop
          valves.trip.drop_angle: 10 deg
          valves.trip.needed_force: 40 kgf
          valves.spindle_thrust: 30 kgf
          valves.spring.closed_force: 60 kgf
          valves.spring.open_force: 100 kgf
        value: 80 kgf
        status: pass
      - {given: {<<: *drop, valves.spring.open_force: 80 kgf}, value: 70 kgf, status: warn}
      - {given: {<<: *drop, valves.trip.needed_force: 90 kgf}, status: fail}
      - {given: {<<: *drop, valves.spring.open_force: 86 kgf}, status: pass}
      - {given: {<<: *drop, valves.trip.needed_force: 81.6 kgf}, status: fail}
      - {given: {<<: *drop, valves.trip.needed_force: 78.4 kgf}, status: warn}
      - {given: {<<: *drop, valves.trip.needed_force: null, valves.mass: 7 kg, valves.direction: upwards}, status: fail}
      - given: &unstated
          valves.mass: 7 kg
          valves.direction: upwards
          valves.spindle_thrust: 3 kgf
          valves.spring.closed_force: 30 kgf
          valves.spring.open_force: 49 kgf
        status: warn
        note: This spring shuts the valve in 15 degrees, but not in 10.
      - {given: {<<: *unstated, valves.spring.open_force: 46 kgf}, status: fail}
      - {given: {<<: *unstated, valves.type: piston}, status: unchecked}

  trip.drop-angle:
    title: The valve drops in the usual crank angle
    concern: custom
    when: given(valves.trip.drop_angle)
    valid: valves.trip.lands_on_seats
    value: valves.trip.drop_angle
    usual: {min: 10 deg, max: 15 deg}
    resize: [valves.trip.drop_angle]
    why: The cut-off comes this much later than the trip.
    source: C258
    examples:
      - {given: {valves.trip.drop_angle: 9.8 deg}, status: warn}
      - {given: {valves.trip.drop_angle: 10.2 deg}, status: pass}
      - {given: {valves.trip.drop_angle: 14.7 deg}, status: pass}
      - {given: {valves.trip.drop_angle: 15.3 deg}, status: warn}
      - {given: {valves.trip.drop_angle: 30 deg, valves.type: piston}, status: unchecked}

  trip.overtravel:
    title: The catch overtravels the lever by the usual amount
    concern: custom
    valid: engine.in_chrzanowskis_range
    value: valves.trip.overtravel
    usual: {about: 2 mm}
    resize: [valves.trip.overtravel]
    why: >-
      Our reason: with less it may fail to engage; with more it strikes the lever at speed.
    source: C252
    examples:
      - {given: {valves.trip.overtravel: 1.76 mm}, status: warn}
      - {given: {valves.trip.overtravel: 1.84 mm}, status: pass}
      - {given: {valves.trip.overtravel: 2.16 mm}, status: pass}
      - {given: {valves.trip.overtravel: 2.24 mm}, status: warn}

  trip.slot-length:
    title: The guard slot allows the whole travel of the eccentric
    concern: fit
    when: given(valves.trip.slot_length)
    value: valves.trip.slot_length
    usual: {min: 2 * valves.eccentric.throw}
    resize: [valves.trip.slot_length]
    why: >-
      Our reason: a shorter slot would strike the lever's tail at every turn.
    source: C260
    examples:
      - {given: {valves.eccentric.throw: 30 mm, valves.trip.slot_length: 58.8 mm}, status: warn}
      - {given: {valves.eccentric.throw: 30 mm, valves.trip.slot_length: 61.2 mm}, status: pass}

  trip.slot-margin:
    title: The guard slot allows the overtravel of the catch
    concern: fit
    when: given(valves.trip.slot_margin)
    value: valves.trip.slot_margin
    usual: {min: valves.trip.overtravel}
    resize: [valves.trip.slot_margin]
    why: >-
      Our reason: with less the slot would strike the lever's tail before the catch engages.
    source: C260
    examples:
      - {given: {valves.trip.overtravel: 2 mm, valves.trip.slot_margin: 1.96 mm}, status: warn}
      - {given: {valves.trip.overtravel: 2 mm, valves.trip.slot_margin: 2.04 mm}, status: pass}

  trip.dashpot:
    title: A tripped valve that lands on seats has a dashpot
    concern: wear
    when: valves.type in ('single-seat', 'double-beat')
    value: valves.trip.dashpot != 'absent'
    usual: true
    message: The valve drops on to its seats unchecked. Fit an adjustable air or oil dashpot.
    why: Without one the spring slams the valve.
    source: C253
    examples:
      - {given: {valves.trip.dashpot: oil}, status: pass}
      - {given: {valves.trip.dashpot: absent}, status: warn}

  trip.inlet-only:
    title: Only inlet valves are tripped
    concern: custom
    value: valves.role == 'inlet'
    usual: true
    message: This valve has a trip gear but is no inlet valve. Drive it positively.
    why: A trip serves to vary the cut-off, and exhaust valves are always driven positively.
    source: C138
    examples:
      - {instance: inlet, status: pass}
      - {instance: exhaust, status: warn}

advice:
  trip.lift:
    text: >-
      Make a double-beat valve tall enough for the trip gear's large lift. For equal lifts give the head end the larger
      eccentric.
    source: [C256, C259]
  trip.air-dashpot:
    text: Give an air dashpot a tight piston, a suction valve and an adjustable delivery valve, not one orifice.
    when: valves.trip.dashpot == 'air'
    source: [C254, C255]
  trip.oil-dashpot:
    text: >-
      Let an oil dashpot resist only near the seat, keep both its sides connected with the valve shut, and make it
      adjustable while the engine runs.
    when: valves.trip.dashpot == 'oil'
    source: C261
  trip.piston-stop:
    text: Stop a tripped piston valve on an elastic pad; it needs no dashpot.
    when: valves.type == 'piston'
    source: C264
