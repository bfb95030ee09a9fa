# The rod's two eyes under the pull at overlap. Each is a thin ring that is built into the shank, with the load spread
# over its outer half as a cosine. The reference `loaded-ring` gives the moments and forces in such a ring.
part: rod
given: {engine.bore: 86 mm, rod.material: alloy-steel}

defaults:
  rod.cap.width:
    formula:
      - {when: given(crankshaft.pin.length) and given(rod.big_end_width), then: "min(crankshaft.pin.length, rod.big_end_width)"}
      - {when: given(crankshaft.pin.length), then: crankshaft.pin.length}
      - {when: given(rod.big_end_width), then: rod.big_end_width}
      - {then: crankshaft.pin.diameter}
    why: >-
      The cap is taken to be as wide as its shell or the big end. With neither stated it is as wide as the crankpin is thick,
      which is a favourable case.
    source: khurmi-cap
  rod.bolts.spacing:
    formula: >-
      (rod.big_end_bore if given(rod.big_end_bore) else crankshaft.pin.diameter)
      + (rod.bolts.core_diameter if given(rod.bolts.core_diameter) else 0)
    why: The bolts are taken to touch the big end's bore, or else the crankpin, which is the most favourable case for the cap.
    source: geometry

quantities:
  rod.repeated_strength:
    title: Stress that the rod bears from zero and back, by Goodman's line, and at most its yield strength if that is stated or the rod is steel or die-cast
    symbol: sigma_0
    formula: >-
      min(2 / (1 / rod.finished_fatigue_strength + 1 / rod.tensile_strength),
      rod.yield_strength if given(rod.yield_strength) or is_a(rod.material, 'steel', 'mild-steel', 'cast-steel', 'aluminium-380') else rod.tensile_strength)
    source: mechanics
    examples:
      - {given: {rod.yield_strength: 300 MPa}, value: 300 MPa}
      - {given: {rod.material: mild-steel}, value: 200 MPa}
      - {given: {rod.material: die-cast-aluminium}, value: 160 MPa}
      - {given: {}, value: 531.1 MPa}
  rod.small_end.force:
    title: Inertia force of the piston at overlap
    symbol: P_p
    formula: piston.mass * piston.acceleration
    source: mechanics
  rod.small_end.radius:
    title: Mean radius of the small end's eye
    symbol: r_m
    formula: ((rod.small_end_bore if given(rod.small_end_bore) else pin.diameter) + rod.small_end_wall) / 2
    source: geometry
  rod.small_end.carrying_area:
    title: Force on the small end over the stress that it causes
    symbol: A_e
    formula: pin.bearing_length * rod.small_end_wall / (0.5 + 6 * 0.0349 * rod.small_end.radius / rod.small_end_wall)
    source: loaded-ring
  rod.small_end.stress:
    title: Stress in the small end's eye
    symbol: sigma
    formula: rod.small_end.force / rod.small_end.carrying_area
    source: loaded-ring
    examples:
      - given: {piston.mass: 450 g, piston.acceleration: 26000 m/s2, pin.diameter: 22 mm, pin.bearing_length: 22 mm, rod.small_end_wall: 4 mm}
        value: 156.96 MPa
      - given: {piston.mass: 450 g, piston.acceleration: 26000 m/s2, pin.diameter: 16 mm, rod.small_end_bore: 22 mm, pin.bearing_length: 22 mm, rod.small_end_wall: 4 mm}
        value: 156.96 MPa
  rod.cap.ring_diameter:
    title: Distance between the bolts, or mean diameter of a one-piece big end
    symbol: d_m
    formula:
      - {when: rod.has_cap, then: rod.bolts.spacing}
      - {then: (rod.big_end_bore if given(rod.big_end_bore) else crankshaft.pin.diameter) + rod.cap.thickness}
    source: geometry
    examples:
      - {given: {rod.construction: one-piece, rod.big_end_bore: 22 mm, rod.cap.thickness: 3 mm}, value: 25 mm}
      - {given: {crankshaft.pin.diameter: 48 mm, rod.big_end_bore: 52 mm, rod.bolts.core_diameter: 7 mm}, value: 59 mm}
  rod.cap.carrying_area:
    title: Force on the cap over the stress that it causes, from tension and bending
    symbol: A_e
    formula: rod.cap.width * rod.cap.thickness / (0.4 + 6 * 0.0495 * rod.cap.ring_diameter / (2 * rod.cap.thickness))
    source: loaded-ring
  rod.cap.ring_stress:
    title: Stress at the middle of the cap
    symbol: sigma
    formula: rod.big_end_force / rod.cap.carrying_area
    source: loaded-ring
    examples:
      - {given: {rod.big_end_force: 25 kN, rod.bolts.spacing: 64 mm, rod.cap.width: 22 mm, rod.cap.thickness: 9 mm}, value: 183.8 MPa}
      - given: {rod.big_end_force: 25 kN, crankshaft.pin.diameter: 48 mm, crankshaft.pin.length: 20 mm, rod.cap.thickness: 5 mm}
        value: 456.4 MPa
      - given: {rod.big_end_force: 25 kN, crankshaft.pin.diameter: 48 mm, rod.big_end_width: 20 mm, rod.cap.thickness: 5 mm}
        value: 456.4 MPa
      - {given: {rod.big_end_force: 25 kN, crankshaft.pin.diameter: 48 mm, rod.cap.thickness: 2 mm}, value: 1032.3 MPa}
  # Rollers make an eye much larger than its pin, so the pin's diameter can show that the eye is weak, but not that it is strong.
  rod.small_end.can_be_judged:
    title: A small end with rollers states rod.small_end_bore, or is too weak even without room for them
    formula: pin.runs_plain or given(rod.small_end_bore) or rod.repeated_strength < 1.5 * rod.small_end.stress
    source: geometry
  # The narrowest production shell is 0.28 of its crankpin's diameter wide.
  rod.cap.width_is_settled:
    title: The spec gives rod.cap.width, rod.big_end_width or crankshaft.pin.length, or even a narrow cap would hold
    formula: >-
      given(rod.cap.width) or given(rod.big_end_width) or given(crankshaft.pin.length)
      or 0.28 * rod.repeated_strength >= 1.5 * rod.cap.ring_stress
    source: production-widths
  # The pull of one piston can show that the master rod of a radial, which carries them all, is weak, but not that it is strong.
  rod.cap.load_and_bore_are_known:
    title: The engine is not a radial, and a one-piece big end with rollers states rod.big_end_bore
    formula: (rod.has_cap or crankshaft.pin.runs_plain or given(rod.big_end_bore)) and not crankshaft.has_master_rod
    source: geometry
  rod.cap.can_be_judged:
    title: The cap's load, bore and width are known, or it is too weak even with favourable ones
    formula: >-
      rod.cap.load_and_bore_are_known and rod.cap.width_is_settled
      or rod.repeated_strength < 1.5 * rod.cap.ring_stress
    source: geometry

