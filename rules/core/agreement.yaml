# Figures of the whole engine that must agree with each other. Each rule applies only where the spec states both sides.
part: engine
given: {engine.type: spark, engine.cycle: four-stroke, engine.cylinders: 4, engine.bore: 86 mm, engine.stroke: 86 mm, engine.speed: 6000 rpm}

defaults:
  engine.clearance_volume:
    seldom_stated: true
    formula:
      - {when: given(head.chamber_volume), then: engine.chamber_space}
      - {then: engine.swept_volume / (stated(engine.compression_ratio) - 1)}
    exact: true
    source: geometry
  engine.compression_ratio:
    # Volumes that leave no space give no ratio to work from. engine.compression-ratio-unit fails them.
    formula:
      - {when: engine.geometric_compression_ratio > 1, then: engine.geometric_compression_ratio}
    exact: true
    source: geometry

quantities:
  engine.has_compression_figures:
    title: The spec gives the compression ratio or the volumes behind it
    formula: given(engine.compression_ratio) or given(engine.clearance_volume) or given(head.chamber_volume)
    source: geometry
  piston.has_deck_clearance:
    title: The spec gives the deck clearance, or the heights behind it
    formula: given(piston.deck_clearance) or given(cylinder.deck_height) and given(rod.length) and given(piston.compression_height)
    source: geometry
  engine.has_chamber_parts:
    title: The spec gives each part of the space above the piston
    formula: given(head.chamber_volume) and given(piston.crown.dish_volume) and given(head.gasket_thickness) and piston.has_deck_clearance
    source: geometry
  engine.has_compression_ratio:
    title: The spec gives the compression ratio, or all that is needed to work it out
    formula: >-
      given(engine.compression_ratio) or (given(engine.clearance_volume) or engine.has_chamber_parts)
      and given(engine.bore) and (given(engine.stroke) or given(crankshaft.throw))
    source: geometry
  engine.chamber_space:
    title: Space above the piston, from its parts
    symbol: V_c
    formula: head.chamber_volume + piston.crown.dish_volume + engine.piston_area * (piston.deck_clearance + head.gasket_thickness)
    source: geometry
  # We allow a side-valve gasket an opening of twice the piston's area.
  head.side_gasket_volume:
    title: Space that the gasket may add beside the bore
    formula:
      - when: given(head.side_valves) and head.side_valves and given(head.gasket_thickness)
        then: engine.piston_area * head.gasket_thickness
      - then: 0 cm3
    source: screening
  piston.deck_clearance_spread:
    title: Spread of the deck clearance that the stated tolerances give
    formula:
      - {when: given(piston.deck_clearance), then: tolerance(piston.deck_clearance)}
      - then: tolerance(cylinder.deck_height) + tolerance(engine.stroke) / 2 + tolerance(rod.length) + tolerance(piston.compression_height)
    source: geometry
  engine.chamber_spread:
    title: Spread of the space above the piston that the tolerances of its parts give
    formula: >-
      tolerance(head.chamber_volume) + tolerance(piston.crown.dish_volume)
      + engine.piston_area * (tolerance(head.gasket_thickness) + piston.deck_clearance_spread)
    source: geometry
  engine.clearance_volume_spread:
    title: Spread of the clearance volume, as a share of that volume
    formula: (tolerance(engine.clearance_volume) if given(engine.clearance_volume) else engine.chamber_spread) / engine.clearance_volume
    source: geometry
  engine.clearance_volume_latitude:
    title: Amount by which the stated clearance volume may differ
    formula: 0.05 * engine.chamber_space + tolerance(engine.clearance_volume) + engine.chamber_spread
    source: screening
  engine.geometric_compression_ratio:
    title: Compression ratio from the chamber
    symbol: epsilon
    kind: ratio
    formula: 1 + engine.swept_volume / engine.clearance_volume
    source: geometry
  engine.displacement_rounding:
    title: Rounding allowed in the displacement
    symbol: dV
    formula:
      # Makers name an engine of a car to the nearest tenth of a litre.
      - when: engine.displacement >= 0.7 L and abs(engine.displacement / (0.1 L) - round(engine.displacement / (0.1 L))) < 0.000001
        then: max(0.05 L, 0.02 * engine.swept_volume * engine.cylinders)
      # A small engine is named to the nearest 10 cm3.
      - when: engine.displacement < 0.25 L and abs(engine.displacement / (10 cm3) - round(engine.displacement / (10 cm3))) < 0.000001
        then: min(5 cm3, 0.05 * engine.displacement)
      - {then: 0.02 * engine.swept_volume * engine.cylinders}
    source: screening
  engine.rated_torque:
    title: Torque from the power and speed
    symbol: M
    kind: moment
    formula: engine.power / (2 * pi * engine.power_speed)
    source: mechanics
  engine.rated_mean_pressure:
    title: Mean pressure at full power, at the top of a range of speeds
    kind: pressure
    formula: engine.mean_pressure / (1 + engine.speed_spread if given(engine.power) and not given(engine.mean_pressure) else 1)
    source: mechanics
  engine.greatest_mean_pressure:
    title: Mean pressure at full power or at the peak torque, whichever is greater
    symbol: p_m
    kind: pressure
    formula:
      - when: given(engine.peak_torque)
        then: >-
          max((4 if engine.cycle == 'four-stroke' else 2) * pi * engine.peak_torque / engine.working_volume,
          engine.rated_mean_pressure if given(engine.mean_pressure) or given(engine.power) or given(engine.torque) else 0 bar)
      - {then: engine.rated_mean_pressure}
    source: mechanics
  engine.speed_spread:
    title: Tolerance of the speed of full power, as a share of that speed
    formula: (tolerance(engine.power_speed) if given(engine.power_speed) else tolerance(engine.speed)) / engine.power_speed
    source: mechanics
  engine.torque_spread:
    title: Spread of the torque that the stated tolerances give
    kind: moment
    formula: tolerance(engine.torque) + tolerance(engine.power) / (2 * pi * engine.power_speed)
    source: mechanics
  engine.peak_torque_spread:
    title: Spread of the peak torque and the torque at full power that the stated tolerances give
    kind: moment
    formula: >-
      tolerance(engine.peak_torque) + tolerance(engine.power) / (2 * pi * engine.power_speed)
      + (tolerance(engine.torque) if given(engine.torque) else 0 N*m)
      + (0 N*m if given(engine.power) or given(engine.torque) else engine.rated_torque * tolerance(engine.mean_pressure) / engine.mean_pressure)
    source: mechanics
  engine.mean_pressure_spread:
    title: Spread of the mean pressure that the stated tolerances give
    kind: pressure
    formula: >-
      tolerance(engine.mean_pressure)
      + (tolerance(engine.power) if given(engine.power) else 2 * pi * engine.power_speed * tolerance(engine.torque))
      / (engine.working_volume * engine.power_cycle_rate)
    source: mechanics

