# The piston: its crown and ring lands at their working temperature, the pin bosses, and the rings.
part: piston
given: {engine.bore: 86 mm, engine.peak_pressure: 75 bar, piston.material: aluminium}

defaults:
  piston.tensile_strength:
    seldom_stated: true
    formula: piston.usual_cold_strength
    why: The catalog's figure for a usual grade of this material, cold. A piston of no stated material is taken to be forged aluminium.
    source: [aluminium-4032, grey-iron]
  piston.fatigue_strength:
    seldom_stated: true
    formula:
      - when: given(piston.material)
        then: min(property(piston.material, 'endurance_ratio') * piston.tensile_strength, property(piston.material, 'endurance_ceiling'))
      - {then: "min(0.4 * piston.tensile_strength, 130 MPa)"}
    why: Estimated from the tensile strength, for a polished bar.
    source: me-toolbox
  piston.temperature:
    formula:
      - when: given(liner.wall_temperature) and given(piston.crown.excess_temperature)
        then: liner.wall_temperature + piston.crown.excess_temperature
      - {when: given(piston.crown.excess_temperature), then: "max(240 degC, 75 degC + piston.crown.excess_temperature)"}
      - {then: 240 degC}
    why: >-
      The middle of the 220 to 260 °C at which aluminium pistons run, unless the crown's stated excess over the bore shows otherwise.
      A bore of no stated temperature is taken to be at least 75 °C.
    source: [piston-temperatures, T041]
  piston.hot_strength:
    seldom_stated: true
    formula:
      - when: not given(piston.material) or is_a(piston.material, 'aluminium', 'aluminium-7075')
        then: min(piston.tensile_strength, piston.hot_aluminium_strength)
      - {then: piston.tensile_strength}
    why: Aluminium is given the hot strength of a forged piston alloy. Iron and steel are taken to keep their cold strength.
    source: [aluminium-2218, me-toolbox]
  piston.boss_gap:
    formula:
      - when: given(pin.span) and given(pin.length) and 2 * stated(pin.span) - pin.length > pin.bearing_length
        then: 2 * stated(pin.span) - pin.length
      - {then: pin.bearing_length}
    why: The small end is taken to fill the gap between the bosses, unless the pin's stated span and length leave a wider one.
    source: convention
  piston.crown.span:
    formula: max(engine.bore / 2, piston.boss_gap) if given(piston.boss_gap) or given(pin.bearing_length) else engine.bore / 2
    why: The bosses and the ring belt are taken to support the crown, and to leave half the bore free. A crown without such support is weaker.
    source: crown-span

