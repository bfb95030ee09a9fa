# Valves that must fit the bore, their seats and their springs.
part: valves
given: {engine.type: spark, engine.bore: 86 mm}

quantities:
  head.valve_count:
    title: Inlet and exhaust valves in one cylinder
    symbol: z
    kind: count
    formula: total(valves.count, valves.role in ('inlet', 'exhaust'))
    source: geometry
  head.mean_valve_diameter:
    title: Mean diameter of the valve heads
    symbol: d_m
    formula: total(valves.count * valves.head_diameter, valves.role in ('inlet', 'exhaust')) / head.valve_count
    source: geometry
  head.inlet_count:
    title: Inlet valves in one cylinder
    symbol: z_1
    kind: count
    formula: total(valves.count if valves.role == 'inlet' else 0, valves.role in ('inlet', 'exhaust'))
    source: geometry
  head.exhaust_count:
    title: Exhaust valves in one cylinder
    symbol: z_2
    kind: count
    formula: head.valve_count - head.inlet_count
    source: geometry
  head.inlet_diameter:
    title: Diameter of an inlet valve's head
    symbol: d_1
    formula: total(valves.count * valves.head_diameter, valves.role == 'inlet') / head.inlet_count
    source: geometry
  head.exhaust_diameter:
    title: Diameter of an exhaust valve's head
    symbol: d_2
    formula: total(valves.count * valves.head_diameter, valves.role == 'exhaust') / head.exhaust_count
    source: geometry
  head.valve_pair_width:
    title: Width of the largest valve, or of two of one kind side by side
    symbol: b_v
    formula: >-
      max(greatest(valves.head_diameter, valves.role in ('inlet', 'exhaust')),
      2 * head.inlet_diameter if head.inlet_count > 1 else 0 mm, 2 * head.exhaust_diameter if head.exhaust_count > 1 else 0 mm)
    source: geometry
  # Each head touches the circle x and its neighbours, the inlets lying together. The asines are half the angles between
  # neighbours as seen from the centre, so they add up to half a turn. The max() stops the search at the two largest
  # heads side by side, where the others have room to spare.
  head.mixed_valve_circle:
    title: Circle that holds inlet and exhaust heads of different sizes
    symbol: D_v
    formula: >-
      root(max((head.least_valve_circle - x) * 1 rad / head.least_valve_circle,
      (head.inlet_count - 1) * asin(min(1, head.inlet_diameter / (x - head.inlet_diameter)))
      + (head.exhaust_count - 1) * asin(min(1, head.exhaust_diameter / (x - head.exhaust_diameter)))
      + 2 * asin(min(1, sqrt(head.inlet_diameter * head.exhaust_diameter / ((x - head.inlet_diameter) * (x - head.exhaust_diameter)))))
      - 180 deg), 0.999 * head.least_valve_circle, head.valve_count * head.least_valve_circle)
    source: geometry
  head.least_valve_circle:
    title: Width of the two largest valves, side by side
    symbol: D_0
    formula: >-
      max(head.valve_pair_width,
      greatest(valves.head_diameter, valves.role == 'inlet') + greatest(valves.head_diameter, valves.role == 'exhaust'))
    source: geometry
  head.valve_circle:
    title: Circle that holds the valve heads, touching in a ring
    symbol: D_v
    formula:
      - {when: head.valve_count <= 2, then: head.valve_count * head.mean_valve_diameter}
      - when: head.inlet_count == 0 or head.exhaust_count == 0
        then: head.mean_valve_diameter * (1 + 1 / sin(180 deg / head.valve_count))
      - {then: head.mixed_valve_circle}
    source: geometry
    examples:
      - given: {valves.inlet.head_diameter: 30 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 30 mm, valves.exhaust.count: 2}
        value: 72.43 mm
        note: Four equal circles need 1 + sqrt(2) diameters.
      - given: {valves.inlet.head_diameter: 30 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 20 mm}
        value: 60 mm
        note: By Descartes' theorem, a circle of a third of the whole just fits beside two of a half.
      - {given: {valves.inlet.head_diameter: 30 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 15 mm}, value: 60 mm}
  head.valve_bridges:
    title: Metal left between the valves, and to the wall on each side
    symbol: b_b
    formula: 3 * min(1 mm, 0.012 * engine.bore)
    source: puma-valves
  head.may_be_side_valve:
    title: The valves may sit beside the bore
    formula: >-
      engine.type == 'spark' and head.valve_count == 2 and not given(head.side_valves)
      and not (engine.has_compression_ratio and engine.compression_ratio > 8)
    source: screening
  head.valve_room:
    title: Width of the roof over the bore
    symbol: D_r
    formula:
      - {when: not given(head.valve_angle) and head.valve_circle <= engine.bore - head.valve_bridges, then: engine.bore}
      # A roof is longer only across its ridge, and equal valves lie side by side along it.
      - {when: head.valve_pair_width > engine.bore, then: engine.bore}
      # A low compression ratio is the mark of a side-valve engine, so ask for head.side_valves.
      - when: head.may_be_side_valve and engine.has_compression_ratio and not given(head.valve_angle) and head.side_valves
        then: head.valve_circle
      # The steepest production heads reach about 1.1 bores. Below that only the angle can tell.
      - {when: not given(head.valve_angle) and head.valve_circle > 1.1 * engine.bore, then: 1.1 * engine.bore}
      - {then: engine.bore / cos(head.valve_angle / 2)}
    source: [geometry, screening]
  head.ring_room:
    title: Width of the roof in the directions where the valves come nearest to the wall
    symbol: D_e
    formula:
      # The roof is an ellipse, and a ring of valves has the room of its diagonals.
      - when: given(head.valve_angle) and head.valve_count > 2
        then: min(head.valve_room, engine.bore / sqrt((1 + cos(head.valve_angle / 2)**2) / 2))
      - {then: head.valve_room}
    source: geometry
  valves.spring.has_fitted_length:
    title: The fitted length is stated, or follows from the free length, the force on the seat and the rate
    formula: given(valves.spring.fitted_length) or given(valves.spring.free_length) and given(valves.spring.closed_force) and valves.spring.has_rate
    source: geometry
  valves.spring.spare_travel:
    title: Travel left in the spring at full lift
    symbol: s
    formula:
      # The active coils alone may be too many, whatever the ends add.
      - when: >-
          not given(valves.spring.total_coils) and not given(valves.spring.solid_length) and given(valves.spring.active_coils)
          and valves.spring.open_length < valves.spring.active_coils * valves.spring.wire_diameter
        then: valves.spring.open_length - valves.spring.active_coils * valves.spring.wire_diameter
      # A stated open length may be only that at which the maker tests the spring.
      - when: >-
          given(valves.spring.open_length) and valves.spring.has_fitted_length and given(valves.lift)
          and valves.spring.open_length >= valves.spring.solid_length
        then: valves.spring.fitted_length - valves.lift - valves.spring.solid_length
      - {then: valves.spring.open_length - valves.spring.solid_length}
    source: geometry
  valves.gross_lift:
    title: Lift that the lobe and the rocker give with no lash
    symbol: h_g
    formula: valves.rocker.ratio * (valves.cam.lobe_lift if given(valves.cam.lobe_lift) else valves.cam.lobe_height - valves.cam.base_diameter)
    source: geometry
  valves.lost_lift:
    title: Lift that the stated lash, or the clearance at the cam, takes up
    formula:
      - {when: given(valves.lash), then: valves.lash}
      - {when: given(valves.cam.clearance), then: valves.rocker.ratio * stated(valves.cam.clearance)}
      - {then: 0 mm}
    source: geometry
  valves.lift_spread:
    title: Spread of the lift that the stated tolerances give
    formula: >-
      tolerance(valves.lift) + valves.rocker.ratio
      * (tolerance(valves.cam.lobe_lift) if given(valves.cam.lobe_lift) else tolerance(valves.cam.lobe_height) + tolerance(valves.cam.base_diameter))
    source: geometry
  head.has_all_valves:
    title: The spec gives both the inlet and the exhaust valves of a four-stroke
    # One kind alone can still be shown to be too large.
    formula: >-
      engine.cycle == 'two-stroke' or head.inlet_count > 0 and head.exhaust_count > 0
      or head.valve_circle > engine.bore - head.valve_bridges
    source: geometry

