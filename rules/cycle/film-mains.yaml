# The oil film in the main bearings, from the path of the main journal's centre over the cycle. A groove all round makes two lands.
part: crankshaft
given: {crankshaft.journal.diameter: 70 mm, crankshaft.journal.length: 32 mm}

defaults:
  crankshaft.journal.roughness:
    formula: 0.2 um
    why: The main journal is taken to be ground and polished, as a maker finishes it.
    source: journal-finish
  crankshaft.journal.shell_roughness:
    formula: 0.2 um
    why: The shell is taken to have run in, until it is as smooth as a polished journal.
    source: convention

quantities:
  crankshaft.journal.film.lands:
    title: Number of lands of the main shell
    symbol: i_l
    kind: count
    formula: 2 if given(crankshaft.journal.groove_width) and crankshaft.journal.groove_width > 0 else 1
    source: geometry
  crankshaft.journal.film.width:
    title: Width of the main shell that carries the load
    symbol: B
    formula: crankshaft.journal.length - (crankshaft.journal.groove_width if given(crankshaft.journal.groove_width) else 0)
    source: geometry
  crankshaft.journal.film.width_ratio:
    title: Width of one land of the main shell, over its diameter
    symbol: q
    formula: crankshaft.journal.film.width / crankshaft.journal.film.lands / crankshaft.journal.diameter
    source: geometry
  crankshaft.journal.film.is_covered:
    title: The crank is not overhung, and the shell, or each side of its groove, is from 1/8 to 1 times as wide as its diameter
    formula: >-
      crankshaft.journal.film.width_ratio >= 1 / 8 and crankshaft.journal.film.width_ratio <= 1
      and not (given(crankshaft.overhung) and crankshaft.overhung) and engine.firing.is_sound and bearings.run_full_of_oil
    source: butenschoen
  crankshaft.journal.film.load_number:
    title: Sommerfeld number of the load on the main shell
    symbol: So
    formula: >-
      crankshaft.journal.film.load * (crankshaft.journal.clearance / crankshaft.journal.diameter)**2
      / (crankshaft.journal.film.width * crankshaft.journal.diameter * oil.viscosity * crankshaft.film.angular_speed)
    source: butenschoen
  crankshaft.journal.film.orbit:
    title: Place of the main journal's centre in its shell, over the radial clearance
    symbol: e
    formula:
      - when: crankshaft.journal.runs_plain and crankshaft.journal.film.is_covered
        then: >-
          journal_orbit(crankshaft.journal.film.load_number, 1, crankshaft.journal.film.width_ratio,
          crankshaft.film.direction, crankshaft.film.angle)
    source: butenschoen
  crankshaft.journal.film.thickness:
    title: Oil film at the thinnest place of the main shell
    symbol: h
    unit: um
    formula: crankshaft.journal.clearance / 2 * (1 - sqrt(sum(crankshaft.journal.film.orbit**2, crankshaft.film.direction)))
    source: geometry
  crankshaft.journal.least_film:
    title: Least oil film in the main bearings
    symbol: h_min
    unit: um
    formula: lowest(crankshaft.journal.film.thickness)
    source: butenschoen
  crankshaft.journal.film.worst_bearing:
    title: Main bearing with the thinnest film, from the front
    shown: true
    symbol: k_h
    kind: count
    formula: >-
      where_lowest(lowest(crankshaft.journal.film.thickness, crankshaft.film.angle, crankshaft.film.speed), crankshaft.journal.film.bearing)
    source: geometry
  crankshaft.journal.film.worst_speed:
    title: Speed at which that film is thinnest
    shown: true
    symbol: n_h
    kind: shaft-speed
    formula: where_lowest(lowest(crankshaft.journal.film.thickness, crankshaft.film.angle, crankshaft.journal.film.bearing), crankshaft.film.speed)
    source: geometry
  crankshaft.journal.film.roughness:
    title: Roughness of the main journal and its shell together
    symbol: R_a
    unit: um
    formula: hypot(crankshaft.journal.roughness, crankshaft.journal.shell_roughness)
    source: combined-roughness
  crankshaft.journal.film.worst_orbit:
    title: Place of the main journal's centre in that bearing, at that speed
    shown: true
    symbol: e_h
    unit: um
    formula: >-
      crankshaft.journal.clearance / 2
      * at(at(crankshaft.journal.film.orbit, crankshaft.film.speed, crankshaft.journal.film.worst_speed),
      crankshaft.journal.film.bearing, crankshaft.journal.film.worst_bearing)
    source: geometry

rules:
  crankshaft.journal-film:
    title: Oil keeps the main journal off its shell
    concern: wear
    when: crankshaft.journal.runs_plain
    valid: crankshaft.journal.film.is_covered
    value: crankshaft.journal.least_film
    usual: {min: crankshaft.journal.film.roughness}
    resize: [crankshaft.journal.length, crankshaft.journal.diameter]
    shows: [crankshaft.journal.film.worst_bearing, crankshaft.journal.film.worst_speed]
    message: Thicker oil or a finer finish also helps.
    why: >-
      A film that is thinner than the roughness lets the metals rub. It only warns, because the shell is taken as rigid, and
      a real one yields and spreads the load. The flywheel's weight and the pull of a belt are left out, so the bearing
      beside a heavy wheel may have a thinner film. The shell is taken to be round, parallel and full of oil, which a drip
      feed does not ensure.
    source: [butenschoen, film-against-roughness, combined-roughness]
    examples:
      - {given: {crankshaft.journal.least_film: 0.29 um}, status: pass}
      - {given: {crankshaft.journal.least_film: 0.28 um}, status: warn}
      - {given: {crankshaft.journal.least_film: 0.8 um, crankshaft.journal.roughness: 0.8 um}, status: warn}
      - {given: {crankshaft.journal.length: 71 mm}, status: unchecked}
      - {given: {crankshaft.journal.length: 20 mm, crankshaft.journal.groove_width: 3 mm}, status: unchecked}
      - {given: {crankshaft.journal.bearing: roller}, status: not-applicable}
      - {given: {crankshaft.overhung: yes}, status: unchecked}
      - {given: {crankshaft.journal.least_film: 0.29 um, bearings.lubrication: drip}, status: unchecked}
      - {given: {crankshaft.journal.least_film: 0.29 um, bearings.lubrication: ring}, status: pass}
