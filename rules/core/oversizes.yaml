# 4.000 in +.030 is read as a tolerance, but a builder who types it means a bore that is .030 in oversize.
# In the same way, a range of speeds is read as a tolerance.
given: {engine.type: spark}

rules:
  engine.speed-tolerance:
    title: The speed's tolerance is not the engine's working range
    concern: misprint
    when: given(engine.speed) and tolerance(engine.speed) > 0
    label: Tolerance of the speed as a share of the speed
    value: tolerance(engine.speed) / engine.speed
    unit: "%"
    usual: {max: 50 %}
    message: >-
      Give the highest speed as engine.speed, and the lowest at full load as engine.lowest_speed. As it stands, the engine is checked
      as if it gave its full power at the low end too, so other findings may be false.
    why: A range is read as a tolerance, and every rule is judged at both of its ends. We take one of over half the lowest speed for a working range.
    source: screening
    examples:
      - {given: {engine.speed: 800 .. 6000 rpm}, status: warn}
      - {given: {engine.speed: 1000 .. 1510 rpm}, status: warn}
      - {given: {engine.speed: 1000 .. 1490 rpm}, status: pass}
      - {given: {engine.speed: 6000 rpm}, status: not-applicable}

  engine.bore-tolerance:
    title: The bore's tolerance is not an oversize
    concern: misprint
    when: given(engine.bore) and tolerance(engine.bore) > 0.2 mm
    label: Bore tolerance as a share of the bore
    value: tolerance(engine.bore) / engine.bore
    unit: "%"
    usual: {max: 0.1 %}
    message: This looks like an oversize. If it is one, write it as in "4.000 in, .030 oversize", or give the finished bore.
    why: Repair sizes go in steps of 0.25 mm or 0.010 in, and a bore is made far closer than one step. We allow a large one 0.1 %.
    source: screening
    examples:
      - {given: {engine.bore: 4.000 +0.010 in}, status: warn}
      - {given: {engine.bore: 5.400 +0.010 in}, status: warn}
      - {given: {engine.bore: 300 +0.29 mm}, status: pass}
      - {given: {engine.bore: 300 +0.31 mm}, status: warn}
      - {given: {engine.bore: 86 +0.02 mm}, status: not-applicable}

  crankshaft.pin-tolerance:
    title: The crankpin's tolerance is not an undersize
    concern: misprint
    when: given(crankshaft.pin.diameter) and tolerance(crankshaft.pin.diameter) > 0.2 mm
    label: Crankpin tolerance as a share of its diameter
    value: tolerance(crankshaft.pin.diameter) / crankshaft.pin.diameter
    unit: "%"
    usual: {max: 0.1 %}
    message: This looks like an undersize. If it is one, write it as in "2.100 in, .010 undersize", or give the finished size.
    why: Repair sizes go in steps of 0.25 mm or 0.010 in, and a crankpin is ground far closer than one step. We allow a large one 0.1 %.
    source: screening
    examples:
      - {given: {crankshaft.pin.diameter: 2.100 -0.010 in}, status: warn}
      - {given: {crankshaft.pin.diameter: 300 -0.29 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 300 -0.31 mm}, status: warn}

  crankshaft.journal-tolerance:
    title: The main journal's tolerance is not an undersize
    concern: misprint
    when: given(crankshaft.journal.diameter) and tolerance(crankshaft.journal.diameter) > 0.2 mm
    label: Main journal tolerance as a share of its diameter
    value: tolerance(crankshaft.journal.diameter) / crankshaft.journal.diameter
    unit: "%"
    usual: {max: 0.1 %}
    message: This looks like an undersize. If it is one, write it as in "2.450 in, .010 undersize", or give the finished size.
    why: Repair sizes go in steps of 0.25 mm or 0.010 in, and a journal is ground far closer than one step. We allow a large one 0.1 %.
    source: screening
    examples:
      - {given: {crankshaft.journal.diameter: 2.450 -0.010 in}, status: warn}
      - {given: {crankshaft.journal.diameter: 300 -0.29 mm}, status: pass}
      - {given: {crankshaft.journal.diameter: 300 -0.31 mm}, status: warn}
