# How the engine's power is matched to its load.
part: governor
given: {engine.type: spark, engine.cycle: four-stroke, governor.method: hit-and-miss}

quantities:
  governor.method_is_covered:
    title: A throttled two-stroke with spark ignition has a bore of 100 mm or more
    formula: >-
      engine.in_taylors_range
      or not (engine.type == 'spark' and engine.cycle == 'two-stroke' and governor.method in ('quantity', 'combined'))
    source: [V049, V179]
  governor.idle_share_is_covered:
    title: The fuel is a gas, or the mixture is too lean even for a gas
    formula: not (given(fuel.type) and fuel.type in ('petrol', 'kerosene', 'alcohol')) or governor.idle_gas_share < 0.9 * 25 %
    source: V174
  governor.inertia_is_covered:
    title: The spec gives the stroke, the speed and the masses of the piston and the rod
    # The piston's mass alone can only show a knock.
    formula: >-
      rod.masses_are_stated or given(rod.inertia_pressure)
      or rod.motion_is_stated and governor.idle_compression < rod.least_sliding_pressure
    source: V187

rules:
  governor.method:
    title: The method of governing suits the engine
    concern: running
    valid: governor.method_is_covered
    value:
      - when: engine.type == 'diesel' and given(injector.type) and injector.type in ('ball', 'semi-diesel')
        then: governor.method in ('quality', 'hit-and-miss')
      - {when: engine.type == 'diesel', then: governor.method == 'quality'}
      - {when: engine.cycle == 'two-stroke', then: "governor.method in ('quality', 'hit-and-miss')"}
      - {then: governor.method != 'ignition'}
    usual: true
    message: >-
      This method does not suit the engine. Govern a diesel by its fuel alone, which is called quality governing.
      Do not throttle a two-stroke, and never govern by the spark.
    why: >-
      A diesel needs full compression to fire, and a two-stroke a full charge to scavenge. A late spark saves no fuel and
      overloads the exhaust gear. Taylor's rule for diesels is for high compression, so we let a hot-bulb engine miss.
    source: [V165, V171, V179, V189, V191]
    examples:
      - {given: {governor.method: quantity}, status: pass}
      - {given: {governor.method: ignition}, status: warn}
      - {given: {governor.method: quantity, engine.cycle: two-stroke}, status: warn}
      - {given: {governor.method: quantity, engine.type: diesel}, status: warn}
      - {given: {governor.method: quantity, engine.cycle: two-stroke, engine.bore: 50 mm}, status: unchecked}
      - {given: {governor.method: ignition, engine.cycle: two-stroke, engine.bore: 50 mm}, status: warn}
      - {given: {engine.type: diesel}, status: warn}
      - {given: {engine.type: diesel, injector.type: ball}, status: pass}

  governor.steadiness:
    title: Hit-and-miss governing is steady enough for the load
    concern: running
    when: governor.method == 'hit-and-miss'
    label: Cyclic irregularity that the load allows
    kind: fraction
    value:
      - when: given(flywheel.allowed_fluctuation) and stated(flywheel.allowed_fluctuation) < governor.irregularity
        then: stated(flywheel.allowed_fluctuation)
      - {then: governor.irregularity}
    usual: {min: 1 / 40}
    message: For steadier running, as for electric supply, govern by quality or quantity.
    why: >-
      The speed swings at every miss, and a flywheel that held it closer would be too heavy. Taylor's example of such a
      load is electric supply, but we judge by the irregularity alone.
    source: V166
    examples:
      - {given: {governor.irregularity: 2.5 %}, status: pass}
      - {given: {governor.irregularity: 2.46 %}, status: warn}
      - {given: {governor.irregularity: 3 %, flywheel.allowed_fluctuation: 1 %}, status: warn}

  governor.misses-in-a-row:
    title: The engine never misses twice running
    concern: running
    when: governor.method == 'hit-and-miss'
    valid: engine.in_taylors_range
    value: governor.misses_in_a_row
    usual: {max: 1}
    why: Each miss cools the walls, so that the next charge burns badly. Kerosene and alcohol condense on them.
    source: [V167, V169]
    examples:
      - {given: {governor.misses_in_a_row: 0}, status: pass}
      - {given: {governor.misses_in_a_row: 1}, status: pass}
      - {given: {governor.misses_in_a_row: 2}, status: warn}

  governor.miss-rate:
    title: The engine misses now and then at normal load
    concern: custom
    when: governor.method == 'hit-and-miss'
    valid: engine.in_taylors_range
    value: governor.misses_per_minute
    usual: {min: 7, max: 8}
    why: >-
      Taylor counts 7 or 8 misses a minute as normal running, and 2 as overload. Our reason: fewer leave little
      reserve, and more mean that the engine is large for its load.
    source: V168
    examples:
      - {given: {governor.misses_per_minute: 7}, status: pass}
      - {given: {governor.misses_per_minute: 6.89}, status: warn}
      - {given: {governor.misses_per_minute: 8}, status: pass}
      - {given: {governor.misses_per_minute: 8.12}, status: warn}

  governor.idle-mixture:
    title: The idling mixture is not too lean
    concern: running
    when: engine.type == 'spark' and (governor.method == 'quality' or governor.method == 'combined' and given(governor.idle_gas_share))
    valid: governor.idle_share_is_covered
    value: governor.idle_gas_share
    usual: {min: 0.9 * 25 %}
    resize: [governor.idle_gas_share]
    why: >-
      The idling mixture should hold about a quarter of the gas of full load. A leaner charge misfires, and then
      explodes in the exhaust pipe. Taylor's figure is for gas engines, so it cannot show that a liquid fuel will fire.
    source: V174
    examples:
      - {given: {governor.method: quality, governor.idle_gas_share: 22.5 %}, status: pass}
      - {given: {governor.method: quality, governor.idle_gas_share: 22.2 %}, status: warn}
      - {given: {governor.method: quality, governor.idle_gas_share: 40 %}, status: pass}
      - {given: {governor.method: combined, governor.idle_gas_share: 22.2 %}, status: warn}
      - {given: {governor.method: quality, fuel.type: petrol, governor.idle_gas_share: 25 %}, status: unchecked}
      - {given: {governor.method: quality, fuel.type: petrol, governor.idle_gas_share: 22.2 %}, status: warn}

  governor.idle-compression:
    title: Compression cushions the moving parts at every load
    concern: running
    when: governor.method in ('quantity', 'combined')
    valid: governor.inertia_is_covered
    value: governor.idle_compression
    usual:
      min:
        - {when: given(rod.inertia_pressure) and rod.masses_are_stated, then: "max(rod.inertia_pressure, rod.sliding_pressure)"}
        - {when: rod.masses_are_stated, then: rod.sliding_pressure}
        - {then: rod.inertia_pressure}
    message: Admit a larger, leaner charge at light load, as combined governing does.
    why: >-
      If throttling brings the compression below the inertia pressure, the load on the rod reverses at ignition, with a
      knock. The inertia pressure comes from the masses or from a stated rod.inertia_pressure. The customary load for the rod
      bolts cannot decide, because it is too high for a slow engine and too low for a fast one. A rod of no stated length is taken as five crank radii.
    source: V187
    examples:
      - {given: {governor.method: quantity, rod.inertia_pressure: 4 at, governor.idle_compression: 4 at}, status: pass}
      - {given: {governor.method: quantity, rod.inertia_pressure: 4 at, governor.idle_compression: 3.94 at}, status: warn}
      - {given: {engine.bore: 32 mm, governor.method: quantity, governor.idle_compression: 2 at}, status: unchecked}
      - {given: {engine.bore: 200 mm, governor.method: quantity, governor.idle_compression: 3 at}, status: unchecked}
      - {given: {engine.bore: 120 mm, engine.speed: 1500 rpm, governor.method: quantity, governor.idle_compression: 5.5 at}, status: unchecked}
      - given:
          {engine.bore: 200 mm, engine.stroke: 300 mm, engine.speed: 300 rpm, rod.length: 750 mm, piston.mass: 30 kg, rod.mass: 30 kg,
           rod.inertia_pressure: 2 at, governor.method: quantity, governor.idle_compression: 2.27 at}
        status: warn
        note: The masses show more than the stated load.
      - given:
          {engine.bore: 200 mm, engine.stroke: 300 mm, engine.speed: 300 rpm, rod.length: 750 mm, piston.mass: 30 kg, rod.mass: 30 kg,
           rod.inertia_pressure: 2 at, governor.method: quantity, governor.idle_compression: 2.35 at}
        status: pass
      - given:
          {engine.bore: 200 mm, engine.stroke: 300 mm, engine.speed: 300 rpm, rod.length: 750 mm, piston.mass: 30 kg, rod.mass: 30 kg,
           governor.method: quantity, governor.idle_compression: 2.35 at}
        status: pass
        note: The 40 kg that slide pull with 7.11 kN, which is 2.31 at.
      - given:
          {engine.bore: 200 mm, engine.stroke: 300 mm, engine.speed: 300 rpm, rod.length: 750 mm, piston.mass: 30 kg, rod.mass: 30 kg,
           governor.method: quantity, governor.idle_compression: 2.27 at}
        status: warn
      - given:
          {engine.bore: 200 mm, engine.stroke: 300 mm, engine.speed: 300 rpm, piston.mass: 30 kg, rod.mass: 30 kg,
           governor.method: quantity, governor.idle_compression: 2.27 at}
        status: warn
      - given:
          {engine.bore: 200 mm, engine.stroke: 300 mm, engine.speed: 300 rpm, piston.mass: 30 kg, rod.mass: 30 kg,
           governor.method: quantity, governor.idle_compression: 2.35 at}
        status: pass
      - given:
          {engine.bore: 40 mm, engine.stroke: 50 mm, engine.speed: 3000 rpm, piston.mass: 100 g,
           governor.method: quantity, governor.idle_compression: 2.37 at}
        status: warn
        note: The piston alone pulls with 296 N, which is 2.40 at.
      - given:
          {engine.bore: 40 mm, engine.stroke: 50 mm, engine.speed: 3000 rpm, piston.mass: 100 g,
           governor.method: quantity, governor.idle_compression: 2.43 at}
        status: unchecked

advice:
  governor.missing:
    text: Make a miss by leaving the fuel valve shut. Holding the exhaust open fouls the cylinder, and cutting the spark wastes the charge.
    when: governor.method == 'hit-and-miss'
    source: V170
  governor.quality:
    text: >-
      Govern the gas, by a throttle or a sliding conical cam that always shuts the valve at the same point, and provide
      for reducing the air at idle. This works best with lean gas and high compression.
    when: engine.type == 'spark' and governor.method == 'quality'
    source: [V172, V173, V176, V177]
  governor.quantity:
    text: >-
      Throttle gas and air in the same ratio; they may then mix in the inlet valve itself. Do not push mixture back into
      the intake, where it can explode.
    when: governor.method == 'quantity'
    source: [V178, V185, V256]
  governor.combined:
    text: >-
      Vary the gas at high load, the whole charge at lower load, and the gas again near idle. Do not raise the
      compression as the load falls, as Letombe does.
    when: governor.method == 'combined'
    source: [V186, V190]
  governor.spark:
    text: Time the spark so that ignition is complete at the dead centre, whatever the load.
    when: engine.type == 'spark'
    source: V188
