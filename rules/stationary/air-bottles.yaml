# The blast, starting and reserve bottles of an air-blast diesel.
part: air_bottles
when: engine.type == 'diesel'
given: {engine.type: diesel, engine.power: 50 KM, injector.type: closed-nozzle}

rules:
  air_bottles.blast-volume:
    title: The blast bottle is of the usual size
    concern: custom
    when: injector.shows_blast
    valid: engine.in_taylors_range
    value: air_bottles.blast.volume
    usual: {min: 0.5 L/KM * engine.power, max: 0.7 L/KM * engine.power}
    resize: [air_bottles.blast.volume]
    why: >-
      Our reason: the bottle steadies the blast, yet its pressure must be able to follow the load.
    source: F165
    examples:
      - {given: {air_bottles.blast.volume: 25 L}, status: pass}
      - {given: {air_bottles.blast.volume: 24.6 L}, status: warn}
      - {given: {air_bottles.blast.volume: 35 L}, status: pass}
      - {given: {air_bottles.blast.volume: 35.5 L}, status: warn}
      - {given: {injector.type: null, air_bottles.blast.volume: 5 L}, status: warn}

  air_bottles.starting-volume:
    title: The starting bottle is of the usual size
    concern: custom
    valid: injector.is_of_taylors_blast_engine
    value: air_bottles.starting.volume
    usual: {min: 1.5 L/KM * engine.power, max: 3 L/KM * engine.power}
    resize: [air_bottles.starting.volume]
    message: The usual size is for an engine with blast air, and a bottle at 70 at. If yours uses no blast air, say so with injector.type.
    why: >-
      Our reason: the engine cannot recharge its bottles until it runs. Taylor gives one figure for "the starting and the
      reserve bottle". We ask it of each of the two, so do not count the reserve bottle here.
    source: F166
    examples:
      - {given: {air_bottles.starting.volume: 75 L}, status: pass}
      - {given: {air_bottles.starting.volume: 73.9 L}, status: warn}
      - {given: {air_bottles.starting.volume: 150 L}, status: pass}
      - {given: {air_bottles.starting.volume: 152 L}, status: warn}
      - {given: {injector.type: semi-diesel, air_bottles.starting.volume: 300 L}, status: unchecked}

  air_bottles.reserve-volume:
    title: The reserve bottle is of the usual size
    concern: custom
    valid: injector.is_of_taylors_blast_engine
    value: air_bottles.reserve.volume
    usual: {min: 1.5 L/KM * engine.power, max: 3 L/KM * engine.power}
    resize: [air_bottles.reserve.volume]
    message: The usual size is for an engine with blast air, and a bottle at 70 at. If yours uses no blast air, say so with injector.type.
    why: >-
      Our reason: it starts the engine when the starting bottle has been emptied. Taylor gives one figure for "the starting
      and the reserve bottle", and we ask it of each.
    source: [F162, F166]
    examples:
      - {given: {air_bottles.reserve.volume: 75 L}, status: pass}
      - {given: {air_bottles.reserve.volume: 73.9 L}, status: warn}
      - {given: {air_bottles.reserve.volume: 150 L}, status: pass}
      - {given: {air_bottles.reserve.volume: 152 L}, status: warn}

  air_bottles.starting-pressure:
    title: The starting bottle is charged to the usual pressure
    concern: custom
    valid: injector.is_of_taylors_blast_engine
    value: air_bottles.starting.pressure
    usual: {about: 70 at}
    resize: [air_bottles.starting.pressure]
    message: If the engine uses no blast air, say so with injector.type.
    why: Taylor charges the starting bottle to 70 at. The engine starts on air at 60 to 70 at, so a lower charge leaves little in hand.
    source: [F163, V338]
    examples:
      - {given: {air_bottles.starting.pressure: 63 at}, status: pass}
      - {given: {air_bottles.starting.pressure: 62.1 at}, status: warn}
      - {given: {air_bottles.starting.pressure: 77 at}, status: pass}
      - {given: {air_bottles.starting.pressure: 78.2 at}, status: warn}
      - {given: {injector.type: solid, air_bottles.starting.pressure: 30 at}, status: unchecked}
      - {given: {engine.bore: 40 mm, air_bottles.starting.pressure: 10 at}, status: unchecked}

advice:
  air_bottles.piping:
    text: Pipe the blast, starting and reserve bottles together, so that air can be drawn from any one.
    source: [F162, F167]
  air_bottles.safety-valves:
    text: >-
      Do not count on a safety valve that is seldom worked: it may stick. The book would leave them off for that
      reason; follow today's pressure-vessel rules instead.
    source: F135
