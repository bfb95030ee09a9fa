# The inputs of the pack `cycle`. Stating any of them switches that pack on.
inputs:
  engine.lowest_speed:
    title: Lowest speed at full load
    symbol: n_min
    kind: shaft-speed
    plausible: {min: 5 rpm, max: 60000 rpm}
    measure: The lowest speed at which the engine pulls its full load. It is not the idling speed.
  engine.pressure_trace:
    title: Pressure trace
    symbol: p
    kind: pressure
    by: angle
    min: 0
    aliases: [indicator_diagram]
    measure: >-
      The name of a file in the spec's folder or below. It is a table of crank angle and absolute cylinder pressure over
      one cycle at full load, with the units in its header.
  engine.mechanical_efficiency:
    title: Mechanical efficiency
    symbol: eta_m
    kind: fraction
    max: 1
    plausible: {min: 30 %}
    measure: Brake power over the power that the gas gives to the pistons, at full load.
  engine.arrangement:
    title: Arrangement of the cylinders
    choices: {in-line: [inline, straight], v: [vee], flat: [boxer, horizontally-opposed], radial: []}
    measure: A V has two rods on each throw. A flat engine has one, and its cylinders lie on the two sides in turn.
  engine.bank_angle:
    title: Angle between the banks
    symbol: gamma
    kind: angle
    max: 180 deg
    plausible: {min: 5 deg}
    aliases: [v_angle, vee_angle]
    measure: Between the two rows of cylinders of a V.
  engine.firing_order:
    title: Firing order
    kind: count
    series: true
    order_of: engine.cylinders
    measure: The numbers of the cylinders in the order in which they fire, such as 1-5-3-6-2-4.
  engine.even_firing:
    title: Even firing
    kind: yes-no
    measure: Whether the cylinders fire at equal intervals. It is used only where the angles of the throws are not known.
  engine.numbering:
    title: Numbering of the cylinders
    choices: {alternate: [odd-even], by-bank: [bank-by-bank], around: []}
    measure: >-
      For a V or a flat engine, from the front. Alternate has the odd numbers in one bank and the even numbers in the other.
      By-bank counts along one bank and then along the other. Around counts along one bank and then back along the other,
      from the rear. Without it, the one that fits the firing order is taken.
  engine.balance.allowed_force:
    title: Free force that the mounting allows
    symbol: F_a
    kind: force
    measure: The greatest shaking force that the frame or foundation may be given.
  engine.balance.allowed_couple:
    title: Free couple that the mounting allows
    symbol: M_a
    kind: moment
    measure: The greatest rocking couple that the frame or foundation may be given.

  crankshaft.throw_angles:
    title: Throw angles
    symbol: phi
    kind: angle
    series: true
    min: -360 deg
    max: 720 deg
    measure: From the front, the angle by which each throw follows the first as the shaft turns. The first is 0 deg.
  crankshaft.throw_spacing:
    title: Throw spacing
    symbol: a
    kind: length
    plausible: {min: 2 mm, max: 8 m}
    measure: Along the shaft, from the middle of one throw to the middle of the next.
  crankshaft.balance_factor:
    title: Balance factor
    symbol: k_b
    kind: fraction
    min: 0
    max: 1
    measure: The share of the reciprocating mass that the counterweights balance, beside all of the revolving mass.

  crankshaft.torsion.inertias:
    title: Inertias of the torsional chain
    symbol: J
    kind: inertia
    series: true
    measure: A list from the front, with the pulley and the flywheel. That of each throw includes its rods and pistons.
  crankshaft.torsion.stiffnesses:
    title: Stiffnesses of the torsional chain
    symbol: k
    kind: torsional-stiffness
    series: true
    measure: A list from the front, of the shaft between each inertia and the next.
  crankshaft.torsion.first_throw:
    title: Place of the first throw in the chain
    symbol: i_1
    kind: count
    measure: Counted from 1 in the list of inertias. The other throws follow it, one to each place.
  crankshaft.torsion.damping:
    title: Torsional damping
    symbol: zeta
    kind: fraction
    max: 1
    plausible: {min: 0.1 %}
    measure: The share of critical damping in each mode. The magnifier at resonance is 1 over twice this share.
  crankshaft.torsion.front_inertia:
    title: Inertia on the nose of the crankshaft
    symbol: J_0
    kind: inertia
    measure: Of the pulley and the gears at the front. It is used only where the chain is estimated.
  crankshaft.torsion.allowed_stress:
    title: Allowed vibratory stress
    symbol: tau_a
    kind: pressure
    plausible: {min: 1 MPa, max: 500 MPa}
    measure: The maker's limit for half the range of the nominal shear stress in the crankpin. It is applied to the main journal too.

  flywheel.inertia:
    title: Flywheel inertia
    symbol: J
    kind: inertia
    aliases: [moment_of_inertia]
    measure: Of one wheel, as mass times the square of the radius of gyration. A figure called GD² is four times this.
  flywheel.count:
    title: Number of flywheels
    symbol: i_G
    kind: count
    max: 2
    measure: Equal wheels on the crankshaft.
  flywheel.diameter:
    title: Flywheel diameter
    symbol: D_G
    kind: length
    plausible: {min: 5 mm, max: 15 m}
    measure: Over the outside of the rim.
  flywheel.material:
    title: Flywheel material
    kind: material
    measure: What the rim is made of.
  flywheel.construction:
    title: Flywheel construction
    choices: {spoked: [spokes, arms], disc: [disk, solid]}
    measure: A wheel that is cast in one piece with spokes, or a full disc.
  flywheel.rim.width:
    title: Flywheel rim width
    symbol: b_G
    kind: length
    measure: Along the shaft.
  flywheel.rim.thickness:
    title: Flywheel rim thickness
    symbol: t_G
    kind: length
    measure: From the inside of the rim to its outside. For a plain disc it is half the diameter.
  flywheel.allowed_fluctuation:
    title: Allowed speed fluctuation
    symbol: delta_a
    kind: fraction
    max: 1
    measure: The highest speed within a cycle less the lowest, over the mean. 1/40 is 2.5 %, and ±1 % is 2 %.
  flywheel.driven_machine:
    title: Driven machine
    choices:
      crusher: [hammer, press]
      mixer: [excavator]
      compressor: []
      pump: [shears]
      machine-tool: [saw, woodworking, metalworking]
      mill: [flour-mill, paper-mill, textile-mill]
      spinning: []
      dc-generator: [dynamo]
      ac-generator: [alternator]
    measure: What the engine drives. It sets the allowed fluctuation, if you do not state one.
