# When a steam valve opens and shuts. Angles are of the crank, and count the obliquity of the connecting rod.
part: valves
given: {engine.stroke: 800 mm, engine.speed: 80 rpm, rod.length: 2000 mm}

defaults:
  valves.end:
    formula:
      - when: name(valves) in ('crank_inlet', 'inlet_crank', 'crank-inlet', 'inlet-crank')
        then: "'crank'"
      - when: name(valves) in ('crank_exhaust', 'exhaust_crank', 'crank-exhaust', 'exhaust-crank')
        then: "'crank'"
      - {then: "'head'"}
    why: A steam valve serves the head end, unless its name is such as crank_inlet.
    source: convention
  valves.lead:
    formula:
      - {when: given(valves.pre_admission), then: valves.pre_admission_angle}
      - when: >-
          given(valves.opens) and valves.role == 'inlet'
          and (given(valves.end) or name(valves) in ('head_inlet', 'inlet_head', 'head-inlet', 'inlet-head')) and valves.end == 'head'
        then: 360 deg * round(valves.opens / (360 deg)) - valves.opens  # to top dead centre
      - when: given(valves.opens) and valves.role == 'inlet' and valves.end == 'crank'
        then: 360 deg * floor(valves.opens / (360 deg)) + 180 deg - valves.opens  # to bottom dead centre
      - when: given(valves.opens) and valves.role == 'inlet'
        then: 180 deg * round(valves.opens / (180 deg)) - valves.opens  # to the nearest dead centre
    exact: true
    source: geometry
    examples:
      - {instance: inlet, given: {valves.opens: 10 deg BTDC}, value: 10 deg}
      - {instance: inlet, given: {valves.opens: 8 deg BBDC, valves.end: crank}, value: 8 deg}
      - {instance: inlet, given: {valves.opens: 350 deg}, value: 10 deg}
  valves.cut_off:
    formula:
      - {when: given(valves.eccentric.least_throw), then: valves.eccentric.cut_off}
    exact: true
    source: C239

quantities:
  valves.obliquity:
    title: Obliquity of the rod, seen from the valve's end
    symbol: k
    formula: {by: valves.end, table: {head: rod.crank_ratio, crank: -rod.crank_ratio}}
    source: C139
  valves.pre_admission_angle:
    title: Crank angle of the pre-admission
    symbol: alpha
    formula: >-
      2 * asin(sqrt(valves.pre_admission * (1 - valves.obliquity * valves.pre_admission)
      / (1 + valves.obliquity * (1 - 2 * valves.pre_admission))))
    source: [C139, geometry]
    examples:
      - {given: {valves.pre_admission: 1 %}, value: 10.482 deg}
  valves.cut_off_angle:
    title: Crank angle from dead centre to cut-off
    symbol: phi_E
    formula: >-
      2 * asin(sqrt(valves.cut_off * (1 - valves.obliquity * valves.cut_off)
      / (1 + valves.obliquity * (1 - 2 * valves.cut_off))))
    source: [C139, geometry]
    examples:
      - {given: {valves.cut_off: 61 %}, value: 96.919 deg, within: 0.01 %}
      - {given: {valves.cut_off: 61 %, valves.end: crank}, value: 108 deg, source: C214}
      - {given: {valves.cut_off: 100 %}, value: 180 deg}
  valves.release_angle:
    title: Crank angle from release to dead centre
    symbol: alpha
    formula: >-
      2 * asin(sqrt(valves.release * (1 + valves.obliquity * valves.release)
      / (1 - valves.obliquity * (1 - 2 * valves.release))))
    source: [C139, C155]
    examples:
      - {given: {valves.release: 6 %}, value: 31.5 deg, source: C156}
      - {given: {valves.release: 6 %, valves.end: crank}, value: 25.949 deg, within: 0.01 %}
  valves.compression_angle:
    title: Crank angle from compression to dead centre
    symbol: phi_C
    formula: >-
      2 * asin(sqrt(valves.compression * (1 - valves.obliquity * valves.compression)
      / (1 + valves.obliquity * (1 - 2 * valves.compression))))
    source: [C139, C155]
    examples:
      - {given: {valves.compression: 14 %}, value: 40.351 deg, within: 0.01 %}
      - {given: {valves.compression: 14 %, valves.end: crank}, value: 48.414 deg, within: 0.01 %}
  valves.open_angle:
    title: Crank angle for which the valve is open
    symbol: phi
    formula:
      - when: given(valves.opens) and not (given(valves.cut_off) or given(valves.release))
        then: valves.closes - valves.opens + (360 deg if valves.closes < valves.opens else 0 deg)
      - {when: given(valves.duration) and not (given(valves.cut_off) or given(valves.release)), then: valves.duration}
      - {when: valves.role == 'inlet', then: valves.lead + valves.cut_off_angle}
      - {when: valves.role == 'exhaust', then: valves.release_angle + 180 deg - valves.compression_angle}
    source: [C139, C155]
    examples:
      - {instance: exhaust, given: {valves.release: 6 %, valves.compression: 14 %}, value: 171 deg, source: C156}
      - instance: exhaust
        given: {valves.release: 6 %, valves.compression: 14 %, valves.end: crank}
        value: 157.53 deg
        within: 0.01 %
      - instance: inlet
        given: {valves.lead: 12 deg, valves.cut_off: 61 %, valves.end: crank}
        value: 120 deg
        source: C214
      - {instance: inlet, given: {valves.opens: 10 deg BTDC, valves.closes: 70 deg ATDC}, value: 80 deg}
      - {instance: inlet, given: {valves.duration: 100 deg}, value: 100 deg}

