"""Derives the usual proportions and clearances of high-speed engines from the production engines in catalog/engines/.

Writes rules/high-speed/proportions.yaml and the measured part of docs/production-engines.md, which states the method.
"""

import tempfile
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

import yaml

import crankcheck
from production_ranges import Range, Reading, clearance_range, false_alarms, middle_range, sample, usual_range

TOP = Path(__file__).resolve().parent.parent
ENGINES = TOP / "catalog" / "engines"
CORE = TOP / "rules" / "core"
TEMPLATE = TOP / "tools" / "proportions.yaml"
RULE_FILE = TOP / "rules" / "high-speed" / "proportions.yaml"
PAGE = TOP / "docs" / "production-engines.md"

LEAST_SAMPLE = 3
ENDS = ("min", "max")
EVERY_ENGINE = "all"
TOOL_KEYS = (
    "by",
    "includes",
    "sampled",
    "only_if",
    "screened",
    "spread",
    "eased_by",
    "open_below",
    "trial",
    "examples",
)
# A new size is put within this share of the engines' median.
AIM = 0.1
# The examples that pin a bound lie this share to each side of it.
PIN = 0.02
SI_PER_UNIT = {"": 1.0, "%": 0.01, "mm": 0.001}
MARKER = "<!-- The rest of this page is written by tools/derive_proportions.py. -->\n"
PREAMBLE = """\
# Written by tools/derive_proportions.py from tools/proportions.yaml and catalog/engines/. Edit those, not this.
# A clearance has two bounds on each side: one for the ends of its range, and one for its middle. The rule is judged at
# an end, so the bound for the middle is moved out by half the range.
given: {engine.type: spark, engine.cycle: four-stroke, engine.bore: 80 mm}

rules:
"""

Rule = Mapping[str, Any]
Template = Mapping[str, Rule]
# By rule, then by the word of the rule's `by`.
Readings = dict[str, dict[str, list[Reading]]]


@dataclass(frozen=True)
class Group:
    """The engines that share a range. Those of an included group set the range too, but are judged by their own."""

    word: str
    members: list[Reading]
    included: list[Reading]
    is_clearance: bool

    @property
    def readings(self) -> list[Reading]:
        return self.members + self.included

    @property
    def corners(self) -> Range:
        return clearance_range(self.readings) if self.is_clearance else usual_range(self.readings)

    @property
    def single(self) -> Range:
        """The range for a figure with no tolerance."""
        return middle_range(self.readings) if self.is_clearance else self.corners

    @property
    def alarms(self) -> list[Reading]:
        return false_alarms(self.members, self.included, clearance=self.is_clearance)


def read_template() -> Template:
    template: Template = yaml.safe_load(TEMPLATE.read_text(encoding="utf-8"))
    return template


def engine_files() -> list[Path]:
    return sorted(ENGINES.glob("*.yaml"))


def measure(template: Template, paths: Iterable[Path]) -> Readings:
    """The checker does the arithmetic: a rule with one bound reports its value at the corner nearest to that bound."""
    readings: Readings = {key: defaultdict(list) for key in template}
    with tempfile.TemporaryDirectory() as scratch:
        probes = Path(scratch, "probe")
        probes.mkdir()
        (probes / "rules.yaml").write_text(yaml.safe_dump({"rules": dict(_probes(template))}), encoding="utf-8")
        for path in paths:
            result = crankcheck.check(path, rules=[probes])
            if result.quantities["engine.duty"].value != "high-speed":
                continue
            values = {(f.rule, f.instance): f.value for f in result.findings if f.status == "pass"}
            for key, rule in template.items():
                for instance in sorted({at for name, at in values if name == f"probe/{key}-min"}, key=str):
                    low, high = (values[f"probe/{key}-{end}", instance] for end in ENDS)
                    group = _word(rule, result, instance)
                    if low is not None and high is not None and group is not None:
                        reading = Reading(path.stem, low, high)
                        # The top ring repeats the figures that a spec gives for all its rings.
                        if not (key.startswith("rings.") and reading in readings[key][group]):
                            readings[key][group].append(reading)
    return readings


