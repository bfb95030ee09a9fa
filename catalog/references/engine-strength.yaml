# Sources for the strength of high-speed engines. `statement` gives the figures that were read there.
references:
  iacs-m53:
    short: IACS UR M53
    cite: >-
      Korean Register, Rules for the Classification of Steel Ships, part 5, 2025, Annex 5-3 and its Appendix V, which follow
      IACS UR M53; read in a text copy. That copy has 0.85 in the torsion factor, where a quotation of M53 Rev. 4, p. 19, has the 0.857 that we use
    url: https://github.com/kimghw/KR_RULES_ENG
    statement: >-
      A steel shaft with one throw between its bearings is a simply supported beam, and each load is half its range over the
      cycle. The bending of a two-stroke counts 0.8. The stress factors for the fillets hold where, over the crankpin's
      diameter, the fillet is 0.03 to 0.13, the web is 0.2 to 0.8 thick and 1.1 to 2.2 wide, the overlap is at most 0.5 and a bore
      is at most 0.8. A trunk-piston engine has 10 MPa added to its bending stress. The fatigue strength, which a formula gives from the
      tensile strength, must be 1.15 times the equivalent stress. It counts 1.05 for a drop forging and 0.93 for rolled cast steel.
      The factors for the journal's fillet hold only for a shaft of one piece. A nitrided surface of 600 HV or more
      bears 450 MPa, and its core is checked at 1.2 times the depth of the case. An induction-hardened
      surface bears 400 + 0.5 (HV − 400) MPa, and the metal below it 0.8 of the untreated strength. The gain from rolling must be found by test.
  toledo-crankshafts:
    short: Williams and Fatemi 2007
    cite: J. R. Williams and A. Fatemi, Fatigue Performance Comparison and Life Prediction of Forged Steel and Ductile Cast Iron Crankshafts, 2007
    url: https://scribd.com/document/429819326/Fatigue
    statement: >-
      Specimens from a forged steel shaft had 26 % more tensile strength and 37 % more fatigue strength than those from a ductile
      iron one. If steel endures 0.5 of its tensile strength, ductile iron so endures 0.46.
  notch-allowance:
    short: Allowance for the fillets
    cite: A convention of crankcheck
    statement: >-
      A crankshaft's nominal stress leaves out its fillets and oil holes, which commonly double it or more. A shaft warns where
      twice the nominal stress is above the fatigue strength of a plain bar. It fails where the nominal stress itself is. A ground fillet warns
      below the sharpest that IACS UR M53 covers, and a rolled one below two thirds of that. A web warns where it is narrower than the crankpin.
      The ground fillets of the diesels in catalog/engines are 0.055 to 0.07 of the crankpin's diameter.
  rating-margin:
    short: Margin on a lining's rating
    cite: A convention of crankcheck
    statement: >-
      A lining's rating is a guide for long life, and makers differ. A load above the catalog's rating warns. It fails where it is above even the
      published rating of a stronger lining, or above a capacity that the spec states. No lining is stronger than a sputtered one, so that
      fails at 1.5 times its rating.
  roller-rating:
    short: ISO 76
    cite: Umbragroup, What is the static load capacity C0 of rolling bearings, after ISO 76; the rest is worked out for crankcheck
    url: https://www.umbragroup.com/faq/3458/what-is-the-static-load-capacity-c0-of-rolling-bearings-and-how-is-it-calculated
    statement: >-
      A radial roller bearing reaches its static rating at a contact pressure of 4000 MPa. We take Hertz's line contact in steel, and five
      times the mean load on the worst roller. Rollers that touch each other all round a pin then carry 138 MPa on its diameter times their length.
  polymer-bearings:
    short: Federal-Mogul
    cite: A. Baty, Special coating for heavy-duty bearings, on Federal-Mogul's IROX 2
    url: https://inmotion-web.it/special-coating-for-heavy-duty-bearings/
    statement: A polymer coating on an aluminium or bronze lining extends its range to fatigue loads of about 100 MPa.
  loaded-ring:
    short: Thin ring
    cite: Curved-beam theory, worked out for crankcheck
    statement: >-
      A thin ring of radius r is pulled by a force P that is spread over one half of it as a cosine. If the ring is built in at 90° to
      each side of the load, the moment there is 0.0349 P r and the tension 0.5 P. That is taken for the small end, which its pin fills.
      If it is built in at 130°, the moment under the load is 0.0495 P r and the tension 0.400 P. That is taken for the big end.
  lightest-parts:
    short: Lightest moving parts
    cite: 2005 Dodge Durango 4.7 service data, cylinder block specifications; the halving is a convention of crankcheck
    url: https://charm.li/Dodge%20and%20Ram/2005/Durango%204WD%20V8-4.7L%20VIN%20N/Repair%20and%20Diagnosis/Specifications/Mechanical%20Specifications/Engine/Cylinder%20Block%20Assembly/System%20Specifications
    statement: >-
      With a bore of 93 mm, the piston weighs 366 g and the rod 555 g. We take half of that, scaled by the cube of the bore, as the
      least that such parts can weigh: 230 and 340 kg for each cubic metre of that cube.
  rod-design-sheet:
    short: Rod design sheet
    cite: Calculul bielei (Calculation of the connecting rod), a Romanian design sheet that names no author
    url: https://ro.scribd.com/document/408565753/Calculul-Bielei
    statement: >-
      The outside of the small end is 1.3 to 1.7 times the pin's diameter, and its wall 0.18 to 0.2 times. The example has a wall of
      3.57 mm on a pin of 17.86 mm, but its outside and its bush leave only 3.04 mm. Its I section is 19.29 mm deep and 14.29 mm wide, with flanges of a sixth of the depth. The
      hollows take 11.43 mm of the width, which leaves a web of 0.148 of the depth.
  proportion-margin:
    short: Margin on a proportion
    cite: A convention of crankcheck
    statement: >-
      Where only a few figures for a proportion are known, a part warns below three quarters of the least of them, and never fails.
      The rods of racing engines and models are not held to such figures.
  h-beam-rods:
    short: H-beam rods
    cite: Dragzine, Connect the rods, I-beam and H-beam connecting rods explained; H-образные шатуны (H-beam rods), on Dzen
    url: https://dzen.ru/list/auto/shatun-2110-po-klassam
    statement: >-
      An H-beam has two large flat sides with a thinner part between them. Its section is that of a standard rod, turned through 90°.
      As the standard I section has its web in the plane of swing, the H-beam has its flanges there.
  khurmi-cap:
    short: Khurmi and Gupta
    cite: R. S. Khurmi and J. K. Gupta, A Textbook of Machine Design, section 32.15
    url: https://www.coursehero.com/file/7146517/e-bending-stress-due-to-inertia-force-on-the-connecting-rod-Example/
    statement: The big end's cap is as wide as the bearing is long, and is bent by the inertia force.
  khurmi-wall:
    short: Khurmi and Gupta
    cite: R. S. Khurmi and J. K. Gupta, A Textbook of Machine Design, chapter 32, design of a cylinder
    url: https://www.coursehero.com/file/7146517/-where-l-is-the-length-of-the-cylinder-and-area-is-the-projected/
    statement: The wall is a thin cylinder with the hoop stress pD/(2t), of 35 to 100 MPa. An allowance for reboring is added to it.
  khurmi-rings:
    short: Khurmi and Gupta
    cite: R. S. Khurmi and J. K. Gupta, A Textbook of Machine Design, chapter 32, piston rings
    url: https://www.coursehero.com/file/7146517/From-bending-stress-consideration-in-the-ring-the-radial-thickness/
    statement: >-
      A ring's radial thickness is D √(3p/σ), with a wall pressure of 0.025 to 0.042 MPa and a stress of 85 to 110 MPa. The thinnest
      ring is so 0.026 of the bore.
  crown-span:
    short: Free span of a crown
    cite: A convention of crankcheck
    statement: >-
      The bosses and the ring belt support the crown of a fast engine's piston. The free part is taken as a clamped round plate half
      as wide as the bore, or as wide as the gap between the bosses if that is more. That alone fails only a crown with no ribs that
      is over a tenth thinner than the thinnest usual one. Any other fails only if it could not span even the gap between the bosses.
  piston-design-sheet:
    short: Piston design sheet
    cite: Sheet 3, solution, a course's table of piston dimensions that names no author; its figures are round shares of a bore of 78 mm
    url: https://www.scribd.com/document/686254468/Sheet-3-soln
    statement: In a spark engine the crown is 0.05 to 0.1 of the bore thick, and the gap between the bosses is 0.3 to 0.5 of the bore.
  piston-temperatures:
    short: Rolls-Royce 1927
    cite: Rolls-Royce experimental archive, memorandum X1506 on piston temperatures, 6 September 1927
    url: https://archive.rollsroyces.org/record?archive=experimental&id=2EA77669B7C5E1F7
    statement: In a four-stroke petrol engine, cooled by water or air, an aluminium piston runs at 220 to 260 °C and an iron one at 330 to 380 °C.
  skirt-temperature:
    short: rad-ab.com
    cite: rad-ab.com, Was ist und was macht eigentlich der Kolben? (What is a piston, and what does it do?), 2013
    url: https://www.rad-ab.com/2013/12/10/was-ist-und-was-macht-eigentlich-der-kolben-kfz-technik-leicht-erklaert-02/
    statement: >-
      A car's piston runs at 250 to 350 °C on the crown, and at about 150 °C on the skirt. We take the bosses to be at least as hot as the
      skirt. A straight line between the strengths of alloy 2218 at 20 and 205 °C gives 226 MPa there.
  aluminium-2218:
    short: MatWeb
    cite: MatWeb, Aluminum 2218-T61; MakeItFrom, 2218-T61 aluminum
    url: https://matweb.com/search/datasheet.aspx?MatGUID=c2ad98f8cdd1438abf7ff650caa31bcb
    statement: >-
      This forging alloy with copper and nickel breaks at 405 MPa when cold, 150 MPa at 205 °C, 70 MPa at 260 °C, 40 MPa at 315 °C and
      30 MPa at 371 °C. It begins to melt at 510 °C.
  surface-factors:
    short: MEtoolbox
    cite: O. Stein, MEtoolbox 0.0.18, Marin's factor for the surface
    url: https://github.com/OmriStein/MEtoolbox
    statement: With the tensile strength R in MPa, a machined part endures 4.51 R^−0.265 of what a polished bar does, and one left as forged 272 R^−0.995.
  cast-skin:
    short: FKM; Bergner
    cite: >-
      The FKM guideline's roughness factor, as given by Quadco Engineering; K. Bergner and others, Procedia Structural Integrity 18, 2019, p. 796
    url: https://www.quadco.engineering/en/know-how/material-fatigue-surface-roughness-factor.htm
    statement: >-
      By FKM's formula, ductile iron of 600 MPa with a cast surface endures 0.82 of what a polished bar does. In Bergner's tests the
      rough surface cost a softer ductile iron about 18 %. We never rate it above a machined surface.
  mean-thrust:
    short: Shigley; FKM
    cite: >-
      Shigley's Mechanical Engineering Design, p. 305; the FKM guideline for nonlinear strength assessment, table 2.14, as
      copied in Bosch's pyLife, and the FKM diagram for mean stress there
    url: https://github.com/boschresearch/pylife
    statement: >-
      Shigley gives no credit for a mean stress that is compressive. FKM lets the amplitude grow by M times that stress, until the
      whole swing is compressive. With the tensile strength R in GPa, M is 0.35 R − 0.1 for steel, more for cast steel, and R − 0.04 for wrought
      aluminium. We use that last figure for cast aluminium too, and never more than the slope of Goodman's line. A rod fails only where both methods fail it.
  preset-springs:
    short: Shigley
    cite: >-
      Shigley's Mechanical Engineering Design, table 10-6, as copied in a university course's spring calculator; Newcomb Spring,
      Compression spring operating stress
    url: https://newcombspring.com/resources/compression-spring-static-stress
    statement: >-
      A spring of carbon or low-alloy steel may be stressed in shear to 0.45 or 0.50 of its tensile strength. One that was pressed
      solid by its maker, or preset, may be stressed to 0.65 or 0.70, with the factor for direct shear alone.
      Stainless steel and copper alloys may be stressed to 0.35, or to 0.60 if preset.
  spring-elastic-limits:
    short: Shigley
    cite: Shigley's Mechanical Engineering Design, table 10-5, p. 526
    url: https://digilib.universitaspertamina.ac.id/ebook/Shigley's%20Mechanical%20Engineering%20Design/files/basic-html/page552.html
    statement: The elastic limit in torsion of chrome-vanadium and chrome-silicon wire is 0.65 to 0.75 of the tensile strength.
  bolt-torque:
    short: Bolt torque
    cite: MechConcepts, Bolt torque calculation
    url: https://mechconcepts.tech/bolt-torque-calculation/
    statement: >-
      The torque is K times the preload times the bolt's nominal diameter. K is 0.20 to 0.25 for dry steel, 0.15 to 0.20 with
      engine oil, and 0.12 to 0.16 with anti-seize compound.
  drag-engines:
    short: Drag racing engines
    cite: Competition Plus, Larger mountain motors; Motor Authority, 828ci Ford V-8 turns 2,000 naturally aspirated horsepower on dyno
    url: https://competitionplus.com/larger-mountain-motors/
    statement: >-
      The largest drag racing engines have strokes of 5.5 to 5.75 in. One of that class makes its power at 7000 to 8200 rpm, and
      reaches 9000 rpm. The longest stroke at the highest speed would give a mean piston speed of 44 m/s.
  valve-temperatures:
    short: TRW
    cite: TRW Engine Components, Valves
    url: https://elringparts.co.uk/Brands/TRW-Engine-Components/Valves
    statement: Inlet valves reach 300 to 550 °C, and exhaust valves up to 1000 °C.
  valve-alloys:
    short: Motor
    cite: Motor magazine, Performance perspectives, High-performance valves
    url: https://www.motor.com/magazine-summary/performance-perspectives-high-performance-valves/
    statement: Valves for hard use are made of heat-resisting stainless steel or of titanium alloy.
  exhaust-valve-inconel:
    short: Dodge SRT-4
    cite: Dodge SRT-4, engine details
    url: https://www.liquisearch.com/dodge_srt-4/engine_details
    statement: The exhaust valves of this turbocharged production engine are made of Inconel.
  peak-estimate:
    short: Fit to the modelled cycle
    cite: Closed forms fitted for crankcheck to its modelled cycle, with burning from 10° before top dead centre
    statement: >-
      The modelled cycle of a spark engine peaks at 1.04 p ε^1.16 + 1.27 p_m √ε, absolute, where p is the pressure of the charge and p_m the brake
      mean pressure. For ε from 4 to 16 that is within 2 %: the cycle gives 17.51 bar above the atmosphere at ε = 4.22 and 5 bar, 64.46 bar at 10 and
      12.5 bar, and 121.6 bar at 9 and 25.6 bar. The radial force on a crankpin swings by the peak gas force. The gas torque of one cylinder
      has a half range of about 0.3 of that force times the crank radius, and its inertia torque of about 0.5 of the pull at overlap times that radius.
      For cylinders of 86 by 86 mm at 7000 and 10 500 rpm, the torque in a rigid four-stroke shaft is 2.4 to 2.8 times that inertia torque in a four
      with its throws in one plane, 1.9 to 2.7 times in a six, 1.6 to 1.8 times with two, three, five or eight in line, and 0.8 to 1.8 times in a V of two, eight or twelve.
      In two motorcycle V4s with shared crankpins it is 0.8 to 1.55 times, and in a four with throws at right angles 1.35 times.
      In a two-stroke of two or four cylinders it is 1.1 to 1.35 times. The second rod of a V adds about 0.2 of the pull to the swing of the radial force.
  production-loads:
    short: Production engines
    cite: The engines in catalog/engines whose pins and shells are published, each cited in its file
    statement: >-
      At the estimated peak pressure, these engines load their bosses, small ends and aluminium shells up to or beyond what the handbooks allow.
      The bound is the highest of them with a tenth added. A boss or small end fails only where the piston's metal or a bronze bush is crushed.
      Where the maker does not give the small end's width, it is taken as the pin's diameter.
  bearing-bronze:
    short: AZoM
    cite: AZoM, Bearing bronze (UNS C93200), 2012; Dura-Bar, Bearing bronze C93200 (SAE 660)
    url: https://azom.com/article.aspx?ArticleID=6294
    statement: This standard bearing bronze is used for the pin bushes of diesels. At 315 MPa it is crushed by a tenth of its height.
  production-widths:
    short: Production engines
    cite: The engines in catalog/engines whose shells or small ends have a published width, each cited in its file
    statement: >-
      Their big-end shells are 0.28 to 0.44 of the crankpin's diameter wide, and their small ends 0.84 to 1.0 of the pin's. They are few,
      so a bearing warns only below three quarters of the narrowest. None gives the width of a main shell, which is held to the big end's bound.
  dry-liner-wall:
    short: Dry liner calculator
    cite: An online calculator, Maximum thickness of dry liner
    url: http://stone-calculator.com/physics/Maximum-Thickness-of-Dry-Liner-Calculator.php
    statement: A dry liner is at most 0.035 of the bore thick.
