# The cast-iron cage that carries the seats of a double-beat valve, and the bolts that hold it.
part: valves.cage
given: {engine.steam_pressure: 12 at, valves.cage.seal_diameter: 150 mm, valves.cage.gasket_diameter: 230 mm}

quantities:
  valves.cage.plate_stress:
    title: Bending stress in the cage's plate
    symbol: k_g
    formula: valves.cage.seal_diameter**2 * engine.steam_pressure / (4 * valves.cage.plate_thickness**2)
    source: [C062, C070]
  valves.cage.plate_load:
    title: Steam load on the plate
    symbol: P_1
    formula: pi / 4 * valves.cage.seal_diameter**2 * engine.steam_pressure
    source: C063
  valves.cage.load:
    title: Steam load inside the gasket
    symbol: P_m
    formula: pi / 4 * valves.cage.gasket_diameter**2 * engine.steam_pressure
    source: [C064, C072]
  valves.cage.ribs.load:
    title: Load on the cage's ribs
    symbol: P_z
    formula: {by: valves.role, table: {inlet: valves.cage.plate_load, exhaust: valves.cage.load - valves.cage.plate_load}}
    source: [C063, C071]
  valves.cage.ribs.stress:
    title: Stress in the cage's ribs
    symbol: k_r
    formula: valves.cage.ribs.load / (valves.cage.ribs.count * valves.cage.ribs.width * valves.cage.ribs.depth)
    source: [C063, C071]
  valves.cage.bolts.stress:
    title: Stress in the cage bolts
    symbol: k_r
    formula: valves.cage.load / (valves.cage.bolts.count * pi / 4 * valves.cage.bolts.core_diameter**2)
    source: [C064, C072]
  valves.cage.bolts.pitch:
    title: Pitch of the cage bolts
    symbol: t
    # The book means the straight distance between two bolts. A lone bolt has the whole circle to itself.
    formula: valves.cage.bolts.circle_diameter * (sin(180 deg / valves.cage.bolts.count) if valves.cage.bolts.count > 1 else pi)
    source: geometry
  valves.cage.main_seat:
    title: Diameter of the larger or only seat, as far as it is stated
    symbol: d_g
    formula:
      - {when: not given(valves.port_diameter), then: valves.head_diameter if given(valves.head_diameter) else valves.cage.seal_diameter}
      - {when: given(valves.seat_width) and given(valves.seat_angle), then: valves.large_face_diameter}
      - {then: valves.port_diameter}
    source: geometry
  valves.cage.widest_seat:
    title: Widest of the seats and the valve's head, as far as they are stated
    symbol: d_w
    formula: >-
      max(valves.cage.main_seat, valves.head_diameter if given(valves.head_diameter) else 0 mm,
      valves.cage.seal_diameter if given(valves.cage.seal_diameter) else 0 mm)
    source: geometry

