# What a valve may be made of, for the heat that it meets.
part: valves

quantities:
  valves.head_metal_is_named:
    title: The spec names the metal of the valve's head, such as valve-steel, in place of bimetal
    formula: valves.material != 'bimetal'
    source: convention

rules:
  valves.stands-heat:
    title: The valve is not of aluminium or white metal
    concern: strength
    when: given(valves.material)
    valid: valves.head_metal_is_named
    value: not is_a(valves.material, 'aluminium', 'aluminium-7075', 'white-metal')
    limit: true
    message: This metal softens or melts at a valve's temperature. Make the valve of steel.
    why: Inlet valves reach 300 to 550 °C and exhaust valves up to 1000 °C. Aluminium keeps a tenth of its strength at 300 °C, and begins to melt at 510 °C.
    source: [valve-temperatures, aluminium-2218]
    examples:
      - {instance: inlet, given: {valves.material: steel}, status: pass}
      - {instance: inlet, given: {valves.material: aluminium-2618}, status: fail}
      - {instance: exhaust, given: {valves.material: aluminium}, status: fail}
      - {instance: exhaust, given: {valves.material: bimetal}, status: unchecked, note: A bimetal valve is welded from two steels.}

  valves.exhaust-alloy:
    title: The exhaust valve is of a strong steel, titanium or a nickel alloy
    concern: strength
    when: given(valves.material) and valves.role == 'exhaust' and not is_a(valves.material, 'aluminium', 'aluminium-7075', 'white-metal')
    value: is_a(valves.material, 'steel', 'titanium', 'nickel-alloy')
    usual: true
    message: Make the exhaust valve of a heat-resisting steel.
    why: An exhaust valve runs red hot. Our reason is that iron, mild steel and copper alloys scale, stretch or crack at that heat. The grade of a steel is not judged.
    source: [valve-temperatures, valve-alloys, exhaust-valve-inconel]
    examples:
      - {instance: exhaust, given: {valves.material: alloy-steel}, status: pass}
      - {instance: exhaust, given: {valves.material: 21-4N}, status: pass}
      - {instance: exhaust, given: {valves.material: inconel}, status: pass}
      - {instance: exhaust, given: {valves.material: mild-steel}, status: warn}
      - {instance: exhaust, given: {valves.material: bronze}, status: warn}
      - {instance: inlet, given: {valves.material: mild-steel}, status: not-applicable}
