"""An unchecked rule names the one condition that is not met, or the figures for which its source has no case."""

import pytest

from crankcheck import check
from support import finding

PACK = """
inputs:
  house.age: {title: Age, kind: count}
defaults:
  house.age: {formula: 90}
quantities:
  house.is_old: {title: The engine is old, formula: house.age > 50}
  house.is_large: {title: The bore is large, formula: engine.bore >= 100 mm}
  house.is_slow: {title: The engine is slow, formula: engine.speed <= 500 rpm}
  house.both: {title: The engine is old and long, formula: house.is_large and house.is_slow and engine.stroke > 1 m}
  house.either: {title: It is large or slow, formula: house.is_large or house.is_slow}
  house.settled: {title: It is large or hopeless, formula: house.is_large or engine.stroke > 9 m}
  house.allowed:
    formula: [{when: "is_a(piston.material, 'cast-iron') and house.is_large", then: 2 * engine.stroke}]
rules:
  old: {title: T, valid: house.is_old, value: engine.bore, limit: {max: 9 m}}
  any: {title: T, value: engine.bore, limit: {max: 9 m}}
  both: {title: T, valid: house.both, value: engine.bore, limit: {max: 9 m}}
  either: {title: T, valid: house.either, value: engine.bore, limit: {max: 9 m}}
  settled: {title: T, valid: house.settled, value: engine.bore, limit: {max: 9 m}}
  cases: {title: T, value: engine.bore, limit: {max: 2 * house.allowed}}
"""
NO_CASE = "the source has no figure for this case"


def checked(house, bore, speed, material="cast-iron", **options):
    engine = {"type": "spark", "bore": bore, "stroke": "90 mm", "speed": speed}
    return check({"engine": engine, "piston": {"material": material}}, rules=house(PACK), **options)


@pytest.mark.parametrize(
    ("rule", "bore", "speed", "material", "reason"),
    [
        ("both", "80 mm", "400 rpm", "cast-iron", "it holds only where the bore is large"),
        ("both", "120 mm", "900 rpm", "cast-iron", "it holds only where the engine is slow"),
        ("both", "120 mm", "400 rpm", "cast-iron", "it holds only where the engine is old and long"),
        ("either", "80 mm", "900 rpm", "cast-iron", "it holds only where it is large or slow"),
        ("settled", "80 mm", "900 rpm", "cast-iron", "it holds only where the bore is large"),
        ("cases", "120 mm", "400 rpm", "aluminium", f"{NO_CASE} (piston.material = aluminium)"),
        ("cases", "80 mm", "400 rpm", "cast-iron", f"{NO_CASE} (engine.bore = 80 mm and piston.material = cast-iron)"),
    ],
)
def test_reason(house, rule, bore, speed, material, reason):
    found = finding(checked(house, bore, speed, material), f"shop/{rule}")
    assert (found.status, found.message) == ("unchecked", f"T: not checked, as {reason}.")


def test_an_unmet_requirement_gives_the_same_reason(house):
    (unmet,) = checked(house, "120 mm", "900 rpm", require=["shop/both"]).unmet
    assert unmet.message.endswith("not checked, as it holds only where the engine is slow.")


def test_a_pass_lists_what_was_assumed_to_bring_the_engine_within_the_source(house):
    found = finding(checked(house, "120 mm", "900 rpm"), "shop/old")
    assert (found.status, found.assumed) == ("pass", ("house.age",))


def test_the_figures_that_only_switch_the_pack_on_are_not_named():
    engine = {"type": "spark", "bore": "160 mm", "stroke": "240 mm", "speed": "300 rpm"}
    shaft = {"material": "mild-steel", "span": "380 mm", "pin": {"diameter": "95 mm", "length": "90 mm"}}
    found = finding(check({"engine": engine, "crankshaft": shaft}), "stationary/crankshaft.fillet-stress")
    assert found.message.endswith(f"{NO_CASE} (crankshaft.material = mild-steel).")
