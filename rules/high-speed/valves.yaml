# Breathing, and the single helical valve spring.
part: valves
given:
  engine.type: spark
  engine.cycle: four-stroke
  engine.bore: 86 mm
  engine.stroke: 86 mm
  engine.speed: 6500 rpm
  valves.lift: 10 mm
  valves.spring.material: chrome-silicon
  valves.spring.wire_diameter: 3.5 mm
  valves.spring.coil_diameter: 22 mm
  valves.spring.closed_force: 200 N
  valves.spring.open_force: 500 N

defaults:
  valves.mean_flow_coefficient:
    formula:
      # The gap round the head is 4 h / d of its area at full lift, and half of that on average.
      - when: valves.spring.has_lift and valves.spring.lift > 0 and (given(valves.head_diameter) or given(valves.port_diameter))
        then: min(valves.port_coefficient, 2 * valves.spring.lift / (valves.head_diameter if given(valves.head_diameter) else 0.88 * valves.port_diameter))
      - {then: valves.port_coefficient}
    why: >-
      The middle of the usual 0.3 to 0.4, for a lift of about a quarter of the valve's diameter. With a very low lift it
      is no more than the mean gap round the valve can pass. A port alone is taken as 0.88 of its valve's head, and a port
      under 0.8 of the head lowers the figure in step with its area.
    source: [mach-index, convention]
  valves.spring.material:
    formula: "'chrome-silicon'"
    why: The spring is taken to be of the strongest usual wire.
    source: me-toolbox
  valves.spring.tensile_strength:
    seldom_stated: true
    formula: property(valves.spring.material, 'wire_strength') / (valves.spring.wire_diameter / (1 mm))**property(valves.spring.material, 'wire_exponent')
    why: The catalog's figure for this wire and diameter.
    source: me-toolbox
  valves.spring.shot_peened:
    formula: engine.duty == 'high-speed'
    why: The valve springs of a fast engine are taken to be shot-peened.
    source: convention
  valves.spring.preset:
    formula: engine.duty == 'high-speed'
    why: The valve springs of a fast engine are taken to be preset by their maker.
    source: convention

