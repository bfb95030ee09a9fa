# What a `material` key may say. A table by material that has no row for one takes the row of its `family`.
# Properties are read by property(); each needs a source: `density: {value: 7850 kg/m3, source: an-id}`.
materials:
  cast-iron:
    title: Grey cast iron
    aliases: [grey-iron, gray-iron, grey-cast-iron, gray-cast-iron, gg25, en-gjl-250]
    properties:
      tensile_strength: {value: 250 MPa, source: grey-iron}
      endurance_ratio: {value: 0.4, source: me-toolbox}
      endurance_ceiling: {value: 160 MPa, source: me-toolbox}
  cast-steel:
    title: Cast steel
    properties:
      tensile_strength: {value: 414 MPa, source: cast-steel}
      yield_strength: {value: 207 MPa, source: cast-steel}
      youngs_modulus: {value: 207 GPa, source: cast-steel}
      endurance_ratio: {value: 0.5, source: me-toolbox}
      endurance_ceiling: {value: 700 MPa, source: me-toolbox}
  mild-steel:
    title: "Mild steel (the books' iron and ingot iron)"
    aliases: [ingot-iron, low-carbon-steel, crs, cold-rolled-steel, hrs, hot-rolled-steel, bms, bright-mild-steel, "1018",
      "1020", aisi-1018, aisi-1020, sae-1018, sae-1020, en3, en3b, 070m20]
    properties:
      tensile_strength: {value: 410 MPa, source: mild-steel}
      yield_strength: {value: 200 MPa, source: mild-steel}
      youngs_modulus: {value: 200 GPa, source: mild-steel}
      endurance_ratio: {value: 0.5, source: me-toolbox}
      endurance_ceiling: {value: 700 MPa, source: me-toolbox}
  steel:
    title: "Steel (the books' steel and ingot steel)"
    aliases: [ingot-steel, carbon-steel, forged-steel, c45, ck45, s45c, "1045", aisi-1045, sae-1045, 080m46]
    properties:
      tensile_strength: {value: 600 MPa, source: steel-c45}
      yield_strength: {value: 355 MPa, source: steel-c45}
      youngs_modulus: {value: 210 GPa, source: steel-c45}
      endurance_ratio: {value: 0.5, source: me-toolbox}
      endurance_ceiling: {value: 700 MPa, source: me-toolbox}
  alloy-steel:
    title: Alloy steel
    family: steel
    aliases: [nickel-steel, chrome-nickel-steel, 42crmo4, "4140", aisi-4140, sae-4140, scm440, en19, chromoly, chrome-moly]
    properties:
      tensile_strength: {value: 1000 MPa, source: steel-42crmo4}
      yield_strength: {value: 750 MPa, source: steel-42crmo4}
      youngs_modulus: {value: 210 GPa, source: steel-c45}
      endurance_ratio: {value: 0.5, source: me-toolbox}
      endurance_ceiling: {value: 700 MPa, source: me-toolbox}
  steel-4340:
    title: "Steel 4340, hardened and tempered"
    family: alloy-steel
    aliases: ["4340", 4340-steel, forged-4340, aisi-4340, sae-4340]
    properties:
      tensile_strength: {value: 930 MPa, source: steel-4340}
      yield_strength: {value: 740 MPa, source: steel-4340}
      youngs_modulus: {value: 210 GPa, source: steel-c45}
      endurance_ratio: {value: 0.5, source: me-toolbox}
      endurance_ceiling: {value: 700 MPa, source: me-toolbox}
  aluminium:
    title: Aluminium alloy
    aliases: [aluminum, aluminium-alloy, aluminum-alloy, aluminium-tin, aluminum-tin, light-alloy]
    properties:
      tensile_strength: {value: 379 MPa, source: aluminium-4032}
      endurance_ratio: {value: 0.4, source: me-toolbox}
      endurance_ceiling: {value: 130 MPa, source: me-toolbox}
      load_capacity: {value: 51 MPa, source: production-loads}
  brass: {title: Brass}
  bronze: {title: Bronze, aliases: [gunmetal, gun-metal, phosphor-bronze]}
  copper: {title: Copper}
  white-metal:
    title: White metal
    aliases: [babbitt, babbit, whitemetal]
    properties:
      load_capacity: {value: 17 MPa, source: neale-bearings}
  ductile-iron:
    title: "Ductile iron, EN-GJS-600-3"
    aliases: [nodular-iron, sg-iron, nodular-cast-iron, spheroidal-graphite-iron, ggg60, en-gjs-600-3]
    properties:
      tensile_strength: {value: 600 MPa, source: ductile-iron}
      yield_strength: {value: 370 MPa, source: ductile-iron}
      youngs_modulus: {value: 175 GPa, source: ductile-iron}
      endurance_ratio: {value: 0.4, source: me-toolbox}
      endurance_ceiling: {value: 160 MPa, source: me-toolbox}
  aluminium-356:
    title: Cast aluminium 356.0-T6
    family: aluminium
    aliases: [aluminum-356, "356", 356-t6, cast-aluminium, cast-aluminum]
    properties:
      tensile_strength: {value: 228 MPa, source: aluminium-356}
      yield_strength: {value: 165 MPa, source: aluminium-356}
      youngs_modulus: {value: 71 GPa, source: aluminium-356}
      endurance_ratio: {value: 0.4, source: me-toolbox}
      endurance_ceiling: {value: 59 MPa, source: aluminium-356}
  aluminium-380:
    title: Die-cast aluminium A380.0
    family: aluminium
    aliases: [aluminum-380, a380, die-cast-aluminium, die-cast-aluminum]
    properties:
      tensile_strength: {value: 324 MPa, source: aluminium-380}
      yield_strength: {value: 160 MPa, source: aluminium-380}
      youngs_modulus: {value: 71 GPa, source: aluminium-380}
      endurance_ratio: {value: 0.4, source: me-toolbox}
      endurance_ceiling: {value: 140 MPa, source: aluminium-380}
  steel-en24:
    title: "Steel EN24 (817M40), hardened and tempered to condition T"
    family: alloy-steel
    aliases: [en24, en24t, 817m40, 817m40t]
    properties:
      tensile_strength: {value: 850 MPa, source: steel-en24}
      yield_strength: {value: 680 MPa, source: steel-en24}
      youngs_modulus: {value: 210 GPa, source: steel-c45}
      endurance_ratio: {value: 0.5, source: me-toolbox}
      endurance_ceiling: {value: 700 MPa, source: me-toolbox}
  hypereutectic:
    title: "Hypereutectic cast aluminium, A390.0-T6"
    family: aluminium
    aliases: [hypereutectic-aluminium, aluminium-390, a390]
    properties:
      tensile_strength: {value: 290 MPa, source: aluminium-390}
      yield_strength: {value: 290 MPa, source: aluminium-390}
      youngs_modulus: {value: 75 GPa, source: aluminium-390}
      endurance_ratio: {value: 0.4, source: me-toolbox}
      endurance_ceiling: {value: 100 MPa, source: aluminium-390}
  forged-aluminium:
    title: Forged aluminium of an unknown alloy
    family: aluminium
    aliases: [forged-aluminum]
    properties:
      tensile_strength: {value: 379 MPa, source: aluminium-4032}
      endurance_ratio: {value: 0.4, source: me-toolbox}
      endurance_ceiling: {value: 110 MPa, source: aluminium-2618}
  aluminium-4032:
    title: Forged aluminium 4032-T6
    family: forged-aluminium
    aliases: ["4032", 4032-t6, forged-4032, aluminum-4032]
    properties:
      tensile_strength: {value: 379 MPa, source: aluminium-4032}
      endurance_ratio: {value: 0.4, source: me-toolbox}
      endurance_ceiling: {value: 130 MPa, source: me-toolbox}
  aluminium-2618:
    title: Forged aluminium 2618-T61
    family: forged-aluminium
    aliases: ["2618", 2618-t61, forged-2618, aluminum-2618, rr58]
    properties:
      tensile_strength: {value: 420 MPa, source: aluminium-2618}
      yield_strength: {value: 350 MPa, source: aluminium-2618}
      youngs_modulus: {value: 71 GPa, source: aluminium-2618}
      endurance_ratio: {value: 0.4, source: me-toolbox}
      endurance_ceiling: {value: 110 MPa, source: aluminium-2618}
  aluminium-7075:
    title: Aluminium 7075-T6
    aliases: [aluminum-7075, "7075", 7075-t6]
    properties:
      tensile_strength: {value: 572 MPa, source: aluminium-7075}
      yield_strength: {value: 503 MPa, source: aluminium-7075}
      youngs_modulus: {value: 71.7 GPa, source: aluminium-7075}
      endurance_ratio: {value: 0.4, source: me-toolbox}
      endurance_ceiling: {value: 130 MPa, source: me-toolbox}
  titanium:
    title: Titanium Ti-6Al-4V
    aliases: [ti-6al-4v]
    properties:
      tensile_strength: {value: 950 MPa, source: titanium-6al-4v}
      yield_strength: {value: 880 MPa, source: titanium-6al-4v}
      youngs_modulus: {value: 113.8 GPa, source: titanium-6al-4v}
      endurance_ratio: {value: 0.537, source: titanium-fatigue}
      endurance_ceiling: {value: 510 MPa, source: titanium-fatigue}
  stainless-steel:
    title: Stainless or heat-resisting steel, with the strength of annealed 304
    family: steel
    aliases: [stainless, "304", aisi-304, valve-steel, 21-4n]
    properties:
      tensile_strength: {value: 505 MPa, source: stainless-304}
      yield_strength: {value: 215 MPa, source: stainless-304}
      youngs_modulus: {value: 193 GPa, source: stainless-304}
  nickel-alloy:
    title: Heat-resisting nickel alloy
    aliases: [inconel, nimonic]
  class-8.8:
    title: "Bolt steel, class 8.8"
    family: steel
    aliases: ["8.8", grade-8.8]
    properties:
      yield_strength: {value: 640 MPa, source: bolt-classes}
  class-10.9:
    title: "Bolt steel, class 10.9"
    family: steel
    aliases: ["10.9", grade-10.9]
    properties:
      yield_strength: {value: 900 MPa, source: bolt-classes}
  class-12.9:
    title: "Bolt steel, class 12.9"
    family: steel
    aliases: ["12.9", grade-12.9]
    properties:
      yield_strength: {value: 1080 MPa, source: bolt-classes}
  grade-5:
    title: "Bolt steel, SAE grade 5"
    family: steel
    aliases: [sae-grade-5, sae-5]
    properties:
      yield_strength: {value: 92000 psi, source: sae-bolt-grades}
  grade-8:
    title: "Bolt steel, SAE grade 8"
    family: steel
    aliases: [sae-grade-8, sae-8]
    properties:
      yield_strength: {value: 130000 psi, source: sae-bolt-grades}
  arp-8740:
    title: "Bolt steel, ARP 8740"
    family: steel
    aliases: ["8740", 8740-chrome-moly, arp-8740-chrome-moly]
    properties:
      yield_strength: {value: 180000 psi, source: arp-bolt-alloys}
  arp-2000:
    title: "Bolt steel, ARP2000"
    family: steel
    properties:
      yield_strength: {value: 180000 psi, source: arp-bolt-alloys}
  music-wire:
    title: Music wire
    family: steel
    aliases: [piano-wire]
    properties:
      wire_strength: {value: 2211 MPa, source: me-toolbox}
      wire_exponent: {value: 0.145, source: me-toolbox}
  oil-tempered-wire:
    title: Oil-tempered carbon spring wire
    family: steel
    properties:
      wire_strength: {value: 1855 MPa, source: me-toolbox}
      wire_exponent: {value: 0.187, source: me-toolbox}
  chrome-vanadium:
    title: Chrome-vanadium spring wire
    family: steel
    properties:
      wire_strength: {value: 2005 MPa, source: me-toolbox}
      wire_exponent: {value: 0.168, source: me-toolbox}
  chrome-silicon:
    title: Chrome-silicon spring wire
    family: steel
    properties:
      wire_strength: {value: 1974 MPa, source: me-toolbox}
      wire_exponent: {value: 0.108, source: me-toolbox}
  lead-bronze:
    title: Lead bronze; as a lining, the same as trimetal
    family: bronze
    properties:
      load_capacity: {value: 12000 psi, source: clevite-bearings}
  bimetal: {title: Shell of steel with an aluminium lining, family: aluminium, aliases: [bi-metal]}
  trimetal:
    title: Shell of copper-lead or lead bronze with a plated overlay
    aliases: [tri-metal, copper-lead]
    properties:
      load_capacity: {value: 12000 psi, source: clevite-bearings}
  polymer-coated:
    title: Shell with a polymer overlay
    properties:
      load_capacity: {value: 100 MPa, source: polymer-bearings}
  sputter:
    title: Shell with a sputtered overlay
    properties:
      load_capacity: {value: 120 MPa, source: sputter-bearings}
