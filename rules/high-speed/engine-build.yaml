# Whose figures an engine is held to, and its compression ratio.
part: engine
given: {engine.type: spark, engine.cycle: four-stroke, engine.bore: 86 mm, engine.stroke: 86 mm}

defaults:
  engine.cooling:
    formula: "'air' if given(engine.cylinders) and engine.cylinders <= 2 else 'water'"
    why: An engine of one or two cylinders is taken to be air-cooled, and any other to be water-cooled.
    source: convention

quantities:
  engine.is_of_known_size:
    title: The bore is from 30 to 200 mm, like those of the engines that the figures come from
    formula: engine.bore >= 30 mm and engine.bore <= 200 mm
    source: production-engines
  # Figures in millimetres come from cars and smaller engines. We let a maximum grow in step with a larger bore.
  engine.large_bore_factor:
    title: Our allowance for a bore over 120 mm, which is larger than a car's
    symbol: k_D
    formula: max(1, engine.bore / (120 mm)) if given(engine.bore) else 1
    source: convention
    examples:
      - {given: {engine.bore: 119 mm}, value: 1}
      - {given: {engine.bore: 150 mm}, value: 1.25}
      - {given: {engine.bore: null}, value: 1}
  # No engine of the sample with a stated stem has a smaller bore, and stems do not shrink in step with it.
  engine.has_sampled_stems:
    title: The bore is from 50 to 200 mm, because smaller engines have thicker stems for their size
    formula: engine.is_of_known_size and engine.bore >= 50 mm
    source: production-engines
    examples:
      - {given: {engine.bore: 50 mm}, value: true}
      - {given: {engine.bore: 49 mm}, value: false}
  engine.is_tuned_petrol:
    title: The engine is a petrol engine for street or racing use
    formula: engine.type == 'spark' and engine.use != 'standard'
    source: convention
  engine.build_class:
    title: The class of builders' figures used
    formula:
      - {when: engine.use == 'street', then: "'street-boosted' if engine.boost > 0 else 'street'"}
      - {when: engine.use == 'racing', then: "'racing-boosted' if engine.boost > 0 else 'racing'"}
    source: [supertech-gaps, wiseco-gaps]
  engine.effective_compression_ratio:
    title: Compression ratio with the boost counted in
    symbol: epsilon_b
    kind: ratio
    formula: engine.compression_ratio * sqrt(1 + engine.boost / (1 atm))
    source: boosted-compression
    examples:
      - {given: {engine.compression_ratio: 8, engine.boost: 14.7 psi}, value: 11.31}
  engine.dynamic_ratio_settles_knock:
    title: The bore is from 30 to 200 mm, and the engine is unblown or its ratio is too high even without boost
    formula: engine.is_of_known_size and (engine.boost == 0 or engine.dynamic_compression_ratio > 1.1 * 8.5)
    source: engine-build

