# The cycle takes time to work out and needs many figures, so only a spec that asks for it gets it.
quantities:
  engine.cycle_is_wanted:
    title: The spec states an input of the whole cycle
    formula: >-
      given(engine.lowest_speed) or given(engine.pressure_trace) or given(engine.mechanical_efficiency) or
      given(engine.arrangement) or given(engine.bank_angle) or given(engine.firing_order) or given(engine.numbering)
      or given(engine.even_firing) or given(crankshaft.throw_angles) or given(crankshaft.throw_spacing) or given(crankshaft.balance_factor) or
      given(flywheel.inertia) or given(flywheel.count) or given(flywheel.diameter) or given(flywheel.material) or
      given(flywheel.construction) or given(flywheel.allowed_fluctuation) or given(flywheel.driven_machine) or
      described(flywheel.rim) or described(engine.balance) or described(crankshaft.torsion) or crankshaft.film_is_wanted
    source: convention
  crankshaft.film_is_wanted:
    title: The spec gives a figure that only the oil films of the crankshaft need
    formula: >-
      given(oil.viscosity) and (given(crankshaft.pin.length) or given(crankshaft.journal.length))
      or given(crankshaft.pin.roughness) or given(crankshaft.pin.shell_roughness) or given(crankshaft.pin.groove_width)
      or given(crankshaft.journal.roughness) or given(crankshaft.journal.shell_roughness) or given(crankshaft.journal.groove_width)
    source: convention

# The frame's rules need this too, whether the spec asks for the cycle or not.
defaults:
  flywheel.count:
    formula: 2 if given(crankshaft.support) and crankshaft.support == 'two-flywheels' else 1
    ordinary: true
    why: The engine is taken to have one flywheel, unless crankshaft.support says that it has two.
    source: convention

# With this figure the spec asks for the cycle, and rules/cycle/sizing.yaml draws the rest of the flywheel.
sizing:
  flywheel.material:
    when: >-
      engine.type in ('spark', 'diesel') and (engine.duty == 'stationary' or described(flywheel))
      and not given(flywheel.mass) and not given(flywheel.inertia)
    start: "'cast-iron' if engine.duty == 'stationary' else 'steel'"
