# The frame, upright or horizontal, and the bolts that hold the engine to its foundation.
part: frame
given: {engine.bore: 300 mm, engine.stroke: 450 mm, engine.peak_pressure: 35 at, engine.cylinders: 1, frame.material: cast-iron}

defaults:
  frame.type:
    formula:
      - {when: engine.layout == 'horizontal', then: "'horizontal'"}
    exact: true
    source: convention

quantities:
  frame.is_like_taylors:
    title: The frame is cast of iron or steel, for a bore of 100 mm or more
    formula: engine.in_taylors_range and (not given(frame.material) or is_a(frame.material, 'cast-iron', 'ductile-iron', 'cast-steel'))
    source: [T274, T284]
  frame.is_of_taylors_height:
    title: The cylinders stand in one row, and the bore is 100 mm or more
    formula: engine.in_taylors_range and (not (given(engine.arrangement) or given(engine.bank_angle)) or engine.arrangement == 'in-line')
    source: T283
  frame.allowed_stress:
    title: Stress allowed in the frame
    symbol: K_r
    formula: {by: frame.material, table: {cast-iron: 250 kgf/cm2}}
    source: T275
  frame.wall_stress:
    title: Tensile stress in the frame's walls
    symbol: k_r
    formula: engine.gas_force / frame.wall_area
    source: T279
  frame.top_stress:
    title: Bending stress in the top of the frame
    symbol: k_g
    formula: engine.gas_force * frame.span / (4 * frame.top_section_modulus)
    source: [T279, T293]
  frame.leg.load:
    title: Gas force on one leg
    symbol: P
    formula: {by: frame.type, table: {a-frame: engine.gas_force / 2, one-legged: engine.gas_force}}
    source: [T292, T296]
  frame.leg.tensile_stress:
    title: Tensile stress in a leg
    symbol: k_r
    formula: frame.leg.load * sin(frame.leg.angle) / frame.leg.area
    source: T292
  frame.leg.bending_stress:
    title: Bending stress in a leg
    symbol: k_g
    formula:
      by: frame.type
      table:
        a-frame: frame.leg.load * cos(frame.leg.angle) * frame.leg.arm / frame.leg.section_modulus
        # A single leg stands beside the gas force, which bends it however upright it is.
        one-legged: frame.leg.load * frame.leg.offset / frame.leg.section_modulus
    source: [T292, T296, mechanics]
  frame.leg.stress:
    title: Tension and bending in a leg
    symbol: k
    formula: frame.leg.tensile_stress + frame.leg.bending_stress
    source: T289
  frame.beams.bending_moment:
    title: Bending moment in the side beams
    symbol: M_g
    formula: engine.gas_force * frame.beams.offset
    source: T315
  frame.beams.stress:
    title: Tension and bending in the side beams
    symbol: k
    formula: frame.beams.bending_moment / frame.beams.section_modulus + engine.gas_force / frame.beams.area
    source: [T315, mechanics]
  frame.jaw.shear_force:
    title: Resultant of belt pull and flywheel weight
    symbol: R
    formula: hypot(flywheel.belt_pull, flywheel.count * flywheel.weight)
    source: T317
    examples:
      - {given: {flywheel.count: 2, flywheel.mass: 2000 kg, flywheel.belt_pull: 3000 kgf}, value: 5000 kgf}
      - {given: {crankshaft.support: two-flywheels, flywheel.mass: 2000 kg, flywheel.belt_pull: 3000 kgf}, value: 5000 kgf}
  # The normal force is defined only in a lost drawing; the whole gas force is its upper bound.
  frame.jaw.stress:
    title: Bending, tension and shear at the bearing jaws
    symbol: k
    formula: engine.gas_force * frame.jaw.arm / frame.jaw.section_modulus + (engine.gas_force + frame.jaw.shear_force) / frame.jaw.area
    source: [T317, T318]
  frame.foundation_bolts.stress:
    title: Stress in the foundation bolts
    symbol: k_r
    formula: engine.gas_force / (frame.foundation_bolts.count * pi * frame.foundation_bolts.core_diameter**2 / 4)
    source: T300

