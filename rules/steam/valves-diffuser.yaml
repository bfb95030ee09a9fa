# A small piston valve whose cage is a diffuser, which turns the steam's speed back into pressure.
part: valves
when: (given(valves.type) or described(valves.diffuser)) and valves.type == 'diffuser'
given: {valves.type: diffuser, engine.bore: 300 mm, engine.stroke: 300 mm, engine.speed: 400 rpm, rod.length: 750 mm}

quantities:
  valves.diffuser.steam_is_as_in_book:
    title: The steam is superheated, or the valve is an exhaust valve
    formula: valves.role == 'exhaust' or engine.steam == 'superheated'
    source: [C332, C342]
  valves.diffuser.critical_velocity:
    title: Critical velocity of the steam
    symbol: w_k
    formula: {by: engine.steam, table: {saturated: 450 m/s, superheated: 560 m/s}}
    source: C316
  valves.diffuser.critical_ratio:
    title: Critical pressure ratio
    symbol: epsilon
    formula: {by: engine.steam, table: {saturated: 0.57, superheated: 0.5457}}
    source: [C317, C334]
  valves.diffuser.choking_velocity:
    title: Nominal velocity at which the expanded steam chokes the throat
    symbol: w_max
    formula: valves.diffuser.critical_ratio * valves.diffuser.critical_velocity
    source: [C335, C336]
    examples:
      - {given: {engine.steam: superheated}, value: 305 m/s, source: C336}
  valves.diffuser.end_area:
    title: Area at the diffuser's end
    symbol: f_e
    formula: pi * valves.diffuser.end_diameter * valves.diffuser.end_width
    source: C338
  valves.diffuser.widening:
    title: Growth in radius of the equivalent cone
    symbol: Delta_r
    formula: sqrt(valves.diffuser.end_area / pi) - sqrt(valves.diffuser.throat_area / pi)
    source: C337
  valves.diffuser.wall_angle:
    title: Wall angle of the equivalent cone
    symbol: alpha_d
    formula: atan(valves.diffuser.widening / valves.diffuser.length)
    source: C337

