# The piston pin and the small-end bush.
part: pin
given: {engine.type: spark, engine.bore: 200 mm, engine.peak_pressure: 25 at, pin.material: steel, pin.diameter: 70 mm}

defaults:
  pin.inner_diameter:
    formula: 0 mm
    why: The pin is taken as solid, as Taylor takes it. A hollow one is weaker.
    source: T062

quantities:
  pin.bending_moment:
    title: Bending moment in the pin
    symbol: M_g
    formula: engine.gas_force * pin.span / 4
    source: T061
  pin.section_modulus:
    title: Section modulus of the pin
    symbol: W
    formula:
      - {when: pin.inner_diameter < pin.diameter, then: 0.1 * (pin.diameter**4 - pin.inner_diameter**4) / pin.diameter}
    source: [T062, mechanics]
  pin.bending_stress:
    title: Bending stress in the pin
    symbol: sigma_b
    formula: pin.bending_moment / pin.section_modulus
    source: T062
  pin.bearing_pressure:
    title: Pressure on the small-end bearing
    symbol: k
    formula: engine.gas_force / (pin.diameter * pin.bearing_length)
    source: [T064, T065]
  pin.reach:
    title: Distance between the outer ends of the bosses
    symbol: l_e
    formula: pin.length if given(pin.length) else engine.bore
    source: geometry
  pin.steel_yield:
    title: Yield strength of the pin's steel
    formula:
      - {when: given(pin.yield_strength), then: "stated(pin.yield_strength)"}
      - when: pin.material == 'steel' or is_a(pin.material, 'alloy-steel', 'stainless-steel', 'mild-steel', 'cast-steel')
        then: >-
          property(pin.material, 'yield_strength')
          * (stated(pin.tensile_strength) / property(pin.material, 'tensile_strength') if given(pin.tensile_strength) else 1)
      - {then: "property('steel', 'yield_strength')"}
    source: steel-c45
  pin.steel_is_strong:
    title: Whether the pin's steel yields only above the stress that breaks plain steel
    formula: pin.steel_yield > property('steel', 'tensile_strength')
    source: [steel-c45, convention]
  engine.mild_steel_ceiling:
    title: Yield strength below which a steel is nearer to mild steel than to Taylor's steel
    formula: (property('mild-steel', 'yield_strength') + property('steel', 'yield_strength')) / 2
    source: [mild-steel, steel-c45, convention]
  pin.steel_is_mild:
    title: Whether the pin's strength is that of a mild steel
    formula: >-
      given(pin.tensile_strength) and stated(pin.tensile_strength) <= property('mild-steel', 'tensile_strength')
      or pin.steel_yield < engine.mild_steel_ceiling
      or given(pin.tensile_strength) and not given(pin.yield_strength)
      and stated(pin.tensile_strength) * property('steel', 'yield_strength') / property('steel', 'tensile_strength') < engine.mild_steel_ceiling
    source: mild-steel
  pin.steel_is_covered:
    title: The pin is of a steel stronger than mild steel
    # What is too much for Taylor's steel is too much for a softer one.
    formula: is_a(pin.material, 'steel') and not pin.steel_is_mild or pin.bending_stress > 850 kgf/cm2
    source: [T063, mild-steel]

