# The hollow piston pin, under the whole gas load.
part: pin
given:
  engine.bore: 86 mm
  engine.peak_pressure: 75 bar
  pin.material: alloy-steel
  pin.diameter: 22 mm
  pin.inner_diameter: 13 mm
  pin.length: 60 mm
  pin.bearing_length: 22 mm
  piston.boss_gap: 24 mm

defaults:
  pin.material:
    formula: "'alloy-steel'"
    why: The pin is taken to be of alloy steel, which is the most favourable case.
    source: convention
  pin.inner_diameter:
    formula: 0 mm
    why: The pin is taken to be solid, which is the most favourable case.
    source: convention
  pin.span:
    formula: (pin.length + piston.boss_gap) / 2
    exact: true
    source: geometry
  pin.yield_strength:
    seldom_stated: true
    formula: >-
      property(pin.material, 'yield_strength')
      * (stated(pin.tensile_strength) / property(pin.material, 'tensile_strength') if given(pin.tensile_strength) else 1)
    why: The catalog's figure for a usual grade of this material, with no credit for a hardened case. It rises or falls in step with a stated tensile strength.
    source: [steel-c45, steel-42crmo4]
  pin.tensile_strength:
    seldom_stated: true
    formula: max(property(pin.material, 'tensile_strength'), stated(pin.yield_strength)) if given(pin.yield_strength) else property(pin.material, 'tensile_strength')
    why: The catalog's figure for a usual grade of this material, with no credit for a hardened case.
    source: [steel-c45, steel-42crmo4]
  pin.fatigue_strength:
    seldom_stated: true
    formula: min(property(pin.material, 'endurance_ratio') * pin.tensile_strength, property(pin.material, 'endurance_ceiling'))
    why: Estimated from the tensile strength, for a polished bar.
    source: me-toolbox
  pin.youngs_modulus:
    seldom_stated: true
    formula: property(pin.material, 'youngs_modulus')
    exact: true
    source: steel-c45

quantities:
  pin.repeated_strength:
    title: Stress that the pin bears from zero and back, by Goodman's line
    symbol: sigma_0
    formula: min(pin.yield_strength, 2 / (1 / pin.fatigue_strength + 1 / pin.tensile_strength))
    source: mechanics
  pin.limit_stress:
    title: Stress at which the pin fails
    symbol: sigma_L
    formula: pin.yield_strength
    source: mechanics
  pin.hollowness:
    title: Bore of the pin over its diameter
    symbol: alpha
    formula:
      - {when: pin.inner_diameter < pin.diameter, then: pin.inner_diameter / pin.diameter}
    source: geometry
  pin.middle_moment:
    title: Bending moment at the middle of the pin
    symbol: M
    kind: moment
    formula:
      - {when: pin.bearing_length <= pin.span, then: engine.gas_force / 4 * (pin.span - pin.bearing_length / 2)}
    source: khurmi-pin
  pin.beam_stress:
    title: Bending stress in the pin
    symbol: sigma_b
    formula: pin.middle_moment / (pi * pin.diameter**3 * (1 - pin.hollowness**4) / 32)
    source: khurmi-pin
  pin.section_area:
    title: Cross-section of the pin
    symbol: A
    formula: pi * pin.diameter**2 * (1 - pin.hollowness**2) / 4
    source: geometry
  pin.shear_stress:
    title: Greatest shear stress in the pin
    symbol: tau
    formula: engine.gas_force / (2 * pin.section_area) * 4 / 3 * (1 + pin.hollowness / (1 + pin.hollowness**2))
    source: mechanics
  # A thin ring pressed evenly from both sides by a force P has the moment P·r/8, and widens by P·r³/(12·E·I).
  pin.wall_thickness:
    title: Wall of the pin
    symbol: t
    formula:
      - {when: stated(pin.inner_diameter) < pin.diameter, then: (pin.diameter - pin.inner_diameter) / 2}
    source: geometry
  pin.wall_radius:
    title: Mean radius of the pin's wall
    symbol: r_m
    formula: (pin.diameter - pin.wall_thickness) / 2
    source: geometry
  pin.oval_stress:
    title: Stress from ovalisation of the pin
    symbol: sigma_o
    formula: engine.gas_force * pin.wall_radius / 8 / (pin.length * pin.wall_thickness**2 / 6)
    source: mechanics
  pin.ovalisation:
    title: Ovalisation of the pin
    symbol: delta
    formula: engine.gas_force * (pin.wall_radius / pin.wall_thickness)**3 / (pin.youngs_modulus * pin.length)
    source: mechanics
  pin.bush_pressure:
    title: Pressure on the small-end bush
    symbol: q
    formula: engine.gas_force / (pin.diameter * pin.bearing_length)
    source: khurmi-pin

