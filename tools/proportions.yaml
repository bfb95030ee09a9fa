# The rules of rules/high-speed/proportions.yaml without their ranges, which derive_proportions.py takes from
# catalog/engines/. These keys are read by that tool and are not passed on:
#   by          the choice whose words have a range each
#   includes    for a word, another whose engines also set its range
#   sampled     what to measure on the production engines, where that is not the rule's `value`
#   only_if     a further condition for the rule, which does not limit the engines that are sampled
#   screened    the core rules that report an absurd value; beyond their bounds this rule stands aside
#   spread      half the range of the value. It marks a clearance, whose middle is compared with the engines' middles
#   eased_by    an amount that is taken from the lower bound
#   open_below  where a clearance has no lower bound
#   trial       how to write the examples that pin the bounds: `input` is the value times `times` millimetres (without
#               `times`, the value itself), beside `given` and the entry of `groups`. A maker's limit for `input`
#               replaces the range.

engine.stroke-to-bore:
  title: The stroke is usual for the bore
  concern: custom
  label: Stroke over bore
  when: engine.cycle == 'four-stroke'
  value: engine.stroke / engine.bore
  by: engine.type
  screened: [engine.stroke-unit]
  why: A long stroke limits the speed and the size of the valves; a short one makes a flat chamber that loses heat.
  trial: {input: engine.stroke, times: 80}

rod.length-to-stroke:
  title: The rod's length is usual for the stroke
  concern: custom
  label: Rod length over stroke
  when: engine.cycle == 'four-stroke'
  value: rod.length / engine.stroke
  resize: [rod.length]
  screened: [rod.clears-crank, rod.length-unit]
  why: A short rod presses the piston hard on the wall and shakes the engine; a long one makes it tall and heavy.
  trial: {input: rod.length, times: 80, given: {engine.stroke: 80 mm}}

piston.compression-height-to-bore:
  title: The compression height is usual for the bore
  concern: custom
  label: Compression height over bore
  when: engine.cycle == 'four-stroke'
  value: piston.compression_height / engine.bore
  # Few manuals print it, but a crown stops within about a millimetre of the deck.
  sampled: >-
    (piston.compression_height if given(piston.compression_height)
    else cylinder.deck_height - engine.stroke / 2 - rod.length) / engine.bore
  resize: [piston.compression_height]
  why: The crown, the ring belt and half the pin boss must fit in this height; more only adds moving mass. Only one of the engines is a diesel, so a pass does not show that a diesel's piston is high enough.
  trial: {input: piston.compression_height, times: 80}

piston.clearance-to-bore:
  title: The piston's clearance is usual for the bore
  concern: wear
  label: Clearance of a cast piston over bore
  value: piston.clearance / engine.bore
  unit: "%"
  spread: piston.clearance_tolerance / (2 * engine.bore)
  when: >-
    not piston.is_forged_or_iron and piston.clearance >= -piston.coating_allowance
    and (not given(piston.material) or is_a(piston.material, 'aluminium'))
  by: piston.grouping
  includes: {air-cooled: water-cooled}
  eased_by: piston.coating_thickness / engine.bore
  open_below: given(piston.coated) and piston.coated and engine.type != 'diesel'
  valid: piston.has_factory_clearance
  screened: [piston.clearance-unit]
  resize: [piston.diameter, piston.clearance]
  message: These are factory figures for cast pistons. A forged piston needs more, so state piston.material first. The range also changes with piston.coated and engine.cooling.
  why: A tight piston seizes when hot. A loose one slaps when cold and tilts its rings.
  trial:
    input: piston.clearance
    times: 80
    groups: {water-cooled: {engine.cooling: water}, air-cooled: {engine.cooling: air}, diesel: {engine.type: diesel}}
  examples:
    - {given: {piston.diameter: 79.96 mm}, value: 0.05 %, status: pass}
    - {given: {piston.diameter: 80.01 mm, piston.coated: yes}, status: pass}
    - {given: {piston.clearance: -0.029 mm, piston.coated: yes}, status: pass}
    - {given: {piston.clearance: -0.031 mm, piston.coated: yes}, status: unchecked}
    - {given: {piston.clearance: -0.036 .. 0.016 mm, piston.coated: yes}, status: pass}
    - {given: {engine.type: diesel, piston.coated: yes, piston.clearance: 0.011 mm}, status: warn}
    - {given: {engine.type: diesel, piston.coated: yes, piston.clearance: 0.012 mm}, status: pass}
    - {given: {engine.type: diesel, piston.material: alloy-steel, piston.clearance: 0.03 mm}, status: not-applicable}
    - {given: {piston.material: bronze, piston.clearance: 0.03 mm}, status: not-applicable}

