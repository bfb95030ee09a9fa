# The forces and couples with which the moving parts shake the frame, at the highest speed.
# "Along" is the direction of cylinder 1, and "across" is square to it. A V has both rods of a throw in one plane, and a
# radial engine has plain rods on one crankpin, with no master rod.
part: engine
given:
  {engine.type: spark, engine.cycle: four-stroke, engine.cylinders: 1, engine.stroke: 100 mm, engine.speed: 3000 rpm,
   rod.length: 200 mm, piston.mass: 0.8 kg, rod.mass: 0.6 kg}

defaults:
  crankshaft.balance_factor:
    formula: 50 %
    why: The counterweights are taken to balance all of the revolving mass and half of the reciprocating mass.
    source: bobweight
  crankshaft.throw_spacing:
    formula:
      - {when: given(crankshaft.span) and not given(crankshaft.throws_in_span), then: stated(crankshaft.span)}
      - {then: stated(crankshaft.span) / stated(crankshaft.throws_in_span)}
    why: The throws are taken to be evenly spaced between the main bearings.
    source: convention

quantities:
  engine.balance.has_couples:
    title: The engine has more than one throw
    shown: true
    formula: crankshaft.throws > 1
    source: geometry
  engine.balance.is_wanted:
    title: The spec says something of the counterweights, the throws or the mounting
    shown: true
    formula: >-
      given(crankshaft.balance_factor) or given(crankshaft.throw_angles) or given(engine.arrangement) or given(engine.bank_angle)
      or described(engine.balance)
    source: convention
  engine.balance.unit_force:
    title: First-order force of one cylinder
    symbol: F_0
    formula: rod.reciprocating_mass * engine.angular_speed**2 * engine.crank_radius
    source: mechanics
  engine.balance.second_share:
    title: Second-order force of one cylinder over its first-order force
    shown: true
    symbol: A_2
    formula: harmonic(piston.acceleration_factor, engine.crank_angle, 2)
    source: mechanics
    examples:
      # The series λ + λ³/4 + 15 λ⁵/128.
      - {given: {}, value: 0.25402, within: 0.01 %}
  engine.balance.angle:
    title: Crank angle of cylinder 1
    symbol: theta
    formula: periodic_axis(360 deg, 180)
    source: geometry
  engine.balance.own_angle:
    title: Crank angle of each cylinder
    symbol: theta_c
    formula: engine.balance.angle - engine.piston_delay
    source: geometry
  engine.balance.arm:
    title: Distance of the cylinder from the middle of the engine
    symbol: z
    formula: >-
      (engine.cylinder_throw - (crankshaft.throws + 1) / 2) * (0 mm if crankshaft.throws == 1 else crankshaft.throw_spacing)
    source: geometry

  engine.balance.order:
    title: Order
    shown: true
    symbol: k
    formula: places(2)
    source: geometry
  engine.balance.cylinder_force:
    title: Force of each cylinder in each order, along its own axis
    shown: true
    symbol: F_k
    formula: >-
      engine.balance.unit_force * (1 if engine.balance.order == 1 else engine.balance.second_share)
      * cos(engine.balance.order * engine.balance.own_angle)
    source: mechanics
  engine.balance.free_force:
    title: Free force in each order
    shown: true
    symbol: F
    formula: >-
      hypot(sum(engine.balance.cylinder_force * cos(engine.cylinder_direction), engine.cylinder),
      sum(engine.balance.cylinder_force * sin(engine.cylinder_direction), engine.cylinder))
    source: mechanics
  engine.balance.free_couple:
    title: Free couple in each order
    shown: true
    symbol: M
    formula: >-
      hypot(sum(engine.balance.arm * engine.balance.cylinder_force * cos(engine.cylinder_direction), engine.cylinder),
      sum(engine.balance.arm * engine.balance.cylinder_force * sin(engine.cylinder_direction), engine.cylinder))
    source: mechanics
  # What cancels leaves a rounding error. Rounding to a millionth of a newton shows it as zero.
  engine.balance.greatest_force:
    title: Greatest free force in each order
    shown: true
    symbol: F_max
    formula: round(highest(engine.balance.free_force, engine.balance.angle) / (0.000001 N)) * 0.000001 N
    source: mechanics
  engine.balance.greatest_couple:
    title: Greatest free couple in each order
    shown: true
    symbol: M_max
    formula: round(highest(engine.balance.free_couple, engine.balance.angle) / (0.000001 N*m)) * 0.000001 N*m
    source: mechanics
  engine.balance.first_force:
    title: Free force of the first order
    shown: true
    symbol: F_1
    formula: at(engine.balance.greatest_force, engine.balance.order, 1)
    source: mechanics
    examples:
      - {given: {}, value: 4935 N}
  engine.balance.second_force:
    title: Free force of the second order
    shown: true
    symbol: F_2
    formula: at(engine.balance.greatest_force, engine.balance.order, 2)
    source: mechanics
  engine.balance.first_couple:
    title: Free couple of the first order
    shown: true
    symbol: M_1
    formula: at(engine.balance.greatest_couple, engine.balance.order, 1)
    source: mechanics
  engine.balance.second_couple:
    title: Free couple of the second order
    shown: true
    symbol: M_2
    formula: at(engine.balance.greatest_couple, engine.balance.order, 2)
    source: mechanics

  # The counterweights
  crankshaft.bobweight:
    title: Bobweight for each throw
    shown: true
    symbol: m_b
    formula: crankshaft.rods_on_throw * (rod.revolving_mass + crankshaft.balance_factor * rod.reciprocating_mass)
    source: bobweight
    examples:
      - {given: {engine.cylinders: 8, engine.arrangement: v}, value: 1.8 kg}
  crankshaft.counterweight_moment:
    title: Mass times radius of a throw's counterweights, beyond what the crank itself needs
    shown: true
    symbol: U
    unit: kg*mm
    formula: crankshaft.bobweight * engine.crank_radius
    source: mechanics
  engine.balance.piston_push:
    title: Whole inertia force of each cylinder, along its own axis
    symbol: F_j
    formula: engine.balance.unit_force * at(piston.acceleration_factor, engine.crank_angle, engine.balance.own_angle)
    source: mechanics
  engine.balance.left_along:
    title: Force that the counterweights leave of each cylinder, along cylinder 1
    symbol: X
    formula: >-
      engine.balance.piston_push * cos(engine.cylinder_direction)
      - crankshaft.balance_factor * engine.balance.unit_force * cos(engine.balance.own_angle + engine.cylinder_direction)
    source: mechanics
  engine.balance.left_across:
    title: Force that the counterweights leave of each cylinder, across cylinder 1
    symbol: Y
    formula: >-
      engine.balance.piston_push * sin(engine.cylinder_direction)
      - crankshaft.balance_factor * engine.balance.unit_force * sin(engine.balance.own_angle + engine.cylinder_direction)
    source: mechanics
  engine.balance.shaking_force:
    title: Force that the counterweights leave, over a turn
    symbol: F_r
    formula: hypot(sum(engine.balance.left_along, engine.cylinder), sum(engine.balance.left_across, engine.cylinder))
    source: mechanics
  engine.balance.shaking_couple:
    title: Couple that the counterweights leave, over a turn
    symbol: M_r
    formula: >-
      hypot(sum(engine.balance.arm * engine.balance.left_along, engine.cylinder),
      sum(engine.balance.arm * engine.balance.left_across, engine.cylinder))
    source: mechanics
  engine.balance.remaining_force:
    title: Greatest force that the counterweights leave, all orders together
    symbol: F_r
    formula: round(highest(engine.balance.shaking_force) / (0.000001 N)) * 0.000001 N
    source: mechanics
  engine.balance.remaining_couple:
    title: Greatest couple that the counterweights leave, all orders together
    symbol: M_r
    formula:
      - {when: not engine.is_v_twin, then: "round(highest(engine.balance.shaking_couple) / (0.000001 N*m)) * 0.000001 N*m"}
    source: mechanics
  # Four-stroke twins are built with their throws 0°, 180° and 270° apart, and each kind shakes in its own way.
  # A V4 seldom fires evenly, so its firing order does not show its throws either.
  engine.balance.needs_throw_angles:
    title: The engine is a four-stroke whose throws do not follow from its firing order
    formula: >-
      engine.cycle == 'four-stroke' and (engine.form == 'in-line' and engine.cylinders == 2 and not given(engine.even_firing)
      or engine.form == 'v' and engine.cylinders == 4 and engine.firing.needs_split_pins or engine.may_have_several_rows)
    source: geometry
  engine.balance.can_be_judged:
    title: The spec gives crankshaft.throw_angles for a four-stroke twin in line, V4 or radial of several rows
    formula: engine.firing.is_sound and (given(crankshaft.throw_angles) or not engine.balance.needs_throw_angles)
    source: geometry
  # All of a V-twin's couple comes from the offset between its rods, which a spec does not give.
  engine.balance.couple_can_be_judged:
    title: The engine is not a V-twin, whose couple comes from the offset between its rods
    formula: engine.balance.can_be_judged and not engine.is_v_twin
    source: geometry

