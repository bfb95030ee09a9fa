"""Cylinder pressures that pass between rule files or packs, which the examples of one file cannot show."""

import pytest

import crankcheck

ENGINE = {"duty": "stationary", "bore": "200 mm", "stroke": "300 mm"}
TRACE = {-360: 1, -270: 1, -180: 1, -90: 2, 0: 12, 25: 21, 45: 17, 90: 7, 180: 2, 270: 1, 360: 1}


def journal_stress(**figures):
    shaft = {"support": "outer-bearing", "journal": {"diameter": "100 mm"}}
    spec = {"crankcheck": 1, "engine": {**ENGINE, "type": "spark", **figures}, "crankshaft": shaft}
    (finding,) = crankcheck.check(spec, select=["stationary/crankshaft.journal-combined-stress"]).findings
    return finding.value


@pytest.mark.parametrize("firing", [0, 360])
def test_a_trace_that_burns_late_raises_the_turning_moment(firing):
    trace = [[f"{angle + firing} deg", f"{pressure} bar"] for angle, pressure in TRACE.items()]
    # At 35° the trace shows 19 bar, less the atmosphere. Taylor's share of its peak would be 13 bar.
    assert journal_stress(pressure_trace=trace) == pytest.approx(journal_stress(expansion_pressure="17.98675 bar"))


@pytest.mark.parametrize("firing", [0, 360])
@pytest.mark.parametrize(
    ("timing", "bar"),
    [({"opens": "25 deg BBDC"}, 8), ({"closes": "5 deg ATDC", "duration": "210 deg"}, 8), ({}, 10)],
)
def test_a_trace_loads_the_exhaust_stem_and_rocker_with_its_pressure_at_opening(firing, timing, bar):
    late = sorted({**TRACE, 90: 14, 130: 11.01325, 180: 7.01325}.items())
    trace = [[f"{angle + firing} deg", f"{pressure} bar"] for angle, pressure in late]
    engine = {**ENGINE, "type": "spark", "pressure_trace": trace}
    rocker = {"ratio": 1, "pin_diameter": "20 mm", "bearing_length": "20 mm"}
    gear = {"direction": "sideways", "spring": {"closed_force": "300 N"}, "rocker": rocker}
    valves = {"exhaust": {"head_diameter": "75 mm", "stem_diameter": "15 mm", **gear, **timing}}
    spec = {"crankcheck": 1, "engine": engine, "valves": valves}
    (finding,) = crankcheck.check(spec, select=["stationary/valves.stem-stress"]).findings
    assert finding.value == pytest.approx(bar * 1e5 * (75 / 15) ** 2)
    (finding,) = crankcheck.check(spec, select=["stationary/valves.rocker-pin"]).findings
    # The head has 44.179 cm², and the pivot carries both arms on 4 cm².
    assert finding.value == pytest.approx(2 * (bar * 441.79 + 300) / 4e-4, rel=1e-4)


@pytest.mark.parametrize("injector", [{}, {"injector": {"type": "closed-nozzle"}}])
@pytest.mark.parametrize("expansion", [{}, {"expansion_pressure": "30 at"}, {"expansion_pressure": "38 at"}])
def test_a_peak_under_the_compression_warns_once(injector, expansion):
    engine = {**ENGINE, "type": "diesel", "peak_pressure": "35 at", "compression_pressure": "36 at", **expansion}
    findings = crankcheck.check({"crankcheck": 1, "engine": engine, **injector}).findings
    warned = [finding.rule for finding in findings if finding.status == "warn"]
    assert warned == ["stationary/injector.pressure-rise" if injector else "stationary/engine.peak-above-compression"]
