# A wet liner: its bending between its seats, its flange, and its seals. Its wall is checked as the cylinder's.
part: liner
when: cylinder.construction == 'inserted-liner'
given:
  engine.bore: 300 mm
  engine.peak_pressure: 35 at
  cylinder.construction: inserted-liner
  cylinder.material: cast-iron
  cylinder.wall: 29 mm

defaults:
  cylinder.material:
    formula: stated(liner.material)
    exact: true
    source: convention

quantities:
  liner.bending_wall:
    title: Thinnest liner wall left after reboring
    symbol: s_b
    formula: cylinder.thinnest_wall
    source: [V048, V051]
  liner.bending_diameter:
    title: Outside diameter of the liner that resists bending
    symbol: D_2
    formula: engine.bore + 2 * liner.bending_wall
    source: V061
  liner.second_moment:
    title: Second moment of the liner's section
    symbol: J
    formula: pi / 64 * (liner.bending_diameter**4 - engine.bore**4)
    source: V063
  liner.bending_moment:
    title: Moment of the side thrust at mid-span
    symbol: M_g
    formula: piston.side_thrust * liner.span / 4
    source: [V060, V061]
  liner.bending_stress:
    title: Bending stress in the liner
    symbol: k_g
    formula: liner.bending_moment * liner.bending_diameter / (2 * liner.second_moment)
    source: V061
  liner.deflection:
    title: Deflection of the liner
    symbol: f
    formula: piston.side_thrust * liner.span**3 / (48 * cylinder.elastic_modulus * liner.second_moment)
    source: [V060, V063]
  liner.full_wall:
    title: Wall of the liner at the combustion end, less only a stated rebore allowance
    formula: cylinder.working_wall if given(cylinder.rebore_allowance) else cylinder.wall
    source: [V048, V061]
  liner.full_wall_deflection:
    title: Deflection of the liner if it kept its full wall
    formula: >-
      piston.side_thrust * liner.span**3
      / (48 * cylinder.elastic_modulus * pi / 64 * ((engine.bore + 2 * liner.full_wall)**4 - engine.bore**4))
    source: [V060, V063]
  liner.flange.stress:
    title: Bending stress in the liner flange
    symbol: k_g
    formula: 6 * jacket.flange.load * liner.flange.arm / (pi * liner.flange.root_diameter * liner.flange.height**2)
    source: V067
  liner.flange.can_be_judged:
    title: The pull of the head bolts is known, or the flange is too weak even for the usual pull
    formula: jacket.flange.load_is_known or liner.flange.stress > 250 kgf/cm2 * cylinder.strength_ratio
    source: [V066, V068]

