# Inlet and exhaust valves: their size, strength, seat, stem and cooling.
part: valves
given:
  engine.type: diesel
  engine.cycle: four-stroke
  engine.cylinders: 1
  engine.bore: 300 mm
  engine.stroke: 450 mm
  engine.speed: 200 rpm
  engine.peak_pressure: 35 at
  valves.material: steel
  valves.port_diameter: 100 mm
  valves.head_diameter: 115 mm
  valves.seat_angle: 45 deg
  valves.lift: 25 mm

defaults:
  valves.automatic:
    formula: "false"
    ordinary: true
    why: A valve is taken to be opened by its gear, and not by suction.
    source: [convention, V194]
  valves.seat_angle:
    formula: [{when: given(valves.face_angle), then: valves.face_angle}]
    why: The valve is ground into its seat, so the seat is taken to have the angle of the valve's face.
    source: V200
    examples:
      - {instance: inlet, given: {valves.seat_angle: null, valves.face_angle: 30 deg}, value: 30 deg}

quantities:
  valves.is_main:
    title: Whether this is an inlet or exhaust valve
    formula: valves.role in ('inlet', 'exhaust')
    source: convention
  valves.faces_the_cylinder:
    title: The valve is not a two-stroke's automatic inlet, which may lead only to the crankcase
    formula: not (valves.role == 'inlet' and given(valves.automatic) and valves.automatic and engine.cycle == 'two-stroke')
    source: V193
  valves.is_of_taylors_metal:
    title: The valve is not of a heat-resisting alloy of today
    formula: not given(valves.material) or not is_a(valves.material, 'nickel-alloy', 'stainless-steel')
    source: V195
  valves.lies_on_its_side:
    title: Whether the spec says that the valve lies on its side
    formula: given(valves.direction) and valves.direction == 'sideways'
    source: V198
  valves.free_area:
    title: Free area through the open valve
    symbol: f
    formula: min(valves.curtain_area, valves.port_area)
    source: [V202, V205, V209]
  # A relief or fuel valve has none, and must not keep the others from being checked.
  valves.has_a_role:
    title: Whether the valve's role is stated, or follows from its name
    formula: given(valves.role) or name(valves) in ('inlet', 'intake', 'exhaust', 'gas', 'mixing', 'starting')
    source: convention
  valves.shared_area:
    title: Free area of all the valves that pass the same gas
    symbol: f_a
    formula:
      - when: valves.role == 'inlet'
        then: total(valves.count * valves.free_area, valves.has_a_role and valves.role == 'inlet')
      - when: valves.role == 'exhaust'
        then: total(valves.count * valves.free_area, valves.has_a_role and valves.role == 'exhaust')
      - {then: valves.count * valves.free_area}
    source: [V205, geometry]
  valves.mean_gas_speed:
    title: Mean gas speed through the valve
    symbol: v
    formula: engine.piston_area * engine.mean_piston_speed / valves.shared_area
    source: [V204, V205]
  valves.head_stress:
    title: Bending stress in the valve head
    symbol: sigma_h
    formula: 0.89 * engine.peak_pressure * (valves.head_diameter / 2)**2 / valves.head_thickness**2
    source: V218
  valves.traced_opening_pressure:
    title: Pressure of a measured trace as the exhaust valve opens, or none if the spec has no usable trace
    symbol: p_t
    kind: pressure
    formula:
      - {when: not (given(engine.pressure_trace) and engine.trace.is_usable and valves.role == 'exhaust'), then: 0 at}
      - when: given(valves.opens) or given(valves.closes) and given(valves.duration)
        then: at(engine.cylinder_pressure, engine.crank_angle, mod(valves.opens, 360 deg)) - 1 atm
      # The earliest that Taylor opens it.
      - {then: "at(engine.cylinder_pressure, engine.crank_angle, 130 deg) - 1 atm"}
    source: [V326, V337, V378]
  valves.stem_pressure:
    title: Pressure against which the stem opens the valve
    symbol: p_w
    kind: pressure
    # Taylor himself gives the levers up to 6 at where the stem has 5, so only a higher figure counts.
    formula: >-
      max(5 at, valves.known_opening_pressure, valves.traced_opening_pressure,
      stated(valves.rocker.design_pressure) if given(valves.rocker.design_pressure) and valves.rocker.design_pressure > 6 at else 0 at)
    source: [V228, V390]
  valves.stem_stress:
    title: Stress in the valve stem at opening
    symbol: sigma_s
    formula: valves.stem_pressure * (valves.head_diameter / valves.stem_diameter)**2
    source: V228
  valves.seat_radial_width:
    title: Radial width of the valve's face
    symbol: b_1
    formula: (valves.head_diameter - valves.port_diameter) / 2
    source: V230
  valves.face_width:
    title: Width of the valve's face along the cone
    symbol: b_f
    formula: valves.seat_radial_width / cos(valves.seat_angle)
    source: V230
    examples:
      - {instance: inlet, given: {}, value: 10.61 mm, source: V231, note: "This is 0.092 of the head diameter, printed as 0.09."}
      - {instance: inlet, given: {valves.seat_angle: 30 deg}, value: 8.625 mm, source: V231}
  valves.customary_seat_width:
    title: Seat width by the empirical rule
    symbol: b_e
    formula: 0.01 * valves.port_diameter + 4 mm
    source: V224
  valves.widest_seat:
    title: Widest seat that Taylor's rules give for this port
    symbol: b_max
    formula: max(valves.customary_seat_width, (sqrt(4 / 3) - 1) / 2 * valves.port_diameter / cos(valves.seat_angle))
    source: [V224, V225, V230]
  valves.cylinder_power:
    title: Power of the cylinder that the valve serves
    symbol: N_1
    formula: engine.power / engine.cylinders
    source: geometry

