# The connecting rod: shank, big-end cap and bolts.
part: rod
given: {engine.type: spark, engine.bore: 200 mm, engine.peak_pressure: 25 at, rod.material: steel, rod.length: 800 mm}

defaults:
  rod.inertia_pressure:
    formula:
      - {when: rod.masses_are_stated, then: "max(rod.customary_inertia_pressure, rod.sliding_pressure)"}
      - when: rod.motion_is_stated
        then: max(rod.customary_inertia_pressure, rod.least_sliding_pressure)
      - {when: rod.own_inertia_is_stated, then: "max(rod.customary_inertia_pressure, rod.own_sliding_pressure)"}
      - {then: rod.customary_inertia_pressure}
    why: >-
      Taylor's inertia load for this type of engine; for a diesel, the upper end of his 7 to 8 kgf/cm2. If the stated
      masses and speed give more, that is taken, with a rod of five crank radii if its length is not stated. His figure is
      for slow engines, so state piston.mass and rod.mass for a faster one.
    source: [T128, T129]
  rod.bolts.preload:
    formula:
      - {when: given(rod.bolts.torque), then: rod.bolts.torque / (0.2 * rod.bolts.shank_diameter)}
    why: The torque is taken as 0.2 times the preload times the bolt's diameter. A greased bolt gets more preload, and a dry one less.
    source: bolt-torque