rules:
  liner.bending-stress:
    title: The liner carries the piston's side thrust
    concern: strength
    when: cylinder.stands_alone and liner.bending_wall > 0
    value: liner.bending_stress
    usual:
      max: {by: cylinder.barrel_material, table: {cast-iron: 200 kgf/cm2 * cylinder.strength_ratio}}
    resize: [cylinder.wall, liner.span]
    why: >-
      The side thrust is taken as one load midway between the seats, which is the worst case. The scan has "about" before
      the figure, so it only warns. We lower it for iron that is stated to be weaker than 128 MPa.
    source: [V061, V062]
    examples:
      - given: {liner.span: 900 mm}
        value: 30.05 kgf/cm2
        status: pass
      - given: {liner.span: 1500 mm, cylinder.crank_end_wall: 10 mm}
        value: 258.1 kgf/cm2
        status: warn
      - {given: {liner.span: 900 mm, liner.type: dry, cylinder.wall: 6 mm}, status: not-applicable}
      - {given: {liner.bending_stress: 198 kgf/cm2}, status: pass}
      - {given: {liner.bending_stress: 202 kgf/cm2}, status: warn}

  liner.deflection:
    title: The liner stays straight under the side thrust
    concern: wear
    when: cylinder.stands_alone and cylinder.working_wall > 0
    valid: engine.in_taylors_range
    value: liner.deflection
    usual: {max: 0.1 mm}
    limit:
      max:
        - {when: liner.bending_wall > 0 and liner.bending_wall < liner.full_wall and liner.full_wall_deflection <= 0.1 mm, then: none}
        - {then: 0.1 mm}
    resize: [liner.span, cylinder.wall]
    message: Only the wall beyond the rebore allowance counts. A third seat at mid-length halves the span.
    why: >-
      Taylor demands a third seat where the liner bends more than 0.1 mm. Our reason: a bent liner binds the piston and lets
      gas past the rings. We take the thinnest wall that is left after reboring. Taylor does not, so a liner only warns if
      it is the taper, or an allowance that we assume, that takes it over his figure.
    source: [V063, V064]
    examples:
      - given: {liner.span: 900 mm}
        value: 0.01457 mm
        status: pass
      - given: {liner.span: 1800 mm}
        value: 0.1166 mm
        status: warn
        note: As made, it bends 0.092 mm.
      - given: {liner.span: 900 mm, cylinder.wall: 4 mm}
        status: not-applicable
        note: No wall is left, which the hoop stress reports.
      - {given: {liner.span: 900 mm, liner.type: dry, cylinder.wall: 6 mm}, status: not-applicable}
      - {given: {liner.span: 1700 mm}, status: pass}
      - {given: {liner.span: 1700 mm, cylinder.rebore_allowance: 5 mm}, status: pass}
      - {given: {liner.span: 1720 mm, cylinder.rebore_allowance: 5 mm}, status: fail}
      - {given: {liner.span: 1840 mm}, status: warn}
      - {given: {liner.span: 1860 mm}, status: fail}
      - {given: {liner.span: 900 mm, cylinder.crank_end_wall: 4 mm}, status: fail}
      - {given: {liner.span: 1400 mm, cylinder.crank_end_wall: 19.5 mm}, status: pass}
      - {given: {liner.span: 1400 mm, cylinder.crank_end_wall: 19.3 mm}, status: warn}
      - {given: {liner.span: 1700 mm, cylinder.crank_end_wall: 20 mm, cylinder.rebore_allowance: 5 mm}, status: warn}
      - {given: {liner.span: 1720 mm, cylinder.crank_end_wall: 20 mm, cylinder.rebore_allowance: 5 mm}, status: fail}

  liner.flange-stress:
    title: The liner flange bears the pull of the head bolts
    concern: strength
    when: described(liner.flange) or not given(liner.flanged) or liner.flanged
    valid: liner.flange.can_be_judged
    value: liner.flange.stress
    usual:
      max: {by: cylinder.barrel_material, table: {cast-iron: 250 kgf/cm2 * cylinder.strength_ratio}}
    resize: [liner.flange.height]
    why: >-
      The gasket and the ledge press on different circles, and so try to break the flange off. The scan has "about" before
      the figure, so it only warns. We lower it for iron that is stated to be weaker than 128 MPa. A torque counts as 0.2
      times the preload times the bolt diameter, if the number and size are stated. Greased bolts pull harder, so for them
      state head.bolts.preload.
    source: [V067, V068]
    examples:
      - given:
          head.gasket_diameter: 340 mm
          liner.flange.arm: 15 mm
          liner.flange.root_diameter: 360 mm
          liner.flange.height: 40 mm
        value: 189.7 kgf/cm2
        status: pass
      - given:
          head.gasket_diameter: 340 mm
          liner.flange.arm: 15 mm
          liner.flange.root_diameter: 360 mm
          liner.flange.height: 30 mm
        value: 337.2 kgf/cm2
        status: warn
      - given:
          {head.gasket_diameter: 340 mm, liner.flange.arm: 15 mm, liner.flange.root_diameter: 360 mm, liner.flange.height: 30 mm,
           head.bolts.count: 8, head.bolts.preload: 2500 kgf}
        value: 281.0 kgf/cm2
        status: warn
        note: The joint does not seal until the bolts clamp with the gas force, so that force counts.
      - given:
          {head.gasket_diameter: 340 mm, liner.flange.arm: 15 mm, liner.flange.root_diameter: 360 mm, liner.flange.height: 40 mm,
           head.bolts.count: 10, head.bolts.diameter: 36 mm, head.bolts.torque: 900 N*m}
        value: 62.17 MPa
        status: warn
        note: The bolts clamp with 1250 kN at this torque.
      - {given: {liner.flange.stress: 248 kgf/cm2}, status: pass}
      - {given: {liner.flange.stress: 252 kgf/cm2}, status: warn}
      - {given: {liner.flange.stress: 248 kgf/cm2, head.bolts.torque: 900 N*m}, status: unchecked}
      - {given: {liner.flange.stress: 252 kgf/cm2, head.bolts.torque: 900 N*m}, status: warn}
      - {given: {liner.flange.stress: 197 kgf/cm2, cylinder.tensile_strength: 100 MPa}, status: warn}
      - {given: {liner.flanged: no}, status: not-applicable}

  liner.flange-cord:
    title: The sealing cord at the flange has the usual thickness
    concern: custom
    when: given(liner.flange.cord_diameter)
    valid: engine.in_taylors_range
    value: liner.flange.cord_diameter
    usual: {min: 8 mm, max: 10 mm}
    resize: [liner.flange.cord_diameter]
    why: The cord must seal the water without taking load off the gas joint.
    source: V108
    examples:
      - {given: {liner.flange.cord_diameter: 7.92 mm}, status: warn}
      - {given: {liner.flange.cord_diameter: 8.08 mm}, status: pass}
      - {given: {liner.flange.cord_diameter: 9.9 mm}, status: pass}
      - {given: {liner.flange.cord_diameter: 10.1 mm}, status: warn}

  liner.room-to-grow:
    title: The liner has room to grow
    concern: fit
    when: given(liner.end_clearance)
    value: liner.end_clearance
    usual: {min: cylinder.thermal_growth}
    resize: [liner.end_clearance]
    why: >-
      The liner runs hotter than its jacket, so one end is left free to grow. If it cannot, the cylinder leaks and may
      crack.
    source: [V015, V022]
    examples:
      - {given: {cylinder.length: 1 m, liner.end_clearance: 0.436 mm}, status: warn}
      - {given: {cylinder.length: 1 m, liner.end_clearance: 0.444 mm}, status: pass}

  liner.seal-slides:
    title: The crank-end seal lets the liner slide
    concern: fit
    when: described(liner.seal)
    value: >-
      liner.seal.type != 'shrink-fit' and liner.seal.type != 'copper-rings'
      and not (liner.seal.type == 'labyrinth' and given(liner.interference) and liner.interference > 0)
    usual: true
    message: This seal grips the liner. Use a rubber cord, a gland, lead, or labyrinth grooves with no interference.
    why: >-
      A liner held at both ends cannot grow when hot, and is hard to draw. We count a stated interference only with a
      labyrinth. With a packed seal we take it for that of the seat at the head end.
    source: [V113, V115, V122]
    examples:
      - given: {liner.seal.type: rubber-cord}
        status: pass
      - given: {liner.seal.type: shrink-fit}
        status: warn
      - {given: {liner.seal.type: labyrinth, liner.interference: 0 mm}, status: pass}
      - {given: {liner.seal.type: labyrinth, liner.interference: 0.4 mm}, status: warn}

  liner.shrink-fit:
    title: A shrunk-in liner has the usual interference
    concern: custom
    when: given(liner.seal.type) and liner.seal.type == 'shrink-fit'
    valid: engine.in_taylors_range
    label: Interference over the seat's diameter
    value: liner.interference / liner.seal.diameter
    unit: "%"
    usual: {about: 0.125 %}
    resize: [liner.interference]
    why: Taylor shrinks the liner in by 1/8 % of its diameter, with the collar of the frame heated to 200 °C.
    source: V114
    examples:
      - given: {liner.seal.type: shrink-fit, liner.seal.diameter: 360 mm, liner.interference: 0.45 mm}
        value: 0.125 %
        status: pass
      - given: {liner.seal.type: shrink-fit, liner.seal.diameter: 360 mm, liner.interference: 0.9 mm}
        value: 0.25 %
        status: warn
      - {given: {liner.seal.type: shrink-fit, liner.seal.diameter: 400 mm, liner.interference: 0.446 mm}, status: warn}
      - {given: {liner.seal.type: shrink-fit, liner.seal.diameter: 400 mm, liner.interference: 0.455 mm}, status: pass}
      - {given: {liner.seal.type: shrink-fit, liner.seal.diameter: 400 mm, liner.interference: 0.544 mm}, status: pass}
      - {given: {liner.seal.type: shrink-fit, liner.seal.diameter: 400 mm, liner.interference: 0.556 mm}, status: warn}

  liner.seal-cord:
    title: The crank-end cord has the usual thickness
    concern: custom
    when: described(liner.seal) and liner.seal.type == 'rubber-cord'
    valid: engine.in_taylors_range
    value: liner.seal.cord_diameter
    usual: {min: 0.25 in, max: 0.375 in}
    resize: [liner.seal.cord_diameter]
    why: The thinner cord suits small engines, the thicker large ones.
    source: V118
    examples:
      - {given: {liner.seal.type: rubber-cord, liner.seal.cord_diameter: 0.247 in}, status: warn}
      - {given: {liner.seal.type: rubber-cord, liner.seal.cord_diameter: 0.253 in}, status: pass}
      - {given: {liner.seal.type: rubber-cord, liner.seal.cord_diameter: 0.371 in}, status: pass}
      - {given: {liner.seal.type: rubber-cord, liner.seal.cord_diameter: 0.379 in}, status: warn}

  liner.seal-stretch:
    title: The rubber ring is stretched by the usual amount
    concern: custom
    when: described(liner.seal) and liner.seal.type == 'rubber-cord'
    valid: engine.in_taylors_range
    label: Groove diameter less the ring's free diameter
    value: liner.seal.diameter - liner.seal.free_diameter
    usual: {min: 20 mm, max: 50 mm}
    resize: [liner.seal.free_diameter]
    why: The ring lies in its groove under tension, and is squeezed into a tight seal as the liner is pushed home.
    source: V119
    examples:
      - given: {liner.seal.type: rubber-cord, liner.seal.diameter: 345 mm, liner.seal.free_diameter: 310 mm}
        value: 35 mm
        status: pass
      - given: {liner.seal.type: rubber-cord, liner.seal.diameter: 345 mm, liner.seal.free_diameter: 340 mm}
        value: 5 mm
        status: warn
      - {given: {liner.seal.type: rubber-cord, liner.seal.diameter: 345 mm, liner.seal.free_diameter: 325.5 mm}, status: warn}
      - {given: {liner.seal.type: rubber-cord, liner.seal.diameter: 345 mm, liner.seal.free_diameter: 324.5 mm}, status: pass}
      - {given: {liner.seal.type: rubber-cord, liner.seal.diameter: 345 mm, liner.seal.free_diameter: 295.5 mm}, status: pass}
      - {given: {liner.seal.type: rubber-cord, liner.seal.diameter: 345 mm, liner.seal.free_diameter: 294.5 mm}, status: warn}

  liner.gland-screw-count:
    title: The gland has the usual number of screws
    concern: custom
    when: described(liner.seal) and liner.seal.type == 'gland'
    valid: engine.in_taylors_range
    value: liner.seal.screws.count
    usual: {min: 6, max: 8}
    resize: [liner.seal.screws.count]
    why: >-
      Taylor holds the gland with six to eight screws. Our reason: its two halves have to press the packing evenly.
    source: V116
    examples:
      - {given: {liner.seal.type: gland, liner.seal.screws.count: 5}, status: warn}
      - {given: {liner.seal.type: gland, liner.seal.screws.count: 6}, status: pass}
      - {given: {liner.seal.type: gland, liner.seal.screws.count: 8}, status: pass}
      - {given: {liner.seal.type: gland, liner.seal.screws.count: 9}, status: warn}

  liner.gland-screw-size:
    title: The gland screws have the usual size
    concern: custom
    when: described(liner.seal) and liner.seal.type == 'gland'
    valid: engine.in_taylors_range
    value: liner.seal.screws.diameter
    usual: {min: 0.375 in, max: 0.5 in}
    resize: [liner.seal.screws.diameter]
    why: Taylor holds the gland with screws of 3/8 or 1/2 in.
    source: V116
    examples:
      - {given: {liner.seal.type: gland, liner.seal.screws.diameter: 0.371 in}, status: warn}
      - {given: {liner.seal.type: gland, liner.seal.screws.diameter: 0.379 in}, status: pass}
      - {given: {liner.seal.type: gland, liner.seal.screws.diameter: 0.495 in}, status: pass}
      - {given: {liner.seal.type: gland, liner.seal.screws.diameter: 0.505 in}, status: warn}

