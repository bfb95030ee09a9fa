# The blast-air compressor: its stages, size and cylinders.
part: compressor
when: engine.type == 'diesel'
given:
  engine.type: diesel
  engine.cycle: four-stroke
  engine.cylinders: 1
  engine.speed: 200 rpm
  engine.power: 50 KM
  compressor.stages: 2
  compressor.pressure: 70 at
  compressor.stroke: 105 mm
  compressor.low.bore: 210 mm
  compressor.high.bore: 65 mm

defaults:
  compressor.material:
    formula: "'cast-iron'"
    why: Taylor casts the compressor's cylinders of close-grained iron.
    source: F160
  compressor.stepped_piston:
    formula: true
    ordinary: true
    why: Taylor's compressor has one stepped piston, so the forces of its stages add up.
    source: [F117, F157]
  compressor.speed:
    formula: engine.speed
    why: The compressor is usually driven from the end of the crankshaft.
    source: F146
  compressor.air_demand:
    seldom_stated: true
    formula: 3.5 L/(min*KM) * engine.power
    why: The safe end of Taylor's two figures for blast air, 3 to 3.5 and 2 to 3.3 litres a minute for each KM.
    source: [F107, F180]
  compressor.volumetric_efficiency:
    formula: 0.9
    why: Taylor's figure for a blast-air compressor.
    source: F113
  compressor.low.swept_volume:
    seldom_stated: true
    formula:
      - {when: compressor.stages == 1 or not compressor.stepped_piston, then: pi * compressor.low.bore**2 / 4 * compressor.stroke}
      - when: compressor.stages == 2
        then: (pi * compressor.low.bore**2 / 4 - compressor.high.area) * compressor.stroke
    why: The first stage is taken to be single-acting. On a stepped piston it is the ring round the second.
    source: geometry
  compressor.low.pressure:
    formula:
      - when: >-
          compressor.stages == 2 and given(compressor.high.bore)
          and (given(compressor.low.bore) or given(compressor.low.swept_volume))
        then: max(compressor.low.ideal_pressure - 1 at, min(compressor.low.swept_pressure - 1 at, compressor.pressure))
      - {then: compressor.low.ideal_pressure - 1 at}
    why: >-
      The stages are taken to share the compression equally, unless a small second stage forces a higher pressure on the
      first.
    source: [F110, F111]

