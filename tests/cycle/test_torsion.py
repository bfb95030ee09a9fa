"""Torsional vibration, against openTorsion."""

import math

import numpy as np
import opentorsion
import pytest

import crankcheck
from engines import SIX, one_cylinder, trace_pairs, values_of
from support import finding

# The engine of Mendes, Meirelles and Zampieri (2008).
INERTIAS = [0.017, 0.009, 0.0467, 0.0327, 0.0467, 0.0467, 0.0327, 0.0487, 2.075]
STIFFNESSES = [1106e3, 1631e3, 1253e3, 1253e3, 1678e3, 1253e3, 1253e3, 1976e3]
FIRING = SIX | {"engine.pressure_trace": trace_pairs(step=1), "engine.firing_order": "1-5-3-6-2-4"}
CHAIN = FIRING | {
    "crankshaft.torsion.inertias": [f"{each} kg*m2" for each in INERTIAS],
    "crankshaft.torsion.stiffnesses": [f"{each} N*m/rad" for each in STIFFNESSES],
    "crankshaft.torsion.first_throw": 3,
    "crankshaft.torsion.damping": "3 %",
}
DIMENSIONS = FIRING | {
    "crankshaft.material": "alloy-steel",
    "crankshaft.throw_spacing": "130 mm",
    "crankshaft.pin.diameter": "70 mm",
    "crankshaft.pin.length": "36 mm",
    "crankshaft.journal.diameter": "86 mm",
    "crankshaft.web.thickness": "27 mm",
    "crankshaft.web.width": "110 mm",
    "flywheel.inertia": "2.075 kg*m2",
}


def assembly():
    shafts = [opentorsion.Shaft(n, n + 1, None, None, k=k, I=0) for n, k in enumerate(STIFFNESSES)]
    return opentorsion.Assembly(shafts, disk_elements=[opentorsion.Disk(n, each) for n, each in enumerate(INERTIAS)])


def torque_by_opentorsion(rpm, drives, damping=0.03):
    """Half the range in each shaft. `drives` holds the node and the delay in degrees of each cylinder."""
    model, degrees, orders = assembly(), np.arange(720), np.arange(1, 25) / 2
    excitation = np.zeros((len(INERTIAS), 24), complex)
    for node, delay in drives:
        excitation[node] += np.fft.rfft(one_cylinder(degrees - delay, rpm)[1])[1:25] / 360
    angles, _ = model.ss_response(excitation, orders * rpm * math.pi / 30, C=model.C_modal(model.M, model.K, damping))
    torques = np.array(STIFFNESSES)[:, None] * np.diff(angles, axis=0)
    return np.ptp((torques @ np.exp(1j * np.outer(orders, np.radians(degrees)))).real, axis=1) / 2


IN_LINE = list(zip(range(2, 8), [0, 480, 240, 600, 120, 360], strict=True))


def test_the_natural_frequencies_are_opentorsions():
    squares = np.sort(assembly().undamped_modal_analysis()[0].real)[1:]
    assert values_of(CHAIN)["crankshaft.torsion.frequency"].data == pytest.approx(np.sqrt(squares) / math.tau)


@pytest.mark.parametrize("rpm", [1000, 1444, 2166, 2400])
def test_the_torque_in_each_shaft_is_opentorsions(rpm):
    values = values_of(CHAIN | {"engine.speed": f"{rpm} rpm", "engine.lowest_speed": f"{rpm} rpm"})
    expected = torque_by_opentorsion(rpm, IN_LINE)
    assert values["crankshaft.torsion.shaft_torque"].data.ravel() == pytest.approx(expected, rel=0.01)


def test_a_generator_is_judged_at_a_critical_speed_just_above_its_own():
    # The ninth order is critical at 1444 rpm.
    steady = CHAIN | {"engine.speed": "1340 rpm", "engine.lowest_speed": "1340 rpm", "crankshaft.pin.diameter": "70 mm"}
    values = values_of(steady | {"crankshaft.material": "steel", "flywheel.driven_machine": "alternator"})
    assert values["crankshaft.torsion.judged_speed"] * 60 == pytest.approx(1444, rel=0.01)
    assert values["crankshaft.torsion.vibratory_stress"] == pytest.approx(
        torque_by_opentorsion(1444, IN_LINE).max() / (math.pi * 0.07**3 / 16), rel=0.02
    )
    assert values["crankshaft.torsion.vibratory_torque"] == pytest.approx(
        torque_by_opentorsion(1340, IN_LINE).max(), rel=0.01
    )


