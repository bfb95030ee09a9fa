# The mesh of two external involute gears on parallel axes. Helical pairs are worked in the transverse plane;
# module, pressure angle and shifts are typed in the normal plane, as the cutter has them.
part: gears
# The first gear of Rajszys's Star 20 redesign. The article prints no module.
given:
  gears.module: 4 mm
  gears.pressure_angle: 20 deg
  gears.pinion.teeth: 13
  gears.pinion.shift: 0.65
  gears.wheel.teeth: 38
  gears.wheel.shift: 0.48

defaults:
  gears.module:
    formula:
      - {when: given(gears.diametral_pitch), then: 25.4 mm / gears.diametral_pitch}
      - {then: stated(gears.module)}
    exact: true
    source: geometry
  gears.helix_angle:
    formula: 0 deg
    ordinary: true
    why: The teeth are taken as straight, as the spec gives no helix angle.
    source: convention
  gears.centre_distance:
    formula: gears.tight_centre_distance
    ordinary: true
    why: The pair is taken to mesh without backlash, as the spec gives no centre distance.
    source: M131
  gears.cutter.addendum:
    formula: 1.25
    ordinary: true
    why: This is the addendum of a standard rack cutter.
    source: convention
  gears.cutter.tip_radius:
    formula: 0
    why: A sharp cutter leaves the weakest root, and reproduces Rajszys's form factors.
    source: M007

