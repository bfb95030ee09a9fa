# The base and cap of a main bearing. The base is Bach's curved beam, with a rectangular section that may be cored.
part: bearings
given:
  engine.bore: 300 mm
  engine.peak_pressure: 25 at
  bearings.housing.material: cast-iron
  bearings.housing.width: 195 mm
  bearings.housing.depth: 116.5 mm
  bearings.housing.hollow.width: 145 mm
  bearings.housing.hollow.depth: 70 mm
  bearings.housing.hollow.wall: 30 mm
  bearings.housing.angle: 40 deg
  bearings.housing.arm: 105.3 mm

defaults:
  bearings.arrangement:
    when: not given(bearings.tilt) or bearings.tilt == 0
    formula: "'level'"
    ordinary: true
    why: Only small engines have inclined bearings. One that leans outward also bends its cap between the bolts.
    source: [T349, T350]
  bearings.housing.load:
    seldom_stated: true
    formula:
      - {when: given(engine.layout) and engine.layout == 'vertical' and crankshaft.lies_between_bearings, then: bedplate.girder_load}
      - {then: engine.gas_force}
    why: >-
      Taylor puts the whole gas force on the base of one bearing of a horizontal engine, as if it had no cap. In a vertical
      engine the two bearings of a crank share it, as their cross girders do.
    source: [T353, T357, T166]
    examples:
      - {given: {engine.layout: horizontal}, value: 17671 kgf}
      - {given: {engine.layout: vertical}, value: 8836 kgf}
  bearings.cap.load:
    seldom_stated: true
    formula:
      # A bearing that leans inward puts the gas force on its base alone.
      - when: engine.layout == 'horizontal' and bearings.arrangement != 'inclined-inward'
        then: engine.gas_force
    why: Taylor puts the whole gas force on the cap of a horizontal engine, as if it had no base.
    source: [T348, T356, T357]

