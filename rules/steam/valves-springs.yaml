# The spring that shuts a steam valve and keeps its roller on the cam. Masses and forces are reduced to the spindle.
part: valves
when: given(valves.gear) or described(valves.spring)
given: {engine.steam_pressure: 12 at}

defaults:
  valves.mass:
    formula: valves.spindle_mass + valves.rocker.reduced_mass + valves.push_rod.reduced_mass + valves.roller.lever.reduced_mass
    why: >-
      The masses that the spring moves, reduced to the spindle. A rotating cam's gear is taken to have a rocker and a
      rod; in the other gears only the levers that the spec describes count. The spring does not move the eccentric rod
      of an oscillating cam, so do not state that as a push rod.
    source: [C168, C207, C217]
  valves.unbalanced_weight:
    formula:
      - when: valves.gear not in ('cam', 'shaped-cam')
        then: {by: valves.direction, table: {upwards: valves.own_weight, downwards: -valves.own_weight, sideways: 0 N}}
    why: Nothing but the valve and its spindle weighs on the spring.
    source: [C220, C265]
  valves.rocker.ratio:
    formula:
      - {when: not described(valves.rocker), then: 1}
    why: With no rocker described, the valve is taken to move as its roller does.
    source: convention
  valves.gland_friction:
    formula:
      - when: >-
          described(valves.spring) and (not given(engine.bore) or engine.in_chrzanowskis_range)
          and not (given(valves.type) and valves.type == 'piston')
        then: 2 kgf
    why: >-
      The friction in both of Chrzanowski's examples. A tight or sticking gland has more. A small engine must state its
      own, and so must a piston valve, whose rings drag too.
    source: [C171, C221]

