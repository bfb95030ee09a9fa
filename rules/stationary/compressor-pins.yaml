# The blast-air compressor's rod and pins.
part: compressor
when: engine.type == 'diesel'
given:
  engine.type: diesel
  compressor.stages: 2
  compressor.pressure: 70 at
  compressor.stroke: 105 mm
  compressor.low.bore: 210 mm
  compressor.low.pressure: 8 at
  compressor.high.bore: 65 mm

quantities:
  compressor.force:
    title: Peak air force on the compressor's piston
    symbol: P_c
    formula:
      - {when: compressor.stages == 1, then: compressor.pressure * compressor.low.area}
      - when: compressor.stages == 2 and compressor.stepped_piston
        then: compressor.pressure * compressor.high.area + compressor.low.working_pressure * compressor.low.area
      - when: compressor.stages == 2
        then: max(compressor.pressure * compressor.high.area, compressor.low.working_pressure * compressor.low.area)
    source: mechanics
    examples:
      - {given: {compressor.stages: 2}, value: 4828 kgf}
      - {given: {compressor.high.bore: 42 mm}, value: 7819 kgf, note: The bores force 20.6 at between the stages.}
      - {given: {compressor.stepped_piston: false}, value: 2907 kgf, note: The bores force 8.39 at on 346.4 cm2.}
      - {given: {compressor.stepped_piston: false, compressor.high.bore: 75 mm}, value: 3093 kgf}
      - {given: {compressor.low.pressure: null, compressor.high.bore: 60 mm}, value: 5240 kgf, note: The bores give 10.25 at between the stages.}
  compressor.pin.bending_moment:
    title: Bending moment in the compressor's piston pin
    symbol: M
    # The bosses cannot be closer together than the bush is long.
    formula: >-
      compressor.force / 2
      * (max(compressor.pin.span, compressor.pin.bearing_length) / 2 - compressor.pin.bearing_length / 4)
    kind: moment
    source: mechanics
  compressor.crankpin.bending_moment:
    title: Bending moment at the root of the compressor's crankpin
    symbol: M
    formula: compressor.force * compressor.crankpin.length / 2
    kind: moment
    source: mechanics

