# Fuel valves and nozzles: hot-bulb, air-blast and airless.
part: injector
when: engine.type == 'diesel'
given: {engine.type: diesel, injector.type: closed-nozzle}

rules:
  injector.orifice:
    title: The nozzle orifice is of the usual size
    concern: running
    when: injector.type in ('ball', 'closed-nozzle', 'open-nozzle')
    valid: engine.in_taylors_range
    value: injector.orifice_diameter
    usual:
      min:
        - {when: injector.type == 'ball', then: 0.45 mm}
        - {when: injector.orifice_diameter >= 3 mm or not injector.feeds_small_cylinder, then: 3 mm}
      max:
        - {when: injector.type == 'ball', then: 0.55 mm}
        - {when: injector.type == 'closed-nozzle' or injector.orifice_diameter <= 5 mm, then: 5 mm}
    resize: [injector.orifice_diameter]
    why: >-
      The fuel is atomised in the orifice, whose size is finally settled by trial. A ball injector takes about 0.5 mm.
      An open nozzle takes more than a closed one. The book does not say how much more, so one over 5 mm is not checked.
      Its 3 to 5 mm is an average. Its formula for the orifice is damaged in print, but on any reading gives less than 3 mm
      under 15 KM a cylinder. So a smaller orifice is not checked there. Without the power, we take a bore up to 200 mm as such a cylinder.
    source: [F003, F023, F049, convention]
    examples:
      - {given: {injector.orifice_diameter: 3 mm}, status: pass}
      - {given: {injector.orifice_diameter: 2.96 mm}, status: warn}
      - {given: {injector.orifice_diameter: 5 mm}, status: pass}
      - {given: {injector.orifice_diameter: 5.07 mm}, status: warn}
      - {given: {injector.type: open-nozzle, injector.orifice_diameter: 3 mm}, status: pass}
      - {given: {injector.type: open-nozzle, injector.orifice_diameter: 2.96 mm}, status: warn}
      - {given: {injector.type: ball, injector.orifice_diameter: 0.45 mm}, status: pass}
      - {given: {injector.type: ball, injector.orifice_diameter: 0.443 mm}, status: warn}
      - {given: {injector.type: ball, injector.orifice_diameter: 0.55 mm}, status: pass}
      - {given: {injector.type: ball, injector.orifice_diameter: 0.558 mm}, status: warn}
      - {given: {injector.type: open-nozzle, injector.orifice_diameter: 30 mm}, status: unchecked}
      - {given: {engine.power: 29 KM, engine.cylinders: 2, injector.orifice_diameter: 2 mm}, status: unchecked}
      - {given: {engine.power: 30 KM, engine.cylinders: 2, injector.orifice_diameter: 2 mm}, status: warn}
      - {given: {engine.power: 10 KM, injector.orifice_diameter: 2 mm}, status: unchecked}
      - {given: {engine.bore: 200 mm, injector.orifice_diameter: 2 mm}, status: unchecked}
      - {given: {engine.bore: 202 mm, injector.orifice_diameter: 2 mm}, status: warn}
      - {given: {engine.bore: 150 mm, engine.power: 30 KM, injector.orifice_diameter: 2 mm}, status: unchecked}
      - {given: {engine.bore: 150 mm, engine.power: 30 KM, engine.cylinders: 1, injector.orifice_diameter: 2 mm}, status: warn}
      - given: {engine.bore: 200 mm, engine.stroke: 300 mm, engine.cylinders: 1, engine.speed: 280 rpm,
                engine.mean_pressure: 4.5 at, injector.orifice_diameter: 2 mm}
        status: unchecked
        note: This makes 13.2 KM.

  injector.needle-diameter:
    title: The needle is in proportion to the orifice
    concern: custom
    when: injector.type == 'closed-nozzle'
    valid: engine.in_taylors_range
    label: Needle diameter over orifice
    value: injector.needle.diameter / injector.orifice_diameter
    usual: {min: 3.5, max: 5.5}
    resize: [injector.needle.diameter]
    why: A fuel valve is too hard to calculate, so its needle follows proportions that have worked.
    source: F032
    examples:
      - {given: {injector.orifice_diameter: 4 mm, injector.needle.diameter: 18 mm}, value: 4.5, status: pass}
      - {given: {injector.orifice_diameter: 4 mm, injector.needle.diameter: 12 mm}, value: 3, status: warn}
      - {given: {injector.orifice_diameter: 4 mm, injector.needle.diameter: 14 mm}, status: pass}
      - {given: {injector.orifice_diameter: 4 mm, injector.needle.diameter: 13.8 mm}, status: warn}
      - {given: {injector.orifice_diameter: 4 mm, injector.needle.diameter: 22 mm}, status: pass}
      - {given: {injector.orifice_diameter: 4 mm, injector.needle.diameter: 22.3 mm}, status: warn}
      - {given: {engine.bore: 40 mm, injector.orifice_diameter: 0.4 mm, injector.needle.diameter: 3 mm}, status: unchecked}

  injector.needle-lift:
    title: The needle lifts about one orifice diameter
    concern: custom
    when: injector.type == 'closed-nozzle'
    valid: engine.in_taylors_range
    value: injector.needle.lift
    usual:
      min: 0.9 * injector.orifice_diameter
      max:
        - {when: not given(injector.needle.cone_angle) or injector.needle.cone_angle >= 45 deg, then: 1.1 * injector.orifice_diameter}
    resize: [injector.needle.lift]
    why: >-
      Taylor gives this lift for any needle, and above all for a cone of 45 degrees. A sharper cone takes more, and he
      gives no figure for it.
    source: F033
    examples:
      - {given: {injector.orifice_diameter: 4 mm, injector.needle.lift: 3.6 mm}, status: pass}
      - {given: {injector.orifice_diameter: 4 mm, injector.needle.lift: 3.55 mm}, status: warn}
      - {given: {injector.orifice_diameter: 4 mm, injector.needle.lift: 4.4 mm}, status: pass}
      - {given: {injector.orifice_diameter: 4 mm, injector.needle.lift: 4.47 mm}, status: warn}
      - given: {injector.orifice_diameter: 4 mm, injector.needle.cone_angle: 30 deg, injector.needle.lift: 6 mm}
        status: unchecked
      - {given: {engine.bore: 40 mm, injector.orifice_diameter: 0.4 mm, injector.needle.lift: 1 mm}, status: unchecked}

  injector.needle-cone:
    title: The needle's cone has the usual angle
    concern: custom
    when: injector.type == 'closed-nozzle'
    valid: engine.in_taylors_range
    value: injector.needle.cone_angle
    usual: {min: 45 deg, max: 50 deg}
    resize: [injector.needle.cone_angle]
    why: This is the cone of Taylor's plate atomiser, and his usual lift is for 45 degrees.
    source: F012
    examples:
      - {given: {injector.needle.cone_angle: 45 deg}, status: pass}
      - {given: {injector.needle.cone_angle: 44.3 deg}, status: warn}
      - {given: {injector.needle.cone_angle: 50 deg}, status: pass}
      - {given: {injector.needle.cone_angle: 50.7 deg}, status: warn}
      - {given: {engine.bore: 40 mm, injector.needle.cone_angle: 60 deg}, status: unchecked}

  injector.plate-count:
    title: The atomiser has three to five plates
    concern: running
    part: injector.plates
    valid: engine.in_taylors_range
    value: injector.plates.count
    usual: {min: 3, max: 5}
    resize: [injector.plates.count]
    why: The plates share the fuel out into the blast air. More than five resist the flow too much.
    source: [F019, F020]
    examples:
      - {given: {injector.plates.count: 3}, status: pass}
      - {given: {injector.plates.count: 2}, status: warn}
      - {given: {injector.plates.count: 5}, status: pass}
      - {given: {injector.plates.count: 6}, status: warn}
      - {given: {engine.bore: 40 mm, injector.plates.count: 2}, status: unchecked}

  injector.plate-holes:
    title: Each atomiser plate has the usual number of holes
    concern: custom
    part: injector.plates
    valid: engine.in_taylors_range
    value: injector.plates.holes
    usual: {min: 20, max: 30}
    resize: [injector.plates.holes]
    why: >-
      Our reason: many holes spread the fuel evenly round the needle.
    source: F017
    examples:
      - {given: {injector.plates.holes: 20}, status: pass}
      - {given: {injector.plates.holes: 19}, status: warn}
      - {given: {injector.plates.holes: 30}, status: pass}
      - {given: {injector.plates.holes: 31}, status: warn}

  injector.plate-hole-diameter:
    title: The atomiser's holes are of the usual size
    concern: custom
    part: injector.plates
    valid: engine.in_taylors_range
    value: injector.plates.hole_diameter
    usual: {min: 1.5 mm, max: 2.5 mm}
    resize: [injector.plates.hole_diameter]
    why: >-
      Our reason: the plates must pass the blast air, yet hold back some fuel to start the next ignition.
    source: F016
    examples:
      - {given: {injector.plates.hole_diameter: 1.5 mm}, status: pass}
      - {given: {injector.plates.hole_diameter: 1.48 mm}, status: warn}
      - {given: {injector.plates.hole_diameter: 2.5 mm}, status: pass}
      - {given: {injector.plates.hole_diameter: 2.54 mm}, status: warn}

  injector.plates-upright:
    title: The plate atomiser stands upright
    concern: running
    part: injector.plates
    value: engine.layout == 'vertical'
    usual: true
    message: A plate atomiser does not suit a horizontal engine. Use an annular (Hesselman) atomiser or an open nozzle.
    why: The fuel must trickle down through the plates and lie evenly round the needle.
    source: [F034, F045]
    examples:
      - {given: {injector.plates.count: 4, engine.layout: vertical}, status: pass}
      - {given: {injector.plates.count: 4, engine.layout: horizontal}, status: warn}

  injector.plates-resist-tar:
    title: The atomiser plates hold no copper for tar oil to eat
    concern: wear
    part: injector.plates
    when: fuel.is_tar
    value: not is_a(injector.plates.material, 'bronze', 'brass', 'copper', 'trimetal')
    usual: true
    message: Tar oil eats copper and its alloys. Make the plates of cast iron or steel.
    why: Tar oil holds much sulphur.
    source: [F021, F022, F043]
    examples:
      - {given: {fuel.type: tar-oil, injector.plates.material: steel}, status: pass}
      - {given: {fuel.type: tar-oil, injector.plates.material: bronze}, status: warn}
      - {given: {fuel.type: diesel-oil, injector.plates.material: bronze}, status: not-applicable}
      - {given: {fuel.type: tar-oil, injector.plates.material: lead-bronze}, status: warn}
      - {given: {fuel.type: tar-oil, injector.plates.material: copper-lead}, status: warn}
      - {given: {injector.pilot_share: 3 %, injector.plates.material: bronze}, status: warn}

  injector.open-nozzle-cycle:
    title: The open nozzle serves a four-stroke
    concern: running
    when: injector.type == 'open-nozzle'
    value: engine.cycle == 'four-stroke'
    usual: true
    message: An open nozzle is troublesome in a two-stroke. Use a closed nozzle.
    why: >-
      Taylor says that it gives trouble in a two-stroke. Our reason: an open nozzle is filled during the exhaust and
      suction strokes, while the cylinder is at low pressure.
    source: [F050, F055]
    examples:
      - {given: {injector.type: open-nozzle, engine.cycle: four-stroke}, status: pass}
      - {given: {injector.type: open-nozzle, engine.cycle: two-stroke}, status: warn}

  injector.blast-pressure:
    title: The blast pressure at full load is usual
    concern: running
    when: injector.type in ('closed-nozzle', 'open-nozzle')
    valid: engine.in_taylors_range
    value: injector.blast_pressure
    usual:
      min: 60 at
      max: [{when: not fuel.is_tar or injector.blast_pressure <= 65 at, then: 65 at}]
    limit: {min: engine.compression_pressure if given(engine.compression_pressure) else none}
    resize: [injector.blast_pressure]
    why: >-
      Taylor gives 60 to 65 at for full load. Where he names no load, he gives 45 to 60 at and 60 to 70 at. The
      blast atomises the fuel, and too much of it for the load causes knock and misfiring. For heavy fuel his compressor
      delivers more, but he gives no figure for the blast, so a higher one is not checked with tar oil. Our reason for
      the limit: a blast under the stated compression cannot enter the cylinder.
    source: [F027, F065, F104, F164, F178, mechanics]
    examples:
      - {given: {injector.blast_pressure: 60 at}, status: pass}
      - {given: {injector.blast_pressure: 59.1 at}, status: warn}
      - {given: {injector.blast_pressure: 65 at}, status: pass}
      - {given: {injector.blast_pressure: 66 at}, status: warn}
      - {given: {fuel.type: tar-oil, injector.blast_pressure: 65 at}, status: pass}
      - {given: {fuel.type: tar-oil, injector.blast_pressure: 80 at}, status: unchecked}
      - {given: {fuel.type: tar-oil, injector.blast_pressure: 50 at}, status: warn}
      - {given: {engine.compression_pressure: 35 at, injector.blast_pressure: 35.5 at}, status: warn}
      - {given: {engine.compression_pressure: 35 at, injector.blast_pressure: 34.5 at}, status: fail}
      - {given: {engine.bore: 40 mm, injector.blast_pressure: 50 at}, status: unchecked}

  injector.pilot-share:
    title: The pilot charge is of the usual size
    concern: running
    when: given(injector.pilot_share)
    valid: fuel.is_tar
    value: injector.pilot_share
    usual: {min: 3 %, max: 4 %}
    resize: [injector.pilot_share]
    why: The light fuel burns first, and must heat the air enough to ignite the tar oil.
    source: F039
    examples:
      - {given: {injector.pilot_share: 3 %}, status: pass}
      - {given: {injector.pilot_share: 2.96 %}, status: warn}
      - {given: {injector.pilot_share: 4 %}, status: pass}
      - {given: {injector.pilot_share: 4.06 %}, status: warn}
      - {given: {fuel.type: natural-gas, injector.pilot_share: 8 %}, status: unchecked}

  injector.timing:
    title: A semi-diesel's injection starts at the usual angle
    concern: running
    when: injector.type == 'semi-diesel'
    valid: engine.in_taylors_range
    label: Start of injection
    value: injector.opens - 360 deg * round(injector.opens / (360 deg))
    kind: crank-angle
    usual: {min: -45 deg, max: -35 deg}
    resize: [injector.opens]
    why: At medium compression, fuel that is injected sooner may ignite too early.
    source: F008
    examples:
      - {given: {injector.type: semi-diesel, injector.opens: 45 deg BTDC}, status: pass}
      - {given: {injector.type: semi-diesel, injector.opens: 46 deg BTDC}, status: warn}
      - {given: {injector.type: semi-diesel, injector.opens: 35 deg BTDC}, status: pass}
      - {given: {injector.type: semi-diesel, injector.opens: 34 deg BTDC}, status: warn}
      - {given: {injector.type: semi-diesel, injector.opens: 140 deg ABDC}, status: pass}
      - {given: {engine.bore: 40 mm, injector.type: semi-diesel, injector.opens: 20 deg BTDC}, status: unchecked}

  injector.semi-diesel-consumption:
    title: The semi-diesel's fuel consumption is believable, and no higher than usual
    concern: running
    when: injector.type == 'semi-diesel'
    valid: engine.in_taylors_range
    value: fuel.consumption
    usual: {min: 167.5 g/(KM*h), max: 320 g/(KM*h)}
    why: >-
      Taylor gives 230 to 320 g/(KM*h) of crude oil for this injector, and says that a low consumption depends on good atomising.
      Less is no fault. But a figure under the 167.5 g/(KM*h) of his very thrifty full diesel is probably a mistake.
    source: [F009, F192]
    examples:
      - {given: {injector.type: semi-diesel, fuel.consumption: 320 g/(KM*h)}, status: pass}
      - {given: {injector.type: semi-diesel, fuel.consumption: 325 g/(KM*h)}, status: warn}
      - {given: {injector.type: semi-diesel, fuel.consumption: 168 g/(KM*h)}, status: pass}
      - {given: {injector.type: semi-diesel, fuel.consumption: 166 g/(KM*h)}, status: warn}
      - {given: {engine.bore: 40 mm, injector.type: semi-diesel, fuel.consumption: 600 g/(KM*h)}, status: unchecked}

  injector.compression-pressure:
    title: The compression suits the injection system
    concern: running
    when: not (injector.type in ('ball', 'semi-diesel'))
    valid: engine.in_taylors_range
    value: engine.compression_pressure
    usual:
      min: 0.9 * max(25 at * engine.charge_ratio, 30 at if injector.type == 'prechamber' else 25 at if injector.is_airless else 35 at)
      max:
        - when: >-
            engine.charge_ratio == 1 and not fuel.is_tar
            or engine.compression_pressure <= (1 if injector.is_airless else 1.1) * 35 at * engine.charge_ratio
          then: (1 if injector.is_airless else 1.1) * 35 at * engine.charge_ratio
    why: >-
      Compression alone must fire a cold engine. With a chilling blast that takes about 35 at; without one it takes
      less: about 30 at with a prechamber, and down to about 25 at without. Tar oil may need more, and the book gives no
      figure for it, so a higher one is not checked. Taylor has no blown engine. We ask that it reach his lowest figure without
      its boost, because it starts that way. If it would then be over the usual range, it is not checked.
    source: [F178, F181, F182, F194, F206, convention]
    examples:
      - {given: {injector.type: solid, engine.compression_pressure: 28 at}, status: pass, source: F188}
      - {given: {injector.type: jet, engine.compression_pressure: 25 at}, status: pass, source: F192}
      - {given: {injector.type: prechamber, engine.compression_pressure: 30 at}, status: pass, source: F206}
      - {given: {engine.compression_pressure: 31.5 at}, status: pass}
      - {given: {engine.compression_pressure: 31 at}, status: warn}
      - {given: {engine.compression_pressure: 38.5 at}, status: pass}
      - {given: {engine.compression_pressure: 39.1 at}, status: warn}
      - {given: {injector.type: jet, engine.compression_pressure: 22.5 at}, status: pass}
      - {given: {injector.type: jet, engine.compression_pressure: 22.2 at}, status: warn}
      - {given: {injector.type: jet, engine.compression_pressure: 35 at}, status: pass}
      - {given: {injector.type: jet, engine.compression_pressure: 35.5 at}, status: warn}
      - {given: {fuel.type: tar-oil, engine.compression_pressure: 38.5 at}, status: pass}
      - {given: {fuel.type: tar-oil, engine.compression_pressure: 40 at}, status: unchecked}
      - {given: {fuel.type: tar-oil, engine.compression_pressure: 31 at}, status: warn}
      - {given: {engine.boost: 0.05 bar, engine.compression_pressure: 37 at}, status: pass}
      - {given: {injector.type: prechamber, engine.compression_pressure: 27 at}, status: pass}
      - {given: {injector.type: prechamber, engine.compression_pressure: 26.6 at}, status: warn}
      - {given: {engine.boost: 1 atm, engine.compression_pressure: 45 at}, status: pass}
      - {given: {engine.boost: 1 atm, engine.compression_pressure: 44.4 at}, status: warn}
      - {given: {engine.boost: 0.3 atm, engine.compression_pressure: 35 at}, status: pass}
      - {given: {injector.type: jet, engine.boost: 1 atm, engine.compression_pressure: 70 at}, status: pass}
      - {given: {injector.type: jet, engine.boost: 1 atm, engine.compression_pressure: 71 at}, status: unchecked}
      - {given: {engine.bore: 40 mm, injector.type: jet, engine.compression_pressure: 23 at}, status: unchecked}

  injector.pressure-rise:
    title: The peak pressure reaches the compression, and keeps to any rise that Taylor gives
    concern: misprint
    when: (given(engine.compression_pressure) and given(engine.peak_pressure)) or injector.has_usual_rise
    label: Peak pressure over compression pressure
    value: stated(engine.peak_pressure) / engine.compression_pressure
    usual:
      min:
        - {when: not injector.has_usual_rise or injector.type == 'solid', then: 1}
        - {then: 1.2 if injector.type == 'displacer' else 1.07}
      max:
        - {when: not injector.has_usual_rise, then: none}
        - {when: injector.type == 'solid', then: 1.44}
        - {then: 1.4 if injector.type == 'displacer' else 1.13}
    message: >-
      Check engine.peak_pressure, from which the load on every part is found. If it is high but true, keep it: the
      usual rise is that of 1923.
    why: >-
      Without blast air part of the fuel burns at constant volume, so the pressure rises above the compression. Taylor's
      rise of 40 % for solid injection is a rough figure, so we allow 44 %. His 7 to 13 % is for a prechamber with very
      narrow passages; waive the rule for a later kind of chamber. Where he gives no figure, as for blast air, a jet or a model,
      we ask only that the peak is not under the compression. Our reason for checking: if the peak is too low, every
      part is checked for too small a load.
    source: [F183, F200, F213]
    examples:
      - given: {injector.type: prechamber, engine.compression_pressure: 30 at, engine.peak_pressure: 33 at}
        value: 1.1
        status: pass
      - given: {injector.type: solid, engine.compression_pressure: 28 at, engine.peak_pressure: 40 at}
        value: 1.429
        status: pass
        source: F188
        note: The book's Vickers engine.
      - {given: {injector.type: solid, engine.compression_pressure: 30 at, engine.peak_pressure: 30 at}, status: pass}
      - {given: {injector.type: solid, engine.compression_pressure: 30 at, engine.peak_pressure: 29.6 at}, status: warn}
      - {given: {injector.type: solid, engine.compression_pressure: 30 at, engine.peak_pressure: 43 at}, status: pass}
      - {given: {injector.type: solid, engine.compression_pressure: 30 at, engine.peak_pressure: 43.5 at}, status: warn}
      - {given: {injector.type: displacer, engine.compression_pressure: 30 at, engine.peak_pressure: 36 at}, status: pass}
      - {given: {injector.type: displacer, engine.compression_pressure: 30 at, engine.peak_pressure: 35.5 at}, status: warn}
      - {given: {injector.type: displacer, engine.compression_pressure: 30 at, engine.peak_pressure: 42 at}, status: pass}
      - {given: {injector.type: displacer, engine.compression_pressure: 30 at, engine.peak_pressure: 42.6 at}, status: warn}
      - given: {injector.type: prechamber, engine.compression_pressure: 30 at, engine.peak_pressure: 32.1 at}
        status: pass
      - given: {injector.type: prechamber, engine.compression_pressure: 30 at, engine.peak_pressure: 31.6 at}
        status: warn
      - given: {injector.type: prechamber, engine.compression_pressure: 30 at, engine.peak_pressure: 33.9 at}
        status: pass
      - given: {injector.type: prechamber, engine.compression_pressure: 30 at, engine.peak_pressure: 34.4 at}
        status: warn
      - {given: {engine.compression_pressure: 35 at, engine.peak_pressure: 35 at}, status: pass}
      - {given: {engine.compression_pressure: 36 at, engine.peak_pressure: 35 at}, status: warn}
      - given: {injector.type: null, injector.blast_pressure: 60 at, engine.compression_pressure: 36 at, engine.peak_pressure: 35 at}
        status: warn
      - {given: {injector.type: jet, engine.compression_pressure: 30 at, engine.peak_pressure: 29 at}, status: warn}
      - {given: {injector.type: solid, engine.compression_pressure: 30 at}, status: unchecked}
      - given: {injector.type: prechamber, engine.bore: 40 mm, engine.compression_pressure: 35 at, engine.peak_pressure: 60 at}
        status: pass

  injector.displacer-area:
    title: The displacer covers about a tenth of the piston
    concern: custom
    when: injector.type == 'displacer'
    valid: engine.in_taylors_range
    label: Displacer area over piston area
    value: (injector.displacer.diameter / engine.bore)**2
    usual: {about: 0.1}
    resize: [injector.displacer.diameter]
    why: The boss traps the air round it, which then rushes through the gap and swirls in the head.
    source: F195
    examples:
      - given: {injector.type: displacer, engine.bore: 300 mm, injector.displacer.diameter: 95 mm}
        value: 0.1003
        status: pass
      - {given: {injector.type: displacer, engine.bore: 300 mm, injector.displacer.diameter: 90.5 mm}, status: pass}
      - {given: {injector.type: displacer, engine.bore: 300 mm, injector.displacer.diameter: 89.3 mm}, status: warn}
      - {given: {injector.type: displacer, engine.bore: 300 mm, injector.displacer.diameter: 98.9 mm}, status: pass}
      - {given: {injector.type: displacer, engine.bore: 300 mm, injector.displacer.diameter: 100 mm}, status: warn}
      - {given: {engine.bore: 40 mm, injector.type: displacer, injector.displacer.diameter: 20 mm}, status: unchecked}

  injector.displacer-length:
    title: The displacer is about 4 % of the stroke long
    concern: custom
    when: injector.type == 'displacer'
    valid: engine.in_taylors_range
    value: injector.displacer.length
    usual: {about: 0.04 * engine.stroke}
    resize: [injector.displacer.length]
    why: The swirl then starts about 21 degrees before top dead centre, with the injection.
    source: F199
    examples:
      - {given: {injector.type: displacer, engine.stroke: 450 mm, injector.displacer.length: 16.2 mm}, status: pass}
      - {given: {injector.type: displacer, engine.stroke: 450 mm, injector.displacer.length: 16 mm}, status: warn}
      - {given: {injector.type: displacer, engine.stroke: 450 mm, injector.displacer.length: 19.8 mm}, status: pass}
      - {given: {injector.type: displacer, engine.stroke: 450 mm, injector.displacer.length: 20.1 mm}, status: warn}
      - {given: {engine.bore: 40 mm, injector.type: displacer, engine.stroke: 60 mm, injector.displacer.length: 4 mm}, status: unchecked}

