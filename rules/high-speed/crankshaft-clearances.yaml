# Bearing and side clearances as builders set them, and the shape of a worn shaft. Standard engines are in proportions.yaml.
given: {engine.type: spark, engine.bore: 4 in, crankshaft.pin.diameter: 2 in, crankshaft.journal.diameter: 2 in}

quantities:
  crankshaft.pin.good_clearance:
    title: Big-end clearance that a builder would set
    symbol: c_1
    formula: >-
      max(0.1 % * crankshaft.pin.diameter + (0.0005 in if engine.use == 'racing' or engine.boost > 0 else 0 in),
      0.003 in if rod.is_aluminium else 0 in)
    source: [bearing-clearances, mgp-rods]
  crankshaft.journal.good_clearance:
    title: Main bearing clearance that a builder would set
    symbol: c_1
    formula: 0.1 % * crankshaft.journal.diameter + (0.0005 in if engine.use == 'racing' or engine.boost > 0 else 0 in)
    source: bearing-clearances
  rod.has_builders_side_clearance:
    title: The rod's side clearance is one for builders' figures to judge
    # Below builders' range, a steel rod is compared with production engines, many of which run tighter.
    formula: >-
      (engine.use != 'standard' or is_a(rod.material, 'aluminium-7075')) and crankshaft.pin.runs_plain
      and (rod.is_aluminium or given(rod.side_clearance) and rod.side_clearance >= 0.010 in)
    source: [aluminium-rods, steel-rod-side-clearance]
  rod.is_known_to_run_alone:
    title: The spec shows that each crankpin carries one rod
    formula: >-
      crankshaft.rods_on_pin == 1
      and (given(engine.arrangement) or given(engine.bank_angle) or given(engine.cylinders) and engine.cylinders == 1)
    source: geometry
  rod.figures_settle_side_clearance:
    title: The bore is from 30 to 200 mm, and engine.arrangement is stated where the verdict on an aluminium rod depends on it
    formula: >-
      engine.is_of_known_size and (not rod.is_aluminium or crankshaft.rods_on_pin == 2 or rod.is_known_to_run_alone
      or rod.side_clearance < 0.012 in or rod.side_clearance >= 0.020 in and rod.side_clearance <= 0.035 in or rod.side_clearance > 0.060 in)
    source: aluminium-rods

