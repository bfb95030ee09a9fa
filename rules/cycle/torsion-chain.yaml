# The crankshaft as a chain of inertias and springs, from the front: as its maker gives it, or estimated from its dimensions.
part: crankshaft
given:
  {engine.type: diesel, engine.cycle: four-stroke, engine.cylinders: 2, engine.stroke: 100 mm, crankshaft.material: steel,
   crankshaft.span: 120 mm, crankshaft.pin.diameter: 60 mm, crankshaft.pin.length: 30 mm, crankshaft.journal.diameter: 70 mm,
   crankshaft.web.thickness: 25 mm, crankshaft.web.width: 90 mm}

defaults:
  crankshaft.torsion.inertias:
    seldom_stated: true
    formula: >-
      crankshaft.torsion.throw_inertia
      + (crankshaft.torsion.nose_inertia - crankshaft.torsion.throw_inertia) * crankshaft.torsion.noses
      * max(0, 2 - steps(crankshaft.torsion.estimated_length))
      + (flywheel.inertia - crankshaft.torsion.throw_inertia)
      * max(0, steps(crankshaft.torsion.estimated_length) + 1 - crankshaft.torsion.estimated_length)
    why: >-
      Estimated from the dimensions of the throws, with no pulley unless you state crankshaft.torsion.front_inertia. The natural
      frequencies may be 15 % out, so use the maker's chain if you can.
    source: chain-estimate
  crankshaft.torsion.stiffnesses:
    seldom_stated: true
    formula: >-
      crankshaft.torsion.throw_stiffness + (crankshaft.torsion.end_stiffness - crankshaft.torsion.throw_stiffness)
      * max(0, steps(count(crankshaft.torsion.inertias) - 1) + 2 - count(crankshaft.torsion.inertias),
      flywheel.count - steps(count(crankshaft.torsion.inertias) - 1))
    why: >-
      Estimated from the dimensions of a throw, by beam theory. The shaft to a flywheel is taken to be as stiff as a throw,
      unless you state flywheel.offset. The natural frequencies may be 15 % out.
    source: chain-estimate
  crankshaft.torsion.first_throw:
    formula:
      - {when: not given(crankshaft.torsion.inertias), then: 1 + crankshaft.torsion.noses}
      - {then: "max(1, count(crankshaft.torsion.inertias) - crankshaft.throws)"}
    why: >-
      The last inertia is taken to be the flywheel, with the throws directly before it. If the chain goes on to a coupling or a
      driven machine, state the place of the first throw.
    source: convention
  crankshaft.torsion.damping:
    formula: 3 %
    why: That of one six-cylinder diesel without a damper. Half as much damping gives nearly twice the stress at a critical speed.
    source: mendes-torsion

