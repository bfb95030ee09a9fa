# Between the cam and the valve: the roller, the push rod and the rocker.
# An automatic valve has no gear, though the spec may give one for all valves.
when: not (given(valves.automatic) and valves.automatic)
given:
  engine.type: spark
  engine.cycle: four-stroke
  engine.speed: 200 rpm
  valves.head_diameter: 140 mm
  valves.lift: 35 mm
  valves.mass: 7.7 kg
  valves.direction: downwards
  valves.spring.closed_force: 84.7 kgf
  valves.spring.open_force: 118.86 kgf
  valves.rocker.ratio: 1
  valves.roller.diameter: 90 mm
  valves.roller.width: 36 mm
  valves.cam.material: steel
  valves.cam.profile: tangent
  valves.cam.base_diameter: 140 mm
  valves.cam.nose_radius: 25 mm
  valves.cam.clearance: 0.5 mm

defaults:
  valves.rocker.design_pressure:
    seldom_stated: true
    formula:
      by: valves.role
      table:
        inlet: max(3 at, valves.known_opening_pressure)
        exhaust: max(6 at, valves.known_opening_pressure)
    why: Taylor sizes the levers for 3 at on an inlet valve and up to 6 at on an exhaust valve. A higher pressure against the cam counts instead.
    source: V390
  valves.cam.design_pressure:
    seldom_stated: true
    formula: {by: valves.role, table: {exhaust: "max(3 at * engine.charge_ratio, valves.traced_opening_pressure)", inlet: 0 at, gas: 0 at, mixing: 0 at}}
    why: >-
      The exhaust cam lifts its valve against up to 3 at, which we raise for a stated boost or pressure trace. With no
      timing stated, the trace is read 50° before bottom dead centre. The other valves open when the cylinder has been emptied.
    source: [V378, mechanics]
  valves.rocker.valve_count:
    formula: 1
    why: Each of the equal valves is taken to have its own cam and rocker. A fork or a bridge puts the load of all on one.
    source: convention
  valves.push_rod.in_tension:
    formula: "false"
    ordinary: true
    why: A rod pushes unless the spec says otherwise, and that is the worse case.
    source: convention