rules:
  crankshaft.pin-clearance-for-use:
    title: The big-end clearance suits the engine's use
    concern: wear
    when: crankshaft.pin.runs_plain and engine.use != 'standard'
    valid: engine.is_of_known_size
    value: crankshaft.pin.clearance
    usual:
      min:
        - {when: rod.is_aluminium, then: "max(0.0025 in, 0.09 % * crankshaft.pin.diameter)"}
        - {when: engine.use == 'racing', then: 0.9 * 0.1 % * crankshaft.pin.diameter}
        - {then: 0.075 % * crankshaft.pin.diameter}
      max:
        - {when: rod.is_aluminium, then: "max(0.0035 in, 1.5 * (0.1 % * crankshaft.pin.diameter + 0.0005 in))"}
        - {then: 1.5 * (0.1 % * crankshaft.pin.diameter + 0.0005 in)}
    resize: [crankshaft.pin.clearance]
    aim: {min: 0.95 * crankshaft.pin.good_clearance, max: 1.1 * crankshaft.pin.good_clearance}
    shows: [engine.use]
    gives_way_to: crankshaft.pin.clearance
    message: These are builders' figures for plain bearings. If this one has rollers, set its bearing to rolling.
    why: >-
      A tuned engine bends its shaft more and heats its oil more, so it needs more clearance than a factory leaves.
      Our upper bound is a half above the figure for high performance. With aluminium rods it is at least the 0.0035 in
      that one of their makers allows.
    source: [bearing-clearances, aluminium-rods, mgp-rods]
    examples:
      - {given: {engine.use: street, crankshaft.pin.clearance: 0.00147 in}, status: warn}
      - {given: {engine.use: street, crankshaft.pin.clearance: 0.00153 in}, status: pass}
      - {given: {engine.use: racing, crankshaft.pin.clearance: 0.001764 in}, status: warn}
      - {given: {engine.use: racing, crankshaft.pin.clearance: 0.001836 in}, status: pass}
      - {given: {engine.use: street, crankshaft.pin.clearance: 0.003675 in}, status: pass}
      - {given: {engine.use: street, crankshaft.pin.clearance: 0.003825 in}, status: warn}
      - {given: {engine.use: street, rod.material: aluminium-7075, crankshaft.pin.clearance: 0.00245 in}, status: warn}
      - {given: {engine.use: street, rod.material: aluminium-7075, crankshaft.pin.clearance: 0.00255 in}, status: pass}
      - {given: {engine.use: racing, rod.material: aluminium-7075, crankshaft.pin.diameter: 1 in, crankshaft.pin.clearance: 0.00345 in}, status: pass}
      - {given: {engine.use: racing, rod.material: aluminium-7075, crankshaft.pin.diameter: 1 in, crankshaft.pin.clearance: 0.00355 in}, status: warn}

  crankshaft.journal-clearance-for-use:
    title: The main bearing clearance suits the engine's use
    concern: wear
    when: crankshaft.journal.runs_plain and engine.use != 'standard'
    valid: engine.is_of_known_size
    value: crankshaft.journal.clearance
    usual:
      min:
        - {when: engine.use == 'racing', then: 0.9 * 0.1 % * crankshaft.journal.diameter}
        - {then: 0.075 % * crankshaft.journal.diameter}
      max: 1.5 * (0.1 % * crankshaft.journal.diameter + 0.0005 in)
    resize: [crankshaft.journal.clearance]
    aim: {min: 0.95 * crankshaft.journal.good_clearance, max: 1.1 * crankshaft.journal.good_clearance}
    shows: [engine.use]
    gives_way_to: crankshaft.journal.clearance
    message: These are builders' figures for plain bearings. If this one has rollers, set its bearing to rolling.
    why: >-
      A tuned engine bends its shaft more and heats its oil more, so it needs more clearance than a factory leaves.
      Our upper bound is a half above the figure for high performance.
    source: [bearing-clearances]
    examples:
      - {given: {engine.use: street, crankshaft.journal.clearance: 0.00147 in}, status: warn}
      - {given: {engine.use: street, crankshaft.journal.clearance: 0.00153 in}, status: pass}
      - {given: {engine.use: racing, crankshaft.journal.clearance: 0.001764 in}, status: warn}
      - {given: {engine.use: racing, crankshaft.journal.clearance: 0.001836 in}, status: pass}
      - {given: {engine.use: street, crankshaft.journal.clearance: 0.003675 in}, status: pass}
      - {given: {engine.use: street, crankshaft.journal.clearance: 0.003825 in}, status: warn}

  rod.side-clearance-for-use:
    title: The rod's side clearance suits its material
    concern: wear
    when: rod.has_builders_side_clearance
    valid: rod.figures_settle_side_clearance
    value: rod.side_clearance
    usual:
      min:
        - {when: rod.is_aluminium and crankshaft.rods_on_pin == 2, then: 0.020 in}
        - {when: rod.is_aluminium, then: 0.012 in}
        - {then: none}
      max:
        - {when: rod.is_aluminium and rod.is_known_to_run_alone, then: 0.035 in}
        - {when: rod.is_aluminium, then: 0.060 in}
        - {then: 0.023 in}
    resize: [rod.side_clearance]
    aim:
      min: 0.022 in if rod.is_aluminium else 0.013 in
      max: 0.033 in if rod.is_aluminium else 0.017 in
    shows: [engine.use]
    gives_way_to: rod.side_clearance
    message: These are builders' figures. Those for an aluminium rod depend on whether it shares its crankpin, so state engine.arrangement.
    why: An aluminium rod grows more than its crankpin, and binds between the webs. Too much clearance throws oil on the bores.
    source: [aluminium-rods, steel-rod-side-clearance]
    examples:
      - {given: {engine.use: street, rod.side_clearance: 0.02254 in}, status: pass}
      - {given: {engine.use: street, rod.side_clearance: 0.02346 in}, status: warn}
      - {given: {rod.material: aluminium-7075, engine.arrangement: v, rod.side_clearance: 0.011 in}, status: warn, note: The alloy decides even if no use is stated.}
      - {given: {engine.use: street, rod.material: aluminium-7075, rod.side_clearance: 0.01176 in}, status: warn}
      - {given: {engine.use: street, rod.material: aluminium-7075, engine.cylinders: 1, rod.side_clearance: 0.01224 in}, status: pass}
      - {given: {engine.use: street, rod.material: aluminium-7075, rod.side_clearance: 0.014 in}, status: unchecked, note: This suits one rod and is too tight for a pair.}
      - {given: {engine.use: street, rod.material: aluminium-7075, rod.side_clearance: 0.025 in}, status: pass}
      - {given: {engine.use: street, rod.material: aluminium-7075, engine.arrangement: v, rod.side_clearance: 0.0588 in}, status: pass}
      - {given: {engine.use: street, rod.material: aluminium-7075, rod.side_clearance: 0.0612 in}, status: warn}
      - {given: {engine.use: street, rod.material: aluminium-7075, engine.arrangement: v, rod.side_clearance: 0.0196 in}, status: warn}
      - {given: {engine.use: street, rod.material: aluminium-7075, engine.arrangement: v, rod.side_clearance: 0.0204 in}, status: pass}
      - {given: {engine.use: street, rod.material: aluminium-7075, engine.arrangement: in-line, rod.side_clearance: 0.0343 in}, status: pass}
      - {given: {engine.use: street, rod.material: aluminium-7075, engine.arrangement: in-line, rod.side_clearance: 0.0357 in}, status: warn}
      - {given: {engine.use: racing, crankshaft.pin.bearing: needle, rod.side_clearance: 0.7 mm}, status: not-applicable}

  crankshaft.pin-taper:
    title: The crankpin is parallel
    concern: wear
    when: given(crankshaft.pin.taper)
    valid: engine.is_of_known_size
    value: crankshaft.pin.taper
    usual: {max: (0.015 mm if engine.use == 'standard' else 0.01 mm) * engine.large_bore_factor}
    shows: [engine.use]
    gives_way_to: crankshaft.pin.taper
    message: Have the shaft reground. This is a typical wear limit from the manuals of cars, which allow 0.003 to 0.02 mm. If your own manual gives a limit, use that.
    why: A tapered journal loads one edge of its shell. Above a bore of 120 mm we raise the limit in step with the bore.
    source: crankshaft-wear-limits
    examples:
      - {given: {crankshaft.pin.taper: 0.0147 mm}, status: pass}
      - {given: {crankshaft.pin.taper: 0.0153 mm}, status: warn}
      - {given: {engine.use: street, crankshaft.pin.taper: 0.0098 mm}, status: pass}
      - {given: {engine.use: street, crankshaft.pin.taper: 0.0102 mm}, status: warn}

  crankshaft.pin-out-of-round:
    title: The crankpin is round
    concern: wear
    when: given(crankshaft.pin.out_of_round)
    valid: engine.is_of_known_size
    value: crankshaft.pin.out_of_round
    usual: {max: (0.015 mm if engine.use == 'standard' else 0.01 mm) * engine.large_bore_factor}
    shows: [engine.use]
    gives_way_to: crankshaft.pin.out_of_round
    message: Have the shaft reground. This is a typical wear limit from the manuals of cars, which allow 0.003 to 0.02 mm. If your own manual gives a limit, use that.
    why: An oval journal breaks the oil film twice in each turn. Above a bore of 120 mm we raise the limit in step with the bore.
    source: crankshaft-wear-limits
    examples:
      - {given: {crankshaft.pin.out_of_round: 0.0147 mm}, status: pass}
      - {given: {crankshaft.pin.out_of_round: 0.0153 mm}, status: warn}
      - {given: {engine.use: street, crankshaft.pin.out_of_round: 0.0098 mm}, status: pass}
      - {given: {engine.use: street, crankshaft.pin.out_of_round: 0.0102 mm}, status: warn}

  crankshaft.journal-taper:
    title: The main journal is parallel
    concern: wear
    when: given(crankshaft.journal.taper)
    valid: engine.is_of_known_size
    value: crankshaft.journal.taper
    usual: {max: (0.015 mm if engine.use == 'standard' else 0.01 mm) * engine.large_bore_factor}
    shows: [engine.use]
    gives_way_to: crankshaft.journal.taper
    message: Have the shaft reground. This is a typical wear limit from the manuals of cars, which allow 0.003 to 0.02 mm. If your own manual gives a limit, use that.
    why: A tapered journal loads one edge of its shell. Above a bore of 120 mm we raise the limit in step with the bore.
    source: crankshaft-wear-limits
    examples:
      - {given: {crankshaft.journal.taper: 0.0147 mm}, status: pass}
      - {given: {crankshaft.journal.taper: 0.0153 mm}, status: warn}
      - {given: {engine.use: street, crankshaft.journal.taper: 0.0098 mm}, status: pass}
      - {given: {engine.use: street, crankshaft.journal.taper: 0.0102 mm}, status: warn}

  crankshaft.journal-out-of-round:
    title: The main journal is round
    concern: wear
    when: given(crankshaft.journal.out_of_round)
    valid: engine.is_of_known_size
    value: crankshaft.journal.out_of_round
    usual: {max: (0.015 mm if engine.use == 'standard' else 0.01 mm) * engine.large_bore_factor}
    shows: [engine.use]
    gives_way_to: crankshaft.journal.out_of_round
    message: Have the shaft reground. This is a typical wear limit from the manuals of cars, which allow 0.003 to 0.02 mm. If your own manual gives a limit, use that.
    why: An oval journal breaks the oil film twice in each turn. Above a bore of 120 mm we raise the limit in step with the bore.
    source: crankshaft-wear-limits
    examples:
      - {given: {crankshaft.journal.out_of_round: 0.0147 mm}, status: pass}
      - {given: {crankshaft.journal.out_of_round: 0.0153 mm}, status: warn}
      - {given: {engine.use: street, crankshaft.journal.out_of_round: 0.0098 mm}, status: pass}
      - {given: {engine.use: street, crankshaft.journal.out_of_round: 0.0102 mm}, status: warn}

  crankshaft.runout:
    title: The crankshaft is straight
    concern: wear
    when: given(crankshaft.runout)
    valid: engine.is_of_known_size
    value: crankshaft.runout
    usual: {max: 0.06 mm * engine.large_bore_factor}
    gives_way_to: crankshaft.runout
    message: Have the shaft straightened or reground. This is a typical wear limit from the manuals of cars. If your own manual gives a limit, use that.
    why: A bent shaft takes up the clearance of its middle bearings. Above a bore of 120 mm we raise the limit in step with the bore.
    source: crankshaft-wear-limits
    examples:
      - {given: {crankshaft.runout: 0.0588 mm}, status: pass}
      - {given: {crankshaft.runout: 0.0612 mm}, status: warn}
      - {given: {engine.bore: 180 mm, crankshaft.runout: 0.088 mm}, status: pass}
      - {given: {engine.bore: 180 mm, crankshaft.runout: 0.092 mm}, status: warn}
