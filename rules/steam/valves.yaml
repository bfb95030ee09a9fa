# The valve itself: single-seat, double-beat or piston.
part: valves
given: {engine.steam_pressure: 12 at, valves.type: double-beat, valves.port_diameter: 160 mm}

defaults:
  valves.small_face_diameter:
    seldom_stated: true
    formula:
      - {when: valves.seat_angle == 0, then: valves.cage.seal_diameter + 2 * valves.seat_width}
    exact: true
    source: geometry

quantities:
  valves.unbalanced_area:
    title: Area on which the steam holds the valve shut
    symbol: A_u
    formula:
      by: valves.type
      table:
        single-seat: valves.head_area
        double-beat: pi / 4 * max(0 mm2, valves.large_face_diameter**2 - valves.cage.seal_diameter**2)
    source: C004
  valves.large_face_diameter:
    title: Outside diameter of the larger seat
    symbol: d_a
    formula: valves.port_diameter + 2 * valves.seat_width * cos(valves.seat_angle)
    source: geometry
  valves.unbalanced_load:
    title: Steam load on the shut valve, with no compression to relieve it
    symbol: P_u
    formula: valves.unbalanced_area * engine.steam_pressure
    source: C004
    examples:
      - {given: {valves.seat_width: 2 mm, valves.seat_angle: 0 deg, valves.cage.seal_diameter: 155 mm}, value: 270.6 kgf}
      - {given: {valves.seat_width: 2 mm, valves.seat_angle: 0 deg, valves.cage.seal_diameter: 170 mm}, value: 0 kgf}
  valves.head_bending_stress:
    title: Bending stress in the valve's head
    symbol: k_g
    formula: valves.port_diameter**2 * engine.steam_pressure / (4 * valves.head_thickness**2)
    source: C035
  valves.live_steam_share:
    title: Share of the head's load that is due to the live steam, beside a condenser's vacuum
    symbol: k_p
    formula:
      - when: given(engine.vacuum) or (given(engine.exhaust) and engine.exhaust == 'condensing')
        then: engine.steam_pressure / (engine.steam_pressure + engine.vacuum)
      - {then: 1}
    source: mechanics
  valves.tube.is_in_table:
    title: The valve is of grey iron and 80 mm or more across, and the bore is 125 mm or more, as in Chrzanowski's table
    formula: is_a(valves.material, 'cast-iron') and valves.port_diameter >= 80 mm and engine.in_chrzanowskis_range
    source: C078
  valves.tube.least_wall:
    title: Thinnest usual wall
    symbol: g_min
    formula:
      - {when: "is_a(valves.material, 'mild-steel', 'steel') and engine.speed > 180 rpm", then: 0.9 * 3 mm}
      - when: is_a(valves.material, 'cast-iron')
        then: {by: valves.port_diameter, table: {80 mm: 5 mm, 170 mm: 5 mm, 180 mm: 6 mm, 220 mm: 6 mm, 230 mm: 8 mm,
               300 mm: 8 mm, 320 mm: 9 mm, 440 mm: 9 mm, 450 mm: 12 mm, 500 mm: 12 mm}}
    source: [C001, C078, C116]
  valves.tube.greatest_wall:
    title: Thickest usual wall
    symbol: g_max
    formula:
      - {when: "is_a(valves.material, 'mild-steel', 'steel') and engine.speed > 180 rpm", then: 1.1 * 3 mm}
      - when: is_a(valves.material, 'cast-iron')
        then: {by: valves.port_diameter, table: {80 mm: 6 mm, 170 mm: 6 mm, 180 mm: 8 mm, 220 mm: 8 mm, 230 mm: 10 mm,
               300 mm: 10 mm, 320 mm: 12 mm, 440 mm: 12 mm, 450 mm: 13 mm, 500 mm: 13 mm}}
    source: [C001, C078, C116]

