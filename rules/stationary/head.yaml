# The cylinder head, its bolts and its gasket. The walls cannot be calculated, so they follow Taylor's tables.
part: head
given: {engine.bore: 300 mm, engine.peak_pressure: 35 at, engine.type: diesel, engine.layout: vertical, head.material: cast-iron}

defaults:
  head.bolts.preload_factor:
    formula: 1.2
    why: >-
      The safe end of Taylor's range for a tight joint. A torque counts where the number and size of the bolts show that it
      clamps harder. It is taken as 0.2 times the preload times the bolt's diameter. Greased threads clamp harder still, so
      state the preload if you know it.
    source: V066
  head.starting_valve:
    formula: total(valves.count, valves.has_a_role and valves.role == 'starting') > 0
    ordinary: true
    why: The head is taken to have a starting valve only if the spec describes one.
    source: convention

quantities:
  head.gasket_force:
    title: Gas force inside the head gasket
    formula: engine.peak_pressure * pi * head.gasket_diameter**2 / 4
    source: V066
  head.bolts.stated_ratio:
    title: Clamping force that the stated preload gives, over the gas force
    formula: head.bolts.count * stated(head.bolts.preload) / head.gasket_force
    source: V066
  head.bolts.torque_is_described:
    title: The spec gives the torque, number and size of the head bolts, and the gasket's diameter
    formula: >-
      given(head.bolts.torque) and given(head.bolts.count) and given(head.gasket_diameter)
      and (given(head.bolts.diameter) or given(head.bolts.core_diameter))
    source: convention
  head.bolts.clamping_ratio:
    title: Clamping force of the head bolts over the gas force
    formula:
      - when: head.bolts.torque_is_described and not (given(head.bolts.preload) or given(head.bolts.preload_factor))
        then: max(head.bolts.preload_factor, 0.12 / 0.2 * head.bolts.greased_ratio)
      # Whatever else is stated, a torque gives at least the force that it gives dry bolts.
      - when: head.bolts.torque_is_described
        then: max(head.bolts.stated_ratio if given(head.bolts.preload) else head.bolts.preload_factor, 0.12 / 0.25 * head.bolts.greased_ratio)
      - when: >-
          given(head.bolts.preload)
          and (not given(head.bolts.preload_factor) or given(head.bolts.count) and given(head.gasket_diameter))
        then: head.bolts.stated_ratio
      - {then: head.bolts.preload_factor}
    source: [V066, bolt-torque]
  head.bolts.steel_yield:
    title: Yield strength of the head bolts, as stated or from the catalog
    formula: head.bolts.yield_strength if given(head.bolts.yield_strength) else property(head.bolts.material, 'yield_strength')
    source: mechanics
  head.bolts.yielding_ratio:
    title: Clamping force at which the head bolts yield, over the gas force
    formula: head.bolts.steel_yield * head.bolts.section / head.gasket_force
    source: mechanics
  head.bolts.are_described:
    title: The spec gives the number, core and strength of the head bolts, and the gasket's diameter
    formula: >-
      given(head.bolts.count) and given(head.bolts.core_diameter) and given(head.gasket_diameter)
      and (given(head.bolts.material) or given(head.bolts.yield_strength))
    source: convention
  head.bolts.greased_ratio:
    title: Clamping force that the torque gives greased head bolts, over the gas force
    formula: >-
      head.bolts.count * head.bolts.torque / head.gasket_force
      / (0.12 * (head.bolts.diameter if given(head.bolts.diameter) else head.bolts.core_diameter / 0.82))
    source: [bolt-torque, metric-threads]
  head.bolts.tightening_ratio:
    title: Clamping force of the head bolts as tightened, over the gas force
    formula:
      # A torque fixes the force only roughly. It counts where even greased bolts are too slack, or even dry ones yield.
      - {when: head.bolts.torque_is_described and head.bolts.greased_ratio < 1.1, then: head.bolts.greased_ratio}
      - when: >-
          head.bolts.torque_is_described and given(head.bolts.preload) and not head.bolts.are_described
          and head.bolts.stated_ratio >= 1.1
        then: max(head.bolts.stated_ratio, 0.12 / 0.25 * head.bolts.greased_ratio)
      - {when: given(head.bolts.preload) and not (given(head.bolts.torque) and head.bolts.are_described), then: head.bolts.stated_ratio}
      - {when: not given(head.bolts.torque), then: head.bolts.preload_factor}
      - {when: 0.12 / 0.25 * head.bolts.greased_ratio > head.bolts.yielding_ratio, then: 0.12 / 0.25 * head.bolts.greased_ratio}
      - {when: given(head.bolts.preload_factor) and not given(head.bolts.preload), then: head.bolts.preload_factor}
      # Without a stated preload, the report asks for it.
      - {then: head.bolts.stated_ratio}
    source: [V066, bolt-torque]
  head.clamping_force:
    title: Clamping force of the head bolts
    symbol: P_1
    formula: head.bolts.clamping_ratio * head.gasket_force
    source: V066
    examples:
      - given: {head.gasket_diameter: 340 mm}
        value: 38130 kgf
      - given: {head.gasket_diameter: 340 mm, head.bolts.count: 10, head.bolts.diameter: 36 mm, head.bolts.torque: 260 N*m}
        value: 38130 kgf
      - given: {head.gasket_diameter: 340 mm, head.bolts.count: 10, head.bolts.diameter: 36 mm, head.bolts.torque: 900 N*m}
        value: 1250 kN
      - given: {head.gasket_diameter: 340 mm, head.bolts.count: 10, head.bolts.diameter: 36 mm, head.bolts.torque: 900 N*m, head.bolts.preload: 36 kN}
        value: 1000 kN
      - given: {head.gasket_diameter: 340 mm, head.bolts.count: 10, head.bolts.diameter: 36 mm, head.bolts.torque: 200 N*m, head.bolts.preload: 36 kN}
        value: 360 kN
  head.gas_force:
    title: Gas force on the head
    symbol: P
    formula:
      - {when: not (given(head.side_valves) and head.side_valves), then: engine.gas_force}
      # The chamber of a side-valve head reaches far beyond the bore, so the bore alone can only show that the bolts are too weak.
      - when: not given(head.gasket_diameter) and 1.1 * engine.gas_force / head.bolts.section > head.bolts.basic_stress * head.bolts.size_factor
        then: engine.gas_force
      - {then: "max(head.gasket_force, engine.gas_force)"}
    source: [V088, V066]
  head.is_at_taylors_pressure:
    title: The peak pressure is within a tenth of Taylor's highest, 38 at
    formula: engine.peak_pressure <= 1.1 * 38 at
    source: T030
  head.bolts.section:
    title: Area of the cores of all the head bolts
    symbol: f_k
    formula: head.bolts.count * pi * head.bolts.core_diameter**2 / 4
    source: geometry
  head.bolts.stress:
    title: Stress in the head bolts
    symbol: k_r
    formula: 1.1 * head.gas_force / head.bolts.section
    source: V088
  head.bolts.size_factor:
    title: Extra stress allowed in head bolts above 2 in
    formula:
      - {when: head.bolts.core_diameter > 2 in, then: 1.4}
      - {when: given(head.bolts.diameter) and head.bolts.diameter > 2 in, then: 1.4}
      - {then: 1}
    source: V090
  head.bolts.basic_stress:
    title: Stress allowed in head bolts up to 2 in
    formula: {by: head.bolts.material, table: {mild-steel: 350 kgf/cm2, steel: 450 kgf/cm2}}
    source: V089
  head.bolts.usual_stress:
    title: Stress that Taylor allows in head bolts of this steel and size
    formula:
      - {when: head.bolts.steel_yield < engine.mild_steel_ceiling, then: "min(head.bolts.basic_stress, 350 kgf/cm2) * head.bolts.size_factor"}
      - {then: head.bolts.basic_stress * head.bolts.size_factor}
    source: [V089, V090]
  head.bolts.failing_stress:
    title: Stress at which the head bolts fail
    formula:
      # We take Taylor's steel as C45. A bolt is stronger if it yields above the stress that breaks C45, or is of a high-tensile class.
      # Mild steel is his iron, however far cold drawing lifts its yield.
      - when: >-
          given(head.bolts.yield_strength) and head.bolts.yield_strength > property('steel', 'tensile_strength')
          and not (given(head.bolts.material) and is_a(head.bolts.material, 'mild-steel'))
        then: head.bolts.yield_strength
      - when: >-
          is_a(head.bolts.material,
          'alloy-steel', 'class-8.8', 'class-10.9', 'class-12.9', 'grade-5', 'grade-8', 'arp-8740', 'arp-2000')
        then: head.bolts.steel_yield
      # A coarse bolt of 2 in has a core of 43.9 mm, so a bolt with a larger core may be above 2 in.
      - {when: not given(head.bolts.diameter) and head.bolts.core_diameter > 44 mm, then: 1.4 * head.bolts.basic_stress}
      - {then: head.bolts.basic_stress * head.bolts.size_factor}
    source: [V089, V090, steel-c45, bolt-classes, unified-thread-roots]
  head.bolts.fewest:
    title: Fewest head bolts in usual practice
    symbol: i_min
    formula: 0.15 * engine.bore / (1 cm) + 4
    source: V085
  head.bolts.pitch:
    title: Head bolt pitch
    symbol: t
    formula: head.bolts.circle_diameter * sin(180 deg / max(head.bolts.count, 2))
    source: geometry
  head.is_four_stroke:
    title: The engine is a four-stroke, whose head holds the inlet and exhaust valves
    formula: engine.cycle == 'four-stroke'
    source: V164

