# The crankpin, the main journal and the shaft under the flywheel. The loads are in crankshaft-loads.yaml.
# Bending and torsion are combined as 0.35 sigma + 0.65 sqrt(sigma^2 + 4 tau^2). The examples vary Taylor's worked engine.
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

defaults:
  crankshaft.material:
    formula: "'steel'"
    why: Taylor's allowed stresses are for a shaft forged of first-class steel.
    source: [T152, T154]
  crankshaft.pin.inner_diameter:
    formula: 0 mm
    ordinary: true
    why: The crankpin is taken as solid, as Taylor takes it. A hollow one is weaker.
    source: T195
  crankshaft.journal.inner_diameter:
    formula: 0 mm
    ordinary: true
    why: The main journal is taken as solid, as Taylor takes it. A hollow one is weaker.
    source: T221

quantities:
  crankshaft.steel_is_weak:
    title: Whether the shaft's stated strength is below that of Taylor's steel
    formula: given(crankshaft.tensile_strength) and crankshaft.tensile_strength < 5000 kgf/cm2
    source: T152
  crankshaft.steel_is_strong:
    title: Whether the shaft is of a forged steel as strong as Taylor's
    formula: >-
      (is_a(crankshaft.material, 'steel') or crankshaft.material == 'mild-steel' and given(crankshaft.tensile_strength))
      and not crankshaft.steel_is_weak
    source: T152
  crankshaft.material_factor:
    title: Share of Taylor's allowed stresses that the shaft may take
    symbol: f_m
    formula:
      - {when: crankshaft.steel_is_strong, then: 1}
    source: [T152, T154]

  crankshaft.pin.section_modulus:
    title: Section modulus of the crankpin
    symbol: W
    formula:
      - {when: crankshaft.pin.inner_diameter == 0, then: 0.1 * crankshaft.pin.diameter**3}
      - when: crankshaft.pin.inner_diameter < crankshaft.pin.diameter
        then: 0.1 * (crankshaft.pin.diameter**4 - crankshaft.pin.inner_diameter**4) / crankshaft.pin.diameter
    source: T195
  crankshaft.pin.bending_moment:
    title: Bending moment in the crankpin at firing
    symbol: M_g
    formula: crankshaft.timing_gas_reaction * crankshaft.pin.position
    source: [T195, T247]
  crankshaft.pin.bending_stress:
    title: Crankpin bending stress
    symbol: sigma_b
    formula: crankshaft.pin.bending_moment / crankshaft.pin.section_modulus
    source: [T195, T197]
  crankshaft.pin.weight_moment:
    title: Moment of the overhung flywheels' weight at the crankpin
    symbol: M_G
    formula: >-
      flywheel.timing_moment
      + flywheel.span_shear * (crankshaft.pin.far_arm if flywheel.bends_second_throw else crankshaft.pin.position)
    source: mechanics
  crankshaft.pin.turning_moment:
    title: Bending moment in the crankpin at 35°
    symbol: M_35
    formula:
      - {when: crankshaft.support == 'outer-bearing', then: crankshaft.timing_reaction * crankshaft.pin.position}
      - then: >-
          hypot(crankshaft.radial_force * crankshaft.timing_share * crankshaft.pin.position
          + crankshaft.pin.weight_moment * flywheel.radial_share,
          crankshaft.tangential_force * crankshaft.timing_share * crankshaft.pin.position
          + crankshaft.pin.weight_moment * flywheel.turning_share)
    source: [T211, mechanics]
  crankshaft.pin.turning_bending:
    title: Bending stress in the crankpin at 35°
    symbol: sigma_35
    formula: crankshaft.pin.turning_moment / crankshaft.pin.section_modulus
    source: T211
  crankshaft.pin.torsion:
    title: Torsion stress in the crankpin at 35°
    symbol: tau
    formula: abs(crankshaft.timing_shear) * engine.crank_radius / (2 * crankshaft.pin.section_modulus)
    source: T211
  crankshaft.pin.combined_stress:
    title: Combined stress in the crankpin at 35°
    symbol: sigma_z
    formula: 0.35 * crankshaft.pin.turning_bending + 0.65 * hypot(crankshaft.pin.turning_bending, 2 * crankshaft.pin.torsion)
    source: [T193, T194, T212]

  crankshaft.journal.section_modulus:
    title: Section modulus of the main journal
    symbol: W_2
    formula:
      - {when: crankshaft.journal.inner_diameter == 0, then: 0.1 * crankshaft.journal.diameter**3}
      - when: crankshaft.journal.inner_diameter < crankshaft.journal.diameter
        then: 0.1 * (crankshaft.journal.diameter**4 - crankshaft.journal.inner_diameter**4) / crankshaft.journal.diameter
    source: T221
  crankshaft.journal.bending_stress:
    title: Bending stress in the main journal
    symbol: sigma_b
    formula:
      - {when: crankshaft.support == 'outer-bearing', then: 0 kgf/cm2}
      - {then: flywheel.weight * flywheel.offset / crankshaft.journal.section_modulus}
    source: [T209, T221]
    examples:
      - {given: {}, value: 0 kgf/cm2, source: T236, note: The moment that the book prints is only a residue of rounding.}
  crankshaft.output_moment:
    title: Turning moment of one crank, or the torque of the whole engine if that is more
    symbol: M_w
    formula:
      - {when: given(engine.peak_torque), then: "max(crankshaft.turning_moment, engine.peak_torque)"}
      - {when: given(engine.torque), then: "max(crankshaft.turning_moment, engine.torque)"}
      - when: >-
          (given(engine.power) or given(engine.mean_pressure) and given(engine.cylinders))
          and (given(engine.speed) or given(engine.power_speed))
        then: max(crankshaft.turning_moment, engine.power / (2 * pi * engine.power_speed))
      - {then: crankshaft.turning_moment}
    source: [T221, mechanics]
  crankshaft.journal.torsion:
    title: Torsion stress in the main journal
    symbol: tau
    formula: crankshaft.output_moment / (2 * crankshaft.journal.section_modulus)
    source: [T221, T249]
  crankshaft.journal.combined_stress:
    title: Combined stress in the main journal at 35°
    symbol: sigma_z
    formula: >-
      0.35 * crankshaft.journal.bending_stress
      + 0.65 * hypot(crankshaft.journal.bending_stress, 2 * crankshaft.journal.torsion)
    source: T222

  crankshaft.fillet.arm:
    title: Distance from the flywheel-side bearing to the face of its web
    symbol: e_f
    formula:
      - when: crankshaft.span_throws == 1
        then: crankshaft.span - crankshaft.flywheel_web.arm - crankshaft.web.thickness / 2
      # Paired throws lie symmetrically in their span.
      - then: crankshaft.timing_web.arm - crankshaft.web.thickness / 2
    source: [T228, T249]
  crankshaft.fillet.load:
    title: Load on the flywheel-side bearing as its nearest crank turns
    symbol: O_f
    formula:
      - {when: crankshaft.span_throws == 1, then: crankshaft.main_reaction}
      - {then: crankshaft.rod_force * crankshaft.timing_share + flywheel.main_reaction}
    source: [T228, T248, T269]
  crankshaft.fillet.gas_arm:
    title: Moment at that face for each unit of force on the nearest crankpin
    symbol: e_g
    formula: (1 - crankshaft.timing_share if crankshaft.span_throws == 1 else crankshaft.timing_share) * abs(crankshaft.fillet.arm)
    source: [T228, T248]
  crankshaft.fillet.weight_moment:
    title: Moment of the overhung flywheels' weight at that face
    symbol: M_G
    formula: flywheel.timing_moment + flywheel.span_shear * (crankshaft.span - crankshaft.fillet.arm)
    source: mechanics
  crankshaft.fillet.moment:
    title: Bending moment where the journal meets the web
    symbol: M_g
    formula:
      - {when: crankshaft.support == 'outer-bearing', then: crankshaft.fillet.load * abs(crankshaft.fillet.arm)}
      - then: >-
          hypot(crankshaft.radial_force * crankshaft.fillet.gas_arm + crankshaft.fillet.weight_moment * flywheel.radial_share,
          crankshaft.tangential_force * crankshaft.fillet.gas_arm + crankshaft.fillet.weight_moment * flywheel.turning_share)
    source: [T228, mechanics]
  crankshaft.fillet.bending_stress:
    title: Bending stress where the journal meets the web
    symbol: sigma_b
    formula: crankshaft.fillet.moment / crankshaft.journal.section_modulus
    source: T228
  crankshaft.fillet.combined_stress:
    title: Combined stress where the journal meets the web
    symbol: sigma_z
    formula: >-
      0.35 * crankshaft.fillet.bending_stress
      + 0.65 * hypot(crankshaft.fillet.bending_stress, 2 * crankshaft.journal.torsion)
    source: T229

  crankshaft.has_three_bearings:
    title: Neither the crank nor the flywheel is overhung, and the engine is not a radial
    formula: crankshaft.is_of_taylors_kind and crankshaft.support == 'outer-bearing'
    source: T223
  crankshaft.flywheel_seat.section_modulus:
    title: Section modulus of the shaft under the flywheel
    symbol: W_4
    formula:
      - when: crankshaft.journal.inner_diameter < crankshaft.flywheel_seat_diameter
        then: 0.1 * (crankshaft.flywheel_seat_diameter**4 - crankshaft.journal.inner_diameter**4) / crankshaft.flywheel_seat_diameter
    source: [T223, mechanics]
  crankshaft.flywheel_seat.load:
    title: Flywheel weight and belt pull on the outer bearing
    symbol: R_3
    formula: hypot(flywheel.outer_reaction, flywheel.belt_pull * flywheel.offset / crankshaft.outer_span)
    source: T223
  crankshaft.flywheel_seat.bending_stress:
    title: Bending stress in the shaft under the flywheel
    symbol: sigma_b
    formula: crankshaft.flywheel_seat.load * flywheel.outer_arm / crankshaft.flywheel_seat.section_modulus
    source: T223
  crankshaft.flywheel_seat.torsion:
    title: Torsion stress in the shaft under the flywheel
    symbol: tau
    formula: crankshaft.output_moment / (2 * crankshaft.flywheel_seat.section_modulus)
    source: T223
  crankshaft.flywheel_seat.combined_stress:
    title: Combined stress in the shaft under the flywheel
    symbol: sigma_z
    formula: >-
      0.35 * crankshaft.flywheel_seat.bending_stress
      + 0.65 * hypot(crankshaft.flywheel_seat.bending_stress, 2 * crankshaft.flywheel_seat.torsion)
    source: T226
  crankshaft.fillet.is_large:
    title: A stated fillet is at least 3 % of the journal's diameter
    formula: not given(crankshaft.journal.fillet_radius) or crankshaft.journal.fillet_radius >= 0.03 * crankshaft.journal.diameter
    source: [T230, iacs-m53]

