# The way for the steam through a valve. The equal valves of one end share its steam.
part: valves
given: {engine.bore: 450 mm, engine.stroke: 800 mm, engine.speed: 80 rpm, rod.length: 2000 mm}

quantities:
  valves.curtain_length:
    title: Flow area for each unit of lift, at the larger or only seat
    symbol: u
    formula: pi * valves.port_diameter * cos(valves.seat_angle)
    source: [C025, C026, C043]
  valves.inner_curtain_length:
    title: Flow area for each unit of lift, at the smaller seat
    symbol: u_1
    formula: pi * valves.cage.seal_diameter * cos(valves.seat_angle)
    source: [C039, C043]
  valves.tube.bore:
    title: Bore of the valve tube
    symbol: d_3
    formula: valves.tube.diameter - 2 * valves.tube.wall
    source: geometry
  valves.tube.ribs.area:
    title: Area that the ribs take up
    symbol: f_x
    formula: valves.tube.ribs.count * valves.tube.ribs.length * valves.tube.ribs.thickness
    source: C040
  valves.tube.outer_area:
    title: Free area round the valve tube
    symbol: f_o
    formula: 0.9 * pi / 4 * (valves.port_diameter**2 - valves.tube.diameter**2)
    source: [C040, C041]
    examples:
      - {given: {valves.port_diameter: 160 mm, valves.tube.diameter: 122 mm}, value: 75.75 cm2}
  valves.tube.inner_area:
    title: Free area through the valve tube
    symbol: f_i
    formula: 0.9 * (pi / 4 * (valves.tube.bore**2 - valves.tube.hub_diameter**2) - valves.tube.ribs.area)
    source: [C040, C042]
    examples:
      - given:
          valves.tube.diameter: 122 mm
          valves.tube.wall: 5 mm
          valves.tube.hub_diameter: 40 mm
          valves.tube.ribs.count: 4
          valves.tube.ribs.length: 36 mm
          valves.tube.ribs.thickness: 5 mm
        value: 70.88 cm2
  valves.full_flow_lift:
    title: Lift beyond which the flow gains nothing
    symbol: h_f
    formula:
      - {when: valves.type == 'single-seat', then: valves.port_area / valves.curtain_length}
      - when: valves.type == 'double-beat'
        then: (valves.tube.outer_area + valves.tube.inner_area) / (valves.curtain_length + valves.inner_curtain_length)
    source: [C028, C029, C038]
    examples:
      - {given: {valves.type: single-seat, valves.port_diameter: 60 mm, valves.seat_angle: 0 deg}, value: 15 mm}
      - given: {valves.type: single-seat, valves.port_diameter: 60 mm, valves.seat_angle: 45 deg}
        value: 21.21 mm
        note: The book rounds this to a third of the diameter, 20 mm.
  valves.normal_lift:
    title: Normal lift
    symbol: h_n
    formula:
      - {when: valves.type == 'double-beat' and not given(valves.lift), then: valves.full_flow_lift}
      - {when: "valves.type in ('single-seat', 'double-beat')", then: "min(valves.lift, valves.full_flow_lift)"}
      - {then: valves.lift}
    source: [C030, C038]
    examples:
      - {given: {valves.type: double-beat, valves.full_flow_lift: 12 mm, valves.lift: 8 mm}, value: 8 mm}
      - {given: {valves.type: double-beat, valves.full_flow_lift: 12 mm, valves.lift: 14 mm}, value: 12 mm}
      - {given: {valves.type: double-beat, valves.full_flow_lift: 12 mm}, value: 12 mm}
  valves.tube.outer_flow_area:
    title: Flow area of the outer path
    symbol: f_1
    formula: min(valves.tube.outer_area, valves.curtain_length * valves.lift)
    source: [C038, C041]
  valves.tube.inner_flow_area:
    title: Flow area of the inner path
    symbol: f_2
    formula: min(valves.tube.inner_area, valves.inner_curtain_length * valves.lift)
    source: [C038, C042]
  valves.free_area:
    title: Free area of the valve
    symbol: f
    formula:
      by: valves.type
      table:
        single-seat: min(valves.port_area, valves.curtain_length * valves.lift)
        double-beat: valves.tube.outer_flow_area + valves.tube.inner_flow_area
        piston: valves.uncovered_port_area
        diffuser: valves.diffuser.throat_area
    source: [C027, C030, C038, C074]
    examples:
      - given: {valves.type: single-seat, valves.port_diameter: 60 mm, valves.seat_angle: 45 deg, valves.lift: 10 mm}
        value: 13.33 cm2
      - given: {valves.type: single-seat, valves.port_diameter: 60 mm, valves.seat_angle: 45 deg, valves.lift: 30 mm}
        value: 28.27 cm2
      - given:
          valves.type: double-beat
          valves.port_diameter: 160 mm
          valves.cage.seal_diameter: 155 mm
          valves.seat_angle: 0 deg
          valves.lift: 10 mm
          valves.tube.outer_area: 75 cm2
          valves.tube.inner_area: 71 cm2
        value: 98.96 cm2
  valves.has_narrow_cones:
    # Past this lift the two cones no longer face each other, so the gap is wider than the lift times the cosine.
    title: The double-beat valve lifts clear of its narrow, inclined seats
    formula: >-
      given(valves.seat_width) and described(valves.tube) and valves.type == 'double-beat'
      and valves.lift * sin(valves.seat_angle) > valves.seat_width
    source: [C043, geometry]
  valves.flat_seat_gain:
    title: Gain in free area, where the slope of narrow seats may be left out
    symbol: k_f
    formula:
      - when: valves.has_narrow_cones
        then: >-
          (min(valves.tube.outer_area, pi * valves.port_diameter * valves.lift)
          + min(valves.tube.inner_area, pi * valves.cage.seal_diameter * valves.lift))
          / (valves.tube.outer_flow_area + valves.tube.inner_flow_area)
      - {then: 1}
    source: C043
  valves.flow_coefficient:
    title: Flow coefficient
    symbol: alpha_f
    formula: {by: valves.type, table: {double-beat: 0.38, piston: 0.45}}
    shown: true
    source: C314
  valves.useful_area:
    title: Area that passes steam without throttling
    symbol: f_n
    formula: valves.flow_coefficient * valves.free_area
    shown: true
    source: C313
    examples:
      - {given: {valves.type: piston, valves.uncovered_port_area: 100 cm2}, value: 45 cm2}
  valves.sharing_count:
    title: Valves that share the steam of one end; unless the end is stated or named, the count is of both ends
    symbol: z_e
    kind: count
    formula:
      - {when: given(valves.end) or valves.end == 'crank', then: valves.count}
      - {when: "name(valves) in ('head_inlet', 'inlet_head', 'head-inlet', 'inlet-head')", then: valves.count}
      - {when: "name(valves) in ('head_exhaust', 'exhaust_head', 'head-exhaust', 'exhaust-head')", then: valves.count}
      - {then: "max(1, floor(valves.count / 2))"}
    source: convention
  valves.piston_area:
    title: Piston area at the valve's end, less the rod there if it is stated
    symbol: F
    formula:
      - when: given(cylinder.piston_rod_diameter) and valves.end == 'crank'
        then: engine.piston_area - pi / 4 * cylinder.piston_rod_diameter**2
      - when: given(cylinder.tail_rod_diameter) and valves.end == 'head'
        then: engine.piston_area - pi / 4 * cylinder.tail_rod_diameter**2
      - {then: engine.piston_area}
    source: [C023, C331]
    examples:
      - {given: {cylinder.piston_rod_diameter: 80 mm, valves.end: crank}, value: 1540.2 cm2}
      - {given: {cylinder.piston_rod_diameter: 80 mm, valves.end: head}, value: 1590.4 cm2}
  valves.steam_flow:
    title: Steam flow through one valve, at mean piston speed
    symbol: Q
    unit: m3/s
    formula: valves.piston_area * engine.mean_piston_speed / valves.sharing_count
    source: [C023, C036, C066, C186, C331]
    examples:
      - {value: 0.3393 m3/s}
      - {given: {valves.count: 2, valves.end: head}, value: 0.16965 m3/s}
      - {given: {valves.count: 2}, value: 0.3393 m3/s}
      - {given: {valves.count: 4}, value: 0.16965 m3/s}
      - {instance: crank_inlet, given: {valves.count: 2}, value: 0.16965 m3/s}
      - {instance: head_inlet, given: {valves.count: 2}, value: 0.16965 m3/s}
  valves.needed_area:
    title: Free area for which the passages are sized
    symbol: f_e
    formula:
      - {when: given(valves.steam_velocity), then: valves.steam_flow / valves.steam_velocity}
      - {then: valves.free_area}
    source: [C023, C034]
    examples:
      - {given: {valves.free_area: 150 cm2, valves.steam_velocity: 30 m/s}, value: 113.1 cm2}
      - {given: {valves.free_area: 100 cm2, valves.steam_velocity: 30 m/s}, value: 113.1 cm2}
      - {given: {valves.free_area: 100 cm2}, value: 100 cm2}
  valves.mean_steam_velocity:
    title: Mean steam velocity
    symbol: v_m
    formula: valves.steam_flow / valves.free_area
    source: [C023, C331]
  valves.piston_speed_ratio:
    title: Fastest piston speed while the valve is open, over that of the crankpin
    symbol: c_x
    formula:
      - {when: valves.role == 'exhaust' or valves.cut_off_angle >= 90 deg, then: 1}
      - {then: "min(1, sin(valves.cut_off_angle) + valves.obliquity * sin(2 * valves.cut_off_angle) / 2)"}
    source: [C192, geometry]
  valves.peak_steam_velocity:
    title: Steam velocity at the fastest piston speed
    symbol: v_x
    formula: pi / 2 * valves.piston_speed_ratio * valves.mean_steam_velocity
    source: [C190, C191, C192]
    examples:
      - {instance: inlet, given: {valves.free_area: 100 cm2, valves.cut_off: 25 %}, value: 48.91 m/s}
      - {instance: inlet, given: {valves.free_area: 100 cm2, valves.cut_off: 25 %, valves.end: crank}, value: 44.34 m/s}

