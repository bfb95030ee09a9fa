# Piston motion, the peak pressure, and the gas and inertia loads that the other files carry through the parts.
part: engine
given: {engine.type: spark, engine.bore: 86 mm, engine.stroke: 86 mm, engine.speed: 6500 rpm, rod.length: 143 mm}

defaults:
  engine.peak_pressure:
    formula: engine.estimated_peak_pressure
    why: Estimated from the mean pressure, the compression ratio and the boost. A spark engine whose ratio is not known is given 10. State a measured figure if you have one.
    source: [peak-estimate, khurmi-cylinder]
  rod.small_end_mass:
    seldom_stated: true
    formula: rod.mass / 3
    why: A third of the rod is taken to move with the piston.
    source: convention

quantities:
  engine.highest_mean_pressure:
    title: Mean pressure at the greatest known torque
    symbol: p_m
    formula:
      - when: given(engine.peak_torque)
        then: >-
          max(engine.peak_torque * engine.angular_speed / (engine.working_volume * engine.cycle_rate),
          engine.mean_pressure if given(engine.power) or given(engine.torque) or given(engine.mean_pressure) else 0 bar)
      - {then: engine.mean_pressure}
    source: mechanics
    examples:
      - {given: {engine.cylinders: 4, engine.cycle: four-stroke, engine.peak_torque: 200 N*m, engine.power: 100 kW}, value: 12.58 bar}
      - given: {engine.cylinders: 4, engine.cycle: four-stroke, engine.peak_torque: 200 N*m, engine.power: 200 kW}
        value: 18.48 bar
        note: The power was raised, and the torque was left as it was.
  # An Otto cycle with the exponent 1.3 that does the engine's brake work. It burns at once, so its peak is well above a real one.
  engine.otto_efficiency:
    title: Efficiency of the equivalent Otto cycle
    symbol: eta
    shown: true
    formula: 1 - 1 / engine.compression_ratio**0.3
    source: [mechanics, convention]
  engine.otto_peak_pressure:
    title: Peak pressure of the equivalent Otto cycle
    symbol: p_3
    shown: true
    formula: >-
      1 atm * (engine.compression_ratio**1.3 - 1)
      + 0.3 * (engine.compression_ratio - 1) * engine.highest_mean_pressure / engine.otto_efficiency
    source: [mechanics, convention]
    examples:
      - {given: {engine.mean_pressure: 10.5 bar, engine.compression_ratio: 10.5}, value: 79.66 bar}
  # An engine that gives more than an unblown one can must be blown, though its spec does not say so.
  engine.charge_pressure:
    title: Absolute pressure of a spark engine's fresh charge
    symbol: p_1
    formula: 1 atm + engine.boost if given(engine.boost) else 1 atm * max(1, engine.highest_mean_pressure / (14 bar))
    source: peak-estimate
  engine.estimate_compression_ratio:
    title: Compression ratio, or 10 if the spec gives too little to work it out
    symbol: epsilon
    formula: >-
      engine.compression_ratio if given(engine.compression_ratio) or given(engine.clearance_volume) or engine.has_chamber_parts else 10
    source: peak-estimate
    examples:
      - {given: {head.chamber_volume: 50 cm3}, value: 10, note: The chamber in the head is only a part of the space above the piston.}
      - {given: {head.chamber_volume: 40 cm3, piston.crown.dish_volume: 0 cm3, head.gasket_thickness: 1 mm, piston.deck_clearance: 0 mm}, value: 11.905}
  engine.spark_peak_pressure:
    title: Peak of the modelled cycle of a spark engine
    symbol: p_s
    formula: >-
      1.04 * engine.charge_pressure * engine.estimate_compression_ratio**1.16
      + 1.27 * engine.highest_mean_pressure * sqrt(engine.estimate_compression_ratio) - 1 atm
    source: peak-estimate
    examples:
      - {given: {engine.mean_pressure: 12.5 bar, engine.compression_ratio: 10}, value: 64.46 bar, within: 2 %, source: peak-estimate}
      - {given: {engine.mean_pressure: 25.6 bar, engine.compression_ratio: 9}, value: 121.6 bar, within: 2 %, source: peak-estimate}
      - {given: {engine.mean_pressure: 5 bar, engine.compression_ratio: 4.22}, value: 17.51 bar, within: 2 %, source: peak-estimate}
  engine.blown_compression_pressure:
    title: Pressure from compression alone, or none if the spec does not show it
    symbol: p_2
    kind: pressure
    formula:
      - {when: given(engine.compression_pressure), then: stated(engine.compression_pressure)}
      - when: engine.has_compression_ratio
        then: (1 atm + (engine.boost if given(engine.boost) else 0 bar)) * engine.compression_ratio**1.3 - 1 atm
      - {then: 0 bar}
    source: [mechanics, convention]
  engine.estimated_peak_pressure:
    title: Estimated peak pressure
    symbol: p_z
    formula:
      - {when: engine.type == 'diesel', then: "min(210 bar, max(7 MPa, 9 * engine.highest_mean_pressure, engine.blown_compression_pressure))"}
      - {then: "max(25 at, engine.spark_peak_pressure)"}
    source: [peak-estimate, khurmi-cylinder, grieve-pressures, mahle-diesel, marine-pressures, T017]
    examples:
      - {given: {engine.mean_pressure: 12.5 bar}, value: 64.46 bar, within: 2 %, source: peak-estimate}
      - {given: {engine.mean_pressure: 5 bar, engine.compression_ratio: 4.22}, value: 25 at}
      - {given: {engine.type: diesel, engine.mean_pressure: 18 bar}, value: 162 bar}
      - {given: {engine.type: diesel, engine.mean_pressure: 10 bar, engine.boost: 1 atm, engine.compression_ratio: 22}, value: 111.7 bar}
      - {given: {engine.type: diesel, engine.mean_pressure: 10 bar, engine.boost: 1 atm, engine.clearance_volume: 23.79 cm3}, value: 111.7 bar}
      - {given: {engine.type: diesel, engine.mean_pressure: 10 bar, engine.compression_pressure: 110 bar}, value: 110 bar}
      - {given: {engine.type: diesel, engine.mean_pressure: 31 bar}, value: 210 bar, source: mahle-diesel}
      - {given: {engine.type: diesel, engine.mean_pressure: 25 bar}, value: 190 bar, within: 11 %, source: marine-pressures}
  engine.estimate_margin:
    title: The estimated peak pressure over the lower peak that late burning gives
    symbol: k_e
    formula: {by: engine.type, table: {spark: 1 / 0.75, diesel: 1 / 0.7}}
    source: estimate-margin
  engine.estimate_bounds_peak:
    title: The engine is not a model diesel with a bore under 30 mm, which the figures for diesels do not cover
    formula: not (engine.type == 'diesel' and given(engine.bore) and engine.bore < 30 mm)
    source: convention

  piston.acceleration:
    title: Piston acceleration at top dead centre
    symbol: a
    formula: engine.angular_speed**2 * engine.crank_radius * (1 + rod.crank_ratio)
    source: mechanics
  rod.reciprocating_mass:
    title: Reciprocating mass
    symbol: m_j
    formula: piston.mass + rod.small_end_mass
    source: mechanics
  rod.overlap_force:
    title: Inertia force in the shank at overlap
    symbol: P_j
    formula: rod.reciprocating_mass * piston.acceleration
    source: khurmi-rod
    examples:
      - given: {engine.speed: 1800 rpm, engine.stroke: 190 mm, rod.length: 380 mm, rod.reciprocating_mass: 2.25 kg}
        value: 9493 N
        source: khurmi-rod
  rod.bottom_force:
    title: Inertia thrust in the shank at bottom dead centre
    symbol: P_u
    formula: rod.reciprocating_mass * engine.angular_speed**2 * engine.crank_radius * (1 - rod.crank_ratio)
    source: mechanics
    examples:
      - {given: {piston.mass: 450 g, rod.mass: 540 g}, value: 8777 N}
  rod.big_end_force:
    title: Inertia force on the big end at overlap, or the stated inertia load if that is greater
    symbol: P_b
    formula:
      - when: rod.small_end_mass <= rod.mass
        then: >-
          max(rod.overlap_force + (rod.mass - rod.small_end_mass) * engine.angular_speed**2 * engine.crank_radius,
          stated(rod.inertia_pressure) * engine.piston_area if given(rod.inertia_pressure) else 0)
    source: mechanics
    examples:
      - {given: {piston.mass: 450 g, rod.mass: 540 g}, value: 23498 N}
  rod.top_speed_firing_force:
    title: Gas force less inertia, at top speed
    symbol: P_n
    formula: engine.gas_force - rod.overlap_force
    source: mechanics
    examples:
      - {given: {engine.peak_pressure: 75 bar, piston.mass: 450 g, rod.mass: 540 g}, value: 27240 N}
  # Inertia relieves the gas load least at the lowest speed that gives full pressure. Without that speed none is counted.
  engine.full_pressure_speed:
    title: Lowest stated speed at full load or at peak torque, or else none
    symbol: n_p
    kind: shaft-speed
    formula:
      - {when: given(engine.lowest_speed) and given(engine.peak_torque_speed), then: "min(engine.lowest_speed, engine.peak_torque_speed)"}
      - {when: given(engine.lowest_speed), then: engine.lowest_speed}
      - {when: given(engine.peak_torque_speed), then: engine.peak_torque_speed}
      - {then: 0 rpm}
    source: mechanics
  rod.firing_force:
    title: Greatest thrust in the rod
    symbol: P_r
    formula:
      - when: crankshaft.masses_are_known and crankshaft.motion_is_known
        then: max(rod.bottom_force, engine.gas_force - rod.overlap_force * min(1, engine.full_pressure_speed / engine.speed)**2)
      - {then: engine.gas_force}
    source: mechanics
    examples:
      - {given: {engine.peak_pressure: 75 bar, piston.mass: 450 g, rod.mass: 540 g, engine.peak_torque_speed: 3000 rpm}, value: 40088 N}
      - {given: {engine.peak_pressure: 30 bar, piston.mass: 450 g, rod.mass: 540 g, engine.peak_torque_speed: 6000 rpm}, value: 8777 N}
      - given: {engine.peak_pressure: 75 bar, piston.mass: 450 g, rod.mass: 540 g, engine.peak_torque_speed: 5000 rpm, engine.lowest_speed: 3000 rpm}
        value: 40088 N
      - {given: {engine.peak_pressure: 75 bar, piston.mass: 450 g, rod.mass: 540 g}, value: 43566 N}
      - {given: {engine.peak_pressure: 30 bar, piston.mass: 450 g, rod.mass: 540 g, engine.speed: 13000 rpm}, value: 35108 N}
      - {given: {engine.peak_pressure: 75 bar, piston.mass: 450 g, rod.mass: 540 g, engine.peak_torque_speed: 3000 rpm, rod.length: null}, value: 43566 N}

