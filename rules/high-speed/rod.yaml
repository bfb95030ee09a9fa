# The connecting rod: buckling at firing, tension at overlap, fatigue between the two, and the bolts.
part: rod
given:
  engine.bore: 86 mm
  engine.stroke: 86 mm
  engine.speed: 6500 rpm
  engine.peak_pressure: 75 bar
  piston.mass: 450 g
  rod.material: alloy-steel
  rod.mass: 540 g
  rod.length: 143 mm
  rod.section: i-section
  rod.depth: 20 mm
  rod.width: 14 mm
  rod.flange_thickness: 3.5 mm
  rod.web_thickness: 4 mm

defaults:
  rod.material:
    formula: "'alloy-steel'"
    ordinary: true
    why: The rod is taken to be of steel, as most are, and of alloy steel, which is the most favourable case.
    source: convention
  rod.finish:
    formula: "'machined'"
    why: The rod is taken to be machined or shot-peened. One that is left as forged bears much less.
    source: convention
  rod.bolts.material:
    formula: "'class-12.9'"
    why: The bolts are taken to be of the strongest standard class.
    source: bolt-classes
  rod.bolts.count:
    formula: 2
    ordinary: true
    why: The cap is taken to have one bolt on each side.
    source: convention
  rod.yield_strength:
    seldom_stated: true
    formula: >-
      property(rod.material, 'yield_strength')
      * (stated(rod.tensile_strength) / property(rod.material, 'tensile_strength') if given(rod.tensile_strength) else 1)
    why: The catalog's figure for a usual grade of this material. It rises or falls in step with a stated tensile strength.
    source: [steel-c45, steel-42crmo4]
  rod.tensile_strength:
    seldom_stated: true
    formula:
      - {when: not given(rod.yield_strength), then: "property(rod.material, 'tensile_strength')"}
      # Alloy steel that is not hardened has about the ratio of C45.
      - when: is_a(rod.material, 'steel', 'mild-steel', 'cast-steel', 'ductile-iron')
        then: >-
          max(stated(rod.yield_strength), min(property(rod.material, 'tensile_strength'),
          stated(rod.yield_strength) * max(600 / 355, property(rod.material, 'tensile_strength') / property(rod.material, 'yield_strength'))))
      - {then: "max(property(rod.material, 'tensile_strength'), stated(rod.yield_strength))"}
    why: The catalog's figure for a usual grade of this material. For steel and ductile iron, a low stated yield strength lowers it.
    source: [steel-c45, steel-42crmo4]
  rod.fatigue_strength:
    seldom_stated: true
    formula: >-
      rod.surface_factor * min(property(rod.material, 'endurance_ratio') * rod.tensile_strength, property(rod.material, 'endurance_ceiling'))
    why: Estimated from the tensile strength and the rod's finish.
    source: [me-toolbox, surface-factors]
  rod.youngs_modulus:
    seldom_stated: true
    formula: property(rod.material, 'youngs_modulus')
    exact: true
    source: steel-c45
  rod.bolts.yield_strength:
    seldom_stated: true
    formula: property(rod.bolts.material, 'yield_strength')
    why: The catalog's figure for this material.
    source: bolt-classes
  rod.bolts.preload:
    seldom_stated: true
    formula:
      - when: given(rod.bolts.torque)
        then: min(rod.bolts.yield_strength * rod.bolts.core_area, rod.bolts.torque_preload)
      - {then: 0.72 * rod.bolts.yield_strength * rod.bolts.core_area}
    why: >-
      The bolts are taken as tightened to 72 % of their yield stress. With a stated torque, the most that it
      can give before they yield is taken. Leave the torque out if the bolts are then turned through an angle.
      A stated stretch is not counted, because the bolt's length is not known.
    source: [bolt-classes, bolt-torque]