quantities:
  valves.has_closing_spring:
    title: The valve has a spring, which a diffuser valve may do without
    formula: described(valves.spring) or valves.type != 'diffuser'
    source: [C324, C330]
  valves.own_weight:
    title: Weight of the valve and its spindle
    symbol: G_w
    formula: (valves.spindle_mass if given(valves.spindle_mass) else valves.mass) * 1 g0
    source: C217
  valves.rocker.valve_arm.inertia:
    title: Moment of inertia of the rocker's valve arm
    symbol: J_v
    unit: kg*m2
    formula: valves.rocker.valve_arm.mass * valves.rocker.valve_arm.gyration_radius**2
    source: C168
  valves.rocker.rod_arm.inertia:
    title: Moment of inertia of the rocker's rod arm
    symbol: J_k
    unit: kg*m2
    formula: valves.rocker.rod_arm.mass * valves.rocker.rod_arm.gyration_radius**2
    source: C166
  valves.rocker.reduced_mass:
    title: Mass of the rocker, at the spindle
    symbol: M_k
    formula:
      - when: valves.gear in ('cam', 'shaped-cam') or described(valves.rocker)
        then: (valves.rocker.valve_arm.inertia + valves.rocker.rod_arm.inertia) / valves.rocker.arm**2
      - {then: 0 kg}
    source: [C166, C167, C168]
  valves.push_rod.reduced_mass:
    title: Mass of the rod and roller, at the spindle
    symbol: M_d
    formula:
      - when: valves.gear in ('cam', 'shaped-cam') or described(valves.push_rod)
        then: valves.push_rod.mass / valves.rocker.ratio**2
      - {then: 0 kg}
    source: C167
  valves.roller.lever.inertia:
    title: Moment of inertia of the roller lever
    symbol: J_c
    unit: kg*m2
    formula: valves.roller.lever.mass * valves.roller.lever.gyration_radius**2
    source: C166
  valves.roller.lever.reduced_mass:
    title: Mass of the roller lever, at the spindle
    symbol: M_c
    formula:
      - when: described(valves.roller.lever)
        then: valves.roller.lever.inertia / (valves.roller.lever.length * valves.rocker.ratio)**2
      - {then: 0 kg}
    source: [C166, C167]
  valves.greatest_inertia_force:
    title: Greatest inertia force
    symbol: P_b
    formula: valves.mass * valves.rocker.ratio * valves.motion.greatest_acceleration
    shown: true
    source: [C168, C217]
    examples:
      - given:
          valves.gear: cam
          valves.motion.greatest_acceleration: 10 m/s2
          valves.spindle_mass: 7.5 kg
          valves.push_rod.mass: 6 kg
          valves.rocker.ratio: 0.83333
          valves.rocker.arm: 100 mm
          valves.rocker.valve_arm.mass: 2 kg
          valves.rocker.valve_arm.gyration_radius: 50 mm
          valves.rocker.rod_arm.mass: 2.4 kg
          valves.rocker.rod_arm.gyration_radius: 60 mm
          valves.roller.lever.mass: 2.4 kg
          valves.roller.lever.length: 200 mm
          valves.roller.lever.gyration_radius: 100 mm
        value: 15.61 kgf
        source: C169
        note: >-
          The parts are chosen to make the book's 8 kg at the spindle and 7.2 kg at the rod, or 18.37 kg in all. It prints
          18.7 kgf, because it takes the roller's acceleration for the spindle's.
  valves.spindle_thrust:
    title: Steam thrust on the spindle, towards opening
    symbol: P_s
    formula: pi / 4 * valves.stem_diameter**2 * (engine.steam_pressure if valves.role == 'inlet' else engine.vacuum)
    source: [C165, C218]
    examples:
      - {instance: inlet, given: {valves.stem_diameter: 18 mm}, value: 30.6 kgf, source: C219}
      - {instance: exhaust, given: {valves.stem_diameter: 20 mm}, value: 3.246 kgf}
  valves.spring.seating_force:
    title: Force that seats the valve, before friction
    symbol: w_0
    formula: valves.spring.closed_force + valves.unbalanced_weight - valves.spindle_thrust
    source: [C165, C170]
  valves.spring.gain:
    title: Gain in spring force for each unit of the roller's lift
    symbol: c_r
    formula: (valves.spring.open_force - valves.spring.closed_force) / valves.motion.rise
    source: C170
  valves.motion.opening.inertia_force:
    title: Inertia force in each opening step
    symbol: P_o
    formula: valves.mass * valves.rocker.ratio * valves.motion.opening.acceleration
    source: [C168, C217]
  valves.motion.opening.spring_force:
    title: Static force at the start of each opening step
    symbol: w_s
    formula: valves.spring.seating_force + valves.spring.gain * previous(valves.motion.opening.lift, 0 mm)
    source: C170
  valves.motion.opening.contact_force:
    title: Least force on the cam in each opening step
    symbol: w_o
    formula: valves.motion.opening.spring_force + valves.motion.opening.inertia_force + valves.gland_friction
    source: [C165, C170, C220]
  valves.motion.closing.inertia_force:
    title: Inertia force in each closing step
    symbol: P_c
    formula: valves.mass * valves.rocker.ratio * valves.motion.closing.acceleration
    source: [C168, C217]
  valves.motion.closing.spring_force:
    title: Static force at the end of each closing step
    symbol: w_s
    formula: valves.spring.seating_force + valves.spring.gain * (valves.motion.rise - valves.motion.closing.fall)
    source: C170
  valves.motion.closing.contact_force:
    title: Least force on the cam in each closing step
    symbol: w_c
    formula:
      - when: valves.motion.has_closing_flank
        then: valves.motion.closing.spring_force - valves.motion.closing.inertia_force - valves.gland_friction
      - {then: valves.motion.opening.contact_force - 2 * valves.gland_friction}
    source: [C170, C220]
  valves.motion.least_opening_force:
    title: Least force on the cam while opening
    symbol: w_1
    formula: lowest(valves.motion.opening.contact_force)
    source: [C170, C220]
    examples:
      - instance: inlet
        given: &lentz
          engine.speed: 150 rpm
          valves.gear: oscillating-cam
          valves.direction: upwards
          valves.spindle_mass: 7 kg
          valves.stem_diameter: 18 mm
          valves.spring.closed_force: 60 kgf
          valves.spring.open_force: 100 kgf
          valves.motion.opening.angle: 60 deg
          valves.motion.opening.lifts: [0.346 mm, 1.9 mm, 6.05 mm, 10.55 mm, 12.25 mm, 12.46 mm, 12.55 mm, 12.6 mm]
        value: 29.22 kgf
        source: C221
  valves.motion.top_force:
    # The gland helps to stop the valve. It hinders if the same curve starts the valve down again.
    title: Force on the cam as the roller stops at full lift
    symbol: w_e
    formula: >-
      valves.spring.seating_force + valves.spring.gain * valves.motion.rise
      - valves.mass * valves.rocker.ratio * valves.motion.opening.stop
      + (valves.gland_friction if valves.motion.has_closing_flank else -valves.gland_friction)
    source: [C170, mechanics]
  valves.motion.least_contact_force:
    title: Least force between roller and cam, at the spindle
    symbol: w
    formula: min(valves.motion.least_opening_force, valves.motion.top_force, lowest(valves.motion.closing.contact_force))
    source: [C170, C220]
  valves.motion.false_inertia_force:
    title: Most that rounding in the tables of lifts can take from that force
    symbol: P_q
    formula: valves.mass * valves.rocker.ratio * valves.motion.false_acceleration
    source: mechanics

