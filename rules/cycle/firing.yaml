# Where each cylinder stands, which throw it works on, and when it fires.
#
# A V or a flat engine can be read in six ways, and the one that fits the firing order best is taken:
#   1, 2  the cylinders are numbered alternately
#   3, 4  they are numbered bank by bank, each bank from the front
#   5, 6  they are numbered around the engine, so the second bank is counted from the rear
# In the odd readings the bank of cylinder 1 comes first, and in the even readings the other bank does.
# In a V, "first" is the bank that a crankpin reaches first. In a flat engine it is the bank that has the front throw.
part: engine
given: {engine.type: spark, engine.cycle: four-stroke, engine.cylinders: 4}

defaults:
  engine.even_firing:
    formula: true
    ordinary: true
    why: The engine is taken to fire evenly, but many of its kind do not. If yours does not, state crankshaft.throw_angles.
    source: convention
  crankshaft.throw_angles:
    when: engine.is_v_twin
    formula: 0 deg * steps(1)
    ordinary: true
    why: >-
      Both rods of a V-twin are taken to share one crankpin. If its crankpins are offset so that it fires evenly, set
      engine.even_firing to yes. If they are offset by another angle, state the angle of each.
    source: convention

quantities:
  engine.cylinder:
    title: Number of the cylinder
    symbol: c
    kind: count
    formula: places(engine.cylinders)
    source: geometry
  engine.form:
    title: Form of the engine
    formula: "'in-line' if engine.cylinders == 1 else engine.arrangement"
    source: geometry
  engine.has_two_banks:
    title: The engine has two banks
    formula: engine.form in ('v', 'flat')
    source: geometry
  engine.is_v_twin:
    title: The engine is a V of two cylinders
    formula: engine.cylinders == 2 and engine.form == 'v'
    source: geometry
  crankshaft.throws:
    title: Number of throws
    symbol: i_t
    kind: count
    formula:
      - {when: engine.form == 'v', then: ceil(engine.cylinders / 2)}
      - {when: engine.form == 'radial', then: count(crankshaft.throw_angles) if given(crankshaft.throw_angles) else 1}
      - {then: engine.cylinders}
    source: geometry
  crankshaft.throw_number:
    title: Number of the throw, from the front
    symbol: j
    kind: count
    formula: places(crankshaft.throws)
    source: geometry
  crankshaft.rods_on_throw:
    title: Rods on each throw
    symbol: i_r
    kind: count
    formula: engine.cylinders / crankshaft.throws
    source: geometry
  engine.banks_are_equal:
    title: The cylinders divide evenly among the banks and the throws
    formula: mod(engine.cylinders, 2 if engine.has_two_banks else crankshaft.throws) == 0
    source: geometry
  engine.throws_fit_cylinders:
    title: The cylinders and the throws agree in number
    formula: engine.banks_are_equal and (not given(crankshaft.throw_angles) or count(crankshaft.throw_angles) == crankshaft.throws)
    source: geometry
  crankshaft.throws_are_known:
    title: The angles of the throws are stated, or follow from the arrangement
    # A V-twin that fires evenly has offset crankpins, and is worked out from its firing.
    formula: >-
      given(crankshaft.throw_angles) or engine.form == 'flat' and engine.cylinders == 2
      or crankshaft.throws == 1 and not (given(engine.even_firing) and engine.even_firing and engine.is_v_twin)
    source: geometry
  crankshaft.throw_angle:
    title: Angle by which the throw follows the first
    symbol: phi
    formula:
      - {when: given(crankshaft.throw_angles) or engine.is_v_twin, then: "along(crankshaft.throw_angles, crankshaft.throw_number)"}
      - {then: 180 deg * (crankshaft.throw_number - 1)}
    source: geometry

  # The six readings
  engine.firing.reading:
    title: Way of reading the cylinder numbers
    symbol: w
    kind: count
    formula: places(6 if engine.has_two_banks else 1)
    source: geometry
  engine.firing.stated_reading:
    title: First of the two readings that the stated numbering allows
    symbol: w_0
    kind: count
    formula: {by: engine.numbering, table: {alternate: 1, by-bank: 3, around: 5}}
    source: geometry
  engine.firing.bank:
    title: Bank of the cylinder, 0 or 1
    symbol: b
    formula: mod(engine.cylinder - 1, 2) if engine.firing.reading <= 2 else floor((engine.cylinder - 1) / (engine.cylinders / 2))
    source: geometry
  engine.firing.pair:
    title: Place of the cylinder in its bank
    symbol: q
    formula:
      - {when: engine.firing.reading <= 2, then: ceil(engine.cylinder / 2)}
      - {when: engine.firing.reading <= 4, then: engine.cylinder - engine.firing.bank * engine.cylinders / 2}
      - {then: "min(engine.cylinder, engine.cylinders + 1 - engine.cylinder)"}
    source: geometry
  engine.firing.partner:
    title: Cylinder at the same place in the other bank
    symbol: c_p
    formula:
      - {when: engine.firing.reading <= 2, then: engine.cylinder + 1 - 2 * engine.firing.bank}
      - {when: engine.firing.reading <= 4, then: engine.cylinder + (1 - 2 * engine.firing.bank) * engine.cylinders / 2}
      - {then: engine.cylinders + 1 - engine.cylinder}
    source: geometry
  engine.firing.side:
    title: 1 where the bank of cylinder 1 comes first, and -1 where the other does
    symbol: s
    formula: 2 * mod(engine.firing.reading, 2) - 1
    source: geometry
  engine.firing.throw:
    title: Throw of the cylinder, in each reading
    symbol: j
    formula:
      - {when: engine.form == 'v', then: engine.firing.pair}
      - {when: engine.form == 'flat', then: 2 * engine.firing.pair - 0.5 + engine.firing.side * (engine.firing.bank - 0.5)}
      - {then: "mod(engine.cylinder - 1, crankshaft.throws) + 1"}
    source: geometry
  engine.firing.direction:
    title: Direction of the cylinder, in each reading
    symbol: alpha
    formula:
      by: engine.form
      table:
        in-line: 0 deg * engine.cylinder
        v: engine.firing.bank * engine.firing.side * engine.bank_angle
        flat: engine.firing.bank * 180 deg
        radial: (engine.cylinder - 1) * 360 deg / engine.cylinders
    source: geometry
  engine.firing.top_angle:
    title: Angle of the shaft at which the piston is at the top, in each reading
    symbol: tau_0
    formula: at(crankshaft.throw_angle, crankshaft.throw_number, engine.firing.throw) + engine.firing.direction
    source: geometry
  engine.firing.top:
    title: Angle by which the piston follows that of cylinder 1, in each reading
    symbol: tau
    formula: mod(engine.firing.top_angle - at(engine.firing.top_angle, engine.cylinder, 1), 360 deg)
    source: geometry

  # The firing order
  engine.firing.turn:
    title: Turn in the firing order
    symbol: t
    kind: count
    formula: places(engine.cylinders)
    source: geometry
  engine.firing.even_interval:
    title: Interval of even firing
    symbol: Delta_0
    formula: engine.cycle_angle / engine.cylinders
    source: geometry
  engine.firing.cylinder_in_turn:
    title: Cylinder that fires in this turn
    symbol: c_t
    formula: engine.firing.turn if engine.cylinders <= 2 else along(engine.firing_order, engine.firing.turn)
    source: geometry
  engine.firing.even_delay:
    title: Delay of the cylinder with even firing
    symbol: psi_0
    formula: >-
      engine.firing.even_interval
      * sum((engine.firing.turn - 1) * (1 if engine.firing.cylinder_in_turn == engine.cylinder else 0), engine.firing.turn)
    source: geometry
  # A four-stroke's piston is at the top twice in a cycle. It fires at the top that is nearer to its even turn.
  engine.firing.delay:
    title: Delay of the cylinder, in each reading
    symbol: psi
    formula: >-
      mod(engine.firing.top + 360 deg * ceil((engine.firing.even_delay - engine.firing.top) / (360 deg) - 0.5), engine.cycle_angle)
    source: geometry
  engine.firing.delay_in_turn:
    title: Delay of each turn
    symbol: psi_t
    formula: at(engine.firing.delay, engine.cylinder, engine.firing.cylinder_in_turn)
    source: geometry
  engine.firing.interval:
    title: Angle from each firing to the next
    symbol: Delta
    formula: >-
      (engine.cycle_angle if engine.firing.turn == engine.cylinders
      else at(engine.firing.delay_in_turn, engine.firing.turn, min(engine.cylinders, engine.firing.turn + 1)))
      - engine.firing.delay_in_turn
    source: geometry

  # Where only the order is known, the two cylinders of each pair must be the same angle apart.
  engine.firing.pair_offset:
    title: Angle from the top of a piston to that of its partner in the other bank
    symbol: sigma
    formula: (1 - 2 * engine.firing.bank) * (at(engine.firing.even_delay, engine.cylinder, engine.firing.partner) - engine.firing.even_delay)
    source: geometry
  engine.firing.pin_split:
    title: Angle between the crankpins of a pair, beyond what the arrangement gives
    symbol: epsilon
    formula: >-
      mod(engine.firing.pair_offset - (engine.firing.side * engine.bank_angle if engine.form == 'v' else 0 deg) + 180.001 deg, 360 deg)
      - 180.001 deg
    source: geometry
  # A V6 of 60° or 90° fires evenly only with split crankpins. A V8 of 90° has no need of them.
  engine.firing.needs_split_pins:
    title: The engine cannot fire evenly with two rods on a plain crankpin
    formula: >-
      engine.form == 'flat' or abs(sin(180 deg * engine.bank_angle / engine.firing.even_interval)) > 0.01
      and abs(sin(180 deg * (360 deg - engine.bank_angle) / engine.firing.even_interval)) > 0.01
    source: geometry
  engine.firing.is_often_uneven:
    title: The engine is a four-stroke twin in line, a flat two-stroke, or a V that fires evenly only with split crankpins
    formula: >-
      engine.form == 'in-line' and engine.cylinders == 2 and engine.cycle == 'four-stroke'
      or engine.form == 'flat' and engine.cycle == 'two-stroke'
      or engine.form == 'v' and (not given(engine.bank_angle) or engine.firing.needs_split_pins)
    source: geometry
  # An engine that does not fire evenly is asked for its throw angles.
  engine.firing.is_taken_as_even:
    title: The engine may be worked out as one that fires evenly
    formula: not (given(engine.even_firing) or engine.firing.is_often_uneven) or engine.even_firing or count(crankshaft.throw_angles) > 0
    source: convention
  # The cylinders of a narrow V, such as the VR6, are staggered, and each has a throw of its own. The 20° is our own line.
  engine.firing.hides_its_throws:
    title: The throws are not stated, and the firing order may not show them
    formula: >-
      not given(crankshaft.throw_angles) and (engine.form == 'v' and engine.bank_angle <= 20 deg or engine.may_have_several_rows
      or given(engine.even_firing) and not engine.even_firing)
    source: [geometry, convention]
  engine.firing.is_possible:
    title: The firing order can be had, in each reading
    formula:
      - when: given(engine.numbering) and engine.has_two_banks and 2 * ceil(engine.firing.reading / 2) - 1 != engine.firing.stated_reading
        then: false
      - {when: not given(engine.numbering) and engine.firing.hides_its_throws and engine.firing.reading > 4, then: false}
      - {when: crankshaft.throws_are_known and engine.cycle == 'two-stroke', then: "lowest(engine.firing.interval, engine.firing.turn) > -0.001 deg"}
      - {when: crankshaft.throws_are_known, then: "lowest(engine.firing.interval, engine.firing.turn) > 0.001 deg"}
      - {when: not engine.has_two_banks, then: true}
      - when: engine.firing.needs_split_pins
        then: highest(engine.firing.pin_split, engine.cylinder) - lowest(engine.firing.pin_split, engine.cylinder) < 1 deg
      - {then: "highest(abs(engine.firing.pin_split), engine.cylinder) < 1 deg"}
    source: geometry
  engine.firing.misfit:
    title: How badly each reading fits the firing order
    symbol: e
    formula:
      - {when: not engine.firing.is_possible, then: 1000 deg}
      - {when: crankshaft.throws_are_known, then: "highest(engine.firing.interval, engine.firing.turn) - engine.firing.even_interval"}
      - {when: engine.has_two_banks, then: "highest(abs(engine.firing.pin_split), engine.cylinder)"}
      - {then: 0 deg}
    source: geometry
  # The small term settles a tie in favour of the earlier reading, whatever the rounding.
  # Few makers number around the engine, so the large term lets those readings win only where no other is possible.
  engine.firing.best_reading:
    title: Reading of the cylinder numbers that is taken
    symbol: w
    kind: count
    formula:
      - {when: not engine.has_two_banks, then: 1}
      - when: given(engine.firing_order)
        then: >-
          where_lowest(engine.firing.misfit + 0.001 deg * engine.firing.reading + (400 deg if engine.firing.reading > 4 else 0 deg),
          engine.firing.reading)
      - {then: engine.firing.stated_reading if given(engine.numbering) else 1}
    source: geometry
  engine.firing.order_is_possible:
    title: The throws and the banks allow the firing order
    formula: >-
      not given(engine.firing_order) or not (crankshaft.throws_are_known or engine.has_two_banks)
      or lowest(engine.firing.misfit) < 1000 deg
    source: geometry
  engine.firing.is_sound:
    title: The cylinders, the throws and the firing order agree
    formula: engine.throws_fit_cylinders and engine.firing.order_is_possible
    source: geometry
  engine.cycle_is_sound:
    title: Each throw has one angle, and the pressure trace, the throws and the firing order have no fault
    formula: engine.trace.is_usable and engine.firing.is_sound
    source: geometry

  # What the other files read
  engine.cylinder_throw:
    title: Throw of the cylinder, from the front
    symbol: j
    formula:
      - {when: engine.firing.is_sound, then: "at(engine.firing.throw, engine.firing.reading, engine.firing.best_reading)"}
    source: geometry
  engine.cylinder_direction:
    title: Direction of the cylinder, from that of cylinder 1
    symbol: alpha
    formula:
      - {when: engine.firing.is_sound, then: "at(engine.firing.direction, engine.firing.reading, engine.firing.best_reading)"}
    source: geometry
  engine.piston_delay:
    title: Angle by which the piston follows that of cylinder 1
    symbol: tau
    formula:
      - when: engine.firing.is_sound and crankshaft.throws_are_known
        then: at(engine.firing.top, engine.firing.reading, engine.firing.best_reading)
      - {when: engine.firing.is_sound and engine.firing.is_taken_as_even, then: "mod(engine.firing.even_delay, 360 deg)"}
    source: geometry
  engine.firing.most_even_delay:
    title: Delay of the cylinder with the most even firing that the throws allow
    symbol: psi_e
    formula: most_even(engine.piston_delay, engine.cycle_angle, engine.cylinder)
    source: geometry
  engine.firing.ordered_delay:
    title: Delay of the cylinder by the firing order
    symbol: psi
    formula:
      - when: engine.firing.is_sound and crankshaft.throws_are_known
        then: at(engine.firing.delay, engine.firing.reading, engine.firing.best_reading)
      - {when: engine.firing.is_sound and engine.firing.is_taken_as_even, then: engine.firing.even_delay}
    source: geometry
  # On a rigid shaft it does not matter which cylinder fires when, so the turning moment needs no firing order.
  engine.firing_delay:
    title: Angle by which the cylinder fires after cylinder 1
    symbol: psi
    formula:
      - {when: given(engine.firing_order), then: engine.firing.ordered_delay}
      - {when: crankshaft.throws_are_known and engine.cylinders > 1 and not engine.firing.hides_its_rows, then: engine.firing.most_even_delay}
      - {when: engine.cylinders == 1 or engine.firing.is_taken_as_even, then: (engine.cylinder - 1) * engine.firing.even_interval}
    source: geometry
  # Where it does matter, the order must be stated, unless the throws leave no choice.
  engine.firing.own_delay:
    title: Angle by which this very cylinder fires after cylinder 1
    symbol: psi
    formula:
      - when: >-
          crankshaft.throws_are_known and not engine.firing.hides_its_rows
          and (engine.cylinders <= 2 or engine.cycle == 'two-stroke' or engine.form == 'radial')
        then: engine.firing_delay
      - {then: engine.firing.ordered_delay}
    source: geometry
  engine.firing.longest_interval:
    title: Longest interval between two firings
    symbol: Delta_max
    formula: widest_gap(engine.firing_delay, engine.cycle_angle, engine.cylinder)
    source: geometry
  # One row of a radial four-stroke fires evenly only with an odd number of cylinders.
  engine.may_have_several_rows:
    title: The engine is a radial four-stroke with an even number of cylinders
    formula: engine.form == 'radial' and engine.cycle == 'four-stroke' and mod(engine.cylinders, 2) == 0
    source: geometry
  engine.firing.hides_its_rows:
    title: The engine may be a radial of several rows, and its throws are not stated
    formula: engine.may_have_several_rows and engine.cylinders > 2 and not given(crankshaft.throw_angles)
    source: geometry
  engine.firing.can_be_judged:
    title: The spec gives crankshaft.throw_angles for a V of 20° or less, an engine that fires unevenly or a radial of several rows
    formula: engine.throws_fit_cylinders and (engine.firing.order_is_possible or not engine.firing.hides_its_throws)
    source: [geometry, convention]

