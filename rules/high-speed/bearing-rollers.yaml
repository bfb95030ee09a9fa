# Needles or rollers that run directly on the piston pin or crankpin. No bearing is described, so the bound is that of the best possible one.
given: {engine.bore: 54 mm, engine.peak_pressure: 80 bar}

quantities:
  rod.full_roller_rating:
    title: Static rating of a bearing that is packed full of rollers, over its projected area
    symbol: q_0
    formula: 138 MPa
    source: roller-rating
  crankshaft.pin.roller_pressure:
    title: Pressure on the big end's rollers, at firing or at overlap
    symbol: q
    formula:
      - when: crankshaft.masses_are_known and crankshaft.motion_is_known
        then: max(crankshaft.pin.firing_pressure, crankshaft.pin.overlap_pressure)
      - then: max(crankshaft.pin.firing_pressure, rod.inertia_pressure * engine.piston_area / crankshaft.pin.bearing_area)
    source: mechanics
  crankshaft.pin.roller_pressure_is_settled:
    title: The spec gives the speed and the stroke along with the masses, so that the load on the rollers is known
    formula: >-
      crankshaft.load_is_whole and (crankshaft.motion_is_known or not crankshaft.masses_are_known)
      or crankshaft.pin.roller_pressure > rod.full_roller_rating / 1.5
    source: mechanics

rules:
  pin.roller-pressure:
    title: Needles in the small end could carry the firing load
    concern: wear
    label: Pressure on the small end's needles
    when: not pin.runs_plain
    value: pin.bush_pressure
    usual: {max: rod.full_roller_rating / 1.5}
    limit: {max: rod.full_roller_rating}
    resize: [pin.bearing_length, pin.diameter]
    why: Above this load even a full set of needles dents the pin. A caged bearing or a ball bearing carries less and its life is not checked, so ask its maker too.
    source: [roller-rating, safety-factor]
    examples:
      - {given: {pin.bearing: needle, pin.diameter: 15 mm, pin.bearing_length: 13.5 mm}, value: 90.48 MPa, status: pass}
      - {given: {pin.bearing: needle, pin.diameter: 15 mm, pin.bearing_length: 13.1 mm}, status: warn}
      - {given: {pin.bearing: needle, pin.diameter: 15 mm, pin.bearing_length: 9 mm}, status: warn}
      - {given: {pin.bearing: needle, pin.diameter: 15 mm, pin.bearing_length: 8.7 mm}, status: fail}
      - {given: {pin.diameter: 15 mm, pin.bearing_length: 8.7 mm}, status: not-applicable}

  crankshaft.pin-roller-pressure:
    title: Rollers in the big end could carry the rod's load
    concern: wear
    label: Pressure on the big end's rollers
    when: not crankshaft.pin.runs_plain
    valid: crankshaft.pin.roller_pressure_is_settled
    value: crankshaft.pin.roller_pressure
    usual: {max: rod.full_roller_rating / 1.5}
    limit: {max: rod.full_roller_rating}
    resize: [crankshaft.pin.length, crankshaft.pin.diameter, rod.big_end_width]
    why: >-
      Above this load even a full set of rollers dents the crankpin. Without their masses, the pull at top speed is that of the
      lightest piston and rod. A caged bearing or a ball bearing carries less and its life is not checked, so ask its maker too.
    source: [roller-rating, safety-factor]
    examples:
      - {given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 9.2 mm}, value: 90.52 MPa, status: pass}
      - {given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 8.9 mm}, status: warn}
      - {given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 6.15 mm}, status: warn}
      - {given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 5.95 mm}, status: fail}
      - {given: {crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 5.95 mm}, status: not-applicable}
      - given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 10 mm, rod.inertia_pressure: 100 bar}
        value: 104.1 MPa
        status: warn
      - given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 10 mm, engine.stroke: 54 mm,
                engine.speed: 14000 rpm, piston.mass: 180 g, rod.mass: 150 g}
        status: unchecked
        note: The pull at overlap needs the rod's length.
      - given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 10 mm, engine.stroke: 54 mm,
                engine.speed: 14000 rpm, rod.length: 108 mm, piston.mass: 180 g, rod.mass: 150 g}
        value: 102.2 MPa
        status: warn
        note: The pull at overlap is 22.5 kN, and the gas force only 18.3 kN.
      - {given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 10 mm, engine.arrangement: radial}, status: unchecked}
      - given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 10 mm, engine.stroke: 54 mm,
                rod.length: 108 mm, piston.mass: 180 g, rod.mass: 150 g}
        status: unchecked
      - given: {crankshaft.pin.bearing: roller, crankshaft.pin.diameter: 22 mm, crankshaft.pin.length: 10 mm, engine.stroke: 54 mm,
                engine.speed: 16000 rpm, piston.mass: 180 g, rod.mass: 150 g}
        value: 113.7 MPa
        status: warn
        note: No rod is long enough to bring the pull under 25 kN.
