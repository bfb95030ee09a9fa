# The proportions of rotating and oscillating cams, and of their rollers.
part: valves
when: given(valves.gear) or described(valves.cam) or described(valves.roller)
given: {valves.gear: oscillating-cam, valves.normal_lift: 12 mm, valves.lift: 12 mm}

quantities:
  valves.roller.sizing_lift:
    title: Lift by which the roller is sized
    symbol: m
    formula:
      - {when: valves.gear != 'cam', then: valves.normal_lift / valves.rocker.ratio}
      - {when: given(valves.cam.lobe_lift), then: valves.cam.lobe_lift - (valves.cam.clearance if given(valves.cam.clearance) else 0 mm)}
      - when: given(valves.cam.lobe_height) and given(valves.cam.base_diameter)
        then: valves.cam.lobe_height - valves.cam.base_diameter - (valves.cam.clearance if given(valves.cam.clearance) else 0 mm)
      - when: >-
          valves.motion.lacks_rocker
          and (given(valves.motion.opening.lifts) or given(valves.motion.opening.accelerations) and given(valves.motion.opening.angle))
        then: valves.motion.rise
      - {then: valves.lift / valves.rocker.ratio}
    source: [C151, C234]
    examples:
      - {given: {valves.gear: cam, valves.rocker.ratio: 1.5}, value: 8 mm}
      - {given: {valves.gear: cam, valves.cam.lobe_lift: 20 mm}, value: 20 mm}
      - {given: {valves.gear: cam, valves.cam.lobe_lift: 18 mm, valves.cam.clearance: 1 mm}, value: 17 mm}
      - {given: {valves.gear: cam, valves.motion.opening.lifts: [2.5 mm, 10 mm, 17.5 mm, 20 mm]}, value: 20 mm}
      - {given: {valves.gear: cam, valves.cam.lobe_height: 118 mm, valves.cam.base_diameter: 100 mm, valves.cam.clearance: 1 mm}, value: 17 mm}
      - {given: {valves.gear: cam, valves.cam.lobe_height: 118 mm, valves.cam.base_diameter: 100 mm}, value: 18 mm}
  valves.cam.nose_path_radius:
    title: Radius of the roller's path over the nose
    symbol: R
    formula: valves.cam.nose_radius + valves.roller.diameter / 2
    shown: true
    source: C230
    examples:
      - {given: {valves.cam.nose_radius: 8 mm, valves.roller.diameter: 36 mm}, value: 26 mm}
  valves.cam.transition_path_radius:
    title: Radius of the roller's path at the transition
    symbol: rho_1
    formula: valves.cam.transition_radius + valves.roller.diameter / 2
    shown: true
    source: C232
    examples:
      - {given: {valves.cam.transition_radius: 6 mm, valves.roller.diameter: 36 mm}, value: 24 mm}

