# Figures that are absurd beside their neighbours. An inch is 25.4 mm, so a swap falls far outside any real engine.
# A clearance of 0 is no slip of the unit. It is judged in running-fits.yaml. A tight range is judged by its middle,
# and a rolling bearing may have almost no clearance.
given: {engine.type: spark, engine.bore: 86 mm}

quantities:
  piston.widest_clearance:
    title: Widest believable piston clearance
    formula: max(0.15 mm, (0.005 if pin.is_in_piston else 0.015) * engine.bore)
    source: screening
  # Where a bearing's diameter is not stated, a usual share of the bore gives its order.
  pin.rough_diameter:
    title: Diameter by which the small-end clearance is screened
    formula: 0.3 * engine.bore if given(engine.bore) and not given(pin.diameter) else pin.diameter
    source: screening
  crankshaft.pin.rough_diameter:
    title: Diameter by which the big-end clearance is screened
    formula: 0.6 * engine.bore if given(engine.bore) and not given(crankshaft.pin.diameter) else crankshaft.pin.diameter
    source: screening
  crankshaft.journal.rough_diameter:
    title: Diameter by which the main bearing clearance is screened
    formula: 0.7 * engine.bore if given(engine.bore) and not given(crankshaft.journal.diameter) else crankshaft.journal.diameter
    source: screening