quantities:
  gears.ratio:
    title: Gear ratio
    symbol: i
    formula: gears.wheel.teeth / gears.pinion.teeth
    shown: true
    source: geometry
    examples:
      - {given: {gears.pinion.teeth: 14, gears.wheel.teeth: 39}, value: 2.79, source: M026, note: The printed 6.4 over 39/17.}
      - {value: 2.926, source: M028, note: The printed 6.54 over 38/17.}
  gears.tooth_sum:
    title: Teeth of both gears
    symbol: z_s
    kind: count
    formula: gears.pinion.teeth + gears.wheel.teeth
    source: geometry
  gears.shift_sum:
    title: Sum of the shifts
    symbol: x_s
    formula: gears.pinion.shift + gears.wheel.shift
    source: geometry
  gears.transverse_module:
    title: Transverse module
    symbol: m_t
    formula: gears.module / cos(gears.helix_angle)
    source: geometry
  gears.transverse_pressure_angle:
    title: Transverse pressure angle
    symbol: alpha_t
    formula: atan(tan(gears.pressure_angle) / cos(gears.helix_angle))
    source: geometry
  gears.involute:
    title: Involute function of the transverse pressure angle
    symbol: inv_t
    formula: tan(gears.transverse_pressure_angle) - gears.transverse_pressure_angle / (1 rad)
    source: M130
  gears.base_pitch:
    title: Base pitch
    symbol: t_z
    formula: pi * gears.transverse_module * cos(gears.transverse_pressure_angle)
    source: geometry
  gears.addendum:
    title: Addendum of an unshifted tooth in modules
    symbol: h_a
    # Full-depth teeth are cut with root clearances from 0.157 to 0.4 of a module. Stub teeth keep the usual 1 to 1.25.
    formula:
      - {when: gears.cutter.addendum < 1.15, then: gears.cutter.addendum / 1.25}
      - {when: gears.cutter.addendum <= 1.4, then: 1}
      - {then: gears.cutter.addendum - 0.25}
    source: convention
    examples:
      - {given: {gears.cutter.addendum: 1.157}, value: 1}
      - {given: {gears.cutter.addendum: 1}, value: 0.8}
  gears.cutter.flank_depth:
    title: Depth of the cutter's straight flank in modules
    symbol: h_s
    formula:
      - when: given(gears.cutter.tip_radius)
        then: gears.cutter.addendum - gears.cutter.tip_radius * (1 - sin(gears.pressure_angle))
      - {then: gears.addendum}
    source: [geometry, convention]

  gears.reference_centre_distance:
    title: Sum of the pitch radii
    symbol: a_0
    formula: gears.transverse_module * gears.tooth_sum / 2
    source: M131
  gears.base_centre_distance:
    title: Sum of the base radii
    symbol: a_b
    formula: gears.reference_centre_distance * cos(gears.transverse_pressure_angle)
    source: M131
  gears.tight_involute:
    title: Involute function of the pressure angle without backlash
    symbol: inv_2
    formula: gears.involute + 2 * gears.shift_sum * tan(gears.pressure_angle) / gears.tooth_sum
    source: M130
  gears.tight_pressure_angle:
    title: Pressure angle without backlash
    symbol: alpha_2
    formula: root(tan(x) - x / (1 rad) - gears.tight_involute, 0 deg, 80 deg)
    source: M130
  gears.tight_centre_distance:
    title: Centre distance without backlash
    symbol: a_2
    formula: gears.base_centre_distance / cos(gears.tight_pressure_angle)
    source: M131
    examples:
      - {value: 105.996 mm, within: 0.01 %}
      - {given: {gears.wheel.shift: -0.65}, value: 102 mm, within: 0.001 %, source: M012}
      - given: {gears.pinion.teeth: 17, gears.pinion.shift: 0.3, gears.wheel.shift: 0.1, gears.helix_angle: 25 deg}
        value: 122.913 mm
        within: 0.005 %
      - given:
          {gears.module: null, gears.diametral_pitch: 9.25, gears.pressure_angle: 16.5 deg, gears.helix_angle: 35.9236 deg,
           gears.pinion.teeth: 15, gears.pinion.shift: null, gears.wheel.teeth: 29, gears.wheel.shift: null}
        value: 74.6 mm
        within: 0.05 %
        source: M128
  gears.working_pressure_angle:
    title: Working pressure angle
    symbol: alpha_w
    formula: acos(gears.base_centre_distance / gears.centre_distance)
    source: M131
    examples:
      - {value: 25.275 deg, within: 0.02 %, source: M029, note: Printed 25 deg 12 min.}
      - given: {gears.pinion.teeth: 17, gears.pinion.shift: 0.3, gears.wheel.shift: 0.1, gears.helix_angle: 25 deg}
        value: 23.605 deg
        within: 0.02 %
  gears.centre_modification:
    title: Spread of the axes in modules
    symbol: x_0
    formula: (gears.tight_centre_distance - gears.reference_centre_distance) / gears.module
    source: M019
    examples:
      - {value: 1, source: [M020, M029], note: "Series U2, two teeth fewer in the same housing."}
  gears.tip_shortening:
    title: Tip shortening in modules
    symbol: k
    formula: gears.shift_sum - gears.centre_modification
    source: geometry
    examples:
      - {value: 0.131}

  # For a housing that exists: what makes the pair mesh in it without backlash.
  gears.housing.pressure_angle:
    title: Working pressure angle in the housing
    symbol: alpha_h
    formula: acos(gears.base_centre_distance / stated(gears.centre_distance))
    source: M131
  gears.housing.shift_sum:
    title: Sum of the shifts that fills the housing
    symbol: x_h
    formula: >-
      (tan(gears.housing.pressure_angle) - gears.housing.pressure_angle / (1 rad) - gears.involute)
      * gears.tooth_sum / (2 * tan(gears.pressure_angle))
    source: M130
    examples:
      - {given: {gears.centre_distance: 106 mm}, value: 1.13, source: M029}
  gears.housing.helix_angle:
    title: Helix angle that fills the housing with no shift
    symbol: beta_h
    formula:
      - when: gears.helix_angle > 0 and 2 * stated(gears.centre_distance) >= gears.module * gears.tooth_sum
        then: acos(gears.module * gears.tooth_sum / (2 * stated(gears.centre_distance)))
    shown: true
    source: M031
    examples:
      - given:
          {gears.module: 2.54 mm, gears.helix_angle: 20 deg, gears.pinion.teeth: 28, gears.wheel.teeth: 56, gears.centre_distance: 118 mm}
        value: 25.302 deg
        source: M128

  gears.line_of_action:
    title: Line of action between the base circles
    symbol: L
    formula: gears.centre_distance * sin(gears.working_pressure_angle)
    source: geometry
  gears.contact_ratio:
    title: Contact ratio
    symbol: epsilon
    formula: (gears.pinion.tip_roll + gears.wheel.tip_roll - gears.line_of_action) / gears.base_pitch
    source: geometry
  gears.overlap_ratio:
    title: Overlap ratio of the helix
    symbol: epsilon_beta
    formula: gears.face_width * sin(gears.helix_angle) / (pi * gears.module)
    source: geometry
    examples:
      - {given: {gears.face_width: 25 mm, gears.helix_angle: 30 deg}, value: 0.9947}
  gears.lost_contact:
    title: Path of contact that misses the involutes
    symbol: g_l
    formula: gears.pinion.lost_contact + gears.wheel.lost_contact
    source: geometry
  gears.least_contact_ratio:
    title: Least contact ratio, with the part that misses the involutes
    symbol: epsilon_min
    formula: 1.1 + gears.lost_contact / gears.base_pitch
    source: [M014, geometry]
    examples:
      - {value: 1.1}
      - {given: {gears.pinion.teeth: 10, gears.pinion.shift: 0, gears.wheel.shift: 0}, value: 1.542}
  # A gear with no stated shift is taken as unshifted, unless its tips are out by more than the standard root clearance.
  gears.shifts_are_known:
    title: The gears' shifts are stated, or their tip diameters fit gears with no shift
    formula: max(abs(gears.pinion.unstated_shift), abs(gears.wheel.unstated_shift)) <= gears.cutter.addendum - gears.addendum
    source: geometry
  gears.axes_are_known:
    title: The centre distance or the shifts are stated, or no gear is larger than one with no shift
    formula: >-
      given(gears.centre_distance)
      or max(gears.pinion.unstated_shift, gears.wheel.unstated_shift) <= gears.cutter.addendum - gears.addendum
    source: geometry
  gears.roots_are_known:
    title: The gears' shifts are stated, or the centre distance and the tips fit gears with no shift
    formula:
      - {when: given(gears.pinion.shift) or given(gears.wheel.shift), then: gears.shifts_are_known}
      - when: gears.centre_distance - gears.reference_centre_distance > (gears.cutter.addendum - gears.addendum) * gears.module
        then: false
      # In a housing for unshifted gears, one may be larger only by as much as the other is smaller.
      - when: given(gears.centre_distance) and given(gears.pinion.tip_diameter) and given(gears.wheel.tip_diameter)
        then: gears.shifts_are_known or gears.pinion.unstated_shift + gears.wheel.unstated_shift > 2 * (gears.cutter.addendum - gears.addendum)
      - {then: gears.shifts_are_known}
    source: geometry
  gears.shifts_are_fixed:
    title: Both shifts are stated, or neither is and the tip diameters fit gears with no shift
    # A single shift that is left out is worked out to suit the housing.
    formula:
      # Tips that together stand out by more than two thin gears make up suggest shifts. Axes too close jam them either way.
      - when: >-
          given(gears.pinion.tip_diameter) and given(gears.wheel.tip_diameter)
          and (gears.pinion.unstated_shift + gears.wheel.unstated_shift) * gears.module > 2 * 0.08 mm * gears.size_factor
          and gears.centre_distance >= gears.reference_centre_distance - 2 * 0.08 mm * max(1, gears.size_factor)
        then: false
      # Tips that are smaller by all that a close housing asks suggest negative shifts.
      - when: >-
          gears.centre_distance < gears.reference_centre_distance - 2 * 0.08 mm * max(1, gears.size_factor)
          and (gears.pinion.unstated_shift + gears.wheel.unstated_shift - gears.housing.shift_sum) * gears.module
          <= 0.025 mm * gears.size_factor
        then: false
      - {then: given(gears.pinion.shift) == given(gears.wheel.shift) and gears.shifts_are_known}
    source: geometry
  gears.root_clearance:
    title: Root clearance
    symbol: c
    formula: >-
      gears.centre_distance
      - max(gears.pinion.tip_diameter + gears.wheel.root_diameter, gears.wheel.tip_diameter + gears.pinion.root_diameter) / 2
    source: geometry
  gears.size_factor:
    title: Factor on the tolerances, for teeth that are smaller or larger than a car's
    symbol: k_m
    formula: min(1, gears.module / (1.25 mm)) * max(1, gears.module / (6.4 mm))
    source: convention