rules:
  head.bolt-stress:
    title: The bolts hold the head
    concern: strength
    value: head.bolts.stress
    usual: {max: head.bolts.usual_stress}
    limit: {max: head.bolts.failing_stress}
    resize: [head.bolts.core_diameter, head.bolts.count]
    why: >-
      The allowed stress is low because the bolts are tightened beyond the gas force. Above 2 in Taylor allows up to 40 %
      more; state the diameter over the thread to get that. His figures are for plain steel, so a high-tensile bolt only warns
      above them, and fails where it yields. A steel that yields as early as mild steel warns above his figure for iron.
      We take the gas force on the bore, and leave out the ring between the bore and the gasket. Side valves widen the chamber,
      so for them state head.side_valves, and the diameter of a round gasket that encloses the same area.
    source: [V066, V088, V089, V090]
    examples:
      - given: {head.bolts.material: steel, head.bolts.count: 10, head.bolts.core_diameter: 29 mm}
        value: 412 kgf/cm2
        status: pass
      - given:
          engine.bore: 600 mm
          head.bolts.material: mild-steel
          head.bolts.count: 14
          head.bolts.core_diameter: 49 mm
          head.bolts.diameter: 2.25 in
        value: 412.3 kgf/cm2
        status: pass
      - given: {head.bolts.material: steel, head.bolts.count: 10, head.bolts.core_diameter: 29 mm, head.side_valves: true, head.gasket_diameter: 390 mm}
        value: 696.3 kgf/cm2
        status: fail
      - {given: {head.bolts.material: steel, head.bolts.count: 10, head.bolts.core_diameter: 29 mm, head.side_valves: true}, status: unchecked}
      - {given: {head.bolts.material: steel, head.bolts.count: 10, head.bolts.core_diameter: 27 mm, head.side_valves: true}, status: fail}
      - {given: {head.bolts.material: steel, head.bolts.count: 10, head.bolts.core_diameter: 29 mm, head.gasket_diameter: 378 mm}, status: pass}
      - {given: {head.bolts.material: stainless-steel, head.bolts.core_diameter: 29 mm, head.bolts.stress: 354 kgf/cm2}, status: warn}
      - {given: {head.bolts.material: steel, head.bolts.core_diameter: 45.9 mm, head.bolts.stress: 624 kgf/cm2}, status: warn}
      - {given: {head.bolts.material: steel, head.bolts.core_diameter: 45.9 mm, head.bolts.stress: 636 kgf/cm2}, status: fail}
      - {given: {head.bolts.material: steel, head.bolts.core_diameter: 43.9 mm, head.bolts.stress: 454 kgf/cm2}, status: fail}
      - {given: {head.bolts.material: mild-steel, head.bolts.core_diameter: 29 mm, head.bolts.stress: 346 kgf/cm2}, status: pass}
      - {given: {head.bolts.material: mild-steel, head.bolts.core_diameter: 29 mm, head.bolts.stress: 354 kgf/cm2}, status: fail}
      - {given: {head.bolts.material: steel, head.bolts.core_diameter: 29 mm, head.bolts.stress: 446 kgf/cm2}, status: pass}
      - {given: {head.bolts.material: steel, head.bolts.core_diameter: 29 mm, head.bolts.stress: 454 kgf/cm2}, status: fail}
      - {given: {head.bolts.material: mild-steel, head.bolts.core_diameter: 52 mm, head.bolts.stress: 485 kgf/cm2}, status: pass}
      - {given: {head.bolts.material: mild-steel, head.bolts.core_diameter: 52 mm, head.bolts.stress: 495 kgf/cm2}, status: fail}
      - {given: {head.bolts.material: class-8.8, head.bolts.core_diameter: 9 mm, head.bolts.stress: 454 kgf/cm2}, status: warn}
      - {given: {head.bolts.material: class-8.8, head.bolts.core_diameter: 9 mm, head.bolts.stress: 630 MPa}, status: warn}
      - {given: {head.bolts.material: class-8.8, head.bolts.core_diameter: 9 mm, head.bolts.stress: 650 MPa}, status: fail}
      - {given: {head.bolts.material: steel, head.bolts.core_diameter: 9 mm, head.bolts.stress: 60 MPa, head.bolts.yield_strength: 610 MPa}, status: warn}
      - {given: {head.bolts.material: steel, head.bolts.core_diameter: 9 mm, head.bolts.stress: 60 MPa, head.bolts.yield_strength: 590 MPa}, status: fail}
      - {given: {head.bolts.material: steel, head.bolts.core_diameter: 9 mm, head.bolts.stress: 346 kgf/cm2, head.bolts.yield_strength: 240 MPa}, status: pass}
      - {given: {head.bolts.material: steel, head.bolts.core_diameter: 9 mm, head.bolts.stress: 354 kgf/cm2, head.bolts.yield_strength: 275 MPa}, status: warn}
      - {given: {head.bolts.material: steel, head.bolts.core_diameter: 9 mm, head.bolts.stress: 354 kgf/cm2, head.bolts.yield_strength: 280 MPa}, status: pass}
      - given: {head.bolts.material: mild-steel, head.bolts.core_diameter: 9 mm, head.bolts.stress: 354 kgf/cm2,
                head.bolts.yield_strength: 370 MPa}
        status: fail
      - {given: {head.bolts.material: grade-5, head.bolts.core_diameter: 30 mm, head.bolts.stress: 550 MPa, head.bolts.yield_strength: 558 MPa}, status: warn}
      - {given: {head.bolts.material: grade-5, head.bolts.core_diameter: 30 mm, head.bolts.stress: 565 MPa, head.bolts.yield_strength: 558 MPa}, status: fail}

  head.bolt-count:
    title: The head has the usual number of bolts
    concern: custom
    valid: engine.in_taylors_range
    value: head.bolts.count
    usual:
      min: round(head.bolts.fewest)
      max: round(0.25 * engine.bore / (1 cm) + 4)
    resize: [head.bolts.count]
    why: >-
      Taylor works the number out from the bore, and we round it to whole bolts. Our reason: too few bolts let the joint open
      between them, and too many crowd the valves and the water passages.
    source: V085
    examples:
      - {given: {engine.bore: 400 mm, head.bolts.count: 9}, status: warn}
      - {given: {engine.bore: 400 mm, head.bolts.count: 10}, status: pass}
      - {given: {engine.bore: 400 mm, head.bolts.count: 14}, status: pass}
      - {given: {engine.bore: 400 mm, head.bolts.count: 15}, status: warn}
      - {given: {head.bolts.count: 4, engine.bore: 70 mm}, status: unchecked}
      - {given: {engine.bore: 140 mm, head.bolts.count: 6}, status: pass}
      - {given: {engine.bore: 150 mm, head.bolts.count: 8}, status: pass}

  head.bolt-pitch:
    title: The head bolts stand close enough to seal
    concern: running
    valid: engine.in_taylors_range
    value: head.bolts.pitch
    usual:
      max:
        - {when: "given(head.bolts.through) and head.bolts.through and engine.type == 'diesel'", then: 275 mm}
        - {then: 180 mm}
    resize: [head.bolts.count]
    why: >-
      A flange bows between distant bolts, and the joint leaks. Taylor allows more where the bolts run through the full
      height of a diesel head. He also excepts a flange that is too stout to bow, but gives no figure for it.
    source: [V086, V087]
    examples:
      - given: {head.bolts.circle_diameter: 480 mm, head.bolts.count: 10}
        value: 148.3 mm
        status: pass
      - given: {head.bolts.circle_diameter: 480 mm, head.bolts.count: 6}
        value: 240 mm
        status: warn
      - {given: {head.bolts.circle_diameter: 480 mm, head.bolts.count: 1}, status: warn}
      - {given: {head.bolts.pitch: 178 mm}, status: pass}
      - {given: {head.bolts.pitch: 182 mm}, status: warn}
      - {given: {head.bolts.through: true, head.bolts.pitch: 272 mm}, status: pass}
      - {given: {head.bolts.through: true, head.bolts.pitch: 278 mm}, status: warn}

  head.bolt-circle:
    title: The head bolts stand outside the bore
    concern: misprint
    when: given(head.bolts.circle_diameter)
    value: head.bolts.circle_diameter
    limit:
      min:
        - {when: given(head.bolts.diameter), then: engine.bore + head.bolts.diameter}
        - {then: engine.bore + (head.bolts.core_diameter if given(head.bolts.core_diameter) else 0 mm)}
    resize: [head.bolts.circle_diameter]
    message: Was the radius typed for the diameter?
    why: Too small a circle would make the bolts seem closer together than they are.
    source: geometry
    examples:
      - {given: {head.bolts.core_diameter: 30 mm, head.bolts.circle_diameter: 327 mm}, status: fail}
      - {given: {head.bolts.core_diameter: 30 mm, head.bolts.circle_diameter: 333 mm}, status: pass}
      - {given: {head.bolts.circle_diameter: 240 mm}, status: fail}
      - {given: {head.bolts.diameter: 36 mm, head.bolts.circle_diameter: 333 mm}, status: fail}
      - {given: {head.bolts.diameter: 36 mm, head.bolts.circle_diameter: 339 mm}, status: pass}

  head.bolt-preload:
    title: The head bolts are tightened enough, and not too much
    concern: running
    when: given(head.bolts.preload_factor) or given(head.bolts.preload) or given(head.bolts.torque)
    label: Clamping force of the head bolts over the gas force
    value: head.bolts.tightening_ratio
    usual:
      min: 1.1
      max:
        - {when: head.bolts.tightening_ratio > 1.2 or head.bolts.are_described, then: head.bolts.yielding_ratio}
        - {then: none}
    why: >-
      The gasket seals only while some clamping force is left at peak pressure. Taylor takes 1.1 to 1.2 times the gas force.
      We accept more until the core of the bolt yields. A torque is judged only where it is wrong for greased and dry
      bolts alike. Leave it out if the bolts are then turned through an angle.
    source: [V066, mechanics, bolt-torque]
    examples:
      - {given: {head.bolts.preload_factor: 1.09}, status: warn}
      - {given: {head.bolts.preload_factor: 1.11}, status: pass}
      - {given: {head.bolts.count: 10, head.bolts.preload: 3000 kgf, head.gasket_diameter: 340 mm}, value: 0.9441, status: warn}
      - given: {head.bolts.count: 10, head.bolts.core_diameter: 20 mm, head.bolts.material: steel, head.gasket_diameter: 340 mm,
                head.bolts.preload: 110.5 kN}
        status: pass
      - given: {head.bolts.count: 10, head.bolts.core_diameter: 20 mm, head.bolts.material: steel, head.gasket_diameter: 340 mm,
                head.bolts.preload: 112.5 kN}
        status: warn
        note: A core of 314.2 mm2 yields at 355 MPa under 111.5 kN.
      - {given: {head.bolts.count: 10, head.gasket_diameter: 340 mm, head.bolts.preload: 3000 kgf, head.bolts.preload_factor: 1.2}, status: warn}
      - {given: {head.bolts.count: 10, head.gasket_diameter: 340 mm, head.bolts.preload: 100000 kgf}, status: unchecked}
      - given: {head.bolts.count: 10, head.gasket_diameter: 340 mm, head.bolts.diameter: 36 mm, head.bolts.torque: 140 N*m}
        value: 1.04
        status: warn
        note: A greased bolt takes 32.4 kN, and the gas force is 311.6 kN.
      - {given: {head.bolts.count: 10, head.gasket_diameter: 340 mm, head.bolts.diameter: 36 mm, head.bolts.torque: 155 N*m}, status: unchecked}
      - given: {head.bolts.count: 10, head.gasket_diameter: 340 mm, head.bolts.diameter: 24 mm, head.bolts.core_diameter: 20 mm,
                head.bolts.material: steel, head.bolts.torque: 690 N*m}
        status: warn
        note: Even a dry bolt takes 115 kN.
      - given: {head.bolts.count: 10, head.gasket_diameter: 340 mm, head.bolts.diameter: 36 mm, head.bolts.torque: 140 N*m,
                head.bolts.preload_factor: 1.2}
        status: warn
      - given: {head.bolts.count: 10, head.gasket_diameter: 340 mm, head.bolts.diameter: 36 mm, head.bolts.torque: 140 N*m,
                head.bolts.preload: 40 kN}
        value: 1.04
        status: warn
        note: This torque cannot give the stated preload.
      - given: {head.bolts.count: 10, head.gasket_diameter: 340 mm, head.bolts.diameter: 36 mm, head.bolts.core_diameter: 31 mm,
                head.bolts.material: steel, head.bolts.torque: 290 N*m, head.bolts.preload: 40 kN}
        value: 1.284
        status: pass
      - given: {head.bolts.count: 10, head.gasket_diameter: 340 mm, head.bolts.diameter: 36 mm, head.bolts.torque: 3000 N*m,
                head.bolts.preload: 36 kN}
        status: unchecked
        note: Even a dry bolt takes 333 kN, so its strength is needed.
      - given: {head.bolts.count: 10, head.gasket_diameter: 340 mm, head.bolts.diameter: 36 mm, head.bolts.torque: 260 N*m,
                head.bolts.preload: 36 kN}
        status: pass
      - {given: {head.bolts.preload: 3000 kgf, head.bolts.preload_factor: 1.2}, status: unchecked}
      - given: {head.bolts.count: 10, head.bolts.core_diameter: 8 mm, head.bolts.material: class-8.8, head.gasket_diameter: 340 mm,
                head.bolts.preload_factor: 1.1}
        status: warn
        note: These bolts yield at 1.03 times the gas force.

  head.gasket-diameter:
    title: The gasket lies outside the bore
    concern: fit
    when: given(head.gasket_diameter)
    value: head.gasket_diameter
    limit:
      min:
        - {when: given(head.gasket_width), then: engine.bore + head.gasket_width}
        - {then: engine.bore}
    resize: [head.gasket_diameter]
    why: A gasket that overhangs the bore is not clamped there, and the forces on the flanges would be underrated.
    source: geometry
    examples:
      - {given: {head.gasket_width: 15 mm, head.gasket_diameter: 312 mm}, status: fail}
      - {given: {head.gasket_width: 15 mm, head.gasket_diameter: 318 mm}, status: pass}
      - {given: {head.gasket_diameter: 297 mm}, status: fail}
      - {given: {head.gasket_diameter: 303 mm}, status: pass}

  head.gasket-thickness:
    title: The gasket is thin enough not to blow out
    concern: running
    valid: engine.in_taylors_range
    value: head.gasket_thickness
    usual:
      max:
        - {when: given(head.gasket_material) and head.gasket_material == 'asbestos-board', then: 1.5 mm}
        - {then: 1 mm}
    resize: [head.gasket_thickness]
    why: >-
      The gas tears a gasket of more than 1 mm unless the bolts are tightened hard. Taylor also uses asbestos board of up to
      1.5 mm.
    source: [V096, V097]
    examples:
      - {given: {head.gasket_thickness: 0.99 mm}, status: pass}
      - {given: {head.gasket_thickness: 1.01 mm}, status: warn}
      - {given: {head.gasket_material: asbestos-board, head.gasket_thickness: 1.48 mm}, status: pass}
      - {given: {head.gasket_material: asbestos-board, head.gasket_thickness: 1.52 mm}, status: warn}

  head.gasket-material:
    title: The gasket is no makeshift
    concern: running
    when: given(head.gasket_material)
    value:
      - {when: head.gasket_material != 'other', then: head.gasket_material != 'cardboard'}
    usual: true
    message: Oiled cardboard is only a makeshift. Use copper or a sheet made for head joints.
    why: Taylor uses oiled cardboard only where no other packing is to be had.
    source: V095
    examples:
      - given: {head.gasket_material: vulcanised-fibre}
        status: pass
      - given: {head.gasket_material: cardboard}
        status: warn
      - {given: {head.gasket_material: other}, status: unchecked}

  head.gasket-width:
    title: A vertical diesel's gasket is no wider than usual
    concern: custom
    when: engine.type == 'diesel' and engine.layout == 'vertical'
    valid: engine.in_taylors_range
    value: head.gasket_width
    usual: {max: 18 mm}
    resize: [head.gasket_width]
    why: >-
      Taylor allows at most 10 to 18 mm, according to the bore. He does not say which bore takes which width, so we test only
      the 18 mm. Our reason: a wider ring spreads the bolts' force too thinly to seal.
    source: V105
    examples:
      - {given: {head.gasket_width: 8 mm}, status: pass}
      - {given: {head.gasket_width: 17.8 mm}, status: pass}
      - {given: {head.gasket_width: 18.2 mm}, status: warn}

  head.groove-depth:
    title: The gasket groove has the usual depth
    concern: custom
    when: described(head.spigot) and engine.type == 'diesel' and engine.layout == 'vertical'
    valid: engine.in_taylors_range
    value: head.spigot.groove_depth
    usual: {min: 5 mm, max: 8 mm}
    resize: [head.spigot.groove_depth]
    why: The head's spigot enters the groove to press the gasket and to centre the head.
    source: V107
    examples:
      - {given: {head.spigot.groove_depth: 4.95 mm}, status: warn}
      - {given: {head.spigot.groove_depth: 5.05 mm}, status: pass}
      - {given: {head.spigot.groove_depth: 7.92 mm}, status: pass}
      - {given: {head.spigot.groove_depth: 8.08 mm}, status: warn}

  head.spigot-gap:
    title: The spigot has the usual play on its inner side
    concern: custom
    when: described(head.spigot) and engine.type == 'diesel' and engine.layout == 'vertical'
    valid: engine.in_taylors_range
    value: head.spigot.gap
    usual: {min: 0.1 mm, max: 0.2 mm}
    resize: [head.spigot.gap]
    why: The outer side alone centres the head.
    gives_way_to: head.spigot.gap
    source: V106
    examples:
      - {given: {head.spigot.gap: 0.099 mm}, status: warn}
      - {given: {head.spigot.gap: 0.101 mm}, status: pass}
      - {given: {head.spigot.gap: 0.198 mm}, status: pass}
      - {given: {head.spigot.gap: 0.202 mm}, status: warn}

  head.inner-wall:
    title: The head's inner wall has the usual thickness
    concern: strength
    value: head.inner_wall
    usual:
      min:
        - when: head.material == 'cast-iron'
          then: {by: engine.bore, table: {200 mm: 18 mm, 300 mm: 25 mm, 400 mm: 32 mm, 500 mm: 40 mm, 600 mm: 50 mm, 700 mm: 52 mm}}
      max:
        - when: head.material == 'cast-iron' and head.is_at_taylors_pressure
          then: {by: engine.bore, table: {200 mm: 20 mm, 300 mm: 28 mm, 400 mm: 36 mm, 500 mm: 45 mm, 600 mm: 52 mm, 700 mm: 55 mm}}
    resize: [head.inner_wall]
    why: >-
      The walls of a head are hard to calculate, so Taylor tabulates them from practice. Our reason: a thin wall gives way
      to the pressure, and a thick one cracks from the heat. Well above his 38 at, the table can only show that a wall is too thin.
      It is for a head whose two walls brace each other. A plain flat cover needs more.
    source: V158
    examples:
      - given: {engine.bore: 150 mm, head.inner_wall: 16 mm}
        status: unchecked
      - given: {head.material: aluminium, head.inner_wall: 26 mm}
        status: unchecked
      - {given: {engine.bore: 350 mm, head.inner_wall: 28.2 mm}, status: warn}
      - {given: {engine.bore: 350 mm, head.inner_wall: 28.8 mm}, status: pass}
      - {given: {engine.bore: 350 mm, head.inner_wall: 31.7 mm}, status: pass}
      - {given: {engine.bore: 350 mm, head.inner_wall: 32.3 mm}, status: warn}
      - {given: {head.material: aluminium, head.inner_wall: 40 mm}, status: unchecked}
      - {given: {engine.peak_pressure: 41 at, head.inner_wall: 26 mm}, status: pass}
      - {given: {engine.peak_pressure: 43 at, head.inner_wall: 26 mm}, status: unchecked}
      - {given: {engine.peak_pressure: 70 at, head.inner_wall: 24 mm}, status: warn}

  head.outer-wall:
    title: The head's outer wall has the usual thickness
    concern: custom
    value: head.outer_wall
    usual:
      about:
        - when: head.material == 'cast-iron'
          then: {by: engine.bore, table: {200 mm: 13 mm, 300 mm: 17 mm, 400 mm: 21 mm, 500 mm: 24 mm, 600 mm: 26 mm, 700 mm: 28 mm}}
    resize: [head.outer_wall]
    why: >-
      The walls of a head are hard to calculate, so Taylor tabulates them from practice. The outer wall carries less than
      the inner, and is thinner.
    source: V158
    examples:
      - {given: {head.outer_wall: 15.1 mm}, status: warn}
      - {given: {head.outer_wall: 15.5 mm}, status: pass}
      - {given: {head.outer_wall: 18.5 mm}, status: pass}
      - {given: {head.outer_wall: 18.9 mm}, status: warn}

  head.flange-thickness:
    title: The head's flange has the usual thickness
    concern: strength
    when: not (given(head.bolts.through) and head.bolts.through)
    value: head.flange_thickness
    usual:
      min:
        - when: head.material == 'cast-iron'
          then: {by: engine.bore, table: {200 mm: 26 mm, 300 mm: 35 mm, 400 mm: 45 mm, 500 mm: 55 mm, 600 mm: 70 mm, 700 mm: 80 mm}}
      max:
        - when: head.material == 'cast-iron' and head.is_at_taylors_pressure
          then: {by: engine.bore, table: {200 mm: 28 mm, 300 mm: 40 mm, 400 mm: 48 mm, 500 mm: 60 mm, 600 mm: 75 mm, 700 mm: 85 mm}}
    resize: [head.flange_thickness]
    why: >-
      The walls of a head are hard to calculate, so Taylor tabulates them from practice. Our reason: a thin flange bows
      between the bolts, and a thick one strains the casting. Well above his 38 at, the table can only show that a flange is too thin.
    source: V158
    examples:
      - {given: {head.flange_thickness: 34.6 mm}, status: warn}
      - {given: {head.flange_thickness: 35.4 mm}, status: pass}
      - {given: {head.flange_thickness: 39.6 mm}, status: pass}
      - {given: {head.flange_thickness: 40.4 mm}, status: warn}
      - {given: {head.material: aluminium, head.flange_thickness: 60 mm}, status: unchecked}
      - {given: {engine.peak_pressure: 70 at, head.flange_thickness: 36 mm}, status: unchecked}

  head.height:
    title: A vertical diesel's head has the usual height
    concern: custom
    when: engine.type == 'diesel' and engine.layout == 'vertical'
    valid: head.is_four_stroke
    value: head.height
    usual:
      about:
        by: engine.bore
        table: {260 mm: 180 mm, 320 mm: 210 mm, 340 mm: 250 mm, 430 mm: 290 mm, 450 mm: 330 mm, 520 mm: 370 mm, 550 mm: 400 mm}
    resize: [head.height]
    why: >-
      Taylor tabulates the height for each bore. Our reason: it makes the head stiff, and gives room for the ports and the
      water.
    source: V164
    examples:
      - {given: {engine.bore: 320 mm, head.height: 187 mm}, status: warn}
      - {given: {engine.bore: 320 mm, head.height: 191 mm}, status: pass}
      - {given: {engine.bore: 320 mm, head.height: 229 mm}, status: pass}
      - {given: {engine.bore: 320 mm, head.height: 233 mm}, status: warn}
      - {given: {engine.cycle: two-stroke, engine.bore: 320 mm, head.height: 150 mm}, status: unchecked}

  head.tensile-stress:
    title: The head's calculated stress is low enough
    concern: strength
    when: given(head.tensile_stress)
    value: head.tensile_stress
    limit:
      max: {by: head.material, table: {cast-iron: 275 kgf/cm2}}
    why: Taylor allows this much wherever the stress in a head can be worked out closely enough.
    source: V136
    examples:
      - {given: {head.tensile_stress: 272 kgf/cm2}, status: pass}
      - {given: {head.tensile_stress: 278 kgf/cm2}, status: fail}

  head.air-start:
    title: A large engine is started by compressed air
    concern: custom
    when: engine.power > 20 KM
    valid: engine.in_taylors_range
    value: head.starting_valve
    usual: true
    message: The engine is above 20 KM and its head has no starting valve. Provide one, or another means of starting.
    why: Taylor starts every engine above 20 KM by compressed air.
    source: V143
    examples:
      - given: {engine.power: 30 KM, head.starting_valve: true}
        status: pass
      - given: {engine.power: 30 KM, head.starting_valve: false}
        status: warn
      - given: {engine.power: 15 KM, head.starting_valve: false}
        status: not-applicable
      - {given: {engine.power: 20.5 KM, head.starting_valve: false}, status: warn}
      - {given: {engine.power: 20 KM, head.starting_valve: false}, status: not-applicable}
      - {given: {engine.bore: 80 mm, engine.power: 30 KM, head.starting_valve: false}, status: unchecked}

  head.water-tubes:
    title: Two or four tubes take water to the head
    concern: custom
    when: given(head.water_tubes)
    valid: engine.in_taylors_range
    value: head.water_tubes
    usual:
      min:
        - {when: head.water_tubes <= 2, then: 2}
        - {then: 4}
      max: 4
    message: Use two or four.
    resize: [head.water_tubes]
    why: Taylor sets two or four such tubes round the head.
    source: [V110, V163]
    examples:
      - {given: {head.water_tubes: 1}, status: warn}
      - {given: {head.water_tubes: 2}, status: pass}
      - {given: {head.water_tubes: 3}, status: warn}
      - {given: {head.water_tubes: 4}, status: pass}
      - {given: {head.water_tubes: 5}, status: warn}

  head.core-plugs:
    title: A vertical diesel's head has the usual number of core plugs
    concern: custom
    when: given(head.core_plugs) and engine.type == 'diesel' and engine.layout == 'vertical'
    valid: engine.in_taylors_range
    value: head.core_plugs
    usual: {min: 8, max: 16}
    resize: [head.core_plugs]
    why: All the core sand must come out, through holes between the bolts.
    source: V161
    examples:
      - {given: {head.core_plugs: 7}, status: warn}
      - {given: {head.core_plugs: 8}, status: pass}
      - {given: {head.core_plugs: 16}, status: pass}
      - {given: {head.core_plugs: 17}, status: warn}

  head.drain-hole:
    title: The drain hole has the usual size
    concern: custom
    when: given(head.drain_diameter)
    valid: engine.in_taylors_range
    value: head.drain_diameter
    usual: {min: 6 mm, max: 10 mm}
    resize: [head.drain_diameter]
    why: It lets out the spent oil and solids that would cause pre-ignition.
    source: V150
    examples:
      - {given: {head.drain_diameter: 5.94 mm}, status: warn}
      - {given: {head.drain_diameter: 6.06 mm}, status: pass}
      - {given: {head.drain_diameter: 9.9 mm}, status: pass}
      - {given: {head.drain_diameter: 10.1 mm}, status: warn}

  head.seat-insert-clearance:
    title: A loose exhaust seat has the usual room to swell
    concern: custom
    when: given(head.seat_insert_clearance)
    valid: engine.in_taylors_range
    value: head.seat_insert_clearance
    usual: {about: 0.2 mm}
    resize: [head.seat_insert_clearance]
    message: The figure is for a loose insert. Do not give this clearance to one that is pressed in.
    why: The insert swells with the heat, and the gas pressure holds it down.
    gives_way_to: head.seat_insert_clearance
    source: V153
    examples:
      - {given: {head.seat_insert_clearance: 0.178 mm}, status: warn}
      - {given: {head.seat_insert_clearance: 0.182 mm}, status: pass}
      - {given: {head.seat_insert_clearance: 0.218 mm}, status: pass}
      - {given: {head.seat_insert_clearance: 0.222 mm}, status: warn}

