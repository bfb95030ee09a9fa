# What a builder measures directly may be stated though it also follows from other figures. The two must then agree.
given:
  engine.bore: 86 mm
  pin.diameter: 22 mm
  valves.lift: 10 mm
  valves.stem_diameter: 7 mm
  valves.spring.wire_diameter: 4 mm

quantities:
  piston.bare_head_clearance:
    title: Clearance between piston and head, without the gasket
    formula: piston.deck_clearance + (head.recess_depth if given(head.recess_depth) else 0 mm)
    source: geometry
  piston.head_clearance_latitude:
    title: Amount by which the stated clearance to the head may differ
    formula: >-
      0.002 * engine.bore + tolerance(piston.head_clearance) + (tolerance(head.gasket_thickness) if given(head.gasket_thickness) else 0 mm)
      + piston.deck_clearance_spread + (tolerance(head.recess_depth) if given(head.recess_depth) else 0 mm)
    source: screening
  valves.spring.has_lift:
    title: The spec gives the lift, or the lobe and the rocker behind it
    formula: >-
      given(valves.lift)
      or given(valves.rocker.ratio) and (given(valves.cam.lobe_lift) or given(valves.cam.lobe_height) and given(valves.cam.base_diameter))
    source: geometry
  valves.spring.lift:
    title: Lift that the spec states, or that its lobe and rocker give
    formula: valves.lift if given(valves.lift) else valves.gross_lift - (valves.lash if given(valves.lash) else 0 mm)
    source: geometry
  valves.spring.open_length_latitude:
    title: Amount by which the spring's stated open length may differ
    formula: >-
      0.1 * valves.spring.lift + tolerance(valves.spring.open_length) + tolerance(valves.spring.fitted_length)
      + (tolerance(valves.lift) if given(valves.lift) else 0 mm)
    source: screening
  valves.spring.diameter_latitude:
    title: Amount by which the spring's stated diameters may differ
    formula: 0.25 * valves.spring.wire_diameter + valves.spring.diameter_spread
    source: screening
  valves.spring.diameter_spread:
    title: Spread of the spring's diameters that the stated tolerances give
    formula: tolerance(valves.spring.outer_diameter) + tolerance(valves.spring.coil_diameter) + tolerance(valves.spring.inner_diameter)
    source: geometry
  valves.spring.solid_length_spread:
    title: Spread of the solid length that the stated tolerances give
    formula: >-
      tolerance(valves.spring.solid_length) + valves.spring.total_coils * tolerance(valves.spring.wire_diameter)
      + tolerance(valves.spring.total_coils) * valves.spring.wire_diameter
    source: geometry
  valves.spring.implied_rate:
    title: Spring rate from its other figures
    kind: force-per-length
    formula:
      - when: given(valves.spring.closed_force) and given(valves.spring.open_force)
        then: (valves.spring.open_force - valves.spring.closed_force) / valves.spring.travel
      - {then: valves.spring.wound_rate}
    source: [V306, V308]
  valves.spring.implied_rate_spread:
    title: Spread of the rate from the spring's other figures that their tolerances give
    kind: force-per-length
    formula:
      - {when: given(valves.spring.closed_force) and given(valves.spring.open_force), then: valves.spring.rate_spread}
      # The rate goes with the fourth power of the wire, and inversely with the cube of the coil.
      - then: >-
          valves.spring.wound_rate * (4 * tolerance(valves.spring.wire_diameter) / valves.spring.wire_diameter
          + 3 * valves.spring.diameter_spread / valves.spring.coil_diameter)
    source: [V306, V308]
  valves.spring.pressed_force:
    title: Force that the spring's rate and free length give, on the seat or else at full lift
    symbol: P_c
    formula:
      - {when: not valves.spring.has_seat_load, then: valves.spring.rate * (valves.spring.free_length - valves.spring.open_length)}
      - {when: given(valves.spring.fitted_length), then: valves.spring.rate * (valves.spring.free_length - valves.spring.fitted_length)}
      - {then: valves.spring.rate * (valves.spring.free_length - valves.spring.open_length - valves.lift)}
    source: V308
  valves.spring.has_seat_load:
    title: The spec states the force on the seat, and gives the spring's length there
    formula: >-
      given(valves.spring.closed_force)
      and (given(valves.spring.fitted_length) or given(valves.spring.open_length) and given(valves.lift) and not given(valves.spring.open_force))
    source: geometry
  valves.spring.has_open_load:
    title: The spec states the force at full lift, and gives the spring's length there
    formula: given(valves.spring.open_force) and (given(valves.spring.open_length) or given(valves.spring.fitted_length) and given(valves.lift))
    source: geometry
  valves.spring.force_spread:
    title: Spread of the spring's force that the stated tolerances give
    formula: >-
      valves.spring.rate * (tolerance(valves.spring.free_length)
      + (tolerance(valves.spring.fitted_length) if given(valves.spring.fitted_length) else tolerance(valves.spring.open_length)))
      + valves.spring.pressed_force * tolerance(valves.spring.rate) / valves.spring.rate
      + (tolerance(valves.spring.closed_force) if valves.spring.has_seat_load else tolerance(valves.spring.open_force))
    source: screening

