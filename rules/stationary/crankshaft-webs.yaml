# The crank webs, at firing dead centre and at 35 degrees. The loads are in crankshaft-loads.yaml.
# The wide face of a web is the one that the crankpin or the journal stands on. The examples vary Taylor's worked engine.
# Those with overhung flywheels are worked separately, from the forces on the whole shaft.
part: crankshaft
given:
  engine.type: spark
  engine.layout: vertical
  engine.cylinders: 1
  engine.bore: 395 mm
  engine.stroke: 610 mm
  engine.peak_pressure: 25 at
  engine.expansion_pressure: 18.75 at
  crankshaft.support: outer-bearing
  crankshaft.span: 795 mm
  crankshaft.pin.position: 387.5 mm
  crankshaft.pin.diameter: 180 mm
  crankshaft.web.thickness: 115 mm
  crankshaft.web.width: 230 mm
  crankshaft.web.offset: 145 mm
  crankshaft.journal.diameter: 185 mm
  crankshaft.outer_span: 1165 mm
  flywheel.mass: 10200 kg
  flywheel.offset: 500 mm

quantities:
  crankshaft.web.weak_modulus:
    title: Section modulus of a web, bent along the shaft
    symbol: W_b
    formula: crankshaft.web.thickness**2 * crankshaft.web.width / 6
    source: T201
  crankshaft.web.strong_modulus:
    title: Section modulus of a web, bent by the turning force
    symbol: W_h
    formula: crankshaft.web.thickness * crankshaft.web.width**2 / 6
    source: T202
  crankshaft.web.wide_torsion_modulus:
    title: Torsion modulus of a web, for its wide face
    symbol: W_ob
    formula: 2 / 9 * crankshaft.web.thickness**2 * crankshaft.web.width
    source: T213
  crankshaft.web.narrow_torsion_modulus:
    title: Torsion modulus of a web, for its narrow face
    symbol: W_oh
    formula: 2 / 9 * crankshaft.web.thickness * crankshaft.web.width**2
    source: T215
  crankshaft.web.deepest_undercut:
    title: Depth of the deeper undercut in a web
    symbol: T
    formula: >-
      max(crankshaft.pin.undercut if given(crankshaft.pin.undercut) else 0 mm,
      crankshaft.journal.undercut if given(crankshaft.journal.undercut) else 0 mm)
    source: geometry
  crankshaft.web.net_share:
    title: Share of the web's thickness that its undercut leaves
    symbol: f_T
    unit: "%"
    formula:
      - {when: crankshaft.web.deepest_undercut > 0, then: "max(0, 1 - crankshaft.web.deepest_undercut / crankshaft.web.thickness)"}
    source: geometry
  crankshaft.web.free_length:
    title: Distance from the shaft's axis to the crankpin's surface
    symbol: r_0
    formula: abs(engine.crank_radius - crankshaft.pin.diameter / 2)
    source: [T202, T215]
  crankshaft.web.reach:
    title: Distance from the middle of the crankpin to the outer face of a web
    symbol: c_o
    formula: crankshaft.web.offset + crankshaft.web.thickness / 2
    source: geometry
  crankshaft.journal.extra_room:
    title: How much further the flywheel-side bearing is from its crankpin than the timing-side one
    symbol: Delta_a
    formula: max(0 mm, crankshaft.pin.far_arm - crankshaft.pin.position) if crankshaft.span_throws == 1 else 0 mm
    source: geometry

  # Firing dead centre
  crankshaft.web.compression:
    title: Compression of a web at firing
    symbol: sigma_c
    formula: 0.5 * engine.gas_force / (crankshaft.web.thickness * crankshaft.web.width)
    source: [T207, T208]
  crankshaft.timing_web.stress:
    title: Stress in the timing-side web at firing
    symbol: sigma
    formula: crankshaft.timing_gas_reaction * crankshaft.timing_web.arm / crankshaft.web.weak_modulus + crankshaft.web.compression
    source: [T208, T247]
  crankshaft.flywheel_web.gas_bending:
    title: Bending stress in the flywheel-side web from the gas force
    symbol: sigma_1
    formula: crankshaft.main_gas_reaction * (crankshaft.span - crankshaft.flywheel_web.arm) / crankshaft.web.weak_modulus
    source: [T201, T207, T247]
  crankshaft.flywheel_web.weight_bending:
    title: Bending stress in the flywheel-side web from an overhung flywheel
    symbol: sigma_2
    formula: abs(flywheel.span_shear) * crankshaft.web.free_length / crankshaft.web.strong_modulus
    source: T202
  crankshaft.flywheel_web.weight_torque:
    title: Twisting moment on the flywheel-side web from an overhung flywheel
    symbol: M_o
    formula: abs(flywheel.web_moment)
    source: T203
  crankshaft.flywheel_web.weight_sag:
    title: Bending stress in the flywheel-side web of a vertical engine from an overhung flywheel
    symbol: sigma_G
    formula: abs(flywheel.web_moment) / crankshaft.web.weak_modulus
    source: mechanics
  crankshaft.flywheel_web.corner_stress:
    title: Stress at the corners of the flywheel-side web at firing
    symbol: sigma_e
    formula: crankshaft.flywheel_web.gas_bending + crankshaft.flywheel_web.weight_bending + crankshaft.web.compression
    source: [T204, T207]
  crankshaft.flywheel_web.firing_wide_stress:
    title: Stress on the wide face of the flywheel-side web at firing
    symbol: sigma_zb
    formula: >-
      0.35 * crankshaft.flywheel_web.gas_bending + 0.65 * hypot(crankshaft.flywheel_web.gas_bending,
      2 * crankshaft.flywheel_web.weight_torque / crankshaft.web.wide_torsion_modulus)
    source: T205
  crankshaft.flywheel_web.firing_narrow_stress:
    title: Stress on the narrow face of the flywheel-side web at firing
    symbol: sigma_zh
    formula: >-
      0.35 * crankshaft.flywheel_web.weight_bending + 0.65 * hypot(crankshaft.flywheel_web.weight_bending,
      2 * crankshaft.flywheel_web.weight_torque / crankshaft.web.narrow_torsion_modulus)
    source: T206
  crankshaft.flywheel_web.stress:
    title: Stress in the flywheel-side web at firing
    symbol: sigma
    formula:
      - when: crankshaft.support == 'outer-bearing'
        then: crankshaft.flywheel_web.gas_bending + crankshaft.web.compression
      - when: engine.layout == 'vertical' and (not flywheel.bends_worst_throw or crankshaft.span_throws == 2)
        then: >-
          max(crankshaft.flywheel_web.gas_bending, flywheel.weight * flywheel.offset / crankshaft.web.weak_modulus)
          + crankshaft.web.compression
      # In a vertical engine the weight bends the web against the gas force, and bends it alone between firings.
      - when: engine.layout == 'vertical'
        then: max(crankshaft.flywheel_web.gas_bending, crankshaft.flywheel_web.weight_sag) + crankshaft.web.compression
      - then: >-
          max(crankshaft.flywheel_web.corner_stress, crankshaft.flywheel_web.firing_wide_stress,
          crankshaft.flywheel_web.firing_narrow_stress)
    source: [T204, T207]

  # The timing-side web at 35 degrees
  crankshaft.timing_web.weight_moment:
    title: Moment of the overhung flywheels' weight at the timing-side web
    symbol: M_G
    formula: >-
      flywheel.timing_moment
      + flywheel.span_shear * (crankshaft.span - crankshaft.timing_web.arm if flywheel.bends_second_throw else crankshaft.timing_web.arm)
    source: mechanics
  crankshaft.timing_web.radial_moment:
    title: Bending moment on the timing-side web from the radial force
    symbol: M_b
    formula:
      - {when: crankshaft.support == 'outer-bearing', then: crankshaft.timing_radial_reaction * crankshaft.timing_web.arm}
      - then: >-
          abs(crankshaft.radial_force * crankshaft.timing_share * crankshaft.timing_web.arm
          + crankshaft.timing_web.weight_moment * flywheel.radial_share)
    source: [T213, T250, mechanics]
  crankshaft.timing_web.torque:
    title: Twisting moment on the timing-side web at 35°
    symbol: M_o
    formula:
      - {when: crankshaft.support == 'outer-bearing', then: crankshaft.timing_shear * crankshaft.timing_web.arm}
      - then: >-
          abs(crankshaft.tangential_force * crankshaft.timing_share * crankshaft.timing_web.arm
          + crankshaft.timing_web.weight_moment * flywheel.turning_share)
    source: [T213, T250]
  crankshaft.timing_web.wide_bending:
    title: Bending stress on the wide face of the timing-side web
    symbol: sigma_b
    formula: crankshaft.timing_web.radial_moment / crankshaft.web.weak_modulus
    source: [T213, T250]
  crankshaft.timing_web.wide_torsion:
    title: Torsion stress on the wide face of the timing-side web
    symbol: tau_b
    formula: crankshaft.timing_web.torque / crankshaft.web.wide_torsion_modulus
    source: [T213, T250]
  crankshaft.timing_web.wide_stress:
    title: Combined stress on the wide face of the timing-side web at 35°
    symbol: sigma_z
    formula: >-
      0.35 * crankshaft.timing_web.wide_bending
      + 0.65 * hypot(crankshaft.timing_web.wide_bending, 2 * crankshaft.timing_web.wide_torsion)
    source: T214
  crankshaft.timing_web.narrow_bending:
    title: Bending stress on the narrow face of the timing-side web
    symbol: sigma_h
    formula: abs(crankshaft.timing_shear) * crankshaft.web.free_length / crankshaft.web.strong_modulus
    source: [T215, T250]
  crankshaft.timing_web.narrow_torsion:
    title: Torsion stress on the narrow face of the timing-side web
    symbol: tau_h
    formula: crankshaft.timing_web.torque / crankshaft.web.narrow_torsion_modulus
    source: [T215, T250]
  crankshaft.timing_web.narrow_stress:
    title: Combined stress on the narrow face of the timing-side web at 35°
    symbol: sigma_z
    formula: >-
      0.35 * crankshaft.timing_web.narrow_bending
      + 0.65 * hypot(crankshaft.timing_web.narrow_bending, 2 * crankshaft.timing_web.narrow_torsion)
    source: T216

  # The flywheel-side web at 35 degrees
  crankshaft.flywheel_web.torque:
    title: Twisting moment on the flywheel-side web at 35°
    symbol: M_o
    formula: abs(crankshaft.tangential_force * crankshaft.flywheel_web.gas_arm + crankshaft.flywheel_web.tangential_weight)
    source: [T217, T251]
  crankshaft.flywheel_web.radial_moment:
    title: Bending moment on the flywheel-side web from the radial force
    symbol: M_b
    formula: abs(crankshaft.radial_force * crankshaft.flywheel_web.gas_arm + crankshaft.flywheel_web.radial_weight)
    source: [T217, T251]
  crankshaft.flywheel_web.turning_moment:
    title: Bending moment on the flywheel-side web from the turning force
    symbol: M_h
    formula: >-
      abs(crankshaft.turning_moment
      - (crankshaft.tangential_force * (1 - crankshaft.timing_share) - crankshaft.flywheel_web.weight_shear)
      * crankshaft.journal.diameter / 2)
    source: T219
  crankshaft.flywheel_web.wide_bending:
    title: Bending stress on the wide face of the flywheel-side web
    symbol: sigma_b
    formula: crankshaft.flywheel_web.radial_moment / crankshaft.web.weak_modulus
    source: T217
  crankshaft.flywheel_web.wide_torsion:
    title: Torsion stress on the wide face of the flywheel-side web
    symbol: tau_b
    formula: crankshaft.flywheel_web.torque / crankshaft.web.wide_torsion_modulus
    source: T217
  crankshaft.flywheel_web.wide_stress:
    title: Combined stress on the wide face of the flywheel-side web at 35°
    symbol: sigma_z
    formula: >-
      0.35 * crankshaft.flywheel_web.wide_bending
      + 0.65 * hypot(crankshaft.flywheel_web.wide_bending, 2 * crankshaft.flywheel_web.wide_torsion)
    source: T218
  crankshaft.flywheel_web.narrow_bending:
    title: Bending stress on the narrow face of the flywheel-side web
    symbol: sigma_h
    formula: crankshaft.flywheel_web.turning_moment / crankshaft.web.strong_modulus
    source: T219
  crankshaft.flywheel_web.narrow_torsion:
    title: Torsion stress on the narrow face of the flywheel-side web
    symbol: tau_h
    formula: crankshaft.flywheel_web.torque / crankshaft.web.narrow_torsion_modulus
    source: T219
  crankshaft.flywheel_web.narrow_stress:
    title: Combined stress on the narrow face of the flywheel-side web at 35°
    symbol: sigma_z
    formula: >-
      0.35 * crankshaft.flywheel_web.narrow_bending
      + 0.65 * hypot(crankshaft.flywheel_web.narrow_bending, 2 * crankshaft.flywheel_web.narrow_torsion)
    source: T220
  flywheel.web_moment:
    title: Moment of the flywheels' weight at the flywheel-side web
    symbol: M_G
    formula:
      - when: flywheel.bends_second_throw
        then: flywheel.span_shear * max(crankshaft.flywheel_web.arm, crankshaft.span - crankshaft.flywheel_web.arm)
      - then: flywheel.timing_moment + flywheel.span_shear * crankshaft.flywheel_web.arm
    source: [T203, T217, mechanics]
  crankshaft.flywheel_web.gas_arm:
    title: Moment at the flywheel-side web for each unit of force on the crankpin
    symbol: e_g
    formula: crankshaft.timing_share * crankshaft.flywheel_web.arm - crankshaft.web.offset
    source: T217
  crankshaft.flywheel_web.radial_weight:
    title: Part of the flywheels' moment that bends the web at 35°
    symbol: M_Gz
    formula: 0 kgf*m if crankshaft.support == 'outer-bearing' else flywheel.web_moment * flywheel.radial_share
    source: [T173, T177]
  crankshaft.flywheel_web.tangential_weight:
    title: Part of the flywheels' moment that twists the web at 35°
    symbol: M_Gt
    formula: 0 kgf*m if crankshaft.support == 'outer-bearing' else flywheel.web_moment * flywheel.turning_share
    source: [T173, T177]
  crankshaft.flywheel_web.weight_shear:
    title: Part of the flywheel's shear that acts across the throw at 35°
    symbol: V_t
    formula: flywheel.span_shear * flywheel.turning_share if crankshaft.support == 'one-flywheel' else 0 kgf
    source: [T173, T177]

