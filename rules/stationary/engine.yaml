# The sizes and the iron that Taylor treats, and the cylinder pressures that he designs for.
quantities:
  # His smallest class of cylinder is "up to 125 mm", and his classes are 25 mm wide. We take 100 mm as its lower end.
  engine.in_taylors_range:
    title: The bore is 100 mm or more, like those of Taylor's engines
    formula: engine.bore >= 100 mm
    source: V049
    examples:
      - {given: {engine.bore: 100 mm}, value: true}
      - {given: {engine.bore: 99 mm}, value: false}
  # He names no grade for a piston or a cylinder. This is the iron of the bearing that he works out after Bach.
  engine.customary_iron_strength:
    title: Tensile strength of the one cast iron for which Taylor gives it
    symbol: R_mT
    formula: 2343 kgf/cm2 / 1.79
    source: T358
  engine.has_stroke:
    title: The spec gives the stroke, or the throw that makes it
    formula: given(engine.stroke) or given(crankshaft.throw)
    source: geometry
  engine.charge_ratio:
    title: Pressure of the fresh charge over that of the atmosphere
    symbol: k_b
    formula: 1 + engine.boost / (1 atm) if given(engine.boost) else 1
    source: mechanics
  engine.customary_peak_pressure:
    title: Taylor's design pressure
    symbol: p_T
    formula: {by: engine.type, table: {spark: 25 at, diesel: 35 at}}
    source: [T017, T018]
  engine.ratio_is_known:
    title: The spec gives the compression ratio, or the volumes that make it
    formula: given(engine.compression_ratio) or engine.has_stroke and (given(engine.clearance_volume) or engine.has_chamber_parts)
    source: geometry
  engine.load_is_known:
    title: The spec gives the mean pressure, or the figures that make it
    formula: >-
      given(engine.mean_pressure) or (given(engine.power) or given(engine.torque))
      and (given(engine.displacement) or engine.has_stroke and given(engine.cylinders)) and (given(engine.speed) or given(engine.power_speed))
    source: geometry
  engine.known_compression:
    title: Pressure from compression alone, or none if the spec does not show it
    symbol: p_2
    kind: pressure
    formula: >-
      max(stated(engine.compression_pressure) if given(engine.compression_pressure) else 0 at,
      stated(engine.cranking_pressure) if given(engine.cranking_pressure) else 0 at,
      1 atm * (engine.charge_ratio * engine.compression_ratio**1.3 - 1) if engine.ratio_is_known else 0 at)
    source: [mechanics, convention]
    examples:
      # The heights leave 1 mm under the deck, so the ratio is 5.
      - given:
          {engine.type: spark, engine.bore: 200 mm, engine.stroke: 200 mm, head.chamber_volume: 1508 cm3, piston.crown.dish_volume: 0 cm3,
           head.gasket_thickness: 1 mm, cylinder.deck_height: 601 mm, rod.length: 400 mm, piston.compression_height: 100 mm}
        value: 7.103 atm
  engine.least_peak_pressure:
    title: Pressure that the spec's other figures show the cylinder to reach
    symbol: p_l
    kind: pressure
    # A tenth is taken off a compression that we only work out, so that our exponent cannot fail an engine.
    formula: >-
      max(stated(engine.compression_pressure) if given(engine.compression_pressure) else 0.9 * engine.known_compression,
      stated(engine.cranking_pressure) if given(engine.cranking_pressure) else 0 at,
      stated(engine.expansion_pressure) if given(engine.expansion_pressure) else 0 at)
    source: [mechanics, convention]
  engine.customary_work_pressure:
    title: Mean pressure of expansion less that of compression, in Taylor's engines
    symbol: p_iT
    formula: {by: engine.type, table: {spark: 8.2 at - 2.4 at, diesel: 10.25 at - 3.75 at}}
    source: [T255, T256]
  engine.implied_ratio:
    title: Compression ratio that gives the known compression
    symbol: epsilon
    formula: ((1 + engine.known_compression / (1 atm)) / engine.charge_ratio)**(1 / 1.3)
    source: [mechanics, convention]
  engine.known_torque_pressure:
    title: Brake mean pressure at the greatest stated torque, or none if the spec does not show it
    symbol: p_eM
    kind: pressure
    formula:
      - when: >-
          (given(engine.peak_torque) or given(engine.torque))
          and (given(engine.displacement) or engine.has_stroke and given(engine.cylinders))
        then: >-
          (4 if engine.cycle == 'four-stroke' else 2) * pi * (engine.peak_torque if given(engine.peak_torque) else engine.torque)
          / engine.working_volume
      - {then: 0 at}
    source: mechanics
  engine.rough_mean_pressure:
    title: Brake mean pressure, or that of Taylor's engines with the spec's boost
    symbol: p_e
    formula:
      - {when: engine.load_is_known, then: "max(engine.mean_pressure, engine.known_torque_pressure)"}
      - {when: engine.known_torque_pressure > 0, then: engine.known_torque_pressure}
      - {then: 0.8 * engine.customary_work_pressure * engine.charge_ratio}
    source: [T255, T256, convention]
  engine.likely_peak_pressure:
    title: Rough estimate of the peak pressure
    symbol: p_r
    kind: pressure
    formula:
      - when: engine.type == 'spark' and engine.known_compression > 0
        then: >-
          1.04 * 1 atm * engine.charge_ratio * engine.implied_ratio**1.16
          + 1.27 * engine.rough_mean_pressure * sqrt(engine.implied_ratio) - 1 atm
      - then: >-
          max(engine.known_compression,
          engine.customary_peak_pressure * max(engine.charge_ratio, engine.rough_mean_pressure / engine.customary_work_pressure))
    source: [peak-estimate, convention]
    examples:
      - {given: {engine.type: spark, engine.compression_ratio: 10, engine.mean_pressure: 12.5 bar}, value: 64.46 bar, within: 2 %, source: peak-estimate}
      - {given: {engine.type: diesel, engine.boost: 1 atm}, value: 70 at}
  engine.traced_expansion:
    title: Pressure of a measured trace at 35°, or none if the spec has no usable trace
    symbol: p_35
    kind: pressure
    formula:
      - {when: given(engine.pressure_trace) and engine.trace.is_usable, then: "at(engine.cylinder_pressure, engine.crank_angle, 35 deg) - 1 atm"}
      - {then: 0 at}
    source: geometry

