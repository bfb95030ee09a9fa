# What holds the gas in: the cylinder's wall and the head bolts.
given: {engine.bore: 86 mm, engine.peak_pressure: 100 bar}

defaults:
  cylinder.material:
    formula:
      - {when: given(liner.material), then: stated(liner.material)}
      - {when: cylinder.has_stated_block, then: stated(liner.block_material)}
      - {then: "'cast-iron'"}
    ordinary: true
    why: The barrel is of the liner's material, or else of the block's behind a dry liner. A barrel of no stated material is taken to be as stiff as grey iron.
    source: convention
  cylinder.tensile_strength:
    seldom_stated: true
    formula:
      - {when: cylinder.has_stated_material, then: "property(cylinder.backing_material, 'tensile_strength')"}
      - {then: 600 MPa}
    why: The catalog's figure for a usual grade of this material. A barrel of no stated material is taken to be as strong as steel, the most favourable case.
    source: [grey-iron, steel-c45]
  head.gasket_diameter:
    formula: engine.bore
    ordinary: true
    why: The gas is taken to act on the bore alone. Side valves widen the chamber, so for them state the diameter of a circle with the chamber's area.
    source: convention
  head.bolts.material:
    formula: "'class-12.9'"
    why: The bolts are taken to be of the strongest standard class, which is the most favourable case.
    source: bolt-classes
  head.bolts.count:
    formula: 4
    why: Four bolts are taken to stand round each cylinder.
    source: convention
  head.bolts.core_diameter:
    formula:
      - {when: given(head.bolts.diameter), then: 0.82 * stated(head.bolts.diameter)}
    why: The thread is taken to be coarse. From M6 to M14 its core is 0.80 to 0.82 of its diameter.
    source: metric-threads
  head.bolts.yield_strength:
    seldom_stated: true
    formula: property(head.bolts.material, 'yield_strength')
    why: The catalog's figure for this material.
    source: bolt-classes
  head.bolts.preload:
    seldom_stated: true
    formula:
      - {when: given(head.bolts.preload_factor), then: head.bolts.preload_factor * head.lifting_force / head.bolts.count}
      - when: given(head.bolts.torque)
        then: min(head.bolts.yield_strength * head.bolts.root_area, head.bolts.torque_preload)
      - {then: 0.72 * head.bolts.yield_strength * head.bolts.root_area}
    why: >-
      The bolts are taken as tightened to the stated preload factor, or else to 72 % of their yield stress. With a stated torque,
      the most that it can give before they yield is taken. Leave the torque out if the bolts are then turned through an angle.
    source: [bolt-classes, bolt-torque]

