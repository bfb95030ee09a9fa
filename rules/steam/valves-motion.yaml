# The roller's motion, step by step, from a table of accelerations or of lifts. The acceleration is uniform within a
# step. An oscillating cam or a rolling lever closes the valve by its opening curve run backwards.
#
# From lifts the book finds each velocity from the one before, so an error in one lift swings back and forth through all
# later steps. Its method is used only where the result does not zigzag and ends at rest. Otherwise the velocity
# and the acceleration come from the differences of neighbouring lifts, in which an error does not spread.
part: valves
given: {engine.speed: 80 rpm, valves.gear: cam, valves.motion.opening.angle: 48 deg, valves.motion.closing.angle: 52.8 deg}

defaults:
  valves.motion.opening.angle:
    seldom_stated: true
    formula:
      - {when: "valves.gear in ('oscillating-cam', 'rolling-lever')", then: valves.open_angle / 2}
    ordinary: true
    why: This gear opens and closes the valve in equal times.
    source: C214

quantities:
  valves.motion.has_closing_flank:
    title: The valve closes by a curve of its own
    formula: valves.gear in ('cam', 'shaped-cam') or described(valves.motion.closing)
    source: [C161, C204]
  valves.motion.is_tripped:
    title: A trip gear lets the valve go while it is still rising
    formula: given(valves.gear) and valves.gear == 'trip'
    source: [C138, C258]
  valves.motion.lacks_rocker:
    title: The ratio of a rotating cam's rocker is not stated
    formula: given(valves.gear) and valves.gear in ('cam', 'shaped-cam') and not given(valves.rocker.ratio)
    source: C164

  valves.motion.opening.steps:
    title: Steps of the opening
    symbol: n_o
    formula:
      - {when: given(valves.motion.opening.lifts), then: count(valves.motion.opening.lifts)}
      - {then: count(valves.motion.opening.accelerations)}
    source: C158
  valves.motion.opening.step_time:
    title: Time of one opening step
    symbol: Delta_t
    formula: valves.motion.opening.angle / (360 deg * engine.speed * valves.motion.opening.steps)
    source: C155
    examples:
      - {given: {valves.motion.opening.steps: 10}, value: 0.01 s, source: C156}
      - instance: inlet
        given:
          engine.speed: 150 rpm
          valves.gear: oscillating-cam
          valves.open_angle: 120 deg
          valves.motion.opening.angle: null
          valves.motion.opening.steps: 8
        value: 0.00833 s
        source: C214
  valves.motion.opening.sign:
    title: Alternating sign, which unrolls v = 2 Δs / Δt less the last v into a sum
    symbol: j
    formula: cos(180 deg * steps(valves.motion.opening.steps))
    source: C215
  valves.motion.opening.mean_velocity:
    title: Mean velocity in each opening step
    symbol: v_m
    formula: (valves.motion.opening.lifts - previous(valves.motion.opening.lifts, 0 mm)) / valves.motion.opening.step_time
    source: C215
  valves.motion.opening.book_velocity:
    title: Velocity after each opening step, by the book's method
    symbol: v_b
    formula: 2 * valves.motion.opening.sign * running_sum(valves.motion.opening.sign * valves.motion.opening.mean_velocity)
    source: C215
  valves.motion.opening.book_gain:
    title: Gain in that velocity in each opening step
    symbol: Delta_b
    formula: valves.motion.opening.book_velocity - previous(valves.motion.opening.book_velocity, 0 m/s)
    source: C215
  valves.motion.opening.book_swing:
    title: Sum of the rises and falls of that gain, from rest to rest
    symbol: Sigma_v
    formula: >-
      sum(abs(valves.motion.opening.book_gain - previous(valves.motion.opening.book_gain, 0 m/s)))
      + abs(last(valves.motion.opening.book_gain))
    source: convention
  valves.motion.opening.suits_book_method:
    title: By the book's method the opening acceleration has one crest and one trough, and the roller ends at rest
    formula: >-
      valves.motion.opening.book_swing <= 2.05 * (highest(valves.motion.opening.book_gain) - lowest(valves.motion.opening.book_gain))
      and abs(last(valves.motion.opening.book_velocity)) <= 2 % * highest(valves.motion.opening.book_velocity)
    source: convention
  valves.motion.opening.velocity_gain:
    title: Gain in mean velocity from one opening step to the next, from rest
    symbol: Delta_v
    formula: >-
      valves.motion.opening.mean_velocity
      - previous(valves.motion.opening.mean_velocity, -first(valves.motion.opening.mean_velocity))
    source: mechanics
  valves.motion.opening.velocity:
    title: Velocity after each opening step
    symbol: v
    formula:
      - when: not given(valves.motion.opening.lifts)
        then: running_sum(valves.motion.opening.accelerations) * valves.motion.opening.step_time
      - {when: valves.motion.opening.suits_book_method, then: valves.motion.opening.book_velocity}
      - {then: "max(0 m/s, valves.motion.opening.mean_velocity + valves.motion.opening.velocity_gain / 2)"}
    source: [C158, C215, mechanics]
  valves.motion.opening.start_velocity:
    title: Velocity before each opening step
    symbol: v_0
    formula: previous(valves.motion.opening.velocity, 0 m/s)
    source: C158
  valves.motion.opening.acceleration:
    title: Acceleration in each opening step
    symbol: b
    formula:
      - when: given(valves.motion.opening.lifts) and not valves.motion.opening.suits_book_method
        then: valves.motion.opening.velocity_gain / valves.motion.opening.step_time
      - then: (valves.motion.opening.velocity - valves.motion.opening.start_velocity) / valves.motion.opening.step_time
    source: [C215, mechanics]
  valves.motion.opening.stop:
    # The differences of neighbouring lifts end half a step before the top.
    title: Deceleration that stops the roller at full lift, if the steps leave it moving
    symbol: b_e
    formula:
      - when: given(valves.motion.opening.lifts) and not valves.motion.opening.suits_book_method
        then: 2 * last(valves.motion.opening.mean_velocity) / valves.motion.opening.step_time
      - {then: 0 m/s2}
    source: mechanics
  valves.motion.opening.peak_velocity:
    title: Greatest opening velocity
    symbol: v_p
    formula:
      - when: given(valves.motion.opening.lifts) and not valves.motion.opening.suits_book_method
        then: highest(valves.motion.opening.mean_velocity)
      - {then: highest(abs(valves.motion.opening.velocity))}
    source: [C158, C215]
  valves.motion.opening.rounding:
    title: Step to which the opening lifts are rounded
    symbol: q
    # The sine is 0 where a lift is a whole number of steps.
    formula:
      - {when: "highest(abs(sin(180 deg * valves.motion.opening.lifts / (0.1 mm)))) < 0.001", then: 0.1 mm}
      - {when: "highest(abs(sin(180 deg * valves.motion.opening.lifts / (0.05 mm)))) < 0.001", then: 0.05 mm}
      - {when: "highest(abs(sin(180 deg * valves.motion.opening.lifts / (0.01 mm)))) < 0.001", then: 0.01 mm}
      - {when: "highest(abs(sin(180 deg * valves.motion.opening.lifts / (0.001 in)))) < 0.001", then: 0.001 in}
      - {then: 0.001 mm}
    source: convention
    examples:
      - {given: {valves.motion.opening.lifts: [0.3 mm, 1.15 mm, 2 mm]}, value: 0.05 mm}
      - {given: {valves.motion.opening.lifts: [0.3 mm, 1.16 mm, 2 mm]}, value: 0.01 mm}
      - {given: {valves.motion.opening.lifts: [0.012 in, 0.046 in, 0.079 in]}, value: 0.001 in}
  valves.motion.opening.false_acceleration:
    title: Most that this rounding can add to an opening acceleration
    symbol: b_q
    # No curve makes the lift with less than two parabolas need.
    formula:
      - when: given(valves.motion.opening.lifts)
        then: >-
          max(0 m/s2, min(2 * valves.motion.opening.rounding / valves.motion.opening.step_time**2,
          max(highest(abs(valves.motion.opening.acceleration)), valves.motion.opening.stop)
          - 4 * valves.motion.rise / (valves.motion.opening.steps * valves.motion.opening.step_time)**2))
      - {then: 0 m/s2}
    source: mechanics
  valves.motion.opening.reading_error:
    # Three lifts, each read to 0.1 mm, can put the last velocity out by 0.2 mm a step; coarse steps add up to 5 %.
    # Past 40 % the table is too rough to show a gentle landing.
    title: Share of that velocity which a table of lifts leaves in doubt
    symbol: e
    kind: fraction
    formula: min(40 %, 5 % + 0.2 mm / (valves.motion.opening.step_time * valves.motion.opening.peak_velocity))
    source: convention
  valves.motion.opening.landing_velocity:
    # A roller that starts from rest covers at least twice as much in its second step as in its first, unless it is slowing.
    # A table may begin with zeros. The floor is 1 up to the second step in which the roller moves.
    title: Least velocity at which the opening curve, run backwards, meets the seat
    symbol: v_s
    formula:
      - {when: valves.motion.opening.suits_book_method, then: 0 m/s}
      - then: >-
          max(0 m/s, highest((previous(valves.motion.opening.mean_velocity, 0 m/s) - valves.motion.opening.velocity_gain)
          * floor(1 - previous(previous(valves.motion.opening.lifts, 0 mm), 0 mm) / highest(valves.motion.opening.lifts))))
    source: [C204, mechanics]
  valves.motion.opening.lift:
    title: Roller's lift after each opening step
    symbol: s
    formula:
      - {when: given(valves.motion.opening.lifts), then: valves.motion.opening.lifts}
      - then: running_sum(valves.motion.opening.start_velocity + valves.motion.opening.velocity) / 2 * valves.motion.opening.step_time
    source: C158
  valves.motion.rise:
    title: Full lift of the roller
    symbol: m
    formula: last(valves.motion.opening.lift)
    source: C158
    examples:
      - given: &opening
          valves.motion.opening.accelerations: [5 m/s2, 10 m/s2, 10 m/s2, 10 m/s2, 5 m/s2, -5 m/s2, -10 m/s2, -10 m/s2, -10 m/s2, -5 m/s2]
        value: 20 mm
        source: C159
  valves.motion.opening.final_velocity:
    # A table of lifts may go on along the top of the cam. The floor is 1 after each step that ends there.
    title: Velocity at which the roller ends its rise
    symbol: v_e
    formula:
      - when: given(valves.motion.opening.lifts)
        then: highest(floor(valves.motion.opening.lifts / highest(valves.motion.opening.lifts)) * abs(valves.motion.opening.velocity))
      - {then: abs(last(valves.motion.opening.velocity))}
    source: C158
  valves.motion.top_speed:
    title: Greatest opening velocity of the roller
    symbol: v_max
    formula: valves.motion.opening.peak_velocity
    shown: true
    source: [C158, C215]
    examples:
      - {given: *opening, value: 0.4 m/s, source: C159}
      - given: &lentz
          engine.speed: 150 rpm
          valves.gear: oscillating-cam
          valves.motion.opening.angle: 60 deg
          valves.motion.opening.lifts: [0.346 mm, 1.9 mm, 6.05 mm, 10.55 mm, 12.25 mm, 12.46 mm, 12.55 mm, 12.6 mm]
          valves.motion.closing.angle: null
        value: 0.7072 m/s
        source: C216

  valves.motion.closing.steps:
    title: Steps of the closing
    symbol: n_c
    formula:
      - {when: given(valves.motion.closing.lifts), then: count(valves.motion.closing.lifts)}
      - {then: count(valves.motion.closing.accelerations)}
    source: C158
  valves.motion.closing.step_time:
    title: Time of one closing step
    symbol: Delta_t
    formula: valves.motion.closing.angle / (360 deg * engine.speed * valves.motion.closing.steps)
    source: C155
  valves.motion.closing.sign:
    title: Alternating sign of the closing steps
    symbol: j
    formula: cos(180 deg * steps(valves.motion.closing.steps))
    source: C215
  valves.motion.closing.mean_velocity:
    title: Mean velocity towards the seat in each closing step
    symbol: v_m
    formula: (previous(valves.motion.closing.lifts, valves.motion.rise) - valves.motion.closing.lifts) / valves.motion.closing.step_time
    source: C215
  valves.motion.closing.book_velocity:
    title: Velocity after each closing step, by the book's method
    symbol: v_b
    formula: 2 * valves.motion.closing.sign * running_sum(valves.motion.closing.sign * valves.motion.closing.mean_velocity)
    source: C215
  valves.motion.closing.book_gain:
    title: Gain in that velocity in each closing step
    symbol: Delta_b
    formula: valves.motion.closing.book_velocity - previous(valves.motion.closing.book_velocity, 0 m/s)
    source: C215
  valves.motion.closing.book_swing:
    title: Sum of the rises and falls of that gain, from rest to rest
    symbol: Sigma_v
    formula: >-
      sum(abs(valves.motion.closing.book_gain - previous(valves.motion.closing.book_gain, 0 m/s)))
      + abs(last(valves.motion.closing.book_gain))
    source: convention
  valves.motion.closing.suits_book_method:
    title: By the book's method the closing acceleration has one crest and one trough, and the roller ends at rest
    formula: >-
      valves.motion.closing.book_swing <= 2.05 * (highest(valves.motion.closing.book_gain) - lowest(valves.motion.closing.book_gain))
      and abs(last(valves.motion.closing.book_velocity)) <= 2 % * highest(valves.motion.closing.book_velocity)
    source: convention
  valves.motion.closing.velocity_gain:
    title: Gain in mean velocity from one closing step to the next, from rest
    symbol: Delta_v
    formula: >-
      valves.motion.closing.mean_velocity
      - previous(valves.motion.closing.mean_velocity, -first(valves.motion.closing.mean_velocity))
    source: mechanics
  valves.motion.closing.velocity:
    title: Velocity towards the seat after each closing step
    symbol: v
    formula:
      - when: not given(valves.motion.closing.lifts)
        then: running_sum(valves.motion.closing.accelerations) * valves.motion.closing.step_time
      - {when: valves.motion.closing.suits_book_method, then: valves.motion.closing.book_velocity}
      - {then: "max(0 m/s, valves.motion.closing.mean_velocity + valves.motion.closing.velocity_gain / 2)"}
    source: [C158, C215, mechanics]
  valves.motion.closing.start_velocity:
    title: Velocity towards the seat before each closing step
    symbol: v_0
    formula: previous(valves.motion.closing.velocity, 0 m/s)
    source: C158
  valves.motion.closing.acceleration:
    title: Acceleration towards the seat in each closing step
    symbol: b
    formula:
      - when: given(valves.motion.closing.lifts) and not valves.motion.closing.suits_book_method
        then: valves.motion.closing.velocity_gain / valves.motion.closing.step_time
      - then: (valves.motion.closing.velocity - valves.motion.closing.start_velocity) / valves.motion.closing.step_time
    source: [C215, mechanics]
  valves.motion.closing.stop:
    title: Deceleration that stops the roller at the seat, if the steps leave it moving
    symbol: b_e
    formula:
      - when: given(valves.motion.closing.lifts) and not valves.motion.closing.suits_book_method
        then: 2 * last(valves.motion.closing.mean_velocity) / valves.motion.closing.step_time
      - {then: 0 m/s2}
    source: mechanics
  valves.motion.closing.peak_velocity:
    title: Greatest closing velocity
    symbol: v_p
    formula:
      - when: given(valves.motion.closing.lifts) and not valves.motion.closing.suits_book_method
        then: highest(valves.motion.closing.mean_velocity)
      - {then: highest(abs(valves.motion.closing.velocity))}
    source: [C158, C215]
  valves.motion.closing.rounding:
    title: Step to which the closing lifts are rounded
    symbol: q
    formula:
      - {when: "highest(abs(sin(180 deg * valves.motion.closing.lifts / (0.1 mm)))) < 0.001", then: 0.1 mm}
      - {when: "highest(abs(sin(180 deg * valves.motion.closing.lifts / (0.05 mm)))) < 0.001", then: 0.05 mm}
      - {when: "highest(abs(sin(180 deg * valves.motion.closing.lifts / (0.01 mm)))) < 0.001", then: 0.01 mm}
      - {when: "highest(abs(sin(180 deg * valves.motion.closing.lifts / (0.001 in)))) < 0.001", then: 0.001 in}
      - {then: 0.001 mm}
    source: convention
  valves.motion.closing.false_acceleration:
    title: Most that this rounding can add to a closing acceleration
    symbol: b_q
    # No curve makes the lift with less than two parabolas need.
    formula:
      - when: given(valves.motion.closing.lifts)
        then: >-
          max(0 m/s2, min(2 * valves.motion.closing.rounding / valves.motion.closing.step_time**2,
          max(highest(abs(valves.motion.closing.acceleration)), valves.motion.closing.stop)
          - 4 * valves.motion.rise / (valves.motion.closing.steps * valves.motion.closing.step_time)**2))
      - {then: 0 m/s2}
    source: mechanics
  valves.motion.closing.reading_error:
    # Three lifts, each read to 0.1 mm, can put the last velocity out by 0.2 mm a step; coarse steps add up to 5 %.
    # Past 40 % the table is too rough to show a gentle landing.
    title: Share of that velocity which a table of lifts leaves in doubt
    symbol: e
    kind: fraction
    formula: min(40 %, 5 % + 0.2 mm / (valves.motion.closing.step_time * valves.motion.closing.peak_velocity))
    source: convention
  valves.motion.closing.fall:
    title: Roller's fall after each closing step
    symbol: s_f
    formula:
      - {when: given(valves.motion.closing.lifts), then: valves.motion.rise - valves.motion.closing.lifts}
      - then: running_sum(valves.motion.closing.start_velocity + valves.motion.closing.velocity) / 2 * valves.motion.closing.step_time
    source: C158
  valves.motion.closing.seated:
    title: 1 after each closing step that ends on the seat, otherwise 0
    symbol: j_s
    formula: max(0, floor(1 - valves.motion.closing.lifts / valves.motion.rise))
    source: geometry
  valves.motion.closing.landing_velocity:
    # A table of lifts may go on after the valve has landed.
    title: Velocity at which the roller ends its fall
    symbol: v_s
    formula:
      - when: given(valves.motion.closing.lifts)
        then: max(abs(last(valves.motion.closing.velocity)), highest(valves.motion.closing.seated * valves.motion.closing.velocity))
      - {then: abs(last(valves.motion.closing.velocity))}
    source: C136

  valves.motion.greatest_acceleration:
    title: Greatest acceleration of the roller
    symbol: b_max
    formula:
      - when: valves.motion.has_closing_flank
        then: >-
          max(highest(abs(valves.motion.opening.acceleration)), valves.motion.opening.stop,
          highest(abs(valves.motion.closing.acceleration)), valves.motion.closing.stop)
      - then: max(highest(abs(valves.motion.opening.acceleration)), valves.motion.opening.stop)
    source: [C154, C198]
  valves.motion.false_acceleration:
    title: Most that rounding in the tables of lifts can add to the roller's acceleration
    symbol: b_q
    formula: max(valves.motion.opening.false_acceleration, valves.motion.closing.false_acceleration)
    source: mechanics

