# Torsional vibration: natural frequencies, critical speeds, and the torque and stress over the speed range.
part: crankshaft
given:
  {engine.type: diesel, engine.cycle: four-stroke, engine.cylinders: 1, engine.speed: 1000 rpm, crankshaft.material: steel,
   crankshaft.torsion.inertias: [1 kg*m2, 1 kg*m2], crankshaft.torsion.stiffnesses: [1 MN*m/rad]}

quantities:
  crankshaft.torsion.frequency:
    title: Natural frequency of each mode
    symbol: f
    kind: frequency
    formula: >-
      chain_frequencies(crankshaft.torsion.inertia, crankshaft.torsion.stiffness,
      crankshaft.torsion.mass, crankshaft.torsion.shaft, crankshaft.torsion.mode)
    source: mechanics
  crankshaft.torsion.mode_shape:
    title: Swing of each inertia in each mode, over that of the first
    shown: true
    symbol: a
    formula: >-
      chain_shapes(crankshaft.torsion.inertia, crankshaft.torsion.stiffness,
      crankshaft.torsion.mass, crankshaft.torsion.shaft, crankshaft.torsion.mode)
    source: mechanics
  crankshaft.torsion.first_frequency:
    title: First natural frequency
    symbol: f_1
    kind: frequency
    formula: at(crankshaft.torsion.frequency, crankshaft.torsion.mode, 1)
    source: mechanics
    examples:
      # √(2 k / J) / 2π
      - {given: {}, value: 225.08 Hz}
  crankshaft.torsion.second_frequency:
    title: Second natural frequency
    shown: true
    symbol: f_2
    kind: frequency
    formula: at(crankshaft.torsion.frequency, crankshaft.torsion.mode, 2)
    source: mechanics

  crankshaft.torsion.uncertainty:
    title: Uncertainty of the frequencies of an estimated chain
    symbol: e_f
    kind: fraction
    formula:
      - {when: crankshaft.torsion.is_estimated, then: 15 %}
    source: chain-estimate

  crankshaft.torsion.order:
    title: Order, in waves to a turn
    symbol: nu
    formula: axis(360 deg / engine.cycle_angle, 12, 12 * engine.cycle_angle / (360 deg))
    source: convention
  crankshaft.torsion.critical_speed:
    title: Critical speed of each order in each mode
    shown: true
    symbol: n_k
    kind: shaft-speed
    formula: crankshaft.torsion.frequency / crankshaft.torsion.order
    source: mechanics
  crankshaft.torsion.major_order:
    title: Lowest order in which all cylinders push together
    symbol: nu_m
    formula: 360 deg / engine.firing.even_interval
    source: mechanics
  crankshaft.torsion.major_critical_speed:
    title: Major critical speed that is nearest to the speeds of full power
    symbol: n_m
    kind: shaft-speed
    formula:
      # The lower critical speed is half the higher. It is the nearer if it lies less far below the running speeds than the other lies above them.
      - when: >-
          engine.cycle == 'four-stroke' and 2 * crankshaft.torsion.first_frequency / engine.cylinders / engine.speed - 1
          > 1 - crankshaft.torsion.first_frequency / engine.cylinders
          / (engine.power_speed if flywheel.drives_generator else max(engine.lowest_speed, 0.9 * min(engine.speed, engine.power_speed)))
        then: crankshaft.torsion.first_frequency / engine.cylinders
      - {then: crankshaft.torsion.first_frequency / crankshaft.torsion.major_order}
    source: ship-torsion

  crankshaft.torsion.has_generator_limit:
    title: The limit for a ship's generator applies, which holds from 90 % to 110 % of the speed of full power
    formula: flywheel.drives_generator and not given(crankshaft.torsion.allowed_stress)
    source: ship-torsion
  crankshaft.torsion.lowest_speed:
    title: Lowest speed that is judged
    symbol: n_1
    kind: shaft-speed
    formula: min(engine.lowest_speed, 0.9 * engine.power_speed if crankshaft.torsion.has_generator_limit else engine.speed)
    source: ship-torsion
  crankshaft.torsion.highest_speed:
    title: Highest speed that is judged
    symbol: n_2
    kind: shaft-speed
    formula: max(engine.speed, 1.1 * engine.power_speed) if crankshaft.torsion.has_generator_limit else engine.speed
    source: ship-torsion
  # A resonance is as wide as the damping, so the steps of speed are a third of that.
  crankshaft.torsion.speed_steps:
    title: Number of speeds that are tried
    symbol: N_n
    kind: count
    formula: >-
      min(1500, 25 + 25 * ceil(3 * (crankshaft.torsion.highest_speed / crankshaft.torsion.lowest_speed - 1)
      / crankshaft.torsion.damping / 25))
    source: convention
  crankshaft.torsion.speed:
    title: Speed
    symbol: n
    kind: shaft-speed
    formula: axis(crankshaft.torsion.lowest_speed, crankshaft.torsion.highest_speed, crankshaft.torsion.speed_steps)
    source: convention
  crankshaft.torsion.gas_torque:
    title: Turning moment of the gas in one cylinder
    symbol: M_g
    formula: piston.gas_force * piston.speed_factor * engine.crank_radius
    source: mechanics
  crankshaft.torsion.inertia_shape:
    title: Turning moment of one reciprocating mass, over m r² ω²
    symbol: f_j
    formula: -piston.acceleration_factor * piston.speed_factor
    source: mechanics
  crankshaft.torsion.inertia_torque:
    title: The torque m r² ω² of one reciprocating mass
    symbol: M_j
    formula: rod.reciprocating_mass * (2 * pi * crankshaft.torsion.speed * engine.crank_radius)**2
    source: mechanics
  crankshaft.torsion.cosine_part:
    title: Cosine part of each order of one cylinder's turning moment
    symbol: A
    formula: >-
      harmonic(crankshaft.torsion.gas_torque, engine.crank_angle, crankshaft.torsion.order)
      * cos(phase(crankshaft.torsion.gas_torque, engine.crank_angle, crankshaft.torsion.order))
    source: mechanics
  crankshaft.torsion.sine_part:
    title: Sine part of each order of one cylinder's turning moment
    symbol: B
    formula: >-
      harmonic(crankshaft.torsion.gas_torque, engine.crank_angle, crankshaft.torsion.order)
      * sin(phase(crankshaft.torsion.gas_torque, engine.crank_angle, crankshaft.torsion.order))
      + crankshaft.torsion.inertia_torque * (harmonic(crankshaft.torsion.inertia_shape, engine.crank_angle, crankshaft.torsion.order)
      * sin(phase(crankshaft.torsion.inertia_shape, engine.crank_angle, crankshaft.torsion.order)))
    source: mechanics
  crankshaft.torsion.excitation:
    title: Amplitude of each order of one cylinder's turning moment
    shown: true
    symbol: M_k
    formula: hypot(crankshaft.torsion.cosine_part, crankshaft.torsion.sine_part)
    source: mechanics
  crankshaft.torsion.cylinder_place:
    title: Place in the chain that each cylinder drives
    symbol: i_c
    formula:
      - {when: crankshaft.torsion.has_all_throws, then: crankshaft.torsion.first_throw - 1 + engine.cylinder_throw}
    source: geometry
  crankshaft.torsion.shaft_torque:
    title: Vibratory torque in each length of shaft
    symbol: M_s
    formula: >-
      chain_torque(crankshaft.torsion.inertia, crankshaft.torsion.stiffness, crankshaft.torsion.damping,
      crankshaft.torsion.cosine_part, crankshaft.torsion.sine_part, crankshaft.torsion.cylinder_place, engine.firing.own_delay,
      crankshaft.torsion.mass, crankshaft.torsion.shaft, engine.cylinder, crankshaft.torsion.speed, crankshaft.torsion.order)
    source: mechanics
  crankshaft.torsion.torque:
    title: Vibratory torque in the worst length of shaft
    shown: true
    symbol: M_v
    formula: highest(crankshaft.torsion.shaft_torque, crankshaft.torsion.shaft)
    source: mechanics
  # A chain may go on past the flywheel. A coupling there can carry far more than the crankshaft does.
  crankshaft.torsion.crank_torque:
    title: Vibratory torque in the worst length of the crankshaft
    symbol: M_c
    formula: >-
      highest(crankshaft.torsion.shaft_torque
      * (1 if crankshaft.torsion.shaft < crankshaft.torsion.first_throw + crankshaft.throws else 0), crankshaft.torsion.shaft)
    source: mechanics
  # The strength of the shaft is found for the speeds at which it runs, without the margin of a generator.
  crankshaft.torsion.running_speed:
    title: Nearest speed at which the engine runs
    symbol: n_r
    kind: shaft-speed
    formula: min(engine.speed, max(engine.lowest_speed, crankshaft.torsion.speed))
    source: geometry
  crankshaft.torsion.running_torque:
    title: Vibratory torque at that speed
    shown: true
    symbol: M_r
    formula:
      - when: crankshaft.torsion.has_generator_limit
        then: at(crankshaft.torsion.torque, crankshaft.torsion.speed, crankshaft.torsion.running_speed)
      - {then: crankshaft.torsion.torque}
    source: mechanics
  crankshaft.torsion.vibratory_torque:
    title: Greatest vibratory torque
    shown: true
    symbol: M_v
    formula: highest(crankshaft.torsion.running_torque)
    source: mechanics
  crankshaft.torsion.greatest_crank_torque:
    title: Greatest vibratory torque in the crankshaft
    symbol: M_c
    formula:
      - when: crankshaft.torsion.has_generator_limit
        then: highest(at(crankshaft.torsion.crank_torque, crankshaft.torsion.speed, crankshaft.torsion.running_speed))
      - {then: highest(crankshaft.torsion.crank_torque)}
    source: mechanics
  crankshaft.torsion.worst_speed:
    title: Speed of the greatest vibratory torque
    shown: true
    symbol: n_v
    kind: shaft-speed
    formula: min(engine.speed, max(engine.lowest_speed, where_highest(crankshaft.torsion.running_torque, crankshaft.torsion.speed)))
    source: mechanics

  crankshaft.torsion.pin_modulus:
    title: Polar section modulus of the crankpin
    symbol: W_c
    formula: 2 * crankshaft.torsion.pin_moment / crankshaft.pin.diameter
    source: mechanics
  crankshaft.torsion.journal_modulus:
    title: Polar section modulus of the main journal
    symbol: W_j
    formula: 2 * crankshaft.torsion.journal_moment / crankshaft.journal.diameter
    source: mechanics
  crankshaft.torsion.crank_modulus:
    title: Polar section modulus of the crankpin, or of the journal if that is weaker
    symbol: W_k
    formula: >-
      min(crankshaft.torsion.pin_modulus, crankshaft.torsion.journal_modulus) if given(crankshaft.journal.diameter)
      else crankshaft.torsion.pin_modulus
    source: mechanics
  # A maker's limit is one for the cranks, so it is not put on the seat.
  crankshaft.torsion.section_modulus:
    title: Polar section modulus of the crank, or of the flywheel's seat if that is weaker
    symbol: W_p
    formula:
      - when: given(crankshaft.flywheel_seat_diameter) and not given(crankshaft.torsion.allowed_stress)
        then: min(crankshaft.torsion.crank_modulus, pi * crankshaft.flywheel_seat_diameter**3 / 16)
      - {then: crankshaft.torsion.crank_modulus}
    source: mechanics
  crankshaft.torsion.steel_strength:
    title: Tensile strength of the steel
    symbol: R_m
    formula: crankshaft.tensile_strength if given(crankshaft.tensile_strength) else property(crankshaft.material, 'tensile_strength')
    source: ship-torsion
  crankshaft.torsion.stress:
    title: Vibratory stress
    symbol: tau
    formula: crankshaft.torsion.crank_torque / crankshaft.torsion.section_modulus
    source: mechanics
  crankshaft.torsion.steel_factor:
    title: Factor for the strength of the steel
    symbol: f_m
    formula:
      - when: is_a(crankshaft.material, 'steel', 'mild-steel')
        then: >-
          max(1, 1 + 2 / 3 * (min(crankshaft.torsion.steel_strength,
          835 MPa if is_a(crankshaft.material, 'alloy-steel') else 590 MPa) / (440 MPa) - 1))
    source: ship-torsion
    examples:
      - {given: {}, value: 1.227}
      - {given: {crankshaft.material: alloy-steel}, value: 1.598}
      - {given: {crankshaft.tensile_strength: 440 MPa}, value: 1}
      - {given: {crankshaft.material: mild-steel}, value: 1}
  crankshaft.torsion.has_higher_limit:
    title: The engine is a four-stroke in line, or a four-stroke V whose banks fire 45° or 60° apart
    # Split crankpins make the banks fire at the even interval, whatever their angle.
    formula: >-
      engine.cycle == 'four-stroke' and (engine.form == 'in-line' or engine.form == 'v'
      and (engine.firing.even_interval if not crankshaft.throws_are_known and engine.firing.needs_split_pins else engine.bank_angle)
      in (45 deg, 60 deg))
    source: ship-torsion
  crankshaft.torsion.speed_share:
    title: Speed over the highest, or 1 within the range of a generator
    symbol: lambda
    formula:
      - when: crankshaft.torsion.has_generator_limit
        then: 1 if crankshaft.torsion.speed >= 0.9 * engine.power_speed else crankshaft.torsion.speed / engine.speed
      - {then: crankshaft.torsion.speed / engine.speed}
    source: ship-torsion
  crankshaft.torsion.stress_limit:
    title: Vibratory stress that is allowed in continuous running
    symbol: tau_1
    formula:
      - {when: given(crankshaft.torsion.allowed_stress), then: crankshaft.torsion.allowed_stress}
      - then: >-
          crankshaft.torsion.steel_factor
          * (45 MPa - (24 MPa if crankshaft.torsion.has_higher_limit else 29 MPa) * crankshaft.torsion.speed_share**2)
    source: ship-torsion
  crankshaft.torsion.judged_speed:
    title: Worst speed
    symbol: n_j
    kind: shaft-speed
    formula:
      - when: given(crankshaft.torsion.allowed_stress) or is_a(crankshaft.material, 'steel', 'mild-steel')
        then: where_highest(crankshaft.torsion.stress / crankshaft.torsion.stress_limit, crankshaft.torsion.speed)
      - {then: "where_highest(crankshaft.torsion.stress, crankshaft.torsion.speed)"}
    source: mechanics
  crankshaft.torsion.vibratory_stress:
    title: Vibratory stress
    symbol: tau_v
    formula: at(crankshaft.torsion.stress, crankshaft.torsion.speed, crankshaft.torsion.judged_speed)
    source: mechanics
  crankshaft.torsion.judged_limit:
    title: Vibratory stress that is allowed at that speed
    symbol: tau_1
    formula: at(crankshaft.torsion.stress_limit, crankshaft.torsion.speed, crankshaft.torsion.judged_speed)
    source: ship-torsion
  crankshaft.torsion.is_sound:
    title: Each throw has one angle, and the pressure trace, the throws, the firing order and the chain have no fault
    formula: engine.cycle_is_sound and crankshaft.torsion.chain_is_complete
    source: geometry

