inputs:
  head.material:
    title: Head material
    kind: material
    measure: What the cylinder head is made of.
  head.gasket_thickness:
    title: Head gasket thickness
    symbol: t_g
    kind: length
    min: 0
    plausible: {min: 0 mm, max: 15 mm}
    measure: Compressed.
  head.flatness:
    title: Head flatness
    symbol: Delta_f
    kind: length
    min: 0
    measure: The thickest feeler gauge that passes under a straight edge laid on the gasket face.
  head.inner_wall:
    title: Head inner wall
    symbol: s_i
    kind: length
    measure: Thickness of the walls that face the gas.
  head.outer_wall:
    title: Head outer wall
    symbol: s_o
    kind: length
    measure: Thickness of the walls that only hold the water.
  head.flange_thickness:
    title: Head flange thickness
    symbol: h_f
    kind: length
    measure: Where the bolts pass through.
  head.height:
    title: Head height
    symbol: H
    kind: length
    measure: From the joint face to the top face.
  head.tensile_stress:
    title: Head tensile stress
    symbol: k_r
    kind: pressure
    measure: The highest at peak pressure, if you have calculated or measured it.
  head.gasket_material:
    title: Head gasket material
    choices: [asbestos-board, copper-asbestos, klingerite, vulcanised-fibre, copper, cardboard, other]
    measure: What seals the gas joint.
  head.gasket_diameter:
    title: Head gasket diameter
    symbol: D_1
    kind: length
    measure: To the middle of the sealing face. For side valves, give the diameter of a circle with the same area.
  head.gasket_width:
    title: Head gasket width
    symbol: b_g
    kind: length
    measure: Radially, across the sealing face.
  head.water_tubes:
    title: Number of water transfer tubes
    symbol: i_w
    kind: count
    measure: Between the jacket and the head.
  head.core_plugs:
    title: Number of core plugs
    symbol: i_p
    kind: count
    measure: Round the outside of the head.
  head.drain_diameter:
    title: Head drain hole
    symbol: d_d
    kind: length
    measure: Diameter of the hole that lets spent oil out of the cylinder.
  head.seat_insert_clearance:
    title: Exhaust seat insert clearance
    symbol: c_s
    kind: length
    min: 0
    measure: Cold, on the diameter.
  head.starting_valve:
    title: Head has a starting valve
    kind: yes-no
    measure: Whether compressed air can be let in to start the engine. A valve with the role `starting` says the same.
  head.chamber_volume:
    title: Chamber volume
    symbol: V_h
    kind: volume
    min: 0
    measure: In the head, above its face, for one cylinder; 0 for a flat head.
  head.recess_depth:
    title: Head recess depth
    symbol: h_r
    kind: length
    min: none
    measure: From the head's face up to the metal over the edge of the piston; negative where the head reaches into the bore.
  head.valve_angle:
    title: Angle between the valves
    symbol: gamma
    kind: angle
    min: 0
    max: 120 deg
    measure: Between the inlet and exhaust stems; 0 for parallel valves.
  head.side_valves:
    title: Side valves
    kind: yes-no
    measure: Whether the valves sit beside the bore and not over it.

  head.bolts.material:
    title: Head bolt material
    kind: material
    measure: What the head bolts or studs are made of.
  head.bolts.count:
    title: Number of head bolts
    symbol: i
    kind: count
    measure: Round one cylinder.
  head.bolts.core_diameter:
    title: Head bolt core diameter
    symbol: d_k
    kind: length
    sizes: thread-core
    measure: At the root of the thread.
  head.bolts.diameter:
    title: Head bolt diameter
    symbol: d
    kind: length
    measure: Over the thread, so 10 mm for M10.
  head.bolts.circle_diameter:
    title: Head bolt circle
    symbol: D_b
    kind: length
    measure: Through the centres of the bolts.
  head.bolts.through:
    title: Head bolts pass through the head
    kind: yes-no
    measure: Whether the bolts run through the full height of the head, not just a flange.
  head.bolts.preload_factor:
    title: Head bolt preload factor
    symbol: c
    kind: number
    min: 1
    measure: The clamping force of all bolts, over the gas force inside the gasket.
  head.bolts.preload:
    title: Head bolt preload
    symbol: F_v
    kind: force
    measure: The tension in one bolt after tightening.
  head.bolts.yield_strength:
    title: Head bolt yield strength
    symbol: R_e
    kind: pressure
    plausible: {min: 10 MPa, max: 4000 MPa}
    measure: Of the material as used, if it is not the catalog's.

  head.spigot.groove_depth:
    title: Gasket groove depth
    symbol: h_g
    kind: length
    measure: Of the groove that the head's spigot enters to press the gasket.
  head.spigot.gap:
    title: Head spigot gap
    symbol: c_g
    kind: length
    min: 0
    measure: Between the spigot and the side of its groove that is nearer the bore.
  head.bolts.torque:
    title: Head bolt torque
    symbol: M_v
    kind: moment
    measure: To which one bolt is finally tightened.