quantities:
  valves.known_opening_pressure:
    title: Pressure at opening, where it may exceed the levers' design pressure
    symbol: p_k
    kind: pressure
    formula:
      # A lever that is designed for less must still lift what the cam does.
      - when: >-
          given(valves.cam.design_pressure) or valves.role == 'exhaust'
          and (not engine.breathes_unaided or given(engine.pressure_trace) or given(valves.rocker.design_pressure))
        then: valves.cam.design_pressure
      - {then: 0 at}
    source: V378
  valves.rocker.valves_opened:
    title: Valves that load one cam and rocker
    symbol: z_o
    kind: count
    formula:
      - {when: given(valves.rocker.valve_count) or given(valves.count) and valves.count > 1, then: valves.rocker.valve_count}
      - {then: 1}
    source: mechanics
  valves.roller.force_ratio:
    title: Force on the roller over that on one valve
    symbol: i_P
    formula: valves.rocker.valves_opened * valves.rocker.ratio
    source: mechanics
  valves.roller.opening_force:
    title: Force on the roller as the valve opens
    symbol: P_o
    formula: valves.roller.force_ratio * (valves.head_area * valves.cam.design_pressure + valves.spring.closed_force - valves.opening_weight)
    source: V378
  valves.roller.nose_force:
    title: Force on the roller at full lift, running slowly
    symbol: P_n
    formula: valves.roller.force_ratio * (valves.spring.full_lift_force - valves.opening_weight)
    source: mechanics
  valves.roller.turn_force:
    title: Force on the roller at the start of the nose, running slowly
    symbol: P_s
    formula: valves.roller.force_ratio * (valves.spring.turn_force - valves.opening_weight) / cos(valves.cam.pressure_angle)
    source: mechanics
  valves.roller.inertia_force:
    title: Greatest inertia force of the valve on the flank
    symbol: P_b
    formula: valves.mass * valves.rocker.ratio * valves.cam.acceleration
    source: V341
  valves.roller.flank_force:
    title: Force on the roller at the end of the flank
    symbol: P_f
    formula: valves.roller.force_ratio * (valves.spring.turn_force - valves.opening_weight + valves.roller.inertia_force) / cos(valves.cam.pressure_angle)
    source: [V341, mechanics]
  valves.roller.force:
    title: Greatest force on the roller
    symbol: P
    formula: max(valves.roller.opening_force, valves.roller.flank_force, valves.roller.nose_force)
    source: [V341, V378]
  valves.roller.contact_modulus:
    title: Elastic modulus of a steel roller on this cam
    symbol: E
    formula:
      by: valves.cam.material
      table:
        steel: 2150000 kgf/cm2
        mild-steel: 2150000 kgf/cm2
        cast-steel: 2150000 kgf/cm2
        cast-iron: 2 / (1 / (2150000 kgf/cm2) + 1 / (1000000 kgf/cm2))
    source: [V368, V375]
  # It is greatest at one end of the flank. A hollow flank is taken as straight, which errs on the safe side.
  valves.roller.path_curvature:
    title: Greatest curvature of the roller's path over the flank
    symbol: kappa
    unit: 1/m
    formula: >-
      max(0, (valves.cam.straight_acceleration - valves.cam.acceleration) / valves.cam.curving_term,
      1 / valves.cam.rest_radius - valves.cam.acceleration / (valves.cam.angular_speed * valves.cam.rest_radius)**2)
    source: geometry
  valves.roller.flank_radius:
    title: Relative radius of roller and flank
    symbol: rho_1
    formula:
      by: valves.cam.profile
      table:
        tangent: valves.roller.diameter / 2
        circular-arc: 1 / (2 / valves.roller.diameter + 1 / valves.cam.flank_radius)
        constant-acceleration: valves.roller.diameter / 2 * (1 - valves.roller.path_curvature * valves.roller.diameter / 2)
    source: V375
  valves.roller.nose_radius:
    title: Relative radius of roller and nose
    symbol: rho_2
    formula:
      - when: valves.cam.profile != 'constant-acceleration'
        then: 1 / (2 / valves.roller.diameter + 1 / valves.cam.sharpest_radius)
      - when: given(valves.cam.nose_radius)
        then: 1 / (2 / valves.roller.diameter + 1 / min(valves.cam.nose_radius, valves.cam.crest_radius))
      - {then: 1 / (2 / valves.roller.diameter + 1 / valves.cam.crest_radius)}
    source: V375
  valves.roller.turn_radius:
    title: Relative radius of roller and nose where the nose starts
    symbol: rho_3
    formula: >-
      valves.roller.diameter / 2
      * (1 - valves.roller.diameter / 2 * (valves.cam.straight_acceleration + valves.cam.first_deceleration) / valves.cam.curving_term)
    source: [V375, geometry]
  valves.roller.contact_load:
    title: Force over relative radius, at its worst
    symbol: q
    formula: >-
      max(max(valves.roller.opening_force, valves.roller.flank_force) / valves.roller.flank_radius,
      valves.roller.turn_force / valves.roller.turn_radius, valves.roller.nose_force / valves.roller.nose_radius)
    source: V375
  valves.roller.counted_share:
    title: Contact stress over that under the pressure stated for the levers
    formula:
      # As for the stem, only a figure above Taylor's own for the levers counts.
      - when: given(valves.rocker.design_pressure) and valves.rocker.design_pressure > 6 at
        then: >-
          sqrt(valves.roller.contact_load / max(valves.roller.contact_load, (valves.roller.opening_force
          + valves.roller.force_ratio * valves.head_area * (valves.rocker.design_pressure - valves.cam.design_pressure))
          / valves.roller.flank_radius))
      - {then: 1}
    source: [V375, V390]
  valves.roller.contact_stress:
    title: Contact stress between roller and cam
    symbol: k
    formula: 0.5 * sqrt(valves.roller.contact_load * valves.roller.contact_modulus / valves.roller.width)
    source: V375
  valves.roller.tabled_diameter:
    title: Roller diameter that goes with the camshaft
    symbol: d_t
    formula:
      by: camshaft.diameter
      table:
        {35 mm: 50 mm, 40 mm: 55 mm, 45 mm: 60 mm, 50 mm: 70 mm, 55 mm: 70 mm, 60 mm: 80 mm, 65 mm: 90 mm, 70 mm: 90 mm,
         80 mm: 100 mm, 90 mm: 110 mm, 100 mm: 120 mm}
    source: V380
  valves.roller.is_tabled:
    title: Whether the book's table of rollers covers this camshaft
    formula: given(camshaft.diameter) and engine.type == 'spark' and camshaft.diameter >= 35 mm and camshaft.diameter <= 100 mm
    source: V380
  valves.roller.smallest_diameter:
    title: Smallest roller in proportion to the cam
    symbol: d_min
    formula: min(2 * valves.cam.lift, 0.5 * valves.cam.base_diameter)
    source: [V372, V373]
  valves.roller.largest_diameter:
    title: Largest roller in proportion to the cam
    symbol: d_max
    formula: max(3 * valves.cam.lift, 0.6 * valves.cam.base_diameter)
    source: [V372, V373]

  valves.rocker.opening_force:
    title: Force of the rocker on the valve as it opens
    symbol: Q_o
    formula: >-
      valves.head_area * max(valves.rocker.design_pressure, valves.known_opening_pressure)
      + valves.spring.closed_force - valves.opening_weight
    source: V391
  # A stiff spring, or a steep cam at speed, can press harder than the gas does.
  valves.rocker.running_force:
    title: Greatest force on the open valve, as far as the spec describes its spring and cam
    symbol: Q_r
    formula:
      - when: not (given(valves.spring.open_force) or given(valves.lift) and valves.spring.has_rate)
        then: valves.spring.closed_force - valves.opening_weight
      - when: valves.cam.gives_motion and given(valves.mass) and (given(engine.speed) or given(engine.power_speed)) and valves.cam.is_lobe
        then: max(valves.spring.full_lift_force, valves.spring.turn_force + valves.roller.inertia_force) - valves.opening_weight
      - {then: valves.spring.full_lift_force - valves.opening_weight}
    source: [V341, mechanics]
  valves.rocker.force:
    title: Design force of the rocker on the valve
    symbol: Q
    formula: valves.rocker.valves_opened * max(valves.rocker.opening_force, valves.rocker.running_force)
    source: V391
    examples:
      - {instance: inlet, given: {}, value: 538.8 kgf}
      - {instance: exhaust, given: {valves.direction: upwards}, value: 1016 kgf}
      - {instance: exhaust, given: {valves.cam.design_pressure: 10 at}, value: 1616 kgf}
      - {instance: inlet, given: {valves.head_diameter: 30 mm, valves.cam.profile: null}, value: 111.2 kgf}
      - instance: inlet
        given: {engine.speed: 500 rpm, valves.mass: 15 kg, valves.cam.profile: constant-acceleration,
                valves.cam.acceleration_angle: 8 deg, valves.cam.deceleration_angle: 45 deg}
        value: 650.7 kgf
        note: The valve gathers speed at 376.8 m/s², which takes 576.3 kgf. The spring adds 89.4, and the weight takes off 15.
      - {instance: exhaust, given: {engine.boost: 1.5 atm}, value: 1231.5 kgf, note: The valve opens against 7.5 at.}
      - {instance: exhaust, given: {engine.boost: 1.5 atm, valves.rocker.design_pressure: 6 at}, value: 1231.5 kgf}
      - {instance: exhaust, given: {valves.rocker.design_pressure: 2 at}, value: 538.8 kgf, note: The valve still opens against 3 at.}
      - {instance: exhaust, given: {valves.rocker.design_pressure: 2 at, valves.cam.design_pressure: 2 at}, value: 384.9 kgf}
      - {instance: inlet, given: {valves.count: 2}, value: 538.8 kgf}
      - {instance: inlet, given: {valves.count: 2, valves.rocker.valve_count: 2}, value: 1077.6 kgf}
  valves.roller.pin_force:
    title: Design force on the roller's pin
    symbol: P_p
    formula:
      - {when: valves.is_main, then: "max(valves.roller.force, valves.rocker.ratio * valves.rocker.force)"}
      - {then: valves.roller.force}
    source: [V386, V390, V391]
  valves.rocker.hollow_moment:
    title: Second moment missing from an I-section
    symbol: J_h
    formula: (valves.rocker.width - valves.rocker.web_thickness) * (valves.rocker.depth - 2 * valves.rocker.flange_thickness)**3 / 12
    source: geometry
  valves.rocker.section_modulus:
    title: Section modulus of the rocker beside its hub
    symbol: W_r
    formula:
      by: valves.rocker.section
      table:
        elliptical: pi * valves.rocker.width * valves.rocker.depth**2 / 32
        rectangular: valves.rocker.width * valves.rocker.depth**2 / 6
        i-section: valves.rocker.width * valves.rocker.depth**2 / 6 - 2 * valves.rocker.hollow_moment / valves.rocker.depth
    source: [geometry, V381]
  valves.rocker.stress:
    title: Bending stress in the rocker
    symbol: sigma_r
    formula: valves.rocker.force * valves.rocker.arm / valves.rocker.section_modulus
    source: [mechanics, V391]
  valves.rocker.pin_pressure:
    title: Pressure on the rocker's pivot
    symbol: k_r
    formula: valves.rocker.force * (1 + valves.rocker.ratio) / (valves.rocker.pin_diameter * valves.rocker.bearing_length)
    source: [mechanics, V386]
  valves.rocker.return_time:
    title: Time in which the rocker must return
    symbol: t_r
    formula: valves.cam.fall_angle / (360 deg * valves.cam.speed)
    source: V388
  valves.rocker.return_force:
    title: Force that returns the rocker in time, with friction
    symbol: P_m
    formula: 1.5 * 2 * valves.rocker.return_spring.mass * valves.rocker.return_spring.travel / valves.rocker.return_time**2
    source: [V388, V389]

  valves.push_rod.second_moment:
    title: Second moment of the push rod
    symbol: J_p
    formula: pi * (valves.push_rod.diameter**4 - valves.push_rod.inner_diameter**4) / 64
    source: geometry
  valves.push_rod.modulus:
    title: Elastic modulus of the push rod
    symbol: E_p
    formula:
      by: valves.push_rod.material
      table:
        steel: 2150000 kgf/cm2
        mild-steel: 2150000 kgf/cm2
        stainless-steel: property(valves.push_rod.material, 'youngs_modulus')
    source: [V375, stainless-304]
    examples:
      - {instance: inlet, given: {valves.push_rod.material: stainless-steel}, value: 193 GPa}
  valves.push_rod.buckling_load:
    title: Buckling load of the push rod
    symbol: P_k
    formula: pi**2 * valves.push_rod.modulus * valves.push_rod.second_moment / valves.push_rod.length**2
    source: V294