def test_two_cylinders_of_a_v_drive_one_inertia():
    eight = {"engine.cylinders": 8, "engine.bank_angle": "90 deg", "engine.firing_order": "1-5-4-2-6-3-7-8"}
    values = values_of(CHAIN | eight | {"engine.lowest_speed": "2400 rpm"})
    drives = zip([2, 3, 4, 5] * 2, [0, 270, 450, 180, 90, 360, 540, 630], strict=True)
    assert values["crankshaft.torsion.vibratory_torque"] == pytest.approx(
        torque_by_opentorsion(2400, drives).max(), rel=0.01
    )


@pytest.mark.parametrize("per_cent", [3, 0.5])
def test_a_resonance_inside_the_speed_range_is_found(per_cent):
    values = values_of(CHAIN | {"crankshaft.torsion.damping": f"{per_cent} %"})
    expected = max(torque_by_opentorsion(rpm, IN_LINE, per_cent / 100).max() for rpm in range(2150, 2181, 3))
    assert values["crankshaft.torsion.vibratory_torque"] == pytest.approx(expected, rel=0.01)
    assert 60 * values["crankshaft.torsion.worst_speed"] == pytest.approx(2166, rel=0.01)


def test_an_estimated_chain_only_warns_and_says_how_rough_it_is():
    result = crankcheck.check(DIMENSIONS | {"crankshaft.torsion.allowed_stress": "10 MPa"})
    stress = finding(result, "cycle/crankshaft.torsion-stress")
    assert stress.status == "warn"
    assert "estimated chain is 15 %" in stress.message
    assert {"crankshaft.torsion.inertias", "crankshaft.torsion.stiffnesses"} <= set(result.assumed)


def test_an_estimated_chain_has_a_throw_for_each_cylinder_between_its_wheels():
    values = values_of(DIMENSIONS | {"crankshaft.torsion.front_inertia": "0.026 kg*m2"})
    throw = values["crankshaft.torsion.throw_inertia"]
    assert values["crankshaft.torsion.inertias"].members == pytest.approx([0.026, *[throw] * 6, 2.075])
    assert list(values["crankshaft.torsion.cylinder_place"].data) == [2, 3, 4, 5, 6, 7]


def test_a_stated_chain_fails_a_stated_limit():
    limited = CHAIN | {"crankshaft.pin.diameter": "70 mm", "crankshaft.torsion.allowed_stress": "10 MPa"}
    assert finding(crankcheck.check(limited), "cycle/crankshaft.torsion-stress").status == "fail"


@pytest.mark.parametrize(
    "changes", [{"crankshaft.torsion.stiffnesses": ["1 MN*m/rad"] * 7}, {"crankshaft.torsion.first_throw": 5}]
)
def test_a_chain_that_does_not_fit_fails_once_and_gives_no_torque(changes):
    result = crankcheck.check(CHAIN | {"crankshaft.pin.diameter": "70 mm", "crankshaft.material": "steel"} | changes)
    assert [each.rule for each in result.findings if each.status == "fail"] == ["cycle/crankshaft.torsion-chain"]
    assert "crankshaft.torsion.vibratory_torque" not in result.quantities


def test_a_resonant_coupling_behind_the_flywheel_does_not_count_as_the_crankshaft():
    """Its critical speed of the first order is √(15 000 N·m/rad ÷ 1 kg·m²), or about 1170 rpm."""
    single = CHAIN | {"engine.cylinders": 1, "engine.firing_order": None, "crankshaft.torsion.first_throw": 1}
    chain = {
        "crankshaft.torsion.inertias": ["0.047 kg*m2", "2 kg*m2", "2 kg*m2"],
        "crankshaft.torsion.stiffnesses": ["2 MN*m/rad", "15 kN*m/rad"],
    }
    values = values_of(single | chain | {"crankshaft.pin.diameter": "70 mm"})
    crank, coupling = values["crankshaft.torsion.shaft_torque"].data.max(axis=0)
    assert coupling > 1.2 * crank
    assert values["crankshaft.torsion.vibratory_torque"] == pytest.approx(coupling)
    assert values["crankshaft.torsion.greatest_crank_torque"] == pytest.approx(crank)
    assert values["crankshaft.torsion.stress"].data.max() == pytest.approx(crank / (math.pi * 0.07**3 / 16))


def test_the_vibration_asks_for_the_firing_order():
    spec = {key: value for key, value in CHAIN.items() if key != "engine.firing_order"}
    result = crankcheck.check(spec | {"crankshaft.pin.diameter": "70 mm", "crankshaft.material": "steel"})
    assert finding(result, "cycle/crankshaft.torsion-stress").needs == ("engine.firing_order",)