advice:
  head.iron:
    text: Use tough, dense iron with about 1.2 % silicon, 0.5 % manganese, 0.3 % phosphorus and 0.14 % sulphur; cast steel is the exception.
    when: head.material == 'cast-iron'
    source: [V134, V135]
  head.chamber:
    text: Keep the combustion chamber compact and in line with the bore, with no pockets and no uncooled projections.
    source: [V137, V138, V139, V140]
  head.walls:
    text: Give the inner walls one thickness and the outer walls another, blend them gently, and join them only at the valve seats and the flange.
    source: [V145, V146]
  head.water-space:
    text: Place the valves symmetrically, leave no dead water, and provide just enough openings to remove cores and scale.
    source: [V141, V142, V144]
  head.horizontal-layout:
    text: >-
      Put the inlet valve over the exhaust valve, and the exhaust outlet at the side. Feed water from below at the flange
      and take it off at the top; in a large engine give the head its own supply.
    when: engine.layout == 'horizontal'
    source: [V147, V148, V149, V156]
  head.vertical-diesel:
    text: Stiffen the head with crossed ribs between its four valves, and close a long indicator hole with a plug that fills it.
    when: engine.type == 'diesel' and engine.layout == 'vertical'
    source: [V160, V162]
  head.exhaust:
    text: >-
      Give the exhaust valve an oiled guide bush and, in a large engine, a renewable seat of denser iron. Leave the exhaust
      flange free to expand, and give its water jacket a drain.
    when: engine.cycle == 'four-stroke'
    source: [V151, V152, V154, V155]
  head.joint:
    text: >-
      Confine the gasket, shield it from the flame, and centre the head where it is cool. Plain ground faces suit only very
      small bores. Never clamp three flanges with one bolt, or pack more than two faces of one joint.
    source: [V098, V099, V102, V112, V159]
  head.no-crevice:
    text: Leave no crevice in front of the gasket, where glowing deposits would fire the charge early.
    when: engine.type == 'spark'
    source: V103
  head.studs:
    text: >-
      Use mild-steel studs, or steel where room is short, with a coarse thread in the iron and a fine one at the nut. Protect them
      from the water, and tighten them again after the first 15 to 20 minutes of running.
    source: [V083, V084, V091, V101]
  head.transfer-tubes:
    text: Screw each water tube into the jacket flange, let it enter the head with about 2 mm of play, and seal it with a rubber ring.
    when: given(head.water_tubes)
    source: V111
