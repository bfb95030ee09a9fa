# Whether the parts can be put together as the spec describes them.
given: {engine.bore: 86 mm}

quantities:
  rings.has_stated_width:
    title: The ring is a compression ring, and its width or its groove's is stated
    formula: rings.kind == 'compression' and (given(rings.groove_width) or given(rings.width))
    source: geometry
  rings.belt_width:
    title: Width of the ring's groove, or else of the ring
    symbol: b_r
    formula: rings.groove_width if given(rings.groove_width) else rings.width
    source: geometry
  piston.compression_ring_count:
    title: Number of compression rings, which is at least two if the spec describes a second one
    symbol: i
    kind: count
    formula: max(rings.count, greatest(2 if name(rings) == 'second' else 1))
    source: geometry
  piston.compression_grooves:
    title: Width of all the compression rings' grooves, of which one is taken as the widest and the others as the narrowest
    symbol: Sigma_b
    formula:
      - when: greatest(1 if rings.has_stated_width else 0) == 1
        then: greatest(rings.belt_width, rings.has_stated_width) + (piston.compression_ring_count - 1) * least(rings.belt_width, rings.has_stated_width)
      - {then: "piston.compression_ring_count * least(rings.belt_width, rings.kind == 'compression')"}
    source: geometry
    examples:
      - {given: {rings.count: 2, rings.top.width: 1.2 mm, rings.second.width: 2 mm}, value: 3.2 mm}
  piston.ring_belt_end:
    title: Depth from the crown to the bottom of the last compression ring
    symbol: h_r
    formula: >-
      piston.top_land + piston.compression_grooves
      + ((piston.compression_ring_count - 1) * piston.ring_land if piston.compression_ring_count > 1 else 0 mm)
    source: geometry
  rod.bolts.bearing_between:
    title: Diameter of the crankpin, or of the track of its rollers
    symbol: d_b
    formula: rod.big_end_bore if given(rod.big_end_bore) and not crankshaft.pin.runs_plain else crankshaft.pin.diameter
    source: geometry
  rod.bolts.spacing_can_be_judged:
    title: A big end with rollers states rod.big_end_bore, or its bolts are too close even without room for them
    formula: >-
      crankshaft.pin.runs_plain or given(rod.big_end_bore)
      or rod.bolts.spacing < crankshaft.pin.diameter + 0.0002 mm + (rod.bolts.core_diameter / 0.82 if given(rod.bolts.core_diameter) else 0)
    source: geometry

