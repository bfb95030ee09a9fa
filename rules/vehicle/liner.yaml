# Cylinder liners, after Z. L. A rule applies only where the spec names the feature that it is about.
part: liner
given: {liner.type: dry, liner.material: cast-iron, liner.flanged: true}

defaults:
  liner.surface:
    formula:
      - when: >-
          liner.material == 'mild-steel' and liner.type == 'dry'
          and not (given(liner.chromium_rings) and liner.chromium_rings > 0)
        then: "'chromium'"
    why: The article's liners of mild steel are chromium-plated, and so have no plated rings.
    source: [M099, M104]
  liner.block_material:
    formula:
      - {when: given(jacket.material), then: stated(jacket.material)}
      # An iron or steel cylinder may be the liner itself, and tells nothing of the block.
      - when: given(cylinder.material) and is_a(stated(cylinder.material), 'aluminium', 'aluminium-7075')
        then: stated(cylinder.material)
    why: The liner is taken to sit in the casting that forms the water jacket, or else in a cylinder of aluminium.
    source: convention

rules:
  liner.interference:
    title: The dry liner has the usual interference
    concern: strength
    when: (given(liner.type) or given(liner.interference)) and liner.type == 'dry'
    valid: liner.is_vehicle_sized
    value: liner.interference
    usual:
      min:
        - {when: "is_a(liner.material, 'cast-iron')", then: 0.06 mm if liner.flanged else 0.09 mm}
        - {when: liner.is_plated_steel, then: 0.03 mm}
      max:
        - {when: "is_a(liner.material, 'cast-iron')", then: 0.09 mm if liner.flanged else 0.1 mm}
        - {when: liner.is_plated_steel, then: 0.05 mm}
    resize: [liner.interference]
    why: >-
      Too tight a fit cracks the block as it heats and cools; a loose one lets oil in, which bakes. The figures are for car and
      lorry engines, with no bore stated, and hold in iron and aluminium blocks alike. The least for a flangeless liner is
      printed as 0.009 mm, and read as 0.09 mm.
    source: [M095, M097, M098, M099, M100]
    examples:
      - {given: {liner.interference: 0.095 mm, liner.flanged: false}, status: pass}
      - {given: {liner.interference: 0.075 mm, liner.flanged: false}, status: warn}
      - {given: {liner.interference: 0.075 mm, liner.flanged: null}, status: unchecked}
      - {given: {liner.interference: 0.04 mm, liner.material: mild-steel, liner.flanged: null}, status: pass}
      - {given: {liner.interference: 0.075 mm, liner.material: steel, liner.surface: chromium}, status: warn}
      - {given: {liner.interference: 0.04 mm, liner.material: mild-steel, liner.surface: nitrided}, status: unchecked}
      - {given: {liner.interference: 0.04 mm, liner.material: bronze}, status: unchecked}
      - {given: {liner.interference: 0.12 mm, liner.type: wet}, status: not-applicable}
      - {given: {liner.type: null}, status: not-applicable}
      - {given: {liner.interference: 0.0588 mm}, status: warn}
      - {given: {liner.interference: 0.0612 mm}, status: pass}
      - {given: {liner.interference: 0.0882 mm}, status: pass}
      - {given: {liner.interference: 0.0918 mm}, status: warn}
      - {given: {liner.flanged: false, liner.interference: 0.0882 mm}, status: warn}
      - {given: {liner.flanged: false, liner.interference: 0.0918 mm}, status: pass}
      - {given: {liner.flanged: false, liner.interference: 0.098 mm}, status: pass}
      - {given: {liner.flanged: false, liner.interference: 0.102 mm}, status: warn}
      - {given: {liner.material: mild-steel, liner.interference: 0.0294 mm}, status: warn}
      - {given: {liner.material: mild-steel, liner.interference: 0.0306 mm}, status: pass}
      - {given: {liner.material: mild-steel, liner.interference: 0.049 mm}, status: pass}
      - {given: {liner.material: mild-steel, liner.interference: 0.051 mm}, status: warn}
      - {given: {liner.interference: -0.01 mm}, status: warn}
      - {given: {liner.interference: 0.02 mm, engine.bore: 39 mm}, status: unchecked}
      - {given: {liner.interference: 0.15 mm, engine.bore: 205 mm}, status: unchecked}
      - {given: {liner.interference: 0.04 mm, engine.type: steam, engine.bore: 60 mm}, status: unchecked}

  liner.flange-in-aluminium:
    title: A dry liner in an aluminium block has a flange
    concern: fit
    when: >-
      (given(liner.block_material) or given(jacket.material) or (given(liner.flanged) and not liner.flanged))
      and is_a(liner.block_material, 'aluminium', 'aluminium-7075') and liner.type == 'dry'
    value: liner.flanged
    usual: true
    message: A dry liner in an aluminium block has no flange. Give it one, unless the block is cast round it.
    why: >-
      The article says that a pressed liner must have one. Our reason: aluminium expands more than the liner, so friction
      alone may not hold it. The rule only warns, because a spec cannot say that the liner is cast in.
    source: [M101, M102]
    examples:
      - {given: {liner.block_material: aluminium}, status: pass}
      - {given: {liner.block_material: aluminium, liner.flanged: false}, status: warn}
      - {given: {liner.block_material: cast-iron, liner.flanged: false}, status: not-applicable}
      - {given: {liner.block_material: aluminium-356, liner.flanged: false}, status: warn}
      - {given: {jacket.material: aluminium, liner.flanged: false}, status: warn}
      - {given: {jacket.material: aluminium, liner.flanged: null}, status: unchecked}
      - {given: {cylinder.material: aluminium, liner.flanged: false}, status: warn}
      - {given: {cylinder.material: cast-iron, liner.material: ductile-iron, liner.flanged: false}, status: unchecked}
      - {given: {liner.flanged: false}, status: unchecked}
      - {given: {liner.flanged: true}, status: not-applicable}

  liner.seal-count:
    title: The wet liner has at least two rings at its lower end
    concern: running
    when: >-
      (given(liner.seal.count) or given(liner.flange_position)) and liner.type == 'wet'
      and (not given(liner.flange_position) or liner.flange_position != 'bottom')
      and (not given(liner.seal.type) or liner.seal.type == 'rubber-cord')
    valid: liner.is_of_a_vehicle
    value: liner.seal.count
    usual: {min: 2}
    resize: [liner.seal.count]
    message: If the liner stands on a flange at its lower end, say so with liner.flange_position.
    why: A liner that hangs from a flange needs rubber rings, usually two, to keep water out of the crankcase.
    source: [M092, M093]
    examples:
      - {given: {liner.type: wet, liner.flange_position: top, liner.seal.count: 2}, status: pass}
      - {given: {liner.type: wet, liner.seal.count: 1}, status: warn}
      - {given: {liner.type: wet, liner.flange_position: bottom, liner.seal.count: 0}, status: not-applicable}
      - {given: {liner.type: wet, liner.seal.count: 0, liner.seal.type: gland}, status: not-applicable}
      - {given: {liner.type: wet, liner.seal.count: 1, engine.bore: 300 mm}, status: unchecked}
      - {given: {liner.type: wet, liner.seal.count: 1, engine.bore: 180 mm, engine.speed: 300 rpm}, status: unchecked}

  liner.chromium-rings:
    title: The plating of the rings suits the bore
    concern: wear
    when: given(liner.chromium_rings) or (given(liner.surface) and liner.surface == 'chromium')
    valid: liner.is_plated_or_vehicle_sized
    value: liner.chromium_rings
    usual:
      min: none if liner.surface == 'chromium' else 1
      max: none if liner.surface == 'chromium' else 1
    limit:
      max: 0 if liner.surface == 'chromium' else none
    resize: [liner.chromium_rings]
    why: >-
      Chromium on chromium welds and scuffs, and the article forbids it. An unplated bore wears least with one plated
      ring, as it can bed in to only one.
    source: [M073, M074]
    examples:
      - {given: {liner.surface: plain, liner.chromium_rings: 1}, status: pass}
      - {given: {liner.surface: plain, liner.chromium_rings: 2}, status: warn}
      - {given: {liner.surface: chromium, liner.chromium_rings: 0}, status: pass}
      - {given: {liner.surface: chromium, liner.chromium_rings: 1}, status: fail}
      - {given: {liner.surface: plain, liner.chromium_rings: 0}, status: warn}
      - {given: {liner.material: mild-steel, liner.chromium_rings: 1}, status: unchecked}
      - {given: {liner.material: mild-steel, liner.chromium_rings: 0}, status: pass}
      - {given: {engine.bore: 25 mm, liner.surface: plain, liner.chromium_rings: 0}, status: unchecked}
      - {given: {engine.bore: 180 mm, engine.speed: 300 rpm, liner.surface: plain, liner.chromium_rings: 0}, status: unchecked}
      - {given: {engine.bore: 25 mm, liner.surface: chromium, liner.chromium_rings: 1}, status: fail}

  liner.plating-base:
    title: A plated liner is not of cast iron
    concern: wear
    when: given(liner.surface) and liner.surface == 'chromium'
    value: not is_a(liner.material, 'cast-iron', 'ductile-iron')
    usual: true
    message: It is hard to make chromium hold on cast iron. Make the liner of cold-drawn, normalised mild steel tube.
    why: Chromium adheres well to mild steel, which also allows a smaller flange and so a cooler top.
    source: M104
    examples:
      - {given: {liner.surface: chromium, liner.material: mild-steel}, status: pass}
      - {given: {liner.surface: chromium}, status: warn}
      - {given: {liner.surface: chromium, liner.material: ductile-iron}, status: warn}

  liner.steel-bore:
    title: A steel liner has a hard bore
    concern: wear
    when: (given(liner.surface) or given(liner.material)) and is_a(liner.material, 'mild-steel', 'steel', 'cast-steel')
    valid: liner.is_vehicle_sized
    value: stated(liner.surface) != 'plain'
    usual: true
    message: The steel liner's bore is untreated. Plate, nitride or carburise it.
    why: Soft steel wears fast, polishes, loses its oil and corrodes at cold starts.
    source: M107
    examples:
      - {given: {liner.material: steel, liner.surface: nitrided}, status: pass}
      - {given: {liner.material: steel, liner.surface: plain}, status: warn}
      - {given: {liner.material: steel, liner.surface: plain, engine.bore: 25 mm}, status: unchecked}
      - {given: {liner.material: mild-steel}, status: unchecked}

  liner.roughness-before-plating:
    title: The bore is honed smooth before plating
    concern: custom
    when: given(liner.roughness_before_plating)
    value: liner.roughness_before_plating
    unit: um
    usual: {max: 0.635 um}
    message: Hone the bore finer.
    why: Cromard liners are honed to 25 microinches, which is read here as a roughness.
    source: M103
    examples:
      - {given: {liner.roughness_before_plating: 0.622 um}, status: pass}
      - {given: {liner.roughness_before_plating: 0.648 um}, status: warn}

  liner.wall-temperature:
    title: The bore runs too warm for acids to condense
    concern: wear
    when: given(liner.wall_temperature) and liner.is_fired
    value: liner.wall_temperature
    usual: {min: 120 degC}
    message: Cool the liner less, or fit a thermostat.
    why: >-
      Acids from the burnt fuel, above all from a diesel fuel's sulphur, condense on a cool wall and corrode it. The
      print has 1200 degrees, read as 120.
    source: M079
    examples:
      - {given: {liner.wall_temperature: 118 degC}, status: warn}
      - {given: {liner.wall_temperature: 122 degC}, status: pass}
      - {given: {liner.wall_temperature: 80 degC, engine.type: compressor}, status: not-applicable}

