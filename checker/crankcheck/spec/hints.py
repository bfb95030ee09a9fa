"""What to say of a key that is not known. A hint can be pasted where the key stands, and never changes its meaning."""

from collections.abc import Iterable, Sequence

from crankcheck.files.problems import listed, quoted
from crankcheck.knowledge.model import Input, Knowledge, instance_key
from crankcheck.knowledge.words import Words, plain_words
from crankcheck.spec.keys import Group, full_key_of
from crankcheck.spec.trade_names import slips, trade_names

_MOST_OFFERED = 10


def unknown_key(group: Group, instance: str | None, typed: str, others: Sequence[str], knowledge: Knowledge) -> str:
    """`typed` is all that stands below `group`, and may be dotted. `others` are its further keys."""
    names, word = trade_names(knowledge), typed.partition(".")[0]
    for_all = {key for key, each in group.members.items() if isinstance(each, Input) and not each.collection}
    here = [key for key in (*group.members, *others) if not (instance and key in for_all)]
    words = names.words_of_group(group.name) | names.corrected(typed)
    if spelling := next(iter(_misspelt(word, here, knowledge)), None):
        remedy = f"Did you mean {spelling}?"
    elif meant := names.meanings(words):
        remedy = f"Did you mean {_offered(meant, words, group, instance, knowledge)}?"
    elif alike := _with_such_words(words, group, knowledge):
        remedy = f"These keys match your words: {_offered(alike, words, group, instance, knowledge, 'and')}."
    else:
        remedy = f"The keys here are {listed(here or ['none'])}."
    return f"{quoted(word)} is not a key of {full_key_of(group, instance) or 'a spec'}. {remedy}"


def doubtful_term(group: Group, instance: str | None, path: Sequence[str], knowledge: Knowledge) -> str | None:
    """For keys that name two inputs, or not just one valve or ring. None if they name nothing."""
    names, typed = trade_names(knowledge), quoted(".".join(path))
    words = names.said(group.name, path)
    if not (meant := names.meanings(words)):
        return None
    if len(meant) > 1:
        return f"{typed} could be {_offered(meant, words, group, instance, knowledge)}. Write the one that you mean."
    keys = _offered(meant, words, group, instance, knowledge, "and")
    return f"{typed} must be given separately for each one, as in {keys}."


def _with_such_words(words: Words, group: Group, knowledge: Knowledge) -> list[Input]:
    """The group's own keys, or else those that manuals have. One key alone would read as the one that is meant."""
    names = trade_names(knowledge)
    within = [name for name in names.beginning_with(words) if name.startswith(f"{group.name}.")]
    for found in (within, names.beginning_with(words, listed_only=True)):
        if 1 < len(found) <= _MOST_OFFERED:
            return [knowledge.inputs[name] for name in found]
    return []


def _offered(
    inputs: Iterable[Input], words: Words, group: Group, instance: str | None, knowledge: Knowledge, joint: str = "or"
) -> str:
    """Each key as it would be typed inside `group`, or else at the left margin. It keeps the valve or ring named."""
    names, inside, keys = trade_names(knowledge), f"{full_key_of(group, instance)}." if group.name else "", []
    for declared in inputs:
        part = knowledge.parts.get(declared.collection or "")
        chosen = names.chosen(declared, words, group.name, instance)
        if not chosen and part is not None and part.instances == ():
            chosen = list(names.vocabulary.instances.get(part.name, ["first"]))
        for key in [instance_key(declared.name, declared.collection, each) for each in chosen] or [declared.name]:
            keys.append(key.removeprefix(inside) if key.startswith(inside) else f"{key} (at the left margin)")
    return listed(keys, joint)


def _misspelt(typed: str, keys: Sequence[str], knowledge: Knowledge) -> list[str]:
    """The keys that differ from `typed` by slips alone. A real word, such as `max` for `mean`, is no slip."""
    names, words = trade_names(knowledge), plain_words(typed)

    def is_slip_for(word: str, other: str) -> bool:
        return other in (word, f"{word}s", word.removesuffix("s")) or (
            not names.is_word(word) and bool(slips(word, [other]))
        )

    def fits(key: str) -> bool:
        own = plain_words(key)
        if len(own) == len(words):
            return all(map(is_slip_for, words, own))
        return len(words) == 1 and is_slip_for(words[0], "".join(own)) and abs(len(words[0]) - len(key)) <= len(own)

    fitting = [key for key in keys if fits(key)]
    return [*slips("_".join(words), fitting), *fitting]
