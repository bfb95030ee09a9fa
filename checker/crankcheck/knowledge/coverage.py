"""What has become of each passage of the books."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Literal

from crankcheck.knowledge.loading import examples_of
from crankcheck.knowledge.model import Knowledge, Source

Status = Literal["encoded", "shown", "advice", "omitted", "pending"]
STATUSES: tuple[Status, ...] = ("encoded", "shown", "advice", "omitted", "pending")
DIGEST = "The digest of the books is model-written from damaged scans, and no engineer has checked it."


@dataclass(frozen=True)
class Coverage:
    source: Source
    status: Status
    used_by: tuple[str, ...]


def citers(knowledge: Knowledge) -> dict[str, tuple[str, ...]]:
    """For each source that is cited, the rules, quantities, materials and advice that do."""
    return {source: tuple(users) for source, users in _users(knowledge).items()}


def coverage(knowledge: Knowledge) -> list[Coverage]:
    users, found = _users(knowledge), []
    for key, source in knowledge.sources.value.items():
        if source.book is not None:
            unused: Status = "omitted" if source.omitted else "pending"
            status = min(users[key].values(), key=STATUSES.index, default=unused)
            found.append(Coverage(source, status, tuple(users[key])))
    return found


def read_by_rules(knowledge: Knowledge) -> set[str]:
    """The inputs and quantities that some rule's verdict or aim can rest on."""
    rules = knowledge.rules.values()
    read: set[str] = set()
    formulas = [formula for rule in rules for formula in (*rule.formulas, *(end.formula for end in rule.aim))]
    waiting = [rule.valid for rule in rules if rule.valid]
    while formulas or waiting:
        while formulas:
            waiting += formulas.pop().names.valued
        if waiting and (name := waiting.pop()) not in read:
            read.add(name)
            formulas = [definition.formula for definition in knowledge.quantities[name].definitions]
    return read


def _users(knowledge: Knowledge) -> dict[str, dict[str, Status]]:
    """For each source, what cites it and what that makes of it."""
    judging = {*knowledge.rules, *knowledge.materials, *read_by_rules(knowledge)}
    uses = [(rule.id, rule.sources) for rule in knowledge.rules.values()]
    uses += [(name, each.sources) for name, quantity in knowledge.quantities.items() for each in quantity.definitions]
    uses += [(example.subject, example.sources) for example in examples_of(knowledge)]
    for name, material in knowledge.materials.items():
        uses += [(name, sources) for _, _, sources in material.properties.values()]
    users: dict[str, dict[str, Status]] = defaultdict(dict)
    for user, sources in uses:
        for source in sources:
            users[source][user] = "encoded" if user in judging else "shown"
    for advice in knowledge.advice.value:
        for source in advice.sources:
            users[source].setdefault(advice.id, "advice")
    return users