quantities:
  rod.surface_factor:
    title: Share of a polished bar's fatigue strength that the rod's surface leaves
    symbol: k_a
    formula:
      by: rod.finish
      table:
        polished: 1
        machined: min(1, 4.51 / (rod.tensile_strength / (1 MPa))**0.265)
        as-forged: >-
          min(0.82, 4.51 / (rod.tensile_strength / (1 MPa))**0.265) if rod.material == 'ductile-iron'
          else min(1, 272 / (rod.tensile_strength / (1 MPa))**0.995)
    source: [surface-factors, cast-skin]
    examples:
      - {given: {}, value: 0.7231}
      - {given: {rod.finish: as-forged}, value: 0.2816}
      - {given: {rod.finish: as-cast, rod.material: ductile-iron}, value: 0.82, source: cast-skin}
  rod.finished_fatigue_strength:
    title: Fatigue strength of the rod with its surface
    symbol: sigma_wk
    formula: rod.fatigue_strength * (rod.surface_factor if given(rod.fatigue_strength) and given(rod.finish) else 1)
    source: surface-factors
    examples:
      - {given: {rod.fatigue_strength: 450 MPa}, value: 450 MPa}
      - {given: {rod.fatigue_strength: 450 MPa, rod.finish: as-forged}, value: 126.7 MPa}
      - {given: {rod.finish: as-forged}, value: 140.8 MPa}
  rod.shank.web_depth:
    title: Depth of the web between the flanges
    symbol: h_w
    formula:
      - {when: 2 * rod.flange_thickness <= rod.depth and rod.web_thickness <= rod.width, then: rod.depth - 2 * rod.flange_thickness}
    source: geometry
  rod.shank.web_width:
    title: Width of the web between the flanges of an H-beam
    symbol: b_w
    formula:
      - {when: 2 * rod.flange_thickness <= rod.width and rod.web_thickness <= rod.depth, then: rod.width - 2 * rod.flange_thickness}
    source: geometry
  rod.shank.area:
    title: Cross-section of the shank
    symbol: A
    formula:
      by: rod.section
      table:
        round: pi * rod.diameter**2 / 4
        rectangular: rod.width * rod.depth
        i-section: 2 * rod.width * rod.flange_thickness + rod.shank.web_depth * rod.web_thickness
        h-beam: 2 * rod.depth * rod.flange_thickness + rod.shank.web_width * rod.web_thickness
    source: geometry
    examples:
      - {given: {rod.depth: 50 mm, rod.width: 40 mm, rod.flange_thickness: 10 mm, rod.web_thickness: 10 mm}, value: 11 cm2, source: khurmi-rod}
      - {given: {rod.section: h-beam, rod.depth: 20 mm, rod.width: 16 mm, rod.flange_thickness: 2.5 mm, rod.web_thickness: 3 mm}, value: 133 mm2}
  rod.shank.is_tapered:
    title: The shank is round, and the diameter of an end is stated
    formula: (given(rod.taper.small_diameter) or given(rod.taper.large_diameter)) and rod.section == 'round'
    source: geometry
  rod.shank.small_diameter:
    title: Diameter of the shank at the small end, if need be from a straight taper
    symbol: d_1
    formula:
      - {when: given(rod.taper.small_diameter), then: rod.taper.small_diameter}
      - {when: rod.taper.large_diameter < 2 * rod.diameter, then: 2 * rod.diameter - rod.taper.large_diameter}
    source: geometry
  rod.shank.large_diameter:
    title: Diameter of the shank at the big end, if need be from a straight taper
    symbol: d_2
    formula:
      - {when: given(rod.taper.large_diameter), then: rod.taper.large_diameter}
      - {when: rod.taper.small_diameter < 2 * rod.diameter, then: 2 * rod.diameter - rod.taper.small_diameter}
    source: geometry
  rod.shank.least_area:
    title: Cross-section of the shank where it is thinnest
    symbol: A_min
    formula:
      - {when: rod.shank.is_tapered, then: "pi * min(rod.diameter, rod.shank.small_diameter, rod.shank.large_diameter)**2 / 4"}
      - {then: rod.shank.area}
    source: geometry
    examples:
      - {given: {rod.section: round, rod.diameter: 12 mm, rod.taper.large_diameter: 14 mm}, value: 78.54 mm2}
  # A cone buckles like a straight bar with the geometric mean of its two diameters, whether its ends are hinged or clamped.
  rod.shank.taper_factor:
    title: Share of the stiffness against buckling that the taper leaves
    symbol: k_t
    formula:
      - {when: rod.shank.is_tapered, then: "min(1, (rod.shank.small_diameter * rod.shank.large_diameter / rod.diameter**2)**2)"}
      - {then: 1}
    source: mechanics
    examples:
      - {given: {rod.section: round, rod.diameter: 12 mm, rod.taper.small_diameter: 6 mm}, value: 0.5625}
  rod.shank.moment_in_plane:
    title: Second moment of the shank in the plane of swing
    symbol: I_x
    formula:
      by: rod.section
      table:
        round: pi * rod.diameter**4 / 64
        rectangular: rod.width * rod.depth**3 / 12
        i-section: (rod.width * rod.depth**3 - (rod.width - rod.web_thickness) * rod.shank.web_depth**3) / 12
        h-beam: (2 * rod.flange_thickness * rod.depth**3 + rod.shank.web_width * rod.web_thickness**3) / 12
    source: [geometry, h-beam-rods]
    examples:
      - {given: {rod.depth: 50 mm, rod.width: 40 mm, rod.flange_thickness: 10 mm, rod.web_thickness: 10 mm}, value: 34.917 cm4, source: khurmi-rod}
      - {given: {rod.section: h-beam, rod.depth: 20 mm, rod.width: 16 mm, rod.flange_thickness: 2.5 mm, rod.web_thickness: 3 mm}, value: 0.3358 cm4}
  rod.shank.moment_across:
    title: Second moment of the shank across the plane of swing
    symbol: I_y
    formula:
      by: rod.section
      table:
        round: pi * rod.diameter**4 / 64
        rectangular: rod.depth * rod.width**3 / 12
        i-section: (2 * rod.flange_thickness * rod.width**3 + rod.shank.web_depth * rod.web_thickness**3) / 12
        h-beam: (rod.depth * rod.width**3 - (rod.depth - rod.web_thickness) * rod.shank.web_width**3) / 12
    source: [geometry, h-beam-rods]
    examples:
      - {given: {rod.depth: 50 mm, rod.width: 40 mm, rod.flange_thickness: 10 mm, rod.web_thickness: 10 mm}, value: 10.917 cm4, source: khurmi-rod}
      - {given: {rod.section: h-beam, rod.depth: 20 mm, rod.width: 16 mm, rod.flange_thickness: 2.5 mm, rod.web_thickness: 3 mm}, value: 0.4941 cm4}
  # Rankine's formula, written as the crushing load in series with Euler's, so that it holds for any material.
  rod.shank.crushing_load:
    title: Load that yields the shank
    symbol: P_y
    formula: rod.yield_strength * rod.shank.least_area
    source: mechanics
  rod.shank.buckling_load_in_plane:
    title: Buckling load in the plane of swing, ends hinged
    symbol: P_kx
    formula: >-
      1 / (1 / rod.shank.crushing_load
      + rod.length**2 / (pi**2 * rod.youngs_modulus * rod.shank.taper_factor * rod.shank.moment_in_plane))
    source: khurmi-rod
  rod.shank.buckling_load_across:
    title: Buckling load across the plane of swing, ends clamped
    symbol: P_ky
    formula: >-
      1 / (1 / rod.shank.crushing_load
      + (rod.length / 2)**2 / (pi**2 * rod.youngs_modulus * rod.shank.taper_factor * rod.shank.moment_across))
    source: khurmi-rod
  rod.shank.tensile_stress:
    title: Tensile stress in the shank at overlap
    symbol: sigma_t
    formula: rod.overlap_force / rod.shank.least_area
    source: mechanics
  rod.shank.stress_amplitude:
    title: Stress amplitude in the shank at top speed
    symbol: sigma_a
    formula: (rod.overlap_force + max(rod.top_speed_firing_force, rod.bottom_force)) / (2 * rod.shank.least_area)
    source: mechanics
    examples:
      - {given: {engine.speed: 10000 rpm}, value: 198.0 MPa, note: The inertia at bottom dead centre exceeds the gas load less inertia.}
  rod.shank.mean_stress:
    title: Mean tensile stress in the shank at top speed
    symbol: sigma_m
    formula: max(0, rod.shank.tensile_stress - rod.shank.stress_amplitude)
    source: mechanics
  rod.thrust_credit:
    title: Share of a mean thrust by which the swing of stress may grow
    symbol: M
    formula:
      - when: is_a(rod.material, 'steel', 'mild-steel', 'cast-steel')
        then: max(0, min(0.35 * rod.tensile_strength / (1 GPa) - 0.1, rod.finished_fatigue_strength / rod.tensile_strength))
      - when: is_a(rod.material, 'aluminium', 'aluminium-7075')
        then: max(0, min(rod.tensile_strength / (1 GPa) - 0.04, rod.finished_fatigue_strength / rod.tensile_strength))
      - {then: 0}
    source: mean-thrust
    examples:
      - {given: {}, value: 0.25}
      - {given: {rod.finish: as-forged}, value: 0.1408}
      - {given: {rod.material: cast-aluminium}, value: 0.188}
      - {given: {rod.material: titanium}, value: 0}
  rod.bolts.core_area:
    title: Core area of one rod bolt
    symbol: A_k
    formula: pi * rod.bolts.core_diameter**2 / 4
    source: geometry
  rod.bolts.torque_preload:
    title: Most preload that the torque can give a well-greased rod bolt
    symbol: F_M
    kind: force
    formula: rod.bolts.torque / (0.12 * rod.bolts.core_diameter / 0.82)
    source: [bolt-torque, metric-threads]
  rod.bolts.oiled_preload:
    title: Least preload that the torque gives, in an oiled rod bolt
    symbol: F_O
    kind: force
    formula: rod.bolts.torque / (0.2 * rod.bolts.core_diameter / 0.82)
    source: [bolt-torque, metric-threads]
  rod.bolts.sure_yield_strength:
    title: Yield strength of the rod bolts, or of class 8.8 if the spec does not name their material
    symbol: R_e0
    formula: >-
      rod.bolts.yield_strength if given(rod.bolts.material) or given(rod.bolts.yield_strength) else property('class-8.8', 'yield_strength')
    source: bolt-classes
  rod.bolts.go_by_torque:
    title: The torque is judged, because no preload is stated or even a dry bolt would get more
    formula: given(rod.bolts.torque) and (not given(rod.bolts.preload) or rod.bolts.dry_preload > rod.bolts.preload)
    source: bolt-torque
  rod.bolts.preload_is_settled:
    title: The spec gives rod.bolts.material and a rod.bolts.preload that agrees with any torque, or the verdict does not depend on them
    formula: >-
      (rod.bolts.oiled_preload if rod.bolts.go_by_torque else rod.bolts.preload) > rod.bolts.yield_strength * rod.bolts.core_area
      or (rod.bolts.torque_preload if rod.bolts.go_by_torque else rod.bolts.preload) <= rod.bolts.sure_yield_strength * rod.bolts.core_area
    source: [bolt-torque, bolt-classes]
  # The master rod of a radial carries all the pistons, so the pull of one can only show that its bolts are weak.
  rod.bolts.clamp_is_settled:
    title: The engine is not a radial, and the spec gives rod.bolts.preload or a torque that is enough for any oiled bolt
    formula: >-
      (given(rod.bolts.preload) or not given(rod.bolts.torque) or rod.bolts.count * rod.bolts.oiled_preload >= 1.5 * rod.big_end_force)
      and not crankshaft.has_master_rod
      or rod.bolts.count * rod.bolts.preload < 1.5 * rod.big_end_force
    source: [bolt-torque, safety-factor]
  rod.bolts.breaking_stress:
    title: Stress at which a rod bolt breaks
    symbol: R_m
    formula:
      - {when: rod.bolts.material == 'class-8.8', then: rod.bolts.yield_strength / 0.8}
      - {when: rod.bolts.material == 'grade-5', then: rod.bolts.yield_strength * 120 / 92}
      - {when: rod.bolts.material == 'grade-8', then: rod.bolts.yield_strength * 150 / 130}
      - when: rod.bolts.material == 'steel' or is_a(rod.bolts.material, 'mild-steel', 'alloy-steel', 'stainless-steel')
        then: max(rod.bolts.yield_strength / 0.9, property(rod.bolts.material, 'tensile_strength') * min(1, rod.bolts.yield_strength / property(rod.bolts.material, 'yield_strength')))
      - {then: rod.bolts.yield_strength / 0.9}
    source: [bolt-classes, sae-bolt-grades]
  rod.bolts.dry_preload:
    title: Least preload that the torque gives, in a dry rod bolt
    symbol: F_D
    kind: force
    formula: rod.bolts.torque / (0.25 * rod.bolts.core_diameter / 0.82)
    source: [bolt-torque, metric-threads]