rules:
  piston.stated-head-clearance:
    title: The clearance to the head is one that the deck and a gasket can give
    concern: misprint
    when: given(piston.head_clearance) and piston.has_deck_clearance
    value: piston.head_clearance
    usual:
      min:
        - {when: given(head.gasket_thickness), then: piston.stacked_head_clearance - piston.head_clearance_latitude}
        - {then: piston.bare_head_clearance - piston.head_clearance_latitude}
      max:
        - {when: given(head.gasket_thickness), then: piston.stacked_head_clearance + piston.head_clearance_latitude}
        - {then: piston.bare_head_clearance + head.thickest_gasket + piston.head_clearance_latitude}
    message: The deck clearance and the compressed gasket give a different figure. If the head is hollowed over the whole piston, state head.recess_depth.
    why: >-
      The figures check each other. Their ranges must overlap, and 0.2 % of the bore allows for the piston's rock as it is measured.
      A gasket that is not stated may have any thickness up to 4 % of the bore.
    source: [geometry, screening]
    examples:
      - {given: {piston.deck_clearance: 0.1 mm, head.gasket_thickness: 0.9 mm, piston.head_clearance: 0.82 mm}, status: warn}
      - {given: {piston.deck_clearance: 0.1 mm, head.gasket_thickness: 0.9 mm, piston.head_clearance: 0.84 mm}, status: pass}
      - {given: {piston.deck_clearance: 0.1 mm, head.gasket_thickness: 0.9 mm, piston.head_clearance: 1.16 mm}, status: pass}
      - {given: {piston.deck_clearance: 0.1 mm, head.gasket_thickness: 0.9 mm, piston.head_clearance: 1.18 mm}, status: warn}
      - {given: {piston.deck_clearance: 0.1 mm, head.gasket_thickness: 1 mm, piston.head_clearance: 0.9 .. 1.3 mm}, status: pass}
      - {given: {engine.stroke: 86 mm, cylinder.deck_height: 212 mm, rod.length: 139 ±0.1 mm, piston.compression_height: 30 ±0.1 mm, head.gasket_thickness: 1 mm, piston.head_clearance: 1 mm}, status: pass}
      - {given: {piston.deck_clearance: 2 mm, piston.head_clearance: 1.8 mm}, status: warn}
      - {given: {piston.deck_clearance: 2 mm, piston.head_clearance: 1.86 mm}, status: pass}
      - {given: {piston.deck_clearance: -2.6 mm, piston.head_clearance: 1 mm}, status: pass}
      - {given: {piston.deck_clearance: -2.6 mm, piston.head_clearance: 1.03 mm}, status: warn}
      - {given: {cylinder.deck_height: 212 mm, piston.head_clearance: 1 mm}, status: not-applicable}

  rings.stated-side-clearance:
    title: The side clearance agrees with the ring and its groove
    concern: misprint
    when: given(rings.side_clearance) and given(rings.groove_width) and given(rings.width)
    value: rings.side_clearance
    usual:
      min: rings.groove_width - rings.width - 0.02 mm - (tolerance(rings.side_clearance) + tolerance(rings.groove_width) + tolerance(rings.width))
      max: rings.groove_width - rings.width + 0.02 mm + (tolerance(rings.side_clearance) + tolerance(rings.groove_width) + tolerance(rings.width))
    message: The groove's width minus the ring's width gives a different clearance. One of the three is misprinted.
    why: The three figures check each other. Their ranges must overlap, and 0.02 mm allows for rounding.
    source: [geometry, screening]
    examples:
      - {instance: top, given: {rings.groove_width: 1.55 mm, rings.width: 1.5 mm, rings.side_clearance: 0.0294 mm}, status: warn}
      - {instance: top, given: {rings.groove_width: 1.55 mm, rings.width: 1.5 mm, rings.side_clearance: 0.0306 mm}, status: pass}
      - {instance: top, given: {rings.groove_width: 1.55 mm, rings.width: 1.5 mm, rings.side_clearance: 0.0686 mm}, status: pass}
      - {instance: top, given: {rings.groove_width: 1.55 mm, rings.width: 1.5 mm, rings.side_clearance: 0.0714 mm}, status: warn}

  pin.stated-boss-clearance:
    title: The pin's clearance in the piston agrees with the two diameters
    concern: misprint
    when: given(pin.boss_clearance) and given(piston.pin_bore) and given(pin.diameter) and not given(pin.step) and not given(pin.taper)
    value: pin.boss_clearance
    usual:
      min: piston.pin_bore - pin.diameter - 0.01 mm - (tolerance(pin.boss_clearance) + tolerance(piston.pin_bore) + tolerance(pin.diameter))
      max: piston.pin_bore - pin.diameter + 0.01 mm + (tolerance(pin.boss_clearance) + tolerance(piston.pin_bore) + tolerance(pin.diameter))
    message: The hole's diameter minus the pin's diameter gives a different clearance. One of the three is misprinted.
    why: The three figures check each other, unless the pin is stepped or tapered. Their ranges must overlap, and 0.01 mm allows for rounding.
    source: [geometry, screening]
    examples:
      - {given: {piston.pin_bore: 22.05 mm, pin.boss_clearance: 0.0392 mm}, status: warn}
      - {given: {piston.pin_bore: 22.05 mm, pin.boss_clearance: 0.0408 mm}, status: pass}
      - {given: {piston.pin_bore: 22.05 mm, pin.boss_clearance: 0.0588 mm}, status: pass}
      - {given: {piston.pin_bore: 22.05 mm, pin.boss_clearance: 0.0612 mm}, status: warn}
      - {given: {piston.pin_bore: 23 mm, pin.step: 1 mm, pin.boss_clearance: 0 mm}, status: not-applicable}

  pin.stated-clearance:
    title: The small-end clearance agrees with the two diameters
    concern: misprint
    when: given(pin.clearance) and given(rod.small_end_bore) and given(pin.diameter) and pin.runs_plain
    value: pin.clearance
    usual:
      min: rod.small_end_bore - pin.diameter - 0.01 mm - (tolerance(pin.clearance) + tolerance(rod.small_end_bore) + tolerance(pin.diameter))
      max: rod.small_end_bore - pin.diameter + 0.01 mm + (tolerance(pin.clearance) + tolerance(rod.small_end_bore) + tolerance(pin.diameter))
    message: The small end's bore minus the pin's diameter gives a different clearance. Measure the bore inside its bush.
    why: The three figures check each other. Their ranges must overlap, and 0.01 mm allows for rounding.
    source: [geometry, screening]
    examples:
      - {given: {rod.small_end_bore: 22.05 mm, pin.clearance: 0.0392 mm}, status: warn}
      - {given: {rod.small_end_bore: 22.05 mm, pin.clearance: 0.0408 mm}, status: pass}
      - {given: {rod.small_end_bore: 22.05 mm, pin.clearance: 0.0588 mm}, status: pass}
      - {given: {rod.small_end_bore: 22.05 mm, pin.clearance: 0.0612 mm}, status: warn}
      - {given: {rod.small_end_bore: 28 mm, pin.clearance: 0.01 mm, pin.bearing: needle}, status: not-applicable}

  rod.small-end-mass:
    title: The small end weighs no more than the whole rod
    concern: misprint
    when: given(rod.small_end_mass) and given(rod.mass)
    value: rod.small_end_mass
    limit: {max: rod.mass}
    message: rod.mass is that of the whole rod, with both of its ends. Check both figures, and their units.
    why: The rest of the rod turns with the crankpin, and loads the big end.
    source: mechanics
    examples:
      - {given: {rod.mass: 500 g, rod.small_end_mass: 490 g}, status: pass}
      - {given: {rod.mass: 500 g, rod.small_end_mass: 510 g}, status: fail}

  crankshaft.pin-has-wall:
    title: The crankpin's bore is smaller than the crankpin
    concern: misprint
    when: given(crankshaft.pin.inner_diameter) and given(crankshaft.pin.diameter)
    value: crankshaft.pin.inner_diameter < crankshaft.pin.diameter
    limit: true
    message: The crankpin's bore is as large as the crankpin, or larger. The two may be swapped.
    why: A hollow crankpin needs a wall, and its strength cannot be checked without one.
    source: geometry
    examples:
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.inner_diameter: 49 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.inner_diameter: 50 mm}, status: fail}

  crankshaft.journal-has-wall:
    title: The main journal's bore is smaller than the main journal
    concern: misprint
    when: given(crankshaft.journal.inner_diameter) and given(crankshaft.journal.diameter)
    value: crankshaft.journal.inner_diameter < crankshaft.journal.diameter
    limit: true
    message: The main journal's bore is as large as the main journal, or larger. The two may be swapped.
    why: A hollow main journal needs a wall, and its strength cannot be checked without one.
    source: geometry
    examples:
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.inner_diameter: 49 mm}, status: pass}
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.inner_diameter: 50 mm}, status: fail}

  valves.stated-stem-clearance:
    title: The stem clearance agrees with the guide and the stem
    concern: misprint
    when: given(valves.guide.clearance) and given(valves.guide.bore) and given(valves.stem_diameter)
    value: valves.guide.clearance
    usual:
      min: valves.guide.bore - valves.stem_diameter - 0.02 mm - (tolerance(valves.guide.clearance) + tolerance(valves.guide.bore) + tolerance(valves.stem_diameter))
      max: valves.guide.bore - valves.stem_diameter + 0.02 mm + (tolerance(valves.guide.clearance) + tolerance(valves.guide.bore) + tolerance(valves.stem_diameter))
    message: The guide's bore minus the stem's diameter gives a different clearance. One of the three is misprinted.
    why: The three figures check each other. Their ranges must overlap, and 0.02 mm allows for rounding.
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {valves.guide.bore: 7.05 mm, valves.guide.clearance: 0.0294 mm}, status: warn}
      - {instance: inlet, given: {valves.guide.bore: 7.05 mm, valves.guide.clearance: 0.0306 mm}, status: pass}
      - {instance: inlet, given: {valves.guide.bore: 7.05 mm, valves.guide.clearance: 0.0686 mm}, status: pass}
      - {instance: inlet, given: {valves.guide.bore: 7.05 mm, valves.guide.clearance: 0.0714 mm}, status: warn}

  valves.stated-open-length:
    title: The spring's open length agrees with its fitted length, and with the lift if that is known
    concern: misprint
    when: given(valves.spring.open_length) and given(valves.spring.fitted_length)
    value: valves.spring.open_length
    usual:
      min:
        - {when: valves.spring.has_lift, then: valves.spring.fitted_length - valves.spring.lift - valves.spring.open_length_latitude}
        - {then: valves.spring.fitted_length / 4}
      max:
        - {when: valves.spring.has_lift, then: valves.spring.fitted_length - valves.spring.lift + valves.spring.open_length_latitude}
        - {then: valves.spring.fitted_length - 0.1 mm + tolerance(valves.spring.fitted_length)}
    message: The open length must be the fitted length minus the lift. The two lengths may be swapped. If this is only the length at which the maker tests the spring, state the spring's rate in place of its open force and length.
    why: >-
      The open force is taken to be that at full lift. The ranges must overlap, and a tenth of the lift allows for lash and rounding.
      If the lift is not known, we ask only that the open length is shorter than the fitted one, and at least a quarter of it.
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {valves.spring.fitted_length: 40 mm, valves.spring.open_length: 28.9 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.fitted_length: 40 mm, valves.spring.open_length: 30 mm}, status: pass}
      - {instance: inlet, given: {valves.spring.fitted_length: 40 mm, valves.spring.open_length: 31.1 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.fitted_length: 39 .. 41 mm, valves.spring.open_length: 29 .. 31 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: null, valves.spring.fitted_length: 40 mm, valves.spring.open_length: 39 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: null, valves.spring.fitted_length: 40 mm, valves.spring.open_length: 9.8 mm}, status: warn}
      - {instance: inlet, given: {valves.lift: null, valves.spring.fitted_length: 40 mm, valves.spring.open_length: 10.2 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: null, valves.spring.fitted_length: 40 mm, valves.spring.open_length: 40 mm}, status: warn}
      - {instance: inlet, given: {valves.lift: null, valves.cam.lobe_lift: 6 mm, valves.rocker.ratio: 1.5, valves.spring.fitted_length: 40 mm, valves.spring.open_length: 31.8 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: null, valves.cam.lobe_lift: 6 mm, valves.rocker.ratio: 1.5, valves.spring.fitted_length: 40 mm, valves.spring.open_length: 32 mm}, status: warn}

  valves.stated-solid-length:
    title: The spring's solid length is one that its coils can give
    concern: misprint
    when: given(valves.spring.solid_length) and given(valves.spring.wire_diameter) and (given(valves.spring.total_coils) or given(valves.spring.active_coils))
    value: valves.spring.solid_length
    usual:
      min:
        - {when: given(valves.spring.total_coils), then: (valves.spring.total_coils - 1) * valves.spring.wire_diameter - valves.spring.solid_length_spread}
        - {then: valves.spring.active_coils * valves.spring.wire_diameter}
      max:
        - {when: given(valves.spring.total_coils), then: (valves.spring.total_coils + 1) * valves.spring.wire_diameter + valves.spring.solid_length_spread}
        - {then: 3 * valves.spring.active_coils * valves.spring.wire_diameter}
    message: The coils times the wire give a different length. Count the closed ends too.
    why: Too short a solid length hides coil bind. One wire allows for the way in which the ends are ground. The active coils alone give only a least length, and we allow up to three times that.
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {valves.spring.total_coils: 7, valves.spring.solid_length: 23.5 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.total_coils: 7, valves.spring.solid_length: 24.5 mm}, status: pass}
      - {instance: inlet, given: {valves.spring.total_coils: 7, valves.spring.solid_length: 31.5 mm}, status: pass}
      - {instance: inlet, given: {valves.spring.total_coils: 7, valves.spring.solid_length: 32.5 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.active_coils: 6, valves.spring.solid_length: 23.6 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.active_coils: 6, valves.spring.solid_length: 24.4 mm}, status: pass}
      - {instance: inlet, given: {valves.spring.active_coils: 6, valves.spring.solid_length: 71 mm}, status: pass}
      - {instance: inlet, given: {valves.spring.active_coils: 6, valves.spring.solid_length: 73 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.total_coils: 7, valves.spring.wire_diameter: 4 ±0.03 mm, valves.spring.solid_length: 32 mm}, status: pass}

  valves.stated-outer-diameter:
    title: The spring's outside diameter agrees with its coil and wire
    concern: misprint
    when: given(valves.spring.outer_diameter) and given(valves.spring.coil_diameter) and given(valves.spring.wire_diameter)
    value: valves.spring.outer_diameter
    usual:
      min: valves.spring.coil_diameter + valves.spring.wire_diameter - valves.spring.diameter_latitude
      max: valves.spring.coil_diameter + valves.spring.wire_diameter + valves.spring.diameter_latitude
    message: The coil diameter is the mean one, which is the outside diameter minus one wire.
    why: The rate and the stress follow from the mean diameter. A quarter of the wire allows for rounding.
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {valves.spring.coil_diameter: 26 mm, valves.spring.outer_diameter: 28.9 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.coil_diameter: 26 mm, valves.spring.outer_diameter: 30 mm}, status: pass}
      - {instance: inlet, given: {valves.spring.coil_diameter: 26 mm, valves.spring.outer_diameter: 31.1 mm}, status: warn}

  valves.stated-inner-diameter:
    title: The spring's inside diameter agrees with its coil and wire
    concern: misprint
    when: given(valves.spring.inner_diameter) and given(valves.spring.wire_diameter) and (given(valves.spring.coil_diameter) or given(valves.spring.outer_diameter))
    value: valves.spring.inner_diameter
    usual:
      min: valves.spring.coil_diameter - valves.spring.wire_diameter - valves.spring.diameter_latitude
      max: valves.spring.coil_diameter - valves.spring.wire_diameter + valves.spring.diameter_latitude
    message: The inside diameter is the outside one minus two wires. For a double spring, give the figures of the outer spring alone.
    why: The rate and the stress follow from the mean diameter. A quarter of the wire allows for rounding.
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {valves.spring.outer_diameter: 30 mm, valves.spring.inner_diameter: 20.95 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.outer_diameter: 30 mm, valves.spring.inner_diameter: 22 mm}, status: pass}
      - {instance: inlet, given: {valves.spring.outer_diameter: 30 mm, valves.spring.inner_diameter: 23.05 mm}, status: warn}
      - {instance: inlet, given: {valves.spring.outer_diameter: 29.4 .. 30.6 mm, valves.spring.inner_diameter: 21.4 .. 22.6 mm}, status: pass}

  valves.stated-rate:
    title: The spring's rate agrees with its forces or its coils
    concern: misprint
    when: >-
      given(valves.spring.rate)
      and (given(valves.spring.closed_force) and given(valves.spring.open_force) or given(valves.spring.active_coils))
    value: valves.spring.rate
    usual:
      min: 0.9 * valves.spring.implied_rate - tolerance(valves.spring.rate) - valves.spring.implied_rate_spread
      max: 1.1 * valves.spring.implied_rate + tolerance(valves.spring.rate) + valves.spring.implied_rate_spread
    message: The spring's other figures give a different rate. Check the unit of each.
    why: A force that is left out is worked out from the rate. The ranges must overlap, and 10 % allows for rounding.
    source: [V306, V308]
    examples:
      - {instance: inlet, given: {valves.spring.closed_force: 200 N, valves.spring.open_force: 600 N, valves.spring.rate: 35.5 N/mm}, status: warn}
      - {instance: inlet, given: {valves.spring.closed_force: 200 N, valves.spring.open_force: 600 N, valves.spring.rate: 36.5 N/mm}, status: pass}
      - {instance: inlet, given: {valves.spring.closed_force: 200 N, valves.spring.open_force: 600 N, valves.spring.rate: 43.5 N/mm}, status: pass}
      - {instance: inlet, given: {valves.spring.closed_force: 200 N, valves.spring.open_force: 600 N, valves.spring.rate: 44.5 N/mm}, status: warn}
      - {instance: inlet, given: {valves.spring.coil_diameter: 24 mm, valves.spring.active_coils: 5, valves.spring.rate: 32 N/mm}, status: warn}
      - {instance: inlet, given: {valves.spring.coil_diameter: 24 mm, valves.spring.active_coils: 5, valves.spring.rate: 33.5 N/mm}, status: pass}
      - {instance: inlet, given: {valves.spring.coil_diameter: 24 mm, valves.spring.active_coils: 5, valves.spring.rate: 39.5 N/mm}, status: pass}
      - {instance: inlet, given: {valves.spring.coil_diameter: 24 mm, valves.spring.active_coils: 5, valves.spring.rate: 40.5 N/mm}, status: warn}
      - {instance: inlet, given: {valves.spring.wire_diameter: 4 ±0.05 mm, valves.spring.outer_diameter: 28 ±0.4 mm, valves.spring.active_coils: 5, valves.spring.rate: 36.5 N/mm}, status: pass}
      - {instance: inlet, given: {valves.spring.closed_force: 190 .. 210 N, valves.spring.open_force: 570 .. 630 N, valves.spring.rate: 40 N/mm}, status: pass}
      - {instance: inlet, given: {valves.spring.closed_force: 200 N, valves.spring.open_force: 560 N, valves.spring.rate: 40 N/mm, valves.spring.fitted_length: 39 .. 41 mm, valves.spring.open_length: 31 mm}, status: pass}
      - instance: inlet
        given: {valves.spring.closed_force: 200 N, valves.spring.open_force: 600 N, valves.spring.rate: 40 N/mm, valves.spring.fitted_length: 40 mm, valves.spring.open_length: 40 mm}
        status: pass
        note: Two equal lengths give no travel, so the lift is used.

  valves.stated-force:
    title: The spring's force on the seat, or else at full lift, agrees with its rate and free length
    concern: misprint
    when: >-
      given(valves.spring.free_length)
      and (valves.spring.has_rate or given(valves.spring.closed_force) and valves.spring.has_open_load
      and (given(valves.spring.fitted_length) or given(valves.lift)))
      and (valves.spring.has_seat_load or valves.spring.has_open_load)
      and valves.spring.pressed_force > 0
    label: Stated spring force
    value: valves.spring.closed_force if valves.spring.has_seat_load else valves.spring.open_force
    usual:
      min: 0.65 * valves.spring.pressed_force - valves.spring.force_spread
      max: 1.25 * valves.spring.pressed_force + valves.spring.force_spread
    message: The rate times the amount by which the spring is compressed gives a different force. Check the lengths, and the unit of the force.
    why: >-
      The spring is judged by its stated force, so it must be able to give that force. The ranges must overlap. We allow a quarter
      more for a rough free length, and 35 % less for a spring that stiffens as its coils close up. If both forces are stated,
      this rule tests that on the seat, and the rules for the rate compare the two.
    source: [V308, screening]
    examples:
      - {instance: inlet, given: {valves.spring.rate: 25 N/mm, valves.spring.free_length: 48 mm, valves.spring.fitted_length: 40 mm, valves.spring.closed_force: 127 N}, status: warn}
      - {instance: inlet, given: {valves.spring.rate: 25 N/mm, valves.spring.free_length: 48 mm, valves.spring.fitted_length: 40 mm, valves.spring.closed_force: 133 N}, status: pass}
      - {instance: inlet, given: {valves.spring.rate: 25 N/mm, valves.spring.free_length: 48 mm, valves.spring.fitted_length: 40 mm, valves.spring.closed_force: 246 N}, status: pass}
      - {instance: inlet, given: {valves.spring.rate: 25 N/mm, valves.spring.free_length: 48 mm, valves.spring.fitted_length: 40 mm, valves.spring.closed_force: 254 N}, status: warn}
      - {instance: inlet, given: {valves.spring.rate: 25 N/mm, valves.spring.free_length: 48 mm, valves.spring.fitted_length: 38 .. 42 mm, valves.spring.closed_force: 200 N}, status: pass}
      - {instance: inlet, given: {valves.spring.rate: 25 N/mm, valves.spring.free_length: 48 mm, valves.spring.fitted_length: 40 mm, valves.spring.open_force: 450 N}, status: pass}
      - {instance: inlet, given: {valves.spring.rate: 25 N/mm, valves.spring.free_length: 48 mm, valves.spring.open_length: 30 mm, valves.spring.open_force: 250 N, valves.lift: null}, status: warn}
      - {instance: inlet, given: {valves.spring.rate: 25 N/mm, valves.spring.free_length: 48 mm, valves.spring.open_length: 30 mm, valves.spring.closed_force: 246 N}, status: pass}
      - {instance: inlet, given: {valves.spring.rate: 25 N/mm, valves.spring.free_length: 48 mm, valves.spring.open_length: 30 mm, valves.spring.closed_force: 254 N}, status: warn}
      - {instance: inlet, given: {valves.spring.free_length: 48 mm, valves.spring.open_length: 30 mm, valves.spring.closed_force: 200 N, valves.spring.open_force: 450 N}, status: pass}
      - {instance: inlet, given: {valves.spring.rate: 25 N/mm, valves.spring.free_length: 48 mm, valves.spring.closed_force: 200 N}, status: not-applicable}
      - {instance: inlet, given: {valves.spring.free_length: 48 mm, valves.spring.fitted_length: 40 mm, valves.spring.closed_force: 200 N, valves.spring.open_force: 450 N, valves.lift: null}, status: not-applicable}

  head.bolt-core:
    title: The core of a head bolt lies inside its thread
    concern: misprint
    when: given(head.bolts.core_diameter) and given(head.bolts.diameter)
    value: head.bolts.core_diameter
    limit: {max: head.bolts.diameter - 0.0002 mm}
    message: The two diameters may be swapped. Measure the core at the bottom of the thread.
    why: The stress in the bolts is found from the core, so too large a core makes them seem stronger than they are.
    source: geometry
    examples:
      - {given: {head.bolts.diameter: 20 mm, head.bolts.core_diameter: 19.5 mm}, status: pass}
      - {given: {head.bolts.diameter: 20 mm, head.bolts.core_diameter: 20.5 mm}, status: fail}
      - {given: {head.bolts.diameter: 20 mm, head.bolts.core_diameter: 20 mm}, status: fail}
