"""What a spec is held to. Every command goes through `configure`, so that they all agree."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from crankcheck.config.file import Configuration, find_configuration, read_configuration
from crankcheck.files.problems import InputError, Problem, did_you_mean, quoted
from crankcheck.files.tree import Fields, Text, cut_short
from crankcheck.knowledge.folders import passed_over
from crankcheck.knowledge.loading import load_knowledge
from crankcheck.knowledge.model import LIMITS, Knowledge, Rule
from crankcheck.knowledge.selection import Selection, matching
from crankcheck.spec.limits import is_limit_prefix
from crankcheck.spec.reader import SpecReader

_WITH_INSTANCE = re.compile(r"([^\[:@]+)(?:\[(.+)\]|[:@](.+))")


class Flags(NamedTuple):
    """`config` names the configuration to use, and `isolated` says to use none. Ids may be joined by commas."""

    rules: Sequence[Path] = ()
    select: Sequence[str] = ()
    ignore: Sequence[str] = ()
    require: Sequence[str] = ()
    units: str | None = None
    config: Path | None = None
    isolated: bool = False
    strict: bool | None = None
    baseline: Path | None = None

    def configuration_for(self, folder: Path) -> Path | None:
        return self.config or (None if self.isolated else find_configuration(folder))


class Requirement(NamedTuple):
    """The rules that `text` matches must be checked, on stated values.

    `limits` is its prefix, where it is also about the rules that a spec's `limits` add.
    """

    text: str
    rules: frozenset[str]
    instance: str | None = None
    limits: str | None = None


class Configured(NamedTuple):
    """What the configuration file decided, and no flag did, so that a report can name the file where it matters.

    `rules` are those that it leaves out or overrides. `every_spec` is whether it has a setting that bears on all specs.
    """

    path: Path | None = None
    rules: frozenset[str] = frozenset()
    every_spec: bool = False
    baseline: bool = False


@dataclass(frozen=True)
class Setup:
    """`knowledge.rules` holds only the rules in force, with their overrides. `units` is None for a spec's own.

    `notes` are doubts about the configuration and the house rules, such as a rule file that was not read.
    """

    knowledge: Knowledge
    units: str | None
    requirements: tuple[Requirement, ...]
    strict: bool
    baseline: Path | None
    configured: Configured
    notes: tuple[Problem, ...] = ()

    @cached_property
    def reader(self) -> SpecReader:
        return SpecReader(self.knowledge)


NO_FLAGS = Flags()


def configure(spec: Path | None, flags: Flags = NO_FLAGS) -> Setup:
    """For a spec's path. One that has none goes by the working folder."""
    path = flags.configuration_for(spec.parent if spec else Path())
    return set_up(read_configuration(path) if path else Configuration(), flags)