pin.diameter-to-bore:
  title: The pin's diameter is usual for the bore
  concern: custom
  label: Pin diameter over bore
  when: engine.cycle == 'four-stroke'
  value: pin.diameter / engine.bore
  by: engine.type
  resize: [pin.diameter]
  screened: [pin.fits-piston, pin.diameter-unit]
  why: The gas force grows with the square of the bore, and so must the areas that carry it. Diesels need more.
  trial: {input: pin.diameter, times: 80}

pin.length-to-bore:
  title: The pin's length is usual for the bore
  concern: custom
  label: Pin length over bore
  when: engine.cycle == 'four-stroke'
  value: pin.length / engine.bore
  resize: [pin.length]
  why: A short pin leaves little of the bosses to carry the gas force; a long one adds moving mass and bends more. None of the engines is a diesel, so a pass does not show that a diesel's pin is long enough.
  trial: {input: pin.length, times: 80}

pin.clearance-to-diameter:
  title: The small-end clearance is usual for the pin
  concern: wear
  label: Small-end clearance over pin diameter
  value: pin.clearance / pin.diameter
  unit: "%"
  spread: pin.clearance_tolerance / (2 * pin.diameter)
  when: pin.runs_plain
  screened: [pin.clearance-unit]
  resize: [pin.clearance, rod.small_end_bore]
  message: These are factory figures for plain bushes. If the small end has needles, set pin.bearing to rolling.
  why: A tight bush takes in no oil, and a loose one knocks at each reversal of the load.
  trial: {input: pin.clearance, times: 20, given: {pin.diameter: 20 mm}}
  examples:
    - {given: {pin.diameter: 30 mm, rod.small_end_bore: 30.001 mm}, status: warn}

rings.gap-to-bore:
  title: The top ring's gap is usual for the bore
  concern: wear
  label: Ring gap over bore
  value: rings.gap / engine.bore
  unit: "%"
  spread: tolerance(rings.gap) / (2 * engine.bore)
  when: rings.place == 'top' and not engine.is_tuned_petrol and not rings.top_gap_is_elsewhere
  by: engine.cycle
  includes: {two-stroke: four-stroke}
  screened: [rings.gap-unit]
  resize: [rings.gap]
  message: These are factory figures. For a tuned petrol engine, state engine.use.
  why: The ends of a hot ring must not butt, or it scuffs the bore; a wide gap lets gas past.
  trial: {input: rings.gap, times: 80, instance: top}

rings.second-gap-to-bore:
  title: The second ring's gap is usual for the bore
  concern: wear
  label: Ring gap over bore
  value: rings.gap / engine.bore
  unit: "%"
  spread: tolerance(rings.gap) / (2 * engine.bore)
  when: rings.place == 'second' and not engine.is_tuned_petrol
  by: engine.type
  # Small diesels keep the second gap as narrow as petrol engines do.
  includes: {diesel: spark}
  screened: [rings.gap-unit]
  resize: [rings.gap]
  message: These are factory figures. For a tuned petrol engine, state engine.use.
  why: The ends must not butt. The gap is often wider than the top ring's, so that gas is not trapped between the two.
  trial: {input: rings.gap, times: 80, instance: second}
  examples:
    - {instance: second, given: {engine.type: diesel, engine.bore: 72 mm, rings.gap: 0.18 .. 0.33 mm}, status: pass, note: Yanmar 3TNV72.}

