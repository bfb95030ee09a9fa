inputs:
  cylinder.material:
    title: Cylinder material
    kind: material
    measure: What the working barrel is made of.
  cylinder.tensile_strength:
    title: Cylinder tensile strength
    symbol: R_m
    kind: pressure
    plausible: {min: 10 MPa, max: 4000 MPa}
    measure: Of the material as used, if it is not the catalog's.
  cylinder.wall:
    title: Cylinder wall
    symbol: s
    kind: length
    plausible: {min: 0.2 mm, max: 300 mm}
    measure: Thickness of the working barrel at the combustion end. With a dry or cast-in liner, that of the liner and the block together.
  cylinder.rebore_allowance:
    title: Rebore allowance
    symbol: s_r
    kind: length
    min: 0
    measure: The metal that later rebores may take off the wall. The stress is worked out without it.
  cylinder.deck_height:
    title: Deck height
    symbol: H_d
    kind: length
    plausible: {min: 8 mm, max: 20 m}
    measure: From the crankshaft's axis to the head face of the block.
  cylinder.taper:
    title: Bore taper
    symbol: Delta_t
    kind: length
    min: 0
    measure: The greatest difference in diameter between two heights, measured in one direction.
  cylinder.out_of_round:
    title: Bore out-of-round
    symbol: Delta_o
    kind: length
    min: 0
    measure: The greatest difference between two diameters at one height.
  cylinder.construction:
    title: Cylinder construction
    choices: {one-piece: [double-wall], inserted-liner: [wet-liner], separate-jacket: []}
    measure: Barrel and jacket in one casting; a liner in a jacket that carries the gas force; or a barrel that carries it, in a loose jacket.
  cylinder.mounting:
    title: Cylinder mounting
    choices: [cast-with-frame, bolted]
    measure: Whether the cylinder, or the jacket of a liner, is part of the frame casting.
  cylinder.length:
    title: Cylinder length
    symbol: l
    kind: length
    measure: Of the working barrel, cold.
  cylinder.crank_end_wall:
    title: Cylinder wall at the crank end
    symbol: s_c
    kind: length
    measure: Where the barrel tapers; leave it out if the wall is even.
  cylinder.temperature_difference:
    title: Barrel temperature above the jacket
    symbol: t
    kind: temperature-difference
    measure: Mean of the barrel less that of the outer wall, at full load.
  cylinder.test_pressure:
    title: Cylinder test pressure
    symbol: p_h
    kind: pressure
    measure: Of the water test of the barrel, before final machining.
  cylinder.overhang:
    title: Piston overhang
    symbol: l
    kind: length
    measure: From the joint with the frame to the piston pin, with the piston a tenth of its stroke from the head.
  cylinder.flat_passages:
    title: Flat-walled steam passages
    kind: yes-no
    measure: Yes if any passage for live steam has flat walls, as those to side chests have.
  cylinder.heated_covers:
    title: Steam-heated covers
    kind: yes-no
    measure: Yes if live steam flows through covers that are ground to the cylinder on two faces.
  cylinder.uniflow_release:
    title: Release at the central ports
    symbol: W_y
    kind: fraction
    max: 1
    measure: In a uniflow engine, the share of the stroke over which the piston uncovers the exhaust ports.

  cylinder.lead_in.diameter:
    title: Lead-in diameter
    symbol: D_4
    kind: length
    measure: At the mouth of the bore, where the piston enters with its rings.
  cylinder.lead_in.length:
    title: Lead-in length
    symbol: l_4
    kind: length
    measure: Along the bore.

  cylinder.bolts.material:
    title: Cylinder bolt material
    kind: material
    measure: Of the bolts that hold the cylinder to the frame.
  cylinder.bolts.count:
    title: Number of cylinder bolts
    symbol: i
    kind: count
    measure: Between one cylinder and the frame.
  cylinder.bolts.core_diameter:
    title: Cylinder bolt core diameter
    symbol: d_k
    kind: length
    sizes: thread-core
    measure: At the root of the thread.
  cylinder.bolts.load_factor:
    title: Cylinder bolt load factor
    symbol: c
    kind: number
    min: 1
    measure: The load that the bolts are designed for, over the peak gas force.

  cylinder.oil_tube.size:
    title: Oil tube size
    symbol: d_o
    kind: length
    measure: Nominal size of the gas pipe that leads oil through the water space, such as 3/8 in.
  cylinder.oil_tube.seal_thickness:
    title: Oil tube seal thickness
    symbol: t_o
    kind: length
    measure: Of the rubber ring where the tube leaves the jacket.
  cylinder.flatness:
    title: Deck flatness
    symbol: Delta_f
    kind: length
    min: 0
    measure: The thickest feeler gauge that passes under a straight edge laid on the face that carries the head.