rules:
  engine.free-force:
    title: The engine shakes its mounting no more than is allowed
    concern: running
    when: given(engine.balance.allowed_force)
    valid: engine.balance.can_be_judged
    value: engine.balance.remaining_force
    limit: {max: engine.balance.allowed_force}
    resize: [crankshaft.balance_factor]
    shows: [engine.balance.first_force, engine.balance.second_force]
    why: >-
      Counterweights turn with the shaft, so they cancel only a part of the first order and none of the second. Balance shafts
      are left out, and so is the second order that a radial engine's master rod adds. Without throw angles, a V-twin is taken
      to have one crankpin, and any other engine to fire evenly.
    source: mechanics
    examples:
      # At top dead centre: 4935 N × (1 + 0.25 − 0.5).
      - {given: {engine.balance.allowed_force: 3750 N}, value: 3701 N, status: pass}
      - {given: {engine.balance.allowed_force: 3650 N}, status: fail}
      - {given: {engine.cylinders: 2, engine.balance.allowed_force: 3650 N}, status: unchecked}
      - {given: {engine.cylinders: 2, engine.even_firing: yes, engine.balance.allowed_force: 3650 N}, value: 7402 N, status: fail}
      - {given: {engine.cylinders: 2, engine.even_firing: no, engine.balance.allowed_force: 3650 N}, status: unchecked}
      - {given: {rod.length: 20 mm, engine.balance.allowed_force: 3650 N}, status: unchecked, note: The crank cannot turn.}
      # Offset crankpins bring both pistons to the top together: 2 cos 45° × 3701 N.
      - {given: {engine.cylinders: 2, engine.bank_angle: 90 deg, engine.even_firing: yes, engine.balance.allowed_force: 3650 N}, value: 5234 N, status: fail}
      - {given: {engine.cylinders: 2, engine.bank_angle: 90 deg, engine.balance.allowed_force: 3650 N}, status: pass}
      - given: {engine.cylinders: 2, engine.bank_angle: 52 deg, crankshaft.throw_angles: [0 deg, 76 deg], engine.balance.allowed_force: 3650 N}
        status: unchecked
      - given: {engine.cylinders: 6, engine.bank_angle: 90 deg, engine.firing_order: 1-6-5-4-3-2, engine.even_firing: no, engine.balance.allowed_force: 3650 N}
        status: unchecked

  engine.free-couple:
    title: The engine rocks its mounting no more than is allowed
    concern: running
    when: given(engine.balance.allowed_couple)
    valid: engine.balance.couple_can_be_judged
    value: engine.balance.remaining_couple
    limit: {max: engine.balance.allowed_couple}
    resize: [crankshaft.balance_factor]
    shows: [engine.balance.first_couple, engine.balance.second_couple]
    why: >-
      Forces that cancel each other still rock the engine if they act at different places along the shaft. Balance shafts are
      left out, and so is the offset between two rods on one crankpin. Without throw angles, the engine is taken to fire evenly.
    source: mechanics
    examples:
      # Two opposite throws: half of 4935 N, on an arm of 100 mm.
      - given: {engine.cylinders: 2, crankshaft.throw_angles: [0 deg, 180 deg], crankshaft.throw_spacing: 100 mm, engine.balance.allowed_couple: 250 N*m}
        value: 246.7 N*m
        status: pass
      - given: {engine.cylinders: 2, crankshaft.throw_angles: [0 deg, 180 deg], crankshaft.throw_spacing: 100 mm, engine.balance.allowed_couple: 240 N*m}
        status: fail
      - {given: {engine.cylinders: 2, crankshaft.throw_spacing: 100 mm, engine.balance.allowed_couple: 240 N*m}, status: unchecked}
      - {given: {engine.cylinders: 2, engine.bank_angle: 90 deg, engine.balance.allowed_couple: 240 N*m}, status: unchecked}
      - given: {engine.cylinders: 4, engine.bank_angle: 90 deg, engine.firing_order: 1-3-2-4, crankshaft.throw_spacing: 100 mm, engine.balance.allowed_couple: 240 N*m}
        status: unchecked