rules:
  valves.roller-stress:
    title: Roller and cam stand their contact stress
    concern: wear
    part: valves.roller
    when: valves.cam.is_lobe
    value: valves.roller.contact_stress
    usual:
      max: {by: engine.type, table: {spark: valves.roller.counted_share * 3500 kgf/cm2, diesel: valves.roller.counted_share * 4200 kgf/cm2}}
    limit: {max: 4500 kgf/cm2}
    resize: [valves.roller.width, valves.roller.diameter]
    why: >-
      Taylor allows 2500 to 4500 kgf/cm², and takes 3500 for a gas engine and 4200 for a diesel. The figures go with
      the book's factor of 0.5 in Hertz's formula. Our reason: higher stress pits the cam. We take the worst of these
      places: where the valve opens, the end of the flank, and both ends of the nose with the engine turning slowly. A hollow
      flank counts as straight. Like him, we add no inertia to the load of the gas at opening. Our addition only warns: if
      the levers are designed for more than 6 at, the usual stress is lowered so that the roller stands that pressure too.
    source: [V375, V376, V377]
    examples:
      - {instance: inlet, given: {}, value: 3214 kgf/cm2, status: pass}
      - instance: inlet
        given: {valves.spring.open_force: 90 kgf}
        value: 2925 kgf/cm2
        status: pass
        note: With a soft spring the worst place is the start of the nose, where 79.6 kgf acts at 30.1°.
      - instance: inlet
        given: {valves.spring.open_force: 90 kgf, valves.cam.nose_radius: null, valves.cam.profile: constant-acceleration,
                valves.cam.acceleration_angle: 35 deg, valves.cam.deceleration_angle: 35 deg}
        value: 2524 kgf/cm2
        status: pass
      - {instance: exhaust, given: {}, value: 4228 kgf/cm2, status: warn}
      - {instance: exhaust, given: {valves.roller.width: 25 mm}, value: 5074 kgf/cm2, status: fail}
      - {instance: exhaust, given: {valves.cam.material: cast-iron}, value: 3369 kgf/cm2, status: pass}
      - {instance: exhaust, given: {valves.roller.width: 53.8 mm}, status: pass}
      - {instance: exhaust, given: {valves.roller.width: 53.8 mm, valves.rocker.design_pressure: 6 at}, status: pass}
      - instance: exhaust
        given: {valves.roller.width: 126 mm, valves.rocker.design_pressure: 8 at}
        status: warn
        note: At 8 at the roller carries 1308 kgf, which gives 3522 kgf/cm2.
      - {instance: exhaust, given: {valves.roller.width: 130 mm, valves.rocker.design_pressure: 8 at}, status: pass}
      - {instance: exhaust, given: {valves.roller.width: 51 mm}, status: warn}
      - {instance: exhaust, given: {valves.roller.width: 32.6 mm}, status: warn}
      - {instance: exhaust, given: {valves.roller.width: 30.8 mm}, status: fail}
      - {instance: exhaust, given: {engine.type: diesel, valves.roller.width: 37.4 mm}, status: pass}
      - {instance: exhaust, given: {engine.type: diesel, valves.roller.width: 35.4 mm}, status: warn}
      - instance: inlet
        given: {valves.cam.profile: constant-acceleration, valves.cam.acceleration_angle: 20 deg, valves.cam.deceleration_angle: 20 deg}
        value: 5495 kgf/cm2
        status: fail
        note: These angles leave a nose of 6.3 mm, whatever radius is stated.
      - instance: exhaust
        given: {valves.cam.profile: constant-acceleration, valves.cam.acceleration_angle: 20 deg, valves.cam.deceleration_angle: 30 deg}
        value: 4228 kgf/cm2
        status: warn
      - instance: exhaust
        given: {valves.cam.profile: constant-acceleration, valves.cam.acceleration_angle: 50 deg, valves.cam.deceleration_angle: 40 deg}
        value: 4848 kgf/cm2
        status: fail

  valves.roller-load:
    title: The roller is wide enough for its load
    concern: wear
    part: valves.roller
    when: valves.cam.is_lobe
    label: Force on the roller for each unit of its width
    value: valves.roller.force / valves.roller.width
    limit: {max: 500 kgf/cm}
    resize: [valves.roller.width]
    why: Taylor allows 500 kgf on each centimetre of width, however large the roller is. Like him, we add no inertia to the load of the gas at opening.
    source: V374
    examples:
      - {instance: inlet, given: {}, value: 36.36 kgf/cm, status: pass}
      - {instance: exhaust, given: {valves.roller.width: 10 mm}, value: 538.8 kgf/cm, status: fail}
      - {instance: exhaust, given: {valves.roller.width: 20 mm, valves.count: 2, valves.rocker.valve_count: 2}, value: 538.8 kgf/cm, status: fail}
      - {instance: exhaust, given: {valves.roller.width: 20 mm, engine.boost: 1 atm}, value: 500.3 kgf/cm, status: fail}
      - {instance: exhaust, given: {valves.roller.width: 10.9 mm}, status: pass}
      - {instance: exhaust, given: {valves.roller.width: 10.6 mm}, status: fail}

  valves.roller-width:
    title: The roller's width suits its diameter
    concern: custom
    part: valves.roller
    valid: engine.in_taylors_range
    label: Roller width over diameter
    value: valves.roller.width / valves.roller.diameter
    usual:
      about: {by: engine.type, table: {spark: 0.4, diesel: 0.3}}
    resize: [valves.roller.width, valves.roller.diameter]
    why: Taylor takes 0.4 of the diameter in a spark engine, and 0.3 in a diesel. A roller that is too wide bears on one edge when the camshaft bends.
    source: [V370, V371, V379]
    examples:
      - {instance: inlet, given: {}, value: 0.4, status: pass}
      - {instance: inlet, given: {valves.roller.width: 32.4 mm}, status: pass}
      - {instance: inlet, given: {valves.roller.width: 31.9 mm}, status: warn}
      - {instance: inlet, given: {valves.roller.width: 39.6 mm}, status: pass}
      - {instance: inlet, given: {valves.roller.width: 40.2 mm}, status: warn}
      - {instance: inlet, given: {engine.type: diesel, valves.roller.width: 24.3 mm}, status: pass}
      - {instance: inlet, given: {engine.type: diesel, valves.roller.width: 23.9 mm}, status: warn}
      - {instance: inlet, given: {engine.type: diesel, valves.roller.width: 29.7 mm}, status: pass}
      - {instance: inlet, given: {engine.type: diesel, valves.roller.width: 30.1 mm}, status: warn}
      - {instance: inlet, given: {engine.bore: 28 mm, valves.roller.diameter: 9.5 mm, valves.roller.width: 3.2 mm}, status: unchecked}

  valves.roller-diameter:
    title: The roller suits the cam
    concern: custom
    part: valves.roller
    valid: engine.in_taylors_range
    value: valves.roller.diameter
    usual:
      min:
        - {when: valves.roller.is_tabled, then: "min(valves.roller.smallest_diameter, 0.9 * valves.roller.tabled_diameter)"}
        - {then: valves.roller.smallest_diameter}
      max:
        - {when: valves.roller.is_tabled, then: "max(valves.roller.largest_diameter, 1.1 * valves.roller.tabled_diameter)"}
        - {then: valves.roller.largest_diameter}
    resize: [valves.roller.diameter]
    why: >-
      Taylor gives three rules: 2 to 3 lifts, 0.5 to 0.6 of the base circle, or for a spark engine a table by the
      camshaft's diameter. We accept any of them, and any size that lies between two of them.
    source: [V372, V373, V380]
    examples:
      - {instance: inlet, given: {valves.roller.diameter: 60 mm, camshaft.diameter: 45 mm}, status: pass, source: V380}
      - {instance: inlet, given: {engine.bore: 25 mm, valves.lift: 2 mm, valves.cam.base_diameter: 12 mm, valves.roller.diameter: 9.5 mm}, status: unchecked}
      - {instance: inlet, given: {valves.roller.diameter: 70 mm}, status: pass}
      - {instance: inlet, given: {valves.roller.diameter: 69 mm}, status: warn}
      - {instance: inlet, given: {valves.roller.diameter: 105 mm}, status: pass}
      - {instance: inlet, given: {valves.roller.diameter: 108 mm}, status: warn}
      - {instance: inlet, given: {camshaft.diameter: 45 mm, valves.roller.diameter: 54 mm}, status: pass}
      - {instance: inlet, given: {camshaft.diameter: 45 mm, valves.roller.diameter: 53.2 mm}, status: warn}
      - {instance: inlet, given: {camshaft.diameter: 90 mm, valves.roller.diameter: 121 mm}, status: pass}
      - {instance: inlet, given: {camshaft.diameter: 90 mm, valves.roller.diameter: 123 mm}, status: warn}

  valves.roller-pin:
    title: The roller's pin keeps its oil
    concern: wear
    part: valves.roller
    when: valves.cam.is_lobe
    label: Pressure on the roller's pin
    value: valves.roller.pin_force / (valves.roller.pin_diameter * valves.roller.width)
    usual: {max: 150 kgf/cm2}
    resize: [valves.roller.pin_diameter, valves.roller.width]
    why: >-
      Taylor gives 150 kgf/cm² for the pins of a lever. We read it as a bearing pressure, under the load for which he
      sizes the lever, or under the cam's force if that is greater. Our reason: a roller that seizes on its pin scores
      the cam.
    source: V386
    examples:
      - {instance: exhaust, given: {valves.roller.pin_diameter: 25 mm}, value: 111.2 kgf/cm2, status: pass}
      - {instance: exhaust, given: {valves.roller.pin_diameter: 18.8 mm}, status: pass}
      - {instance: exhaust, given: {valves.roller.pin_diameter: 18.3 mm}, status: warn}

  valves.roller-rim:
    title: The roller is larger than its pin
    concern: misprint
    part: valves.roller
    when: given(valves.roller.pin_diameter) and given(valves.roller.diameter)
    value: valves.roller.pin_diameter < valves.roller.diameter
    limit: true
    resize: [valves.roller.pin_diameter]
    message: The pin is as large as the roller that turns on it, or larger. Are the two diameters swapped?
    why: The pressure on such a pin would seem low.
    source: geometry
    examples:
      - {instance: inlet, given: {valves.roller.pin_diameter: 88 mm}, status: pass}
      - {instance: inlet, given: {valves.roller.pin_diameter: 90 mm}, status: fail}

  valves.rocker-section:
    title: The rocker's flanges and web fit its outline
    concern: misprint
    part: valves.rocker
    when: valves.rocker.section == 'i-section'
    value: 2 * valves.rocker.flange_thickness <= valves.rocker.depth and valves.rocker.web_thickness <= valves.rocker.width
    limit: true
    resize: [valves.rocker.flange_thickness, valves.rocker.web_thickness]
    message: The two flanges are thicker than the arm is deep, or the web is thicker than it is wide.
    why: Such a section would be reckoned stronger than a solid bar.
    source: geometry
    examples:
      - instance: inlet
        given: {valves.rocker.section: i-section, valves.rocker.depth: 70 mm, valves.rocker.width: 40 mm,
                valves.rocker.flange_thickness: 10 mm, valves.rocker.web_thickness: 10 mm}
        status: pass
      - instance: inlet
        given: {valves.rocker.section: i-section, valves.rocker.depth: 70 mm, valves.rocker.width: 40 mm,
                valves.rocker.flange_thickness: 40 mm, valves.rocker.web_thickness: 10 mm}
        status: fail

  valves.rocker-stress:
    title: The rocker is strong enough to open the valve
    concern: strength
    part: valves.rocker
    value: valves.rocker.stress
    limit:
      max: {by: valves.rocker.material, table: {cast-steel: 900 kgf/cm2}}
    resize: [valves.rocker.depth, valves.rocker.width]
    why: >-
      Taylor allows 600 to 900 kgf/cm² in cast steel, at the moment when the valve is forced off its seat. We take the
      bending moment of the whole arm on the section beside the hub. Where the spec describes the spring and the cam, the
      spring's force and the valve's inertia count instead if they are greater.
    source: [V384, V391]
    examples:
      - instance: exhaust
        given: {valves.rocker.material: cast-steel, valves.rocker.section: elliptical, valves.rocker.arm: 250 mm,
                valves.rocker.depth: 90 mm, valves.rocker.width: 40 mm}
        value: 786.4 kgf/cm2
        status: pass
      - instance: exhaust
        given: {valves.rocker.material: cast-steel, valves.rocker.section: i-section, valves.rocker.arm: 250 mm,
                valves.rocker.depth: 70 mm, valves.rocker.width: 40 mm, valves.rocker.flange_thickness: 10 mm,
                valves.rocker.web_thickness: 10 mm}
        value: 1054 kgf/cm2
        status: fail
      - instance: exhaust
        given: {valves.rocker.material: cast-steel, valves.rocker.section: elliptical, valves.rocker.arm: 250 mm,
                valves.rocker.width: 40 mm, valves.rocker.depth: 84.6 mm}
        status: pass
      - instance: exhaust
        given: {valves.rocker.material: cast-steel, valves.rocker.section: elliptical, valves.rocker.arm: 250 mm,
                valves.rocker.width: 40 mm, valves.rocker.depth: 83.5 mm}
        status: fail

  valves.rocker-pin:
    title: The rocker's pivot keeps its oil
    concern: wear
    part: valves.rocker
    value: valves.rocker.pin_pressure
    usual: {max: 150 kgf/cm2}
    resize: [valves.rocker.bearing_length, valves.rocker.pin_diameter]
    why: >-
      Taylor gives 150 kgf/cm² for the pins of a lever. We read it as a bearing pressure, and load the pivot with the
      forces of both arms, as in a straight lever with its pivot in the middle. A bell crank or a one-armed lever loads it less.
    source: V386
    examples:
      - instance: exhaust
        given: {valves.rocker.pin_diameter: 40 mm, valves.rocker.bearing_length: 60 mm}
        value: 83.39 kgf/cm2
        status: pass
      - instance: exhaust
        given: {valves.rocker.pin_diameter: 30 mm, valves.rocker.bearing_length: 40 mm}
        value: 166.8 kgf/cm2
        status: warn
      - {instance: exhaust, given: {valves.rocker.pin_diameter: 30 mm, valves.rocker.bearing_length: 45 mm}, status: pass}
      - {instance: exhaust, given: {valves.rocker.pin_diameter: 30 mm, valves.rocker.bearing_length: 43.8 mm}, status: warn}

  valves.rocker-return:
    title: The rocker's own spring returns it in time
    concern: running
    part: valves.rocker
    when: described(valves.rocker.return_spring) and valves.cam.is_lobe
    value: valves.rocker.return_spring.force
    usual: {min: valves.rocker.return_force}
    resize: [valves.rocker.return_spring.force]
    why: >-
      The rocker should return without help from the valve spring. Taylor lets it gather speed evenly for the whole time, which
      we take as that of the cam's fall, with his higher figure for friction. To keep the roller on the nose throughout takes more.
    source: [V387, V388, V389]
    examples:
      - instance: inlet
        given: {valves.rocker.return_spring.mass: 10 kg, valves.rocker.return_spring.travel: 20 mm, valves.rocker.return_spring.force: 7.1 kgf}
        status: pass
        note: It needs 7.02 kgf.
      - instance: inlet
        given: {valves.rocker.return_spring.mass: 10 kg, valves.rocker.return_spring.travel: 20 mm, valves.rocker.return_spring.force: 6.9 kgf}
        status: warn
      - instance: inlet
        given: {valves.rocker.return_spring.mass: 10 kg, valves.rocker.return_spring.travel: 20 mm, valves.rocker.return_spring.force: 3.75 kgf,
                valves.cam.closing_radius: 60 mm}
        status: pass
        note: The lobe falls over 77.3°, so it needs 3.69 kgf.

  valves.push-rod-buckling:
    title: The push rod does not buckle
    concern: strength
    part: valves.push_rod
    when: not valves.push_rod.in_tension
    label: Safety of the push rod against buckling
    value: valves.push_rod.buckling_load / (valves.rocker.force * valves.rocker.ratio)
    limit: {min: 10}
    resize: [valves.push_rod.diameter]
    why: Taylor checks the rod by Euler's formula for a strut with pinned ends, and asks for a factor of 10 to 15.
    source: [V294, V295]
    examples:
      - instance: inlet
        given: {valves.push_rod.material: steel, valves.push_rod.length: 1000 mm, valves.push_rod.diameter: 30 mm, valves.push_rod.inner_diameter: 0 mm}
        value: 15.66
        status: pass
      - instance: exhaust
        given: {valves.push_rod.material: steel, valves.push_rod.length: 1000 mm, valves.push_rod.diameter: 30 mm, valves.push_rod.inner_diameter: 20 mm}
        value: 6.766
        status: fail
      - instance: inlet
        given: {valves.push_rod.material: steel, valves.push_rod.diameter: 30 mm, valves.push_rod.inner_diameter: 0 mm,
                valves.push_rod.length: 1244 mm}
        status: pass
      - instance: inlet
        given: {valves.push_rod.material: steel, valves.push_rod.diameter: 30 mm, valves.push_rod.inner_diameter: 0 mm,
                valves.push_rod.length: 1261 mm}
        status: fail

advice:
  valves.roller-make:
    part: valves.roller
    text: >-
      Make the roller of hardened steel and bush it. Carry it in a fork on a pin dowelled at one side; only a small
      engine may overhang it.
    source: [V291, V368, V369, V385]
  valves.rocker-make:
    part: valves.rocker
    text: >-
      Cast the rocker in steel, light but stiff both ways, and bush its hub with hardened steel or brass. Lock its
      adjusting screw. In a large diesel make the exhaust and fuel rockers in two parts.
    source: [V292, V381, V382, V383]
  valves.rocker-pivot:
    part: valves.rocker
    text: Set the pivot level with the middle of the lift, so that the stem gets no side thrust, and return the rocker by a spring of its own.
    source: [V297, V387]
  valves.push-rod-make:
    part: valves.push_rod
    text: Let the rod pull rather than push where the layout allows, as it can then be lighter, and give it a turnbuckle.
    source: [V293, V296]