rules:
  piston.rings-above-pin:
    title: The compression rings lie above the pin
    concern: fit
    when: given(piston.top_land) and given(piston.compression_height)
    label: Metal between the last compression ring and the pin's hole
    value: piston.compression_height - pin.diameter / 2 - piston.ring_belt_end
    limit: {min: 0.0002 mm}
    resize: [piston.top_land, piston.compression_height]
    aim: {min: 0.02 * engine.bore}
    message: The pin's hole breaks into a ring groove. Use fewer or narrower rings, or a shorter rod. Do not count the oil ring in rings.count.
    why: A compression ring seals on the lower side of its groove, which must be whole. Only an oil ring may cross the pin's hole.
    source: geometry
    examples:
      - given: {piston.top_land: 6 mm, piston.ring_land: 4 mm, rings.count: 2, rings.width: 1.5 mm, pin.diameter: 22 mm, piston.compression_height: 24.5 mm}
        value: 0.5 mm
        status: pass
      - given: {piston.top_land: 7 mm, piston.ring_land: 4 mm, rings.count: 2, rings.width: 1.5 mm, pin.diameter: 22 mm, piston.compression_height: 24.5 mm}
        status: fail
      - given: {piston.top_land: 7 mm, piston.ring_land: 4 mm, rings.count: 1, rings.top.width: 1.5 mm, rings.second.width: 1.5 mm, pin.diameter: 22 mm, piston.compression_height: 24.5 mm}
        value: -0.5 mm
        status: fail
      - {given: {piston.top_land: 7 mm, rings.count: 1, rings.width: 1.5 mm, pin.diameter: 22 mm, piston.compression_height: 24.5 mm}, value: 5 mm, status: pass}
      - {given: {piston.top_land: 7 mm, rings.count: 1, rings.width: 1.5 mm, pin.diameter: 22 mm, piston.compression_height: 19.500196 mm}, status: fail}
      - {given: {piston.top_land: 7 mm, rings.count: 1, rings.width: 1.5 mm, pin.diameter: 22 mm, piston.compression_height: 19.500204 mm}, status: pass}

  rings.groove-in-wall:
    title: The ring's groove does not cut through the piston's wall
    concern: fit
    part: rings
    when: given(piston.wall) and (given(rings.groove_depth) or given(rings.thickness) and rings.thickness >= piston.wall)
    label: Metal behind the groove
    value: piston.wall - (rings.groove_depth if given(rings.groove_depth) else rings.thickness)
    # The bound lies just above zero, so that a groove as deep as the wall fails.
    limit: {min: 0.0002 mm}
    message: Measure piston.wall from the outside of the piston, not from the bottom of the groove.
    why: A groove that is as deep as the wall cuts the crown off the piston. A pass does not show that the metal behind it is strong enough.
    source: geometry
    examples:
      - {instance: top, given: {piston.wall: 4.2 mm, rings.groove_depth: 4 mm}, value: 0.2 mm, status: pass}
      - {instance: top, given: {piston.wall: 3.9 mm, rings.groove_depth: 4 mm}, status: fail}
      - {instance: top, given: {piston.wall: 4 mm, rings.groove_depth: 4 mm}, status: fail}
      - {instance: top, given: {piston.wall: 4.000196 mm, rings.groove_depth: 4 mm}, status: fail}
      - {instance: top, given: {piston.wall: 4.000204 mm, rings.groove_depth: 4 mm}, status: pass}
      - {instance: top, given: {piston.wall: 3.2 mm, rings.thickness: 3.3 mm}, status: fail, note: The groove is at least as deep as its ring.}
      - {instance: top, given: {piston.wall: 3.4 mm, rings.thickness: 3.3 mm}, status: not-applicable}

  pin.span-in-bosses:
    title: The pin's span lies between the middles of its bosses
    concern: misprint
    when: given(pin.span) and (given(piston.boss_gap) or given(pin.length) or given(pin.bearing_length))
    value: pin.span
    usual:
      min:
        - {when: not given(pin.length), then: piston.boss_gap + 0.25 * pin.rough_diameter}
        - {when: given(piston.boss_gap) or given(pin.bearing_length), then: 0.9 * (piston.boss_gap + pin.length) / 2}
        - {then: pin.length / 2}
      max:
        - {when: given(piston.boss_gap) and given(pin.length), then: 1.1 * (piston.boss_gap + pin.length) / 2}
        - {then: (pin.length if given(pin.length) else engine.bore) - 0.25 * pin.rough_diameter}
    message: Measure the span between the middles of the bosses, or leave it out and give piston.boss_gap and pin.length.
    why: >-
      Too short a span understates the pin's bending stress. Each boss runs from the gap to the end of the pin, and we allow 10 % for its shape.
      If only the gap or the pin's length is stated, we ask each boss to hold a quarter of the pin's diameter. The gap is at least as wide as the small end.
    source: [geometry, screening]
    examples:
      - {given: {piston.boss_gap: 24 mm, pin.length: 56 mm, pin.span: 35.5 mm}, status: warn}
      - {given: {piston.boss_gap: 24 mm, pin.length: 56 mm, pin.span: 36.5 mm}, status: pass}
      - {given: {piston.boss_gap: 24 mm, pin.length: 56 mm, pin.span: 43.5 mm}, status: pass}
      - {given: {piston.boss_gap: 24 mm, pin.length: 56 mm, pin.span: 44.5 mm}, status: warn}
      - {given: {piston.boss_gap: 24 mm, pin.diameter: 20 mm, pin.span: 28.6 mm}, status: warn}
      - {given: {piston.boss_gap: 24 mm, pin.diameter: 20 mm, pin.span: 29.4 mm}, status: pass}
      - {given: {pin.bearing_length: 24 mm, pin.length: 56 mm, pin.span: 35.5 mm}, status: warn}
      - {given: {pin.bearing_length: 24 mm, pin.length: 56 mm, pin.span: 44.5 mm}, status: pass}
      - {given: {pin.bearing_length: 24 mm, pin.diameter: 20 mm, pin.span: 26 mm}, status: warn}
      - {given: {pin.length: 56 mm, pin.span: 27.5 mm}, status: warn}
      - {given: {pin.length: 56 mm, pin.span: 28.5 mm}, status: pass}
      - {given: {pin.length: 56 mm, pin.diameter: 20 mm, pin.span: 50.5 mm}, status: pass}
      - {given: {pin.length: 56 mm, pin.diameter: 20 mm, pin.span: 51.5 mm}, status: warn}
      - {given: {piston.boss_gap: 24 mm, pin.diameter: 20 mm, pin.span: 80.5 mm}, status: pass}
      - {given: {piston.boss_gap: 24 mm, pin.diameter: 20 mm, pin.span: 81.5 mm}, status: warn}
      - {given: {pin.length: 56 mm, pin.span: 56 mm}, status: warn}
      - {given: {piston.boss_gap: 24 mm, pin.span: 24 mm}, status: warn}

  rod.goes-on-crankpin:
    title: A one-piece rod can be put on its crankpin
    concern: fit
    when: not rod.has_cap
    value: crankshaft.is_overhung or stated(crankshaft.construction) == 'built-up'
    limit: true
    message: A rod without a cap needs a built-up or an overhung crank. If the crankpin has a web on one side only, set crankshaft.overhung to yes.
    why: The big end is a closed ring, so it must slide on from the end of the crankpin.
    source: [geometry, two-stroke-build]
    examples:
      - {given: {rod.construction: one-piece, crankshaft.construction: built-up}, status: pass}
      - {given: {rod.construction: one-piece, crankshaft.overhung: yes}, status: pass}
      - {given: {rod.construction: one-piece, crankshaft.construction: one-piece}, status: fail}
      - {given: {rod.construction: one-piece}, status: unchecked}

  rod.bolt-spacing:
    title: The rod bolts pass on either side of the crankpin
    concern: fit
    when: given(rod.bolts.spacing)
    valid: rod.bolts.spacing_can_be_judged
    value: rod.bolts.spacing
    usual: {min: rod.bolts.bearing_between + rod.bolts.core_diameter / 0.82}
    # Without the bolts' size, a spacing can be shown to be too small, but not to be enough.
    limit:
      min: >-
        rod.bolts.bearing_between + 0.0002 mm
        + (rod.bolts.core_diameter if given(rod.bolts.core_diameter) or rod.bolts.spacing >= rod.bolts.bearing_between else 0)
    resize: [rod.bolts.spacing]
    aim: {min: 1.08 * rod.bolts.bearing_between + (1.6 * rod.bolts.core_diameter if given(rod.bolts.core_diameter) else 0)}
    message: Measure between the centres of the bolts.
    why: >-
      A bolt may cut into the back of the shell, but not into the crankpin or the track of its rollers. The rule fails if the
      thread's core does so, and warns if the whole thread does. A spacing that is too small would also flatter the cap.
    source: [geometry, metric-threads]
    examples:
      - {given: {crankshaft.pin.diameter: 48 mm, rod.bolts.core_diameter: 7 mm, rod.bolts.spacing: 57 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.bolts.core_diameter: 7 mm, rod.bolts.spacing: 56 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.bearing: needle, rod.bolts.core_diameter: 7 mm, rod.bolts.spacing: 58 mm}, status: unchecked}
      - {given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.bearing: needle, rod.bolts.core_diameter: 7 mm, rod.bolts.spacing: 54 mm}, status: fail}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.bolts.core_diameter: 7 mm, rod.bolts.spacing: 54 mm}, status: fail}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.bolts.spacing: 47 mm}, status: fail}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.bolts.spacing: 49 mm}, status: unchecked}
      - given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.bearing: needle, rod.big_end_bore: 56 mm, rod.bolts.core_diameter: 7 mm, rod.bolts.spacing: 62 mm}
        status: fail
      - {given: {crankshaft.pin.diameter: 48 mm, rod.bolts.core_diameter: 7 mm, rod.bolts.spacing: 55 mm}, status: fail}
      - {given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.bearing: needle, rod.bolts.core_diameter: 7 mm, rod.bolts.spacing: 56 mm}, status: warn}