def _probes(template: Template) -> Iterator[tuple[str, dict[str, Any]]]:
    for key, rule in template.items():
        for end, far in zip(ENDS, (-100, 100), strict=True):
            probe = {"title": key, "part": "engine", "value": rule.get("sampled", rule["value"])}
            probe["usual"] = {end: _literal(far, rule)}
            yield f"{key}-{end}", probe | ({"when": rule["when"]} if "when" in rule else {})


def _word(rule: Rule, result: crankcheck.SpecResult, instance: str | None) -> str | None:
    if "by" not in rule:
        return EVERY_ENGINE
    section, _, name = rule["by"].partition(".")
    word = result.quantities.get(f"{section}.{instance}.{name}") or result.quantities.get(rule["by"])
    return None if word is None else str(word.value)


def groups_of(key: str, rule: Rule, readings: Readings) -> list[Group]:
    found, includes = readings[key], rule.get("includes", {})
    groups = [
        Group(word, found[word], found.get(includes.get(word), []), "spread" in rule)
        for word in sorted(found, reverse=True)
    ]
    if not groups or any(len(sample(group.readings)) < LEAST_SAMPLE for group in groups):
        raise SystemExit(f"{key} has fewer than {LEAST_SAMPLE} engines for a range. Add some, or take away its `by`.")
    return groups


def _literal(value: float, rule: Rule) -> float | str:
    unit = rule.get("unit", "")
    return f"{value / SI_PER_UNIT[unit]:.3g} {unit}" if unit else float(f"{value:.3g}")


def _by_group(rule: Rule, rows: Mapping[str, object]) -> object:
    return {"by": rule["by"], "table": dict(rows)} if "by" in rule else rows[EVERY_ENGINE]


def _believable(screens: Iterable[str]) -> Iterator[str]:
    """The conditions under which these core rules pass, so that an absurd figure gives one finding and not two."""
    files = (yaml.safe_load(path.read_text(encoding="utf-8")) for path in CORE.glob("*.yaml"))
    core = {key: rule for file in files for key, rule in file.get("rules", {}).items()}
    for rule in (core[key] for key in screens):
        for end, bound in (rule.get("usual") or rule["limit"]).items():
            relation = f"{rule['value']} {'>=' if end == 'min' else '<='}"
            if isinstance(bound, list):
                # Its first case is the only one that gives a high-speed engine a figure.
                yield f"(not ({bound[0]['when']}) or {relation} {bound[0]['then']})"
            else:
                yield f"{relation} ({bound})" if " if " in str(bound) else f"{relation} {bound}"


def _bound(rule: Rule, group: Group, end: str) -> float | str:
    if not group.is_clearance:
        return _literal(group.corners[end], rule)
    middle = _beyond(rule, group.single[end], end)
    if end not in group.corners:
        return middle
    return f"{'max' if end == 'min' else 'min'}({_for_bore(rule, group.corners[end], end)}, {middle})"


def _for_bore(rule: Rule, clearance: float, end: str) -> str:
    """A maximum in millimetres grows with a bore that is larger than a car's."""
    grows = end == "max" and rule.get("unit") == "mm"
    return f"{_literal(clearance, rule)}{' * engine.large_bore_factor' if grows else ''}"


def _beyond(rule: Rule, middle: float, end: str) -> str:
    """Where the end of a range lies when its middle is here."""
    return f"{_for_bore(rule, middle, end)} {'-' if end == 'min' else '+'} {rule['spread']}"


def _pins(rule: Rule, group: Group) -> Iterator[dict[str, Any]]:
    """An example just inside and just outside each bound of a single figure."""
    trial = rule["trial"]
    shared = trial.get("given", {}) | ({rule["by"]: group.word} if "by" in rule and "groups" not in trial else {})
    shared |= trial.get("groups", {}).get(group.word, {})
    instance = shared.pop("instance", trial.get("instance"))
    for end, bound in group.single.items():
        for factor in (1 - PIN, 1 + PIN):
            size = factor * bound * trial.get("times", 1000)
            example = {"given": shared | {trial["input"]: f"{size:.4g} mm"}} | (
                {"instance": instance} if instance else {}
            )
            yield example | {"status": "pass" if (factor > 1) == (end == "min") else "warn"}