quantities:
  liner.is_fired:
    title: Fuel burns in the cylinder
    formula: not (given(engine.type) and engine.type in ('steam', 'compressor'))
    source: convention
  liner.is_vehicle_sized:
    # The article names no bores, so these lines are our own.
    title: The engine burns fuel in a bore of 40 to 200 mm, as the figures are for cars and lorries
    formula: liner.is_fired and engine.bore >= 40 mm and engine.bore <= 200 mm
    source: convention
  liner.is_of_a_vehicle:
    title: The engine is a high-speed one that burns fuel in a bore of 40 to 200 mm, as in a car or a lorry
    formula: engine.duty == 'high-speed' and liner.is_vehicle_sized
    source: convention
  liner.is_plated_or_vehicle_sized:
    title: The bore is plated, or the engine is a high-speed one of 40 to 200 mm bore, as in a car or a lorry
    formula: liner.surface == 'chromium' or liner.is_of_a_vehicle
    source: convention
  liner.is_plated_steel:
    title: Whether the liner is fitted as one of plated mild steel
    formula: is_a(liner.material, 'mild-steel', 'steel') and liner.surface == 'chromium'
    source: M099

advice:
  liner.material-pair:
    text: >-
      Make the liner of a wear-resistant iron or steel, hardest at the top; a few hundredths of a millimetre of hard skin are
      enough. Pair it with rings of another melting point, unless both are of hardened and tempered iron.
    source: [M069, M071, M072, M088]
  liner.hold-the-oil:
    text: Do not polish the bore. Make chromium plating porous, and etch or grind a nitrided or carburised bore.
    source: [M075, M108]
  liner.one-surface:
    text: Avoid a short insert or plating at the top alone, as a step forms at its edge.
    source: M106
  liner.rings:
    text: Prefer a gas-loaded L-section top ring, and an oil ring of hardened and tempered iron that does not scrape too hard.
    source: [M070, M076, M077]
  liner.keep-it-round:
    text: >-
      Keep the head bolts' load off the cylinder walls, spread the metal evenly round each bore with no abrupt change of
      section, and lead the water first to the hottest places.
    source: [M082, M084, M085, M086, M087]
  liner.against-wear:
    text: Filter the air and the crankcase breather, and use a thinner oil if the engine often starts cold.
    source: [M078, M080]
  liner.wet-flange:
    text: >-
      Make a top flange strong but short, so that the top of the bore is cooled. With a lower flange, machine its seat true to
      the block's face, and ease the change of section.
    when: liner.type == 'wet'
    source: [M089, M090, M091]
  liner.wet-coating:
    text: Consider a bonded aluminium coat on the water side of an iron liner, against corrosion and hot spots.
    when: liner.type == 'wet'
    source: M109
  liner.dry-contact:
    text: Grind the liner inside and out so that it bears everywhere. Leave stock in the bore if it is to be finished in the block.
    when: liner.type == 'dry'
    source: [M094, M096]
  liner.air-cooled:
    text: In an air-cooled aluminium barrel, consider casting the fins on to a bonded iron liner, which allows a closer piston.
    when: given(liner.block_material) and is_a(liner.block_material, 'aluminium', 'aluminium-7075')
    source: M102