quantities:
  rod.elastic_modulus:
    title: Elastic modulus of the rod
    symbol: E
    formula:
      - when: given(rod.youngs_modulus) and is_a(rod.material, 'steel', 'mild-steel', 'cast-steel')
        then: stated(rod.youngs_modulus)
      - then: {by: rod.material, table: {steel: 2000000 kgf/cm2, mild-steel: 2000000 kgf/cm2, cast-steel: 2000000 kgf/cm2}}
    source: T115
  rod.web_depth:
    title: Depth between the flanges of an I shank
    symbol: h
    formula:
      - when: 2 * rod.flange_thickness <= rod.depth and rod.web_thickness <= rod.width
        then: rod.depth - 2 * rod.flange_thickness
    source: geometry
  rod.web_width:
    title: Width of the web between the flanges of an H-beam
    symbol: b_w
    formula:
      - {when: 2 * rod.flange_thickness <= rod.width and rod.web_thickness <= rod.depth, then: rod.width - 2 * rod.flange_thickness}
    source: geometry
  rod.second_moment_in_plane:
    title: Second moment of the shank in the plane of swing
    symbol: J_x
    formula:
      by: rod.section
      table:
        round: pi * rod.diameter**4 / 64
        rectangular: rod.width * rod.depth**3 / 12
        i-section: (rod.width * rod.depth**3 - (rod.width - rod.web_thickness) * rod.web_depth**3) / 12
        h-beam: (2 * rod.flange_thickness * rod.depth**3 + rod.web_width * rod.web_thickness**3) / 12
    source: [T117, T124]
    examples:
      - given: {rod.section: i-section, rod.depth: 70 mm, rod.width: 50 mm, rod.flange_thickness: 12 mm, rod.web_thickness: 10 mm}
        value: 110.5 cm4
      - given: {rod.section: h-beam, rod.depth: 70 mm, rod.width: 50 mm, rod.flange_thickness: 12 mm, rod.web_thickness: 10 mm}
        value: 68.82 cm4
  rod.second_moment_across:
    title: Second moment of the shank across the plane of swing
    symbol: J_y
    formula:
      by: rod.section
      table:
        round: pi * rod.diameter**4 / 64
        rectangular: rod.depth * rod.width**3 / 12
        i-section: (2 * rod.flange_thickness * rod.width**3 + rod.web_depth * rod.web_thickness**3) / 12
        h-beam: (rod.depth * rod.width**3 - (rod.depth - rod.web_thickness) * rod.web_width**3) / 12
    source: [T117, T122, T124]
    examples:
      - given: {rod.section: h-beam, rod.depth: 70 mm, rod.width: 50 mm, rod.flange_thickness: 12 mm, rod.web_thickness: 10 mm}
        value: 64.13 cm4
  # A cone buckles like a straight bar with the geometric mean of its two diameters. Taylor's safety covers his own taper,
  # which like any rough figure gets a tenth of room.
  rod.taper.stiffness_share:
    title: Stiffness of the shank over that of one with Taylor's taper
    symbol: k_t
    formula:
      - when: (given(rod.taper.small_diameter) or given(rod.taper.large_diameter)) and rod.section == 'round'
        then: >-
          min(1, (rod.taper.small_diameter / (0.75 * rod.diameter) if given(rod.taper.small_diameter) else 1)
          * (rod.taper.large_diameter / (1.1 * rod.diameter) if given(rod.taper.large_diameter) else 1) / 0.9)**2
      - {then: 1}
    source: [T119, T120, mechanics]
  rod.buckling_load:
    title: Euler's buckling load of the rod
    symbol: P_k
    formula: >-
      pi**2 * rod.elastic_modulus * rod.taper.stiffness_share * min(rod.second_moment_in_plane, rod.second_moment_across)
      / rod.length**2
    source: T115
  rod.buckling_safety:
    title: Safety of the rod against buckling
    symbol: m
    formula: rod.buckling_load / engine.gas_force
    source: [T115, T157]
  rod.least_area:
    title: Cross-section of the shank where it is thinnest
    symbol: A_min
    formula:
      by: rod.section
      table:
        round: >-
          pi / 4 * min(rod.diameter, rod.taper.small_diameter if given(rod.taper.small_diameter) else rod.diameter,
          rod.taper.large_diameter if given(rod.taper.large_diameter) else rod.diameter)**2
        rectangular: rod.width * rod.depth
        i-section: 2 * rod.width * rod.flange_thickness + rod.web_depth * rod.web_thickness
        h-beam: 2 * rod.depth * rod.flange_thickness + rod.web_width * rod.web_thickness
    source: geometry
  rod.compressive_stress:
    title: Stress in the shank under the peak gas force
    symbol: sigma_c
    formula: engine.gas_force / rod.least_area
    source: mechanics
  rod.buckles_elastically:
    title: The shank stays elastic under the gas force, as Euler's formula needs
    # A shank that is too slender fails, whether it yields or not.
    formula: rod.compressive_stress <= rod.steel_yield or rod.buckling_safety < 10
    source: [T116, mechanics]
  rod.angle_at_greatest_torque:
    title: Angle of the rod at the greatest turning moment
    symbol: beta
    formula: asin(rod.crank_ratio * sin(35 deg))
    source: [T172, geometry]
  rod.inertia_force:
    title: Inertia load on the cap and bolts
    symbol: P_p
    formula:
      - {when: rod.masses_are_stated, then: "max(rod.inertia_pressure, rod.sliding_pressure) * engine.piston_area"}
      - {when: rod.motion_is_stated, then: "max(rod.inertia_pressure, rod.least_sliding_pressure) * engine.piston_area"}
      - {when: rod.own_inertia_is_stated, then: "max(rod.inertia_pressure, rod.own_sliding_pressure) * engine.piston_area"}
      - {then: rod.inertia_pressure * engine.piston_area}
    source: [T127, mechanics]
  rod.bolts.stress:
    title: Tensile stress in the rod bolts
    symbol: sigma_t
    formula: rod.inertia_force / (rod.bolts.count * pi * rod.bolts.core_diameter**2 / 4)
    source: T133
  rod.bolts.shank_diameter:
    title: Diameter of a rod bolt over a coarse thread
    symbol: d_b
    formula: rod.bolts.core_diameter / 0.82
    source: metric-threads
  rod.bolts.track_diameter:
    title: Diameter of the crankpin, or of the track of its rollers
    symbol: d_t
    formula:
      - {when: crankshaft.pin.runs_plain, then: crankshaft.pin.diameter}
      # Bolts that cut the crankpin fail whatever the size of the rollers.
      - {when: not given(rod.big_end_bore) and rod.bolts.spacing < crankshaft.pin.diameter + rod.bolts.core_diameter, then: crankshaft.pin.diameter}
      - {then: rod.big_end_bore}
    source: geometry
  rod.bolts.yield_load:
    title: Load that yields one rod bolt
    symbol: F_e
    formula: >-
      (stated(rod.bolts.yield_strength) if given(rod.bolts.yield_strength) else property(rod.bolts.material, 'yield_strength'))
      * pi * rod.bolts.core_diameter**2 / 4
    source: [mechanics, bolt-classes]
  rod.bolts.tightening_force:
    title: Rod bolt preload
    symbol: F_t
    formula:
      - when: not (given(rod.bolts.preload) and given(rod.bolts.torque) and given(rod.bolts.core_diameter))
        then: rod.bolts.preload
      # A torque overrules a stated preload where even greased bolts are too slack, or even dry ones yield.
      - when: min(rod.bolts.preload, rod.bolts.torque / (0.12 * rod.bolts.shank_diameter)) < 1.5 * rod.inertia_force / rod.bolts.count
        then: min(rod.bolts.preload, rod.bolts.torque / (0.12 * rod.bolts.shank_diameter))
      - when: rod.bolts.torque / (0.25 * rod.bolts.shank_diameter) > rod.bolts.yield_load
        then: max(rod.bolts.preload, rod.bolts.torque / (0.25 * rod.bolts.shank_diameter))
      - {then: rod.bolts.preload}
    source: bolt-torque
  rod.bolts.breaking_load:
    title: Load that breaks one rod bolt, at the most
    symbol: F_m
    formula:
      - when: rod.bolts.material == 'steel' or is_a(rod.bolts.material, 'alloy-steel', 'stainless-steel', 'mild-steel')
        then: rod.bolts.yield_load * property(rod.bolts.material, 'tensile_strength') / property(rod.bolts.material, 'yield_strength')
      # Of the graded bolts, SAE grade 5 has the widest margin between yielding and breaking.
      - {then: rod.bolts.yield_load * 120 / 92}
    source: [bolt-classes, sae-bolt-grades]
  rod.cap.inertia_load:
    title: Load on the cap, with the pull of the big end itself if the masses are stated
    symbol: P_c
    formula:
      - when: rod.masses_are_stated and given(rod.mass)
        then: >-
          max(rod.inertia_force, rod.sliding_mass * rod.top_acceleration
          + (piston.mass + rod.mass - rod.sliding_mass) * engine.angular_speed**2 * engine.crank_radius)
      - {then: rod.inertia_force}
    source: [T127, mechanics]
  rod.cap.counted_share:
    title: Share of the load on the cap and bolts that their stresses count
    formula: rod.inertia_force / rod.cap.inertia_load if rod.masses_are_stated and given(rod.mass) else 1
    source: [T137, mechanics]
  rod.cap.bending_moment:
    title: Bending moment in the middle of the cap
    symbol: M_g
    formula:
      - when: rod.bolts.spacing > crankshaft.pin.diameter
        then: rod.inertia_force / 2 * (rod.bolts.spacing / 2 - crankshaft.pin.diameter / 4)
    source: T130
  rod.cap.bending_stress:
    title: Bending stress in the big-end cap
    symbol: sigma_b
    formula: rod.cap.bending_moment / (rod.cap.width * rod.cap.thickness**2 / 6)
    source: T130
  rod.widest_big_end:
    title: Width of the big end
    symbol: b_e
    formula: max(rod.cap.width if given(rod.cap.width) else 0 mm, rod.big_end_width if given(rod.big_end_width) else 0 mm)
    source: geometry
  rod.motion_is_stated:
    title: The spec gives what the inertia of the piston needs
    formula: given(piston.mass) and (given(engine.speed) or given(engine.power_speed)) and engine.has_stroke
    source: convention
  rod.masses_are_stated:
    title: The spec gives what the inertia of the piston and the rod needs
    formula: rod.motion_is_stated and (given(rod.mass) or given(rod.small_end_mass))
    source: convention
  rod.own_inertia_is_stated:
    title: The spec gives what the inertia of the rod needs
    formula: (given(rod.mass) or given(rod.small_end_mass)) and (given(engine.speed) or given(engine.power_speed)) and engine.has_stroke
    source: convention
  rod.sliding_mass:
    title: Mass that moves with the piston
    symbol: m_s
    formula: piston.mass + (stated(rod.small_end_mass) if given(rod.small_end_mass) else rod.mass / 3)
    source: [mechanics, convention]
  rod.top_acceleration:
    title: Acceleration of the piston at top dead centre
    symbol: a_0
    unit: m/s2
    formula: engine.angular_speed**2 * engine.crank_radius * (1 + (rod.crank_ratio if given(rod.length) else 1 / 5))
    source: [mechanics, T010]
  rod.sliding_pressure:
    title: Inertia of the sliding parts at top dead centre, over the piston area
    symbol: p_s
    formula: rod.sliding_mass * rod.top_acceleration / engine.piston_area
    source: mechanics
  rod.least_sliding_pressure:
    title: Inertia of the piston alone at top dead centre, over its area
    formula: piston.mass * rod.top_acceleration / engine.piston_area
    source: mechanics
  rod.own_sliding_pressure:
    title: Inertia of the rod's small end alone at top dead centre, over the piston area
    formula: (stated(rod.small_end_mass) if given(rod.small_end_mass) else rod.mass / 3) * rod.top_acceleration / engine.piston_area
    source: [mechanics, convention]
  rod.customary_inertia_pressure:
    title: Taylor's inertia load on the rod bolts
    symbol: p_T
    formula: {by: engine.type, table: {spark: 5 kgf/cm2, diesel: 8 kgf/cm2}}
    source: [T128, T129]
  rod.steel_yield:
    title: Yield strength of the rod's steel
    formula:
      - {when: given(rod.yield_strength), then: "stated(rod.yield_strength)"}
      - when: rod.material == 'steel' or is_a(rod.material, 'alloy-steel', 'stainless-steel', 'mild-steel', 'cast-steel')
        then: >-
          property(rod.material, 'yield_strength')
          * (stated(rod.tensile_strength) / property(rod.material, 'tensile_strength') if given(rod.tensile_strength) else 1)
      - {then: "property('steel', 'yield_strength')"}
    source: steel-c45
  rod.shank_yield:
    title: Yield strength of the shank
    formula:
      - {when: "given(rod.material) and is_a(rod.material, 'steel', 'mild-steel', 'cast-steel')", then: rod.steel_yield}
      - {then: "stated(rod.yield_strength)"}
    source: convention
  rod.steel_is_strong:
    title: Whether the rod's steel yields only above the stress that breaks plain steel
    formula: rod.steel_yield > property('steel', 'tensile_strength')
    source: [steel-c45, convention]
  rod.cap.steel_is_covered:
    title: The rod's steel is stronger than mild steel
    # A cap that is too weak even for Taylor's steel fails, whatever its grade.
    formula: >-
      not (given(rod.tensile_strength) and stated(rod.tensile_strength) <= property('mild-steel', 'tensile_strength')
      or rod.steel_yield < engine.mild_steel_ceiling)
      or rod.cap.bending_stress > 600 kgf/cm2
    source: [T131, mild-steel]
  rod.bolts.steel_yield:
    title: Yield strength of the rod bolts' steel
    formula:
      - {when: given(rod.bolts.yield_strength), then: "stated(rod.bolts.yield_strength)"}
      # Taylor's own figure covers nickel steel, so an alloy steel of no stated grade gets no more.
      - when: is_a(rod.bolts.material, 'steel') and rod.bolts.material != 'alloy-steel'
        then: property(rod.bolts.material, 'yield_strength')
      - {then: "property('steel', 'yield_strength')"}
    source: steel-c45
  rod.bolts.steel_is_strong:
    title: Whether the rod bolts are of a modern grade, or yield only above the stress that breaks plain steel
    formula: rod.bolts.steel_yield > property('steel', 'tensile_strength') or is_a(rod.bolts.material, 'class-8.8', 'grade-5')
    source: [steel-c45, convention]