rules:
  engine.compression-for-type:
    title: The compression ratio suits the type of engine
    concern: running
    when: engine.has_compression_figures and engine.compression_ratio >= 2 and engine.compression_ratio <= 40
    valid: engine.is_of_known_size
    value: engine.compression_ratio
    usual:
      min: {by: engine.type, table: {spark: none, diesel: 0.9 * 14}}
      max:
        - {when: engine.type == 'diesel', then: 1.1 * 24}
        - {when: engine.use == 'racing' or engine.cycle == 'two-stroke', then: 1.1 * 15}
        - {then: 14}
    gives_way_to: engine.compression_ratio
    message: A petrol engine knocks if the ratio is too high, and a diesel does not start if it is too low. Check engine.type too.
    why: >-
      The bounds come from the extremes of engines that are sold, so a ratio inside them may still be too high for your fuel.
      We widen them by a tenth for diesels, two-strokes and racing engines. A petrol engine has no lower bound.
    source: [compression-ratios, racing-compression]
    examples:
      - {given: {engine.compression_ratio: 13.72}, status: pass}
      - {given: {engine.compression_ratio: 14.28}, status: warn}
      - {given: {engine.use: racing, engine.compression_ratio: 16.17}, status: pass}
      - {given: {engine.use: racing, engine.compression_ratio: 16.83}, status: warn}
      - {given: {engine.type: diesel, engine.compression_ratio: 12.35}, status: warn}
      - {given: {engine.type: diesel, engine.compression_ratio: 12.85}, status: pass}
      - {given: {engine.type: diesel, engine.compression_ratio: 25.87}, status: pass}
      - {given: {engine.type: diesel, engine.compression_ratio: 26.93}, status: warn}
      - {given: {engine.compression_ratio: 1.05}, status: not-applicable, note: The core pack reports this misprint.}

  engine.compression-for-boost:
    title: The compression ratio suits the boost
    concern: wear
    when: engine.type == 'spark' and engine.has_compression_figures and given(engine.boost) and engine.boost > 0 and engine.compression_ratio >= 2
    valid: engine.is_of_known_size
    value: engine.effective_compression_ratio
    usual: {max: {by: engine.use, table: {standard: 1.1 * 15, street: 14, racing: 1.1 * 15}}}
    gives_way_to: engine.effective_compression_ratio
    message: The engine is likely to knock. Lower the ratio or the boost. This is a rule of thumb, and the fuel decides.
    why: >-
      Knock breaks ring lands. Our bound: with the boost counted in, the ratio should not pass the highest of unblown
      engines. Racing fuel, or a factory's intercooler and knock control, allows more than a tuned street engine has.
    source: [boosted-compression, compression-ratios, racing-compression]
    examples:
      - {given: {engine.use: standard, engine.boost: 1 atm, engine.compression_ratio: 11.43}, status: pass}
      - {given: {engine.use: standard, engine.boost: 1 atm, engine.compression_ratio: 11.9}, status: warn}
      - {given: {engine.use: street, engine.boost: 1 atm, engine.compression_ratio: 9.702}, status: pass}
      - {given: {engine.use: street, engine.boost: 1 atm, engine.compression_ratio: 10.1}, status: warn}
      - {given: {engine.use: racing, engine.boost: 1 atm, engine.compression_ratio: 11.43}, status: pass}
      - {given: {engine.use: racing, engine.boost: 1 atm, engine.compression_ratio: 11.9}, status: warn}

  engine.dynamic-compression:
    title: The dynamic compression ratio suits pump petrol
    concern: wear
    when: engine.type == 'spark' and engine.use == 'street' and engine.cycle == 'four-stroke'
    valid: engine.dynamic_ratio_settles_knock
    value: engine.dynamic_compression_ratio
    usual: {max: 1.1 * 8.5}
    gives_way_to: engine.dynamic_compression_ratio
    message: The engine may knock. Lower the compression ratio or shut the inlet later. The figure comes from a weak source, one hobby site.
    why: Compression begins only when the inlet shuts, so a mild cam bears a lower ratio than a long one. We allow a tenth above the source's 8.5.
    source: engine-build
    examples:
      - {given: {engine.use: street, engine.stroke: 3.48 in, rod.length: 5.7 in, valves.inlet.closes: 70 deg ABDC, engine.compression_ratio: 12.04}, status: pass}
      - {given: {engine.use: street, engine.stroke: 3.48 in, rod.length: 5.7 in, valves.inlet.closes: 70 deg ABDC, engine.compression_ratio: 12.53}, status: warn}
      - {given: {engine.use: street, engine.boost: 1 bar, engine.dynamic_compression_ratio: 9}, status: unchecked}
      - {given: {engine.use: street, engine.boost: 1 bar, engine.dynamic_compression_ratio: 9.5}, status: warn}
      - {given: {engine.use: street, engine.bore: 20 mm, engine.dynamic_compression_ratio: 11}, status: unchecked}