rules:
  cam.clearance:
    title: The roller clears the base circle
    concern: running
    when: valves.gear in ('cam', 'shaped-cam')
    valid: engine.in_chrzanowskis_range
    value: valves.cam.clearance
    usual: {min: 0.5 mm, max: 1 mm}
    resize: [valves.cam.clearance]
    why: >-
      The gap lets the valve shut tightly on its seats. Our reason for the upper figure: with more the cam strikes the
      roller.
    source: [C141, C160, C303]
    examples:
      - {given: {valves.gear: null, valves.cam.clearance: 0.1 mm}, status: unchecked}
      - {given: {valves.gear: null}, status: not-applicable}
      - {given: {valves.gear: cam, valves.cam.clearance: 0.49 mm}, status: warn}
      - {given: {valves.gear: cam, valves.cam.clearance: 0.51 mm}, status: pass}
      - {given: {valves.gear: cam, valves.cam.clearance: 0.98 mm}, status: pass}
      - {given: {valves.gear: cam, valves.cam.clearance: 1.02 mm}, status: warn}

  cam.closing-radius:
    title: A tangent cam closes at least as gently as it opens
    concern: wear
    when: valves.gear == 'cam' and given(valves.cam.closing_radius)
    value: valves.cam.closing_radius
    usual: {min: valves.cam.nose_radius}
    resize: [valves.cam.closing_radius]
    why: The roller leaves the cam most easily here, and the valve then slams.
    source: C144
    examples:
      - {given: {valves.gear: cam, valves.cam.nose_radius: 10 mm, valves.cam.closing_radius: 9.8 mm}, status: warn}
      - {given: {valves.gear: cam, valves.cam.nose_radius: 10 mm, valves.cam.closing_radius: 10.2 mm}, status: pass}

  cam.slope-angle:
    title: The oscillating cam rises at the usual angle
    concern: running
    when: valves.gear == 'oscillating-cam'
    value: valves.cam.slope_angle
    usual: {min: 18 deg, max: 35 deg}
    resize: [valves.cam.slope_angle]
    why: A flatter curve throttles at short cut-off; a steeper one needs a much stronger spring.
    source: C206
    examples:
      - {given: {valves.cam.slope_angle: 17.6 deg}, status: warn}
      - {given: {valves.cam.slope_angle: 18.4 deg}, status: pass}
      - {given: {valves.cam.slope_angle: 34.3 deg}, status: pass}
      - {given: {valves.cam.slope_angle: 35.7 deg}, status: warn}

  cam.nose-radius:
    title: The oscillating cam has the usual nose
    concern: custom
    when: valves.gear == 'oscillating-cam' and given(valves.cam.nose_radius)
    value: valves.cam.nose_radius
    usual:
      min:
        - {when: valves.role == 'inlet' and valves.variable_cut_off, then: 0.4 * valves.normal_lift}
        - {then: "min(valves.normal_lift, valves.roller.diameter / 2)"}
      max:
        - when: valves.role == 'inlet' and valves.variable_cut_off and valves.rocker.ratio == 1
          then: 0.8 * valves.normal_lift
        - {then: "max(2 * valves.normal_lift, valves.roller.diameter / 2)"}
    resize: [valves.cam.nose_radius]
    why: >-
      Our reason: a governed valve with no lever to speed it needs a sharp nose to open well at short cut-off. The book
      gives no figure for a governed valve that has a lever, so its nose may be that of either kind.
    source: [C228, C229]
    examples:
      - {instance: exhaust, given: {valves.roller.diameter: 38 mm, valves.cam.nose_radius: 18 mm}, status: pass}
      - {instance: inlet, given: {valves.variable_cut_off: yes, valves.cam.nose_radius: 4.7 mm}, status: warn}
      - {instance: inlet, given: {valves.variable_cut_off: yes, valves.cam.nose_radius: 4.9 mm}, status: pass}
      - {instance: inlet, given: {valves.variable_cut_off: yes, valves.cam.nose_radius: 9.41 mm}, status: pass}
      - {instance: inlet, given: {valves.variable_cut_off: yes, valves.cam.nose_radius: 9.79 mm}, status: warn}
      - {instance: exhaust, given: {valves.roller.diameter: 38 mm, valves.cam.nose_radius: 11.8 mm}, status: warn}
      - {instance: exhaust, given: {valves.roller.diameter: 38 mm, valves.cam.nose_radius: 12.2 mm}, status: pass}
      - {instance: exhaust, given: {valves.roller.diameter: 38 mm, valves.cam.nose_radius: 23.5 mm}, status: pass}
      - {instance: exhaust, given: {valves.roller.diameter: 38 mm, valves.cam.nose_radius: 24.5 mm}, status: warn}

  cam.transition-radius:
    title: The oscillating cam has the usual transition
    concern: custom
    when: valves.gear == 'oscillating-cam' and given(valves.cam.transition_radius)
    valid: engine.in_chrzanowskis_range
    value: valves.cam.transition_radius
    usual:
      min: 0.4 * valves.normal_lift if valves.normal_lift > 10 mm else 0.9 * (2 mm + 0.2 * valves.normal_lift)
      max: 1.5 * valves.normal_lift if valves.normal_lift > 10 mm else 1.1 * (2 mm + 0.2 * valves.normal_lift)
    resize: [valves.cam.transition_radius]
    why: >-
      Our reason: the smaller the arc, the quicker the valve moves and the greater its acceleration.
    source: C231
    examples:
      - {given: {valves.cam.transition_radius: 4.7 mm}, status: warn}
      - {given: {valves.cam.transition_radius: 4.9 mm}, status: pass}
      - {given: {valves.cam.transition_radius: 17.6 mm}, status: pass}
      - {given: {valves.cam.transition_radius: 18.4 mm}, status: warn}
      - {given: {valves.normal_lift: 8 mm, valves.cam.transition_radius: 3.18 mm}, status: warn}
      - {given: {valves.normal_lift: 8 mm, valves.cam.transition_radius: 3.3 mm}, status: pass}
      - {given: {valves.normal_lift: 8 mm, valves.cam.transition_radius: 3.88 mm}, status: pass}
      - {given: {valves.normal_lift: 8 mm, valves.cam.transition_radius: 4.04 mm}, status: warn}

  roller.diameter:
    title: The roller has the size that is usual in a rotating-cam or Lentz gear
    concern: custom
    when: valves.gear in ('cam', 'oscillating-cam')
    valid: engine.in_chrzanowskis_range
    value: valves.roller.diameter
    usual:
      min:
        - when: valves.gear == 'cam' and (valves.role == 'inlet' or valves.roller.sizing_lift <= 10 mm)
          then: 2 * (valves.roller.sizing_lift + 4 mm)
        - {when: valves.gear == 'cam', then: 0.9 * 3.2 * valves.roller.sizing_lift}
        - {when: valves.normal_lift <= 10 mm, then: 0.9 * (12 mm + 2 * valves.normal_lift)}
        - {when: valves.role == 'exhaust', then: 0.9 * 3.2 * valves.normal_lift}
      max:
        - when: valves.gear == 'cam' and (valves.role == 'inlet' or valves.roller.sizing_lift <= 10 mm)
          then: 2 * (valves.roller.sizing_lift + 6 mm)
        - {when: valves.gear == 'cam', then: 1.1 * 3.2 * valves.roller.sizing_lift}
        - {when: valves.normal_lift <= 10 mm, then: 1.1 * (12 mm + 2 * valves.normal_lift)}
        - {when: valves.role == 'exhaust', then: 1.1 * 3.2 * valves.normal_lift}
    resize: [valves.roller.diameter]
    why: >-
      A small roller opens the valve early, but wears sooner. For a Proell gear the book advises a larger one, and gives
      no figure.
    source: [C151, C152, C225, C226, C227]
    examples:
      - {instance: inlet, given: {valves.gear: cam, valves.roller.diameter: 31.4 mm}, status: warn}
      - {instance: inlet, given: {valves.gear: cam, valves.roller.diameter: 32.6 mm}, status: pass}
      - {instance: inlet, given: {valves.gear: cam, valves.roller.diameter: 35.3 mm}, status: pass}
      - {instance: inlet, given: {valves.gear: cam, valves.roller.diameter: 36.7 mm}, status: warn}
      - {instance: exhaust, given: {valves.gear: cam, valves.roller.diameter: 33.9 mm}, status: warn}
      - {instance: exhaust, given: {valves.gear: cam, valves.roller.diameter: 35.3 mm}, status: pass}
      - {instance: exhaust, given: {valves.gear: cam, valves.roller.diameter: 41.4 mm}, status: pass}
      - {instance: exhaust, given: {valves.gear: cam, valves.roller.diameter: 43.1 mm}, status: warn}
      - {instance: inlet, given: {valves.normal_lift: 8 mm, valves.roller.diameter: 24.7 mm}, status: warn}
      - {instance: inlet, given: {valves.normal_lift: 8 mm, valves.roller.diameter: 25.7 mm}, status: pass}
      - {instance: inlet, given: {valves.normal_lift: 8 mm, valves.roller.diameter: 30.2 mm}, status: pass}
      - {instance: inlet, given: {valves.normal_lift: 8 mm, valves.roller.diameter: 31.4 mm}, status: warn}
      - {instance: exhaust, given: {valves.roller.diameter: 33.9 mm}, status: warn}
      - {instance: exhaust, given: {valves.roller.diameter: 35.3 mm}, status: pass}
      - {instance: exhaust, given: {valves.roller.diameter: 41.4 mm}, status: pass}
      - {instance: exhaust, given: {valves.roller.diameter: 43.1 mm}, status: warn}
      - {instance: inlet, given: {valves.roller.diameter: 36 mm}, status: unchecked}

  roller.width:
    title: The roller is as wide as usual
    concern: custom
    when: valves.gear in ('cam', 'oscillating-cam')
    valid: engine.in_chrzanowskis_range
    value: valves.roller.width
    usual: {min: 10 mm + valves.roller.sizing_lift, max: 10 mm + 1.6 * valves.roller.sizing_lift}
    resize: [valves.roller.width]
    why: >-
      Our reason: a narrower roller wears the cam; a wider one adds mass.
    source: [C153, C233, C234]
    examples:
      - {given: {valves.roller.width: 25 mm, valves.rocker.ratio: 0.75}, status: warn}
      - {given: {valves.roller.width: 21.6 mm}, status: warn}
      - {given: {valves.roller.width: 22.4 mm}, status: pass}
      - {given: {valves.roller.width: 28.6 mm}, status: pass}
      - {given: {valves.roller.width: 29.8 mm}, status: warn}

advice:
  cam.rotating:
    text: >-
      Make cams of hardened steel or chilled iron and rollers of hardened steel. Ease the base circle into each flank.
      Lay the rods out in tension, so that they can be light. Prop an exhaust lever that bears on one side of its pin,
      so that the roller keeps its clearance.
    when: valves.gear == 'cam'
    source: [C142, C148, C149, C150, C302]
  cam.acceleration-curve:
    text: >-
      Taper the acceleration in and out rather than reversing it at once, and start the closing gently, since the gland
      grips a spindle at rest.
    when: valves.gear == 'cam'
    source: [C157, C162]
  cam.oscillating:
    text: >-
      Strike the dwells a little off the pivot, so that the valve surely shuts. Keep the roller close to the crosshead's
      guide, and let the bonnet clear the lever's idle swing. Use a lever ratio for quick opening, but not with a curve
      so steep that it locks. Shape the top of the curve so that long cut-off adds little lift.
    when: valves.gear == 'oscillating-cam'
    source: [C204, C205, C208, C209, C211, C224]
  cam.positive-closing:
    text: A gear that shuts the valve by a second cam needs one elastic member; keep that spring out of the steam.
    when: valves.gear == 'oscillating-cam'
    source: [C212, C213]