rules:
  rod.buckling:
    title: The rod has Taylor's safety against elastic buckling
    concern: strength
    valid: rod.buckles_elastically
    value: rod.buckling_safety
    limit: {min: 10}
    resize: [rod.diameter, rod.width, rod.depth, rod.flange_thickness, rod.web_thickness]
    why: >-
      The shank is a strut pinned at both ends. Taylor takes a safety of 10 to 20, the higher for the slower piston. He
      checks the weaker direction, and does not count the help that the bearings give across the plane of swing.
      We allow for a round shank that tapers clearly more than his. Euler's formula says nothing of fatigue, or of crushing, which
      rod.crushing checks.
    source: T116
    examples:
      - {given: {rod.section: round, rod.diameter: 52 mm}, value: 14.09, status: pass}
      - {given: {rod.section: round, rod.diameter: 45 mm}, value: 7.905, status: fail}
      - given: {rod.section: rectangular, rod.width: 42.8 mm, rod.depth: 79.2 mm}
        value: 20.32
        status: pass
        source: T123
        note: The short cut for a safety of 20.
      - given: {rod.section: rectangular, rod.width: 70 mm, rod.depth: 30 mm}
        value: 6.185
        status: fail
      - given: {rod.section: i-section, rod.depth: 70 mm, rod.width: 50 mm, rod.flange_thickness: 12 mm, rod.web_thickness: 10 mm}
        value: 9.968
        status: fail
      - {given: {rod.section: round, rod.diameter: 52 mm, rod.material: aluminium}, status: unchecked}
      - {given: {rod.buckling_safety: 9.9}, status: fail}
      - {given: {rod.buckling_safety: 10.1}, status: pass}
      - {given: {rod.section: round, rod.diameter: 48 mm, rod.youngs_modulus: 170 GPa}, value: 8.869, status: fail}
      - given: {rod.section: round, rod.diameter: 52 mm, rod.taper.small_diameter: 39 mm, rod.taper.large_diameter: 57.2 mm}
        value: 14.09
        status: pass
        note: This is Taylor's own taper.
      - {given: {rod.section: round, rod.diameter: 48 mm, rod.taper.small_diameter: 35 mm, rod.taper.large_diameter: 52 mm}, status: pass}
      - given: {rod.section: round, rod.diameter: 52 mm, rod.taper.small_diameter: 26 mm, rod.taper.large_diameter: 57.2 mm}
        value: 7.731
        status: fail
      - {given: {rod.buckling_safety: 12, rod.compressive_stress: 360 MPa}, status: unchecked}

  rod.crushing:
    title: The shank does not yield under the peak gas force
    concern: strength
    when: given(rod.yield_strength) or given(rod.material)
    value: rod.compressive_stress
    usual: {max: rod.shank_yield / 1.5}
    limit: {max: rod.shank_yield}
    resize: [rod.diameter, rod.taper.small_diameter, rod.width, rod.depth, rod.flange_thickness, rod.web_thickness]
    why: >-
      A short or thin-walled shank yields before it buckles. Taylor does not check this, so we warn under a general safety of
      1.5. Fatigue is not counted. For a metal other than steel, state rod.yield_strength.
    source: [mechanics, safety-factor]
    examples:
      - {given: {rod.section: round, rod.diameter: 52 mm}, value: 36.27 MPa, status: pass}
      - {given: {rod.section: round, rod.diameter: 52 mm, rod.taper.small_diameter: 20 mm}, value: 245.2 MPa, status: warn}
      - given:
          {rod.material: mild-steel, rod.section: i-section, rod.depth: 50 mm, rod.width: 40 mm, rod.flange_thickness: 3 mm,
           rod.web_thickness: 3 mm}
        value: 207 MPa
        status: fail
      - {given: {rod.material: aluminium, rod.yield_strength: 165 MPa, rod.compressive_stress: 170 MPa}, status: fail}
      - {given: {rod.material: aluminium, rod.compressive_stress: 170 MPa}, status: unchecked}
      - {given: {rod.compressive_stress: 234 MPa}, status: pass}
      - {given: {rod.compressive_stress: 239 MPa}, status: warn}
      - {given: {rod.compressive_stress: 352 MPa}, status: warn}
      - {given: {rod.compressive_stress: 358 MPa}, status: fail}
      - {given: {rod.compressive_stress: 300 MPa, rod.tensile_strength: 480 MPa}, status: fail, note: This steel yields at 284 MPa.}

  rod.obliquity:
    title: The rod is long enough for Taylor's forces to hold
    concern: custom
    value: rod.angle_at_greatest_torque
    usual: {max: 1.1 * 6.5 deg}
    resize: [rod.length]
    why: >-
      Taylor's crank forces take this angle as about 6 to 6.5 degrees, a rod of 5 to 5.5 crank radii. Our reason: a much
      shorter rod presses the piston harder on the bore, and his short cuts understate the forces.
    source: [T010, T172]
    examples:
      - {given: {engine.stroke: 300 mm}, value: 6.174 deg, status: pass}
      - {given: {engine.stroke: 240 mm}, value: 4.936 deg, status: pass}
      - {given: {engine.stroke: 400 mm}, value: 8.244 deg, status: warn}
      - {given: {rod.angle_at_greatest_torque: 7.08 deg}, status: pass}
      - {given: {rod.angle_at_greatest_torque: 7.22 deg}, status: warn}

  rod.rectangular-depth:
    title: A rectangular shank has the usual proportions
    concern: custom
    when: rod.section == 'rectangular'
    valid: engine.in_taylors_range
    value: rod.depth
    usual: {min: 1.7 * rod.width, max: 2 * rod.width}
    resize: [rod.depth, rod.width]
    why: >-
      Taylor makes the shank 1.7 to 2 times as deep as it is wide. Our reason: its own inertia bends it in the plane of
      swing.
    source: T121
    examples:
      - {given: {rod.section: rectangular, rod.width: 40 mm, rod.depth: 67.3 mm}, status: warn}
      - {given: {rod.section: rectangular, rod.width: 40 mm, rod.depth: 68.7 mm}, status: pass}
      - {given: {rod.section: rectangular, rod.width: 40 mm, rod.depth: 79.2 mm}, status: pass}
      - {given: {rod.section: rectangular, rod.width: 40 mm, rod.depth: 80.8 mm}, status: warn}

  rod.i-section-shape:
    title: The flanges and web of an I or H shank fit its outline
    concern: misprint
    when: rod.section in ('i-section', 'h-beam')
    value: >-
      (2 * rod.flange_thickness <= rod.depth and rod.web_thickness <= rod.width) if rod.section == 'i-section'
      else (2 * rod.flange_thickness <= rod.width and rod.web_thickness <= rod.depth)
    limit: true
    message: The two flanges are thicker than the shank, or the web is wider than the flanges. Check the four dimensions.
    why: No such section can be made, and its stiffness cannot be worked out.
    source: geometry
    examples:
      - given: {rod.section: i-section, rod.depth: 70 mm, rod.width: 50 mm, rod.flange_thickness: 12 mm, rod.web_thickness: 10 mm}
        status: pass
      - given: {rod.section: i-section, rod.depth: 70 mm, rod.width: 50 mm, rod.flange_thickness: 40 mm, rod.web_thickness: 10 mm}
        status: fail
      - given: {rod.section: h-beam, rod.depth: 70 mm, rod.width: 50 mm, rod.flange_thickness: 26 mm, rod.web_thickness: 10 mm}
        status: fail

  rod.small-end-taper:
    title: A tapered shank has the usual diameter at the small end
    concern: custom
    when: given(rod.taper.small_diameter)
    valid: engine.in_taylors_range
    value: rod.taper.small_diameter
    usual: {about: 0.75 * rod.diameter}
    resize: [rod.taper.small_diameter]
    why: Taylor tapers the shank to 0.75 of the diameter that he works out for buckling.
    source: T119
    examples:
      - {given: {rod.diameter: 60 mm, rod.taper.small_diameter: 40.1 mm}, status: warn}
      - {given: {rod.diameter: 60 mm, rod.taper.small_diameter: 40.9 mm}, status: pass}
      - {given: {rod.diameter: 60 mm, rod.taper.small_diameter: 49 mm}, status: pass}
      - {given: {rod.diameter: 60 mm, rod.taper.small_diameter: 50 mm}, status: warn}

  rod.big-end-taper:
    title: A tapered shank has the usual diameter at the big end
    concern: custom
    when: given(rod.taper.large_diameter)
    valid: engine.in_taylors_range
    value: rod.taper.large_diameter
    usual: {about: 1.1 * rod.diameter}
    resize: [rod.taper.large_diameter]
    why: Taylor widens the shank to 1.1 times the diameter that he works out for buckling.
    source: T120
    examples:
      - {given: {rod.diameter: 60 mm, rod.taper.large_diameter: 58.8 mm}, status: warn}
      - {given: {rod.diameter: 60 mm, rod.taper.large_diameter: 60 mm}, status: pass}
      - {given: {rod.diameter: 60 mm, rod.taper.large_diameter: 71.9 mm}, status: pass}
      - {given: {rod.diameter: 60 mm, rod.taper.large_diameter: 73.3 mm}, status: warn}

  rod.bolt-stress:
    title: The rod bolts are thick enough for the inertia load
    concern: strength
    when: rod.has_cap
    value: rod.bolts.stress
    usual:
      max:
        - when: rod.cap.counted_share < 1
          then:
            by: rod.bolts.material
            table:
              mild-steel: rod.cap.counted_share * 300 kgf/cm2
              steel: rod.cap.counted_share * (300 kgf/cm2 if rod.bolts.steel_yield < engine.mild_steel_ceiling else 400 kgf/cm2)
        - {when: "rod.bolts.steel_is_strong and is_a(rod.bolts.material, 'steel')", then: 400 kgf/cm2}
        - {when: "is_a(rod.bolts.material, 'steel') and rod.bolts.steel_yield < engine.mild_steel_ceiling", then: 300 kgf/cm2}
        - {then: none}
    limit:
      max: {by: rod.bolts.material, table: {mild-steel: 300 kgf/cm2, steel: rod.bolts.steel_yield if rod.bolts.steel_is_strong else 400 kgf/cm2}}
    resize: [rod.bolts.core_diameter]
    why: >-
      The bolts carry the inertia of the moving parts: rod.inertia_pressure, or the pull of the stated masses if that is more.
      A two-stroke gets no credit for its compression. Taylor says that centrifugal force and tightening add to this stress,
      but gives no figures. Our addition only warns: with rod.mass stated, the usual stress is lowered to leave room for the
      pull of the big end. The rule rod.bolt-preload checks a stated preload or torque. For a bolt of a modern grade we only warn above Taylor's figure for
      steel, and fail where this load alone makes it yield. A bolt can break well below that stress, so do not pass over the
      warning. A steel with the stated yield strength of mild steel warns above his figure for iron.
    source: [T134, T135, T137, T144]
    examples:
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm}, value: 346 kgf/cm2, status: pass}
      - {given: {rod.bolts.material: mild-steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm}, value: 346 kgf/cm2, status: fail}
      - given: {engine.type: diesel, rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm}
        value: 553.6 kgf/cm2
        status: fail
      - {given: {rod.bolts.material: mild-steel, rod.bolts.stress: 297 kgf/cm2}, status: pass}
      - {given: {rod.bolts.material: mild-steel, rod.bolts.stress: 303 kgf/cm2}, status: fail}
      - {given: {rod.bolts.material: steel, rod.bolts.stress: 396 kgf/cm2}, status: pass}
      - {given: {rod.bolts.material: steel, rod.bolts.stress: 404 kgf/cm2}, status: fail}
      - {given: {rod.bolts.material: steel, rod.bolts.yield_strength: 240 MPa, rod.bolts.stress: 297 kgf/cm2}, status: pass}
      - {given: {rod.bolts.material: steel, rod.bolts.yield_strength: 240 MPa, rod.bolts.stress: 303 kgf/cm2}, status: warn}
      - given:
          {engine.bore: 200 mm, engine.stroke: 300 mm, engine.speed: 600 rpm, rod.length: 750 mm, piston.mass: 30 kg, rod.mass: 30 kg,
           rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm}
        value: 638.5 kgf/cm2
        status: fail
        note: The 40 kg that slide pull with 28.4 kN, which is nearly twice the customary load.
      - given: &heavy-big-end
          {engine.stroke: 300 mm, engine.speed: 500 rpm, piston.mass: 22 kg, rod.mass: 28 kg, rod.length: 750 mm,
           rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 19.2 mm}
        status: warn
        note: The sliding parts pull with 15.46 kN, and the big end adds 7.68 kN. Together they give 407 kgf/cm2.
      - {given: {<<: *heavy-big-end, rod.bolts.core_diameter: 19.5 mm}, status: pass}
      - {given: {<<: *heavy-big-end, rod.bolts.material: mild-steel, rod.bolts.core_diameter: 22.2 mm}, status: warn}
      - {given: {<<: *heavy-big-end, rod.bolts.material: mild-steel, rod.bolts.core_diameter: 22.5 mm}, status: pass}
      - {given: {<<: *heavy-big-end, engine.speed: 250 rpm, rod.bolts.core_diameter: 17 mm}, value: 346 kgf/cm2, status: pass}
      - {given: {rod.bolts.material: class-8.8, rod.bolts.stress: 396 kgf/cm2}, status: pass}
      - {given: {rod.bolts.material: class-8.8, rod.bolts.stress: 404 kgf/cm2}, status: warn}
      - {given: {rod.bolts.material: class-8.8, rod.bolts.yield_strength: 580 MPa, rod.bolts.stress: 404 kgf/cm2}, status: warn}
      - {given: {rod.bolts.material: class-8.8, rod.bolts.stress: 634 MPa}, status: warn}
      - {given: {rod.bolts.material: class-8.8, rod.bolts.stress: 646 MPa}, status: fail}
      - {given: {rod.construction: one-piece}, status: not-applicable}
      - given:
          {piston.mass: 40 kg, engine.speed: 750 rpm, engine.stroke: 300 mm, rod.bolts.material: steel, rod.bolts.count: 2,
           rod.bolts.core_diameter: 18 mm}
        value: 880.6 kgf/cm2
        status: fail
        note: The piston alone pulls with 43.95 kN, nearly three times Taylor's load.
      - given:
          {rod.mass: 50 kg, engine.speed: 750 rpm, engine.stroke: 300 mm, rod.bolts.material: steel, rod.bolts.count: 2,
           rod.bolts.core_diameter: 17 mm}
        value: 411.4 kgf/cm2
        status: fail
        note: A third of the rod alone pulls with 18.31 kN.
      - given:
          {crankshaft.throw: 150 mm, engine.power_speed: 600 rpm, rod.length: 750 mm, piston.mass: 30 kg, rod.small_end_mass: 10 kg,
           rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm}
        value: 638.5 kgf/cm2
        status: fail
        note: The same 40 kg as above, with the stroke, the speed and the rod's mass in their other forms.
      - given:
          {rod.inertia_pressure: 5 at, engine.stroke: 300 mm, engine.speed: 600 rpm, rod.length: 750 mm, piston.mass: 30 kg,
           rod.mass: 30 kg, rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm}
        value: 638.5 kgf/cm2
        status: fail
        note: The masses show more than the stated load.
      - given:
          {rod.inertia_pressure: 3 at, engine.stroke: 300 mm, engine.speed: 300 rpm, rod.length: 750 mm, piston.mass: 30 kg,
           rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm}
        value: 207.6 kgf/cm2
        status: pass
        note: A stated load under Taylor's holds where the masses show no more.

  rod.bolt-preload:
    title: The rod bolts are tight enough to keep the big end shut, and do not yield
    concern: strength
    when: rod.has_cap and (given(rod.bolts.preload) or given(rod.bolts.torque))
    value: rod.bolts.tightening_force
    usual:
      min: 1.5 * rod.inertia_force / rod.bolts.count
      max: rod.bolts.yield_load
    limit:
      min: rod.inertia_force / rod.bolts.count * (1 if given(rod.bolts.preload) else 0.12 / 0.2)
      max: rod.bolts.breaking_load * (1 if given(rod.bolts.preload) else 0.25 / 0.2)
    resize: [rod.bolts.preload, rod.bolts.torque]
    why: >-
      If the joint opens, the bolts take the whole swing of load and break. Taylor also warns against overtightening, but
      gives no figures. We warn under a general safety of 1.5, and where the core yields. A torque fails only if the joint
      opens even with greased bolts, or if even a dry bolt breaks. The centrifugal pull of the big end is left to the safety.
      A torque that is wrong for greased and dry bolts alike overrules a stated preload.
    source: [T137, T147, arp-bolts, safety-factor, bolt-torque]
    examples:
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.preload: 7.6 kN}, status: fail}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.preload: 7.8 kN}, status: warn}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.preload: 11.4 kN}, status: warn}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.preload: 11.7 kN}, status: pass}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.preload: 80 kN}, status: pass}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.preload: 81.2 kN}, status: warn}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.preload: 135 kN}, status: warn}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.preload: 137.5 kN}, status: fail}
      - {given: {rod.bolts.material: mild-steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.preload: 46 kN}, status: warn}
      - {given: {rod.bolts.material: class-8.8, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.preload: 188 kN}, status: warn}
      - {given: {rod.bolts.material: class-8.8, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.preload: 191 kN}, status: fail}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.torque: 150 N*m}, value: 36.18 kN, status: pass}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.torque: 18.9 N*m}, status: fail}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.torque: 19.4 N*m}, status: warn}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.torque: 700 N*m}, status: warn}
      - {given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm, rod.bolts.torque: 712 N*m}, status: fail}
      - given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm,
                rod.bolts.preload: 30 kN, rod.bolts.torque: 150 N*m}
        value: 30 kN
        status: pass
      - given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm,
                rod.bolts.preload: 30 kN, rod.bolts.torque: 15 N*m}
        value: 6.029 kN
        status: fail
      - given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm,
                rod.bolts.preload: 30 kN, rod.bolts.torque: 500 N*m}
        value: 96.47 kN
        status: warn
      - given: {rod.bolts.material: steel, rod.bolts.count: 2, rod.bolts.core_diameter: 17 mm,
                rod.bolts.preload: 7 kN, rod.bolts.torque: 150 N*m}
        value: 7 kN
        status: fail

  rod.bolt-count:
    title: The big end has two bolts
    concern: custom
    when: rod.has_cap
    value: rod.bolts.count
    usual: {min: 2, max: 2}
    resize: [rod.bolts.count]
    why: Taylor's big ends always have two, one on each side of the cap. He finds four hard to tighten evenly.
    source: T142
    examples:
      - {given: {rod.bolts.count: 1}, status: warn}
      - {given: {rod.bolts.count: 2}, status: pass}
      - {given: {rod.bolts.count: 3}, status: warn}

  rod.bolt-spacing:
    title: The rod bolts pass clear of the crankpin
    concern: fit
    when: given(rod.bolts.spacing)
    value: rod.bolts.spacing
    usual:
      min: max(rod.bolts.track_diameter + rod.bolts.shank_diameter, rod.big_end_bore if given(rod.big_end_bore) else 0 mm)
    limit: {min: rod.bolts.track_diameter + rod.bolts.core_diameter}
    resize: [rod.bolts.spacing]
    message: At this bound the bolts only just fit. Add room for the shell.
    why: >-
      A bolt may cut into the back of the shell, but not into the crankpin or the track of its rollers. It fails if the cores
      would do so, and warns if shanks as thick as a coarse thread would. It also warns if the centres of the bolts lie
      inside rod.big_end_bore, where more than half of each bolt is in the shell.
    source: [geometry, metric-threads]
    examples:
      - {given: {crankshaft.pin.diameter: 95 mm, rod.bolts.core_diameter: 17 mm, rod.bolts.spacing: 111 mm}, status: fail}
      - {given: {crankshaft.pin.diameter: 95 mm, rod.bolts.core_diameter: 17 mm, rod.bolts.spacing: 113 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 95 mm, rod.bolts.core_diameter: 17 mm, rod.bolts.spacing: 115.4 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 95 mm, rod.bolts.core_diameter: 17 mm, rod.bolts.spacing: 116 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 95 mm, rod.big_end_bore: 125 mm, rod.bolts.core_diameter: 17 mm, rod.bolts.spacing: 124 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 95 mm, rod.big_end_bore: 125 mm, rod.bolts.core_diameter: 17 mm, rod.bolts.spacing: 126 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 95 mm, crankshaft.pin.bearing: rolling, rod.bolts.core_diameter: 17 mm, rod.bolts.spacing: 111 mm}, status: fail}
      - {given: {crankshaft.pin.diameter: 95 mm, crankshaft.pin.bearing: rolling, rod.bolts.core_diameter: 17 mm, rod.bolts.spacing: 130 mm}, status: unchecked}
      - given:
          {crankshaft.pin.diameter: 95 mm, crankshaft.pin.bearing: rolling, rod.big_end_bore: 120 mm, rod.bolts.core_diameter: 17 mm,
           rod.bolts.spacing: 130 mm}
        status: fail

  rod.cap-stress:
    title: The big-end cap carries the inertia load
    concern: strength
    when: rod.has_cap
    valid: rod.cap.steel_is_covered
    value: rod.cap.bending_stress
    usual:
      max:
        - {when: rod.cap.counted_share < 1, then: rod.cap.counted_share * 600 kgf/cm2}
        - {when: "rod.steel_is_strong and is_a(rod.material, 'steel')", then: 600 kgf/cm2}
        - {then: none}
    limit:
      max: {by: rod.material, table: {mild-steel: 600 kgf/cm2, steel: rod.steel_yield if rod.steel_is_strong else 600 kgf/cm2}}
    resize: [rod.cap.thickness, rod.cap.width]
    why: >-
      The cap bends as a beam between the bolts, under rod.inertia_pressure or the pull of the stated masses if that is more.
      The figure is for Taylor's rod of plain steel. For a much stronger steel we only warn above it, and fail where that steel
      yields. Fatigue can break the cap well below that stress. Our addition only warns: with rod.mass stated, the usual
      stress is lowered to leave room for the pull of the big end.
    source: [T108, T131]
    examples:
      - given: {crankshaft.pin.diameter: 95 mm, rod.bolts.spacing: 130 mm, rod.cap.width: 80 mm, rod.cap.thickness: 22 mm}
        value: 502 kgf/cm2
        status: pass
      - given: {crankshaft.pin.diameter: 95 mm, rod.bolts.spacing: 130 mm, rod.cap.width: 80 mm, rod.cap.thickness: 18 mm}
        value: 749.9 kgf/cm2
        status: fail
      - given: {rod.material: mild-steel, crankshaft.pin.diameter: 95 mm, rod.bolts.spacing: 130 mm, rod.cap.width: 80 mm, rod.cap.thickness: 22 mm}
        status: unchecked
      - {given: {rod.material: mild-steel, rod.yield_strength: 370 MPa, rod.cap.bending_stress: 594 kgf/cm2}, status: pass}
      - {given: {rod.material: mild-steel, rod.cap.bending_stress: 606 kgf/cm2}, status: fail}
      - given:
          {engine.stroke: 300 mm, engine.speed: 500 rpm, piston.mass: 22 kg, rod.mass: 28 kg, rod.length: 750 mm,
           crankshaft.pin.diameter: 95 mm, rod.bolts.spacing: 130 mm, rod.cap.width: 80 mm, rod.cap.thickness: 22 mm}
        value: 49.41 MPa
        status: warn
        note: The sliding parts pull with 15.46 kN, and the big end adds 7.68 kN. Together they give 73.95 MPa.
      - {given: {<<: *heavy-big-end, rod.cap.bending_stress: 397 kgf/cm2}, status: pass}
      - {given: {<<: *heavy-big-end, rod.cap.bending_stress: 405 kgf/cm2}, status: warn}
      - {given: {rod.cap.bending_stress: 594 kgf/cm2}, status: pass}
      - {given: {rod.cap.bending_stress: 606 kgf/cm2}, status: fail}
      - {given: {rod.tensile_strength: 370 MPa, rod.cap.bending_stress: 594 kgf/cm2}, status: unchecked}
      - {given: {rod.material: stainless, rod.cap.bending_stress: 594 kgf/cm2}, status: unchecked}
      - {given: {rod.tensile_strength: 1100 MPa, rod.cap.bending_stress: 606 kgf/cm2}, status: warn}
      - {given: {rod.yield_strength: 235 MPa, rod.cap.bending_stress: 594 kgf/cm2}, status: unchecked}
      - {given: {rod.yield_strength: 235 MPa, rod.cap.bending_stress: 606 kgf/cm2}, status: fail}
      - {given: {rod.material: alloy-steel, rod.cap.bending_stress: 594 kgf/cm2}, status: pass}
      - {given: {rod.material: alloy-steel, rod.cap.bending_stress: 606 kgf/cm2}, status: warn}
      - {given: {rod.material: alloy-steel, rod.cap.bending_stress: 743 MPa}, status: warn}
      - {given: {rod.material: alloy-steel, rod.cap.bending_stress: 757 MPa}, status: fail}
      - {given: {rod.material: alloy-steel, rod.tensile_strength: 550 MPa, rod.cap.bending_stress: 606 kgf/cm2}, status: fail}

  rod.cap-fits:
    title: The big-end cap fits between the webs
    concern: fit
    when: given(rod.cap.width) or given(rod.big_end_width)
    value: rod.widest_big_end
    usual:
      max:
        - when: given(crankshaft.web.offset)
          then: crankshaft.web.gap / (2 if crankshaft.throw_is_shared else 1) - (0 mm if given(rod.side_clearance) else 0.0002 mm)
        - {then: crankshaft.web.gap}
    limit:
      max:
        - {when: given(crankshaft.web.offset), then: crankshaft.web.gap}
        - {then: none}
    resize: [rod.cap.width, rod.big_end_width]
    message: The big end needs some side play between the webs.
    why: >-
      The cap turns between the crank webs. Without crankshaft.web.offset they are taken to stand at the ends of the shell,
      so a wider cap only warns. In a V engine two rods share the room. That too only warns, because one rod may be forked
      or hinged to the other. A cap that just fills a stated gap warns, unless you state rod.side_clearance.
    source: geometry
    examples:
      - {given: {crankshaft.web.offset: 80 mm, crankshaft.web.thickness: 60 mm, rod.cap.width: 99 mm}, status: pass}
      - {given: {crankshaft.web.offset: 80 mm, crankshaft.web.thickness: 60 mm, rod.cap.width: 101 mm}, status: fail}
      - {given: {crankshaft.web.offset: 80 mm, crankshaft.web.thickness: 60 mm, rod.cap.width: 100 mm}, status: warn, note: The rod has no side play.}
      - {given: {crankshaft.web.offset: 80 mm, crankshaft.web.thickness: 60 mm, rod.cap.width: 100 mm, rod.side_clearance: 0.2 mm}, status: pass}
      - {given: {crankshaft.web.offset: 80 mm, crankshaft.web.thickness: 60 mm, rod.cap.width: 90 mm, rod.big_end_width: 101 mm}, status: fail}
      - {given: {crankshaft.pin.length: 100 mm, crankshaft.web.thickness: 60 mm, rod.cap.width: 101 mm}, status: warn}
      - {given: {engine.arrangement: v, crankshaft.web.offset: 80 mm, crankshaft.web.thickness: 60 mm, rod.cap.width: 49.6 mm}, status: pass}
      - {given: {engine.arrangement: v, crankshaft.web.offset: 80 mm, crankshaft.web.thickness: 60 mm, rod.cap.width: 50.4 mm}, status: warn}
      - {given: {engine.bank_angle: 180 deg, crankshaft.web.offset: 80 mm, crankshaft.web.thickness: 60 mm, rod.cap.width: 99 mm}, status: pass, note: A boxer has one rod on each throw.}
      - {given: {engine.arrangement: v, crankshaft.pin.length: 100 mm, crankshaft.web.thickness: 60 mm, rod.cap.width: 99 mm}, status: pass}

  rod.dowel:
    title: The dowel of the big-end shell is of the usual size
    concern: custom
    when: given(rod.dowel_diameter)
    valid: engine.in_taylors_range
    value: rod.dowel_diameter
    usual: {min: 12 mm, max: 16 mm}
    resize: [rod.dowel_diameter]
    why: The dowel keeps the shell from turning with the crankpin.
    source: T112
    examples:
      - {given: {rod.dowel_diameter: 11.9 mm}, status: warn}
      - {given: {rod.dowel_diameter: 12.1 mm}, status: pass}
      - {given: {rod.dowel_diameter: 15.8 mm}, status: pass}
      - {given: {rod.dowel_diameter: 16.2 mm}, status: warn}