quantities:
  injector.is_airless:
    title: Whether a full diesel injects without blast air
    formula: injector.type in ('solid', 'jet', 'displacer', 'prechamber')
    source: convention
  injector.may_use_blast:
    title: The fuel is injected with blast air
    formula: not given(injector.type) or injector.type in ('closed-nozzle', 'open-nozzle')
    source: convention
  injector.shows_blast:
    title: Whether the spec shows that blast air is used, by the injector's type or else by a figure of the blast
    formula:
      - {when: given(injector.type), then: injector.may_use_blast}
      - then: >-
          given(injector.blast_pressure) or given(air_bottles.blast.volume) or given(compressor.air_demand)
          or (given(compressor.pressure) and compressor.pressure >= 60 at)
    source: [F104, convention]
  injector.is_of_taylors_blast_engine:
    title: The fuel is injected with blast air, into a bore of 100 mm or more
    formula: injector.may_use_blast and engine.in_taylors_range
    source: convention
  injector.feeds_small_cylinder:
    title: Whether the power, or else the bore, points to under 15 KM a cylinder
    formula:
      - {when: given(engine.cylinders) and (given(engine.power) or engine.load_is_known), then: engine.power < 15 KM * engine.cylinders}
      - {then: (given(engine.power) or engine.load_is_known) and engine.power < 15 KM or given(engine.bore) and engine.bore <= 200 mm}
    source: convention
  injector.has_usual_rise:
    title: Whether Taylor says how far the pressure rises after compression in such an engine
    formula: >-
      given(injector.type) and injector.type in ('solid', 'displacer', 'prechamber')
      and (not given(engine.bore) or engine.in_taylors_range)
    source: [F183, F200, F213]