rules:
  valves.head-stress:
    title: The head of a single-seat valve bears the steam pressure
    concern: strength
    when: valves.type == 'single-seat'
    value: valves.head_bending_stress
    usual:
      max: 450 kgf/cm2 * valves.live_steam_share if is_a(valves.material, 'alloy-steel') or valves.live_steam_share < 1 else none
    limit:
      max: {by: valves.material, table: {mild-steel: 450 kgf/cm2, steel: 450 kgf/cm2, alloy-steel: none}}
    resize: [valves.head_thickness]
    message: A condenser's vacuum adds to the load on the head, and so lowers the usual maximum.
    why: >-
      Our reason: a head that bends leaks at its seat, and in the end cracks. The figure is for plain steel. An alloy
      steel is stronger but bends as much, so it only warns. The book counts the live steam alone. A stated vacuum or
      condenser adds to the load, and the rule warns if the two together exceed the book's figure.
    source: [C035, mechanics]
    examples:
      - given: &low
          valves.type: single-seat
          valves.material: steel
          valves.head_thickness: 6.4 mm
          engine.steam_pressure: 2 at
          engine.vacuum: 0.9 at
        value: 312.5 kgf/cm2
        status: warn
        note: With the vacuum the head bears 2.9 at, and its stress is 453 kgf/cm2.
      - {given: {<<: *low, valves.head_thickness: 6.5 mm}, status: pass}
      - {given: {<<: *low, engine.vacuum: null, engine.exhaust: condensing}, status: warn}
      - {given: {<<: *low, engine.vacuum: null}, status: pass}
      - {given: {valves.type: single-seat, valves.material: mild-steel, valves.head_thickness: 14 mm}, value: 391.8 kgf/cm2, status: pass}
      - {given: {valves.type: single-seat, valves.material: mild-steel, valves.head_thickness: 12 mm}, value: 533.3 kgf/cm2, status: fail}
      - {given: {valves.type: single-seat, valves.material: cast-iron, valves.head_thickness: 14 mm}, status: unchecked}
      - {given: {valves.type: single-seat, valves.material: mild-steel, valves.head_thickness: 13.2 mm}, status: pass}
      - {given: {valves.type: single-seat, valves.material: mild-steel, valves.head_thickness: 12.9 mm}, status: fail}
      - {given: {valves.type: single-seat, valves.material: steel, valves.head_thickness: 13.2 mm}, status: pass}
      - {given: {valves.type: single-seat, valves.material: steel, valves.head_thickness: 12.9 mm}, status: fail}
      - {given: {valves.type: single-seat, valves.material: alloy-steel, valves.head_thickness: 13.2 mm}, status: pass}
      - {given: {valves.type: single-seat, valves.material: alloy-steel, valves.head_thickness: 12.9 mm}, status: warn}

  valves.head-diameter:
    title: The head of a single-seat valve overlaps its port as usual
    concern: custom
    when: valves.type == 'single-seat'
    valid: engine.in_chrzanowskis_range
    value: valves.head_diameter
    usual: {min: valves.port_diameter + 4 mm, max: valves.port_diameter + 10 mm}
    resize: [valves.head_diameter]
    why: The gear lifts the whole head against the steam, so its sealing face is kept narrow.
    source: [C032, C033]
    examples:
      - {given: {valves.type: single-seat, valves.head_diameter: 168 mm}, status: pass}
      - {given: {valves.type: single-seat, valves.head_diameter: 175 mm}, status: warn}
      - {given: {valves.type: single-seat, valves.head_diameter: 163 mm}, status: warn}

  valves.seat-angle:
    title: An inclined seat has the usual angle
    concern: custom
    when: valves.type in ('single-seat', 'double-beat') and valves.seat_angle > 0
    value: valves.seat_angle
    usual:
      min: {by: valves.type, table: {single-seat: 0.9 * 45 deg, double-beat: 45 deg}}
      max: {by: valves.type, table: {single-seat: 1.1 * 45 deg, double-beat: 65 deg}}
    resize: [valves.seat_angle]
    message: A double-beat valve may have flatter seats if their two cones share one apex inside the valve.
    why: Such a cone grinds in well and takes the blow of seating; a steeper one throttles more at small lift.
    source: [C024, C096]
    examples:
      - {given: {valves.seat_angle: 60 deg, valves.type: single-seat}, status: warn}
      - {given: {valves.seat_angle: 0 deg}, status: not-applicable}
      - {given: {valves.seat_angle: 44.1 deg}, status: warn}
      - {given: {valves.seat_angle: 45.9 deg}, status: pass}
      - {given: {valves.seat_angle: 63.7 deg}, status: pass}
      - {given: {valves.seat_angle: 66.3 deg}, status: warn}
      - {given: {valves.type: single-seat, valves.seat_angle: 39.7 deg}, status: warn}
      - {given: {valves.type: single-seat, valves.seat_angle: 41.3 deg}, status: pass}
      - {given: {valves.type: single-seat, valves.seat_angle: 48.5 deg}, status: pass}
      - {given: {valves.type: single-seat, valves.seat_angle: 50.5 deg}, status: warn}

  valves.seat-width:
    title: The seats of a double-beat valve are as narrow as usual
    concern: custom
    when: valves.type == 'double-beat'
    valid: engine.in_chrzanowskis_range
    value: valves.seat_width
    usual:
      min:
        - {when: valves.port_diameter <= 180 mm, then: 0.9 * 2 mm}
        - {when: valves.port_diameter < 440 mm, then: 0.9 * 3 mm}
        - {then: 0.9 * 4 mm}
      max:
        - {when: valves.port_diameter < 180 mm, then: 1.1 * 2 mm}
        - {when: valves.port_diameter <= 400 mm, then: 1.1 * 3 mm}
        - {then: 1.1 * 4 mm}
    resize: [valves.seat_width]
    why: The steam presses on the width of both seats, and the gear must lift that load.
    source: C094
    examples:
      - {given: {valves.seat_width: 3 mm, valves.port_diameter: 180 mm}, status: pass}
      - {given: {valves.seat_width: 1.76 mm}, status: warn}
      - {given: {valves.seat_width: 1.84 mm}, status: pass}
      - {given: {valves.seat_width: 2.16 mm}, status: pass}
      - {given: {valves.seat_width: 2.24 mm}, status: warn}
      - {given: {valves.port_diameter: 250 mm, valves.seat_width: 2.65 mm}, status: warn}
      - {given: {valves.port_diameter: 250 mm, valves.seat_width: 2.75 mm}, status: pass}
      - {given: {valves.port_diameter: 250 mm, valves.seat_width: 3.23 mm}, status: pass}
      - {given: {valves.port_diameter: 250 mm, valves.seat_width: 3.37 mm}, status: warn}
      - {given: {valves.port_diameter: 450 mm, valves.seat_width: 3.53 mm}, status: warn}
      - {given: {valves.port_diameter: 450 mm, valves.seat_width: 3.67 mm}, status: pass}
      - {given: {valves.port_diameter: 450 mm, valves.seat_width: 4.31 mm}, status: pass}
      - {given: {valves.port_diameter: 450 mm, valves.seat_width: 4.49 mm}, status: warn}

  valves.seat-edge:
    title: The seats have no sharp edges
    concern: wear
    when: given(valves.edge_angle)
    value: valves.edge_angle
    usual: {min: 90 deg}
    resize: [valves.edge_angle]
    why: An acute edge chips under the blows of seating.
    source: C099
    examples:
      - {given: {valves.edge_angle: 88.2 deg}, status: warn}
      - {given: {valves.edge_angle: 91.8 deg}, status: pass}

  valves.small-face:
    title: The smaller face just passes through the larger seat
    concern: fit
    when: valves.type == 'double-beat'
    label: Clearance of the smaller face in the port
    value: valves.port_diameter - valves.small_face_diameter
    usual:
      min: 0 mm if given(engine.bore) and not engine.in_chrzanowskis_range else 0.9 * 1 mm
      max: none if given(engine.bore) and not engine.in_chrzanowskis_range else 1.1 * 1 mm
    limit:
      min: none if given(valves.direction) and valves.direction == 'downwards' else 0 mm
    resize: [valves.cage.seal_diameter, valves.small_face_diameter]
    why: >-
      The book leaves 1 mm, which is not asked of a small engine or a model. Our reason: the valve must go into its
      cage, and the closer its two seats are in size, the better it is balanced. A valve that opens downwards only
      warns: it may be the book's fully balanced kind, which is cast in its cage and never passes through the seat.
      Waive this rule for Lentz's balanced valve, whose larger seat is a ring that is cast with it and bolted to the cage.
    source: [C095, C117, geometry]
    examples:
      - {given: {valves.small_face_diameter: 159 mm}, value: 1 mm, status: pass}
      - {given: {valves.small_face_diameter: 150 mm}, value: 10 mm, status: warn}
      - {given: {valves.seat_angle: 0 deg, valves.seat_width: 2 mm, valves.cage.seal_diameter: 155 mm}, value: 1 mm, status: pass}
      - {given: {valves.small_face_diameter: 159.12 mm}, status: warn}
      - {given: {valves.small_face_diameter: 159.08 mm}, status: pass}
      - {given: {valves.small_face_diameter: 158.92 mm}, status: pass}
      - {given: {valves.small_face_diameter: 158.88 mm}, status: warn}
      - {given: {valves.small_face_diameter: 160.1 mm}, status: fail}
      - {given: {valves.small_face_diameter: 159.8 mm, engine.bore: 50 mm}, status: pass}
      - {given: {valves.seat_angle: 45 deg}, status: unchecked}
      - {given: {valves.small_face_diameter: 164 mm, valves.direction: upwards}, status: fail}
      - {given: {valves.small_face_diameter: 164 mm, valves.direction: downwards}, status: warn}
      - {given: {valves.small_face_diameter: 164 mm, valves.direction: downwards, engine.bore: 100 mm}, status: warn}

  valves.wall:
    title: The wall of a double-beat valve is as thick as usual
    concern: custom
    when: valves.type == 'double-beat'
    valid: engine.in_chrzanowskis_range
    value: valves.tube.wall
    usual: {min: valves.tube.least_wall, max: valves.tube.greatest_wall}
    resize: [valves.tube.wall]
    why: >-
      The book gives these walls as a guide, and keeps a steel valve thin to soften its blow on the seats. Our reason
      for the lower figure: a thinner wall is hard to make sound. The steel figure is for fast engines, which we take
      as those above the usual 180 rpm. The book gives none for a slower one.
    source: [C001, C078, C116]
    examples:
      - {given: {valves.material: cast-iron, valves.tube.wall: 5 mm}, status: pass}
      - {given: {valves.material: cast-iron, valves.tube.wall: 5 mm, valves.port_diameter: 250 mm}, status: warn}
      - {given: {valves.material: mild-steel, valves.tube.wall: 3 mm, engine.speed: 185 rpm}, status: pass}
      - {given: {valves.material: steel, valves.tube.wall: 5 mm, engine.speed: 185 rpm}, status: warn}
      - {given: {valves.material: cast-iron, valves.tube.wall: 5 mm, valves.port_diameter: 60 mm}, status: unchecked}
      - {given: {valves.material: cast-iron, valves.tube.wall: 4.9 mm}, status: warn}
      - {given: {valves.material: cast-iron, valves.tube.wall: 5.1 mm}, status: pass}
      - {given: {valves.material: cast-iron, valves.tube.wall: 5.88 mm}, status: pass}
      - {given: {valves.material: cast-iron, valves.tube.wall: 6.12 mm}, status: warn}
      - {given: {valves.material: alloy-steel, valves.tube.wall: 3.4 mm, engine.speed: 185 rpm}, status: warn}
      - {given: {valves.material: mild-steel, valves.tube.wall: 9 mm, engine.speed: 175 rpm}, status: unchecked}

  valves.rib-thickness:
    title: The ribs of a cast-iron valve are as thick as usual
    concern: custom
    when: valves.type == 'double-beat' and is_a(valves.material, 'cast-iron', 'ductile-iron')
    value: valves.tube.ribs.thickness
    usual: {min: valves.tube.least_wall, max: valves.tube.greatest_wall}
    resize: [valves.tube.ribs.thickness]
    why: >-
      Our reason: ribs as thick as the wall cool with it in the mould, and leave the steam its way.
    source: C078
    examples:
      - {given: {valves.material: cast-iron, valves.tube.ribs.thickness: 4.9 mm}, status: warn}
      - {given: {valves.material: cast-iron, valves.tube.ribs.thickness: 5.1 mm}, status: pass}
      - {given: {valves.material: cast-iron, valves.tube.ribs.thickness: 5.88 mm}, status: pass}
      - {given: {valves.material: cast-iron, valves.tube.ribs.thickness: 6.12 mm}, status: warn}
      - {given: {valves.material: ductile-iron, valves.tube.ribs.thickness: 3 mm}, status: unchecked}

  valves.rib-count:
    title: A cast-iron valve has enough ribs
    concern: custom
    when: valves.type == 'double-beat' and is_a(valves.material, 'cast-iron', 'ductile-iron')
    valid: valves.tube.is_in_table
    value: valves.tube.ribs.count
    usual:
      min:
        - {when: valves.port_diameter >= 450 mm, then: 8}
        - {when: valves.port_diameter >= 320 mm, then: 6}
        - {when: valves.tube.ribs.count < 3 or (valves.tube.ribs.count == 3 and valves.end_play == 0), then: 3}
        - {then: 4}
    resize: [valves.tube.ribs.count]
    why: >-
      The book gives these counts as a guide, and shows three on a valve that is clamped to its spindle. Our reason: the
      ribs keep the tube round.
    source: [C078, C081]
    examples:
      - {given: {valves.material: cast-iron, valves.tube.ribs.count: 4}, status: pass}
      - {given: {valves.material: cast-iron, valves.tube.ribs.count: 3, valves.end_play: 0 mm}, status: pass}
      - {given: {valves.material: cast-iron, valves.tube.ribs.count: 5, valves.port_diameter: 350 mm}, status: warn}
      - {given: {valves.material: cast-iron, valves.tube.ribs.count: 6, valves.port_diameter: 350 mm}, status: pass}
      - {given: {valves.material: cast-iron, valves.tube.ribs.count: 7, valves.port_diameter: 450 mm}, status: warn}
      - {given: {valves.material: cast-iron, valves.tube.ribs.count: 8, valves.port_diameter: 450 mm}, status: pass}
      - {given: {valves.material: cast-iron, valves.tube.ribs.count: 2, valves.end_play: 0 mm}, status: warn}
      - {given: {valves.material: cast-iron, valves.tube.ribs.count: 3, valves.end_play: 0.2 mm}, status: warn}
      - {given: {valves.material: cast-iron, valves.tube.ribs.count: 2}, status: warn}
      - {given: {valves.material: cast-iron, valves.tube.ribs.count: 2, valves.port_diameter: 78 mm}, status: unchecked}
      - {given: {valves.material: ductile-iron, valves.tube.ribs.count: 2}, status: unchecked}

  valves.even-ribs:
    title: A valve that is loose on its spindle has an even number of ribs
    concern: wear
    when: given(valves.tube.ribs.count) and valves.type == 'double-beat' and valves.end_play > 0
    value: valves.tube.ribs.count == 2 * floor(valves.tube.ribs.count / 2)
    usual: true
    message: The loose valve has an odd number of ribs. Give it an even number, or clamp it to the spindle.
    why: One-sided flow spins a valve with odd ribs, and the spindle's collar wears into its hub.
    source: C081
    examples:
      - {given: {valves.tube.ribs.count: 6, valves.end_play: 0.2 mm}, status: pass}
      - {given: {valves.tube.ribs.count: 5, valves.end_play: 0.2 mm}, status: warn}
      - {given: {valves.tube.ribs.count: 3, valves.end_play: 0.2 mm}, status: warn}

  valves.end-play:
    title: The valve is clamped to its spindle, or in a slow engine barely loose
    concern: wear
    when: valves.type == 'double-beat'
    valid: engine.in_chrzanowskis_range
    value: valves.end_play
    usual:
      max: 1.1 * 0.2 mm if engine.speed <= 110 rpm else 0 mm
    resize: [valves.end_play]
    message: Above 110 rpm, clamp the valve. Below that speed, give it about 0.2 mm of play.
    why: A little play lets the valve turn and keep its seats ground, but at speed it knocks.
    source: [C090, C091]
    examples:
      - {given: {valves.end_play: 0.2 mm, engine.speed: 100 rpm}, status: pass}
      - {given: {valves.end_play: 0.2 mm, engine.speed: 120 rpm}, status: warn}
      - {given: {valves.end_play: 0 mm, engine.speed: 120 rpm}, status: pass}
      - {given: {engine.speed: 100 rpm, valves.end_play: 0.216 mm}, status: pass}
      - {given: {engine.speed: 100 rpm, valves.end_play: 0.224 mm}, status: warn}
      - {given: {engine.speed: 600 rpm, valves.end_play: 0.05 mm, engine.bore: 40 mm}, status: unchecked}

  valves.upright:
    title: A double-beat valve stands upright
    concern: wear
    when: valves.type == 'double-beat' and given(valves.direction)
    value: valves.direction != 'sideways'
    usual: true
    message: The double-beat valve lies on its side. Stand it upright, or use a piston valve.
    why: Its weight loads one side of the guide, so it hammers its seats unevenly and leaks.
    source: C013
    examples:
      - {given: {valves.direction: upwards}, status: pass}
      - {given: {valves.direction: sideways}, status: warn}

  valves.guide-overrun:
    title: The valve overruns its guide by the usual amount
    concern: wear
    when: given(valves.guide.overrun)
    valid: engine.in_chrzanowskis_range
    value: valves.guide.overrun
    usual: {about: 2 mm}
    resize: [valves.guide.overrun]
    why: The overrun keeps a ridge from wearing into the guide.
    source: C085
    examples:
      - {given: {valves.guide.overrun: 1.76 mm}, status: warn}
      - {given: {valves.guide.overrun: 1.84 mm}, status: pass}
      - {given: {valves.guide.overrun: 2.16 mm}, status: pass}
      - {given: {valves.guide.overrun: 2.24 mm}, status: warn}

  valves.crosshead-thread:
    title: In a slow engine the spindle has a square thread in its crosshead
    concern: custom
    when: given(valves.crosshead_thread) and engine.speed < 100 rpm
    valid: engine.in_chrzanowskis_range
    value: valves.crosshead_thread == 'square'
    usual: true
    message: The spindle has a vee thread in its crosshead. Below 100 rpm a square thread is usual.
    why: It is hard to keep a screwed spindle and its crosshead concentric.
    source: C301
    examples:
      - {given: {valves.crosshead_thread: square, engine.speed: 80 rpm}, status: pass}
      - {given: {valves.crosshead_thread: vee, engine.speed: 80 rpm}, status: warn}
      - {given: {valves.crosshead_thread: vee, engine.speed: 80 rpm, engine.bore: 40 mm}, status: unchecked}