defaults:
  engine.peak_pressure:
    formula: max(engine.customary_peak_pressure, engine.least_peak_pressure)
    why: >-
      Taylor's design pressure for this type of engine, unless the spec shows that the cylinder reaches more. For a diesel he
      also uses 38 at, and modern engines go much higher, so state the real figure.
    source: [T017, T018, mechanics]
    examples:
      - {given: {engine.type: spark}, value: 25 at}
      - {given: {engine.type: spark, engine.boost: 0.2 bar, engine.compression_ratio: 7}, value: 25 at}
      - {given: {engine.type: diesel, engine.compression_ratio: 16}, value: 35 at}
      - {given: {engine.type: diesel, engine.compression_ratio: 19}, value: 41.81 at}
      - {given: {engine.type: diesel, engine.bore: 200 mm, engine.stroke: 360 mm, engine.clearance_volume: 628.3 cm3}, value: 41.81 at}
      - {given: {engine.type: diesel, engine.compression_ratio: 14, engine.boost: 1 atm}, value: 56.54 at}
      - {given: {engine.type: diesel, engine.compression_pressure: 42 at}, value: 42 at}
      - {given: {engine.type: diesel, engine.expansion_pressure: 40 at}, value: 40 at}
  engine.expansion_pressure:
    formula:
      by: engine.type
      table:
        spark: max(0.65 * engine.peak_pressure, engine.traced_expansion)
        diesel: max(0.88 * engine.peak_pressure, engine.traced_expansion)
    why: >-
      At the greatest turning moment Taylor takes 0.65 of the peak pressure in a spark engine, and 0.88 in a diesel. His worked
      spark engine has 0.75. If a measured trace shows more, that is taken.
    source: [T160, T165]
    examples:
      - {given: {engine.type: spark, engine.peak_pressure: 20 bar}, value: 13 bar}
      - {given: {engine.type: spark, engine.peak_pressure: 20 bar, engine.traced_expansion: 18 bar}, value: 18 bar}

