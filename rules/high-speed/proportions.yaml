# Written by tools/derive_proportions.py from tools/proportions.yaml and catalog/engines/. Edit those, not this.
# A clearance has two bounds on each side: one for the ends of its range, and one for its middle. The rule is judged at
# an end, so the bound for the middle is moved out by half the range.
given: {engine.type: spark, engine.cycle: four-stroke, engine.bore: 80 mm}

rules:
  engine.stroke-to-bore:
    title: The stroke is usual for the bore
    concern: custom
    label: Stroke over bore
    when: engine.cycle == 'four-stroke' and engine.stroke / engine.bore >= 0.2 and engine.stroke / engine.bore <=
      6
    value: engine.stroke / engine.bore
    why: A long stroke limits the speed and the size of the valves; a short one makes a flat chamber that loses
      heat.
    valid: engine.is_of_known_size
    gives_way_to: engine.stroke
    usual:
      min:
        by: engine.type
        table: {spark: 0.56, diesel: 0.73}
      max:
        by: engine.type
        table: {spark: 1.6, diesel: 1.6}
    sample:
      by: engine.type
      table:
        spark: [0.627, 0.662, 0.696, 0.727, 0.757, 0.773, 0.815, 0.842, 0.847, 0.87, 0.871, 0.905, 0.911, 0.923,
          0.929, 0.946, 0.951, 0.963, 0.983, 0.987, 1.0, 1.0, 1.0, 1.01, 1.04, 1.05, 1.07, 1.07, 1.1, 1.1, 1.15,
          1.15, 1.17, 1.4]
        diesel: [0.809, 0.961, 1.02, 1.03, 1.05, 1.06, 1.07, 1.07, 1.07, 1.07, 1.08, 1.11, 1.11, 1.12, 1.17, 1.2,
          1.2, 1.27, 1.29, 1.39]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {engine.type: spark, engine.stroke: 43.9 mm}, status: warn}
    - {given: {engine.type: spark, engine.stroke: 45.7 mm}, status: pass}
    - {given: {engine.type: spark, engine.stroke: 125.4 mm}, status: pass}
    - {given: {engine.type: spark, engine.stroke: 130.6 mm}, status: warn}
    - {given: {engine.type: diesel, engine.stroke: 57.23 mm}, status: warn}
    - {given: {engine.type: diesel, engine.stroke: 59.57 mm}, status: pass}
    - {given: {engine.type: diesel, engine.stroke: 125.4 mm}, status: pass}
    - {given: {engine.type: diesel, engine.stroke: 130.6 mm}, status: warn}

  rod.length-to-stroke:
    title: The rod's length is usual for the stroke
    concern: custom
    label: Rod length over stroke
    when: engine.cycle == 'four-stroke' and rod.length >= rod.least_usual_length and rod.length / engine.stroke
      <= 10
    value: rod.length / engine.stroke
    resize: [rod.length]
    why: A short rod presses the piston hard on the wall and shakes the engine; a long one makes it tall and heavy.
    valid: engine.is_of_known_size
    gives_way_to: rod.length
    usual: {min: 1.3, max: 2.3}
    sample: [1.5, 1.51, 1.58, 1.59, 1.64, 1.65, 1.65, 1.66, 1.68, 1.74, 1.75, 1.76, 1.8, 1.81, 1.85, 1.97, 2.02]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {engine.stroke: 80 mm, rod.length: 101.9 mm}, status: warn}
    - {given: {engine.stroke: 80 mm, rod.length: 106.1 mm}, status: pass}
    - {given: {engine.stroke: 80 mm, rod.length: 180.3 mm}, status: pass}
    - {given: {engine.stroke: 80 mm, rod.length: 187.7 mm}, status: warn}

  piston.compression-height-to-bore:
    title: The compression height is usual for the bore
    concern: custom
    label: Compression height over bore
    when: engine.cycle == 'four-stroke'
    value: piston.compression_height / engine.bore
    resize: [piston.compression_height]
    why: The crown, the ring belt and half the pin boss must fit in this height; more only adds moving mass. Only
      one of the engines is a diesel, so a pass does not show that a diesel's piston is high enough.
    valid: engine.is_of_known_size
    gives_way_to: piston.compression_height
    usual: {min: 0.28, max: 0.82}
    sample: [0.347, 0.395, 0.396, 0.464, 0.466, 0.599, 0.657]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {piston.compression_height: 21.95 mm}, status: warn}
    - {given: {piston.compression_height: 22.85 mm}, status: pass}
    - {given: {piston.compression_height: 64.29 mm}, status: pass}
    - {given: {piston.compression_height: 66.91 mm}, status: warn}

  piston.clearance-to-bore:
    title: The piston's clearance is usual for the bore
    concern: wear
    label: Clearance of a cast piston over bore
    value: piston.clearance / engine.bore
    unit: '%'
    when: not piston.is_forged_or_iron and piston.clearance >= -piston.coating_allowance and (not given(piston.material)
      or is_a(piston.material, 'aluminium')) and (not (given(piston.clearance) and piston.clearance > 0 and not
      (given(piston.coated) and piston.coated)) or piston.clearance >= min(0.004 mm, 0.0001 * engine.bore) - tolerance(piston.clearance)
      / 2) and piston.clearance <= piston.widest_clearance
    valid: piston.has_factory_clearance
    resize: [piston.diameter, piston.clearance]
    message: These are factory figures for cast pistons. A forged piston needs more, so state piston.material first.
      The range also changes with piston.coated and engine.cooling.
    why: A tight piston seizes when hot. A loose one slaps when cold and tilts its rings.
    gives_way_to: piston.clearance
    usual:
      min:
      - {when: given(piston.coated) and piston.coated and engine.type != 'diesel', then: none}
      - then:
          by: piston.grouping
          table: {water-cooled: 0.0182 % - piston.clearance_tolerance / (2 * engine.bore) - piston.coating_thickness
              / engine.bore, diesel: 'max(0.022 %, 0.052 % - piston.clearance_tolerance / (2 * engine.bore)) - piston.coating_thickness
              / engine.bore', air-cooled: 0.0182 % - piston.clearance_tolerance / (2 * engine.bore) - piston.coating_thickness
              / engine.bore}
      max:
        by: piston.grouping
        table: {water-cooled: 'min(0.14 %, 0.13 % + piston.clearance_tolerance / (2 * engine.bore))', diesel: 'min(0.4
            %, 0.34 % + piston.clearance_tolerance / (2 * engine.bore))', air-cooled: 'min(0.42 %, 0.35 % + piston.clearance_tolerance
            / (2 * engine.bore))'}
    aim:
      min:
        by: piston.grouping
        table: {water-cooled: 0.0375 % - piston.clearance_tolerance / (2 * engine.bore), diesel: 0.11 % - piston.clearance_tolerance
            / (2 * engine.bore), air-cooled: 0.0644 % - piston.clearance_tolerance / (2 * engine.bore)}
      max:
        by: piston.grouping
        table: {water-cooled: 0.0458 % + piston.clearance_tolerance / (2 * engine.bore), diesel: 0.135 % + piston.clearance_tolerance
            / (2 * engine.bore), air-cooled: 0.0787 % + piston.clearance_tolerance / (2 * engine.bore)}
    sample:
      by: piston.grouping
      table:
        water-cooled: [0.0182 %, 0.0236 %, 0.0372 %, 0.0376 %, 0.0388 %, 0.0392 %, 0.0403 %, 0.0417 %, 0.0422 %,
          0.0485 %, 0.05 %, 0.0609 %, 0.0648 %, 0.0773 %, 0.0968 %]
        diesel: [0.052 %, 0.0713 %, 0.0976 %, 0.147 %, 0.151 %, 0.224 %]
        air-cooled: [0.0182 %, 0.0221 %, 0.0236 %, 0.0372 %, 0.0376 %, 0.0388 %, 0.0392 %, 0.0403 %, 0.0417 %, 0.0422
            %, 0.0485 %, 0.05 %, 0.0552 %, 0.0609 %, 0.0648 %, 0.0715 %, 0.0773 %, 0.0968 %, 0.252 %, 0.263 %]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {piston.diameter: 79.96 mm}, value: 0.05 %, status: pass}
    - {given: {piston.diameter: 80.01 mm, piston.coated: true}, status: pass}
    - {given: {piston.clearance: -0.029 mm, piston.coated: true}, status: pass}
    - {given: {piston.clearance: -0.031 mm, piston.coated: true}, status: unchecked}
    - {given: {piston.clearance: -0.036 .. 0.016 mm, piston.coated: true}, status: pass}
    - {given: {engine.type: diesel, piston.coated: true, piston.clearance: 0.011 mm}, status: warn}
    - {given: {engine.type: diesel, piston.coated: true, piston.clearance: 0.012 mm}, status: pass}
    - {given: {engine.type: diesel, piston.material: alloy-steel, piston.clearance: 0.03 mm}, status: not-applicable}
    - {given: {piston.material: bronze, piston.clearance: 0.03 mm}, status: not-applicable}
    - {given: {engine.cooling: water, piston.clearance: 0.01427 mm}, status: warn}
    - {given: {engine.cooling: water, piston.clearance: 0.01485 mm}, status: pass}
    - {given: {engine.cooling: water, piston.clearance: 0.1019 mm}, status: pass}
    - {given: {engine.cooling: water, piston.clearance: 0.1061 mm}, status: warn}
    - {given: {engine.type: diesel, piston.clearance: 0.04077 mm}, status: warn}
    - {given: {engine.type: diesel, piston.clearance: 0.04243 mm}, status: pass}
    - {given: {engine.type: diesel, piston.clearance: 0.2666 mm}, status: pass}
    - {given: {engine.type: diesel, piston.clearance: 0.2774 mm}, status: warn}
    - {given: {engine.cooling: air, piston.clearance: 0.01427 mm}, status: warn}
    - {given: {engine.cooling: air, piston.clearance: 0.01485 mm}, status: pass}
    - {given: {engine.cooling: air, piston.clearance: 0.2744 mm}, status: pass}
    - {given: {engine.cooling: air, piston.clearance: 0.2856 mm}, status: warn}

  pin.diameter-to-bore:
    title: The pin's diameter is usual for the bore
    concern: custom
    label: Pin diameter over bore
    when: engine.cycle == 'four-stroke' and pin.diameter <= engine.bore / sqrt(2) and pin.diameter / engine.bore
      >= 0.05
    value: pin.diameter / engine.bore
    resize: [pin.diameter]
    why: The gas force grows with the square of the bore, and so must the areas that carry it. Diesels need more.
    valid: engine.is_of_known_size
    gives_way_to: pin.diameter
    usual:
      min:
        by: engine.type
        table: {spark: 0.17, diesel: 0.24}
      max:
        by: engine.type
        table: {spark: 0.32, diesel: 0.44}
    sample:
      by: engine.type
      table:
        spark: [0.192, 0.205, 0.208, 0.23, 0.233, 0.234, 0.236, 0.237, 0.237, 0.239, 0.24, 0.243, 0.244, 0.244,
          0.246, 0.251, 0.251, 0.251, 0.253, 0.255, 0.255, 0.256, 0.258, 0.258, 0.26, 0.26, 0.26, 0.263, 0.267,
          0.272, 0.29]
        diesel: [0.273, 0.304, 0.333, 0.335, 0.344, 0.353, 0.37, 0.392]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {engine.type: spark, pin.diameter: 13.33 mm}, status: warn}
    - {given: {engine.type: spark, pin.diameter: 13.87 mm}, status: pass}
    - {given: {engine.type: spark, pin.diameter: 25.09 mm}, status: pass}
    - {given: {engine.type: spark, pin.diameter: 26.11 mm}, status: warn}
    - {given: {engine.type: diesel, pin.diameter: 18.82 mm}, status: warn}
    - {given: {engine.type: diesel, pin.diameter: 19.58 mm}, status: pass}
    - {given: {engine.type: diesel, pin.diameter: 34.5 mm}, status: pass}
    - {given: {engine.type: diesel, pin.diameter: 35.9 mm}, status: warn}

  pin.length-to-bore:
    title: The pin's length is usual for the bore
    concern: custom
    label: Pin length over bore
    when: engine.cycle == 'four-stroke'
    value: pin.length / engine.bore
    resize: [pin.length]
    why: A short pin leaves little of the bosses to carry the gas force; a long one adds moving mass and bends more.
      None of the engines is a diesel, so a pass does not show that a diesel's pin is long enough.
    valid: engine.is_of_known_size
    gives_way_to: pin.length
    usual: {min: 0.41, max: 0.97}
    sample: [0.473, 0.641, 0.662, 0.686, 0.698, 0.726, 0.75, 0.785, 0.834]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {pin.length: 32.14 mm}, status: warn}
    - {given: {pin.length: 33.46 mm}, status: pass}
    - {given: {pin.length: 76.05 mm}, status: pass}
    - {given: {pin.length: 79.15 mm}, status: warn}

  pin.clearance-to-diameter:
    title: The small-end clearance is usual for the pin
    concern: wear
    label: Small-end clearance over pin diameter
    value: pin.clearance / pin.diameter
    unit: '%'
    when: pin.runs_plain and (not (given(pin.clearance) and pin.clearance > 0 and pin.runs_plain) or pin.clearance
      >= 0.00004 * pin.rough_diameter - tolerance(pin.clearance) / 2) and pin.clearance <= max(0.08 mm, 0.005 *
      pin.rough_diameter)
    resize: [pin.clearance, rod.small_end_bore]
    message: These are factory figures for plain bushes. If the small end has needles, set pin.bearing to rolling.
    why: A tight bush takes in no oil, and a loose one knocks at each reversal of the load.
    valid: engine.is_of_known_size
    gives_way_to: pin.clearance
    usual: {min: 'max(0.012 %, 0.0451 % - pin.clearance_tolerance / (2 * pin.diameter))', max: 'min(0.21 %, 0.17
        % + pin.clearance_tolerance / (2 * pin.diameter))'}
    aim: {min: 0.0682 % - pin.clearance_tolerance / (2 * pin.diameter), max: 0.0833 % + pin.clearance_tolerance
        / (2 * pin.diameter)}
    sample: [0.0451 %, 0.05 %, 0.0565 %, 0.0628 %, 0.0646 %, 0.0695 %, 0.0727 %, 0.0788 %, 0.0947 %, 0.106 %, 0.117
        %, 0.125 %, 0.125 %, 0.133 %]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {pin.diameter: 30 mm, rod.small_end_bore: 30.001 mm}, status: warn}
    - {given: {pin.diameter: 20 mm, pin.clearance: 0.00884 mm}, status: warn}
    - {given: {pin.diameter: 20 mm, pin.clearance: 0.0092 mm}, status: pass}
    - {given: {pin.diameter: 20 mm, pin.clearance: 0.03332 mm}, status: pass}
    - {given: {pin.diameter: 20 mm, pin.clearance: 0.03468 mm}, status: warn}

  rings.gap-to-bore:
    title: The top ring's gap is usual for the bore
    concern: wear
    label: Ring gap over bore
    value: rings.gap / engine.bore
    unit: '%'
    when: rings.place == 'top' and not engine.is_tuned_petrol and not rings.top_gap_is_elsewhere and rings.gap >=
      0.0005 * engine.bore - tolerance(rings.gap) / 2 and rings.gap <= 0.03 * engine.bore
    resize: [rings.gap]
    message: These are factory figures. For a tuned petrol engine, state engine.use.
    why: The ends of a hot ring must not butt, or it scuffs the bore; a wide gap lets gas past.
    valid: engine.is_of_known_size
    gives_way_to: rings.gap
    usual:
      min:
        by: engine.cycle
        table: {two-stroke: 'max(0.13 %, 0.223 % - tolerance(rings.gap) / (2 * engine.bore))', four-stroke: 'max(0.13
            %, 0.223 % - tolerance(rings.gap) / (2 * engine.bore))'}
      max:
        by: engine.cycle
        table: {two-stroke: 'min(1.3 %, 1.3 % + tolerance(rings.gap) / (2 * engine.bore))', four-stroke: 'min(0.87
            %, 0.66 % + tolerance(rings.gap) / (2 * engine.bore))'}
    aim:
      min:
        by: engine.cycle
        table: {two-stroke: 0.32 % - tolerance(rings.gap) / (2 * engine.bore), four-stroke: 0.317 % - tolerance(rings.gap)
            / (2 * engine.bore)}
      max:
        by: engine.cycle
        table: {two-stroke: 0.391 % + tolerance(rings.gap) / (2 * engine.bore), four-stroke: 0.387 % + tolerance(rings.gap)
            / (2 * engine.bore)}
    sample:
      by: engine.cycle
      table:
        two-stroke: [0.223 %, 0.249 %, 0.256 %, 0.26 %, 0.269 %, 0.275 %, 0.301 %, 0.301 %, 0.303 %, 0.308 %, 0.313
            %, 0.322 %, 0.324 %, 0.335 %, 0.348 %, 0.355 %, 0.355 %, 0.355 %, 0.364 %, 0.365 %, 0.372 %, 0.373 %,
          0.392 %, 0.401 %, 0.426 %, 0.442 %, 0.444 %, 0.444 %, 0.493 %, 0.526 %, 0.718 %, 0.972 %]
        four-stroke: [0.223 %, 0.249 %, 0.256 %, 0.26 %, 0.269 %, 0.275 %, 0.301 %, 0.301 %, 0.303 %, 0.308 %, 0.313
            %, 0.322 %, 0.324 %, 0.335 %, 0.348 %, 0.355 %, 0.355 %, 0.355 %, 0.364 %, 0.365 %, 0.372 %, 0.373 %,
          0.392 %, 0.401 %, 0.426 %, 0.442 %, 0.444 %, 0.444 %, 0.493 %, 0.526 %]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {engine.cycle: two-stroke, rings.gap: 0.1748 mm}, instance: top, status: warn}
    - {given: {engine.cycle: two-stroke, rings.gap: 0.182 mm}, instance: top, status: pass}
    - {given: {engine.cycle: two-stroke, rings.gap: 1.019 mm}, instance: top, status: pass}
    - {given: {engine.cycle: two-stroke, rings.gap: 1.061 mm}, instance: top, status: warn}
    - {given: {engine.cycle: four-stroke, rings.gap: 0.1748 mm}, instance: top, status: warn}
    - {given: {engine.cycle: four-stroke, rings.gap: 0.182 mm}, instance: top, status: pass}
    - {given: {engine.cycle: four-stroke, rings.gap: 0.5174 mm}, instance: top, status: pass}
    - {given: {engine.cycle: four-stroke, rings.gap: 0.5386 mm}, instance: top, status: warn}

  rings.second-gap-to-bore:
    title: The second ring's gap is usual for the bore
    concern: wear
    label: Ring gap over bore
    value: rings.gap / engine.bore
    unit: '%'
    when: rings.place == 'second' and not engine.is_tuned_petrol and rings.gap >= 0.0005 * engine.bore - tolerance(rings.gap)
      / 2 and rings.gap <= 0.03 * engine.bore
    resize: [rings.gap]
    message: These are factory figures. For a tuned petrol engine, state engine.use.
    why: The ends must not butt. The gap is often wider than the top ring's, so that gas is not trapped between
      the two.
    valid: engine.is_of_known_size
    gives_way_to: rings.gap
    usual:
      min:
        by: engine.type
        table: {spark: 'max(0.23 %, 0.283 % - tolerance(rings.gap) / (2 * engine.bore))', diesel: 'max(0.22 %, 0.283
            % - tolerance(rings.gap) / (2 * engine.bore))'}
      max:
        by: engine.type
        table: {spark: 'min(0.89 %, 0.86 % + tolerance(rings.gap) / (2 * engine.bore))', diesel: 'min(2.1 %, 2.1
            % + tolerance(rings.gap) / (2 * engine.bore))'}
    aim:
      min:
        by: engine.type
        table: {spark: 0.435 % - tolerance(rings.gap) / (2 * engine.bore), diesel: 0.545 % - tolerance(rings.gap)
            / (2 * engine.bore)}
      max:
        by: engine.type
        table: {spark: 0.532 % + tolerance(rings.gap) / (2 * engine.bore), diesel: 0.666 % + tolerance(rings.gap)
            / (2 * engine.bore)}
    sample:
      by: engine.type
      table:
        spark: [0.283 %, 0.313 %, 0.388 %, 0.392 %, 0.416 %, 0.457 %, 0.463 %, 0.464 %, 0.479 %, 0.481 %, 0.487
            %, 0.514 %, 0.538 %, 0.557 %, 0.558 %, 0.573 %, 0.599 %, 0.621 %, 0.649 %, 0.685 %]
        diesel: [0.283 %, 0.313 %, 0.388 %, 0.392 %, 0.416 %, 0.457 %, 0.463 %, 0.464 %, 0.479 %, 0.481 %, 0.487
            %, 0.493 %, 0.514 %, 0.538 %, 0.557 %, 0.558 %, 0.558 %, 0.573 %, 0.592 %, 0.599 %, 0.599 %, 0.605 %,
          0.621 %, 0.649 %, 0.685 %, 0.718 %, 0.854 %, 0.935 %, 1.61 %]
    sample_of: production engines
    source: production-engines
    examples:
    - {instance: second, given: {engine.type: diesel, engine.bore: 72 mm, rings.gap: 0.18 .. 0.33 mm}, status: pass, note: Yanmar 3TNV72.}
    - {given: {engine.type: spark, rings.gap: 0.2219 mm}, instance: second, status: warn}
    - {given: {engine.type: spark, rings.gap: 0.2309 mm}, instance: second, status: pass}
    - {given: {engine.type: spark, rings.gap: 0.6742 mm}, instance: second, status: pass}
    - {given: {engine.type: spark, rings.gap: 0.7018 mm}, instance: second, status: warn}
    - {given: {engine.type: diesel, rings.gap: 0.2219 mm}, instance: second, status: warn}
    - {given: {engine.type: diesel, rings.gap: 0.2309 mm}, instance: second, status: pass}
    - {given: {engine.type: diesel, rings.gap: 1.646 mm}, instance: second, status: pass}
    - {given: {engine.type: diesel, rings.gap: 1.714 mm}, instance: second, status: warn}

  rings.oil-gap-to-bore:
    title: The oil ring's gap is usual for the bore
    concern: wear
    label: Ring gap over bore
    value: rings.gap / engine.bore
    unit: '%'
    when: rings.place == 'oil' and not engine.is_tuned_petrol and rings.gap >= 0.0005 * engine.bore - tolerance(rings.gap)
      / 2 and rings.gap <= 0.03 * engine.bore
    resize: [rings.gap]
    message: These are factory figures. For a tuned petrol engine, state engine.use.
    why: The ends must not butt, and a wide gap leaves a strip of oil on the wall.
    valid: engine.is_of_known_size
    gives_way_to: rings.gap
    usual: {min: 'max(0.093 %, 0.223 % - tolerance(rings.gap) / (2 * engine.bore))', max: 'min(1.7 %, 1.2 % + tolerance(rings.gap)
        / (2 * engine.bore))'}
    aim: {min: 0.412 % - tolerance(rings.gap) / (2 * engine.bore), max: 0.503 % + tolerance(rings.gap) / (2 * engine.bore)}
    sample: [0.223 %, 0.232 %, 0.243 %, 0.266 %, 0.374 %, 0.385 %, 0.389 %, 0.391 %, 0.401 %, 0.428 %, 0.443 %,
      0.457 %, 0.514 %, 0.527 %, 0.543 %, 0.543 %, 0.546 %, 0.577 %, 0.586 %, 0.616 %, 0.621 %, 0.672 %, 0.947 %]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {rings.gap: 0.1748 mm}, instance: oil, status: warn}
    - {given: {rings.gap: 0.182 mm}, instance: oil, status: pass}
    - {given: {rings.gap: 0.9408 mm}, instance: oil, status: pass}
    - {given: {rings.gap: 0.9792 mm}, instance: oil, status: warn}

  rings.side-clearance:
    title: The ring's side clearance is usual
    concern: wear
    value: rings.side_clearance
    when: rings.kind == 'compression' and rings.side_clearance >= 0 and rings.side_clearance <= rings.widest_side_clearance
    resize: [rings.side_clearance, rings.groove_width]
    message: These are factory figures.
    why: A tight ring sticks in its groove as carbon forms. A loose one hammers the lands and pumps oil.
    valid: engine.is_of_known_size
    gives_way_to: rings.side_clearance
    usual:
      min:
        by: rings.grouping
        table: {top: 'max(0.0093 mm, 0.0264 mm - rings.side_clearance_tolerance / 2)', second: 'max(0.011 mm, 0.0299
            mm - rings.side_clearance_tolerance / 2)', diesel-second: 'max(0.011 mm, 0.0299 mm - rings.side_clearance_tolerance
            / 2)'}
      max:
        by: rings.grouping
        table: {top: 'min(0.17 mm * engine.large_bore_factor, 0.14 mm * engine.large_bore_factor + rings.side_clearance_tolerance
            / 2)', second: 'min(0.13 mm * engine.large_bore_factor, 0.089 mm * engine.large_bore_factor + rings.side_clearance_tolerance
            / 2)', diesel-second: 'min(0.17 mm * engine.large_bore_factor, 0.14 mm * engine.large_bore_factor +
            rings.side_clearance_tolerance / 2)'}
    aim:
      min:
        by: rings.grouping
        table: {top: 0.045 mm - rings.side_clearance_tolerance / 2, second: 0.0495 mm - rings.side_clearance_tolerance
            / 2, diesel-second: 0.054 mm - rings.side_clearance_tolerance / 2}
      max:
        by: rings.grouping
        table: {top: 0.055 mm * engine.large_bore_factor + rings.side_clearance_tolerance / 2, second: 0.0605 mm
            * engine.large_bore_factor + rings.side_clearance_tolerance / 2, diesel-second: 0.066 mm * engine.large_bore_factor
            + rings.side_clearance_tolerance / 2}
    sample:
      by: rings.grouping
      table:
        top: [0.0264 mm, 0.0285 mm, 0.03 mm, 0.04 mm, 0.0496 mm, 0.05 mm, 0.05 mm, 0.055 mm, 0.062 mm, 0.0673 mm,
          0.08 mm, 0.108 mm]
        second: [0.0299 mm, 0.04 mm, 0.055 mm, 0.055 mm, 0.065 mm, 0.066 mm, 0.0673 mm]
        diesel-second: [0.0299 mm, 0.04 mm, 0.05 mm, 0.055 mm, 0.055 mm, 0.06 mm, 0.065 mm, 0.066 mm, 0.0673 mm,
          0.103 mm]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {rings.gap: 0.4 mm, rings.top.gap: 0.3 mm, rings.side_clearance: 0.1 mm}, status: pass, note: The gaps do not bear on it.}
    - {given: {rings.side_clearance: 0.02587 mm}, instance: top, status: warn}
    - {given: {rings.side_clearance: 0.02693 mm}, instance: top, status: pass}
    - {given: {rings.side_clearance: 0.1372 mm}, instance: top, status: pass}
    - {given: {rings.side_clearance: 0.1428 mm}, instance: top, status: warn}
    - {given: {rings.side_clearance: 0.0293 mm}, instance: second, status: warn}
    - {given: {rings.side_clearance: 0.0305 mm}, instance: second, status: pass}
    - {given: {rings.side_clearance: 0.08722 mm}, instance: second, status: pass}
    - {given: {rings.side_clearance: 0.09078 mm}, instance: second, status: warn}
    - {given: {engine.type: diesel, rings.side_clearance: 0.0293 mm}, instance: second, status: warn}
    - {given: {engine.type: diesel, rings.side_clearance: 0.0305 mm}, instance: second, status: pass}
    - {given: {engine.type: diesel, rings.side_clearance: 0.1372 mm}, instance: second, status: pass}
    - {given: {engine.type: diesel, rings.side_clearance: 0.1428 mm}, instance: second, status: warn}

  rod.side-clearance:
    title: The rod's side clearance is usual
    concern: wear
    value: rod.side_clearance
    when: not rod.has_builders_side_clearance and crankshaft.pin.runs_plain
    resize: [rod.side_clearance]
    message: These are factory figures. A rod that is guided by the piston may need more. If it has rollers, set
      crankshaft.pin.bearing to rolling. For a tuned engine, state engine.use.
    why: A tight rod binds between the webs as it warms, and traps its oil. A loose one throws oil on the bores.
    valid: engine.is_of_known_size
    gives_way_to: rod.side_clearance
    usual: {min: 'max(0.078 mm, 0.159 mm - tolerance(rod.side_clearance) / 2)', max: 'min(0.65 mm * engine.large_bore_factor,
        0.47 mm * engine.large_bore_factor + tolerance(rod.side_clearance) / 2)'}
    aim: {min: 0.241 mm - tolerance(rod.side_clearance) / 2, max: 0.295 mm * engine.large_bore_factor + tolerance(rod.side_clearance)
        / 2}
    sample: [0.159 mm, 0.175 mm, 0.18 mm, 0.2 mm, 0.25 mm, 0.261 mm, 0.275 mm, 0.3 mm, 0.31 mm, 0.325 mm, 0.35 mm,
      0.37 mm]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {crankshaft.pin.bearing: needle, rod.side_clearance: 0.7 mm}, status: not-applicable}
    - {given: {rod.side_clearance: 0.1558 mm}, status: warn}
    - {given: {rod.side_clearance: 0.1622 mm}, status: pass}
    - {given: {rod.side_clearance: 0.4606 mm}, status: pass}
    - {given: {rod.side_clearance: 0.4794 mm}, status: warn}

  crankshaft.pin-to-bore:
    title: The crankpin's diameter is usual for the bore
    concern: custom
    label: Crankpin diameter over bore
    when: engine.cycle == 'four-stroke' and crankshaft.pin.runs_plain and crankshaft.pin.diameter / engine.bore
      >= 0.1 and crankshaft.pin.diameter / engine.bore <= 3
    value: crankshaft.pin.diameter / engine.bore
    resize: [crankshaft.pin.diameter]
    message: These are factory figures for plain bearings. If the big end has rollers, set crankshaft.pin.bearing
      to rolling.
    why: A thin crankpin makes a limber shaft and overloads its bearing; a thick one adds friction and rotating
      mass.
    valid: engine.is_of_known_size
    gives_way_to: crankshaft.pin.diameter
    usual:
      min:
        by: engine.type
        table: {spark: 0.35, diesel: 0.46}
      max:
        by: engine.type
        table: {spark: 0.73, diesel: 0.72}
    sample:
      by: engine.type
      table:
        spark: [0.387, 0.391, 0.394, 0.444, 0.517, 0.525, 0.525, 0.538, 0.54, 0.548, 0.553, 0.558, 0.562, 0.571,
          0.571, 0.571, 0.58, 0.587, 0.59, 0.593, 0.604, 0.608, 0.62, 0.624, 0.639, 0.649, 0.66]
        diesel: [0.514, 0.568, 0.611, 0.612, 0.627, 0.635, 0.639, 0.64, 0.645, 0.645, 0.649]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {crankshaft.pin.bearing: needle, crankshaft.pin.diameter: 27 mm}, status: not-applicable}
    - {given: {engine.type: spark, crankshaft.pin.diameter: 27.44 mm}, status: warn}
    - {given: {engine.type: spark, crankshaft.pin.diameter: 28.56 mm}, status: pass}
    - {given: {engine.type: spark, crankshaft.pin.diameter: 57.23 mm}, status: pass}
    - {given: {engine.type: spark, crankshaft.pin.diameter: 59.57 mm}, status: warn}
    - {given: {engine.type: diesel, crankshaft.pin.diameter: 36.06 mm}, status: warn}
    - {given: {engine.type: diesel, crankshaft.pin.diameter: 37.54 mm}, status: pass}
    - {given: {engine.type: diesel, crankshaft.pin.diameter: 56.45 mm}, status: pass}
    - {given: {engine.type: diesel, crankshaft.pin.diameter: 58.75 mm}, status: warn}

  crankshaft.journal-to-bore:
    title: The main journal's diameter is usual for the bore
    concern: custom
    label: Main journal diameter over bore
    when: engine.cycle == 'four-stroke' and crankshaft.journal.runs_plain and crankshaft.journal.diameter / engine.bore
      >= 0.1 and crankshaft.journal.diameter / engine.bore <= 3
    value: crankshaft.journal.diameter / engine.bore
    resize: [crankshaft.journal.diameter]
    message: These are factory figures for plain bearings. If the shaft runs on balls or rollers, set crankshaft.journal.bearing
      to rolling.
    why: The journals give the shaft its stiffness in torsion, and their friction grows quickly with their diameter.
    valid: engine.is_of_known_size
    gives_way_to: crankshaft.journal.diameter
    usual:
      min:
        by: engine.type
        table: {spark: 0.37, diesel: 0.55}
      max:
        by: engine.type
        table: {spark: 0.85, diesel: 0.94}
    sample:
      by: engine.type
      table:
        spark: [0.414, 0.419, 0.467, 0.568, 0.594, 0.613, 0.621, 0.632, 0.64, 0.675, 0.683, 0.684, 0.686, 0.686,
          0.688, 0.702, 0.713, 0.714, 0.715, 0.719, 0.723, 0.747, 0.748, 0.767]
        diesel: [0.613, 0.684, 0.702, 0.706, 0.719, 0.774, 0.776, 0.777, 0.778, 0.853]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {crankshaft.journal.bearing: ball, crankshaft.journal.diameter: 25 mm}, status: not-applicable}
    - {given: {engine.type: spark, crankshaft.journal.diameter: 29.01 mm}, status: warn}
    - {given: {engine.type: spark, crankshaft.journal.diameter: 30.19 mm}, status: pass}
    - {given: {engine.type: spark, crankshaft.journal.diameter: 66.64 mm}, status: pass}
    - {given: {engine.type: spark, crankshaft.journal.diameter: 69.36 mm}, status: warn}
    - {given: {engine.type: diesel, crankshaft.journal.diameter: 43.12 mm}, status: warn}
    - {given: {engine.type: diesel, crankshaft.journal.diameter: 44.88 mm}, status: pass}
    - {given: {engine.type: diesel, crankshaft.journal.diameter: 73.7 mm}, status: pass}
    - {given: {engine.type: diesel, crankshaft.journal.diameter: 76.7 mm}, status: warn}

  crankshaft.pin-clearance-to-diameter:
    title: The big-end clearance is usual for the crankpin
    concern: wear
    label: Big-end clearance over crankpin diameter
    value: crankshaft.pin.clearance / crankshaft.pin.diameter
    unit: '%'
    when: crankshaft.pin.runs_plain and engine.use == 'standard' and (not (crankshaft.pin.clearance > 0 and crankshaft.pin.runs_plain)
      or crankshaft.pin.clearance >= 0.0001 * crankshaft.pin.rough_diameter - tolerance(crankshaft.pin.clearance)
      / 2) and crankshaft.pin.clearance <= max(0.08 mm, 0.005 * crankshaft.pin.rough_diameter)
    resize: [crankshaft.pin.clearance]
    message: These are factory figures for plain bearings. If this one has rollers, set its bearing to rolling.
      For a tuned engine, state engine.use.
    why: A tight bearing passes too little oil to cool it; a loose one loses oil pressure and hammers.
    valid: engine.is_of_known_size
    gives_way_to: crankshaft.pin.clearance
    usual: {min: 'max(0.021 %, 0.0515 % - tolerance(crankshaft.pin.clearance) / (2 * crankshaft.pin.diameter))',
      max: 'min(0.3 %, 0.24 % + tolerance(crankshaft.pin.clearance) / (2 * crankshaft.pin.diameter))'}
    aim: {min: 0.0765 % - tolerance(crankshaft.pin.clearance) / (2 * crankshaft.pin.diameter), max: 0.0935 % + tolerance(crankshaft.pin.clearance)
        / (2 * crankshaft.pin.diameter)}
    sample: [0.0515 %, 0.0565 %, 0.0667 %, 0.0686 %, 0.0724 %, 0.075 %, 0.077 %, 0.079 %, 0.079 %, 0.0816 %, 0.0825
        %, 0.0849 %, 0.0851 %, 0.0897 %, 0.0933 %, 0.0936 %, 0.1 %, 0.102 %, 0.106 %, 0.116 %, 0.13 %, 0.14 %, 0.147
        %, 0.187 %]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.015 .. 0.055 mm}, status: pass}
    - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.015 .. 0.025 mm}, status: warn, note: The middle is too tight.}
    - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.004 .. 0.08 mm}, status: warn, note: The low end is too tight.}
    - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.02524 mm}, status: warn}
    - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.02627 mm}, status: pass}
    - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.1176 mm}, status: pass}
    - {given: {crankshaft.pin.diameter: 50 mm, crankshaft.pin.clearance: 0.1224 mm}, status: warn}

  crankshaft.journal-clearance-to-diameter:
    title: The main bearing clearance is usual for the journal
    concern: wear
    label: Main bearing clearance over journal diameter
    value: crankshaft.journal.clearance / crankshaft.journal.diameter
    unit: '%'
    when: crankshaft.journal.runs_plain and engine.use == 'standard' and (not (crankshaft.journal.clearance > 0
      and crankshaft.journal.runs_plain) or crankshaft.journal.clearance >= 0.0001 * crankshaft.journal.rough_diameter
      - tolerance(crankshaft.journal.clearance) / 2) and crankshaft.journal.clearance <= max(0.08 mm, 0.005 * crankshaft.journal.rough_diameter)
    resize: [crankshaft.journal.clearance]
    message: These are factory figures for plain bearings. If this one has rollers, set its bearing to rolling.
      For a tuned engine, state engine.use.
    why: A tight bearing passes too little oil to cool it; a loose one starves the big ends that it feeds.
    valid: engine.is_of_known_size
    gives_way_to: crankshaft.journal.clearance
    usual: {min: 'max(0.0055 %, 0.029 % - tolerance(crankshaft.journal.clearance) / (2 * crankshaft.journal.diameter))',
      max: 'min(0.17 %, 0.13 % + tolerance(crankshaft.journal.clearance) / (2 * crankshaft.journal.diameter))'}
    aim: {min: 0.0555 % - tolerance(crankshaft.journal.clearance) / (2 * crankshaft.journal.diameter), max: 0.0678
        % + tolerance(crankshaft.journal.clearance) / (2 * crankshaft.journal.diameter)}
    sample: [0.029 %, 0.0299 %, 0.0496 %, 0.0515 %, 0.0519 %, 0.0526 %, 0.0533 %, 0.0552 %, 0.0556 %, 0.0616 %,
      0.0617 %, 0.0629 %, 0.065 %, 0.0654 %, 0.0667 %, 0.0733 %, 0.086 %, 0.0866 %, 0.0926 %, 0.0964 %]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {crankshaft.journal.diameter: 55 mm, crankshaft.journal.clearance: 0.002 .. 0.05 mm}, status: warn}
    - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0.01421 mm}, status: warn}
    - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0.01479 mm}, status: pass}
    - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0.0637 mm}, status: pass}
    - {given: {crankshaft.journal.diameter: 50 mm, crankshaft.journal.clearance: 0.0663 mm}, status: warn}

  crankshaft.pin-clearance:
    title: The big-end clearance is usual, whatever the crankpin's size
    concern: wear
    value: crankshaft.pin.clearance
    when: crankshaft.pin.runs_plain and given(crankshaft.pin.clearance) and not given(crankshaft.pin.diameter) and
      (not (crankshaft.pin.clearance > 0 and crankshaft.pin.runs_plain) or crankshaft.pin.clearance >= 0.0001 *
      crankshaft.pin.rough_diameter - tolerance(crankshaft.pin.clearance) / 2) and crankshaft.pin.clearance <= max(0.08
      mm, 0.005 * crankshaft.pin.rough_diameter)
    resize: [crankshaft.pin.clearance]
    message: These are factory figures for plain bearings of all sizes. Add the crankpin's diameter for a closer
      check. If the big end has rollers, set crankshaft.pin.bearing to rolling.
    why: A clearance that no production engine of any size has is suspect even where the diameter is not known.
    valid: engine.is_of_known_size
    gives_way_to: crankshaft.pin.clearance
    usual: {min: 'max(0.0089 mm, 0.0253 mm - tolerance(crankshaft.pin.clearance) / 2)', max: 'min(0.19 mm * engine.large_bore_factor,
        0.15 mm * engine.large_bore_factor + tolerance(crankshaft.pin.clearance) / 2)'}
    aim: {min: 0.0396 mm - tolerance(crankshaft.pin.clearance) / 2, max: 0.0484 mm * engine.large_bore_factor +
        tolerance(crankshaft.pin.clearance) / 2}
    sample: [0.0253 mm, 0.0254 mm, 0.03 mm, 0.0305 mm, 0.035 mm, 0.036 mm, 0.0381 mm, 0.0395 mm, 0.04 mm, 0.04 mm,
      0.042 mm, 0.042 mm, 0.0425 mm, 0.044 mm, 0.044 mm, 0.0444 mm, 0.045 mm, 0.045 mm, 0.0452 mm, 0.05 mm, 0.05
        mm, 0.0505 mm, 0.056 mm, 0.0565 mm, 0.058 mm, 0.08 mm, 0.08 mm, 0.119 mm]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {crankshaft.pin.clearance: 0.02479 mm}, status: warn}
    - {given: {crankshaft.pin.clearance: 0.02581 mm}, status: pass}
    - {given: {crankshaft.pin.clearance: 0.147 mm}, status: pass}
    - {given: {crankshaft.pin.clearance: 0.153 mm}, status: warn}

  crankshaft.journal-clearance:
    title: The main bearing clearance is usual, whatever the journal's size
    concern: wear
    value: crankshaft.journal.clearance
    when: crankshaft.journal.runs_plain and given(crankshaft.journal.clearance) and not given(crankshaft.journal.diameter)
      and (not (crankshaft.journal.clearance > 0 and crankshaft.journal.runs_plain) or crankshaft.journal.clearance
      >= 0.0001 * crankshaft.journal.rough_diameter - tolerance(crankshaft.journal.clearance) / 2) and crankshaft.journal.clearance
      <= max(0.08 mm, 0.005 * crankshaft.journal.rough_diameter)
    resize: [crankshaft.journal.clearance]
    message: These are factory figures for plain bearings of all sizes. Add the journal's diameter for a closer
      check. If the shaft runs on balls or rollers, set crankshaft.journal.bearing to rolling.
    why: A clearance that no production engine of any size has is suspect even where the diameter is not known.
    valid: engine.is_of_known_size
    gives_way_to: crankshaft.journal.clearance
    usual: {min: 'max(0.0034 mm, 0.0159 mm - tolerance(crankshaft.journal.clearance) / 2)', max: 'min(0.14 mm *
        engine.large_bore_factor, 0.11 mm * engine.large_bore_factor + tolerance(crankshaft.journal.clearance) /
        2)'}
    aim: {min: 0.032 mm - tolerance(crankshaft.journal.clearance) / 2, max: 0.0391 mm * engine.large_bore_factor
        + tolerance(crankshaft.journal.clearance) / 2}
    sample: [0.0159 mm, 0.019 mm, 0.022 mm, 0.0254 mm, 0.027 mm, 0.029 mm, 0.029 mm, 0.03 mm, 0.03 mm, 0.035 mm,
      0.035 mm, 0.0356 mm, 0.036 mm, 0.037 mm, 0.039 mm, 0.0415 mm, 0.0415 mm, 0.0425 mm, 0.05 mm, 0.055 mm, 0.061
        mm, 0.08 mm, 0.087 mm]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {crankshaft.journal.clearance: 0.01558 mm}, status: warn}
    - {given: {crankshaft.journal.clearance: 0.01622 mm}, status: pass}
    - {given: {crankshaft.journal.clearance: 0.1078 mm}, status: pass}
    - {given: {crankshaft.journal.clearance: 0.1122 mm}, status: warn}

  crankshaft.end-float:
    title: The crankshaft's end float is usual
    concern: wear
    value: crankshaft.end_float
    when: crankshaft.journal.runs_plain
    resize: [crankshaft.end_float]
    message: These are factory figures. If the shaft runs on balls or rollers, set crankshaft.journal.bearing to
      rolling.
    why: With too little the thrust faces run dry and wipe. With too much the shaft hammers them, and pushes the
      rods sideways.
    valid: engine.is_of_known_size
    gives_way_to: crankshaft.end_float
    usual: {min: 'max(0.021 mm, 0.0724 mm - tolerance(crankshaft.end_float) / 2)', max: 'min(0.49 mm * engine.large_bore_factor,
        0.32 mm * engine.large_bore_factor + tolerance(crankshaft.end_float) / 2)'}
    aim: {min: 0.131 mm - tolerance(crankshaft.end_float) / 2, max: 0.16 mm * engine.large_bore_factor + tolerance(crankshaft.end_float)
        / 2}
    sample: [0.0724 mm, 0.0975 mm, 0.14 mm, 0.14 mm, 0.15 mm, 0.152 mm, 0.21 mm, 0.225 mm]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {crankshaft.journal.bearing: ball, crankshaft.end_float: 0.6 mm}, status: not-applicable}
    - {given: {engine.bore: 180 mm, crankshaft.end_float: 0.47 mm}, status: pass}
    - {given: {engine.bore: 180 mm, crankshaft.end_float: 0.49 mm}, status: warn}
    - {given: {crankshaft.end_float: 0.07095 mm}, status: warn}
    - {given: {crankshaft.end_float: 0.07385 mm}, status: pass}
    - {given: {crankshaft.end_float: 0.3136 mm}, status: pass}
    - {given: {crankshaft.end_float: 0.3264 mm}, status: warn}

  valves.inlet-to-bore:
    title: The inlet valve's head is usual for the bore
    concern: custom
    label: Valve head diameter over bore
    value: valves.head_diameter / engine.bore
    when: engine.cycle == 'four-stroke' and valves.role == 'inlet'
    resize: [valves.head_diameter]
    why: A small inlet valve throttles the engine at speed; a large one is masked by the wall and crowds the exhaust.
    valid: engine.is_of_known_size
    gives_way_to: valves.head_diameter
    usual:
      min:
        by: valves.grouping
        table: {single: 0.32, paired: 0.31}
      max:
        by: valves.grouping
        table: {single: 0.58, paired: 0.45}
    sample:
      by: valves.grouping
      table:
        single: [0.368, 0.375, 0.411, 0.455, 0.489, 0.507]
        paired: [0.343, 0.377, 0.381, 0.383, 0.39, 0.4]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {valves.count: 1, valves.head_diameter: 25.09 mm}, instance: inlet, status: warn}
    - {given: {valves.count: 1, valves.head_diameter: 26.11 mm}, instance: inlet, status: pass}
    - {given: {valves.count: 1, valves.head_diameter: 45.47 mm}, instance: inlet, status: pass}
    - {given: {valves.count: 1, valves.head_diameter: 47.33 mm}, instance: inlet, status: warn}
    - {given: {valves.count: 2, valves.head_diameter: 24.3 mm}, instance: inlet, status: warn}
    - {given: {valves.count: 2, valves.head_diameter: 25.3 mm}, instance: inlet, status: pass}
    - {given: {valves.count: 2, valves.head_diameter: 35.28 mm}, instance: inlet, status: pass}
    - {given: {valves.count: 2, valves.head_diameter: 36.72 mm}, instance: inlet, status: warn}

  valves.exhaust-to-bore:
    title: The exhaust valve's head is usual for the bore
    concern: custom
    label: Valve head diameter over bore
    value: valves.head_diameter / engine.bore
    when: engine.cycle == 'four-stroke' and valves.role == 'exhaust'
    resize: [valves.head_diameter]
    why: A small exhaust valve costs pumping work; a large one runs hot and takes room from the inlet.
    valid: engine.is_of_known_size
    gives_way_to: valves.head_diameter
    usual:
      min:
        by: valves.grouping
        table: {single: 0.31, paired: 0.27}
      max:
        by: valves.grouping
        table: {single: 0.51, paired: 0.39}
    sample:
      by: valves.grouping
      table:
        single: [0.352, 0.353, 0.375, 0.384, 0.403, 0.453]
        paired: [0.305, 0.315, 0.318, 0.331, 0.337, 0.343, 0.347]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {valves.count: 1, valves.head_diameter: 24.3 mm}, instance: exhaust, status: warn}
    - {given: {valves.count: 1, valves.head_diameter: 25.3 mm}, instance: exhaust, status: pass}
    - {given: {valves.count: 1, valves.head_diameter: 39.98 mm}, instance: exhaust, status: pass}
    - {given: {valves.count: 1, valves.head_diameter: 41.62 mm}, instance: exhaust, status: warn}
    - {given: {valves.count: 2, valves.head_diameter: 21.17 mm}, instance: exhaust, status: warn}
    - {given: {valves.count: 2, valves.head_diameter: 22.03 mm}, instance: exhaust, status: pass}
    - {given: {valves.count: 2, valves.head_diameter: 30.58 mm}, instance: exhaust, status: pass}
    - {given: {valves.count: 2, valves.head_diameter: 31.82 mm}, instance: exhaust, status: warn}

  valves.stem-to-bore:
    title: The valve stem is usual for the bore
    concern: custom
    label: Stem diameter over bore
    value: valves.stem_diameter / engine.bore
    when: engine.cycle == 'four-stroke' and valves.role in ('inlet', 'exhaust')
    valid: engine.has_sampled_stems
    resize: [valves.stem_diameter]
    why: The stem guides the valve and carries heat from its head; a thick one blocks the port and adds moving mass.
    gives_way_to: valves.stem_diameter
    usual: {min: 0.046, max: 0.11}
    sample: [0.0549, 0.0552, 0.0626, 0.0635, 0.0678, 0.0688, 0.0746, 0.0802, 0.0805, 0.0818, 0.0839, 0.0853, 0.0877,
      0.0975, 0.0994]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {valves.stem_diameter: 3.606 mm}, instance: inlet, status: warn}
    - {given: {valves.stem_diameter: 3.754 mm}, instance: inlet, status: pass}
    - {given: {valves.stem_diameter: 8.624 mm}, instance: inlet, status: pass}
    - {given: {valves.stem_diameter: 8.976 mm}, instance: inlet, status: warn}

  valves.lift-to-bore:
    title: The valve lift is usual for the bore
    concern: custom
    label: Valve lift over bore
    value: valves.lift / engine.bore
    when: engine.cycle == 'four-stroke' and valves.role in ('inlet', 'exhaust') and valves.lift / engine.bore >=
      0.01 and valves.lift / engine.bore <= 0.6
    resize: [valves.lift]
    why: Too little lift throttles the port; too much loads the spring and the cam, and gains no flow.
    valid: engine.is_of_known_size
    gives_way_to: valves.lift
    usual: {min: 0.061, max: 0.17}
    sample: [0.0741, 0.0874, 0.0954, 0.0969, 0.1, 0.109, 0.122, 0.14]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {valves.lift: 4.782 mm}, instance: inlet, status: warn}
    - {given: {valves.lift: 4.978 mm}, instance: inlet, status: pass}
    - {given: {valves.lift: 13.33 mm}, instance: inlet, status: pass}
    - {given: {valves.lift: 13.87 mm}, instance: inlet, status: warn}

  valves.stem-clearance:
    title: The stem's clearance in its guide is usual
    concern: wear
    value: valves.guide.clearance
    when: valves.role in ('inlet', 'exhaust') and valves.guide.clearance >= 0
    resize: [valves.guide.clearance, valves.guide.bore]
    message: These are factory figures. If you rocked the valve against a dial gauge, the true clearance is less
      than you read.
    why: A tight stem sticks when it is hot. A loose one lets oil down the guide, and the valve rocks on its seat
      and runs hot.
    valid: engine.is_of_known_size
    gives_way_to: valves.guide.clearance
    usual:
      min:
        by: valves.role
        table: {inlet: 'max(0.008 mm, 0.0234 mm - valves.guide.clearance_tolerance / 2)', exhaust: 'max(0.015 mm,
            0.0334 mm - valves.guide.clearance_tolerance / 2)'}
      max:
        by: valves.role
        table: {inlet: 'min(0.095 mm * engine.large_bore_factor, 0.072 mm * engine.large_bore_factor + valves.guide.clearance_tolerance
            / 2)', exhaust: 'min(0.12 mm * engine.large_bore_factor, 0.11 mm * engine.large_bore_factor + valves.guide.clearance_tolerance
            / 2)'}
    aim:
      min:
        by: valves.role
        table: {inlet: 0.036 mm - valves.guide.clearance_tolerance / 2, exhaust: 0.0585 mm - valves.guide.clearance_tolerance
            / 2}
      max:
        by: valves.role
        table: {inlet: 0.044 mm * engine.large_bore_factor + valves.guide.clearance_tolerance / 2, exhaust: 0.0715
            mm * engine.large_bore_factor + valves.guide.clearance_tolerance / 2}
    sample:
      by: valves.role
      table:
        inlet: [0.0234 mm, 0.0235 mm, 0.035 mm, 0.035 mm, 0.04 mm, 0.045 mm, 0.047 mm, 0.057 mm, 0.057 mm]
        exhaust: [0.0334 mm, 0.0435 mm, 0.047 mm, 0.065 mm, 0.065 mm, 0.0675 mm, 0.069 mm, 0.075 mm, 0.0838 mm]
    sample_of: production engines
    source: production-engines
    examples:
    - {given: {valves.guide.clearance: 0.02293 mm}, instance: inlet, status: warn}
    - {given: {valves.guide.clearance: 0.02387 mm}, instance: inlet, status: pass}
    - {given: {valves.guide.clearance: 0.07056 mm}, instance: inlet, status: pass}
    - {given: {valves.guide.clearance: 0.07344 mm}, instance: inlet, status: warn}
    - {given: {valves.guide.clearance: 0.03273 mm}, instance: exhaust, status: warn}
    - {given: {valves.guide.clearance: 0.03407 mm}, instance: exhaust, status: pass}
    - {given: {valves.guide.clearance: 0.1078 mm}, instance: exhaust, status: pass}
    - {given: {valves.guide.clearance: 0.1122 mm}, instance: exhaust, status: warn}
