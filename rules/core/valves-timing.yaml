# Valve events from a cam card, the compression that follows from them, and timing that no engine could run with.
# Events are counted from top dead centre: 20 deg BTDC is -20 degrees, and 60 deg ABDC is 240.
part: valves
given: {engine.type: spark, engine.cycle: four-stroke}

defaults:
  camshaft.advance:
    formula: 0 deg
    why: The cam is taken to be fitted with no advance. Many are ground with some; the card's inlet centre line shows it.
    source: convention
  valves.opens:
    formula:
      - when: given(valves.duration) and given(valves.closes)
        then: stated(valves.closes) - stated(valves.duration) + (360 deg if stated(valves.closes) < 90 deg else 0 deg)
      - {when: given(valves.duration) and given(camshaft.lobe_separation), then: valves.card_opens}
    exact: true
    source: geometry
  valves.closes:
    formula:
      - when: given(valves.duration) and given(valves.opens)
        then: >-
          stated(valves.opens) + stated(valves.duration)
          - (360 deg if stated(valves.opens) + stated(valves.duration) > 300 deg else 0 deg)
      - {when: given(valves.duration) and given(camshaft.lobe_separation), then: valves.card_closes}
    exact: true
    source: geometry
  valves.duration:
    formula:
      - {when: given(valves.opens) and given(valves.closes), then: valves.stated_duration}
    exact: true
    source: geometry