rules:
  engine.design-pressure:
    title: Nothing in the spec points to a peak above Taylor's design pressure
    concern: misprint
    when: >-
      not given(engine.peak_pressure) and not given(engine.pressure_trace)
      and (given(engine.boost) or engine.least_peak_pressure > 0 or engine.load_is_known or engine.known_torque_pressure > 0)
      and (described(piston) or described(pin) or described(rod) or described(crankshaft) or described(cylinder) or described(liner)
      or described(jacket) or described(head) or described(valves) or described(frame) or described(bedplate) or described(bearings))
    label: Rough estimate of the peak pressure
    value: >-
      max(engine.likely_peak_pressure,
      stated(engine.expansion_pressure) / (0.75 if engine.type == 'spark' else 0.88) if given(engine.expansion_pressure) else 0 at)
    usual: {max: 1.1 * engine.customary_peak_pressure}
    message: >-
      The compression, boost or load is higher than in Taylor's engines, so the parts may be checked for too small a load.
      State engine.peak_pressure.
    why: >-
      Every stress depends on the peak pressure. Our estimate is rough, and is low for a modern diesel, so it only warns, at a
      tenth over Taylor's figure, and no stress uses it. It is the peak of the modelled cycle for a spark engine of known
      compression. For any other engine it is Taylor's pressure, raised in step with the boost or the mean pressure, and no
      less than the compression. A torque counts only with the swept volume of all cylinders, and a power needs the speed too.
      Without these we take the low mean pressure of his engines, so a pass does not prove that his figure is enough.
    source: [T017, T018, T160, T165, peak-estimate, convention]
    examples:
      - {given: {engine.type: spark, pin.diameter: 70 mm, engine.compression_ratio: 7.8}, status: pass}
      - {given: {engine.type: spark, pin.diameter: 70 mm, engine.compression_ratio: 8.1}, status: warn}
      - {given: {engine.type: spark, pin.diameter: 70 mm, engine.compression_pressure: 18 at}, status: warn}
      - {given: {engine.type: diesel, pin.diameter: 70 mm, engine.compression_ratio: 16.3}, status: pass}
      - {given: {engine.type: diesel, pin.diameter: 70 mm, engine.compression_ratio: 16.7}, status: warn}
      - {given: {engine.type: diesel, pin.diameter: 70 mm, engine.mean_pressure: 7.1 at}, status: pass}
      - {given: {engine.type: diesel, pin.diameter: 70 mm, engine.mean_pressure: 7.2 at}, status: warn}
      - {given: {engine.type: diesel, pin.diameter: 70 mm, engine.boost: 1 atm}, status: warn}
      - given: {engine.type: diesel, pin.diameter: 70 mm, engine.displacement: 10 l, engine.mean_pressure: 6 at, engine.peak_torque: 700 N*m}
        value: 48.3 at
        status: warn
      - {given: {engine.type: diesel, pin.diameter: 70 mm, engine.displacement: 10 l, engine.torque: 700 N*m}, value: 48.3 at, status: warn}
      - {given: {engine.type: spark, pin.diameter: 70 mm, engine.expansion_pressure: 24 at}, value: 32 at, status: warn}
      - {given: {engine.type: diesel, pin.diameter: 70 mm, engine.cranking_pressure: 40 at}, status: warn}
      - {given: {engine.type: diesel, pin.diameter: 70 mm, engine.boost: 1 atm, engine.peak_pressure: 80 at}, status: not-applicable}

  engine.peak-above-compression:
    title: The stated peak pressure is no lower than the compression or the pressure at greatest torque
    concern: misprint
    # With an injector, a peak under the stated compression is already a finding of injector.pressure-rise.
    when: >-
      given(engine.peak_pressure) and engine.least_peak_pressure > 0
      and not (engine.type == 'diesel' and described(injector) and given(engine.compression_pressure)
      and engine.peak_pressure < engine.compression_pressure)
    value: engine.peak_pressure
    usual: {min: engine.least_peak_pressure}
    message: The compression or the pressure at greatest torque is higher than this. Check it, because every stress depends on it.
    why: >-
      The peak cannot lie below the pressure at any other moment of the cycle. We work out the compression from the ratio and the
      boost with an exponent of 1.3, and take off a tenth as a margin.
    source: [mechanics, convention]
    examples:
      - {given: {engine.type: diesel, engine.peak_pressure: 35 at, engine.compression_pressure: 35 at}, status: pass}
      - {given: {engine.type: diesel, engine.peak_pressure: 35 at, engine.compression_pressure: 36 at}, status: warn}
      - {given: {engine.type: diesel, engine.peak_pressure: 35 at, engine.compression_ratio: 19}, status: warn}
      - {given: {engine.type: diesel, engine.peak_pressure: 35 at, engine.cranking_pressure: 36 at}, status: warn}
      - {given: {engine.type: spark, engine.peak_pressure: 25 at, engine.expansion_pressure: 26 at}, status: warn}
      - given: {engine.type: diesel, injector.type: closed-nozzle, engine.peak_pressure: 35 at,
                engine.compression_pressure: 33 at, engine.expansion_pressure: 36 at}
        status: warn
      - given: {engine.type: diesel, injector.type: closed-nozzle, engine.peak_pressure: 35 at,
                engine.compression_pressure: 36 at, engine.expansion_pressure: 30 at}
        status: not-applicable
