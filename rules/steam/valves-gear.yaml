# Which gear suits which valve and speed, and the eccentric that a shaft governor shifts.
part: valves
given: {valves.type: double-beat, engine.stroke: 400 mm, rod.length: 1000 mm}

defaults:
  valves.variable_cut_off:
    formula:
      - {when: given(valves.eccentric.least_throw) or given(valves.eccentric.no_load_throw), then: true}
    exact: true
    source: C236
  valves.eccentric.no_load_throw:
    formula:
      - {when: given(valves.eccentric.least_throw), then: valves.eccentric.least_throw / cos(valves.eccentric.path_angle)}
    why: At no load a Lentz governor brings the eccentric on to the line of dead centres.
    source: C239
  valves.eccentric.path_angle:
    formula: valves.lead
    why: The governor's path is tilted by the lead angle, which keeps the lead nearly constant.
    source: C236

quantities:
  valves.is_of_steel:
    title: The valve is stated to be of steel, and so can be light
    formula: given(valves.material) and is_a(valves.material, 'mild-steel', 'steel')
    source: C116
  valves.eccentric.path_length:
    title: Length of the governor's path
    symbol: l_e
    formula: sqrt(valves.eccentric.throw**2 - valves.eccentric.least_throw**2)
    source: C237
    examples:
      - {given: {valves.eccentric.throw: 33 mm, valves.eccentric.least_throw: 17 mm}, value: 28.25 mm, source: C237}
  valves.eccentric.peak_angle:
    title: Crank angle at the top of the eccentric's travel
    symbol: psi
    formula: atan(valves.eccentric.path_length / valves.eccentric.least_throw) - valves.eccentric.path_angle
    source: [C236, geometry]
  valves.eccentric.cut_off_angle:
    title: Crank angle at which the eccentric returns to its lap
    symbol: phi_e
    formula: valves.eccentric.peak_angle + acos(valves.eccentric.lap / valves.eccentric.throw)
    source: [C239, geometry]
  valves.eccentric.rod_swing:
    title: Sine of the connecting rod's angle at that cut-off
    symbol: sigma
    formula: valves.obliquity * sin(valves.eccentric.cut_off_angle)
    source: geometry
  valves.eccentric.cut_off:
    title: Longest cut-off that the eccentric gives
    symbol: E_e
    kind: fraction
    formula: (1 - cos(valves.eccentric.cut_off_angle) + (1 - sqrt(1 - valves.eccentric.rod_swing**2)) / valves.obliquity) / 2
    source: [C239, geometry]
    examples:
      - given: &lentz
          valves.eccentric.throw: 33 mm
          valves.eccentric.least_throw: 17 mm
          valves.eccentric.lap: 17.5 mm
          valves.pre_admission: 1 %
        value: 68.83 %
        source: C239
        note: The book measures 68.25 % on its diagram.
      - given: {<<: *lentz, valves.end: crank, valves.eccentric.lap: 15.7 mm, valves.eccentric.path_angle: 10.48 deg}
        value: 62.74 %
        source: C241
        note: The book measures 62 %. The crank end's path is parallel to the head end's.
      - given: {<<: *lentz, valves.eccentric.throw: 30 mm}
        value: 63.01 %
        source: C243
        note: The head end, where the book measures 62.5 %.

