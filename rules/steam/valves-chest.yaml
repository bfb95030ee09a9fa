# The passages to and from a valve, against its free area. Those on the pipe side may be larger at no cost; those on
# the cylinder side are clearance volume. Where a passage is marked only on a lost drawing, its rule only warns.
part: valves
given: {valves.free_area: 100 cm2}

quantities:
  valves.has_plain_passages:
    # The passages of a diffuser are several times its throat, and have rules of their own.
    title: The valve has no diffuser
    formula: not given(valves.type) or valves.type != 'diffuser'
    source: [C343, C344]
  valves.matching_area:
    title: Free area beyond which a passage only adds clearance volume
    symbol: f_m
    formula: max(valves.free_area * valves.flat_seat_gain, valves.needed_area)
    source: [C043, C051]
  valves.chest.steam_share:
    title: Share of the steam in the passage on the cylinder side
    symbol: k_o
    formula: 1 if given(valves.type) and valves.type == 'single-seat' and valves.role == 'exhaust' else 0.5
    source: [C044, C057, C067]

rules:
  chest.bore:
    title: The steam has room round the head of a single-seat valve
    concern: running
    when: valves.type == 'single-seat'
    label: Area round the valve's head
    value: pi / 4 * (valves.chest.bore**2 - valves.head_diameter**2)
    limit: {min: 1.1 * valves.needed_area}
    resize: [valves.chest.bore]
    why: >-
      The chest's walls are left as cast, so the way is made a tenth larger than the steam needs. Unless a steam velocity
      is stated, the steam is taken to need all of the valve's free area.
    source: C034
    examples:
      - {given: {valves.type: single-seat, valves.head_diameter: 120 mm, valves.chest.bore: 170 mm}, value: 113.9 cm2, status: pass}
      - {given: {valves.type: single-seat, valves.head_diameter: 120 mm, valves.chest.bore: 160 mm}, value: 87.96 cm2, status: fail}
      - {given: {valves.type: single-seat, valves.head_diameter: 120 mm, valves.chest.bore: 167.7 mm}, status: fail}
      - {given: {valves.type: single-seat, valves.head_diameter: 120 mm, valves.chest.bore: 169.4 mm}, status: pass}

  chest.pipe-passage:
    title: The passage on the pipe side does not throttle
    concern: running
    when: described(valves.chest) and valves.has_plain_passages
    value: valves.chest.pipe_area
    limit: {min: 1.1 * valves.needed_area}
    resize: [valves.chest.pipe_area]
    why: >-
      Walls left as cast need a tenth more area than the steam needs. On the exhaust side this is often forgotten. Unless a
      steam velocity is stated, the valve is taken to need all of its free area.
    source: [C044, C045, C069]
    examples:
      - {given: {valves.chest.pipe_area: 100 cm2, valves.steam_flow: 0.27 m3/s, valves.steam_velocity: 30 m/s}, status: pass}
      - {given: {valves.chest.pipe_area: 120 cm2, valves.steam_flow: 0.36 m3/s, valves.steam_velocity: 30 m/s}, status: fail}
      - {given: {valves.chest.pipe_area: 108 cm2}, status: fail}
      - {given: {valves.chest.pipe_area: 112 cm2}, status: pass}
      - {given: {valves.chest.pipe_area: 112 cm2, valves.type: diffuser}, status: not-applicable}

  cage.windows:
    title: The inlet cage's windows do not throttle
    concern: running
    when: given(valves.cage.window_area) and valves.has_plain_passages
    value: valves.cage.window_area
    usual: {min: 1.1 * valves.needed_area}
    resize: [valves.cage.window_area]
    why: All the steam enters between the ribs, and a larger way here adds no clearance volume.
    source: C046
    examples:
      - {given: {valves.cage.window_area: 108 cm2}, status: warn}
      - {given: {valves.cage.window_area: 112 cm2}, status: pass}
      - {given: {valves.cage.window_area: 100 cm2, valves.steam_flow: 0.27 m3/s, valves.steam_velocity: 30 m/s}, status: pass}

  cage.top-gap:
    title: The raised valve leaves a way into its own tube
    concern: running
    when: given(valves.cage.top_gap_area) and valves.has_plain_passages
    value: valves.cage.top_gap_area
    usual: {min: 0.55 * valves.needed_area}
    resize: [valves.cage.top_gap_area]
    why: Half of the steam passes through the tube, and the gap that feeds it is least at the greatest lift.
    source: C049
    examples:
      - {given: {valves.cage.top_gap_area: 53.9 cm2}, status: warn}
      - {given: {valves.cage.top_gap_area: 56.1 cm2}, status: pass}

  chest.side-passages:
    title: The steam can pass round the inlet cage
    concern: running
    when: given(valves.chest.side_area) and valves.has_plain_passages
    value: valves.chest.side_area
    usual: {min: 0.55 * valves.needed_area}
    resize: [valves.chest.side_area]
    message: Less will do only if the gap above the raised valve is much larger than it need be.
    why: Half of the steam goes round the cage to its far windows.
    source: [C047, C050]
    examples:
      - {given: {valves.chest.side_area: 53.9 cm2}, status: warn}
      - {given: {valves.chest.side_area: 56.1 cm2}, status: pass}

  cage.waist-gap:
    title: The raised valve leaves a way round its waist
    concern: running
    when: given(valves.cage.waist_gap_area)
    value: valves.cage.waist_gap_area
    usual: {min: valves.tube.outer_area}
    resize: [valves.cage.waist_gap_area]
    why: >-
      The valve must be tall enough not to choke its outer path at the greatest lift. The book asks for about the whole
      ring round the tube, and the free area there is a tenth less.
    source: C053
    examples:
      - {given: {valves.tube.outer_area: 50 cm2, valves.cage.waist_gap_area: 49 cm2}, status: warn}
      - {given: {valves.tube.outer_area: 50 cm2, valves.cage.waist_gap_area: 51 cm2}, status: pass}

  cage.ports:
    title: The cage's ports suit the flow of steam
    concern: running
    when: given(valves.cage.port_area) and valves.has_plain_passages
    value: valves.cage.port_area
    usual:
      min: (1 if valves.role == 'exhaust' else 0.9) * 1.1 * valves.needed_area
      max: none if valves.role == 'exhaust' else 1.1 * 1.1 * valves.matching_area
    resize: [valves.cage.port_area]
    why: >-
      Smaller ports throttle. In an inlet cage, larger ones add clearance volume. Those of an exhaust cage lead to the
      pipe, so they should be at least a tenth larger than the valve needs, and may be more.
    source: [C051, C055, C069]
    examples:
      - {instance: inlet, given: {valves.cage.port_area: 97 cm2}, status: warn}
      - {instance: inlet, given: {valves.cage.port_area: 101 cm2}, status: pass}
      - {instance: inlet, given: {valves.cage.port_area: 119 cm2}, status: pass}
      - {instance: inlet, given: {valves.cage.port_area: 123 cm2}, status: warn}
      - {instance: exhaust, given: {valves.cage.port_area: 108 cm2}, status: warn}
      - {instance: exhaust, given: {valves.cage.port_area: 112 cm2}, status: pass}
      - {instance: exhaust, given: {valves.cage.port_area: 150 cm2}, status: pass}
      - {instance: inlet, given: {valves.cage.port_area: 88 cm2, valves.steam_flow: 0.24 m3/s, valves.steam_velocity: 30 m/s}, status: pass}

  chest.half-flow-passage:
    title: The passage for half the steam suits its flow
    concern: running
    when: given(valves.chest.half_flow_area) and valves.has_plain_passages
    value: valves.chest.half_flow_area
    usual:
      min: 0.9 * 1.1 * valves.chest.steam_share * valves.needed_area
      max: 1.1 * 1.1 * valves.chest.steam_share * valves.matching_area
    resize: [valves.chest.half_flow_area]
    why: >-
      A smaller passage throttles; a larger one adds clearance volume. A single-seat exhaust valve has no second path, so
      there this passage must carry all of the steam.
    source: [C051, C057, C067]
    examples:
      - {instance: exhaust, given: {valves.chest.half_flow_area: 55 cm2, valves.type: single-seat}, status: warn}
      - {instance: exhaust, given: {valves.chest.half_flow_area: 110 cm2, valves.type: single-seat}, status: pass}
      - {instance: inlet, given: {valves.chest.half_flow_area: 55 cm2, valves.type: single-seat}, status: pass}
      - {given: {valves.chest.half_flow_area: 48.5 cm2}, status: warn}
      - {given: {valves.chest.half_flow_area: 50.5 cm2}, status: pass}
      - {given: {valves.chest.half_flow_area: 59.3 cm2}, status: pass}
      - {given: {valves.chest.half_flow_area: 61.7 cm2}, status: warn}
      - {given: {valves.chest.half_flow_area: 44 cm2, valves.steam_flow: 0.24 m3/s, valves.steam_velocity: 30 m/s}, status: pass}

  chest.cylinder-port:
    title: The port into the cylinder suits the flow of steam
    concern: running
    when: given(valves.chest.cylinder_port_area) and valves.has_plain_passages
    value: valves.chest.cylinder_port_area
    usual: {min: 0.9 * 1.1 * valves.needed_area, max: 1.1 * 1.1 * valves.matching_area}
    resize: [valves.chest.cylinder_port_area]
    why: A smaller port throttles; a larger one adds clearance volume.
    source: [C051, C060, C061]
    examples:
      - {given: {valves.chest.cylinder_port_area: 97 cm2}, status: warn}
      - {given: {valves.chest.cylinder_port_area: 101 cm2}, status: pass}
      - {given: {valves.chest.cylinder_port_area: 119 cm2}, status: pass}
      - {given: {valves.chest.cylinder_port_area: 123 cm2}, status: warn}
      - {given: {valves.chest.cylinder_port_area: 150 cm2, valves.flat_seat_gain: 1.4}, status: pass}
      - {given: {valves.chest.cylinder_port_area: 88 cm2, valves.steam_flow: 0.24 m3/s, valves.steam_velocity: 30 m/s}, status: pass}
      - {given: {valves.chest.cylinder_port_area: 132 cm2, valves.steam_flow: 0.36 m3/s, valves.steam_velocity: 30 m/s}, status: pass}
      - {given: {valves.chest.cylinder_port_area: 400 cm2, valves.type: diffuser}, status: not-applicable}

  bonnet.wall:
    title: The bonnet's wall is as thick as usual
    concern: custom
    when: given(valves.bonnet.wall)
    valid: engine.in_chrzanowskis_range
    value: valves.bonnet.wall
    usual: {min: 12 mm, max: 20 mm}
    resize: [valves.bonnet.wall]
    why: The cast-iron bonnet carries the spring and the gear; the larger it is, the thicker.
    source: C293
    examples:
      - {given: {valves.bonnet.wall: 11.8 mm}, status: warn}
      - {given: {valves.bonnet.wall: 12.2 mm}, status: pass}
      - {given: {valves.bonnet.wall: 19.6 mm}, status: pass}
      - {given: {valves.bonnet.wall: 20.4 mm}, status: warn}

  bonnet.cover-thickness:
    title: The cast cover of the chest is as thick as usual
    concern: custom
    when: given(valves.bonnet.cover.thickness)
    valid: engine.in_chrzanowskis_range
    value: valves.bonnet.cover.thickness
    usual: {min: 7 mm, max: 8 mm}
    resize: [valves.bonnet.cover.thickness]
    why: The cover bears no pressure; it only keeps the heat in.
    source: C294
    examples:
      - {given: {valves.bonnet.cover.thickness: 6.86 mm}, status: warn}
      - {given: {valves.bonnet.cover.thickness: 7.14 mm}, status: pass}
      - {given: {valves.bonnet.cover.thickness: 7.84 mm}, status: pass}
      - {given: {valves.bonnet.cover.thickness: 8.16 mm}, status: warn}

  bonnet.cover-gap:
    title: The cover of the chest has an air gap under it
    concern: running
    when: described(valves.bonnet.cover)
    valid: engine.in_chrzanowskis_range
    value: valves.bonnet.cover.air_gap
    limit: {min: 12 mm}
    resize: [valves.bonnet.cover.air_gap]
    why: The air is the chest's only lagging.
    source: C295
    examples:
      - {given: {valves.bonnet.cover.air_gap: 11.8 mm}, status: fail}
      - {given: {valves.bonnet.cover.air_gap: 12.2 mm}, status: pass}

  bonnet.cover-height:
    title: The cast cover of the chest is as high as usual
    concern: custom
    when: given(valves.bonnet.cover.height)
    valid: engine.in_chrzanowskis_range
    value: valves.bonnet.cover.height
    usual: {min: 70 mm}
    resize: [valves.bonnet.cover.height]
    why: >-
      Our reason: the cover hides the chest where it stands out of the cylinder's lagging.
    source: C296
    examples:
      - {given: {valves.bonnet.cover.height: 68.6 mm}, status: warn}
      - {given: {valves.bonnet.cover.height: 71.4 mm}, status: pass}

advice:
  bonnet.oil-rim:
    text: Where a sheet cover rests on the bonnet's flange, give the flange a rim that holds the oil.
    when: described(valves.bonnet)
    source: C297