rules:
  crankshaft.torsion-stress:
    title: Torsional vibration keeps within the stress that is allowed
    concern: strength
    when: crankshaft.torsion.is_wanted
    valid: crankshaft.torsion.is_sound
    value: crankshaft.torsion.vibratory_stress
    usual: {max: crankshaft.torsion.judged_limit}
    limit:
      max:
        - {when: given(crankshaft.torsion.allowed_stress) and not crankshaft.torsion.is_estimated, then: crankshaft.torsion.allowed_stress}
        - {then: none}
    shows: [crankshaft.torsion.judged_speed, crankshaft.torsion.first_frequency, crankshaft.torsion.uncertainty]
    message: Fit a damper, stiffen the shaft, or do not run steadily at that speed. Keep a generator's speed 10 % clear of it.
    why: >-
      Near a critical speed the shaft twists many times more than the firing alone would twist it. Unless the spec states a
      limit, the one for ships' engines is used, which can only advise for other engines. It holds a generator's engine to
      the limit of full speed from 90 % to 110 % of that speed. An estimated chain only warns, and a pass with it can miss a
      critical speed that the estimate puts just above the highest speed. A coupling or a shaft behind the flywheel is not judged.
    source: [ship-torsion, chain-estimate]
    examples:
      # A 100 mm pin has a modulus of 196.3 cm³. Carbon steel is allowed 1.227 × 21 MPa at full speed, or 1.227 × 16 MPa in a two-stroke.
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.torsion.crank_torque: 5000 N*m}, value: 25.46 MPa, status: pass}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.torsion.crank_torque: 5100 N*m}, status: warn}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.torsion.crank_torque: 3800 N*m, engine.cycle: two-stroke}, status: pass}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.torsion.crank_torque: 3900 N*m, engine.cycle: two-stroke}, status: warn}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.torsion.crank_torque: 3900 N*m, engine.cylinders: 2, engine.bank_angle: 60 deg}, status: pass}
      - given: {crankshaft.pin.diameter: 100 mm, crankshaft.torsion.crank_torque: 3900 N*m, engine.cylinders: 2, engine.bank_angle: 60 deg, engine.even_firing: yes}
        status: warn
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.torsion.crank_torque: 5000 N*m, flywheel.driven_machine: alternator}, status: pass}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.torsion.crank_torque: 5100 N*m, flywheel.driven_machine: alternator}, status: warn}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.torsion.crank_torque: 7800 N*m, crankshaft.torsion.allowed_stress: 40 MPa}, status: pass}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.torsion.crank_torque: 7900 N*m, crankshaft.torsion.allowed_stress: 40 MPa}, status: fail}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.torsion.crank_torque: 5000 N*m, crankshaft.material: ductile-iron}, status: unchecked}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.pin.inner_diameter: 50 mm, crankshaft.torsion.crank_torque: 5000 N*m}, value: 27.16 MPa, status: warn}
      - {given: {crankshaft.pin.diameter: 100 mm, crankshaft.flywheel_seat_diameter: 80 mm, crankshaft.torsion.crank_torque: 5000 N*m}, value: 49.74 MPa, status: warn}

  # An engine with a wide range of speed passes through its critical speeds, and the rule above judges them.
  crankshaft.torsion-critical:
    title: An engine that runs at one speed keeps clear of the major critical speeds of its first mode
    concern: strength
    when: >-
      crankshaft.torsion.is_wanted and engine.form == 'in-line'
      and (flywheel.drives_generator or engine.lowest_speed >= 0.9 * min(engine.speed, engine.power_speed))
    valid: crankshaft.torsion.chain_is_complete
    value: >-
      max(0, crankshaft.torsion.major_critical_speed / engine.speed - 1,
      1 - crankshaft.torsion.major_critical_speed / (engine.power_speed if flywheel.drives_generator else engine.lowest_speed))
    label: The distance from the running speed to a major critical speed
    unit: "%"
    usual: {min: 10 % + crankshaft.torsion.uncertainty if crankshaft.torsion.is_estimated else 10 %}
    shows: [crankshaft.torsion.major_critical_speed, crankshaft.torsion.first_frequency, crankshaft.torsion.uncertainty]
    message: Change the speed, the stiffness of the shaft or the inertia at its front.
    why: >-
      At a major critical speed all cylinders push the shaft in step with its own swing. The source asks for 10 %. We add
      15 % where the chain is only estimated. The orders tested are the number of cylinders and, in a four-stroke, half of that.
      Higher orders and higher modes are left to the rule for the vibratory stress. If the chain goes on through a soft coupling,
      the first mode is that of the coupling.
    source: [ship-torsion, chain-estimate]
    examples:
      - {given: {crankshaft.torsion.first_frequency: 18.4 Hz}, value: 10.4 %, status: pass}
      - {given: {crankshaft.torsion.first_frequency: 18.28 Hz}, status: warn}
      - {given: {crankshaft.torsion.first_frequency: 8 Hz}, value: 4 %, status: warn}
      - {given: {engine.cylinders: 6, crankshaft.torsion.first_frequency: 110.3 Hz}, status: unchecked, note: The chain lacks throws.}
      - {given: {flywheel.driven_machine: alternator, engine.lowest_speed: 500 rpm, crankshaft.torsion.first_frequency: 16 Hz}, value: 4 %, status: warn}
      - {given: {engine.lowest_speed: 920 rpm, crankshaft.torsion.first_frequency: 15 Hz}, value: 2.174 %, status: warn}
      - {given: {engine.power_speed: 850 rpm, crankshaft.torsion.first_frequency: 14 Hz}, status: warn}
      - given: {flywheel.driven_machine: alternator, engine.speed: 1500 rpm, engine.power_speed: 1000 rpm, crankshaft.torsion.first_frequency: 16 Hz}
        value: 4 %
        status: warn
        note: The critical speed of 960 rpm counts, although that of 1920 rpm is nearer to the highest speed.
      - {given: {engine.cylinders: 6, crankshaft.torsion.first_frequency: 125.5 Hz, crankshaft.torsion.has_all_throws: true, crankshaft.torsion.stiffnesses: null}, status: pass}
      - {given: {engine.cylinders: 6, crankshaft.torsion.first_frequency: 124.5 Hz, crankshaft.torsion.has_all_throws: true, crankshaft.torsion.stiffnesses: null}, status: warn}