rules:
  motion.acceleration:
    title: The gear's accelerations are within practice
    concern: wear
    when: >-
      (given(valves.gear) or described(valves.motion))
      and valves.gear in ('cam', 'shaped-cam', 'rolling-lever', 'oscillating-cam')
    valid: engine.in_chrzanowskis_range
    label: Greatest acceleration
    value: valves.motion.greatest_acceleration * (1 if valves.gear in ('cam', 'shaped-cam') else valves.rocker.ratio)
    usual:
      max: 100 m/s2 if valves.gear == 'oscillating-cam' else 30 m/s2
    limit:
      max:
        - {when: "valves.gear in ('cam', 'shaped-cam')", then: 30 m/s2 + valves.motion.false_acceleration}
        - {when: valves.gear == 'oscillating-cam', then: 100 m/s2 + valves.motion.false_acceleration * valves.rocker.ratio}
        - {then: none}
    message: >-
      Spread the motion over a wider angle, or lower the lift. If a table of lifts has many more than ten steps, try it
      with ten or with more decimals, because rounding in a fine table shows as acceleration. The limit allows for that.
    why: >-
      Harder acceleration needs a spring that wears the gear out. The figure is the roller's for a rotating cam, and the
      valve's for the other gears. A rolling lever has no figure of its own and borrows the cam's, so it only warns.
      So does an excess that the rounding of a table of lifts could explain.
    source: [C154, C172, C198, C222]
    examples:
      - given: &both
          <<: *opening
          valves.motion.closing.accelerations: [5 m/s2, 5 m/s2, 10 m/s2, 10 m/s2, 5 m/s2, 0 m/s2, -5 m/s2, -10 m/s2, -10 m/s2, -5 m/s2, -5 m/s2]
        value: 10 m/s2
        status: pass
      - given: {<<: *opening, valves.motion.closing.lifts: [19.75 mm, 19 mm, 17.5 mm, 15 mm, 11.75 mm, 8.25 mm, 5 mm, 2.5 mm, 1 mm, 0.25 mm, 0 mm]}
        value: 10 m/s2
        status: pass
        source: C163
      - {given: *lentz, value: 50 m/s2, status: pass, source: C216}
      - {given: {<<: *lentz, engine.speed: 212.32 rpm}, status: warn, note: The lifts are given to 0.001 mm.}
      - {given: {<<: *lentz, engine.speed: 220 rpm}, value: 107.4 m/s2, status: fail}
      - {given: {<<: *lentz, valves.gear: rolling-lever}, value: 50 m/s2, status: warn}
      - {given: *opening, status: unchecked}
      - given: {<<: *opening, valves.motion.closing.lifts: &harmonic [19.6 mm, 18.4 mm, 16.5 mm, 14.2 mm, 11.4 mm, 8.6 mm, 5.8 mm, 3.5 mm, 1.6 mm, 0.4 mm, 0 mm]}
        value: 10 m/s2
        status: pass
      - given: {<<: *lentz, valves.motion.opening.lifts: [1 mm, 4 mm, 9 mm, 16 mm, 25 mm]}
        value: 101.25 m/s2
        status: fail
        note: The roller gains speed gently, but has only one step of 1/75 s to stop in, which takes 2 × 9 mm × 75².
      - given: &rounded
          <<: *opening
          valves.motion.closing.angle: 28.8 deg
          valves.motion.closing.lifts:
            [19.9 mm, 19.7 mm, 19.4 mm, 18.9 mm, 18.3 mm, 17.5 mm, 16.6 mm, 15.6 mm, 14.4 mm, 13.1 mm, 11.6 mm, 10 mm,
             8.4 mm, 6.9 mm, 5.6 mm, 4.4 mm, 3.4 mm, 2.5 mm, 1.7 mm, 1.1 mm, 0.6 mm, 0.3 mm, 0.1 mm, 0 mm]
        value: 32 m/s2
        status: warn
        note: These are two parabolas with 4 × 20 mm / (0.06 s)² = 22.2 m/s², rounded to 0.1 mm.
      - given: {<<: *rounded, valves.motion.closing.angle: 24 deg}
        status: fail
        note: The parabolas themselves now need 32 m/s².
      - given: {<<: *lentz, valves.motion.opening.lifts: [0.3 mm, 1 mm, 2.3 mm, 4.1 mm, 6.4 mm, 8.7 mm, 10.5 mm, 11.8 mm, 12.5 mm, 12.8 mm]}
        value: 13.5 m/s2
        status: pass
        note: These are two parabolas with 11.5 m/s², rounded likewise. The book's method would zigzag up to 22.5 m/s².
      - given: {<<: *opening, valves.motion.closing.angle: 19.2 deg, valves.motion.closing.lifts: [18.75 mm, 15 mm, 8.75 mm, 0 mm]}
        value: 175 m/s2
        status: fail
      - {given: {valves.gear: cam, valves.motion.greatest_acceleration: 29.4 m/s2}, status: pass}
      - {given: {valves.gear: cam, valves.motion.greatest_acceleration: 30.6 m/s2}, status: fail}
      - {given: {valves.gear: shaped-cam, valves.motion.greatest_acceleration: 29.4 m/s2}, status: pass}
      - {given: {valves.gear: shaped-cam, valves.motion.greatest_acceleration: 30.6 m/s2}, status: fail}
      - {given: {valves.gear: oscillating-cam, valves.motion.greatest_acceleration: 98 m/s2}, status: pass}
      - {given: {valves.gear: oscillating-cam, valves.motion.greatest_acceleration: 102 m/s2}, status: fail}
      - {given: {valves.gear: rolling-lever, valves.motion.greatest_acceleration: 29.4 m/s2}, status: pass}
      - {given: {valves.gear: rolling-lever, valves.motion.greatest_acceleration: 30.6 m/s2}, status: warn}
      - {given: {valves.motion.greatest_acceleration: 60 m/s2, engine.bore: 40 mm}, status: unchecked}

  motion.one-table:
    title: Each flank has one table
    concern: misprint
    when: given(valves.motion.opening.lifts) or given(valves.motion.closing.lifts)
    value: >-
      not (given(valves.motion.opening.lifts) and given(valves.motion.opening.accelerations))
      and not (given(valves.motion.closing.lifts) and given(valves.motion.closing.accelerations))
    usual: true
    message: A flank has both lifts and accelerations, and only the lifts were read. Remove one of the two.
    why: Either table fixes the motion, so the two could disagree.
    source: convention
    examples:
      - {given: *lentz, status: pass}
      - {given: {<<: [*lentz, *opening]}, status: warn}

  motion.reaches-lift:
    title: The opening table gives the valve its lift
    concern: misprint
    when: described(valves.motion)
    label: Valve lift by the table
    value: valves.motion.rise * valves.rocker.ratio
    usual: {min: 0.98 * valves.lift, max: 1.02 * valves.lift}
    limit:
      min: none if valves.motion.lacks_rocker else 0.98 * valves.lift
      max: none if valves.motion.lacks_rocker else 1.02 * valves.lift
    resize: [valves.lift]
    message: >-
      If a lever lies between the roller and the valve, state the rocker's ratio. Accelerations hold for one speed only; a
      table of lifts holds for any.
    why: >-
      The flow and the spring are checked for one and the same lift. The 2 % allows for rounding in the table. A rotating
      cam works through a rocker, so it only warns until the rocker's ratio is stated.
    source: [C158, convention]
    examples:
      - {given: {<<: *opening, valves.rocker.ratio: 0.8333, valves.lift: 16.7 mm}, value: 16.7 mm, status: pass, source: C169}
      - {given: {<<: *opening, valves.rocker.ratio: 1, valves.lift: 20 mm, engine.speed: 100 rpm}, value: 12.8 mm, status: fail}
      - {given: {<<: *opening, valves.rocker.ratio: 1, valves.lift: 20.6 mm}, status: fail}
      - {given: {<<: *opening, valves.lift: 20.6 mm}, status: warn}
      - {given: {<<: *opening, valves.lift: 20.2 mm}, status: pass}
      - {given: {<<: *opening, valves.lift: 19.8 mm}, status: pass}
      - {given: {<<: *opening, valves.lift: 19.4 mm}, status: warn}
      - {given: {<<: *opening, valves.gear: oscillating-cam, valves.lift: 19.4 mm}, status: fail}

  motion.stops-at-top:
    title: The roller comes to rest at full lift
    concern: wear
    when: described(valves.motion) and not valves.motion.is_tripped
    label: Velocity left at full lift, as a share of the greatest
    value: valves.motion.opening.final_velocity / valves.motion.opening.peak_velocity
    kind: fraction
    usual:
      max: valves.motion.opening.reading_error if given(valves.motion.opening.lifts) else 2 %
    message: >-
      Accelerations must add up to zero, and lifts must level off at the top. If the roller slows down within one step,
      give the table more steps.
    why: >-
      Our reason: a roller that still moves at the top flies off the cam, whatever the spring. The bound is ours, and
      allows for rounding in the table.
    source: [C158, convention]
    examples:
      - {given: *lentz, value: 0.952 %, status: pass}
      - {given: {valves.motion.opening.accelerations: [10 m/s2, 10 m/s2, -10 m/s2]}, value: 50 %, status: warn}
      - {given: {valves.motion.opening.lifts: [2 mm, 4 mm, 6 mm, 8 mm, 8 mm, 8 mm]}, value: 100 %, status: warn}
      - {given: {valves.motion.opening.lifts: [1 mm, 4 mm, 7 mm, 8 mm, 8 mm, 8 mm]}, status: pass}
      - {given: {valves.motion.opening.lifts: [1 mm, 4 mm, 9 mm]}, value: 120 %, status: warn}
      - {given: {valves.motion.opening.lifts: [1 mm, 4 mm, 9 mm], valves.gear: trip}, status: not-applicable}
      - {given: {valves.motion.opening.accelerations: [10 m/s2, -9.805 m/s2]}, value: 1.95 %, status: pass}
      - {given: {valves.motion.opening.accelerations: [10 m/s2, -9.795 m/s2]}, value: 2.05 %, status: warn}
      - {given: {valves.motion.opening.lifts: [1 mm, 4 mm, 9 mm, 12 mm, 13.295 mm]}, value: 8.85 %, status: pass}
      - {given: {valves.motion.opening.lifts: [1 mm, 4 mm, 9 mm, 12 mm, 13.305 mm]}, value: 9.15 %, status: warn}

  motion.returns-to-seat:
    title: The closing table brings the valve back to its seat
    concern: misprint
    when: described(valves.motion.closing)
    label: Fall of the roller
    value: last(valves.motion.closing.fall)
    usual:
      min: valves.motion.rise - valves.motion.closing.rounding if given(valves.motion.closing.lifts) else none
    limit: {min: 0.98 * valves.motion.rise, max: 1.02 * valves.motion.rise}
    message: The roller must fall as far as it rose. Closing accelerations are positive towards the seat.
    why: >-
      Otherwise the cam has a step in it. The 2 % allows for rounding in the table. A table of lifts must end at 0, and
      warns if it misses that by more than its last digit.
    source: [C158, convention]
    examples:
      - {given: *both, value: 20 mm, status: pass, source: C163}
      - {given: {<<: *both, valves.motion.closing.angle: 48 deg}, value: 16.53 mm, status: fail}
      - {given: {<<: *both, valves.motion.closing.angle: 52 deg}, status: fail}
      - {given: {<<: *both, valves.motion.closing.angle: 52.5 deg}, status: pass}
      - {given: {<<: *both, valves.motion.closing.angle: 53.1 deg}, status: pass}
      - {given: {<<: *both, valves.motion.closing.angle: 53.6 deg}, status: fail}
      - {given: {<<: *opening, valves.motion.closing.lifts: [19 mm, 15 mm, 5 mm, 1.3 mm, 0.2 mm]}, status: warn}
      - {given: {<<: *opening, valves.motion.closing.lifts: [19 mm, 15 mm, 5 mm, 1.3 mm, 0.1 mm]}, status: pass}

  motion.lands-gently:
    title: The valve comes to rest as it seats
    concern: wear
    when: >-
      described(valves.motion.closing)
      or (given(valves.motion.opening.lifts) and given(valves.gear) and valves.gear in ('oscillating-cam', 'rolling-lever'))
    label: Velocity left at the seat, as a share of the greatest
    value:
      - {when: described(valves.motion.closing), then: valves.motion.closing.landing_velocity / valves.motion.closing.peak_velocity}
      - {then: valves.motion.opening.landing_velocity / valves.motion.opening.peak_velocity}
    kind: fraction
    usual:
      max:
        - {when: given(valves.motion.closing.lifts), then: valves.motion.closing.reading_error}
        - {when: described(valves.motion.closing), then: 2 %}
        - {then: valves.motion.opening.reading_error}
    message: >-
      Accelerations must add up to zero, and lifts must level off at the seat. A table of lifts can hide that if it is
      roughly rounded, or if the valve slows down within one step.
    why: >-
      A valve that lands at speed hammers its seats. An oscillating cam or a rolling lever closes the valve by its opening
      curve, so that curve must begin gently. The bound is ours, and allows for rounding in the table.
    source: [C136, C204, convention]
    examples:
      - {given: *lentz, value: 0 %, status: pass}
      - {given: {<<: *lentz, valves.motion.opening.lifts: [2 mm, 4 mm, 6 mm, 7 mm, 7.2 mm]}, value: 100 %, status: warn}
      - {given: {<<: *lentz, valves.motion.opening.lifts: [0 mm, 2 mm, 4 mm, 6 mm, 7 mm, 7.2 mm]}, value: 100 %, status: warn}
      - {given: {<<: *lentz, valves.motion.opening.lifts: [1.72 mm, 4.72 mm, 9.72 mm, 12.72 mm, 13.72 mm]}, value: 8.8 %, status: pass}
      - {given: {<<: *lentz, valves.motion.opening.lifts: [1.73 mm, 4.73 mm, 9.73 mm, 12.73 mm, 13.73 mm]}, value: 9.2 %, status: warn}
      - given: {<<: *lentz, valves.motion.opening.lifts: [2.1 mm, 6.9 mm, 11.8 mm, 14.9 mm, 16.3 mm, 16.8 mm, 17.1 mm, 17.2 mm]}
        status: pass
        note: The roller starts from rest with 60, 20, -20, -30, -20, -5, -3 and -2 m/s², and its lifts are rounded.
      - {given: *both, status: pass}
      - {given: {valves.motion.closing.accelerations: [10 m/s2, 10 m/s2, -10 m/s2]}, value: 50 %, status: warn}
      - {given: {valves.motion.closing.accelerations: [10 m/s2, -9.805 m/s2]}, value: 1.95 %, status: pass}
      - {given: {valves.motion.closing.accelerations: [10 m/s2, -9.795 m/s2]}, value: 2.05 %, status: warn}
      - {given: {<<: *opening, valves.motion.closing.lifts: *harmonic}, status: pass}
      - {given: {valves.motion.rise: 8 mm, valves.motion.closing.lifts: [6 mm, 4 mm, 2 mm, 0 mm]}, value: 100 %, status: warn}
      - {given: {valves.motion.rise: 8 mm, valves.motion.closing.lifts: [6 mm, 4 mm, 2 mm, 0 mm, 0 mm, 0 mm]}, value: 100 %, status: warn}
      - given: {valves.motion.rise: 13.295 mm, valves.motion.closing.lifts: [12.295 mm, 9.295 mm, 4.295 mm, 1.295 mm, 0 mm]}
        value: 8.85 %
        status: pass
      - given: {valves.motion.rise: 13.305 mm, valves.motion.closing.lifts: [12.305 mm, 9.305 mm, 4.305 mm, 1.305 mm, 0 mm]}
        value: 9.15 %
        status: warn

  motion.flanks-fit:
    title: Opening and closing fit into the valve's open period
    concern: misprint
    when: described(valves.motion) and (given(valves.motion.opening.angle) or valves.motion.has_closing_flank)
    label: Angle of the two flanks
    value:
      - {when: valves.motion.has_closing_flank, then: valves.motion.opening.angle + valves.motion.closing.angle}
      - {when: valves.motion.is_tripped, then: valves.motion.opening.angle + valves.trip.drop_angle}
      - {then: 2 * valves.motion.opening.angle}
    limit: {max: 1.02 * valves.open_angle}
    why: >-
      Our reason: otherwise the valve cannot both reach its lift and shut at the stated event. The 2 % allows for
      rounding in the angles.
    source: [C155, C258, geometry, convention]
    examples:
      - {given: {valves.open_angle: 171 deg}, value: 100.8 deg, status: pass}
      - {given: {valves.open_angle: 90 deg}, value: 100.8 deg, status: fail}
      - {given: {valves.open_angle: 100 deg}, status: pass}
      - {given: {valves.open_angle: 98 deg}, status: fail}
      - {given: {<<: *lentz, valves.open_angle: 110 deg}, value: 120 deg, status: fail}
      - {given: {<<: *lentz, valves.open_angle: 72 deg, valves.gear: trip, valves.trip.drop_angle: 12 deg}, value: 72 deg, status: pass}

  motion.closing-angle:
    title: The valve closes no faster than it opens
    concern: custom
    when: described(valves.motion.closing)
    value: valves.motion.closing.angle
    usual: {min: valves.motion.opening.angle}
    why: The gland's friction works against the spring in closing, so a quick closing needs a very strong spring.
    source: C161
    examples:
      - {status: pass, source: C163}
      - {given: {valves.motion.closing.angle: 47 deg}, status: warn}
      - {given: {valves.motion.closing.angle: 49 deg}, status: pass}