rules:
  pair.contact-ratio:
    title: The next pair of teeth engages well before the last lets go
    concern: running
    valid: gears.axes_are_known
    value: gears.contact_ratio
    usual: {min: gears.least_contact_ratio}
    limit:
      min:
        - when: gears.helix_angle > 0 and (given(gears.face_width) or gears.contact_ratio < gears.least_contact_ratio)
          then: gears.least_contact_ratio - min(1.1, gears.overlap_ratio)
        - {then: gears.least_contact_ratio}
    resize: [gears.wheel.shift, gears.pinion.shift, gears.wheel.tip_diameter, gears.pinion.tip_diameter]
    why: >-
      Shifts that spread the axes shorten the path of contact, and Rajszys asks for a contact ratio over 1.1. Our
      additions: where a root is undercut, the bound rises by the part of the path that is cut away. A helical pair is
      judged in the transverse plane, and only warns if the overlap across its face width makes up the rest. Teeth
      that do not touch always fail.
    source: M014
    examples:
      - {value: 1.2345, status: pass, source: M029}
      - {given: {gears.pinion.teeth: 21, gears.wheel.teeth: 30}, value: 1.298, status: pass, source: M029}
      - {given: {gears.pinion.tip_diameter: 65.2 mm, gears.wheel.tip_diameter: 163.84 mm}, value: 1.394, status: pass}
      - {given: {gears.pinion.teeth: 12, gears.wheel.teeth: 12, gears.pinion.shift: 0.8, gears.wheel.shift: 0.8}, value: 0.936, status: fail}
      - given: {gears.pinion.teeth: 8, gears.pinion.shift: 0, gears.wheel.shift: 0}
        value: 1.505
        status: fail
        note: Undercut takes 0.59 of it.
      - given: {gears.pinion.teeth: 17, gears.pinion.shift: 0.3, gears.wheel.shift: 0.1, gears.helix_angle: 25 deg}
        value: 1.317
        status: pass
      - given: {gears.pinion.teeth: 14, gears.wheel.teeth: 14, gears.pinion.shift: 0.8, gears.wheel.shift: 0.8, gears.helix_angle: 20 deg}
        value: 0.947
        status: warn
        note: Only the face width can tell whether it fails.
      - {given: {gears.helix_angle: 30 deg, gears.face_width: 40 mm, gears.centre_distance: 131 mm}, status: fail}
      - given: {gears.pinion.shift: null, gears.wheel.shift: null, gears.pinion.tip_diameter: 64.2 mm, gears.wheel.tip_diameter: 162.8 mm}
        status: unchecked
        note: These gears are shifted. At the centre distance of unshifted ones they would seem to have a ratio of 2.1.
      - given:
          {gears.pinion.teeth: 14, gears.wheel.teeth: 14, gears.pinion.shift: 0.8, gears.wheel.shift: 0.8,
           gears.helix_angle: 20 deg, gears.face_width: 30 mm}
        status: warn
      - {given: {gears.wheel.tip_diameter: 161.05 mm}, status: fail}
      - {given: {gears.wheel.tip_diameter: 161.53 mm}, status: pass}
      - {given: {gears.helix_angle: 10 deg, gears.face_width: 10 mm, gears.wheel.tip_diameter: 163.59 mm}, status: warn}
      - {given: {gears.helix_angle: 10 deg, gears.face_width: 10 mm, gears.wheel.tip_diameter: 164.08 mm}, status: pass}
      - {given: {gears.helix_angle: 10 deg, gears.face_width: 10 mm, gears.wheel.tip_diameter: 162.11 mm}, status: fail}
      - {given: {gears.helix_angle: 10 deg, gears.face_width: 10 mm, gears.wheel.tip_diameter: 162.52 mm}, status: warn}

  pair.centre-distance:
    title: The shifts suit the housing
    concern: fit
    when: given(gears.centre_distance)
    valid: gears.shifts_are_fixed
    value: gears.centre_distance - gears.tight_centre_distance
    label: Centre distance beyond that of a tight mesh
    usual: {min: -0.025 mm * gears.size_factor, max: 2 * 0.08 mm * gears.size_factor}
    limit: {min: "-2 * 0.08 mm * max(1, gears.size_factor)"}
    resize: [gears.wheel.shift, gears.pinion.shift, gears.centre_distance]
    shows: [gears.housing.shift_sum]
    why: >-
      Grudziecki allows a housing 0.025 mm, and finishes each car gear to mesh with a master up to 0.08 mm closer than
      drawn. Our reason: axes too close jam the teeth, and two thin gears can make up twice that figure at most. Axes
      further apart by as much leave more backlash than his gears have. Under a module of 1.25 mm and over one of 6.4 mm,
      we scale the figures with the module, but the rule never fails sooner than by his.
    source: [M131, M136, M142]
    examples:
      - {given: {gears.centre_distance: 106 mm}, status: pass, source: M029}
      - {given: {gears.centre_distance: 106.5 mm}, value: 0.504 mm, status: warn}
      - {given: {gears.centre_distance: 105.5 mm}, value: -0.496 mm, status: fail}
      - {status: not-applicable}
      - {given: {gears.centre_distance: 105 mm, gears.wheel.shift: null}, status: unchecked}
      - given: {gears.pinion.shift: null, gears.wheel.shift: null, gears.centre_distance: 100 mm, gears.wheel.tip_diameter: 155.7 mm}
        status: unchecked
        note: A shift of -0.46 on the wheel gives this tip, and suits the housing.
      - given:
          {gears.pinion.shift: null, gears.wheel.shift: null, gears.centre_distance: 102 mm,
           gears.pinion.tip_diameter: 61.6 mm, gears.wheel.tip_diameter: 160 mm}
        status: unchecked
        note: A shift of 0.2 on the pinion gives this tip, and would jam the pair.
      - given:
          {gears.pinion.shift: null, gears.wheel.shift: null, gears.centre_distance: 102 mm,
           gears.pinion.tip_diameter: 60.3 mm, gears.wheel.tip_diameter: 160 mm}
        status: pass
      - given:
          {gears.pinion.shift: null, gears.wheel.shift: null, gears.centre_distance: 102 mm,
           gears.pinion.tip_diameter: 60.34 mm, gears.wheel.tip_diameter: 160 mm}
        status: unchecked
      - given:
          {gears.pinion.shift: null, gears.wheel.shift: null, gears.centre_distance: 101.5 mm,
           gears.pinion.tip_diameter: 61.6 mm, gears.wheel.tip_diameter: 160 mm}
        status: fail
      - given: {gears.pinion.shift: null, gears.wheel.shift: null, gears.centre_distance: 101.18 mm, gears.wheel.tip_diameter: 158.4 mm}
        status: unchecked
        note: A shift of -0.2 on the wheel gives this tip, and suits the housing.
      - given: {gears.pinion.shift: null, gears.wheel.shift: null, gears.centre_distance: 101.18 mm, gears.wheel.tip_diameter: 159 mm}
        status: fail
      - {given: {gears.centre_distance: 105.97 mm}, status: warn}
      - {given: {gears.centre_distance: 105.972 mm}, status: pass}
      - {given: {gears.centre_distance: 106.151 mm}, status: pass}
      - {given: {gears.centre_distance: 106.161 mm}, status: warn}
      - {given: {gears.centre_distance: 105.831 mm}, status: fail}
      - {given: {gears.centre_distance: 105.841 mm}, status: warn}
      - {given: {gears.module: 0.5 mm, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.centre_distance: 12.9 mm}, status: warn}
      - {given: {gears.module: 0.5 mm, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.centre_distance: 12.67 mm}, status: warn}
      - {given: {gears.module: 12 mm, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.centre_distance: 305.8 mm}, status: warn}
      - {given: {gears.module: 12 mm, gears.pinion.shift: 0, gears.wheel.shift: 0, gears.centre_distance: 306.25 mm}, status: pass}

  pair.root-clearance:
    title: The tips clear the roots of the mating gear
    concern: fit
    when: given(gears.pinion.tip_diameter) or given(gears.wheel.tip_diameter) or given(gears.centre_distance)
    valid: gears.roots_are_known
    value: gears.root_clearance
    limit: {min: 0}
    resize: [gears.pinion.tip_diameter, gears.wheel.tip_diameter]
    why: >-
      Shifted gears move apart by less than the sum of their shifts, so tips of full height can strike the roots. The roots
      are those of full-depth teeth, unless the cutter's addendum is given. The rule asks for no margin, so leave room for
      runout and oil.
    source: geometry
    examples:
      - {given: {gears.pinion.tip_diameter: 65.2 mm}, value: 0.476 mm, status: pass}
      - {given: {gears.wheel.tip_diameter: 166 mm}, value: -0.604 mm, status: fail}
      - given: {gears.pinion.shift: null, gears.wheel.shift: null, gears.centre_distance: 106 mm, gears.wheel.tip_diameter: 166 mm}
        status: unchecked
        note: These are the gears above, without their shifts. Unshifted roots would leave 2 mm.
      - given: {gears.pinion.shift: null, gears.wheel.shift: null, gears.pinion.tip_diameter: 64 mm, gears.wheel.tip_diameter: 156 mm}
        status: unchecked
        note: Shifts of 0.5 and -0.5 give these tips, and they clear.
      - {given: {gears.pinion.shift: null, gears.wheel.shift: null, gears.pinion.tip_diameter: 62.2 mm}, status: unchecked}
      - {given: {gears.pinion.shift: 0, gears.wheel.shift: null, gears.pinion.tip_diameter: 62.2 mm}, value: -0.1 mm, status: fail}
      - given:
          {gears.pinion.shift: null, gears.wheel.shift: null, gears.centre_distance: 102 mm,
           gears.pinion.tip_diameter: 64 mm, gears.wheel.tip_diameter: 162 mm}
        status: fail
        note: No shifts that suit this housing give these tips.
      - {given: {gears.pinion.shift: null, gears.wheel.shift: null, gears.centre_distance: 102.1 mm}, value: 1.1 mm, status: pass}

  pair.diametral-pitch:
    title: Module and diametral pitch agree
    concern: misprint
    when: given(gears.module) and given(gears.diametral_pitch)
    value: gears.module
    limit: {min: 0.995 * 25.4 mm / gears.diametral_pitch, max: 1.005 * 25.4 mm / gears.diametral_pitch}
    message: The module is used. Remove whichever of the two is wrong.
    why: Both state the size of the teeth, and may differ only by rounding.
    source: [geometry, convention]
    examples:
      - {given: {gears.diametral_pitch: 6.306}, status: fail}
      - {given: {gears.diametral_pitch: 6.331}, status: pass}
      - {given: {gears.diametral_pitch: 6.369}, status: pass}
      - {given: {gears.diametral_pitch: 6.395}, status: fail}

advice:
  pair.choose-shifts:
    text: >-
      For strength, give the pinion the largest shift that its tips allow, and shift the wheel until both are equally strong.
      Merritt's shifts are a milder start.
    source: [M016, M030]
  pair.keep-the-housing:
    text: >-
      To shift a spur pair in the same housing, drop one, two or three teeth from the pair. For a helical pair, change the
      helix angle instead.
    source: [M020, M031]
  pair.rate-for-both:
    text: Rate a gearbox for bending at the engine's greatest torque. A long-life drive is governed by contact pressure, which no rule here checks.
    source: [M001, M025]
