# The injection pump.
part: fuel_pump
when: engine.type == 'diesel'
given:
  engine.type: diesel
  engine.cycle: four-stroke
  engine.cylinders: 1
  engine.speed: 200 rpm
  engine.power: 50 KM
  fuel.consumption: 200 g/(KM*h)
  fuel.density: 870 kg/m3
  fuel_pump.plunger_diameter: 18 mm
  injector.type: closed-nozzle

defaults:
  fuel_pump.count:
    formula: engine.cylinders
    why: Each cylinder is best given a pump of its own.
    source: F099
  fuel_pump.speed:
    formula:
      - when: >-
          given(fuel_pump.count) and fuel_pump.count < engine.cylinders
          and not injector.shows_blast and injector.type != 'solid'
        then: engine.cycle_rate * engine.cylinders / fuel_pump.count
      - {then: engine.cycle_rate}
    why: >-
      A pump on the camshaft delivers once in each working cycle. Where its own stroke times the injection, it must
      deliver once for each cylinder that it serves.
    source: F087

quantities:
  fuel_pump.swept_volume:
    title: Swept volume of one plunger
    symbol: v
    formula: pi * fuel_pump.plunger_diameter**2 / 4 * fuel_pump.stroke
    source: F084
  fuel_pump.delivery:
    title: Fuel needed from one stroke of the pump
    symbol: v_f
    formula: fuel.volume_flow / (fuel_pump.count * fuel_pump.power_speed)
    source: [F086, F087]
  fuel_pump.power_speed:
    title: Speed of the fuel pump at full power
    symbol: n_pN
    kind: shaft-speed
    formula:
      - {when: given(engine.power_speed), then: fuel_pump.speed * engine.power_speed / engine.speed}
      - {then: fuel_pump.speed}
    source: geometry
  fuel_pump.back_pressure:
    title: Compression that the pump must beat
    symbol: p_2
    kind: pressure
    # A tenth is taken off a compression that we only work out, so that our exponent cannot fail an engine.
    formula:
      - {when: not given(engine.compression_pressure) and engine.known_compression > 0, then: 0.9 * engine.known_compression}
      - {then: engine.compression_pressure}
    source: [F063, mechanics]

