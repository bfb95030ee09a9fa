# Parts that must go into each other. These rules ask only whether they can; the packs say how much clearance is right.
# Where the bound is bare contact, `aim` gives a new size its clearance. The aims are conventions, near the starts of `size`.
given: {engine.bore: 86 mm, engine.stroke: 86 mm}

defaults:
  piston.clearance:
    formula: engine.bore - piston.diameter
    exact: true
    source: geometry
  piston.deck_clearance:
    seldom_stated: true
    formula: cylinder.deck_height - piston.stack_height
    exact: true
    source: geometry
  piston.head_clearance:
    seldom_stated: true
    formula: piston.stacked_head_clearance
    exact: true
    source: hpa-head-clearance
  head.recess_depth:
    formula: 0 mm
    ordinary: true
    why: The head is taken to be flat over the edge of the piston, with no recess and no spigot in the bore.
    source: convention
  rings.side_clearance:
    seldom_stated: true
    formula: rings.groove_width - rings.width
    exact: true
    source: geometry
  pin.boss_clearance:
    formula: piston.pin_bore - pin.diameter
    exact: true
    source: geometry
  pin.clearance:
    # A smaller hole holds a pressed pin, and a far larger one was measured without its bush.
    formula:
      - when: given(rod.small_end_bore) and rod.small_end_bore >= pin.diameter and rod.small_end_bore <= 1.02 * pin.diameter
        then: rod.small_end_bore - pin.diameter
    exact: true
    source: geometry
  valves.guide.clearance:
    formula:
      - {when: given(valves.guide.bore), then: valves.guide.bore - valves.stem_diameter}
    exact: true
    source: geometry