rules:
  valves.gas-speed:
    title: The valve passes the gas without throttling it
    concern: running
    when: valves.is_main and engine.cycle == 'four-stroke'
    value: valves.mean_gas_speed
    usual: {max: 1.1 * 42 m/s}
    resize: [valves.lift, valves.port_diameter]
    why: >-
      Stationary engines run at about 42 m/s and are designed for 40. Lift gains nothing once the opening is as large
      as the port. Our reason: faster gas costs filling at the inlet and raises the back pressure at the exhaust.
      Taylor's method is for a four-stroke, and does not take the stem out of the port's area.
    source: [V206, V207]
    examples:
      - {instance: inlet, given: {}, value: 38.18 m/s, status: pass}
      - instance: inlet
        given: {valves.lift: 22.91 mm}
        value: 41.67 m/s
        status: pass
        source: V207
        note: The lift is that of the book's short cut, with its constant of 5000.
      - {instance: exhaust, given: {valves.lift: 18 mm}, value: 53.03 m/s, status: warn}
      - {instance: exhaust, given: {valves.lift: 18 mm, valves.count: 2}, value: 26.52 m/s, status: pass}
      - {instance: inlet, given: {valves.port_diameter: 70 mm, valves.lift: 40 mm}, value: 55.1 m/s, status: warn}
      - {instance: inlet, given: {valves.lift: 20.9 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: 20.4 mm}, status: warn}
      - instance: inlet
        given: {valves.lift: 18 mm, valves.second.role: inlet, valves.second.port_diameter: 100 mm, valves.second.lift: 18 mm,
                valves.second.seat_angle: 45 deg}
        value: 26.52 m/s
        status: pass
      - {instance: inlet, given: {valves.relief.lift: 3 mm}, value: 38.18 m/s, status: pass}

  valves.lift-ratio:
    title: The lift suits the port
    concern: custom
    when: valves.is_main
    label: Lift over port diameter
    value: valves.lift / valves.port_diameter
    usual:
      min:
        - {when: valves.lies_on_its_side or given(valves.automatic) and valves.automatic, then: none}
        - {then: 1 / 6}
      max: 1 / 2.8 if given(engine.bore) and not engine.in_taylors_range else 1 / 4
    resize: [valves.lift, valves.port_diameter]
    why: >-
      Taylor gives 1/6 to 1/4, and would avoid more. Our reason: a low lift wastes the port, and a high one is hard to
      give in the time that the cam has. He wants a short lift for a valve on its side, and has no figure for an automatic one.
      He lets a small, slow engine use the full lift of 1/2.8. We allow that under 100 mm of bore.
    source: [V199, V203, V209, V214]
    examples:
      - {instance: inlet, given: {}, value: 0.25, status: pass}
      - {instance: inlet, given: {valves.lift: 15 mm}, value: 0.15, status: warn}
      - {instance: inlet, given: {valves.lift: 16.9 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: 16.4 mm}, status: warn}
      - {instance: inlet, given: {valves.lift: 25 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: 25.4 mm}, status: warn}
      - {instance: inlet, given: {engine.bore: 32 mm, valves.port_diameter: 8 mm, valves.lift: 2.85 mm}, status: pass}
      - {instance: inlet, given: {engine.bore: 32 mm, valves.port_diameter: 8 mm, valves.lift: 2.9 mm}, status: warn}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.direction: sideways}, status: pass}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.automatic: true}, status: pass}

  valves.head-stress:
    title: The valve head carries the peak pressure
    concern: strength
    when: valves.is_main or valves.role == 'starting' and given(valves.head_thickness)
    valid: valves.faces_the_cylinder
    value: valves.head_stress
    usual:
      max:
        - {when: valves.role == 'starting', then: 400 kgf/cm2}
        - when: is_a(valves.material, 'stainless-steel', 'cast-steel', 'cast-iron', 'ductile-iron', 'bronze', 'brass')
          then: 500 kgf/cm2 if valves.automatic else 400 kgf/cm2
        - {then: none}
    limit:
      max:
        - {when: "valves.role == 'starting' and is_a(valves.material, 'steel', 'mild-steel')", then: none}
        - then:
            by: valves.material
            table:
              steel: 500 kgf/cm2 if valves.automatic else 400 kgf/cm2
              stainless-steel: property('stainless-steel', 'yield_strength')
              mild-steel: 500 kgf/cm2 if valves.automatic else 400 kgf/cm2
    resize: [valves.head_thickness]
    why: >-
      The head bends as a round plate on its seat. The stress is kept low because it runs hot. Today's heat-resisting
      steel stays stronger when hot than Taylor's did, so it only warns, and fails where annealed 304 would yield cold.
      A starting valve bears the same pressure, but Taylor does not calculate it, so it only warns.
      He has no figure for a cast or brass head. It warns past the figure for steel, and is not checked below that.
    source: [V218, V219, V223, stainless-304]
    examples:
      - instance: inlet
        given: {engine.type: spark, engine.peak_pressure: 25 at, valves.head_diameter: 100 mm, valves.head_thickness: 11.8 mm}
        value: 399.5 kgf/cm2
        status: pass
        source: V221
      - instance: inlet
        given: {valves.head_diameter: 100 mm, valves.head_thickness: 13.9 mm}
        value: 403.1 kgf/cm2
        status: fail
        source: V222
        note: The short cut rounds 450/35 up to 13, and so comes out just too thin. The head needs 0.140 of its diameter.
      - {instance: inlet, given: {valves.head_thickness: 15 mm, valves.automatic: true}, value: 457.7 kgf/cm2, status: pass}
      - {instance: exhaust, given: {valves.head_thickness: 20 mm, valves.material: cast-iron}, status: unchecked}
      - {instance: exhaust, given: {valves.head_thickness: 15.9 mm, valves.material: cast-iron}, status: warn}
      - {instance: exhaust, given: {valves.head_thickness: 15.9 mm, valves.material: ductile-iron}, status: warn}
      - {instance: inlet, given: {valves.head_thickness: 16.1 mm}, status: pass}
      - {instance: inlet, given: {valves.head_thickness: 15.9 mm}, status: fail}
      - {instance: inlet, given: {valves.automatic: true, valves.head_thickness: 14.4 mm}, status: pass}
      - {instance: inlet, given: {valves.automatic: true, valves.head_thickness: 14.2 mm}, status: fail}
      - {instance: inlet, given: {valves.material: mild-steel, valves.head_thickness: 16.1 mm}, status: pass}
      - {instance: inlet, given: {valves.material: mild-steel, valves.head_thickness: 15.9 mm}, status: fail}
      - instance: inlet
        given: {valves.material: mild-steel, valves.automatic: true, valves.head_thickness: 14.4 mm}
        status: pass
      - instance: inlet
        given: {valves.material: mild-steel, valves.automatic: true, valves.head_thickness: 14.2 mm}
        status: fail
      - {instance: inlet, given: {valves.material: stainless-steel, valves.head_stress: 396 kgf/cm2}, status: pass}
      - {instance: inlet, given: {valves.material: stainless-steel, valves.head_stress: 404 kgf/cm2}, status: warn}
      - {instance: inlet, given: {valves.material: stainless-steel, valves.head_stress: 213 MPa}, status: warn}
      - {instance: inlet, given: {valves.material: stainless-steel, valves.head_stress: 217 MPa}, status: fail}
      - {instance: inlet, given: {valves.material: stainless-steel, valves.automatic: true, valves.head_stress: 495 kgf/cm2}, status: pass}
      - {instance: inlet, given: {valves.material: stainless-steel, valves.automatic: true, valves.head_stress: 505 kgf/cm2}, status: warn}
      - {instance: inlet, given: {engine.cycle: two-stroke, valves.automatic: true, valves.head_thickness: 4 mm}, status: unchecked}
      - {instance: starting, given: {valves.head_diameter: 30 mm, valves.head_thickness: 4.25 mm}, value: 388 kgf/cm2, status: pass}
      - {instance: starting, given: {valves.head_diameter: 30 mm, valves.head_thickness: 4.15 mm}, status: warn}

  valves.head-diameter:
    title: The head overlaps the port enough to seat
    concern: wear
    when: valves.is_main and valves.head_diameter >= valves.port_diameter
    label: Head diameter over port diameter
    value: valves.head_diameter / valves.port_diameter
    usual:
      min: 1.07
      max:
        - {when: given(engine.bore) and not engine.in_taylors_range, then: none}
        - {then: sqrt(4 / 3)}
    resize: [valves.head_diameter]
    why: >-
      At the upper figure the seat bears four times the gas pressure, and a wider face is hard to grind in. Our reason
      for the lower figure: a narrower face is hammered in. Under 100 mm of bore we set no upper figure, because the face
      of so small a valve is narrow anyway.
    source: [V225, V226]
    examples:
      - {instance: inlet, given: {}, value: 1.15, status: pass, source: V225}
      - {instance: inlet, given: {valves.head_diameter: 105 mm}, value: 1.05, status: warn}
      - {instance: inlet, given: {valves.head_diameter: 95 mm}, status: not-applicable, note: The core pack fails this.}
      - {instance: inlet, given: {valves.head_diameter: 107 mm}, status: pass}
      - {instance: inlet, given: {valves.head_diameter: 105 mm}, status: warn}
      - {instance: inlet, given: {valves.head_diameter: 114 mm}, status: pass}
      - {instance: inlet, given: {valves.head_diameter: 117 mm}, status: warn}
      - {instance: inlet, given: {engine.bore: 32 mm, valves.port_diameter: 8 mm, valves.head_diameter: 9.6 mm}, status: pass}

  valves.seat-angle:
    title: The seat is a cone of the usual angle
    concern: custom
    when: valves.is_main and not ((valves.lies_on_its_side or not valves.faces_the_cylinder) and valves.seat_angle < 30 deg)
    value: valves.seat_angle
    usual: {min: 30 deg, max: 45 deg}
    resize: [valves.seat_angle]
    why: >-
      A cone centres the valve, sheds dirt and turns the gas gently. Slow engines use 45°, and a flat seat suits a valve that
      lies on its side. We also allow one for a two-stroke's automatic inlet, which may lead only to the crankcase.
    source: [V199, V200, V201]
    examples:
      - {instance: inlet, given: {}, value: 45 deg, status: pass}
      - {instance: inlet, given: {valves.seat_angle: 0 deg, valves.direction: sideways}, status: not-applicable}
      - {instance: inlet, given: {valves.seat_angle: 30 deg}, status: pass}
      - {instance: inlet, given: {valves.seat_angle: 29.6 deg}, status: warn}
      - {instance: inlet, given: {valves.seat_angle: 45 deg}, status: pass}
      - {instance: inlet, given: {valves.seat_angle: 45.7 deg}, status: warn}
      - {instance: inlet, given: {valves.seat_angle: 60 deg, valves.direction: sideways}, status: warn}
      - {instance: inlet, given: {valves.seat_angle: 0 deg, valves.automatic: true, engine.cycle: two-stroke}, status: not-applicable}

  valves.seat-width:
    title: The seat is of the usual width
    concern: wear
    when: valves.is_main and valves.head_diameter >= valves.port_diameter
    valid: engine.in_taylors_range
    value: valves.seat_width
    usual:
      min: min(max(valves.seat_radial_width, 0.035 * valves.port_diameter), valves.customary_seat_width)
      max: min(valves.face_width, valves.face_length if given(valves.face_length) else valves.face_width, valves.widest_seat)
    resize: [valves.seat_width]
    why: >-
      A wide seat is hard to grind in. The book gives both the whole face of the valve and an empirical width, and its
      text is damaged here, so we accept anything between them. His face is that of a head of 1.07 to 1.15 ports. The band
      of contact cannot be wider than the valve's own face.
    source: [V224, V226, V230]
    examples:
      - {instance: inlet, given: {valves.seat_width: 5 mm}, status: pass}
      - {instance: inlet, given: {valves.seat_width: 4.92 mm}, status: warn}
      - {instance: inlet, given: {valves.seat_width: 10.5 mm}, status: pass}
      - {instance: inlet, given: {valves.seat_width: 10.8 mm}, status: warn}
      - {instance: inlet, given: {valves.port_diameter: 40 mm, valves.head_diameter: 43 mm, valves.seat_width: 4.3 mm}, status: warn}
      - {instance: inlet, given: {valves.face_length: 6 mm, valves.seat_width: 6 mm}, status: pass}
      - {instance: inlet, given: {valves.face_length: 6 mm, valves.seat_width: 6.1 mm}, status: warn}
      - {instance: inlet, given: {valves.head_diameter: 106 mm, valves.seat_width: 3.55 mm}, status: pass}
      - {instance: inlet, given: {valves.head_diameter: 106 mm, valves.seat_width: 3.45 mm}, status: warn}
      - {instance: inlet, given: {valves.head_diameter: 130 mm, valves.seat_width: 10.8 mm}, status: pass}
      - {instance: inlet, given: {valves.head_diameter: 130 mm, valves.seat_width: 11.1 mm}, status: warn}

  valves.seat-projection:
    title: A new valve has room to bed in
    concern: wear
    when: given(valves.seat_projection)
    valid: engine.in_taylors_range
    value: valves.seat_projection
    usual: {min: 1 mm, max: 2 mm}
    resize: [valves.seat_projection]
    why: The blows of closing drive the valve into its seat.
    source: V242
    examples:
      - {instance: inlet, given: {valves.seat_projection: 1 mm}, status: pass}
      - {instance: inlet, given: {valves.seat_projection: 0.985 mm}, status: warn}
      - {instance: inlet, given: {valves.seat_projection: 2 mm}, status: pass}
      - {instance: inlet, given: {valves.seat_projection: 2.03 mm}, status: warn}

  valves.stem-stress:
    title: The stem opens the valve against the gas
    concern: strength
    when: valves.is_main and not valves.automatic
    value: valves.stem_stress
    usual: {max: 250 kgf/cm2}
    limit:
      max: 5 at * 7.4**2 * 4 / 3 if valves.is_of_taylors_metal else property('stainless-steel', 'yield_strength')
    resize: [valves.stem_diameter]
    why: >-
      The stem is taken as solid. It is sized for 5 at on the head, or for more if a boost, a measured trace, the pressure
      against the cam, or a pressure of over 6 at for the levers shows more. The book allows
      100 to 250 kgf/cm², and less in an exhaust stem without saying how much. Its own slimmest stem, 1/7.4 of the port under
      a head of 1.15 ports, carries more than that. So the rule warns above 250 kgf/cm², and fails only beyond that stem's stress.
      He did not know the heat-resisting alloys of today. A valve of such an alloy fails only where annealed 304 would yield cold.
    source: [V226, V227, V228, V232, stainless-304]
    examples:
      - instance: inlet
        given: {valves.head_diameter: 100 mm, valves.stem_diameter: 15.81 mm}
        value: 200 kgf/cm2
        status: pass
        source: V229
      - {instance: exhaust, given: {valves.stem_diameter: 15 mm}, value: 293.9 kgf/cm2, status: warn}
      - {instance: inlet, given: {valves.stem_diameter: 16.4 mm}, status: pass}
      - {instance: inlet, given: {valves.stem_diameter: 16.1 mm}, status: warn}
      - {instance: inlet, given: {valves.stem_stress: 362 kgf/cm2}, status: warn}
      - {instance: inlet, given: {valves.stem_stress: 368 kgf/cm2}, status: fail}
      - {instance: exhaust, given: {valves.material: nickel-alloy, valves.stem_stress: 213 MPa}, status: warn}
      - {instance: exhaust, given: {valves.material: stainless-steel, valves.stem_stress: 217 MPa}, status: fail}
      - {instance: exhaust, given: {valves.stem_diameter: 18 mm, valves.cam.design_pressure: 8 at}, value: 326.5 kgf/cm2, status: warn}
      - {instance: exhaust, given: {valves.stem_diameter: 18 mm, engine.boost: 1.5 atm}, value: 306.1 kgf/cm2, status: warn}
      - {instance: exhaust, given: {valves.stem_diameter: 18 mm, valves.rocker.design_pressure: 6 at}, value: 204.1 kgf/cm2, status: pass}
      - {instance: exhaust, given: {valves.stem_diameter: 18 mm, valves.rocker.design_pressure: 8 at}, value: 326.5 kgf/cm2, status: warn}
      - {instance: inlet, given: {valves.stem_diameter: 12 mm, valves.automatic: true}, status: not-applicable}

  valves.stem-diameter:
    title: The stem is in proportion to the port
    concern: custom
    when: valves.is_main
    valid: engine.in_taylors_range
    value: valves.stem_diameter
    usual:
      min: max(min(valves.port_diameter / 7.4, valves.port_diameter / 8 + 5 mm), 0.9 * min(valves.port_diameter, 50 mm) / 4.5)
      max: max(valves.port_diameter / 4.5, valves.port_diameter / 8 + 8 mm)
    resize: [valves.stem_diameter]
    why: >-
      The stem guides the valve and carries heat out of its head. Taylor gives two rules from practice: the port is 4.5
      stems wide in a small valve and 7.4 in a large one, or the stem is an eighth of the port plus 5 to 8 mm. We accept either,
      and any size between them. We call a port small up to 50 mm, where the two rules meet, and allow its stem 10 % less.
      A larger port needs no thinner a stem than that.
    source: [V232, V233, convention]
    examples:
      - {instance: inlet, given: {valves.stem_diameter: 13.7 mm}, status: pass}
      - {instance: inlet, given: {valves.stem_diameter: 13.3 mm}, status: warn}
      - {instance: inlet, given: {valves.stem_diameter: 22 mm}, status: pass}
      - {instance: inlet, given: {valves.stem_diameter: 22.6 mm}, status: warn}
      - {instance: inlet, given: {valves.port_diameter: 40 mm, valves.stem_diameter: 7.9 mm}, status: warn}
      - {instance: inlet, given: {valves.port_diameter: 40 mm, valves.stem_diameter: 8.1 mm}, status: pass}
      - {instance: inlet, given: {valves.port_diameter: 60 mm, valves.stem_diameter: 9.9 mm}, status: warn}
      - {instance: inlet, given: {valves.port_diameter: 60 mm, valves.stem_diameter: 10.1 mm}, status: pass}
      - {instance: inlet, given: {valves.port_diameter: 40 mm, valves.stem_diameter: 13 mm}, status: pass}
      - {instance: inlet, given: {valves.port_diameter: 40 mm, valves.stem_diameter: 13.2 mm}, status: warn}

  valves.exhaust-stem:
    title: The exhaust stem is thicker than the inlet stem
    concern: wear
    when: valves.role == 'exhaust' and engine.cycle == 'four-stroke'
    valid: engine.in_taylors_range
    value: valves.stem_diameter
    usual:
      min: greatest(valves.stem_diameter, valves.has_a_role and valves.role == 'inlet') + 0.1 mm
    resize: [valves.stem_diameter]
    message: The exhaust stem should be thicker than the inlet stem.
    why: >-
      The exhaust valve runs hotter and wears faster, so Taylor gives it the thicker stem. He does not say by how
      much. We count 0.1 mm or more as thicker.
    source: V234
    examples:
      - {instance: exhaust, given: {valves.inlet.stem_diameter: 19 mm, valves.stem_diameter: 19.5 mm}, status: pass}
      - {instance: exhaust, given: {valves.inlet.stem_diameter: 19 mm, valves.stem_diameter: 19 mm}, status: warn}

  valves.guide-clearance:
    title: The stem has the usual clearance in its guide
    concern: wear
    when: (given(valves.guide.clearance) or given(valves.guide.bore)) and not (valves.has_a_role and valves.role == 'starting')
    valid: engine.in_taylors_range
    value: valves.guide.clearance
    usual:
      min:
        - {when: not given(valves.stem_diameter) and (engine.bore > 200 mm or valves.guide.clearance >= 0.18 mm), then: 0.18 mm}
        - {when: valves.stem_diameter > 12 mm, then: 0.18 mm}
        - {then: 0.0234 mm if valves.role == 'inlet' else 0.0334 mm}
      max: 0.22 mm
    resize: [valves.guide.clearance]
    why: >-
      Taylor gives about 0.2 mm, and names no size of stem. Later engines run thin stems much closer, so for a stem up to
      12 mm we accept their clearance too. Our reason: a tight stem sticks when hot, and a loose one leaks and seats the
      valve askew. A starting valve is left out, because its stem must hold in the starting air.
    gives_way_to: valves.guide.clearance
    source: [V244, production-engines, convention]
    examples:
      - {instance: inlet, given: {valves.guide.clearance: 0.18 mm}, status: pass}
      - {instance: inlet, given: {valves.guide.clearance: 0.177 mm}, status: warn}
      - {instance: inlet, given: {valves.guide.clearance: 0.22 mm}, status: pass}
      - {instance: inlet, given: {valves.guide.clearance: 0.223 mm}, status: warn}
      - {instance: inlet, given: {valves.stem_diameter: 12 mm, valves.guide.clearance: 0.0236 mm}, status: pass}
      - {instance: inlet, given: {valves.stem_diameter: 12 mm, valves.guide.clearance: 0.0231 mm}, status: warn}
      - {instance: exhaust, given: {valves.stem_diameter: 9.5 mm, valves.guide.clearance: 0.0336 mm}, status: pass}
      - {instance: exhaust, given: {valves.stem_diameter: 9.5 mm, valves.guide.clearance: 0.033 mm}, status: warn}
      - {instance: inlet, given: {valves.stem_diameter: 12.2 mm, valves.guide.clearance: 0.177 mm}, status: warn}
      - {instance: inlet, given: {valves.stem_diameter: 12.2 mm, valves.guide.clearance: 0.18 mm}, status: pass}
      - {instance: inlet, given: {engine.bore: 114 mm, valves.guide.clearance: 0.07 mm}, status: unchecked}
      - {instance: inlet, given: {valves.stem_diameter: 18 mm, valves.guide.bore: 18.6 mm}, value: 0.6 mm, status: warn}
      - {instance: starting, given: {valves.stem_diameter: 20 mm, valves.guide.clearance: 0.03 mm}, status: not-applicable}

  valves.guide-bush:
    title: The guide bush has the usual wall
    concern: custom
    when: given(valves.guide.bush_wall)
    valid: engine.in_taylors_range
    value: valves.guide.bush_wall
    usual: {about: 5 mm}
    resize: [valves.guide.bush_wall]
    why: The bush takes oil grooves and a locking screw, and is renewed when worn.
    source: V261
    examples:
      - {instance: inlet, given: {valves.guide.bush_wall: 4.5 mm}, status: pass}
      - {instance: inlet, given: {valves.guide.bush_wall: 4.43 mm}, status: warn}
      - {instance: inlet, given: {valves.guide.bush_wall: 5.5 mm}, status: pass}
      - {instance: inlet, given: {valves.guide.bush_wall: 5.58 mm}, status: warn}

  valves.upright:
    title: The valve stands upright
    concern: wear
    when: valves.is_main and given(valves.direction)
    valid: engine.in_taylors_range
    value: valves.direction != 'sideways'
    usual: true
    message: The valve lies on its side. Stand it upright, or else make it light, with a long guide, a short lift and a flat seat.
    why: A horizontal valve wears the lower edge of its seat and guide, and then leaks.
    source: [V198, V199]
    examples:
      - {instance: inlet, given: {valves.direction: downwards}, status: pass}
      - {instance: inlet, given: {valves.direction: sideways}, status: warn}
      - {instance: inlet, given: {engine.bore: 32 mm, valves.direction: sideways}, status: unchecked}

  valves.driven:
    title: The valve gear opens the valve
    concern: running
    when: valves.is_main and given(valves.automatic)
    valid: valves.faces_the_cylinder
    label: Number of automatic valves
    value: valves.count if valves.automatic else 0
    usual: {max: 0}
    limit:
      max:
        - {when: valves.role == 'exhaust', then: 0}
        - {then: none}
    message: Open the valve by a cam.
    why: >-
      An exhaust valve must be opened by the valve gear. An automatic inlet valve works, but it opens late, shuts
      early, is noisy and breaks easily.
    source: [V193, V194]
    examples:
      - {instance: inlet, given: {valves.automatic: false}, status: pass}
      - {instance: inlet, given: {valves.automatic: true}, status: warn}
      - {instance: exhaust, given: {valves.automatic: false}, status: pass}
      - {instance: exhaust, given: {valves.automatic: true}, status: fail}
      - {instance: inlet, given: {valves.automatic: true, engine.cycle: two-stroke}, status: unchecked}

  valves.head-cooling:
    title: The valves of a large cylinder have cooled heads
    concern: wear
    when: >-
      valves.role == 'exhaust' and valves.cylinder_power > 125 KM or
      valves.role == 'inlet' and engine.type == 'diesel' and valves.faces_the_cylinder and valves.cylinder_power > 120 KM
    valid: valves.is_of_taylors_metal
    value: valves.cooling == 'head-and-cage'
    usual: true
    message: The cylinder is too powerful for a valve with an uncooled head. Lead water through the head and stem, and round the cage.
    why: >-
      Taylor cools the head and cage of an exhaust valve from 100 to 125 KM upwards, and those of a diesel's inlet valve
      above 100 to 120 KM. We take the upper figures, and read them as the power of one cylinder. Our reason: a large
      head cannot shed its heat through the seat and stem.
    source: [V267, V271]
    examples:
      - {instance: exhaust, given: {engine.power: 150 KM, engine.cylinders: 3, valves.cooling: cage}, status: not-applicable}
      - {instance: exhaust, given: {engine.power: 126 KM, valves.cooling: head-and-cage}, status: pass}
      - {instance: exhaust, given: {engine.power: 126 KM, valves.cooling: cage}, status: warn}
      - {instance: exhaust, given: {engine.power: 125 KM, valves.cooling: cage}, status: not-applicable}
      - {instance: inlet, given: {engine.power: 121 KM, valves.cooling: cage}, status: warn}
      - {instance: inlet, given: {engine.power: 121 KM, engine.cycle: two-stroke, valves.automatic: true}, status: not-applicable}
      - {instance: exhaust, given: {engine.power: 400 KM, valves.cooling: cage, valves.material: nickel-alloy}, status: unchecked}

  valves.cage-cooling:
    title: The valve cages of a diesel are cooled
    concern: wear
    when: >-
      valves.is_main and engine.type == 'diesel' and valves.faces_the_cylinder and valves.cylinder_power >= 60 KM and
      valves.cylinder_power <= (125 KM if valves.role == 'exhaust' else 120 KM)
    valid: valves.is_of_taylors_metal
    value: valves.cooling != 'uncooled'
    usual: true
    message: The valve is uncooled in a diesel cylinder of 60 KM or more. Give its cage a water space.
    why: >-
      Taylor cools a diesel's valves from 60 KM upwards, which we read as the power of one cylinder. Our reason:
      without it the seat and guide overheat.
    source: V266
    examples:
      - {instance: exhaust, given: {engine.power: 60 KM, valves.cooling: cage}, status: pass}
      - {instance: exhaust, given: {engine.power: 60 KM, valves.cooling: uncooled}, status: warn}
      - {instance: exhaust, given: {engine.power: 59 KM, valves.cooling: uncooled}, status: not-applicable}
      - {instance: inlet, given: {engine.power: 80 KM, engine.cycle: two-stroke, valves.automatic: true}, status: not-applicable}
      - {instance: exhaust, given: {engine.power: 100 KM, valves.cooling: uncooled, valves.material: nickel-alloy}, status: unchecked}

  valves.exhaust-temperature:
    title: An uncooled exhaust valve stands the heat
    concern: wear
    when: valves.role == 'exhaust' and given(valves.gas_temperature) and valves.cooling != 'head-and-cage'
    valid: valves.is_of_taylors_metal
    value: valves.gas_temperature
    kind: temperature
    usual: {max: 400 degC}
    message: Cool the valve's head and cage with water.
    why: >-
      Taylor allows an uncooled valve only up to 380 to 400 °C. We read that as the temperature of the gas. He has no
      figure for the heat-resisting alloys of today.
    source: V270
    examples:
      - {instance: exhaust, given: {valves.cooling: uncooled, valves.gas_temperature: 400 degC}, status: pass}
      - {instance: exhaust, given: {valves.cooling: uncooled, valves.gas_temperature: 406 degC}, status: warn}
      - {instance: exhaust, given: {valves.cooling: uncooled, valves.material: nickel-alloy, valves.gas_temperature: 520 degC}, status: unchecked}

