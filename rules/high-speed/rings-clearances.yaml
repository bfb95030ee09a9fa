# Ring gaps as builders file them, and the room behind the oil ring. Standard engines are in proportions.yaml.
part: rings
given: {engine.type: spark, engine.use: street, engine.bore: 4 in}

quantities:
  rings.place:
    title: Place of the ring on the piston
    formula:
      - {when: name(rings) == 'second', then: "'second'"}
      - {when: name(rings) == 'oil', then: "'oil'"}
      # A general gap is for the lower rings alone if the top ring has its own.
      - when: >-
          given(rings.gap) and greatest(1 if name(rings) == 'top' and given(rings.gap) else 0) > 0
          and greatest(rings.gap, name(rings) == 'top') != rings.gap
        then: "'second'"
      - {then: "'top'"}
    source: convention
  rings.top_gap_is_elsewhere:
    title: The gap is stated for the top ring, and not for the rings in general
    formula: not given(rings.gap) and greatest(1 if name(rings) == 'top' and given(rings.gap) else 0) > 0
    source: convention
  rings.grouping:
    title: Group of production engines for the ring's side clearance
    formula:
      - {when: name(rings) != 'second', then: "'top'"}
      - {when: given(engine.type) and engine.type == 'diesel', then: "'diesel-second'"}
      - {then: "'second'"}
    source: production-engines
  # Where the makers differ, the narrower gap is taken.
  rings.least_gap:
    title: Least gap that builders leave
    symbol: a_min
    formula:
      by: rings.place
      table:
        top:
          by: engine.build_class
          table:
            street: 0.4 % * engine.bore
            street-boosted: 0.5 % * engine.bore
            racing: 0.55 % * engine.bore
            racing-boosted: 0.6 % * engine.bore
        second: (0.5 % if engine.boost > 0 else 0.4 %) * engine.bore
        oil: min(0.015 in, 0.4 % * engine.bore)
    source: [wiseco-gaps, supertech-gaps, kb-gaps]
  rings.sits_in_hypereutectic_piston:
    title: The ring is the top one of a hypereutectic piston
    formula: rings.place == 'top' and given(piston.material) and is_a(piston.material, 'hypereutectic')
    source: kb-gaps
  rings.good_gap:
    title: Gap to which a builder would file the ring
    symbol: a_1
    formula:
      - {when: rings.sits_in_hypereutectic_piston, then: "max(0.65 % * engine.bore, 1.1 * rings.least_gap)"}
      - {when: rings.place == 'top', then: 1.1 * rings.least_gap}
      - {then: 1.35 * rings.least_gap}
    source: [supertech-gaps, kb-gaps]
  rings.street_figure_settles_gap:
    title: The spec states engine.use and a bore of 30 to 200 mm, and the engine is an unblown street engine or its gap is too small even for one
    formula: given(engine.use) and engine.is_of_known_size and (engine.build_class == 'street' or rings.gap < rings.hypereutectic_gap)
    source: kb-gaps
  rings.hypereutectic_gap:
    title: Top gap of a hypereutectic piston in an unblown street engine
    symbol: a_h
    formula: 0.026 in / (4.030 in) * engine.bore
    source: kb-gaps