rules:
  engine.banks:
    title: The cylinders divide evenly among the banks and the throws
    concern: misprint
    when: given(engine.arrangement) and engine.arrangement != 'in-line' or given(engine.bank_angle)
    value: >-
      engine.banks_are_equal and (engine.cylinders > 1 or engine.arrangement != 'v')
      and (engine.arrangement == 'v' or not given(engine.bank_angle) or engine.arrangement == 'flat' and engine.bank_angle == 180 deg)
    usual: true
    message: >-
      A V or a flat engine is taken to have two equal banks, and only a V has a bank angle. Check engine.cylinders,
      engine.arrangement and engine.bank_angle. Balance and vibration cannot be worked out for unequal banks.
    why: Each throw is taken to carry the same number of rods.
    source: geometry
    examples:
      - {given: {engine.arrangement: v, engine.bank_angle: 90 deg}, status: pass}
      - {given: {engine.arrangement: v, engine.cylinders: 5}, status: warn}
      - {given: {engine.arrangement: v, engine.cylinders: 1}, status: warn}
      - {given: {engine.arrangement: in-line, engine.bank_angle: 90 deg}, status: warn}
      - {given: {engine.arrangement: in-line, engine.bank_angle: 180 deg}, status: warn}
      - {given: {engine.arrangement: flat, engine.bank_angle: 180 deg}, status: pass}

  crankshaft.throw-spacing:
    title: The throws are far enough apart for the cylinders of a line, or of one bank of a V
    concern: fit
    when: >-
      given(crankshaft.throw_spacing) and crankshaft.throws > 1
      and (engine.form == 'in-line' or engine.form == 'v' and engine.throws_fit_cylinders
      and not (given(engine.bank_angle) and engine.bank_angle <= 20 deg))
    value: crankshaft.throw_spacing
    usual: {min: engine.bore + 0.0002 mm}
    limit: {min: engine.bore if given(engine.arrangement) and engine.form == 'in-line' else none}
    message: >-
      The bores would run into each other. Measure from the middle of one throw to the middle of the next. If the cylinders
      are not in one line, state engine.arrangement. In a V, a throw is the pair of rods that stand side by side.
    why: Each cylinder stands over its throw. A pass does not show that the wall between two bores is thick enough.
    source: geometry
    examples:
      - {given: {engine.bore: 86 mm, crankshaft.throw_spacing: 87 mm}, status: pass}
      - {given: {engine.bore: 86 mm, crankshaft.throw_spacing: 85 mm}, status: warn}
      - {given: {engine.bore: 86 mm, crankshaft.throw_spacing: 86 mm, engine.arrangement: in-line}, status: warn}
      - {given: {engine.bore: 86 mm, crankshaft.throw_spacing: 85 mm, engine.arrangement: in-line}, status: fail}
      - {given: {engine.bore: 86 mm, crankshaft.throw_spacing: 50 mm, engine.arrangement: flat}, status: not-applicable}
      - {given: {engine.bore: 86 mm, crankshaft.throw_spacing: 85 mm, engine.arrangement: v}, status: warn}
      - {given: {engine.bore: 81 mm, crankshaft.throw_spacing: 65 mm, engine.bank_angle: 15 deg}, status: not-applicable}
      - given: {engine.bore: 86 mm, crankshaft.throw_spacing: 55 mm, engine.bank_angle: 60 deg, crankshaft.throw_angles: [0 deg, 60 deg, 180 deg, 240 deg]}
        status: not-applicable
        note: Each rod has a throw of its own.

  crankshaft.throw-count:
    title: There is one throw angle for each throw
    concern: misprint
    part: crankshaft
    when: given(crankshaft.throw_angles)
    value: count(crankshaft.throw_angles)
    label: The number of throw angles
    kind: count
    usual: {max: crankshaft.throws}
    limit:
      min: crankshaft.throws
      max: none if engine.form == 'v' and count(crankshaft.throw_angles) == engine.cylinders else crankshaft.throws
    message: >-
      An in-line or a flat engine has one throw for each cylinder, and a V has one for each two. If the rods of a flat engine
      share their crankpins, give it as a V of 180 deg. If a V has offset crankpins and fires evenly, leave the angles out and
      set engine.even_firing to yes. With any other offset, the turning moment, the balance, the vibration and the oil film in the
      main bearings are not checked.
    why: >-
      Without the angle of each throw, nothing that depends on the firing can be worked out. A V with an angle for each cylinder
      only warns, because such crankshafts exist.
    source: geometry
    examples:
      - {given: {crankshaft.throw_angles: [0 deg, 180 deg, 180 deg, 0 deg]}, status: pass}
      - {given: {crankshaft.throw_angles: [0 deg, 180 deg, 180 deg]}, status: fail}
      - {given: {engine.arrangement: v, crankshaft.throw_angles: [0 deg, 180 deg, 180 deg]}, status: fail}
      - {given: {engine.cylinders: 2, engine.bank_angle: 52 deg, crankshaft.throw_angles: [0 deg, 76 deg]}, status: warn}
      - {given: {engine.cylinders: 2, engine.bank_angle: 52 deg, crankshaft.throw_angles: [0 deg]}, status: pass}
      - {given: {engine.bank_angle: 180 deg, crankshaft.throw_angles: [0 deg, 180 deg, 180 deg, 0 deg]}, status: pass, note: A boxer.}
      - {given: {engine.bank_angle: 180 deg, crankshaft.throw_angles: [0 deg, 180 deg]}, status: pass, note: A V of 180 deg.}

  engine.firing-order:
    title: The throws and the banks allow the firing order
    concern: misprint
    when: given(engine.firing_order) and (crankshaft.throws_are_known or engine.has_two_banks) and engine.cylinders > 2
    valid: engine.firing.can_be_judged
    value: engine.firing.order_is_possible
    limit: true
    message: >-
      This firing order is impossible: some piston is not at the top when its turn comes. Check the order, the bank angle and
      the throw angles, each of which is the angle by which a throw follows the first. If the spec states engine.numbering,
      check that too.
    why: A cylinder can fire only when its piston is at top dead centre.
    source: geometry
    examples:
      - {given: {engine.firing_order: 1-3-4-2, crankshaft.throw_angles: [0 deg, 180 deg, 180 deg, 0 deg]}, status: pass}
      - {given: {engine.firing_order: 1-2-3-4, crankshaft.throw_angles: [0 deg, 180 deg, 180 deg, 0 deg]}, status: fail}
      - {given: {engine.cylinders: 8, engine.bank_angle: 90 deg, engine.firing_order: 1-8-4-3-6-5-7-2}, status: pass}
      - {given: {engine.cylinders: 8, engine.bank_angle: 90 deg, engine.firing_order: 1-5-4-2-6-3-7-8}, status: pass}
      - {given: {engine.cylinders: 8, engine.bank_angle: 90 deg, engine.firing_order: 1-8-3-4-6-5-7-2}, status: fail}
      - {given: {engine.cylinders: 6, engine.bank_angle: 15 deg, engine.firing_order: 1-5-3-6-2-4}, status: unchecked}
      - {given: {engine.cylinders: 6, engine.bank_angle: 60 deg, engine.firing_order: 1-2-4-3-5-6}, status: fail}
      - {given: {engine.cylinders: 6, engine.bank_angle: 90 deg, engine.firing_order: 1-6-2-5-3-4}, status: pass}
      - {given: {engine.cylinders: 6, engine.bank_angle: 90 deg, engine.firing_order: 1-6-2-5-3-4, engine.numbering: by-bank}, status: fail}
      - {given: {engine.cylinders: 6, engine.bank_angle: 60 deg, engine.firing_order: 1-5-3-6-2-4, engine.even_firing: no}, status: unchecked}
      - {given: {engine.cylinders: 14, engine.arrangement: radial, engine.firing_order: 1-10-5-14-9-4-13-8-3-12-7-2-11-6}, status: unchecked}

  engine.second-bank:
    title: The firing order suits a usual way of numbering the cylinders
    concern: misprint
    when: >-
      given(engine.firing_order) and not given(engine.numbering) and engine.has_two_banks and engine.cylinders > 2
      and engine.firing.is_sound
    value: engine.firing.best_reading <= 4
    usual: true
    message: >-
      This firing order is possible only if the second bank is numbered from the rear, and it has been read in that way. If that
      is so, set engine.numbering to around. If not, check the order.
    why: Few makers number their cylinders in this way, and a misprinted order can fit it by chance.
    source: [geometry, convention]
    examples:
      - {given: {engine.cylinders: 6, engine.bank_angle: 90 deg, engine.firing_order: 1-4-2-5-3-6}, status: pass}
      - {given: {engine.cylinders: 6, engine.bank_angle: 90 deg, engine.firing_order: 1-6-2-5-3-4}, status: warn}
      - {given: {engine.cylinders: 6, engine.bank_angle: 90 deg, engine.firing_order: 1-6-2-5-3-4, engine.numbering: around}, status: not-applicable}
      - {given: {engine.cylinders: 6, engine.bank_angle: 15 deg, engine.firing_order: 1-5-3-6-2-4}, status: not-applicable}

  engine.firing-intervals:
    title: The engine fires as evenly as its throws allow
    concern: misprint
    when: given(engine.firing_order) and crankshaft.throws_are_known and engine.cylinders > 2
    valid: engine.firing.is_sound
    value: engine.firing.longest_interval
    usual: {max: "widest_gap(engine.firing.most_even_delay, engine.cycle_angle, engine.cylinder) + 1 deg"}
    message: >-
      Another order would fire more evenly with these throws. Check the order, and that each throw angle is the one by which
      the throw follows the first. If a second bank is numbered from the rear, set engine.numbering to around.
    why: Throw angles that are counted the wrong way round give an order that is possible, but very uneven.
    source: geometry
    examples:
      - {given: {engine.cylinders: 3, engine.firing_order: 1-3-2, crankshaft.throw_angles: [0 deg, 120 deg, 240 deg]}, value: 240 deg, status: pass}
      - {given: {engine.cylinders: 3, engine.firing_order: 1-2-3, crankshaft.throw_angles: [0 deg, 120 deg, 240 deg]}, value: 480 deg, status: warn}
      - given: {engine.cylinders: 3, engine.firing_order: 1-3-2, crankshaft.throw_angles: [0 deg, 120 deg, 240 deg], engine.firing.longest_interval: 245 deg}
        status: warn