quantities:
  bearings.loaded_width:
    title: Width over which a main journal spreads its load
    symbol: b_j
    # As the crankpin does on Taylor's big-end cap. Without the diameter the load acts at one point, which is worse.
    formula: crankshaft.journal.diameter if given(crankshaft.journal.diameter) else 0 mm
    source: T130
  bearings.housing.hollow_area:
    title: Cored area of the housing's section
    symbol: f_0
    formula:
      - {when: not described(bearings.housing.hollow), then: 0 mm2}
      - when: >-
          bearings.housing.hollow.width < bearings.housing.width
          and bearings.housing.hollow.wall + bearings.housing.hollow.depth <= bearings.housing.depth
        then: bearings.housing.hollow.width * bearings.housing.hollow.depth
    source: geometry
  bearings.housing.hollow_centre:
    title: Middle of the hollow from the seat
    symbol: e_0
    formula: bearings.housing.hollow.wall + bearings.housing.hollow.depth / 2 if described(bearings.housing.hollow) else 0 mm
    source: geometry
  bearings.housing.hollow_moment:
    title: Second moment of the hollow about the seat's edge
    symbol: J_0
    formula:
      - when: described(bearings.housing.hollow)
        then: bearings.housing.hollow_area * (bearings.housing.hollow.depth**2 / 12 + bearings.housing.hollow_centre**2)
      - {then: 0 cm4}
    source: geometry
  bearings.housing.area:
    title: Area of the housing's section
    symbol: f
    formula: bearings.housing.width * bearings.housing.depth - bearings.housing.hollow_area
    source: geometry
    examples:
      - given: {bearings.housing.load: 21250 kgf}
        value: 125.675 cm2
        source: T358
  bearings.housing.centroid:
    title: Centroid of the housing's section from the seat
    symbol: e
    formula: >-
      (bearings.housing.width * bearings.housing.depth**2 / 2 - bearings.housing.hollow_area * bearings.housing.hollow_centre)
      / bearings.housing.area
    source: geometry
    examples:
      - given: {bearings.housing.load: 21250 kgf}
        value: 5.28 cm
        source: T358
  bearings.housing.second_moment:
    title: Second moment of the housing's section
    symbol: J
    formula: >-
      bearings.housing.width * bearings.housing.depth**3 / 3 - bearings.housing.hollow_moment
      - bearings.housing.area * bearings.housing.centroid**2
    source: geometry
    examples:
      - given: {bearings.housing.load: 21250 kgf}
        value: 2072 cm4
        source: T358
  bearings.housing.bending_moment:
    title: Bending moment on the housing
    symbol: M_g
    formula: bearings.housing.load * bearings.housing.arm
    source: T353
  bearings.housing.tensile_stress:
    title: Tensile stress in the housing
    symbol: sigma_c
    formula: bearings.housing.load * sin(bearings.housing.angle) / bearings.housing.area
    source: T359
    examples:
      - given: {bearings.housing.load: 21250 kgf}
        value: 108.7 kgf/cm2
        source: T358
        note: The print has 105, from a normal force of 13200 kgf that should be 13659.
  bearings.housing.shear_stress:
    title: Shear stress in the housing
    shown: true
    symbol: sigma_s
    formula: bearings.housing.load * cos(bearings.housing.angle) / bearings.housing.area
    source: T359
    examples:
      - given: {bearings.housing.load: 21250 kgf}
        value: 129 kgf/cm2
        source: T358
  bearings.housing.straight_stress:
    title: Stress in the housing as a straight cast-iron beam
    symbol: sigma
    formula: >-
      1.79 * bearings.housing.tensile_stress
      + bearings.housing.bending_moment * bearings.housing.centroid / bearings.housing.second_moment
    source: T359
    examples:
      - given: {bearings.housing.load: 21250 kgf}
        value: 764.9 kgf/cm2
        source: T358
        note: Printed as 760.
  bearings.housing.centroid_radius:
    title: Radius of the housing's curved axis
    symbol: rho
    formula: bearings.housing.seat_radius + bearings.housing.centroid
    source: T360
  bearings.housing.hollow_integral:
    title: Integral of area over radius across the hollow
    symbol: I_0
    formula:
      - when: described(bearings.housing.hollow)
        then: >-
          bearings.housing.hollow.width
          * ln(1 + bearings.housing.hollow.depth / (bearings.housing.seat_radius + bearings.housing.hollow.wall))
      - {then: 0 mm}
    source: geometry
  bearings.housing.integral:
    title: Integral of area over radius across the housing's section
    symbol: I
    formula: bearings.housing.width * ln(1 + bearings.housing.depth / bearings.housing.seat_radius) - bearings.housing.hollow_integral
    source: geometry
  bearings.housing.shape_factor:
    title: Bach's factor for the curved section
    symbol: kappa
    formula: bearings.housing.centroid_radius * bearings.housing.integral / bearings.housing.area - 1
    source: T360
    examples:
      - given: {bearings.housing.seat_radius: 8 mm}
        value: 0.8567
        source: T361
        note: Printed as 0.844.
  bearings.housing.curved_stress:
    title: Stress at the seat of the housing as a curved beam
    symbol: sigma_max
    formula: >-
      bearings.housing.tensile_stress
      + bearings.housing.bending_moment / (bearings.housing.area * bearings.housing.centroid_radius)
      * (bearings.housing.centroid / (bearings.housing.shape_factor * bearings.housing.seat_radius) - 1)
    source: T360
  bearings.housing.stress:
    title: Stress in the bearing housing
    symbol: sigma
    formula: bearings.housing.curved_stress if given(bearings.housing.seat_radius) else 3 * bearings.housing.straight_stress
    source: [T360, T362]
  bearings.cap.tie_stress:
    title: Stress in the bearing cap as a curved tie across the jaws
    symbol: sigma_t
    formula: 3 * bearings.cap.load * (bearings.cap.arm / bearings.cap.section_modulus + 1 / bearings.cap.area)
    source: [T356, T362]
  bearings.cap.beam_stress:
    title: Stress in the bearing cap as a beam between its bolts
    symbol: sigma_b
    formula:
      - when: bearings.cap.bolt_spacing > bearings.loaded_width
        then: bearings.cap.load / 2 * (bearings.cap.bolt_spacing / 2 - bearings.loaded_width / 4) / bearings.cap.section_modulus
    source: [T130, mechanics]
  bearings.cap.stress:
    title: Stress in the bearing cap
    symbol: sigma
    formula:
      - {when: engine.layout == 'vertical', then: bearings.cap.beam_stress}
      # A cap that fails as a tie does so whatever the spacing of its bolts.
      - when: >-
          bearings.arrangement == 'inclined-outward'
          and (given(bearings.cap.bolt_spacing) or bearings.cap.tie_stress <= bearings.cap.allowed_stress)
        then: max(bearings.cap.tie_stress, bearings.cap.beam_stress)
      - {then: bearings.cap.tie_stress}
    source: [T350, T356]
  bearings.cap.allowed_stress:
    title: Stress allowed in the bearing cap
    formula: {by: bearings.cap.material, table: {cast-iron: 250 kgf/cm2, cast-steel: 700 kgf/cm2}}
    source: [T394, T395]

