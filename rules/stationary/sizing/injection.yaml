# Where `size` begins with a diesel's injector, and with the plant that its brief names.
when: engine.type == 'diesel'

sizing:
  injector.type:
    start: "'open-nozzle' if engine.layout == 'horizontal' and engine.cycle == 'four-stroke' else 'closed-nozzle'"
    source: [F034, F050]
  engine.compression_pressure:
    when: injector.type not in ('ball', 'semi-diesel')
    start: 0.9 * engine.peak_pressure if injector.is_airless else min(max(35 at, 25 at * engine.charge_ratio), 0.95 * engine.peak_pressure)
    source: F178
  injector.orifice_diameter:
    when: injector.type in ('ball', 'closed-nozzle', 'open-nozzle')
    start: 0.5 mm if injector.type == 'ball' else 2.5 mm + 0.004 * engine.bore
  injector.blast_pressure: {when: "injector.type in ('closed-nozzle', 'open-nozzle')", start: 60 at, source: F027}
  injector.opens:
    start: {by: injector.type, table: {closed-nozzle: -7 deg, open-nozzle: -7 deg, semi-diesel: -40 deg}}
    source: [V337, F008]
  injector.closes: {when: "injector.type in ('closed-nozzle', 'open-nozzle')", start: 40 deg, source: V337}
  injector.needle.diameter: {when: injector.type == 'closed-nozzle', start: 4.5 * injector.orifice_diameter, source: F032}
  injector.needle.lift: {when: injector.type == 'closed-nozzle', start: injector.orifice_diameter, source: F033}
  injector.needle.cone_angle: {when: injector.type == 'closed-nozzle', start: 45 deg, source: F012}
  injector.plates.material: {when: injector.type == 'closed-nozzle' and engine.layout == 'vertical', start: steel}
  injector.plates.count: {when: injector.type == 'closed-nozzle' and engine.layout == 'vertical', start: 4, source: F019}
  injector.plates.holes: {when: injector.type == 'closed-nozzle' and engine.layout == 'vertical', start: 24, source: F017}
  injector.plates.hole_diameter:
    when: injector.type == 'closed-nozzle' and engine.layout == 'vertical'
    start: 2 mm
    source: F016
  injector.displacer.diameter: {when: injector.type == 'displacer', start: sqrt(0.1) * engine.bore, source: F195}
  injector.displacer.length: {when: injector.type == 'displacer', start: 0.04 * engine.stroke, source: F199}

  fuel.type: {when: described(fuel_pump), start: diesel-oil}
  fuel.consumption:
    when: described(fuel_pump) or injector.type == 'semi-diesel'
    start: 275 g/(KM*h) if injector.type in ('ball', 'semi-diesel') else 200 g/(KM*h)
    note: a guess
  fuel.density: {when: described(fuel_pump), start: 870 kg/m3, note: a guess}
  fuel_pump.material: {when: described(fuel_pump), start: steel}
  fuel_pump.governing: {when: described(fuel_pump), start: "'spill-valve' if injector.type == 'ball' else 'suction-valve'"}
  fuel_pump.plunger_diameter: {when: described(fuel_pump), start: "max(10 mm, cbrt(2.5 * fuel_pump.delivery))"}
  fuel_pump.stroke:
    when: described(fuel_pump)
    start: 12 * fuel_pump.delivery / (pi * fuel_pump.plunger_diameter**2)
    source: F089
  fuel_pump.pressure:
    when: described(fuel_pump) and injector.type != 'ball'
    start: 300 at if injector.type in ('solid', 'jet') else 85 at

  air_bottles.no-blast:
    when: described(air_bottles) and not injector.may_use_blast
    caution: This engine uses no blast air, but the rules know only the air bottles of one that does, and those are what is sized.
  air_bottles.blast.volume:
    when: described(air_bottles) and injector.type in ('closed-nozzle', 'open-nozzle')
    start: 0.6 L/KM * engine.power
    source: F165
  air_bottles.starting.volume: {when: described(air_bottles), start: 2 L/KM * engine.power, source: F166}
  air_bottles.starting.pressure: {when: described(air_bottles), start: 70 at, source: F163}
  air_bottles.reserve.volume: {when: described(air_bottles), start: 2 L/KM * engine.power, source: F162}