rules:
  engine.stroke-unit:
    title: The stroke is a believable length for the bore
    concern: misprint
    label: Stroke over bore
    value: engine.stroke / engine.bore
    usual: {min: 0.2, max: 6}
    message: No engine has this shape. Check the units of the bore and the stroke.
    why: A wrong unit in either makes every other finding wrong.
    source: screening
    examples:
      - {given: {engine.stroke: 16.86 mm}, status: warn}
      - {given: {engine.stroke: 17.54 mm}, status: pass}
      - {given: {engine.stroke: 505.7 mm}, status: pass}
      - {given: {engine.stroke: 526.3 mm}, status: warn}

  engine.power-unit:
    title: The power is believable for the engine's size and speed
    concern: misprint
    when: engine.type in ('spark', 'diesel') and (given(engine.power) or given(engine.torque) or given(engine.mean_pressure))
    label: Mean effective pressure
    # At the top of a range of speeds the rated figure is too low, so it serves only the upper bound.
    value: engine.rated_mean_pressure if engine.rated_mean_pressure > 0.5 bar else engine.mean_pressure
    usual:
      min: 0.5 bar
      max: 20 * (1 atm + engine.boost + tolerance(engine.boost)) if given(engine.boost) else 40 bar
    message: >-
      An unblown engine gives about 10 bar, and a blown one up to about 31 bar. Check the units of the power and speed, and the number
      of cylinders. For a blown engine, state or check engine.boost.
    why: >-
      The mean pressure varies little with size, so it shows up a power or speed in the wrong unit. We allow 20 times the absolute
      pressure at the inlet. If the boost is not stated, we allow 40 bar, because the engine may be blown. Nitrous oxide and
      nitromethane can give more than we allow. If the speed or the boost is a range, full power is taken to come at its top.
    source: [diracdelta-bmep, mahle-diesel, screening]
    examples:
      - {given: {engine.cylinders: 4, engine.stroke: 86 mm, engine.speed: 6000 rpm, engine.power: 100 kW}, value: 10.009 bar, status: pass}
      - {given: {engine.cylinders: 4, engine.stroke: 86 mm, engine.speed: 6000 rpm, engine.power: 100 W}, status: warn}
      - {given: {engine.cylinders: 4, engine.stroke: 86 mm, engine.speed: 800 .. 6000 rpm, engine.power: 392 kW}, value: 39.23 bar, status: pass}
      - {given: {engine.cylinders: 4, engine.stroke: 86 mm, engine.speed: 800 .. 6000 rpm, engine.power: 408 kW}, status: warn}
      - {given: {engine.cylinders: 4, engine.stroke: 86 mm, engine.speed: 800 .. 6000 rpm, engine.power: 5.1 kW}, status: pass}
      - {given: {engine.cylinders: 4, engine.stroke: 86 mm, engine.speed: 800 .. 6000 rpm, engine.power: 4.9 kW}, value: 0.4904 bar, status: warn}
      - {given: {engine.mean_pressure: 25 bar, engine.boost: 0 .. 1.5 bar}, status: pass}
      - {given: {engine.mean_pressure: 0.49 bar}, status: warn}
      - {given: {engine.mean_pressure: 0.51 bar}, status: pass}
      - {given: {engine.mean_pressure: 39.2 bar}, status: pass}
      - {given: {engine.mean_pressure: 40.8 bar}, status: warn}
      - {given: {engine.mean_pressure: 79 bar, engine.boost: 3 bar}, status: pass}
      - {given: {engine.mean_pressure: 82 bar, engine.boost: 3 bar}, status: warn}
      - {given: {engine.mean_pressure: 19.3 bar, engine.boost: 0 bar}, status: pass}
      - {given: {engine.mean_pressure: 20.6 bar, engine.boost: 0 bar}, status: warn}

  engine.compression-ratio-unit:
    title: The compression ratio is one that some kind of engine could have
    concern: misprint
    when: engine.type in ('spark', 'diesel') and engine.has_compression_ratio
    label: Compression ratio
    value: engine.compression_ratio if given(engine.compression_ratio) else engine.geometric_compression_ratio
    kind: ratio
    usual: {min: 2, max: 40}
    limit: {min: 1}
    message: Check the decimal point. If the ratio comes from the chamber's volumes, check their units and signs.
    why: >-
      A wrong unit or a lost decimal point puts a figure far outside any real engine. Under 1, the volumes leave no space above
      the piston.
    gives_way_to: engine.compression_ratio
    source: screening
    examples:
      - {given: {engine.compression_ratio: 39.2}, status: pass}
      - {given: {engine.compression_ratio: 40.8}, status: warn}
      - {given: {engine.compression_ratio: 1.96}, status: warn}
      - {given: {engine.compression_ratio: 2.04}, status: pass}
      - {given: {engine.stroke: 86 mm, engine.clearance_volume: 5.5 cm3}, value: 91.83, status: warn}
      - {given: {engine.stroke: 86 mm, head.chamber_volume: 45 cm3}, status: not-applicable}
      - given: {engine.stroke: 86 mm, head.chamber_volume: 20 cm3, piston.crown.dish_volume: -30 cm3, piston.deck_clearance: 0 mm, head.gasket_thickness: 1 mm}
        status: fail
        note: The dome is larger than the space above it.
      - {given: {engine.compression_ratio: 1.02}, status: warn}
      - {given: {engine.stroke: 86 mm, engine.clearance_volume: 50 cm3, engine.geometric_compression_ratio: 0.98}, status: fail}

  pin.diameter-unit:
    title: The pin is not far too small for the bore
    concern: misprint
    when: engine.type in ('spark', 'diesel') and given(pin.diameter)
    label: Pin diameter over bore
    value: pin.diameter / engine.bore
    usual: {min: 0.05}
    message: No engine has this proportion. Check the units of both figures.
    why: A wrong unit or a lost decimal point puts a figure far outside any real engine.
    source: screening
    examples:
      - {given: {pin.diameter: 4.214 mm}, status: warn}
      - {given: {pin.diameter: 4.386 mm}, status: pass}

  rod.length-unit:
    title: The rod is not far too long for the stroke
    concern: misprint
    when: engine.type in ('spark', 'diesel') and given(rod.length)
    label: Rod length over stroke
    value: rod.length / engine.stroke
    usual: {max: 10}
    message: No engine has this proportion. Check the units of both figures.
    why: A wrong unit or a lost decimal point puts a figure far outside any real engine.
    source: screening
    examples:
      - {given: {engine.stroke: 80 mm, rod.length: 784 mm}, status: pass}
      - {given: {engine.stroke: 80 mm, rod.length: 816 mm}, status: warn}

  crankshaft.pin-diameter-unit:
    title: The crankpin is a believable size for the bore
    concern: misprint
    when: engine.type in ('spark', 'diesel') and given(crankshaft.pin.diameter)
    label: Crankpin diameter over bore
    value: crankshaft.pin.diameter / engine.bore
    usual: {min: 0.1, max: 3}
    message: No engine has this proportion. Check the units of both figures.
    why: A wrong unit or a lost decimal point puts a figure far outside any real engine.
    source: screening
    examples:
      - {given: {crankshaft.pin.diameter: 8.428 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 8.772 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 252.8 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 263.2 mm}, status: warn}

  crankshaft.journal-diameter-unit:
    title: The main journal is a believable size for the bore
    concern: misprint
    when: engine.type in ('spark', 'diesel') and given(crankshaft.journal.diameter)
    label: Main journal diameter over bore
    value: crankshaft.journal.diameter / engine.bore
    usual: {min: 0.1, max: 3}
    message: No engine has this proportion. Check the units of both figures.
    why: A wrong unit or a lost decimal point puts a figure far outside any real engine.
    source: screening
    examples:
      - {given: {crankshaft.journal.diameter: 8.428 mm}, status: warn}
      - {given: {crankshaft.journal.diameter: 8.772 mm}, status: pass}
      - {given: {crankshaft.journal.diameter: 252.8 mm}, status: pass}
      - {given: {crankshaft.journal.diameter: 263.2 mm}, status: warn}

  valves.lift-unit:
    title: The valve lift is a believable size
    concern: misprint
    when: engine.type in ('spark', 'diesel') and given(valves.lift) and valves.role in ('inlet', 'exhaust')
    label: Valve lift over bore
    value: valves.lift / engine.bore
    usual: {min: 0.01, max: 0.6}
    message: No engine has this proportion. Check the units of both figures.
    why: A wrong unit or a lost decimal point puts a figure far outside any real engine.
    source: screening
    examples:
      - {instance: inlet, given: {valves.lift: 0.8428 mm}, status: warn}
      - {instance: inlet, given: {valves.lift: 0.8772 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: 50.57 mm}, status: pass}
      - {instance: inlet, given: {valves.lift: 52.63 mm}, status: warn}

  piston.clearance-unit:
    title: The piston's clearance is a believable size
    concern: misprint
    when: piston.clearance >= 0
    value: piston.clearance
    usual:
      min:
        - when: given(piston.clearance) and piston.clearance > 0 and not (given(piston.coated) and piston.coated)
          then: min(0.004 mm, 0.0001 * engine.bore) - tolerance(piston.clearance) / 2
        # The high-speed pack judges a clearance that is worked out from two sizes. A slow engine has only this rule.
        - when: >-
            piston.clearance > 0 and not (given(piston.coated) and piston.coated)
            and (given(engine.type) and engine.type == 'steam'
            or (given(engine.duty) or given(engine.speed) or given(engine.power_speed)) and engine.duty == 'stationary')
          then: min(0.004 mm, 0.0001 * engine.bore) - piston.clearance_tolerance / 2
        - {then: none}
      max: piston.widest_clearance
    resize: [piston.diameter]
    aim: {min: piston.customary_clearance, max: 2 * piston.customary_clearance}
    message: No piston of this size has such a clearance. Check the figures and their units; inches and millimetres may be swapped.
    why: >-
      Even a hot air-cooled piston needs only about 0.3 % of the bore. A steam piston is guided by its rod and crosshead,
      so we allow it 1.5 %.
    gives_way_to: piston.clearance
    source: screening
    examples:
      - {given: {piston.clearance: 0.00392 mm}, status: warn}
      - {given: {piston.clearance: 0.00408 mm}, status: pass}
      - {given: {piston.clearance: 0.4214 mm}, status: pass}
      - {given: {piston.clearance: 0.4386 mm}, status: warn}
      - {given: {piston.clearance: 1.27 mm, engine.type: steam}, status: pass}
      - {given: {piston.clearance: 1.31 mm, engine.type: steam}, status: warn}
      - {given: {piston.clearance: 0.002 mm, piston.coated: yes}, status: pass}
      - {given: {piston.clearance: 0.002 .. 0.03 mm}, status: pass}
      - {given: {piston.clearance: 0.0015 .. 0.0025 mm}, status: warn}
      - {given: {engine.duty: stationary, piston.diameter: 85.9961 mm}, status: warn}
      - {given: {engine.duty: stationary, piston.diameter: 85.9959 mm}, status: pass}
      - {given: {engine.type: steam, piston.diameter: 85.999 mm}, status: warn}
      - {given: {engine.type: steam, piston.diameter: 85.96 .. 85.999 mm}, status: pass}
      - {given: {piston.diameter: 86 cm}, status: not-applicable, note: piston.fits-bore fails it.}

  rings.gap-unit:
    title: The ring gap is a believable size
    concern: misprint
    when: given(rings.gap) and rings.gap > 0
    value: rings.gap
    usual: {min: 0.0005 * engine.bore - tolerance(rings.gap) / 2, max: 0.03 * engine.bore}
    message: No ring of this size has such a gap. Check the unit; inches and millimetres may be swapped.
    why: A fitted gap is some thousandths of the bore.
    gives_way_to: rings.gap
    source: screening
    examples:
      - {instance: top, given: {rings.gap: 0.04214 mm}, status: warn}
      - {instance: top, given: {rings.gap: 0.04386 mm}, status: pass}
      - {instance: top, given: {rings.gap: 2.528 mm}, status: pass}
      - {instance: top, given: {rings.gap: 2.632 mm}, status: warn}
      - {instance: top, given: {rings.gap: 0.03 .. 0.3 mm}, status: pass}
      - {instance: top, given: {rings.gap: 0.01 .. 0.02 mm}, status: warn}

  rings.thickness-is-radial:
    title: The ring's thickness is large enough to be its radial size
    concern: misprint
    when: given(rings.thickness) and rings.kind == 'compression'
    label: Ring thickness over bore
    value: rings.thickness / engine.bore
    unit: "%"
    usual: {min: 2 %}
    message: Here the thickness is radial. Many manuals use that word for the axial size; type that one as the ring's width.
    why: A ring is usually 3 to 4.5 % of the bore in radial thickness. We warn only under 2 %, where the figure is more likely the axial one.
    source: screening
    examples:
      - {instance: top, given: {rings.thickness: 1.75 mm}, value: 2.035 %, status: pass}
      - {instance: top, given: {rings.thickness: 1.7 mm}, status: warn}

  pin.clearance-unit:
    title: The small-end clearance is a believable size
    concern: misprint
    when: given(pin.clearance)
    value: pin.clearance
    usual:
      min:
        # high-speed/pin.clearance-to-diameter copies this case, and still judges a clearance that is worked out from two sizes.
        - when: given(pin.clearance) and pin.clearance > 0 and pin.runs_plain
          then: 0.00004 * pin.rough_diameter - tolerance(pin.clearance) / 2
        - {then: none}
      max: max(0.08 mm, 0.005 * pin.rough_diameter)
    message: No bush of this size has such a clearance. Check the unit; inches and millimetres may be swapped.
    why: A plain bearing's clearance is about a thousandth of its diameter.
    gives_way_to: pin.clearance
    source: screening
    examples:
      - {given: {pin.diameter: 20 mm, pin.clearance: 0.000784 mm}, status: warn}
      - {given: {pin.diameter: 20 mm, pin.clearance: 0.000816 mm}, status: pass}
      - {given: {pin.diameter: 20 mm, pin.clearance: 0.098 mm}, status: pass}
      - {given: {pin.diameter: 20 mm, pin.clearance: 0.102 mm}, status: warn}
      - {given: {pin.clearance: 0.04 in}, status: warn}
      - {given: {pin.diameter: 20 mm, pin.clearance: 0 .. 0.03 mm}, status: pass}
      - {given: {pin.diameter: 50 mm, pin.clearance: 0.001 .. 0.03 mm}, status: pass}
      - {given: {pin.diameter: 50 mm, pin.clearance: 0.001 .. 0.002 mm}, status: warn}
      - {given: {pin.diameter: 50 mm, pin.clearance: 0.001 mm, pin.bearing: rolling}, status: pass}
      - {given: {pin.diameter: 0.25 in, pin.clearance: 0.002 in}, status: pass}

  crankshaft.pin-clearance-unit:
    title: The big-end clearance is a believable size
    concern: misprint
    when: given(crankshaft.pin.clearance)
    value: crankshaft.pin.clearance
    usual:
      min:
        - when: crankshaft.pin.clearance > 0 and crankshaft.pin.runs_plain
          then: 0.0001 * crankshaft.pin.rough_diameter - tolerance(crankshaft.pin.clearance) / 2
        - {then: none}
      max: max(0.08 mm, 0.005 * crankshaft.pin.rough_diameter)
    message: No bearing of this size has such a clearance. Check the unit; inches and millimetres may be swapped.
    why: A plain bearing's clearance is about a thousandth of its diameter.
    gives_way_to: crankshaft.pin.clearance
    source: screening
    examples:
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.0049 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.0051 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.245 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.255 mm}, status: warn}
      - {given: {crankshaft.pin.clearance: 0.04 in}, status: warn}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0 .. 0.03 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.001 .. 0.03 mm}, status: pass}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.001 .. 0.002 mm}, status: warn}
      - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.001 mm, crankshaft.pin.bearing: rolling}, status: pass}
      - {given: {crankshaft.pin.diameter: 0.25 in, crankshaft.pin.clearance: 0.002 in}, status: pass}

  crankshaft.journal-clearance-unit:
    title: The main bearing clearance is a believable size
    concern: misprint
    when: given(crankshaft.journal.clearance)
    value: crankshaft.journal.clearance
    usual:
      min:
        - when: crankshaft.journal.clearance > 0 and crankshaft.journal.runs_plain
          then: 0.0001 * crankshaft.journal.rough_diameter - tolerance(crankshaft.journal.clearance) / 2
        - {then: none}
      max: max(0.08 mm, 0.005 * crankshaft.journal.rough_diameter)
    message: No bearing of this size has such a clearance. Check the unit; inches and millimetres may be swapped.
    why: A plain bearing's clearance is about a thousandth of its diameter.
    gives_way_to: crankshaft.journal.clearance
    source: screening
    examples:
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0.0049 mm}, status: warn}
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0.0051 mm}, status: pass}
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0.245 mm}, status: pass}
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0.255 mm}, status: warn}
      - {given: {crankshaft.journal.clearance: 0.04 in}, status: warn}
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0 .. 0.03 mm}, status: pass}
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0.001 .. 0.03 mm}, status: pass}
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0.001 .. 0.002 mm}, status: warn}
      - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0.001 mm, crankshaft.journal.bearing: rolling}, status: pass}
      - {given: {crankshaft.journal.diameter: 0.25 in, crankshaft.journal.clearance: 0.002 in}, status: pass}

  valves.stem-clearance-unit:
    title: The stem clearance is a believable size
    concern: misprint
    when: (given(valves.guide.clearance) or given(valves.guide.bore)) and valves.guide.clearance > 0
    value: valves.guide.clearance
    usual: {min: 0.0005 * valves.stem_diameter - valves.guide.clearance_tolerance / 2, max: 0.04 * valves.stem_diameter}
    message: No guide of this size has such a clearance. Check the unit; inches and millimetres may be swapped.
    why: A stem runs with some thousandths of its diameter.
    gives_way_to: valves.guide.clearance
    source: screening
    examples:
      - {instance: inlet, given: {valves.stem_diameter: 7 mm, valves.guide.clearance: 0.00343 mm}, status: warn}
      - {instance: inlet, given: {valves.stem_diameter: 7 mm, valves.guide.clearance: 0.00357 mm}, status: pass}
      - {instance: inlet, given: {valves.stem_diameter: 7 mm, valves.guide.clearance: 0.2744 mm}, status: pass}
      - {instance: inlet, given: {valves.stem_diameter: 7 mm, valves.guide.clearance: 0.2856 mm}, status: warn}
      - {instance: inlet, given: {valves.stem_diameter: 16 g6, valves.guide.bore: 16 H7}, status: pass}
      - {instance: inlet, given: {valves.stem_diameter: 7 mm, valves.guide.clearance: 0.001 .. 0.003 mm}, status: warn}