quantities:
  piston.stack_height:
    title: Height of the crown above the crankshaft at top dead centre
    symbol: H_s
    formula: engine.crank_radius + rod.length + piston.compression_height
    source: geometry
  piston.least_head_clearance:
    title: Least room for the rod's stretch and the piston's rock
    symbol: c_min
    formula: 0.005 * engine.stroke
    source: screening
  head.thickest_gasket:
    title: More than any head gasket
    symbol: t_max
    formula: 0.04 * engine.bore
    source: screening
  piston.stacked_head_clearance:
    title: Clearance between piston and head, from the deck and the gasket
    symbol: c_h
    formula:
      - {when: head.recess_depth != 0 mm, then: piston.deck_clearance + head.gasket_thickness + head.recess_depth}
      # A piston that stays well down its bore clears the head with any gasket.
      - {when: not given(head.gasket_thickness) and piston.deck_clearance >= piston.least_head_clearance, then: piston.deck_clearance}
      # One that stands far out of it strikes the head with any gasket.
      - when: not given(head.gasket_thickness) and piston.deck_clearance < -head.thickest_gasket
        then: piston.deck_clearance
      - {then: piston.deck_clearance + head.gasket_thickness}
    source: hpa-head-clearance
  piston.coating_allowance:
    title: Amount by which a coated skirt may measure over the bore
    symbol: c_0
    formula:
      - {when: given(piston.coated) and not piston.coated, then: 0 mm}
      - when: not given(piston.coated) and (given(engine.duty) or given(engine.speed) or given(engine.power_speed)) and engine.duty == 'stationary'
        then: 0 mm
      - {when: not given(piston.coated) and given(engine.type) and engine.type == 'steam', then: 0 mm}
      - {then: "min(0.05 mm, 0.001 * engine.bore)"}
    source: screening
  # Up to this overlap, each piston has a bore that takes it, and each bore a piston.
  piston.graded_overlap:
    title: Amount by which the ranges of pistons and bores may overlap if they are matched to a stated clearance
    formula: min(tolerance(engine.bore), tolerance(piston.diameter)) if given(piston.clearance) and given(piston.diameter) else 0 mm
    source: screening
  piston.customary_clearance:
    title: Clearance to which a new piston is sized
    symbol: c_1
    formula:
      - when: not ((given(engine.duty) or given(engine.speed) or given(engine.power_speed)) and engine.duty == 'high-speed')
        then: 0.1 % * engine.bore
      - {when: given(engine.type) and engine.type == 'spark', then: 0.04 % * engine.bore}
      - {then: 0.085 % * engine.bore}
    source: [production-engines, convention]
  pin.greatest_length:
    title: Length at which the pin's corners touch the bore
    symbol: l_max
    formula:
      # Whatever its diameter, a pin that is longer than the bore cannot fit.
      - {when: not given(pin.diameter) and pin.length > engine.bore, then: engine.bore}
      - {then: "sqrt(max(0, engine.bore**2 - pin.diameter**2))"}
    source: geometry
  piston.clearance_latitude:
    title: Amount by which the stated piston clearance may differ
    formula: 0.0004 * engine.bore + tolerance(piston.clearance) + tolerance(engine.bore) + tolerance(piston.diameter)
    source: screening
  rings.widest_side_clearance:
    title: Widest believable side clearance of a ring
    formula: max(0.4 mm, 0.1 * rings.width if given(rings.width) else 0 mm)
    source: screening
  pin.widest_clearance:
    title: Widest believable clearance of a pin in its holes
    formula: max(0.05 mm, 0.005 * pin.rough_diameter)
    source: screening
  piston.skirt_below_pin:
    title: Length of the skirt below the pin
    formula: max(0, piston.length - piston.compression_height - (pin.diameter / 2 if given(pin.diameter) else 0 mm))
    source: geometry
  rod.shortest_length:
    title: Length at which the small end meets the crankshaft
    symbol: L_min
    formula: >-
      engine.crank_radius + (pin.diameter / 2 if given(pin.diameter) else 0 mm)
      + (crankshaft.journal.diameter / 2 if given(crankshaft.journal.diameter) else 0 mm)
    source: geometry
  crankshaft.reach_under_pin:
    title: Radius of the counterweights, or else of the main journal
    formula:
      # Where the piston's lengths are stated, its own rule checks it against the counterweights.
      - when: given(crankshaft.counterweight_radius) and not (given(piston.length) and given(piston.compression_height))
        then: crankshaft.counterweight_radius
      - {then: crankshaft.journal.rough_diameter / 2}
    source: geometry
  rod.least_usual_length:
    title: Length under which the small end comes among the crank webs
    symbol: L_1
    formula: >-
      max(0.9 * engine.stroke, rod.shortest_length,
      engine.crank_radius + pin.rough_diameter / 2 + crankshaft.reach_under_pin if given(engine.bore) else 0 mm)
    source: [geometry, screening]
  # The middle of a boss lies halfway between the end of the gap and the end of the pin.
  pin.implied_gap:
    title: Gap between the bosses that the pin's span and length imply
    formula: 2 * stated(pin.span) - stated(pin.length)
    source: geometry
  piston.deck_latitude:
    title: Amount by which the stated deck clearance may differ
    formula: >-
      (0.0005 if piston.deck_clearance * (cylinder.deck_height - piston.stack_height) < 0 else 0.002) * cylinder.deck_height
      + tolerance(piston.deck_clearance) + tolerance(cylinder.deck_height) + tolerance(rod.length) + tolerance(piston.compression_height)
    source: screening
  piston.crown.mean_dish_depth:
    title: Depth of the dish if it is spread over the whole bore, negative for a dome
    formula: piston.crown.dish_volume / engine.piston_area if given(piston.crown.dish_volume) and given(engine.bore) else 0 mm
    source: geometry
  piston.crown.thickness_below_edge:
    title: Thickness of the crown, less the height of a dome
    formula: max(0, piston.crown.thickness + min(0, piston.crown.mean_dish_depth))
    source: geometry
  pin.needed_headroom:
    title: Height that the small end's needles and wall, and a dish in the crown, take over the pin
    formula: >-
      (rod.small_end_wall if given(rod.small_end_wall) else 0 mm)
      + (max(0, rod.small_end_bore - pin.diameter) / 2 if given(rod.small_end_bore) and not pin.runs_plain else 0 mm)
      + max(0, piston.crown.mean_dish_depth)
    source: geometry
  pin.is_near_crown:
    title: The pin lies so high that the crown's thickness decides whether it fits
    formula: >-
      piston.compression_height >= pin.diameter / 2 + pin.needed_headroom
      and piston.compression_height < pin.diameter + pin.needed_headroom
    source: screening
  pin.headroom:
    title: Height from the pin to the crown's underside
    formula: >-
      piston.compression_height - pin.diameter / 2
      - (piston.crown.thickness_below_edge if given(piston.crown.thickness) or pin.is_near_crown else 0 mm)
    source: geometry
  pin.least_headroom:
    title: Least height from the pin to the crown's underside
    formula:
      # With so little room the wall decides, so ask for it.
      - when: not given(rod.small_end_wall) and pin.headroom > pin.needed_headroom and pin.headroom < pin.needed_headroom + 0.25 * pin.diameter
        then: pin.needed_headroom + rod.small_end_wall
      - {then: pin.needed_headroom}
    source: [geometry, screening]
  pin.least_running_clearance:
    title: Least clearance that the diameters must show if the pin turns in the rod
    formula: -pin.graded_overlap if given(pin.clearance) else max(0, 0.0002 mm - pin.clearance_tolerance)
    source: screening
  pin.graded_overlap:
    title: Amount by which the ranges of graded pins and small ends may overlap
    formula: min(tolerance(rod.small_end_bore), tolerance(pin.diameter))
    source: screening
  pin.turns_in_rod:
    title: The pin is not pressed into the rod, to judge by its clearance or the kind of engine
    formula: >-
      given(pin.clearance) or given(engine.type) and engine.type in ('diesel', 'steam')
      or (given(engine.duty) or given(engine.speed) or given(engine.power_speed)) and engine.duty == 'stationary'
    source: convention
  pin.has_known_seat:
    title: The pin has no step or taper, or pin.boss_clearance is stated
    formula: given(pin.boss_clearance) or not (given(pin.step) or given(pin.taper))
    source: geometry
  pin.is_in_piston:
    title: The pin is in the piston, and not in the crosshead of a steam engine
    formula: >-
      not (given(engine.type) and engine.type == 'steam')
      or given(piston.compression_height) or given(piston.pin_bore) or given(piston.boss_gap)
    source: convention
  crankshaft.pin.needs_bearing_room:
    title: The big end has rollers, or a lining that the rod itself cannot be made of
    formula: not crankshaft.pin.runs_plain or given(crankshaft.pin.shell) and crankshaft.pin.shell in ('trimetal', 'lead-bronze', 'sputter', 'white-metal')
    source: convention
  crankshaft.journal.needs_bearing_room:
    title: The main bearings roll, or have a lining that the crankcase itself cannot be made of
    formula: not crankshaft.journal.runs_plain or given(crankshaft.journal.shell) and crankshaft.journal.shell in ('trimetal', 'lead-bronze', 'sputter', 'white-metal')
    source: convention
  pin.has_known_room:
    title: The pin is in the piston, or its span or length is stated
    formula: pin.is_in_piston or given(pin.span) or given(pin.length)
    source: geometry

