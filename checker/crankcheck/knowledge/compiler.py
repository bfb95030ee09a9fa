"""Compiles the catalog, the built-in packs and any house packs into Knowledge."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from crankcheck.files.problems import InputError, Problem, did_you_mean, quoted
from crankcheck.files.tree import Text
from crankcheck.knowledge.catalog import Catalog
from crankcheck.knowledge.citations import Citations
from crankcheck.knowledge.examples import examples_in
from crankcheck.knowledge.folders import CATALOG, built_in_packs
from crankcheck.knowledge.graph import Graph
from crankcheck.knowledge.model import (
    HOUSE,
    Advice,
    Caution,
    Example,
    FigureGroup,
    Knowledge,
    NewInstance,
    Pack,
    Packed,
    Plot,
    Sort,
    Start,
    gate_name,
)
from crankcheck.knowledge.packs import PackSource, Problems, read_pack
from crankcheck.knowledge.plots import PlotCompiler
from crankcheck.knowledge.rules import RuleCompiler
from crankcheck.knowledge.shapes import DefaultShape, QuantityShape, RuleFile, read_shape
from crankcheck.knowledge.sizing import SizingCompiler

_FIRST_PACKS = ("core", "gears", "high-speed", "oil-film", "stationary", "steam", "vehicle")


class Compiler:
    """Holds the built-in knowledge once made. It can be cached, and house packs added to a copy."""

    def __init__(self) -> None:
        catalog = Catalog(CATALOG)
        self._knowledge = catalog.knowledge
        self._problems = Problems()
        self._graph = Graph(self._knowledge, self._problems)
        self._advice: list[Advice] = []
        self._examples: list[Example] = []
        self._sizing: list[Start | NewInstance | Caution] = []
        self._plots: list[Plot] = []
        for path in sorted(CATALOG.glob("inputs/*.yaml")):
            with self._problems.gathering():
                for name, shape in read_shape(path, RuleFile).inputs.items():
                    with self._problems.gathering():
                        self._graph.add_input(name, shape, common=name in catalog.common_inputs)
        for part, condition in catalog.part_conditions.items():
            self._graph.add_gate(gate_name("part", part), condition)
        self._add([read_pack(folder, self._problems, house=False, examples=False) for folder in built_in_packs()])

    @property
    def knowledge(self) -> Knowledge:
        return replace(
            self._knowledge,
            advice=Packed(self._advice),
            house_examples=Packed(self._examples),
            sizing=Packed(self._sizing),
            plots=Packed(self._plots),
        )

    def add_house_packs(self, folders: Sequence[Path]) -> None:
        sources = [read_pack(folder, self._problems, house=True) for folder in folders]
        names = [source.pack.name for source in sources]
        for folder, name in zip(folders, names, strict=True):
            if names.count(name) > 1:
                self._problems.append(Problem(f"Two packs are called {name}. Rename one folder.", str(folder)))
        self._add([self._beside_namesake(source) for source in sources])

    def _beside_namesake(self, source: PackSource) -> PackSource:
        """A house folder named like a pack of the first release adds to it, and replaces its rules by their keys."""
        name = source.pack.name
        if (namesake := self._knowledge.packs.get(name)) is None:
            return source
        if name not in _FIRST_PACKS:
            # The folder may be older than the built-in pack, so it keeps its own `when` and is not held to that pack's.
            own = source.pack._replace(gate=source.pack.gate and gate_name("pack", f"{HOUSE}/{name}"))
            self._knowledge.packs[name] = own._replace(figures=namesake.figures)
            return replace(source, pack=own)
        if source.when is not None:
            self._problems.append(source.when.problem("A built-in pack has this name and its own `when`. Remove this."))
        return replace(source, pack=namesake._replace(house=True), when=None)

    def _add(self, sources: list[PackSource]) -> None:
        self._problems.raise_any()
        citations = Citations(self._knowledge.sources.value)
        files = [(source.pack, file) for source in sources for file in source.files]
        for source in sources:
            self._knowledge.packs.setdefault(source.pack.name, source.pack)
            if source.pack.gate and source.when is not None:
                with self._problems.gathering():
                    self._graph.add_gate(source.pack.gate, source.when)
        for pack, file in files:
            for name, declared in file.inputs.items():
                with self._problems.gathering():
                    self._check_ownership(name, pack)
                    self._graph.add_input(name, declared)
        for pack, file in files:
            self._add_definitions(pack, file, citations)
        self._graph.compile()
        for source in sources:
            if source.pack.house:
                self._examples += examples_in(source, citations, self._problems)
            with self._problems.gathering():
                self._add_figures(source)
        for pack, file in files:
            self._add_rules(pack, file, citations)
            for key, shape in file.sizing.items():
                with self._problems.gathering():
                    self._sizing.append(SizingCompiler(self._graph, citations, pack, file).compile(key, shape))
            for key, plot in file.plots.items():
                with self._problems.gathering():
                    self._plots.append(PlotCompiler(self._graph, pack, file).compile(key, plot))
        self._problems.raise_any()

    def _add_figures(self, source: PackSource) -> None:
        groups = [
            FigureGroup(
                title,
                shape.when and self._single(shape.when, "truth"),
                tuple((label, self._single(name, "number")) for label, name in shape.show.items()),
            )
            for title, shape in source.figures.items()
        ]
        pack = self._knowledge.packs[source.pack.name]
        self._knowledge.packs[pack.name] = pack._replace(figures=(*pack.figures, *groups))

    def _single(self, name: Text, sort: Sort) -> str:
        if name in self._graph.broken:
            raise InputError()
        found = self._knowledge.quantities.get(name)
        if found is None or found.sort != sort or found.series or found.axes or found.collection:
            wanted = "one number" if sort == "number" else "a yes or no"
            hint = "" if found else did_you_mean(name, self._knowledge.quantities)
            raise InputError(name.problem(f"{quoted(name)} must name {wanted} of the whole engine.{hint}"))
        return str(name)

    def _add_definitions(self, pack: Pack, file: RuleFile, citations: Citations) -> None:
        shapes: list[tuple[Text, DefaultShape | QuantityShape]] = [*file.defaults.items(), *file.quantities.items()]
        for name, shape in shapes:
            with self._problems.gathering():
                self._check_ownership(name, pack)
                self._graph.add_definition(name, shape, pack, citations.sources(name, shape.source, pack))

    def _add_rules(self, pack: Pack, file: RuleFile, citations: Citations) -> None:
        compiler = RuleCompiler(self._graph, citations, pack, file)
        for key, shape in file.rules.items():
            with self._problems.gathering():
                rule = compiler.rule(key, shape)
                self._knowledge.rules[rule.id] = rule
        for key, advice in file.advice.items():
            with self._problems.gathering():
                self._advice.append(compiler.advice(key, advice))

    def _check_ownership(self, name: Text, pack: Pack) -> None:
        if name.startswith(f"{HOUSE}.") != pack.house:
            if name not in self._knowledge.quantities:
                self._graph.broken.add(name)
            raise InputError(name.problem(f"{name}: the names in house rules, and no others, must begin with {HOUSE}."))
