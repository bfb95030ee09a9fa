# The wet coke scrubber that cleans and cools producer gas.
part: scrubber
when: engine.type == 'spark'
given: {engine.type: spark, engine.power: 50 KM, scrubber.diameter: 800 mm}

quantities:
  scrubber.volume:
    title: Scrubber volume
    symbol: V
    kind: capacity
    formula: pi * scrubber.diameter**2 / 4 * scrubber.height
    source: geometry
  scrubber.stated_pressure:
    title: Pressure or vacuum at the water seal of the running plant, as far as the spec states it
    kind: draught
    formula:
      # A pressure plant has no vacuum, so its holder's pressure comes first.
      - when: given(producer.type) and producer.type == 'pressure' and given(producer.gasholder.inlet_pressure)
        then: producer.gasholder.inlet_pressure
      - when: given(producer.type) and producer.type == 'pressure' and given(producer.gasholder.outlet_pressure)
        then: producer.gasholder.outlet_pressure
      - {when: given(producer.outlet_vacuum), then: producer.outlet_vacuum}
      - {when: given(producer.engine_vacuum), then: producer.engine_vacuum}
      # An exhauster stands after the scrubber, so the holder's pressure reaches the seal only in a pressure plant.
      - {when: given(producer.type) and producer.type != 'pressure', then: 0 mmWC}
      - {when: given(producer.gasholder.inlet_pressure), then: producer.gasholder.inlet_pressure}
      - {then: producer.gasholder.outlet_pressure if given(producer.gasholder.outlet_pressure) else 0 mmWC}
    source: [F215, F246, F247]