def set_up(configuration: Configuration, flags: Flags) -> Setup:
    knowledge = load_knowledge([*configuration.rules, *flags.rules])
    select, ignore, require = map(_split, (flags.select, flags.ignore, flags.require))
    rules = dict(knowledge.rules)
    problems: list[Problem] = []
    for key, terms in configuration.overrides.items():
        from crankcheck.config.overrides import overridden

        try:
            rules[key] = overridden(key, terms, knowledge)
        except InputError as error:
            problems += error.problems
    for word in (*configuration.select, *configuration.ignore, *select, *ignore):
        problems += _unmatched(word, word, knowledge)
    for word in (*configuration.require, *require):
        problems += _unmatched(word, _subject(word)[0], knowledge)
    if problems:
        raise InputError(*problems)

    of_file = Selection(tuple(configuration.select), tuple(configuration.ignore))
    of_flags = Selection(tuple(select), tuple(ignore))
    selections = tuple(each for each in ([of_flags] if select else [of_file, of_flags]) if any(each))
    by_file = of_file.chosen(rules)
    chosen = of_flags.chosen(rules) & (set(rules) if select else by_file)
    if not chosen and not any(map(_is_of_limits, select or configuration.select)):
        cause = (*ignore, *configuration.ignore)[0]
        raise InputError(cause.problem("Every rule is ignored, so nothing would be checked. Ignore fewer."))
    if selections or configuration.overrides:
        knowledge = _narrowed(knowledge, tuple(rules.values()), frozenset(chosen), selections)
    requirements = []
    for word in dict.fromkeys([*configuration.require, *require]):
        prefix, instance = _subject(word)
        matched = matching(prefix, rules)
        limits = prefix if _is_of_limits(prefix) else None
        # Flags win: a run that they narrow is not held to what the file requires of the other rules.
        narrowed_away = matched & by_file if limits is None else not of_flags.chosen([f"{limits.rstrip('/')}/"])
        if word in require or matched & chosen or not narrowed_away:
            requirements.append(Requirement(str(word), frozenset(matched & chosen), instance, limits))
    strict = configuration.strict if flags.strict is None else flags.strict
    baseline = flags.baseline or configuration.baseline
    left_out = set() if select else set(rules) - by_file
    configured = _configured(configuration, flags, left_out)
    units = flags.units or configuration.units
    return Setup(knowledge, units, tuple(requirements), strict, baseline, configured, _notes(configuration, flags))


def _configured(configuration: Configuration, flags: Flags, left_out: set[str]) -> Configured:
    settings = (
        configuration.rules,
        configuration.require,
        configuration.strict and flags.strict is None,
        configuration.units and not flags.units,
    )
    rules = frozenset(left_out | set(configuration.overrides))
    return Configured(configuration.path, rules, any(settings), bool(configuration.baseline and not flags.baseline))


def _notes(configuration: Configuration, flags: Flags) -> tuple[Problem, ...]:
    notes = [note for folder in (*configuration.rules, *flags.rules) for note in passed_over(folder)]
    for terms in configuration.overrides.values():
        if isinstance(terms, Fields):
            notes += cut_short(terms.find("reason"), "The override's reason")
    return tuple(dict.fromkeys(notes))


@lru_cache(maxsize=8)
def _narrowed(
    knowledge: Knowledge, rules: tuple[Rule, ...], chosen: frozenset[str], selections: tuple[Selection, ...]
) -> Knowledge:
    """The same object for the same choice, so that calls in a loop share what is worked out from it."""
    in_force = {rule.id: rule for rule in rules if rule.id in chosen}
    ignored = {rule.id: rule for rule in rules if rule.id not in chosen}
    return replace(knowledge, rules=in_force, ignored=ignored, selections=selections)


def _split(values: Sequence[str]) -> list[Text]:
    words = [Text(word.strip()) for value in values for word in value.split(",") if word.strip()]
    if values and not words:
        raise InputError(Problem("An empty id matches no rule. Give a rule's id, or its beginning."))
    return words


def _unmatched(word: Text, prefix: str, knowledge: Knowledge) -> list[Problem]:
    if any(key.startswith(prefix) for key in knowledge.rules) or is_limit_prefix(prefix, knowledge):
        return []
    in_a_pack = [f"{pack}/{prefix}" for pack in knowledge.packs]
    meant = [each for each in in_a_pack if any(key.startswith(each) for key in knowledge.rules)]
    remedy = did_you_mean(prefix, [*knowledge.packs, *knowledge.rules]) or " `crankcheck rules` lists the ids."
    if meant:
        remedy = f" An id begins with its pack: {', '.join(meant)}."
    return [word.problem(f"No rule's id begins with {quoted(prefix)}.{remedy}")]


def _is_of_limits(prefix: str) -> bool:
    """The ids of these rules are known only once a spec is read."""
    return prefix.partition("/")[0] == LIMITS


def _subject(text: str) -> tuple[str, str | None]:
    found = _WITH_INSTANCE.fullmatch(text)
    return (found[1].strip(), (found[2] or found[3]).strip()) if found else (text, None)