# Taylor's limits are for a strong forged steel. A weaker shaft can fail them but not pass, so its `usual` range is left unknown.
rules:
  crankshaft.steel-grade:
    title: The shaft is of a strong forged steel
    concern: strength
    when: given(crankshaft.material) or given(crankshaft.tensile_strength)
    value: crankshaft.steel_is_strong
    usual: true
    message: >-
      Taylor's stresses are not meant for this material, so the shaft's strength is not established. Use steel or
      alloy-steel of 490 MPa or more.
    why: >-
      Taylor forges his shafts of steel with a tensile strength of 5000 kgf/cm2 or more, which mild steel and castings may
      lack. Such a shaft can fail his stress limits, but no size makes it pass them.
    source: T152
    examples:
      - {given: {crankshaft.material: steel}, status: pass}
      - {given: {crankshaft.material: mild-steel}, status: warn}
      - {given: {crankshaft.material: mild-steel, crankshaft.tensile_strength: 520 MPa}, status: pass}
      - {given: {crankshaft.material: chrome-vanadium}, status: pass}
      - {given: {crankshaft.tensile_strength: 485 MPa}, status: warn}
      - {given: {crankshaft.tensile_strength: 495 MPa}, status: pass}

  crankshaft.pin-stress:
    title: The crankpin carries the peak gas force
    concern: strength
    valid: crankshaft.is_of_taylors_kind
    value: crankshaft.pin.bending_stress
    usual: {max: [{when: crankshaft.steel_is_strong, then: none}]}
    limit: {max: 1000 kgf/cm2}
    resize: [crankshaft.pin.diameter]
    why: >-
      The shaft is a beam between the centres of its bearings, loaded at the crankpin. Taylor sizes every crankpin for this
      figure. It is above his general 800 kgf/cm2 because the load is brief and the true span shorter. He leaves out
      the flywheel's weight here, and counts one cylinder, as we do in a V engine too. In a built-up shaft, the hold of the
      webs on the crankpin is not checked.
    source: [T196, T182, T154]
    examples:
      - {given: {engine.arrangement: radial, engine.cylinders: 5, crankshaft.pin.diameter: 200 mm}, status: unchecked}
      - {given: {}, value: 1044 kgf/cm2, status: fail, source: T233, note: The book lets this stand against its own limit.}
      - given: {engine.bore: 200 mm, crankshaft.span: 400 mm, crankshaft.pin.position: null, crankshaft.pin.diameter: 94 mm}
        value: 945.6 kgf/cm2
        status: pass
        source: T198
      - given: {engine.bore: 200 mm, engine.peak_pressure: 38 at, crankshaft.span: 440 mm, crankshaft.pin.position: null, crankshaft.pin.diameter: 110 mm}
        value: 986.6 kgf/cm2
        status: pass
        source: T199
      - given: {crankshaft.throws_in_span: 2, crankshaft.span: 1400 mm, crankshaft.pin.position: 400 mm}
        value: 1501 kgf/cm2
        status: fail
      - {given: {crankshaft.throws_in_span: 2, crankshaft.pin.position: null}, status: unchecked}
      - {given: {crankshaft.pin.position: 900 mm}, status: unchecked}
      - {given: {crankshaft.material: cast-iron, crankshaft.pin.diameter: 190 mm}, status: unchecked}
      - {given: {crankshaft.pin.diameter: 190 mm, crankshaft.pin.inner_diameter: 120 mm}, value: 1055 kgf/cm2, status: fail}
      - {given: {crankshaft.overhung: yes}, status: unchecked}
      - {given: {crankshaft.pin.diameter: 190 mm, crankshaft.tensile_strength: 400 MPa}, status: unchecked}
      - {given: {crankshaft.material: mild-steel, crankshaft.pin.bending_stress: 1010 kgf/cm2}, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.pin.bending_stress: 990 kgf/cm2}, status: unchecked}

  crankshaft.pin-combined-stress:
    title: The crankpin carries the greatest turning moment
    concern: strength
    valid: crankshaft.is_of_taylors_kind
    value: crankshaft.pin.combined_stress
    usual: {max: [{when: crankshaft.steel_is_strong, then: none}]}
    limit: {max: 1000 kgf/cm2}
    resize: [crankshaft.pin.diameter]
    why: >-
      At 35° the gas force has fallen, but the crankpin is twisted as well as bent. We add the weight of overhung
      flywheels by statics, and take a horizontal engine to turn in the worse direction. Taylor leaves out the torque that
      other cranks send through this one.
    source: T212
    examples:
      - given:
          {engine.layout: horizontal, engine.cylinders: 2, crankshaft.throws_in_span: 2, crankshaft.span: 1400 mm,
           crankshaft.pin.position: 400 mm, crankshaft.support: one-flywheel, flywheel.mass: 6000 kg,
           crankshaft.pin.diameter: 205 mm}
        value: 898.4 kgf/cm2
        status: pass
        note: The throw nearer the flywheel is bent more.
      - {given: {}, value: 856 kgf/cm2, within: 1.5 %, status: pass, source: T238}
      - {given: {crankshaft.pin.diameter: 165 mm}, value: 1099 kgf/cm2, status: fail}
      - {given: {crankshaft.pin.combined_stress: 990 kgf/cm2}, status: pass}
      - {given: {crankshaft.pin.combined_stress: 1010 kgf/cm2}, status: fail}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 6000 kg}, value: 582 kgf/cm2, status: pass}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 6000 kg, engine.layout: horizontal}, value: 957.9 kgf/cm2, status: pass}
      - {given: {crankshaft.support: two-flywheels, flywheel.mass: 6000 kg}, value: 414.8 kgf/cm2, status: pass}
      - {given: {crankshaft.support: two-flywheels, flywheel.mass: 6000 kg, engine.layout: horizontal}, value: 1032.4 kgf/cm2, status: fail}
      - {given: {crankshaft.support: two-flywheels, flywheel.mass: 6000 kg, engine.cylinders: 4, crankshaft.pin.diameter: 165 mm}, value: 1099 kgf/cm2, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.pin.combined_stress: 1010 kgf/cm2}, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.pin.combined_stress: 990 kgf/cm2}, status: unchecked}

  crankshaft.journal-stress:
    title: The main journal carries the overhung flywheel
    concern: strength
    when: crankshaft.support != 'outer-bearing'
    valid: crankshaft.lies_between_bearings
    value: crankshaft.journal.bending_stress
    usual: {max: [{when: crankshaft.steel_is_strong, then: none}]}
    limit: {max: 400 kgf/cm2}
    resize: [crankshaft.journal.diameter, flywheel.offset]
    why: >-
      The weight of an overhung flywheel bends the journal, whether or not the engine fires. Taylor leaves out the pull of a
      belt here.
    source: T210
    examples:
      - {given: {crankshaft.support: one-flywheel}, value: 805.5 kgf/cm2, status: fail}
      - {given: {crankshaft.support: two-flywheels, flywheel.mass: 4000 kg}, value: 315.9 kgf/cm2, status: pass}
      - {given: {crankshaft.support: one-flywheel, crankshaft.journal.bending_stress: 396 kgf/cm2}, status: pass}
      - {given: {crankshaft.support: one-flywheel, crankshaft.journal.bending_stress: 404 kgf/cm2}, status: fail}
      - {given: {crankshaft.support: one-flywheel, crankshaft.material: mild-steel, crankshaft.journal.bending_stress: 396 kgf/cm2}, status: unchecked}
      - {given: {crankshaft.support: one-flywheel, crankshaft.material: mild-steel, crankshaft.journal.bending_stress: 404 kgf/cm2}, status: fail}

  crankshaft.journal-combined-stress:
    title: The main journal carries the greatest turning moment
    concern: strength
    valid: crankshaft.is_of_taylors_kind
    value: crankshaft.journal.combined_stress
    usual: {min: [{when: crankshaft.steel_is_strong, then: none}], max: 400 kgf/cm2}
    limit: {max: 500 kgf/cm2}
    resize: [crankshaft.journal.diameter]
    why: >-
      The whole turning moment passes through the flywheel-side journal. Taylor takes that of one crank, and we take
      the engine's stated torque if that is more. He leaves out the pull of a belt and torsional vibration, and
      calls more than 400 kgf/cm2 undesirable.
    source: [T222, T182]
    examples:
      - {given: {}, value: 472 kgf/cm2, status: warn, source: T243, note: "The book prints 460, taking 40° for the sum of the angles."}
      - {given: {crankshaft.journal.diameter: 200 mm}, value: 373.6 kgf/cm2, status: pass}
      - {given: {crankshaft.support: one-flywheel}, value: 986.8 kgf/cm2, status: fail}
      - {given: {crankshaft.journal.combined_stress: 396 kgf/cm2}, status: pass}
      - {given: {crankshaft.journal.combined_stress: 404 kgf/cm2}, status: warn}
      - {given: {crankshaft.journal.combined_stress: 495 kgf/cm2}, status: warn}
      - {given: {crankshaft.journal.combined_stress: 505 kgf/cm2}, status: fail}
      - {given: {crankshaft.journal.diameter: 200 mm, crankshaft.journal.inner_diameter: 120 mm}, value: 429.2 kgf/cm2, status: warn}
      - {given: {crankshaft.material: mild-steel, crankshaft.journal.combined_stress: 396 kgf/cm2}, status: unchecked}
      - {given: {crankshaft.material: mild-steel, crankshaft.journal.combined_stress: 404 kgf/cm2}, status: warn}
      - {given: {crankshaft.material: mild-steel, crankshaft.journal.combined_stress: 505 kgf/cm2}, status: fail}
      - {given: {crankshaft.journal.diameter: 200 mm, engine.cylinders: 16, engine.torque: 6400 kgf*m}, value: 520 kgf/cm2, status: fail}
      - given: {crankshaft.journal.diameter: 200 mm, engine.cylinders: 16, engine.power_speed: 170 rpm, engine.power: 1519 KM}
        value: 520 kgf/cm2
        status: fail
        note: The same torque, stated as a power.

  crankshaft.fillet-stress:
    title: The journal is strong enough where it meets the web
    concern: strength
    valid: crankshaft.is_of_taylors_kind
    value: crankshaft.fillet.combined_stress
    usual: {max: [{when: crankshaft.steel_is_strong and crankshaft.fillet.is_large, then: none}]}
    limit: {max: 900 kgf/cm2}
    resize: [crankshaft.journal.diameter]
    why: >-
      Here the bearing's load bends the journal while it carries the whole turning moment. Taylor takes a large fillet for
      granted. One under 3 % of the journal's diameter, the least that IACS UR M53 covers, cannot pass. We add the weight of
      overhung flywheels by statics.
    source: [T229, T230, iacs-m53]
    examples:
      - {given: {}, value: 784.9 kgf/cm2, status: pass}
      - {given: {crankshaft.journal.diameter: 165 mm}, value: 1106 kgf/cm2, status: fail}
      - given: {crankshaft.throws_in_span: 2, crankshaft.span: 1400 mm, crankshaft.pin.position: 400 mm, crankshaft.journal.diameter: 175 mm}
        value: 1058 kgf/cm2
        status: fail
      - {given: {crankshaft.fillet.combined_stress: 891 kgf/cm2}, status: pass}
      - {given: {crankshaft.fillet.combined_stress: 909 kgf/cm2}, status: fail}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 6000 kg}, value: 486.3 kgf/cm2, status: pass}
      - {given: {crankshaft.support: one-flywheel, flywheel.mass: 6000 kg, engine.layout: horizontal}, value: 770.4 kgf/cm2, status: pass}
      - {given: {crankshaft.support: two-flywheels, flywheel.mass: 6000 kg, engine.layout: horizontal}, value: 842.3 kgf/cm2, status: pass}
      - {given: {crankshaft.material: mild-steel, crankshaft.fillet.combined_stress: 909 kgf/cm2}, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.fillet.combined_stress: 891 kgf/cm2}, status: unchecked}
      - {given: {crankshaft.journal.fillet_radius: 5.6 mm}, status: pass}
      - {given: {crankshaft.journal.fillet_radius: 5.5 mm}, status: unchecked}
      - {given: {crankshaft.journal.fillet_radius: 3 mm, crankshaft.journal.diameter: 165 mm}, status: fail}

  crankshaft.flywheel-seat-stress:
    title: The stress in the shaft under the flywheel is low enough
    concern: strength
    when: given(crankshaft.flywheel_seat_diameter) or crankshaft.support == 'outer-bearing'
    valid: crankshaft.has_three_bearings
    value: crankshaft.flywheel_seat.combined_stress
    usual: {max: [{when: crankshaft.steel_is_strong, then: none}]}
    limit: {max: 300 kgf/cm2}
    resize: [crankshaft.flywheel_seat_diameter]
    why: >-
      The stress is kept this low because a badly keyed flywheel makes the shaft vibrate, and the middle bearing then runs
      hot. Keyways weaken the shaft further. Taylor has no figure for the seat of an overhung flywheel. The bore of a hollow
      main journal is taken to run on through the seat.
    source: T226
    examples:
      - given: {crankshaft.flywheel_seat_diameter: 250 mm}
        value: 291.6 kgf/cm2
        status: pass
        source: T244
        note: The book prints 219, but its own two stresses combine to 289.
      - given: {crankshaft.flywheel_seat_diameter: 230 mm, flywheel.belt_pull: 2000 kgf}
        value: 377.6 kgf/cm2
        status: fail
      - {given: {crankshaft.flywheel_seat_diameter: 250 mm, crankshaft.journal.inner_diameter: 120 mm}, value: 307.9 kgf/cm2, status: fail}
      - {given: {crankshaft.flywheel_seat.combined_stress: 297 kgf/cm2}, status: pass}
      - {given: {crankshaft.flywheel_seat.combined_stress: 303 kgf/cm2}, status: fail}
      - {given: {crankshaft.flywheel_seat_diameter: 250 mm, crankshaft.overhung: yes}, status: unchecked}
      - {given: {crankshaft.flywheel_seat_diameter: 100 mm, crankshaft.support: one-flywheel}, status: unchecked}
      - {given: {crankshaft.material: mild-steel, crankshaft.flywheel_seat.combined_stress: 303 kgf/cm2}, status: fail}
      - {given: {crankshaft.material: mild-steel, crankshaft.flywheel_seat.combined_stress: 297 kgf/cm2}, status: unchecked}

  crankshaft.bearing-span:
    title: The main bearings are the usual distance apart
    concern: custom
    when: crankshaft.span_throws == 1 and crankshaft.is_of_taylors_kind and not crankshaft.throw_is_shared
    valid: engine.in_taylors_range
    value: crankshaft.span
    usual: {min: 1.8 * engine.bore, max: 2.3 * engine.bore}
    resize: [crankshaft.span]
    why: >-
      Taylor sets them 1.8 to 2.3 bores apart, with one rod between them. Our reason: a longer span bends the shaft more,
      and a shorter one leaves little room for the bearings and webs.
    source: T184
    examples:
      - {given: {engine.bore: 400 mm, crankshaft.span: 713 mm}, status: warn}
      - {given: {engine.bore: 400 mm, crankshaft.span: 727 mm}, status: pass}
      - {given: {engine.bore: 400 mm, crankshaft.span: 911 mm}, status: pass}
      - {given: {engine.bore: 400 mm, crankshaft.span: 929 mm}, status: warn}
      - {given: {engine.arrangement: radial, engine.bore: 400 mm, crankshaft.span: 500 mm}, status: not-applicable}
      - {given: {engine.arrangement: v, engine.bore: 400 mm, crankshaft.span: 1000 mm}, status: not-applicable}

  crankshaft.pin-in-span:
    title: The crankpin lies between its bearings
    concern: misprint
    when: given(crankshaft.pin.position) and crankshaft.lies_between_bearings
    value: crankshaft.pin.position * crankshaft.span_throws < crankshaft.span
    limit: true
    message: >-
      Measure crankshaft.pin.position from the timing-side bearing to the middle of the nearest crankpin. It must be less than
      the span, or than half of it where two throws share the span.
    why: The stresses cannot be worked out for a crank outside its span.
    source: geometry
    examples:
      - {given: {}, status: pass}
      - {given: {crankshaft.pin.position: 900 mm}, status: fail}
      - {given: {crankshaft.pin.position: 500 mm, crankshaft.throws_in_span: 2}, status: fail}

  crankshaft.flywheel-offset:
    title: The flywheel is the usual distance from its bearing
    concern: custom
    when: crankshaft.span_throws == 1 and crankshaft.lies_between_bearings
    valid: engine.in_taylors_range
    value: flywheel.offset
    usual: {min: 0.5 * crankshaft.span, max: 0.75 * crankshaft.span}
    resize: [flywheel.offset]
    why: >-
      Taylor sets it 0.5 to 0.75 of the main span away. Our reason: the further out the flywheel, the more it bends the
      shaft.
    source: T185
    examples:
      - {given: {crankshaft.span: 800 mm, flywheel.offset: 396 mm}, status: warn}
      - {given: {crankshaft.span: 800 mm, flywheel.offset: 404 mm}, status: pass}
      - {given: {crankshaft.span: 800 mm, flywheel.offset: 594 mm}, status: pass}
      - {given: {crankshaft.span: 800 mm, flywheel.offset: 606 mm}, status: warn}

  crankshaft.flywheel-in-span:
    title: The outer bearing lies beyond the flywheel
    concern: misprint
    when: crankshaft.support == 'outer-bearing'
    value: crankshaft.outer_span
    # The millimetre keeps two equal figures from passing.
    limit: {min: flywheel.offset + 1 mm}
    resize: [crankshaft.outer_span]
    message: Measure both crankshaft.outer_span and flywheel.offset from the centre of the flywheel-side main bearing.
    why: The stresses cannot be worked out for a flywheel outside its span.
    source: geometry
    examples:
      - {given: {crankshaft.outer_span: 500 mm}, status: fail}
      - {given: {crankshaft.outer_span: 505 mm}, status: pass}

  crankshaft.outer-span:
    title: The outer bearing is the usual distance away
    concern: custom
    # A bearing on the wrong side of the flywheel is already a finding of crankshaft.flywheel-in-span.
    when: >-
      crankshaft.support == 'outer-bearing' and crankshaft.span_throws == 1 and crankshaft.lies_between_bearings
      and not (given(flywheel.offset) and crankshaft.outer_span <= flywheel.offset)
    valid: engine.in_taylors_range
    value: crankshaft.outer_span
    usual:
      min:
        - {when: flywheel.drive == 'pulley', then: 2 * crankshaft.span}
        - {then: 0.9 * 1.5 * crankshaft.span}
      max:
        - {when: flywheel.drive == 'flywheel-belt', then: 1.1 * 1.5 * crankshaft.span}
        - {then: 3 * crankshaft.span}
    resize: [crankshaft.outer_span]
    why: >-
      It is about 1.5 main spans away where the belt runs on the flywheel, and 2 to 3 where a pulley needs room too. Taylor
      has no figure for a coupling, so anything from the one to the other passes there.
    source: [T186, T187]
    examples:
      - {given: {crankshaft.span: 800 mm, flywheel.drive: flywheel-belt, crankshaft.outer_span: 1070 mm}, status: warn}
      - {given: {crankshaft.span: 800 mm, flywheel.drive: flywheel-belt, crankshaft.outer_span: 1090 mm}, status: pass}
      - {given: {crankshaft.span: 800 mm, flywheel.drive: flywheel-belt, crankshaft.outer_span: 1310 mm}, status: pass}
      - {given: {crankshaft.span: 800 mm, flywheel.drive: flywheel-belt, crankshaft.outer_span: 1330 mm}, status: warn}
      - {given: {crankshaft.span: 800 mm, flywheel.drive: pulley, crankshaft.outer_span: 1580 mm}, status: warn}
      - {given: {crankshaft.span: 800 mm, flywheel.drive: pulley, crankshaft.outer_span: 1620 mm}, status: pass}
      - {given: {crankshaft.span: 800 mm, flywheel.drive: pulley, crankshaft.outer_span: 2380 mm}, status: pass}
      - {given: {crankshaft.span: 800 mm, flywheel.drive: pulley, crankshaft.outer_span: 2420 mm}, status: warn}
      - {given: {crankshaft.span: 800 mm, flywheel.diameter: 3 m, flywheel.pulley_diameter: 3 m, crankshaft.outer_span: 1200 mm}, status: pass}

advice:
  crankshaft.steel:
    text: >-
      Forge the shaft from open-hearth or crucible steel of 5000 kgf/cm2 and 22 to 25 % elongation. Keep its stresses to 800
      kgf/cm2 unless the steel is first-class.
    source: [T152, T154]
  crankshaft.diesel-steel:
    text: For a diesel, prefer chrome-nickel steel of 10000 kgf/cm2 and 12 to 15 % elongation.
    when: engine.type == 'diesel'
    source: T153
  crankshaft.fillets:
    text: Join the journals to the webs by large, gentle fillets.
    source: T230
  crankshaft.keyways:
    text: Allow for the keyways if the stress under the flywheel is near its limit.
    when: crankshaft.support == 'outer-bearing'
    source: T227
  crankshaft.multi-throw:
    text: >-
      Choose a firing order in which no two neighbouring cranks fire together. The rules take one span with one crank firing,
      which is good to about 10 %; give crankshaft.throws_in_span where cranks are paired.
    when: engine.cylinders > 1
    source: [T245, T252]