rules:
  compressor.rod-length:
    title: The compressor's rod is of the usual length
    concern: custom
    valid: injector.is_of_taylors_blast_engine
    label: Compressor's rod length over crank radius
    value: compressor.rod_length / (compressor.stroke / 2)
    usual: {min: 4.5, max: 5}
    resize: [compressor.rod_length]
    why: >-
      Our reason: a shorter rod presses the piston harder against the wall, and a longer one makes the compressor
      tall.
    source: F159
    examples:
      - {given: {compressor.rod_length: 250 mm}, value: 4.762, status: pass}
      - {given: {compressor.rod_length: 210 mm}, value: 4, status: warn}
      - {given: {compressor.rod_length: 239 mm}, status: pass}
      - {given: {compressor.rod_length: 233 mm}, status: warn}
      - {given: {compressor.rod_length: 259 mm}, status: pass}
      - {given: {compressor.rod_length: 266 mm}, status: warn}
      - {given: {engine.bore: 40 mm, compressor.rod_length: 210 mm}, status: unchecked}

  compressor.pin-pressure:
    title: The compressor's small end is large enough to stay oiled
    concern: wear
    label: Pressure on the compressor's piston pin
    value: compressor.force / (compressor.pin.diameter * compressor.pin.bearing_length)
    usual: {max: 65 kgf/cm2}
    limit: {max: 65 kgf/cm2 if injector.shows_blast or compressor.pressure >= 60 at else none}
    resize: [compressor.pin.bearing_length, compressor.pin.diameter]
    why: >-
      Taylor designs for 55 to 65 kgf/cm². Our reason: an overloaded bush runs dry, and its wear enlarges the dead
      space. On a stepped piston the forces of both stages add up.
      His figures are for blast air, so the rule only warns of any other compressor under 60 at.
    source: F138
    examples:
      - {given: {compressor.pin.diameter: 80 mm, compressor.pin.bearing_length: 100 mm}, value: 60.35 at, status: pass}
      - {given: {compressor.pin.diameter: 70 mm, compressor.pin.bearing_length: 100 mm}, value: 68.97 at, status: fail}
      - {given: {compressor.pin.bearing_length: 100 mm, compressor.pin.diameter: 75.2 mm}, status: pass}
      - {given: {compressor.pin.bearing_length: 100 mm, compressor.pin.diameter: 73.2 mm}, status: fail}
      - {given: {compressor.stages: 1, compressor.pressure: 12 at, compressor.pin.bearing_length: 100 mm, compressor.pin.diameter: 64.5 mm}, status: pass}
      - {given: {compressor.stages: 1, compressor.pressure: 12 at, compressor.pin.bearing_length: 100 mm, compressor.pin.diameter: 63.3 mm}, status: warn}
      - {given: {injector.type: solid, compressor.pin.bearing_length: 100 mm, compressor.pin.diameter: 73.2 mm}, status: fail}
      - {given: {injector.type: open-nozzle, compressor.pressure: 55 at, compressor.pin.bearing_length: 100 mm, compressor.pin.diameter: 60 mm}, status: fail}

  compressor.pin-stress:
    title: The compressor's piston pin is strong enough
    concern: strength
    label: Bending stress in the compressor's piston pin
    value: compressor.pin.bending_moment / (pi * compressor.pin.diameter**3 / 32)
    usual: {max: 350 kgf/cm2}
    limit: {max: 350 kgf/cm2 if injector.shows_blast or compressor.pressure >= 60 at else none}
    resize: [compressor.pin.diameter]
    why: >-
      Taylor allows 300 to 350 kgf/cm² in bending. Our reading: the pin is a beam between the bosses, loaded along the
      bush. On a stepped piston the forces of both stages add up.
      His figures are for blast air, so the rule only warns of any other compressor under 60 at.
    source: F140
    examples:
      - given: {compressor.pin.diameter: 80 mm, compressor.pin.bearing_length: 100 mm, compressor.pin.span: 150 mm}
        value: 240.1 kgf/cm2
        status: pass
      - given: {compressor.pin.diameter: 65 mm, compressor.pin.bearing_length: 100 mm, compressor.pin.span: 150 mm}
        value: 447.7 kgf/cm2
        status: fail
      - given: {compressor.pin.bearing_length: 100 mm, compressor.pin.span: 150 mm, compressor.pin.diameter: 70.8 mm}
        status: pass
      - given: {compressor.pin.bearing_length: 100 mm, compressor.pin.span: 150 mm, compressor.pin.diameter: 70.2 mm}
        status: fail
      - given: {compressor.pin.bearing_length: 100 mm, compressor.pin.span: 40 mm, compressor.pin.diameter: 50 mm}
        value: 491.8 kgf/cm2
        status: fail
      - {given: {compressor.stages: 1, compressor.pressure: 12 at, compressor.pin.bearing_length: 100 mm, compressor.pin.span: 150 mm, compressor.pin.diameter: 67.4 mm}, status: pass}
      - {given: {compressor.stages: 1, compressor.pressure: 12 at, compressor.pin.bearing_length: 100 mm, compressor.pin.span: 150 mm, compressor.pin.diameter: 66.8 mm}, status: warn}

  compressor.pin-span:
    title: The middles of the compressor's bosses lie outside the bush and inside the piston
    concern: fit
    value: compressor.pin.span
    limit:
      min: compressor.pin.bearing_length
      max:
        - {when: given(compressor.pin.diameter), then: "sqrt(max(compressor.low.bore**2 - compressor.pin.diameter**2, 0))"}
        - {then: compressor.low.bore}
    resize: [compressor.pin.span]
    why: >-
      The rule takes the first stage's piston. It is round, so a thicker pin leaves it sooner. The rule does not know how
      long the bosses are, so leave room for them on both sides of their middles.
    source: geometry
    examples:
      - {given: {compressor.pin.bearing_length: 100 mm, compressor.pin.span: 100 mm}, status: pass}
      - {given: {compressor.pin.bearing_length: 100 mm, compressor.pin.span: 98.5 mm}, status: fail}
      - {given: {compressor.pin.bearing_length: 100 mm, compressor.pin.span: 210 mm}, status: pass}
      - {given: {compressor.pin.bearing_length: 100 mm, compressor.pin.span: 213 mm}, status: fail}
      - {given: {compressor.pin.bearing_length: 100 mm, compressor.pin.diameter: 80 mm, compressor.pin.span: 193 mm}, status: pass}
      - {given: {compressor.pin.bearing_length: 100 mm, compressor.pin.diameter: 80 mm, compressor.pin.span: 196 mm}, status: fail}
      - {given: {compressor.pin.bearing_length: 100 mm, compressor.pin.diameter: 250 mm, compressor.pin.span: 150 mm}, status: fail}

  compressor.crankpin-pressure:
    title: The compressor's big end keeps its oil film
    concern: wear
    label: Pressure on the compressor's crankpin
    value: compressor.force / (compressor.crankpin.diameter * compressor.crankpin.length)
    usual: {max: 65 kgf/cm2}
    limit: {max: 65 kgf/cm2 if injector.shows_blast or compressor.pressure >= 60 at else none}
    resize: [compressor.crankpin.diameter, compressor.crankpin.length]
    why: >-
      Taylor designs for 50 to 65 kgf/cm². Our reason: an overloaded bearing runs dry, and its wear enlarges the dead
      space. On a stepped piston the forces of both stages add up.
      His figures are for blast air, so the rule only warns of any other compressor under 60 at.
    source: F139
    examples:
      - {given: {compressor.crankpin.diameter: 90 mm, compressor.crankpin.length: 90 mm}, value: 59.61 at, status: pass}
      - {given: {compressor.crankpin.diameter: 90 mm, compressor.crankpin.length: 70 mm}, value: 76.64 at, status: fail}
      - {given: {compressor.crankpin.diameter: 90 mm, compressor.crankpin.length: 83.5 mm}, status: pass}
      - {given: {compressor.crankpin.diameter: 90 mm, compressor.crankpin.length: 81.3 mm}, status: fail}
      - {given: {compressor.stages: 1, compressor.pressure: 12 at, compressor.crankpin.diameter: 90 mm, compressor.crankpin.length: 71.7 mm}, status: pass}
      - {given: {compressor.stages: 1, compressor.pressure: 12 at, compressor.crankpin.diameter: 90 mm, compressor.crankpin.length: 70.4 mm}, status: warn}

  compressor.crankpin-stress:
    title: The compressor's crankpin is strong enough
    concern: strength
    label: Bending stress in the compressor's crankpin
    value: compressor.crankpin.bending_moment / (pi * compressor.crankpin.diameter**3 / 32)
    usual: {max: 350 kgf/cm2}
    limit: {max: 350 kgf/cm2 if injector.shows_blast or compressor.pressure >= 60 at else none}
    resize: [compressor.crankpin.diameter]
    why: >-
      Taylor allows 300 to 350 kgf/cm² in bending. Our reading: the pin is overhung from the end of the crankshaft,
      and is bent at its root. On a stepped piston the forces of both stages add up.
      His figures are for blast air, so the rule only warns of any other compressor under 60 at.
    source: F140
    examples:
      - given: {compressor.crankpin.diameter: 90 mm, compressor.crankpin.length: 90 mm}
        value: 303.6 kgf/cm2
        status: pass
      - given: {compressor.crankpin.diameter: 80 mm, compressor.crankpin.length: 100 mm}
        value: 480.3 kgf/cm2
        status: fail
      - {given: {compressor.crankpin.length: 90 mm, compressor.crankpin.diameter: 86.2 mm}, status: pass}
      - {given: {compressor.crankpin.length: 90 mm, compressor.crankpin.diameter: 85.4 mm}, status: fail}
      - {given: {compressor.stages: 1, compressor.pressure: 12 at, compressor.crankpin.length: 90 mm, compressor.crankpin.diameter: 82 mm}, status: pass}
      - {given: {compressor.stages: 1, compressor.pressure: 12 at, compressor.crankpin.length: 90 mm, compressor.crankpin.diameter: 81.3 mm}, status: warn}
