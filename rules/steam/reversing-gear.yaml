# Link motions, radial gears and sliding shaped cams.
part: reversing_gear
given: {reversing_gear.type: shaped-cam, reversing_gear.shifted_by: hand}

quantities:
  reversing_gear.has_common_dead_centres:
    title: The spec shows that all the pistons reach a dead centre together
    formula:
      - {when: given(engine.bank_angle) and engine.bank_angle < 180 deg, then: false}
      - {when: "not given(engine.bank_angle) and given(engine.arrangement) and engine.arrangement in ('v', 'radial')", then: false}
      - when: given(crankshaft.throw_angles)
        then: highest(abs(sin(crankshaft.throw_angles - first(crankshaft.throw_angles)))) < 0.001
      - {then: engine.cylinders == 2 and (given(engine.bank_angle) or given(engine.arrangement) and engine.arrangement == 'flat')}
    source: geometry

rules:
  reversing.longest-cut-off:
    title: The longest cut-off is no longer than is usual for this kind of gear
    concern: running
    value: reversing_gear.longest_cut_off
    usual:
      max: {by: reversing_gear.type, table: {link: 85 %, walschaerts: 85 %, radial: 70 %, shaped-cam: 95 %}}
    resize: [reversing_gear.longest_cut_off]
    why: >-
      Link motions and radial gears are built for no more than this. Shaped cams give a winding engine up to 95 %,
      for starting.
    source: [C273, C275, C277, C283]
    examples:
      - {given: {reversing_gear.type: link, reversing_gear.longest_cut_off: 83.3 %}, status: pass}
      - {given: {reversing_gear.type: link, reversing_gear.longest_cut_off: 86.7 %}, status: warn}
      - {given: {reversing_gear.type: walschaerts, reversing_gear.longest_cut_off: 83.3 %}, status: pass}
      - {given: {reversing_gear.type: walschaerts, reversing_gear.longest_cut_off: 86.7 %}, status: warn}
      - {given: {reversing_gear.type: radial, reversing_gear.longest_cut_off: 68.6 %}, status: pass}
      - {given: {reversing_gear.type: radial, reversing_gear.longest_cut_off: 71.4 %}, status: warn}
      - {given: {reversing_gear.type: shaped-cam, reversing_gear.longest_cut_off: 93.1 %}, status: pass}
      - {given: {reversing_gear.type: shaped-cam, reversing_gear.longest_cut_off: 96.9 %}, status: warn}

  reversing.self-starting:
    title: The reversing engine is not a single cylinder, nor stated to act as one
    concern: running
    when: given(engine.cylinders)
    label: Number of cylinders with dead centres of their own
    value: 1 if reversing_gear.has_common_dead_centres else engine.cylinders
    kind: count
    usual: {min: 2}
    message: Build it as a twin or a compound, with its cranks at a right angle.
    why: >-
      One cylinder cannot start under load from near its dead centres. Nor can two in tandem or on opposite cranks. State
      crankshaft.throw_angles to have that checked too.
    source: C267
    examples:
      - {given: {engine.cylinders: 2}, status: pass}
      - {given: {engine.cylinders: 1}, status: warn}
      - {given: {engine.cylinders: 2, crankshaft.throw_angles: [0 deg, 90 deg]}, status: pass}
      - {given: {engine.cylinders: 2, crankshaft.throw_angles: [0 deg, 180 deg]}, status: warn}
      - {given: {engine.cylinders: 2, crankshaft.throw_angles: [90 deg, 270 deg]}, status: warn}
      - {given: {engine.cylinders: 2, crankshaft.throw_angles: [0 deg], engine.arrangement: v}, status: pass}
      - {given: {engine.cylinders: 2, crankshaft.throw_angles: [0 deg], engine.bank_angle: 90 deg}, status: pass}
      - {given: {engine.cylinders: 2, engine.arrangement: flat}, status: warn}
      - {given: {engine.cylinders: 2, engine.arrangement: v, engine.bank_angle: 180 deg}, status: warn}

  reversing.suits-service:
    title: The kind of gear is customary for the service
    concern: custom
    when: given(reversing_gear.service)
    value:
      - {when: reversing_gear.service == 'marine', then: reversing_gear.type != 'shaped-cam'}
      - {when: reversing_gear.service == 'winding', then: reversing_gear.type != 'radial'}
      - {then: "reversing_gear.type in ('link', 'walschaerts')"}
    usual: true
    message: >-
      This kind of gear is unusual here. Radial gears serve ships, shaped cams serve large winding engines, and link
      motions serve the rest.
    why: >-
      A radial gear is simpler than a link motion, and ships seldom need a longer cut-off than it gives. Shaped cams
      time each event on its own, as a winding engine needs.
    source: [C268, C278]
    examples:
      - {given: {reversing_gear.service: winding}, status: pass}
      - {given: {reversing_gear.service: locomotive, reversing_gear.type: radial}, status: warn}

  reversing.advance:
    title: The eccentric of a Walschaerts or Klug gear has no advance
    concern: running
    when: reversing_gear.type in ('walschaerts', 'radial')
    value: reversing_gear.advance
    usual: {max: 0 deg}
    resize: [reversing_gear.advance]
    message: Count the advance from the plain setting. A Klug eccentric in line with the crank has none.
    why: These gears take their lead from the crosshead or the guide link, and it stays constant only with no advance.
    source: [C271, C276]
    examples:
      - {given: {reversing_gear.advance: 0 deg, reversing_gear.type: radial}, status: pass}
      - {given: {reversing_gear.advance: 10 deg, reversing_gear.type: radial}, status: warn}

  reversing.shortest-cut-off:
    title: The special cams have the usual shortest cut-off
    concern: custom
    when: reversing_gear.type == 'shaped-cam' and given(reversing_gear.shortest_cut_off)
    value: reversing_gear.shortest_cut_off
    usual: {min: 10 %, max: 15 %}
    resize: [reversing_gear.shortest_cut_off]
    why: The governor sets this cut-off at full speed.
    source: C284
    examples:
      - {given: {reversing_gear.shortest_cut_off: 9.8 %}, status: warn}
      - {given: {reversing_gear.shortest_cut_off: 10.2 %}, status: pass}
      - {given: {reversing_gear.shortest_cut_off: 14.7 %}, status: pass}
      - {given: {reversing_gear.shortest_cut_off: 15.3 %}, status: warn}

  reversing.cam-count:
    title: A cylinder has no more than four shaped cams
    concern: custom
    when: reversing_gear.type == 'shaped-cam'
    value: reversing_gear.cams_per_cylinder
    usual: {max: 4}
    resize: [reversing_gear.cams_per_cylinder]
    why: A pair of cams for each valve costs more, and leaves each cam too short.
    source: C279
    examples:
      - {given: {reversing_gear.cams_per_cylinder: 4}, status: pass}
      - {given: {reversing_gear.cams_per_cylinder: 5}, status: warn}

  reversing.ramp-angle:
    title: The follower can climb the cams as they slide
    concern: running
    when: reversing_gear.type == 'shaped-cam'
    valid: engine.in_chrzanowskis_range
    value: reversing_gear.ramp_angle
    usual:
      max: 1.1 * atan(3 / 7)
    limit:
      max: {by: reversing_gear.shifted_by, table: {hand: 30 deg, servomotor: none}}
    resize: [reversing_gear.ramp_angle]
    why: >-
      The slope should be about 3 in 7, and under 30 degrees where the cams are shifted by hand. Our reason: the sleeve
      lifts the valves as it slides, and a steep ramp is too heavy for the driver.
    source: [C286, C287]
    examples:
      - {given: {reversing_gear.ramp_angle: 25 deg}, status: pass}
      - {given: {reversing_gear.ramp_angle: 26 deg}, status: warn}
      - {given: {reversing_gear.ramp_angle: 29.4 deg}, status: warn}
      - {given: {reversing_gear.ramp_angle: 30.6 deg}, status: fail}
      - {given: {reversing_gear.ramp_angle: 33 deg, reversing_gear.shifted_by: servomotor}, status: warn}
      - {given: {reversing_gear.ramp_angle: 33 deg, engine.bore: 40 mm}, status: unchecked}

  reversing.servomotor:
    title: A large engine's cams are shifted by power
    concern: custom
    when: reversing_gear.type == 'shaped-cam' and engine.stroke > 1000 mm
    value: reversing_gear.shifted_by == 'servomotor'
    usual: true
    message: The cams of this engine are shifted by hand. Above 1000 mm of stroke a steam servomotor is usual.
    why: >-
      Our reason: the valves of such an engine are too heavy to lift by the reversing lever.
    source: C288
    examples:
      - {given: {engine.stroke: 1200 mm, reversing_gear.shifted_by: servomotor}, status: pass}
      - {given: {engine.stroke: 1200 mm}, status: warn}

  reversing.ball-diameter:
    title: The follower balls are of the usual size
    concern: custom
    when: given(reversing_gear.ball_diameter)
    valid: engine.in_chrzanowskis_range
    value: reversing_gear.ball_diameter
    usual: {min: 50 mm, max: 60 mm}
    resize: [reversing_gear.ball_diameter]
    why: The cam both turns and slides under its follower, so a ball is used, and these are the sizes in use.
    source: C291
    examples:
      - {given: {reversing_gear.ball_diameter: 49 mm}, status: warn}
      - {given: {reversing_gear.ball_diameter: 51 mm}, status: pass}
      - {given: {reversing_gear.ball_diameter: 58.8 mm}, status: pass}
      - {given: {reversing_gear.ball_diameter: 61.2 mm}, status: warn}

