# The gas producer, with its fan, piping and gasholder.
part: producer
when: engine.type == 'spark'
given: {engine.type: spark, engine.power: 50 KM, producer.type: suction, producer.fuel: anthracite}

defaults:
  producer.gas_yield:
    formula: {by: producer.fuel, table: {anthracite: 4.7 m3/kg}}
    why: Taylor's average for anthracite.
    source: F218

quantities:
  producer.has_clean_fuel:
    title: The fuel is anthracite, coke or charcoal, which are low in tar and water
    formula: producer.fuel in ('anthracite', 'coke', 'charcoal')
    source: F295
  producer.has_wet_fuel:
    title: The spec names brown coal, peat or wood, which bring their own water
    formula: given(producer.fuel) and producer.fuel in ('brown-coal', 'peat', 'wood')
    source: [F297, F298]
  producer.grate_area:
    title: Grate area
    symbol: F_g
    kind: surface
    formula: pi * producer.shaft_diameter**2 / 4
    source: F262
  producer.shaft_volume:
    title: Volume of the producer's shaft
    symbol: V_g
    kind: capacity
    formula: producer.grate_area * producer.shaft_height
    source: F271
  producer.bulk_density:
    title: Fuel held by unit volume of the shaft
    symbol: gamma_b
    formula: {by: producer.fuel, table: {anthracite: 0.8 kg/L, coke: 0.4 kg/L, brown-coal: 0.8 kg/L}}
    source: F269
  producer.gas_flow:
    title: Gas made at full power
    symbol: Q_g
    formula: fuel.mass_flow * producer.gas_yield
    source: F218
  producer.efficiency:
    title: Efficiency of the producer
    symbol: eta_g
    kind: fraction
    formula: producer.gas_heating_value * producer.gas_yield / fuel.heating_value
    source: F219

