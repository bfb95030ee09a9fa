# The bedplate of a vertical engine, and the studs that hold the frame to it.
part: bedplate
when: engine.layout == 'vertical'
given: {engine.layout: vertical, engine.bore: 300 mm, engine.peak_pressure: 35 at}

quantities:
  bedplate.girder_load:
    title: Gas force on the girder that is nearest the crank
    symbol: H
    formula:
      - when: given(crankshaft.pin.position) or crankshaft.span_throws > 1
        then: max(crankshaft.timing_gas_reaction, crankshaft.main_gas_reaction)
      - {then: engine.gas_force / 2}
    source: [T166, T246]
  bedplate.bending_moment:
    title: Bending moment in a cross girder, with its load at the middle
    symbol: M_g
    formula:
      - when: bedplate.span > bearings.loaded_width
        then: bedplate.girder_load / 2 * (bedplate.span / 2 - bearings.loaded_width / 4)
    source: [T130, mechanics]
  bedplate.bending_stress:
    title: Bending stress in the bedplate
    symbol: k_g
    formula: bedplate.bending_moment / bedplate.section_modulus
    source: T306
  bedplate.holds_single_frames:
    title: Each cylinder has a frame of its own that is bolted down on both sides
    # Ten studs or more are judged under any frame: too many suggest that those of the whole engine were counted.
    formula: >-
      engine.in_taylors_range and (bedplate.studs.count >= 10 or not given(frame.type) or frame.type == 'a-frame'
      or frame.type == 'box' and not (given(engine.cylinders) and engine.cylinders > 1))
    source: T298
  bedplate.studs.stress:
    title: Stress in the frame studs
    symbol: k_r
    formula: engine.gas_force / (bedplate.studs.count * pi * bedplate.studs.core_diameter**2 / 4)
    source: T302

rules:
  bedplate.bending-stress:
    title: The cross girders carry the main bearings
    concern: strength
    valid: crankshaft.lies_between_bearings
    value: bedplate.bending_stress
    limit:
      max: {by: bedplate.material, table: {cast-iron: 250 kgf/cm2}}
    resize: [bedplate.section_modulus]
    why: >-
      The shaft presses each girder down in the middle while the frame pulls its ends up. Each takes half the gas force,
      unless the spec puts the crank nearer to one of them. The load is spread over the journal's diameter, if that is stated.
      Like Taylor, we count the gas force alone. The weight of the shaft and flywheel is taken to pass straight down into the
      foundation, so a bedplate that stands on feet needs more.
    source: [T275, T306]
    examples:
      - given: {bedplate.material: cast-iron, bedplate.span: 1100 mm, bedplate.section_modulus: 1600 cm3}
        value: 212.6 kgf/cm2
        status: pass
      - given: {bedplate.material: cast-iron, bedplate.span: 1100 mm, bedplate.section_modulus: 1300 cm3, crankshaft.journal.diameter: 180 mm}
        value: 240.3 kgf/cm2
        status: pass
      - {given: {bedplate.material: cast-iron, bedplate.bending_stress: 248 kgf/cm2}, status: pass}
      - {given: {bedplate.material: cast-iron, bedplate.bending_stress: 252 kgf/cm2}, status: fail}
      - given:
          {bedplate.material: cast-iron, bedplate.span: 1100 mm, bedplate.section_modulus: 1600 cm3, crankshaft.throws_in_span: 2,
           crankshaft.span: 1200 mm, crankshaft.pin.position: 300 mm}
        value: 318.9 kgf/cm2
        status: fail
        note: The nearer girder takes three quarters of the force.

  bedplate.stud-stress:
    title: The studs hold the frame to the bedplate
    concern: strength
    value: bedplate.studs.stress
    limit: {max: 300 kgf/cm2}
    resize: [bedplate.studs.core_diameter, bedplate.studs.count]
    why: >-
      Taylor sizes them for the whole force on the piston, at 250 to 300 kgf/cm2. The studs are taken to share it equally. He
      counts the columns of a one-legged frame for nothing, so leave their studs out.
    source: [T296, T302]
    examples:
      - given: {bedplate.studs.count: 10, bedplate.studs.core_diameter: 34 mm}
        value: 272.5 kgf/cm2
        status: pass
      - {given: {bedplate.studs.stress: 297 kgf/cm2}, status: pass}
      - {given: {bedplate.studs.stress: 303 kgf/cm2}, status: fail}

  bedplate.stud-count:
    title: The frame has the usual number of studs
    concern: custom
    valid: bedplate.holds_single_frames
    value: bedplate.studs.count
    usual: {min: 10, max: 12}
    resize: [bedplate.studs.count]
    why: >-
      Taylor holds the frame of one cylinder, such as an A-frame, with five or six studs on each side. He gives no number for
      a single leg, or for a box that several cylinders share, so fewer studs are not checked there.
    source: T298
    examples:
      - {given: {bedplate.studs.count: 9}, status: warn}
      - {given: {bedplate.studs.count: 10}, status: pass}
      - {given: {bedplate.studs.count: 12}, status: pass}
      - {given: {bedplate.studs.count: 13}, status: warn}
      - {given: {frame.type: box, engine.cylinders: 1, bedplate.studs.count: 6}, status: warn}
      - {given: {frame.type: box, engine.cylinders: 4, bedplate.studs.count: 6}, status: unchecked}
      - {given: {frame.type: box, engine.cylinders: 4, bedplate.studs.count: 10}, status: pass}
      - {given: {frame.type: one-legged, bedplate.studs.count: 6}, status: unchecked}

advice:
  bedplate.studs-and-dowels:
    text: Set the middle studs of each side on an arc about the cylinder axis and the end ones closer in, and dowel the frame on both sides.
    source: [T299, T307]
  bedplate.bosses-and-rim:
    text: Raise the bosses of the foundation bolts high, put washers on any that are not machined, and cast a rim to catch oil.
    source: [T301, T303]
  bedplate.footstep:
    text: >-
      Give the upright timing shaft a footstep bearing of bronze or white metal with its own oil supply and drain. Bolt it down,
      without a spigot, after the gears are aligned.
    when: engine.cycle == 'four-stroke'
    source: [T304, T392, T396]