rules:
  spring.keeps-contact:
    title: The spring keeps the roller on the cam over the whole motion
    concern: wear
    when: valves.gear in ('cam', 'shaped-cam', 'rolling-lever', 'oscillating-cam') and valves.has_closing_spring
    valid: valves.has_plain_passages
    value: valves.motion.least_contact_force
    usual: {min: valves.gland_friction}
    limit: {min: -valves.motion.false_inertia_force}
    resize: [valves.spring.open_force, valves.spring.closed_force]
    message: >-
      Leave a reserve for a gland that sticks; the book doubts that even 8 kgf is always enough. Rounding in a table of
      lifts with many more than ten steps can also cause this, and the limit allows for it.
    why: >-
      A roller that leaves the cam strikes it again, and the valve slams on to its seats. The book asks for a reserve, as a
      gland grips harder at rest, but sets no figure; by convention the rule warns unless it would bear twice the friction.
      It only warns, too, if the rounding of a table of lifts could explain the loss of contact. Under a governor
      only the longest cut-off is worked out; at a shorter one the valve turns back at part lift, which needs a reserve too.
    source: [C145, C170, C220, convention]
    examples:
      - instance: exhaust
        given: &cam
          engine.speed: 80 rpm
          valves.type: double-beat
          valves.gear: cam
          valves.mass: 18.368 kg
          valves.rocker.ratio: 0.83333
          valves.unbalanced_weight: 0 kgf
          valves.spindle_thrust: 3 kgf
          valves.spring.closed_force: 18 kgf
          valves.spring.open_force: 36 kgf
          valves.motion.opening.angle: 48 deg
          valves.motion.opening.accelerations: [5 m/s2, 10 m/s2, 10 m/s2, 10 m/s2, 5 m/s2, -5 m/s2, -10 m/s2, -10 m/s2, -10 m/s2, -5 m/s2]
          valves.motion.closing.angle: 52.8 deg
          valves.motion.closing.accelerations: [5 m/s2, 5 m/s2, 10 m/s2, 10 m/s2, 5 m/s2, 0 m/s2, -5 m/s2, -10 m/s2, -10 m/s2, -5 m/s2, -5 m/s2]
        value: 10.89 kgf
        status: pass
        source: C171
        note: The book finds about 8 kgf, because it gives the spindle the roller's acceleration, as the next example does.
      - {instance: exhaust, given: {<<: *cam, valves.rocker.ratio: 1}, value: 7.77 kgf, status: pass, source: C171}
      - instance: exhaust
        given: {<<: *cam, valves.spring.closed_force: 10 kgf, valves.spring.open_force: 20 kgf}
        value: -3.108 kgf
        status: fail
      - instance: exhaust
        given: {<<: *cam, valves.spring.closed_force: 14 kgf, valves.spring.open_force: 24 kgf}
        value: 0.892 kgf
        status: warn
      - instance: inlet
        given: {<<: *lentz, valves.type: double-beat}
        value: 25.22 kgf
        status: pass
        source: C221
        note: The book reads about 28 kgf off its diagram, between the 29.2 kgf of opening and this, of closing.
      - {instance: inlet, given: {<<: *lentz, valves.type: double-beat, engine.speed: 220 rpm}, value: -7.532 kgf, status: fail}
      - instance: inlet
        given: {<<: *lentz, valves.type: double-beat, valves.spring.open_force: 60.98 kgf, valves.motion.opening.lifts: [1 mm, 4 mm, 9 mm, 16 mm]}
        value: -0.532 kgf
        status: fail
        note: No step slows the roller, so it must stop from 7 mm in 1/60 s. That takes 35.976 kgf, and 35.444 kgf are left.
      - instance: inlet
        given: {<<: *lentz, valves.type: double-beat, valves.spring.open_force: 61.01 kgf, valves.motion.opening.lifts: [1 mm, 4 mm, 9 mm, 16 mm]}
        status: warn
        note: Lifts that are rounded to 0.1 mm leave 7 kg × 0.2 mm × 60², or 0.514 kgf, in doubt.
      - {instance: inlet, given: {<<: *lentz, valves.type: piston}, status: unchecked}
      - {instance: exhaust, given: {<<: *lentz, valves.type: diffuser}, status: unchecked}
      - {instance: inlet, given: {valves.gear: oscillating-cam, valves.type: diffuser}, status: not-applicable}
      - {instance: exhaust, given: {<<: *cam, valves.motion.least_contact_force: 1.96 kgf}, status: warn}
      - {instance: exhaust, given: {<<: *cam, valves.motion.least_contact_force: 2.04 kgf}, status: pass}

  spring.seats-valve:
    title: The spring seats the valve against the steam and the gland
    concern: running
    when: valves.gear != 'link-guided' and valves.has_closing_spring
    valid: valves.has_plain_passages
    value: valves.spring.seating_force
    usual:
      min:
        - when: not given(valves.spindle_mass) and not given(valves.unbalanced_weight)
          then: valves.gland_friction + max(valves.gland_friction, valves.unbalanced_weight)
        - {then: 2 * valves.gland_friction}
    limit: {min: valves.gland_friction}
    resize: [valves.spring.closed_force]
    why: >-
      When the engine turns slowly no inertia helps, and a weaker spring leaves the valve hanging open. By convention the
      rule warns unless the spring would overcome twice the gland's friction. As in the book, the live steam or the vacuum
      is taken to push the spindle towards opening, and a back pressure is left out. Our addition only warns: valves.mass
      may include levers that do not weigh on the valve. So the spring must seat the valve without that weight, unless you
      state valves.spindle_mass or valves.unbalanced_weight.
    source: [C170, C220, convention]
    examples:
      - instance: inlet
        given: &only-moving-mass {<<: *lentz, valves.type: double-beat, valves.spindle_mass: null, valves.mass: 7 kg}
        value: 36.46 kgf
        status: pass
      - {instance: inlet, given: {<<: *only-moving-mass, valves.mass: 18 kg, valves.spring.closed_force: 32.3 kgf}, status: warn}
      - {instance: inlet, given: {<<: *only-moving-mass, valves.mass: 18 kg, valves.spring.closed_force: 32.8 kgf}, status: pass}
      - {instance: inlet, given: {<<: *lentz, valves.type: double-beat}, value: 36.46 kgf, status: pass}
      - {instance: inlet, given: {<<: *lentz, valves.type: double-beat, valves.spring.closed_force: 25 kgf}, value: 1.464 kgf, status: fail}
      - {instance: inlet, given: {<<: *lentz, valves.type: double-beat, valves.spring.closed_force: 26 kgf}, value: 2.464 kgf, status: warn}
      - {instance: inlet, given: {<<: *lentz, valves.type: double-beat, valves.spring.closed_force: 27.46 kgf}, status: warn}
      - {instance: inlet, given: {<<: *lentz, valves.type: double-beat, valves.spring.closed_force: 27.62 kgf}, status: pass}
      - {instance: inlet, given: {<<: *lentz, valves.type: double-beat, valves.spring.closed_force: 25.5 kgf}, status: fail}
      - {instance: inlet, given: {<<: *lentz, valves.type: double-beat, valves.spring.closed_force: 25.58 kgf}, status: warn}
      - {instance: inlet, given: {<<: *lentz, valves.type: double-beat, valves.spring.seating_force: 7 N, engine.bore: 40 mm}, status: unchecked}

  spring.closed-force:
    title: The spring of an oscillating cam is no stronger than usual
    concern: custom
    when: valves.gear == 'oscillating-cam' and valves.type != 'diffuser'
    valid: engine.in_chrzanowskis_range
    value: valves.spring.closed_force
    usual: {max: 1.1 * 100 kgf}
    resize: [valves.spring.closed_force]
    message: A large valve on a quick cam may need more. Do not weaken a spring that the roller needs to stay on its cam.
    why: >-
      Only large valves on quick cams need more than about 100 kgf, and a strong spring wears the cam and its roller. That
      rough figure gets 10 %.
    source: [C223, C321]
    examples:
      - {given: {valves.gear: oscillating-cam, valves.type: double-beat, valves.spring.closed_force: 108 kgf}, status: pass}
      - {given: {valves.gear: oscillating-cam, valves.type: double-beat, valves.spring.closed_force: 112 kgf}, status: warn}
      - given: {valves.gear: oscillating-cam, valves.type: double-beat, valves.spring.closed_force: 50 kgf, engine.bore: 40 mm}
        status: unchecked