quantities:
  piston.usual_cold_strength:
    title: Tensile strength of a usual grade of the piston's material, cold
    symbol: R_m0
    formula:
      - {when: given(piston.material), then: "property(piston.material, 'tensile_strength')"}
      - {then: 379 MPa}
    source: [aluminium-4032, grey-iron]
  piston.hot_aluminium_strength:
    title: Tensile strength of a piston alloy at the piston's temperature
    symbol: R_mT
    formula:
      by: piston.temperature
      table: {20 degC: 405 MPa, 205 degC: 150 MPa, 260 degC: 70 MPa, 315 degC: 40 MPa, 371 degC: 30 MPa, 510 degC: 0 MPa}
    source: aluminium-2218
    examples:
      - {given: {}, value: 99.09 MPa}
      - {given: {piston.temperature: 315 degC}, value: 40 MPa, source: aluminium-2218}
  piston.repeated_strength:
    title: Stress that the cold piston bears from zero and back, by Goodman's line
    symbol: sigma_0
    formula: min(piston.tensile_strength, 2 / (1 / piston.fatigue_strength + 1 / piston.tensile_strength))
    source: mechanics
    examples:
      - {given: {}, value: 193.6 MPa}
      - {given: {piston.tensile_strength: 120 MPa, piston.fatigue_strength: 200 MPa}, value: 120 MPa}
  piston.hot_repeated_strength:
    title: Stress that the hot piston bears from zero and back, which for steel is at most its yield strength
    symbol: sigma_0T
    formula:
      # Heat takes away what a harder temper gains, so aluminium is weakened in the ratio of its usual grade.
      - when: not given(piston.material) or is_a(piston.material, 'aluminium', 'aluminium-7075')
        then: min(piston.repeated_strength, 2 * piston.hot_strength / (1 + piston.usual_cold_strength / piston.fatigue_strength))
      - when: is_a(piston.material, 'steel', 'mild-steel', 'cast-steel')
        then: >-
          piston.hot_strength * min(piston.repeated_strength / piston.tensile_strength,
          property(piston.material, 'yield_strength') / property(piston.material, 'tensile_strength'))
      - {then: piston.repeated_strength * piston.hot_strength / piston.tensile_strength}
    source: [mechanics, convention]
    examples:
      - {given: {piston.tensile_strength: 450 MPa}, value: 50.62 MPa}
      - {given: {piston.tensile_strength: 250 MPa}, value: 41.37 MPa}
      - {given: {}, value: 50.62 MPa}
      - {given: {piston.material: cast-iron}, value: 142.9 MPa}
      - {given: {piston.material: mild-steel}, value: 200 MPa}
  piston.crown.plate_stress:
    title: Bending stress in a crown that spans the whole bore
    symbol: sigma_D
    formula: 3 / 16 * engine.peak_pressure * (engine.bore / piston.crown.thickness)**2
    source: khurmi-crown
    examples:
      - {given: {engine.bore: 100 mm, engine.peak_pressure: 5 MPa, piston.crown.thickness: 16 mm}, value: 36.62 MPa, source: khurmi-crown}
  piston.crown.span_stress:
    title: Bending stress in the crown
    symbol: sigma
    formula: piston.crown.plate_stress * (piston.crown.span / engine.bore)**2
    source: [khurmi-crown, crown-span]
  piston.crown.least_span:
    title: Span over which a crown fails; for a ribbed one, or one of usual thickness, it is only the gap between the bosses
    symbol: d_0
    formula:
      - when: >-
          given(piston.crown.span)
          or piston.crown.thickness < 0.9 * 0.05 * engine.bore and not (given(piston.crown.ribbed) and piston.crown.ribbed)
        then: piston.crown.span
      - when: given(piston.boss_gap) or given(pin.bearing_length)
        then: max(piston.boss_gap, 0.3 * engine.bore)
      - {then: 0.3 * engine.bore}
    source: [crown-span, piston-design-sheet]
  # The land stands out from the bottom of the grooves like a short shelf, with the top ring pressing on it.
  piston.land_overhang:
    title: Depth of the ring grooves, or of the thinnest usual ring
    symbol: t_g
    formula: >-
      greatest(rings.groove_depth if given(rings.groove_depth) else (rings.thickness if given(rings.thickness) else 0.026 * engine.bore),
      rings.kind == 'compression') if described(rings) else 0.026 * engine.bore
    source: khurmi-rings
  piston.land_stress:
    title: Stress at the root of the ring land, from bending and shear
    symbol: sigma_v
    formula: engine.peak_pressure * hypot(3 * (piston.land_overhang / piston.ring_land)**2, sqrt(3) * piston.land_overhang / piston.ring_land)
    source: mechanics
  # A groove is deeper than its ring. We allow a fifth more, which raises the stress by up to 1.2 squared.
  piston.groove_settles_land:
    title: The depth of the top ring's groove is stated, or the verdict on the land does not depend on it
    formula: >-
      described(rings) and greatest(1 if rings.kind == 'compression' and name(rings) != 'second' and given(rings.groove_depth) else 0) == 1
      or described(rings) and greatest(1 if rings.kind == 'compression' and given(rings.thickness) else 0) == 1
      and 1.2**2 * piston.land_stress <= piston.hot_repeated_strength
      or piston.land_stress > piston.hot_repeated_strength
    source: [khurmi-rings, convention]
  piston.boss_pressure:
    title: Pressure on the pin bosses
    symbol: q_b
    formula:
      - {when: pin.length > piston.boss_gap, then: engine.gas_force / (pin.diameter * (pin.length - piston.boss_gap))}
    source: neale-pistons
  piston.boss_crushing_pressure:
    title: Strength of an aluminium boss that is no hotter than the skirt
    symbol: R_mb
    formula: min(226 MPa, piston.tensile_strength) if given(piston.tensile_strength) else 226 MPa
    source: [skirt-temperature, aluminium-2218]