rules:
  frame.wall-stress:
    title: The walls of a box frame carry the gas force
    concern: strength
    when: given(frame.wall_area) and not given(frame.type) or frame.type == 'box'
    value: frame.wall_stress
    usual:
      max:
        - {when: "engine.type == 'spark' or given(injector.type) and injector.type in ('ball', 'semi-diesel')", then: none}
        - {when: "given(frame.material) and is_a(frame.material, 'mild-steel', 'steel')", then: none}
        - {then: 85 kgf/cm2}
    limit: {max: frame.allowed_stress}
    resize: [frame.wall_area]
    why: >-
      The loads on a frame are hard to know, so its stresses are kept low. Taylor keeps the box frame of a fast diesel
      lower still. That figure only warns, because he does not say what speed is fast, and the drawing of his section is
      lost. It is not asked of a hot-bulb engine, nor of a frame that is built up from steel.
    source: [T275, T279, T285]
    examples:
      - given: {frame.type: box, engine.type: spark, frame.wall_area: 200 cm2}
        value: 123.7 kgf/cm2
        status: pass
      - {given: {frame.type: box, engine.type: diesel, frame.wall_stress: 84.2 kgf/cm2}, status: pass}
      - {given: {frame.type: box, engine.type: diesel, frame.wall_stress: 85.8 kgf/cm2}, status: warn}
      - {given: {frame.type: box, engine.type: spark, frame.wall_stress: 248 kgf/cm2}, status: pass}
      - {given: {frame.type: box, engine.type: spark, frame.wall_stress: 252 kgf/cm2}, status: fail}
      - {given: {frame.type: box, engine.type: diesel, injector.type: semi-diesel, frame.wall_area: 200 cm2}, status: pass}
      - {given: {frame.type: box, engine.type: diesel, frame.material: mild-steel, frame.wall_area: 200 cm2}, status: unchecked}
      - {given: {engine.layout: horizontal, engine.type: spark, frame.wall_area: 50 cm2}, status: fail}

  frame.top-stress:
    title: The top of the frame bridges its span
    concern: strength
    when: given(frame.top_section_modulus) and not given(frame.type) or frame.type in ('box', 'a-frame')
    value: frame.top_stress
    limit: {max: frame.allowed_stress}
    resize: [frame.top_section_modulus]
    why: >-
      The cylinder pulls up in the middle while the walls or legs hold the ends down. For one section of a fast diesel's box
      Taylor allows only 35 to 65 kgf/cm2. That is not checked, because his drawing of the section is lost.
    source: [T275, T279, T293]
    examples:
      - given: {frame.type: box, frame.span: 600 mm, frame.top_section_modulus: 1600 cm3}
        value: 231.9 kgf/cm2
        status: pass
      - {given: {frame.type: a-frame, frame.top_stress: 248 kgf/cm2}, status: pass}
      - {given: {frame.type: a-frame, frame.top_stress: 252 kgf/cm2}, status: fail}
      - {given: {engine.layout: horizontal, frame.span: 600 mm, frame.top_section_modulus: 600 cm3}, status: fail}

  frame.wall-thickness:
    title: A box frame has the usual wall
    concern: custom
    when: frame.type == 'box'
    valid: frame.is_like_taylors
    value: frame.wall
    usual: {min: 13 mm, max: 20 mm}
    resize: [frame.wall]
    why: >-
      Taylor reports walls of 13 to 20 mm. Our reason: such walls cast soundly without needless weight.
    source: T284
    examples:
      - {given: {frame.type: box, frame.wall: 12.9 mm}, status: warn}
      - {given: {frame.type: box, frame.wall: 13.1 mm}, status: pass}
      - {given: {frame.type: box, frame.wall: 19.8 mm}, status: pass}
      - {given: {frame.type: box, frame.wall: 20.2 mm}, status: warn}
      - {given: {frame.type: box, frame.material: mild-steel, frame.wall: 8 mm}, status: unchecked}
      - {given: {frame.type: box, frame.material: aluminium, frame.wall: 15 mm}, status: unchecked}

  frame.shaft-height:
    title: The shaft stands at the usual height in a box frame
    concern: custom
    when: frame.type == 'box' and not (given(engine.layout) and engine.layout == 'horizontal')
    valid: engine.in_taylors_range
    label: Shaft height over stroke
    value: frame.shaft_height / engine.stroke
    usual: {min: 0.7, max: 1}
    resize: [frame.shaft_height]
    why: >-
      Taylor reports 0.7 to 1 stroke. Our reason: the crank has to clear the oil pan, and a low shaft keeps the engine
      steady.
    source: T282
    examples:
      - given: {frame.type: box, frame.shaft_height: 360 mm}
        value: 0.8
        status: pass
      - given: {frame.type: box, frame.shaft_height: 270 mm}
        value: 0.6
        status: warn
      - {given: {frame.type: box, frame.shaft_height: 312 mm}, status: warn}
      - {given: {frame.type: box, frame.shaft_height: 318 mm}, status: pass}
      - {given: {frame.type: box, frame.shaft_height: 446 mm}, status: pass}
      - {given: {frame.type: box, frame.shaft_height: 454 mm}, status: warn}

  frame.height:
    title: A box frame has the usual height
    concern: custom
    when: frame.type == 'box' and not (given(engine.layout) and engine.layout == 'horizontal')
    valid: frame.is_of_taylors_height
    label: Frame height over stroke
    value: frame.height / engine.stroke
    usual: {min: 5.5, max: 6.5}
    resize: [frame.height]
    why: Taylor reports a whole height of 5.5 to 6.5 strokes. His drawing is lost, and we take the height to include the cylinder.
    source: T283
    examples:
      - given: {frame.type: box, frame.height: 2700 mm}
        value: 6
        status: pass
      - given: {frame.type: box, frame.height: 1800 mm}
        value: 4
        status: warn
      - {given: {frame.type: box, frame.height: 2450 mm}, status: warn}
      - {given: {frame.type: box, frame.height: 2500 mm}, status: pass}
      - {given: {frame.type: box, frame.height: 2900 mm}, status: pass}
      - {given: {frame.type: box, frame.height: 2950 mm}, status: warn}
      - {given: {frame.type: box, engine.layout: horizontal, frame.height: 900 mm}, status: not-applicable}
      - {given: {frame.type: box, engine.arrangement: v, frame.height: 1800 mm}, status: unchecked}
      - {given: {frame.type: box, engine.cylinders: 8, engine.bank_angle: 60 deg, frame.height: 1800 mm}, status: unchecked}

  frame.leg-stress:
    title: The legs carry the gas force
    concern: strength
    when: frame.type in ('a-frame', 'one-legged')
    value: frame.leg.stress
    limit:
      max: {by: frame.material, table: {cast-iron: 220 kgf/cm2}}
    resize: [frame.leg.section_modulus, frame.leg.area]
    why: >-
      A leaning leg is bent as well as pulled. A single cast leg takes the whole force, and its columns count for nothing.
      Like Taylor, we leave out the piston's side thrust.
    source: [T289, T296]
    examples:
      - given:
          frame.type: a-frame
          frame.leg.angle: 72 deg
          frame.leg.area: 280 cm2
          frame.leg.arm: 900 mm
          frame.leg.section_modulus: 2200 cm3
        value: 198.4 kgf/cm2
        status: pass
      - given:
          frame.type: one-legged
          frame.leg.angle: 72 deg
          frame.leg.area: 280 cm2
          frame.leg.offset: 350 mm
          frame.leg.section_modulus: 2200 cm3
        value: 477.6 kgf/cm2
        status: fail
      - given:
          frame.type: one-legged
          frame.leg.angle: 90 deg
          frame.leg.area: 280 cm2
          frame.leg.offset: 350 mm
          frame.leg.section_modulus: 2200 cm3
        value: 481.9 kgf/cm2
        status: fail
      - {given: {frame.type: a-frame, frame.leg.stress: 218 kgf/cm2}, status: pass}
      - {given: {frame.type: a-frame, frame.leg.stress: 222 kgf/cm2}, status: fail}

  frame.leg-proportion:
    title: An A-frame's leg has the usual proportions
    concern: custom
    when: frame.type == 'a-frame'
    valid: engine.in_taylors_range
    label: Bending over tensile stress in a leg
    value: frame.leg.bending_stress / frame.leg.tensile_stress
    usual: {min: 3.5, max: 4}
    resize: [frame.leg.area, frame.leg.section_modulus]
    why: >-
      Taylor's legs share the stress in this way. Our reason: a higher ratio suggests a section that is too shallow for its
      metal.
    source: T290
    examples:
      - given:
          frame.type: a-frame
          frame.leg.angle: 72 deg
          frame.leg.area: 280 cm2
          frame.leg.arm: 900 mm
          frame.leg.section_modulus: 2200 cm3
        value: 3.722
        status: pass
      - {given: {frame.type: a-frame, frame.leg.tensile_stress: 40 kgf/cm2, frame.leg.bending_stress: 139 kgf/cm2}, status: warn}
      - {given: {frame.type: a-frame, frame.leg.tensile_stress: 40 kgf/cm2, frame.leg.bending_stress: 141 kgf/cm2}, status: pass}
      - {given: {frame.type: a-frame, frame.leg.tensile_stress: 40 kgf/cm2, frame.leg.bending_stress: 158 kgf/cm2}, status: pass}
      - {given: {frame.type: a-frame, frame.leg.tensile_stress: 40 kgf/cm2, frame.leg.bending_stress: 162 kgf/cm2}, status: warn}

  frame.leg-angle:
    title: An A-frame's legs lean at the usual angle
    concern: custom
    when: frame.type == 'a-frame'
    valid: engine.in_taylors_range
    value: frame.leg.angle
    usual: {min: 70 deg, max: 75 deg}
    resize: [frame.leg.angle]
    why: >-
      Taylor reports 70 to 75 degrees. Our reason: flatter legs bend more, and steeper ones leave no room for the crank.
    source: T291
    examples:
      - {given: {frame.type: a-frame, frame.leg.angle: 69.3 deg}, status: warn}
      - {given: {frame.type: a-frame, frame.leg.angle: 70.7 deg}, status: pass}
      - {given: {frame.type: a-frame, frame.leg.angle: 74.2 deg}, status: pass}
      - {given: {frame.type: a-frame, frame.leg.angle: 75.8 deg}, status: warn}

  frame.columns:
    title: A one-legged frame has the usual number of columns
    concern: custom
    when: frame.type == 'one-legged'
    valid: engine.in_taylors_range
    value: frame.columns
    usual:
      min:
        - {when: frame.columns <= engine.cylinders + 1, then: engine.cylinders + 1}
        - {then: 2 * engine.cylinders}
      max: 2 * engine.cylinders
    resize: [frame.columns]
    why: Taylor gives one column more than there are cylinders, or two to each cylinder, which supports them better.
    source: T297
    examples:
      - {given: {frame.type: one-legged, engine.cylinders: 3, frame.columns: 3}, status: warn}
      - {given: {frame.type: one-legged, engine.cylinders: 3, frame.columns: 4}, status: pass}
      - {given: {frame.type: one-legged, engine.cylinders: 3, frame.columns: 5}, status: warn}
      - {given: {frame.type: one-legged, engine.cylinders: 3, frame.columns: 6}, status: pass}
      - {given: {frame.type: one-legged, engine.cylinders: 3, frame.columns: 7}, status: warn}

  frame.beam-stress:
    title: The side beams of a horizontal frame carry the gas force
    concern: strength
    when: described(frame.beams) or frame.type == 'horizontal'
    value: frame.beams.stress
    limit: {max: frame.allowed_stress}
    resize: [frame.beams.section_modulus, frame.beams.area]
    message: Higher sides bring the centroid nearer the cylinder axis.
    why: The gas force acts above the beams' centroid, and so bends them as well as pulling them.
    source: [T275, T276, T315]
    examples:
      - given:
          engine.layout: horizontal
          frame.beams.offset: 180 mm
          frame.beams.area: 400 cm2
          frame.beams.section_modulus: 3000 cm3
        value: 210.3 kgf/cm2
        status: pass
      - given:
          engine.layout: horizontal
          frame.beams.offset: 250 mm
          frame.beams.area: 400 cm2
          frame.beams.section_modulus: 3000 cm3
        value: 268 kgf/cm2
        status: fail
      - {given: {frame.type: horizontal, frame.beams.stress: 248 kgf/cm2}, status: pass}
      - {given: {frame.type: horizontal, frame.beams.stress: 252 kgf/cm2}, status: fail}
      - given: {engine.layout: horizontal, frame.type: box, frame.beams.offset: 250 mm, frame.beams.area: 400 cm2, frame.beams.section_modulus: 3000 cm3}
        status: fail

  frame.jaw-stress:
    title: A horizontal frame is strong enough at the main bearings
    concern: strength
    when: described(frame.jaw) and (frame.type == 'horizontal' or engine.layout == 'horizontal')
    value: frame.jaw.stress
    limit:
      max: {by: frame.material, table: {cast-iron: 220 kgf/cm2}}
    resize: [frame.jaw.section_modulus, frame.jaw.area]
    why: >-
      The gas force tries to break the outer jaws off. Taylor's drawing of the pull on the section is lost, so we take the whole
      gas force for it. This plain sum ignores the curve of the seat; bearings.housing-stress allows for it.
    source: [T317, T318]
    examples:
      - given:
          frame.type: horizontal
          flywheel.mass: 4000 kg
          flywheel.belt_pull: 3000 kgf
          frame.jaw.arm: 200 mm
          frame.jaw.area: 500 cm2
          frame.jaw.section_modulus: 4000 cm3
        value: 183.2 kgf/cm2
        status: pass
      - {given: {frame.type: horizontal, frame.jaw.arm: 200 mm, frame.jaw.stress: 218 kgf/cm2}, status: pass}
      - {given: {frame.type: horizontal, frame.jaw.arm: 200 mm, frame.jaw.stress: 222 kgf/cm2}, status: fail}

  frame.axis-height:
    title: A horizontal frame has the usual height
    concern: custom
    when: frame.type == 'horizontal'
    value: frame.axis_height
    usual:
      about:
        by: engine.stroke
        table: {450 mm: 425 mm, 500 mm: 450 mm, 600 mm: 500 mm, 650 mm: 550 mm, 700 mm: 575 mm, 800 mm: 600 mm}
    resize: [frame.axis_height]
    why: >-
      Taylor tabulates the mean height for each stroke. The axis should not lie too high, and the crank should not dip into
      the oil.
    source: T340
    examples:
      - given: {frame.type: horizontal, engine.stroke: 300 mm, frame.axis_height: 300 mm}
        status: unchecked
      - {given: {frame.type: horizontal, engine.stroke: 550 mm, frame.axis_height: 423 mm}, status: warn}
      - {given: {frame.type: horizontal, engine.stroke: 550 mm, frame.axis_height: 432 mm}, status: pass}
      - {given: {frame.type: horizontal, engine.stroke: 550 mm, frame.axis_height: 517 mm}, status: pass}
      - {given: {frame.type: horizontal, engine.stroke: 550 mm, frame.axis_height: 528 mm}, status: warn}

  frame.floor-height:
    title: A horizontal engine stands at a handy height
    concern: custom
    when: given(frame.floor_height) and (frame.type == 'horizontal' or given(engine.layout) and engine.layout == 'horizontal')
    valid: engine.in_taylors_range
    value: frame.floor_height
    usual: {min: 800 mm, max: 900 mm}
    resize: [frame.floor_height]
    why: The attendant can then reach everything. Taylor gives this height for the engine, and we take it to mean the cylinder axis.
    source: T339
    examples:
      - {given: {frame.type: horizontal, frame.floor_height: 792 mm}, status: warn}
      - {given: {frame.type: horizontal, frame.floor_height: 808 mm}, status: pass}
      - {given: {frame.type: horizontal, frame.floor_height: 891 mm}, status: pass}
      - {given: {frame.type: horizontal, frame.floor_height: 909 mm}, status: warn}
      - {given: {engine.layout: horizontal, frame.type: box, frame.floor_height: 1500 mm}, status: warn}

  frame.draft:
    title: The side walls have the usual draft
    concern: custom
    when: given(frame.draft) and frame.type == 'horizontal'
    valid: engine.in_taylors_range
    value: frame.draft
    usual: {min: 2 %, max: 3 %}
    resize: [frame.draft]
    why: The pattern must draw cleanly from the sand.
    source: T332
    examples:
      - {given: {frame.type: horizontal, frame.draft: 1.98 %}, status: warn}
      - {given: {frame.type: horizontal, frame.draft: 2.02 %}, status: pass}
      - {given: {frame.type: horizontal, frame.draft: 2.97 %}, status: pass}
      - {given: {frame.type: horizontal, frame.draft: 3.03 %}, status: warn}

  frame.foundation-bolt-count:
    title: A horizontal frame has the usual number of foundation bolts
    concern: custom
    when: frame.type == 'horizontal'
    valid: engine.in_taylors_range
    value: frame.foundation_bolts.count
    usual:
      min: 4 if engine.cylinders == 1 else 6
      max: {by: engine.cylinders, table: {1: 8, 2: 12}}
    resize: [frame.foundation_bolts.count]
    why: >-
      Taylor gives a frame two bolts at each end, a heavy one up to eight, and a twin two to four more. Many cannot be
      tightened evenly, and may crack it.
    source: [T321, T322, T337]
    examples:
      - {given: {frame.type: horizontal, frame.foundation_bolts.count: 3}, status: warn}
      - {given: {frame.type: horizontal, frame.foundation_bolts.count: 4}, status: pass}
      - {given: {frame.type: horizontal, frame.foundation_bolts.count: 8}, status: pass}
      - {given: {frame.type: horizontal, frame.foundation_bolts.count: 9}, status: warn}
      - {given: {frame.type: horizontal, engine.cylinders: 2, frame.foundation_bolts.count: 5}, status: warn}
      - {given: {frame.type: horizontal, engine.cylinders: 2, frame.foundation_bolts.count: 6}, status: pass}
      - {given: {frame.type: horizontal, engine.cylinders: 2, frame.foundation_bolts.count: 12}, status: pass}
      - {given: {frame.type: horizontal, engine.cylinders: 2, frame.foundation_bolts.count: 13}, status: warn}
      - {given: {frame.type: horizontal, engine.cylinders: 3, frame.foundation_bolts.count: 8}, status: unchecked}

  frame.foundation-bolt-stress:
    title: The foundation bolts of a vertical engine hold the gas force
    concern: strength
    when: engine.layout == 'vertical'
    value: frame.foundation_bolts.stress
    usual: {max: none if engine.in_taylors_range else 700 kgf/cm2}
    limit: {max: 700 kgf/cm2 if engine.in_taylors_range else none}
    resize: [frame.foundation_bolts.core_diameter, frame.foundation_bolts.count]
    why: >-
      Taylor sizes them as if they took the whole force on one piston, and we share it among all the bolts of the engine.
      In truth the frame holds that force, and the bolts take the unbalanced forces, the torque and the belt's pull. These
      are not checked. So under a bore of 100 mm, which is smaller than his engines, the rule only warns.
    source: T300
    examples:
      - given: {engine.layout: vertical, frame.foundation_bolts.count: 6, frame.foundation_bolts.core_diameter: 30 mm}
        value: 583.3 kgf/cm2
        status: pass
      - {given: {engine.layout: vertical, frame.foundation_bolts.stress: 693 kgf/cm2}, status: pass}
      - {given: {engine.layout: vertical, frame.foundation_bolts.stress: 707 kgf/cm2}, status: fail}
      - {given: {engine.layout: vertical, engine.bore: 80 mm, frame.foundation_bolts.stress: 693 kgf/cm2}, status: pass}
      - {given: {engine.layout: vertical, engine.bore: 80 mm, frame.foundation_bolts.stress: 707 kgf/cm2}, status: warn}

