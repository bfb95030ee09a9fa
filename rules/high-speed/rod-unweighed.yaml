# Where a spec lacks a mass, the rod's ends and its fatigue cannot be judged in full. These rules still catch one that could not hold even the lightest moving parts.
part: rod
given: {engine.bore: 86 mm, engine.stroke: 86 mm, engine.speed: 6500 rpm, rod.material: alloy-steel}

quantities:
  rod.least_acceleration:
    title: Acceleration of the crankpin, which the piston exceeds at top dead centre
    symbol: a_0
    formula: engine.angular_speed**2 * engine.crank_radius
    source: mechanics
  rod.least_small_end_force:
    title: Pull of the stated piston, or of the lightest one
    symbol: P_p0
    formula: (piston.mass if given(piston.mass) else 230 kg/m3 * engine.bore**3) * rod.least_acceleration
    source: lightest-parts
  rod.least_big_end_force:
    title: Pull of that piston with the stated rod or the lightest one, or the stated inertia load if that is greater
    symbol: P_b0
    formula: >-
      max(rod.least_small_end_force + (rod.mass if given(rod.mass) else 340 kg/m3 * engine.bore**3) * rod.least_acceleration,
      stated(rod.inertia_pressure) * engine.piston_area if given(rod.inertia_pressure) else 0)
    source: lightest-parts
    examples:
      - {given: {}, value: 7223 N}
      - {given: {piston.mass: 450 g}, value: 13274 N}
      - {given: {rod.inertia_pressure: 40 bar}, value: 23235 N}
  # Inertia adds as much to the pull as it takes from the thrust, so the load swings by at least the gas force.
  rod.shank.firing_safety:
    title: Safety of the shank against fatigue from firing alone
    symbol: S_0
    formula: rod.finished_fatigue_strength / (engine.gas_force / (2 * rod.shank.least_area))
    source: mechanics

rules:
  rod.fatigue-unweighed:
    title: The shank withstands the swing of the gas force alone
    concern: strength
    when: given(rod.section) and not (given(piston.mass) and (given(rod.mass) or given(rod.small_end_mass)) and given(rod.length) and crankshaft.motion_is_known)
    value: rod.shank.firing_safety
    usual: {min: 1.5}
    limit: {min: 1 - rod.thrust_credit}
    resize: [rod.flange_thickness, rod.web_thickness, rod.width, rod.diameter, rod.taper.small_diameter]
    message: The real load may be greater. State piston.mass, rod.mass and rod.length, with the speed and the stroke.
    why: >-
      Every firing loads the shank, whatever the parts weigh. A pass here does not prove the shank of a fast engine, whose inertia can load it more.
      A swing that is all thrust does less harm than one with a pull. The safety does not count that, so the shank fails only somewhat below 1.
    source: [mechanics, safety-factor, mean-thrust]
    examples:
      - {given: {rod.section: round, rod.diameter: 12 mm, engine.peak_pressure: 92 bar}, value: 1.530, status: pass}
      - {given: {rod.section: round, rod.diameter: 12 mm, engine.peak_pressure: 96 bar}, status: warn}
      - {given: {rod.section: round, rod.diameter: 12 mm, engine.peak_pressure: 185 bar}, status: warn}
      - {given: {rod.section: round, rod.diameter: 12 mm, engine.peak_pressure: 191 bar}, status: fail}
      - given: {engine.bore: 68 mm, engine.peak_pressure: 36 bar, rod.section: rectangular, rod.depth: 15 mm, rod.width: 7 mm, rod.material: cast-aluminium}
        value: 0.9477
        status: warn
        note: A mower's rod, cast in sand.
      - given: {engine.bore: 68 mm, engine.peak_pressure: 36 bar, rod.section: rectangular, rod.depth: 15 mm, rod.width: 7 mm, rod.material: die-cast-aluminium}
        value: 2.029
        status: pass
      - {given: {rod.section: round, piston.mass: 450 g, rod.mass: 540 g, rod.length: 143 mm}, status: not-applicable}
      - given: {rod.section: round, rod.diameter: 12 mm, engine.peak_pressure: 191 bar, piston.mass: 450 g, rod.mass: 540 g, rod.length: 143 mm, engine.speed: null}
        status: fail

  rod.small-end-unweighed:
    title: The small end could hold the lightest piston
    concern: strength
    label: Stress in the small end with the lightest piston
    when: given(rod.small_end_wall) and not (given(piston.mass) and given(rod.length))
    value: rod.least_small_end_force / rod.small_end.carrying_area
    limit: {max: rod.repeated_strength}
    message: The real load is greater. State piston.mass and rod.length to get a size for the wall.
    why: At the end of the exhaust stroke the piston hangs on the top of the eye. A pass here says only that the eye is not absurdly thin.
    source: [loaded-ring, lightest-parts]
    examples:
      - {given: {pin.diameter: 22 mm, pin.bearing_length: 22 mm, rod.small_end_wall: 0.84 mm}, value: 527.8 MPa, status: pass}
      - {given: {pin.diameter: 22 mm, pin.bearing_length: 22 mm, rod.small_end_wall: 0.83 mm}, status: fail}

  rod.cap-unweighed:
    title: The cap could hold the lightest piston and rod
    concern: strength
    label: Stress in the cap with the lightest piston and rod
    when: given(rod.cap.thickness) and not crankshaft.masses_are_known
    value: rod.least_big_end_force / rod.cap.carrying_area
    limit: {max: rod.repeated_strength}
    message: The real load is greater. State piston.mass, rod.mass and rod.length to get a size for the cap.
    why: At the end of the exhaust stroke the whole rod hangs on the cap. A pass here says only that the cap is not absurdly thin.
    source: [loaded-ring, lightest-parts]
    examples:
      - {given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 20 mm, rod.cap.thickness: 2.38 mm}, value: 515.2 MPa, status: pass}
      - {given: {crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 20 mm, rod.cap.thickness: 2.3 mm}, status: fail}
      - {given: {rod.cap.thickness: 2 mm, piston.mass: 450 g, rod.mass: 540 g, rod.length: 143 mm}, status: not-applicable}

  rod.bolts-unweighed:
    title: The bolts could hold the lightest piston and rod
    concern: strength
    label: Clamping force of the rod bolts
    when: rod.has_cap and (given(rod.bolts.core_diameter) or given(rod.bolts.preload)) and not crankshaft.masses_are_known
    value: rod.bolts.count * rod.bolts.preload
    limit: {min: rod.least_big_end_force}
    message: That limit is for the lightest piston and rod. State piston.mass, rod.mass and rod.length to get a size for the bolts.
    why: Once the joint opens the bolts break. A pass here says only that they are not absurdly thin.
    source: [arp-bolts, lightest-parts]
    examples:
      - {given: {rod.bolts.preload: 3.7 kN}, value: 7.4 kN, status: pass}
      - {given: {rod.bolts.preload: 3.55 kN}, status: fail}
