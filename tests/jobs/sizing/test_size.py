"""`size` on random briefs, and against Taylor's own engine."""

from functools import cache
from random import Random

import pytest
import yaml

import briefs
from crankcheck import check, size
from support import SPECS, finding

FEWEST_RULES = {"high_speed": 40, "steam": 40}
KINDS = ["stationary", "varied", "inch", "by_power", "with_plant", "partly_decided", "high_speed", "steam"]
# Each of these is there for strength, and its rules are all that keep it from being smaller.
STRENGTH = [
    "piston.crown.thickness",
    "piston.length",
    "pin.diameter",
    "pin.bearing_length",
    "rod.diameter",
    "rod.cap.thickness",
    "crankshaft.pin.diameter",
    "crankshaft.pin.length",
    "crankshaft.journal.diameter",
    "crankshaft.web.thickness",
    "cylinder.wall",
    "jacket.wall",
    "valves.exhaust.head_thickness",
]


@cache
def sized(kind, seed):
    brief = getattr(briefs, kind)(Random(seed))
    return brief, size(brief)


def flat(tree, prefix=""):
    """Every value by its dotted key, as text."""
    found = {}
    for key, value in tree.items():
        found |= flat(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: value}
    return found


def read(text):
    return flat(yaml.load(text, yaml.BaseLoader))


def broken(result):
    return {finding.ref for finding in result.findings if finding.status in ("warn", "fail")}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", KINDS)
def test_a_random_brief_gives_a_sound_engine(kind, seed):
    brief, sizing = sized(kind, seed)
    spec = read(sizing.text)
    result = check(spec)
    evaluated = result.count("pass", "warn", "fail")
    assert result.count("fail") == 0
    assert result.count("warn") <= 0.05 * evaluated
    assert evaluated >= FEWEST_RULES.get(kind, 100)
    assert {key: str(value) for key, value in flat(brief).items() if value is not None}.items() <= spec.items()


@pytest.mark.parametrize(("kind", "seed"), [("stationary", 0), ("stationary", 1), ("varied", 2)])
def test_no_strength_dimension_could_be_much_smaller(kind, seed):
    _, sizing = sized(kind, seed)
    spec = read(sizing.text)
    for key in sizing.figures.keys() & STRENGTH:
        assert broken(check(spec | {key: f"{0.88 * sizing.figures[key].value:.6f} m"})) - broken(sizing.check), key


def test_a_figure_said_to_be_least_breaks_that_rule_when_smaller():
    _, sizing = sized("stationary", 1)
    figure = sizing.figures["pin.diameter"]
    result = check(read(sizing.text) | {"pin.diameter": f"{0.95 * figure.value:.6f} m"})
    assert (figure.basis, figure.rule) == ("least", "stationary/pin.bending-stress")
    assert figure.rule in {ref.rule for ref in broken(result)}


def test_the_crankshaft_of_taylors_engine_comes_out_much_as_he_drew_it():
    his = read((SPECS / "taylor-crankshaft.yaml").read_text("utf-8"))
    brief = {key: value for key, value in his.items() if key.startswith("engine.") or key == "flywheel.mass"}
    figures = size(brief | {"engine.speed": "130 rpm"}).figures
    for key in ("span", "outer_span", "pin.diameter", "web.thickness", "web.width", "journal.diameter"):
        assert figures[f"crankshaft.{key}"].value * 1000 == pytest.approx(float(his[f"crankshaft.{key}"][:-3]), rel=0.1)


def test_a_car_engine_has_the_proportions_of_a_manual():
    theirs = check(SPECS / "ford-duratec-2-3.yaml").quantities
    engine = {key: f"{theirs[key].value} m" for key in ("engine.bore", "engine.stroke")}
    figures = size(engine | {"engine.type": "spark", "engine.speed": "6000 rpm"}).figures
    for key in ("pin.diameter", "rod.length", "crankshaft.pin.diameter", "valves.inlet.head_diameter"):
        assert figures[key].value == pytest.approx(theirs[key].value, rel=0.1)


@pytest.mark.parametrize("known", [{}, {"bore": "300 mm"}, {"stroke": "500 mm"}])
def test_bore_and_stroke_give_the_power(known):
    engine = {"type": "diesel", "cylinders": 2, "speed": "200 rpm", "power": "60 kW", "mean_pressure": "0.5 MPa"}
    values = size({"engine": engine | known}, only="engine").check.quantities
    swept = 3.14159 / 4 * values["engine.bore"].value ** 2 * values["engine.stroke"].value
    assert 2 * swept * 0.5e6 * 200 / 120 == pytest.approx(60e3, rel=0.02)


@pytest.mark.parametrize("name", ["gas-engine", "diesel-engine"])
def test_any_share_of_a_sound_engine_can_be_completed(name):
    random, whole = Random(0), read((SPECS / f"{name}.yaml").read_text("utf-8"))
    brief = {key: value for key, value in whole.items() if key.startswith("engine.") or random.random() < 0.3}
    assert brief.items() <= read(size(brief).text).items()