rings.oil-gap-to-bore:
  title: The oil ring's gap is usual for the bore
  concern: wear
  label: Ring gap over bore
  value: rings.gap / engine.bore
  unit: "%"
  spread: tolerance(rings.gap) / (2 * engine.bore)
  when: rings.place == 'oil' and not engine.is_tuned_petrol
  screened: [rings.gap-unit]
  resize: [rings.gap]
  message: These are factory figures. For a tuned petrol engine, state engine.use.
  why: The ends must not butt, and a wide gap leaves a strip of oil on the wall.
  trial: {input: rings.gap, times: 80, instance: oil}

rings.side-clearance:
  title: The ring's side clearance is usual
  concern: wear
  value: rings.side_clearance
  unit: mm
  spread: rings.side_clearance_tolerance / 2
  when: rings.kind == 'compression' and rings.side_clearance >= 0
  by: rings.grouping
  includes: {diesel-second: second}
  screened: [rings.fit-groove]
  resize: [rings.side_clearance, rings.groove_width]
  message: These are factory figures.
  why: A tight ring sticks in its groove as carbon forms. A loose one hammers the lands and pumps oil.
  trial:
    input: rings.side_clearance
    groups: {top: {instance: top}, second: {instance: second}, diesel-second: {instance: second, engine.type: diesel}}
  examples:
    - {given: {rings.gap: 0.4 mm, rings.top.gap: 0.3 mm, rings.side_clearance: 0.1 mm}, status: pass, note: The gaps do not bear on it.}

rod.side-clearance:
  title: The rod's side clearance is usual
  concern: wear
  value: rod.side_clearance
  unit: mm
  spread: tolerance(rod.side_clearance) / 2
  when: not rod.has_builders_side_clearance and crankshaft.pin.runs_plain
  resize: [rod.side_clearance]
  message: These are factory figures. A rod that is guided by the piston may need more. If it has rollers, set crankshaft.pin.bearing to rolling. For a tuned engine, state engine.use.
  why: A tight rod binds between the webs as it warms, and traps its oil. A loose one throws oil on the bores.
  trial: {input: rod.side_clearance}
  examples:
    - {given: {crankshaft.pin.bearing: needle, rod.side_clearance: 0.7 mm}, status: not-applicable}

crankshaft.pin-to-bore:
  title: The crankpin's diameter is usual for the bore
  concern: custom
  label: Crankpin diameter over bore
  when: engine.cycle == 'four-stroke'
  value: crankshaft.pin.diameter / engine.bore
  only_if: crankshaft.pin.runs_plain
  by: engine.type
  resize: [crankshaft.pin.diameter]
  screened: [crankshaft.pin-diameter-unit]
  message: These are factory figures for plain bearings. If the big end has rollers, set crankshaft.pin.bearing to rolling.
  why: A thin crankpin makes a limber shaft and overloads its bearing; a thick one adds friction and rotating mass.
  trial: {input: crankshaft.pin.diameter, times: 80}
  examples:
    - {given: {crankshaft.pin.bearing: needle, crankshaft.pin.diameter: 27 mm}, status: not-applicable}

crankshaft.journal-to-bore:
  title: The main journal's diameter is usual for the bore
  concern: custom
  label: Main journal diameter over bore
  when: engine.cycle == 'four-stroke'
  value: crankshaft.journal.diameter / engine.bore
  only_if: crankshaft.journal.runs_plain
  by: engine.type
  resize: [crankshaft.journal.diameter]
  screened: [crankshaft.journal-diameter-unit]
  message: These are factory figures for plain bearings. If the shaft runs on balls or rollers, set crankshaft.journal.bearing to rolling.
  why: The journals give the shaft its stiffness in torsion, and their friction grows quickly with their diameter.
  trial: {input: crankshaft.journal.diameter, times: 80}
  examples:
    - {given: {crankshaft.journal.bearing: ball, crankshaft.journal.diameter: 25 mm}, status: not-applicable}