quantities:
  valves.port_coefficient:
    title: Mean flow coefficient at an ample lift
    symbol: C_0
    formula:
      - {when: not given(valves.port_diameter), then: 0.35}
      - {when: not given(valves.head_diameter), then: 0.35 / 0.88**2}
      - {then: "0.35 * min(1, valves.port_diameter / (0.8 * valves.head_diameter))**2"}
    source: [mach-index, convention]
  valves.effective_area:
    title: Mean effective flow area of the equal valves
    symbol: A_e
    formula: >-
      valves.count * valves.mean_flow_coefficient
      * (valves.port_area if given(valves.port_diameter) and not given(valves.head_diameter) else valves.head_area)
    source: mach-index
  engine.mach_index:
    title: Inlet Mach index
    symbol: Z
    formula: engine.piston_area * engine.mean_piston_speed / (366 m/s * total(valves.effective_area, valves.role == 'inlet'))
    source: mach-index
  # The stress factors are not used far below the tightest coil that can be wound.
  valves.spring.wahl_factor:
    title: Wahl's factor
    symbol: K
    formula:
      - when: valves.spring.index >= 3
        then: (4 * valves.spring.index - 1) / (4 * valves.spring.index - 4) + 0.615 / valves.spring.index
    source: bhandari-springs
    examples:
      - {instance: inlet, given: {valves.spring.coil_diameter: 17.5 mm}, value: 1.311, source: bhandari-springs}
      - {instance: inlet, given: {valves.spring.coil_diameter: 24.5 mm}, value: 1.213, source: bhandari-springs}
  valves.spring.steady_stress:
    title: Shear stress in the spring at full lift, with direct shear
    symbol: tau_2
    formula:
      - {when: valves.spring.index >= 3, then: (1 + 0.5 / valves.spring.index) * valves.spring.full_lift_stress}
    source: bhandari-springs
  valves.spring.stress_amplitude:
    title: Stress amplitude in the spring, with Wahl's factor
    symbol: tau_a
    formula: valves.spring.wahl_factor * abs(valves.spring.full_lift_force - valves.spring.closed_force) / (2 * valves.spring.section_factor)
    source: bhandari-springs
  valves.spring.mean_stress:
    title: Mean stress in the spring, with Wahl's factor
    symbol: tau_m
    formula: valves.spring.wahl_factor * (valves.spring.full_lift_force + valves.spring.closed_force) / (2 * valves.spring.section_factor)
    source: me-toolbox
  valves.spring.shear_strength:
    title: Stress that breaks the wire in shear
    symbol: tau_u
    formula: 0.67 * valves.spring.tensile_strength
    source: me-toolbox
  valves.spring.is_chrome_alloy:
    title: The wire is of chrome-silicon or chrome-vanadium steel
    formula: is_a(valves.spring.material, 'chrome-silicon', 'chrome-vanadium')
    source: spring-elastic-limits
  valves.spring.is_spring_steel:
    title: The wire is of carbon or low-alloy steel, for which the figures of endurance hold
    formula: is_a(valves.spring.material, 'steel') and not is_a(valves.spring.material, 'stainless-steel')
    source: me-toolbox
  valves.spring.tested_amplitude:
    title: Amplitude that springs endure in Zimmerli's tests
    symbol: tau_A
    formula: 398 MPa if valves.spring.shot_peened else 241 MPa
    source: me-toolbox
  valves.spring.tested_mean:
    title: Mean stress in Zimmerli's tests
    symbol: tau_M
    formula: 534 MPa if valves.spring.shot_peened else 379 MPa
    source: me-toolbox
  valves.spring.endurance:
    title: Amplitude that the spring endures, by Gerber's parabola through Zimmerli's point
    symbol: tau_e
    formula:
      - when: valves.spring.is_spring_steel and valves.spring.shear_strength > valves.spring.tested_mean + valves.spring.tested_amplitude
        then: >-
          valves.spring.tested_amplitude * max(0, valves.spring.shear_strength**2 - valves.spring.mean_stress**2)
          / (valves.spring.shear_strength**2 - valves.spring.tested_mean**2)
    source: me-toolbox
    examples:
      - {instance: inlet, given: {}, value: 384.2 MPa}
  valves.spring.best_endurance:
    title: Amplitude that only the best springs of this wire endure
    symbol: tau_b
    formula:
      - when: is_a(valves.spring.material, 'chrome-silicon') and valves.spring.shot_peened and valves.spring.shear_strength > 588 MPa + 490 MPa
        then: 490 MPa * max(0, valves.spring.shear_strength**2 - valves.spring.mean_stress**2) / (valves.spring.shear_strength**2 - (588 MPa)**2)
      - {then: valves.spring.endurance}
    source: [valve-spring-fatigue, me-toolbox]
  valves.spring.surge_speed:
    title: Surge constant of steel wire
    symbol: c_s
    formula:
      - when: is_a(valves.spring.material, 'stainless-steel') or given(valves.spring.shear_modulus) and is_a(valves.spring.material, 'steel')
        then: sqrt(valves.spring.shear_modulus / (2 * 7850 kg/m3)) / (2 * pi)
      - {when: not given(valves.spring.material), then: 363 m/s}
      - then: {by: valves.spring.material, table: {steel: 363 m/s}}
    source: [valve-spring-exercise, mechanics, steel-properties]
    examples:
      - {instance: inlet, given: {valves.spring.shear_modulus: 81.7 GPa}, value: 363 m/s, source: valve-spring-exercise}
  valves.spring.surge_frequency:
    title: Surge frequency of the spring
    symbol: f
    kind: frequency
    formula: valves.spring.surge_speed * valves.spring.wire_diameter / (valves.spring.active_coils * valves.spring.coil_diameter**2)
    source: valve-spring-exercise
  valves.spring.lifting_pressure:
    title: Pressure against which the spring holds the valve shut
    symbol: p_v
    formula: >-
      max(valves.spring.suction if given(valves.spring.suction) else 1 bar,
      engine.boost if valves.role == 'inlet' else 0 bar)
    source: [valve-spring-exercise, mechanics]
  valves.cam_duration:
    title: Crank angle for which the valve is open
    symbol: phi
    kind: angle
    formula:
      - {when: given(valves.duration) and not (given(valves.opens) and given(valves.closes)), then: stated(valves.duration)}
      - {then: "360 deg - mod(valves.opens - valves.closes, 360 deg)"}
    source: geometry
  valves.nose_force:
    title: Inertia force of the valve at full lift, for a harmonic cam
    symbol: P_j
    formula: valves.mass * valves.lift / 2 * (engine.angular_speed * 360 deg / valves.cam_duration)**2
    source: mechanics

