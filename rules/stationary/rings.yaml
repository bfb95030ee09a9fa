# Self-springing cast-iron compression rings, after Reinhardt's formulas.
part: rings
given: {engine.type: spark, engine.bore: 200 mm, rings.thickness: 5.8 mm}

defaults:
  rings.material:
    formula: "'cast-iron'"
    why: Taylor's rings are of cast iron, and his stresses hold for no other metal.
    source: [T003, T078]

quantities:
  rings.least_usual_count:
    title: Fewest rings that are usual
    symbol: i_min
    kind: count
    formula: {by: engine.type, table: {spark: 4, diesel: 6}}
    source: [T085, T086]
  rings.elastic_modulus:
    title: Elastic modulus of the ring iron
    symbol: E
    formula: {by: rings.material, table: {cast-iron: 800000 kgf/cm2}}
    source: T079
  rings.mean_radius:
    title: Mean radius of the ring
    symbol: R_s
    formula: (engine.bore - rings.thickness) / 2
    source: T077
  rings.fitting_stress:
    title: Bending stress as the ring is sprung over the piston
    symbol: sigma_f
    formula: >-
      rings.elastic_modulus * rings.thickness / rings.mean_radius**2 * (rings.thickness / 2.5
      + (max(0.08 * engine.bore - rings.free_gap, 0 mm) / 9.5 if given(rings.free_gap) else 0 mm))
    source: [T079, T080, T089, T094]
  rings.working_stress:
    title: Bending stress in the ring in the bore
    symbol: sigma_b
    formula: rings.free_gap * rings.thickness * rings.elastic_modulus / (9.5 * rings.mean_radius**2)
    source: T089
  rings.wall_pressure:
    title: Pressure of the ring on the cylinder
    symbol: p
    formula: rings.working_stress * (rings.thickness / rings.mean_radius)**2 / 12
    source: [T077, T083]
  rings.is_named:
    title: The ring is the top or the second one, described apart
    formula: name(rings) in ('top', 'second')
    source: geometry
  rings.stands_for_the_rest:
    title: The rings that are not described apart are taken to be as wide as this one
    formula: >-
      rings.kind == 'compression' and not rings.is_named or name(rings) == 'second'
      and greatest(1 if rings.kind == 'compression' and not rings.is_named and given(rings.width) else 0) == 0
    source: geometry

  # Sizes for making the rings.
  rings.uncut_diameter:
    title: Outside diameter of the uncut ring, without allowance
    shown: true
    symbol: D_u
    formula: engine.bore + rings.free_gap / pi
    source: T092
  rings.blank_outer_diameter:
    title: Outside diameter of the ring blank, turned for cutting
    shown: true
    symbol: D_z
    formula: rings.uncut_diameter + 3 mm
    source: [T092, T095]
    examples:
      - {given: {rings.free_gap: 20 mm}, value: 209.4 mm, within: 0.05 %}
  rings.blank_inner_diameter:
    title: Inside diameter of the ring blank, turned for cutting
    shown: true
    symbol: D_w
    formula: rings.uncut_diameter - 2 * rings.thickness - 3 mm
    source: T092
    examples:
      - {given: {rings.free_gap: 20 mm}, value: 191.8 mm, within: 0.05 %}
  rings.casting_outer_diameter:
    title: Outside diameter of the ring casting
    shown: true
    symbol: D_zc
    formula: rings.uncut_diameter + 10 mm
    source: T093
    examples:
      - {given: {rings.free_gap: 20 mm}, value: 216.4 mm, within: 0.05 %}
  rings.casting_inner_diameter:
    title: Inside diameter of the ring casting
    shown: true
    symbol: D_wc
    formula: rings.uncut_diameter - 2 * rings.thickness - 10 mm
    source: T093
    examples:
      - {given: {rings.free_gap: 20 mm}, value: 184.8 mm, within: 0.05 %}

