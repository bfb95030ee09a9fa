# Piston to wall by alloy, piston to head, and the wear of bore, head and pin bosses.
part: piston
given: {engine.type: spark, engine.bore: 4.030 in, engine.stroke: 3.75 in}

quantities:
  piston.grouping:
    title: Group of production engines for the piston's clearance
    formula:
      - {when: engine.type == 'diesel', then: "'diesel'"}
      - {when: engine.cooling == 'water', then: "'water-cooled'"}
      - {then: "'air-cooled'"}
    source: production-engines
  piston.is_forged_or_iron:
    title: The piston is of forged or wrought aluminium, or of grey iron
    formula: given(piston.material) and is_a(piston.material, 'forged-aluminium', 'aluminium-7075', 'cast-iron')
    source: engine-build
  # Production figures serve for cast aluminium. The piston of a tuned engine may well be forged, so its material is asked for.
  piston.needs_alloy_figure:
    title: The piston is not of cast aluminium, or is that of a tuned engine and has no stated alloy
    formula: >-
      piston.is_forged_or_iron or (not is_a(piston.material, 'aluminium') if given(piston.material) and piston.material != 'aluminium'
      else engine.use != 'standard' and (given(piston.clearance) or given(piston.diameter)))
    source: engine-build
  piston.alloy_clearance:
    title: Least clearance that builders give this alloy
    symbol: c_a
    formula:
      by: piston.material
      table:
        forged-aluminium: 0.002 / 4.030 * engine.bore
        aluminium-2618: 0.0035 / 4.030 * engine.bore
        aluminium-7075: 0.0035 / 4.030 * engine.bore
        cast-iron: 0.001 * engine.bore
    source: [engine-build, iron-pistons]
  piston.coating_thickness:
    title: Amount that a coating adds to the measured diameter
    symbol: c_c
    formula: min(0.03 mm, piston.coating_allowance) if given(piston.coated) else 0 mm
    source: skirt-coating
  # Some makers allow a little more overlap than the one coating for which we have a figure.
  piston.coating_explains_fit:
    title: A coated piston is no more than 0.03 mm over its bore, which is what a usual coating adds
    formula: >-
      not (given(piston.coated) and piston.coated and engine.type != 'diesel')
      or piston.clearance + piston.clearance_tolerance / 2 >= -piston.coating_thickness
    source: skirt-coating
  piston.has_factory_clearance:
    title: The bore is from 30 to 200 mm, and a coated piston is no further over it than a usual coating explains
    formula: engine.is_of_known_size and piston.coating_explains_fit
    source: [production-engines, skirt-coating]
  piston.alloy_is_named:
    title: The spec names the piston's alloy, such as cast-aluminium, 4032 or 2618, in place of aluminium
    formula: piston.material != 'aluminium'
    source: convention
  piston.alloy_settles_clearance:
    title: The bore is from 30 to 200 mm, and the piston's alloy (cast, 4032 or 2618) is stated where it decides whether the fit is too tight
    formula: >-
      engine.is_of_known_size and piston.alloy_is_named and (piston.material != 'forged-aluminium'
      or piston.clearance + piston.coating_thickness < 0.9 * piston.alloy_clearance
      or piston.clearance + piston.coating_thickness >= 0.9 * 0.0035 / 4.030 * engine.bore)
    source: engine-build
  rod.is_aluminium:
    title: The rod is of aluminium
    formula: is_a(rod.material, 'aluminium', 'aluminium-7075')
    source: convention
  # The figures are for car engines. The rod's stretch falls with the engine's size, so we scale them below their stroke.
  piston.running_head_clearance:
    title: Least room that builders leave above the piston
    symbol: c_b
    formula: (0.050 in if rod.is_aluminium else 0.035 in) * min(1, engine.stroke / (3.5 in))
    source: [engine-build, hpa-head-clearance]

