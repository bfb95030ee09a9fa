# The cam, and the motion that it gives to a roller guided along a line through the camshaft's axis.
# A tangent or circular-arc lobe rises on a flank, slows on a nose arc, and may then dwell at full lift.
# The examples' speeds and accelerations come from rolling a roller over the lobe numerically.
part: valves.cam
# An automatic valve has no gear, though the spec may give one for all valves.
when: not (given(valves.automatic) and valves.automatic)
given:
  engine.type: spark
  engine.cycle: four-stroke
  engine.speed: 200 rpm
  valves.lift: 35 mm
  valves.mass: 7.7 kg
  valves.direction: downwards
  valves.spring.closed_force: 84.7 kgf
  valves.spring.open_force: 118.86 kgf
  valves.rocker.ratio: 1
  valves.roller.diameter: 90 mm
  valves.cam.profile: tangent
  valves.cam.base_diameter: 140 mm
  valves.cam.nose_radius: 25 mm
  valves.cam.clearance: 0.5 mm

defaults:
  valves.cam.clearance:
    formula:
      - {when: given(valves.lash), then: stated(valves.lash) / valves.rocker.ratio}
    why: The lash is taken to be measured at the valve, with the engine cold.
    source: geometry

quantities:
  valves.cam.speed:
    title: Speed of the cam
    symbol: n_k
    kind: shaft-speed
    formula: engine.speed / 2 if engine.cycle == 'four-stroke' else engine.speed
    source: V339
  valves.cam.angular_speed:
    title: Angular speed of the cam
    symbol: omega_k
    unit: 1/s
    formula: 2 * pi * valves.cam.speed
    source: geometry
  valves.cam.lift:
    title: Height of the lobe
    symbol: h_k
    formula: valves.lift / valves.rocker.ratio + valves.cam.clearance
    source: geometry
  valves.cam.rest_radius:
    title: From the cam's axis to the roller's at rest
    symbol: r_0
    formula: (valves.cam.base_diameter + valves.roller.diameter) / 2
    source: V343

  # The lobe of a tangent or circular-arc cam
  valves.cam.is_lobe:
    title: Whether the cam's radii join up into a lobe
    formula:
      by: valves.cam.profile
      table:
        tangent: >-
          2 * valves.cam.nose_radius < valves.cam.base_diameter and
          (valves.cam.is_symmetrical or 2 * valves.cam.closing_radius < valves.cam.base_diameter)
        circular-arc: >-
          2 * valves.cam.nose_radius < valves.cam.base_diameter and
          2 * valves.cam.flank_radius > valves.cam.base_diameter + valves.cam.lift
        constant-acceleration: valves.cam.rise_angle <= 180 deg and valves.cam.crest_radius > 0
    source: geometry
  valves.cam.gives_motion:
    title: Whether the spec gives all that fixes the roller's motion
    formula: >-
      given(valves.cam.profile) and given(valves.cam.base_diameter) and given(valves.roller.diameter) and given(valves.rocker.ratio)
      and given(valves.lift) and (given(valves.cam.clearance) or given(valves.lash))
      and (given(valves.cam.acceleration_angle) and given(valves.cam.deceleration_angle) if valves.cam.profile == 'constant-acceleration'
      else given(valves.cam.nose_radius) and (valves.cam.profile == 'tangent' or given(valves.cam.flank_radius)))
    source: geometry
  valves.cam.crest_radius:
    title: Radius of a constant-acceleration cam as it reaches full lift
    symbol: r_t
    formula: >-
      (valves.cam.rest_radius + valves.cam.lift)**2
      / (valves.cam.rest_radius + valves.cam.lift * (1 + 2 rad / valves.cam.rise_angle * 1 rad / valves.cam.deceleration_angle))
      - valves.roller.diameter / 2
    source: geometry
    examples:
      - instance: inlet
        given: {valves.cam.profile: constant-acceleration, valves.cam.acceleration_angle: 20 deg, valves.cam.deceleration_angle: 30 deg}
        value: 29.05 mm
  # A lobe may fall over a sharper arc than it rises. The sharper side has the greater forces.
  valves.cam.sharpest_radius:
    title: Radius of the nose on its sharper side
    symbol: r_n
    formula:
      - {when: given(valves.cam.closing_radius), then: "min(valves.cam.nose_radius, valves.cam.closing_radius)"}
      - {then: valves.cam.nose_radius}
    source: geometry
  valves.cam.nose_offset:
    title: From the cam's axis to the centre of the nose
    symbol: e_n
    formula: valves.cam.base_diameter / 2 + valves.cam.lift - valves.cam.sharpest_radius
    source: geometry
  valves.cam.nose_path:
    title: Radius of the roller's path over the nose
    symbol: rho_n
    formula: valves.cam.sharpest_radius + valves.roller.diameter / 2
    source: geometry
  valves.cam.flank_offset:
    title: From the cam's axis to the centre of an arc flank
    symbol: e_f
    formula: valves.cam.flank_radius - valves.cam.base_diameter / 2
    source: geometry
  valves.cam.flank_path:
    title: Radius of the roller's path over an arc flank
    symbol: rho_f
    formula: valves.cam.flank_radius + valves.roller.diameter / 2
    source: geometry
  valves.cam.centre_distance:
    title: Between the centres of an arc flank and the nose
    symbol: e_c
    formula: valves.cam.flank_radius - valves.cam.sharpest_radius
    source: geometry
  valves.cam.rise_angle:
    title: Cam angle from the base circle to full lift
    symbol: beta
    formula:
      by: valves.cam.profile
      table:
        tangent: acos((valves.cam.base_diameter / 2 - valves.cam.sharpest_radius) / valves.cam.nose_offset)
        circular-arc: >-
          acos((valves.cam.centre_distance**2 - valves.cam.flank_offset**2 - valves.cam.nose_offset**2)
          / (2 * valves.cam.flank_offset * valves.cam.nose_offset))
        constant-acceleration: valves.cam.acceleration_angle + valves.cam.deceleration_angle
    source: [geometry, V346]
    examples:
      - {instance: inlet, given: {}, value: 56.01 deg}
      - {instance: inlet, given: {valves.cam.profile: circular-arc, valves.cam.flank_radius: 300 mm}, value: 63.98 deg}
  valves.cam.fall_angle:
    title: Cam angle from full lift back to the base circle
    symbol: beta_c
    formula:
      - when: valves.cam.profile == 'tangent' and given(valves.cam.closing_radius)
        then: acos(1 - valves.cam.lift / (valves.cam.base_diameter / 2 + valves.cam.lift - valves.cam.closing_radius))
      - {then: valves.cam.rise_angle}
    source: geometry
  valves.cam.nose_angle:
    title: Arc of the nose, from the flank to full lift
    symbol: gamma
    formula:
      by: valves.cam.profile
      table:
        tangent: valves.cam.rise_angle
        circular-arc: >-
          acos((valves.cam.centre_distance**2 + valves.cam.nose_offset**2 - valves.cam.flank_offset**2)
          / (2 * valves.cam.centre_distance * valves.cam.nose_offset))
    source: geometry

  # The end of the flank, where the roller is fastest and the spring takes over
  valves.cam.turn_radius:
    title: From the cam's axis to the roller's at the end of the flank
    symbol: r_1
    formula:
      - when: valves.cam.profile == 'constant-acceleration'
        then: valves.cam.rest_radius + valves.cam.lift * valves.cam.acceleration_angle / valves.cam.rise_angle
      - then: >-
          hypot(valves.cam.nose_path + valves.cam.nose_offset * cos(valves.cam.nose_angle),
          valves.cam.nose_offset * sin(valves.cam.nose_angle))
    source: geometry
  valves.cam.pressure_angle:
    title: Pressure angle at the end of the flank
    symbol: phi_1
    formula:
      by: valves.cam.profile
      table:
        tangent: acos(valves.cam.rest_radius / valves.cam.turn_radius)
        circular-arc: asin(valves.cam.nose_offset * sin(valves.cam.nose_angle) / valves.cam.turn_radius)
        constant-acceleration: atan(2 * valves.cam.lift / valves.cam.turn_radius * 1 rad / valves.cam.rise_angle)
    source: [geometry, V343]
  valves.cam.velocity:
    title: Greatest velocity of the roller
    symbol: v_r
    formula: valves.cam.angular_speed * valves.cam.turn_radius * tan(valves.cam.pressure_angle)
    source: V344
    examples:
      - {instance: inlet, given: {}, value: 0.8082 m/s}
      - {instance: inlet, given: {valves.cam.profile: circular-arc, valves.cam.flank_radius: 300 mm}, value: 0.706 m/s}
  valves.cam.straight_acceleration:
    title: Acceleration that a straight flank would give there
    symbol: b_s
    formula: valves.cam.angular_speed**2 * valves.cam.turn_radius + 2 * valves.cam.velocity**2 / valves.cam.turn_radius
    source: V345
  valves.cam.sweep_speed:
    title: Speed of the roller along its path there
    symbol: u_1
    formula: hypot(valves.cam.angular_speed * valves.cam.turn_radius, valves.cam.velocity)
    source: geometry
  valves.cam.curving_term:
    title: Loss of acceleration there for each unit of the path's curvature
    symbol: K
    unit: m2/s2
    formula: valves.cam.sweep_speed**2 / cos(valves.cam.pressure_angle)
    source: mechanics
  valves.cam.acceleration:
    title: Greatest acceleration of the roller
    symbol: b_1
    formula:
      by: valves.cam.profile
      table:
        tangent: valves.cam.straight_acceleration
        # A well-rounded flank accelerates the roller most at its start.
        circular-arc: >-
          max(valves.cam.straight_acceleration - valves.cam.curving_term / valves.cam.flank_path,
          valves.cam.angular_speed**2 * valves.cam.rest_radius * valves.cam.flank_offset / valves.cam.flank_path)
        constant-acceleration: valves.cam.velocity * 360 deg * valves.cam.speed / valves.cam.acceleration_angle
    source: [V341, V345]
    examples:
      - {instance: inlet, given: {}, value: 24.41 m/s2}
      - {instance: inlet, given: {valves.cam.profile: circular-arc, valves.cam.flank_radius: 300 mm}, value: 14.04 m/s2}
      - {instance: inlet, given: {valves.cam.profile: circular-arc, valves.cam.flank_radius: 110 mm}, value: 3.255 m/s2}
      - instance: inlet
        given: {valves.cam.profile: constant-acceleration, valves.cam.acceleration_angle: 20 deg, valves.cam.deceleration_angle: 30 deg}
        value: 25.56 m/s2
  valves.cam.first_deceleration:
    title: Deceleration as the roller leaves the flank
    symbol: b_2
    formula:
      - when: valves.cam.profile == 'constant-acceleration'
        then: valves.cam.velocity * 360 deg * valves.cam.speed / valves.cam.deceleration_angle
      - then: valves.cam.curving_term / valves.cam.nose_path - valves.cam.straight_acceleration
    source: [V341, V350]
    examples:
      - {instance: inlet, given: {}, value: 18.41 m/s2}
      - {instance: inlet, given: {valves.cam.profile: circular-arc, valves.cam.flank_radius: 300 mm}, value: 18.47 m/s2}
  valves.cam.last_deceleration:
    title: Deceleration as the roller reaches full lift
    symbol: b_3
    formula:
      - {when: valves.cam.profile == 'constant-acceleration', then: valves.cam.first_deceleration}
      - then: valves.cam.angular_speed**2 * valves.cam.nose_offset * (1 + valves.cam.nose_offset / valves.cam.nose_path)
    source: [V341, mechanics]
    examples:
      - {instance: inlet, given: {}, value: 18.98 m/s2}

  # What the spring has to do
  valves.cam.turn_share:
    title: Share of the valve's lift at the end of the flank
    symbol: x_1
    formula: max(valves.cam.turn_radius - valves.cam.rest_radius - valves.cam.clearance, 0) * valves.rocker.ratio / valves.lift
    source: geometry
  valves.spring.turn_force:
    title: Spring force at the end of the flank
    symbol: P_t
    formula: valves.spring.closed_force + valves.cam.turn_share * (valves.spring.full_lift_force - valves.spring.closed_force)
    source: V308
  valves.cam.spring_drag:
    title: Weight and stated friction that hinder the closing
    symbol: P_h
    formula: valves.opening_weight + (stated(valves.gland_friction) if given(valves.gland_friction) else 0 N)
    source: [V311, V312]
  valves.cam.first_reserve:
    title: Closing force over inertia as the roller leaves the flank
    symbol: S_2
    formula: (valves.spring.turn_force - valves.cam.spring_drag) / (valves.mass * valves.rocker.ratio * valves.cam.first_deceleration)
    source: V342
  valves.cam.last_reserve:
    title: Closing force over inertia at full lift
    symbol: S_3
    formula: (valves.spring.full_lift_force - valves.cam.spring_drag) / (valves.mass * valves.rocker.ratio * valves.cam.last_deceleration)
    source: V342

  # Timing and size
  valves.cam.contact_radius:
    title: From the cam's axis to the roller's as the valve starts to move
    symbol: r_c
    formula: valves.cam.rest_radius + valves.cam.clearance
    source: geometry
  valves.cam.clearance_angle:
    title: Cam angle that takes up the clearance
    symbol: beta_0
    formula:
      by: valves.cam.profile
      table:
        tangent: acos(valves.cam.rest_radius / valves.cam.contact_radius)
        circular-arc: >-
          acos((valves.cam.flank_path**2 - valves.cam.flank_offset**2 - valves.cam.contact_radius**2)
          / (2 * valves.cam.flank_offset * valves.cam.contact_radius))
        constant-acceleration: sqrt(valves.cam.clearance / valves.cam.lift * valves.cam.acceleration_angle * valves.cam.rise_angle)
    source: [geometry, V343]
    examples:
      - {instance: inlet, given: {}, value: 5.333 deg}
      - {instance: inlet, given: {valves.cam.profile: circular-arc, valves.cam.flank_radius: 300 mm}, value: 6.535 deg}
  valves.cam.is_symmetrical:
    title: The lobe falls over the same radius as it rises
    formula: not given(valves.cam.closing_radius) or valves.cam.closing_radius == valves.cam.nose_radius
    source: geometry
  valves.cam.shortest_period:
    title: Crank angle that the lobe needs to open and shut the valve
    symbol: phi_min
    formula: 2 * (valves.cam.rise_angle - valves.cam.clearance_angle) * engine.speed / valves.cam.speed
    source: V339
  valves.cam.rim_speed:
    title: Speed of the cam's base circle
    symbol: u_k
    formula: valves.cam.angular_speed * valves.cam.base_diameter / 2
    source: V363
  valves.cam.smallest_base:
    title: Smallest usual base circle
    symbol: D_min
    formula: min((6 if engine.type == 'diesel' else 3) * valves.cam.lift, 0.9 * 2 m/s / valves.cam.angular_speed)
    source: [V359, V360, V363]
  valves.cam.largest_base:
    title: Largest usual base circle
    symbol: D_max
    formula: (7 if engine.type == 'diesel' else 4) * valves.cam.lift
    source: [V359, V360]