rules:
  fuel_pump.capacity:
    title: The pump sweeps the fuel that it must deliver, with the usual reserve
    concern: running
    label: Pump's swept volume over the fuel needed
    value: fuel_pump.swept_volume / fuel_pump.delivery
    usual:
      min: 2
      max:
        - {when: given(injector.type) and injector.is_airless, then: none}
        - {when: given(engine.bore) and not engine.in_taylors_range, then: none}
        - {then: 4}
    limit: {min: 1}
    resize: [fuel_pump.plunger_diameter, fuel_pump.stroke]
    message: The usual pump sweeps two to four times the fuel needed. It may sweep more if injector.type names an airless system.
    why: >-
      Taylor makes the pump two to four times too large. It is then easier to make and works better, and the governor
      spills the surplus. He sizes no pump for an airless engine or a model, so we ask the same reserve of them but allow more.
      Our reason for the limit: a pump that sweeps less than the charge cannot give full power.
    source: [F089, geometry]
    examples:
      - {given: {fuel_pump.stroke: 22 mm}, value: 2.922, status: pass}
      - given: {fuel_pump.swept_volume: 5.675 cm3}
        value: 2.962
        status: pass
        source: F093
        note: The short cut, 1/8000 of a cylinder of 340 by 500 mm.
      - {given: {fuel_pump.stroke: 22 mm, fuel_pump.speed: 200 rpm}, value: 5.845, status: warn}
      - given: {fuel_pump.stroke: 22 mm, engine.cylinders: 4, engine.power: 200 KM, fuel_pump.count: 1}
        value: 0.7306
        status: fail
      - {given: {fuel_pump.stroke: 15.2 mm}, status: pass}
      - {given: {fuel_pump.stroke: 14.8 mm}, status: warn}
      - {given: {fuel_pump.stroke: 29.8 mm}, status: pass}
      - {given: {fuel_pump.stroke: 30.6 mm}, status: warn}
      - {given: {fuel_pump.stroke: 7.62 mm}, status: warn}
      - {given: {fuel_pump.stroke: 7.42 mm}, status: fail}
      - {given: {fuel_pump.stroke: 8 mm, engine.speed: 240 rpm, engine.power_speed: 200 rpm}, value: 1.063, status: warn}
      - {given: {fuel_pump.stroke: 40 mm, injector.type: prechamber}, status: pass}
      - {given: {fuel_pump.stroke: 22 mm, engine.bore: 40 mm, engine.power: 0.2 KM}, status: pass}
      - given: {fuel_pump.stroke: 22 mm, engine.cylinders: 4, engine.power: 200 KM, fuel_pump.count: 1, injector.type: prechamber}
        value: 2.922
        status: pass
      - given: {fuel_pump.stroke: 22 mm, engine.cylinders: 4, engine.power: 200 KM, fuel_pump.count: 1, injector.type: null}
        status: unchecked

  fuel_pump.plunger-diameter:
    title: The plunger is not too thin
    concern: custom
    valid: injector.is_of_taylors_blast_engine
    value: fuel_pump.plunger_diameter
    usual: {min: 10 mm}
    resize: [fuel_pump.plunger_diameter]
    message: The usual size is for an engine with blast air. If yours uses none, say so with injector.type.
    why: A thin plunger buckles easily, and its gland is very small.
    source: F091
    examples:
      - {given: {fuel_pump.plunger_diameter: 10 mm}, status: pass}
      - {given: {fuel_pump.plunger_diameter: 9.85 mm}, status: warn}
      - {given: {injector.type: prechamber, fuel_pump.plunger_diameter: 7 mm}, status: unchecked}

  fuel_pump.stroke:
    title: The stroke lies between the plunger's diameter and 45 mm
    concern: custom
    valid: injector.is_of_taylors_blast_engine
    value: fuel_pump.stroke
    usual: {min: fuel_pump.plunger_diameter, max: 45 mm}
    resize: [fuel_pump.stroke, fuel_pump.plunger_diameter]
    message: The usual size is for an engine with blast air. If yours uses none, say so with injector.type.
    why: The stroke should be a little more than the diameter. A long one means a thin plunger and large eccentrics.
    source: [F090, F092]
    examples:
      - {given: {fuel_pump.stroke: 18 mm}, status: pass}
      - {given: {fuel_pump.stroke: 17.7 mm}, status: warn}
      - {given: {fuel_pump.stroke: 45 mm}, status: pass}
      - {given: {fuel_pump.stroke: 45.7 mm}, status: warn}
      - {given: {engine.bore: 50 mm, fuel_pump.plunger_diameter: 3 mm, fuel_pump.stroke: 2 mm}, status: unchecked}

  fuel_pump.pressure:
    title: The delivery pressure suits the injector
    concern: running
    when: given(fuel_pump.pressure) or injector.type != 'ball'
    value: fuel_pump.pressure
    usual:
      min:
        by: injector.type
        table:
          ball: fuel_pump.back_pressure
          semi-diesel: 18 at
          closed-nozzle: 70 at
          open-nozzle: none
          solid: 270 at
          displacer: 80 at
          prechamber: engine.peak_pressure
      max:
        by: injector.type
        table: {ball: none, semi-diesel: 22 at, closed-nozzle: 100 at, open-nozzle: 10 at, solid: none,
                displacer: 140 at, prechamber: 300 at}
    limit:
      min:
        - {when: injector.type == 'closed-nozzle', then: injector.blast_pressure}
        - {when: injector.is_airless, then: fuel_pump.back_pressure}
        - {then: none}
    resize: [fuel_pump.pressure]
    why: >-
      The pump must beat the pressure in the fuel valve, or in the cylinder. Taylor sets no least margin, but he pumps at
      70 to 100 at against a blast of 45 to 60 at. A ball injector works until dead centre, so we warn under the compression. A
      semi-diesel's needle lifts at about 20 at, well before the compression is complete.
      Solid injection needs about 300 at or more to atomise the fuel. An open nozzle needs no more than 10 at,
      which lets a governor vary the stroke. For a prechamber the book gives no least figure, so we ask for the peak
      pressure. For a jet it asks only for a very high pressure.
    source: [F007, F028, F063, F064, F076, F186, F201, F212]
    examples:
      - given: {injector.type: solid, engine.compression_pressure: 28 at, fuel_pump.pressure: 322 at}
        status: pass
        source: F188
      - {given: {injector.type: jet, engine.compression_pressure: 25 at, fuel_pump.pressure: 40 at}, status: unchecked}
      - {given: {injector.blast_pressure: 60 at, fuel_pump.pressure: 70 at}, status: pass}
      - {given: {injector.blast_pressure: 60 at, fuel_pump.pressure: 69 at}, status: warn}
      - {given: {injector.blast_pressure: 60 at, fuel_pump.pressure: 100 at}, status: pass}
      - {given: {injector.blast_pressure: 60 at, fuel_pump.pressure: 101 at}, status: warn}
      - {given: {injector.blast_pressure: 60 at, fuel_pump.pressure: 60 at}, status: warn}
      - {given: {injector.blast_pressure: 60 at, fuel_pump.pressure: 59.1 at}, status: fail}
      - {given: {injector.type: open-nozzle, fuel_pump.pressure: 10 at}, status: pass}
      - {given: {injector.type: open-nozzle, fuel_pump.pressure: 10.1 at}, status: warn}
      - {given: {injector.type: semi-diesel, fuel_pump.pressure: 18 at}, status: pass}
      - {given: {injector.type: semi-diesel, fuel_pump.pressure: 17.7 at}, status: warn}
      - {given: {injector.type: semi-diesel, fuel_pump.pressure: 22 at}, status: pass}
      - {given: {injector.type: semi-diesel, fuel_pump.pressure: 22.3 at}, status: warn}
      - {given: {injector.type: solid, engine.compression_pressure: 28 at, fuel_pump.pressure: 270 at}, status: pass}
      - {given: {injector.type: solid, engine.compression_pressure: 28 at, fuel_pump.pressure: 266 at}, status: warn}
      - {given: {injector.type: displacer, engine.compression_pressure: 28 at, fuel_pump.pressure: 80 at}, status: pass}
      - {given: {injector.type: displacer, engine.compression_pressure: 28 at, fuel_pump.pressure: 78.8 at}, status: warn}
      - {given: {injector.type: displacer, engine.compression_pressure: 28 at, fuel_pump.pressure: 140 at}, status: pass}
      - {given: {injector.type: displacer, engine.compression_pressure: 28 at, fuel_pump.pressure: 142 at}, status: warn}
      - {given: {injector.type: prechamber, engine.compression_pressure: 28 at, fuel_pump.pressure: 300 at}, status: pass}
      - {given: {injector.type: prechamber, engine.compression_pressure: 28 at, fuel_pump.pressure: 304 at}, status: warn}
      - {given: {injector.type: prechamber, engine.compression_pressure: 28 at, fuel_pump.pressure: 28 at}, status: warn}
      - {given: {injector.type: prechamber, engine.compression_pressure: 28 at, fuel_pump.pressure: 27.6 at}, status: fail}
      - {given: {injector.type: prechamber, engine.compression_pressure: 28 at, fuel_pump.pressure: 35.5 at}, status: pass}
      - {given: {injector.type: prechamber, engine.compression_pressure: 28 at, fuel_pump.pressure: 34.5 at}, status: warn}
      - {given: {injector.blast_pressure: 70 at, fuel_pump.pressure: 74 at}, status: pass}
      - {given: {engine.compression_pressure: 33 at, fuel_pump.pressure: 80 at}, status: unchecked}
      - {given: {injector.type: prechamber, engine.compression_ratio: 16, fuel_pump.pressure: 120 at}, status: pass}
      - {given: {injector.type: prechamber, engine.compression_ratio: 16, fuel_pump.pressure: 32.5 at}, status: fail}
      - {given: {injector.type: prechamber, fuel_pump.pressure: 120 at}, status: unchecked}
      - {given: {injector.type: ball, engine.compression_pressure: 8 at, fuel_pump.pressure: 7.9 at}, status: warn}
      - {given: {injector.type: ball, engine.compression_pressure: 8 at, fuel_pump.pressure: 8.1 at}, status: pass}

  fuel_pump.variable-stroke:
    title: The governor does not vary the stroke against the blast
    concern: running
    when: injector.type == 'closed-nozzle'
    value: fuel_pump.governing != 'variable-stroke'
    usual: true
    message: A variable stroke does not suit a closed nozzle. Let the governor hold the suction valve open instead.
    why: At about 80 at the least leak upsets a short stroke, and the plunger's load makes the governor hunt.
    source: F075
    examples:
      - {given: {fuel_pump.governing: suction-valve}, status: pass}
      - {given: {fuel_pump.governing: variable-stroke}, status: warn}

  fuel_pump.throttled-light-fuel:
    title: No light fuel is throttled after the pump
    concern: strength
    when: fuel_pump.governing == 'throttle'
    value: not (fuel.type in ('petrol', 'kerosene', 'alcohol'))
    usual: true
    message: Throttling a light fuel after the pump is dangerous. Govern by the suction valve or a spill valve.
    why: Throttling heats the fuel, which may explode in the pump.
    source: F078
    examples:
      - {given: {fuel_pump.governing: throttle, fuel.type: diesel-oil}, status: pass}
      - {given: {fuel_pump.governing: throttle, fuel.type: petrol}, status: warn}

  fuel_pump.lifter-lead:
    title: The valve lifter leads the plunger by about 45 degrees
    concern: running
    when: given(fuel_pump.lifter_lead)
    value: fuel_pump.lifter_lead
    usual: {about: 45 deg}
    resize: [fuel_pump.lifter_lead]
    why: Without this lead the lifter meets the suction valve during delivery at light load, and cannot raise it.
    source: [F080, F081]
    examples:
      - {given: {fuel_pump.lifter_lead: 40.5 deg}, status: pass}
      - {given: {fuel_pump.lifter_lead: 39.9 deg}, status: warn}
      - {given: {fuel_pump.lifter_lead: 49.5 deg}, status: pass}
      - {given: {fuel_pump.lifter_lead: 50.2 deg}, status: warn}

  fuel_pump.resists-tar:
    title: The body of a pump for tar oil is not of copper or its alloys
    concern: wear
    when: fuel.is_tar
    value: not is_a(fuel_pump.material, 'bronze', 'brass', 'copper', 'trimetal')
    usual: true
    message: Tar oil eats copper and its alloys. Make the pump of cast iron and nickel steel.
    why: Tar oil holds much sulphur. The same holds for the pump's valves and plunger, which are not checked.
    source: [F043, F073]
    examples:
      - {given: {fuel.type: tar-oil, fuel_pump.material: cast-iron}, status: pass}
      - {given: {fuel.type: tar-oil, fuel_pump.material: bronze}, status: warn}
      - {given: {fuel.type: tar-oil, fuel_pump.material: lead-bronze}, status: warn}
      - {given: {fuel.type: tar-oil, fuel_pump.material: copper-lead}, status: warn}