advice:
  reversing.starting:
    text: Build a reversing engine as a twin or a compound, so that it starts under load from any crank position.
    when: not given(engine.cylinders)
    source: C267
  reversing.link-motion:
    text: >-
      Keep the lead nearly constant. At short cut-off check that the compression stays below the admission pressure, and
      that the short travel does not throttle.
    when: reversing_gear.type in ('link', 'walschaerts')
    source: C274
  reversing.link-eccentrics:
    text: >-
      Key each eccentric a right angle plus its advance ahead of the crank, in its own direction of running. Gooch's and
      Allan's gears are lighter to shift than Stephenson's, and Allan's link may be straight.
    when: reversing_gear.type == 'link'
    source: [C269, C270]
  reversing.inside-admission:
    text: For inside admission put the spindle's pin on the combination lever between the other two.
    when: reversing_gear.type == 'walschaerts'
    source: C272
  reversing.cam-order:
    text: >-
      Drivers leave the lever at its end, so prefer inverted cams, with the shortest cut-off there and the manoeuvring
      zone next to mid gear. Under a governor, leave the driver that zone after the safety device has shut off steam.
    when: reversing_gear.type == 'shaped-cam'
    source: [C281, C282, C285]
  reversing.cam-parts:
    text: >-
      Make the cams of case-hardened steel or chilled iron, each held to an iron sleeve by three countersunk screws, and
      the levers of cast steel. Follow them with a hardened ball in bronze or a swivelling roller, never a plain one.
    when: reversing_gear.type == 'shaped-cam'
    source: [C280, C289, C290, C292]
