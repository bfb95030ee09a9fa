# A running fit needs some clearance. The limits are far below what can be measured, and stand for none at all. A maker's
# range may still begin at 0. The aims are conventions, near the medians of production engines.
given: {engine.bore: 86 mm}

quantities:
  piston.clearance_tolerance:
    title: Width of the range of the piston's clearance
    formula: tolerance(piston.clearance) if given(piston.clearance) else tolerance(engine.bore) + tolerance(piston.diameter)
    source: geometry
  rings.side_clearance_tolerance:
    title: Width of the range of the ring's side clearance
    formula: tolerance(rings.side_clearance) if given(rings.side_clearance) else tolerance(rings.groove_width) + tolerance(rings.width)
    source: geometry
  pin.clearance_tolerance:
    title: Width of the range of the small-end clearance
    formula: tolerance(pin.clearance) if given(pin.clearance) else tolerance(rod.small_end_bore) + tolerance(pin.diameter)
    source: geometry
  valves.guide.clearance_tolerance:
    title: Width of the range of the stem clearance
    formula: >-
      tolerance(valves.guide.clearance) if given(valves.guide.clearance)
      else tolerance(valves.guide.bore) + tolerance(valves.stem_diameter)
    source: geometry

rules:
  piston.runs-free:
    title: The bare piston has some clearance
    concern: fit
    when: >-
      (not piston.coated if given(piston.coated) else given(piston.diameter) or given(piston.clearance))
      and piston.clearance >= 0
    value: piston.clearance
    usual: {min: "max(0, 0.0002 mm - piston.clearance_tolerance)"}
    limit:
      min:
        - {when: given(piston.coated), then: "max(0, 0.0002 mm - piston.clearance_tolerance)"}
        - {then: none}
    resize: [piston.diameter, piston.clearance]
    aim: {min: piston.customary_clearance}
    message: The piston has no clearance in its bore. Hone the bore, or fit a smaller piston.
    why: >-
      A piston grows more than its bore, and a bare skirt has no coating to give way. If the spec does not say whether the skirt is
      coated, this only warns. A range may begin at 0. Any part of it below 0 is judged by piston.fits-bore, and not here.
    gives_way_to: piston.clearance
    source: [geometry, screening]
    examples:
      - {given: {piston.coated: no, piston.clearance: 0 .. 0.04 mm}, status: pass}
      - {given: {piston.coated: no, piston.clearance: 0 mm}, status: fail}
      - {given: {piston.coated: yes, piston.clearance: 0 mm}, status: not-applicable}
      - {given: {piston.diameter: 86 mm}, status: warn}
      - {given: {piston.clearance: 0.000196 mm}, status: warn}
      - {given: {piston.clearance: 0.000204 mm}, status: pass}
      - {given: {piston.coated: no, piston.clearance: 0.000196 mm}, status: fail}
      - {given: {piston.coated: no, piston.clearance: 0.000204 mm}, status: pass}

  rings.has-gap:
    title: The ring has some gap
    concern: fit
    when: given(rings.gap)
    value: rings.gap
    usual: {min: 0.006 mm}
    limit: {min: "max(0, 0.006 mm - tolerance(rings.gap))"}
    resize: [rings.gap]
    aim: {min: 0.004 * engine.bore}
    message: The ends of the ring touch when it is cold. File the gap.
    why: A ring grows more than its bore, and then jams in it.
    source: [geometry, screening]
    examples:
      - {instance: top, given: {rings.gap: 0 .. 0.04 mm}, status: warn}
      - {instance: top, given: {rings.gap: 0 mm}, status: fail}
      - {instance: top, given: {rings.gap: 0.00588 mm}, status: fail}
      - {instance: top, given: {rings.gap: 0.00612 mm}, status: pass}
      - {instance: top, given: {rings.gap: 0.00588 .. 0.04 mm}, status: warn}

  rings.runs-free:
    title: The ring has some side clearance
    concern: fit
    when: rings.kind == 'compression' and (given(rings.side_clearance) or given(rings.groove_width)) and rings.side_clearance >= 0
    value: rings.side_clearance
    limit: {min: "max(0, 0.0002 mm - rings.side_clearance_tolerance)"}
    resize: [rings.side_clearance, rings.groove_width]
    aim: {min: 0.045 mm}
    message: The ring is as wide as its groove, and will stick in it.
    why: A compression ring seals only if gas can get behind it. A range may begin at 0. Any part of it below 0 is judged by rings.fit-groove, and not here.
    source: [geometry, screening]
    examples:
      - {instance: top, given: {rings.side_clearance: 0 .. 0.04 mm}, status: pass}
      - {instance: top, given: {rings.side_clearance: 0 mm}, status: fail}
      - {instance: top, given: {rings.side_clearance: 0.000196 mm}, status: fail}
      - {instance: top, given: {rings.side_clearance: 0.000204 mm}, status: pass}

  pin.runs-free:
    title: The small end has some clearance
    concern: fit
    when: given(pin.clearance) and pin.runs_plain
    value: pin.clearance
    limit: {min: "max(0, 0.0002 mm - pin.clearance_tolerance)"}
    resize: [pin.clearance]
    aim: {min: 0.0007 * pin.rough_diameter}
    message: The pin has no clearance in the small end. Leave this key out if the pin is pressed into the rod.
    why: A bearing with no room for oil seizes at once.
    source: [geometry, screening]
    examples:
      - {given: {pin.clearance: 0 .. 0.04 mm}, status: pass}
      - {given: {pin.clearance: 0 mm}, status: fail}
      - {given: {pin.clearance: 0.000196 mm}, status: fail}
      - {given: {pin.clearance: 0.000204 mm}, status: pass}
      - {given: {pin.clearance: 0 mm, pin.bearing: needle}, status: not-applicable}

  rod.runs-free:
    title: The rod has some side clearance
    concern: fit
    when: given(rod.side_clearance)
    value: rod.side_clearance
    limit: {min: "max(0, 0.0002 mm - tolerance(rod.side_clearance))"}
    resize: [rod.side_clearance]
    aim: {min: 0.25 mm}
    message: The big end is clamped between the webs.
    why: The big end grows as it warms, and its oil must escape at the sides.
    source: [geometry, screening]
    examples:
      - {given: {rod.side_clearance: 0 .. 0.04 mm}, status: pass}
      - {given: {rod.side_clearance: 0 mm}, status: fail}
      - {given: {rod.side_clearance: 0.000196 mm}, status: fail}
      - {given: {rod.side_clearance: 0.000204 mm}, status: pass}

  crankshaft.pin-runs-free:
    title: The big end has some clearance
    concern: fit
    when: given(crankshaft.pin.clearance) and crankshaft.pin.runs_plain
    value: crankshaft.pin.clearance
    limit: {min: "max(0, 0.0002 mm - tolerance(crankshaft.pin.clearance))"}
    resize: [crankshaft.pin.clearance]
    aim: {min: 0.0009 * crankshaft.pin.rough_diameter}
    message: The big end has no clearance. Check the size of its shells.
    why: A bearing with no room for oil seizes at once.
    source: [geometry, screening]
    examples:
      - {given: {crankshaft.pin.clearance: 0 .. 0.04 mm}, status: pass}
      - {given: {crankshaft.pin.clearance: 0 mm}, status: fail}
      - {given: {crankshaft.pin.clearance: 0.000196 mm}, status: fail}
      - {given: {crankshaft.pin.clearance: 0.000204 mm}, status: pass}

  crankshaft.journal-runs-free:
    title: The main bearing has some clearance
    concern: fit
    when: given(crankshaft.journal.clearance) and crankshaft.journal.runs_plain
    value: crankshaft.journal.clearance
    limit: {min: "max(0, 0.0002 mm - tolerance(crankshaft.journal.clearance))"}
    resize: [crankshaft.journal.clearance]
    aim: {min: 0.00075 * crankshaft.journal.rough_diameter}
    message: The main bearing has no clearance. Check the size of its shells.
    why: A bearing with no room for oil seizes at once.
    source: [geometry, screening]
    examples:
      - {given: {crankshaft.journal.clearance: 0 .. 0.04 mm}, status: pass}
      - {given: {crankshaft.journal.clearance: 0 mm}, status: fail}
      - {given: {crankshaft.journal.clearance: 0.000196 mm}, status: fail}
      - {given: {crankshaft.journal.clearance: 0.000204 mm}, status: pass}

  crankshaft.floats:
    title: The crankshaft has some end float
    concern: fit
    when: given(crankshaft.end_float)
    value: crankshaft.end_float
    usual: {min: "max(0, 0.0002 mm - tolerance(crankshaft.end_float))"}
    limit:
      min:
        - {when: crankshaft.journal.runs_plain, then: "max(0, 0.0002 mm - tolerance(crankshaft.end_float))"}
        - {then: none}
    resize: [crankshaft.end_float]
    aim: {min: 0.14 mm}
    message: The crankshaft has no end float. Check the thrust washers or shims.
    why: The shaft grows as it warms, and then wipes its thrust faces. Ball and roller bearings may be set with no float, so with them this only warns.
    source: [geometry, screening]
    examples:
      - {given: {crankshaft.end_float: 0 .. 0.04 mm}, status: pass}
      - {given: {crankshaft.end_float: 0 mm}, status: fail}
      - {given: {crankshaft.end_float: 0.000196 mm}, status: fail}
      - {given: {crankshaft.end_float: 0.000204 mm}, status: pass}
      - {given: {crankshaft.end_float: 0.000196 mm, crankshaft.journal.bearing: ball}, status: warn}

  valves.stem-runs-free:
    title: The stem has some clearance in its guide
    concern: fit
    when: given(valves.guide.clearance) or given(valves.guide.bore)
    value: valves.guide.clearance
    limit: {min: "max(0, 0.0002 mm - valves.guide.clearance_tolerance)"}
    resize: [valves.guide.clearance, valves.guide.bore]
    aim: {min: 0.045 mm}
    message: The stem has no clearance in its guide. Ream the guide.
    why: A hot stem grows, and a valve that sticks open meets the piston.
    source: [geometry, screening]
    examples:
      - {instance: inlet, given: {valves.guide.clearance: 0 .. 0.04 mm}, status: pass}
      - {instance: inlet, given: {valves.guide.clearance: 0 mm}, status: fail}
      - {instance: inlet, given: {valves.guide.clearance: 0.000196 mm}, status: fail}
      - {instance: inlet, given: {valves.guide.clearance: 0.000204 mm}, status: pass}