crankshaft.pin-clearance-to-diameter:
  title: The big-end clearance is usual for the crankpin
  concern: wear
  label: Big-end clearance over crankpin diameter
  value: crankshaft.pin.clearance / crankshaft.pin.diameter
  unit: "%"
  spread: tolerance(crankshaft.pin.clearance) / (2 * crankshaft.pin.diameter)
  when: crankshaft.pin.runs_plain and engine.use == 'standard'
  screened: [crankshaft.pin-clearance-unit]
  resize: [crankshaft.pin.clearance]
  message: These are factory figures for plain bearings. If this one has rollers, set its bearing to rolling. For a tuned engine, state engine.use.
  why: A tight bearing passes too little oil to cool it; a loose one loses oil pressure and hammers.
  trial: {input: crankshaft.pin.clearance, times: 50, given: {crankshaft.pin.diameter: 50 mm}}
  examples:
    - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.015 .. 0.055 mm}, status: pass}
    - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.015 .. 0.025 mm}, status: warn, note: The middle is too tight.}
    - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.004 .. 0.08 mm}, status: warn, note: The low end is too tight.}

crankshaft.journal-clearance-to-diameter:
  title: The main bearing clearance is usual for the journal
  concern: wear
  label: Main bearing clearance over journal diameter
  value: crankshaft.journal.clearance / crankshaft.journal.diameter
  unit: "%"
  spread: tolerance(crankshaft.journal.clearance) / (2 * crankshaft.journal.diameter)
  when: crankshaft.journal.runs_plain and engine.use == 'standard'
  screened: [crankshaft.journal-clearance-unit]
  resize: [crankshaft.journal.clearance]
  message: These are factory figures for plain bearings. If this one has rollers, set its bearing to rolling. For a tuned engine, state engine.use.
  why: A tight bearing passes too little oil to cool it; a loose one starves the big ends that it feeds.
  trial: {input: crankshaft.journal.clearance, times: 50, given: {crankshaft.journal.diameter: 50 mm}}
  examples:
    - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.clearance: 0.002 .. 0.05 mm}, status: warn}

crankshaft.pin-clearance:
  title: The big-end clearance is usual, whatever the crankpin's size
  concern: wear
  value: crankshaft.pin.clearance
  unit: mm
  spread: tolerance(crankshaft.pin.clearance) / 2
  when: crankshaft.pin.runs_plain
  only_if: given(crankshaft.pin.clearance) and not given(crankshaft.pin.diameter)
  screened: [crankshaft.pin-clearance-unit]
  resize: [crankshaft.pin.clearance]
  message: These are factory figures for plain bearings of all sizes. Add the crankpin's diameter for a closer check. If the big end has rollers, set crankshaft.pin.bearing to rolling.
  why: A clearance that no production engine of any size has is suspect even where the diameter is not known.
  trial: {input: crankshaft.pin.clearance}

crankshaft.journal-clearance:
  title: The main bearing clearance is usual, whatever the journal's size
  concern: wear
  value: crankshaft.journal.clearance
  unit: mm
  spread: tolerance(crankshaft.journal.clearance) / 2
  when: crankshaft.journal.runs_plain
  only_if: given(crankshaft.journal.clearance) and not given(crankshaft.journal.diameter)
  screened: [crankshaft.journal-clearance-unit]
  resize: [crankshaft.journal.clearance]
  message: These are factory figures for plain bearings of all sizes. Add the journal's diameter for a closer check. If the shaft runs on balls or rollers, set crankshaft.journal.bearing to rolling.
  why: A clearance that no production engine of any size has is suspect even where the diameter is not known.
  trial: {input: crankshaft.journal.clearance}