rules:
  pin.bending-stress:
    title: The pin carries the peak gas force in bending
    concern: strength
    valid: pin.steel_is_covered
    value: pin.bending_stress
    usual:
      max:
        - {when: "pin.steel_is_strong and is_a(pin.material, 'steel')", then: 850 kgf/cm2}
        - {then: none}
    limit:
      max:
        - when: is_a(pin.material, 'steel', 'mild-steel')
          then: pin.steel_yield if pin.steel_is_strong and is_a(pin.material, 'steel') else 850 kgf/cm2
    resize: [pin.diameter, pin.span]
    why: >-
      The rod loads the pin at its middle, between the bosses. Taylor's figure is for plain steel, so a pin of mild steel
      can fail but cannot pass. For a much stronger steel we only warn above it, and fail where that steel yields. Fatigue can
      break the pin well below that stress, so do not pass over the warning.
    source: T063
    examples:
      - {given: {pin.span: 125 mm}, value: 715.6 kgf/cm2, status: pass}
      - {given: {pin.span: 125 mm, pin.inner_diameter: 50 mm}, value: 967.4 kgf/cm2, status: fail}
      - {given: {pin.span: 125 mm, pin.inner_diameter: 80 mm}, status: unchecked}
      - {given: {pin.span: 125 mm, pin.material: mild-steel}, status: unchecked}
      - {given: {pin.bending_stress: 858 kgf/cm2, pin.material: mild-steel}, status: fail}
      - {given: {pin.bending_stress: 842 kgf/cm2}, status: pass}
      - {given: {pin.bending_stress: 858 kgf/cm2}, status: fail}
      - {given: {pin.material: alloy-steel, pin.bending_stress: 842 kgf/cm2}, status: pass}
      - {given: {pin.material: alloy-steel, pin.bending_stress: 858 kgf/cm2}, status: warn}
      - {given: {pin.material: alloy-steel, pin.bending_stress: 743 MPa}, status: warn}
      - {given: {pin.material: alloy-steel, pin.bending_stress: 757 MPa}, status: fail}
      - {given: {pin.yield_strength: 606 MPa, pin.bending_stress: 1690 kgf/cm2}, status: warn}
      - {given: {pin.yield_strength: 594 MPa, pin.bending_stress: 858 kgf/cm2}, status: fail}
      - {given: {pin.material: alloy-steel, pin.tensile_strength: 550 MPa, pin.bending_stress: 858 kgf/cm2}, status: fail}
      - {given: {pin.span: 125 mm, pin.tensile_strength: 400 MPa}, status: unchecked}
      - {given: {pin.bending_stress: 858 kgf/cm2, pin.tensile_strength: 400 MPa}, status: fail}
      - {given: {pin.bending_stress: 858 kgf/cm2, pin.tensile_strength: 1100 MPa}, status: warn}
      - {given: {pin.material: alloy-steel, pin.tensile_strength: 850 MPa, pin.bending_stress: 650 MPa}, status: fail, note: It yields at 638 MPa.}
      - {given: {pin.span: 125 mm, pin.material: stainless}, status: unchecked}

  pin.steel-grade:
    title: The pin is of steel, and not of mild steel
    concern: strength
    when: given(pin.material)
    value: is_a(pin.material, 'steel') and not pin.steel_is_mild
    usual: true
    message: Taylor allows no stress for a pin of this material or grade, so its strength cannot be confirmed. Use steel or alloy-steel.
    why: >-
      The pin is made of the best steel, and hardened where the bush runs. Stainless steel is taken as soft, unless you state
      its strength.
    source: [T063, T069]
    examples:
      - {given: {pin.material: alloy-steel}, status: pass}
      - {given: {pin.material: mild-steel}, status: warn}
      - {given: {pin.material: chrome-vanadium}, status: pass}
      - {given: {pin.tensile_strength: 465 MPa}, status: warn}
      - {given: {pin.tensile_strength: 473 MPa}, status: pass}
      - {given: {pin.material: alloy-steel, pin.tensile_strength: 420 MPa}, status: warn}
      - {given: {pin.tensile_strength: 405 MPa, pin.yield_strength: 340 MPa}, status: warn}
      - {given: {pin.material: stainless}, status: warn}
      - {given: {pin.yield_strength: 275 MPa}, status: warn}
      - {given: {pin.yield_strength: 280 MPa}, status: pass}

  pin.bearing-pressure:
    title: The small end's bush is large enough to stay oiled
    concern: wear
    when: pin.runs_plain
    value: pin.bearing_pressure
    usual: {max: 140 kgf/cm2}
    limit: {max: 160 kgf/cm2}
    resize: [pin.bearing_length, pin.diameter]
    why: >-
      Taylor goes above 140 kgf/cm2 only where the small end would not otherwise fit the piston, and then wants it well
      oiled. Our reason: an overloaded bush runs dry under the firing load.
    source: [T064, T068]
    examples:
      - given: {pin.bearing_length: 80 mm}
        value: 140.2 kgf/cm2
        status: warn
        source: T066
        note: The short cut of 0.14 D²/d is rounded down, and just misses the bound.
      - given: {engine.peak_pressure: 38 at, pin.diameter: 80 mm, pin.bearing_length: 110 mm}
        value: 135.7 kgf/cm2
        status: pass
        source: T067
      - {given: {pin.bearing_length: 65 mm}, value: 172.6 kgf/cm2, status: fail}
      - {given: {pin.bearing_pressure: 158 kgf/cm2}, status: warn}
      - {given: {pin.bearing_pressure: 162 kgf/cm2}, status: fail}
      - {given: {pin.bearing: rolling, pin.bearing_length: 65 mm}, status: not-applicable}

  pin.support-span:
    title: The pin's span reaches the middles of its bosses
    concern: misprint
    # A bush longer than the span is already a finding of core/pin.small-end-fits.
    when: given(piston.boss_gap) or pin.bearing_length <= pin.span
    value: pin.span
    usual:
      min:
        - {when: given(piston.boss_gap) and given(pin.length), then: 0.97 * (piston.boss_gap + pin.length) / 2}
        - {when: given(piston.boss_gap), then: 0.9 * (piston.boss_gap + (pin.greatest_length if given(pin.diameter) else pin.reach)) / 2}
        - {then: 0.9 * (pin.bearing_length + pin.reach) / 2}
    limit:
      min:
        - {when: given(piston.boss_gap), then: piston.boss_gap}
        - {then: none}
      max: pin.reach
    resize: [pin.span]
    why: >-
      Each boss runs from the bush to the end of the pin, so their middles are about the mean of those two lengths apart.
      A shorter span understates the bending stress. A span 10 % under that mean warns; where the gap and the pin's length
      are both stated, 3 % warns. These are screening tolerances, not Taylor's. A span fails only where it cannot end in
      the bosses.
    message: Measure the span between the middles of the bosses. If the pin is much shorter than the bore, give pin.length.
    source: [geometry, screening]
    examples:
      - {given: {pin.bearing_length: 80 mm, pin.span: 70 mm}, status: not-applicable}
      - {given: {pin.bearing_length: 80 mm, pin.span: 125 mm}, status: warn}
      - {given: {pin.bearing_length: 80 mm, pin.span: 127 mm}, status: pass}
      - {given: {pin.bearing_length: 80 mm, pin.span: 198 mm}, status: pass}
      - {given: {pin.bearing_length: 80 mm, pin.span: 202 mm}, status: fail}
      - {given: {pin.bearing_length: 80 mm, pin.length: 160 mm, piston.boss_gap: 80 mm, pin.span: 115 mm}, status: warn}
      - {given: {pin.bearing_length: 80 mm, pin.length: 160 mm, piston.boss_gap: 80 mm, pin.span: 118 mm}, status: pass}
      - {given: {pin.bearing_length: 80 mm, pin.length: 160 mm, piston.boss_gap: 80 mm, pin.span: 79.5 mm}, status: fail}
      - {given: {pin.bearing_length: 80 mm, pin.length: 160 mm, piston.boss_gap: 80 mm, pin.span: 80.5 mm}, status: warn}
      - {given: {pin.bearing_length: 80 mm, piston.boss_gap: 140 mm, pin.span: 139 mm}, status: fail}
      - {given: {pin.bearing_length: 80 mm, piston.boss_gap: 140 mm, pin.span: 146 mm}, status: warn}
      - {given: {pin.bearing_length: 80 mm, piston.boss_gap: 140 mm, pin.span: 149 mm}, status: pass}

  pin.bush-end-play:
    title: The bush has room to grow between the bosses
    concern: fit
    when: pin.runs_plain
    value: piston.boss_gap
    usual: {min: pin.bearing_length / 0.995}
    resize: [piston.boss_gap, pin.bearing_length]
    why: Bronze and white metal expand more than the steel pin, so the bush should be at least 0.5 % shorter than the gap.
    source: T126
    examples:
      - {given: {pin.bearing_length: 80 mm, piston.boss_gap: 80.42 mm}, status: pass}
      - {given: {pin.bearing_length: 80 mm, piston.boss_gap: 80.38 mm}, status: warn}
      - {given: {pin.bearing: rolling, pin.bearing_length: 65 mm}, status: not-applicable}

  pin.step-size:
    title: The steps of the pin are of the usual size
    concern: custom
    when: given(pin.step)
    valid: engine.in_taylors_range
    value: pin.step
    usual: {min: 2 mm, max: 5 mm}
    resize: [pin.step]
    why: >-
      Taylor reports steps of 2 to 5 mm. Our reason: each seat has to pass freely through the hole before its own.
    source: T071
    examples:
      - {given: {pin.step: 1.98 mm}, status: warn}
      - {given: {pin.step: 2.02 mm}, status: pass}
      - {given: {pin.step: 4.95 mm}, status: pass}
      - {given: {pin.step: 5.05 mm}, status: warn}

  pin.seat-taper:
    title: The seats of the pin have the usual taper
    concern: custom
    when: given(pin.taper)
    valid: engine.in_taylors_range
    label: Pin taper
    # It is written both as 1:20 and as 20:1.
    value: min(pin.taper, 1 / pin.taper)
    usual: {about: 0.05}
    resize: [pin.taper]
    why: Tapered pins are customarily made to 1 in 20.
    source: T072
    examples:
      - {given: {pin.taper: 0.0446}, status: warn}
      - {given: {pin.taper: 0.0455}, status: pass}
      - {given: {pin.taper: 0.0545}, status: pass}
      - {given: {pin.taper: 0.0556}, status: warn}
      - {given: {pin.taper: 20}, status: pass}

advice:
  pin.hardening:
    text: Make the pin of the best steel, hardened where the bush runs and tempered in the bosses.
    source: T069
  pin.securing:
    text: >-
      Make the pin plain (cheapest), stepped (commonest) or tapered, and secure it: with set screws and a locating key in a
      small engine, with a lock in a large one.
    source: [T070, T075]
  pin.oil-feed:
    text: >-
      Oil the pin under pressure, or by drip in a small engine. Open an oil bore of 10 to 12 mm to the surface by one hole
      in a short pin and two in a long one.
    source: [T073, T074, T107]