quantities:
  cylinder.has_stated_block:
    title: The liner is dry, and the material of the block behind it is stated
    formula: given(liner.block_material) and given(liner.type) and liner.type == 'dry'
    source: convention
  cylinder.has_stated_material:
    title: A material of the barrel is stated
    formula: given(cylinder.material) or given(liner.material) or cylinder.has_stated_block
    source: convention
  cylinder.rebored_wall:
    title: Wall of the cylinder after its last rebore
    symbol: s_0
    formula:
      - {when: not given(cylinder.rebore_allowance), then: cylinder.wall}
      - {then: "max(0, cylinder.wall - cylinder.rebore_allowance)"}
    source: geometry
  cylinder.thinner_end_wall:
    title: Wall of the cylinder at its thinner end, after its last rebore
    symbol: s_min
    formula:
      - when: given(cylinder.crank_end_wall) and cylinder.crank_end_wall < cylinder.wall
        then: max(0, cylinder.rebored_wall - cylinder.wall + cylinder.crank_end_wall)
      - {then: cylinder.rebored_wall}
    source: geometry
  cylinder.working_material:
    title: Material of a wet liner, or else of the cylinder
    formula:
      - when: >-
          given(liner.material)
          and (liner.type == 'wet' if given(liner.type) else given(cylinder.construction) and cylinder.construction == 'inserted-liner')
        then: stated(liner.material)
      - {then: cylinder.material}
    source: convention
  cylinder.backing_material:
    title: Material of the block behind a dry liner, or else of the barrel
    formula: liner.block_material if cylinder.has_stated_block else cylinder.working_material
    source: convention
  cylinder.block_is_in_doubt:
    title: The block's material is stated, but not whether the liner is dry
    formula: >-
      given(liner.block_material) and not given(liner.type) and not given(cylinder.material)
      and not (given(cylinder.construction) and cylinder.construction == 'inserted-liner')
    source: convention
  cylinder.stiff_wall:
    title: Least wall of a barrel that is as stiff as a dry liner
    symbol: s_s
    formula:
      - {when: "is_a(cylinder.backing_material, 'steel', 'mild-steel', 'cast-steel')", then: 0.5 * 0.9 * 0.035 * engine.bore}
      - {when: "is_a(cylinder.backing_material, 'aluminium', 'aluminium-7075')", then: 1.5 * 0.9 * 0.035 * engine.bore}
      - {then: 0.9 * 0.035 * engine.bore}
    source: dry-liner-wall
  cylinder.stiffness_is_settled:
    title: The spec gives liner.type, or the verdict does not depend on it
    formula: >-
      not cylinder.block_is_in_doubt or cylinder.thinner_end_wall < cylinder.stiff_wall
      or is_a(liner.block_material, 'steel', 'mild-steel', 'cast-steel')
      or cylinder.thinner_end_wall >= (1.5 if is_a(liner.block_material, 'aluminium', 'aluminium-7075') else 1) * 0.9 * 0.035 * engine.bore
    source: dry-liner-wall
  cylinder.barrel_stress:
    title: Hoop stress in the cylinder's wall
    symbol: sigma_t
    formula: engine.peak_pressure * engine.bore / (2 * cylinder.rebored_wall)
    source: khurmi-wall
  cylinder.repeated_strength:
    title: Stress that the wall bears from zero and back, by Goodman's line
    symbol: sigma_0
    formula: 2 / (1 / cylinder.fatigue_strength + 1 / cylinder.tensile_strength)
    source: mechanics
  cylinder.limit_stress:
    title: Stress at which a steel wall yields, or any other breaks
    symbol: sigma_L
    formula:
      - {when: not cylinder.has_stated_material, then: cylinder.tensile_strength * 355 / 600}
      - when: is_a(cylinder.backing_material, 'steel', 'mild-steel', 'cast-steel')
        then: cylinder.tensile_strength * property(cylinder.backing_material, 'yield_strength') / property(cylinder.backing_material, 'tensile_strength')
      - {then: cylinder.tensile_strength}
    source: [steel-c45, mechanics]
  cylinder.fatigue_strength:
    title: Fatigue strength of the wall
    symbol: sigma_w
    formula:
      - when: cylinder.has_stated_material
        then: min(property(cylinder.backing_material, 'endurance_ratio') * cylinder.tensile_strength, property(cylinder.backing_material, 'endurance_ceiling'))
      - {then: 0.5 * cylinder.tensile_strength}
    source: me-toolbox
  cylinder.material_is_settled:
    title: The spec gives cylinder.material, or the verdict does not depend on it
    formula: >-
      cylinder.has_stated_material or given(cylinder.tensile_strength)
      or cylinder.barrel_stress > cylinder.limit_stress / 1.5
      or not given(liner.block_material)
      and cylinder.barrel_stress <= 2 * property('cast-iron', 'tensile_strength') / (1 + 1 / property('cast-iron', 'endurance_ratio'))
      or cylinder.barrel_stress <= 2 / (1 / property('aluminium-356', 'tensile_strength') + 1 / property('aluminium-356', 'endurance_ceiling'))
    source: [grey-iron, aluminium-356, mechanics]
  cylinder.block_repeated_strength:
    title: Stress that the block bears from zero and back, by Goodman's line
    symbol: sigma_0b
    formula: >-
      2 / (1 / property(liner.block_material, 'tensile_strength')
      + 1 / min(property(liner.block_material, 'endurance_ratio') * property(liner.block_material, 'tensile_strength'),
      property(liner.block_material, 'endurance_ceiling')))
    source: [mechanics, me-toolbox]
  cylinder.backing_is_settled:
    title: The spec gives liner.type, or the verdict does not depend on it
    formula: >-
      not cylinder.block_is_in_doubt or given(cylinder.tensile_strength)
      or cylinder.barrel_stress > min(cylinder.repeated_strength, cylinder.limit_stress / 1.5)
      or cylinder.barrel_stress <= cylinder.block_repeated_strength
    source: mechanics
  cylinder.metal_is_settled:
    title: The spec gives cylinder.material or liner.type, or the verdict does not depend on them
    formula: cylinder.material_is_settled and cylinder.backing_is_settled
    source: mechanics
  head.lifting_force:
    title: Gas force that lifts the head
    symbol: P_h
    formula: engine.peak_pressure * pi / 4 * max(head.gasket_diameter, engine.bore)**2
    source: mechanics
    examples:
      - {given: {head.gasket_diameter: 60 mm}, value: 58088 N, note: The gas acts on no less than the bore.}
  # The chamber of a side-valve head is wider than the bore, so the bore can show that the bolts are weak, but not that they are strong.
  head.gas_area_is_known:
    title: The valves are over the bore, or the spec gives head.gasket_diameter
    formula: given(head.gasket_diameter) or not (given(head.side_valves) and head.side_valves)
    source: geometry
  head.bolts.root_area:
    title: Core area of one head bolt
    symbol: A_k
    formula: pi * head.bolts.core_diameter**2 / 4
    source: geometry
  head.bolts.torque_preload:
    title: Most preload that the torque can give a well-greased head bolt
    symbol: F_M
    kind: force
    formula: head.bolts.torque / (0.12 * (head.bolts.diameter if given(head.bolts.diameter) else head.bolts.core_diameter / 0.82))
    source: [bolt-torque, metric-threads]
  head.bolts.oiled_preload:
    title: Least preload that the torque gives an oiled head bolt
    symbol: F_O
    kind: force
    formula: head.bolts.torque_preload * 0.12 / 0.2
    source: bolt-torque
  head.bolts.has_stated_preload:
    title: The preload or its factor is stated
    formula: given(head.bolts.preload) or given(head.bolts.preload_factor)
    source: convention
  head.bolts.go_by_torque:
    title: The torque is judged, because no preload is stated or even a dry bolt would get more
    formula: given(head.bolts.torque) and (not head.bolts.has_stated_preload or head.bolts.dry_preload > head.bolts.preload)
    source: bolt-torque
  head.bolts.follow_gas_force:
    title: The preload is stated only as a multiple of the gas force
    formula: given(head.bolts.preload_factor) and not given(head.bolts.preload)
    source: convention
  head.bolts.sure_yield_strength:
    title: Yield strength of the head bolts, or of class 8.8 if the spec does not name their material
    symbol: R_e0
    formula: >-
      head.bolts.yield_strength if given(head.bolts.material) or given(head.bolts.yield_strength) else property('class-8.8', 'yield_strength')
    source: bolt-classes
  head.bolts.preload_is_settled:
    title: The spec gives head.bolts.material and a head.bolts.preload that agrees with any torque, or the verdict does not depend on them
    formula: >-
      (head.bolts.oiled_preload if head.bolts.go_by_torque else head.bolts.preload) > head.bolts.yield_strength * head.bolts.root_area
      or (head.bolts.torque_preload if head.bolts.go_by_torque else head.bolts.preload) <= head.bolts.sure_yield_strength * head.bolts.root_area
      and (head.gas_area_is_known or not head.bolts.follow_gas_force)
    source: [bolt-torque, bolt-classes]
  head.bolts.clamp_is_settled:
    title: The spec gives head.bolts.preload, and head.gasket_diameter for side valves, or the verdict does not depend on them
    formula: >-
      (head.bolts.has_stated_preload or not given(head.bolts.torque) or head.bolts.count * head.bolts.oiled_preload >= 1.5 * head.lifting_force)
      and (head.gas_area_is_known or head.bolts.follow_gas_force)
      or head.bolts.count * head.bolts.preload < 1.5 * head.lifting_force
    source: [bolt-torque, safety-factor]
  head.bolts.breaking_stress:
    title: Stress at which a head bolt breaks
    symbol: R_m
    formula:
      - {when: head.bolts.material == 'class-8.8', then: head.bolts.yield_strength / 0.8}
      - {when: head.bolts.material == 'grade-5', then: head.bolts.yield_strength * 120 / 92}
      - {when: head.bolts.material == 'grade-8', then: head.bolts.yield_strength * 150 / 130}
      - when: head.bolts.material == 'steel' or is_a(head.bolts.material, 'mild-steel', 'alloy-steel', 'stainless-steel')
        then: max(head.bolts.yield_strength / 0.9, property(head.bolts.material, 'tensile_strength') * min(1, head.bolts.yield_strength / property(head.bolts.material, 'yield_strength')))
      - {then: head.bolts.yield_strength / 0.9}
    source: [bolt-classes, sae-bolt-grades]
  head.bolts.dry_preload:
    title: Least preload that the torque gives a dry head bolt
    symbol: F_D
    kind: force
    formula: head.bolts.torque_preload * 0.12 / 0.25
    source: bolt-torque

