# The valve spring. The examples vary Taylor's own: the inlet spring of a gas engine with quality governing.
part: valves.spring
given:
  engine.type: spark
  engine.cycle: four-stroke
  governor.method: quality
  valves.head_diameter: 140 mm
  valves.lift: 35 mm
  valves.mass: 7.7 kg
  valves.direction: downwards
  valves.spring.wire_diameter: 11 mm
  valves.spring.coil_diameter: 100 mm
  valves.spring.active_coils: 15
  valves.spring.closed_force: 84.7 kgf

defaults:
  valves.spring.suction:
    formula: valves.spring.usual_suction
    why: Taylor designs for up to 0.8 at where the governor throttles the charge, and up to 0.5 at where it does not.
    source: [V180, V299, V300]

quantities:
  governor.throttles:
    title: Whether the governor throttles the charge
    formula: engine.type == 'spark' and governor.method in ('quantity', 'combined')
    source: [V191, V300]
  valves.spring.usual_suction:
    title: Greatest suction that Taylor designs for
    symbol: p_u
    formula: 0.8 at if governor.throttles else 0.5 at
    source: [V299, V300]
  valves.spring.design_suction:
    title: Suction that the spring is checked for
    symbol: p_s
    formula:
      - {when: given(valves.spring.suction) or given(governor.method) or engine.type == 'diesel', then: valves.spring.suction}
      # So that the report asks for the method of governing, which a designer knows, and not for the suction.
      - {then: valves.spring.usual_suction}
    source: [V299, V300]
  valves.opening_weight:
    title: Weight that tends to open the valve
    symbol: G_o
    formula:
      - {when: given(valves.unbalanced_weight), then: -stated(valves.unbalanced_weight)}
      - then: {by: valves.direction, table: {downwards: valves.weight, upwards: -valves.weight, sideways: 0 kgf}}
    source: V311
  valves.spring.holding_force:
    title: Force that holds the valve shut against suction
    symbol: P_min
    formula: valves.head_area * valves.spring.design_suction + valves.opening_weight
    source: V311
    examples:
      - {instance: inlet, given: {}, value: 84.7 kgf, source: V313}
      - {instance: inlet, given: {valves.unbalanced_weight: -20 kgf}, value: 97 kgf}
      - {instance: exhaust, given: {valves.direction: upwards, governor.method: quantity}, value: 115.5 kgf}
  valves.spring.allowed_stress:
    title: Allowed torsional stress in the spring
    symbol: k_0
    formula:
      - {when: not given(valves.spring.material), then: 2600 kgf/cm2}
      - then: {by: valves.spring.material, table: {steel: 2600 kgf/cm2}}
    source: [V298, V303]
  valves.spring.allowed_force:
    title: Allowed load on the spring
    symbol: P_max
    formula: valves.spring.allowed_stress * valves.spring.section_factor
    source: V302
    examples:
      - {instance: inlet, given: {valves.spring.wire_diameter: 10 mm}, value: 102.1 kgf, source: V313, note: Printed as about 100 kgf.}
      - {instance: inlet, given: {}, value: 135.9 kgf, source: V314, note: Printed as 132 kgf.}
  valves.spring.allowed_deflection:
    title: Deflection at the allowed load
    symbol: f_max
    formula: valves.spring.allowed_force / valves.spring.rate
    source: V306
  valves.spring.coil_gap:
    title: Gap between the coils at full lift
    symbol: s_w
    formula: valves.spring.spare_travel / valves.spring.active_coils
    source: V316
  valves.spring.closing_time:
    title: Time in which the spring can shut the valve
    symbol: t
    formula: sqrt(2 * valves.mass * valves.lift / valves.spring.closed_force)
    source: [V318, V319]
  valves.spring.yielding_share:
    title: Torsional stress at which the spring yields, over the tensile strength of its wire
    formula: (0.7 if given(valves.spring.preset) and stated(valves.spring.preset) else 0.45) / (1 + 0.5 / valves.spring.index)
    source: [bhandari-springs, preset-springs]
  valves.spring.failing_stress:
    title: Torsional stress at which the spring fails
    symbol: k_f
    formula:
      - when: given(valves.spring.tensile_strength)
        then: valves.spring.yielding_share * stated(valves.spring.tensile_strength)
      - when: >-
          given(valves.spring.material)
          and is_a(valves.spring.material, 'music-wire', 'oil-tempered-wire', 'chrome-vanadium', 'chrome-silicon')
        then: >-
          valves.spring.yielding_share * property(valves.spring.material, 'wire_strength')
          / (valves.spring.wire_diameter / (1 mm))**property(valves.spring.material, 'wire_exponent')
      # The catalog has no figure for stainless wire, so it fails only where music wire would.
      - when: given(valves.spring.material) and is_a(valves.spring.material, 'stainless-steel')
        then: valves.spring.yielding_share * 2211 MPa / (valves.spring.wire_diameter / (1 mm))**0.145
      - {then: valves.spring.allowed_stress}
    source: [V303, bhandari-springs, me-toolbox]