rules:
  cage.plate-stress:
    title: The cage's plate bears the steam pressure
    concern: strength
    value: valves.cage.plate_stress
    limit: {max: 150 kgf/cm2}
    resize: [valves.cage.plate_thickness]
    why: >-
      The figure is for cast iron. The book takes the steam pressure alone, and adds nothing for a condenser's vacuum. Our
      reason: the plate carries the smaller seat, which leaks if the plate bends.
    source: [C062, C070]
    examples:
      - {given: {valves.cage.plate_thickness: 25 mm}, value: 108 kgf/cm2, status: pass}
      - {given: {valves.cage.plate_thickness: 20 mm}, value: 168.75 kgf/cm2, status: fail}
      - {given: {valves.cage.plate_thickness: 21.4 mm}, status: pass}
      - {given: {valves.cage.plate_thickness: 21 mm}, status: fail}

  cage.rib-stress:
    title: The cage's ribs bear the steam load
    concern: strength
    value: valves.cage.ribs.stress
    limit:
      min: 0
      max: {by: valves.role, table: {inlet: 100 kgf/cm2, exhaust: 180 kgf/cm2}}
    resize: [valves.cage.ribs.width, valves.cage.ribs.depth, valves.cage.ribs.count]
    why: >-
      Our reason: the ribs are all that joins the two seats, and they are cast iron. The book adds nothing to their load
      for a condenser's vacuum.
    source: [C063, C071]
    examples:
      - instance: inlet
        given: {valves.cage.ribs.count: 4, valves.cage.ribs.width: 25 mm, valves.cage.ribs.depth: 20 mm}
        value: 106.0 kgf/cm2
        status: fail
      - instance: exhaust
        given: {valves.cage.ribs.count: 4, valves.cage.ribs.width: 25 mm, valves.cage.ribs.depth: 20 mm}
        value: 143.3 kgf/cm2
        status: pass
      - {instance: inlet, given: {valves.cage.ribs.count: 4, valves.cage.ribs.depth: 20 mm, valves.cage.ribs.width: 27 mm}, status: pass}
      - {instance: inlet, given: {valves.cage.ribs.count: 4, valves.cage.ribs.depth: 20 mm, valves.cage.ribs.width: 26 mm}, status: fail}
      - instance: exhaust
        given: {valves.cage.ribs.count: 4, valves.cage.ribs.depth: 20 mm, valves.cage.ribs.width: 20.3 mm}
        status: pass
      - instance: exhaust
        given: {valves.cage.ribs.count: 4, valves.cage.ribs.depth: 20 mm, valves.cage.ribs.width: 19.5 mm}
        status: fail
      - instance: exhaust
        given: {valves.cage.ribs.count: 4, valves.cage.ribs.depth: 20 mm, valves.cage.ribs.width: 25 mm, valves.cage.gasket_diameter: 140 mm}
        status: fail

  cage.bolt-stress:
    title: The cage bolts bear the steam load
    concern: strength
    value: valves.cage.bolts.stress
    limit: {max: 350 kgf/cm2}
    resize: [valves.cage.bolts.core_diameter, valves.cage.bolts.count]
    why: >-
      Our reason: the stress is kept low because the bolts must also be tightened enough to seal the gasket.
    source: [C064, C072]
    examples:
      - {given: {valves.cage.bolts.count: 8, valves.cage.bolts.core_diameter: 16 mm}, value: 310.0 kgf/cm2, status: pass}
      - {given: {valves.cage.bolts.count: 6, valves.cage.bolts.core_diameter: 16 mm}, value: 413.3 kgf/cm2, status: fail}
      - {given: {valves.cage.bolts.count: 8, valves.cage.bolts.core_diameter: 15.2 mm}, status: pass}
      - {given: {valves.cage.bolts.count: 8, valves.cage.bolts.core_diameter: 14.9 mm}, status: fail}

  cage.bolt-pitch:
    title: The cage bolts are close enough to seal the joint
    concern: running
    when: engine.steam_pressure > 4 at
    valid: engine.in_chrzanowskis_range
    value: valves.cage.bolts.pitch
    limit:
      min: valves.cage.bolts.core_diameter if given(valves.cage.bolts.core_diameter) else none
      max: 140 mm
    resize: [valves.cage.bolts.count]
    why: >-
      These bolts make a joint that must seal. Our reason: between bolts that are far apart the flange lifts, and the
      gasket blows. Bolts that are closer than their own diameter cannot be fitted.
    source: [C065, C073, geometry]
    examples:
      - {given: {valves.cage.bolts.count: 8, valves.cage.bolts.circle_diameter: 320 mm}, value: 122.5 mm, status: pass}
      - {given: {valves.cage.bolts.count: 6, valves.cage.bolts.circle_diameter: 320 mm}, value: 160 mm, status: fail}
      - {given: {engine.steam_pressure: 4 at}, status: not-applicable}
      - {given: {valves.cage.bolts.count: 8, valves.cage.bolts.circle_diameter: 362 mm}, status: pass}
      - {given: {valves.cage.bolts.count: 8, valves.cage.bolts.circle_diameter: 370 mm}, status: fail}
      - {given: {valves.cage.bolts.count: 6, valves.cage.bolts.circle_diameter: 41 mm, valves.cage.bolts.core_diameter: 20 mm}, status: pass}
      - {given: {valves.cage.bolts.count: 6, valves.cage.bolts.circle_diameter: 39 mm, valves.cage.bolts.core_diameter: 20 mm}, status: fail}
      - {given: {valves.cage.bolts.count: 1, valves.cage.bolts.circle_diameter: 320 mm}, status: fail}
      - {given: {valves.cage.bolts.count: 2, valves.cage.bolts.circle_diameter: 40 mm, engine.bore: 40 mm}, status: unchecked}

  cage.bolts-clear-gasket:
    title: The bolts stand outside the gasket, or outside its middle line if no width is stated
    concern: fit
    value: valves.cage.bolts.circle_diameter
    usual:
      min:
        - when: given(valves.cage.gasket_width)
          then: valves.cage.gasket_diameter + valves.cage.gasket_width + valves.cage.bolts.core_diameter / 0.82
        - {then: valves.cage.gasket_diameter + valves.cage.bolts.core_diameter / 0.82}
    limit: {min: valves.cage.gasket_diameter + valves.cage.bolts.core_diameter}
    resize: [valves.cage.bolts.circle_diameter]
    why: >-
      A bolt that crosses the middle line opens a way for the steam. One that cuts only the gasket's outer half warns.
      The core is taken as 0.82 of the bolt's outside diameter. That is our estimate, so the rule fails only if the core itself crosses the line.
    source: [geometry, metric-threads]
    examples:
      - {given: {valves.cage.bolts.core_diameter: 16 mm, valves.cage.bolts.circle_diameter: 241 mm}, status: fail}
      - {given: {valves.cage.bolts.core_diameter: 16 mm, valves.cage.bolts.circle_diameter: 251 mm}, status: pass}
      - given: {valves.cage.bolts.core_diameter: 16.9 mm, valves.cage.bolts.circle_diameter: 248 mm}
        status: warn
        note: These M20 bolts reach in to a diameter of 228 mm.
      - {given: {valves.cage.bolts.core_diameter: 16 mm, valves.cage.bolts.circle_diameter: 256 mm, valves.cage.gasket_width: 8 mm}, status: warn}
      - {given: {valves.cage.bolts.core_diameter: 16 mm, valves.cage.bolts.circle_diameter: 259 mm, valves.cage.gasket_width: 8 mm}, status: pass}

  cage.gasket-clears-seat:
    title: The cage's gasket lies outside the seats that are stated
    concern: fit
    label: Diameter of the cage's gasket less any stated width
    value: valves.cage.gasket_diameter - (valves.cage.gasket_width if given(valves.cage.gasket_width) else 0 mm)
    usual:
      min:
        - {when: given(valves.cage.gasket_width) or given(engine.bore) and not engine.in_chrzanowskis_range, then: none}
        - {then: valves.cage.widest_seat + 10 mm}
    limit: {min: valves.cage.widest_seat}
    resize: [valves.cage.gasket_diameter]
    message: Check the gasket's diameter and width. The load on the bolts is taken from this diameter.
    why: >-
      The cage goes into the cylinder through its gasket. If the gasket's width is not stated, the rule warns where the
      book's widest, 10 mm, would not fit. It does not ask that of a small engine.
    source: [C105, geometry]
    examples:
      - {status: pass}
      - {given: {valves.cage.gasket_diameter: 147 mm}, status: fail}
      - {given: {valves.cage.gasket_diameter: 153 mm}, status: warn}
      - {given: {valves.cage.gasket_diameter: 158 mm}, status: warn}
      - {given: {valves.cage.gasket_diameter: 162 mm}, status: pass}
      - {given: {valves.cage.gasket_diameter: 153 mm, engine.bore: 120 mm}, status: pass}
      - {given: {valves.cage.gasket_diameter: 160 mm, valves.cage.gasket_width: 8 mm}, status: pass}
      - {given: {valves.cage.gasket_diameter: 160 mm, valves.cage.gasket_width: 8 mm, valves.head_diameter: 156 mm}, status: fail}
      - given:
          valves.cage.gasket_diameter: 170 mm
          valves.cage.gasket_width: 8 mm
          valves.port_diameter: 160 mm
          valves.seat_width: 2 mm
          valves.seat_angle: 0 deg
        status: fail
      - {given: {valves.cage.gasket_diameter: 153 mm, valves.cage.gasket_width: 8 mm}, value: 145 mm, status: fail}
      - {given: {valves.port_diameter: 160 mm, valves.cage.gasket_diameter: 157 mm}, status: fail}
      - {given: {valves.port_diameter: 130 mm, valves.cage.gasket_diameter: 147 mm}, status: fail}
      - {given: {valves.port_diameter: 160 mm, valves.head_diameter: 145 mm, valves.cage.gasket_diameter: 157 mm}, status: fail}
      - {given: {valves.port_diameter: 160 mm, valves.cage.gasket_diameter: 172 mm}, status: pass}
      - {given: {valves.port_diameter: 160 mm, valves.cage.seal_diameter: null, valves.cage.gasket_diameter: 157 mm}, status: fail}
      - {given: {valves.port_diameter: 160 mm, valves.cage.seal_diameter: null, valves.cage.gasket_diameter: 172 mm}, status: pass}

  cage.gasket-width:
    title: The cage's gasket is as wide as usual
    concern: custom
    valid: engine.in_chrzanowskis_range
    value: valves.cage.gasket_width
    usual: {min: 6 mm, max: 10 mm}
    resize: [valves.cage.gasket_width]
    why: >-
      Our reason: the bolts can press a narrow face tight.
    source: C105
    examples:
      - {given: {valves.cage.gasket_width: 5.88 mm}, status: warn}
      - {given: {valves.cage.gasket_width: 6.12 mm}, status: pass}
      - {given: {valves.cage.gasket_width: 9.8 mm}, status: pass}
      - {given: {valves.cage.gasket_width: 10.2 mm}, status: warn}

  cage.gasket-thickness:
    title: The cage's gasket is as thick as usual
    concern: custom
    when: given(valves.cage.gasket_thickness)
    valid: engine.in_chrzanowskis_range
    value: valves.cage.gasket_thickness
    usual: {min: 1 mm, max: 1.5 mm}
    resize: [valves.cage.gasket_thickness]
    why: The faces are ground in first, so a thin sheet seals them.
    source: C106
    examples:
      - {given: {valves.cage.gasket_thickness: 0.98 mm}, status: warn}
      - {given: {valves.cage.gasket_thickness: 1.02 mm}, status: pass}
      - {given: {valves.cage.gasket_thickness: 1.47 mm}, status: pass}
      - {given: {valves.cage.gasket_thickness: 1.53 mm}, status: warn}

  cage.flange-projection:
    title: The cage's flange stands proud of the cylinder's
    concern: custom
    when: given(valves.cage.flange_projection)
    valid: engine.in_chrzanowskis_range
    value: valves.cage.flange_projection
    usual: {about: 2 mm}
    resize: [valves.cage.flange_projection]
    why: The bonnet's flange can then be ground on to it.
    source: C109
    examples:
      - {given: {valves.cage.flange_projection: 1.76 mm}, status: warn}
      - {given: {valves.cage.flange_projection: 1.84 mm}, status: pass}
      - {given: {valves.cage.flange_projection: 2.16 mm}, status: pass}
      - {given: {valves.cage.flange_projection: 2.24 mm}, status: warn}

  cage.liner-gap:
    title: The cage clears the cylinder liner
    concern: fit
    when: given(valves.cage.liner_gap)
    valid: engine.in_chrzanowskis_range
    value: valves.cage.liner_gap
    usual: {min: 10 mm}
    resize: [valves.cage.liner_gap]
    why: The cage needs this room to be ground into the cylinder.
    source: C058
    examples:
      - {given: {valves.cage.liner_gap: 9.8 mm}, status: warn}
      - {given: {valves.cage.liner_gap: 10.2 mm}, status: pass}

  cage.rib-clearance:
    title: The cage's ribs have at least the room that a small valve needs
    concern: fit
    when: given(valves.cage.ribs.clearance)
    valid: engine.in_chrzanowskis_range
    value: valves.cage.ribs.clearance
    usual: {min: 3 mm}
    resize: [valves.cage.ribs.clearance]
    why: >-
      With less the ribs must be machined. Larger valves need more, up to 7 mm, but the book does not say at which
      sizes.
    source: C110
    examples:
      - {given: {valves.cage.ribs.clearance: 2.94 mm}, status: warn}
      - {given: {valves.cage.ribs.clearance: 3.06 mm}, status: pass}

advice:
  cage.separate:
    text: >-
      Seat the valve in a cage of its own, so that the cylinder's distortion does not reach it. Where there is no room,
      use nickel-steel seat rings, bolted in if they can be.
    source: [C075, C111, C112]
  cage.flanges:
    text: >-
      Make the flanges stiff, seal them on flat faces and not on cones, and hold them by bolts into the cylinder or by
      pressure screws through the bonnet. Make the cages of an engine to gauge, so that a spare goes in without fitting.
    source: [C102, C103, C104, C114]
  cage.expansion:
    text: Keep the cage's wall little thicker than the valve's, and in the same steam, so that the two grow alike.
    source: C113
  cage.rib-position:
    text: Set the ribs at 45 degrees to the cylinder's axis where you can, and tell the fitter so on the drawing.
    source: C048