rules:
  engine.displacement:
    title: The displacement agrees with the bore, stroke and cylinders
    concern: misprint
    when: given(engine.displacement)
    value: engine.displacement
    usual:
      min: engine.swept_volume * engine.cylinders - engine.displacement_rounding
      max: engine.swept_volume * engine.cylinders + engine.displacement_rounding
    message: The bore, stroke and number of cylinders give a different displacement. One of the four is misprinted, or the displacement is only the model's name, or that before a rebore.
    why: >-
      Every load follows from the bore and stroke, and the displacement is the one check on them. We allow 2 % for rounding, and
      more for a round figure such as 50 cm3 or 1.7 L.
    source: [geometry, screening]
    examples:
      - {given: {engine.displacement: 2.0 L}, status: pass}
      - {given: {engine.cylinders: 3, engine.bore: 84 mm, engine.stroke: 100 mm, engine.displacement: 1.7 L}, status: pass, note: Exactly 1663 cm3.}
      - {given: {engine.cylinders: 3, engine.bore: 84 mm, engine.stroke: 100 mm, engine.displacement: 1.6 L}, status: warn}
      - {given: {engine.displacement: 2060 cm3}, status: warn}
      - {given: {engine.displacement: 500 cm3}, status: warn, note: The displacement of one cylinder.}
      - {given: {engine.displacement: 1953.3 cm3}, status: warn}
      - {given: {engine.displacement: 1963.3 cm3}, status: pass}
      - {given: {engine.displacement: 2033.2 cm3}, status: pass}
      - {given: {engine.displacement: 2043.2 cm3}, status: warn}
      - {given: {engine.cylinders: 2, engine.bore: 80.5 mm, engine.displacement: 0.9 L}, status: pass, note: Exactly 875 cm3.}
      - {given: {engine.cylinders: 1, engine.bore: 40 mm, engine.stroke: 38 mm, engine.displacement: 50 cm3}, status: pass, note: Exactly 47.8 cm3.}
      - {given: {engine.cylinders: 1, engine.bore: 40 mm, engine.stroke: 37.5 mm, engine.displacement: 50 cm3}, status: warn, note: Exactly 47.1 cm3.}
      - {given: {engine.cylinders: 1, engine.bore: 52.4 mm, engine.stroke: 49.5 mm, engine.displacement: 110 cm3}, status: pass, note: Exactly 106.7 cm3.}
      - {given: {engine.cylinders: 1, engine.bore: 52.4 mm, engine.stroke: 48.5 mm, engine.displacement: 110 cm3}, status: warn, note: Exactly 104.6 cm3.}

  engine.compression-ratio:
    title: The compression ratio agrees with the chamber
    concern: misprint
    when: given(engine.compression_ratio) and (given(engine.clearance_volume) or given(head.chamber_volume))
    value: engine.geometric_compression_ratio
    usual:
      min: 0.95 * engine.compression_ratio * (1 - engine.clearance_volume_spread) - tolerance(engine.compression_ratio)
      max: >-
        (1.05 + (0 if given(engine.clearance_volume) else head.side_gasket_volume / engine.chamber_space))
        * engine.compression_ratio * (1 + engine.clearance_volume_spread) + tolerance(engine.compression_ratio)
    message: >-
      The volumes give a different ratio from the one stated. Check the chamber, the dish, the gasket and the deck clearance. For a
      two-stroke, state the ratio over the whole stroke, not that from the closing of the exhaust port.
    why: >-
      The engine gets the ratio that its metal gives. The ranges must overlap, and 5 % allows for the crevices and the gasket's
      larger bore. More is allowed with side valves, because the gasket is open round them too.
    source: [geometry, screening]
    examples:
      - {given: {engine.compression_ratio: 10, engine.clearance_volume: 55 cm3}, value: 10.083, status: pass}
      - given:
          engine.compression_ratio: 10
          head.chamber_volume: 40 cm3
          piston.crown.dish_volume: -3 cm3
          piston.deck_clearance: 0.2 mm
          head.gasket_thickness: 1 mm
        value: 12.361
        status: warn
      - {given: {engine.compression_ratio: 10, head.chamber_volume: 40 cm3}, status: unchecked}
      # 71.29 cm3 and 1.5 mm of an 86 mm bore make 80 cm3 and a ratio of 7.24. With side valves, 6.25 may be stated.
      - {given: {engine.compression_ratio: 6.3, head.side_valves: yes, head.chamber_volume: 71.29 cm3, piston.crown.dish_volume: 0 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 1.5 mm}, status: pass}
      - {given: {engine.compression_ratio: 6.2, head.side_valves: yes, head.chamber_volume: 71.29 cm3, piston.crown.dish_volume: 0 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 1.5 mm}, status: warn}
      - {given: {engine.compression_ratio: 6.3, head.side_valves: no, head.chamber_volume: 71.29 cm3, piston.crown.dish_volume: 0 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 1.5 mm}, status: warn}
      - {given: {engine.compression_ratio: 10, engine.clearance_volume: 58.3 cm3}, status: pass}
      - {given: {engine.compression_ratio: 10, engine.clearance_volume: 59.3 cm3}, status: warn}
      - {given: {engine.compression_ratio: 10, engine.clearance_volume: 52.1 cm3}, status: warn}
      - {given: {engine.compression_ratio: 10, engine.clearance_volume: 53.1 cm3}, status: pass}
      - {given: {engine.compression_ratio: 9.5 .. 10.5, engine.clearance_volume: 55 cm3}, status: pass}
      - {given: {engine.compression_ratio: 10, piston.crown.dish_volume: 0 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 0 mm, head.chamber_volume: 51 .. 60 cm3}, status: pass}
      - {given: {engine.compression_ratio: 10, piston.crown.dish_volume: 0 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 0 mm, head.chamber_volume: 60 .. 66 cm3}, status: warn}
      - {given: {engine.compression_ratio: 10, piston.crown.dish_volume: 0 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 0 mm, head.chamber_volume: 45 .. 51 cm3}, status: warn}

  engine.stated-clearance-volume:
    title: The clearance volume agrees with the chamber, the dish, the deck and the gasket
    concern: misprint
    when: given(engine.clearance_volume) and engine.has_chamber_parts
    value: engine.clearance_volume
    usual:
      min: engine.chamber_space - engine.clearance_volume_latitude
      max: engine.chamber_space + engine.clearance_volume_latitude + head.side_gasket_volume
    message: The parts add up to a different volume. The clearance volume is all the space above the piston, and not the head's chamber alone.
    why: A stated clearance volume sets the compression ratio. 5 % allows for the crevices and the gasket's larger bore.
    source: [geometry, screening]
    examples:
      # 44.19 cm3 in the head and 1 mm of an 86 mm bore make 50 cm3.
      - {given: {head.chamber_volume: 44.19 cm3, piston.crown.dish_volume: 0 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 1 mm, engine.clearance_volume: 47.3 cm3}, status: warn}
      - {given: {head.chamber_volume: 44.19 cm3, piston.crown.dish_volume: 0 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 1 mm, engine.clearance_volume: 47.7 cm3}, status: pass}
      - {given: {head.chamber_volume: 44.19 cm3, piston.crown.dish_volume: 0 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 1 mm, engine.clearance_volume: 52.3 cm3}, status: pass}
      - {given: {head.chamber_volume: 44.19 cm3, piston.crown.dish_volume: 0 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 1 mm, engine.clearance_volume: 52.7 cm3}, status: warn}
      - {given: {head.chamber_volume: 44.19 cm3, piston.crown.dish_volume: 0 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 1 mm, engine.clearance_volume: 58 cm3, head.side_valves: yes}, status: pass}
      - {given: {head.chamber_volume: 44 cm3, engine.clearance_volume: 50 cm3}, status: not-applicable}

  engine.torque:
    title: The torque agrees with the power and speed
    concern: misprint
    when: given(engine.power) and given(engine.torque)
    value: engine.torque
    usual:
      min: 0.97 * engine.rated_torque / (1 + engine.speed_spread) - engine.torque_spread
      max: 1.03 * engine.rated_torque / max(0.01, 1 - engine.speed_spread) + engine.torque_spread
    message: >-
      Power is torque times angular speed. If this is the peak torque, at a lower speed, type it as engine.peak_torque. If full
      power comes below the highest speed, state engine.power_speed.
    why: A wrong power or speed carries into the mean pressure. 3 % allows for rounding and the kinds of horsepower.
    source: [mechanics, screening]
    examples:
      - {given: {engine.power: 100 kW, engine.torque: 153.4 N*m}, status: warn}
      - {given: {engine.power: 100 kW, engine.torque: 155.4 N*m}, status: pass}
      - {given: {engine.power: 100 kW, engine.torque: 162.9 N*m}, status: pass}
      - {given: {engine.power: 100 kW, engine.torque: 164.9 N*m}, status: warn}
      - {given: {engine.power: 100 kW, engine.power_speed: 5000 rpm, engine.torque: 191 N*m}, status: pass}
      - {given: {engine.power: 95 .. 105 kW, engine.torque: 159 N*m}, status: pass}
      - {given: {engine.power: 100 kW, engine.speed: 5000 .. 6500 rpm, engine.torque: 141 N*m}, status: warn}
      - {given: {engine.power: 100 kW, engine.speed: 5000 .. 6500 rpm, engine.torque: 144 N*m}, status: pass}
      - {given: {engine.power: 100 kW, engine.speed: 5000 .. 6500 rpm, engine.torque: 195 N*m}, status: pass}
      - {given: {engine.power: 100 kW, engine.speed: 5000 .. 6500 rpm, engine.torque: 198 N*m}, status: warn}
      - {given: {engine.power: 100 kW, engine.speed: 800 .. 6000 rpm, engine.torque: 159 N*m}, status: pass}

  engine.peak-torque:
    title: The peak torque agrees with the power
    concern: misprint
    when: given(engine.peak_torque)
    value: engine.peak_torque
    usual:
      min: 0.97 * engine.rated_torque / (1 + engine.speed_spread if given(engine.power) else 1) - engine.peak_torque_spread
      max:
        - when: >-
            (not given(engine.type) or engine.type in ('spark', 'diesel'))
            and (not given(engine.peak_torque_speed) or 3 * engine.peak_torque_speed <= engine.power_speed)
          then: 3 * engine.rated_torque
        - when: given(engine.peak_torque_speed)
          then: 1.03 * (engine.power + tolerance(engine.power)) / (2 * pi * engine.peak_torque_speed) + tolerance(engine.peak_torque)
        - {then: none}
    message: The stated power does not go with this torque. Check the unit of each, and the two speeds.
    why: >-
      The peak torque is the greatest at any speed, but it cannot give more than the full power. 3 % allows for rounding.
      We also warn above three times the torque at full power, except for a steam engine or a compressor.
    source: [mechanics, screening]
    examples:
      - {given: {engine.power: 100 kW, engine.peak_torque: 153.4 N*m}, status: warn}
      - {given: {engine.power: 100 kW, engine.peak_torque: 155.4 N*m}, status: pass}
      - {given: {engine.power: 100 kW, engine.peak_torque: 470 N*m}, status: pass}
      - {given: {engine.power: 100 kW, engine.peak_torque: 485 N*m}, status: warn}
      - {given: {engine.power: 100 kW, engine.peak_torque_speed: 4000 rpm, engine.peak_torque: 243 N*m}, status: pass}
      - {given: {engine.power: 100 kW, engine.peak_torque_speed: 4000 rpm, engine.peak_torque: 249 N*m}, status: warn}
      - {given: {engine.power: 100 kW, engine.peak_torque_speed: 1500 rpm, engine.peak_torque: 485 N*m}, status: warn}
      - {given: {engine.power: 100 kW, engine.speed: 5000 .. 6500 rpm, engine.peak_torque: 141 N*m}, status: warn}
      - {given: {engine.power: 100 kW, engine.speed: 5000 .. 6500 rpm, engine.peak_torque: 144 N*m}, status: pass}
      - {given: {engine.power: 95 .. 105 kW, engine.peak_torque: 160 N*m}, status: pass}
      - {given: {engine.torque: 190 .. 210 N*m, engine.peak_torque: 195 N*m}, status: pass}
      - {given: {engine.torque: 159 N*m, engine.speed: 5000 .. 6000 rpm, engine.peak_torque: 153 N*m}, status: warn}
      - {given: {engine.torque: 159 N*m, engine.speed: 5000 .. 6000 rpm, engine.peak_torque: 156 N*m}, status: pass}
      - {given: {engine.mean_pressure: 9 .. 11 bar, engine.peak_torque: 140 N*m}, status: pass, note: 9 bar gives 143 N*m.}
      - {given: {engine.mean_pressure: 9 .. 11 bar, engine.peak_torque: 136 N*m}, status: warn}
      - {given: {engine.type: steam, engine.power: 100 kW, engine.peak_torque_speed: 1500 rpm, engine.peak_torque: 670 N*m}, status: warn, note: That is 105 kW.}
      - {given: {engine.type: null, engine.power: 100 kW, engine.peak_torque: 485 N*m}, status: warn}
      - {given: {engine.power: 100 kW, engine.speed: 800 .. 6000 rpm, engine.peak_torque: 190 N*m}, status: pass}

  engine.mean-pressure:
    title: The mean pressure agrees with the power
    concern: misprint
    when: engine.type in ('spark', 'diesel') and given(engine.mean_pressure) and (given(engine.power) or given(engine.torque))
    label: Mean pressure from the power
    value: engine.power / (engine.working_volume * engine.power_cycle_rate)
    usual:
      min: 0.97 * engine.mean_pressure * (1 - engine.speed_spread if given(engine.power) else 1) - engine.mean_pressure_spread
      max: 1.03 * engine.mean_pressure * (1 + engine.speed_spread if given(engine.power) else 1) + engine.mean_pressure_spread
    message: The stated mean pressure differs. It must be the brake figure at the speed of full power. Check engine.power_speed and the working cycle too.
    why: Power is mean pressure times the volume swept by working strokes in unit time. 3 % allows for rounding.
    source: [mechanics, screening]
    examples:
      - {given: {engine.power: 100 kW, engine.mean_pressure: 10 bar}, value: 10.009 bar, status: pass}
      - {given: {engine.torque: 159 N*m, engine.mean_pressure: 12 bar}, value: 10.0 bar, status: warn}
      - {given: {engine.stroke: null, engine.displacement: 2 L, engine.power: 150 kW, engine.mean_pressure: 10 bar}, value: 15 bar, status: warn}
      - {given: {engine.power: 100 kW, engine.mean_pressure: 9.67 bar}, status: warn}
      - {given: {engine.power: 100 kW, engine.mean_pressure: 9.77 bar}, status: pass}
      - {given: {engine.power: 100 kW, engine.mean_pressure: 10.27 bar}, status: pass}
      - {given: {engine.power: 100 kW, engine.mean_pressure: 10.37 bar}, status: warn}
      - {given: {engine.power: 95 .. 105 kW, engine.mean_pressure: 9.5 .. 10.5 bar}, status: pass}
      - {given: {engine.power: 100 kW, engine.speed: 5000 .. 6500 rpm, engine.mean_pressure: 8.9 bar}, status: warn}
      - {given: {engine.power: 100 kW, engine.speed: 5000 .. 6500 rpm, engine.mean_pressure: 9.05 bar}, status: pass}
      - {given: {engine.power: 100 kW, engine.speed: 5000 .. 6500 rpm, engine.mean_pressure: 12.3 bar}, status: pass}
      - {given: {engine.power: 100 kW, engine.speed: 5000 .. 6500 rpm, engine.mean_pressure: 12.5 bar}, status: warn}

  engine.peak-above-mean:
    title: The peak pressure is above the mean
    concern: misprint
    when: given(engine.peak_pressure) and (given(engine.mean_pressure) or given(engine.power) or given(engine.torque) or given(engine.peak_torque))
    value: engine.peak_pressure
    usual:
      min:
        - {when: "given(engine.type) and engine.type in ('spark', 'diesel')", then: 2 * engine.greatest_mean_pressure}
        - {when: not given(engine.vacuum), then: engine.mean_pressure}
        - {then: none}
    limit:
      min:
        - {when: "given(engine.type) and engine.type in ('spark', 'diesel')", then: engine.greatest_mean_pressure}
        - when: given(engine.type) and engine.type == 'steam' and engine.peak_pressure < engine.mean_pressure
          then: engine.mean_pressure - engine.vacuum
        - {when: given(engine.type) and engine.type == 'compressor', then: none}
        - {then: engine.mean_pressure}
    message: >-
      The peak is too low to give this power or torque. It is the pressure of firing, and not that of compression. Check the units.
      For a steam engine with a condenser, state engine.vacuum.
    why: >-
      A peak pressure that is too low lets every part pass. The gas of a spark or diesel engine expands for most of the stroke,
      so we warn if its peak is less than twice the mean. A condenser's vacuum adds to the mean pressure of a steam engine, and
      friction adds to that of a compressor.
    source: [mechanics, screening]
    examples:
      - {given: {engine.power: 100 kW, engine.peak_pressure: 9.8 bar}, status: fail}
      - {given: {engine.power: 100 kW, engine.peak_pressure: 10.2 bar}, status: warn}
      - {given: {engine.power: 100 kW, engine.peak_pressure: 19.8 bar}, status: warn}
      - {given: {engine.power: 100 kW, engine.peak_pressure: 20.2 bar}, status: pass}
      - {given: {engine.power: 100 kW, engine.speed: 800 .. 6000 rpm, engine.peak_pressure: 19.8 bar}, status: warn}
      - {given: {engine.power: 100 kW, engine.speed: 800 .. 6000 rpm, engine.peak_pressure: 20.2 bar}, status: pass}
      - {given: {engine.power: 100 kW, engine.peak_torque: 318 N*m, engine.peak_pressure: 19.8 bar}, status: fail, note: This torque needs a mean of 20 bar.}
      - {given: {engine.duty: stationary, engine.peak_torque: 318 N*m, engine.peak_pressure: 39.6 bar}, status: warn}
      - {given: {engine.peak_torque: 318 N*m, engine.peak_pressure: 40.4 bar}, status: pass}
      - {given: {engine.type: steam, engine.mean_pressure: 6 bar, engine.peak_pressure: 8 bar}, status: pass}
      - {given: {engine.type: null, engine.mean_pressure: 6 bar, engine.peak_pressure: 6.1 bar}, status: pass}
      - {given: {engine.type: null, engine.mean_pressure: 6 bar, engine.peak_pressure: 5.9 bar}, status: fail}
      - {given: {engine.type: steam, engine.mean_pressure: 1.5 bar, engine.vacuum: 0.8 bar, engine.peak_pressure: 0.71 bar}, status: pass}
      - {given: {engine.type: steam, engine.mean_pressure: 1.5 bar, engine.vacuum: 0.8 bar, engine.peak_pressure: 0.69 bar}, status: fail}
      - {given: {engine.type: steam, engine.mean_pressure: 1.5 bar, engine.exhaust: atmospheric, engine.peak_pressure: 1.47 bar}, status: fail}
      - {given: {engine.type: steam, engine.mean_pressure: 1.5 bar, engine.exhaust: condensing, engine.peak_pressure: 1.47 bar}, status: warn}
      - {given: {engine.type: steam, engine.mean_pressure: 1.5 bar, engine.peak_pressure: 1.53 bar}, status: pass}
      - {given: {engine.type: compressor, engine.mean_pressure: 0.62 bar, engine.peak_pressure: 0.6 bar}, status: warn}

  engine.power-speed:
    title: Full power comes at or below the highest speed
    concern: misprint
    when: given(engine.power_speed) and given(engine.speed)
    value: engine.power_speed
    usual: {max: engine.speed + tolerance(engine.speed) + tolerance(engine.power_speed)}
    message: engine.speed is the highest working speed, and every inertia load is worked out from it. The two may be swapped.
    why: A highest speed that is too low lets every moving part pass. Where the speeds are ranges, it is enough that they overlap.
    source: mechanics
    examples:
      - {given: {engine.power_speed: 5900 rpm}, status: pass}
      - {given: {engine.power_speed: 6100 rpm}, status: warn}
      - {given: {engine.speed: 5000 .. 6000 rpm, engine.power_speed: 5900 rpm}, status: pass}
      - {given: {engine.speed: 5000 .. 6000 rpm, engine.power_speed: 6100 rpm}, status: warn}

  crankshaft.throw:
    title: The throw is half the stroke
    concern: misprint
    part: crankshaft
    when: given(crankshaft.throw) and given(engine.stroke)
    value: crankshaft.throw
    usual: {min: 0.99 * engine.crank_radius, max: 1.01 * engine.crank_radius}
    limit: {min: 0.95 * engine.crank_radius, max: 1.05 * engine.crank_radius}
    message: The throw is the crank's radius, and the stroke is twice that. Check which of the two each figure is.
    why: The piston travels twice the throw. 1 % allows for rounding, and past 5 % the figures are not of one crankshaft.
    source: [geometry, screening]
    examples:
      - {given: {crankshaft.throw: 40.8 mm}, status: fail}
      - {given: {crankshaft.throw: 42.5 mm}, status: warn}
      - {given: {crankshaft.throw: 43 mm}, status: pass}
      - {given: {crankshaft.throw: 43.5 mm}, status: warn}
      - {given: {crankshaft.throw: 45.2 mm}, status: fail}
