# Root stress of spur teeth. Rajszys measures the critical section on a drawing; here it is found on the fillet that the cutter leaves.
part: gears
# The first gear of the Star 20 redesign. Module and face width are not printed: their product is fitted to the twelve printed stresses.
given:
  gears.module: 4 mm
  gears.face_width: 19.5 mm
  gears.pressure_angle: 20 deg
  gears.torque: 58.12 kgf*m
  gears.pinion.teeth: 13
  gears.pinion.shift: 0.65
  gears.wheel.teeth: 38
  gears.wheel.shift: 0.48

defaults:
  gears.load_point:
    formula: "'single-pair'"
    why: Rajszys's choice for accurately made gears. For rough ones, say tip.
    source: M024

quantities:
  gears.tangential_force:
    title: Force on the pitch circle
    symbol: P
    formula: 2 * gears.torque / gears.pinion.pitch_diameter
    source: mechanics
  gears.unit_stress:
    title: Tooth stress for a form factor of one
    symbol: sigma_0
    formula:
      - when: gears.load_point == 'tip-shared'
        then: gears.tangential_force / (gears.face_width * gears.module * max(1, gears.contact_ratio))
      - {then: gears.tangential_force / (gears.face_width * gears.module)}
    source: [M003, M010]
  gears.cutter.corner_offset:
    title: Distance from the middle of the cutter's gap to its tip rounding, in modules
    symbol: e_c
    formula: >-
      pi / 4 + (gears.cutter.addendum - gears.cutter.tip_radius) * tan(gears.pressure_angle)
      + gears.cutter.tip_radius / cos(gears.pressure_angle)
    source: geometry

  gears.pinion.load_roll:
    title: Roll to the load on the pinion
    symbol: g_e1
    formula:
      - when: gears.helix_angle == 0 and gears.load_point == 'single-pair'
        then: min(gears.pinion.tip_roll, gears.pinion.contact_start + gears.base_pitch)
      - {when: gears.helix_angle == 0, then: gears.pinion.tip_roll}
    source: [M009, M024]
  gears.pinion.load_angle:
    title: Angle of the load from square to the pinion tooth
    symbol: gamma_1
    formula: (gears.pinion.load_roll / gears.pinion.base_radius - gears.pinion.base_half_angle) * 1 rad
    source: M003
  gears.pinion.load_height:
    title: Radius at which the load crosses the middle of the pinion tooth, in modules
    symbol: y_A1
    formula: gears.pinion.base_radius / cos(gears.pinion.load_angle) / gears.module
    source: M003
  gears.pinion.fillet_offset:
    title: Height of the cutter's tip rounding above the pinion's pitch line, in modules
    symbol: G_1
    formula: gears.cutter.tip_radius - gears.cutter.addendum + gears.pinion.shift
    source: geometry
  gears.pinion.fillet_start:
    title: Angle from the middle of a pinion tooth to the foot of its fillet
    symbol: psi_01
    formula: 2 rad * gears.cutter.corner_offset / gears.pinion.teeth
    source: geometry
  gears.pinion.fillet_turn:
    title: Turn of the pinion in cutting its fillet, for each unit of slope
    symbol: psi_G1
    formula: -2 rad * gears.pinion.fillet_offset / gears.pinion.teeth
    source: geometry
  gears.pinion.section_slope:
    title: Slope of the cutter where it cuts the pinion's critical section
    symbol: theta_1
    # The slope x at which the fillet touches Lewis's parabola. If it never does, the section is at the top of the fillet.
    formula: >-
      root(min((90 deg - gears.pressure_angle - x) / (1 rad),
      2 * gears.pinion.load_height * cos(x + gears.pinion.fillet_start + gears.pinion.fillet_turn * tan(x))
      - gears.pinion.teeth / 4 * (3 * cos(x) + cos(x + 2 * gears.pinion.fillet_start + 2 * gears.pinion.fillet_turn * tan(x)))
      - (gears.pinion.fillet_offset / cos(x) - gears.cutter.tip_radius)
      * (1 + cos(x + gears.pinion.fillet_start + gears.pinion.fillet_turn * tan(x))**2)),
      0 deg, 90.01 deg - gears.pressure_angle)
    source: [M003, geometry]
  gears.pinion.section_turn:
    title: Turn of the pinion when its critical section is cut
    symbol: psi_1
    formula: gears.pinion.fillet_start + gears.pinion.fillet_turn * tan(gears.pinion.section_slope)
    source: geometry
  gears.pinion.section_reach:
    title: Distance from the pitch point to the pinion's critical section, in modules
    symbol: l_1
    formula: gears.cutter.tip_radius - gears.pinion.fillet_offset / cos(gears.pinion.section_slope)
    source: geometry
  gears.pinion.root_thickness:
    title: Thickness of the pinion's critical section, in modules
    symbol: g_1
    formula: >-
      gears.pinion.teeth * sin(gears.pinion.section_turn)
      - 2 * gears.pinion.section_reach * sin(gears.pinion.section_turn + gears.pinion.section_slope)
    source: M003
  gears.pinion.bending_arm:
    title: Bending arm of the pinion tooth, in modules
    symbol: h_1
    formula: >-
      gears.pinion.load_height - gears.pinion.teeth / 2 * cos(gears.pinion.section_turn)
      + gears.pinion.section_reach * cos(gears.pinion.section_turn + gears.pinion.section_slope)
    source: M003
  gears.pinion.form_factor:
    title: Form factor of the pinion
    symbol: q_1
    formula: >-
      (6 * gears.pinion.bending_arm * cos(gears.pinion.load_angle) / gears.pinion.root_thickness - sin(gears.pinion.load_angle))
      / (gears.pinion.root_thickness * cos(gears.pressure_angle))
    source: [M002, M005, M006, M023]
    examples:
      - {value: 1.3785}
      - {given: {gears.cutter.tip_radius: 0.38}, value: 1.1815}
      - {given: {gears.pinion.teeth: 12, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.load_point: tip}, value: 4.00, within: 2 %, source: M007}
      - {given: {gears.pinion.teeth: 14, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.load_point: tip}, value: 3.66, within: 2 %, source: M007}
      - {given: {gears.pinion.teeth: 16, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.load_point: tip}, value: 3.36, within: 2 %, source: M007}
      - {given: {gears.pinion.teeth: 22, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.load_point: tip}, value: 2.89, within: 2 %, source: M007}
      - given: {gears.pinion.teeth: 18, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.load_point: tip}
        value: 3.18
        within: 2 %
        source: M007
        note: Printed under 20 teeth.
      - given: {gears.pinion.teeth: 14, gears.load_point: tip}
        value: 1.976
        within: 6 %
        source: M021
        note: The article finds it about 46 % below the unshifted 3.66.
  gears.pinion.bending_stress:
    title: Bending stress of the pinion
    symbol: sigma_1
    formula: gears.unit_stress * gears.pinion.form_factor
    source: M003
    examples:
      - given:
          {gears.pinion.teeth: 14, gears.wheel.teeth: 39, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 59.65 kgf*m, gears.load_point: tip-shared}
        value: 6200 kgf/cm2
        within: 7.5 %
        source: M027
      - given:
          {gears.pinion.teeth: 22, gears.wheel.teeth: 31, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 59.65 kgf*m, gears.load_point: tip-shared}
        value: 3300 kgf/cm2
        within: 7.5 %
        source: M027
      - given:
          {gears.pinion.teeth: 14, gears.wheel.teeth: 39, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 59.65 kgf*m, gears.load_point: single-pair}
        value: 5540 kgf/cm2
        within: 7.5 %
        source: M027
      - given:
          {gears.pinion.teeth: 22, gears.wheel.teeth: 31, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 59.65 kgf*m, gears.load_point: single-pair}
        value: 2850 kgf/cm2
        within: 7.5 %
        source: M027
      - {value: 3870 kgf/cm2, within: 4 %, source: M032}
      - {given: {gears.pinion.teeth: 21, gears.wheel.teeth: 30}, value: 2320 kgf/cm2, within: 4 %, source: M032}

  gears.wheel.load_roll:
    title: Roll to the load on the wheel
    symbol: g_e2
    formula:
      - when: gears.helix_angle == 0 and gears.load_point == 'single-pair'
        then: min(gears.wheel.tip_roll, gears.wheel.contact_start + gears.base_pitch)
      - {when: gears.helix_angle == 0, then: gears.wheel.tip_roll}
    source: [M009, M024]
  gears.wheel.load_angle:
    title: Angle of the load from square to the wheel tooth
    symbol: gamma_2
    formula: (gears.wheel.load_roll / gears.wheel.base_radius - gears.wheel.base_half_angle) * 1 rad
    source: M003
  gears.wheel.load_height:
    title: Radius at which the load crosses the middle of the wheel tooth, in modules
    symbol: y_A2
    formula: gears.wheel.base_radius / cos(gears.wheel.load_angle) / gears.module
    source: M003
  gears.wheel.fillet_offset:
    title: Height of the cutter's tip rounding above the wheel's pitch line, in modules
    symbol: G_2
    formula: gears.cutter.tip_radius - gears.cutter.addendum + gears.wheel.shift
    source: geometry
  gears.wheel.fillet_start:
    title: Angle from the middle of a wheel tooth to the foot of its fillet
    symbol: psi_02
    formula: 2 rad * gears.cutter.corner_offset / gears.wheel.teeth
    source: geometry
  gears.wheel.fillet_turn:
    title: Turn of the wheel in cutting its fillet, for each unit of slope
    symbol: psi_G2
    formula: -2 rad * gears.wheel.fillet_offset / gears.wheel.teeth
    source: geometry
  gears.wheel.section_slope:
    title: Slope of the cutter where it cuts the wheel's critical section
    symbol: theta_2
    # The slope x at which the fillet touches Lewis's parabola. If it never does, the section is at the top of the fillet.
    formula: >-
      root(min((90 deg - gears.pressure_angle - x) / (1 rad),
      2 * gears.wheel.load_height * cos(x + gears.wheel.fillet_start + gears.wheel.fillet_turn * tan(x))
      - gears.wheel.teeth / 4 * (3 * cos(x) + cos(x + 2 * gears.wheel.fillet_start + 2 * gears.wheel.fillet_turn * tan(x)))
      - (gears.wheel.fillet_offset / cos(x) - gears.cutter.tip_radius)
      * (1 + cos(x + gears.wheel.fillet_start + gears.wheel.fillet_turn * tan(x))**2)),
      0 deg, 90.01 deg - gears.pressure_angle)
    source: [M003, geometry]
  gears.wheel.section_turn:
    title: Turn of the wheel when its critical section is cut
    symbol: psi_2
    formula: gears.wheel.fillet_start + gears.wheel.fillet_turn * tan(gears.wheel.section_slope)
    source: geometry
  gears.wheel.section_reach:
    title: Distance from the pitch point to the wheel's critical section, in modules
    symbol: l_2
    formula: gears.cutter.tip_radius - gears.wheel.fillet_offset / cos(gears.wheel.section_slope)
    source: geometry
  gears.wheel.root_thickness:
    title: Thickness of the wheel's critical section, in modules
    symbol: g_2
    formula: >-
      gears.wheel.teeth * sin(gears.wheel.section_turn)
      - 2 * gears.wheel.section_reach * sin(gears.wheel.section_turn + gears.wheel.section_slope)
    source: M003
  gears.wheel.bending_arm:
    title: Bending arm of the wheel tooth, in modules
    symbol: h_2
    formula: >-
      gears.wheel.load_height - gears.wheel.teeth / 2 * cos(gears.wheel.section_turn)
      + gears.wheel.section_reach * cos(gears.wheel.section_turn + gears.wheel.section_slope)
    source: M003
  gears.wheel.form_factor:
    title: Form factor of the wheel
    symbol: q_2
    formula: >-
      (6 * gears.wheel.bending_arm * cos(gears.wheel.load_angle) / gears.wheel.root_thickness - sin(gears.wheel.load_angle))
      / (gears.wheel.root_thickness * cos(gears.pressure_angle))
    source: [M002, M005, M006, M023]
    examples:
      - {value: 1.4794}
      - {given: {gears.cutter.tip_radius: 0.38}, value: 1.3609}
      - {given: {gears.wheel.teeth: 30, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.load_point: tip}, value: 2.56, within: 2 %, source: M007}
      - {given: {gears.wheel.teeth: 50, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.load_point: tip}, value: 2.27, within: 2 %, source: M007}
      - {given: {gears.wheel.teeth: 100, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.load_point: tip}, value: 2.11, within: 2 %, source: M007}
  gears.wheel.bending_stress:
    title: Bending stress of the wheel
    symbol: sigma_2
    formula: gears.unit_stress * gears.wheel.form_factor
    source: M003
    examples:
      - given:
          {gears.pinion.teeth: 14, gears.wheel.teeth: 39, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 59.65 kgf*m, gears.load_point: tip-shared}
        value: 4020 kgf/cm2
        within: 7.5 %
        source: M027
      - given:
          {gears.pinion.teeth: 22, gears.wheel.teeth: 31, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 59.65 kgf*m, gears.load_point: tip-shared}
        value: 2920 kgf/cm2
        within: 7.5 %
        source: M027
      - given:
          {gears.pinion.teeth: 14, gears.wheel.teeth: 39, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 59.65 kgf*m, gears.load_point: single-pair}
        value: 3880 kgf/cm2
        within: 7.5 %
        source: M027
      - given:
          {gears.pinion.teeth: 22, gears.wheel.teeth: 31, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 59.65 kgf*m, gears.load_point: single-pair}
        value: 2580 kgf/cm2
        within: 7.5 %
        source: M027
      - {value: 4130 kgf/cm2, within: 4 %, source: M032}
      - {given: {gears.pinion.teeth: 21, gears.wheel.teeth: 30}, value: 2480 kgf/cm2, within: 4 %, source: M032}

  # Rajszys counts the whole path of contact. By his own rough rule, the stress rises as the contact ratio falls.
  gears.pinion.undercut_factor:
    title: Factor on the pinion's stress for contact lost to undercut
    symbol: k_u1
    formula:
      - when: gears.load_point == 'single-pair'
        then: max(1, gears.contact_ratio) / max(1, gears.contact_ratio - gears.pinion.lost_contact / gears.base_pitch)
      - when: gears.load_point == 'tip-shared'
        then: max(1, gears.contact_ratio) / max(1, gears.contact_ratio - gears.lost_contact / gears.base_pitch)
      - {then: 1}
    source: [M010, geometry]
  gears.pinion.undercut_stress:
    title: Rough stress of the pinion with the contact lost to undercut
    symbol: sigma_u1
    formula:
      - {when: gears.pinion.undercut_factor > 1, then: gears.pinion.bending_stress * gears.pinion.undercut_factor}
    shown: true
    source: [M010, geometry]
  gears.wheel.undercut_factor:
    title: Factor on the wheel's stress for contact lost to undercut
    symbol: k_u2
    formula:
      - when: gears.load_point == 'single-pair'
        then: max(1, gears.contact_ratio) / max(1, gears.contact_ratio - gears.wheel.lost_contact / gears.base_pitch)
      - when: gears.load_point == 'tip-shared'
        then: max(1, gears.contact_ratio) / max(1, gears.contact_ratio - gears.lost_contact / gears.base_pitch)
      - {then: 1}
    source: [M010, geometry]
  gears.wheel.undercut_stress:
    title: Rough stress of the wheel with the contact lost to undercut
    symbol: sigma_u2
    formula:
      - {when: gears.wheel.undercut_factor > 1, then: gears.wheel.bending_stress * gears.wheel.undercut_factor}
    shown: true
    source: [M010, geometry]

  gears.stress_balance:
    title: Bending load of the pinion relative to the wheel
    symbol: s
    formula:
      - when: given(gears.pinion.allowable_stress) or given(gears.wheel.allowable_stress)
        then: gears.pinion.form_factor / gears.wheel.form_factor * gears.wheel.allowable_stress / gears.pinion.allowable_stress
      - {then: gears.pinion.form_factor / gears.wheel.form_factor}
    source: M018