rules:
  valves.mach-index:
    title: The inlet valves do not choke at top speed
    concern: running
    when: engine.cycle == 'four-stroke' and valves.role == 'inlet'
    value: engine.mach_index
    usual: {max: 0.6}
    resize: [valves.head_diameter, valves.port_diameter]
    why: Above 0.6 the flow nears the speed of sound for part of the stroke, and the cylinder fills badly.
    source: mach-index
    examples:
      - instance: inlet
        given: {engine.bore: 93.36 mm, engine.mean_piston_speed: 15.9 m/s, valves.head_diameter: 46 mm, valves.mean_flow_coefficient: 0.3}
        value: 0.5965
        status: pass
        source: mach-index
        note: Just under the 16 m/s at which the source reaches 0.6.
      - instance: inlet
        given: {engine.bore: 93.36 mm, engine.mean_piston_speed: 20.8 m/s, valves.count: 2, valves.head_diameter: 37 mm, valves.mean_flow_coefficient: 0.3}
        value: 0.603
        status: warn
        source: mach-index
        note: Just over the source's 20.7 m/s.
      - {instance: inlet, given: {valves.head_diameter: 36 mm}, value: 0.8301, status: warn}
      - {instance: inlet, given: {valves.count: 2, valves.head_diameter: 32 mm, valves.lift: 3 mm}, value: 0.9806, status: warn}
      - {instance: inlet, given: {valves.count: 2, valves.port_diameter: 28.16 mm, valves.lift: 3 mm}, value: 0.9806, status: warn}
      - instance: inlet
        given: {valves.count: 2, valves.head_diameter: 32 mm, valves.lift: null, valves.cam.lobe_lift: 2 mm, valves.rocker.ratio: 1.5}
        value: 0.9806
        status: warn
      - {instance: inlet, given: {valves.count: 2, valves.head_diameter: 32 mm}, value: 0.5253, status: pass}
      - {instance: inlet, given: {valves.count: 2, valves.port_diameter: 28.16 mm}, value: 0.5253, status: pass, note: The same valves by their ports.}
      - {instance: inlet, given: {valves.count: 2, valves.head_diameter: 32 mm, valves.port_diameter: 22.4 mm}, value: 0.6861, status: warn}

  valves.spring-index:
    title: The spring can be wound
    concern: strength
    when: described(valves.spring)
    value: valves.spring.index
    usual: {min: 4, max: 20}
    limit: {min: 1}
    resize: [valves.spring.coil_diameter, valves.spring.wire_diameter]
    why: The standard for cold-coiled springs covers this range. Our reason is that a tighter coil cracks the wire as it is wound, and a looser one does not hold its shape.
    source: [spring-index, geometry]
    examples:
      - {instance: inlet, given: {}, value: 6.286, status: pass}
      - {instance: inlet, given: {valves.spring.coil_diameter: 12 mm}, value: 3.429, status: warn}
      - {instance: inlet, given: {valves.spring.coil_diameter: 3 mm}, status: fail}
      - {instance: inlet, given: {valves.spring.coil_diameter: 14.3 mm}, status: pass}
      - {instance: inlet, given: {valves.spring.coil_diameter: 13.7 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.coil_diameter: 69 mm}, status: pass}
      - {instance: inlet, given: {valves.spring.coil_diameter: 71 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.coil_diameter: 3.6 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.coil_diameter: 3.4 mm}, status: fail}

  valves.spring-stress:
    title: The spring does not settle at full lift
    concern: strength
    when: described(valves.spring)
    value: valves.spring.steady_stress
    usual:
      max:
        - when: is_a(valves.spring.material, 'stainless-steel', 'bronze', 'brass', 'copper')
          then: (0.6 if valves.spring.preset else 0.35) * valves.spring.tensile_strength
        - {when: valves.spring.preset and valves.spring.is_spring_steel, then: 0.65 * valves.spring.tensile_strength}
        - {when: "valves.spring.is_chrome_alloy or is_a(valves.spring.material, 'oil-tempered-wire')", then: 0.5 * valves.spring.tensile_strength}
        - {when: valves.spring.is_spring_steel, then: 0.45 * valves.spring.tensile_strength}
    limit:
      max:
        - {when: valves.spring.preset and valves.spring.is_chrome_alloy, then: 0.75 * valves.spring.tensile_strength}
        - {when: valves.spring.preset, then: 0.7 * valves.spring.tensile_strength}
        - {then: valves.spring.shear_strength}
    resize: [valves.spring.wire_diameter, valves.spring.coil_diameter, valves.spring.active_coils]
    message: The forces must be those of this one spring, and not of a pair. If its maker gives the wire's strength, state it.
    why: >-
      Above this stress a spring shortens and loses force. Tempered wire bears more than drawn wire, and stainless steel
      and copper alloys bear less. A steel spring that its maker has pressed solid, or preset, bears 0.65 to 0.7 of its
      tensile strength, and one of chrome alloy up to 0.75. A spring that is not preset settles in its first running, so
      it fails only at the stress that breaks the wire. We have no figure for other metals.
    source: [preset-springs, spring-elastic-limits, bhandari-springs, me-toolbox]
    examples:
      - {instance: inlet, given: {}, value: 705.3 MPa, status: pass}
      - {instance: inlet, given: {valves.spring.open_force: 790 N}, status: pass}
      - {instance: inlet, given: {valves.spring.open_force: 800 N}, status: warn}
      - {instance: inlet, given: {valves.spring.fitted_length: 40 mm, valves.spring.open_length: 35 mm}, status: warn, note: The force at the lift of 10 mm is 800 N.}
      - {instance: inlet, given: {valves.spring.open_force: 910 N}, status: warn}
      - {instance: inlet, given: {valves.spring.open_force: 923 N}, status: fail}
      - {instance: inlet, given: {valves.spring.preset: no, valves.spring.open_force: 606 N}, status: pass}
      - {instance: inlet, given: {valves.spring.preset: no, valves.spring.open_force: 616 N}, status: warn}
      - {instance: inlet, given: {valves.spring.preset: no, valves.spring.open_force: 815 N}, status: warn}
      - {instance: inlet, given: {valves.spring.preset: no, valves.spring.open_force: 825 N}, status: fail}
      - {instance: inlet, given: {valves.spring.preset: no, valves.spring.material: music-wire, valves.spring.open_force: 583 N}, status: pass}
      - {instance: inlet, given: {valves.spring.preset: no, valves.spring.material: music-wire, valves.spring.open_force: 593 N}, status: warn}
      - {instance: inlet, given: {valves.spring.material: stainless, valves.spring.tensile_strength: 1500 MPa, valves.spring.preset: no, valves.spring.steady_stress: 520 MPa}, status: pass}
      - {instance: inlet, given: {valves.spring.material: stainless, valves.spring.tensile_strength: 1500 MPa, valves.spring.preset: no, valves.spring.steady_stress: 530 MPa}, status: warn}
      - {instance: inlet, given: {valves.spring.material: stainless, valves.spring.tensile_strength: 1500 MPa, valves.spring.preset: yes, valves.spring.steady_stress: 890 MPa}, status: pass}
      - {instance: inlet, given: {valves.spring.material: stainless, valves.spring.tensile_strength: 1500 MPa, valves.spring.preset: yes, valves.spring.steady_stress: 910 MPa}, status: warn}
      - {instance: inlet, given: {valves.spring.material: oil-tempered-wire, valves.spring.tensile_strength: 1500 MPa, valves.spring.preset: no, valves.spring.steady_stress: 742 MPa}, status: pass}
      - {instance: inlet, given: {valves.spring.material: music-wire, valves.spring.tensile_strength: 1500 MPa, valves.spring.preset: yes, valves.spring.steady_stress: 1040 MPa}, status: warn}
      - {instance: inlet, given: {valves.spring.material: music-wire, valves.spring.tensile_strength: 1500 MPa, valves.spring.preset: yes, valves.spring.steady_stress: 1060 MPa}, status: fail}
      - {instance: inlet, given: {valves.spring.material: titanium, valves.spring.tensile_strength: 1300 MPa}, status: unchecked}
      - instance: inlet
        given: {valves.spring.free_length: 45 mm, valves.spring.rate: 50 N/mm, valves.spring.open_length: 31 mm, valves.spring.open_force: 700 N, valves.lift: 13 mm}
        value: 1199 MPa
        status: warn
        note: The spring is fitted at 41 mm, so the force at full lift is 850 N.

  valves.spring-fatigue:
    title: The spring endures its swing of stress
    concern: strength
    when: described(valves.spring)
    value: valves.spring.stress_amplitude
    usual: {max: valves.spring.endurance}
    limit: {max: valves.spring.best_endurance}
    resize: [valves.spring.active_coils, valves.spring.coil_diameter, valves.spring.wire_diameter]
    message: The forces must be those of this one spring, and not of a pair. If its maker gives the wire's strength, state it.
    why: >-
      A valve spring sees ten million cycles in a few days, and cracks from the inside of the coil, where the stress peaks. The
      usual maximum is for an endless life with ordinary spring wire. Clean, shot-peened chrome-silicon wire can bear more, so it
      fails only past a stress at which springs of that wire broke in tests. We carry that stress to other mean stresses by Gerber's parabola.
    source: [me-toolbox, bhandari-springs, valve-spring-fatigue]
    examples:
      - instance: inlet
        given: {valves.spring.wire_diameter: 4 mm, valves.spring.coil_diameter: 32 mm, valves.spring.closed_force: 30 N, valves.spring.open_force: 130 N}
        value: 75.38 MPa
        status: pass
        source: bhandari-springs
      - {instance: inlet, given: {}, value: 243.0 MPa, status: pass}
      - {instance: inlet, given: {valves.spring.shot_peened: no}, status: fail}
      - {instance: inlet, given: {valves.spring.open_force: 800 N}, value: 486.0 MPa, status: fail}
      - {instance: inlet, given: {valves.spring.fitted_length: 40 mm, valves.spring.open_length: 35 mm}, value: 486.0 MPa, status: fail}
      - {instance: inlet, given: {valves.spring.stress_amplitude: 380 MPa}, status: pass}
      - {instance: inlet, given: {valves.spring.stress_amplitude: 388 MPa}, status: warn}
      - {instance: inlet, given: {valves.spring.mean_stress: 588 MPa, valves.spring.stress_amplitude: 485 MPa}, status: warn}
      - {instance: inlet, given: {valves.spring.mean_stress: 588 MPa, valves.spring.stress_amplitude: 495 MPa}, status: fail, source: valve-spring-fatigue}
      - {instance: inlet, given: {valves.spring.material: music-wire, valves.spring.mean_stress: 534 MPa, valves.spring.stress_amplitude: 394 MPa}, status: pass}
      - {instance: inlet, given: {valves.spring.material: music-wire, valves.spring.mean_stress: 534 MPa, valves.spring.stress_amplitude: 402 MPa}, status: fail}
      - {instance: inlet, given: {valves.spring.material: stainless, valves.spring.tensile_strength: 1550 MPa}, status: unchecked}
      - {instance: inlet, given: {valves.spring.material: titanium, valves.spring.tensile_strength: 1400 MPa}, status: unchecked}

  valves.spring-surge:
    title: The spring does not surge
    concern: running
    when: described(valves.spring) and not (given(valves.automatic) and valves.automatic)
    label: Surge frequency over the rate of valve lifts
    value: valves.spring.surge_frequency / engine.cycle_rate
    usual: {min: 13}
    resize: [valves.spring.active_coils, valves.spring.coil_diameter, valves.spring.wire_diameter]
    message: Use fewer or smaller coils, or damp the spring with a variable pitch or a second spring.
    why: Our reason is that the cam's lower harmonics are strong enough to set the coils swinging, which adds stress and lets the valve bounce.
    source: valve-spring-exercise
    examples:
      - {instance: inlet, given: {valves.spring.active_coils: 3.4}, value: 14.25, status: pass}
      - {instance: inlet, given: {valves.spring.active_coils: 4.5}, value: 10.77, status: warn}
      - {instance: inlet, given: {valves.spring.active_coils: 3.4, valves.spring.material: bronze}, status: unchecked}
      - {instance: inlet, given: {valves.spring.active_coils: 3.6, valves.spring.material: stainless}, value: 12.37, status: warn}
      - {instance: inlet, given: {valves.spring.active_coils: 9, valves.automatic: yes}, status: not-applicable}
      - {instance: inlet, given: {valves.spring.active_coils: 3.7}, status: pass}
      - {instance: inlet, given: {valves.spring.active_coils: 3.8}, status: warn}

  valves.spring-seat-force:
    title: The spring holds the valve on its seat
    concern: running
    when: described(valves.spring) and not (given(valves.automatic) and valves.automatic)
    value: valves.spring.closed_force
    usual: {min: valves.spring.lifting_pressure * valves.head_area}
    resize: [valves.spring.closed_force]
    why: >-
      The source asks for 1 bar over the valve's area, and a stated suction replaces that. Our reason is that with less
      the valve is sucked off its seat, or bounces. We also hold an inlet valve shut against a higher boost.
    source: valve-spring-exercise
    examples:
      - {instance: inlet, given: {valves.head_diameter: 35 mm, valves.spring.closed_force: 98 N}, status: pass}
      - {instance: inlet, given: {valves.head_diameter: 35 mm, valves.spring.closed_force: 94 N}, status: warn}
      - {instance: inlet, given: {valves.head_diameter: 35 mm, valves.spring.suction: 0.7 bar, valves.spring.closed_force: 68 N}, status: pass}
      - {instance: inlet, given: {valves.head_diameter: 35 mm, valves.spring.suction: 0.7 bar, valves.spring.closed_force: 66 N}, status: warn}
      - {instance: inlet, given: {valves.head_diameter: 35 mm, engine.boost: 2 bar, valves.spring.closed_force: 190 N}, status: warn}
      - {instance: inlet, given: {valves.head_diameter: 35 mm, engine.boost: 2 bar, valves.spring.closed_force: 195 N}, status: pass}
      - {instance: inlet, given: {valves.head_diameter: 35 mm, valves.automatic: yes, valves.spring.closed_force: 8 N}, status: not-applicable}

  valves.spring-follows-cam:
    title: The spring keeps the valve on its cam at top speed
    concern: running
    when: described(valves.spring) and not (given(valves.automatic) and valves.automatic)
    value: valves.spring.full_lift_force
    usual: {min: valves.nose_force}
    resize: [valves.spring.closed_force]
    why: Over the cam's nose only the spring slows the valve. A harmonic lift curve stands in for the real one, so this only warns.
    source: mechanics
    examples:
      - {instance: inlet, given: {valves.mass: 90 g, valves.opens: 10 deg BTDC, valves.closes: 50 deg ABDC, valves.spring.open_force: 475 N}, status: pass}
      - {instance: inlet, given: {valves.mass: 90 g, valves.opens: 10 deg BTDC, valves.closes: 50 deg ABDC, valves.spring.open_force: 465 N}, status: warn}
      - {instance: inlet, given: {valves.mass: 90 g, valves.duration: 240 deg, valves.spring.open_force: 460 N}, status: warn}
      - {instance: inlet, given: {valves.mass: 90 g, valves.duration: 240 deg, valves.spring.fitted_length: 40 mm, valves.spring.open_length: 28 mm}, value: 450 N, status: warn}
      - {instance: inlet, given: {valves.mass: 90 g, valves.opens: 710 deg, valves.closes: 230 deg, valves.spring.open_force: 475 N}, status: pass}
      - {instance: inlet, given: {valves.automatic: yes}, status: not-applicable}