rules:
  bearings.housing-stress:
    title: The base of the main bearing holds the gas force
    concern: strength
    when: described(bearings.housing)
    value: bearings.housing.stress
    limit:
      max: {by: bearings.housing.material, table: {cast-iron: 250 kgf/cm2}}
    resize: [bearings.housing.depth, bearings.housing.width]
    message: A cylindrical seat, with no corner, gives the largest radius and the lowest stress.
    why: >-
      Stress crowds to the inside of a curved section. Where the radius is not given, the straight-beam stress is tripled.
      As in Taylor's example, the weight of the flywheel and the pull of the belt are left out.
    source: [T275, T360, T362, T363]
    examples:
      - given: {bearings.housing.load: 21250 kgf, bearings.housing.seat_radius: 8 mm}
        value: 2072 kgf/cm2
        status: fail
        source: T361
        note: Printed as 2102, from a shape factor that is 1.5 % low.
      - given: {bearings.housing.load: 21250 kgf}
        value: 2295 kgf/cm2
        status: fail
      - given:
          bearings.housing.depth: 220 mm
          bearings.housing.seat_radius: 90 mm
          bearings.housing.hollow.width: null
          bearings.housing.hollow.depth: null
          bearings.housing.hollow.wall: null
        value: 218 kgf/cm2
        status: pass
      - given: {bearings.housing.hollow.width: 400 mm}
        status: unchecked
      - {given: {bearings.housing.stress: 248 kgf/cm2}, status: pass}
      - {given: {bearings.housing.stress: 252 kgf/cm2}, status: fail}

  bearings.housing-hollow:
    title: The hollow lies inside the housing's section
    concern: misprint
    when: described(bearings.housing.hollow)
    value: >-
      bearings.housing.hollow.width < bearings.housing.width
      and bearings.housing.hollow.wall + bearings.housing.hollow.depth <= bearings.housing.depth
    limit: true
    message: The hollow is wider or deeper than the section, so the housing's stress cannot be worked out. Check these dimensions.
    why: The section's area and second moment are those of the outline less the hollow.
    source: geometry
    examples:
      - given: {bearings.housing.hollow.depth: 70 mm}
        status: pass
      - given: {bearings.housing.hollow.depth: 100 mm}
        status: fail

  bearings.cap-stress:
    title: The bearing cap carries its load
    concern: strength
    when: described(bearings.cap)
    value: bearings.cap.stress
    limit: {max: bearings.cap.allowed_stress}
    resize: [bearings.cap.section_modulus]
    why: >-
      In a vertical engine the cap is a beam between its bolts. Its load is spread over the journal's diameter, or acts at
      one point if the spec has none. In a horizontal engine the cap is a curved tie across the jaws, and its
      straight-beam stress is tripled. A bearing that leans outward presses on its cap, so the worse of the two counts.
    source: [T356, T394, T395]
    examples:
      - given:
          engine.layout: vertical
          bearings.cap.material: cast-iron
          bearings.cap.load: 3000 kgf
          bearings.cap.bolt_spacing: 280 mm
          bearings.cap.section_modulus: 100 cm3
        value: 210 kgf/cm2
        status: pass
      - given:
          engine.layout: vertical
          bearings.cap.material: cast-iron
          bearings.cap.load: 3000 kgf
          bearings.cap.bolt_spacing: 280 mm
          bearings.cap.section_modulus: 70 cm3
        value: 300 kgf/cm2
        status: fail
      - given:
          engine.layout: horizontal
          bearings.cap.material: cast-steel
          bearings.cap.arm: 50 mm
          bearings.cap.area: 200 cm2
          bearings.cap.section_modulus: 400 cm3
        value: 927.8 kgf/cm2
        status: fail
      - {given: {bearings.cap.material: cast-iron, bearings.cap.stress: 248 kgf/cm2}, status: pass}
      - {given: {bearings.cap.material: cast-iron, bearings.cap.stress: 252 kgf/cm2}, status: fail}
      - {given: {bearings.cap.material: cast-steel, bearings.cap.stress: 693 kgf/cm2}, status: pass}
      - {given: {bearings.cap.material: cast-steel, bearings.cap.stress: 707 kgf/cm2}, status: fail}
      - given:
          {engine.layout: horizontal, bearings.arrangement: inclined-inward, bearings.cap.material: cast-steel,
           bearings.cap.arm: 50 mm, bearings.cap.area: 200 cm2, bearings.cap.section_modulus: 400 cm3}
        status: unchecked
      - given:
          {engine.layout: horizontal, bearings.arrangement: inclined-outward, bearings.cap.material: cast-steel, bearings.cap.arm: 20 mm,
           bearings.cap.area: 400 cm2, bearings.cap.section_modulus: 200 cm3, bearings.cap.bolt_spacing: 340 mm}
        value: 751 kgf/cm2
        status: fail
        note: As a tie it would pass, at 663 kgf/cm2.
      - given:
          {engine.layout: horizontal, bearings.arrangement: inclined-outward, bearings.cap.material: cast-steel,
           bearings.cap.arm: 50 mm, bearings.cap.area: 200 cm2, bearings.cap.section_modulus: 400 cm3}
        status: fail
      - given:
          {engine.layout: vertical, crankshaft.journal.diameter: 150 mm, bearings.cap.material: cast-iron, bearings.cap.load: 3000 kgf,
           bearings.cap.bolt_spacing: 280 mm, bearings.cap.section_modulus: 70 cm3}
        value: 219.6 kgf/cm2
        status: pass

  bearings.tilt:
    title: An inward-leaning bearing has the usual tilt
    concern: custom
    when: (given(bearings.arrangement) or given(bearings.tilt)) and bearings.arrangement == 'inclined-inward'
    valid: engine.in_taylors_range
    value: bearings.tilt
    usual: {min: 30 deg, max: 45 deg}
    resize: [bearings.tilt]
    why: The tilt puts the gas force on the base, but lowers the sides of the frame.
    source: T348
    examples:
      - {given: {bearings.arrangement: inclined-inward, bearings.tilt: 29.7 deg}, status: warn}
      - {given: {bearings.arrangement: inclined-inward, bearings.tilt: 30.3 deg}, status: pass}
      - {given: {bearings.arrangement: inclined-inward, bearings.tilt: 44.5 deg}, status: pass}
      - {given: {bearings.arrangement: inclined-inward, bearings.tilt: 45.5 deg}, status: warn}
      - {given: {bearings.tilt: 60 deg}, status: unchecked}
      - {given: {bearings.tilt: 0 deg}, status: not-applicable}

advice:
  bearings.inclined:
    text: Incline the bearings only in a small engine. Leaning outward, they put the gas force on the cap and its bolts, which must be heavy.
    when: engine.layout == 'horizontal' and bearings.arrangement != 'level'
    source: [T349, T350]
  bearings.castings:
    text: Make the housing a hollow, ribbed casting and the cap hollow iron or solid steel, and fit all the joint faces well.
    source: [T352, T393]
  bearings.two-stroke:
    text: >-
      In a scavenging crankcase, cast each bearing with its side cover, close to the web, and hold its cap with through bolts.
      Seal the shaft with a lapped bronze ring that turns with it, pressed to the cover by light springs.
    when: engine.cycle == 'two-stroke'
    source: [T384, T385, T386, T387]
