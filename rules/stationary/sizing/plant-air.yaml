# Where `size` begins with a two-stage blast-air compressor, when the brief names one.
when: described(compressor)

sizing:
  compressor.no-blast:
    when: engine.type == 'diesel' and not injector.may_use_blast
    caution: This engine uses no blast air, but the rules know only a compressor for blast air, and that is what is sized.
  compressor.stages: {start: 2, source: F105}
  # No usual pressure charges a bottle above 80 at. Up to Taylor's highest, the bottle decides, with room for rounding.
  compressor.pressure:
    start:
      - when: given(air_bottles.starting.pressure) and 80 at < air_bottles.starting.pressure <= 100 at
        then: 1.02 * air_bottles.starting.pressure
      - {then: 70 at}
    source: F104
  # The stroke is half the bore, and the high stage takes a tenth of the piston.
  compressor.low.bore:
    start:
      - {when: compressor.stages <= 2, then: cbrt(8 / (0.9 * pi) * compressor.low.needed_volume)}
      # The swept volume is then written out, and no rule moves the bore, so it starts with the reserve.
      - {then: "cbrt(8 / (0.9 * pi) * max(compressor.low.reserve_volume, 1.25 * compressor.low.needed_volume))"}
    source: F108
  compressor.stroke: {start: compressor.low.bore / 2, source: F118}
  compressor.rod_length: {start: 2.4 * compressor.stroke, source: F159}
  compressor.low.swept_volume:
    when: compressor.stages > 2 and compressor.stepped_piston
    start: 0.9 * pi / 4 * compressor.low.bore**2 * compressor.stroke
    exact: true
  compressor.low.wall: {start: compressor.low.bore / 12, source: F127}
  compressor.low.test_pressure: {start: 20 at, source: F129}
  compressor.low.dead_space: {start: 1 %, source: F120}
  compressor.low.rings: {start: 5, source: F152}
  compressor.high.bore: {when: compressor.stages > 1, start: compressor.low.bore / sqrt(11), source: F116}
  compressor.high.wall: {when: compressor.stages > 1, start: compressor.high.bore / 4, source: F128}
  compressor.high.test_pressure: {when: compressor.stages > 1, start: 100 at, source: F130}
  compressor.high.dead_space: {when: compressor.stages > 1, start: 1 %, source: F120}
  compressor.high.rings: {when: compressor.stages > 1, start: 7, source: F153}
  compressor.high.ring_width: {when: compressor.stages > 1, start: 6 mm, source: F155}
  compressor.high.ring_thickness: {when: compressor.stages > 1, start: 3 mm, source: F156}

  compressor.low.suction_valve.port_diameter:
    start: 0.49 * sqrt(compressor.low.area)
    source: F142
  compressor.low.suction_valve.lift:
    start: compressor.low.suction_valve.port_diameter / 5.5
    source: F126
  compressor.low.delivery_valve.port_diameter:
    start: 0.42 * sqrt(compressor.low.area)
    source: F143
  compressor.low.delivery_valve.lift:
    start: compressor.low.delivery_valve.port_diameter / 5.5
    source: F126
  compressor.high.suction_valve.port_diameter:
    when: compressor.stages > 1
    start: 0.49 * sqrt(compressor.high.area)
    source: F142
  compressor.high.suction_valve.lift:
    when: compressor.stages > 1
    start: compressor.high.suction_valve.port_diameter / 5.5
    source: F126
  compressor.high.delivery_valve.port_diameter:
    when: compressor.stages > 1
    start: 0.42 * sqrt(compressor.high.area)
    source: F143
  compressor.high.delivery_valve.lift:
    when: compressor.stages > 1
    start: compressor.high.delivery_valve.port_diameter / 5.5
    source: F126

  compressor.pin.diameter: 0.38 * compressor.low.bore
  compressor.pin.bearing_length: {start: 0.45 * compressor.low.bore, slim: true}
  compressor.pin.span: (compressor.pin.bearing_length + compressor.low.bore) / 2
  compressor.crankpin.length: 0.42 * compressor.low.bore
  compressor.crankpin.diameter: {start: 0.42 * compressor.low.bore, slim: true}
