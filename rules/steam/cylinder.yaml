# The steam and the cylinder that it works in.
part: cylinder

defaults:
  engine.vacuum:
    formula:
      - {when: "given(engine.exhaust) and engine.exhaust in ('atmospheric', 'back-pressure')", then: 0 atm}
      - {then: 1 atm}
    why: A full vacuum, the worst case for an exhaust valve's spring, unless the engine is said not to condense.
    source: [C165, convention]

quantities:
  engine.in_chrzanowskis_range:
    # His smallest engines have a stroke of 250 mm and about the same bore. Half of that is our own line.
    title: The bore is 125 mm or more, as Chrzanowski describes no small engines or models
    formula: engine.bore >= 125 mm
    source: [C346, C347, convention]
  cylinder.has_condenser:
    title: The cylinder exhausts into a condenser
    formula:
      - {when: given(engine.vacuum) and (not given(engine.exhaust) or engine.vacuum == 0), then: engine.vacuum > 0}
      - {when: engine.exhaust == 'extraction', then: stated(engine.vacuum) > 0}
      - {then: engine.exhaust == 'condensing'}
    source: C017
  cylinder.has_shortened_compression:
    # The book's "about 90 %" is a rough figure, so it reaches down by a tenth.
    title: Exhaust valves shorten the compression
    formula: >-
      described(valves) and total(1 if valves.sets_compression else 0) > 0
      and greatest(valves.compression, valves.sets_compression) < 0.9 * min(90 %, 1 - cylinder.uniflow_release)
    source: [C016, C017]
  valves.sets_compression:
    title: The valve is known to be an exhaust valve
    formula:
      - {when: given(valves.compression), then: true}
      - {when: given(valves.role), then: valves.role == 'exhaust'}
      - then: >-
          given(valves.release)
          or name(valves) in ('exhaust', 'head_exhaust', 'exhaust_head', 'head-exhaust', 'exhaust-head')
          or name(valves) in ('crank_exhaust', 'exhaust_crank', 'crank-exhaust', 'exhaust-crank')
    source: C016

rules:
  engine.steam-temperature:
    title: The steam is not too hot for the cylinder oil
    concern: wear
    part: engine
    when: given(engine.steam_temperature) or (given(engine.steam) and engine.steam == 'superheated')
    value: engine.steam_temperature
    limit: {max: 380 degC}
    why: Hotter steam spoils the lubrication of the piston. The figure is for the cylinder oils of 1937.
    source: C349
    examples:
      - {given: {engine.steam_temperature: 372 degC}, status: pass}
      - {given: {engine.steam_temperature: 388 degC}, status: fail}

  cylinder.flat-passages:
    title: Flat-walled passages carry only low pressure
    concern: strength
    when: given(cylinder.flat_passages) and cylinder.flat_passages
    valid: engine.in_chrzanowskis_range
    value: engine.steam_pressure
    limit: {max: 8 at}
    message: Round the passages, or put the valves above and below the cylinder.
    why: A flat cast wall is weak in bending.
    source: C012
    examples:
      - {given: {cylinder.flat_passages: yes, engine.steam_pressure: 7.84 at}, status: pass}
      - {given: {cylinder.flat_passages: yes, engine.steam_pressure: 8.16 at}, status: fail}
      - {given: {cylinder.flat_passages: yes, engine.steam_pressure: 8.5 at, engine.bore: 40 mm}, status: unchecked}

  cylinder.heated-covers:
    title: The steam-heated covers are small enough to grind in
    concern: custom
    when: given(cylinder.heated_covers) and cylinder.heated_covers
    value: engine.bore
    usual: {max: 1.1 * 600 mm}
    message: Put the valves in steam-heated heads instead.
    why: >-
      Each cover must seal on two faces at once, which is hard to achieve above about 600 mm. That rough figure gets 10 %.
    source: C022
    examples:
      - {given: {cylinder.heated_covers: yes, engine.bore: 648 mm}, status: pass}
      - {given: {cylinder.heated_covers: yes, engine.bore: 672 mm}, status: warn}

  cylinder.uniflow-release:
    title: The central ports of a uniflow engine open as usual
    concern: custom
    when: given(cylinder.uniflow_release)
    value: cylinder.uniflow_release
    usual: {about: 10 %}
    resize: [cylinder.uniflow_release]
    why: The ports are open only over this share of the stroke; all the rest of the return is compression.
    source: C016
    examples:
      - {given: {cylinder.uniflow_release: 8.82 %}, status: warn}
      - {given: {cylinder.uniflow_release: 9.18 %}, status: pass}
      - {given: {cylinder.uniflow_release: 10.8 %}, status: pass}
      - {given: {cylinder.uniflow_release: 11.2 %}, status: warn}

  cylinder.uniflow-condensing:
    title: A uniflow engine has a condenser, or valves that shorten its compression
    concern: running
    when: given(cylinder.uniflow_release)
    value: cylinder.has_condenser or cylinder.has_shortened_compression
    usual: true
    message: The uniflow engine does not condense. Fit a condenser, or exhaust valves that shorten the compression by more than a tenth.
    why: Compression over nine tenths of the stroke rises too high unless it starts from a vacuum.
    source: C017
    examples:
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: condensing}, status: pass}
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: atmospheric}, status: warn}
      - {given: {cylinder.uniflow_release: 10 %, engine.vacuum: 0.9 at}, status: pass}
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: extraction}, status: unchecked}
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: extraction, engine.vacuum: 0.9 at}, status: pass}
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: atmospheric, valves.exhaust.closes: 50 deg BTDC}, status: unchecked}
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: atmospheric, valves.head_exhaust.closes: 50 deg BTDC}, status: unchecked}
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: condensing, engine.vacuum: 0 at}, status: warn}
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: atmospheric, valves.exhaust.compression: 20 %}, status: pass}
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: condensing, valves.exhaust.lift: 10 mm}, status: pass}
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: atmospheric, valves.inlet.lift: 10 mm}, status: warn}
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: atmospheric, valves.exhaust.compression: 82 %}, status: warn}
      - {given: {cylinder.uniflow_release: 10 %, engine.exhaust: atmospheric, valves.exhaust.compression: 80 %}, status: pass}
      - given:
          cylinder.uniflow_release: 10 %
          engine.exhaust: atmospheric
          valves.exhaust.compression: 20 %
          valves.crank_exhaust.compression: 90 %
        status: warn

advice:
  cylinder.valve-layout:
    text: >-
      Put the inlet valves on top, a little closer together than the exhaust valves, and those underneath, where they
      drain the cylinder. Avoid chests on the side, which add much clearance volume.
    when: engine.layout == 'horizontal'
    source: [C010, C011, C014]
  cylinder.uniflow-inlet:
    text: >-
      Size a uniflow engine's inlet valve for a low steam velocity, since the cut-off is very short, and choose a tight
      kind: a single-seat or a piston valve.
    when: given(cylinder.uniflow_release)
    source: [C018, C019]
  cylinder.extraction:
    text: >-
      Govern an extraction engine by the extraction pressure as well as by speed, and always leave a low-pressure
      cylinder some steam.
    when: engine.exhaust == 'extraction'
    source: [C355, C356]