rules:
  piston.stated-strengths:
    title: The piston's stated fatigue strength lies within its tensile strength
    concern: misprint
    when: given(piston.tensile_strength) and given(piston.fatigue_strength)
    value: piston.fatigue_strength
    limit: {max: piston.tensile_strength}
    message: The figures may be swapped, or in different units. Give both for the cold metal.
    why: No metal bears more than the stress that breaks it. Too high a figure makes the piston seem stronger than it is.
    source: mechanics
    examples:
      - {given: {piston.tensile_strength: 200 MPa, piston.fatigue_strength: 196 MPa}, status: pass}
      - {given: {piston.tensile_strength: 200 MPa, piston.fatigue_strength: 204 MPa}, status: fail}

  piston.crown-stress:
    title: The hot crown withstands the peak pressure
    concern: strength
    value: piston.crown.span_stress
    usual: {max: piston.hot_repeated_strength}
    limit: {max: piston.hot_strength * (piston.crown.span / piston.crown.least_span)**2}
    resize: [piston.crown.thickness]
    why: >-
      The crown is bent at every firing, as a plate that is clamped at its edge. Aluminium keeps only about a quarter of its
      strength at a piston's temperature. The stress from uneven heating is not counted. Unless piston.crown.span is stated, a crown that
      is ribbed, or is at least 0.045 of the bore thick, fails only if it would break even over the narrow gap between the bosses.
    source: [khurmi-crown, crown-span, piston-design-sheet, aluminium-2218]
    examples:
      - {given: {piston.crown.thickness: 7.2 mm}, value: 50.16 MPa, status: pass}
      - {given: {piston.crown.thickness: 7.1 mm}, status: warn}
      - {given: {piston.crown.thickness: 5.15 mm, piston.crown.span: 43 mm}, value: 98.04 MPa, status: warn}
      - {given: {piston.crown.thickness: 5.1 mm, piston.crown.span: 43 mm}, status: fail}
      - {given: {piston.crown.thickness: 4.3 mm}, status: warn, note: The thinnest usual crown.}
      - {given: {piston.crown.thickness: 3.9 mm}, status: warn}
      - {given: {piston.crown.thickness: 3.8 mm}, status: fail}
      - {given: {piston.crown.thickness: 3.1 mm, piston.crown.ribbed: yes}, status: warn}
      - {given: {piston.crown.thickness: 3.05 mm, piston.crown.ribbed: yes}, status: fail}
      - {given: {piston.crown.thickness: 4.3 mm, pin.bearing_length: 40 mm}, status: fail, note: The gap is at least as wide as the small end.}
      - {given: {piston.crown.thickness: 4.3 mm, piston.boss_gap: 40 mm}, status: fail}
      - {given: {piston.crown.thickness: 4.3 mm, piston.temperature: 315 degC}, status: fail}
      - {given: {piston.crown.thickness: 7.2 mm, liner.wall_temperature: 130 degC, piston.crown.excess_temperature: 150 K}, status: warn}
      - {given: {piston.crown.thickness: 7.2 mm, piston.crown.excess_temperature: 160 K}, status: pass}
      - {given: {piston.crown.thickness: 7.2 mm, piston.crown.excess_temperature: 170 K}, status: warn, note: The crown is at 245 °C or more.}
      - {given: {piston.crown.thickness: 7.2 mm, piston.crown.span: 86 mm}, value: 200.6 MPa, status: fail}
      - {given: {piston.crown.thickness: 5.1 mm, piston.material: cast-iron}, status: pass}
      - {given: {piston.crown.thickness: 3 mm, piston.material: null}, status: fail}

  piston.land-stress:
    title: The land under the top ring withstands the peak pressure
    concern: strength
    valid: piston.groove_settles_land
    value: piston.land_stress
    usual: {max: piston.hot_repeated_strength}
    limit: {max: piston.hot_strength}
    resize: [piston.ring_land]
    why: >-
      The gas presses the top ring on the land below it, which bends like a short shelf. Knock raises the pressure far above
      this, so a land that passes can still be broken by it.
    source: [mechanics, khurmi-rings, aluminium-2218]
    examples:
      - {given: {rings.groove_depth: 4 mm, piston.ring_land: 2.8 mm}, value: 49.53 MPa, status: pass}
      - {given: {rings.groove_depth: 4 mm, piston.ring_land: 2.75 mm}, status: warn}
      - {given: {rings.groove_depth: 4 mm, piston.ring_land: 1.95 mm}, value: 98.35 MPa, status: warn}
      - {given: {rings.groove_depth: 4 mm, piston.ring_land: 1.92 mm}, status: fail}
      - {given: {piston.ring_land: 0.8 mm}, value: 179.5 MPa, status: fail, note: "No ring is described, so the groove is taken as 2.236 mm deep."}
      - {given: {piston.ring_land: 2 mm}, status: unchecked, note: "The thinnest ring would pass, and a usual one would not."}
      - {given: {rings.thickness: 3.3 mm, piston.ring_land: 2.4 mm}, status: unchecked, note: "A groove as deep as the ring would pass, and one of 3.9 mm would not."}
      - {given: {rings.thickness: 3.3 mm, piston.ring_land: 2.8 mm}, status: pass}
      - {given: {rings.second.groove_depth: 4 mm, piston.ring_land: 2.8 mm}, status: unchecked, note: The top groove may be deeper.}

  piston.boss-pressure:
    title: Aluminium bosses carry no more than those of production engines
    concern: wear
    value: piston.boss_pressure
    usual:
      max:
        - {when: "not given(piston.material) or is_a(piston.material, 'aluminium', 'aluminium-7075')", then: 119 MPa}
    limit:
      max:
        - {when: "not given(piston.material) or is_a(piston.material, 'aluminium', 'aluminium-7075')", then: piston.boss_crushing_pressure}
    sample: [44.6 MPa, 47.7 MPa, 82.7 MPa, 108 MPa]
    sample_of: production engines
    resize: [pin.length, pin.diameter]
    message: Lengthen the pin, or bush the bosses.
    why: Overloaded aluminium bosses wear oval and crack towards the crown. Neale allows 69 MPa, which production engines exceed. The rule fails where the metal is crushed even at the 150 °C of the skirt.
    source: [production-loads, neale-pistons, skirt-temperature]
    examples:
      - {given: {pin.diameter: 22 mm, pin.length: 60 mm, piston.boss_gap: 24 mm}, value: 55.01 MPa, status: pass}
      - {given: {pin.diameter: 22 mm, pin.length: 41 mm, piston.boss_gap: 24 mm}, value: 116.5 MPa, status: pass}
      - {given: {pin.diameter: 22 mm, pin.length: 40 mm, piston.boss_gap: 24 mm}, value: 123.8 MPa, status: warn}
      - {given: {piston.boss_pressure: 222 MPa}, status: warn}
      - {given: {piston.boss_pressure: 230 MPa}, status: fail}
      - {given: {piston.boss_pressure: 190 MPa, piston.tensile_strength: 180 MPa}, status: fail}
      - {given: {piston.boss_pressure: 386 MPa, piston.material: alloy-steel}, status: unchecked}
      - {given: {pin.diameter: 22 mm, pin.length: 60 mm, pin.span: 53 mm, pin.bearing_length: 20 mm}, value: 141.4 MPa, status: warn}

  rings.flutter:
    title: The rings of a two-stroke do not flutter
    concern: running
    part: rings
    when: engine.cycle == 'two-stroke' and rings.kind == 'compression'
    value: piston.acceleration
    usual:
      max:
        by: rings.width
        table: {0.039 in: 138000 ft/s2, 0.047 in: 106000 ft/s2, 0.063 in: 80000 ft/s2, 0.094 in: 53000 ft/s2, 0.125 in: 40000 ft/s2}
    resize: [rings.width]
    why: A heavy ring lifts off its land before top dead centre, loses the gas pressure behind it and stops sealing.
    source: ring-flutter
    examples:
      - {instance: top, given: {engine.cycle: two-stroke, piston.acceleration: 135000 ft/s2, rings.width: 0.039 in}, status: pass, source: ring-flutter}
      - {instance: top, given: {engine.cycle: two-stroke, piston.acceleration: 140000 ft/s2, rings.width: 0.039 in}, status: warn}
      - {instance: top, given: {engine.cycle: two-stroke, piston.acceleration: 104000 ft/s2, rings.width: 0.047 in}, status: pass}
      - {instance: top, given: {engine.cycle: two-stroke, piston.acceleration: 108000 ft/s2, rings.width: 0.047 in}, status: warn}
      - {instance: top, given: {engine.cycle: two-stroke, piston.acceleration: 78000 ft/s2, rings.width: 0.063 in}, status: pass}
      - {instance: top, given: {engine.cycle: two-stroke, piston.acceleration: 82000 ft/s2, rings.width: 0.063 in}, status: warn}
      - {instance: top, given: {engine.cycle: two-stroke, piston.acceleration: 52000 ft/s2, rings.width: 0.094 in}, status: pass}
      - {instance: top, given: {engine.cycle: two-stroke, piston.acceleration: 54000 ft/s2, rings.width: 0.094 in}, status: warn}
      - {instance: top, given: {engine.cycle: two-stroke, piston.acceleration: 39000 ft/s2, rings.width: 0.125 in}, status: pass}
      - {instance: top, given: {engine.cycle: two-stroke, piston.acceleration: 41000 ft/s2, rings.width: 0.125 in}, status: warn}
