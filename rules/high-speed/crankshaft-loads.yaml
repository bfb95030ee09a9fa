# The loads that swing in a crankshaft. They come from the pack `cycle` where the spec asks for it and gives enough.
# Otherwise closed forms stand in, which need no more than the peak pressure.
part: crankshaft
given: {engine.bore: 86 mm, engine.stroke: 86 mm, engine.speed: 6500 rpm, engine.peak_pressure: 75 bar, rod.length: 143 mm}

defaults:
  rod.inertia_pressure:
    formula: rod.least_big_end_force / engine.piston_area if crankshaft.motion_is_known else 0 bar
    ordinary: true
    why: >-
      A piston or rod of no stated mass is taken at half the usual weight, and without the speed and stroke no inertia is counted.
      That is the most favourable case. For a fast engine, state piston.mass, rod.mass and rod.length.
    source: lightest-parts

quantities:
  crankshaft.masses_are_known:
    title: The spec gives the masses of the piston and rod, and the rod's length
    formula: given(piston.mass) and given(rod.mass) and given(rod.length)
    source: convention
  crankshaft.loads_come_from_cycle:
    title: The spec gives enough to work out the loads over the whole cycle
    formula: >-
      engine.cycle_is_wanted and crankshaft.masses_are_known
      and given(engine.cylinders) and (engine.cylinders <= 2 or given(engine.firing_order))
      and (given(engine.pressure_trace) or engine.has_compression_ratio and (engine.power_is_stated or given(engine.peak_torque)))
      and engine.cycle_is_sound
    source: convention
  crankshaft.motion_is_known:
    title: The spec gives the speed and the stroke
    formula: (given(engine.speed) or given(engine.power_speed)) and (given(engine.stroke) or given(crankshaft.throw))
    source: convention
  # Of the pull on the big end, 0.6 comes from the piston and a third of the rod, in the lightest parts.
  crankshaft.known_inertia_force:
    title: Inertia force at overlap, or the least that it can be
    symbol: P_j
    formula:
      - {when: crankshaft.masses_are_known, then: rod.overlap_force}
      - when: given(piston.mass) and crankshaft.motion_is_known
        then: >-
          max((rod.reciprocating_mass if given(rod.mass) or given(rod.small_end_mass) else piston.mass)
          * (piston.acceleration if given(rod.length) else rod.least_acceleration), 0.6 * rod.inertia_pressure * engine.piston_area)
      - {then: 0.6 * rod.inertia_pressure * engine.piston_area}
    source: [mechanics, lightest-parts]
    examples:
      - {given: {}, value: 4334 N}
      - {given: {rod.inertia_pressure: 40 bar}, value: 13941 N}
      - {given: {piston.mass: 450 g}, value: 11661 N}
      - {given: {piston.mass: 450 g, rod.mass: 540 g, rod.length: null}, value: 12551 N}
  crankshaft.masses_have_rod_length:
    title: The spec gives rod.length along with the masses of the piston and the rod
    formula: given(rod.length) or not (given(piston.mass) and given(rod.mass))
    source: mechanics
  crankshaft.load_is_whole:
    title: The whole load on a throw is known
    formula: engine.is_not_radial and crankshaft.masses_have_rod_length
    source: mechanics
  crankshaft.stated_chain_is_counted:
    title: >-
      The stated torsional chain can be counted, which needs the masses of the piston and rod, the rod's length, the cylinders with
      a sound firing order, and either a pressure trace or the compression ratio and the power
    formula: not (given(crankshaft.torsion.inertias) and given(crankshaft.torsion.stiffnesses)) or crankshaft.loads_come_from_cycle
    source: mechanics
  crankshaft.torque_is_whole:
    title: The spec gives engine.cylinders along with the mass of the piston, so that the whole torque is known
    formula: crankshaft.load_is_whole and crankshaft.stated_chain_is_counted and (given(engine.cylinders) or not given(piston.mass))
    source: mechanics
  crankshaft.alternating_force:
    title: Half the range of the radial force on one throw
    symbol: F_a
    formula:
      - {when: crankshaft.loads_come_from_cycle, then: crankshaft.pin.radial_swing}
      - then: (max(engine.gas_force, crankshaft.known_inertia_force) + 0.2 * (crankshaft.rods_on_pin - 1) * crankshaft.known_inertia_force) / 2
    source: [iacs-m53, peak-estimate]
    examples:
      - {given: {}, value: 21783 N}
      - {given: {engine.peak_pressure: 25 bar, piston.mass: 450 g, rod.mass: 540 g}, value: 8163 N}
      - {given: {engine.bank_angle: 60 deg, piston.mass: 450 g, rod.mass: 540 g}, value: 23416 N}
  # The cylinders fire one after another, but their inertia torques come together. In a four with its throws in one plane, all are in step.
  crankshaft.inertia_torque_factor:
    title: Inertia torque in the shaft over that of one cylinder
    symbol: k_T
    formula:
      - {when: not given(engine.cylinders) or engine.cylinders == 1, then: 1}
      - {when: engine.cycle == 'two-stroke', then: 1.35}
      - when: >-
          engine.cylinders == 4 and crankshaft.rods_on_pin == 1
          and (not given(crankshaft.throw_angles) or lowest(cos(2 * stated(crankshaft.throw_angles))) > 0)
        then: 2.8
      - {when: engine.cylinders == 6, then: 2.3}
      - {then: 1.35 if crankshaft.rods_on_pin == 2 else 1.7}
    source: peak-estimate
    examples:
      - {given: {engine.cylinders: 1}, value: 1}
      - {given: {engine.cylinders: 3, engine.cycle: two-stroke}, value: 1.35}
      - {given: {engine.cylinders: 3, engine.cycle: four-stroke}, value: 1.7}
      - {given: {engine.cylinders: 4, engine.cycle: four-stroke, crankshaft.throw_angles: [0 deg, 180 deg, 180 deg, 0 deg]}, value: 2.8}
      - {given: {engine.cylinders: 4, engine.cycle: four-stroke, crankshaft.throw_angles: [0 deg, 90 deg, 270 deg, 180 deg]}, value: 1.7}
      - {given: {engine.cylinders: 4, engine.cycle: four-stroke, engine.bank_angle: 90 deg}, value: 1.35}
      - {given: {engine.cylinders: 6, engine.cycle: four-stroke}, value: 2.3}
      - {given: {engine.cylinders: 8, engine.cycle: four-stroke, engine.bank_angle: 90 deg}, value: 1.35}
  # A chain that is only estimated from the shaft's dimensions is too rough to fail a shaft on.
  crankshaft.alternating_torque:
    title: Half the range of the torque in the shaft
    symbol: T_a
    kind: moment
    formula:
      - when: crankshaft.loads_come_from_cycle and not crankshaft.torsion.is_estimated
        then: max(crankshaft.torsion.greatest_crank_torque, crankshaft.rigid_torque_swing)
      - {when: crankshaft.loads_come_from_cycle, then: crankshaft.rigid_torque_swing}
      - {then: "max(0.3 * engine.gas_force, 0.5 * crankshaft.inertia_torque_factor * crankshaft.known_inertia_force) * engine.crank_radius"}
    source: [iacs-m53, peak-estimate]
    examples:
      - {given: {}, value: 562.0 N*m}
      - {given: {engine.cylinders: 4, engine.cycle: four-stroke, piston.mass: 450 g, rod.mass: 540 g}, value: 982.8 N*m}
  # All the cylinders of a radial engine load one throw, so the load of one can only show that a part is too weak.
  crankshaft.has_master_rod:
    title: The engine is a radial
    formula: given(engine.arrangement) and engine.arrangement == 'radial'
    source: geometry
  crankshaft.rods_on_pin:
    title: Rods side by side on one crankpin
    symbol: i_r
    kind: count
    formula: 2 if (given(engine.arrangement) or given(engine.bank_angle)) and engine.arrangement == 'v' else 1
    source: geometry
    examples:
      - {given: {}, value: 1}
      - {given: {engine.bank_angle: 90 deg}, value: 2}
      - {given: {engine.bank_angle: 180 deg}, value: 1}