rules:
  timing.lead:
    title: The inlet valve has the usual lead
    concern: custom
    when: >-
      valves.role == 'inlet' and (given(valves.gear) or given(valves.lead) or given(valves.pre_admission))
      and valves.gear in ('cam', 'rolling-lever', 'trip')
    value: valves.lead
    usual:
      min: 7 deg
      max: {by: valves.gear, table: {cam: 15 deg, rolling-lever: 12 deg, trip: 12 deg}}
    resize: [valves.lead]
    why: >-
      Our reason: the valve leaves its seat slowly, so it must start before dead centre to give full pressure there.
      That is top dead centre for the head end, and bottom dead centre for the crank end, as in 10 deg BBDC.
    source: [C140, C187, C257]
    examples:
      - {instance: inlet, given: {valves.gear: cam, valves.end: head, valves.opens: 10 deg BTDC}, status: pass}
      - {instance: inlet, given: {valves.gear: cam, valves.end: head, valves.opens: 10 deg BBDC}, status: warn}
      - {instance: inlet, given: {valves.gear: cam, valves.end: crank, valves.opens: 10 deg BBDC}, status: pass}
      - {instance: inlet, given: {valves.gear: cam, valves.end: crank, valves.opens: 10 deg BTDC}, status: warn}
      - {instance: head_inlet, given: {valves.role: inlet, valves.gear: cam, valves.opens: 10 deg BTDC}, status: pass}
      - {instance: head_inlet, given: {valves.role: inlet, valves.gear: cam, valves.opens: 10 deg BBDC}, status: warn}
      - {instance: crank_inlet, given: {valves.role: inlet, valves.gear: cam, valves.opens: 10 deg BBDC}, status: pass}
      - {instance: crank_inlet, given: {valves.role: inlet, valves.gear: cam, valves.opens: 10 deg BTDC}, status: warn}
      - {instance: inlet, given: {valves.gear: cam, valves.lead: 6.86 deg}, status: warn}
      - {instance: inlet, given: {valves.gear: cam, valves.lead: 7.14 deg}, status: pass}
      - {instance: inlet, given: {valves.gear: cam, valves.lead: 14.7 deg}, status: pass}
      - {instance: inlet, given: {valves.gear: cam, valves.lead: 15.3 deg}, status: warn}
      - {instance: inlet, given: {valves.gear: rolling-lever, valves.lead: 11.8 deg}, status: pass}
      - {instance: inlet, given: {valves.gear: rolling-lever, valves.lead: 12.2 deg}, status: warn}
      - {instance: inlet, given: {valves.gear: trip, valves.lead: 11.8 deg}, status: pass}
      - {instance: inlet, given: {valves.gear: trip, valves.lead: 12.2 deg}, status: warn}

  timing.exhaust-slot:
    title: The exhaust valve shuts before the piston covers its slot
    concern: running
    when: valves.role == 'exhaust' and given(valves.slot_distance)
    value: valves.slot_distance
    usual: {max: valves.compression * engine.stroke}
    resize: [valves.slot_distance]
    why: >-
      Otherwise the piston, and not the valve, starts the compression, and starts it earlier than is stated. The book
      asks for this only where the piston is not meant to do so.
    source: [C020, C021]
    examples:
      - {instance: exhaust, given: {valves.compression: 14 %, valves.slot_distance: 112 mm}, status: pass}
      - {instance: exhaust, given: {valves.compression: 14 %, valves.slot_distance: 114 mm}, status: warn}

advice:
  timing.each-end:
    text: >-
      Give each end of the cylinder an inlet and an exhaust valve, and time each on its own, for equal cut-off, equal
      compression and nearly equal lead at the two ends.
    source: [C002, C188, C194]
  timing.lift-curve:
    text: >-
      Draw the lift against the lift that the piston's speed calls for, at normal cut-off and for the exhaust too.
      Change the linkage or the cam if the steam is throttled over much of the open period.
    source: [C037, C193, C245, C312]
