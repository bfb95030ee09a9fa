# Bearings that are much narrower than those of production engines, or than some needle cages that are sold. These rules need no load.
rules:
  crankshaft.pin-width:
    title: The big-end shell is not much narrower than those of production engines
    concern: custom
    label: Big-end shell's loaded width over its diameter
    when: crankshaft.pin.runs_plain
    value: (crankshaft.pin.covered_length - (crankshaft.pin.groove_width if given(crankshaft.pin.groove_width) else 0)) / crankshaft.pin.diameter
    usual: {min: 0.21}
    sample: [0.282, 0.354, 0.438]
    sample_of: production engines
    resize: [crankshaft.pin.length, rod.big_end_width]
    why: Oil escapes at the edges of a narrow shell, so its film can break down long before its lining is overloaded. A groove does not count as width.
    gives_way_to: crankshaft.pin.length
    source: production-widths
    examples:
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.length: 10.7 mm}, value: 0.214, status: pass}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.length: 10.3 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.length: 20 mm, rod.big_end_width: 10.3 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.length: 14 mm, crankshaft.pin.groove_width: 4 mm}, value: 0.2, status: warn}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.length: 8 mm, crankshaft.pin.bearing: roller}, status: not-applicable}

  crankshaft.journal-width:
    title: The main shell is not much narrower than the big ends of production engines
    concern: custom
    label: Main shell's loaded width over its diameter
    when: crankshaft.journal.runs_plain
    value: (crankshaft.journal.length - (crankshaft.journal.groove_width if given(crankshaft.journal.groove_width) else 0)) / crankshaft.journal.diameter
    usual: {min: 0.21}
    resize: [crankshaft.journal.length]
    why: Oil escapes at the edges of a narrow shell, so its film can break down long before its lining is overloaded. A groove does not count as width.
    gives_way_to: crankshaft.journal.length
    source: production-widths
    examples:
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.length: 10.7 mm}, value: 0.214, status: pass}
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.length: 10.3 mm}, status: warn}
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.length: 14 mm, crankshaft.journal.groove_width: 4 mm}, value: 0.2, status: warn}
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.length: 8 mm, crankshaft.journal.bearing: roller}, status: not-applicable}

  pin.bush-width:
    title: The small end is not much narrower than those of production engines
    concern: custom
    label: Small end's width over the pin's diameter
    when: pin.runs_plain
    value: pin.bearing_length / pin.diameter
    usual: {min: 0.63}
    sample: [0.839, 0.999]
    sample_of: production engines
    resize: [pin.bearing_length]
    why: A narrow bush holds little oil, and lets the piston rock on the rod.
    gives_way_to: pin.bearing_length
    source: production-widths
    examples:
      - {given: {pin.diameter: 20 mm, pin.bearing_length: 12.8 mm}, value: 0.64, status: pass}
      - {given: {pin.diameter: 20 mm, pin.bearing_length: 12.4 mm}, status: warn}
      - {given: {pin.diameter: 20 mm, pin.bearing_length: 10 mm, pin.bearing: needle}, status: not-applicable}

  crankshaft.pin-cage-width:
    title: The big end's rollers are not much narrower than the few cages that we know
    concern: custom
    label: Width of the big end's rollers over the crankpin's diameter
    when: not crankshaft.pin.runs_plain
    value: crankshaft.pin.covered_length / crankshaft.pin.diameter
    usual: {min: 0.75 * 18 / 30}
    resize: [crankshaft.pin.length, rod.big_end_width]
    why: The cages that we know for big ends are 0.6 to 0.9 of the crankpin's diameter wide. Short rollers skew, and let the rod tilt.
    source: [needle-cages, proportion-margin]
    examples:
      - {given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 16 mm}, status: pass, source: needle-cages}
      - {given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 20 mm, crankshaft.pin.length: 9.2 mm}, value: 0.46, status: pass}
      - {given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 20 mm, crankshaft.pin.length: 8.8 mm}, status: warn}
      - {given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 20 mm, crankshaft.pin.length: 16 mm, rod.big_end_width: 8.8 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 20 mm, crankshaft.pin.length: 8.8 mm}, status: not-applicable}

  pin.cage-width:
    title: The small end's needles are not much narrower than the few cages that we know
    concern: custom
    label: Width of the small end's needles over the pin's diameter
    when: not pin.runs_plain
    value: pin.bearing_length / pin.diameter
    usual: {min: 0.75 * 8 / 8}
    resize: [pin.bearing_length]
    why: The cages that we know for small ends are 1 to 1.2 times the pin's diameter wide. Short needles skew, and let the piston rock on the rod.
    source: [needle-cages, small-two-strokes, proportion-margin]
    examples:
      - {given: {pin.bearing: needle, pin.diameter: 12 mm, pin.bearing_length: 13 mm}, status: pass, source: small-two-strokes}
      - {given: {pin.bearing: needle, pin.diameter: 12 mm, pin.bearing_length: 9.2 mm}, value: 0.7667, status: pass}
      - {given: {pin.bearing: needle, pin.diameter: 12 mm, pin.bearing_length: 8.8 mm}, status: warn}
      - {given: {pin.diameter: 12 mm, pin.bearing_length: 8.8 mm}, status: not-applicable}