rules:
  valves.flow-area:
    title: The valve is large enough for the chosen steam velocity
    concern: running
    when: valves.type != 'diffuser'
    value: valves.mean_steam_velocity
    usual:
      max: valves.steam_velocity if valves.has_narrow_cones else none
    limit:
      min: 0  # below 0 the tube fills the port
      max: valves.steam_velocity * valves.flat_seat_gain
    resize: [valves.lift, valves.port_diameter, valves.uncovered_port_area]
    why: >-
      A smaller way throttles the steam, and the engine loses power and economy. The book may leave out the slope of a
      double-beat valve's seats if they are narrow and the lift is large, and decides that on a drawing. Such a valve
      only warns if flat seats would pass. A count of valves is taken to be of both ends of the cylinder, unless the
      spec says which end they serve; so state the end for a single-acting engine. The book takes nothing off the port of a
      single-seat valve for its stem.
    message: If the valve is double-beat, enlarge its smaller seat and its tube with its port.
    source: [C023, C036, C043, C066]
    examples:
      - {given: {valves.type: piston, valves.uncovered_port_area: 120 cm2, valves.steam_velocity: 30 m/s}, value: 28.27 m/s, status: pass}
      - {given: {valves.type: piston, valves.uncovered_port_area: 100 cm2, valves.steam_velocity: 30 m/s}, value: 33.93 m/s, status: fail}
      - {given: {valves.type: piston, valves.uncovered_port_area: 100 cm2}, status: unchecked}
      - {given: {valves.type: piston, valves.steam_velocity: 30 m/s, valves.uncovered_port_area: 115 cm2}, status: pass}
      - {given: {valves.type: piston, valves.steam_velocity: 30 m/s, valves.uncovered_port_area: 111 cm2}, status: fail}
      - {given: {valves.type: double-beat, valves.free_area: -10 cm2, valves.steam_velocity: 30 m/s}, status: fail}
      - given: &cones
          valves.type: double-beat
          valves.port_diameter: 160 mm
          valves.cage.seal_diameter: 155 mm
          valves.seat_angle: 60 deg
          valves.seat_width: 2 mm
          valves.lift: 10 mm
          valves.tube.diameter: 122 mm
          valves.tube.inner_area: 71 cm2
          valves.steam_velocity: 35 m/s
        value: 68.57 m/s
        status: warn
        note: With flat seats the free area is 98.96 cm², and the steam passes at 34.3 m/s.
      - {given: {<<: *cones, valves.steam_velocity: 33.6 m/s}, status: fail}
      - {given: {<<: *cones, valves.steam_velocity: 67.2 m/s}, status: warn}
      - {given: {<<: *cones, valves.steam_velocity: 70 m/s}, status: pass}
      - {given: {<<: *cones, valves.seat_width: 9 mm}, status: fail}
      - {given: {<<: *cones, valves.seat_width: null}, status: fail}

  valves.throttling:
    title: The fully open valve does not throttle
    concern: running
    when: given(valves.throttling_velocity)
    value: valves.peak_steam_velocity
    usual: {min: 0, max: valves.throttling_velocity}  # below 0 the tube fills the port
    resize: [valves.lift, valves.port_diameter, valves.uncovered_port_area]
    why: >-
      Our reason: some throttling near seating cannot be helped, but none should begin while the valve is at full lift.
    source: [C191, C192, C197]
    examples:
      - {instance: exhaust, given: {valves.free_area: 100 cm2, valves.throttling_velocity: 55 m/s}, value: 53.3 m/s, status: pass}
      - {instance: exhaust, given: {valves.free_area: 90 cm2, valves.throttling_velocity: 55 m/s}, value: 59.22 m/s, status: warn}
      - {instance: exhaust, given: {valves.free_area: 95 cm2, valves.throttling_velocity: 55 m/s}, value: 56.1 m/s, status: warn}
      - {instance: exhaust, given: {valves.free_area: -10 cm2, valves.throttling_velocity: 55 m/s}, status: warn}

  valves.paths-open:
    title: The steam has a way both round and through a double-beat valve
    concern: fit
    when: valves.type == 'double-beat' and described(valves.tube)
    value: valves.tube.outer_area > 0 and valves.tube.bore > valves.tube.hub_diameter and valves.tube.inner_area > 0
    limit: true
    message: The tube fills the port, or its wall, hub and ribs fill the tube. Check these dimensions.
    why: The tube lies inside the port, and the hub and ribs inside the tube.
    source: geometry
    examples:
      - given: &tube
          valves.type: double-beat
          valves.port_diameter: 160 mm
          valves.tube.diameter: 122 mm
          valves.tube.wall: 5 mm
          valves.tube.hub_diameter: 40 mm
          valves.tube.ribs.area: 7.2 cm2
        status: pass
      - {given: {<<: *tube, valves.tube.diameter: 165 mm}, status: fail}
      - {given: {<<: *tube, valves.tube.hub_diameter: 110 mm}, status: fail}

  valves.path-balance:
    title: Both paths of a double-beat valve fill at the same lift
    concern: running
    when: valves.type == 'double-beat'
    label: Lift that fills the outer path, over that which fills the inner
    value: (valves.tube.outer_area / valves.port_diameter) / (valves.tube.inner_area / valves.cage.seal_diameter)
    usual: {about: 1}
    resize: [valves.tube.diameter]
    why: >-
      Our reason: otherwise one path chokes first, and the valve is larger or lifts higher than it need.
    source: [C041, C042]
    examples:
      - given: &paths
          valves.type: double-beat
          valves.port_diameter: 160 mm
          valves.cage.seal_diameter: 155 mm
          valves.tube.diameter: 122 mm
          valves.tube.inner_area: 70.88 cm2
        value: 1.035
        status: pass
      - {given: {<<: *paths, valves.tube.diameter: 110 mm}, value: 1.304, status: warn}
      - {given: {<<: *paths, valves.tube.inner_area: 83.2 cm2}, status: warn}
      - {given: {<<: *paths, valves.tube.inner_area: 79.9 cm2}, status: pass}
      - {given: {<<: *paths, valves.tube.inner_area: 68.1 cm2}, status: pass}
      - {given: {<<: *paths, valves.tube.inner_area: 65.4 cm2}, status: warn}

  valves.lift:
    title: The cam lifts the valve a little beyond its normal lift
    concern: custom
    when: given(valves.gear) and valves.gear == 'cam' and valves.type == 'double-beat'
    value: valves.lift
    usual:
      min: 1.1 * valves.full_flow_lift * (cos(valves.seat_angle) if valves.has_narrow_cones else 1)
      max: 1.15 * valves.full_flow_lift
    resize: [valves.lift]
    why: >-
      The book adds 10 to 15 % to the normal lift. Our reason: the margin keeps the way fully open for longer, and more
      only calls for a taller valve and a harder-worked spring. With narrow, inclined seats the book may take the normal lift
      of flat ones.
    source: [C043, C143, C164]
    examples:
      - {given: {valves.gear: cam, valves.type: double-beat, valves.full_flow_lift: 15 mm, valves.lift: 16.3 mm}, status: warn}
      - {given: {valves.gear: cam, valves.type: double-beat, valves.full_flow_lift: 15 mm, valves.lift: 16.7 mm}, status: pass}
      - {given: {valves.gear: cam, valves.type: double-beat, valves.full_flow_lift: 15 mm, valves.lift: 17.1 mm}, status: pass}
      - {given: {valves.gear: cam, valves.type: double-beat, valves.full_flow_lift: 15 mm, valves.lift: 17.4 mm}, status: warn}
      - {given: {<<: *cones, valves.gear: cam, valves.lift: 16.1 mm}, status: warn, note: Flat seats have a normal lift of 14.83 mm.}
      - {given: {<<: *cones, valves.gear: cam, valves.lift: 16.5 mm}, status: pass}
