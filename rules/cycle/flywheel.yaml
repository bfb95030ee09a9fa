# The flywheel: the energy that it stores in each cycle, how steadily it holds the speed, and whether it holds together.
part: flywheel
given: {engine.type: spark, engine.cycle: four-stroke, engine.cylinders: 1, engine.speed: 300 rpm}

defaults:
  flywheel.material:
    formula: "'cast-iron'"
    why: Most flywheels are of grey iron, which is also the weakest of the usual materials.
    source: convention
  flywheel.construction:
    formula:
      - {when: given(flywheel.rim.thickness) and given(flywheel.diameter) and flywheel.rim.inner_diameter == 0, then: "'disc'"}
      - {then: "'spoked' if engine.duty == 'stationary' else 'disc'"}
    why: A stationary engine is taken to have a wheel with spokes, unless its rim reaches the centre. A high-speed engine is taken to have a disc.
    source: convention
  flywheel.inertia:
    formula:
      - {when: described(flywheel.rim), then: flywheel.rim.inertia}
      - {when: given(flywheel.construction) and flywheel.construction == 'spoked', then: stated(flywheel.mass) * (0.4 * flywheel.diameter)**2}
      - {then: stated(flywheel.mass) * flywheel.diameter**2 / 8}
    why: >-
      It is that of the rim alone or, if the spec gives no rim, that of a plain disc of the same mass and diameter. If
      flywheel.construction says spoked, the mass is taken to lie at 80 % of the radius. Most real wheels have somewhat more.
    source: [mechanics, convention]
    examples:
      - {given: {flywheel.diameter: 2 m, flywheel.rim.width: 200 mm, flywheel.rim.thickness: 100 mm}, value: 777.9 kg*m2}
      - {given: {flywheel.diameter: 400 mm, flywheel.mass: 30 kg}, value: 0.6 kg*m2}
      - {given: {flywheel.diameter: 400 mm, flywheel.mass: 30 kg, flywheel.construction: spoked}, value: 0.768 kg*m2}
  flywheel.mass:
    formula: flywheel.estimated_mass
    why: It is worked out from the rim, which is taken to hold 85 % of the mass unless it reaches the centre. A thick web weighs more.
    source: rim-share
    examples:
      - {given: {flywheel.diameter: 2 m, flywheel.rim.width: 200 mm, flywheel.rim.thickness: 100 mm}, value: 1011 kg}
      - {given: {flywheel.diameter: 2 m, flywheel.rim.width: 200 mm, flywheel.rim.thickness: 100 mm, flywheel.construction: disc}, value: 1011 kg}
      - {given: {flywheel.diameter: 400 mm, flywheel.rim.width: 50 mm, flywheel.rim.thickness: 200 mm}, value: 45.24 kg}
  flywheel.allowed_fluctuation:
    formula:
      - {when: given(governor.irregularity), then: stated(governor.irregularity)}
      - {then: 1 / flywheel.needed_steadiness}
    exact: true
    source: steadiness-table
    examples:
      - {given: {governor.irregularity: 2 %}, value: 2 %}
      - {given: {flywheel.driven_machine: pump}, value: 5 %}
      - {given: {flywheel.driven_machine: dynamo, flywheel.drive: pulley}, value: 2.857 %}
      - {given: {flywheel.driven_machine: alternator}, value: 1 %}
  governor.irregularity:
    formula: stated(flywheel.allowed_fluctuation) if given(flywheel.allowed_fluctuation) else 1 / flywheel.needed_steadiness
    exact: true
    source: steadiness-table

