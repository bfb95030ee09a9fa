# The shells of the main bearings, and their oiling. The journals themselves are checked with the crankshaft.
part: bearings
given: {crankshaft.journal.diameter: 150 mm, crankshaft.journal.shell: white-metal, bearings.shell.thickness: 25 mm}

defaults:
  bearings.shell.backing:
    formula:
      - {when: "is_a(crankshaft.journal.shell, 'bronze')", then: "'bronze'"}
    ordinary: true
    why: A bronze shell is taken to be solid, and not a lining on steel.
    source: convention

quantities:
  bearings.shell.is_of_taylors_metal:
    title: The shell is of a metal that Taylor knew, in an engine with a bore of 100 mm or more
    # Lead bronze counts only as a solid shell.
    formula: >-
      (not crankshaft.journal.has_modern_shell or is_a(crankshaft.journal.shell, 'bronze') and is_a(bearings.shell.backing, 'bronze'))
      and engine.in_taylors_range
    source: [T364, T365]
  bearings.shell.is_large:
    title: The journal is over 100 mm, like those for which Taylor lines his shells
    formula: crankshaft.journal.diameter > 100 mm if given(crankshaft.journal.diameter) else engine.in_taylors_range
    source: T365

rules:
  bearings.shell-metal:
    title: The shell's metal suits the journal's size
    concern: custom
    when: crankshaft.journal.runs_plain
    valid: bearings.shell.is_of_taylors_metal
    value: >-
      is_a(crankshaft.journal.shell, 'white-metal')
      or (is_a(crankshaft.journal.shell, 'bronze') and crankshaft.journal.diameter <= 100 mm)
    usual: true
    message: Use iron or steel shells lined with white metal, or solid bronze on a journal of up to 100 mm.
    why: Taylor keeps solid bronze for small journals, and prefers lined shells on the rest.
    source: [T364, T365]
    examples:
      - given: {crankshaft.journal.shell: white-metal}
        status: pass
      - given: {crankshaft.journal.shell: bronze, crankshaft.journal.diameter: 100 mm}
        status: pass
      - given: {crankshaft.journal.shell: bronze}
        status: warn
      - {given: {crankshaft.journal.shell: lead-bronze, crankshaft.journal.diameter: 100 mm}, status: pass}
      - {given: {crankshaft.journal.shell: bronze, crankshaft.journal.diameter: 101 mm}, status: warn}
      - {given: {crankshaft.journal.shell: trimetal}, status: unchecked}
      - {given: {crankshaft.journal.shell: lead-bronze, bearings.shell.backing: steel}, status: unchecked}

  bearings.shell-thickness:
    title: The shell has the usual thickness
    concern: custom
    when: crankshaft.journal.runs_plain
    valid: bearings.shell.is_of_taylors_metal
    value: bearings.shell.thickness
    usual:
      about:
        by: bearings.shell.backing
        table:
          bronze: crankshaft.journal.diameter / 15 + 5 mm
          cast-steel: crankshaft.journal.diameter / 15 + 5 mm
          cast-iron: crankshaft.journal.diameter / 10 + 10 mm
    resize: [bearings.shell.thickness]
    why: >-
      Taylor gives the thickness from the journal's diameter. Our reason: a thin shell springs and pinches the journal, and
      a thick one makes the whole bearing larger.
    source: [T366, T367]
    examples:
      - {given: {bearings.shell.backing: cast-iron, bearings.shell.thickness: 22.3 mm}, status: warn}
      - {given: {bearings.shell.backing: cast-iron, bearings.shell.thickness: 22.7 mm}, status: pass}
      - {given: {bearings.shell.backing: cast-iron, bearings.shell.thickness: 27.2 mm}, status: pass}
      - {given: {bearings.shell.backing: cast-iron, bearings.shell.thickness: 27.8 mm}, status: warn}
      - {given: {bearings.shell.backing: cast-steel, bearings.shell.thickness: 13.4 mm}, status: warn}
      - {given: {bearings.shell.backing: cast-steel, bearings.shell.thickness: 13.6 mm}, status: pass}
      - {given: {bearings.shell.backing: cast-steel, bearings.shell.thickness: 16.3 mm}, status: pass}
      - {given: {bearings.shell.backing: cast-steel, bearings.shell.thickness: 16.7 mm}, status: warn}
      - {given: {crankshaft.journal.shell: lead-bronze, bearings.shell.thickness: 13.4 mm}, status: warn}
      - {given: {crankshaft.journal.shell: lead-bronze, bearings.shell.thickness: 13.6 mm}, status: pass}
      - {given: {crankshaft.journal.shell: lead-bronze, bearings.shell.thickness: 16.3 mm}, status: pass}
      - {given: {crankshaft.journal.shell: lead-bronze, bearings.shell.thickness: 16.7 mm}, status: warn}
      - {given: {crankshaft.journal.bearing: rolling}, status: not-applicable}

  bearings.collar-height:
    title: The shell's collars have the usual height
    concern: custom
    when: crankshaft.journal.runs_plain
    valid: bearings.shell.is_of_taylors_metal
    label: Collar height over shell thickness
    value: bearings.shell.collar_height / bearings.shell.thickness
    usual: {min: 0.8, max: 1.1}
    resize: [bearings.shell.collar_height]
    why: >-
      Taylor gives 0.8 to 1.1 times the shell's thickness. Our reason: the collars hold the shell endwise in its seat.
    source: T368
    examples:
      - given: {bearings.shell.collar_height: 25 mm}
        value: 1
        status: pass
      - given: {bearings.shell.collar_height: 10 mm}
        value: 0.4
        status: warn
      - {given: {crankshaft.journal.shell: trimetal, bearings.shell.collar_height: 10 mm}, status: unchecked}
      - {given: {bearings.shell.collar_height: 19.8 mm}, status: warn}
      - {given: {bearings.shell.collar_height: 20.2 mm}, status: pass}
      - {given: {bearings.shell.collar_height: 27.2 mm}, status: pass}
      - {given: {bearings.shell.collar_height: 27.8 mm}, status: warn}

  bearings.collar-width:
    title: The shell's collars have the usual width
    concern: custom
    when: crankshaft.journal.runs_plain
    valid: bearings.shell.is_of_taylors_metal
    label: Collar width over shell thickness
    value: bearings.shell.collar_width / bearings.shell.thickness
    usual: {min: 1, max: 1.2}
    resize: [bearings.shell.collar_width]
    why: >-
      Taylor gives 1 to 1.2 times the shell's thickness. Our reason: a narrow collar breaks off under end thrust.
    source: T369
    examples:
      - given: {bearings.shell.collar_width: 28 mm}
        value: 1.12
        status: pass
      - given: {bearings.shell.collar_width: 15 mm}
        value: 0.6
        status: warn
      - {given: {crankshaft.journal.shell: trimetal, bearings.shell.collar_width: 15 mm}, status: unchecked}
      - {given: {bearings.shell.collar_width: 24.8 mm}, status: warn}
      - {given: {bearings.shell.collar_width: 25.2 mm}, status: pass}
      - {given: {bearings.shell.collar_width: 29.7 mm}, status: pass}
      - {given: {bearings.shell.collar_width: 30.3 mm}, status: warn}

  bearings.lining-thickness:
    title: The white metal has the usual thickness
    concern: wear
    when: crankshaft.journal.runs_plain and crankshaft.journal.shell == 'white-metal'
    valid: bearings.shell.is_large
    value: bearings.shell.lining_thickness
    usual: {min: 6 mm, max: 8 mm}
    limit: {max: 12 mm}
    resize: [bearings.shell.lining_thickness]
    why: >-
      Taylor pours 6 to 8 mm, and 12 at the most. Our reason: a lining needs body to stay in its dovetails, but a thick one
      is hammered out.
    source: [T370, T371]
    examples:
      - {given: {bearings.shell.lining_thickness: 5.94 mm}, status: warn}
      - {given: {bearings.shell.lining_thickness: 6.06 mm}, status: pass}
      - {given: {bearings.shell.lining_thickness: 7.92 mm}, status: pass}
      - {given: {bearings.shell.lining_thickness: 8.08 mm}, status: warn}
      - {given: {bearings.shell.lining_thickness: 11.9 mm}, status: warn}
      - {given: {bearings.shell.lining_thickness: 12.1 mm}, status: fail}
      - {given: {crankshaft.journal.diameter: 60 mm, bearings.shell.lining_thickness: 3 mm}, status: unchecked}

  bearings.lining-projection:
    title: The white metal stands proud of the shell by the usual amount
    concern: wear
    when: >-
      crankshaft.journal.runs_plain and crankshaft.journal.shell == 'white-metal'
      and not (given(bearings.shell.backing) and is_a(bearings.shell.backing, 'bronze'))
    valid: bearings.shell.is_large
    value: bearings.shell.lining_projection
    usual: {min: 1 mm, max: 2 mm}
    resize: [bearings.shell.lining_projection]
    why: The iron or steel of the shell then keeps clear of the journal, and only the white metal wears.
    source: T372
    examples:
      - {given: {bearings.shell.backing: bronze, bearings.shell.lining_projection: 0 mm}, status: not-applicable}
      - {given: {bearings.shell.lining_projection: 0.99 mm}, status: warn}
      - {given: {bearings.shell.lining_projection: 1.01 mm}, status: pass}
      - {given: {bearings.shell.lining_projection: 1.98 mm}, status: pass}
      - {given: {bearings.shell.lining_projection: 2.02 mm}, status: warn}
      - {given: {crankshaft.journal.diameter: 60 mm, bearings.shell.lining_projection: 0 mm}, status: unchecked}

  bearings.shims:
    title: The shims have the usual thicknesses
    concern: custom
    when: given(bearings.shell.shims)
    valid: engine.in_taylors_range
    value: lowest(bearings.shell.shims) >= 0.1 mm and highest(bearings.shell.shims) <= 1 mm
    usual: true
    message: Use an assortment of shims between 0.1 and 1 mm thick.
    why: Wear is taken up by removing a shim of just the right thickness.
    source: T376
    examples:
      - {given: {bearings.shell.shims: [0.1 mm, 0.3 mm, 1 mm]}, status: pass}
      - {given: {bearings.shell.shims: [0.098 mm, 1 mm]}, status: warn}
      - {given: {bearings.shell.shims: [0.1 mm, 1.02 mm]}, status: warn}

advice:
  bearings.lining:
    text: Clean the casting skin off the shell, tin it, and anchor the white metal in dovetail grooves that run both ways.
    when: crankshaft.journal.shell == 'white-metal'
    source: [T373, T390]
  bearings.shell-parts:
    text: Split the shell in two. A very large one may have a third part, with its adjusting wedge on the unloaded side.
    source: [T374, T375]
  bearings.shell-location:
    text: Keep the shells plain enough to turn in a lathe. Dowel the upper one, and let the lower one roll out with the shaft in place.
    source: [T377, T378, T391]
  bearings.self-oiling:
    text: >-
      Oil by rings or chains (drip feed suits only the smallest engines), with a window in the cap, catchers that return
      the oil, and the reservoirs joined to one gauge.
    when: bearings.lubrication != 'pressure'
    source: [T379, T380, T383, T388, T397]
  bearings.pressure-feed:
    text: In a very large engine or a heavily loaded diesel, pump filtered and cooled oil to the bearings; cool a diesel's by water or intake air.
    source: [T382, T389]