crankshaft.end-float:
  title: The crankshaft's end float is usual
  concern: wear
  value: crankshaft.end_float
  unit: mm
  spread: tolerance(crankshaft.end_float) / 2
  when: crankshaft.journal.runs_plain
  resize: [crankshaft.end_float]
  message: These are factory figures. If the shaft runs on balls or rollers, set crankshaft.journal.bearing to rolling.
  why: With too little the thrust faces run dry and wipe. With too much the shaft hammers them, and pushes the rods sideways.
  trial: {input: crankshaft.end_float}
  examples:
    - {given: {crankshaft.journal.bearing: ball, crankshaft.end_float: 0.6 mm}, status: not-applicable}
    - {given: {engine.bore: 180 mm, crankshaft.end_float: 0.47 mm}, status: pass}
    - {given: {engine.bore: 180 mm, crankshaft.end_float: 0.49 mm}, status: warn}

valves.inlet-to-bore:
  title: The inlet valve's head is usual for the bore
  concern: custom
  label: Valve head diameter over bore
  value: valves.head_diameter / engine.bore
  when: engine.cycle == 'four-stroke' and valves.role == 'inlet'
  by: valves.grouping
  resize: [valves.head_diameter]
  why: A small inlet valve throttles the engine at speed; a large one is masked by the wall and crowds the exhaust.
  trial: {input: valves.head_diameter, times: 80, instance: inlet, groups: {single: {valves.count: 1}, paired: {valves.count: 2}}}

valves.exhaust-to-bore:
  title: The exhaust valve's head is usual for the bore
  concern: custom
  label: Valve head diameter over bore
  value: valves.head_diameter / engine.bore
  when: engine.cycle == 'four-stroke' and valves.role == 'exhaust'
  by: valves.grouping
  resize: [valves.head_diameter]
  why: A small exhaust valve costs pumping work; a large one runs hot and takes room from the inlet.
  trial: {input: valves.head_diameter, times: 80, instance: exhaust, groups: {single: {valves.count: 1}, paired: {valves.count: 2}}}

valves.stem-to-bore:
  title: The valve stem is usual for the bore
  concern: custom
  label: Stem diameter over bore
  value: valves.stem_diameter / engine.bore
  when: engine.cycle == 'four-stroke' and valves.role in ('inlet', 'exhaust')
  valid: engine.has_sampled_stems
  resize: [valves.stem_diameter]
  why: The stem guides the valve and carries heat from its head; a thick one blocks the port and adds moving mass.
  trial: {input: valves.stem_diameter, times: 80, instance: inlet}

valves.lift-to-bore:
  title: The valve lift is usual for the bore
  concern: custom
  label: Valve lift over bore
  value: valves.lift / engine.bore
  when: engine.cycle == 'four-stroke' and valves.role in ('inlet', 'exhaust')
  resize: [valves.lift]
  screened: [valves.lift-unit]
  why: Too little lift throttles the port; too much loads the spring and the cam, and gains no flow.
  trial: {input: valves.lift, times: 80, instance: inlet}

valves.stem-clearance:
  title: The stem's clearance in its guide is usual
  concern: wear
  value: valves.guide.clearance
  unit: mm
  spread: valves.guide.clearance_tolerance / 2
  when: valves.role in ('inlet', 'exhaust') and valves.guide.clearance >= 0
  by: valves.role
  resize: [valves.guide.clearance, valves.guide.bore]
  message: These are factory figures. If you rocked the valve against a dial gauge, the true clearance is less than you read.
  why: A tight stem sticks when it is hot. A loose one lets oil down the guide, and the valve rocks on its seat and runs hot.
  trial: {input: valves.guide.clearance, groups: {inlet: {instance: inlet}, exhaust: {instance: exhaust}}}
