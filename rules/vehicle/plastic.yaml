# A moulded or laminated part, after Ogrodzki.
part: plastic

quantities:
  plastic.is_in_article:
    title: The part is not of cast acrylic, cast nylon or an injected thermoset, whose making the article does not describe
    formula: >-
      not (plastic.resin in ('acrylic', 'polyamide') and plastic.process == 'cast'
      or plastic.resin in ('phenolic', 'aminoplast', 'polyester') and plastic.process == 'injected')
    source: [M035, convention]

rules:
  plastic.process:
    title: The forming process suits the resin
    concern: custom
    valid: plastic.is_in_article
    value:
      - {when: "plastic.resin in ('phenolic', 'aminoplast', 'polyester')", then: "plastic.process in ('pressed', 'cast')"}
      - {then: "plastic.process in ('injected', 'extruded')"}
    usual: true
    message: The process is unusual for this resin. Press or cast a thermoset; inject or extrude a thermoplastic.
    why: A thermoset cures once, in the mould, while a thermoplastic flows whenever it is hot. This is the practice of 1954.
    source: M035
    examples:
      - {given: {plastic.resin: phenolic, plastic.process: pressed}, status: pass}
      - {given: {plastic.resin: phenolic, plastic.process: extruded}, status: warn}
      - {given: {plastic.resin: polyamide, plastic.process: injected}, status: pass}
      - {given: {plastic.resin: polyamide, plastic.process: pressed}, status: warn}
      - {given: {plastic.resin: phenolic, plastic.process: injected}, status: unchecked}
      - {given: {plastic.resin: acrylic, plastic.process: cast}, status: unchecked}
      - {given: {plastic.resin: polyamide, plastic.process: cast}, status: unchecked}

  plastic.moulding-pressure:
    title: The pressure is that of 1954 for a moulding powder or a polyester laminate
    concern: custom
    when: plastic.process == 'pressed' and plastic.resin in ('phenolic', 'aminoplast', 'polyester')
    value: plastic.moulding_pressure
    usual:
      min: 10 kgf/cm2 if plastic.resin == 'polyester' else 150 kgf/cm2
      max: 15 kgf/cm2 if plastic.resin == 'polyester' else 350 kgf/cm2
    resize: [plastic.moulding_pressure]
    message: The figures are those of 1954, for phenolic and aminoplast powders and for polyester laminates.
    why: Moulding powders need a high pressure, so the press limits the part's size. Polyester cures under a light one.
    source: [M036, M042]
    examples:
      - {given: {plastic.resin: phenolic, plastic.process: pressed, plastic.moulding_pressure: 147 at}, status: warn}
      - {given: {plastic.resin: phenolic, plastic.process: pressed, plastic.moulding_pressure: 153 at}, status: pass}
      - {given: {plastic.resin: phenolic, plastic.process: pressed, plastic.moulding_pressure: 343 at}, status: pass}
      - {given: {plastic.resin: phenolic, plastic.process: pressed, plastic.moulding_pressure: 357 at}, status: warn}
      - {given: {plastic.resin: polyester, plastic.process: pressed, plastic.moulding_pressure: 9.8 at}, status: warn}
      - {given: {plastic.resin: polyester, plastic.process: pressed, plastic.moulding_pressure: 10.2 at}, status: pass}
      - {given: {plastic.resin: polyester, plastic.process: pressed, plastic.moulding_pressure: 14.7 at}, status: pass}
      - {given: {plastic.resin: polyester, plastic.process: pressed, plastic.moulding_pressure: 15.3 at}, status: warn}

advice:
  plastic.phenolic-uses:
    text: >-
      Use fabric laminate for mechanical parts, such as lightly loaded timing gears, and paper laminate or mouldings for
      insulation. For a light colour take an aminoplast, and for a very large part a polyester.
    when: plastic.resin == 'phenolic'
    source: [M037, M039, M041]
  plastic.laminate:
    text: Load a laminate square to its layers. Cool a laminate bush, as it conducts heat poorly.
    when: plastic.resin in ('phenolic', 'aminoplast', 'polyester')
    source: [M038, M040]
  plastic.polyester-uses:
    text: Keep polyester laminate to bodywork and lightly loaded covers.
    when: plastic.resin == 'polyester'
    source: M043
  plastic.nylon-uses:
    text: Use nylon for fast, lightly loaded gears, moulded to size, and for bearings that get little oil.
    when: plastic.resin == 'polyamide'
    source: [M045, M046]
  plastic.other-uses:
    text: Use cellulose acetate for knobs and steering wheels, PVC for insulation and seals, polystyrene for battery cases, and acrylic for glazing.
    when: plastic.resin in ('cellulosic', 'vinyl', 'polystyrene', 'acrylic')
    source: M044