rules:
  rod.small-end-stress:
    title: The small end withstands the pull of the piston
    concern: strength
    label: Safety of the small end against fatigue
    valid: rod.small_end.can_be_judged
    value: rod.repeated_strength / rod.small_end.stress
    usual: {min: 1.5}
    limit: {min: 1}
    resize: [rod.small_end_wall]
    why: At the end of the exhaust stroke the piston hangs on the top of the eye. A bush's thickness, and the stress from pressing it in, are not counted. A two-stroke is judged in the same way, which is on the safe side.
    source: [loaded-ring, safety-factor]
    examples:
      - {given: {rod.small_end.stress: 350 MPa}, status: pass}
      - {given: {rod.small_end.stress: 358 MPa}, status: warn}
      - {given: {rod.small_end.stress: 525 MPa}, status: warn}
      - {given: {rod.small_end.stress: 537 MPa}, status: fail}
      - {given: {pin.bearing: roller, rod.small_end.stress: 350 MPa}, status: unchecked}
      - {given: {pin.bearing: roller, rod.small_end.stress: 358 MPa}, status: warn}
      - {given: {pin.bearing: roller, rod.small_end_bore: 18 mm, rod.small_end.stress: 350 MPa}, status: pass}

  rod.cap-stress:
    title: The big end's cap withstands the pull of the piston and rod
    concern: strength
    label: Safety of the cap against fatigue
    valid: rod.cap.can_be_judged
    value: rod.repeated_strength / rod.cap.ring_stress
    usual: {min: 1.5}
    limit: {min: 1}
    resize: [rod.cap.thickness]
    why: At the end of the exhaust stroke the whole rod hangs on the cap. A thin cap also pulls the big end oval, which pinches the shell. A two-stroke is judged in the same way, which is on the safe side.
    source: [loaded-ring, safety-factor]
    examples:
      - {given: {rod.cap.width: 22 mm, rod.cap.ring_stress: 350 MPa}, status: pass}
      - {given: {rod.cap.ring_stress: 98 MPa}, status: pass, note: "No width is stated, but even the narrowest cap would hold."}
      - {given: {rod.cap.ring_stress: 101 MPa}, status: unchecked}
      - {given: {rod.cap.ring_stress: 358 MPa}, status: warn}
      - {given: {rod.cap.ring_stress: 525 MPa}, status: warn}
      - {given: {rod.cap.ring_stress: 537 MPa}, status: fail}
      - {given: {rod.construction: one-piece, crankshaft.pin.bearing: roller, rod.cap.width: 22 mm, rod.cap.ring_stress: 350 MPa}, status: unchecked}
      - {given: {rod.construction: one-piece, crankshaft.pin.bearing: roller, rod.cap.ring_stress: 358 MPa}, status: warn}
      - {given: {rod.construction: one-piece, crankshaft.pin.bearing: roller, rod.big_end_bore: 38 mm, rod.cap.width: 22 mm, rod.cap.ring_stress: 350 MPa}, status: pass}
      - {given: {engine.arrangement: radial, rod.cap.width: 22 mm, rod.cap.ring_stress: 350 MPa}, status: unchecked}
      - {given: {engine.arrangement: radial, rod.cap.ring_stress: 358 MPa}, status: warn}