quantities:
  flywheel.stored_energy:
    title: Energy that the flywheel has taken in since firing
    symbol: E
    unit: J
    formula: running_integral(crankshaft.torque - crankshaft.mean_torque, engine.crank_angle) / (1 rad)
    source: khurmi-machines
  flywheel.swing_at_speed:
    title: Swing of energy at each speed
    symbol: Delta_E
    unit: J
    formula: highest(flywheel.stored_energy, engine.crank_angle) - lowest(flywheel.stored_energy, engine.crank_angle)
    source: khurmi-machines
  flywheel.energy_swing:
    title: Swing of energy, against a steady load
    shown: true
    symbol: Delta_E
    unit: J
    formula: highest(flywheel.swing_at_speed)
    source: khurmi-machines
  flywheel.swing_inertia:
    title: Swing of energy over the square of the angular speed
    symbol: J_1
    formula: highest(flywheel.swing_at_speed / engine.running_angular_speed**2)
    source: khurmi-machines
  # The crank and the driven machine add a little inertia. Leaving it out errs on the safe side.
  flywheel.fluctuation:
    title: Speed fluctuation
    symbol: delta
    kind: fraction
    formula: flywheel.swing_inertia / (flywheel.count * flywheel.inertia)
    source: khurmi-machines
    examples:
      - given: {engine.speed: 150 rpm, flywheel.swing_at_speed: 1204 J, flywheel.inertia: 80 kg*m2}
        value: 6.1 %
        source: khurmi-machines
  flywheel.strictest_fluctuation:
    title: Allowed speed fluctuation, or the irregularity that the load allows if that is less
    symbol: delta_a
    kind: fraction
    formula: min(flywheel.allowed_fluctuation, governor.irregularity) if given(governor.irregularity) else flywheel.allowed_fluctuation
    source: steadiness-table
  flywheel.needed_inertia:
    title: Inertia that each wheel needs
    shown: true
    symbol: J_n
    formula: flywheel.swing_inertia / (flywheel.count * flywheel.strictest_fluctuation)
    source: khurmi-machines
    examples:
      - given: {engine.speed: 180 rpm, flywheel.swing_at_speed: 11078 J, flywheel.allowed_fluctuation: 1 %}
        value: 3121 kg*m2
        source: khurmi-machines
  flywheel.drives_by_belt:
    title: The engine drives by a belt
    formula: flywheel.drive != 'coupling' if given(flywheel.drive) else given(flywheel.pulley_diameter)
    source: convention
  # Where the table gives a range, this is its lower end. Where it gives only a belt, that figure serves for a coupling too.
  flywheel.needed_steadiness:
    title: Mean speed over its whole swing, as the driven machine needs it
    symbol: m
    formula:
      by: flywheel.driven_machine
      table:
        crusher: 5
        mixer: 7
        compressor: 7 if flywheel.drives_by_belt else 50
        pump: 20
        machine-tool: 30
        mill: 40
        spinning: 50
        dc-generator: 35 if flywheel.drives_by_belt else 70
        ac-generator: 60 if flywheel.drives_by_belt else 100
    source: steadiness-table

  flywheel.density:
    title: Density of the flywheel
    symbol: rho
    formula:
      by: flywheel.material
      table: {cast-iron: 7200 kg/m3, ductile-iron: 7200 kg/m3, mild-steel: 7850 kg/m3, steel: 7850 kg/m3, cast-steel: 7850 kg/m3}
    source: [iron-properties, steel-properties]
  flywheel.rim.inner_diameter:
    title: Inner diameter of the rim
    symbol: d_G
    formula: max(0, flywheel.diameter - 2 * flywheel.rim.thickness)
    source: geometry
  flywheel.rim.mass:
    title: Mass of the rim
    symbol: m_w
    formula: flywheel.density * flywheel.rim.width * pi / 4 * (flywheel.diameter**2 - flywheel.rim.inner_diameter**2)
    source: geometry
  flywheel.estimated_mass:
    title: Mass of the flywheel, from its rim
    symbol: m_G
    formula: flywheel.rim.mass / (0.85 if flywheel.rim.inner_diameter > 0 else 1)
    source: rim-share
  flywheel.greatest_mass:
    title: Mass of the flywheel, or the most that its rim suggests
    symbol: m_G
    formula:
      - {when: given(flywheel.mass), then: flywheel.mass}
      - {when: flywheel.construction == 'spoked', then: flywheel.estimated_mass}
      - {then: flywheel.density * flywheel.rim.width * pi / 4 * flywheel.diameter**2}
    source: [geometry, rim-share]
  flywheel.has_spokes:
    title: The wheel has spokes
    formula:
      - {when: given(flywheel.rim.thickness) and flywheel.rim.inner_diameter == 0, then: flywheel.construction == 'spoked'}
      # A guess that the wheel is a disc must not excuse a rim that is too fast for spokes.
      - {when: flywheel.construction == 'disc' and flywheel.rim.speed > 5280 ft/min, then: stated(flywheel.construction) == 'spoked'}
      - {then: flywheel.construction == 'spoked'}
    source: iron-rim-speed
  flywheel.rim.inertia:
    title: Inertia of the rim
    symbol: J_w
    formula: flywheel.rim.mass * (flywheel.diameter**2 + flywheel.rim.inner_diameter**2) / 8
    source: mechanics
  flywheel.is_known_by_its_belt:
    title: The belt runs on the flywheel, and only the pulley's diameter is stated
    formula: >-
      not given(flywheel.diameter) and given(flywheel.pulley_diameter) and given(flywheel.drive) and flywheel.drive == 'flywheel-belt'
    source: geometry
  flywheel.rim.speed:
    title: Rim speed
    symbol: v
    formula: pi * (flywheel.pulley_diameter if flywheel.is_known_by_its_belt else flywheel.diameter) * engine.speed
    source: geometry
  # A disc is stressed most at its bore, by (3 + ν)/4 + (1 − ν)/4 × (d/D)² of what a thin ring would be, with ν = 0.3.
  # A rim on a thinner web is taken to get no help from the web.
  flywheel.hoop_stress:
    title: Stress in the flywheel from its own speed
    symbol: sigma
    formula:
      - {when: flywheel.construction == 'spoked', then: flywheel.density * flywheel.rim.speed**2}
      - when: given(flywheel.rim.thickness)
        then: (0.825 + 0.175 * (flywheel.rim.inner_diameter / flywheel.diameter)**2) * flywheel.density * flywheel.rim.speed**2
      - {then: 0.825 * flywheel.density * flywheel.rim.speed**2}
    source: [mechanics, iron-properties]