advice:
  liner.held-at-one-end:
    text: Cast the liner of harder iron than the jacket, hold it at the head end only, and cool it, flange included, wherever the piston runs.
    source: [V013, V022, V032, V104]
  liner.assembly:
    text: Make the seat at the head end the larger, so that the liner slides in, and chamfer the edge that the sealing ring must pass.
    source: [V034, V120]
  liner.seals:
    text: Seal the head end against gas and water. Give a cord there a groove so large that it cannot unload the gasket.
    source: [V033, V109]
  liner.cord-groove:
    text: Make the groove at the crank end no larger than the squeezed ring fills.
    when: liner.seal.type == 'rubber-cord'
    source: V117
  liner.soft-metal-seal:
    text: Bevel the liner to keep the soft metal in, and leave the jacket's side straight so that the liner can slide.
    when: liner.seal.type in ('lead', 'white-metal')
    source: V121
  liner.middle-seat:
    text: If a ring supports the liner at mid-length, allow in the piston's clearance for the way it pinches the hot bore.
    source: T294
  liner.oil-tube:
    text: >-
      Let the oil tube's seal follow the unequal growth of liner and jacket. Thread the tube so short that it cannot enter
      the bore, press its rubber ring through a washer, and keep oil off the rubber.
    source: [V125, V128, V129]