rules:
  scrubber.volume:
    title: The scrubber is large enough
    concern: running
    valid: engine.in_taylors_range
    value: scrubber.volume
    usual: {min: 20 L/KM * engine.power}
    resize: [scrubber.diameter, scrubber.height]
    why: >-
      The usual size is 20 to 30 litres for each KM, and Taylor says that more is better. Our reason: the gas needs
      time among the wet coke.
    source: F292
    examples:
      - {given: {scrubber.height: 2600 mm}, value: 1307 L, status: pass}
      - {given: {scrubber.height: 1800 mm}, value: 904.8 L, status: warn}
      - {given: {scrubber.height: 2013 mm}, status: pass}
      - {given: {scrubber.height: 1960 mm}, status: warn}

  scrubber.height:
    title: The scrubber has the usual proportions
    concern: custom
    valid: engine.in_taylors_range
    label: Scrubber height over diameter
    value: scrubber.height / scrubber.diameter
    usual: {min: 3, max: 3.5}
    resize: [scrubber.height, scrubber.diameter]
    why: >-
      Our reason: a tall column gives the gas a long path against the falling water.
    source: F293
    examples:
      - {given: {scrubber.height: 2600 mm}, value: 3.25, status: pass}
      - {given: {scrubber.height: 2000 mm}, value: 2.5, status: warn}
      - {given: {scrubber.height: 2429 mm}, status: pass}
      - {given: {scrubber.height: 2364 mm}, status: warn}
      - {given: {scrubber.height: 2766 mm}, status: pass}
      - {given: {scrubber.height: 2842 mm}, status: warn}
      - {given: {engine.bore: 40 mm, scrubber.diameter: 80 mm, scrubber.height: 400 mm}, status: unchecked}

  scrubber.wall:
    title: The scrubber's sheet is of the usual thickness
    concern: custom
    valid: engine.in_taylors_range
    value: scrubber.wall
    usual: {min: 5 mm, max: 7 mm}
    resize: [scrubber.wall]
    why: Taylor makes the shell of iron sheet 5 to 7 mm thick, and gives no reason.
    source: F285
    examples:
      - {given: {scrubber.wall: 5 mm}, status: pass}
      - {given: {scrubber.wall: 4.92 mm}, status: warn}
      - {given: {scrubber.wall: 7 mm}, status: pass}
      - {given: {scrubber.wall: 7.1 mm}, status: warn}

  scrubber.water-flow:
    title: The scrubber gets the usual flow of water
    concern: custom
    valid: engine.in_taylors_range
    value: scrubber.water_flow
    usual: {min: 7 L/(KM*h) * engine.power, max: 10 L/(KM*h) * engine.power}
    resize: [scrubber.water_flow]
    why: The water cools the gas, and takes up its ammonia and sulphur.
    source: F294
    examples:
      - {given: {scrubber.water_flow: 350 L/h}, status: pass}
      - {given: {scrubber.water_flow: 345 L/h}, status: warn}
      - {given: {scrubber.water_flow: 500 L/h}, status: pass}
      - {given: {scrubber.water_flow: 507 L/h}, status: warn}
      - {given: {engine.bore: 40 mm, engine.power: 0.2 KM, scrubber.water_flow: 10 L/h}, status: unchecked}

  scrubber.spray-gap:
    title: The spray stops just short of the wall
    concern: custom
    valid: engine.in_taylors_range
    value: scrubber.spray_gap
    usual: {min: 30 mm, max: 50 mm}
    resize: [scrubber.spray_gap]
    why: The spray should wet nearly all the coke, and stop 3 to 5 cm short of the wall.
    source: F289
    examples:
      - {given: {scrubber.spray_gap: 30 mm}, status: pass}
      - {given: {scrubber.spray_gap: 29.6 mm}, status: warn}
      - {given: {scrubber.spray_gap: 50 mm}, status: pass}
      - {given: {scrubber.spray_gap: 50.7 mm}, status: warn}

  scrubber.seal-height:
    title: The water seal is about 300 mm high or more, and holds the stated pressures
    concern: running
    valid: engine.in_taylors_range
    value: scrubber.seal_height
    usual:
      min: >-
        max(0.9 * 300 mm, 1 mm / (1 mmWC)
        * max(scrubber.stated_pressure, producer.fan.pressure if given(producer.fan.pressure) else 0 mmWC))
    resize: [scrubber.seal_height]
    why: >-
      With less, the engine's suction draws water back from the drain. We also ask for a seal at least as high as the
      stated vacuum after the producer. If only the vacuum at the engine is stated, we use that, although it is deeper. The
      seal must also hold the stated pressure of a pressure plant or of the starting fan, or the poisonous gas blows out.
    source: [F287, F245]
    examples:
      - {given: {scrubber.seal_height: 270 mm}, status: pass}
      - {given: {scrubber.seal_height: 266 mm}, status: warn}
      - {given: {scrubber.seal_height: 346 mm, producer.outlet_vacuum: 350 mmWC}, status: warn}
      - {given: {scrubber.seal_height: 354 mm, producer.outlet_vacuum: 350 mmWC}, status: pass}
      - {given: {scrubber.seal_height: 346 mm, producer.engine_vacuum: 350 mmWC}, status: warn}
      - {given: {scrubber.seal_height: 300 mm, producer.engine_vacuum: 350 mmWC, producer.outlet_vacuum: 80 mmWC}, status: pass}
      - {given: {scrubber.seal_height: 346 mm, producer.fan.pressure: 350 mmWC}, status: warn}
      - {given: {scrubber.seal_height: 346 mm, producer.type: pressure, producer.gasholder.outlet_pressure: 350 mmWC}, status: warn}
      - given: {scrubber.seal_height: 346 mm, producer.type: pressure, producer.gasholder.inlet_pressure: 350 mmWC, producer.outlet_vacuum: 50 mmWC}
        status: warn
      - {given: {engine.bore: 40 mm, scrubber.seal_height: 50 mm}, status: unchecked}
      - {given: {scrubber.seal_height: 346 mm, producer.gasholder.inlet_pressure: 350 mmWC}, status: warn}
      - {given: {scrubber.seal_height: 354 mm, producer.gasholder.inlet_pressure: 350 mmWC}, status: pass}
      - given: {producer.type: suction-pressure, scrubber.seal_height: 300 mm, producer.gasholder.inlet_pressure: 350 mmWC}
        status: pass

  scrubber.gas-temperature:
    title: The scrubber cools the gas
    concern: running
    when: given(scrubber.gas_temperature)
    value: scrubber.gas_temperature
    kind: temperature
    usual: {max: 30 degC}
    message: Use more water, or a larger scrubber.
    why: The gas arrives at about 500 °C, and should leave at 20 to 30 °C.
    source: F283
    examples:
      - {given: {scrubber.gas_temperature: 30 degC}, status: pass}
      - {given: {scrubber.gas_temperature: 30.4 degC}, status: warn}

  scrubber.soakaway:
    title: Only a small plant drains into the ground
    concern: custom
    when: scrubber.drain == 'soakaway'
    value: engine.power <= 1.1 * 15 KM
    usual: true
    message: A soakaway serves only up to about 15 KM. Dilute or treat the waste water.
    why: The water is foul with tar, ammonia and sulphur. This is the practice of 1923; today's law may allow less.
    source: F301
    examples:
      - {given: {scrubber.drain: soakaway, engine.power: 16.5 KM}, status: pass}
      - {given: {scrubber.drain: soakaway, engine.power: 17 KM}, status: warn}

  scrubber.dilution:
    title: The waste water is diluted enough
    concern: wear
    when: scrubber.drain == 'diluted'
    label: Dilution of the waste water
    # It is written both as 50:1 and as 1:50.
    value: max(scrubber.dilution, 1 / scrubber.dilution)
    usual: {min: 0.9 * 50}
    resize: [scrubber.dilution]
    why: >-
      Taylor dilutes it with 50 times as much fresh water. Stronger waste eats the drains. This is the practice of
      1923; today's law may demand treatment.
    source: F302
    examples:
      - {given: {scrubber.drain: diluted, scrubber.dilution: 45}, status: pass}
      - {given: {scrubber.drain: diluted, scrubber.dilution: 44.3}, status: warn}
      - {given: {scrubber.drain: diluted, scrubber.dilution: "1:50"}, value: 50, status: pass}

advice:
  scrubber.build:
    text: >-
      Rest the coke on a grate, with a door above it and a removable cover. Spray the water evenly from the top, and
      let the gas rise against it.
    source: [F286, F288]
  scrubber.flashback:
    text: Make the base a water seal, so that no flame can run back from the engine to the producer.
    source: F290
  scrubber.outlet:
    text: >-
      Guard the outlet against water and coke. Follow it with a water separator and a dry purifier: coke is better
      than sawdust, which clogs in two or three weeks.
    source: [F241, F242, F243, F291]