rules:
  valves.cam-lobe:
    title: The cam can be drawn
    concern: misprint
    value: valves.cam.is_lobe
    limit: true
    resize: [valves.cam.nose_radius, valves.cam.closing_radius, valves.cam.flank_radius, valves.cam.deceleration_angle]
    message: >-
      The nose must be smaller than the base circle, and an arc flank's radius must exceed the base radius by more than half
      of the lobe's height. A constant-acceleration cam must rise in half a turn, and slow the roller gently enough to keep a round nose.
    why: The motion of the roller, and every force that follows from it, is worked out from these figures.
    source: geometry
    examples:
      - {instance: inlet, given: {}, status: pass}
      - {instance: inlet, given: {valves.cam.nose_radius: 80 mm}, status: fail}
      - {instance: inlet, given: {valves.cam.closing_radius: 68 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.closing_radius: 72 mm}, status: fail}
      - {instance: inlet, given: {valves.cam.profile: circular-arc, valves.cam.flank_radius: 85 mm}, status: fail}
      - instance: inlet
        given: {valves.cam.profile: constant-acceleration, valves.cam.acceleration_angle: 20 deg, valves.cam.deceleration_angle: 18 deg}
        status: pass
      - instance: inlet
        given: {valves.cam.profile: constant-acceleration, valves.cam.acceleration_angle: 20 deg, valves.cam.deceleration_angle: 17 deg}
        status: fail
        note: The roller's centre would turn on a radius of 43.5 mm, which is less than the roller's own.

  valves.stated-lobe:
    title: The lobe's height agrees with the valve's lift
    concern: misprint
    when: >-
      given(valves.lift) and given(valves.rocker.ratio)
      and (given(valves.cam.lobe_lift) or given(valves.cam.lobe_height) and given(valves.cam.base_diameter))
    label: Height of the lobe above the base circle
    # Of two stated figures, the one that agrees less.
    value:
      - {when: not (given(valves.cam.lobe_height) and given(valves.cam.base_diameter)), then: valves.cam.lobe_lift}
      - when: >-
          given(valves.cam.lobe_lift)
          and abs(valves.cam.lobe_lift - valves.cam.lift) > abs(valves.cam.lobe_height - valves.cam.base_diameter - valves.cam.lift)
        then: valves.cam.lobe_lift
      - {then: valves.cam.lobe_height - valves.cam.base_diameter}
    usual: {about: valves.cam.lift}
    message: This lobe gives another lift than the spec states. The rocker ratio is the valve's lift over the follower's.
    why: The forces in the spring and the gear are worked out from the valve's lift, so they are wrong for any other lobe.
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {valves.cam.lobe_lift: 31.5 mm}, status: warn}
      - {instance: inlet, given: {valves.cam.lobe_lift: 32.5 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.lobe_lift: 45 mm, valves.cam.clearance: null}, status: unchecked}
      - {instance: inlet, given: {valves.cam.lobe_height: 178.5 mm}, value: 38.5 mm, status: pass}
      - {instance: inlet, given: {valves.cam.lobe_height: 179.5 mm}, status: warn}
      - {instance: inlet, given: {valves.cam.lobe_height: 179.5 mm, valves.cam.lobe_lift: 35.5 mm}, status: warn}
      - {instance: inlet, given: {valves.cam.lobe_height: 175.5 mm, valves.cam.lobe_lift: 31.5 mm}, status: warn}
      - {instance: inlet, given: {valves.cam.lobe_lift: 25.5 mm, valves.rocker.ratio: 1.4}, status: pass}

  valves.roller-contact:
    title: The roller stays on the cam
    concern: wear
    when: valves.cam.is_lobe
    label: Closing force over the inertia of the valve gear
    value: min(valves.cam.first_reserve, valves.cam.last_reserve)
    limit: {min: 1}
    resize: [valves.spring.closed_force, valves.spring.free_length]
    why: >-
      Over the nose only the spring slows the valve. If it is too weak the roller flies off and lands with a blow. We
      work out the reserve at both ends of the nose, where it is least. Friction counts only if the spec states it. The
      moving mass must include the rod and the levers, where this spring returns them.
    source: [V342, V312]
    examples:
      - {instance: inlet, given: {}, value: 6.507, status: pass}
      - {instance: inlet, given: {engine.speed: 600 rpm}, value: 0.723, status: fail}
      - {instance: inlet, given: {valves.cam.profile: circular-arc, valves.cam.flank_radius: 300 mm}, value: 6.769, status: pass}
      - instance: inlet
        given:
          valves.rocker.ratio: 1.4
          valves.cam.profile: constant-acceleration
          valves.cam.acceleration_angle: 20 deg
          valves.cam.deceleration_angle: 30 deg
        value: 6.708
        status: pass
      - {instance: inlet, given: {engine.speed: 507 rpm}, status: pass}
      - {instance: inlet, given: {engine.speed: 514 rpm}, status: fail}
      - {instance: inlet, given: {engine.speed: 507 rpm, valves.gland_friction: 5 kgf}, status: fail}
      - {instance: inlet, given: {engine.speed: 600 rpm, valves.automatic: true}, status: not-applicable}
      - {instance: inlet, given: {engine.speed: 480 rpm, valves.cam.closing_radius: 10 mm}, status: fail}
      - instance: inlet
        given: {engine.speed: 514 rpm, valves.spring.fitted_length: 260 mm, valves.spring.open_length: 210 mm, valves.spring.open_force: 133.5 kgf}
        status: fail
        note: The same spring, with its force stated at a length that the valve never reaches.

  valves.cam-period:
    title: The lobe reaches full lift within the timing
    concern: misprint
    when: valves.cam.is_lobe
    valid: valves.cam.is_symmetrical
    value: valves.cam.shortest_period
    usual: {max: valves.open_angle}
    resize: [valves.cam.base_diameter, valves.cam.nose_radius]
    message: This lobe cannot give both the stated lift and the stated timing.
    why: >-
      Our reason: the rise and an equal fall must fit in the open period. What is left is the dwell at full lift,
      which Taylor wants long.
    source: [V339, V353]
    examples:
      - {instance: exhaust, given: {valves.opens: 45 deg BBDC, valves.closes: 5 deg ATDC}, value: 202.7 deg, status: pass}
      - {instance: inlet, given: {valves.opens: 10 deg BTDC, valves.closes: 14 deg ABDC}, status: pass}
      - {instance: inlet, given: {valves.opens: 10 deg BTDC, valves.closes: 12 deg ABDC}, status: warn}
      - {instance: inlet, given: {valves.duration: 200 deg, valves.cam.closing_radius: 10 mm}, status: unchecked}

  valves.cam-base:
    title: The base circle suits the lift or the shaft
    concern: custom
    valid: engine.in_taylors_range
    value: valves.cam.base_diameter
    usual:
      min:
        - {when: given(camshaft.diameter), then: "max(camshaft.diameter, min(valves.cam.smallest_base, 0.9 * 2 * camshaft.diameter))"}
        - {then: valves.cam.smallest_base}
      max:
        - {when: given(camshaft.diameter), then: "max(valves.cam.largest_base, 1.1 * 2 * camshaft.diameter)"}
        - {then: valves.cam.largest_base}
    resize: [valves.cam.base_diameter]
    why: >-
      A large disc works the valve more exactly. Taylor makes it 3 to 4 lifts in a spark engine and 6 to 7 in a
      diesel, or else twice the shaft. We accept either, any size between them, and a smaller disc where its rim
      would run too fast, but none that is smaller than the shaft. Without camshaft.diameter, only the lift counts.
    source: [V358, V359, V360]
    examples:
      - {instance: inlet, given: {valves.cam.base_diameter: 108 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.base_diameter: 105 mm}, status: warn}
      - {instance: inlet, given: {valves.cam.base_diameter: 142 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.base_diameter: 144 mm}, status: warn}
      - {instance: inlet, given: {engine.type: diesel, valves.cam.base_diameter: 246 mm}, status: pass}
      - {instance: inlet, given: {engine.type: diesel, valves.cam.base_diameter: 252 mm}, status: warn}
      - {instance: inlet, given: {engine.type: diesel, valves.cam.base_diameter: 174 mm}, status: pass}
      - {instance: inlet, given: {engine.type: diesel, valves.cam.base_diameter: 169 mm}, status: warn}
      - {instance: inlet, given: {camshaft.diameter: 50 mm, valves.cam.base_diameter: 90 mm}, status: pass}
      - {instance: inlet, given: {camshaft.diameter: 50 mm, valves.cam.base_diameter: 88.7 mm}, status: warn}
      - {instance: inlet, given: {camshaft.diameter: 80 mm, valves.cam.base_diameter: 176 mm}, status: pass}
      - {instance: inlet, given: {camshaft.diameter: 80 mm, valves.cam.base_diameter: 179 mm}, status: warn}
      - {instance: inlet, given: {camshaft.diameter: 120 mm, valves.cam.base_diameter: 118 mm}, status: warn}
      - {instance: inlet, given: {engine.bore: 25 mm, valves.lift: 2 mm, valves.cam.base_diameter: 12 mm}, status: unchecked}

  valves.cam-rim-speed:
    title: The cam runs slowly enough to be quiet
    concern: wear
    value: valves.cam.rim_speed
    usual: {max: 1 m/s}
    resize: [valves.cam.base_diameter]
    why: On a faster disc the roller presses hard and knocks. The book's own proportions for diesels often exceed this, so it only warns.
    source: V363
    examples:
      - {instance: inlet, given: {}, value: 0.733 m/s, status: pass}
      - {instance: inlet, given: {engine.cycle: two-stroke}, value: 1.466 m/s, status: warn}
      - {instance: inlet, given: {valves.cam.base_diameter: 189 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.base_diameter: 194 mm}, status: warn}

  valves.cam-nose:
    title: The nose has the usual radius
    concern: custom
    when: valves.cam.profile != 'constant-acceleration'
    valid: engine.in_taylors_range
    label: Nose radius over the height of the lobe
    # The sharper side if it is too sharp, or else the blunter.
    value:
      - {when: valves.cam.is_symmetrical or valves.cam.sharpest_radius < 0.6 * valves.cam.lift, then: valves.cam.sharpest_radius / valves.cam.lift}
      - {then: "max(valves.cam.nose_radius, valves.cam.closing_radius) / valves.cam.lift"}
    usual: {min: 0.6, max: 1.1 * 0.8 if valves.cam.profile == 'tangent' else 0.7}
    resize: [valves.cam.nose_radius, valves.cam.closing_radius]
    why: >-
      Taylor rounds the lobe with 0.6 to 0.7 of its height, and a tangent cam also with 0.8, to avoid a sharp change
      from the flank. Our reason for the upper figure: a blunt nose shortens the dwell.
    source: [V347, V356]
    examples:
      - {instance: inlet, given: {}, value: 0.7042, status: pass}
      - {instance: inlet, given: {valves.cam.nose_radius: 10 mm}, value: 0.2817, status: warn}
      - {instance: inlet, given: {valves.cam.closing_radius: 10 mm}, value: 0.2817, status: warn}
      - {instance: inlet, given: {valves.cam.closing_radius: 60 mm}, value: 1.69, status: warn}
      - {instance: inlet, given: {engine.bore: 25 mm, valves.lift: 2 mm, valves.cam.nose_radius: 3 mm}, status: unchecked}
      - {instance: inlet, given: {valves.cam.nose_radius: 21.6 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.nose_radius: 21 mm}, status: warn}
      - {instance: inlet, given: {valves.cam.nose_radius: 30.9 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.nose_radius: 31.7 mm}, status: warn}
      - {instance: inlet, given: {valves.cam.profile: circular-arc, valves.cam.nose_radius: 24.6 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.profile: circular-arc, valves.cam.nose_radius: 25.2 mm}, status: warn}

  valves.cam-clearance:
    title: The cam lets the valve shut when hot
    concern: running
    part: valves
    when: described(valves.cam) or given(valves.lash)
    valid: engine.in_taylors_range
    label: Play of the valve gear at the cam
    value:
      # Too much play at the cam warns whatever the rocker ratio.
      - {when: not given(valves.rocker.ratio) and given(valves.cam.clearance) and valves.cam.clearance > 0.8 mm, then: valves.cam.clearance}
      - {when: given(valves.lash) and valves.lash > 0, then: "max(valves.cam.clearance, valves.lash / valves.rocker.ratio)"}
      - {then: valves.cam.clearance}
    usual: {min: 0.3 mm, max: 0.8 mm}
    resize: [valves.cam.clearance, valves.lash]
    why: >-
      The clearance shrinks as the gear warms, and enough must be left for the valve to shut fully. Our reason for the
      upper figure: too much of it makes the roller strike the flank. We count the lash over the rocker ratio instead if it is greater.
    gives_way_to: [valves.cam.clearance, valves.lash]
    source: [V352, V355]
    examples:
      - {instance: inlet, given: {valves.cam.clearance: 0.3 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.clearance: 0.295 mm}, status: warn}
      - {instance: inlet, given: {valves.cam.clearance: 0.8 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.clearance: 0.812 mm}, status: warn}
      - {instance: inlet, given: {valves.cam.clearance: null, valves.lash: 0.3 mm, valves.rocker.ratio: 1.5}, value: 0.2 mm, status: warn}
      - {instance: inlet, given: {valves.cam.clearance: 0 mm, valves.lash: 0.5 mm}, value: 0.5 mm, status: pass}
      - {instance: inlet, given: {valves.lash: 1.5 mm}, value: 1.5 mm, status: warn}
      - {instance: inlet, given: {valves.lash: 3 mm, valves.rocker.ratio: null}, status: unchecked}
      - {instance: inlet, given: {valves.cam.clearance: 2 mm, valves.lash: 3 mm, valves.rocker.ratio: null}, status: warn}
      - instance: inlet
        given: {valves.lash: 3 mm, valves.cam.clearance: null, valves.cam.profile: null, valves.cam.base_diameter: null, valves.cam.nose_radius: null}
        value: 3 mm
        status: warn

advice:
  valves.cam-form:
    text: >-
      Shape the cam to open the valve quickly, hold it open and shut it quickly, with a lift curve that encloses the
      curve of piston speed. Three gently blended arcs are the easiest good profile to make.
    source: [V213, V340, V351, V353]
  valves.cam-easing:
    text: >-
      Ease the flanks where the roller runs on and off. At higher speeds use a constant-acceleration cam, whose
      accelerations are 70 to 80 % lower.
    when: valves.cam.profile == 'tangent'
    source: [V348, V349, V350, V354]
  valves.cam-make:
    text: >-
      Make cams of special cast iron, cast steel or hardened forged steel, and no wider than needed. Key them and add
      set screws. Screw on a separate hardened lobe where it must be adjusted.
    source: [V365, V366, V367, V379]
  valves.cam-choice:
    text: >-
      Give inlet and exhaust a cam each; if they share one, set their rollers about 100° apart. In a large engine use
      eccentrics, and no cams that slide on their keys.
    source: [V321, V361, V362, V364]
