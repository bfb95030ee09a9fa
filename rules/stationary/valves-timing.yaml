# When the valves of a four-stroke engine open and close.
# For a spark engine the book gives some events as one figure, but calls the whole period approximate.
# That period's 10 % is shared between its two ends.
part: valves
when: engine.cycle == 'four-stroke'
given: {engine.type: spark, engine.cycle: four-stroke, engine.speed: 180 rpm}

quantities:
  engine.breathes_unaided:
    title: The engine has no boost, like those whose timing Taylor gives
    formula: not given(engine.boost) or engine.boost == 0
    source: [V336, V337]
  engine.takes_a_starting_lobe:
    title: The engine is not a full diesel, to which Taylor gives no starting lobe
    formula: engine.type == 'spark' or given(injector.type) and injector.type in ('ball', 'semi-diesel')
    source: V333
  valves.open_angle:
    title: Crank angle for which the valve is open
    symbol: phi
    kind: angle
    formula:
      - {when: given(valves.duration) and not (given(valves.opens) and given(valves.closes)), then: stated(valves.duration)}
      - {then: "360 deg - mod(valves.opens - valves.closes, 360 deg)"}
    source: geometry
    examples:
      - {instance: inlet, given: {valves.opens: 10 deg BTDC, valves.closes: 10 deg ABDC}, value: 200 deg, source: V336}
      - {instance: exhaust, given: {valves.opens: 45 deg BBDC, valves.closes: 5 deg ATDC}, value: 230 deg, source: V336}
      - {instance: gas, given: {valves.opens: 5 deg ATDC, valves.closes: 10 deg ABDC}, value: 185 deg, source: V336}
      - {instance: inlet, given: {valves.opens: 710 deg, valves.closes: 190 deg}, value: 200 deg}
      - {instance: inlet, given: {valves.opens: 10 deg BTDC, valves.closes: 550 deg}, value: 200 deg}
  valves.open_time:
    title: Time for which the valve is open
    symbol: t_o
    formula: valves.open_angle / (360 deg * engine.speed)
    source: geometry
  # An event may be counted from either top dead centre of the cycle: 5 deg BTDC is also 355 deg or 715 deg.
  valves.opens_from_top:
    title: Opening
    kind: crank-angle
    formula: valves.opens - 360 deg * floor((valves.opens + 90 deg) / (360 deg))
    source: geometry
  valves.closes_from_top:
    title: Closing
    kind: crank-angle
    formula: valves.closes - 360 deg * floor((valves.closes + 90 deg) / (360 deg))
    source: geometry
  valves.timing_latitude:
    title: Latitude at each end of the open period
    symbol: Delta_phi
    formula:
      by: valves.role
      table: {inlet: 5 % * 200 deg, gas: 5 % * 185 deg}
    source: V336
  valves.usual_exhaust_lead:
    title: Usual lead of the exhaust at this speed
    symbol: phi_e
    formula:
      - {when: engine.speed > 250 rpm, then: 50 deg}
      - {when: engine.speed >= 200 rpm, then: 48 deg}
    source: V327

