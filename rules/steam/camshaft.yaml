# The shaft beside the cylinder that carries the cams or eccentrics.
part: camshaft

quantities:
  camshaft.first_stage_step:
    title: Ratio of the first stage, as the faster shaft over the slower
    symbol: u_1
    formula: max(camshaft.first_stage_ratio, 1 / camshaft.first_stage_ratio)
    source: C129
  camshaft.second_stage_step:
    title: Ratio of the second stage, as the faster shaft over the slower
    symbol: u_2
    formula: max(camshaft.second_stage_ratio, 1 / camshaft.second_stage_ratio)
    source: C129

rules:
  lay-shaft.bearings:
    title: The lay shaft has the usual number of bearings
    concern: custom
    when: not (given(engine.layout) and engine.layout == 'vertical')
    valid: engine.in_chrzanowskis_range
    value: camshaft.bearing_count
    usual: {min: 3, max: 4}
    resize: [camshaft.bearing_count]
    why: In a horizontal engine two stand on the cylinder, beside the eccentrics, and the rest on the frame.
    source: C126
    examples:
      - {given: {camshaft.bearing_count: 3}, status: pass}
      - {given: {camshaft.bearing_count: 2}, status: warn}
      - {given: {camshaft.bearing_count: 2, engine.layout: vertical}, status: not-applicable}
      - {given: {camshaft.bearing_count: 4}, status: pass}
      - {given: {camshaft.bearing_count: 5}, status: warn}

  lay-shaft.bearing-rim:
    title: The bearing's rim is as wide as usual
    concern: custom
    when: given(camshaft.bearing_rim)
    valid: engine.in_chrzanowskis_range
    value: camshaft.bearing_rim
    usual: {min: 12 mm, max: 15 mm}
    resize: [camshaft.bearing_rim]
    why: The cylinder's lagging sheet lies against it.
    source: C311
    examples:
      - {given: {camshaft.bearing_rim: 11.8 mm}, status: warn}
      - {given: {camshaft.bearing_rim: 12.2 mm}, status: pass}
      - {given: {camshaft.bearing_rim: 14.7 mm}, status: pass}
      - {given: {camshaft.bearing_rim: 15.3 mm}, status: warn}
      - {given: {camshaft.bearing_rim: 3 mm, engine.bore: 124 mm}, status: unchecked}
      - {given: {camshaft.bearing_rim: 3 mm, engine.bore: 125 mm}, status: warn}

  lay-shaft.first-stage:
    title: A two-stage drive has the usual first ratio
    concern: custom
    when: given(camshaft.first_stage_ratio) and not (given(engine.layout) and engine.layout == 'vertical')
    valid: engine.in_chrzanowskis_range
    value: camshaft.first_stage_step
    usual: {min: 0.995 * 1.5, max: 2}
    resize: [camshaft.first_stage_ratio]
    why: >-
      Wheels of 3:2 or 2:1 bring the lay shaft of a horizontal engine close to its axis. The book gives no ratio for a vertical
      one. The 0.5 % allows for 2:3 written as 0.67.
    source: C129
    examples:
      - {given: {camshaft.first_stage_ratio: 1.47}, status: warn}
      - {given: {camshaft.first_stage_ratio: 0.67}, status: pass}
      - {given: {camshaft.first_stage_ratio: 1.96}, status: pass}
      - {given: {camshaft.first_stage_ratio: 2.04}, status: warn}
      - {given: {camshaft.first_stage_ratio: 1, engine.bore: 40 mm}, status: unchecked}
      - {given: {camshaft.first_stage_ratio: 1, engine.layout: vertical}, status: not-applicable}

  lay-shaft.overall-ratio:
    title: The two stages of the lay shaft's drive have matching ratios
    concern: running
    when: given(camshaft.first_stage_ratio) or given(camshaft.second_stage_ratio)
    value: camshaft.second_stage_step
    limit: {min: 0.995 * camshaft.first_stage_step, max: 1.005 * camshaft.first_stage_step}
    resize: [camshaft.second_stage_ratio]
    why: >-
      The book pairs 3:2 with 2:3, and 2:1 with 1:2. Our reason: each steam valve opens once in every turn, so the
      second stage must undo the first. Either ratio may be written either way round, so see for yourself that one stage
      speeds up and the other slows down. The 0.5 % allows for a rounded figure.
    source: [C129, convention]
    examples:
      - {given: {camshaft.first_stage_ratio: 2, camshaft.second_stage_ratio: 1.986}, status: fail}
      - {given: {camshaft.first_stage_ratio: 2, camshaft.second_stage_ratio: 1.994}, status: pass}
      - {given: {camshaft.first_stage_ratio: 2, camshaft.second_stage_ratio: 2.006}, status: pass}
      - {given: {camshaft.first_stage_ratio: 2, camshaft.second_stage_ratio: 2.014}, status: fail}
      - {given: {camshaft.first_stage_ratio: "3:2", camshaft.second_stage_ratio: "2:3"}, status: pass}
      - {given: {camshaft.first_stage_ratio: "3:2", camshaft.second_stage_ratio: "1:2"}, status: fail}
      - {given: {camshaft.second_stage_ratio: 2}, status: unchecked}

advice:
  lay-shaft.wheels:
    text: >-
      Drive the lay shaft by cut bevel wheels of fine pitch, close to the engine's axis, in a cast-iron case. Split the
      crankshaft's wheel and keep it short; fill the other with plaster to quieten it. Use cast iron, or cast steel where
      the shaft drives a winding engine's safety device.
    source: [C125, C128, C132, C133, C134, C135]
  lay-shaft.expansion:
    text: >-
      Fix the bearings to the cylinder, with ring-oiled white-metal shells, and let the shaft follow the cylinder's
      growth by a sliding coupling.
    source: [C127, C309, C310]
  lay-shaft.direct-drive:
    text: >-
      In a vertical engine consider driving the valves straight from a crankshaft eccentric. It is cheaper than a
      two-stage drive, but needs a shaft governor and gives no separate setting for each valve.
    when: engine.layout == 'vertical'
    source: [C130, C131]