rules:
  pin.stated-strengths:
    title: The pin's stated strengths lie within its tensile strength
    concern: misprint
    when: given(pin.tensile_strength) and (given(pin.yield_strength) or given(pin.fatigue_strength))
    label: Greater of the pin's stated yield and fatigue strengths
    value: max(pin.yield_strength if given(pin.yield_strength) else 0, pin.fatigue_strength if given(pin.fatigue_strength) else 0)
    # A data sheet's ranges may overlap, so the top of one range is set against the top of the other.
    limit: {max: pin.tensile_strength + tolerance(pin.tensile_strength)}
    message: The figures may be swapped, or in different units.
    why: No metal bears more than the stress that breaks it. Too high a figure makes the pin seem stronger than it is.
    source: mechanics
    examples:
      - {given: {pin.tensile_strength: 900 MPa, pin.yield_strength: 890 MPa, pin.fatigue_strength: 400 MPa}, status: pass}
      - {given: {pin.tensile_strength: 900 MPa, pin.yield_strength: 910 MPa}, status: fail}
      - {given: {pin.tensile_strength: 850 .. 1000 MPa, pin.yield_strength: 700 .. 900 MPa}, status: pass}
      - {given: {pin.tensile_strength: 700 .. 900 MPa, pin.yield_strength: 850 .. 1000 MPa}, status: fail}
      - {given: {pin.tensile_strength: 400 MPa, pin.fatigue_strength: 900 MPa}, status: fail}

  pin.bending-stress:
    title: The pin withstands bending
    concern: strength
    value: pin.beam_stress
    usual: {max: pin.repeated_strength}
    limit: {max: pin.limit_stress}
    resize: [pin.diameter, pin.inner_diameter]
    why: >-
      The pin is bent between the bosses at every firing. Beyond its repeated strength it cracks in time; beyond yield it bends at once.
      Only the gas load is counted. In a fast four-stroke the piston's inertia also bends the pin the other way, so leave a margin.
    source: khurmi-pin
    examples:
      - given:
          engine.bore: 100 mm
          engine.peak_pressure: 5 MPa
          pin.diameter: 35 mm
          pin.inner_diameter: 21 mm
          pin.length: 100 mm
          pin.bearing_length: 45 mm
          piston.boss_gap: 45 mm
        value: 134 MPa
        status: pass
        source: khurmi-pin
      - {given: {}, value: 367.8 MPa, status: pass}
      - {given: {pin.inner_diameter: 19 mm}, value: 728.0 MPa, status: warn}
      - {given: {pin.material: steel}, status: fail}
      - {given: {pin.yield_strength: 300 MPa}, status: fail}
      - {given: {pin.tensile_strength: 600 MPa, pin.beam_stress: 460 MPa}, status: fail, note: The pin yields at 450 MPa.}
      - {given: {pin.tensile_strength: 1300 MPa, pin.beam_stress: 800 MPa}, status: pass}
      - given: {pin.material: steel, engine.peak_pressure: null, engine.estimated_peak_pressure: 75 bar}
        status: fail
        note: An estimated pressure is judged like a stated one.
      - {given: {pin.beam_stress: 660 MPa}, status: pass}
      - {given: {pin.beam_stress: 675 MPa}, status: warn}
      - {given: {pin.beam_stress: 745 MPa}, status: warn}
      - {given: {pin.beam_stress: 755 MPa}, status: fail}

  pin.shear-stress:
    title: The pin withstands shear
    concern: strength
    value: pin.shear_stress
    usual: {max: pin.repeated_strength / sqrt(3)}
    limit: {max: pin.limit_stress / sqrt(3)}
    resize: [pin.inner_diameter, pin.diameter]
    why: Half the gas load crosses the pin on each side of the small end. In a tube the stress peaks at up to twice its mean.
    source: mechanics
    examples:
      - {given: {}, value: 168.8 MPa, status: pass}
      - {given: {pin.inner_diameter: 19 mm}, value: 449.4 MPa, status: fail}
      - {given: {pin.shear_stress: 380 MPa}, status: pass}
      - {given: {pin.shear_stress: 390 MPa}, status: warn}
      - {given: {pin.shear_stress: 430 MPa}, status: warn}
      - {given: {pin.shear_stress: 436 MPa}, status: fail}
      - {given: {pin.diameter: 8 mm, pin.inner_diameter: null, pin.material: null}, value: 577.8 MPa, status: fail, note: Not even a solid pin of alloy steel holds.}

  pin.oval-stress:
    title: The pin's wall withstands being pressed oval
    concern: strength
    value: pin.oval_stress
    usual: {max: pin.repeated_strength}
    limit: {max: pin.limit_stress}
    resize: [pin.inner_diameter, pin.diameter]
    why: A thin pin splits along its length, starting from the bore.
    source: mechanics
    examples:
      - {given: {}, value: 235.3 MPa, status: pass}
      - {given: {pin.inner_diameter: 17 mm}, value: 849.5 MPa, status: fail}
      - {given: {pin.oval_stress: 660 MPa}, status: pass}
      - {given: {pin.oval_stress: 675 MPa}, status: warn}
      - {given: {pin.oval_stress: 745 MPa}, status: warn}
      - {given: {pin.oval_stress: 755 MPa}, status: fail}
      - {given: {pin.inner_diameter: null}, status: unchecked}

  pin.ovalisation:
    title: The pin goes less oval than the largest pistons allow
    concern: strength
    value: pin.ovalisation
    usual: {max: 56 um}
    resize: [pin.inner_diameter, pin.diameter]
    why: >-
      An oval pin wedges the bosses apart. Neale's allowance grows with the bore on a scale from 18 to 56 µm, and only that
      scale could be read, so a small piston should stay well below this bound.
    source: [neale-pistons, mechanics]
    examples:
      - {given: {}, value: 25.42 um, status: pass}
      - {given: {pin.inner_diameter: 17 mm}, value: 205.1 um, status: warn}
      - {given: {pin.ovalisation: 55 um}, status: pass}
      - {given: {pin.ovalisation: 57 um}, status: warn}

  pin.bush-pressure:
    title: The small end carries no more than those of production engines
    concern: wear
    when: pin.runs_plain
    value: pin.bush_pressure
    usual: {max: 147 MPa}
    limit: {max: 315 MPa}
    sample: [73.0 MPa, 94.1 MPa, 108 MPa, 133 MPa]
    sample_of: production engines
    resize: [pin.bearing_length, pin.diameter]
    why: An overloaded bush is beaten out and turns in its eye. Production engines exceed the 120 MPa of the best shells, but a soft bush may carry much less. The rule fails where a bush of the common bearing bronze is crushed.
    source: [production-loads, sputter-bearings, bearing-bronze]
    examples:
      - {given: {}, value: 90.01 MPa, status: pass}
      - {given: {pin.bearing_length: 13.7 mm}, value: 144.5 MPa, status: pass}
      - {given: {pin.bearing_length: 13.3 mm}, value: 148.9 MPa, status: warn}
      - {given: {pin.bush_pressure: 310 MPa}, status: warn}
      - {given: {pin.bush_pressure: 320 MPa}, status: fail}
      - {given: {pin.material: cast-iron}, status: pass}
      - {given: {pin.bearing_length: 10 mm, pin.bearing: needle}, status: not-applicable}
