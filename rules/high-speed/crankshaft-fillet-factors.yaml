# The stress concentration in the fillets of a crankshaft, after IACS UR M53. The formulas are fits to measurements, so they
# give nothing outside the shapes that were measured. The one-letter symbols are those of the source.
part: crankshaft
given:
  engine.stroke: 134 mm
  crankshaft.material: alloy-steel
  crankshaft.pin.diameter: 70 mm
  crankshaft.pin.fillet_radius: 4 mm
  crankshaft.journal.diameter: 86 mm
  crankshaft.journal.fillet_radius: 4 mm
  crankshaft.web.thickness: 26 mm
  crankshaft.web.width: 110 mm

quantities:
  crankshaft.shape.overlap:
    title: Overlap of the crankpin and main journal, over the crankpin's diameter
    symbol: s
    formula: ((crankshaft.pin.diameter + crankshaft.journal.diameter) / 2 - engine.crank_radius) / crankshaft.pin.diameter
    source: iacs-m53
  crankshaft.shape.gap:
    title: One less the overlap, taken as at most 1.5
    symbol: u
    formula: 1 - max(-0.5, crankshaft.shape.overlap)
    source: iacs-m53
  crankshaft.shape.thickness:
    title: Thickness of the web over the crankpin's diameter, taken as at least 0.2
    symbol: w
    formula: max(0.2, crankshaft.web.thickness / crankshaft.pin.diameter)
    source: iacs-m53
  # A web that is too thin for the method is worked out as the thinnest that it covers, which is stronger.
  crankshaft.shape.thin_web_share:
    title: Thickness of the web over the thickness that is taken
    symbol: k_w
    formula: min(1, crankshaft.web.thickness / (0.2 * crankshaft.pin.diameter))
    source: iacs-m53
  crankshaft.shape.width:
    title: Width of the web over the crankpin's diameter
    symbol: b
    formula: crankshaft.web.width / crankshaft.pin.diameter
    source: iacs-m53
  crankshaft.shape.pin_bore:
    title: Bore of the crankpin over its diameter
    symbol: d_H
    formula: crankshaft.pin.inner_diameter / crankshaft.pin.diameter if given(crankshaft.pin.inner_diameter) else 0
    source: iacs-m53
  crankshaft.shape.journal_bore:
    title: Bore of the main journal over the crankpin's diameter
    symbol: d_G
    formula: crankshaft.journal.inner_diameter / crankshaft.pin.diameter if given(crankshaft.journal.inner_diameter) else 0
    source: iacs-m53
  crankshaft.shape.undercut:
    title: Undercut of both fillets over the crankpin's diameter
    symbol: t
    formula: >-
      ((crankshaft.pin.undercut if given(crankshaft.pin.undercut) else 0)
      + (crankshaft.journal.undercut if given(crankshaft.journal.undercut) else 0)) / crankshaft.pin.diameter
    source: iacs-m53
  crankshaft.shape.is_covered:
    title: The web is at most 0.8 crankpin diameters thick and 1.1 to 2.2 wide, the overlap at most 0.5, and each bore at most 0.8
    formula: >-
      crankshaft.shape.overlap <= 0.5 and crankshaft.shape.thickness <= 0.8
      and crankshaft.shape.width >= 1.1 and crankshaft.shape.width <= 2.2
      and crankshaft.shape.pin_bore <= 0.8 and crankshaft.shape.journal_bore <= 0.8
    source: iacs-m53
  crankshaft.shape.undercut_factor:
    title: Factor for the undercut
    symbol: f_t
    formula: max(1, 1 + crankshaft.shape.undercut * (1.8 + 3.2 * crankshaft.shape.overlap))
    source: iacs-m53
  # The fit is least, at 1.03, for a web about 1.65 diameters wide. That stands in where the width is not stated.
  crankshaft.shape.torsion_factor:
    title: Factor for the web in torsion
    symbol: f_T
    formula:
      - {when: crankshaft.shape.is_covered and not given(crankshaft.web.width), then: 0.8 * 1.03 / crankshaft.shape.thickness**0.145}
      - when: crankshaft.shape.is_covered
        then: >-
          0.8 * (7.8955 - 10.654 * crankshaft.shape.width + 5.3482 * crankshaft.shape.width**2 - 0.857 * crankshaft.shape.width**3)
          / crankshaft.shape.thickness**0.145
    source: iacs-m53
    examples:
      - {given: {crankshaft.web.width: null}, value: 0.9513}

  crankshaft.pin.fillet_ratio:
    title: Radius of the crankpin's fillet over its diameter
    symbol: r_H
    formula: crankshaft.pin.fillet_radius / crankshaft.pin.diameter
    source: iacs-m53
  crankshaft.pin.covered_fillet_ratio:
    title: The nearest such ratio that IACS UR M53 covers
    symbol: r
    formula: min(0.13, max(0.03, crankshaft.pin.fillet_ratio))
    source: iacs-m53
  crankshaft.pin.overlap_factor:
    title: Factor for the overlap and the web's thickness, in the crankpin's fillet
    symbol: f_sw
    formula: >-
      (-4.1883 + 29.2004 * crankshaft.shape.thickness - 77.5925 * crankshaft.shape.thickness**2
      + 91.9454 * crankshaft.shape.thickness**3 - 40.0416 * crankshaft.shape.thickness**4)
      + crankshaft.shape.gap * (9.5440 - 58.3480 * crankshaft.shape.thickness + 159.3415 * crankshaft.shape.thickness**2
      - 192.5846 * crankshaft.shape.thickness**3 + 85.2916 * crankshaft.shape.thickness**4)
      + crankshaft.shape.gap**2 * (-3.8399 + 25.0444 * crankshaft.shape.thickness - 70.5571 * crankshaft.shape.thickness**2
      + 87.0328 * crankshaft.shape.thickness**3 - 39.1832 * crankshaft.shape.thickness**4)
    source: iacs-m53
  crankshaft.pin.web_factor:
    title: Factor for the web's section, in the crankpin's fillet
    symbol: f_wb
    formula: 2.1790 * crankshaft.shape.thickness**0.7171 * (0.6840 - 0.0077 * crankshaft.shape.width + 0.1473 * crankshaft.shape.width**2)
    source: iacs-m53
  crankshaft.pin.bore_factor:
    title: Factor for the bores, in the crankpin's fillet
    symbol: f_d
    formula: >-
      (0.9993 + 0.27 * crankshaft.shape.journal_bore - 1.0211 * crankshaft.shape.journal_bore**2 + 0.5306 * crankshaft.shape.journal_bore**3)
      * (0.9978 + 0.3145 * crankshaft.shape.pin_bore - 1.5241 * crankshaft.shape.pin_bore**2 + 2.4147 * crankshaft.shape.pin_bore**3)
    source: iacs-m53
  crankshaft.pin.bending_factor:
    title: Stress concentration in the crankpin's fillet, in bending
    symbol: alpha_B
    formula:
      - when: crankshaft.shape.is_covered
        then: >-
          2.6914 * crankshaft.pin.overlap_factor * crankshaft.pin.web_factor * crankshaft.pin.bore_factor
          * crankshaft.shape.undercut_factor * 0.2081 / crankshaft.pin.covered_fillet_ratio**0.5231
    source: iacs-m53
    examples:
      - {given: {}, value: 2.3882}
      - {given: {engine.stroke: 250 mm}, value: 2.939}
      - {given: {crankshaft.pin.inner_diameter: 28 mm, crankshaft.journal.inner_diameter: 35 mm, crankshaft.pin.undercut: 2 mm}, value: 2.496}
  crankshaft.pin.torsion_factor:
    title: Stress concentration in the crankpin's fillet, in torsion
    symbol: alpha_T
    formula: crankshaft.shape.torsion_factor * crankshaft.pin.covered_fillet_ratio**(0.1015 * crankshaft.shape.gap - 0.322)
    source: iacs-m53
    examples:
      - {given: {}, value: 1.8802}
      - {given: {engine.stroke: 250 mm}, value: 1.5534}

  crankshaft.journal.fillet_ratio:
    title: Radius of the main journal's fillet over the crankpin's diameter
    symbol: r_G
    formula: crankshaft.journal.fillet_radius / crankshaft.pin.diameter
    source: iacs-m53
  crankshaft.journal.covered_fillet_ratio:
    title: The nearest such ratio that IACS UR M53 covers
    symbol: r
    formula: min(0.13, max(0.03, crankshaft.journal.fillet_ratio))
    source: iacs-m53
  crankshaft.journal.overlap_factor:
    title: Factor for the overlap and the web's thickness, in the journal's fillet
    symbol: f_sw
    formula: >-
      (-1.7625 + 2.9821 * crankshaft.shape.thickness - 1.527 * crankshaft.shape.thickness**2)
      + crankshaft.shape.gap * (5.1169 - 5.8089 * crankshaft.shape.thickness + 3.1391 * crankshaft.shape.thickness**2)
      + crankshaft.shape.gap**2 * (-2.1567 + 2.3297 * crankshaft.shape.thickness - 1.2952 * crankshaft.shape.thickness**2)
    source: iacs-m53
  crankshaft.journal.web_factor:
    title: Factor for the web's section, in the journal's fillet
    symbol: f_wb
    formula: 2.2422 * crankshaft.shape.thickness**0.7548 * (0.5616 + 0.1197 * crankshaft.shape.width + 0.1176 * crankshaft.shape.width**2)
    source: iacs-m53
  crankshaft.journal.bore_factor:
    title: Factor for the bores, in the journal's fillet
    symbol: f_d
    formula: >-
      (1.0012 - 0.6441 * crankshaft.shape.journal_bore + 1.2265 * crankshaft.shape.journal_bore**2)
      * (1.0022 - 0.1903 * crankshaft.shape.pin_bore + 0.0073 * crankshaft.shape.pin_bore**2)
    source: iacs-m53
  crankshaft.journal.bending_factor:
    title: Stress concentration in the main journal's fillet, in bending
    symbol: beta_B
    formula:
      - when: crankshaft.shape.is_covered
        then: >-
          2.7146 * crankshaft.journal.overlap_factor * crankshaft.journal.web_factor * crankshaft.journal.bore_factor
          * crankshaft.shape.undercut_factor * 0.1908 / crankshaft.journal.covered_fillet_ratio**0.5568
    source: iacs-m53
    examples:
      - {given: {}, value: 2.6818}
      - {given: {crankshaft.pin.inner_diameter: 28 mm, crankshaft.journal.inner_diameter: 35 mm, crankshaft.pin.undercut: 2 mm}, value: 2.6038}
  # The fit turns negative for a long stroke, which would lower the stress.
  crankshaft.journal.direct_overlap_factor:
    title: Factor for the overlap, under the force along the web
    symbol: f_Qs
    formula: max(0, 0.4368 + 2.1630 * (1 - crankshaft.shape.overlap) - 1.5212 * (1 - crankshaft.shape.overlap)**2)
    source: iacs-m53
  crankshaft.journal.direct_web_factor:
    title: Factor for the web's section and the crankpin's bore, under the force along the web
    symbol: f_Qw
    formula: >-
      crankshaft.shape.thickness / (0.0637 + 0.9369 * crankshaft.shape.thickness) * (crankshaft.shape.width - 0.5)
      * (0.9937 - 1.1949 * crankshaft.shape.pin_bore + 1.7373 * crankshaft.shape.pin_bore**2)
    source: iacs-m53
  crankshaft.journal.direct_factor:
    title: Stress concentration in the main journal's fillet, under the force along the web
    symbol: beta_Q
    formula:
      - when: crankshaft.shape.is_covered
        then: >-
          3.0128 * crankshaft.journal.direct_overlap_factor * crankshaft.journal.direct_web_factor
          * crankshaft.shape.undercut_factor * 0.5331 / crankshaft.journal.covered_fillet_ratio**0.2038
    source: iacs-m53
    examples:
      - {given: {}, value: 3.2601}
      - {given: {crankshaft.pin.inner_diameter: 28 mm, crankshaft.journal.inner_diameter: 35 mm, crankshaft.pin.undercut: 2 mm}, value: 2.7753}
  crankshaft.journal.torsion_factor:
    title: Stress concentration in the main journal's fillet, in torsion
    symbol: beta_T
    formula: >-
      crankshaft.shape.torsion_factor
      * (crankshaft.journal.covered_fillet_ratio * crankshaft.pin.diameter / crankshaft.journal.diameter)**(0.1015 * crankshaft.shape.gap - 0.322)
    source: iacs-m53
    examples:
      - {given: {}, value: 1.9739}