rules:
  pinion.bending-stress:
    title: The teeth of the pinion are strong enough in bending
    concern: strength
    when: given(gears.torque) or given(gears.pinion.allowable_stress)
    valid: gears.shifts_are_known
    value: gears.pinion.bending_stress
    usual:
      max: gears.pinion.allowable_stress / gears.pinion.undercut_factor if gears.pinion.undercut_factor > 1 else none
    limit: {min: 0, max: gears.pinion.allowable_stress}  # below 0 the cutter leaves no tooth
    shows: [gears.pinion.undercut_stress]
    resize: [gears.face_width, gears.pinion.shift, gears.module]
    why: >-
      Gearbox teeth break by fatigue on the tension side of the root. The stress is nominal, and so optimistic: it has no
      notch, shock or misalignment, and no loss of contact to undercut. We add a warning if that loss could take it past
      the allowable stress. The article gives no allowable stress, and no method for helical teeth, which stay unchecked.
    source: [M001, M006, M008]
    examples:
      - {given: {gears.pinion.allowable_stress: 4500 kgf/cm2}, value: 3950 kgf/cm2, status: pass}
      - {given: {gears.pinion.allowable_stress: 4500 kgf/cm2, gears.helix_angle: 20 deg}, status: unchecked}
      - {given: {gears.pinion.allowable_stress: 4500 kgf/cm2, gears.pinion.shift: null, gears.pinion.tip_diameter: 64 mm}, status: unchecked}
      - {status: unchecked}
      - {given: {gears.pinion.allowable_stress: 4030 kgf/cm2}, status: pass}
      - {given: {gears.pinion.allowable_stress: 3870 kgf/cm2}, status: fail}
      - {given: {gears.pinion.allowable_stress: 4500 kgf/cm2, gears.pinion.form_factor: -0.04}, status: fail}
      - given:
          {gears.pinion.teeth: 12, gears.wheel.teeth: 36, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 36 kgf*m, gears.pinion.allowable_stress: 560 MPa}
        status: warn
        note: The stress is 468 MPa. Undercut lowers the contact ratio from 1.556 to 1.275, which would make it 572 MPa.
      - given:
          {gears.pinion.teeth: 12, gears.wheel.teeth: 36, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 36 kgf*m, gears.pinion.allowable_stress: 583 MPa}
        status: pass
      - given:
          {gears.pinion.teeth: 12, gears.wheel.teeth: 36, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 36 kgf*m, gears.load_point: tip-shared, gears.pinion.allowable_stress: 560 MPa}
        status: warn
      - given:
          {gears.pinion.teeth: 12, gears.wheel.teeth: 36, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 36 kgf*m, gears.load_point: tip, gears.pinion.allowable_stress: 770 MPa}
        status: pass
        note: A load at the tip can move no further out.

  wheel.bending-stress:
    title: The teeth of the wheel are strong enough in bending
    concern: strength
    when: given(gears.torque) or given(gears.wheel.allowable_stress)
    valid: gears.shifts_are_known
    value: gears.wheel.bending_stress
    usual:
      max: gears.wheel.allowable_stress / gears.wheel.undercut_factor if gears.wheel.undercut_factor > 1 else none
    limit: {min: 0, max: gears.wheel.allowable_stress}  # below 0 the cutter leaves no tooth
    shows: [gears.wheel.undercut_stress]
    resize: [gears.face_width, gears.wheel.shift, gears.module]
    why: >-
      Gearbox teeth break by fatigue on the tension side of the root. The stress is nominal, and so optimistic: it has no
      notch, shock or misalignment, and no loss of contact to undercut. We add a warning if that loss could take it past
      the allowable stress. The article gives no allowable stress, and no method for helical teeth, which stay unchecked.
    source: [M001, M006, M008]
    examples:
      - {given: {gears.wheel.allowable_stress: 4500 kgf/cm2}, value: 4240 kgf/cm2, status: pass}
      - {given: {gears.wheel.allowable_stress: 4500 kgf/cm2, gears.helix_angle: 20 deg}, status: unchecked}
      - {given: {gears.wheel.allowable_stress: 4500 kgf/cm2, gears.wheel.shift: null, gears.wheel.tip_diameter: 156 mm}, status: unchecked}
      - {status: unchecked}
      - {given: {gears.wheel.allowable_stress: 4330 kgf/cm2}, status: pass}
      - {given: {gears.wheel.allowable_stress: 4160 kgf/cm2}, status: fail}
      - {given: {gears.wheel.allowable_stress: 4500 kgf/cm2, gears.wheel.form_factor: -0.04}, status: fail}
      - given:
          {gears.pinion.teeth: 12, gears.wheel.teeth: 12, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 36 kgf*m, gears.wheel.allowable_stress: 566 MPa}
        status: warn
        note: The stress is 518 MPa, and undercut raises it by 1.420 / 1.275.
      - given:
          {gears.pinion.teeth: 12, gears.wheel.teeth: 12, gears.pinion.shift: 0, gears.wheel.shift: 0,
           gears.torque: 36 kgf*m, gears.wheel.allowable_stress: 588 MPa}
        status: pass

  pair.stress-balance:
    title: Pinion and wheel are equally strong
    concern: custom
    when: gears.helix_angle == 0 and (given(gears.torque) or gears.pinion.shift != 0 or gears.wheel.shift != 0)
    valid: gears.shifts_are_known
    value: gears.stress_balance
    usual: {about: 1}
    shows: [gears.pinion.merritt_shift, gears.wheel.merritt_shift]
    resize: [gears.wheel.shift, gears.pinion.shift]
    why: >-
      The weaker gear limits the pair, and shift moves strength from one to the other. The wheel may carry a little more, as
      each of its teeth is loaded less often. Without allowable stresses both are taken to be of one material.
    source: [M018, M030, M033]
    examples:
      - {value: 0.937, within: 1 %, status: pass, source: M032}
      - {given: {gears.pinion.teeth: 21, gears.wheel.teeth: 30}, value: 0.935, within: 3.5 %, status: pass, source: M032}
      - given: {gears.pinion.teeth: 14, gears.wheel.teeth: 39, gears.pinion.shift: 0, gears.wheel.shift: 0}
        value: 1.483
        status: warn
      - {given: {gears.pinion.allowable_stress: 500 MPa, gears.wheel.allowable_stress: 400 MPa}, value: 0.7454, status: warn}
      - {given: {gears.torque: null, gears.pinion.shift: 0, gears.wheel.shift: 0}, status: not-applicable}
      - {given: {gears.pinion.allowable_stress: 500 MPa, gears.wheel.allowable_stress: 473 MPa}, status: warn}
      - {given: {gears.pinion.allowable_stress: 500 MPa, gears.wheel.allowable_stress: 493 MPa}, status: pass}
      - {given: {gears.pinion.allowable_stress: 500 MPa, gears.wheel.allowable_stress: 578 MPa}, status: pass}
      - {given: {gears.pinion.allowable_stress: 500 MPa, gears.wheel.allowable_stress: 602 MPa}, status: warn}