rules:
  gear.speed:
    title: The valves and their gear suit the engine's speed
    concern: wear
    when: valves.type == 'diffuser' or valves.gear != 'link-guided'
    valid: engine.in_chrzanowskis_range
    value: engine.speed
    usual:
      max:
        - {when: "given(valves.gear) and valves.gear in ('cam', 'shaped-cam')", then: 110 rpm}
        - when: valves.type == 'diffuser' and engine.stroke >= 250 mm and engine.stroke <= 500 mm
          then: {by: engine.stroke, table: {250 mm: 450 rpm, 300 mm: 400 rpm, 350 mm: 350 rpm, 400 mm: 300 rpm, 500 mm: 250 rpm}}
        - {when: valves.type == 'diffuser', then: "min(450 rpm, 250 rpm * 500 mm / engine.stroke)"}
        - {when: valves.gear == 'trip' and valves.type == 'piston', then: 400 rpm}
        - {when: valves.type != 'double-beat', then: none}
        - {when: valves.gear == 'trip', then: 120 rpm}
        - {when: valves.gear == 'oscillating-cam' and engine.stroke >= 450 mm, then: 160 rpm}
        - {when: valves.gear == 'oscillating-cam' and valves.is_of_steel, then: 180 rpm}
        - {when: valves.gear == 'rolling-lever', then: 180 rpm}
        - {then: none}
    limit:
      max:
        - {when: "valves.type == 'diffuser' or valves.gear in ('cam', 'shaped-cam')", then: none}
        - {when: valves.gear == 'trip' and valves.type == 'piston', then: none}
        - {when: valves.type == 'double-beat' and valves.gear == 'trip', then: 1.1 * 120 rpm}
        - when: valves.type == 'double-beat' and valves.gear == 'oscillating-cam' and not valves.is_of_steel
          then: 160 rpm if engine.stroke >= 500 mm else 180 rpm
        - {when: valves.type == 'double-beat', then: none}
    message: Slow the engine, or choose a lighter gear or valves with no seats to strike. If the valves are of steel, say so.
    why: >-
      The blows on the seats and the inertia of the gear grow with speed. The book sets limits for double-beat valves
      with an oscillating cam or a trip gear; the second is a rough figure, so it fails only 10 % above. The other
      speeds are reported practice, so they only warn. A steel valve on an oscillating cam also only warns, because the
      book says that such light valves are used at high speed, as in locomotives. A shaped cam moves the same heavy gear
      as a plain one, and borrows its speed. The book's diffuser engines end at a stroke of 500 mm, so a longer one warns
      if its piston is faster than theirs.
    source: [C001, C116, C146, C203, C248, C262, C263, C319, C320, C347]
    examples:
      - {given: {valves.gear: cam, engine.speed: 108 rpm}, status: pass}
      - {given: {valves.gear: cam, engine.speed: 112 rpm}, status: warn}
      - {given: {valves.gear: trip, valves.type: piston, engine.speed: 392 rpm}, status: pass}
      - {given: {valves.gear: trip, valves.type: piston, engine.speed: 408 rpm}, status: warn}
      - {given: {valves.gear: trip, engine.speed: 118 rpm}, status: pass}
      - {given: {valves.gear: trip, engine.speed: 122 rpm}, status: warn}
      - {given: {valves.gear: oscillating-cam, engine.stroke: 450 mm, engine.speed: 157 rpm}, status: pass}
      - {given: {valves.gear: oscillating-cam, engine.stroke: 450 mm, engine.speed: 163 rpm}, status: warn}
      - {given: {valves.gear: rolling-lever, engine.speed: 176 rpm}, status: pass}
      - {given: {valves.gear: rolling-lever, engine.speed: 184 rpm}, status: warn}
      - {given: {valves.type: diffuser, engine.speed: 294 rpm}, status: pass}
      - {given: {valves.type: diffuser, engine.speed: 306 rpm}, status: warn}
      - {given: {valves.type: diffuser, engine.stroke: 200 mm, engine.speed: 441 rpm}, status: pass}
      - {given: {valves.type: diffuser, engine.stroke: 200 mm, engine.speed: 459 rpm}, status: warn}
      - {given: {valves.type: diffuser, engine.stroke: 600 mm, engine.speed: 205 rpm}, status: pass}
      - {given: {valves.type: diffuser, engine.stroke: 600 mm, engine.speed: 212 rpm}, status: warn}
      - {given: {valves.type: diffuser, engine.stroke: 505 mm, engine.speed: 246 rpm}, status: pass}
      - {given: {valves.type: diffuser, valves.gear: cam, engine.speed: 294 rpm}, status: warn}
      - {given: {valves.gear: shaped-cam, engine.speed: 108 rpm}, status: pass}
      - {given: {valves.gear: shaped-cam, engine.speed: 112 rpm}, status: warn}
      - {given: {valves.gear: trip, engine.speed: 129 rpm}, status: warn}
      - {given: {valves.gear: trip, engine.speed: 135 rpm}, status: fail}
      - {given: {valves.gear: oscillating-cam, engine.speed: 176 rpm}, status: pass}
      - {given: {valves.gear: oscillating-cam, engine.speed: 184 rpm}, status: fail}
      - {given: {valves.gear: oscillating-cam, engine.stroke: 500 mm, engine.speed: 157 rpm}, status: pass}
      - {given: {valves.gear: oscillating-cam, engine.stroke: 500 mm, engine.speed: 163 rpm}, status: fail}
      - {given: {valves.gear: oscillating-cam, engine.speed: 170 rpm, valves.type: piston}, status: unchecked}
      - {given: {valves.gear: oscillating-cam, valves.material: steel, engine.speed: 176 rpm}, status: pass}
      - {given: {valves.gear: oscillating-cam, valves.material: steel, engine.speed: 184 rpm}, status: warn}
      - {given: {valves.gear: oscillating-cam, engine.bore: 40 mm, engine.speed: 600 rpm}, status: unchecked}

  gear.link-guided-valve:
    title: A link-guided gear drives a piston valve
    concern: fit
    when: given(valves.gear) and valves.gear == 'link-guided'
    value: valves.type in ('piston', 'diffuser')
    limit: true
    message: A link-guided gear never rests, so it cannot drive a valve with seats. Use a piston valve or another gear.
    why: The gear is coupled to the valve with no spring and no free play.
    source: C248
    examples:
      - {given: {valves.gear: link-guided, valves.type: piston}, status: pass}
      - {given: {valves.gear: link-guided}, status: fail}

  gear.variable-cut-off:
    title: The gear suits a governed cut-off
    concern: running
    when: >-
      (given(valves.variable_cut_off) or given(valves.eccentric.least_throw) or given(valves.eccentric.no_load_throw))
      and valves.variable_cut_off
    value: valves.gear not in ('cam', 'rolling-lever')
    usual: true
    message: Plain cams and rolling levers suit only fixed timing. Use an oscillating cam or a trip gear.
    why: Under a governor they need a complicated linkage, and a rolling lever lifts far too high at long cut-off.
    source: [C147, C183]
    examples:
      - {given: {valves.variable_cut_off: yes, valves.gear: oscillating-cam}, status: pass}
      - {given: {valves.variable_cut_off: yes, valves.gear: cam}, status: warn}
      - {given: {valves.eccentric.no_load_throw: 17 mm, valves.gear: rolling-lever}, status: warn}

  eccentric.shuts-off:
    title: The shaft governor can shut off the steam at the head end
    concern: running
    when: (given(valves.eccentric.no_load_throw) or given(valves.eccentric.least_throw)) and valves.end == 'head'
    value: valves.eccentric.lap
    usual: {min: valves.eccentric.no_load_throw}
    resize: [valves.eccentric.lap]
    why: >-
      With less lap the valve still opens at no load. The book usually shuts off the head end, but lets the crank end keep
      a little steam, so this only warns. Our reason: with too much steam at no load the engine races.
    source: C238
    examples:
      - {given: *lentz, status: pass, source: C239}
      - {given: {<<: *lentz, valves.eccentric.lap: 17 mm}, status: warn}
      - {given: {valves.eccentric.no_load_throw: 17.5 mm, valves.eccentric.lap: 17.5 mm}, status: pass, source: C247}

  eccentric.cut-off:
    title: The eccentric gives the stated cut-off
    concern: misprint
    when: given(valves.eccentric.least_throw) and given(valves.cut_off)
    value: valves.eccentric.cut_off
    usual: {about: valves.cut_off}
    resize: [valves.eccentric.throw]
    why: >-
      Our reason: the cam and its spring are checked for the stated cut-off, so the governor's eccentric must agree with
      it.
    source: [C239, C245]
    examples:
      - {given: {<<: *lentz, valves.cut_off: 68 %}, status: pass}
      - {given: {<<: *lentz, valves.cut_off: 50 %}, status: warn}
      - {given: {<<: *lentz, valves.cut_off: 78 %}, status: warn}
      - {given: {<<: *lentz, valves.cut_off: 75 %}, status: pass}
      - {given: {<<: *lentz, valves.cut_off: 63.8 %}, status: pass}
      - {given: {<<: *lentz, valves.cut_off: 61.3 %}, status: warn}

