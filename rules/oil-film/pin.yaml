# A piston pin hardly slides, so it builds no wedge of oil. It rides on the time that the load needs to squeeze the oil out.
part: pin
when: pin.runs_plain
# The A200P compressor's first stage, with its original bush at the largest clearance of the fit.
given:
  engine.bore: 155 mm
  engine.speed: 27.17 1/s
  engine.mean_pressure: 95712.9 Pa
  engine.peak_pressure: 245166.25 Pa
  pin.diameter: 22 mm
  pin.bearing_length: 25 mm
  pin.clearance: 49 um
  oil.viscosity: 10.8 cP

defaults:
  pin.film.final_eccentricity:
    formula: 0.9
    why: The paper's times end when a tenth of the radial clearance is left.
    source: G043

quantities:
  pin.film.relative_clearance:
    title: Relative clearance of the small end
    symbol: m
    formula: pin.clearance / pin.diameter
    source: G008
    examples:
      - {value: 0.002227, source: [G021, G022, G023], note: Table 1 prints it 100 times too small.}
      - {given: {pin.clearance: 7 um}, value: 0.000318, source: G021}
  # A maker's range may begin at 0, where the squeeze time has no end. The loose end of the range governs.
  pin.film.clearance:
    title: Clearance for the squeeze film
    symbol: c_f
    formula: max(pin.clearance, 0.0002 mm)
    source: screening
  pin.film.clearance_spread:
    title: Width of the range of the small-end clearance
    symbol: Delta_c
    formula:
      - when: given(rod.small_end_bore) and not (given(pin.clearance) or given(pin.fit))
        then: tolerance(rod.small_end_bore) + tolerance(pin.diameter)
      - {then: tolerance(pin.clearance)}
    source: geometry
  pin.film.is_renewed:
    title: The film fills again, which needs some clearance, and a load that reverses as it does not in a two-stroke
    formula: >-
      pin.clearance + pin.film.clearance_spread > 0
      and (given(engine.type) and engine.type in ('steam', 'compressor') or engine.cycle != 'two-stroke')
    source: [G003, mechanics]
  pin.film.final_thickness:
    title: Oil film left at the end of the squeeze
    symbol: h_0
    formula: pin.clearance / 2 * (1 - pin.film.final_eccentricity)
    shown: true
    source: [G010, G012]
    examples:
      - {given: {pin.film.final_eccentricity: 0.857143}, value: 3.5 um, source: G043}
  pin.film.mean_load:
    title: Load on the bush at mean pressure
    symbol: W
    formula: engine.mean_pressure * engine.piston_area
    source: G018
    examples:
      - {value: 1806 N, source: [G001, G024]}
      - {given: {engine.piston_area: 0.00465 m2, engine.mean_pressure: 833565.25 Pa}, value: 3876 N, source: G026}
  pin.film.load_duration:
    title: Time for which the load acts, at the speed of full power
    symbol: t_0
    formula: 1 / (2 * engine.power_speed)
    source: G019
    examples:
      - {value: 0.018404 s, source: [G024, G025]}
      - given: {engine.speed: 90 1/s}
        value: 0.005556 s
        source: G026
        note: The paper prints 0.002778 s for the Fiat engine, which is half a stroke.
  pin.film.damping:
    title: Damping scale of the oil film
    symbol: c
    unit: N*s/m
    formula: oil.viscosity * pin.bearing_length / (pin.film.clearance / pin.diameter)**3
    source: G015

  # Licht's closed form
  pin.film.half_angle:
    title: Licht's angle at the final eccentricity
    symbol: theta
    formula: atan(sqrt((1 + pin.film.final_eccentricity) / (1 - pin.film.final_eccentricity)))
    source: G042
  pin.film.squeeze_factor:
    title: Licht's factor of the final eccentricity
    symbol: F
    formula: pin.film.half_angle / (1 rad) * pin.film.final_eccentricity / sqrt(1 - pin.film.final_eccentricity**2)
    source: G042
    examples:
      - {value: 2.7777}
  pin.film.impulse:
    title: Impulse that squeezes the film out
    symbol: J
    unit: N*s
    formula: 24 * pin.film.damping * pin.film.clearance / 2 * pin.film.squeeze_factor
    source: G042
  pin.film.squeeze_time:
    title: Squeeze time at mean pressure
    symbol: t
    formula: pin.film.impulse / pin.film.mean_load
    source: G042
  pin.film.squeeze_time_at_peak:
    title: Squeeze time at peak pressure
    symbol: t_z
    formula: pin.film.impulse / engine.gas_force
    source: [G018, G042]

  # Fuller's ten steps, to the same final eccentricity
  pin.film.step_eccentricity:
    title: Eccentricity in the middle of each of Fuller's steps
    symbol: epsilon_i
    formula: pin.film.final_eccentricity * (steps(10) - 0.5) / 10
    shown: true
    source: G020
  pin.film.step_angle:
    title: Licht's angle in each step
    symbol: theta_i
    formula: atan(sqrt((1 + pin.film.step_eccentricity) / (1 - pin.film.step_eccentricity)))
    shown: true
    source: G016
  pin.film.load_coefficient:
    title: Load coefficient in each step
    symbol: K_i
    formula: >-
      12 * (2 * pin.film.step_angle / (1 rad) / sqrt(1 - pin.film.step_eccentricity**2) + pin.film.step_eccentricity)
      / (1 - pin.film.step_eccentricity**2)
    shown: true
    source: G016
    examples:
      - {given: {pin.film.step_eccentricity: [0]}, value: 18.85, source: G024}
      - {given: {pin.film.step_eccentricity: [0.3]}, value: 29.9, source: G027}
      - {given: {pin.film.step_eccentricity: [0.81429]}, value: 183.76, source: G027, note: "Table 3 has 177.4, read from a chart."}
  pin.film.approach_speed:
    title: Speed of the pin towards the bush in each step
    symbol: v_i
    unit: mm/s
    formula: pin.film.mean_load / (pin.film.damping * pin.film.load_coefficient)
    shown: true
    source: [G015, G017]
    examples:
      - {given: {pin.film.step_eccentricity: [0]}, value: 3.9207 mm/s, source: G024, note: Table 2 gives cm/s as m/s.}
      - {given: {pin.film.step_eccentricity: [0], pin.film.mean_load: 4626.3 N}, value: 10.043 mm/s, source: G025}
  pin.film.step_time:
    title: Time of each step
    symbol: t_i
    formula: pin.film.clearance / 2 * pin.film.final_eccentricity / 10 / pin.film.approach_speed
    shown: true
    source: G020
    examples:
      - given: {pin.film.final_eccentricity: 0.857143, pin.film.step_eccentricity: [0.04286]}
        value: 0.5667 ms
        source: G028
      - given: {pin.film.final_eccentricity: 0.857143, pin.film.step_eccentricity: [0.12857]}
        value: 0.642 ms
        source: G029
      - given: {pin.film.final_eccentricity: 0.857143, pin.film.step_eccentricity: [0.21429]}
        value: 0.733 ms
        source: G030
      - given: {pin.film.final_eccentricity: 0.857143, pin.film.step_eccentricity: [0.30000]}
        value: 0.8491 ms
        source: G031
        note: Misprinted 0.757 ms.
      - given: {pin.film.final_eccentricity: 0.857143, pin.film.step_eccentricity: [0.38571]}
        value: 1.011 ms
        source: G032
      - given: {pin.film.final_eccentricity: 0.857143, pin.film.step_eccentricity: [0.47143]}
        value: 1.232 ms
        source: G033
        note: Printed 1.244 ms, with a load coefficient read from a chart.
      - given: {pin.film.final_eccentricity: 0.857143, pin.film.step_eccentricity: [0.55714]}
        value: 1.563 ms
        source: G034
        note: Printed 1.591 ms, with a load coefficient read from a chart.
      - given: {pin.film.final_eccentricity: 0.857143, pin.film.step_eccentricity: [0.64286]}
        value: 2.095 ms
        source: G035
        note: Printed 2.167 ms, with a load coefficient read from a chart.
      - given: {pin.film.final_eccentricity: 0.857143, pin.film.step_eccentricity: [0.72857]}
        value: 3.062 ms
        source: G036
        note: Printed 3.244 ms, with a load coefficient read from a chart.
      - given: {pin.film.final_eccentricity: 0.857143, pin.film.step_eccentricity: [0.81429]}
        value: 5.221 ms
        source: G037
        note: Printed 5.041 ms, with a load coefficient read from a chart.
  pin.film.stepwise_time:
    title: Squeeze time at mean pressure by Fuller's steps
    symbol: t_F
    formula: sum(pin.film.step_time)
    shown: true
    source: G020
    examples:
      - given: {pin.film.final_eccentricity: 0.857143}
        value: 0.016996 s
        source: G038
        note: Table 3 stops at a film of 3.5 um, sooner than table 4.
      - given: {pin.film.final_eccentricity: 0.857143, pin.film.mean_load: 3876 N, pin.bearing_length: 20 mm}
        value: 0.006324 s
        source: G040
        note: Printed 0.0065093 s; its steps, each printed ten times too small, add up to 0.006357 s.
  pin.film.stepwise_time_at_peak:
    title: Squeeze time at peak pressure by Fuller's steps
    symbol: t_Fz
    formula: pin.film.stepwise_time * pin.film.mean_load / engine.gas_force
    shown: true
    source: [G018, G020]
    examples:
      - given: {pin.film.final_eccentricity: 0.857143}
        value: 0.006665 s
        within: 1 %
        source: G039
        note: The printed time uses load coefficients read from a chart.
  pin.film.highest_pressure:
    title: Highest oil pressure under the mean load, in Fuller's last step
    symbol: p
    formula: >-
      12 * pin.film.mean_load / (pin.bearing_length * pin.diameter)
      * last(((1 - pin.film.step_eccentricity)**-2 - 1) / (pin.film.step_eccentricity * pin.film.load_coefficient))
    shown: true
    source: [G014, G015]
    examples:
      - {given: {pin.film.final_eccentricity: 0.526316}, value: 5.063 MPa}