quantities:
  # A bare angle may be on a scale of 360 or of 720 degrees. These two bring it to between -90 and 270.
  valves.opening_angle:
    title: Opening, within one turn of the crank
    kind: crank-angle
    formula: mod(valves.opens + 90 deg, 360 deg) - 90 deg
    source: geometry
  valves.closing_angle:
    title: Closing, within one turn of the crank
    kind: crank-angle
    formula: mod(valves.closes + 90 deg, 360 deg) - 90 deg
    source: geometry
  valves.stated_duration:
    title: Crank angle from the stated opening to the stated closing
    symbol: phi
    kind: angle
    formula: 360 deg - mod(stated(valves.opens) - stated(valves.closes), 360 deg)
    source: geometry
  valves.duration_latitude:
    title: Amount by which the stated duration may differ
    kind: angle
    formula: 2 deg + tolerance(valves.duration) + tolerance(valves.opens) + tolerance(valves.closes)
    source: screening
  valves.lobe_centre:
    title: Crank angle of the lobe's centre after top dead centre
    symbol: phi_m
    kind: angle
    formula:
      - when: engine.cycle == 'four-stroke'
        then:
          by: valves.role
          table:
            inlet: camshaft.lobe_separation - camshaft.advance
            exhaust: 360 deg - camshaft.lobe_separation - camshaft.advance
    source: geometry
  valves.card_opens:
    title: Opening by the cam card
    symbol: phi_o
    kind: crank-angle
    formula: valves.lobe_centre - stated(valves.duration) / 2
    source: geometry
    examples:
      - {instance: inlet, given: {valves.duration: 228 deg, camshaft.lobe_separation: 108 deg}, value: 6 deg BTDC}
      - {instance: exhaust, given: {valves.duration: 260 deg, camshaft.lobe_separation: 110 deg, camshaft.advance: 5 deg}, value: 65 deg BBDC}
  valves.card_closes:
    title: Closing by the cam card
    symbol: phi_c
    kind: crank-angle
    formula: valves.lobe_centre + stated(valves.duration) / 2 - (360 deg if valves.role == 'exhaust' else 0 deg)
    source: geometry
    examples:
      - {instance: inlet, given: {valves.duration: 228 deg, camshaft.lobe_separation: 108 deg}, value: 42 deg ABDC}
      - {instance: exhaust, given: {valves.duration: 260 deg, camshaft.lobe_separation: 110 deg, camshaft.advance: 5 deg}, value: 15 deg ATDC}
  engine.valve_overlap:
    title: Crank angle for which inlet and exhaust are both open
    symbol: phi_v
    kind: angle
    shown: true
    formula:
      - when: engine.cycle == 'four-stroke'
        then: greatest(valves.closing_angle, valves.role == 'exhaust') - least(valves.opening_angle, valves.role == 'inlet')
    source: geometry
    examples:
      - {given: {valves.inlet.opens: 6 deg BTDC, valves.exhaust.closes: 12 deg ATDC}, value: 18 deg}
      - {given: {valves.inlet.opens: 714 deg, valves.exhaust.closes: 12 deg}, value: 18 deg}
  engine.inlet_closing:
    title: Closing of the last inlet valve
    symbol: phi_c
    kind: crank-angle
    formula:
      - {when: engine.cycle == 'four-stroke', then: "greatest(valves.closes, valves.role == 'inlet')"}
    source: geometry
  engine.trapped_stroke:
    title: Travel left to the piston when the inlet shuts
    symbol: S_t
    formula: >-
      engine.crank_radius * (1 - cos(engine.inlet_closing))
      + rod.length * (1 - sqrt(1 - (rod.crank_ratio * sin(engine.inlet_closing))**2))
    source: geometry
  engine.dynamic_compression_ratio:
    title: Dynamic compression ratio
    symbol: epsilon_d
    kind: ratio
    formula: 1 + (engine.compression_ratio - 1) * engine.trapped_stroke / engine.stroke
    source: geometry
    examples:
      - given: {engine.stroke: 3.48 in, rod.length: 5.7 in, engine.compression_ratio: 10, valves.inlet.closes: 70 deg ABDC}
        value: 7.659
        within: 0.01 %

  # Each window reaches well past the mildest and the wildest cams.
  valves.opens_in_its_stroke:
    title: The valve opens near the start of its stroke
    formula:
      # The events of a steam cylinder's crank end come half a turn later.
      - when: engine.type == 'steam' and valves.role == 'inlet'
        then: >-
          valves.opening_angle >= -45 deg and valves.opening_angle <= 15 deg
          or valves.may_serve_crank_end and valves.opening_angle >= 135 deg and valves.opening_angle <= 195 deg
      - when: engine.type == 'steam'
        then: valves.opening_angle >= 90 deg and valves.opening_angle <= 190 deg or valves.may_serve_crank_end and valves.opening_angle <= 10 deg
      # A long cam's 82 deg BBDC, typed bare, would be 98 deg BBDC.
      - when: valves.role == 'exhaust' and engine.cycle == 'four-stroke' and given(valves.opens)
        then: valves.opening_angle >= 85 deg and valves.opening_angle <= 190 deg
      - {when: valves.role == 'exhaust', then: valves.opening_angle >= 75 deg and valves.opening_angle <= 190 deg}
      - {when: engine.cycle == 'four-stroke', then: valves.opening_angle <= 45 deg}
      # A two-stroke's inlet may lead to the cylinder or to the crankcase.
      - {then: valves.opening_angle >= 90 deg or valves.opening_angle <= -30 deg}
    source: screening
  valves.closes_in_its_stroke:
    title: The valve closes near the end of its stroke
    formula:
      - {when: engine.type == 'steam' and valves.role == 'inlet', then: valves.duration <= 200 deg}
      - {when: engine.type == 'steam', then: valves.duration >= 45 deg and valves.duration <= 270 deg}
      - when: engine.cycle == 'four-stroke' and valves.role == 'exhaust'
        then: valves.closing_angle >= -45 deg and valves.closing_angle <= 90 deg
      - {when: engine.cycle == 'four-stroke', then: valves.closing_angle >= 120 deg or valves.closing_angle <= -60 deg}
      - {when: valves.role == 'exhaust', then: valves.closing_angle >= 180 deg or valves.closing_angle <= -60 deg}
      - {then: valves.duration >= 45 deg and valves.duration <= 240 deg}
    source: screening
  valves.may_serve_crank_end:
    title: The valve is not said to serve the head end
    formula: not given(valves.end) or valves.end == 'crank'
    source: geometry
  valves.is_open_long_enough:
    title: The stated events leave a four-stroke's valve open for most of a stroke
    formula: >-
      not (given(valves.opens) and given(valves.closes)) or engine.type == 'steam' or engine.cycle != 'four-stroke'
      or valves.stated_duration >= 150 deg
    source: screening
  valves.timed_by_card:
    title: The cam card gives the valve's events
    formula: given(valves.duration) and given(camshaft.lobe_separation)
    source: geometry
  valves.timed_by_duration:
    title: The duration gives the events that are not stated
    formula: given(valves.duration)
    source: geometry