advice:
  rod.shank:
    text: >-
      Make the rod of steel: round and machined all over for a slow engine, of I section for a fast one. See that it clears
      the piston's skirt at its greatest swing.
    source: [T007, T108, T125]
  rod.ends:
    text: >-
      Split the big end, best as a marine head whose bolts carry only tension. Keep the small end closed, with bronze shells
      and an adjusting screw.
    source: [T109, T113, T114]
  rod.shells:
    text: Make the big-end shells of bronze in a small engine, and of steel lined with white metal in a large one.
    source: T111
  rod.shims:
    text: >-
      Shim between the halves of the big end as well as between the shells: one shim of copper or brass 3 mm thick, and
      several of steel 0.33 to 0.5 mm thick.
    source: [T110, T148]
  rod.adjustable-length:
    text: Do not adjust the rod's length by plates under a separate head in a fast engine; the head is heavy and the bolts long.
    source: T150
  rod.bolt-making:
    text: >-
      Turn the bolts from solid nickel steel or good mild steel; never forge them. Use a fine thread that runs out flat, and a
      generous fillet at every change of section.
    source: [T138, T140, T144, T145]
  rod.bolt-fitting:
    text: >-
      Fit the bolts closely, seat their heads evenly, and peg them at the outside of the head. Tighten them equally, and lock
      the nuts.
    source: [T139, T141, T143, T146, T147]
  rod.after-seizure:
    text: Treat the bolts as overstrained after any seizure of the big end.
    source: T149