# Taylor's limits are for a strong forged steel. A weaker shaft can fail them but not pass, so its `usual` range is left unknown.
rules:
  crankshaft.timing-web-stress:
    title: The timing-side web carries the peak gas force
    concern: strength
    valid: crankshaft.is_of_taylors_kind
    value: crankshaft.timing_web.stress
    usual:
      max:
        - {when: crankshaft.steel_is_strong and crankshaft.web.deepest_undercut > 0, then: 900 kgf/cm2 * crankshaft.web.net_share**2}
        - {when: crankshaft.steel_is_strong, then: none}
    limit: {max: 900 kgf/cm2}
    shows: [crankshaft.web.net_share]
    resize: [crankshaft.web.thickness, crankshaft.web.width]
    why: >-
      At firing the web is bent about its thin direction, and compressed. Taylor takes it as a plain bar, with no undercut or
      bore. He counts the weight of a flywheel only in the other web.
      We add a warning if a stated undercut could take the stress past his limit.
    source: [T208, T182]
    examples:
      - {given: {}, value: 808 kgf/cm2, status: pass, source: T234}
      - {given: {crankshaft.web.thickness: 105 mm}, value: 964.5 kgf/cm2, status: fail}
      - {given: {crankshaft.web.offset: 400 mm}, status: unchecked}
      - {given: {crankshaft.timing_web.stress: 891 kgf/cm2}, status: pass}
      - {given: {crankshaft.timing_web.stress: 909 kgf/cm2}, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.timing_web.stress: 909 kgf/cm2}, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.timing_web.stress: 891 kgf/cm2}, status: unchecked}
      - {given: {crankshaft.pin.undercut: 11.5 mm, crankshaft.timing_web.stress: 722 kgf/cm2}, status: pass}
      - {given: {crankshaft.journal.undercut: 11.5 mm, crankshaft.timing_web.stress: 736 kgf/cm2}, status: warn}

  crankshaft.flywheel-web-stress:
    title: The flywheel-side web carries the peak gas force
    concern: strength
    valid: crankshaft.is_of_taylors_kind
    value: crankshaft.flywheel_web.stress
    usual:
      max:
        - {when: crankshaft.steel_is_strong and crankshaft.web.deepest_undercut > 0, then: 900 kgf/cm2 * crankshaft.web.net_share**2}
        - {when: crankshaft.steel_is_strong, then: none}
    limit: {max: 900 kgf/cm2}
    shows: [crankshaft.web.net_share]
    resize: [crankshaft.web.thickness, crankshaft.web.width]
    why: >-
      At firing the web is bent and compressed. In a horizontal engine an overhung flywheel also bends it edgeways and
      twists it, and the worst of its corners and faces counts. In a vertical engine the weight acts against the gas
      force. Taylor gives no credit for that at firing, so each load is checked alone. He takes the web as a plain bar, with
      no undercut or bore. Where two throws share the span, this is the web between them.
      We add a warning if a stated undercut could take the stress past his limit.
    source: [T207, T182]
    examples:
      - {given: {}, value: 832 kgf/cm2, status: pass, source: T235}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 3000 kg}, value: 832 kgf/cm2, status: pass}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 3000 kg, engine.layout: horizontal}, value: 871.1 kgf/cm2, status: pass}
      - {given: {crankshaft.support: two-flywheels}, value: 1064 kgf/cm2, status: fail}
      - {given: {crankshaft.support: two-flywheels, engine.layout: horizontal}, value: 1373 kgf/cm2, status: fail}
      - {given: {crankshaft.flywheel_web.stress: 891 kgf/cm2}, status: pass}
      - {given: {crankshaft.flywheel_web.stress: 909 kgf/cm2}, status: fail}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 3000 kg, engine.cylinders: 3}, value: 832 kgf/cm2, status: pass}
      - {given: {crankshaft.support: one-flywheel, engine.cylinders: 3}, value: 1064 kgf/cm2, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.flywheel_web.stress: 909 kgf/cm2}, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.flywheel_web.stress: 891 kgf/cm2}, status: unchecked}
      - {given: {crankshaft.pin.undercut: 11.5 mm, crankshaft.flywheel_web.stress: 722 kgf/cm2}, status: pass}
      - {given: {crankshaft.journal.undercut: 11.5 mm, crankshaft.flywheel_web.stress: 736 kgf/cm2}, status: warn}

  crankshaft.timing-web-wide-face:
    title: The wide face of the timing-side web carries the greatest turning moment
    concern: strength
    valid: crankshaft.is_of_taylors_kind
    value: crankshaft.timing_web.wide_stress
    usual:
      max:
        - {when: crankshaft.steel_is_strong and crankshaft.web.deepest_undercut > 0, then: 700 kgf/cm2 * crankshaft.web.net_share**2}
        - {when: crankshaft.steel_is_strong, then: none}
    limit: {max: 700 kgf/cm2}
    shows: [crankshaft.web.net_share]
    resize: [crankshaft.web.thickness, crankshaft.web.width]
    why: >-
      At 35° the radial force bends the web and the tangential force twists it. Taylor takes it as a plain bar, with no
      undercut or bore.
      We add a warning if a stated undercut could take the stress past his limit.
    source: [T214, T183]
    examples:
      - given:
          {engine.layout: horizontal, engine.cylinders: 2, crankshaft.throws_in_span: 2, crankshaft.span: 1400 mm,
           crankshaft.pin.position: 400 mm, crankshaft.support: one-flywheel, flywheel.mass: 6000 kg,
           crankshaft.web.thickness: 130 mm, crankshaft.web.width: 270 mm}
        value: 708.4 kgf/cm2
        status: fail
        note: The throw nearer the flywheel is bent more.
      - {given: {}, value: 602.9 kgf/cm2, status: pass, source: T239, note: "The book prints 612, from reactions rounded up."}
      - {given: {crankshaft.web.thickness: 100 mm}, value: 797.4 kgf/cm2, status: fail}
      - {given: {crankshaft.timing_web.wide_stress: 693 kgf/cm2}, status: pass}
      - {given: {crankshaft.timing_web.wide_stress: 707 kgf/cm2}, status: fail}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 6000 kg, engine.layout: horizontal}, value: 658.7 kgf/cm2, status: pass}
      - {given: {crankshaft.support: two-flywheels, flywheel.mass: 6000 kg, engine.layout: horizontal}, value: 864.9 kgf/cm2, status: fail}
      - {given: {crankshaft.support: two-flywheels, flywheel.mass: 3000 kg}, value: 292.2 kgf/cm2, status: pass}
      - {given: {crankshaft.material: mild-steel, crankshaft.timing_web.wide_stress: 707 kgf/cm2}, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.timing_web.wide_stress: 693 kgf/cm2}, status: unchecked}
      - {given: {crankshaft.pin.undercut: 11.5 mm, crankshaft.timing_web.wide_stress: 561 kgf/cm2}, status: pass}
      - {given: {crankshaft.journal.undercut: 11.5 mm, crankshaft.timing_web.wide_stress: 573 kgf/cm2}, status: warn}

  crankshaft.timing-web-narrow-face:
    title: The narrow face of the timing-side web carries the greatest turning moment
    concern: strength
    valid: crankshaft.is_of_taylors_kind
    value: crankshaft.timing_web.narrow_stress
    usual: {max: [{when: crankshaft.steel_is_strong, then: none}]}
    limit: {max: 300 kgf/cm2}
    resize: [crankshaft.web.width, crankshaft.web.thickness]
    why: >-
      At 35° the tangential force bends the web edgeways, most of all beside the crankpin, and twists it. Taylor checks one
      throw alone. With several cylinders, the torque of the other cranks bends this web too, and he leaves that out.
    source: [T216, T183]
    examples:
      - {given: {}, value: 266.6 kgf/cm2, status: pass, source: T240, note: "The book prints 277, but its own two stresses combine to 264."}
      - {given: {crankshaft.web.width: 200 mm}, value: 352.6 kgf/cm2, status: fail}
      - {given: {crankshaft.timing_web.narrow_stress: 297 kgf/cm2}, status: pass}
      - {given: {crankshaft.timing_web.narrow_stress: 303 kgf/cm2}, status: fail}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 6000 kg, engine.layout: horizontal}, value: 373.3 kgf/cm2, status: fail}
      - {given: {crankshaft.support: two-flywheels, flywheel.mass: 6000 kg}, value: 164.9 kgf/cm2, status: pass}
      - {given: {crankshaft.material: mild-steel, crankshaft.timing_web.narrow_stress: 303 kgf/cm2}, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.timing_web.narrow_stress: 297 kgf/cm2}, status: unchecked}

  crankshaft.flywheel-web-wide-face:
    title: The wide face of the flywheel-side web carries the greatest turning moment
    concern: strength
    valid: crankshaft.is_of_taylors_kind
    value: crankshaft.flywheel_web.wide_stress
    usual:
      max:
        - {when: crankshaft.steel_is_strong and crankshaft.web.deepest_undercut > 0, then: 650 kgf/cm2 * crankshaft.web.net_share**2}
        - {when: crankshaft.steel_is_strong, then: none}
    limit: {max: 650 kgf/cm2}
    shows: [crankshaft.web.net_share]
    resize: [crankshaft.web.thickness, crankshaft.web.width]
    why: >-
      At 35° the radial force bends the web and the tangential force twists it. In a vertical engine an overhung flywheel
      relieves the web, as in Taylor's formula. For two flywheels his formula adds the weight instead, and we follow statics.
      He takes the web as a plain bar, with no undercut or bore.
      We add a warning if a stated undercut could take the stress past his limit.
    source: [T218, T183]
    examples:
      - given:
          {engine.layout: horizontal, engine.cylinders: 2, crankshaft.throws_in_span: 2, crankshaft.span: 1400 mm,
           crankshaft.pin.position: 400 mm, crankshaft.support: one-flywheel, flywheel.mass: 6000 kg,
           crankshaft.web.thickness: 150 mm, crankshaft.web.width: 270 mm}
        value: 649.5 kgf/cm2
        status: pass
        note: The throw nearer the flywheel is bent more.
      - {given: {}, value: 620.6 kgf/cm2, status: pass, source: T241, note: "The book prints 641, from reactions rounded up."}
      - {given: {crankshaft.web.thickness: 105 mm}, value: 744.5 kgf/cm2, status: fail}
      - {given: {crankshaft.flywheel_web.wide_stress: 644 kgf/cm2}, status: pass}
      - {given: {crankshaft.flywheel_web.wide_stress: 656 kgf/cm2}, status: fail}
      - given: {crankshaft.support: two-flywheels, flywheel.mass: 3000 kg}
        value: 309.9 kgf/cm2
        status: pass
        note: Worked from the flywheel side. The wheels bend the shaft against the gas force.
      - {given: {crankshaft.support: two-flywheels, flywheel.mass: 3000 kg, engine.layout: horizontal}, value: 725.5 kgf/cm2, status: fail}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 6000 kg, engine.layout: horizontal}, value: 774.6 kgf/cm2, status: fail}
      - given: {crankshaft.support: one-flywheel, flywheel.mass: 3000 kg, engine.cylinders: 4, crankshaft.web.thickness: 105 mm}
        value: 744.5 kgf/cm2
        status: fail
        note: The far throws get no relief from the flywheel, so they are stressed as with an outer bearing.
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 3000 kg, engine.cylinders: null}, status: unchecked}
      - {given: {crankshaft.material: mild-steel, crankshaft.flywheel_web.wide_stress: 656 kgf/cm2}, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.flywheel_web.wide_stress: 644 kgf/cm2}, status: unchecked}
      - {given: {crankshaft.pin.undercut: 11.5 mm, crankshaft.flywheel_web.wide_stress: 521 kgf/cm2}, status: pass}
      - {given: {crankshaft.journal.undercut: 11.5 mm, crankshaft.flywheel_web.wide_stress: 532 kgf/cm2}, status: warn}

  crankshaft.flywheel-web-narrow-face:
    title: The narrow face of the flywheel-side web carries the greatest turning moment
    concern: strength
    valid: crankshaft.is_of_taylors_kind
    value: crankshaft.flywheel_web.narrow_stress
    usual: {max: 400 kgf/cm2 * crankshaft.material_factor}
    resize: [crankshaft.web.width, crankshaft.web.thickness]
    why: >-
      This web hands the whole turning moment to the journal. Taylor's own example exceeds his figure without comment, so it
      only warns.
    source: [T220, T183]
    examples:
      - {given: {}, value: 447.5 kgf/cm2, status: warn, source: T242, note: "The book prints 440, taking 40° for the sum of the angles."}
      - {given: {crankshaft.web.width: 250 mm}, value: 378.7 kgf/cm2, status: pass}
      - {given: {crankshaft.flywheel_web.narrow_stress: 396 kgf/cm2}, status: pass}
      - {given: {crankshaft.flywheel_web.narrow_stress: 404 kgf/cm2}, status: warn}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 6000 kg, engine.layout: horizontal}, value: 581.9 kgf/cm2, status: warn}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 6000 kg}, value: 378.1 kgf/cm2, status: pass}
      - {given: {crankshaft.material: mild-steel, crankshaft.flywheel_web.narrow_stress: 396 kgf/cm2}, status: unchecked}

  crankshaft.web-thickness:
    title: The webs are of the usual thickness for the crankpin
    concern: custom
    when: crankshaft.lies_between_bearings and not crankshaft.is_built_up
    valid: engine.in_taylors_range
    value: crankshaft.web.thickness
    usual:
      min: (0.6 if crankshaft.support == 'outer-bearing' else 0.9 * 0.75) * crankshaft.pin.diameter
      max: (0.7 if crankshaft.support == 'outer-bearing' else 1.1 * 0.75) * crankshaft.pin.diameter
    resize: [crankshaft.web.thickness]
    why: Webs are 0.6 to 0.7 of the crankpin's diameter thick with an outer bearing, and about 0.75 with an overhung flywheel.
    source: [T188, T190]
    examples:
      - {given: {crankshaft.web.thickness: 107 mm}, status: warn}
      - {given: {crankshaft.web.thickness: 109 mm}, status: pass}
      - {given: {crankshaft.web.thickness: 125 mm}, status: pass}
      - {given: {crankshaft.web.thickness: 127 mm}, status: warn}
      - {given: {crankshaft.support: one-flywheel, crankshaft.web.thickness: 120 mm}, status: warn}
      - {given: {crankshaft.support: one-flywheel, crankshaft.web.thickness: 123 mm}, status: pass}
      - {given: {crankshaft.support: one-flywheel, crankshaft.web.thickness: 147 mm}, status: pass}
      - {given: {crankshaft.support: one-flywheel, crankshaft.web.thickness: 150 mm}, status: warn}

  crankshaft.web-width:
    title: The webs are of the usual width
    concern: custom
    when: crankshaft.lies_between_bearings and not crankshaft.is_built_up
    valid: engine.in_taylors_range
    value: crankshaft.web.width
    usual:
      min: 1.25 * crankshaft.pin.diameter if crankshaft.support == 'outer-bearing' else 1.8 * crankshaft.web.thickness
      max: 1.3 * crankshaft.pin.diameter if crankshaft.support == 'outer-bearing' else 2 * crankshaft.web.thickness
    resize: [crankshaft.web.width]
    why: Webs are 1.25 to 1.3 crankpin diameters wide with an outer bearing, and 1.8 to 2 times their thickness without.
    source: [T189, T191]
    examples:
      - {given: {crankshaft.web.width: 223 mm}, status: warn}
      - {given: {crankshaft.web.width: 227 mm}, status: pass}
      - {given: {crankshaft.web.width: 232 mm}, status: pass}
      - {given: {crankshaft.web.width: 236 mm}, status: warn}
      - {given: {crankshaft.support: one-flywheel, crankshaft.web.width: 205 mm}, status: warn}
      - {given: {crankshaft.support: one-flywheel, crankshaft.web.width: 209 mm}, status: pass}
      - {given: {crankshaft.support: one-flywheel, crankshaft.web.width: 228 mm}, status: pass}
      - {given: {crankshaft.support: one-flywheel, crankshaft.web.width: 232 mm}, status: warn}
      - {given: {crankshaft.construction: built-up, crankshaft.web.width: 340 mm}, status: not-applicable}

  crankshaft.pin-fits:
    title: The crankpin's bearing length fits between the webs
    concern: fit
    when: given(crankshaft.web.offset)
    value: crankshaft.pin.length
    usual:
      max:
        - {when: not crankshaft.throw_is_shared, then: none}
        - {when: given(rod.big_end_width) and 2 * rod.big_end_width <= crankshaft.web.gap, then: none}
        - {then: crankshaft.web.gap / 2}
    limit: {max: crankshaft.web.gap}
    resize: [crankshaft.web.offset, crankshaft.pin.length]
    why: >-
      The shell cannot bear on more of the crankpin than the webs leave free. In a V engine two shells share that room. This
      only warns, because one rod may be forked or hinged to the other.
    source: geometry
    examples:
      - {given: {crankshaft.pin.length: 173 mm}, status: pass}
      - {given: {crankshaft.pin.length: 177 mm}, status: fail}
      - {given: {engine.arrangement: v, crankshaft.pin.length: 87 mm}, status: pass}
      - {given: {engine.arrangement: v, crankshaft.pin.length: 88 mm}, status: warn}
      - {given: {engine.arrangement: v, crankshaft.pin.length: 174 mm, rod.big_end_width: 87 mm}, status: pass}
      - {given: {engine.arrangement: v, crankshaft.pin.length: 174 mm, rod.big_end_width: 88 mm}, status: warn}
      - {given: {engine.arrangement: v, crankshaft.pin.length: 175 mm, rod.big_end_width: 87.5 mm}, status: pass}

  crankshaft.throw-fits:
    title: The throw fits between the main bearings
    concern: fit
    # A crankpin outside its span is already a finding of crankshaft.pin-in-span.
    when: crankshaft.lies_between_bearings and crankshaft.pin.position < crankshaft.span
    label: Distance from the crankpin to the nearer main bearing
    value: min(crankshaft.pin.position, crankshaft.span - crankshaft.pin.position)
    usual:
      min: >-
        crankshaft.web.reach + crankshaft.journal.length / 2
        + (max(0 mm, crankshaft.pin.covered_length - crankshaft.pin.length / 2)
        if crankshaft.throw_is_shared and not given(crankshaft.web.offset) else 0 mm)
    limit:
      min: >-
        crankshaft.web.reach
        + (max(0 mm, crankshaft.journal.length / 2 - crankshaft.journal.extra_room) if given(crankshaft.journal.length) else 0 mm)
      max:
        - {when: crankshaft.span_throws == 2, then: crankshaft.span / 2 - crankshaft.web.offset + crankshaft.web.thickness / 2}
        - {then: none}
    resize: [crankshaft.span, crankshaft.journal.length, crankshaft.web.thickness]
    why: >-
      Half the crankpin, a web and half a main journal must lie between the middle of the crankpin and each bearing's centre.
      The timing-side journal may be shorter than the stated one, so where the crank lies nearer to it, a lack of room only warns.
      In a V engine the room for the second rod only warns too, because it may be forked or hinged to the first.
      Where two throws share the span, each crankpin must also end before the middle of the span.
    source: geometry
    examples:
      - {given: {crankshaft.journal.length: 360 mm}, value: 387.5 mm, status: pass}
      - {given: {crankshaft.pin.position: 900 mm}, status: not-applicable}
      - {given: {crankshaft.journal.length: 366 mm}, status: pass}
      - {given: {crankshaft.journal.length: 374 mm}, status: warn}
      - {given: {crankshaft.journal.length: 406 mm}, status: warn, note: The flywheel side has room for 410 mm.}
      - {given: {crankshaft.journal.length: 414 mm}, status: fail}
      - {given: {crankshaft.pin.position: 407.5 mm, crankshaft.journal.length: 366 mm}, status: pass}
      - {given: {crankshaft.pin.position: 407.5 mm, crankshaft.journal.length: 374 mm}, status: fail}
      - {given: {crankshaft.throws_in_span: 2, crankshaft.span: 1400 mm, crankshaft.journal.length: 374 mm}, status: fail}
      - {given: {crankshaft.throws_in_span: 2, crankshaft.span: 958 mm, crankshaft.journal.length: 360 mm}, status: pass}
      - {given: {crankshaft.throws_in_span: 2, crankshaft.span: 942 mm, crankshaft.journal.length: 360 mm}, status: fail, note: The two crankpins overlap.}
      - {given: {crankshaft.web.offset: 327 mm}, status: unchecked, note: The journal's length is still needed.}
      - {given: {crankshaft.web.offset: 333 mm}, status: fail}
      - {given: {engine.arrangement: v, crankshaft.web.offset: null, crankshaft.journal.length: 240 mm, crankshaft.pin.length: 150 mm}, status: pass}
      - {given: {engine.arrangement: v, crankshaft.web.offset: null, crankshaft.journal.length: 240 mm, crankshaft.pin.length: 155 mm}, status: warn}
      - given: {engine.arrangement: v, crankshaft.web.offset: null, crankshaft.journal.length: 240 mm, crankshaft.pin.length: 300 mm, rod.big_end_width: 150 mm}
        status: pass
        note: The stated crankpin already holds both rods.