rules:
  valves.fit-bore:
    title: The valves fit over the bore
    concern: fit
    when: engine.type in ('spark', 'diesel') and not (given(head.side_valves) and head.side_valves)
    valid: head.has_all_valves
    value: head.valve_circle
    # No angle gives a pair more room along the ridge.
    usual:
      max: (engine.bore if head.valve_pair_width > engine.bore - head.valve_bridges else head.ring_room) - head.valve_bridges
    limit:
      max:
        # Two valves at right angles have the most room.
        - when: not given(head.valve_angle) and engine.type == 'spark' and head.valve_count == 2 and head.valve_pair_width <= engine.bore
          then: sqrt(2) * engine.bore
        - {then: head.ring_room}
    message: The valve heads overlap, or leave almost no metal between them. Check their units. If they are inclined state head.valve_angle; if beside the bore, head.side_valves.
    why: >-
      Valves that open into the cylinder must clear each other and its wall. Even racing engines leave about 1 mm at each place.
      Inclining them makes room across the ridge of the roof, but not along it. Only the shut inlet and exhaust valves are
      counted, with no room for a plug, an injector or a starting valve.
    source: [puma-valves, geometry]
    examples:
      - {given: {valves.inlet.head_diameter: 42 mm, valves.exhaust.head_diameter: 35 mm}, value: 77 mm, status: pass}
      - given: {valves.inlet.head_diameter: 35 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 30 mm, valves.exhaust.count: 2}
        status: pass
      - given: {valves.inlet.head_diameter: 44 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 38 mm, valves.exhaust.count: 2}
        status: fail
      - {given: {valves.inlet.head_diameter: 48 mm, valves.exhaust.head_diameter: 42 mm}, status: unchecked}
      - {given: {valves.inlet.head_diameter: 48 mm, valves.exhaust.head_diameter: 42 mm, head.valve_angle: 0 deg}, status: fail}
      - {given: {valves.inlet.head_diameter: 48 mm, valves.exhaust.head_diameter: 42 mm, head.valve_angle: 70 deg}, status: pass}
      - {given: {valves.inlet.head_diameter: 52 mm, valves.exhaust.head_diameter: 48 mm}, value: 100 mm, status: warn}
      - {given: {valves.inlet.head_diameter: 52 mm, valves.exhaust.head_diameter: 48 mm, engine.type: diesel}, status: fail}
      - {given: {valves.inlet.head_diameter: 52 mm, valves.exhaust.head_diameter: 48 mm, engine.compression_ratio: 6}, status: unchecked}
      - {given: {valves.inlet.head_diameter: 52 mm, valves.exhaust.head_diameter: 48 mm, engine.stroke: 86 mm, engine.clearance_volume: 100 cm3}, status: unchecked}
      - {given: {valves.inlet.head_diameter: 52 mm, valves.exhaust.head_diameter: 48 mm, head.side_valves: yes}, status: not-applicable}
      - {given: {valves.inlet.head_diameter: 70 mm, valves.exhaust.head_diameter: 60 mm}, status: fail}
      - {given: {valves.inlet.head_diameter: 45 mm, valves.exhaust.head_diameter: 37.5 mm, head.valve_angle: 0 deg}, status: pass}
      - {given: {valves.inlet.head_diameter: 45 mm, valves.exhaust.head_diameter: 38.5 mm, head.valve_angle: 0 deg}, status: warn}
      - {given: {valves.inlet.head_diameter: 45 mm, valves.exhaust.head_diameter: 40.5 mm, head.valve_angle: 0 deg}, status: warn}
      - {given: {valves.inlet.head_diameter: 45 mm, valves.exhaust.head_diameter: 41.5 mm, head.valve_angle: 0 deg}, status: fail}
      - {given: {valves.inlet.head_diameter: 65 mm, valves.exhaust.head_diameter: 56 mm}, status: warn}
      - {given: {valves.inlet.head_diameter: 65 mm, valves.exhaust.head_diameter: 57 mm}, status: fail}
      - {given: {valves.inlet.head_diameter: 44 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 27 mm, valves.exhaust.count: 2, head.valve_angle: 40 deg}, status: fail}
      - {given: {valves.inlet.head_diameter: 36.5 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 36.5 mm, valves.exhaust.count: 2, head.valve_angle: 60 deg}, status: pass}
      - {given: {valves.inlet.head_diameter: 37.2 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 37.2 mm, valves.exhaust.count: 2, head.valve_angle: 60 deg}, status: warn}
      - {given: {valves.inlet.head_diameter: 38.5 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 38.5 mm, valves.exhaust.count: 2, head.valve_angle: 60 deg}, status: fail}
      - {given: {valves.inlet.head_diameter: 41.3 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 24 mm, valves.exhaust.count: 2, head.valve_angle: 60 deg}, status: pass}
      - {given: {valves.inlet.head_diameter: 41.7 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 24 mm, valves.exhaust.count: 2, head.valve_angle: 60 deg}, status: warn}
      - given: {valves.inlet.head_diameter: 41 mm, valves.inlet.count: 2, valves.exhaust.head_diameter: 44 mm, head.valve_angle: 60 deg}
        status: warn
        note: Three valves gain less from the roof than two.
      - given: {valves.inlet.head_diameter: 44 mm, valves.rear.role: inlet, valves.rear.head_diameter: 44 mm, valves.exhaust.head_diameter: 30 mm, head.valve_angle: 60 deg}
        status: fail
        note: Two inlets are a pair, even if they are stated one by one.
      - given: {valves.inlet.head_diameter: 50 mm, valves.rear.role: inlet, valves.rear.head_diameter: 22 mm, valves.exhaust.head_diameter: 38 mm, head.valve_angle: 0 deg}
        value: 88 mm
        status: fail
      - {given: {valves.inlet.head_diameter: 88 mm, valves.exhaust.head_diameter: 28 mm, head.valve_angle: 90 deg}, status: fail}
      - {given: {valves.inlet.head_diameter: 42 mm}, status: unchecked}
      - {given: {valves.inlet.head_diameter: 100 mm}, status: fail}
      - {given: {valves.exhaust.head_diameter: 42 mm, engine.cycle: two-stroke}, status: pass}

  valves.covers-port:
    title: The valve's head covers its port
    concern: fit
    when: given(valves.head_diameter) and given(valves.port_diameter) and not (given(valves.type) and valves.type in ('piston', 'diffuser'))
    value: valves.head_diameter
    limit: {min: valves.port_diameter + 0.0002 mm}
    resize: [valves.head_diameter]
    aim: {min: "valves.port_diameter + min(4 mm, 0.1 * valves.port_diameter)"}
    message: The head would drop through its port. The two diameters may be swapped.
    why: The seat lies between the port's edge and the head's. This rule does not check that the head covers the seat's whole width.
    source: geometry
    examples:
      - {instance: inlet, given: {valves.port_diameter: 31 mm, valves.head_diameter: 30.38 mm}, status: fail}
      - {instance: inlet, given: {valves.port_diameter: 31 mm, valves.head_diameter: 31.62 mm}, status: pass}
      - {instance: inlet, given: {valves.port_diameter: 31 mm, valves.head_diameter: 31 mm}, status: fail}
      - {instance: inlet, given: {valves.type: piston, valves.port_diameter: 31 mm, valves.head_diameter: 31 mm}, status: not-applicable, note: A piston valve has no seat.}
      - {instance: inlet, given: {valves.type: diffuser, valves.port_diameter: 31 mm, valves.head_diameter: 31 mm}, status: not-applicable}

  valves.stem-in-port:
    title: The stem leaves the port open
    concern: fit
    label: Stem diameter over that of the port, or else the head
    value: valves.stem_diameter / (valves.port_diameter if given(valves.port_diameter) else valves.head_diameter)
    usual: {max: 0.6}
    limit: {max: 1}
    resize: [valves.stem_diameter]
    aim: {max: 0.3}
    message: Check the stem's diameter and its unit.
    why: The gas flows through the ring between the stem and the port's wall.
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {valves.port_diameter: 30 mm, valves.stem_diameter: 17.64 mm}, status: pass}
      - {instance: inlet, given: {valves.port_diameter: 30 mm, valves.stem_diameter: 18.36 mm}, status: warn}
      - {instance: inlet, given: {valves.head_diameter: 35 mm, valves.stem_diameter: 34.3 mm}, status: warn}
      - {instance: inlet, given: {valves.head_diameter: 35 mm, valves.stem_diameter: 35.7 mm}, status: fail}

  valves.spring-coil-bind:
    title: The spring is not coil-bound at full lift
    concern: fit
    when: described(valves.spring)
    value: valves.spring.spare_travel
    usual: {min: 0.05 * valves.lift}
    limit: {min: 0}
    resize: [valves.spring.fitted_length, valves.spring.total_coils]
    aim: {min: 0.15 * valves.lift}
    why: >-
      A spring that closes solid before full lift bends the valve gear or wipes the cam. If the solid length is not stated, the
      ends are taken to be ground flat. Ends that are not ground add one thickness of the wire.
    gives_way_to: [valves.spring.spare_travel, valves.spring.open_length]
    source: [geometry, screening]
    examples:
      - instance: inlet
        given: {valves.lift: 10 mm, valves.spring.fitted_length: 37 mm, valves.spring.total_coils: 7, valves.spring.wire_diameter: 3.5 mm}
        value: 2.5 mm
        status: pass
      - instance: inlet
        given: {valves.lift: 10 mm, valves.spring.fitted_length: 37 mm, valves.spring.total_coils: 7, valves.spring.wire_diameter: 4 mm}
        value: -1 mm
        status: fail
      - instance: inlet
        given: {valves.lift: 11 mm, valves.spring.fitted_length: 36 mm, valves.spring.active_coils: 7, valves.spring.wire_diameter: 4 mm}
        value: -3 mm
        status: fail
      - instance: inlet
        given: {valves.lift: 11 mm, valves.spring.fitted_length: 36 mm, valves.spring.active_coils: 5, valves.spring.wire_diameter: 4 mm}
        status: unchecked
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.fitted_length: 37 mm, valves.spring.solid_length: 26.49 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.fitted_length: 37 mm, valves.spring.solid_length: 26.51 mm}, status: warn}
      - {instance: inlet, given: {valves.lift: 10 mm, valves.spring.fitted_length: 40 mm, valves.spring.open_length: 27 mm, valves.spring.solid_length: 28 mm}, status: fail}
      - instance: inlet
        given: {valves.lift: 10 mm, valves.spring.fitted_length: 36 mm, valves.spring.active_coils: 7, valves.spring.wire_diameter: 4 mm, valves.spring.solid_length: 32 mm}
        value: -6 mm
        status: fail
      - instance: inlet
        given:
          valves.lift: 13 mm
          valves.spring.free_length: 48 mm
          valves.spring.closed_force: 240 N
          valves.spring.rate: 30 N/mm
          valves.spring.open_length: 30 mm
          valves.spring.solid_length: 28 mm
        value: -1 mm
        status: fail
        note: The force on the seat shows that the spring is fitted at 40 mm.
      - instance: inlet
        given: {valves.lift: 10 mm, valves.spring.free_length: 48 mm, valves.spring.closed_force: 240 N, valves.spring.open_force: 240 N, valves.spring.solid_length: 28 mm}
        status: unchecked
        note: Two equal forces give no rate.

  valves.stated-lift:
    title: The valve's lift agrees with the lobe and the rocker
    concern: misprint
    # A stationary engine has valves.stated-lobe.
    when: >-
      given(valves.lift) and given(valves.rocker.ratio)
      and (given(valves.cam.lobe_lift) or given(valves.cam.lobe_height) and given(valves.cam.base_diameter))
      and not (given(engine.type) and engine.type == 'steam')
      and not ((given(engine.duty) or given(engine.speed) or given(engine.power_speed)) and engine.duty == 'stationary')
    value: valves.lift
    usual:
      min: 0.95 * valves.gross_lift - valves.lost_lift - valves.lift_spread
      max: 1.1 * valves.gross_lift + valves.lift_spread
    message: The lobe's lift times the rocker ratio gives another lift. Check that the lift belongs to these rockers. If the valve has lash, state valves.lash.
    why: >-
      The spring is checked at the stated lift, so too small a figure hides coil bind. We allow 5 % less, which is the spare travel
      that the spring must have, and 10 % more for a ratio that changes as the rocker turns.
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {valves.cam.lobe_lift: 8 mm, valves.rocker.ratio: 1.5, valves.lift: 11.3 mm}, status: warn}
      - {instance: inlet, given: {valves.cam.lobe_lift: 8 mm, valves.rocker.ratio: 1.5, valves.lift: 11.5 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.lobe_lift: 8 mm, valves.rocker.ratio: 1.5, valves.lift: 11.3 mm, valves.lash: 0.5 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.lobe_lift: 8 mm, valves.rocker.ratio: 1.5, valves.lift: 10.9 mm, valves.cam.clearance: 0.4 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.lobe_lift: 8 mm, valves.rocker.ratio: 1.5, valves.lift: 10.7 mm, valves.cam.clearance: 0.4 mm}, status: warn}
      - {instance: inlet, given: {valves.cam.lobe_height: 40 mm, valves.cam.base_diameter: 32 mm, valves.rocker.ratio: 1.5, valves.lift: 13.1 mm}, status: pass}
      - {instance: inlet, given: {valves.cam.lobe_height: 40 mm, valves.cam.base_diameter: 32 mm, valves.rocker.ratio: 1.5, valves.lift: 13.3 mm}, status: warn}

  valves.spring-forces-in-order:
    title: The spring pushes harder with the valve open
    concern: misprint
    when: given(valves.spring.closed_force) and given(valves.spring.open_force)
    value: valves.spring.open_force > valves.spring.closed_force
    limit: true
    message: The force at full lift must be higher than the force on the seat. The two may be swapped.
    why: Lifting the valve compresses the spring further.
    source: mechanics
    examples:
      - {instance: inlet, given: {valves.spring.closed_force: 200 N, valves.spring.open_force: 500 N}, status: pass}
      - {instance: inlet, given: {valves.spring.closed_force: 500 N, valves.spring.open_force: 200 N}, status: fail}

  valves.spring-coils-in-order:
    title: The spring has no more active coils than total coils
    concern: misprint
    when: given(valves.spring.active_coils) and given(valves.spring.total_coils)
    value: valves.spring.total_coils
    limit: {min: valves.spring.active_coils}
    resize: [valves.spring.total_coils]
    aim: {min: valves.spring.active_coils + 1.5}
    message: The total counts the active coils and the closed ends. The two may be swapped.
    why: Too low a total hides coil bind.
    source: geometry
    examples:
      - {instance: inlet, given: {valves.spring.active_coils: 5, valves.spring.total_coils: 4.9}, status: fail}
      - {instance: inlet, given: {valves.spring.active_coils: 5, valves.spring.total_coils: 5.1}, status: pass}

  valves.clears-piston:
    title: The valve clears the piston
    concern: fit
    when: given(valves.piston_clearance)
    value: valves.piston_clearance
    usual: {min: piston.least_head_clearance}
    limit: {min: 0.0002 mm}
    resize: [valves.piston_clearance]
    aim: {min: 0.03 * engine.stroke}
    message: Deepen the pocket in the piston, or change the cam's timing.
    why: The rod stretches and the timing drifts, so a valve that just clears when cold is struck at speed.
    gives_way_to: valves.piston_clearance
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {engine.stroke: 86 mm, valves.piston_clearance: 0.4214 mm}, status: warn}
      - {instance: inlet, given: {engine.stroke: 86 mm, valves.piston_clearance: 0.4386 mm}, status: pass}
      - {instance: inlet, given: {engine.stroke: 86 mm, valves.piston_clearance: 0.000196 mm}, status: fail}
      - {instance: inlet, given: {engine.stroke: 86 mm, valves.piston_clearance: 0.000204 mm}, status: warn}