rules:
  # The book sizes the grate and the shaft twice: by the fuel burnt, and more roughly by the power.
  # The second way is used where the first cannot be, and for the deep shaft that coal needs.
  producer.burning-rate:
    title: The grate suits the fuel that it burns and the size of the plant
    concern: running
    when: given(fuel.consumption)
    valid: engine.in_taylors_range
    label: Fuel burnt on unit area of the grate
    value: fuel.mass_flow / producer.grate_area
    unit: kg/(m2*h)
    usual:
      min:
        - {when: producer.has_clean_fuel and engine.power <= 100 KM, then: 0.9 * 100 kg/(m2*h)}
        - when: producer.has_clean_fuel
          then: max(min(0.9 * 150 kg/(m2*h), fuel.consumption / (40 cm2/KM)), 0.9 * 100 kg/(m2*h))
        - {when: producer.fuel == 'hard-coal', then: 70 kg/(m2*h)}
        - {when: producer.fuel == 'brown-coal', then: 90 kg/(m2*h)}
        - {when: producer.fuel == 'coal-fines', then: 40 kg/(m2*h)}
      max:
        - when: producer.has_clean_fuel and engine.power <= 25 KM
          then: min(max(1.1 * 100 kg/(m2*h), fuel.consumption / (40 cm2/KM)), 1.1 * 200 kg/(m2*h))
        - when: producer.has_clean_fuel and engine.power <= 100 KM
          then: min(max(1.1 * 150 kg/(m2*h), fuel.consumption / (30 cm2/KM)), 1.1 * 200 kg/(m2*h))
        - {when: producer.has_clean_fuel, then: 1.1 * 200 kg/(m2*h)}
        - {when: producer.fuel == 'hard-coal', then: 90 kg/(m2*h)}
        - {when: producer.fuel == 'brown-coal', then: 110 kg/(m2*h)}
        - {when: producer.fuel == 'coal-fines', then: 60 kg/(m2*h)}
    resize: [producer.shaft_diameter]
    why: >-
      Clean fuel burns at about 100 kg/(m2*h) in a small producer, 150 in a medium one and 200 in a large one. Taylor
      gives no sizes for these, but elsewhere he sets apart the plants under 25 KM and over 100 KM. We count the first as
      small, the second as medium or large, and the rest as small or medium. He also sizes the grate by the power, so we
      widen the range to reach that size, but never past 90 or 220. Coal has figures of its own. Our reason: the fire must
      be hot enough to make good gas, and open enough to pass the air.
    source: [F263, F264, F265, F266, F277]
    examples:
      - given: {fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 470 mm}
        value: 129.7 kg/(m2*h)
        status: pass
      - given: {fuel.consumption: 900 g/(KM*h), producer.shaft_diameter: 470 mm, producer.fuel: wood}
        status: unchecked
      - {given: {fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 561 mm}, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 568 mm}, status: warn}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 419 mm}, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 414 mm}, status: warn}
      - {given: {fuel.consumption: 600 g/(KM*h), producer.shaft_diameter: 440 mm}, status: pass}
      - {given: {fuel.consumption: 600 g/(KM*h), producer.shaft_diameter: 434 mm}, status: warn}
      - {given: {engine.power: 200 KM, fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 726 mm}, status: pass}
      - {given: {engine.power: 200 KM, fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 716 mm}, status: warn}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: hard-coal, producer.shaft_diameter: 636 mm}, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: hard-coal, producer.shaft_diameter: 645 mm}, status: warn}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: hard-coal, producer.shaft_diameter: 568 mm}, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: hard-coal, producer.shaft_diameter: 560 mm}, status: warn}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: brown-coal, producer.shaft_diameter: 561 mm}, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: brown-coal, producer.shaft_diameter: 568 mm}, status: warn}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: brown-coal, producer.shaft_diameter: 513 mm}, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: brown-coal, producer.shaft_diameter: 507 mm}, status: warn}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: coal-fines, producer.shaft_diameter: 841 mm}, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: coal-fines, producer.shaft_diameter: 853 mm}, status: warn}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: coal-fines, producer.shaft_diameter: 695 mm}, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.fuel: coal-fines, producer.shaft_diameter: 686 mm}, status: warn}
      - {given: {engine.bore: 40 mm, engine.power: 0.2 KM, fuel.consumption: 900 g/(KM*h), producer.shaft_diameter: 80 mm}, status: unchecked}
      - {given: {engine.power: 10 KM, fuel.consumption: 600 g/(KM*h), producer.shaft_diameter: 227 mm}, status: pass}
      - {given: {engine.power: 10 KM, fuel.consumption: 600 g/(KM*h), producer.shaft_diameter: 224 mm}, status: warn}
      - {given: {engine.power: 20 KM, fuel.consumption: 400 g/(KM*h), producer.shaft_diameter: 335 mm}, status: pass}
      - {given: {engine.power: 20 KM, fuel.consumption: 400 g/(KM*h), producer.shaft_diameter: 339 mm}, status: warn}
      - {given: {engine.power: 300 KM, fuel.consumption: 330 g/(KM*h), producer.shaft_diameter: 1178 mm}, status: pass}
      - {given: {engine.power: 300 KM, fuel.consumption: 330 g/(KM*h), producer.shaft_diameter: 1190 mm}, status: warn}
      - {given: {engine.power: 300 KM, fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 1229 mm}, status: pass}
      - {given: {engine.power: 300 KM, fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 1243 mm}, status: warn}
      - {given: {engine.power: 300 KM, fuel.consumption: 600 g/(KM*h), producer.shaft_diameter: 1295 mm}, status: pass}
      - {given: {engine.power: 300 KM, fuel.consumption: 600 g/(KM*h), producer.shaft_diameter: 1311 mm}, status: warn}
      - {given: {engine.power: 60 KM, fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 459 mm}, status: pass}
      - {given: {engine.power: 60 KM, fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 454 mm}, status: warn}

  producer.grate-area:
    title: The grate is of the usual size for the power
    concern: running
    when: not given(fuel.consumption)
    valid: engine.in_taylors_range
    label: Grate area for unit power
    value: producer.grate_area / engine.power
    unit: cm2/KM
    usual:
      min:
        - {when: producer.has_clean_fuel, then: 30 cm2/KM if engine.power > 25 KM else 40 cm2/KM}
        - {when: producer.fuel == 'hard-coal', then: 0.9 * 60 cm2/KM}
        - {when: producer.fuel == 'brown-coal', then: 55 cm2/KM}
        - {when: producer.fuel == 'coal-fines', then: 170 cm2/KM}
      max:
        - {when: producer.has_clean_fuel, then: 40 cm2/KM if engine.power > 25 KM else 50 cm2/KM}
        - {when: producer.fuel == 'hard-coal', then: 1.1 * 60 cm2/KM}
        - {when: producer.fuel == 'brown-coal', then: 60 cm2/KM}
        - {when: producer.fuel == 'coal-fines', then: 220 cm2/KM}
    resize: [producer.shaft_diameter]
    why: >-
      Fine fuel needs a wider shaft, to leave room for the air. Our reason for the upper figure: a fire that is spread
      too thin runs cool. Where the fuel consumption is given, the burning rate is checked instead.
    source: [F264, F265, F266, F267]
    examples:
      - {given: {producer.shaft_diameter: 470 mm}, value: 34.7 cm2/KM, status: pass}
      - {given: {producer.shaft_diameter: 300 mm, engine.power: 20 KM}, value: 35.34 cm2/KM, status: warn}
      - {given: {producer.shaft_diameter: 1100 mm, producer.fuel: coal-fines}, value: 190.1 cm2/KM, status: pass}
      - {given: {producer.shaft_diameter: 440 mm}, status: pass}
      - {given: {producer.shaft_diameter: 434 mm}, status: warn}
      - {given: {producer.shaft_diameter: 502 mm}, status: pass}
      - {given: {producer.shaft_diameter: 508 mm}, status: warn}
      - {given: {engine.power: 20 KM, producer.shaft_diameter: 321 mm}, status: pass}
      - {given: {engine.power: 20 KM, producer.shaft_diameter: 317 mm}, status: warn}
      - {given: {engine.power: 20 KM, producer.shaft_diameter: 355 mm}, status: pass}
      - {given: {engine.power: 20 KM, producer.shaft_diameter: 359 mm}, status: warn}
      - {given: {producer.fuel: hard-coal, producer.shaft_diameter: 590 mm}, status: pass}
      - {given: {producer.fuel: hard-coal, producer.shaft_diameter: 582 mm}, status: warn}
      - {given: {producer.fuel: hard-coal, producer.shaft_diameter: 644 mm}, status: pass}
      - {given: {producer.fuel: hard-coal, producer.shaft_diameter: 653 mm}, status: warn}
      - {given: {producer.fuel: brown-coal, producer.shaft_diameter: 595 mm}, status: pass}
      - {given: {producer.fuel: brown-coal, producer.shaft_diameter: 587 mm}, status: warn}
      - {given: {producer.fuel: brown-coal, producer.shaft_diameter: 614 mm}, status: pass}
      - {given: {producer.fuel: brown-coal, producer.shaft_diameter: 623 mm}, status: warn}
      - {given: {producer.fuel: coal-fines, producer.shaft_diameter: 1047 mm}, status: pass}
      - {given: {producer.fuel: coal-fines, producer.shaft_diameter: 1032 mm}, status: warn}
      - {given: {producer.fuel: coal-fines, producer.shaft_diameter: 1176 mm}, status: pass}
      - {given: {producer.fuel: coal-fines, producer.shaft_diameter: 1192 mm}, status: warn}

  producer.fuel-reserve:
    title: The shaft holds fuel for four hours
    concern: running
    when: given(fuel.consumption) and producer.fuel != 'hard-coal'
    valid: engine.in_taylors_range
    label: Running time on one charge
    value: producer.shaft_volume * producer.bulk_density / fuel.mass_flow
    unit: h
    usual: {min: 4 h}
    resize: [producer.shaft_height]
    why: >-
      Taylor says that the shaft should hold fuel for four hours. Every charging upsets the gas, and a small fire
      cools quickly at light load.
    source: F268
    examples:
      - given: {fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 470 mm, producer.shaft_height: 900 mm}
        value: 5.552 h
        status: pass
      - given: {fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 470 mm, producer.shaft_height: 900 mm,
                producer.fuel: coke}
        value: 2.776 h
        status: warn
      - given: {fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 470 mm, producer.shaft_height: 656 mm}
        status: pass
      - given: {fuel.consumption: 450 g/(KM*h), producer.shaft_diameter: 470 mm, producer.shaft_height: 639 mm}
        status: warn

  producer.shaft-volume:
    title: The shaft is large enough for the power
    concern: running
    when: not given(fuel.consumption) or producer.fuel in ('hard-coal', 'brown-coal')
    valid: engine.in_taylors_range
    value: producer.shaft_volume
    usual:
      min:
        by: producer.fuel
        table:
          anthracite: 0.9 * 3 L/KM * engine.power
          coke: 0.9 * 5 L/KM * engine.power
          brown-coal: 0.9 * 10 L/KM * engine.power
          hard-coal: 0.9 * 10 L/KM * engine.power
    resize: [producer.shaft_height]
    why: >-
      A tall shaft works better than a low one, and a large fire cools slowly at light load. Taylor's figures for
      anthracite and coke are about four hours of fuel, which is checked instead if the consumption is given. His figure for
      coal is much more than that.
    source: [F270, F273]
    examples:
      - {given: {producer.shaft_diameter: 470 mm, producer.shaft_height: 900 mm}, value: 156.1 L, status: pass}
      - {given: {producer.shaft_diameter: 470 mm, producer.fuel: anthracite, producer.shaft_height: 787 mm}, status: pass}
      - {given: {producer.shaft_diameter: 470 mm, producer.fuel: anthracite, producer.shaft_height: 766 mm}, status: warn}
      - {given: {producer.shaft_diameter: 470 mm, producer.fuel: coke, producer.shaft_height: 1312 mm}, status: pass}
      - {given: {producer.shaft_diameter: 470 mm, producer.fuel: coke, producer.shaft_height: 1277 mm}, status: warn}
      - {given: {producer.shaft_diameter: 470 mm, producer.fuel: brown-coal, producer.shaft_height: 2625 mm}, status: pass}
      - {given: {producer.shaft_diameter: 470 mm, producer.fuel: brown-coal, producer.shaft_height: 2555 mm}, status: warn}
      - {given: {producer.shaft_diameter: 470 mm, producer.fuel: hard-coal, producer.shaft_height: 2625 mm}, status: pass}
      - {given: {producer.shaft_diameter: 470 mm, producer.fuel: hard-coal, producer.shaft_height: 2555 mm}, status: warn}
      - given: {fuel.consumption: 600 g/(KM*h), producer.fuel: brown-coal, producer.shaft_diameter: 610 mm,
                producer.shaft_height: 550 mm}
        status: warn

  producer.grate-gap:
    title: The grate bars are the usual distance apart
    concern: running
    valid: engine.in_taylors_range
    value: producer.grate_gap
    usual: {min: 7 mm, max: 12 mm}
    resize: [producer.grate_gap]
    why: >-
      The quality of the gas depends on the air that the slots admit. Taylor's range is an average. He takes a wider gap
      for caking fuel, but gives no figure for it.
    source: F254
    examples:
      - {given: {producer.grate_gap: 7 mm}, status: pass}
      - {given: {producer.grate_gap: 6.89 mm}, status: warn}
      - {given: {producer.grate_gap: 12 mm}, status: pass}
      - {given: {producer.grate_gap: 12.2 mm}, status: warn}

  producer.lining-gap:
    title: The gap behind the lining is of the usual width
    concern: custom
    valid: engine.in_taylors_range
    value: producer.lining_gap
    usual: {min: 20 mm, max: 25 mm}
    resize: [producer.lining_gap]
    why: The packed gap insulates the shell, and lets the hot brick grow.
    source: F250
    examples:
      - {given: {producer.lining_gap: 20 mm}, status: pass}
      - {given: {producer.lining_gap: 19.7 mm}, status: warn}
      - {given: {producer.lining_gap: 25 mm}, status: pass}
      - {given: {producer.lining_gap: 25.4 mm}, status: warn}

  producer.lump-size:
    title: The fuel is of the right size
    concern: running
    when: producer.fuel != 'coal-fines'
    valid: engine.in_taylors_range
    value: producer.lump_size
    usual:
      min: [{when: "producer.fuel not in ('peat', 'wood')", then: 15 mm}]
      max: [{when: "producer.fuel not in ('peat', 'wood')", then: 40 mm}]
    resize: [producer.lump_size]
    why: >-
      Lumps of about 25 mm burn best. Larger ones are crushed, and dust is screened out. The book sizes no producer for
      peat or wood.
    source: [F260, F261]
    examples:
      - {given: {producer.lump_size: 15 mm}, status: pass}
      - {given: {producer.lump_size: 14.8 mm}, status: warn}
      - {given: {producer.lump_size: 40 mm}, status: pass}
      - {given: {producer.lump_size: 40.6 mm}, status: warn}
      - {given: {producer.fuel: wood, producer.lump_size: 60 mm}, status: unchecked}

  producer.ash:
    title: The fuel is low in ash
    concern: running
    when: given(producer.ash) or producer.has_clean_fuel
    valid: producer.has_clean_fuel
    value: producer.ash
    usual: {max: 7 %}
    message: Choose a cleaner fuel.
    why: Ash settles on the grate and chokes the draught. Taylor says that it should not exceed 5 to 7 %.
    source: F296
    examples:
      - {given: {producer.ash: 7 %}, status: pass}
      - {given: {producer.ash: 7.1 %}, status: warn}
      - {given: {producer.fuel: hard-coal, producer.ash: 20 %}, status: unchecked}

  producer.cracks-tar:
    title: Tarry fuel has a producer with two fires
    concern: running
    when: not producer.has_clean_fuel
    # Fines may be of anthracite or of tarry coal.
    value: [{when: producer.fuel != 'coal-fines' or producer.fires == 2, then: producer.fires == 2}]
    usual: true
    message: >-
      This fuel gives off tar. Use a double-fire producer, or burn anthracite, coke or charcoal. If a single fire draws
      its gas downwards through the glowing bed, that cracks the tar too, and you can waive this rule.
    why: >-
      Tar that leaves the producer cakes in the pipes and the engine. Taylor says this of bituminous fuels, and names brown
      coal, peat and wood. We count bituminous hard coal too. Both of his producers for such fuel have two fires. Coal
      fines on a single fire are not checked, because the spec does not say whether they are tarry.
    source: [F297, F299]
    examples:
      - {given: {producer.fuel: peat, producer.fires: 2}, status: pass}
      - {given: {producer.fuel: peat, producer.fires: 1}, status: warn}
      - {given: {producer.fuel: hard-coal, producer.fires: 1}, status: warn}
      - {given: {producer.fuel: coal-fines, producer.fires: 1}, status: unchecked}
      - {given: {producer.fuel: coal-fines, producer.fires: 2}, status: pass}

  producer.gas-quality:
    title: The gas has the usual heating value of semi-water gas
    concern: running
    value: producer.gas_heating_value
    usual: {min: 1000 kcal/m3, max: 1200 kcal/m3}
    why: >-
      Gas made with too little steam is lean and hard to ignite; gas rich in hydrogen ignites too readily. Taylor gives one
      average range for all fuels.
    source: [F217, F236]
    examples:
      - {given: {producer.gas_heating_value: 1150 kcal/m3}, status: pass, source: F220}
      - {given: {producer.gas_heating_value: 900 kcal/m3}, status: warn, note: Air gas.}
      - {given: {producer.gas_heating_value: 2700 kcal/m3}, status: warn, note: Water gas.}
      - {given: {producer.gas_heating_value: 1000 kcal/m3}, status: pass}
      - {given: {producer.gas_heating_value: 985 kcal/m3}, status: warn}
      - {given: {producer.gas_heating_value: 1200 kcal/m3}, status: pass}
      - {given: {producer.gas_heating_value: 1218 kcal/m3}, status: warn}

  producer.efficiency:
    title: The producer's efficiency is in the usual range
    concern: misprint
    when: given(producer.gas_yield) or given(fuel.heating_value)
    value: producer.efficiency
    usual:
      min: [{when: given(producer.gas_yield), then: 75 %}, {then: 0.9 * 75 %}]
      max: [{when: given(producer.gas_yield), then: 80 %}, {then: 1.1 * 80 %}]
    limit: {max: 100 % if given(producer.gas_yield) else none}
    message: Check the gas yield and both heating values.
    why: >-
      A producer loses 20 to 25 % of the fuel's heat. Where the gas yield is only Taylor's average, the range gets 10 %
      each way and the rule can only warn, as the true yield varies with the fuel. His average goes with 7000 kcal/kg.
      Our reason for the limit: the gas cannot hold more heat than the fuel did.
    source: [F221, mechanics]
    examples:
      - given: {producer.gas_heating_value: 1150 kcal/m3, fuel.heating_value: 7000 kcal/kg}
        value: 77.21 %
        status: pass
        source: F220
      - given: {producer.gas_heating_value: 1000 kcal/m3, fuel.heating_value: 7000 kcal/kg}
        value: 67.14 %
        status: warn
      - {given: {producer.gas_heating_value: 1150 kcal/m3, fuel.heating_value: 5000 kcal/kg}, status: warn}
      - {given: {producer.gas_yield: 4.7 m3/kg, producer.gas_heating_value: 1150 kcal/m3, fuel.heating_value: 7121 kcal/kg}, status: pass}
      - {given: {producer.gas_yield: 4.7 m3/kg, producer.gas_heating_value: 1150 kcal/m3, fuel.heating_value: 7316 kcal/kg}, status: warn}
      - {given: {producer.gas_yield: 4.7 m3/kg, producer.gas_heating_value: 1150 kcal/m3, fuel.heating_value: 6838 kcal/kg}, status: pass}
      - {given: {producer.gas_yield: 4.7 m3/kg, producer.gas_heating_value: 1150 kcal/m3, fuel.heating_value: 6656 kcal/kg}, status: warn}
      - {given: {producer.gas_yield: 4.7 m3/kg, producer.gas_heating_value: 1150 kcal/m3, fuel.heating_value: 5471 kcal/kg}, status: warn}
      - {given: {producer.gas_yield: 4.7 m3/kg, producer.gas_heating_value: 1150 kcal/m3, fuel.heating_value: 5325 kcal/kg}, status: fail}
      - {given: {producer.gas_heating_value: 1020 kcal/m3, fuel.heating_value: 7000 kcal/kg}, status: pass}
      - {given: {producer.gas_heating_value: 1300 kcal/m3, fuel.heating_value: 7000 kcal/kg}, status: pass}
      - {given: {producer.gas_heating_value: 1320 kcal/m3, fuel.heating_value: 7000 kcal/kg}, status: warn}

  producer.pipe-speed:
    title: The gas pipe is wide enough for a cold, steady flow
    concern: running
    label: Mean gas speed in the pipe
    value: producer.gas_flow / (pi * producer.pipe_diameter**2 / 4)
    usual: {max: 1.1 * 20 m/s}
    resize: [producer.pipe_diameter]
    why: >-
      Taylor says that the gas runs at about 20 m/s. Our reason: a narrower pipe costs power. We take the flow as cold
      and steady, as it is between the scrubber and a gas vessel at the engine. A pipe that carries hot gas or single
      gulps must be wider.
    source: F284
    examples:
      - {given: {fuel.consumption: 450 g/(KM*h), producer.pipe_diameter: 50 mm}, value: 14.96 m/s, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.pipe_diameter: 35 mm}, value: 30.53 m/s, status: warn}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.pipe_diameter: 41.5 mm}, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), producer.pipe_diameter: 40.9 mm}, status: warn}

  producer.outlet-vacuum:
    title: The vacuum after the producer is usual
    concern: custom
    when: given(producer.outlet_vacuum)
    valid: engine.in_taylors_range
    value: producer.outlet_vacuum
    usual: {min: 50 mmWC, max: 100 mmWC}
    why: >-
      Our reason: it shows the resistance of the grate and the fuel bed.
    source: F247
    examples:
      - {given: {producer.outlet_vacuum: 50 mmWC}, status: pass}
      - {given: {producer.outlet_vacuum: 49.2 mmWC}, status: warn}
      - {given: {producer.outlet_vacuum: 100 mmWC}, status: pass}
      - {given: {producer.outlet_vacuum: 101 mmWC}, status: warn}
      - {given: {engine.bore: 40 mm, producer.outlet_vacuum: 10 mmWC}, status: unchecked}

  producer.engine-vacuum:
    title: The engine draws its gas freely
    concern: running
    when: given(producer.engine_vacuum)
    value: producer.engine_vacuum
    usual: {max: 280 mmWC}
    why: A deeper vacuum points to a blockage, and costs power.
    source: F246
    examples:
      - {given: {producer.engine_vacuum: 280 mmWC}, status: pass}
      - {given: {producer.engine_vacuum: 284 mmWC}, status: warn}

  producer.fan-flow:
    title: The starting fan is of the usual size
    concern: custom
    part: producer.fan
    valid: engine.in_taylors_range
    value: producer.fan.flow
    usual:
      min: 10 m3/min if engine.power > 50 KM else 0.9 * 5 m3/min
      max: 20 m3/min if engine.power > 50 KM else 1.1 * 5 m3/min
    resize: [producer.fan.flow]
    why: The fan brings the fire to a glow before the engine starts.
    source: [F274, F275]
    examples:
      - {given: {producer.fan.flow: 4.5 m3/min}, status: pass}
      - {given: {producer.fan.flow: 4.43 m3/min}, status: warn}
      - {given: {producer.fan.flow: 5.5 m3/min}, status: pass}
      - {given: {producer.fan.flow: 5.58 m3/min}, status: warn}
      - {given: {engine.power: 80 KM, producer.fan.flow: 10 m3/min}, status: pass}
      - {given: {engine.power: 80 KM, producer.fan.flow: 9.85 m3/min}, status: warn}
      - {given: {engine.power: 80 KM, producer.fan.flow: 20 m3/min}, status: pass}
      - {given: {engine.power: 80 KM, producer.fan.flow: 20.3 m3/min}, status: warn}

  producer.fan-pressure:
    title: The starting fan gives the usual pressure
    concern: custom
    part: producer.fan
    valid: engine.in_taylors_range
    value: producer.fan.pressure
    usual: {min: 50 mmWC, max: 150 mmWC}
    resize: [producer.fan.pressure]
    why: >-
      Our reason: the fan must drive the air through the fuel bed.
    source: F276
    examples:
      - {given: {producer.fan.pressure: 50 mmWC}, status: pass}
      - {given: {producer.fan.pressure: 49.2 mmWC}, status: warn}
      - {given: {producer.fan.pressure: 150 mmWC}, status: pass}
      - {given: {producer.fan.pressure: 152 mmWC}, status: warn}

  producer.boiler-pressure:
    title: A pressure plant's boiler works at the usual pressure
    concern: custom
    when: producer.type == 'pressure'
    valid: engine.in_taylors_range
    value: producer.boiler_pressure
    usual: {min: 4 at, max: 6 at}
    resize: [producer.boiler_pressure]
    why: Its steam drives the ejector that blows air into the fire.
    source: F222
    examples:
      - {given: {producer.type: pressure, producer.boiler_pressure: 4 at}, status: pass}
      - {given: {producer.type: pressure, producer.boiler_pressure: 3.94 at}, status: warn}
      - {given: {producer.type: pressure, producer.boiler_pressure: 6 at}, status: pass}
      - {given: {producer.type: pressure, producer.boiler_pressure: 6.09 at}, status: warn}
      - {given: {engine.bore: 40 mm, producer.type: pressure, producer.boiler_pressure: 2 at}, status: unchecked}

  producer.gasholder-reserve:
    title: The gasholder stores gas for about ten minutes or more
    concern: custom
    part: producer.gasholder
    when: producer.type != 'suction'
    valid: engine.in_taylors_range
    label: Running time on the gasholder
    value: producer.gasholder.volume / producer.gas_flow
    unit: min
    usual: {min: 0.9 * 10 min}
    resize: [producer.gasholder.volume]
    why: >-
      The holder of Taylor's pressure plant stores gas for ten minutes. We ask the same after an exhauster, where he only
      calls it large. Our reason: the store carries the engine through changes of load, and through charging.
    source: F225
    examples:
      - given: {producer.type: pressure, fuel.consumption: 450 g/(KM*h), producer.gasholder.volume: 18 m3}
        value: 10.21 min
        status: pass
      - {given: {producer.type: pressure, fuel.consumption: 450 g/(KM*h), producer.gasholder.volume: 16.1 m3}, status: pass}
      - {given: {producer.type: pressure, fuel.consumption: 450 g/(KM*h), producer.gasholder.volume: 15.6 m3}, status: warn}
      - {given: {engine.bore: 40 mm, producer.type: pressure, fuel.consumption: 900 g/(KM*h), producer.gasholder.volume: 5 L}, status: unchecked}

  producer.gasholder-inlet-pressure:
    title: The gas reaches the holder at the usual pressure
    concern: custom
    part: producer.gasholder
    when: producer.type != 'suction'
    valid: engine.in_taylors_range
    value: producer.gasholder.inlet_pressure
    usual: {about: {by: producer.type, table: {pressure: 150 mmWC}}}
    resize: [producer.gasholder.inlet_pressure]
    why: >-
      Our reason: this pressure drives the gas through the purifiers, and also out of any leak.
    source: F215
    examples:
      - {given: {producer.type: pressure, producer.gasholder.inlet_pressure: 135 mmWC}, status: pass}
      - {given: {producer.type: pressure, producer.gasholder.inlet_pressure: 133 mmWC}, status: warn}
      - {given: {producer.type: pressure, producer.gasholder.inlet_pressure: 165 mmWC}, status: pass}
      - {given: {producer.type: pressure, producer.gasholder.inlet_pressure: 167 mmWC}, status: warn}
      - {given: {producer.type: suction-pressure, producer.gasholder.inlet_pressure: 600 mmWC}, status: unchecked}
      - {given: {engine.bore: 40 mm, producer.type: pressure, producer.gasholder.inlet_pressure: 40 mmWC}, status: unchecked}

  producer.gasholder-outlet-pressure:
    title: The gas reaches the engine at the usual pressure
    concern: custom
    part: producer.gasholder
    when: producer.type != 'suction'
    valid: engine.in_taylors_range
    value: producer.gasholder.outlet_pressure
    usual: {about: {by: producer.type, table: {pressure: 50 mmWC}}}
    resize: [producer.gasholder.outlet_pressure]
    why: The bell holds this pressure steady, whatever the engine draws.
    source: F216
    examples:
      - {given: {producer.type: pressure, producer.gasholder.outlet_pressure: 45 mmWC}, status: pass}
      - {given: {producer.type: pressure, producer.gasholder.outlet_pressure: 44.3 mmWC}, status: warn}
      - {given: {producer.type: pressure, producer.gasholder.outlet_pressure: 55 mmWC}, status: pass}
      - {given: {producer.type: pressure, producer.gasholder.outlet_pressure: 55.8 mmWC}, status: warn}
      - {given: {producer.type: suction-pressure, producer.gasholder.outlet_pressure: 600 mmWC}, status: unchecked}
      - {given: {engine.bore: 40 mm, producer.type: pressure, producer.gasholder.outlet_pressure: 20 mmWC}, status: unchecked}

