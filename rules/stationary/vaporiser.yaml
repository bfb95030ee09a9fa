# The vaporiser that raises a suction producer's steam.
part: vaporiser
when: engine.type == 'spark'
given: {engine.type: spark, engine.power: 50 KM}

rules:
  vaporiser.position:
    title: The producer can carry a vaporiser on top
    concern: custom
    when: vaporiser.position == 'top'
    value: engine.power <= 100 KM or is_a(producer.material, 'cast-iron', 'ductile-iron')
    usual: true
    message: Above 100 KM use a separate tubular vaporiser, unless the producer is built solidly of cast iron.
    why: A vaporiser on the shaft is heavy, and cannot be given much heating surface.
    source: F277
    examples:
      - {given: {vaporiser.position: top, engine.power: 100 KM, producer.material: mild-steel}, status: pass}
      - {given: {vaporiser.position: top, engine.power: 102 KM, producer.material: mild-steel}, status: warn}
      - {given: {vaporiser.position: top, engine.power: 150 KM, producer.material: cast-iron}, status: pass}

  vaporiser.heating-surface:
    title: The vaporiser's heating surface suits the power and the fuel
    concern: custom
    valid: engine.in_taylors_range
    value: vaporiser.heating_surface
    usual:
      min: none if producer.has_wet_fuel else 0.018 m2/KM * engine.power
      max: 0.03 m2/KM * engine.power
    resize: [vaporiser.heating_surface]
    why: >-
      Our reason: the steam gives the gas its hydrogen, but too much of it cools the fire. Brown coal, peat and wood bring
      their own water and need no vaporiser, so they have no minimum.
    source: [F279, F298]
    examples:
      - {given: {vaporiser.heating_surface: 0.9 m2}, status: pass}
      - {given: {vaporiser.heating_surface: 0.886 m2}, status: warn}
      - {given: {vaporiser.heating_surface: 1.5 m2}, status: pass}
      - {given: {vaporiser.heating_surface: 1.52 m2}, status: warn}
      - {given: {producer.fuel: peat, vaporiser.heating_surface: 0.3 m2}, status: pass}
      - {given: {engine.bore: 40 mm, engine.power: 0.2 KM, vaporiser.heating_surface: 0.02 m2}, status: unchecked}

  vaporiser.water-volume:
    title: The water in the vaporiser suits the power and the fuel
    concern: running
    valid: engine.in_taylors_range
    value: vaporiser.water_volume
    usual:
      min: none if producer.has_wet_fuel else 0.7 L/KM * engine.power
      max: 1.2 L/KM * engine.power
    resize: [vaporiser.water_volume]
    why: >-
      More water is slow to steam at a start, and goes on steaming and rusting the plant after a stop. Brown coal, peat
      and wood bring their own water and need no vaporiser, so they have no minimum.
    source: [F280, F298]
    examples:
      - {given: {vaporiser.water_volume: 35 L}, status: pass}
      - {given: {vaporiser.water_volume: 34.5 L}, status: warn}
      - {given: {vaporiser.water_volume: 60 L}, status: pass}
      - {given: {vaporiser.water_volume: 60.9 L}, status: warn}
      - {given: {producer.fuel: peat, vaporiser.water_volume: 10 L}, status: pass}

  vaporiser.water-temperature:
    title: The water leaves the vaporiser cool enough
    concern: running
    value: vaporiser.water_temperature
    kind: temperature
    usual: {max: 85 degC}
    resize: [vaporiser.water_temperature]
    why: >-
      Taylor says that it should not exceed 85 °C. Our reason: the hotter the water, the more steam the air takes up,
      and too much steam cools the fire.
    source: F281
    examples:
      - {given: {vaporiser.water_temperature: 85 degC}, status: pass}
      - {given: {vaporiser.water_temperature: 86.3 degC}, status: warn}

  vaporiser.steam:
    title: The steam is in proportion to the fuel
    concern: running
    label: Steam raised for unit mass of fuel
    value: vaporiser.steam_flow / fuel.mass_flow
    usual:
      min: [{when: not producer.has_wet_fuel, then: 0.5}]
      max: 1
    resize: [vaporiser.steam_flow]
    why: >-
      Taylor reports 0.5 to 1 kg of steam for each kg of fuel. Our reason: too little steam gives a lean gas; too much
      cools the fire. Brown coal, peat and wood bring their own water, and his producer for brown coal has no vaporiser.
      With these fuels we can only warn of more than 1 kg.
    source: [F282, F298]
    examples:
      - {given: {fuel.consumption: 450 g/(KM*h), vaporiser.steam_flow: 18 kg/h}, value: 0.8, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), vaporiser.steam_flow: 9 kg/h}, value: 0.4, status: warn}
      - {given: {fuel.consumption: 450 g/(KM*h), vaporiser.steam_flow: 11.4 kg/h}, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), vaporiser.steam_flow: 11.1 kg/h}, status: warn}
      - {given: {fuel.consumption: 450 g/(KM*h), vaporiser.steam_flow: 22.2 kg/h}, status: pass}
      - {given: {fuel.consumption: 450 g/(KM*h), vaporiser.steam_flow: 22.8 kg/h}, status: warn}
      - {given: {producer.fuel: wood, fuel.consumption: 1000 g/(KM*h), vaporiser.steam_flow: 5 kg/h}, status: unchecked}
      - {given: {producer.fuel: wood, fuel.consumption: 1000 g/(KM*h), vaporiser.steam_flow: 40 kg/h}, status: unchecked}
      - {given: {producer.fuel: wood, fuel.consumption: 1000 g/(KM*h), vaporiser.steam_flow: 51 kg/h}, status: warn}

advice:
  vaporiser.keep-full:
    text: Keep a vaporiser on the shaft always full of water, or it cracks.
    when: vaporiser.position == 'top'
    source: F278
  vaporiser.feed:
    text: Regulate the water feed with the load. Do not meet knock with more water, which only adds hydrogen.
    source: F258