rules:
  valves.inlet-opens:
    title: The inlet opens at or a little before top dead centre
    concern: running
    when: valves.role == 'inlet' and not valves.automatic
    valid: engine.breathes_unaided
    value: valves.opens_from_top
    usual:
      min: {by: engine.type, table: {spark: -10 deg - valves.timing_latitude, diesel: -20 deg}}
      max: {by: engine.type, table: {spark: 0 deg, diesel: -10 deg}}
    resize: [valves.opens]
    why: >-
      While both valves are open, fresh air sweeps the chamber and cools the exhaust valve. For a spark engine Taylor
      gives one figure, 10° before the dead centre, and the latitude of 10° each way is ours. A diesel's opens 10° to 20° before it.
    source: [V322, V329, V337]
    examples:
      - {instance: inlet, given: {valves.opens: 10 deg BTDC}, value: -10 deg, status: pass}
      - {instance: inlet, given: {valves.opens: 20 deg BTDC}, status: pass}
      - {instance: inlet, given: {valves.opens: 20.2 deg BTDC}, status: warn}
      - {instance: inlet, given: {valves.opens: 0 deg ATDC}, status: pass}
      - {instance: inlet, given: {valves.opens: 1 deg ATDC}, status: warn}
      - {instance: inlet, given: {engine.type: diesel, valves.opens: 20 deg BTDC}, status: pass}
      - {instance: inlet, given: {engine.type: diesel, valves.opens: 20.2 deg BTDC}, status: warn}
      - {instance: inlet, given: {engine.type: diesel, valves.opens: 10 deg BTDC}, status: pass}
      - {instance: inlet, given: {engine.type: diesel, valves.opens: 9.8 deg BTDC}, status: warn}
      - {instance: inlet, given: {engine.type: diesel, engine.boost: 1.5 bar, valves.opens: 60 deg BTDC}, status: unchecked}

  valves.inlet-closes:
    title: The inlet closes at or a little after bottom dead centre
    concern: running
    when: (valves.role == 'inlet' or valves.role == 'gas' and engine.type == 'spark') and not valves.automatic
    valid: engine.breathes_unaided
    label: Closing
    # 15 deg ABDC may also be written as 165 deg BTDC.
    value: mod(valves.closes, 360 deg)
    kind: crank-angle
    usual:
      min: {by: engine.type, table: {spark: 190 deg - valves.timing_latitude, diesel: 190 deg}}
      max:
        - {when: engine.type == 'diesel', then: 210 deg}
        - {when: given(engine.speed) and engine.speed > 1000 rpm, then: 180 deg + 55 deg}
        - {then: 190 deg + valves.timing_latitude}
    resize: [valves.closes]
    why: >-
      The charge keeps flowing in after the dead centre, and does so for longer in a faster engine. For a spark engine
      Taylor gives one figure, 10° after the dead centre, and the latitude round it is ours. For a fast one he gives up to
      55°, which we accept above 1000 rpm.
    source: [V324, V325, V337]
    examples:
      - {instance: inlet, given: {valves.closes: 10 deg ABDC}, value: 190 deg, status: pass}
      - {instance: gas, given: {valves.closes: 35 deg ABDC}, value: 215 deg, status: warn}
      - {instance: inlet, given: {valves.closes: 0 deg ABDC}, status: pass}
      - {instance: inlet, given: {valves.closes: 1 deg BBDC}, status: warn}
      - {instance: inlet, given: {valves.closes: 20 deg ABDC}, status: pass}
      - {instance: inlet, given: {valves.closes: 21 deg ABDC}, status: warn}
      - {instance: inlet, given: {engine.speed: 1500 rpm, valves.closes: 55 deg ABDC}, status: pass}
      - {instance: inlet, given: {engine.speed: 1500 rpm, valves.closes: 56 deg ABDC}, status: warn}
      - {instance: inlet, given: {engine.type: diesel, valves.closes: 10 deg ABDC}, status: pass}
      - {instance: inlet, given: {engine.type: diesel, valves.closes: 9 deg ABDC}, status: warn}
      - {instance: inlet, given: {engine.type: diesel, valves.closes: 30 deg ABDC}, status: pass}
      - {instance: inlet, given: {engine.type: diesel, valves.closes: 31 deg ABDC}, status: warn}
      - {instance: inlet, given: {valves.closes: 165 deg BTDC}, status: pass}

  valves.exhaust-opens:
    title: The exhaust opens well before bottom dead centre
    concern: running
    when: valves.role == 'exhaust'
    valid: engine.breathes_unaided
    value: valves.opens_from_top
    usual:
      min:
        - {when: engine.type == 'spark' and engine.speed > 250 rpm, then: 180 deg - 1.1 * valves.usual_exhaust_lead}
        - {then: 130 deg}
      max:
        - {when: engine.type == 'diesel', then: 140 deg}
        - {then: 135 deg}
    resize: [valves.opens]
    why: >-
      Taylor opens it 45° to 50° early in a spark engine, the more so at higher speed, and 40° to 50° early in a
      diesel. For a spark engine above 250 rpm he gives the one figure of 50°, so there we accept up to 55°. Our reason:
      the pressure must fall before the piston turns back, but opening sooner wastes the end of the expansion.
    source: [V326, V327, V337]
    examples:
      - {instance: exhaust, given: {valves.opens: 45 deg BBDC}, value: 135 deg, status: pass}
      - {instance: exhaust, given: {valves.opens: 50 deg BBDC}, status: pass}
      - {instance: exhaust, given: {valves.opens: 51 deg BBDC}, status: warn}
      - {instance: exhaust, given: {valves.opens: 45 deg BBDC}, status: pass}
      - {instance: exhaust, given: {valves.opens: 44 deg BBDC}, status: warn}
      - {instance: exhaust, given: {engine.speed: 220 rpm, valves.opens: 44 deg BBDC}, status: warn}
      - {instance: exhaust, given: {engine.speed: 220 rpm, valves.opens: 51 deg BBDC}, status: warn}
      - {instance: exhaust, given: {engine.speed: 300 rpm, valves.opens: 55 deg BBDC}, status: pass}
      - {instance: exhaust, given: {engine.speed: 300 rpm, valves.opens: 56 deg BBDC}, status: warn}
      - {instance: exhaust, given: {engine.speed: 300 rpm, valves.opens: 45 deg BBDC}, status: pass}
      - {instance: exhaust, given: {engine.speed: 300 rpm, valves.opens: 44 deg BBDC}, status: warn}
      - {instance: exhaust, given: {engine.type: diesel, valves.opens: 40 deg BBDC}, status: pass}
      - {instance: exhaust, given: {engine.type: diesel, valves.opens: 39 deg BBDC}, status: warn}
      - {instance: exhaust, given: {valves.opens: 493 deg}, value: 47 deg BBDC, status: pass}

  valves.exhaust-closes:
    title: The exhaust closes at or just after top dead centre
    concern: running
    when: valves.role == 'exhaust'
    valid: engine.breathes_unaided
    value: valves.closes_from_top
    usual:
      min: {by: engine.type, table: {spark: 0 deg, diesel: 5 deg}}
      max: {by: engine.type, table: {spark: 5 deg, diesel: 15 deg}}
    resize: [valves.closes]
    why: >-
      The burnt gas is still moving out at the dead centre. Our reason for the upper figure: later than this it is
      drawn back.
    source: [V328, V337]
    examples:
      - {instance: exhaust, given: {valves.closes: 0 deg ATDC}, status: pass}
      - {instance: exhaust, given: {valves.closes: 1 deg BTDC}, status: warn}
      - {instance: exhaust, given: {valves.closes: 5 deg ATDC}, status: pass}
      - {instance: exhaust, given: {valves.closes: 5.2 deg ATDC}, status: warn}
      - {instance: exhaust, given: {engine.type: diesel, valves.closes: 5 deg ATDC}, status: pass}
      - {instance: exhaust, given: {engine.type: diesel, valves.closes: 4.8 deg ATDC}, status: warn}
      - {instance: exhaust, given: {engine.type: diesel, valves.closes: 15 deg ATDC}, status: pass}
      - {instance: exhaust, given: {engine.type: diesel, valves.closes: 15.2 deg ATDC}, status: warn}
      - {instance: exhaust, given: {valves.closes: 363 deg}, status: pass}

  valves.gas-opens:
    title: The gas valve opens once the exhaust has shut
    concern: running
    when: valves.role == 'gas' and engine.type == 'spark' and not valves.automatic
    value: valves.opens_from_top
    usual:
      max:
        - {when: engine.breathes_unaided, then: 5 deg + valves.timing_latitude}
        - then: max(5 deg, greatest(valves.closes_from_top, valves.has_a_role and valves.role == 'exhaust')) + valves.timing_latitude
    limit:
      min: greatest(valves.closes_from_top, valves.has_a_role and valves.role == 'exhaust')
    resize: [valves.opens]
    why: >-
      Taylor says that the exhaust must in any case shut first, and usually admits the gas 5° after top dead centre.
      The latitude after that is ours. A boosted engine shuts its exhaust later, so there we count it from that. Our
      reason: gas let in sooner escapes into the exhaust pipe, and may fire there.
    source: [V323, V330]
    examples:
      - {instance: gas, given: {valves.exhaust.closes: 5 deg ATDC, valves.opens: 5 deg ATDC}, status: pass}
      - {instance: gas, given: {valves.exhaust.closes: 5 deg ATDC, valves.opens: 4.8 deg ATDC}, status: fail}
      - {instance: gas, given: {valves.exhaust.closes: 5 deg ATDC, valves.opens: 14.25 deg ATDC}, status: pass}
      - {instance: gas, given: {valves.exhaust.closes: 5 deg ATDC, valves.opens: 14.45 deg ATDC}, status: warn}
      - {instance: gas, given: {valves.exhaust.closes: 363 deg, valves.opens: 5 deg ATDC}, status: pass}
      - {instance: gas, given: {engine.boost: 1 bar, valves.exhaust.closes: 40 deg ATDC, valves.opens: 49 deg ATDC}, status: pass}
      - {instance: gas, given: {engine.boost: 1 bar, valves.exhaust.closes: 40 deg ATDC, valves.opens: 50 deg ATDC}, status: warn}
      - {instance: gas, given: {engine.boost: 1 bar, valves.exhaust.closes: 40 deg ATDC, valves.opens: 39 deg ATDC}, status: fail}

  valves.starting-opens:
    title: Starting air comes in at the firing dead centre
    concern: running
    when: valves.role == 'starting' and (given(valves.opens) or given(valves.closes) and given(valves.duration))
    value: valves.opens_from_top
    usual:
      min: {by: engine.type, table: {spark: 105 deg - 115 deg, diesel: -15 deg}}
      max: {by: engine.type, table: {spark: 105 deg - 100 deg, diesel: -10 deg}}
    resize: [valves.opens]
    why: >-
      In a spark engine the valve opens 5° before the dead centre, or so as to be open for 100° to 115° when it shuts
      at 105°. In a diesel it opens 10° to 15° before. Our reason: air let in much sooner turns the engine backwards.
    source: [V331, V336, V337]
    examples:
      - {instance: starting, given: {valves.opens: 5 deg BTDC}, status: pass, source: V331}
      - {instance: starting, given: {valves.opens: 10 deg BTDC}, status: pass}
      - {instance: starting, given: {valves.opens: 10.2 deg BTDC}, status: warn}
      - {instance: starting, given: {valves.opens: 5 deg ATDC}, status: pass}
      - {instance: starting, given: {valves.opens: 5.2 deg ATDC}, status: warn}
      - {instance: starting, given: {engine.type: diesel, valves.opens: 15 deg BTDC}, status: pass}
      - {instance: starting, given: {engine.type: diesel, valves.opens: 15.2 deg BTDC}, status: warn}
      - {instance: starting, given: {engine.type: diesel, valves.opens: 10 deg BTDC}, status: pass}
      - {instance: starting, given: {engine.type: diesel, valves.opens: 9.8 deg BTDC}, status: warn}
      - {instance: starting, given: {valves.opens: 355 deg}, status: pass}
      - {instance: starting, given: {valves.closes: 75 deg BBDC, valves.duration: 150 deg}, value: 45 deg BTDC, status: warn}

  valves.starting-closes:
    title: Starting air is cut off near mid-stroke
    concern: running
    when: valves.role == 'starting' and (given(valves.closes) or given(valves.opens) and given(valves.duration))
    value: valves.closes_from_top
    usual:
      min: {by: engine.type, table: {spark: 100 deg - 5 deg, diesel: 70 deg}}
      max: {by: engine.type, table: {spark: 180 deg - 75 deg, diesel: 80 deg}}
    resize: [valves.closes]
    why: >-
      That is long enough to give the piston its push. In a spark engine the valve should shut 75° before bottom dead
      centre at the latest, and be open for at least 100° from 5° before the top.
    source: [V332, V336, V337]
    examples:
      - {instance: starting, given: {valves.closes: 75 deg BBDC}, value: 105 deg, status: pass}
      - {instance: starting, given: {valves.closes: 85 deg BBDC}, status: pass}
      - {instance: starting, given: {valves.closes: 86 deg BBDC}, status: warn}
      - {instance: starting, given: {valves.closes: 75 deg BBDC}, status: pass}
      - {instance: starting, given: {valves.closes: 74 deg BBDC}, status: warn}
      - {instance: starting, given: {engine.type: diesel, valves.closes: 70 deg ATDC}, status: pass}
      - {instance: starting, given: {engine.type: diesel, valves.closes: 69 deg ATDC}, status: warn}
      - {instance: starting, given: {engine.type: diesel, valves.closes: 80 deg ATDC}, status: pass}
      - {instance: starting, given: {engine.type: diesel, valves.closes: 81 deg ATDC}, status: warn}
      - {instance: starting, given: {valves.closes: 460 deg}, status: pass}
      - {instance: starting, given: {valves.opens: 5 deg BTDC, valves.duration: 150 deg}, value: 145 deg, status: warn}

  injector.blast-opens:
    title: The fuel valve opens just before top dead centre
    concern: running
    part: injector
    when: injector.type in ('closed-nozzle', 'open-nozzle')
    label: Start of injection
    value: mod(injector.opens + 180 deg, 360 deg) - 180 deg
    kind: crank-angle
    usual: {min: -10 deg, max: -5 deg}
    resize: [injector.opens]
    why: >-
      Our reason: the blast must be carrying fuel in by the time that the piston turns.
    source: V337
    examples:
      - {given: {engine.type: diesel, injector.type: closed-nozzle, injector.opens: 10 deg BTDC}, status: pass}
      - {given: {engine.type: diesel, injector.type: closed-nozzle, injector.opens: 10.2 deg BTDC}, status: warn}
      - {given: {engine.type: diesel, injector.type: closed-nozzle, injector.opens: 5 deg BTDC}, status: pass}
      - {given: {engine.type: diesel, injector.type: closed-nozzle, injector.opens: 4.8 deg BTDC}, status: warn}
      - {given: {engine.type: diesel, injector.type: closed-nozzle, injector.opens: 353 deg}, status: pass}

  injector.blast-closes:
    title: The fuel valve shuts early in the stroke
    concern: running
    part: injector
    when: injector.type in ('closed-nozzle', 'open-nozzle')
    label: End of injection
    value: mod(injector.closes + 180 deg, 360 deg) - 180 deg
    kind: crank-angle
    usual: {min: 30 deg, max: 55 deg}
    resize: [injector.closes]
    why: >-
      Our reason: the fuel is blown in gradually, and a valve left open after that wastes blast air.
    source: V337
    examples:
      - {given: {engine.type: diesel, injector.type: closed-nozzle, injector.closes: 30 deg ATDC}, status: pass}
      - {given: {engine.type: diesel, injector.type: closed-nozzle, injector.closes: 29 deg ATDC}, status: warn}
      - {given: {engine.type: diesel, injector.type: closed-nozzle, injector.closes: 55 deg ATDC}, status: pass}
      - {given: {engine.type: diesel, injector.type: closed-nozzle, injector.closes: 56 deg ATDC}, status: warn}
      - {given: {engine.type: diesel, injector.type: closed-nozzle, injector.closes: 400 deg}, status: pass}

  valves.decompression-closes:
    title: The starting lobe lets the valve shut at the usual angle
    concern: running
    when: given(valves.decompression.closes)
    valid: engine.takes_a_starting_lobe
    label: End of decompression
    value: mod(valves.decompression.closes + 180 deg, 360 deg) - 180 deg
    kind: crank-angle
    usual: {min: -1.1 * 75 deg, max: -0.9 * 75 deg}
    resize: [valves.decompression.closes]
    why: The exhaust valve is held open from bottom dead centre to 75° before top, so that the engine turns over easily.
    source: V334
    examples:
      - {instance: exhaust, given: {valves.decompression.closes: 82.5 deg BTDC}, status: pass}
      - {instance: exhaust, given: {valves.decompression.closes: 83.5 deg BTDC}, status: warn}
      - {instance: exhaust, given: {valves.decompression.closes: 67.5 deg BTDC}, status: pass}
      - {instance: exhaust, given: {valves.decompression.closes: 66.5 deg BTDC}, status: warn}
      - {given: {valves.decompression.closes: 105 deg ABDC}, status: pass}
      - {given: {engine.type: diesel, valves.decompression.closes: 40 deg BTDC}, status: unchecked}

  valves.decompression-lift:
    title: The starting lobe gives a third of the lift
    concern: custom
    when: given(valves.decompression.lift)
    valid: engine.takes_a_starting_lobe
    value: valves.decompression.lift
    usual: {about: valves.lift / 3}
    resize: [valves.decompression.lift]
    why: >-
      Our reason: it has only to let out part of the charge.
    source: [V335, V357]
    examples:
      - {instance: exhaust, given: {valves.lift: 30 mm, valves.decompression.lift: 9 mm}, status: pass}
      - {instance: exhaust, given: {valves.lift: 30 mm, valves.decompression.lift: 8.87 mm}, status: warn}
      - {instance: exhaust, given: {valves.lift: 30 mm, valves.decompression.lift: 11 mm}, status: pass}
      - {instance: exhaust, given: {valves.lift: 30 mm, valves.decompression.lift: 11.2 mm}, status: warn}
      - {instance: exhaust, given: {engine.type: diesel, valves.lift: 10 mm, valves.decompression.lift: 1 mm}, status: unchecked}
      - {given: {engine.type: diesel, injector.type: semi-diesel, valves.lift: 10 mm, valves.decompression.lift: 1 mm}, status: warn}

advice:
  valves.decompression:
    text: Give the exhaust cam a second lobe that eases compression for starting, and a way to shift the roller off it.
    when: engine.type == 'spark' and valves.role == 'exhaust'
    source: V333