advice:
  valves.material:
    text: >-
      Use poppet valves of tough steel that expands little, and the best grade for the exhaust. A large head may be of
      bronze, or of soft iron, hollow and riveted to a steel stem, on a seat of hard iron.
    source: [V192, V195, V197, V245]
  valves.head-form:
    text: Dome the head, leave metal for re-turning, and join it to the stem by a large fillet, as valves break there.
    source: [V217, V220, V239]
  valves.stem-form:
    text: >-
      Case-harden the tip of the stem, give the valve a slot, square or tapped hole for grinding in, and cut oil grooves
      about 0.5 mm deep round the stem, joined lengthwise.
    source: [V240, V241, V243]
  valves.guide:
    text: >-
      Make the guide long, and bring it as near the head as the port allows. Give it a centred, renewable bush of iron or
      bronze, and cool and oil it, at the exhaust by a tube sealed against the water.
    source: [V235, V236, V237, V238, V274]
  valves.cage:
    text: >-
      Centre a valve cage at both ends, guide the stem in it, and grind in its seat or seal it with a copper gasket. Give
      it four thin ribs across the port, two or four bolts, a locating screw of 1/4 to 5/16 in and, if it is separate
      from its bonnet, two drawing holes tapped 1/2 to 3/4 in.
    source: [V258, V259, V260, V262, V263, V264, V265]
  valves.exhaust-access:
    text: >-
      Keep the exhaust valve easy to reach: in a small engine seat it in the head and put it in through the inlet
      opening, in a large one give it a cooled cage. Do not let one valve serve as both inlet and exhaust.
    when: valves.role == 'exhaust'
    source: [V272, V273, V277]
  valves.cooling-water:
    text: >-
      Lead water into a cage on one side and out on the other. Feed a cooled head through rigid pipes and an inner tube,
      and return the water round that tube, never into the exhaust pipe.
    when: given(valves.cooling) and valves.cooling != 'uncooled'
    source: [V268, V275, V276]