def test_a_restorer_gets_a_piston_for_his_pin_and_nothing_else():
    whole = read((SPECS / "gas-engine.yaml").read_text("utf-8"))
    brief = {key: value for key, value in whole.items() if key.startswith(("engine.", "pin.", "rod."))}
    sizing = size(brief, only=["piston,rings"])
    assert {key.partition(".")[0] for key in sizing.figures} == {"piston", "rings"}
    assert 0.150 < sizing.figures["piston.boss_gap"].value < 0.153
    assert not broken(sizing.check)


def test_a_new_flywheel_suits_the_crankshaft_that_there_is():
    whole = read((SPECS / "gas-engine.yaml").read_text("utf-8"))
    brief = {key: value for key, value in whole.items() if key.startswith(("engine.", "crankshaft."))}
    sizing = size(brief | {"flywheel.offset": "400 mm"}, only="flywheel")
    assert sizing.text is not None
    assert sizing.figures["flywheel.rim.width"].rule == "cycle/flywheel.fluctuation"
    assert finding(sizing.check, "stationary/crankshaft.journal-heating").status == "pass"


def test_a_new_piston_reaches_the_deck():
    engine = {"type": "spark", "bore": "86 mm", "stroke": "86 mm", "speed": "6000 rpm"}
    sizing = size({"engine": engine, "rod.length": "140 mm", "cylinder.deck_height": "215 mm"})
    assert 0.0315 < sizing.figures["piston.compression_height"].value <= 0.215 - 0.140 - 0.043


def test_a_piston_fits_a_bore_at_its_smallest():
    sizing = size({"engine": {"type": "spark", "bore": "200 ±0.5 mm", "stroke": "300 mm", "speed": "250 rpm"}})
    assert sizing.text is not None
    assert sizing.figures["piston.diameter"].value <= 0.1995 + 0.00005


def test_plant_is_sized_only_when_named():
    plant = {"producer", "scrubber", "compressor", "air_bottles", "gears", "cooling_water"}
    for seed in range(2):
        brief, sizing = sized("with_plant", seed)
        assert {key.partition(".")[0] for key in sizing.figures} & plant == brief.keys() & plant
        assert not {key.partition(".")[0] for key in sized("stationary", seed)[1].figures} & plant


@pytest.mark.parametrize(("bottle", "pascals"), [("90 at", 8.826e6), ("1200 psi", 8.274e6)])
def test_a_compressor_can_charge_a_bottle_above_the_usual_pressure(bottle, pascals):
    engine = {"type": "diesel", "duty": "stationary", "speed": "200 rpm", "power": "50 KM"}
    sizing = size({"engine": engine, "compressor.stages": 2, "air_bottles.starting.pressure": bottle})
    assert pascals <= sizing.figures["compressor.pressure"].value <= 1.05 * pascals


def test_an_inch_brief_is_answered_in_inches():
    assert " mm" not in "".join(map(str, read(sized("inch", 0)[1].text).values()))


def test_a_figure_whose_rule_has_no_bound_for_the_case_stays_at_its_start():
    engine = {"type": "spark", "bore": "200 mm", "stroke": "300 mm", "speed": "250 rpm"}
    crown = size({"engine": engine, "piston.material": "aluminium"}).figures["piston.crown.thickness"]
    assert (crown.basis, crown.text) == ("start", "24 mm")


def test_gears_are_sized_for_their_torque_without_an_engine():
    stress = {"allowable_stress": "200 MPa"}
    sizing = size({"gears": {"drive": {"torque": "300 N*m", "pinion": stress, "wheel": stress}}})
    assert sizing.figures["gears.drive.face_width"].basis == "least"
    assert sizing.check.count("pass") == len(sizing.check.findings)


@pytest.mark.parametrize(
    ("pinion", "wheel"), [({}, {}), ({"shift": 0.65}, {}), ({}, {"shift": 0.48})], ids=["neither", "pinion", "wheel"]
)
def test_gears_in_a_housing_get_both_shifts(pinion, wheel):
    teeth = {"pinion": {"teeth": 13} | pinion, "wheel": {"teeth": 38} | wheel}
    sizing = size({"gears": {"first": {"centre_distance": "106 mm", "module": "4 mm"} | teeth}})
    written = read(sizing.text)
    shifts = [float(written[f"gears.first.{gear}.shift"]) for gear in teeth]
    assert sum(shifts) == pytest.approx(1.13)  # Rajszys's Star 20
    assert sizing.check.count("pass") == len(sizing.check.findings)


def test_a_flywheel_is_sized_for_the_machine_that_it_drives():
    engine = {"type": "spark", "bore": "200 mm", "stroke": "300 mm", "speed": "250 rpm"}
    for machine, allowed in [("pump", 1 / 20), ("spinning", 1 / 50)]:
        sizing = size({"engine": engine, "flywheel.driven_machine": machine})
        keys = ("count", "diameter", "rim.thickness", "rim.width")
        count, diameter, thickness, width = (sizing.figures[f"flywheel.{key}"].value for key in keys)
        inertia = count * 7200 * width * 3.1416 / 32 * (diameter**4 - (diameter - 2 * thickness) ** 4)
        swing = sizing.check.quantities["flywheel.energy_swing"].value
        assert 0.9 * allowed < swing / (inertia * (250 * 3.1416 / 30) ** 2) <= allowed