rules:
  piston.fits-bore:
    title: The piston enters its bore, allowing for a coating on the skirt
    concern: fit
    label: Piston clearance
    value: engine.bore - piston.diameter if given(piston.diameter) else piston.clearance
    usual:
      min:
        - {when: given(piston.coated), then: "-max(piston.coating_allowance, piston.graded_overlap)"}
        - then: -max(min(piston.coating_allowance, piston.clearance_tolerance / 2), piston.graded_overlap)
    limit: {min: "-max(1.5 * piston.coating_allowance, piston.graded_overlap)"}
    resize: [piston.diameter, piston.clearance]
    aim: {min: piston.customary_clearance}
    message: The piston is larger than its bore. Check both figures, and that they belong to the same oversize. If the skirt is coated, state piston.coated.
    why: >-
      A soft coating, or the overlap of graded sizes, lets a piston measure a few hundredths of a millimetre over.
      If the spec does not say whether the skirt is coated, the middle of the tolerances must fit, or the rule warns.
      Nothing is allowed with `coated: no`, or in a stationary or steam engine whose piston is not said to be coated.
      But graded sizes may overlap in any engine, if the spec states the clearance to which they are matched.
    gives_way_to: piston.clearance
    source: [geometry, screening]
    examples:
      - {given: {piston.diameter: 85.97 mm}, value: 0.03 mm, status: pass}
      - {given: {piston.diameter: 86.03 mm}, value: -0.03 mm, status: warn}
      - {given: {piston.diameter: 86.03 mm, piston.coated: yes}, status: pass}
      - {given: {piston.diameter: 85.97 .. 86.01 mm}, status: pass, note: Graded sizes overlap.}
      - {given: {piston.diameter: 85.99 .. 86.03 mm}, status: warn}
      - {given: {engine.bore: 86 .. 86.03 mm, piston.diameter: 85.98 .. 86.01 mm, piston.coated: no}, status: fail}
      - {given: {engine.bore: 86 .. 86.03 mm, piston.diameter: 85.98 .. 86.01 mm, piston.coated: no, piston.clearance: 0.01 .. 0.03 mm}, status: pass}
      - {given: {engine.bore: 86 .. 86.03 mm, piston.diameter: 86.005 .. 86.035 mm, piston.coated: no, piston.clearance: 0.01 .. 0.03 mm}, status: fail}
      - {given: {piston.diameter: 85.94 .. 86.02 mm, piston.coated: no, piston.clearance: 0.02 .. 0.04 mm}, status: fail, note: No bore takes the largest piston.}
      - {given: {piston.diameter: 86.03 mm, engine.type: steam}, status: fail}
      - {given: {piston.diameter: 86.03 mm, piston.coated: no}, status: fail}
      - {given: {piston.diameter: 86.06 mm}, status: warn}
      - {given: {piston.diameter: 86.1 mm}, status: fail}
      - {given: {piston.clearance: -0.051 mm, piston.coated: yes}, status: warn}
      - {given: {piston.clearance: -0.049 mm, piston.coated: yes}, status: pass}
      - {given: {piston.clearance: -0.0765 mm}, status: fail}
      - {given: {piston.clearance: -0.0735 mm}, status: warn}
      - {given: {piston.diameter: 86.03 mm, engine.speed: 400 rpm}, status: fail}
      - {given: {piston.diameter: 86.03 mm, engine.speed: 400 rpm, piston.coated: yes}, status: pass}

  piston.crown-fits-bore:
    title: The crown enters the bore
    concern: fit
    when: given(piston.crown.diameter)
    value: piston.crown.diameter
    usual: {max: engine.bore - 0.0002 mm}
    limit: {max: engine.bore}
    message: The crown is as large as the bore, or larger. Check both figures, and that they belong to the same oversize.
    why: The top land must enter the bore, as the skirt must. This rule does not check the room that it needs when it is hot.
    source: geometry
    examples:
      - {given: {piston.crown.diameter: 85.5 mm}, status: pass}
      - {given: {piston.crown.diameter: 86.1 mm}, status: fail}
      - {given: {piston.crown.diameter: 86 mm}, status: warn}

  piston.stated-clearance:
    title: The piston clearance agrees with the bore and piston
    concern: misprint
    when: given(piston.clearance) and given(piston.diameter)
    value: piston.clearance
    usual:
      min: engine.bore - piston.diameter - piston.clearance_latitude
      max: engine.bore - piston.diameter + piston.clearance_latitude
    message: The bore minus the piston's diameter gives a different clearance. One of the three is misprinted.
    why: The three figures check each other. Their ranges must overlap, and 0.04 % of the bore allows for a bore that is given by its nominal size.
    source: [geometry, screening]
    examples:
      - {given: {piston.diameter: 85.9 mm, piston.clearance: 0.06429 mm}, status: warn}
      - {given: {piston.diameter: 85.9 mm, piston.clearance: 0.06691 mm}, status: pass}
      - {given: {piston.diameter: 85.9 mm, piston.clearance: 0.1317 mm}, status: pass}
      - {given: {piston.diameter: 85.9 mm, piston.clearance: 0.1371 mm}, status: warn}
      - {given: {piston.diameter: 85.90 .. 85.96 mm, piston.clearance: 0.02 .. 0.05 mm}, status: pass}

  piston.deck-stack:
    title: The deck clearance agrees with the crank, rod and piston
    concern: misprint
    when: given(piston.deck_clearance) and given(cylinder.deck_height)
    value: piston.deck_clearance
    usual:
      min: cylinder.deck_height - piston.stack_height - piston.deck_latitude
      max: cylinder.deck_height - piston.stack_height + piston.deck_latitude
    message: Half the stroke, the rod and the compression height give a different figure. A piston that stands above the deck has a negative clearance.
    why: >-
      The deck clearance is what the stack leaves of the block's height. The ranges must overlap, and 0.2 % of that height allows for
      rounding. If one figure puts the piston above the deck and the other below it, we allow only a quarter of that.
    source: [geometry, screening]
    examples:
      - {given: {rod.length: 139 mm, piston.compression_height: 30 mm, cylinder.deck_height: 213 mm, piston.deck_clearance: 0.5625 mm}, status: warn}
      - {given: {rod.length: 139 mm, piston.compression_height: 30 mm, cylinder.deck_height: 213 mm, piston.deck_clearance: 0.5855 mm}, status: pass}
      - {given: {rod.length: 139 mm, piston.compression_height: 30 mm, cylinder.deck_height: 213 mm, piston.deck_clearance: 1.397 mm}, status: pass}
      - {given: {rod.length: 139 mm, piston.compression_height: 30 mm, cylinder.deck_height: 213 mm, piston.deck_clearance: 1.455 mm}, status: warn}
      - {given: {rod.length: 139 mm, piston.compression_height: 30 mm, cylinder.deck_height: 212.5 mm, piston.deck_clearance: 0 .. 1 mm}, status: pass}
      - {given: {rod.length: 139 mm, piston.compression_height: 30.05 mm, cylinder.deck_height: 212 mm, piston.deck_clearance: 0.053 mm}, status: pass}
      - {given: {rod.length: 139 mm, piston.compression_height: 30.05 mm, cylinder.deck_height: 212 mm, piston.deck_clearance: 0.059 mm}, status: warn}
      - {given: {rod.length: 138.7 .. 139.3 mm, piston.compression_height: 29.8 .. 30.2 mm, cylinder.deck_height: 212 mm, piston.deck_clearance: 0.1 mm}, status: pass}

  piston.clears-head:
    title: The piston clears the head
    concern: fit
    value: piston.head_clearance
    usual: {min: piston.least_head_clearance}
    limit: {min: 0.0002 mm}
    resize: [piston.compression_height, cylinder.deck_height, rod.length, head.gasket_thickness, piston.head_clearance]
    aim: {min: "max(piston.least_head_clearance, min(1 mm, 0.0115 * engine.stroke))"}
    message: Builders of car engines leave about 1 mm, the gasket included. If the head is hollowed over the whole piston, state head.recess_depth.
    why: The rod stretches and the piston rocks at top dead centre, so a piston that just clears when cold strikes the head at speed. Only the edge of the crown is checked, and not a dome.
    gives_way_to: piston.head_clearance
    source: [hpa-head-clearance, screening]
    examples:
      - {given: {rod.length: 139 mm, piston.compression_height: 30 mm, cylinder.deck_height: 212 mm, head.gasket_thickness: 0.7 mm}, value: 0.7 mm, status: pass}
      - {given: {piston.deck_clearance: -0.9 mm, head.gasket_thickness: 1 mm}, value: 0.1 mm, status: warn}
      - {given: {piston.deck_clearance: -3 mm, head.gasket_thickness: 1 mm}, value: -2 mm, status: fail}
      - {given: {piston.deck_clearance: -3 mm, head.gasket_thickness: 1 mm, head.recess_depth: 4 mm}, value: 2 mm, status: pass}
      - {given: {piston.deck_clearance: -0.5 mm}, status: unchecked}
      - {given: {piston.deck_clearance: -5 mm}, value: -5 mm, status: fail}
      - {given: {piston.head_clearance: 0.000196 mm}, status: fail}
      - {given: {piston.head_clearance: 0.000204 mm}, status: warn}
      - {given: {piston.head_clearance: 0.4214 mm}, status: warn}
      - {given: {piston.head_clearance: 0.4386 mm}, status: pass}

  piston.clears-counterweights:
    title: The piston clears the counterweights
    concern: fit
    when: given(crankshaft.counterweight_radius)
    label: Room under the skirt at bottom dead centre
    value: rod.length - engine.crank_radius - (piston.length - piston.compression_height) - crankshaft.counterweight_radius
    usual: {min: 0.0002 mm}
    limit: {min: -piston.skirt_below_pin}
    resize: [piston.length, crankshaft.counterweight_radius]
    aim: {min: 0.02 * engine.stroke}
    message: The skirt reaches into the counterweights' circle, so it clears them only if it is cut away under the pin bosses, as a slipper piston's is. Past the limit, they would hit the pin itself.
    why: At bottom dead centre the counterweights are uppermost, right under the piston.
    source: geometry
    examples:
      - {given: {rod.length: 139 mm, piston.length: 50 mm, piston.compression_height: 30 mm, pin.diameter: 20 mm, crankshaft.counterweight_radius: 75.9 mm}, status: pass}
      - {given: {rod.length: 139 mm, piston.length: 50 mm, piston.compression_height: 30 mm, pin.diameter: 20 mm, crankshaft.counterweight_radius: 76.1 mm}, status: warn}
      - {given: {rod.length: 139 mm, piston.length: 50 mm, piston.compression_height: 30 mm, pin.diameter: 20 mm, crankshaft.counterweight_radius: 85.8 mm}, status: warn}
      - {given: {rod.length: 139 mm, piston.length: 50 mm, piston.compression_height: 30 mm, pin.diameter: 20 mm, crankshaft.counterweight_radius: 86.2 mm}, status: fail}
      - {given: {rod.length: 139 mm, piston.length: 50 mm, piston.compression_height: 30 mm, pin.diameter: 20 mm, crankshaft.counterweight_radius: 75.999796 mm}, status: pass}
      - {given: {rod.length: 139 mm, piston.length: 50 mm, piston.compression_height: 30 mm, pin.diameter: 20 mm, crankshaft.counterweight_radius: 75.999804 mm}, status: warn}

  rod.clears-crank:
    title: The rod is long enough to clear the crank
    concern: fit
    value: rod.length
    usual: {min: rod.least_usual_length}
    limit: {min: rod.shortest_length}
    resize: [rod.length]
    aim: {min: "max(1.1 * rod.shortest_length, 1.02 * rod.least_usual_length)"}
    message: The small end comes down among the crank webs. Check the rod's length and the stroke, and their units.
    why: >-
      At bottom dead centre the small end is one crank radius nearer the shaft than the rod is long. If the diameters of the
      pin and the main journal are not stated, usual ones are taken from the bore, and that only warns. A pin that
      reaches into the circle of the counterweights also warns.
    source: [geometry, screening]
    examples:
      - {given: {engine.bore: 60 mm, rod.length: 75.85 mm}, status: warn}
      - {given: {engine.bore: 60 mm, rod.length: 78.95 mm}, status: pass}
      - {given: {engine.stroke: 50 mm, rod.length: 60 mm}, status: warn}
      - {given: {pin.diameter: 22 mm, crankshaft.counterweight_radius: 70 mm, rod.length: 123 mm}, status: warn}
      - {given: {pin.diameter: 22 mm, crankshaft.counterweight_radius: 70 mm, rod.length: 125 mm}, status: pass}
      - {given: {crankshaft.counterweight_radius: 70 mm, rod.length: 120 mm}, status: warn}
      - {given: {rod.length: 42.14 mm}, status: fail}
      - {given: {rod.length: 43.86 mm}, status: warn}
      - {given: {pin.diameter: 22 mm, crankshaft.journal.diameter: 55 mm, rod.length: 79.87 mm}, status: fail}
      - {given: {pin.diameter: 22 mm, crankshaft.journal.diameter: 55 mm, rod.length: 83.13 mm}, status: pass}

  rings.fit-groove:
    title: The ring fits the width of its groove
    concern: fit
    value: rings.side_clearance
    usual: {max: rings.widest_side_clearance}
    limit: {min: 0}
    resize: [rings.groove_width, rings.width, rings.side_clearance]
    aim:
      min: 0.09 mm if (given(engine.duty) or given(engine.speed) or given(engine.power_speed)) and engine.duty == 'stationary' else 0.04 mm
      max: max(0.15 mm, 0.02 * rings.width) if given(rings.width) else 0.15 mm
    message: Check the widths of the ring and the groove, and their units.
    why: A ring must move freely in its groove, but one that is far too narrow hammers the lands. The upper bound only finds misprints, and a ring that passes it may still be too loose.
    gives_way_to: rings.side_clearance
    source: [geometry, screening]
    examples:
      - {instance: top, given: {rings.width: 1.18 mm, rings.groove_width: 1.23 mm}, value: 0.05 mm, status: pass}
      - {instance: top, given: {rings.width: 1.5 mm, rings.groove_width: 1.23 mm}, status: fail}
      - {instance: top, given: {rings.width: 1.5 mm, rings.groove_width: 2.03 mm}, status: warn}
      - {instance: top, given: {rings.width: 1.5 mm, rings.side_clearance: 0.392 mm}, status: pass}
      - {instance: top, given: {rings.width: 1.5 mm, rings.side_clearance: 0.408 mm}, status: warn}
      - {instance: top, given: {rings.side_clearance: 0.392 mm}, status: pass}
      - {instance: top, given: {rings.side_clearance: 0.408 mm}, status: warn}

  rings.sink-in-groove:
    title: The ring sinks into its groove
    concern: fit
    when: given(rings.groove_depth)
    label: Room behind the ring
    value: rings.groove_depth - rings.thickness
    usual: {min: 0.0002 mm}
    limit: {min: 0}
    resize: [rings.groove_depth]
    aim: {min: 0.3 mm}
    message: The ring has no room behind it. If it stands out of its groove, the piston will not enter the bore.
    why: A ring that bottoms in its groove takes the piston's side thrust.
    source: geometry
    examples:
      - {instance: top, given: {rings.thickness: 3.1 mm, rings.groove_depth: 3.9 mm}, value: 0.8 mm, status: pass}
      - {instance: top, given: {rings.thickness: 4.1 mm, rings.groove_depth: 3.9 mm}, status: fail}
      - {instance: top, given: {rings.thickness: 3.9 mm, rings.groove_depth: 3.9 mm}, status: warn}
      - {instance: top, given: {rings.thickness: 3.9 mm, rings.groove_depth: 3.900196 mm}, status: warn}
      - {instance: top, given: {rings.thickness: 3.9 mm, rings.groove_depth: 3.900204 mm}, status: pass}

  pin.fits-piston:
    title: The pin is thin enough to lie in the piston
    concern: fit
    valid: pin.is_in_piston
    value: pin.diameter
    limit: {max: engine.bore / sqrt(2)}
    message: A pin this thick cannot fit inside the bore, unless it is shorter than its own diameter. Check the figure and its unit.
    why: The corners of the pin must lie inside the circle of the bore. Only a steam engine is taken to have a crosshead, so waive this rule for any other engine that has one.
    source: geometry
    examples:
      - {given: {pin.diameter: 59.58 mm}, status: pass}
      - {given: {pin.diameter: 62.02 mm}, status: fail}
      - {given: {pin.diameter: 62.02 mm, engine.type: steam}, status: unchecked}

  pin.inside-bore:
    title: The pin's ends stay inside the bore
    concern: fit
    valid: pin.is_in_piston
    value: pin.length
    limit: {max: pin.greatest_length}
    resize: [pin.length]
    aim: {max: 0.96 * pin.greatest_length}
    message: The pin's ends reach the cylinder wall. The bore is round, so the corners of a thick pin touch first.
    why: A pin that stands out of the piston scores the cylinder. Only a steam engine is taken to have a crosshead, so waive this rule for any other engine that has one.
    source: geometry
    examples:
      - {given: {pin.diameter: 22 mm, pin.length: 82.6 mm}, status: pass}
      - {given: {pin.diameter: 22 mm, pin.length: 83.6 mm}, status: fail}
      - {given: {pin.length: 90 mm}, status: fail}
      - {given: {pin.length: 80 mm}, status: unchecked}
      - {given: {pin.length: 90 mm, engine.type: steam}, status: unchecked}
      - {given: {pin.length: 90 mm, engine.type: steam, piston.compression_height: 40 mm}, status: fail}

  pin.under-crown:
    title: The pin lies under the crown
    concern: fit
    label: Height from the pin to the crown's underside
    value: pin.headroom
    usual: {min: pin.least_headroom if pin.least_headroom > 0 mm else none}
    limit: {min: 0.0002 mm}
    resize: [piston.compression_height]
    aim: {min: "max(0.25 * pin.diameter, 1.2 * pin.needed_headroom)"}
    message: The pin, or the small end around it, reaches into the crown. Check the compression height and the pin's diameter.
    why: >-
      The compression height must hold half the pin, the small end's wall and the crown. If the crown's thickness is not stated, the
      height is taken to the top of the crown, and passes only if half the pin's diameter is left for the crown. A dish or a dome is
      counted as if it were spread over the whole bore, so a narrow bowl leaves less room than this, and a narrow dome more. Too
      little room for the wall and the dish only warns. If less than a quarter of the pin's diameter is left, the wall must be stated.
    source: [geometry, screening]
    examples:
      - {given: {pin.diameter: 22 mm, piston.compression_height: 30 mm, piston.crown.thickness: 7 mm}, value: 12 mm, status: pass}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 10 mm}, value: -1 mm, status: fail}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 21.8 mm}, status: unchecked}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 22.2 mm}, status: pass}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 23 mm, rod.small_end_wall: 6 mm}, status: unchecked}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 22.8 mm, piston.crown.thickness: 7 mm, piston.crown.dish_volume: 29 cm3}, status: warn}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 27.2 mm, piston.crown.thickness: 7 mm, piston.crown.dish_volume: 29 cm3, rod.small_end_wall: 4 mm}, status: pass}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 23.4 mm, piston.crown.thickness: 7 mm}, status: unchecked}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 23.6 mm, piston.crown.thickness: 7 mm}, status: pass}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 28 mm, piston.crown.thickness: 18 mm, piston.crown.dish_volume: -29 cm3, rod.small_end_wall: 3.5 mm}, value: 3.992 mm, status: pass}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 21.9 mm, piston.crown.thickness: 7 mm, rod.small_end_wall: 4 mm}, status: warn}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 22.1 mm, piston.crown.thickness: 7 mm, rod.small_end_wall: 4 mm}, status: pass}
      - given: {pin.diameter: 12 mm, pin.bearing: needle, rod.small_end_bore: 16 mm, rod.small_end_wall: 3 mm, piston.crown.thickness: 4 mm, piston.compression_height: 14.9 mm}
        status: warn
      - {given: {pin.diameter: 22 mm, piston.crown.thickness: 7 mm, piston.compression_height: 18.000196 mm}, status: fail}
      - {given: {pin.diameter: 22 mm, piston.crown.thickness: 7 mm, piston.compression_height: 18.000204 mm, rod.small_end_wall: 4 mm}, status: warn}

  pin.above-skirt-end:
    title: The pin lies within the piston's length
    part: piston
    concern: fit
    when: given(piston.length) and given(piston.compression_height)
    label: Length of piston below the pin
    # Whatever its diameter, a pin whose axis lies below the piston cannot fit.
    value: >-
      piston.length - piston.compression_height
      - (pin.diameter / 2 if given(pin.diameter) or piston.length >= piston.compression_height else 0 mm)
    usual: {min: 0.0002 mm}
    limit: {min: 0}
    resize: [piston.length]
    aim: {min: 0.15 * pin.diameter if given(pin.diameter) else 0.65 * pin.rough_diameter}
    message: The pin breaks out of the piston's open end. Check the piston's length and compression height.
    why: The bosses must close under the pin to pull the piston down.
    source: geometry
    examples:
      - {given: {pin.diameter: 22 mm, piston.compression_height: 30 mm, piston.length: 50 mm}, value: 9 mm, status: pass}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 30 mm, piston.length: 38 mm}, status: fail}
      - {given: {piston.compression_height: 50 mm, piston.length: 30 mm}, status: fail}
      - {given: {piston.compression_height: 30 mm, piston.length: 50 mm}, status: unchecked}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 30 mm, piston.length: 41.000196 mm}, status: warn}
      - {given: {pin.diameter: 22 mm, piston.compression_height: 30 mm, piston.length: 41.000204 mm}, status: pass}

  pin.fits-bosses:
    title: The pin fits the holes in the piston
    concern: fit
    when: given(piston.pin_bore) or given(pin.boss_clearance)
    valid: pin.has_known_seat
    value: pin.boss_clearance
    usual: {min: -0.0005 * pin.diameter, max: pin.widest_clearance}
    limit: {min: "-max(0.002 * pin.diameter, 0.03 mm)"}
    resize: [piston.pin_bore, pin.boss_clearance]
    aim: {min: 0.0002 * pin.diameter, max: "max(0.02 mm, 0.001 * pin.diameter)"}
    message: The pin and its holes are not the same size. Check both figures. A shrink fit is a hundredth of a millimetre or so on a car's pin.
    why: A pin is a close running fit in the piston, or a light shrink fit. A press fit takes up to 0.03 mm even on a small pin, so that much does not fail. The upper bound only finds misprints, and a pin that passes it may still knock.
    gives_way_to: pin.boss_clearance
    source: [geometry, screening, iso-286]
    examples:
      - {given: {pin.diameter: 22 mm, piston.pin_bore: 21.99 mm}, value: -0.01 mm, status: pass}
      - {given: {pin.diameter: 22 mm, piston.pin_bore: 23 mm}, status: warn}
      - {given: {pin.diameter: 22 mm, piston.pin_bore: 21.9 mm}, status: fail}
      - {given: {pin.diameter: 22 mm, piston.pin_bore: 21 mm, pin.step: 1 mm}, status: unchecked}
      - {given: {pin.diameter: 20 mm, pin.boss_clearance: -0.0102 mm}, status: warn}
      - {given: {pin.diameter: 20 mm, pin.boss_clearance: -0.0098 mm}, status: pass}
      - {given: {pin.diameter: 20 mm, pin.boss_clearance: -0.0408 mm}, status: fail}
      - {given: {pin.diameter: 20 mm, pin.boss_clearance: -0.0392 mm}, status: warn}
      - {given: {pin.diameter: 20 mm, pin.boss_clearance: 0.098 mm}, status: pass}
      - {given: {pin.diameter: 20 mm, pin.boss_clearance: 0.102 mm}, status: warn}
      - {given: {pin.diameter: 4 mm, pin.boss_clearance: -0.0294 mm}, status: warn}
      - {given: {pin.diameter: 4 mm, pin.boss_clearance: -0.0306 mm}, status: fail}

  pin.has-wall:
    title: The pin's bore is smaller than the pin
    concern: misprint
    when: given(pin.inner_diameter)
    value: pin.inner_diameter < pin.diameter
    limit: true
    message: The pin's bore is as large as the pin, or larger. The two may be swapped.
    why: A hollow pin needs a wall.
    source: geometry
    examples:
      - {given: {pin.diameter: 22 mm, pin.inner_diameter: 13 mm}, status: pass}
      - {given: {pin.diameter: 13 mm, pin.inner_diameter: 22 mm}, status: fail}

  pin.small-end-fits:
    title: The small end leaves room for the piston's bosses
    concern: fit
    when: given(pin.bearing_length)
    valid: pin.has_known_room
    value: pin.bearing_length
    usual:
      max:
        - {when: given(piston.boss_gap), then: piston.boss_gap - 0.0002 mm}
        - {when: given(pin.span) and given(pin.length), then: pin.implied_gap}
        - {when: given(pin.span), then: 0.9 * pin.span}
        - {when: given(pin.length), then: 0.8 * pin.length}
        - {then: 0.8 * engine.bore}
    limit:
      max:
        - {when: given(piston.boss_gap), then: piston.boss_gap}
        - {when: given(pin.span) and given(pin.length), then: "min(pin.span, pin.length)"}
        - {when: given(pin.span), then: pin.span}
        - {when: given(pin.length), then: pin.length}
        - {then: engine.bore}
    resize: [pin.bearing_length, piston.boss_gap]
    aim:
      max:
        - {when: given(piston.boss_gap), then: 0.995 * piston.boss_gap}
        - {when: given(pin.span) and given(pin.length), then: "min(0.8 * pin.span, pin.implied_gap)"}
        - {when: given(pin.span), then: 0.8 * pin.span}
        - {when: given(pin.length), then: 0.65 * pin.length}
        - {then: 0.6 * engine.bore}
    why: >-
      The bush has only the room that the bosses leave it. If that gap is not stated, it is worked out from the pin's span
      and length. This only warns, because the ends of the pin may stand out of the bosses. With fewer figures, it warns
      if the bush takes over 90 % of the span, or 80 % of the pin or the bore. Those shares are our convention.
      If the small end is tapered, measure the bush and the gap at the same height.
    source: [geometry, screening]
    examples:
      - {given: {piston.boss_gap: 24 mm, pin.bearing_length: 23.52 mm}, status: pass}
      - {given: {piston.boss_gap: 24 mm, pin.bearing_length: 24.48 mm}, status: fail}
      - {given: {pin.span: 40 mm, pin.bearing_length: 39.2 mm}, status: warn}
      - {given: {pin.span: 40 mm, pin.bearing_length: 35.7 mm}, status: pass}
      - {given: {pin.span: 40 mm, pin.bearing_length: 36.3 mm}, status: warn}
      - {given: {pin.span: 40 mm, pin.bearing_length: 40.8 mm}, status: fail}
      - {given: {pin.length: 60 mm, pin.bearing_length: 58.8 mm}, status: warn}
      - {given: {pin.length: 60 mm, pin.bearing_length: 47.6 mm}, status: pass}
      - {given: {pin.length: 60 mm, pin.bearing_length: 48.4 mm}, status: warn}
      - {given: {pin.length: 60 mm, pin.bearing_length: 61.2 mm}, status: fail}
      - {given: {pin.bearing_length: 84.28 mm}, status: warn}
      - {given: {pin.bearing_length: 68.2 mm}, status: pass}
      - {given: {pin.bearing_length: 69.4 mm}, status: warn}
      - {given: {pin.bearing_length: 87.72 mm}, status: fail}
      - {given: {pin.bearing_length: 87.72 mm, engine.type: steam}, status: unchecked, note: The bore does not limit a crosshead.}
      - {given: {pin.length: 60 mm, pin.bearing_length: 61.2 mm, engine.type: steam}, status: fail}
      - {given: {pin.span: 42 mm, pin.length: 60 mm, pin.bearing_length: 23.6 mm}, status: pass}
      - {given: {pin.span: 42 mm, pin.length: 60 mm, pin.bearing_length: 24.4 mm}, status: warn}
      - {given: {pin.span: 65 mm, pin.length: 60 mm, pin.bearing_length: 60.5 mm}, status: fail}
      - {given: {pin.span: 42 mm, pin.length: 60 mm, pin.bearing_length: 41.6 mm}, status: warn}
      - {given: {pin.span: 42 mm, pin.length: 60 mm, pin.bearing_length: 42.4 mm}, status: fail}
      - {given: {piston.boss_gap: 24 mm, pin.bearing_length: 24 mm}, status: warn, note: The bush has no end play.}

  pin.reaches-bosses:
    title: The pin reaches into both bosses
    concern: fit
    when: given(pin.length) and given(piston.boss_gap)
    label: Length of the pin in each boss
    value: (pin.length - piston.boss_gap) / 2
    usual: {min: 0.25 * pin.rough_diameter}
    limit: {min: 0.0002 mm}
    resize: [pin.length]
    aim: {min: 0.5 * pin.rough_diameter}
    message: The pin is too short for the gap between the bosses. Check both figures.
    why: The bosses carry the pin by its ends. We warn if each holds less than a quarter of the pin's diameter.
    source: [geometry, screening]
    examples:
      - {given: {pin.length: 60 mm, piston.boss_gap: 24 mm}, value: 18 mm, status: pass}
      - {given: {pin.diameter: 20 mm, pin.length: 34.2 mm, piston.boss_gap: 24 mm}, status: pass}
      - {given: {pin.diameter: 20 mm, pin.length: 33.8 mm, piston.boss_gap: 24 mm}, status: warn}
      - {given: {pin.length: 24.000408 mm, piston.boss_gap: 24 mm}, status: warn}
      - {given: {pin.length: 24.000392 mm, piston.boss_gap: 24 mm}, status: fail}
      - {given: {pin.length: 24 mm, piston.boss_gap: 60 mm}, status: fail}

  pin.fits-small-end:
    title: The pin fits the small end
    concern: fit
    when: given(rod.small_end_bore)
    label: Small-end bore less the pin's diameter
    value: rod.small_end_bore - pin.diameter
    usual:
      min:
        - {when: not pin.runs_plain, then: 0.02 * pin.diameter}
        - {when: given(pin.bearing), then: pin.least_running_clearance}
        - {when: (given(piston.pin_bore) or given(pin.boss_clearance)) and pin.boss_clearance < 0 mm, then: pin.least_running_clearance}
        - {when: pin.turns_in_rod, then: -pin.graded_overlap}
        - {when: pin.diameter < 10 mm, then: -0.003 * pin.diameter}
        - {then: none}
      max:
        - {when: pin.runs_plain, then: pin.widest_clearance}
        - {then: none}
    limit: {min: "-max(0.003 * pin.diameter, 0.03 mm)"}
    resize: [rod.small_end_bore]
    aim:
      min:
        - {when: pin.runs_plain, then: 0.0006 * pin.diameter}
        # The needle cages that are sold.
        - then: 3 mm if pin.diameter < 10 mm else (4 mm if pin.diameter <= 18 mm else 5 mm)
      max:
        - {when: pin.runs_plain, then: "max(0.02 mm, 0.001 * pin.diameter)"}
        - {then: none}
    message: >-
      The pin is too tight or too loose in the small end. Measure the small end inside its bush, but without its needles. If it has needles, state pin.bearing.
      A pin that is pressed into the rod has no pin.bearing, and must be free in the piston.
    why: >-
      A pin is a close running fit in the rod, or is pressed into it with about 0.15 % of interference. It must turn in the rod
      if the small end has a bearing, or if the pin is tight in the piston. We also take it to turn in a diesel, steam or stationary
      engine. Even on a small pin, 0.03 mm of interference only warns. We take needles to need at least 2 % of the diameter.
    gives_way_to: pin.clearance
    source: [geometry, screening, needle-cages]
    examples:
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 19.938 mm}, status: fail}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 19.942 mm}, status: pass}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 19.999 mm, pin.bearing: bush}, status: warn}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 20 mm, pin.bearing: bush}, status: warn}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 20.000196 mm, pin.bearing: bush}, status: warn}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 20.000204 mm, pin.bearing: bush}, status: pass}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 20.000196 mm, piston.pin_bore: 19.995 mm}, status: warn}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 20.000204 mm, piston.pin_bore: 19.995 mm}, status: pass}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 19.999 mm, piston.pin_bore: 19.995 mm}, status: warn}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 20.001 mm, piston.pin_bore: 19.995 mm}, status: pass}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 19.97 mm, piston.pin_bore: 20.005 mm}, status: pass}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 19.97 mm, pin.clearance: 0.02 mm}, status: warn}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 19.97 mm, engine.type: diesel}, status: warn}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 19.97 mm, engine.speed: 400 rpm}, status: warn}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 20 mm, engine.type: diesel}, status: pass}
      - {given: {pin.diameter: 20.004 .. 20.016 mm, rod.small_end_bore: 20.012 .. 20.024 mm, engine.type: diesel}, status: pass, note: Graded sizes overlap.}
      - {given: {pin.diameter: 22 mm, rod.small_end_bore: 21.98 .. 22.03 mm, pin.clearance: 0.01 .. 0.02 mm, pin.bearing: bush}, status: warn}
      - {given: {pin.diameter: 21.997 .. 22.009 mm, rod.small_end_bore: 22.005 .. 22.017 mm, pin.clearance: 0.005 .. 0.011 mm, pin.bearing: bush}, status: pass}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 20.098 mm}, status: pass}
      - {given: {pin.diameter: 20 mm, rod.small_end_bore: 20.102 mm}, status: warn}
      - {given: {pin.diameter: 4 mm, rod.small_end_bore: 3.9883 mm}, status: pass}
      - {given: {pin.diameter: 4 mm, rod.small_end_bore: 3.9877 mm}, status: warn}
      - {given: {pin.diameter: 4 mm, rod.small_end_bore: 3.969 mm}, status: fail}
      - {given: {pin.diameter: 12 mm, rod.small_end_bore: 12.235 mm, pin.bearing: needle}, status: warn}
      - {given: {pin.diameter: 12 mm, rod.small_end_bore: 12.245 mm, pin.bearing: needle}, status: pass}
      - {given: {pin.diameter: 12 mm, rod.small_end_bore: 16.007 mm, pin.bearing: needle}, status: pass, source: small-two-strokes}

  rod.big-end-fits:
    title: The big end goes round the crankpin
    concern: fit
    when: given(rod.big_end_bore)
    value: rod.big_end_bore
    usual:
      min:
        - {when: crankshaft.pin.needs_bearing_room, then: 1.02 * crankshaft.pin.diameter}
        - {when: given(crankshaft.pin.clearance), then: none}
        - then: crankshaft.pin.diameter + max(0, 0.0002 mm - tolerance(rod.big_end_bore) - tolerance(crankshaft.pin.diameter))
    limit: {min: crankshaft.pin.diameter}
    message: The hole in the rod is too small for the crankpin. The two may be swapped, or the clearance may be left out. Measure the hole without its shells or rollers.
    why: >-
      The big end holds the crankpin, its shells or rollers, and their clearance. We take rollers, and trimetal, lead-bronze, sputtered or white-metal
      shells, to need at least 2 % of the diameter. Room for other shells is not checked, because some rods run directly on the crankpin.
    source: [geometry, screening]
    examples:
      - {given: {crankshaft.pin.diameter: 48 mm, rod.big_end_bore: 47.04 mm}, status: fail}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.big_end_bore: 48.96 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.big_end_bore: 48 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.big_end_bore: 48.9 mm, crankshaft.pin.bearing: needle}, status: warn}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.big_end_bore: 49 mm, crankshaft.pin.bearing: needle}, status: pass}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.big_end_bore: 48 mm, crankshaft.pin.clearance: 0.04 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.big_end_bore: 48.05 mm, crankshaft.pin.shell: trimetal}, status: warn}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.big_end_bore: 48.05 mm, crankshaft.pin.shell: lead-bronze}, status: warn}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.big_end_bore: 48.05 mm, crankshaft.pin.shell: aluminium}, status: pass}

  crankshaft.journal-fits-housing:
    title: The housing goes round the main journal
    concern: fit
    when: given(crankshaft.journal.housing_bore) and given(crankshaft.journal.diameter)
    value: crankshaft.journal.housing_bore
    usual:
      min:
        - {when: crankshaft.journal.needs_bearing_room, then: 1.02 * crankshaft.journal.diameter}
        - {when: given(crankshaft.journal.clearance), then: none}
        - then: crankshaft.journal.diameter + max(0, 0.0002 mm - tolerance(crankshaft.journal.housing_bore) - tolerance(crankshaft.journal.diameter))
    limit: {min: crankshaft.journal.diameter}
    message: The hole in the crankcase is too small for the main journal. The two may be swapped, or the clearance may be left out. Measure the hole without its bearing.
    why: >-
      The housing holds the journal and its shells or its rolling bearing. We take a rolling bearing, and trimetal, lead-bronze, sputtered or
      white-metal shells, to need at least 2 % of the diameter. Room for other shells is not checked, because some journals run directly in the crankcase.
    source: [geometry, screening]
    examples:
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.housing_bore: 54.9 mm}, status: fail}
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.housing_bore: 55.1 mm}, status: pass}
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.housing_bore: 55 mm}, status: warn}
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.housing_bore: 55 mm, crankshaft.journal.clearance: 0.04 mm}, status: pass}
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.housing_bore: 56 mm, crankshaft.journal.bearing: ball}, status: warn}
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.housing_bore: 56.2 mm, crankshaft.journal.bearing: ball}, status: pass}
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.housing_bore: 55.05 mm, crankshaft.journal.shell: trimetal}, status: warn}
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.housing_bore: 55.05 mm, crankshaft.journal.shell: lead-bronze}, status: warn}
      - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.housing_bore: 59 mm, crankshaft.journal.shell: trimetal}, status: pass}