rules:
  engine.peak-pressure:
    title: The stated peak pressure is high enough for the engine's power
    concern: misprint
    when: given(engine.peak_pressure) and not given(engine.pressure_trace)
    valid: engine.estimate_bounds_peak
    value: engine.peak_pressure
    usual:
      min:
        by: engine.type
        table:
          spark: engine.spark_peak_pressure / engine.estimate_margin
          diesel: max(engine.estimated_peak_pressure / engine.estimate_margin, 0.9 * min(engine.estimated_peak_pressure, engine.blown_compression_pressure))
    shows: [engine.estimated_peak_pressure]
    message: Every stress depends on this figure. Check it and the power, or leave it out to use the estimate. A spark engine's compression ratio is taken as 10 unless you state it.
    why: >-
      Even with late burning, the gas cannot do this much work from so low a peak. Nor can a diesel's peak lie below the pressure of compression,
      from which we take a tenth as a margin. A diesel's estimate is never under 70 bar, and a spark engine of no stated compression ratio is given 10.
    source: [estimate-margin, peak-estimate]
    examples:
      - {given: {engine.mean_pressure: 12.5 bar, engine.compression_ratio: 10, engine.peak_pressure: 49.5 bar}, status: pass}
      - {given: {engine.mean_pressure: 12.5 bar, engine.compression_ratio: 10, engine.peak_pressure: 47.5 bar}, status: warn}
      - {given: {engine.mean_pressure: 24 bar, engine.peak_pressure: 30 bar}, status: warn}
      - {given: {engine.type: diesel, engine.mean_pressure: 20 bar, engine.peak_pressure: 128 bar}, status: pass}
      - {given: {engine.type: diesel, engine.mean_pressure: 20 bar, engine.peak_pressure: 124 bar}, status: warn}
      - {given: {engine.type: diesel, engine.mean_pressure: 10 bar, engine.boost: 1 atm, engine.compression_ratio: 22, engine.peak_pressure: 102 bar}, status: pass}
      - {given: {engine.type: diesel, engine.mean_pressure: 10 bar, engine.boost: 1 atm, engine.compression_ratio: 22, engine.peak_pressure: 99 bar}, status: warn}
      - {given: {engine.type: diesel, engine.mean_pressure: 7 bar, engine.compression_pressure: 60 bar, engine.peak_pressure: 52 bar}, status: warn}
      - {given: {engine.type: diesel, engine.mean_pressure: 7 bar, engine.compression_ratio: 23, engine.peak_pressure: 52 bar}, status: warn}
      - {given: {engine.type: diesel, engine.bore: 15 mm, engine.mean_pressure: 4 bar, engine.peak_pressure: 40 bar}, status: unchecked}

  engine.piston-speed:
    title: The mean piston speed is one that production engines reach
    concern: strength
    value: engine.mean_piston_speed
    usual: {max: {by: engine.type, table: {spark: 25.7 m/s, diesel: 1.1 * 14 m/s}}}
    limit: {max: 44 m/s if engine.use == 'racing' and engine.type == 'spark' else 30 m/s}
    message: Lower the speed or shorten the stroke.
    why: >-
      Inertia stresses grow with the square of the piston speed. Only drag racers pass 30 m/s, and for seconds, so we fail an engine
      above that. If engine.use is racing, we fail a petrol engine only above the 44 m/s that the largest of them may reach.
    source: [piston-speeds, drag-engines]
    examples:
      - {given: {engine.stroke: 90 mm, engine.speed: 7200 rpm}, value: 21.6 m/s, status: pass, source: piston-speeds}
      - {given: {engine.type: diesel, engine.stroke: 90 mm, engine.speed: 6000 rpm}, value: 18 m/s, status: warn}
      - {given: {engine.stroke: 90 mm, engine.speed: 11000 rpm}, value: 33 m/s, status: fail}
      - {given: {engine.mean_piston_speed: 25.5 m/s}, status: pass}
      - {given: {engine.mean_piston_speed: 26 m/s}, status: warn}
      - {given: {engine.mean_piston_speed: 29.5 m/s}, status: warn}
      - {given: {engine.mean_piston_speed: 30.5 m/s}, status: fail}
      - {given: {engine.type: diesel, engine.mean_piston_speed: 15.2 m/s}, status: pass}
      - {given: {engine.type: diesel, engine.mean_piston_speed: 15.6 m/s}, status: warn}
      - {given: {engine.use: racing, engine.mean_piston_speed: 43.5 m/s}, status: warn}
      - {given: {engine.use: racing, engine.mean_piston_speed: 44.5 m/s}, status: fail}

  engine.piston-acceleration:
    title: The piston's acceleration is below that of a Formula One engine
    concern: strength
    valid: engine.is_of_known_size
    value: piston.acceleration
    usual: {max: 78000 m/s2 * (1 + rod.crank_ratio)}
    message: Only very small or very light pistons can stand this.
    why: Every gram of the piston pulls on the pin, rod and bolts in proportion to it.
    source: formula-one-speed
    examples:
      - {given: {}, value: 25914 m/s2, status: pass}
      - {given: {engine.speed: 12800 rpm}, status: pass}
      - {given: {engine.speed: 12950 rpm}, status: warn}
      - {given: {engine.bore: 16 mm, engine.stroke: 16 mm, rod.length: 30 mm, engine.speed: 36000 rpm}, status: unchecked}
