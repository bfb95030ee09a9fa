# The supply of cooling water.
part: cooling_water
given: {engine.type: diesel, engine.power: 50 KM, cooling_water.flow: 1000 L/h}

rules:
  cooling_water.flow:
    title: A diesel gets the usual flow of once-through water
    concern: custom
    when: engine.type == 'diesel'
    valid: engine.in_taylors_range
    value: cooling_water.flow
    usual: {about: 20 L/(KM*h) * engine.power}
    resize: [cooling_water.flow]
    message: The figure is for water that runs through once. Water that goes round through a cooler needs a greater flow.
    why: >-
      This is the average consumption of an engine together with its compressor. We read it as water that runs through once.
      Water that goes round through a cooler warms less at each pass, and so needs a greater flow.
    source: F171
    examples:
      - {given: {cooling_water.flow: 900 L/h}, status: pass}
      - {given: {cooling_water.flow: 886 L/h}, status: warn}
      - {given: {cooling_water.flow: 1100 L/h}, status: pass}
      - {given: {cooling_water.flow: 1116 L/h}, status: warn}

  cooling_water.suction-speed:
    title: The water flows at the usual speed in the suction pipe
    concern: custom
    valid: engine.in_taylors_range
    label: Water speed in the suction pipe
    value: cooling_water.flow / (pi * cooling_water.suction_pipe_diameter**2 / 4)
    usual: {min: 0.7 m/s, max: 1.2 m/s}
    resize: [cooling_water.suction_pipe_diameter]
    why: >-
      Our reason: a narrow suction pipe starves the pump.
    source: F172
    examples:
      - {given: {cooling_water.suction_pipe_diameter: 20 mm}, value: 0.8842 m/s, status: pass}
      - {given: {cooling_water.suction_pipe_diameter: 15 mm}, value: 1.572 m/s, status: warn}
      - {given: {cooling_water.suction_pipe_diameter: 22.3 mm}, status: pass}
      - {given: {cooling_water.suction_pipe_diameter: 22.6 mm}, status: warn}
      - {given: {cooling_water.suction_pipe_diameter: 17.3 mm}, status: pass}
      - {given: {cooling_water.suction_pipe_diameter: 17 mm}, status: warn}

  cooling_water.delivery-speed:
    title: The water flows at the usual speed in the delivery pipe
    concern: custom
    valid: engine.in_taylors_range
    label: Water speed in the delivery pipe
    value: cooling_water.flow / (pi * cooling_water.delivery_pipe_diameter**2 / 4)
    usual: {min: 1.5 m/s, max: 2.5 m/s}
    resize: [cooling_water.delivery_pipe_diameter]
    why: >-
      Our reason: a narrow pipe wastes the pump's head, and a wide one is needlessly dear.
    source: F173
    examples:
      - {given: {cooling_water.delivery_pipe_diameter: 15 mm}, value: 1.572 m/s, status: pass}
      - {given: {cooling_water.delivery_pipe_diameter: 10 mm}, value: 3.537 m/s, status: warn}
      - {given: {cooling_water.delivery_pipe_diameter: 15.3 mm}, status: pass}
      - {given: {cooling_water.delivery_pipe_diameter: 15.5 mm}, status: warn}
      - {given: {cooling_water.delivery_pipe_diameter: 12 mm}, status: pass}
      - {given: {cooling_water.delivery_pipe_diameter: 11.8 mm}, status: warn}