rules:
  flywheel.fluctuation:
    title: The flywheel holds the speed steadily enough at full load
    concern: running
    when: >-
      given(flywheel.inertia) or described(flywheel.rim) or given(flywheel.allowed_fluctuation) or given(flywheel.driven_machine)
      or given(governor.irregularity)
    valid: engine.cycle_is_sound
    value: flywheel.fluctuation
    usual: {max: flywheel.strictest_fluctuation}
    resize: [flywheel.inertia, flywheel.rim.width, flywheel.rim.thickness, flywheel.diameter]
    shows: [flywheel.energy_swing, flywheel.needed_inertia]
    why: >-
      The flywheel takes in the surplus of each firing and gives it back, and its speed must rise and fall to do so. The engine
      is taken to fire in every cycle, so a hit-and-miss engine at part load swings more than this. A generator or a
      compressor needs less steadiness with a belt, but that is counted only if flywheel.drive or flywheel.pulley_diameter shows one.
    source: [khurmi-machines, steadiness-table]
    examples:
      # Khurmi's example 16.9 needs 255.4 kg·m² for 4 %.
      - given: {flywheel.swing_at_speed: 10083 J, flywheel.inertia: 256 kg*m2, flywheel.allowed_fluctuation: 4 %}
        value: 3.99 %
        status: pass
        source: khurmi-machines
      - {given: {flywheel.swing_at_speed: 10083 J, flywheel.inertia: 250 kg*m2, flywheel.allowed_fluctuation: 4 %}, status: warn}
      - given: {flywheel.swing_at_speed: 10083 J, flywheel.inertia: 256 kg*m2, flywheel.allowed_fluctuation: 4 %, governor.irregularity: 2 %}
        status: warn

  flywheel.rim-speed:
    title: An iron wheel with spokes runs at a safe rim speed
    concern: strength
    when: (given(flywheel.diameter) or flywheel.is_known_by_its_belt) and is_a(flywheel.material, 'cast-iron') and flywheel.has_spokes
    value: flywheel.rim.speed
    usual: {max: 5280 ft/min}
    resize: [flywheel.diameter]
    message: "The wheel may burst, and a heavier rim is no stronger. A wheel that is bolted together must run much slower still."
    why: The stress in a rim depends on its speed alone, and an iron casting may hide flaws and strains.
    source: iron-rim-speed
    examples:
      - {given: {flywheel.diameter: 1.7 m}, value: 26.70 m/s, status: pass}
      - {given: {flywheel.diameter: 1.72 m}, status: warn}
      - {given: {flywheel.drive: flywheel-belt, flywheel.pulley_diameter: 1.72 m}, status: warn}
      - {given: {flywheel.diameter: 1.72 m, flywheel.material: steel}, status: not-applicable}
      - {given: {flywheel.diameter: 1.72 m, flywheel.rim.thickness: 0.86 m}, status: not-applicable}
      - {given: {engine.speed: 1200 rpm, flywheel.diameter: 700 mm}, status: unchecked}
      - {given: {engine.speed: 1200 rpm, flywheel.diameter: 700 mm, flywheel.construction: spoked}, status: warn}
      - {given: {engine.speed: 1200 rpm, flywheel.diameter: 700 mm, flywheel.construction: disc}, status: not-applicable}
      - {given: {engine.speed: 1200 rpm, flywheel.diameter: 400 mm}, status: not-applicable}

  flywheel.bursting:
    title: The flywheel bears the stress of its own speed
    concern: strength
    when: given(flywheel.diameter) or flywheel.is_known_by_its_belt or given(flywheel.inertia) or described(flywheel.rim)
    value: flywheel.hoop_stress
    usual:
      max: >-
        min(property(flywheel.material, 'endurance_ratio') * property(flywheel.material, 'tensile_strength'),
        property(flywheel.material, 'endurance_ceiling'))
    limit: {max: "property(flywheel.material, 'tensile_strength')"}
    resize: [flywheel.diameter]
    message: Use a smaller wheel or a stronger material. Bolt holes, heat cracks and overspeed are not allowed for.
    why: >-
      The wheel bursts at its tensile strength. Above its endurance limit, starting and stopping can crack it. The bending of
      a rim between its spokes is left out, and so is the load that a heavy rim puts on a thin web.
    source: [mechanics, me-toolbox]
    examples:
      # Grey iron of 250 MPa: a disc reaches 100 MPa at 129.7 m/s, and 250 MPa at 205.2 m/s.
      - {given: {engine.speed: 6000 rpm, flywheel.diameter: 410 mm}, value: 98.55 MPa, status: pass}
      - {given: {engine.speed: 6000 rpm, flywheel.diameter: 416 mm}, status: warn}
      - {given: {engine.speed: 6000 rpm, flywheel.diameter: 650 mm}, status: warn}
      - {given: {engine.speed: 6000 rpm, flywheel.diameter: 656 mm}, status: fail}
      - {given: {engine.speed: 6000 rpm, flywheel.diameter: 300 mm, flywheel.material: mild-steel}, value: 57.53 MPa, status: pass}
      - {given: {engine.speed: 6000 rpm, flywheel.diameter: 410 mm, flywheel.rim.thickness: 40 mm}, value: 112.1 MPa, status: warn}
      - {given: {engine.speed: 6000 rpm, flywheel.diameter: 410 mm, flywheel.rim.thickness: 185 mm}, value: 98.75 MPa, status: pass}
      # Ductile iron endures no more than 160 MPa, which a disc reaches at 164.1 m/s.
      - {given: {engine.speed: 6000 rpm, flywheel.diameter: 520 mm, flywheel.material: ductile-iron}, status: pass}
      - {given: {engine.speed: 6000 rpm, flywheel.diameter: 525 mm, flywheel.material: ductile-iron}, status: warn}

  flywheel.rim-thickness:
    title: The rim is no thicker than the wheel's radius
    concern: misprint
    when: given(flywheel.rim.thickness)
    value: flywheel.rim.thickness
    limit: {max: flywheel.diameter / 2}
    resize: [flywheel.rim.thickness]
    why: The thickness of the rim is measured along the radius.
    source: geometry
    examples:
      - {given: {flywheel.diameter: 400 mm, flywheel.rim.thickness: 200 mm}, status: pass}
      - {given: {flywheel.diameter: 400 mm, flywheel.rim.thickness: 205 mm}, status: fail}

  flywheel.inertia-and-mass:
    title: The inertia is no more than the mass and the diameter allow, and no less than that of an iron or steel rim
    concern: misprint
    when: >-
      given(flywheel.inertia) and given(flywheel.diameter)
      and (given(flywheel.mass) or given(flywheel.rim.width) and given(flywheel.rim.thickness))
    value: flywheel.inertia
    usual:
      min:
        - when: >-
            given(flywheel.rim.width) and given(flywheel.rim.thickness)
            and is_a(flywheel.material, 'cast-iron', 'ductile-iron', 'mild-steel', 'steel', 'cast-steel')
          then: 0.9 * flywheel.rim.inertia
        - {then: none}
      max: flywheel.greatest_mass * flywheel.diameter**2 / 4
    message: Give the inertia and the mass of one wheel, and check their units. If the figure is a GD², divide it by four.
    why: >-
      A wheel has the most inertia when all of its mass is at the outer edge. If the mass is not stated, the rim of a wheel with
      spokes is taken to hold 85 % of it, and a disc is taken to be as wide as its rim throughout. We allow 10 % less than the
      rim's own inertia, for rounded edges and holes.
    source: [mechanics, rim-share]
    examples:
      - {given: {flywheel.mass: 100 kg, flywheel.diameter: 1 m, flywheel.inertia: 24.5 kg*m2}, status: pass}
      - {given: {flywheel.mass: 100 kg, flywheel.diameter: 1 m, flywheel.inertia: 25.5 kg*m2}, status: warn}
      - given: {flywheel.material: aluminium, flywheel.mass: 4 kg, flywheel.diameter: 300 mm, flywheel.rim.width: 25 mm,
                flywheel.rim.thickness: 50 mm, flywheel.inertia: 0.05 kg*m2}
        status: pass
      # This rim has 18 kg·m², so 72 is its GD².
      - {given: {flywheel.diameter: 1 m, flywheel.rim.width: 64 mm, flywheel.rim.thickness: 60 mm, flywheel.inertia: 72 kg*m2}, status: warn}
      - {given: {flywheel.diameter: 1 m, flywheel.rim.width: 64 mm, flywheel.rim.thickness: 60 mm, flywheel.inertia: 20 kg*m2}, status: pass}
      - {given: {flywheel.diameter: 1 m, flywheel.rim.width: 64 mm, flywheel.rim.thickness: 60 mm, flywheel.inertia: 16.5 kg*m2}, status: pass}
      - {given: {flywheel.diameter: 1 m, flywheel.rim.width: 64 mm, flywheel.rim.thickness: 60 mm, flywheel.inertia: 16 kg*m2}, status: warn}
      # This plain disc weighs 45.2 kg and has 0.905 kg·m², so 3.6 is its GD².
      - {given: {flywheel.diameter: 400 mm, flywheel.rim.width: 50 mm, flywheel.rim.thickness: 200 mm, flywheel.inertia: 3.6 kg*m2}, status: warn}
      - {given: {flywheel.diameter: 400 mm, flywheel.rim.width: 50 mm, flywheel.rim.thickness: 200 mm, flywheel.inertia: 1.8 kg*m2}, status: pass}

  flywheel.mass-and-rim:
    title: The flywheel weighs at least as much as its rim
    concern: misprint
    when: given(flywheel.mass) and described(flywheel.rim)
    value: flywheel.mass
    usual: {min: 0.95 * flywheel.rim.mass}
    resize: [flywheel.mass]
    why: The shaft and its bearings are checked for the stated mass. The margin allows for rounded edges.
    source: geometry
    examples:
      - {given: {flywheel.rim.width: 1 mm, flywheel.rim.mass: 100 kg, flywheel.mass: 96 kg}, status: pass}
      - {given: {flywheel.rim.width: 1 mm, flywheel.rim.mass: 100 kg, flywheel.mass: 94 kg}, status: warn}

  flywheel.count-and-support:
    title: The number of flywheels agrees with the way in which they are carried
    concern: misprint
    when: given(flywheel.count) and given(crankshaft.support)
    value: (flywheel.count == 2) == (crankshaft.support == 'two-flywheels')
    usual: true
    message: flywheel.count and crankshaft.support disagree on the number of flywheels. Correct one of them.
    why: The one sets the inertia, and the other the weight on the shaft.
    source: geometry
    examples:
      - {given: {flywheel.count: 2, crankshaft.support: two-flywheels}, status: pass}
      - {given: {flywheel.count: 1, crankshaft.support: two-flywheels}, status: warn}