quantities:
  compressor.low.area:
    title: Working area of the low-pressure piston
    symbol: F_lp
    formula: compressor.low.swept_volume / compressor.stroke
    source: geometry
  compressor.high.area:
    title: Area of the high-pressure piston
    symbol: F_hp
    formula: pi * compressor.high.bore**2 / 4
    source: geometry
  compressor.piston_speed:
    title: Mean speed of the compressor's piston
    symbol: c
    formula: 2 * compressor.stroke * compressor.speed
    source: geometry
  compressor.low.ideal_pressure:
    title: Absolute pressure after the first of equal stages
    symbol: p_2
    formula: 1 at * (compressor.pressure / (1 at) + 1)**(1 / compressor.stages)
    source: [F110, F111]
    examples:
      - {given: {compressor.pressure: 69 at}, value: 8.367 at, source: F112, note: The book's 70 at is absolute.}
      - {given: {compressor.pressure: 63 at, compressor.stages: 3}, value: 4 at}
  compressor.low.swept_pressure:
    title: Absolute pressure at which the first stage's air, cooled again, fills the second
    symbol: p_v
    formula:
      - {when: given(compressor.low.swept_volume), then: 1 at * compressor.low.area / compressor.high.area}
      - {then: 1 at * ((compressor.low.bore / compressor.high.bore)**2 - (1 if compressor.stepped_piston else 0))}
    source: mechanics
    examples:
      - {given: {}, value: 9.438 at}
      - {given: {compressor.stepped_piston: false}, value: 10.44 at}
      - {given: {compressor.low.swept_volume: 3484 cm3}, value: 10 at}
  compressor.low.forced_pressure:
    title: Least pressure at which the second stage takes all the air of the unthrottled first
    symbol: p_f
    formula: compressor.volumetric_efficiency * compressor.low.swept_pressure - 1 at
    source: [F113, mechanics]
  compressor.low.working_pressure:
    title: First-stage pressure, raised if the bores force more than is stated
    symbol: p_lp
    formula:
      - when: >-
          given(compressor.low.pressure) and given(compressor.stages) and compressor.stages == 2 and given(compressor.high.bore)
          and (given(compressor.stroke) if given(compressor.low.swept_volume) else given(compressor.low.bore))
        then: >-
          max(compressor.low.pressure,
          min(compressor.low.forced_pressure, compressor.pressure) if given(compressor.pressure) else compressor.low.forced_pressure)
      - {then: compressor.low.pressure}
    source: mechanics
    examples:
      - {given: {compressor.low.pressure: 8 at}, value: 8 at}
      - {given: {compressor.low.pressure: 8 at, compressor.high.bore: 42 mm}, value: 20.6 at, note: The swept volumes are as 24 to 1.}
      - {given: {compressor.low.pressure: 8 at, compressor.high.bore: null}, value: 8 at}
  compressor.top_pressure:
    title: Highest usual delivery pressure
    symbol: p_max
    formula: 100 at if fuel.is_tar else 80 at
    source: F104
  compressor.has_blast_pressure:
    title: The compressor supplies blast air, or delivers 60 at or more
    formula: injector.may_use_blast or (given(compressor.pressure) and compressor.pressure >= 60 at)
    source: [F104, convention]
  compressor.power_speed:
    title: Speed of the compressor at the engine's full power
    symbol: n_cN
    kind: shaft-speed
    formula: compressor.speed * engine.power_speed / engine.speed if given(engine.power_speed) else compressor.speed
    source: geometry
  compressor.low.needed_volume:
    title: Swept volume that just supplies the blast
    symbol: V_min
    formula: compressor.air_demand / (compressor.volumetric_efficiency * compressor.power_speed)
    source: F114
    examples:
      - {given: {engine.power: 50 KM}, value: 972.2 cm3}
      - {given: {engine.speed: 240 rpm, engine.power_speed: 200 rpm}, value: 972.2 cm3}
  compressor.allowed_stress:
    title: Allowed hoop stress in the compressor's cylinders
    symbol: k_r
    formula: {by: compressor.material, table: {cast-iron: 250 kgf/cm2}}
    source: [F127, V044]
  compressor.low.least_wall:
    title: Low-pressure wall that just holds its pressure
    symbol: s_lp
    formula: >-
      compressor.low.bore / 2 * (sqrt((compressor.allowed_stress + 0.4 * compressor.low.working_pressure)
      / (compressor.allowed_stress - 1.3 * compressor.low.working_pressure)) - 1)
    source: [F127, V043]
    examples:
      - {given: {compressor.low.pressure: 9 at}, value: 3.318 mm}
  compressor.high.least_wall:
    title: High-pressure wall that just holds its pressure
    symbol: s_hp
    formula: >-
      compressor.high.bore / 2 * (sqrt((compressor.allowed_stress + 0.4 * compressor.pressure)
      / (compressor.allowed_stress - 1.3 * compressor.pressure)) - 1)
    source: [F127, V043]
    examples:
      - {given: {compressor.pressure: 70 at}, value: 10.47 mm}
  compressor.cylinder_factor:
    title: Compressor's size over that for one engine cylinder
    # The book's 1.75, 2.5 and 3.25 for two, three and four cylinders lie on this line.
    formula: 0.25 + 0.75 * engine.cylinders
    source: F137
    examples:
      - {given: {engine.cylinders: 2}, value: 1.75, source: F137}
      - {given: {engine.cylinders: 4}, value: 3.25, source: F137}
  compressor.low.usual_volume:
    title: Usual low-pressure swept volume
    symbol: V_u
    formula: 65 cm3/KM * engine.power / engine.cylinders * compressor.cylinder_factor
    source: [F108, F137]
    examples:
      - {given: {engine.power: 150 KM, engine.cylinders: 3}, value: 8125 cm3}
  compressor.low.reserve_volume:
    title: Swept volume that delivers the usual reserve at the compressor's speed
    symbol: V_r
    formula: compressor.low.usual_volume * min(engine.power_speed, 300 rpm) / compressor.power_speed
    source: [F108, F114, F151]
    examples:
      - {given: {compressor.speed: 400 rpm}, value: 1625 cm3}
      - {given: {engine.speed: 330 rpm, engine.power_speed: 300 rpm}, value: 3250 cm3}

rules:
  compressor.stages:
    title: The compressor has at least two stages
    concern: running
    valid: injector.may_use_blast
    value: compressor.stages
    usual: {min: 2}
    message: If the engine uses no blast air, say so with injector.type.
    why: Taylor calls a single stage bad even on a small engine, because the air gets too hot for its pressure.
    source: F105
    examples:
      - {given: {compressor.stages: 2}, status: pass}
      - {given: {compressor.stages: 1}, status: warn}

  compressor.pressure:
    title: The delivery pressure is usual, and reaches each bottle pressure that is given
    concern: running
    valid: injector.may_use_blast
    value: compressor.pressure
    usual:
      min:
        - when: given(air_bottles.starting.pressure)
          then: max(60 at, air_bottles.starting.pressure)
        - {then: 60 at}
      max: compressor.top_pressure
    limit:
      min:
        - {when: given(injector.blast_pressure), then: injector.blast_pressure}
        - {when: injector.shows_blast and given(engine.compression_pressure), then: engine.compression_pressure}
        - {then: none}
    resize: [compressor.pressure]
    message: If the engine uses no blast air, say so with injector.type.
    why: >-
      Taylor gives 60 to 80 at, and up to 100 at for heavy fuel, which we take to mean tar oil. Our reason for the
      rest: the compressor cannot charge a bottle above its own pressure, and a blast under the compression cannot enter
      the cylinder. The starting bottle only warns, as it can be charged in another way.
    source: [F104, mechanics]
    examples:
      - {given: {compressor.pressure: 60 at}, status: pass}
      - {given: {compressor.pressure: 59.1 at}, status: warn}
      - {given: {compressor.pressure: 80 at}, status: pass}
      - {given: {compressor.pressure: 81.2 at}, status: warn}
      - {given: {fuel.type: tar-oil, compressor.pressure: 100 at}, status: pass}
      - {given: {fuel.type: tar-oil, compressor.pressure: 101 at}, status: warn}
      - {given: {injector.blast_pressure: 65 at, compressor.pressure: 65 at}, status: pass}
      - {given: {injector.blast_pressure: 65 at, compressor.pressure: 64 at}, status: fail}
      - {given: {injector.type: closed-nozzle, engine.compression_pressure: 35 at, compressor.pressure: 35.5 at}, status: warn}
      - {given: {injector.type: closed-nozzle, engine.compression_pressure: 35 at, compressor.pressure: 34.5 at}, status: fail}
      - {given: {engine.compression_pressure: 35 at, compressor.pressure: 30 at}, status: warn, note: It may be for starting air alone.}
      - {given: {air_bottles.starting.pressure: 70 at, compressor.pressure: 70 at}, status: pass}
      - {given: {air_bottles.starting.pressure: 70 at, compressor.pressure: 69 at}, status: warn}
      - {given: {fuel.type: tar-oil, air_bottles.starting.pressure: 90 at, compressor.pressure: 88 at}, status: warn}
      - {given: {air_bottles.starting.pressure: 90 at, compressor.pressure: 80 at}, status: warn}
      - {given: {air_bottles.starting.pressure: 90 at, compressor.pressure: 90 at}, status: warn}

  compressor.first-stage-pressure:
    title: The first stage delivers at the usual pressure
    concern: running
    when: given(compressor.low.pressure) and compressor.stages > 1
    valid: injector.is_of_taylors_blast_engine
    label: Absolute pressure after the first stage
    value: compressor.low.pressure + 1 at
    usual:
      min:
        - when: compressor.stages == 2 and compressor.pressure <= 100 at
          then: min(0.9 * compressor.low.ideal_pressure, 8 at + 1 at)
        - {then: 0.9 * compressor.low.ideal_pressure}
      max:
        - when: compressor.stages == 2 and compressor.pressure >= 60 at
          then: max(1.1 * compressor.low.ideal_pressure, 10 at + 1 at)
        - {then: 1.1 * compressor.low.ideal_pressure}
    resize: [compressor.low.pressure]
    why: >-
      Taylor shares the compression equally among the stages. He also says that the first of two usually delivers at 8
      to 10 at, so that is accepted too at his final pressures of 60 to 100 at. Our reason: the stage with more than
      its share runs hot. The rule takes the pressure as stated; compressor.stage-ratio judges the bores that give it.
    source: [F109, F110, F111]
    examples:
      - {given: {compressor.low.pressure: 8.5 at}, value: 9.5 at, status: pass}
      - {given: {compressor.low.pressure: 6.67 at}, status: pass}
      - {given: {compressor.low.pressure: 6.47 at}, status: warn}
      - {given: {compressor.low.pressure: 9.87 at}, status: pass}
      - {given: {compressor.low.pressure: 10.2 at}, status: warn}
      - {given: {compressor.pressure: 30 at, compressor.low.pressure: 10 at}, status: warn}
      - {given: {compressor.stages: 3, compressor.low.pressure: 3.5 at}, status: pass}
      - {given: {compressor.stages: 3, compressor.low.pressure: 3.62 at}, status: warn}
      - {given: {compressor.pressure: 100 at, compressor.low.pressure: 8 at}, status: pass}
      - {given: {compressor.pressure: 102 at, compressor.low.pressure: 8 at}, status: warn}
      - {given: {compressor.stages: 3, compressor.low.pressure: 2.76 at}, status: pass}
      - {given: {compressor.stages: 3, compressor.low.pressure: 2.69 at}, status: warn}
      - {given: {engine.bore: 40 mm, compressor.low.pressure: 4 at}, status: unchecked}

  compressor.capacity:
    title: The compressor supplies the blast, with a reserve
    concern: running
    valid: injector.is_of_taylors_blast_engine
    value: compressor.low.swept_volume
    usual:
      min: max(0.9 * compressor.low.reserve_volume, 1.1 * compressor.low.needed_volume)
    limit: {min: compressor.low.needed_volume if injector.shows_blast else none}
    resize: [compressor.low.bore, compressor.stroke]
    message: If the engine uses no blast air, say so with injector.type.
    why: >-
      The compressor must keep up at overload, and is throttled in normal running. Taylor's usual size, 65 cm³ for
      each KM, holds a large reserve. Our reading: a compressor at another speed must sweep as much in a minute as that size
      does at the speed of full power, counted up to 300 rpm. His factors for two to four cylinders are continued for
      more, and the reserve is never under a tenth. The rule fails only if the spec shows that blast air is used.
    source: [F108, F114, F137]
    examples:
      - {given: {compressor.low.bore: 210 mm}, value: 3288 cm3, status: pass}
      - {given: {compressor.low.bore: 160 mm}, value: 1763 cm3, status: warn}
      - {given: {compressor.low.bore: 120 mm}, value: 839.1 cm3, status: fail}
      - {given: {compressor.low.swept_volume: 2925 cm3}, status: pass}
      - {given: {compressor.low.swept_volume: 2881 cm3}, status: warn}
      - {given: {compressor.low.swept_volume: 984 cm3}, status: warn}
      - {given: {compressor.low.swept_volume: 958 cm3}, status: fail}
      - {given: {compressor.speed: 400 rpm, compressor.low.swept_volume: 1480 cm3}, status: pass}
      - {given: {compressor.speed: 400 rpm, compressor.low.swept_volume: 1441 cm3}, status: warn}
      - {given: {engine.speed: 500 rpm, compressor.low.swept_volume: 1755 cm3}, status: pass}
      - {given: {engine.speed: 500 rpm, compressor.low.swept_volume: 1729 cm3}, status: warn}
      - {given: {engine.cylinders: 6, engine.power: 300 KM, compressor.low.swept_volume: 14060 cm3}, status: pass}
      - {given: {engine.cylinders: 6, engine.power: 300 KM, compressor.low.swept_volume: 13685 cm3}, status: warn}
      - {given: {compressor.air_demand: 720 L/min, compressor.low.swept_volume: 4400 cm3}, status: pass}
      - {given: {compressor.air_demand: 720 L/min, compressor.low.swept_volume: 4334 cm3}, status: warn}
      - {given: {injector.type: solid, compressor.low.bore: 120 mm}, status: unchecked}
      - {given: {compressor.pressure: 30 at, compressor.low.bore: 120 mm}, status: warn, note: It may be for starting air alone.}
      - {given: {compressor.pressure: null, compressor.low.bore: 120 mm}, status: warn}
      - {given: {compressor.pressure: null, injector.type: open-nozzle, compressor.low.bore: 120 mm}, status: fail}
      - {given: {compressor.pressure: null, injector.blast_pressure: 60 at, compressor.low.bore: 120 mm}, status: fail}
      - {given: {engine.bore: 40 mm, engine.power: 0.2 KM, compressor.low.swept_volume: 3 cm3}, status: unchecked}

  compressor.stage-ratio:
    title: The second stage is in proportion to the first
    concern: running
    when: compressor.stages == 2
    valid: injector.may_use_blast
    label: Low-pressure over high-pressure swept volume
    value: compressor.low.area / compressor.high.area
    usual: {min: 8, max: 12}
    limit: {min: 1}
    resize: [compressor.high.bore]
    message: If the engine uses no blast air, say so with injector.type.
    why: >-
      Taylor gives 8 to 12 as the most common. Our reason: this ratio sets the pressure between the stages. A second
      stage that sweeps more than the first compresses nothing.
    source: [F116, geometry]
    examples:
      - given: {compressor.low.bore: 150 mm, compressor.high.bore: 50 mm}
        value: 8
        status: pass
        source: [F117, F157]
        note: The typical stepped piston, with bores as 3 to 1.
      - {given: {compressor.high.bore: 80 mm}, value: 5.891, status: warn}
      - {given: {compressor.high.bore: 72 mm, compressor.stepped_piston: false}, value: 8.507, status: pass}
      - {given: {compressor.low.bore: 65 mm, compressor.high.bore: 210 mm}, status: fail, note: The bores are swapped.}
      - {given: {compressor.high.bore: 69.6 mm}, status: pass}
      - {given: {compressor.high.bore: 70.5 mm}, status: warn}
      - {given: {compressor.high.bore: 58.6 mm}, status: pass}
      - {given: {compressor.high.bore: 57.8 mm}, status: warn}
      - {given: {compressor.high.bore: 148 mm}, status: warn}
      - {given: {compressor.high.bore: 149 mm}, status: fail}

  compressor.stroke:
    title: The stroke is about half the low-pressure bore
    concern: custom
    valid: injector.is_of_taylors_blast_engine
    value: compressor.stroke
    usual: {about: compressor.low.bore / 2}
    resize: [compressor.stroke]
    why: This is the customary shape of a blast-air compressor.
    source: F118
    examples:
      - {given: {compressor.stroke: 94.5 mm}, status: pass}
      - {given: {compressor.stroke: 93.1 mm}, status: warn}
      - {given: {compressor.stroke: 114 mm}, status: pass}
      - {given: {compressor.stroke: 117 mm}, status: warn}
      - {given: {engine.bore: 40 mm, compressor.low.bore: 20 mm, compressor.stroke: 20 mm}, status: unchecked}

  compressor.piston-speed:
    title: The compressor's piston is no faster than in Taylor's largest engines
    concern: running
    valid: injector.may_use_blast
    value: compressor.piston_speed
    usual: {max: 4 m/s if engine.power_speed > 300 rpm else 2.5 m/s}
    resize: [compressor.stroke]
    why: >-
      Small engines use 0.5 to 1 m/s, large ones up to 2.5, and those above 300 rpm up to 4. The book does not say
      where the sizes part, so only the top of the range is checked. Our reason: the air speed in the valves rises
      with it.
    source: F151
    examples:
      - {given: {compressor.stroke: 105 mm}, value: 0.7 m/s, status: pass}
      - {given: {compressor.stroke: 300 mm, engine.speed: 300 rpm}, value: 3 m/s, status: warn}
      - {given: {compressor.stroke: 225 mm, engine.speed: 400 rpm}, value: 3 m/s, status: pass}
      - {given: {compressor.stroke: 370 mm}, status: pass}
      - {given: {compressor.stroke: 381 mm}, status: warn}
      - {given: {engine.speed: 400 rpm, compressor.stroke: 296 mm}, status: pass}
      - {given: {engine.speed: 400 rpm, compressor.stroke: 304 mm}, status: warn}
      - {given: {engine.speed: 315 rpm, engine.power_speed: 300 rpm, compressor.stroke: 300 mm}, status: warn}

  compressor.power:
    title: The compressor takes no more than the usual share of the power
    concern: running
    when: given(compressor.power)
    valid: injector.is_of_taylors_blast_engine
    label: Compressor's share of the engine's power
    value: compressor.power / engine.power
    unit: "%"
    usual:
      max:
        - {when: engine.power_speed > 300 rpm, then: 11 % if engine.cycle == 'four-stroke' else 20 %}
        - {then: 7 % if engine.cycle == 'four-stroke' else 1.1 * 10 %}
    why: >-
      Taylor gives 5 to 7 % for a four-stroke and 10 % for a two-stroke. Above 300 rpm he gives 9 to 11 % and 15 to 20
      %. Our reason: a larger share wastes fuel.
    source: [F150, F151]
    examples:
      - {given: {compressor.power: 3 KM}, value: 6 %, status: pass}
      - {given: {compressor.power: 5 KM}, value: 10 %, status: warn}
      - {given: {compressor.power: 3.46 KM}, status: pass}
      - {given: {compressor.power: 3.55 KM}, status: warn}
      - {given: {engine.cycle: two-stroke, compressor.power: 5.43 KM}, status: pass}
      - {given: {engine.cycle: two-stroke, compressor.power: 5.58 KM}, status: warn}
      - {given: {engine.speed: 400 rpm, compressor.power: 5.43 KM}, status: pass}
      - {given: {engine.speed: 400 rpm, compressor.power: 5.58 KM}, status: warn}
      - {given: {engine.speed: 315 rpm, engine.power_speed: 300 rpm, compressor.power: 5 KM}, status: warn}
      - {given: {engine.cycle: two-stroke, engine.speed: 400 rpm, compressor.power: 9.88 KM}, status: pass}
      - {given: {engine.cycle: two-stroke, engine.speed: 400 rpm, compressor.power: 10.1 KM}, status: warn}
      - {given: {engine.bore: 40 mm, engine.power: 0.2 KM, compressor.power: 0.05 KM}, status: unchecked}

  compressor.low-wall:
    title: The low-pressure cylinder's wall is thick enough
    concern: strength
    value: compressor.low.wall
    usual:
      min:
        by: compressor.material
        table: {cast-iron: 0.9 * compressor.low.bore / (4 if compressor.stages == 1 and compressor.has_blast_pressure else 12)}
    limit: {min: compressor.low.least_wall}
    resize: [compressor.low.wall]
    why: >-
      Taylor makes this wall a twelfth of the bore, and calculates it like an engine's cylinder, which gives the
      limit. Our reading: a single stage for blast air, or for 60 at or more, takes the quarter of a high-pressure
      cylinder. If there is no blast air, say so with injector.type.
    source: [F127, F128]
    examples:
      - {given: {compressor.low.wall: 18 mm, compressor.material: aluminium}, status: unchecked}
      - {given: {compressor.low.wall: 15.9 mm}, status: pass}
      - {given: {compressor.low.wall: 15.5 mm}, status: warn}
      - {given: {compressor.low.wall: 3.14 mm}, status: warn}
      - {given: {compressor.low.wall: 3.06 mm}, status: fail}
      - {given: {compressor.low.pressure: 4 at, compressor.low.wall: 2 mm}, status: fail, note: The bores force 7.5 at.}
      - {given: {compressor.stages: 1, compressor.low.wall: 47.8 mm}, status: pass}
      - {given: {compressor.stages: 1, compressor.low.wall: 46.5 mm}, status: warn}
      - {given: {injector.type: semi-diesel, compressor.stages: 1, compressor.pressure: 12 at, compressor.low.wall: 18 mm}, status: pass}

  compressor.low-test-pressure:
    title: The low-pressure cylinder is tested at the usual pressure or more
    concern: strength
    valid: compressor.has_blast_pressure
    value: compressor.low.test_pressure
    usual:
      min:
        - {when: compressor.stages == 1 and given(compressor.pressure), then: "max(0.9 * 100 at, compressor.pressure)"}
        - when: given(compressor.low.pressure) or given(compressor.pressure)
          then: max(0.9 * (100 at if compressor.stages == 1 else 20 at), compressor.low.working_pressure)
        - {when: compressor.stages == 1 and given(injector.blast_pressure), then: "max(0.9 * 100 at, injector.blast_pressure)"}
        - {then: 0.9 * (100 at if compressor.stages == 1 else 20 at)}
    resize: [compressor.low.test_pressure]
    message: If the compressor delivers under 60 at and supplies no blast air, say so with injector.type.
    why: >-
      Taylor reports a test at 20 at, and at 100 at for a cylinder that delivers the full pressure. Our reason: a flaw in
      the casting must show on test, so the test must also reach the working pressure, if that is given.
    source: [F129, F130]
    examples:
      - {given: {compressor.low.test_pressure: 18 at}, status: pass}
      - {given: {compressor.low.test_pressure: 17.7 at}, status: warn}
      - {given: {compressor.stages: 1, compressor.low.test_pressure: 90 at}, status: pass}
      - {given: {compressor.stages: 1, compressor.low.test_pressure: 88.7 at}, status: warn}
      - {given: {compressor.stages: 1, compressor.pressure: 100 at, compressor.low.test_pressure: 98.5 at}, status: warn}
      - {given: {compressor.stages: 1, compressor.pressure: null, compressor.low.test_pressure: 90 at}, status: pass}
      - {given: {compressor.stages: 1, compressor.pressure: null, compressor.low.test_pressure: 88.7 at}, status: warn}
      - {given: {compressor.stages: 1, compressor.pressure: null, injector.blast_pressure: 95 at, compressor.low.test_pressure: 95 at}, status: pass}
      - {given: {compressor.stages: 1, compressor.pressure: null, injector.blast_pressure: 95 at, compressor.low.test_pressure: 93.6 at}, status: warn}
      - {given: {compressor.stages: 1, compressor.pressure: null, injector.blast_pressure: 65 at, compressor.low.test_pressure: 90 at}, status: pass}
      - {given: {compressor.stages: 1, compressor.pressure: null, injector.blast_pressure: 65 at, compressor.low.test_pressure: 88.7 at}, status: warn}
      - given: {compressor.stages: 1, compressor.pressure: null, compressor.low.pressure: 100 at, compressor.low.test_pressure: 100 at}
        status: pass
      - given: {compressor.stages: 1, compressor.pressure: null, compressor.low.pressure: 100 at, compressor.low.test_pressure: 98.5 at}
        status: warn
      - {given: {compressor.low.pressure: 8 at, compressor.high.bore: 42 mm, compressor.low.test_pressure: 20 at}, status: warn}
      - {given: {compressor.low.pressure: 22 at, compressor.low.test_pressure: 22 at}, status: pass}
      - {given: {compressor.low.pressure: 22 at, compressor.low.test_pressure: 21.7 at}, status: warn}
      - {given: {compressor.high.bore: 40 mm, compressor.low.test_pressure: 25.2 at}, status: warn, note: The bores give 25.6 at between the stages.}
      - {given: {compressor.high.bore: 40 mm, compressor.stroke: null, compressor.low.test_pressure: 25.2 at}, status: warn}
      - {given: {compressor.pressure: null, compressor.low.test_pressure: 18 at}, status: pass}
      - {given: {compressor.pressure: null, compressor.low.test_pressure: 17.7 at}, status: warn}

  compressor.low-dead-space:
    title: The low-pressure stage has little dead space
    concern: running
    valid: injector.is_of_taylors_blast_engine
    value: compressor.low.dead_space
    usual: {max: 1 %}
    limit: {max: 2 % if injector.shows_blast else none}
    resize: [compressor.low.dead_space]
    message: If the engine uses no blast air, say so with injector.type.
    why: >-
      Dead space lessens the air that is drawn in. Taylor allows 0.5 to 1 %, and 2 % by exception. The rule fails only if
      the spec shows that blast air is used.
    source: F120
    examples:
      - {given: {compressor.low.dead_space: 1 %}, status: pass}
      - {given: {compressor.low.dead_space: 1.01 %}, status: warn}
      - {given: {compressor.low.dead_space: 2 %}, status: warn}
      - {given: {compressor.low.dead_space: 2.03 %}, status: fail}
      - {given: {compressor.pressure: 30 at, compressor.low.dead_space: 5 %}, status: warn}
      - {given: {injector.type: solid, compressor.low.dead_space: 5 %}, status: unchecked}
      - {given: {engine.bore: 40 mm, compressor.low.dead_space: 5 %}, status: unchecked}

  compressor.low-rings:
    title: The low-pressure piston has the usual number of rings
    concern: custom
    valid: injector.is_of_taylors_blast_engine
    value: compressor.low.rings
    usual: {min: 4, max: 6}
    resize: [compressor.low.rings]
    why: >-
      Our reason: fewer rings leak, and more add friction.
    source: F152
    examples:
      - {given: {compressor.low.rings: 4}, status: pass}
      - {given: {compressor.low.rings: 3}, status: warn}
      - {given: {compressor.low.rings: 6}, status: pass}
      - {given: {compressor.low.rings: 7}, status: warn}

  compressor.high-wall:
    title: The high-pressure cylinder's wall is thick enough
    concern: strength
    when: compressor.stages > 1
    value: compressor.high.wall
    usual:
      min: {by: compressor.material, table: {cast-iron: 0.9 * compressor.high.bore / (4 if compressor.has_blast_pressure else 12)}}
    limit: {min: compressor.high.least_wall}
    resize: [compressor.high.wall]
    message: If the compressor delivers under 60 at and supplies no blast air, say so with injector.type.
    why: >-
      Taylor makes this wall a quarter of the bore, and calculates it like an engine's cylinder, which gives the
      limit. Our reading: the quarter is for blast air, or for 60 at or more. Any other compressor takes the twelfth of a
      low-pressure cylinder. Above 94 at his formula asks for more than the quarter, and above 192 at it finds no wall
      of cast iron thick enough.
    source: [F127, F128]
    examples:
      - {given: {compressor.high.wall: 14.8 mm}, status: pass}
      - {given: {compressor.high.wall: 14.4 mm}, status: warn}
      - {given: {compressor.high.wall: 10.6 mm}, status: warn}
      - {given: {compressor.high.wall: 10.3 mm}, status: fail}
      - {given: {injector.type: solid, compressor.pressure: 25 at, compressor.high.wall: 4.95 mm}, status: pass}
      - {given: {injector.type: solid, compressor.pressure: 25 at, compressor.high.wall: 4.8 mm}, status: warn}
      - {given: {injector.type: solid, compressor.high.wall: 11 mm}, status: warn}

  compressor.high-test-pressure:
    title: The high-pressure cylinder is tested at the usual pressure or more
    concern: strength
    when: compressor.stages > 1
    valid: compressor.has_blast_pressure
    value: compressor.high.test_pressure
    usual:
      min:
        - {when: given(compressor.pressure), then: "max(0.9 * 100 at, compressor.pressure)"}
        - {when: given(injector.blast_pressure), then: "max(0.9 * 100 at, injector.blast_pressure)"}
        - {then: 0.9 * 100 at}
    resize: [compressor.high.test_pressure]
    message: If the compressor delivers under 60 at and supplies no blast air, say so with injector.type.
    why: >-
      Taylor reports a test at 100 at. Our reason: a flaw in the casting must show on test, so the test must also
      reach the working pressure, if that is given.
    source: F130
    examples:
      - {given: {compressor.pressure: null, compressor.high.test_pressure: 90 at}, status: pass}
      - {given: {compressor.pressure: null, compressor.high.test_pressure: 88.7 at}, status: warn}
      - {given: {compressor.pressure: null, injector.blast_pressure: 95 at, compressor.high.test_pressure: 95 at}, status: pass}
      - {given: {compressor.pressure: null, injector.blast_pressure: 95 at, compressor.high.test_pressure: 93.6 at}, status: warn}
      - {given: {compressor.pressure: null, injector.blast_pressure: 65 at, compressor.high.test_pressure: 90 at}, status: pass}
      - {given: {compressor.pressure: null, injector.blast_pressure: 65 at, compressor.high.test_pressure: 88.7 at}, status: warn}
      - {given: {compressor.pressure: 100 at, compressor.high.test_pressure: 100 at}, status: pass}
      - {given: {compressor.pressure: 100 at, compressor.high.test_pressure: 98.5 at}, status: warn}
      - {given: {injector.type: solid, compressor.high.test_pressure: 40 at}, status: warn}
      - {given: {injector.type: solid, compressor.pressure: 30 at, compressor.high.test_pressure: 45 at}, status: unchecked}

  compressor.high-dead-space:
    title: The high-pressure stage has little dead space
    concern: running
    when: compressor.stages > 1
    valid: injector.is_of_taylors_blast_engine
    value: compressor.high.dead_space
    usual: {max: 1 %}
    limit: {max: 2 % if injector.shows_blast else none}
    resize: [compressor.high.dead_space]
    message: If the engine uses no blast air, say so with injector.type.
    why: >-
      Dead space lessens the air that is drawn in. Taylor allows 0.5 to 1 %, and 2 % by exception. The rule fails only if
      the spec shows that blast air is used.
    source: F120
    examples:
      - {given: {compressor.high.dead_space: 1 %}, status: pass}
      - {given: {compressor.high.dead_space: 1.01 %}, status: warn}
      - {given: {compressor.high.dead_space: 2 %}, status: warn}
      - {given: {compressor.high.dead_space: 2.03 %}, status: fail}
      - {given: {compressor.pressure: 30 at, compressor.high.dead_space: 5 %}, status: warn}
      - {given: {engine.bore: 40 mm, compressor.high.dead_space: 5 %}, status: unchecked}

  compressor.high-rings:
    title: The high-pressure piston has the usual number of rings
    concern: custom
    when: compressor.stages > 1
    valid: injector.is_of_taylors_blast_engine
    value: compressor.high.rings
    usual: {min: 6, max: 8}
    resize: [compressor.high.rings]
    why: >-
      Our reason: fewer rings leak, and more add friction.
    source: F153
    examples:
      - {given: {compressor.high.rings: 6}, status: pass}
      - {given: {compressor.high.rings: 5}, status: warn}
      - {given: {compressor.high.rings: 8}, status: pass}
      - {given: {compressor.high.rings: 9}, status: warn}

  compressor.ring-width:
    title: The high-pressure rings are of the usual width
    concern: custom
    when: compressor.stages > 1
    valid: injector.is_of_taylors_blast_engine
    value: compressor.high.ring_width
    usual: {min: 6 mm, max: 8 mm}
    resize: [compressor.high.ring_width]
    why: This is the customary section of these small rings.
    source: F155
    examples:
      - {given: {compressor.high.ring_width: 6 mm}, status: pass}
      - {given: {compressor.high.ring_width: 5.91 mm}, status: warn}
      - {given: {compressor.high.ring_width: 8 mm}, status: pass}
      - {given: {compressor.high.ring_width: 8.12 mm}, status: warn}

  compressor.ring-thickness:
    title: The high-pressure rings are of the usual thickness
    concern: custom
    when: compressor.stages > 1
    valid: injector.is_of_taylors_blast_engine
    value: compressor.high.ring_thickness
    usual: {min: 3 mm, max: 5 mm}
    resize: [compressor.high.ring_thickness]
    why: This is the customary section of these small rings.
    source: F156
    examples:
      - {given: {compressor.high.ring_thickness: 3 mm}, status: pass}
      - {given: {compressor.high.ring_thickness: 2.96 mm}, status: warn}
      - {given: {compressor.high.ring_thickness: 5 mm}, status: pass}
      - {given: {compressor.high.ring_thickness: 5.07 mm}, status: warn}

advice:
  compressor.layout:
    text: >-
      Drive an upright, single-acting compressor from the end of the crankshaft. If it must lie flat, keep its valves
      upright with the suction on top, and fix it to the frame with three or four bolts. Never hang it upside down.
    source: [F106, F146, F147, F148, F149]
  compressor.large-plant:
    text: In a large plant use three stages, and consider one separately driven compressor for several engines.
    source: [F106, F174]
  compressor.intake:
    text: Provide a throttle on the intake. Never use the engine's cylinder as a first stage; a scavenge pump may serve.
    source: [F115, F136]
  compressor.cool-and-separate:
    text: >-
      Cool the cylinders with water. After each stage pass the air through a cooling coil and an oil separator with a
      gauge: oil can explode in a bottle.
    source: [F131, F132, F168, F169]
  compressor.jacket:
    text: >-
      Make the water jacket strong enough for the air pressure, in case a gasket or the coil fails. Do not count on a
      safety valve that is seldom worked.
    source: [F133, F134]
  compressor.small-dead-space:
    text: >-
      Dome the low-pressure cover, incline its valves at about 45 degrees, and put the high-pressure valves in the
      head. Forge the rod of steel, and hold its length closely.
    source: [F121, F122, F158]
  compressor.valves:
    text: Make the valves light, of nickel steel, and captive, so that none can fall into the cylinder.
    source: [F123, F124]
  compressor.piston:
    text: >-
      Cast the cylinder of close-grained iron, harder than the piston and rings. Build the high-pressure piston up from
      ring carriers under a locked cap, as its rings are too small to spring on.
    source: [F154, F160]