rules:
  cylinder.wall-stress:
    title: The cylinder's wall withstands the peak pressure
    concern: strength
    valid: cylinder.metal_is_settled
    value: cylinder.barrel_stress
    usual: {max: "min(cylinder.repeated_strength, cylinder.limit_stress / 1.5)"}
    # A weak barrel of no stated material may be of grey iron, which does not yield.
    limit: {max: "cylinder.limit_stress if cylinder.has_stated_material else max(cylinder.limit_stress, min(cylinder.tensile_strength, 250 MPa))"}
    resize: [cylinder.wall]
    message: For a dry or cast-in liner, state the wall of the liner and the block together.
    why: >-
      Every firing stretches the barrel, and a thin one splits along its length. Khurmi and Gupta allow only 35 to 100 MPa. The bounds
      here are ours, and are the strength of the metal itself. Support from the deck and stress from heat are not counted.
      A dry liner and its block are judged as one wall of the block's metal, if that is stated.
    source: [khurmi-wall, mechanics, safety-factor, grey-iron]
    examples:
      - {given: {cylinder.material: cast-iron, cylinder.wall: 3.05 mm}, value: 141.0 MPa, status: pass}
      - {given: {cylinder.material: cast-iron, cylinder.wall: 2.95 mm}, status: warn}
      - {given: {liner.material: cast-iron, cylinder.wall: 2.95 mm}, status: warn}
      - {given: {cylinder.material: aluminium, liner.type: wet, liner.material: cast-iron, cylinder.wall: 2.95 mm}, status: warn}
      - {given: {liner.type: dry, liner.block_material: cast-iron, cylinder.wall: 2.95 mm}, status: warn}
      - {given: {cylinder.material: cast-aluminium, cylinder.construction: wet-liner, liner.material: steel, cylinder.wall: 1.85 mm}, status: pass}
      - {given: {liner.type: dry, liner.material: steel, liner.block_material: cast-iron, cylinder.wall: 2.95 mm}, status: warn}
      - {given: {liner.type: wet, liner.material: steel, liner.block_material: cast-iron, cylinder.wall: 2.95 mm}, status: pass}
      - {given: {liner.material: steel, liner.block_material: cast-iron, cylinder.wall: 2.95 mm}, status: unchecked, note: The liner may be dry.}
      - {given: {liner.material: steel, liner.block_material: cast-iron, cylinder.wall: 3.05 mm}, status: pass}
      - {given: {cylinder.material: cast-iron, cylinder.wall: 1.75 mm}, status: warn}
      - {given: {cylinder.material: cast-iron, cylinder.wall: 3.2 mm, cylinder.rebore_allowance: 1.5 mm}, value: 252.9 MPa, status: fail}
      - {given: {cylinder.tensile_strength: 250 MPa, cylinder.wall: 1.75 mm}, status: warn}
      - {given: {cylinder.tensile_strength: 250 MPa, cylinder.wall: 1.7 mm}, status: fail}
      - {given: {cylinder.wall: 3.05 mm}, status: pass}
      - {given: {cylinder.wall: 2.95 mm}, status: unchecked, note: "Steel would pass, and grey iron would not."}
      - {given: {cylinder.wall: 1.85 mm}, status: unchecked}
      - {given: {cylinder.wall: 1.8 mm}, status: warn}
      - {given: {liner.block_material: cast-aluminium, cylinder.wall: 4.5 mm}, status: unchecked, note: "The liner may be dry, and the wall then mostly aluminium."}
      - {given: {liner.block_material: cast-aluminium, cylinder.wall: 4.65 mm}, status: pass}
      - {given: {cylinder.wall: 0.8 mm}, value: 537.5 MPa, status: fail, note: Even a barrel of plain steel yields.}
      - {given: {cylinder.material: alloy-steel, cylinder.wall: 0.88 mm}, value: 488.6 MPa, status: pass}
      - {given: {cylinder.material: alloy-steel, cylinder.wall: 0.84 mm}, status: warn}
      - {given: {cylinder.material: alloy-steel, cylinder.wall: 0.56 mm}, value: 767.9 MPa, status: fail}

  cylinder.wall-stiffness:
    title: The barrel is as stiff as a dry liner
    concern: strength
    when: given(cylinder.wall)
    valid: cylinder.stiffness_is_settled
    value: cylinder.thinner_end_wall
    usual: {min: cylinder.stiff_wall}
    resize: [cylinder.wall, cylinder.crank_end_wall]
    message: For a dry or cast-in liner, state the wall of the liner and the block together.
    why: >-
      A dry liner, which has the block behind it, is up to 0.035 of the bore. Our reason is that a barrel which stands alone needs at least that,
      because the piston's side thrust and the head bolts bend it. Steel stretches about half as much as grey iron, so we ask it for half the wall.
      Aluminium stretches three times as much as steel, so we ask it for three times the wall of steel.
      A dry liner and its block are judged as one wall of the block's metal, if that is stated.
    source: dry-liner-wall
    examples:
      - {given: {cylinder.wall: 2.75 mm}, status: pass}
      - {given: {cylinder.wall: 2.65 mm}, status: warn}
      - {given: {cylinder.wall: 5 mm, cylinder.crank_end_wall: 3 mm, cylinder.rebore_allowance: 0.5 mm}, value: 2.5 mm, status: warn}
      - {given: {cylinder.wall: 1.38 mm, cylinder.material: alloy-steel}, status: pass}
      - {given: {cylinder.wall: 1.33 mm, cylinder.material: alloy-steel}, status: warn}
      - {given: {cylinder.wall: 1.38 mm, cylinder.material: cast-steel}, status: pass}
      - {given: {cylinder.wall: 4.1 mm, cylinder.material: aluminium}, status: pass}
      - {given: {cylinder.wall: 4 mm, cylinder.material: aluminium}, status: warn}
      - {given: {cylinder.wall: 2.5 mm, liner.material: steel, liner.type: dry, liner.block_material: aluminium}, status: warn}
      - {given: {cylinder.wall: 2.5 mm, liner.material: steel, liner.type: wet, liner.block_material: aluminium}, status: pass}
      - {given: {cylinder.wall: 2.5 mm, liner.material: steel, liner.type: wet, cylinder.material: aluminium}, status: pass}
      - {given: {cylinder.wall: 4 mm, liner.material: cast-iron, liner.block_material: aluminium}, status: unchecked, note: The liner may be dry.}
      - {given: {cylinder.wall: 4.1 mm, liner.material: cast-iron, liner.block_material: aluminium}, status: pass}
      - {given: {cylinder.wall: 2.65 mm, liner.material: cast-iron, liner.block_material: aluminium}, status: warn}
      - {given: {cylinder.wall: 3.2 mm, cylinder.rebore_allowance: 0.75 mm}, value: 2.45 mm, status: warn}

  head.bolt-clamp:
    title: The bolts keep the head down at the peak pressure
    concern: strength
    when: described(head.bolts)
    valid: head.bolts.clamp_is_settled
    label: Clamping force over the force that lifts the head
    value: head.bolts.count * head.bolts.preload / head.lifting_force
    usual: {min: 1.5}
    limit: {min: 1}
    resize: [head.bolts.core_diameter, head.bolts.preload]
    why: >-
      Once the head lifts, the gasket blows and the bolts take the whole swing of load. The gasket needs the margin to seal.
      A stated preload or factor counts before a torque, because the bolts may then be turned through an angle.
    source: [mechanics, safety-factor]
    examples:
      - {given: {head.bolts.material: class-10.9, head.bolts.count: 4, head.bolts.core_diameter: 6.6 mm}, value: 1.527, status: pass}
      - {given: {head.bolts.material: class-10.9, head.bolts.count: 4, head.bolts.core_diameter: 6.47 mm}, value: 1.467, status: warn}
      - {given: {head.bolts.preload: 15 kN}, value: 1.033, status: warn}
      - {given: {head.bolts.preload: 15 kN, head.gasket_diameter: 89 mm}, value: 0.9645, status: fail}
      - {given: {head.bolts.diameter: 6 mm, engine.peak_pressure: 110 bar}, value: 0.9254, status: fail, note: Not even four M6 bolts of class 12.9 hold.}
      - {given: {head.bolts.diameter: 10 mm, head.bolts.torque: 15 N*m}, value: 0.8608, status: fail, note: Each bolt gives at most 12.5 kN.}
      - {given: {head.bolts.diameter: 10 mm, head.bolts.torque: 60 N*m}, value: 3.443, status: pass}
      - given: {head.bolts.material: class-8.8, head.bolts.diameter: 10 mm, head.bolts.torque: 64 N*m, engine.peak_pressure: 170 bar}
        value: 1.369
        status: warn
        note: The torque takes each bolt to its yield load of 33.8 kN.
      - {given: {head.bolts.preload: 25 kN, head.side_valves: yes}, status: unchecked}
      - {given: {head.bolts.preload: 20 kN, head.side_valves: yes}, status: warn}
      - {given: {head.bolts.preload: 25 kN, head.side_valves: yes, head.gasket_diameter: 120 mm}, value: 0.8842, status: fail}
      - {given: {head.bolts.preload_factor: 2, head.side_valves: yes}, status: pass}
      - {given: {head.bolts.diameter: 10 mm, head.bolts.torque: 27 N*m}, status: unchecked, note: "Greased bolts give 1.55, but oiled ones may give only 0.93."}
      - {given: {head.bolts.diameter: 10 mm, head.bolts.torque: 43 N*m}, status: unchecked}
      - {given: {head.bolts.diameter: 10 mm, head.bolts.torque: 44 N*m}, status: pass}

  head.bolt-preload:
    title: The head bolts bear their preload
    concern: strength
    when: head.bolts.has_stated_preload or given(head.bolts.torque)
    valid: head.bolts.preload_is_settled
    label: Stress from the preload in the bolt's core
    value: (head.bolts.oiled_preload if head.bolts.go_by_torque else head.bolts.preload) / head.bolts.root_area
    usual: {max: head.bolts.yield_strength}
    limit:
      max: head.bolts.breaking_stress * (head.bolts.oiled_preload / head.bolts.dry_preload if head.bolts.go_by_torque else 1)
    resize: [head.bolts.core_diameter]
    message: Check the preload, or the torque and its unit. A torque is judged for an oiled bolt, and fails only if it would break a dry one too.
    why: Only bolts made for it are tightened to yield. The high classes yield at 0.9 of their breaking stress, class 8.8 at 0.8, and SAE grades 5 and 8 at 0.77 and 0.87. A stud of plain, alloy or stainless steel breaks at the catalog's tensile strength. Any other bolt is judged like the high classes. The twist from tightening is not counted, and nor is the strength that the thread adds to the core.
    source: [bolt-classes, sae-bolt-grades, bolt-torque]
    examples:
      - {given: {head.bolts.material: class-10.9, head.bolts.core_diameter: 8.16 mm, head.bolts.preload: 46 kN}, value: 879.6 MPa, status: pass}
      - {given: {head.bolts.material: class-10.9, head.bolts.core_diameter: 8.16 mm, head.bolts.preload: 48 kN}, status: warn}
      - {given: {head.bolts.material: class-10.9, head.bolts.core_diameter: 8.16 mm, head.bolts.preload: 52 kN}, status: warn}
      - {given: {head.bolts.material: class-10.9, head.bolts.core_diameter: 8.16 mm, head.bolts.preload_factor: 3.7}, value: 1027.5 MPa, status: fail}
      - {given: {head.bolts.material: class-8.8, head.bolts.core_diameter: 8.16 mm, head.bolts.preload: 41 kN}, status: warn}
      - {given: {head.bolts.material: class-8.8, head.bolts.core_diameter: 8.16 mm, head.bolts.preload: 42.5 kN}, status: fail}
      - {given: {head.bolts.material: mild-steel, head.bolts.core_diameter: 8.16 mm, head.bolts.preload: 21 kN}, status: warn}
      - {given: {head.bolts.material: mild-steel, head.bolts.core_diameter: 8.16 mm, head.bolts.preload: 22 kN}, status: fail}
      - {given: {head.bolts.material: grade-5, head.bolts.core_diameter: 0.3 in, head.bolts.preload: 8400 lbf}, status: warn}
      - {given: {head.bolts.material: grade-5, head.bolts.core_diameter: 0.3 in, head.bolts.preload: 8560 lbf}, status: fail}
      - {given: {head.bolts.material: grade-8, head.bolts.core_diameter: 0.3 in, head.bolts.preload: 10500 lbf}, status: warn}
      - {given: {head.bolts.material: grade-8, head.bolts.core_diameter: 0.3 in, head.bolts.preload: 10700 lbf}, status: fail}
      - {given: {head.bolts.material: class-8.8, head.bolts.diameter: 8 mm, head.bolts.torque: 60 N*m}, value: 1109.5 MPa, status: fail, note: Even a dry bolt takes 30 kN.}
      - {given: {head.bolts.material: class-8.8, head.bolts.diameter: 8 mm, head.bolts.torque: 35.5 N*m}, value: 656.5 MPa, status: warn}
      - {given: {head.bolts.material: class-8.8, head.bolts.diameter: 8 mm, head.bolts.torque: 25 N*m}, status: unchecked}
      - {given: {head.bolts.material: class-8.8, head.bolts.diameter: 8 mm, head.bolts.torque: 20 N*m}, status: pass}
      - {given: {head.bolts.material: class-8.8, head.bolts.diameter: 8 mm, head.bolts.torque: 60 N*m, head.bolts.preload: 18 kN}, status: fail}
      - {given: {head.bolts.material: class-8.8, head.bolts.diameter: 8 mm, head.bolts.torque: 25 N*m, head.bolts.preload: 18 kN}, status: pass}
      - {given: {head.bolts.diameter: 8 mm, head.bolts.torque: 20.5 N*m}, status: pass}
      - {given: {head.bolts.diameter: 8 mm, head.bolts.torque: 21 N*m}, status: unchecked, note: A greased bolt of class 8.8 would yield.}
      - {given: {head.bolts.core_diameter: 8.16 mm, head.bolts.preload: 33 kN}, status: pass}
      - {given: {head.bolts.core_diameter: 8.16 mm, head.bolts.preload: 34 kN}, status: unchecked}
      - {given: {head.bolts.core_diameter: 8.16 mm, head.bolts.preload: 57 kN}, status: warn}
      - {given: {head.bolts.core_diameter: 8.16 mm, head.bolts.preload_factor: 2}, status: pass}
      - {given: {head.bolts.core_diameter: 8.16 mm, head.bolts.preload_factor: 2, head.side_valves: yes}, status: unchecked}
