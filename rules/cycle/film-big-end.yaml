# The oil film in the big end, from the path of the crankpin's centre over the cycle. A groove all round makes two lands.
part: crankshaft
given: {crankshaft.pin.diameter: 70 mm, crankshaft.pin.length: 32 mm}

defaults:
  crankshaft.pin.roughness:
    formula: 0.2 um
    why: The crankpin is taken to be ground and polished, as a maker finishes it.
    source: journal-finish
  crankshaft.pin.shell_roughness:
    formula: 0.2 um
    why: The shell is taken to have run in, until it is as smooth as a polished journal.
    source: convention

quantities:
  crankshaft.pin.film.lands:
    title: Number of lands of the big-end shell
    symbol: i_l
    kind: count
    formula: 2 if given(crankshaft.pin.groove_width) and crankshaft.pin.groove_width > 0 else 1
    source: geometry
  crankshaft.pin.film.width:
    title: Width of the big-end shell that carries the load
    symbol: B
    formula: >-
      (min(crankshaft.pin.length, rod.big_end_width) if given(rod.big_end_width) else crankshaft.pin.length)
      - (crankshaft.pin.groove_width if given(crankshaft.pin.groove_width) else 0)
    source: geometry
    examples:
      - {given: {rod.big_end_width: 24 mm, crankshaft.pin.groove_width: 4 mm}, value: 20 mm}
  crankshaft.pin.film.width_ratio:
    title: Width of one land of the big-end shell, over its diameter
    symbol: q
    formula: crankshaft.pin.film.width / crankshaft.pin.film.lands / crankshaft.pin.diameter
    source: geometry
  bearings.run_full_of_oil:
    title: The oil is not fed by drops
    formula: not (given(bearings.lubrication) and bearings.lubrication == 'drip')
    source: butenschoen
  crankshaft.pin.film.is_covered:
    title: The shell, or each side of its groove, is from 1/8 to 1 times as wide as its diameter
    formula: >-
      engine.is_not_radial and bearings.run_full_of_oil
      and crankshaft.pin.film.width_ratio >= 1 / 8 and crankshaft.pin.film.width_ratio <= 1
    source: butenschoen
  crankshaft.pin.film.load_number:
    title: Sommerfeld number of the load on the big-end shell
    symbol: So
    formula: >-
      crankshaft.pin.film.load * (crankshaft.pin.clearance / crankshaft.pin.diameter)**2
      / (crankshaft.pin.film.width * crankshaft.pin.diameter * oil.viscosity * crankshaft.film.angular_speed)
    source: butenschoen
  crankshaft.pin.film.orbit:
    title: Place of the crankpin's centre in its shell, over the radial clearance
    symbol: e
    formula:
      - when: crankshaft.pin.runs_plain and crankshaft.pin.film.is_covered
        then: >-
          journal_orbit(crankshaft.pin.film.load_number, crankshaft.pin.film.turning, crankshaft.pin.film.width_ratio,
          crankshaft.film.direction, crankshaft.film.angle)
    source: butenschoen
  crankshaft.pin.film.thickness:
    title: Oil film at the thinnest place of the big-end shell
    symbol: h
    unit: um
    formula: crankshaft.pin.clearance / 2 * (1 - sqrt(sum(crankshaft.pin.film.orbit**2, crankshaft.film.direction)))
    source: geometry
  crankshaft.pin.least_film:
    title: Least oil film in the big end
    symbol: h_min
    unit: um
    formula: lowest(crankshaft.pin.film.thickness)
    source: butenschoen
  crankshaft.pin.film.worst_speed:
    title: Speed at which that film is thinnest
    shown: true
    symbol: n_h
    kind: shaft-speed
    formula: where_lowest(lowest(crankshaft.pin.film.thickness, crankshaft.film.angle), crankshaft.film.speed)
    source: geometry
  crankshaft.pin.film.roughness:
    title: Roughness of the crankpin and its shell together
    symbol: R_a
    unit: um
    formula: hypot(crankshaft.pin.roughness, crankshaft.pin.shell_roughness)
    source: combined-roughness
  crankshaft.pin.film.worst_orbit:
    title: Place of the crankpin's centre in its shell, at that speed
    shown: true
    symbol: e_h
    unit: um
    formula: crankshaft.pin.clearance / 2 * at(crankshaft.pin.film.orbit, crankshaft.film.speed, crankshaft.pin.film.worst_speed)
    source: geometry

rules:
  crankshaft.pin-film:
    title: Oil keeps the crankpin off its shell
    concern: wear
    when: crankshaft.pin.runs_plain
    valid: crankshaft.pin.film.is_covered
    value: crankshaft.pin.least_film
    usual: {min: crankshaft.pin.film.roughness}
    resize: [crankshaft.pin.length, crankshaft.pin.diameter, rod.big_end_width]
    shows: [crankshaft.pin.film.worst_speed]
    message: Thicker oil or a finer finish also helps.
    why: >-
      A film that is thinner than the roughness lets the metals rub. It only warns, because the shell is taken as rigid, and
      a real one yields and spreads the load. The load is that of one cylinder. The master rod of a radial engine carries
      them all, so it is not checked. The shell is taken to be round, parallel and full of oil, which a drip feed does not ensure.
      Taper and wear have their own rules.
    source: [butenschoen, film-against-roughness, combined-roughness]
    examples:
      - {given: {crankshaft.pin.least_film: 0.29 um}, status: pass}
      - {given: {crankshaft.pin.least_film: 0.28 um}, status: warn}
      - {given: {crankshaft.pin.least_film: 0.8 um, crankshaft.pin.roughness: 0.8 um}, status: warn}
      - {given: {crankshaft.pin.length: 71 mm}, status: unchecked}
      - {given: {crankshaft.pin.length: 20 mm, crankshaft.pin.groove_width: 3 mm}, status: unchecked}
      - {given: {crankshaft.pin.least_film: 0.29 um, engine.arrangement: radial}, status: unchecked}
      - {given: {crankshaft.pin.least_film: 0.29 um, bearings.lubrication: drip}, status: unchecked}
      - {given: {crankshaft.pin.bearing: roller}, status: not-applicable}
