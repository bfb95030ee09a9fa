# The shape of a worn bore and of the head's face.
given: {engine.type: spark, engine.bore: 86 mm}

rules:
  cylinder.taper:
    title: The bore is parallel
    concern: wear
    when: given(cylinder.taper)
    valid: engine.is_of_known_size
    value: cylinder.taper
    usual: {max: (0.05 mm if engine.use == 'standard' else 0.025 mm) * engine.large_bore_factor}
    shows: [engine.use]
    gives_way_to: cylinder.taper
    message: Hone or rebore the cylinder. A standard engine is held to a typical wear limit of cars, and a tuned one to that of a new bore. If your own manual gives a limit, use that.
    why: In a tapered bore the rings open and close at every stroke, which wears their grooves and lets oil past. Above a bore of 120 mm we raise the limit in step with the bore.
    source: bore-wear-limits
    examples:
      - {given: {cylinder.taper: 0.049 mm}, status: pass}
      - {given: {cylinder.taper: 0.051 mm}, status: warn}
      - {given: {engine.bore: 180 mm, cylinder.taper: 0.074 mm}, status: pass}
      - {given: {engine.bore: 180 mm, cylinder.taper: 0.076 mm}, status: warn}
      - {given: {engine.use: street, cylinder.taper: 0.0245 mm}, status: pass}
      - {given: {engine.use: street, cylinder.taper: 0.0255 mm}, status: warn}

  cylinder.out-of-round:
    title: The bore is round
    concern: wear
    when: given(cylinder.out_of_round)
    valid: engine.is_of_known_size
    value: cylinder.out_of_round
    usual: {max: (0.05 mm if engine.use == 'standard' else 0.025 mm) * engine.large_bore_factor}
    shows: [engine.use]
    gives_way_to: cylinder.out_of_round
    message: Hone or rebore the cylinder. A standard engine is held to a typical wear limit of cars, and a tuned one to that of a new bore. If your own manual gives a limit, use that.
    why: A ring cannot follow an oval bore, so gas and oil pass it. Above a bore of 120 mm we raise the limit in step with the bore.
    source: bore-wear-limits
    examples:
      - {given: {cylinder.out_of_round: 0.049 mm}, status: pass}
      - {given: {cylinder.out_of_round: 0.051 mm}, status: warn}
      - {given: {engine.use: street, cylinder.out_of_round: 0.0245 mm}, status: pass}
      - {given: {engine.use: street, cylinder.out_of_round: 0.0255 mm}, status: warn}

  head.flatness:
    title: The head's face is flat
    concern: wear
    when: given(head.flatness)
    valid: engine.is_of_known_size
    value: head.flatness
    usual: {max: 0.003 in * engine.large_bore_factor}
    gives_way_to: head.flatness
    message: Have the head skimmed. Manuals differ, and many allow only 0.05 mm, so look at your own.
    why: A gasket cannot seal a warped face. Above a bore of 120 mm we raise the limit in step with the bore.
    source: head-wear-limits
    examples:
      - {given: {head.flatness: 0.075 mm}, status: pass}
      - {given: {head.flatness: 0.078 mm}, status: warn}
