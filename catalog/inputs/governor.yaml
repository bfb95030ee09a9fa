inputs:
  governor.method:
    title: Method of governing
    choices:
      hit-and-miss: [hit-or-miss]
      quality: [qualitative]
      quantity: [quantitative, throttle]
      combined: []
      ignition: []
    measure: "What the governor varies: the number of charges, their strength, their size, both of those, or the spark."
  governor.misses_per_minute:
    title: Misses a minute
    symbol: z_m
    kind: number
    min: 0
    measure: Charges that a hit-and-miss governor leaves out in a minute, at normal load.
  governor.misses_in_a_row:
    title: Misses in a row
    symbol: z_r
    kind: count
    min: 0
    measure: The most charges that a hit-and-miss governor leaves out one after another, at normal load.
  governor.idle_gas_share:
    title: Gas content at idle
    symbol: g_0
    kind: fraction
    max: 1
    measure: Gas in the idling mixture, as a share of that in the full-load mixture.
  governor.idle_compression:
    title: Compression pressure at idle
    symbol: p_c0
    kind: pressure
    measure: At the end of compression with the charge throttled most, above the atmosphere.
  governor.irregularity:
    title: Cyclic irregularity that the load allows
    symbol: delta
    kind: fraction
    max: 1
    measure: The highest speed within a cycle less the lowest, over the mean; 1/40 is 2.5 %.
