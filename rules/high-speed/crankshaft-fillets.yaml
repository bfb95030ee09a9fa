# Fatigue in the fillets of a steel crankshaft, after IACS UR M53, with its credit for nitriding and induction hardening.
part: crankshaft
given:
  engine.stroke: 134 mm
  crankshaft.material: alloy-steel
  crankshaft.journal.length: 30 mm
  crankshaft.pin.diameter: 70 mm
  crankshaft.pin.fillet_radius: 4 mm
  crankshaft.journal.diameter: 86 mm
  crankshaft.journal.fillet_radius: 4 mm
  crankshaft.web.thickness: 26 mm
  crankshaft.web.width: 110 mm
  crankshaft.web.alternating_stress: 80 MPa
  crankshaft.web.direct_stress: 10 MPa
  crankshaft.pin.alternating_shear: 20 MPa
  crankshaft.journal.alternating_shear: 11 MPa

defaults:
  crankshaft.fillet_treatment:
    formula: "'none' if given(engine.type) and engine.type == 'diesel' else 'rolled'"
    why: For the least radius only, a petrol engine's fillets are taken to be rolled, which is the most favourable case, and a diesel's to be untreated.
    source: convention

quantities:
  crankshaft.suits_fillet_method:
    title: The shaft is one piece of steel, with one throw between two bearings
    formula: >-
      is_a(crankshaft.material, 'steel', 'mild-steel', 'cast-steel') and crankshaft.throws_in_span == 1
      and not crankshaft.is_overhung and not crankshaft.is_built_up and crankshaft.shape.is_covered
    source: iacs-m53
  crankshaft.making_factor:
    title: Factor for how the shaft was made
    symbol: K
    formula:
      - {when: "is_a(crankshaft.material, 'cast-steel')", then: 0.93}
      - {when: given(crankshaft.drop_forged) and crankshaft.drop_forged, then: 1.05}
      - {then: 1}
    source: iacs-m53
  crankshaft.making_is_covered:
    title: The shaft is not of cast steel, or its fillets are stated to be rolled
    formula: not is_a(crankshaft.material, 'cast-steel') or given(crankshaft.fillet_treatment) and crankshaft.fillet_treatment == 'rolled'
    source: iacs-m53
  crankshaft.base_strength:
    title: Fatigue strength of the steel, before the effects of size
    symbol: sigma_0
    formula:
      - when: given(crankshaft.fatigue_strength)
        then: crankshaft.making_factor * min(0.42 * crankshaft.tensile_strength + 39.3 MPa, crankshaft.fatigue_strength)
      - {then: crankshaft.making_factor * (0.42 * crankshaft.tensile_strength + 39.3 MPa)}
    source: [iacs-m53, convention]
    examples:
      - {given: {crankshaft.fatigue_strength: 300 MPa}, value: 300 MPa}
      - {given: {crankshaft.fatigue_strength: 500 MPa}, value: 459.3 MPa, note: A stated strength can lower the method's figure but not raise it.}
  crankshaft.has_hard_layer:
    title: The fillets have a hard layer that the spec describes in full
    formula: >-
      given(crankshaft.fillet_treatment) and given(crankshaft.hardened_depth)
      and (crankshaft.fillet_treatment == 'nitrided' and (not given(crankshaft.hardness) or crankshaft.hardness >= 600)
      or crankshaft.fillet_treatment == 'induction-hardened' and given(crankshaft.hardness))
    source: iacs-m53
  # Rolling adds much strength, but only a test can say how much. A shaft that may be rolled therefore never fails here.
  crankshaft.fillet_strength_is_known:
    title: The fillets are untreated, or have a hard layer that the spec describes in full
    formula: crankshaft.has_hard_layer or (given(crankshaft.fillet_treatment) and crankshaft.fillet_treatment == 'none')
    source: iacs-m53
  crankshaft.least_fillet_ratio:
    title: Least fillet over the crankpin's diameter
    symbol: r_0
    formula: 0.02 if crankshaft.fillet_treatment == 'rolled' else 0.03
    source: [notch-allowance, iacs-m53]
  crankshaft.hard_surface_strength:
    title: Fatigue strength of the hard surface
    symbol: sigma_Fs
    formula:
      by: crankshaft.fillet_treatment
      table:
        nitrided: 450 MPa
        induction-hardened: 400 MPa + 0.5 MPa * (crankshaft.hardness - 400)
    source: iacs-m53
  crankshaft.core_depth:
    title: Depth at which the metal under the hard layer is checked
    symbol: t
    formula: {by: crankshaft.fillet_treatment, table: {nitrided: 1.2 * crankshaft.hardened_depth, induction-hardened: crankshaft.hardened_depth}}
    source: iacs-m53
  crankshaft.core_share:
    title: Share of the untreated strength that is left under the hard layer
    symbol: k_c
    formula: {by: crankshaft.fillet_treatment, table: {nitrided: 1, induction-hardened: 0.8}}
    source: iacs-m53
  crankshaft.core_depth_ratio:
    title: That depth over half the distance between the two fillets
    symbol: x
    formula: 2 * crankshaft.core_depth / hypot(crankshaft.web.thickness, crankshaft.shape.overlap * crankshaft.pin.diameter)
    source: iacs-m53

  crankshaft.pin.fillet_bending_stress:
    title: Alternating bending stress in the crankpin's fillet
    symbol: sigma_B
    formula: crankshaft.pin.bending_factor * crankshaft.web.alternating_stress * crankshaft.shape.thin_web_share**2
    source: iacs-m53
  crankshaft.pin.fillet_stress:
    title: Equivalent alternating stress in the crankpin's fillet
    symbol: sigma_v
    formula: hypot(crankshaft.pin.fillet_bending_stress + 10 MPa, sqrt(3) * crankshaft.pin.torsion_factor * crankshaft.pin.alternating_shear)
    source: iacs-m53
    examples:
      - {given: {}, value: 211.9 MPa}
  crankshaft.pin.fillet_strength:
    title: Fatigue strength of the crankpin's fillet, untreated
    symbol: sigma_DW
    formula: >-
      crankshaft.base_strength * (0.264 + 1.073 / (crankshaft.pin.diameter / (1 mm))**0.2
      + (785 MPa - crankshaft.tensile_strength) / (4900 MPa)
      + 196 MPa / crankshaft.tensile_strength / sqrt(max(2, crankshaft.pin.fillet_radius / (1 mm))))
    source: iacs-m53
    examples:
      - {given: {}, value: 356.8 MPa}
      - {given: {crankshaft.drop_forged: yes}, value: 374.7 MPa}
  crankshaft.pin.core_bending_factor:
    title: Stress concentration under the hard layer of the crankpin's fillet, in bending
    symbol: alpha_Bt
    formula: >-
      max(0, (crankshaft.pin.bending_factor - 1) * exp(-2 * crankshaft.core_depth / crankshaft.pin.fillet_radius)
      + 1 - crankshaft.core_depth_ratio**(0.6 / sqrt(crankshaft.pin.bending_factor)))
    source: iacs-m53
  crankshaft.pin.core_torsion_factor:
    title: Stress concentration under the hard layer of the crankpin's fillet, in torsion
    symbol: alpha_Tt
    formula: >-
      max(0, (crankshaft.pin.torsion_factor - 1) * exp(-crankshaft.core_depth / crankshaft.pin.fillet_radius)
      + 1 - (2 * crankshaft.core_depth / crankshaft.pin.diameter)**(1 / sqrt(crankshaft.pin.torsion_factor)))
    source: iacs-m53
  crankshaft.pin.core_stress:
    title: Equivalent alternating stress under the hard layer of the crankpin's fillet
    symbol: sigma_vt
    formula: >-
      hypot(crankshaft.pin.fillet_bending_stress * crankshaft.pin.core_bending_factor / crankshaft.pin.bending_factor + 10 MPa,
      sqrt(3) * crankshaft.pin.core_torsion_factor * crankshaft.pin.alternating_shear)
    source: iacs-m53
    examples:
      - {given: {crankshaft.fillet_treatment: nitrided, crankshaft.hardened_depth: 0.5 mm}, value: 160.6 MPa}
      - {given: {crankshaft.fillet_treatment: induction-hardened, crankshaft.hardened_depth: 3 mm}, value: 83.44 MPa}
  crankshaft.pin.fillet_safety:
    title: Safety of the crankpin's fillet against fatigue
    symbol: Q
    formula:
      - {when: not crankshaft.has_hard_layer, then: crankshaft.pin.fillet_strength / crankshaft.pin.fillet_stress}
      - then: >-
          min(crankshaft.hard_surface_strength / crankshaft.pin.fillet_stress,
          crankshaft.core_share * crankshaft.pin.fillet_strength / crankshaft.pin.core_stress)
    source: iacs-m53
    examples:
      - {given: {}, value: 1.684}
      - {given: {crankshaft.fillet_treatment: nitrided, crankshaft.hardened_depth: 0.5 mm}, value: 2.124}
      - {given: {crankshaft.fillet_treatment: nitrided, crankshaft.hardened_depth: 0.5 mm, crankshaft.hardness: 600}, value: 2.124}
      - {given: {crankshaft.fillet_treatment: nitrided, crankshaft.hardened_depth: 0.5 mm, crankshaft.hardness: 590}, value: 1.684}
      - {given: {crankshaft.fillet_treatment: induction-hardened, crankshaft.hardened_depth: 3 mm, crankshaft.hardness: 550}, value: 2.242}
      - {given: {crankshaft.fillet_treatment: induction-hardened, crankshaft.hardened_depth: 0.6 mm, crankshaft.hardness: 550}, value: 1.777}
  # A fillet or a thin web outside the range is worked out at the end of the range. That settles it only if it is weak there and sharper or thinner still,
  # or strong there and rounder still. Likewise, cast steel is worked out as if it were rolled.
  crankshaft.pin.fillet_is_covered:
    title: The fillet's radius is 0.03 to 0.13 of the crankpin's diameter, and the web's thickness at least 0.2 of it
    formula: >-
      crankshaft.suits_fillet_method
      and (crankshaft.pin.fillet_ratio >= 0.03 and crankshaft.shape.thin_web_share >= 1 and crankshaft.making_is_covered
      and crankshaft.torque_is_whole and crankshaft.bearing_place_is_known and crankshaft.web.width_is_stated
      or crankshaft.pin.fillet_safety < 1.15)
      and (crankshaft.pin.fillet_ratio <= 0.13 or crankshaft.pin.fillet_safety >= 1.15)
    source: iacs-m53

  crankshaft.journal.fillet_bending_stress:
    title: Alternating bending stress in the main journal's fillet
    symbol: sigma_B
    formula: >-
      crankshaft.journal.bending_factor * crankshaft.web.alternating_stress * crankshaft.shape.thin_web_share**2
      + crankshaft.journal.direct_factor * crankshaft.web.direct_stress * crankshaft.shape.thin_web_share
    source: iacs-m53
  crankshaft.journal.fillet_stress:
    title: Equivalent alternating stress in the main journal's fillet
    symbol: sigma_v
    formula: hypot(crankshaft.journal.fillet_bending_stress + 10 MPa, sqrt(3) * crankshaft.journal.torsion_factor * crankshaft.journal.alternating_shear)
    source: iacs-m53
    examples:
      - {given: {}, value: 260.0 MPa}
  crankshaft.journal.fillet_strength:
    title: Fatigue strength of the main journal's fillet, untreated
    symbol: sigma_DW
    formula: >-
      crankshaft.base_strength * (0.264 + 1.073 / (crankshaft.journal.diameter / (1 mm))**0.2
      + (785 MPa - crankshaft.tensile_strength) / (4900 MPa)
      + 196 MPa / crankshaft.tensile_strength / sqrt(max(2, crankshaft.journal.fillet_radius / (1 mm))))
    source: iacs-m53
    examples:
      - {given: {}, value: 348.3 MPa}
      - {given: {crankshaft.drop_forged: yes}, value: 365.7 MPa}
  crankshaft.journal.core_bending_factor:
    title: Stress concentration under the hard layer of the main journal's fillet, in bending
    symbol: alpha_Bt
    formula: >-
      max(0, (crankshaft.journal.bending_factor - 1) * exp(-2 * crankshaft.core_depth / crankshaft.journal.fillet_radius)
      + 1 - crankshaft.core_depth_ratio**(0.6 / sqrt(crankshaft.journal.bending_factor)))
    source: iacs-m53
  crankshaft.journal.core_torsion_factor:
    title: Stress concentration under the hard layer of the main journal's fillet, in torsion
    symbol: alpha_Tt
    formula: >-
      max(0, (crankshaft.journal.torsion_factor - 1) * exp(-crankshaft.core_depth / crankshaft.journal.fillet_radius)
      + 1 - (2 * crankshaft.core_depth / crankshaft.journal.diameter)**(1 / sqrt(crankshaft.journal.torsion_factor)))
    source: iacs-m53
  crankshaft.journal.core_stress:
    title: Equivalent alternating stress under the hard layer of the main journal's fillet
    symbol: sigma_vt
    formula: >-
      hypot(crankshaft.journal.fillet_bending_stress * crankshaft.journal.core_bending_factor / crankshaft.journal.bending_factor + 10 MPa,
      sqrt(3) * crankshaft.journal.core_torsion_factor * crankshaft.journal.alternating_shear)
    source: iacs-m53
    examples:
      - {given: {crankshaft.fillet_treatment: nitrided, crankshaft.hardened_depth: 0.5 mm}, value: 191.2 MPa}
      - {given: {crankshaft.fillet_treatment: induction-hardened, crankshaft.hardened_depth: 3 mm}, value: 88.21 MPa}
  crankshaft.journal.fillet_safety:
    title: Safety of the main journal's fillet against fatigue
    symbol: Q
    formula:
      - {when: not crankshaft.has_hard_layer, then: crankshaft.journal.fillet_strength / crankshaft.journal.fillet_stress}
      - then: >-
          min(crankshaft.hard_surface_strength / crankshaft.journal.fillet_stress,
          crankshaft.core_share * crankshaft.journal.fillet_strength / crankshaft.journal.core_stress)
    source: iacs-m53
    examples:
      - {given: {}, value: 1.340}
      - {given: {crankshaft.fillet_treatment: nitrided, crankshaft.hardened_depth: 0.5 mm}, value: 1.731}
      - {given: {crankshaft.fillet_treatment: induction-hardened, crankshaft.hardened_depth: 3 mm, crankshaft.hardness: 550}, value: 1.827}
      - {given: {crankshaft.fillet_treatment: induction-hardened, crankshaft.hardened_depth: 0.6 mm, crankshaft.hardness: 550}, value: 1.457}
  # A fillet or a thin web outside the range is worked out at the end of the range. That settles it only if it is weak there and sharper or thinner still,
  # or strong there and rounder still. Likewise, cast steel is worked out as if it were rolled.
  crankshaft.journal.fillet_is_covered:
    title: The fillet's radius is 0.03 to 0.13 of the crankpin's diameter, and the web's thickness at least 0.2 of it
    formula: >-
      crankshaft.suits_fillet_method
      and (crankshaft.journal.fillet_ratio >= 0.03 and crankshaft.shape.thin_web_share >= 1 and crankshaft.making_is_covered
      and crankshaft.torque_is_whole and crankshaft.bearing_place_is_known and crankshaft.web.width_is_stated
      or crankshaft.journal.fillet_safety < 1.15)
      and (crankshaft.journal.fillet_ratio <= 0.13 or crankshaft.journal.fillet_safety >= 1.15)
    source: iacs-m53

rules:
  crankshaft.pin-fillet-fatigue:
    title: The crankpin's fillet endures its swing of stress
    concern: strength
    when: not crankshaft.is_built_up
    valid: crankshaft.pin.fillet_is_covered
    value: crankshaft.pin.fillet_safety
    usual: {min: 1.15}
    limit:
      min:
        - {when: crankshaft.fillet_strength_is_known, then: 1}
        - {then: none}
    resize: [crankshaft.pin.fillet_radius, crankshaft.web.thickness, crankshaft.pin.diameter]
    message: >-
      Rolling or hardening makes a fillet stronger. Only hardening is counted here, from crankshaft.fillet_treatment,
      hardened_depth and hardness. A nitrided surface that is softer than 600 HV is not counted.
    why: >-
      A crankshaft's cracks start in its fillets. The method is that for ships' engines, which asks for a safety of 1.15. It gives no figure for
      rolled fillets, which most car shafts have, so we fail only a shaft that is stated to be untreated or hardened, and only below 1.
    source: iacs-m53
    examples:
      - {given: {crankshaft.web.alternating_stress: 121 MPa}, status: pass}
      - {given: {crankshaft.web.alternating_stress: 124 MPa}, status: warn}
      - {given: {crankshaft.web.alternating_stress: 141 MPa, crankshaft.fillet_treatment: none}, status: warn}
      - {given: {crankshaft.web.alternating_stress: 144 MPa, crankshaft.fillet_treatment: none}, status: fail}
      - {given: {crankshaft.web.alternating_stress: 200 MPa, crankshaft.fillet_treatment: rolled}, status: warn}
      - {given: {crankshaft.material: ductile-iron}, status: unchecked}
      - {given: {crankshaft.journal.length: null}, status: unchecked}
      - {given: {crankshaft.web.width: null, crankshaft.web.alternating_stress: 30 MPa}, status: unchecked}
      - {given: {crankshaft.web.width: null, crankshaft.web.alternating_stress: 200 MPa}, status: warn}
      - {given: {crankshaft.web.alternating_stress: 30 MPa, engine.arrangement: radial}, status: unchecked}
      - {given: {crankshaft.web.alternating_stress: 200 MPa, engine.arrangement: radial}, status: warn}
      - {given: {crankshaft.material: cast-steel, crankshaft.web.alternating_stress: 30 MPa}, status: unchecked}
      - {given: {crankshaft.material: cast-steel, crankshaft.web.alternating_stress: 30 MPa, crankshaft.fillet_treatment: rolled}, status: pass}
      - {given: {crankshaft.material: cast-steel, crankshaft.web.alternating_stress: 120 MPa, crankshaft.fillet_treatment: none}, status: fail}
      - {given: {crankshaft.web.thickness: 13 mm}, status: unchecked}
      - {given: {crankshaft.web.thickness: 13 mm, crankshaft.web.alternating_stress: 320 MPa}, status: warn, note: Not even a web of 14 mm would do.}
      - {given: {crankshaft.pin.fillet_radius: 1.6 mm, crankshaft.web.alternating_stress: 50 MPa}, status: unchecked}
      - {given: {crankshaft.pin.fillet_radius: 1.6 mm, crankshaft.web.alternating_stress: 120 MPa}, value: 0.8966, status: warn}
      - given: {crankshaft.torsion.inertias: [0.02 kg*m2, 0.2 kg*m2], crankshaft.torsion.stiffnesses: [300 kN*m/rad]}
        status: unchecked
        note: The vibration of this chain cannot be worked out without the masses and the cycle.
      - {given: {piston.mass: 2 kg, rod.mass: 3 kg}, status: unchecked, note: Their inertia needs the rod's length.}

  crankshaft.pin-fillet-radius:
    title: The crankpin's fillet is not sharp
    concern: strength
    when: given(crankshaft.pin.fillet_radius)
    value: crankshaft.pin.fillet_radius
    usual: {min: crankshaft.least_fillet_ratio * crankshaft.pin.diameter}
    resize: [crankshaft.pin.fillet_radius]
    message: Dress the grinding wheel to the maker's radius. If the fillet is rolled, say so in crankshaft.fillet_treatment.
    why: A sharp corner starts a crack in any shaft. IACS UR M53 covers no fillet under 0.03 of the crankpin's diameter. A rolled one may be two thirds of that.
    source: [notch-allowance, iacs-m53]
    examples:
      - {given: {crankshaft.pin.fillet_radius: 1.43 mm}, status: pass}
      - {given: {crankshaft.pin.fillet_radius: 1.37 mm}, status: warn}
      - {given: {crankshaft.pin.fillet_radius: 2.14 mm, engine.type: diesel}, status: pass}
      - {given: {crankshaft.pin.fillet_radius: 2.06 mm, engine.type: diesel}, status: warn}
      - {given: {crankshaft.pin.fillet_radius: 2.06 mm, crankshaft.fillet_treatment: none}, status: warn}
      - {given: {crankshaft.pin.fillet_radius: 1.43 mm, engine.type: diesel, crankshaft.fillet_treatment: rolled}, status: pass}

  crankshaft.journal-fillet-fatigue:
    title: The main journal's fillet endures its swing of stress
    concern: strength
    valid: crankshaft.journal.fillet_is_covered
    value: crankshaft.journal.fillet_safety
    usual: {min: 1.15}
    limit:
      min:
        - {when: crankshaft.fillet_strength_is_known, then: 1}
        - {then: none}
    resize: [crankshaft.journal.fillet_radius, crankshaft.web.thickness, crankshaft.journal.diameter]
    message: >-
      Rolling or hardening makes a fillet stronger. Only hardening is counted here, from crankshaft.fillet_treatment,
      hardened_depth and hardness. A nitrided surface that is softer than 600 HV is not counted.
    why: >-
      A crankshaft's cracks start in its fillets. The method is that for ships' engines, which asks for a safety of 1.15. It gives no figure for
      rolled fillets, which most car shafts have, so we fail only a shaft that is stated to be untreated or hardened, and only below 1.
    source: iacs-m53
    examples:
      - {given: {crankshaft.web.alternating_stress: 95 MPa}, status: pass}
      - {given: {crankshaft.web.alternating_stress: 98 MPa}, status: warn}
      - {given: {crankshaft.web.alternating_stress: 112 MPa, crankshaft.fillet_treatment: none}, status: warn}
      - {given: {crankshaft.web.alternating_stress: 115 MPa, crankshaft.fillet_treatment: none}, status: fail}
      - {given: {crankshaft.web.alternating_stress: 200 MPa, crankshaft.fillet_treatment: rolled}, status: warn}
      - {given: {crankshaft.material: ductile-iron}, status: unchecked}
      - {given: {crankshaft.journal.length: null}, status: unchecked}
      - {given: {crankshaft.web.width: null, crankshaft.web.alternating_stress: 30 MPa}, status: unchecked}
      - {given: {crankshaft.web.width: null, crankshaft.web.alternating_stress: 200 MPa}, status: warn}
      - {given: {crankshaft.web.alternating_stress: 30 MPa, engine.arrangement: radial}, status: unchecked}
      - {given: {crankshaft.web.alternating_stress: 200 MPa, engine.arrangement: radial}, status: warn}
      - {given: {crankshaft.material: cast-steel, crankshaft.web.alternating_stress: 30 MPa}, status: unchecked}
      - {given: {crankshaft.material: cast-steel, crankshaft.web.alternating_stress: 30 MPa, crankshaft.fillet_treatment: rolled}, status: pass}
      - {given: {crankshaft.material: cast-steel, crankshaft.web.alternating_stress: 120 MPa, crankshaft.fillet_treatment: none}, status: fail}
      - {given: {crankshaft.web.thickness: 13 mm}, status: unchecked}
      - {given: {crankshaft.web.thickness: 13 mm, crankshaft.web.alternating_stress: 320 MPa}, status: warn, note: Not even a web of 14 mm would do.}
      - {given: {crankshaft.construction: built-up}, status: unchecked}
      - {given: {crankshaft.journal.fillet_radius: 1.6 mm, crankshaft.web.alternating_stress: 50 MPa}, status: unchecked}
      - {given: {crankshaft.journal.fillet_radius: 1.6 mm, crankshaft.web.alternating_stress: 120 MPa}, value: 0.7197, status: warn}
      - given: {crankshaft.torsion.inertias: [0.02 kg*m2, 0.2 kg*m2], crankshaft.torsion.stiffnesses: [300 kN*m/rad]}
        status: unchecked
        note: The vibration of this chain cannot be worked out without the masses and the cycle.
      - {given: {piston.mass: 2 kg, rod.mass: 3 kg}, status: unchecked, note: Their inertia needs the rod's length.}

  crankshaft.journal-fillet-radius:
    title: The main journal's fillet is not sharp
    concern: strength
    when: given(crankshaft.journal.fillet_radius)
    value: crankshaft.journal.fillet_radius
    usual: {min: crankshaft.least_fillet_ratio * (crankshaft.pin.diameter if given(crankshaft.pin.diameter) else crankshaft.journal.diameter)}
    resize: [crankshaft.journal.fillet_radius]
    message: Dress the grinding wheel to the maker's radius. If the fillet is rolled, say so in crankshaft.fillet_treatment.
    why: A sharp corner starts a crack in any shaft. IACS UR M53 covers no fillet under 0.03 of the crankpin's diameter. A rolled one may be two thirds of that.
    source: [notch-allowance, iacs-m53]
    examples:
      - {given: {crankshaft.journal.fillet_radius: 1.43 mm}, status: pass}
      - {given: {crankshaft.journal.fillet_radius: 1.37 mm}, status: warn}
      - {given: {crankshaft.journal.fillet_radius: 2.14 mm, engine.type: diesel}, status: pass}
      - {given: {crankshaft.journal.fillet_radius: 2.06 mm, engine.type: diesel}, status: warn}
      - {given: {crankshaft.journal.fillet_radius: 2.06 mm, crankshaft.fillet_treatment: none}, status: warn}
      - {given: {crankshaft.journal.fillet_radius: 1.43 mm, engine.type: diesel, crankshaft.fillet_treatment: rolled}, status: pass}