rules:
  diffuser.throat-velocity:
    title: The steam passes the throat at the usual velocity
    concern: running
    valid: valves.diffuser.steam_is_as_in_book
    value: valves.mean_steam_velocity
    usual:
      min: {by: valves.role, table: {inlet: 190 m/s, exhaust: 110 m/s}}
      max: {by: valves.role, table: {inlet: 220 m/s, exhaust: 140 m/s}}
    resize: [valves.diffuser.throat_area]
    why: >-
      These are one maker's figures, and faster steam throttles at long cut-off. They are for the effective piston area,
      so state the diameters of the piston rod and the tail rod; a rod that is not stated is not deducted.
    source: [C331, C332, C342]
    examples:
      - {instance: inlet, given: {valves.diffuser.throat_area: 14 cm2}, value: 202.0 m/s, status: pass}
      - {instance: exhaust, given: {valves.diffuser.throat_area: 14 cm2}, value: 202.0 m/s, status: warn}
      - {instance: inlet, given: {valves.diffuser.throat_area: 15.2 cm2}, status: warn}
      - {instance: inlet, given: {valves.diffuser.throat_area: 14.6 cm2}, status: pass}
      - {instance: inlet, given: {valves.diffuser.throat_area: 13.1 cm2}, status: pass}
      - {instance: inlet, given: {valves.diffuser.throat_area: 12.6 cm2}, status: warn}
      - {instance: exhaust, given: {valves.diffuser.throat_area: 26.2 cm2}, status: warn}
      - {instance: exhaust, given: {valves.diffuser.throat_area: 25.2 cm2}, status: pass}
      - {instance: exhaust, given: {valves.diffuser.throat_area: 20.6 cm2}, status: pass}
      - {instance: exhaust, given: {valves.diffuser.throat_area: 19.8 cm2}, status: warn}
      - instance: inlet
        given: {valves.diffuser.throat_area: 12.5 cm2, cylinder.tail_rod_diameter: 60 mm}
        value: 217.1 m/s
        status: pass
      - {instance: inlet, given: {valves.diffuser.throat_area: 18 cm2, engine.steam: saturated}, status: unchecked}

  diffuser.choking:
    title: The inlet throat does not choke at the fastest piston speed
    concern: running
    when: valves.role == 'inlet'
    value: valves.peak_steam_velocity
    usual: {max: valves.diffuser.choking_velocity}
    limit: {max: valves.diffuser.critical_velocity}
    resize: [valves.diffuser.throat_area]
    why: >-
      No throat passes steam faster than sound, and the steam swells as its pressure falls there. The book's allowance for
      the swelling only warns, because it accepts one maker's valves that reach 350 m/s with superheated steam at long cut-off.
    source: [C316, C317, C333, C336]
    examples:
      - instance: inlet
        given: {engine.steam: superheated, valves.cut_off: 60 %, valves.diffuser.throat_area: 14.8 cm2}
        value: 300 m/s
        status: pass
        source: C333
      - instance: inlet
        given: {engine.steam: superheated, valves.cut_off: 60 %, valves.diffuser.throat_area: 12.85 cm2}
        value: 345.6 m/s
        status: warn
        source: C333
        note: This is 220 m/s at mean piston speed; the book rounds it to 350 m/s.
      - instance: inlet
        given: {engine.steam: saturated, valves.cut_off: 60 %, valves.diffuser.throat_area: 9 cm2}
        value: 493.5 m/s
        status: fail
      - {instance: inlet, given: {engine.steam: superheated, valves.cut_off: 60 %, valves.diffuser.throat_area: 8.09 cm2}, status: warn}
      - {instance: inlet, given: {engine.steam: superheated, valves.cut_off: 60 %, valves.diffuser.throat_area: 7.78 cm2}, status: fail}
      - {instance: inlet, given: {engine.steam: superheated, valves.cut_off: 60 %, valves.diffuser.throat_area: 14.3 cm2}, status: warn}

  diffuser.wall-angle:
    title: The diffuser widens at the usual rate
    concern: running
    value: valves.diffuser.wall_angle
    usual: {about: 10 deg}
    resize: [valves.diffuser.length, valves.diffuser.end_width]
    why: The steam regains its pressure only in a passage that widens gradually.
    source: [C337, C338]
    examples:
      - given: &cone
          valves.diffuser.throat_area: 14 cm2
          valves.diffuser.end_diameter: 80 mm
          valves.diffuser.end_width: 16 mm
          valves.diffuser.length: 85 mm
        value: 9.79 deg
        status: pass
      - {given: {<<: *cone, valves.diffuser.length: 50 mm}, value: 16.35 deg, status: warn}
      - {given: {<<: *cone, valves.diffuser.length: 94.5 mm}, status: warn}
      - {given: {<<: *cone, valves.diffuser.length: 90.8 mm}, status: pass}
      - {given: {<<: *cone, valves.diffuser.length: 77 mm}, status: pass}
      - {given: {<<: *cone, valves.diffuser.length: 73.9 mm}, status: warn}

  diffuser.end-velocity:
    title: The exhaust steam leaves the diffuser at the usual velocity
    concern: custom
    when: valves.role == 'exhaust'
    label: Steam velocity at the diffuser's end
    value: valves.steam_flow / valves.diffuser.end_area
    usual: {min: 40 m/s, max: 50 m/s}
    resize: [valves.diffuser.end_width]
    why: >-
      Our reason: whatever speed the steam still has there is pressure that was not regained.
    source: C343
    examples:
      - {instance: exhaust, given: {valves.diffuser.end_area: 60 cm2}, value: 47.12 m/s, status: pass}
      - {instance: exhaust, given: {valves.diffuser.end_area: 40 cm2}, value: 70.69 m/s, status: warn}
      - {instance: exhaust, given: {valves.diffuser.end_area: 72.1 cm2}, status: warn}
      - {instance: exhaust, given: {valves.diffuser.end_area: 69.3 cm2}, status: pass}
      - {instance: exhaust, given: {valves.diffuser.end_area: 57.7 cm2}, status: pass}
      - {instance: exhaust, given: {valves.diffuser.end_area: 55.4 cm2}, status: warn}

  diffuser.outlet-velocity:
    title: The exhaust steam leaves the cage at the usual velocity
    concern: custom
    when: valves.role == 'exhaust'
    label: Steam velocity at the cage's outlet
    value: valves.steam_flow / valves.diffuser.outlet_area
    usual: {min: 25 m/s, max: 30 m/s}
    resize: [valves.diffuser.outlet_area]
    why: >-
      Our reason: the steam should enter the pipe with little speed left to lose.
    source: C344
    examples:
      - {instance: exhaust, given: {valves.diffuser.outlet_area: 100 cm2}, value: 28.27 m/s, status: pass}
      - {instance: exhaust, given: {valves.diffuser.outlet_area: 70 cm2}, value: 40.39 m/s, status: warn}
      - {instance: exhaust, given: {valves.diffuser.outlet_area: 115 cm2}, status: warn}
      - {instance: exhaust, given: {valves.diffuser.outlet_area: 111 cm2}, status: pass}
      - {instance: exhaust, given: {valves.diffuser.outlet_area: 96.2 cm2}, status: pass}
      - {instance: exhaust, given: {valves.diffuser.outlet_area: 92.4 cm2}, status: warn}

  diffuser.port-width:
    title: The controlled port is as wide as usual
    concern: custom
    valid: engine.in_chrzanowskis_range
    value: valves.diffuser.port_width
    usual: {min: 5 mm, max: 9 mm}
    resize: [valves.diffuser.port_width]
    why: A narrow port is fully open even at short cut-off.
    source: C325
    examples:
      - {given: {valves.diffuser.port_width: 4.9 mm}, status: warn}
      - {given: {valves.diffuser.port_width: 5.1 mm}, status: pass}
      - {given: {valves.diffuser.port_width: 8.82 mm}, status: pass}
      - {given: {valves.diffuser.port_width: 9.18 mm}, status: warn}

  diffuser.ring-length:
    title: The controlling ring laps the port as usual
    concern: custom
    valid: engine.in_chrzanowskis_range
    value: valves.diffuser.ring_length
    usual: {min: valves.diffuser.port_width + 2 * 0.9 * 10 mm, max: valves.diffuser.port_width + 2 * 1.1 * 10 mm}
    resize: [valves.diffuser.ring_length]
    why: The ring has no packing, and seals by a lap of about 10 mm on each side of the port.
    source: [C326, C327]
    examples:
      - {given: {valves.diffuser.port_width: 7 mm, valves.diffuser.ring_length: 24.5 mm}, status: warn}
      - {given: {valves.diffuser.port_width: 7 mm, valves.diffuser.ring_length: 25.5 mm}, status: pass}
      - {given: {valves.diffuser.port_width: 7 mm, valves.diffuser.ring_length: 28.4 mm}, status: pass}
      - {given: {valves.diffuser.port_width: 7 mm, valves.diffuser.ring_length: 29.6 mm}, status: warn}
      - {given: {valves.diffuser.port_width: 9 mm, valves.diffuser.ring_length: 25 mm}, status: warn}

  diffuser.throat-distance:
    title: The throat lies just beyond the port
    concern: custom
    valid: engine.in_chrzanowskis_range
    value: valves.diffuser.throat_distance
    usual: {min: 4 mm, max: 5 mm}
    resize: [valves.diffuser.throat_distance]
    why: >-
      Our reason: the steam is fastest here, so its way is kept short and straight.
    source: C339
    examples:
      - {given: {valves.diffuser.throat_distance: 3.92 mm}, status: warn}
      - {given: {valves.diffuser.throat_distance: 4.08 mm}, status: pass}
      - {given: {valves.diffuser.throat_distance: 4.9 mm}, status: pass}
      - {given: {valves.diffuser.throat_distance: 5.1 mm}, status: warn}

  diffuser.stroke-ratio:
    title: The cylinder of a fast diffuser engine is about square
    concern: custom
    when: valves.role == 'inlet' and not (given(engine.speed) and engine.speed < 180 rpm)
    label: Stroke over bore
    value: engine.stroke / engine.bore
    usual: {about: 1}
    why: >-
      Our reason: the short stroke keeps the piston's speed down. The book's ordinary engines run below 180 rpm, so we call
      an engine fast from that speed.
    source: [C346, C347]
    examples:
      - {instance: inlet, value: 1, status: pass}
      - {instance: inlet, given: {engine.stroke: 450 mm}, value: 1.5, status: warn}
      - {instance: inlet, given: {engine.stroke: 450 mm, engine.speed: 182 rpm}, status: warn}
      - {instance: inlet, given: {engine.stroke: 450 mm, engine.speed: 178 rpm}, status: not-applicable}
      - {instance: inlet, given: {engine.stroke: 265 mm}, status: warn}
      - {instance: inlet, given: {engine.stroke: 275 mm}, status: pass}
      - {instance: inlet, given: {engine.stroke: 323 mm}, status: pass}
      - {instance: inlet, given: {engine.stroke: 337 mm}, status: warn}

  diffuser.economic-power:
    title: The engine is small enough to compete with a turbine
    concern: custom
    when: valves.role == 'inlet'
    value: engine.power
    usual:
      max: {by: engine.exhaust, table: {condensing: 1.1 * 300 kW, extraction: 1.1 * 400 kW, back-pressure: 1.1 * 500 kW}}
    why: >-
      At the prices of 1937 a larger engine cost more to own than a fast turbine. The book's figures are rough, so each
      gets 10 %.
    source: C348
    examples:
      - {instance: inlet, given: {engine.exhaust: condensing, engine.power: 324 kW}, status: pass}
      - {instance: inlet, given: {engine.exhaust: condensing, engine.power: 336 kW}, status: warn}
      - {instance: inlet, given: {engine.exhaust: extraction, engine.power: 432 kW}, status: pass}
      - {instance: inlet, given: {engine.exhaust: extraction, engine.power: 448 kW}, status: warn}
      - {instance: inlet, given: {engine.exhaust: back-pressure, engine.power: 540 kW}, status: pass}
      - {instance: inlet, given: {engine.exhaust: back-pressure, engine.power: 560 kW}, status: warn}

advice:
  diffuser.cage:
    text: >-
      Form the diffuser between two fixed, machined parts of the cage, bolted together, and bend it gently, above all
      just after the throat. Put an exhaust diffuser outside the ring, and make the inlet chests tall.
    source: [C322, C328, C329, C340, C351]
  diffuser.valve:
    text: >-
      Use a light, balanced, lapped-in ring, driven so that it opens the port fully and quickly at every cut-off. Make an
      inlet spindle thick enough for the steam to hold the roller on its cam; give an exhaust valve a spring.
    source: [C323, C324, C330, C345]
  diffuser.engine:
    text: >-
      Give the engine a stiff forked frame, counterweights, and a tail rod as thick as the piston rod. Let the cylinder
      touch the frame on a few pads only. One cast passage may join the exhaust chests of so short a cylinder.
    source: [C350, C352, C353, C354]