rules:
  rings.gap-for-use:
    title: The ring gap suits the engine's use and boost
    concern: wear
    when: engine.is_tuned_petrol
    valid: engine.is_of_known_size
    value: rings.gap
    usual:
      min: rings.least_gap
      max:
        - {when: rings.place != 'oil' and given(engine.cycle) and engine.cycle == 'two-stroke', then: 1.3 % * engine.bore}
        - then: {by: rings.place, table: {top: 1.1 * 0.8 % * engine.bore, second: 1.25 * 0.8 % * engine.bore, oil: 0.060 in}}
    resize: [rings.gap]
    aim: {min: rings.good_gap, max: 1.15 * rings.good_gap}
    shows: [engine.build_class]
    gives_way_to: rings.gap
    message: If the sheet that came with the rings gives a gap for this use, take that. The manual of the standard engine does not allow for tuning.
    why: >-
      A tuned engine heats its rings more than a standard one. If the ends butt, the ring scuffs the bore and tears the
      land off the piston. We scale the oil ring's gap down for bores under 95 mm. Factories give two-strokes wider gaps
      than these builders do, so the upper bound of a two-stroke is that of production engines.
    source: [wiseco-gaps, supertech-gaps, kb-gaps, hastings-gaps, chp-gaps, production-engines]
    examples:
      - {instance: top, given: {rings.gap: 0.01568 in}, status: warn}
      - {instance: top, given: {rings.gap: 0.01632 in}, status: pass}
      - {instance: top, given: {engine.boost: 10 psi, rings.gap: 0.0196 in}, status: warn}
      - {instance: top, given: {engine.boost: 10 psi, rings.gap: 0.0204 in}, status: pass}
      - {instance: top, given: {engine.use: racing, rings.gap: 0.02156 in}, status: warn}
      - {instance: top, given: {engine.use: racing, rings.gap: 0.02244 in}, status: pass}
      - {instance: top, given: {engine.use: racing, engine.boost: 10 psi, rings.gap: 0.02352 in}, status: warn}
      - {instance: top, given: {engine.use: racing, engine.boost: 10 psi, rings.gap: 0.02448 in}, status: pass}
      - {instance: top, given: {rings.gap: 0.0345 in}, status: pass}
      - {instance: top, given: {rings.gap: 0.0359 in}, status: warn}
      - {instance: second, given: {rings.gap: 0.01568 in}, status: warn}
      - {instance: second, given: {rings.gap: 0.01632 in}, status: pass}
      - {instance: second, given: {engine.boost: 10 psi, rings.gap: 0.0196 in}, status: warn}
      - {instance: second, given: {engine.boost: 10 psi, rings.gap: 0.0204 in}, status: pass}
      - {instance: second, given: {rings.gap: 0.0392 in}, status: pass}
      - {instance: second, given: {rings.gap: 0.0408 in}, status: warn}
      - {instance: oil, given: {rings.gap: 0.0147 in}, status: warn}
      - {instance: oil, given: {rings.gap: 0.0153 in}, status: pass}
      - {instance: oil, given: {rings.gap: 0.0588 in}, status: pass}
      - {instance: oil, given: {rings.gap: 0.0612 in}, status: warn}
      - {instance: top, given: {engine.cycle: two-stroke, engine.bore: 66 mm, rings.gap: 0.84 mm}, status: pass}
      - {instance: top, given: {engine.cycle: two-stroke, engine.bore: 66 mm, rings.gap: 0.88 mm}, status: warn}
      - {given: {engine.use: racing, rings.gap: 0.018 in, rings.top.gap: 0.024 in}, status: pass}

  rings.gap-for-hypereutectic:
    title: The top gap suits a hypereutectic piston
    concern: wear
    when: >-
      engine.type == 'spark' and rings.sits_in_hypereutectic_piston and given(rings.gap)
      and (not given(engine.use) or engine.is_tuned_petrol and rings.gap >= rings.least_gap)
    valid: rings.street_figure_settles_gap
    value: rings.gap
    usual: {min: rings.hypereutectic_gap}
    resize: [rings.gap]
    aim: {min: rings.good_gap, max: 1.15 * rings.good_gap}
    gives_way_to: rings.gap
    message: This is the street figure for KB pistons, whose top ring sits high and runs hot. Other makes may need no more than the usual gap.
    why: A ring that is gapped as for an ordinary piston butts, and lifts the brittle top land.
    source: kb-gaps
    examples:
      - {instance: top, given: {piston.material: hypereutectic, engine.bore: 4.030 in, rings.gap: 0.026 in}, status: pass, source: kb-gaps}
      - {instance: top, given: {piston.material: hypereutectic, engine.bore: 4.030 in, rings.gap: 0.025 in}, status: warn}
      - {instance: top, given: {piston.material: hypereutectic, engine.boost: 10 psi, rings.gap: 0.025 in}, status: warn}
      - {instance: top, given: {piston.material: hypereutectic, engine.boost: 10 psi, rings.gap: 0.027 in}, status: unchecked}
      - {instance: top, given: {piston.material: hypereutectic, engine.use: null, rings.gap: 0.016 in}, status: unchecked}
      - {instance: top, given: {piston.material: hypereutectic, engine.use: standard, rings.gap: 0.016 in}, status: not-applicable}

  rings.oil-back-clearance:
    title: The oil ring has room behind it
    concern: wear
    when: >-
      rings.kind == 'oil' and given(rings.groove_depth)
      and rings.groove_depth + tolerance(rings.groove_depth) + tolerance(rings.thickness) >= rings.thickness
    valid: engine.is_of_known_size
    label: Room behind the oil ring
    value: rings.groove_depth - rings.thickness
    usual: {min: 0.015 in}
    resize: [rings.groove_depth]
    aim: {min: 0.020 in}
    gives_way_to: rings.groove_depth
    message: Take the thickness of the rails and the expander together.
    why: A ring that bottoms in its groove is forced against the bore.
    source: hastings-grooves
    examples:
      - {instance: oil, given: {rings.thickness: 0.150 in, rings.groove_depth: 0.1653 in}, status: pass}
      - {instance: oil, given: {rings.thickness: 0.150 in, rings.groove_depth: 0.1647 in}, status: warn}
      - {instance: oil, given: {rings.thickness: 3.5 mm, rings.groove_depth: 3.4 .. 4.6 mm}, status: warn}