rules:
  valves.timing-in-order:
    title: The valve is open during its own stroke
    concern: misprint
    when: >-
      (given(valves.opens) or given(valves.closes) or valves.timed_by_card)
      and engine.type != 'compressor' and valves.role in ('inlet', 'exhaust')
    value: >-
      (not (given(valves.opens) or valves.timed_by_duration) or valves.opens_in_its_stroke)
      and (not (given(valves.closes) or valves.timed_by_duration) or valves.closes_in_its_stroke) and valves.is_open_long_enough
    usual: true
    message: >-
      Hardly any engine runs with this timing. Give each event its dead centre, such as 20 deg BTDC or 60 deg ABDC, and check that
      opening and closing, or inlet and exhaust, are not swapped.
    why: A bare angle counts from top dead centre, so a cam card's 20 and 60 would leave the inlet open for 40 degrees.
    source: screening
    examples:
      - {instance: inlet, given: {valves.opens: 20 deg BTDC, valves.closes: 60 deg ABDC}, status: pass}
      - {instance: inlet, given: {valves.opens: 20 deg, valves.closes: 60 deg}, status: warn}
      - {instance: inlet, given: {valves.opens: 60 deg ABDC, valves.closes: 20 deg BTDC}, status: warn}
      - {instance: inlet, given: {valves.opens: 60 deg BBDC, valves.closes: 20 deg ATDC}, status: warn}
      - {instance: inlet, given: {valves.closes: 60 deg}, status: warn}
      - {instance: inlet, given: {valves.opens: 30 deg BTDC, valves.duration: 280 deg}, status: pass}
      - {instance: inlet, given: {valves.opens: 30 deg, valves.duration: 280 deg}, status: warn}
      - {instance: exhaust, given: {valves.closes: 30 deg ATDC, valves.duration: 280 deg}, status: pass}
      - {instance: exhaust, given: {valves.opens: 60 deg BBDC, valves.closes: 20 deg ATDC}, status: pass}
      - {instance: exhaust, given: {valves.opens: 60 deg, valves.closes: 20 deg}, status: warn}
      - {instance: exhaust, given: {valves.opens: 82 deg, valves.closes: 30 deg}, status: warn}
      - {instance: exhaust, given: {valves.opens: 20 deg ATDC, valves.closes: 60 deg BBDC}, status: warn}
      - {instance: exhaust, given: {valves.duration: 292 deg, camshaft.lobe_separation: 112 deg}, status: pass}
      - {instance: exhaust, given: {valves.duration: 292 deg, camshaft.lobe_separation: 12 deg}, status: warn}
      - {instance: exhaust, given: {engine.cycle: two-stroke, valves.opens: 85 deg BBDC, valves.closes: 55 deg ABDC}, status: pass}
      - {instance: exhaust, given: {engine.cycle: two-stroke, valves.opens: 85 deg, valves.closes: 55 deg}, status: warn}
      - {instance: exhaust, given: {engine.cycle: two-stroke, valves.opens: 85 deg BBDC, valves.closes: 55 deg BBDC}, status: warn}
      - {instance: inlet, given: {engine.cycle: two-stroke, valves.opens: 50 deg BBDC, valves.closes: 40 deg BBDC}, status: warn}
      - {instance: inlet, given: {engine.cycle: two-stroke, valves.opens: 130 deg BTDC, valves.closes: 55 deg ATDC}, status: pass}
      - {instance: inlet, given: {engine.cycle: two-stroke, valves.opens: 50 deg ABDC, valves.closes: 50 deg BBDC}, status: warn}
      - {instance: inlet, given: {engine.type: steam, valves.opens: 10 deg BTDC, valves.closes: 80 deg ATDC}, status: pass}
      - {instance: inlet, given: {engine.type: steam, valves.opens: 80 deg ATDC, valves.closes: 10 deg BTDC}, status: warn}
      - {instance: inlet, given: {engine.type: steam, valves.opens: 10 deg BTDC, valves.duration: 250 deg}, status: warn}
      - {instance: inlet, given: {engine.type: steam, valves.closes: 80 deg ATDC}, status: unchecked}
      - {instance: exhaust, given: {engine.type: steam, valves.end: head, valves.opens: 40 deg BBDC, valves.closes: 60 deg BTDC}, status: pass}
      - {instance: exhaust, given: {engine.type: steam, valves.end: head, valves.opens: 60 deg BTDC, valves.closes: 40 deg BBDC}, status: warn}
      - {instance: exhaust, given: {engine.type: steam, valves.end: crank, valves.opens: 40 deg BTDC, valves.closes: 60 deg BBDC}, status: pass}
      - {instance: exhaust, given: {engine.type: steam, valves.opens: 40 deg BBDC, valves.closes: 60 deg}, status: warn}
      - {instance: exhaust, given: {engine.type: steam, valves.opens: 40 deg BBDC, valves.closes: 20 deg BBDC}, status: warn}
      - {instance: exhaust, given: {engine.cycle: two-stroke, valves.opens: 80 deg BBDC, valves.duration: 140 deg}, status: pass}
      - {instance: exhaust, given: {engine.cycle: two-stroke, valves.opens: 80 deg BBDC, valves.duration: 280 deg}, status: warn}
      - {instance: inlet, given: {engine.cycle: two-stroke, valves.closes: 55 deg ATDC, valves.duration: 185 deg}, status: pass}
      - {instance: inlet, given: {valves.opens: 20 deg BTDC, valves.closes: 60 deg BBDC}, status: warn}
      - {instance: inlet, given: {valves.opens: 50 deg BTDC, valves.closes: 40 deg BBDC}, status: pass}
      - {instance: inlet, given: {valves.opens: 340 deg, valves.closes: 600 deg}, status: pass}
      - {instance: inlet, given: {valves.opens: 700 deg, valves.closes: 240 deg}, status: pass}
      - {instance: exhaust, given: {valves.opens: 480 deg, valves.closes: 20 deg}, status: pass}
      - {instance: exhaust, given: {valves.opens: 340 deg, valves.closes: 600 deg}, status: warn}
      - {instance: exhaust, given: {valves.opens: 120 deg, valves.closes: 500 deg}, status: warn}

  valves.duration-unit:
    title: The duration is in degrees of the crankshaft
    concern: misprint
    when: given(valves.duration) and engine.type in ('spark', 'diesel') and engine.cycle == 'four-stroke' and valves.role in ('inlet', 'exhaust')
    value: valves.duration
    usual: {min: 165 deg}
    message: A four-stroke's valve is open for about a whole stroke or more. If your figure is in camshaft degrees, double it.
    why: The camshaft turns at half the crankshaft's speed, so its angles are half as large.
    source: screening
    examples:
      - {instance: inlet, given: {valves.duration: 168 deg}, status: pass}
      - {instance: inlet, given: {valves.duration: 160 deg}, status: warn}

  valves.stated-duration:
    title: The duration agrees with the opening and closing
    concern: misprint
    when: given(valves.duration) and given(valves.opens) and given(valves.closes)
    value: valves.duration
    usual: {min: valves.stated_duration - valves.duration_latitude, max: valves.stated_duration + valves.duration_latitude}
    message: The opening and closing give a different duration. Take all three seat to seat; many cam cards give the events at 0.050 in of lift.
    why: The three figures check each other. Their ranges must overlap, and 2 degrees allow for rounding.
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {valves.opens: 20 deg BTDC, valves.closes: 60 deg ABDC, valves.duration: 257 deg}, status: warn}
      - {instance: inlet, given: {valves.opens: 20 deg BTDC, valves.closes: 60 deg ABDC, valves.duration: 260 deg}, status: pass}
      - {instance: inlet, given: {valves.opens: 20 deg BTDC, valves.closes: 60 deg ABDC, valves.duration: 263 deg}, status: warn}
      - {instance: inlet, given: {valves.opens: 20 deg BTDC, valves.closes: 60 deg ABDC, valves.duration: 256 .. 264 deg}, status: pass}

  valves.stated-centre:
    title: The stated events agree with the lobe separation and advance
    concern: misprint
    when: >-
      given(camshaft.lobe_separation) and given(camshaft.advance) and valves.role in ('inlet', 'exhaust')
      and (given(valves.opens) and given(valves.closes) or given(valves.duration) and (given(valves.opens) or given(valves.closes)))
    label: Crank angle midway between opening and closing
    kind: angle
    value: mod(valves.opens + (valves.stated_duration if given(valves.opens) and given(valves.closes) else valves.duration) / 2, 360 deg)
    usual: {min: valves.lobe_centre - 5 deg, max: valves.lobe_centre + 5 deg}
    message: The lobe separation and advance put the lobe's centre elsewhere. Check the sign of the advance.
    why: The cam card and the events check each other. 5 degrees allow for a lobe that closes more gently than it opens. They are compared only if the advance is stated.
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {valves.opens: 25 deg BTDC, valves.closes: 55 deg ABDC, camshaft.lobe_separation: 110 deg, camshaft.advance: 5 deg}, value: 105 deg, status: pass}
      - {instance: inlet, given: {valves.opens: 25 deg BTDC, valves.closes: 55 deg ABDC, camshaft.lobe_separation: 110 deg, camshaft.advance: -1 deg}, status: warn}
      - {instance: exhaust, given: {valves.opens: 65 deg BBDC, valves.closes: 15 deg ATDC, camshaft.lobe_separation: 110 deg, camshaft.advance: 5 deg}, value: 245 deg, status: pass}
      - {instance: exhaust, given: {valves.opens: 65 deg BBDC, valves.closes: 15 deg ATDC, camshaft.lobe_separation: 110 deg, camshaft.advance: 11 deg}, status: warn}
      - {instance: inlet, given: {valves.opens: 350 deg, valves.closes: 230 deg, camshaft.lobe_separation: 110 deg, camshaft.advance: 0 deg}, value: 110 deg, status: pass}
      - instance: inlet
        given: {valves.opens: 3 deg BTDC, valves.closes: 41 deg ABDC, valves.duration: 270 deg, camshaft.lobe_separation: 113 deg, camshaft.advance: 4 deg}
        value: 109 deg
        status: pass
        note: Events at 0.050 in of lift have the same centre as the advertised duration.