advice:
  frame.material:
    text: Cast the frame of sound, dense iron, or of steel for a ship.
    source: T274
  frame.choice:
    text: Choose a closed box for a fast or direct-coupled engine, and a well-ribbed A-frame for a large, slow diesel.
    when: engine.layout == 'vertical'
    source: [T277, T288]
  frame.box-openings:
    text: Make the side opening large enough to pass the crankshaft with its gears, and add covered openings to reach the big end.
    when: frame.type == 'box'
    source: [T278, T287, V024]
  frame.box-neck:
    text: Hold the cylinder in an ample, ribbed neck. Without a bedplate, join the main bearings by a wall that forms the oil pan.
    when: frame.type == 'box'
    source: [T280, T281]
  frame.upright-pads:
    text: Provide a water inlet, a way for the cylinder oil, and pads for the camshaft's brackets.
    when: frame.type == 'a-frame'
    source: T295
  frame.side-beams:
    text: >-
      Make the side beams closed boxes (channels in a small engine) that rise at least to the cylinder axis, and blend them
      gently into the cylinder's seat. Rib the frame both ways, between the bearings and along the oil pan.
    when: frame.type == 'horizontal'
    source: [T316, T319, T325, T330, T331]
  frame.jacket-with-frame:
    text: Prefer a jacket cast with the frame, and a separate liner.
    when: frame.type == 'horizontal' and cylinder.construction != 'inserted-liner'
    source: T320
  frame.holding-down:
    text: >-
      Bolt the frame down on both sides of the bearings, through ribbed walls or side lugs. Stand it on two feet only if
      the iron is excellent.
    when: frame.type == 'horizontal'
    source: [T323, T324, T338]
  frame.oil:
    text: >-
      Slope and drain the oil pan so that the crank never dips, and keep spent cylinder oil apart. Run a drained gutter round
      three sides, clear of the bolt bosses, as oil ruins the foundation.
    when: frame.type == 'horizontal'
    source: [T328, T341, T342, T343, T344]
  frame.guards-and-pads:
    text: Provide machined seats for the splash guard, the drip guards, the camshaft bearings, the oil pump and the governor.
    when: frame.type == 'horizontal'
    source: [T329, T335, T336, V026, V157]
  frame.air-intake:
    text: Draw air through the frame only in a small engine, and never on the flywheel's dusty side.
    when: frame.type == 'horizontal'
    source: [T333, T334]
  frame.two-stroke-crankcase:
    text: >-
      Make a scavenging crankcase airtight, with sealed side covers large enough to pass the crankshaft, seats for the air
      valves, and a drain at the lowest point.
    when: engine.cycle == 'two-stroke'
    source: [T345, T346, T347]