rules:
  rings.count:
    title: The piston has the usual number of rings
    concern: custom
    valid: engine.in_taylors_range
    value: rings.count
    usual:
      min: rings.least_usual_count
      max: {by: engine.type, table: {spark: 6, diesel: 8}}
    resize: [rings.count]
    why: Many narrow rings seal better than a few wide ones, above all in a diesel.
    source: [T085, T086]
    examples:
      - {given: {rings.count: 3}, status: warn}
      - {given: {rings.count: 4}, status: pass}
      - {given: {rings.count: 6}, status: pass}
      - {given: {rings.count: 7}, status: warn}
      - {given: {engine.type: diesel, rings.count: 5}, status: warn}
      - {given: {engine.type: diesel, rings.count: 6}, status: pass}
      - {given: {engine.type: diesel, rings.count: 8}, status: pass}
      - {given: {engine.type: diesel, rings.count: 9}, status: warn}
      - {given: {engine.bore: 1.25 in, rings.count: 2}, status: unchecked}

  rings.total-width:
    title: The rings together are at least a quarter of the bore wide
    concern: custom
    # Too few rings are already a finding of rings.count.
    when: rings.stands_for_the_rest and rings.count >= rings.least_usual_count
    valid: engine.in_taylors_range
    label: Width of all the rings together
    value: total(rings.width if rings.is_named else 0 mm) + (rings.count - total(1 if rings.is_named else 0)) * rings.width
    usual: {min: engine.bore / 4}
    resize: [rings.count, rings.width]
    why: >-
      Narrower rings are more in number. The formula is damaged in the scan, and Taylor's own usual counts often fall short
      of it.
    source: T091
    examples:
      - {given: {rings.count: 6, rings.width: 8.5 mm}, value: 51 mm, status: pass}
      - {given: {rings.count: 4, rings.width: 8.5 mm}, value: 34 mm, status: warn}
      - {given: {rings.count: 6, rings.width: 8.6 mm, rings.second.width: 8 mm}, value: 51 mm, status: pass}
      - {given: {rings.count: 3, rings.width: 8.5 mm}, status: not-applicable}
      - {given: {rings.count: 5, rings.width: 9.9 mm}, status: warn}
      - {given: {rings.count: 5, rings.width: 10.1 mm}, status: pass}
      - {instance: second, given: {rings.count: 6, rings.top.width: 8 mm, rings.second.width: 8.6 mm}, value: 51 mm, status: pass}

  rings.radial-thickness:
    title: The ring is not unusually thin
    concern: custom
    when: rings.kind == 'compression'
    valid: engine.in_taylors_range
    value: rings.thickness
    usual: {min: 0.9 * engine.bore / 35}
    resize: [rings.thickness]
    why: >-
      Rings are about 1/30 of a small bore thick and 1/35 of a large one. Taylor does not say where small ends, so the
      thinner figure is taken for all. The fitting stress bounds them from above.
    source: T081
    examples:
      - {given: {rings.thickness: 5.09 mm}, status: warn}
      - {given: {rings.thickness: 5.19 mm}, status: pass}

  rings.fitting-stress:
    title: The ring can be sprung over the piston
    concern: strength
    when: rings.kind == 'compression'
    value: rings.fitting_stress
    usual: {max: 1200 kgf/cm2}
    resize: [rings.thickness]
    why: >-
      An iron ring is strained most as it is opened to pass the crown. Taylor's formula is for his usual free gap, at least
      0.08 of the bore, which we assume if none is stated. A ring with a smaller gap must be opened further, and we add the
      stress of that. His own thickness of 1/30 of the bore exceeds his permitted stress, so this only warns.
    source: [T078, T079]
    examples:
      - {given: {}, value: 1142 kgf/cm2, status: pass}
      - {given: {rings.thickness: 7 mm}, value: 1684 kgf/cm2, status: warn}
      - {given: {rings.free_gap: 16 mm}, value: 1142 kgf/cm2, status: pass}
      - {given: {rings.free_gap: 8 mm}, value: 1556 kgf/cm2, status: warn, note: The missing 8 mm of gap add 414 kgf/cm2.}
      - {given: {rings.material: steel}, status: unchecked}
      - {given: {rings.fitting_stress: 1190 kgf/cm2}, status: pass}
      - {given: {rings.fitting_stress: 1210 kgf/cm2}, status: warn}

  rings.working-stress:
    title: The ring is not overstrained in the bore
    concern: strength
    when: rings.kind == 'compression'
    value: rings.working_stress
    usual: {max: 1200 kgf/cm2}
    resize: [rings.free_gap, rings.thickness]
    why: >-
      Closing the gap bends an iron ring most at the point opposite. The formula is damaged in the scan, so this only warns.
    source: T078
    examples:
      - {given: {rings.free_gap: 20 mm}, value: 1036 kgf/cm2, status: pass, source: T094, note: The usual 0.1 of the bore.}
      - given: {rings.free_gap: 26.6 mm}
        value: 1378 kgf/cm2
        status: warn
        source: T090
        note: The widest cut-out, 1/7.5 of the bore, suits only a thinner ring.
      - {given: {rings.working_stress: 1190 kgf/cm2}, status: pass}
      - {given: {rings.working_stress: 1210 kgf/cm2}, status: warn}

  rings.wall-pressure:
    title: The ring presses on the cylinder as usual
    concern: running
    when: rings.kind == 'compression'
    valid: engine.in_taylors_range
    value: rings.wall_pressure
    usual: {min: 0.25 kgf/cm2, max: 0.5 kgf/cm2}
    resize: [rings.free_gap, rings.thickness]
    why: >-
      Taylor reports this range, and the lower figures for faster pistons. Our reason: too little pressure leaks, and too
      much wears the bore.
    source: T082
    examples:
      - {given: {rings.free_gap: 20 mm}, value: 0.3081 kgf/cm2, status: pass}
      - {given: {rings.free_gap: 12 mm}, value: 0.1848 kgf/cm2, status: warn}
      - {given: {rings.wall_pressure: 0.247 kgf/cm2}, status: warn}
      - {given: {rings.wall_pressure: 0.253 kgf/cm2}, status: pass}
      - {given: {rings.wall_pressure: 0.495 kgf/cm2}, status: pass}
      - {given: {rings.wall_pressure: 0.505 kgf/cm2}, status: warn}
      - {given: {engine.bore: 32 mm, rings.thickness: 1.3 mm, rings.free_gap: 4.5 mm}, status: unchecked}

  rings.axial-width:
    title: The ring's width suits its thickness
    concern: custom
    when: rings.kind == 'compression'
    valid: engine.in_taylors_range
    value: rings.width
    usual: {min: 0.75 * rings.thickness, max: 1.5 * rings.thickness}
    resize: [rings.width]
    why: Narrow rings seal better and hammer their grooves less. In a diesel they are often square.
    source: T084
    examples:
      - {given: {engine.type: diesel, rings.width: 5.8 mm}, status: pass, source: T087}
      - {given: {rings.thickness: 6 mm, rings.width: 4.46 mm}, status: warn}
      - {given: {rings.thickness: 6 mm, rings.width: 4.54 mm}, status: pass}
      - {given: {rings.thickness: 6 mm, rings.width: 8.91 mm}, status: pass}
      - {given: {rings.thickness: 6 mm, rings.width: 9.09 mm}, status: warn}

  rings.end-gap:
    title: The ring gap is the usual allowance for heat
    concern: wear
    when: rings.kind == 'compression'
    valid: engine.in_taylors_range
    value: rings.gap
    usual:
      min: {by: piston.cooling, table: {uncooled: 0.006 * engine.bore, oil: 0.006 * engine.bore}}
      max: 0.0075 * engine.bore
    resize: [rings.gap]
    why: >-
      The gap lets the ring grow when hot. A water-cooled piston needs much less, but Taylor gives no figure. Our reason: a
      ring whose ends meet scores the bore, and a wide gap leaks.
    gives_way_to: rings.gap
    source: T097
    examples:
      - {given: {rings.gap: 0.8 mm, piston.cooling: water}, status: unchecked}
      - {given: {rings.gap: 1.19 mm}, status: warn}
      - {given: {rings.gap: 1.21 mm}, status: pass}
      - {given: {rings.gap: 1.48 mm}, status: pass}
      - {given: {rings.gap: 1.52 mm}, status: warn}
      - {given: {piston.cooling: oil, rings.gap: 1.19 mm}, status: warn}
      - {given: {piston.cooling: oil, rings.gap: 1.21 mm}, status: pass}
      - {given: {rings.gap: 3 mm, piston.cooling: water}, status: warn}

  rings.side-clearance:
    title: The ring has the usual side clearance
    concern: running
    when: rings.kind == 'compression'
    valid: engine.in_taylors_range
    label: Side clearance of the ring
    value: rings.side_clearance
    usual: {about: 0.1 mm}
    resize: [rings.groove_width]
    why: A ring has to seal and yet move freely, so it is made about 0.1 mm narrower than its groove.
    gives_way_to: rings.side_clearance
    source: T096
    examples:
      - {given: {rings.width: 8 mm, rings.groove_width: 8.1 mm}, value: 0.1 mm, status: pass}
      - {given: {rings.width: 8 mm, rings.groove_width: 8.3 mm}, value: 0.3 mm, status: warn}
      - {given: {rings.width: 8 mm, rings.groove_width: 8.088 mm}, status: warn}
      - {given: {rings.width: 8 mm, rings.groove_width: 8.092 mm}, status: pass}
      - {given: {rings.width: 8 mm, rings.groove_width: 8.108 mm}, status: pass}
      - {given: {rings.width: 8 mm, rings.groove_width: 8.112 mm}, status: warn}
      - {given: {rings.side_clearance: 0.3 mm}, status: warn}
      - {given: {rings.side_clearance: 0.1 mm}, status: pass}

  rings.back-clearance:
    title: The groove is a little deeper than the ring
    concern: wear
    when: rings.kind == 'compression'
    valid: engine.in_taylors_range
    label: Clearance behind the ring
    value: rings.groove_depth - rings.thickness
    usual: {min: 0.25 mm, max: 0.5 mm}
    resize: [rings.groove_depth]
    why: Oil and soot bake in a larger space, and the ring stops springing.
    source: T045
    examples:
      - {given: {rings.groove_depth: 6.2 mm}, value: 0.4 mm, status: pass}
      - {given: {rings.groove_depth: 7 mm}, value: 1.2 mm, status: warn}
      - {given: {rings.groove_depth: 6.045 mm}, status: warn}
      - {given: {rings.groove_depth: 6.055 mm}, status: pass}
      - {given: {rings.groove_depth: 6.29 mm}, status: pass}
      - {given: {rings.groove_depth: 6.31 mm}, status: warn}

  rings.joint-seals:
    title: The ring joint is oblique or lapped
    concern: running
    when: rings.kind == 'compression' and given(rings.joint)
    valid: engine.in_taylors_range
    value: rings.joint != 'straight'
    usual: true
    message: A straight cut leaks. Cut the joint obliquely, or lap it.
    why: Gas passes straight through a square cut. A lap seals best, and is the choice for a diesel.
    source: T098
    examples:
      - {given: {rings.joint: oblique}, status: pass}
      - {given: {rings.joint: straight}, status: warn}
      - {given: {engine.bore: 32 mm, rings.joint: straight}, status: unchecked}

  rings.lap-joint-width:
    title: A lapped ring is wide enough for its joint
    concern: strength
    when: rings.kind == 'compression' and given(rings.joint) and rings.joint == 'lap'
    valid: engine.in_taylors_range
    value: rings.width
    usual:
      min:
        - {when: not given(rings.material), then: 8 mm}
        - then: {by: rings.material, table: {cast-iron: 8 mm}}
    resize: [rings.width]
    why: The tongues of a narrower iron ring break off. Taylor does not name the size that he means, and we read it as the width.
    source: T099
    examples:
      - {given: {rings.joint: lap, rings.width: 7.92 mm}, status: warn}
      - {given: {rings.joint: lap, rings.width: 8.08 mm}, status: pass}
      - {given: {rings.joint: lap, rings.width: 7.92 mm, rings.material: cast-iron}, status: warn}
      - {given: {rings.joint: lap, rings.width: 8.08 mm, rings.material: cast-iron}, status: pass}
      - {given: {rings.joint: lap, rings.width: 5 mm, rings.material: steel}, status: unchecked}

advice:
  rings.iron:
    text: Make the rings of tough cast iron, a little harder than the piston and softer than the cylinder.
    source: T003
  rings.form:
    text: Use many narrow rings of even thickness, hammered inside, rather than a few wide or eccentric ones.
    source: [T008, T076]
  rings.top-ring:
    text: Fit the ring nearest the crown very closely to its groove; it does three times the friction work of the last.
    source: T088
  rings.gaps-vertical:
    text: Space the ring gaps evenly round the piston.
    when: engine.layout == 'vertical'
    source: T100
  rings.gaps-horizontal:
    text: Stagger the ring gaps, and keep them in the lower part of the piston.
    when: engine.layout == 'horizontal'
    source: [T100, T101]
  rings.pegs:
    text: Peg the rings against turning, and do not drill a peg's hole right through.
    source: T102