quantities:
  crankshaft.torsion.is_estimated:
    title: The chain is estimated from the dimensions
    formula: not (given(crankshaft.torsion.inertias) and given(crankshaft.torsion.stiffnesses))
    source: chain-estimate
  crankshaft.torsion.is_wanted:
    title: The spec gives a torsional chain, or a firing order, webs and a flywheel to estimate one from
    formula: >-
      described(crankshaft.torsion)
      or given(engine.firing_order) and given(crankshaft.web.width) and (given(flywheel.inertia) or given(flywheel.diameter))
    source: convention

  crankshaft.torsion.shear_modulus:
    title: Shear modulus of the crankshaft
    symbol: G
    formula:
      by: crankshaft.material
      table: {mild-steel: 80 GPa, steel: 80 GPa, cast-steel: 80 GPa, ductile-iron: 68 GPa, cast-iron: 40 GPa}
    source: [steel-properties, iron-properties]
  crankshaft.torsion.density:
    title: Density of the crankshaft
    symbol: rho
    formula:
      by: crankshaft.material
      table: {mild-steel: 7850 kg/m3, steel: 7850 kg/m3, cast-steel: 7850 kg/m3, ductile-iron: 7200 kg/m3, cast-iron: 7200 kg/m3}
    source: [steel-properties, iron-properties]
  crankshaft.torsion.pin_length:
    title: Length of the crankpin between its webs
    symbol: L_p
    formula:
      - {when: given(crankshaft.web.offset), then: "max(0, 2 * crankshaft.web.offset - crankshaft.web.thickness)"}
      - {then: crankshaft.pin.length * (2 if engine.form == 'v' else 1)}
    source: geometry
  crankshaft.torsion.journal_length:
    title: Length of the main journal between its webs
    symbol: L_j
    formula:
      - when: given(crankshaft.throw_spacing) or given(crankshaft.span)
        then: max(0, crankshaft.throw_spacing - crankshaft.torsion.pin_length - 2 * crankshaft.web.thickness)
      - {then: crankshaft.journal.length}
    source: geometry
  crankshaft.torsion.pin_hole:
    title: Diameter of the hole in the crankpin
    symbol: d_i
    formula: crankshaft.pin.inner_diameter if given(crankshaft.pin.inner_diameter) else 0 mm
    source: geometry
  crankshaft.torsion.pin_moment:
    title: Polar moment of area of the crankpin
    symbol: I_p
    formula:
      - when: crankshaft.torsion.pin_hole < crankshaft.pin.diameter
        then: pi * (crankshaft.pin.diameter**4 - crankshaft.torsion.pin_hole**4) / 32
    source: geometry
  crankshaft.torsion.journal_moment:
    title: Polar moment of area of the main journal
    symbol: I_j
    formula:
      - {when: not given(crankshaft.journal.inner_diameter), then: pi * crankshaft.journal.diameter**4 / 32}
      - when: crankshaft.journal.inner_diameter < crankshaft.journal.diameter
        then: pi * (crankshaft.journal.diameter**4 - crankshaft.journal.inner_diameter**4) / 32
    source: geometry
  # The journal and the pin twist up to the middle of each web, and the two webs bend. Young's modulus is 2.6 G.
  crankshaft.torsion.throw_stiffness:
    title: Torsional stiffness of one throw
    symbol: k_t
    formula: >-
      crankshaft.torsion.shear_modulus / (1 rad)
      / ((crankshaft.torsion.journal_length + crankshaft.web.thickness) / crankshaft.torsion.journal_moment
      + (crankshaft.torsion.pin_length + crankshaft.web.thickness) / crankshaft.torsion.pin_moment
      + 24 * engine.crank_radius / (2.6 * crankshaft.web.thickness * crankshaft.web.width**3))
    source: [mechanics, chain-estimate]
    examples:
      # 80 GPa / (27 575 + 43 227 + 25 325) per m³.
      - {given: {}, value: 832.2 kN*m/rad}
      # Holes of half the diameter leave 15/16 of each polar moment.
      - {given: {crankshaft.pin.inner_diameter: 30 mm, crankshaft.journal.inner_diameter: 35 mm}, value: 793.3 kN*m/rad}
  # Half a throw, and a shaft as thick as the journal from the middle of the bearing to the wheel.
  crankshaft.torsion.end_stiffness:
    title: Torsional stiffness between a flywheel and the nearest throw
    symbol: k_G
    formula:
      - when: given(flywheel.offset)
        then: >-
          1 / (0.5 / crankshaft.torsion.throw_stiffness
          + flywheel.offset * 1 rad / (crankshaft.torsion.shear_modulus * crankshaft.torsion.journal_moment))
      - {then: crankshaft.torsion.throw_stiffness}
    source: [mechanics, chain-estimate]
    examples:
      # 80 GPa / (96 127 / 2 + 127 271) per m³.
      - {given: {flywheel.offset: 300 mm}, value: 456.3 kN*m/rad}
  crankshaft.torsion.web_length:
    title: Length of a web, over the journal and the crankpin
    symbol: L_w
    formula: engine.crank_radius + (crankshaft.pin.diameter + crankshaft.journal.diameter) / 2
    source: geometry
  crankshaft.torsion.web_inertia:
    title: Inertia of one web
    symbol: J_w
    formula: >-
      crankshaft.torsion.density * crankshaft.web.thickness * crankshaft.web.width * crankshaft.torsion.web_length
      * ((crankshaft.web.width**2 + crankshaft.torsion.web_length**2) / 12
      + (crankshaft.torsion.web_length - crankshaft.journal.diameter)**2 / 4)
    source: mechanics
  crankshaft.torsion.crank_inertia:
    title: Inertia of one throw with its counterweights
    symbol: J_c
    formula: >-
      4 * crankshaft.torsion.web_inertia + crankshaft.torsion.density
      * (crankshaft.torsion.journal_length * crankshaft.torsion.journal_moment + crankshaft.torsion.pin_length
      * (crankshaft.torsion.pin_moment + pi / 4 * (crankshaft.pin.diameter**2 - crankshaft.torsion.pin_hole**2) * engine.crank_radius**2))
    source: [mechanics, chain-estimate]
    examples:
      # 4 × 0.004638 for the webs and counterweights, 0.000740 for the journal and 0.001964 for the pin.
      - {given: {}, value: 0.02126 kg*m2}
  crankshaft.torsion.throw_inertia:
    title: Inertia of one throw with its rods and pistons
    symbol: J_t
    formula: >-
      crankshaft.torsion.crank_inertia
      + crankshaft.rods_on_throw * (rod.revolving_mass + rod.reciprocating_mass / 2) * engine.crank_radius**2
    source: mechanics
  crankshaft.torsion.nose_inertia:
    title: Inertia before the first throw
    symbol: J_n
    formula: >-
      (crankshaft.torsion.front_inertia if given(crankshaft.torsion.front_inertia) else 0)
      + (flywheel.inertia if flywheel.count == 2 else 0)
    source: chain-estimate
  crankshaft.torsion.noses:
    title: Number of inertias before the first throw
    symbol: i_n
    kind: count
    formula: 1 if given(crankshaft.torsion.front_inertia) or flywheel.count == 2 else 0
    source: chain-estimate
  crankshaft.torsion.estimated_length:
    title: Number of inertias in the estimated chain
    symbol: N
    kind: count
    formula: crankshaft.torsion.noses + crankshaft.throws + 1
    source: chain-estimate

  crankshaft.torsion.lists_agree:
    title: The chain has a stiffness between each two inertias
    formula: count(crankshaft.torsion.inertias) >= 2 and count(crankshaft.torsion.stiffnesses) == count(crankshaft.torsion.inertias) - 1
    source: geometry
  crankshaft.torsion.has_all_throws:
    title: The chain has a place for each throw and for the flywheel
    formula: >-
      crankshaft.torsion.first_throw + crankshaft.throws - 1 <= count(crankshaft.torsion.inertias)
      and (given(crankshaft.torsion.first_throw) or crankshaft.throws < count(crankshaft.torsion.inertias))
    source: geometry
  crankshaft.torsion.chain_is_complete:
    title: The torsional chain is complete
    formula: crankshaft.torsion.lists_agree and crankshaft.torsion.has_all_throws
    source: geometry
  crankshaft.torsion.mass:
    title: Place in the chain
    symbol: i
    kind: count
    formula: places(count(crankshaft.torsion.inertias))
    source: geometry
  crankshaft.torsion.shaft:
    title: Length of shaft, from the front
    symbol: s
    kind: count
    formula: places(count(crankshaft.torsion.stiffnesses))
    source: geometry
  crankshaft.torsion.mode:
    title: Mode of vibration
    symbol: m
    kind: count
    formula: places(count(crankshaft.torsion.stiffnesses))
    source: geometry
  crankshaft.torsion.inertia:
    title: Inertia at each place
    symbol: J
    formula:
      - {when: crankshaft.torsion.lists_agree, then: "along(crankshaft.torsion.inertias, crankshaft.torsion.mass)"}
    source: geometry
  crankshaft.torsion.stiffness:
    title: Stiffness of each length of shaft
    symbol: k
    formula: along(crankshaft.torsion.stiffnesses, crankshaft.torsion.shaft)
    source: geometry