rules:
  valves.spring-stress:
    title: The spring stands the load at full lift
    concern: strength
    # The core pack fails a spring that is not compressed at all.
    when: >-
      not (given(valves.spring.free_length) and given(valves.spring.fitted_length))
      or valves.spring.free_length > valves.spring.fitted_length
    value: valves.spring.full_lift_stress
    usual: {max: valves.spring.allowed_stress}
    limit: {max: valves.spring.failing_stress}
    resize: [valves.spring.wire_diameter, valves.spring.coil_diameter, valves.spring.active_coils]
    message: Taylor's figure is for the wire of 1923. A modern wire that the spec names, such as music-wire, fails only where it yields.
    why: >-
      The stress is kept low because valve springs work in bad conditions. Taylor's figure is for the wire of 1923, so a
      modern wire that is named, or whose strength is stated, only warns above it, and fails where it yields. Stainless
      wire may yield before it fails here, so state its strength. A thicker wire is also stiffer, which raises the open force.
    source: [V302, V303, V304, V315, bhandari-springs]
    examples:
      - instance: inlet
        given: {valves.spring.wire_diameter: 10 mm}
        value: 2751 kgf/cm2
        status: fail
        source: V313
        note: The open force is 108 kgf, printed as 111.
      - instance: inlet
        given: {}
        value: 2274 kgf/cm2
        status: pass
        source: V314
        note: The open force is 118.9 kgf, printed as 120.
      - instance: inlet
        given: {valves.spring.closed_force: null, valves.spring.free_length: 350 mm, valves.spring.fitted_length: 240 mm}
        value: 2708 kgf/cm2
        status: fail
      - instance: inlet
        given: {valves.spring.wire_diameter: 10 mm, valves.spring.fitted_length: 260 mm, valves.spring.open_length: 240 mm}
        value: 2751 kgf/cm2
        status: fail
        note: The book's first spring again. The valve lifts 15 mm past the open length of the data sheet.
      - {instance: inlet, given: {valves.spring.material: music-wire}, value: 2274 kgf/cm2, status: pass}
      - {instance: inlet, given: {valves.spring.material: bronze, valves.spring.open_force: 100 kgf}, status: unchecked}
      - {instance: inlet, given: {valves.spring.open_force: 134 kgf}, status: pass}
      - {instance: inlet, given: {valves.spring.open_force: 138 kgf}, status: fail}
      - {instance: inlet, given: {valves.spring.material: chrome-silicon, valves.spring.open_force: 138 kgf}, status: warn}
      - {instance: inlet, given: {valves.spring.material: chrome-silicon, valves.spring.full_lift_stress: 643 MPa}, status: warn}
      - instance: inlet
        given: {valves.spring.material: chrome-silicon, valves.spring.full_lift_stress: 657 MPa}
        status: fail
        note: Wire of 11 mm breaks at 1524 MPa, and 0.45 of that over 1.055 is 650 MPa.
      - {instance: inlet, given: {valves.spring.material: stainless-steel, valves.spring.full_lift_stress: 660 MPa}, status: warn}
      - {instance: inlet, given: {valves.spring.material: stainless-steel, valves.spring.full_lift_stress: 673 MPa}, status: fail}
      - {instance: inlet, given: {valves.spring.tensile_strength: 1200 MPa, valves.spring.full_lift_stress: 507 MPa}, status: warn}
      - {instance: inlet, given: {valves.spring.tensile_strength: 1200 MPa, valves.spring.full_lift_stress: 517 MPa}, status: fail}
      - {instance: inlet, given: {valves.spring.material: chrome-silicon, valves.spring.preset: true, valves.spring.full_lift_stress: 1001 MPa}, status: warn}
      - {instance: inlet, given: {valves.spring.material: chrome-silicon, valves.spring.preset: true, valves.spring.full_lift_stress: 1021 MPa}, status: fail}
      - instance: inlet
        given: {valves.spring.closed_force: null, valves.spring.free_length: 240 mm, valves.spring.fitted_length: 350 mm}
        status: not-applicable

  valves.spring-force:
    title: The spring holds the valve shut against suction
    concern: running
    when: valves.is_main and not valves.automatic and (engine.cycle == 'four-stroke' or given(valves.spring.suction))
    value: valves.spring.closed_force
    usual:
      min:
        - {when: valves.role == 'inlet' and not engine.breathes_unaided, then: valves.head_area * engine.boost + valves.opening_weight}
        - {then: none}
    limit: {min: valves.spring.holding_force}
    resize: [valves.spring.closed_force, valves.spring.free_length]
    why: >-
      An exhaust valve that is sucked open lets burnt gas back into the charge. A two-stroke has no suction stroke, so it
      is checked only for a suction that the spec states. A boost behind an inlet valve can push it open during the exhaust
      stroke. That only warns, because a turbine's back pressure helps the spring.
    source: [V298, V311, mechanics]
    examples:
      - {instance: inlet, given: {}, status: pass, source: V313}
      - {instance: exhaust, given: {governor.method: null}, status: unchecked}
      - {instance: inlet, given: {valves.spring.closed_force: 85.7 kgf}, status: pass}
      - {instance: inlet, given: {valves.spring.closed_force: 83.4 kgf}, status: fail}
      - {instance: inlet, given: {engine.boost: 1 at, valves.spring.closed_force: 163 kgf}, status: pass}
      - {instance: inlet, given: {engine.boost: 1 at, valves.spring.closed_force: 160 kgf}, status: warn}
      - {instance: exhaust, given: {governor.method: quantity, valves.spring.closed_force: 132 kgf}, status: pass}
      - {instance: exhaust, given: {governor.method: quantity, valves.spring.closed_force: 129 kgf}, status: fail}
      - {instance: exhaust, given: {governor.method: null, engine.type: diesel}, status: pass}
      - {instance: exhaust, given: {governor.method: null, valves.spring.suction: 0.6 at}, status: fail}
      - {instance: exhaust, given: {engine.cycle: two-stroke, valves.spring.closed_force: 60 kgf}, status: not-applicable}

  valves.spring-suction:
    title: The spring is designed for enough suction
    concern: running
    when: given(valves.spring.suction) and engine.cycle == 'four-stroke' and not valves.automatic
    value: valves.spring.suction
    usual: {min: 0.7 at if governor.throttles else 0.4 at}
    why: A throttled engine draws a deep vacuum at light load, and a spring sized for less lets the valve open.
    source: [V299, V300]
    examples:
      - {instance: exhaust, given: {valves.spring.suction: 0.4 at}, status: pass}
      - {instance: exhaust, given: {valves.spring.suction: 0.394 at}, status: warn}
      - {instance: exhaust, given: {governor.method: quantity, valves.spring.suction: 0.7 at}, status: pass}
      - {instance: exhaust, given: {governor.method: quantity, valves.spring.suction: 0.69 at}, status: warn}
      - {given: {valves.automatic: true, valves.spring.suction: 0.05 at}, status: not-applicable}

  valves.spring-deflection:
    title: The spring is of the usual softness for the lift
    concern: custom
    # An automatic valve needs a far softer spring, which suction alone can compress, and a starting valve a far stronger one.
    when: not valves.automatic and valves.role != 'starting'
    valid: engine.in_taylors_range
    label: Deflection at the allowed load over valve lift
    value: valves.spring.allowed_deflection / valves.lift
    usual: {min: 3, max: 6}
    resize: [valves.spring.active_coils, valves.spring.coil_diameter]
    why: >-
      Taylor usually takes 3 to 6 lifts. Our reason: in a short, stiff spring the force climbs steeply as the valve
      opens. A very soft one is needlessly long.
    source: V310
    examples:
      - {instance: inlet, given: {}, value: 3.978, status: pass, source: V314, note: "The deflection is 139 mm, printed as 136."}
      - {instance: inlet, given: {valves.spring.active_coils: 10}, value: 2.652, status: warn}
      - {instance: inlet, given: {valves.spring.active_coils: 11.4}, status: pass}
      - {instance: inlet, given: {valves.spring.active_coils: 11.1}, status: warn}
      - {instance: inlet, given: {valves.spring.active_coils: 22.4}, status: pass}
      - {instance: inlet, given: {valves.spring.active_coils: 23}, status: warn}
      - {instance: inlet, given: {valves.automatic: true}, status: not-applicable}
      - {instance: inlet, given: {engine.bore: 25 mm, valves.lift: 2 mm}, status: unchecked}
      - {instance: starting, given: {valves.lift: 6 mm}, status: not-applicable}

  valves.spring-coils:
    title: The spring has the usual number of coils or more
    concern: custom
    valid: engine.in_taylors_range
    value: valves.spring.active_coils
    usual: {min: 10}
    resize: [valves.spring.active_coils]
    why: >-
      Taylor seldom uses fewer than ten. Our reason: few coils must each twist far at every lift.
    source: V317
    examples:
      - {instance: inlet, given: {valves.spring.active_coils: 10}, status: pass}
      - {instance: inlet, given: {valves.spring.active_coils: 9.85}, status: warn}

  valves.spring-gap:
    title: The coils stay apart at full lift
    concern: fit
    when: valves.spring.coil_gap >= 0
    valid: engine.in_taylors_range
    value: valves.spring.coil_gap
    usual:
      min: max(0.9 * valves.spring.wire_diameter / 3, 2 mm)
    resize: [valves.spring.fitted_length]
    why: >-
      The gap should be about a third of the wire, and at least 2 mm. Our reason: coils that clash wear and break.
    source: [V305, V316]
    examples:
      - instance: inlet
        given: {valves.spring.total_coils: 15, valves.spring.free_length: 341.8 mm}
        value: 3.667 mm
        status: pass
        source: V316
        note: The free length is that of the book's formula.
      - {instance: inlet, given: {valves.spring.total_coils: 17, valves.spring.fitted_length: 260 mm}, value: 2.533 mm, status: warn}
      - {instance: inlet, given: {valves.spring.total_coils: 17, valves.spring.fitted_length: 240 mm}, value: 1.2 mm, status: warn}
      - instance: inlet
        given: {valves.spring.total_coils: 17, valves.spring.fitted_length: 210 mm}
        status: not-applicable
        note: The spring is coil-bound, which the core pack fails.
      - {instance: inlet, given: {valves.spring.total_coils: 17, valves.spring.fitted_length: 272 mm}, status: pass}
      - {instance: inlet, given: {valves.spring.total_coils: 17, valves.spring.fitted_length: 271 mm}, status: warn}
      - instance: inlet
        given: {valves.spring.total_coils: 17, valves.spring.wire_diameter: 5 mm, valves.spring.fitted_length: 150.5 mm}
        status: pass
      - instance: inlet
        given: {valves.spring.total_coils: 17, valves.spring.wire_diameter: 5 mm, valves.spring.fitted_length: 149.5 mm}
        status: warn
      - instance: inlet
        given: {valves.spring.total_coils: 17, valves.spring.fitted_length: 260 mm, valves.spring.open_length: 240 mm}
        value: 2.533 mm
        status: warn
        note: The valve lifts past the open length of the spring's data sheet.

  valves.spring-closing:
    title: The spring alone could shut the valve in time
    concern: running
    # The core pack fails a spring that is loose with the valve shut.
    when: not valves.cam.gives_motion and not valves.automatic and valves.spring.closed_force > 0
    value: valves.spring.closing_time
    usual: {max: valves.open_time / 2}
    resize: [valves.spring.closed_force, valves.spring.free_length]
    message: Describe the cam for the exact check.
    why: >-
      Taylor gives the time in which a spring moves the valve through its lift. Our reading: whatever the cam, the
      valve has about half of its open period in which to shut. This is the least that is needed: it leaves out friction and the
      valve's weight, and a cam that lands the valve gently needs twice the force or more. Where the cam and its roller
      are fully described, the check that the roller stays on it takes over.
    source: [V298, V318, V319]
    examples:
      - instance: inlet
        given: {engine.speed: 200 rpm, valves.opens: 10 deg BTDC, valves.closes: 10 deg ABDC}
        value: 0.02547 s
        status: pass
      - instance: inlet
        given: {valves.opens: 10 deg BTDC, valves.closes: 10 deg ABDC, engine.speed: 646 rpm}
        status: pass
      - instance: inlet
        given: {valves.opens: 10 deg BTDC, valves.closes: 10 deg ABDC, engine.speed: 664 rpm}
        status: warn
      - {given: {engine.speed: 200 rpm, valves.duration: 200 deg}, status: pass}
      - {given: {engine.speed: 700 rpm, valves.duration: 200 deg, valves.cam.profile: tangent}, status: warn}
      - given: {engine.speed: 200 rpm, valves.duration: 200 deg, valves.spring.closed_force: null,
                valves.spring.free_length: 240 mm, valves.spring.fitted_length: 350 mm}
        status: not-applicable

advice:
  valves.spring-make:
    text: Wind the spring of hard steel wire. If the wire comes out too thick, use two springs of opposite hand, one inside the other.
    source: [V298, V307]
  valves.spring-margin:
    text: >-
      Add to the spring force for friction in the guide, the more so with dirty gas. Let the valve spring return the
      levers too only in a small engine, and then count them in the moving mass.
    source: [V301, V312]
  valves.spring-retainer:
    text: Lock a threaded spring retainer with a nut. Make the lip of a cotter at least 0.5 to 1 mm lower than its slot.
    source: [V290, V292]
