inputs:
  crankshaft.material:
    title: Crankshaft material
    kind: material
    measure: What the crankshaft is made of.
  crankshaft.tensile_strength:
    title: Crankshaft tensile strength
    symbol: R_m
    kind: pressure
    plausible: {min: 10 MPa, max: 4000 MPa}
    measure: Of the material as used, if it is not the catalog's.
  crankshaft.fatigue_strength:
    title: Crankshaft fatigue strength
    symbol: sigma_w
    kind: pressure
    plausible: {min: 10 MPa, max: 4000 MPa}
    measure: The amplitude of fully reversed stress that a plain bar of the material bears without end.
  crankshaft.drop_forged:
    title: Drop-forged crankshaft
    kind: yes-no
    measure: Whether the shaft is forged in dies, so that the grain follows the throws. One cut from a billet is not.
  crankshaft.fillet_treatment:
    title: Treatment of the fillets
    choices: {none: [untreated], rolled: [deep-rolled, peened], nitrided: [gas-nitrided], induction-hardened: [hardened]}
    measure: What was done to strengthen the fillets. Write none if a regrind has cut through it.
  crankshaft.hardened_depth:
    title: Depth of the hard layer
    symbol: t_h
    kind: length
    plausible: {min: 0.01 mm, max: 30 mm}
    measure: The least depth of nitriding or induction hardening in the fillets, after the last grinding.
  crankshaft.hardness:
    title: Hardness of the fillets
    symbol: HV
    kind: number
    min: 100
    max: 1500
    measure: The least Vickers hardness at the surface, as a plain number.
  crankshaft.construction:
    title: Crankshaft construction
    choices: {one-piece: [solid], built-up: [pressed, assembled]}
    measure: One piece unless you say otherwise. In a built-up shaft the crankpin is pressed or bolted into the webs.
  crankshaft.overhung:
    title: Overhung crank
    kind: yes-no
    measure: Whether the crankpin has a web and a bearing on one side only, as in most model engines.
  crankshaft.support:
    title: Bearings and flywheels
    choices: [one-flywheel, two-flywheels, outer-bearing]
    measure: One or two overhung flywheels, or a flywheel between a main and an outer bearing.
  crankshaft.span:
    title: Main bearing span
    symbol: L
    kind: length
    plausible: {min: 5 mm, max: 8 m}
    measure: Between the centres of the main bearings on either side of the crank.
  crankshaft.throw:
    title: Crank throw
    symbol: r
    kind: length
    plausible: {min: 1 mm, max: 2.5 m}
    measure: From the crankshaft's axis to the crankpin's, which is half the stroke.
  crankshaft.end_float:
    title: Crankshaft end float
    symbol: c_a
    kind: length
    min: 0
    measure: How far the fitted shaft can be moved along its axis.
  crankshaft.runout:
    title: Crankshaft runout
    symbol: Delta_r
    kind: length
    min: 0
    measure: The whole swing of a dial gauge on the middle journal, with the shaft turned on its end journals.
  crankshaft.counterweight_radius:
    title: Counterweight radius
    symbol: r_w
    kind: length
    measure: From the crankshaft's axis to the rim of the counterweights that pass under the piston.
  crankshaft.throws_in_span:
    title: Throws between two main bearings
    symbol: i_t
    kind: count
    max: 2
    measure: 1 where every crank has a bearing on each side. 2 where cranks are paired, as in a twin with two main bearings or a four with three.
  crankshaft.outer_span:
    title: Outer bearing span
    symbol: L_1
    kind: length
    measure: From the centre of the flywheel-side main bearing to that of the outer bearing.
  crankshaft.flywheel_seat_diameter:
    title: Shaft diameter under the flywheel
    symbol: d_4
    kind: length
    measure: In the flywheel's hub.

  crankshaft.pin.diameter:
    title: Crankpin diameter
    symbol: d
    kind: length
    plausible: {min: 0.5 mm, max: 1.5 m}
    measure: Where the big end bears.
  crankshaft.pin.length:
    title: Crankpin length
    symbol: l
    kind: length
    plausible: {min: 0.5 mm, max: 1.5 m}
    measure: The length on which the big-end shell bears. Where two rods share a crankpin, give that of one shell.
  crankshaft.pin.position:
    title: Crankpin position
    symbol: g
    kind: length
    measure: From the centre of the timing-side bearing to the middle of the crankpin.
  crankshaft.pin.shell:
    title: Big-end shell
    kind: material
    measure: The metal that runs on the crankpin.
  crankshaft.pin.clearance:
    title: Big-end clearance
    symbol: c
    kind: length
    min: 0
    plausible: {min: 0 mm, max: 3 mm}
    aliases: [running_clearance, oil_clearance]
    measure: On the diameter.
  crankshaft.pin.fit:
    title: Big-end fit
    kind: text
    fit: {of: crankshaft.pin.diameter, gives: crankshaft.pin.clearance}
    measure: The ISO 286 classes of the shell and the crankpin, such as H7/e8, in place of the clearance.
  crankshaft.pin.taper:
    title: Crankpin taper
    symbol: Delta_t
    kind: length
    min: 0
    measure: The difference in diameter between the two ends of the crankpin.
  crankshaft.pin.out_of_round:
    title: Crankpin out-of-round
    symbol: Delta_o
    kind: length
    min: 0
    measure: The greatest difference between two diameters at one place on the crankpin.
  crankshaft.pin.fillet_radius:
    title: Crankpin fillet radius
    symbol: r_f
    kind: length
    measure: Where the crankpin meets a web.
  crankshaft.pin.undercut:
    title: Crankpin undercut
    symbol: T
    kind: length
    min: 0
    measure: How far the fillet is recessed into the web, along the shaft.
  crankshaft.pin.inner_diameter:
    title: Crankpin bore
    symbol: d_i
    kind: length
    min: 0
    measure: Inside a hollow crankpin; 0 for a solid one. An oil hole does not count.
  crankshaft.pin.bearing:
    title: Big-end bearing type
    choices: {plain: [shell, bush], rolling: [roller, needle, needle-roller, ball]}
    measure: Plain unless you say otherwise. The rules for shells and their clearances do not apply to a rolling bearing.
  crankshaft.pin.load_capacity:
    title: Load capacity of the big-end shell
    symbol: p_a
    kind: pressure
    plausible: {min: 1 MPa, max: 500 MPa}
    measure: The maker's peak load on the projected area, if it is not the catalog's.

  crankshaft.web.thickness:
    title: Web thickness
    symbol: b
    kind: length
    measure: Along the shaft.
  crankshaft.web.width:
    title: Web width
    symbol: h
    kind: length
    measure: Across the shaft and the throw.
  crankshaft.web.offset:
    title: Web offset
    symbol: c
    kind: length
    measure: Along the shaft, between the crankpin's mid-length and a web's mid-thickness.

  crankshaft.journal.diameter:
    title: Main journal diameter
    symbol: d_2
    kind: length
    plausible: {min: 1 mm, max: 1.5 m}
    measure: In the main bearing.
  crankshaft.journal.length:
    title: Main journal length
    symbol: l_1
    kind: length
    plausible: {min: 1 mm, max: 2 m}
    measure: The length on which the main shell bears.
  crankshaft.journal.shell:
    title: Main bearing shell
    kind: material
    measure: The metal that runs on the main journal. The number of main bearings has no key, but where two cranks share a pair, state crankshaft.throws_in_span as 2.
  crankshaft.journal.clearance:
    title: Main bearing clearance
    symbol: c
    kind: length
    min: 0
    plausible: {min: 0 mm, max: 3 mm}
    aliases: [running_clearance, oil_clearance]
    measure: On the diameter.
  crankshaft.journal.fit:
    title: Main bearing fit
    kind: text
    fit: {of: crankshaft.journal.diameter, gives: crankshaft.journal.clearance}
    measure: The ISO 286 classes of the shell and the journal, such as H7/e8, in place of the clearance.
  crankshaft.journal.taper:
    title: Main journal taper
    symbol: Delta_t
    kind: length
    min: 0
    measure: The difference in diameter between the two ends of the journal.
  crankshaft.journal.out_of_round:
    title: Main journal out-of-round
    symbol: Delta_o
    kind: length
    min: 0
    measure: The greatest difference between two diameters at one place on the journal.
  crankshaft.journal.fillet_radius:
    title: Main journal fillet radius
    symbol: r_f
    kind: length
    measure: Where the journal meets a web.
  crankshaft.journal.undercut:
    title: Main journal undercut
    symbol: T
    kind: length
    min: 0
    measure: How far the fillet is recessed into the web, along the shaft.
  crankshaft.journal.inner_diameter:
    title: Main journal bore
    symbol: d_i
    kind: length
    min: 0
    measure: Inside a hollow main journal; 0 for a solid one. An oil hole does not count.
  crankshaft.journal.bearing:
    title: Main bearing type
    choices: {plain: [shell, bush], rolling: [roller, needle, needle-roller, ball]}
    measure: Plain unless you say otherwise. The rules for shells and their clearances do not apply to a rolling bearing.
  crankshaft.journal.housing_bore:
    title: Main bearing housing bore
    symbol: D_h
    kind: length
    sizes: fine
    plausible: {min: 1 mm, max: 2 m}
    measure: The hole in the crankcase without its shells, or the outside diameter of a rolling bearing.
  crankshaft.journal.load_capacity:
    title: Load capacity of the main shell
    symbol: p_a
    kind: pressure
    plausible: {min: 1 MPa, max: 500 MPa}
    measure: The maker's peak load on the projected area, if it is not the catalog's.