rules:
  crankshaft.torsion-chain:
    title: The torsional chain is complete
    concern: misprint
    when: given(crankshaft.torsion.inertias) or given(crankshaft.torsion.stiffnesses) or given(crankshaft.torsion.first_throw)
    value: crankshaft.torsion.chain_is_complete
    limit: true
    message: >-
      The chain needs one stiffness fewer than it has inertias, an inertia for each throw from first_throw onwards, and one for
      the flywheel. Check the two lists. If a throw's inertia includes the flywheel, state crankshaft.torsion.first_throw.
    why: Each stiffness joins two inertias, and each throw drives one of them.
    source: geometry
    examples:
      - {given: {crankshaft.torsion.inertias: [1 kg*m2, 1 kg*m2, 9 kg*m2], crankshaft.torsion.stiffnesses: [1 MN*m/rad, 1 MN*m/rad]}, status: pass}
      - {given: {crankshaft.torsion.inertias: [1 kg*m2, 1 kg*m2, 9 kg*m2], crankshaft.torsion.stiffnesses: [1 MN*m/rad]}, status: fail}
      - {given: {crankshaft.torsion.inertias: [1 kg*m2, 1 kg*m2], crankshaft.torsion.stiffnesses: [1 MN*m/rad]}, status: fail}
      - given: {crankshaft.torsion.inertias: [1 kg*m2, 9 kg*m2], crankshaft.torsion.stiffnesses: [1 MN*m/rad], crankshaft.torsion.first_throw: 1}
        status: pass
      - given: {crankshaft.torsion.inertias: [1 kg*m2, 9 kg*m2], crankshaft.torsion.stiffnesses: [1 MN*m/rad], crankshaft.torsion.first_throw: 2}
        status: fail