advice:
  producer.poison:
    text: Keep every joint tight wherever the gas is under pressure. It is poisonous and explosive, and has no smell.
    source: F227
  producer.pressure-plant:
    text: >-
      Choose pressure gas only for a distant engine, several engines, or heating as well. It needs an inspected boiler,
      which burns 10 to 15 % more fuel, water traps, two purifiers, and a holder whose bell governs the steam.
    when: producer.type == 'pressure'
    source: [F223, F224, F226, F227]
  producer.suction-plant:
    text: >-
      Do not count on suction gas for overload, sudden changes of load or close speed-keeping. Fit a scrubber, vacuum
      gauges, and a large gas vessel just before the engine.
    when: producer.type == 'suction'
    source: [F228, F244, F248, F256]
  producer.exhauster:
    text: Put the exhauster after the scrubber, and let it fill a gasholder. This plant suits tarry fuel.
    when: producer.type == 'suction-pressure'
    source: F259
  producer.shell:
    text: >-
      Make the shell of sheet iron (cast iron up to 12 KM), with doors to the grate and the ash pit, and a hopper with
      two gas-tight closures. Use loose cast-iron grate bars.
    source: [F229, F230, F232, F253]
  producer.lining:
    text: >-
      Line the shaft with shaped firebrick for 1200 to 1300 °C, in thin joints of fireclay without sand, and pack sand
      behind it. The top, at about 200 °C, can be bare cast iron.
    source: [F231, F239, F249, F251, F252]
  producer.starting:
    text: >-
      For starting, fit a fan, a chimney beside a three-way cock, a test flame after the producer, and a purge valve
      with a test cock at the engine.
    source: [F233, F245]
  producer.fuel:
    text: >-
      Choose dry fuel that does not cake and is low in sulphur, whose gas attacks bronze and copper. Make the bed
      deeper for coarse or caking fuel, and shallower for fine.
    source: [F238, F272, F295]
  producer.double-fire:
    text: >-
      For brown coal, admit most of the air from above, draw the gas at mid-height, and fit no vaporiser. For husks
      and other waste, pass the gas with more air through a second furnace of coke.
    when: not producer.has_clean_fuel
    source: [F298, F299]