def _entry(rule: Rule, groups: list[Group]) -> dict[str, Any]:
    entry = {name: value for name, value in rule.items() if name not in TOOL_KEYS}
    if entry.get("unit") == "mm":
        # A length is shown in the user's own unit.
        del entry["unit"]
    conditions = [rule.get("when"), rule.get("only_if"), *_believable(rule.get("screened", []))]
    if any(conditions):
        entry["when"] = " and ".join(filter(None, conditions))
    entry["valid"] = rule.get("valid", "engine.is_of_known_size")
    entry["gives_way_to"] = rule["trial"]["input"]
    entry["usual"] = {end: _by_group(rule, {group.word: _bound(rule, group, end) for group in groups}) for end in ENDS}
    if "eased_by" in rule:
        eased = {group.word: f"{_bound(rule, group, 'min')} - {rule['eased_by']}" for group in groups}
        entry["usual"]["min"] = _by_group(rule, eased)
    if "open_below" in rule:
        entry["usual"]["min"] = [{"when": rule["open_below"], "then": "none"}, {"then": entry["usual"]["min"]}]
    samples = {group.word: sample(group.readings) for group in groups}
    if "spread" in rule:
        # A range may be widened by another group's engines, but good practice is that of a group's own.
        own = {group.word: sample(group.members) for group in groups}
        middles = {word: median(each if len(each) >= LEAST_SAMPLE else samples[word]) for word, each in own.items()}
        entry["aim"] = {
            end: _by_group(rule, {word: _beyond(rule, share * middle, end) for word, middle in middles.items()})
            for end, share in zip(ENDS, (1 - AIM, 1 + AIM), strict=True)
        }
        # Rounded as the bound is, so that what passes is never below every engine.
        samples = {group.word: [group.single["min"], *samples[group.word][1:]] for group in groups}
    entry["sample"] = _by_group(rule, {word: [_literal(v, rule) for v in each] for word, each in samples.items()})
    examples = [*rule.get("examples", []), *(example for group in groups for example in _pins(rule, group))]
    return entry | {"sample_of": "production engines", "source": "production-engines", "examples": examples}


def write_rules(template: Template, readings: Readings) -> str:
    entries = []
    for key, rule in template.items():
        entry = _entry(rule, groups_of(key, rule, readings))
        examples = [
            yaml.safe_dump(e, sort_keys=False, default_flow_style=True, width=999) for e in entry.pop("examples")
        ]
        text = yaml.safe_dump({key: entry}, sort_keys=False, default_flow_style=None, width=108)
        entries.append(textwrap.indent(text + "  examples:\n" + "".join(f"  - {line}" for line in examples), "  "))
    return PREAMBLE + "\n".join(entries)


def write_page(template: Template, readings: Readings) -> str:
    lines = [
        "",
        "| rule | for | engines | median | usual | warnings when left out |",
        "|---|---|---|---|---|---|",
    ]
    warnings = evaluations = 0
    for key, rule in template.items():
        for group in groups_of(key, rule, readings):
            values, alarms, count = sample(group.readings), len(group.alarms), len(group.members)
            span = " to ".join(str(_literal(group.single[end], rule)) for end in ENDS)
            middle = _literal(median(values), rule)
            lines.append(f"| `{key}` | {group.word} | {len(values)} | {middle} | {span} | {alarms} of {count} |")
            warnings, evaluations = warnings + alarms, evaluations + count
    engines = {member.engine for groups in readings.values() for members in groups.values() for member in members}
    lines += [
        "",
        f"Leaving each of the {len(engines)} sampled engines out in turn gives {warnings} warnings in {evaluations} "
        f"evaluations, or {100 * warnings / evaluations:.1f} %.",
    ]
    return PAGE.read_text(encoding="utf-8").partition(MARKER)[0] + MARKER + "\n".join(lines) + "\n"


def main() -> None:
    template = read_template()
    readings = measure(template, engine_files())
    for path, text in {RULE_FILE: write_rules(template, readings), PAGE: write_page(template, readings)}.items():
        path.write_text(text, encoding="utf-8")
        print(f"Wrote {path.relative_to(TOP)}")


if __name__ == "__main__":
    main()