rules:
  piston.clearance-for-alloy:
    title: The piston's clearance suits its alloy
    concern: wear
    when: piston.needs_alloy_figure
    valid: piston.alloy_settles_clearance
    value: piston.clearance
    usual:
      min: 0.9 * piston.alloy_clearance - piston.coating_thickness
      max:
        - {when: "piston.grouping == 'water-cooled' and is_a(piston.material, 'aluminium-4032')", then: "max(0.003 in, 1.5 * 0.003 / 4.030 * engine.bore)"}
        - {when: "piston.grouping == 'water-cooled' and not is_a(piston.material, 'cast-iron')", then: 1.5 * 0.005 / 4.030 * engine.bore}
        - {then: 0.3 % * engine.bore}
    resize: [piston.diameter, piston.clearance]
    aim: {min: 1.15 * piston.alloy_clearance, max: 1.4 * piston.alloy_clearance}
    shows: [piston.material]
    gives_way_to: piston.clearance
    message: These builders' figures are for petrol engines with iron bores, and come from weak sources, so follow the sheet that came with the pistons.
    why: >-
      A forged piston grows more than a cast one, and 2618 more than 4032, so it seizes at a cast piston's clearance.
      We hold 7075 to the figure of 2618, because neither has the silicon that keeps growth small.
      Our margins: a tenth below the least figure, and a half above the greatest for boost and hard use.
      A forged piston of no stated alloy may be as loose as one of 2618, and one of 4032 may have 0.003 in even in a small bore.
      For air-cooled engines and diesels we have no builders' maximum, and take that of old iron pistons.
      A coating adds about 0.03 mm to the diameter, so a piston that is measured over one may be that much tighter.
    source: [engine-build, iron-pistons, skirt-coating]
    examples:
      - {given: {piston.material: aluminium-4032, piston.clearance: 0.001764 in}, status: warn}
      - {given: {piston.material: aluminium-4032, piston.clearance: 0.001836 in}, status: pass}
      - {given: {piston.material: aluminium-4032, engine.cooling: water, piston.clearance: 0.00441 in}, status: pass}
      - {given: {piston.material: aluminium-4032, engine.cooling: water, piston.clearance: 0.00459 in}, status: warn}
      - {given: {piston.material: aluminium-4032, engine.bore: 40 mm, piston.clearance: 0.00294 in}, status: pass}
      - {given: {piston.material: aluminium-4032, engine.bore: 40 mm, piston.clearance: 0.00306 in}, status: warn}
      - {given: {piston.material: forged-aluminium, piston.clearance: 0.005 in}, status: pass}
      - {given: {piston.material: forged-aluminium, piston.clearance: 0.00765 in}, status: warn}
      - {given: {piston.material: aluminium-2618, piston.clearance: 0.003087 in}, status: warn}
      - {given: {piston.material: aluminium-2618, piston.clearance: 0.003213 in}, status: pass}
      - {given: {piston.material: cast-iron, piston.clearance: 0.003554 in}, status: warn}
      - {given: {piston.material: cast-iron, piston.clearance: 0.0037 in}, status: pass}
      - {given: {piston.material: aluminium-2618, engine.cooling: water, piston.clearance: 0.00735 in}, status: pass}
      - {given: {piston.material: aluminium-2618, engine.cooling: water, piston.clearance: 0.00765 in}, status: warn}
      - {given: {piston.material: aluminium-2618, engine.cooling: air, piston.clearance: 0.01185 in}, status: pass}
      - {given: {piston.material: aluminium-2618, engine.cooling: air, piston.clearance: 0.01233 in}, status: warn}
      - {given: {piston.material: aluminium-2618, piston.coated: yes, piston.clearance: 0.002 in}, status: pass}
      - {given: {piston.material: aluminium-2618, piston.coated: yes, piston.clearance: 0.00193 in}, status: warn}
      - {given: {piston.material: alloy-steel, piston.clearance: 0.001 in}, status: unchecked}
      - {given: {engine.use: racing, piston.clearance: 0.001 in}, status: unchecked}
      - {given: {engine.use: racing, piston.material: aluminium, piston.clearance: 0.001 in}, status: unchecked, note: It may be cast or forged.}
      - {given: {piston.material: aluminium, piston.clearance: 0.001 in}, status: not-applicable}
      - {given: {engine.use: racing, piston.material: hypereutectic, piston.clearance: 0.001 in}, status: not-applicable}
      - {given: {piston.material: aluminium-7075, piston.clearance: 0.003087 in}, status: warn}
      - {given: {piston.material: aluminium-7075, piston.clearance: 0.003213 in}, status: pass}
      - {given: {piston.material: forged-aluminium, piston.clearance: 0.001764 in}, status: warn}
      - {given: {piston.material: forged-aluminium, piston.clearance: 0.002 in}, status: unchecked, note: This suits 4032 and is too tight for 2618.}
      - {given: {piston.material: forged-aluminium, piston.clearance: 0.003213 in}, status: pass}
      - {given: {piston.material: forged-aluminium, piston.coated: yes, piston.clearance: 0.0006 in}, status: warn}
      - {given: {piston.material: forged-aluminium, piston.coated: yes, piston.clearance: 0.001 in}, status: unchecked}
      - {given: {piston.material: forged-aluminium, piston.coated: yes, piston.clearance: 0.002 in}, status: pass}

  piston.head-clearance-for-rod:
    title: The piston has room for the rod's stretch
    concern: fit
    when: >-
      engine.type == 'spark' and piston.head_clearance + tolerance(piston.head_clearance)
      + (tolerance(piston.deck_clearance) if given(piston.deck_clearance) else 0 mm)
      + (tolerance(head.gasket_thickness) if given(head.gasket_thickness) else 0 mm) >= piston.least_head_clearance
    valid: engine.is_of_known_size
    label: Clearance between piston and head
    value:
      # Without a gasket, the clearance is known only to be at least the deck's.
      - when: given(piston.head_clearance) or piston.head_clearance >= piston.running_head_clearance
        then: piston.head_clearance
      - {then: piston.deck_clearance + head.gasket_thickness + (head.recess_depth if given(head.recess_depth) else 0 mm)}
    usual: {min: piston.running_head_clearance}
    resize: [head.gasket_thickness, piston.head_clearance, piston.deck_clearance, piston.compression_height]
    aim: {min: 1.12 * piston.running_head_clearance, max: 1.35 * piston.running_head_clearance}
    gives_way_to: piston.head_clearance
    message: The piston may touch the head at speed. This builders' figure comes from a weak source. An aluminium rod needs more than a steel one.
    why: The rod stretches and the piston rocks at top dead centre. An aluminium rod also grows with heat.
    source: [engine-build, hpa-head-clearance]
    examples:
      - {given: {piston.head_clearance: 0.0343 in}, status: warn}
      - {given: {piston.head_clearance: 0.0357 in}, status: pass}
      - {given: {rod.material: aluminium-7075, piston.head_clearance: 0.049 in}, status: warn}
      - {given: {rod.material: aluminium-7075, piston.head_clearance: 0.051 in}, status: pass}
      - {given: {engine.stroke: 1.75 in, piston.head_clearance: 0.01715 in}, status: warn}
      - {given: {engine.stroke: 1.75 in, piston.head_clearance: 0.01785 in}, status: pass}
      - {given: {piston.head_clearance: 0.3 .. 1.6 mm}, status: warn}
      - {given: {piston.deck_clearance: -0.4 .. 1 mm, head.gasket_thickness: 0.7 mm}, status: warn}
      - {given: {piston.deck_clearance: 0.025 in}, status: unchecked}
      - {given: {piston.deck_clearance: 0.005 in, head.gasket_thickness: 0.021 in}, value: 0.026 in, status: warn}

  pin.boss-wear:
    title: The pin is not loose in the piston
    concern: wear
    part: pin
    when: (given(pin.boss_clearance) or given(piston.pin_bore)) and pin.boss_clearance <= pin.widest_clearance
    valid: engine.is_of_known_size
    value: pin.boss_clearance
    usual: {max: 0.05 mm * engine.large_bore_factor}
    resize: [piston.pin_bore, pin.boss_clearance]
    aim: {min: 0.005 mm, max: 0.02 mm}
    gives_way_to: pin.boss_clearance
    message: This is a typical wear limit from workshop manuals. If your own manual gives a limit, use that.
    why: A loose pin knocks, and hammers the bosses oval. Above a bore of 120 mm we raise the limit in step with the bore.
    source: pin-wear-limits
    examples:
      - {given: {pin.diameter: 22 mm, pin.boss_clearance: 0.049 mm}, status: pass}
      - {given: {pin.diameter: 22 mm, pin.boss_clearance: 0.051 mm}, status: warn}
