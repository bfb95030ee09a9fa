"""Gathers the worked examples of a pack."""

from collections.abc import Iterator

from crankcheck.files.problems import InputError
from crankcheck.knowledge.citations import Citations
from crankcheck.knowledge.folders import built_in_packs
from crankcheck.knowledge.model import Example, Pack, Source
from crankcheck.knowledge.packs import PackSource, Problems, read_pack
from crankcheck.knowledge.rules import rule_id_of
from crankcheck.knowledge.shapes import ExampleShape, RuleFile


def built_in_examples(sources: dict[str, Source]) -> list[Example]:
    problems = Problems()
    packs = [read_pack(folder, problems, house=False) for folder in built_in_packs()]
    examples = [example for pack in packs for example in examples_in(pack, Citations(sources), problems)]
    problems.raise_any()
    return examples


def examples_in(source: PackSource, citations: Citations, problems: Problems) -> list[Example]:
    examples = []
    for file in source.files:
        for subject, shapes in _subjects(file, source.pack):
            with problems.gathering():
                examples += [_example(subject, shape, source.pack, file, citations) for shape in shapes]
    return examples


def _subjects(file: RuleFile, pack: Pack) -> Iterator[tuple[str, list[ExampleShape]]]:
    yield from ((str(name), shape.examples) for name, shape in file.defaults.items())
    yield from ((str(name), shape.examples) for name, shape in file.quantities.items())
    yield from ((rule_id_of(key, pack), shape.examples) for key, shape in file.rules.items())


def _example(subject: str, shape: ExampleShape, pack: Pack, file: RuleFile, citations: Citations) -> Example:
    if shape.status is None and shape.value is None:
        raise InputError(shape.node.problem("The example expects nothing. Add a `status` or a `value`."))
    given = {**(file.given or {}), **(shape.given or {})}
    cited = citations.sources(shape.node, shape.source, pack, required=False)
    return Example(
        subject, pack.name, given, shape.node, shape.status, shape.value, shape.within, shape.instance, cited
    )