advice:
  valves.choice:
    text: >-
      Use double-beat valves as the rule, as light as they can be made, and piston valves for very high pressure or
      speed. Avoid bell and twin-disc valves, valves with lap collars and valves with a springy seat.
    source: [C005, C009, C100, C115]
  valves.single-seat:
    text: >-
      At high pressure keep a single-seat valve small, with a lift that uses its whole port, or relieve it by high
      compression.
    when: valves.type == 'single-seat'
    source: [C003, C031]
  valves.double-beat-form:
    text: >-
      Cast the valve in iron, or press it from mild steel for a fast engine. Choose a round diameter, and keep the
      valve low by a gear that lifts it little beyond its normal lift. Set the ribs tangent to the hub, and notch them
      where they meet the flange.
    when: valves.type == 'double-beat'
    source: [C054, C076, C077, C082, C083]
  valves.double-beat-seats:
    text: >-
      Grind both seats in. Cones with one apex stay tightest when hot; flat seats throttle least with a slow gear.
      Make a four-seat valve for hot steam in two parts, with a spring between them.
    when: valves.type == 'double-beat'
    source: [C008, C097, C098, C101]
  valves.balanced-spring:
    text: The steam does not seat a fully balanced valve, so its spring must carry its weight and seal it too.
    when: valves.type == 'double-beat' and valves.direction == 'downwards'
    source: C117
  valves.guide:
    text: >-
      Guide the valve over its whole lift, by a boss, a pin or the spindle rather than by ribs, and vent the guide.
    when: valves.type == 'double-beat'
    source: [C006, C084, C086]
  valves.exhaust-guide:
    text: >-
      Guide an exhaust spindle in a renewable bronze bush, with labyrinth grooves in the bush and a small stuffing
      box. Lock the gland nut, and fit a cup that keeps its drip out of the bonnet's guide.
    when: valves.role == 'exhaust'
    source: [C087, C088, C089, C177]
  valves.spindle:
    text: >-
      Make the spindle of crucible or forged carbon steel, with bronze nuts and a thread that ends flush with them.
      Make its crosshead of cast iron, mild steel or cast steel, as the load demands; pass the spindle through it in
      rolling-lever and trip gears, and screw it in elsewhere.
    source: [C092, C093, C298, C299, C300]
  valves.piston-form:
    text: >-
      Stand piston valves upright in steam-heated heads, with single, straight ports and slanting bridges. Hold a
      built-up valve together by its spindle, leaving the rings free.
    when: valves.type == 'piston'
    source: [C015, C118, C123, C315]
  valves.piston-rings:
    text: >-
      Make the rings of cast iron, with their splits apart. Lead steam under the expander rings by two small holes,
      and give each sealing ring an oil groove that stops short of its split.
    when: valves.type == 'piston'
    source: [C119, C120, C121, C124]