advice:
  gear.motion:
    text: Lift the valve off its seat slowly, open and shut it as fast as inertia allows, and set it down slowly.
    source: [C007, C136]
  gear.pins-and-rods:
    text: >-
      Run case-hardened pins in hardened steel or phosphor-bronze bushes. Line cast-iron eccentric straps with white
      metal. Make each rod adjustable by right- and left-hand threads, or flange it to the strap, with shims, for a large
      force.
    source: [C304, C305, C306, C307, C308]
  gear.governor:
    text: >-
      Let a shaft governor act on the high-pressure inlet valves only, through light rods and eccentrics of their own.
    when: valves.variable_cut_off
    source: [C137, C210, C235, C250]
  gear.equal-cut-off:
    text: >-
      With a Lentz governor keep the two paths parallel, and equalise the normal cut-off by a smaller crank-end lap;
      equalising every cut-off needs guides less than 180 degrees apart and a taller valve. With a Proell governor give
      the head end the larger movable eccentric and lap.
    when: valves.variable_cut_off and valves.gear == 'oscillating-cam'
    source: [C240, C242, C244, C246]
  gear.guide-link:
    text: Lay out the link to move the valve fast across the port and slowly while it is shut, with little idle travel.
    when: valves.gear == 'link-guided'
    source: [C249, C251]