rules:
  rod.stated-strengths:
    title: The rod's stated strengths lie within its tensile strength
    concern: misprint
    when: given(rod.tensile_strength) and (given(rod.yield_strength) or given(rod.fatigue_strength))
    label: Greater of the rod's stated yield and fatigue strengths
    value: max(rod.yield_strength if given(rod.yield_strength) else 0, rod.fatigue_strength if given(rod.fatigue_strength) else 0)
    # A data sheet's ranges may overlap, so the top of one range is set against the top of the other.
    limit: {max: rod.tensile_strength + tolerance(rod.tensile_strength)}
    message: The figures may be swapped, or in different units.
    why: No metal bears more than the stress that breaks it. Too high a figure makes the rod seem stronger than it is.
    source: mechanics
    examples:
      - {given: {rod.tensile_strength: 900 MPa, rod.yield_strength: 890 MPa, rod.fatigue_strength: 400 MPa}, status: pass}
      - {given: {rod.tensile_strength: 900 MPa, rod.yield_strength: 910 MPa}, status: fail}
      - {given: {rod.tensile_strength: 850 .. 1000 MPa, rod.yield_strength: 700 .. 900 MPa}, status: pass}
      - {given: {rod.tensile_strength: 700 .. 900 MPa, rod.yield_strength: 850 .. 1000 MPa}, status: fail}
      - {given: {rod.tensile_strength: 400 MPa, rod.fatigue_strength: 900 MPa}, status: fail}

  rod.buckling-in-plane:
    title: The rod does not buckle in its plane of swing
    concern: strength
    label: Safety against buckling in the plane of swing
    value: rod.shank.buckling_load_in_plane / rod.firing_force
    usual: {min: 1.5}
    limit: {min: 1}
    resize: [rod.depth, rod.flange_thickness, rod.diameter, rod.taper.small_diameter]
    why: In this plane both ends turn freely, so the whole length bows.
    source: [khurmi-rod, safety-factor]
    examples:
      - {given: {}, value: 2.249, status: pass}
      - given: {rod.section: h-beam, rod.depth: 20 mm, rod.width: 16 mm, rod.flange_thickness: 2.5 mm, rod.web_thickness: 3 mm,
                engine.peak_pressure: 95 bar}
        value: 1.398
        status: warn
      - {given: {rod.depth: 9 mm, rod.flange_thickness: 2.5 mm, rod.web_thickness: 3 mm}, value: 0.7992, status: fail}
      - {given: {rod.firing_force: 40 kN, rod.shank.buckling_load_in_plane: 61 kN}, status: pass}
      - {given: {rod.firing_force: 40 kN, rod.shank.buckling_load_in_plane: 59 kN}, status: warn}
      - {given: {rod.firing_force: 40 kN, rod.shank.buckling_load_in_plane: 41 kN}, status: warn}
      - {given: {rod.firing_force: 40 kN, rod.shank.buckling_load_in_plane: 39 kN}, status: fail}

  rod.buckling-across:
    title: The rod does not buckle sideways
    concern: strength
    label: Safety against buckling across the plane of swing
    value: rod.shank.buckling_load_across / rod.firing_force
    usual: {min: 1.5}
    limit: {min: 1}
    resize: [rod.width, rod.flange_thickness, rod.diameter, rod.taper.small_diameter]
    why: The bearings hold the ends square in this plane, but the shank is at its thinnest.
    source: [khurmi-rod, safety-factor]
    examples:
      - {given: {}, value: 2.214, status: pass}
      - {given: {rod.section: round, rod.diameter: 12 mm}, value: 1.615, status: pass}
      - {given: {rod.section: round, rod.diameter: 12 mm, rod.taper.small_diameter: 6 mm}, value: 0.4460, status: fail}
      - {given: {rod.width: 5 mm, rod.web_thickness: 3 mm}, value: 0.5444, status: fail}
      - {given: {rod.firing_force: 40 kN, rod.shank.buckling_load_across: 61 kN}, status: pass}
      - {given: {rod.firing_force: 40 kN, rod.shank.buckling_load_across: 59 kN}, status: warn}
      - {given: {rod.firing_force: 40 kN, rod.shank.buckling_load_across: 41 kN}, status: warn}
      - {given: {rod.firing_force: 40 kN, rod.shank.buckling_load_across: 39 kN}, status: fail}

  rod.tension:
    title: The shank withstands the pull at overlap
    concern: strength
    value: rod.shank.tensile_stress
    usual: {max: rod.yield_strength / 1.5}
    limit: {max: rod.yield_strength}
    resize: [rod.web_thickness, rod.flange_thickness, rod.width, rod.diameter, rod.taper.small_diameter]
    why: At the end of the exhaust stroke no gas cushions the piston, and the rod alone stops it. A two-stroke is judged in the same way, which is on the safe side.
    source: [mechanics, safety-factor]
    examples:
      - {given: {}, value: 108.8 MPa, status: pass}
      - {given: {rod.yield_strength: 100 MPa}, status: fail}
      - {given: {rod.tensile_strength: 600 MPa, rod.shank.tensile_stress: 460 MPa}, status: fail, note: The rod yields at 450 MPa.}
      - {given: {rod.section: round, rod.diameter: 12 mm, rod.taper.small_diameter: 6 mm}, value: 577.4 MPa, status: warn}
      - {given: {rod.material: stainless, rod.shank.tensile_stress: 220 MPa}, status: fail, note: Annealed stainless steel is weaker than C45.}
      - {given: {rod.shank.tensile_stress: 495 MPa}, status: pass}
      - {given: {rod.shank.tensile_stress: 505 MPa}, status: warn}
      - {given: {rod.shank.tensile_stress: 745 MPa}, status: warn}
      - {given: {rod.shank.tensile_stress: 755 MPa}, status: fail}

  rod.fatigue:
    title: The shank withstands the swing between firing and overlap
    concern: strength
    label: Safety against fatigue, by Goodman's line
    value: 1 / (rod.shank.stress_amplitude / rod.finished_fatigue_strength + rod.shank.mean_stress / rod.tensile_strength)
    usual: {min: 1.5}
    limit: {min: "1 - rod.thrust_credit * max(0, 1 - rod.shank.tensile_stress / rod.shank.stress_amplitude)"}
    resize: [rod.flange_thickness, rod.web_thickness, rod.width, rod.diameter, rod.taper.small_diameter]
    why: >-
      Every cycle takes the shank from its greatest thrust, at firing or at bottom dead centre, to the full inertia pull.
      A two-stroke is judged in the same way, which is on the safe side, because its compression takes some of that pull.
      A swing that is mostly thrust does less harm. The safety does not count that, so such a shank fails only somewhat below 1.
      Bending is not counted, such as that of a radial's master rod by its link rods.
    source: [mechanics, safety-factor, mean-thrust]
    examples:
      - {given: {rod.finish: polished}, value: 3.443, status: pass}
      - {given: {}, value: 2.490, status: pass}
      - {given: {rod.finish: as-forged}, value: 0.9694, status: warn, note: "The mean thrust is a quarter of the amplitude, so the limit is 0.965."}
      - {given: {rod.finish: as-forged, engine.peak_pressure: 77 bar}, status: fail}
      - {given: {rod.shank.tensile_stress: 0 MPa, rod.shank.stress_amplitude: 475 MPa}, status: warn}
      - {given: {rod.shank.tensile_stress: 0 MPa, rod.shank.stress_amplitude: 490 MPa}, status: fail}
      - {given: {rod.shank.tensile_stress: 368 MPa, rod.shank.stress_amplitude: 368 MPa}, status: fail, note: An even swing gets no credit.}
      - {given: {rod.yield_strength: 355 MPa, rod.shank.stress_amplitude: 200 MPa}, value: 1.242, status: warn, note: "It is judged like C45, which endures 248 MPa."}
      - {given: {rod.yield_strength: 700 MPa, rod.shank.stress_amplitude: 238 MPa}, status: pass}
      - {given: {rod.shank.stress_amplitude: 238 MPa}, status: pass}
      - {given: {rod.shank.stress_amplitude: 244 MPa}, status: warn}
      - {given: {rod.shank.stress_amplitude: 355 MPa}, status: warn}

  rod.bolt-clamp:
    title: The bolts keep the big end shut at top speed
    concern: strength
    when: rod.has_cap
    valid: rod.bolts.clamp_is_settled
    label: Clamping force over the inertia force
    value: rod.bolts.count * rod.bolts.preload / rod.big_end_force
    usual: {min: 1.5}
    limit: {min: 1}
    resize: [rod.bolts.core_diameter, rod.bolts.preload]
    why: >-
      Once the joint opens the bolts take the whole swing of load and break. The margin covers the shells' crush and scatter in tightening.
      A stated preload counts before a torque, because the bolts may then be turned through an angle.
    source: [arp-bolts, khurmi-rod, safety-factor]
    examples:
      - {given: {rod.bolts.material: class-10.9, rod.bolts.count: 2, rod.bolts.core_diameter: 6.47 mm}, value: 1.813, status: pass}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.count: 2, rod.bolts.core_diameter: 4.02 mm}, value: 0.7, status: fail}
      - {given: {rod.bolts.preload: 18 kN}, status: pass}
      - {given: {rod.bolts.preload: 17.3 kN}, status: warn}
      - {given: {rod.bolts.preload: 12 kN}, status: warn}
      - {given: {rod.bolts.preload: 11.5 kN}, status: fail}
      - {given: {rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 10 N*m}, value: 0.8866, status: fail, note: Each M8 bolt gives at most 10.4 kN.}
      - {given: {rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 35 N*m}, value: 3.103, status: pass}
      - {given: {rod.bolts.preload: 18 kN, engine.arrangement: radial}, status: unchecked}
      - {given: {rod.bolts.preload: 17.3 kN, engine.arrangement: radial}, status: warn}
      - {given: {rod.bolts.preload: 18 kN, rod.inertia_pressure: 65 bar}, value: 0.9535, status: fail}
      - {given: {rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 17.5 N*m}, status: unchecked, note: "Greased bolts give 1.55, but oiled ones may give only 0.93."}
      - {given: {rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 27.8 N*m}, status: unchecked}
      - {given: {rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 28.6 N*m}, status: pass}

  rod.bolt-preload:
    title: The bolts bear their preload
    concern: strength
    when: given(rod.bolts.preload) or given(rod.bolts.torque)
    valid: rod.bolts.preload_is_settled
    label: Stress from the preload in the bolt's core
    value: (rod.bolts.oiled_preload if rod.bolts.go_by_torque else rod.bolts.preload) / rod.bolts.core_area
    usual: {max: rod.bolts.yield_strength}
    limit:
      max: rod.bolts.breaking_stress * (rod.bolts.oiled_preload / rod.bolts.dry_preload if rod.bolts.go_by_torque else 1)
    resize: [rod.bolts.core_diameter]
    message: Check the preload, or the torque and its unit. A torque is judged for an oiled bolt, and fails only if it would break a dry one too.
    why: Only bolts made for it are tightened to yield. The high classes yield at 0.9 of their breaking stress, class 8.8 at 0.8, and SAE grades 5 and 8 at 0.77 and 0.87. A bolt of plain, alloy or stainless steel breaks at the catalog's tensile strength. The twist from tightening is not counted, and nor is the strength that the thread adds to the core.
    source: [bolt-classes, sae-bolt-grades, bolt-torque]
    examples:
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 29 N*m}, status: pass}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 30 N*m}, status: unchecked}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 48 N*m}, status: unchecked}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 50 N*m}, value: 924.6 MPa, status: warn}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 67 N*m}, status: warn}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 69 N*m}, status: fail}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.47 mm, rod.bolts.preload: 25 kN}, value: 760.4 MPa, status: pass}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.47 mm, rod.bolts.preload: 40 kN}, value: 1216.6 MPa, status: fail}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.47 mm, rod.bolts.preload: 29 kN}, status: pass}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.47 mm, rod.bolts.preload: 30 kN}, status: warn}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.47 mm, rod.bolts.preload: 32.5 kN}, status: warn}
      - {given: {rod.bolts.material: class-10.9, rod.bolts.core_diameter: 6.47 mm, rod.bolts.preload: 33.3 kN}, status: fail}
      - {given: {rod.bolts.material: class-8.8, rod.bolts.core_diameter: 6.47 mm, rod.bolts.preload: 26 kN}, status: warn}
      - {given: {rod.bolts.material: class-8.8, rod.bolts.core_diameter: 6.47 mm, rod.bolts.preload: 26.6 kN}, status: fail}
      - {given: {rod.bolts.material: class-8.8, rod.bolts.core_diameter: 6.56 mm, rod.bolts.preload: 18 kN, rod.bolts.torque: 60 N*m}, status: fail}
      - {given: {rod.bolts.material: class-8.8, rod.bolts.core_diameter: 6.56 mm, rod.bolts.preload: 18 kN, rod.bolts.torque: 25 N*m}, status: pass}
      - {given: {rod.bolts.material: mild-steel, rod.bolts.core_diameter: 8.16 mm, rod.bolts.preload: 21 kN}, status: warn}
      - {given: {rod.bolts.material: mild-steel, rod.bolts.core_diameter: 8.16 mm, rod.bolts.preload: 22 kN}, status: fail}
      - {given: {rod.bolts.material: grade-5, rod.bolts.core_diameter: 0.3 in, rod.bolts.preload: 8400 lbf}, status: warn}
      - {given: {rod.bolts.material: grade-5, rod.bolts.core_diameter: 0.3 in, rod.bolts.preload: 8560 lbf}, status: fail}
      - {given: {rod.bolts.material: grade-8, rod.bolts.core_diameter: 0.3 in, rod.bolts.preload: 10500 lbf}, status: warn}
      - {given: {rod.bolts.material: grade-8, rod.bolts.core_diameter: 0.3 in, rod.bolts.preload: 10700 lbf}, status: fail}
      - {given: {rod.bolts.material: null, rod.bolts.core_diameter: 6.47 mm, rod.bolts.preload: 20.8 kN}, status: pass}
      - {given: {rod.bolts.material: null, rod.bolts.core_diameter: 6.47 mm, rod.bolts.preload: 21.3 kN}, status: unchecked}
      - {given: {rod.bolts.material: null, rod.bolts.core_diameter: 6.47 mm, rod.bolts.preload: 36 kN}, status: warn}
      - {given: {rod.bolts.material: null, rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 20.5 N*m}, status: pass}
      - {given: {rod.bolts.material: null, rod.bolts.core_diameter: 6.56 mm, rod.bolts.torque: 21 N*m}, status: unchecked}
