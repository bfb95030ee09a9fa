inputs:
  compressor.stages:
    title: Number of compressor stages
    kind: count
    measure: Cylinders through which the air passes in turn.
  compressor.stepped_piston:
    title: The compressor has one stepped piston
    kind: yes-no
    measure: No if each stage has its own piston and crank, with the same stroke and pins.
  compressor.material:
    title: Compressor cylinder material
    kind: material
    measure: What the compressor's cylinders are made of.
  compressor.pressure:
    title: Compressor delivery pressure
    symbol: p_1
    kind: pressure
    measure: At the last stage's outlet, above the atmosphere.
  compressor.speed:
    title: Compressor speed
    symbol: n_c
    kind: shaft-speed
    measure: Of its crank, at the engine's highest working speed.
  compressor.stroke:
    title: Compressor stroke
    symbol: S_c
    kind: length
    measure: Travel of its piston between dead centres.
  compressor.rod_length:
    title: Compressor rod length
    symbol: L
    kind: length
    measure: Between the centres of the connecting rod's eyes.
  compressor.power:
    title: Compressor power
    symbol: N_c
    kind: power
    measure: What the compressor takes from the engine at full load.
  compressor.air_demand:
    title: Blast-air demand
    symbol: Q_a
    kind: volume-flow
    measure: Free air that the whole engine injects at full load, leaving out starting air.
  compressor.volumetric_efficiency:
    title: Compressor volumetric efficiency
    symbol: eta_p
    kind: fraction
    max: 1
    measure: Free air drawn in, over the first stage's swept volume, unthrottled.

  compressor.low.bore:
    title: Low-pressure bore
    symbol: D_lp
    kind: length
    measure: Of the first stage's cylinder.
  compressor.low.wall:
    title: Low-pressure cylinder wall
    symbol: s_lp
    kind: length
    measure: Thickness of the first stage's barrel.
  compressor.low.test_pressure:
    title: Low-pressure cylinder's test pressure
    kind: pressure
    measure: At which the finished cylinder is tested, above the atmosphere.
  compressor.low.dead_space:
    title: Low-pressure dead space
    kind: fraction
    measure: Volume left at top dead centre, valve pockets included, over the stage's swept volume.
  compressor.low.rings:
    title: Number of low-pressure rings
    kind: count
    measure: On the first stage's piston.
  compressor.low.swept_volume:
    title: Low-pressure swept volume
    symbol: V_lp
    kind: volume
    measure: Of one single-acting piston, in one revolution; needed if a stepped piston has more than two stages.
  compressor.low.pressure:
    title: First-stage pressure
    kind: pressure
    measure: At the first stage's outlet, above the atmosphere.

  compressor.low.suction_valve.port_diameter:
    title: Low-pressure suction port diameter
    symbol: d
    kind: length
    measure: The clear diameter inside the seat.
  compressor.low.suction_valve.lift:
    title: Low-pressure suction valve lift
    symbol: h
    kind: length
    measure: From the seat to the stop.

  compressor.low.delivery_valve.port_diameter:
    title: Low-pressure delivery port diameter
    symbol: d
    kind: length
    measure: The clear diameter inside the seat.
  compressor.low.delivery_valve.lift:
    title: Low-pressure delivery valve lift
    symbol: h
    kind: length
    measure: From the seat to the stop.

  compressor.high.bore:
    title: High-pressure bore
    symbol: D_hp
    kind: length
    measure: Of the last stage's cylinder.
  compressor.high.wall:
    title: High-pressure cylinder wall
    symbol: s_hp
    kind: length
    measure: Thickness of the last stage's barrel.
  compressor.high.test_pressure:
    title: High-pressure cylinder's test pressure
    kind: pressure
    measure: At which the finished cylinder is tested, above the atmosphere.
  compressor.high.dead_space:
    title: High-pressure dead space
    kind: fraction
    measure: Volume left at top dead centre, valve pockets included, over the stage's swept volume.
  compressor.high.rings:
    title: Number of high-pressure rings
    kind: count
    measure: On the last stage's piston.
  compressor.high.ring_width:
    title: High-pressure ring width
    kind: length
    measure: Axial.
  compressor.high.ring_thickness:
    title: High-pressure ring thickness
    kind: length
    measure: Radial.

  compressor.high.suction_valve.port_diameter:
    title: High-pressure suction port diameter
    symbol: d
    kind: length
    measure: The clear diameter inside the seat.
  compressor.high.suction_valve.lift:
    title: High-pressure suction valve lift
    symbol: h
    kind: length
    measure: From the seat to the stop.

  compressor.high.delivery_valve.port_diameter:
    title: High-pressure delivery port diameter
    symbol: d
    kind: length
    measure: The clear diameter inside the seat.
  compressor.high.delivery_valve.lift:
    title: High-pressure delivery valve lift
    symbol: h
    kind: length
    measure: From the seat to the stop.

  compressor.pin.diameter:
    title: Compressor piston pin diameter
    symbol: d
    kind: length
    measure: Of the solid pin, where the small end bears.
  compressor.pin.bearing_length:
    title: Compressor small-end bush length
    symbol: l
    kind: length
    measure: Along the pin.
  compressor.pin.span:
    title: Compressor piston pin span
    symbol: l_0
    kind: length
    measure: Between the middles of the bosses.

  compressor.crankpin.diameter:
    title: Compressor crankpin diameter
    symbol: d
    kind: length
    measure: Of the overhung pin on the end of the crankshaft.
  compressor.crankpin.length:
    title: Compressor crankpin length
    symbol: l
    kind: length
    measure: The bearing length, from the face of the crank.