rules:
  pin.squeeze-time:
    title: The oil film of the small end outlasts the stroke at the speed of full power
    concern: wear
    valid: pin.film.is_renewed
    value: pin.film.squeeze_time
    limit: {min: pin.film.load_duration}
    resize: [pin.bearing_length, pin.clearance, pin.diameter]
    shows: [pin.film.stepwise_time]
    message: The model ignores leakage from the ends of the bush, so leave a wide margin.
    why: >-
      If the oil is gone before the load eases, the pin strikes the bush; the paper suspects this of cracking the A200P's rods.
      The largest clearance governs. The model is optimistic, so a narrow pass is no margin. It lets no oil leak from the
      ends, which holds only for a bush much longer than the pin's diameter, and a real film goes much sooner. It also
      leaves out inertia, starts each stroke with a full film, and takes the speed of full power; at a lower speed the load lasts longer.
      The time is Licht's closed form; pin.film.stepwise_time is the same by Fuller's ten steps.
    source: [G055, G004, G057, G002]
    examples:
      - {value: 0.022072 s, status: pass, source: G044}
      - {given: {pin.clearance: 7 um}, value: 1.08 s, status: pass, source: G046}
      - {given: {pin.bearing_length: 20 mm}, value: 0.017658 s, status: fail, source: G048}
      - {given: {pin.bearing_length: 20 mm, pin.clearance: 7 um}, value: 0.864 s, status: pass, source: G050}
      - given: {engine.piston_area: 0.00465 m2, engine.mean_pressure: 833565.25 Pa, engine.speed: 90 1/s, pin.bearing_length: 20 mm}
        value: 0.008213 s
        status: pass
        source: G052
      - given:
          {engine.piston_area: 0.00465 m2, engine.mean_pressure: 833565.25 Pa, engine.speed: 90 1/s,
           pin.bearing_length: 20 mm, pin.clearance: 7 um}
        value: 0.40279 s
        status: pass
        source: G053
      - {given: {pin.film.final_eccentricity: 0.857143}, value: 0.017215 s, status: fail}
      - {given: {oil.viscosity: null}, status: unchecked}
      - {given: {pin.bearing_length: 21.2 mm}, value: 0.01872 s, status: pass}
      - {given: {engine.power_speed: 20 1/s}, status: fail, note: The stroke then takes 0.025 s.}
      - {given: {pin.clearance: 0 mm}, status: unchecked}
      - {given: {engine.cycle: two-stroke}, status: unchecked}
      - {given: {pin.clearance: 0 .. 7 um}, status: pass}
      - {given: {engine.type: spark, engine.cycle: two-stroke}, status: unchecked}

  pin.squeeze-time-at-peak:
    title: The oil film would outlast a whole stroke at peak pressure
    concern: wear
    valid: pin.film.is_renewed
    value: pin.film.squeeze_time_at_peak
    usual: {min: pin.film.load_duration}
    shows: [pin.film.stepwise_time_at_peak]
    resize: [pin.bearing_length, pin.clearance, pin.diameter]
    why: >-
      The peak acts for only part of the stroke, so this only warns: the A200P's original bush misses it and served well.
      The model is still optimistic in letting no oil leak from the ends of the bush, and it takes the speed of full power.
    source: [G055, G004]
    examples:
      - {value: 0.008617 s, status: warn, source: G045}
      - {given: {pin.clearance: 7 um}, value: 0.422624 s, status: pass, source: G047}
      - {given: {pin.bearing_length: 20 mm}, value: 0.006894 s, status: warn, source: G049}
      - {given: {pin.bearing_length: 20 mm, pin.clearance: 7 um}, value: 0.338098 s, status: pass, source: G051}
      - {given: {oil.viscosity: null}, status: unchecked}
      - {given: {pin.bearing_length: 52.3 mm}, status: warn}
      - {given: {pin.bearing_length: 54.5 mm}, status: pass}
      - {given: {pin.clearance: 0 .. 7 um}, status: pass}
      - {given: {engine.type: spark, engine.cycle: two-stroke}, status: unchecked}

  pin.relative-clearance:
    title: The small-end clearance is in the range of the squeeze-film method
    concern: custom
    when: given(oil.viscosity)
    value: pin.film.relative_clearance
    usual:
      min:
        - {when: "given(engine.type) and engine.type in ('spark', 'diesel')", then: 0.000318 - pin.film.clearance_spread / pin.diameter}
        - {then: 0.000318}
      max: 0.003
    resize: [pin.clearance]
    why: >-
      The paper gives 0.0005 to 0.003, and its own fit goes down to 0.000318. The squeeze time grows without bound as the
      clearance closes, but the method cannot tell whether oil still gets in. The ranges of engine makers often begin
      lower, so in a spark or diesel engine we ask only that the loose end reaches the paper's range.
    gives_way_to: pin.clearance
    source: [G009, G021]
    examples:
      - {value: 0.002227, status: pass}
      - {given: {pin.clearance: 7 um}, status: pass}
      - {given: {pin.clearance: 4 um}, value: 0.0001818, status: warn}
      - {given: {pin.clearance: 88 um}, value: 0.004, status: warn}
      - {given: {pin.clearance: 6.9 um}, status: warn}
      - {given: {pin.clearance: 64.7 um}, status: pass}
      - {given: {pin.clearance: 67.3 um}, status: warn}
      - {given: {engine.type: spark, pin.clearance: 5 .. 17 um}, status: pass}
      - given: {engine.type: spark, pin.clearance: null, pin.diameter: 21.994 .. 22 mm, rod.small_end_bore: 22.005 .. 22.011 mm}
        status: pass
      - {given: {engine.type: spark, pin.clearance: 2 .. 6 um}, status: warn}
      - {given: {engine.type: spark, pin.clearance: 6.9 um}, status: warn}
      - {given: {engine.type: spark, pin.clearance: 7.1 um}, status: pass}

advice:
  pin.renew-the-film:
    text: Place the oil holes, grooves and pockets of the bush so that the film fills again, undisturbed, before the next load.
    source: [G003, G056]
  pin.recheck-a-borrowed-bush:
    text: Check the squeeze time anew before using a bush from a faster engine, or a shorter one, and at the loosest fit.
    source: [G002, G057]