advice:
  fuel_pump.body:
    text: >-
      Make the body from one block of nickel steel, cast steel or very good cast iron without cored holes. Use a
      case-hardened, ground plunger packed with asbestos cord, tallow and graphite.
    when: injector.type != 'ball'
    source: [F067, F068, F069, F074]
  fuel_pump.valves:
    text: >-
      Fit one suction valve and two delivery valves in series, with conical seats and weak springs, all easy to reach.
      Make them of nickel steel, or of gunmetal if the fuel is not tar.
    when: injector.type != 'ball'
    source: [F070, F071, F072, F073]
  fuel_pump.ball-valves:
    text: Use a bronze body, a steel plunger and doubled ball valves. Govern by the stroke or, better, by a spill valve.
    when: injector.type == 'ball'
    source: [F102, F103]
  fuel_pump.gland-up:
    text: Do not mount a high-pressure pump with its gland facing down.
    when: injector.type != 'open-nozzle'
    source: F051
  fuel_pump.follow-load:
    text: Let the governor match the delivery to the load. To shorten the injection, delay its start and keep its end.
    when: injector.type != 'solid'
    source: [F066, F077]
  fuel_pump.lifter:
    text: >-
      Drive the lifter separately, through a reducing linkage, so that it meets the suction valve during the suction
      stroke at every load.
    when: fuel_pump.governing == 'suction-valve'
    source: [F079, F080, F082]
  fuel_pump.feed:
    text: >-
      Feed the pump through a wide pipe, from a vented float chamber or under the tank's head. Fit a lever that stops
      the engine by holding the suction valve open.
    source: [F094, F095]
  fuel_pump.no-air:
    text: Leave no pocket where air can gather. Fit a bleed at the highest point, and a means of priming by hand.
    source: [F096, F097, F098]
  fuel_pump.one-per-cylinder:
    text: >-
      Give each cylinder its own pump and eccentric, phased like the cranks. A common pump needs a distributor, and
      answers the governor several firings late.
    when: engine.cylinders > 1
    source: [F099, F100, F101]
