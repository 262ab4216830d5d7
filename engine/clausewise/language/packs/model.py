"""A rulebook: one procedure of one pack, merged, checked and ready to run."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import field
from functools import cached_property
from itertools import compress
from typing import NamedTuple

from clausewise.common.errors import Place
from clausewise.common.frozen import Frozen
from clausewise.common.units import Unit, parse_unit
from clausewise.language.formula.checker import Checker, Vocabulary
from clausewise.language.formula.compiler import Compiled, compile_formula
from clausewise.language.formula.tree import Node, Unary, needs
from clausewise.language.formula.types import Type, folded
from clausewise.language.packs import schema

LIMITS = ("caps", "floors")
CHECKS = ("requires", "declares")
UNIT_SYSTEM = "unit_system"
SYSTEMS = ("US", "SI")
PLACEHOLDER = re.compile(r"\{([A-Za-z][\w.]*)\}")  # a symbol's value within a sentence


def clause_label(clause: str) -> str:
    return f"§{clause}" if clause[:1].isdigit() else clause


class Citation(NamedTuple):
    cite: str
    clause: str
    equation: str
    id: str

    def __str__(self) -> str:
        return f"{self.cite} {clause_label(self.clause)}" + (f", Eq. {self.equation}" if self.equation else "")


class Origin(Frozen):
    """Which pack a rule comes from, and how it is cited."""

    pack: str
    cite: str
    replaced: Citation | None = None
    amends: bool = False
    carried_from: str = ""  # the earlier edition that it was compared with
    ceiling: schema.Basis = "text"
    follows: Citation | None = None  # the amendment to the rule that this one copies
    left_behind: str = ""  # the pack that changed the rule which this one copies, in a way that it could not follow


class Formula(Frozen, eq=False, dict=True):
    """A resolved tree. It is compiled when first run, and the compiled form is never stored."""

    tree: Node

    @cached_property
    def run(self) -> Compiled:
        return compile_formula(self.tree)

    @cached_property
    def nodes(self) -> frozenset[str]:
        """The symbols, index sizes and elections that it may read."""
        return frozenset(needs(self.tree))

    @cached_property
    def needs(self) -> frozenset[str]:
        """The symbols alone."""
        return frozenset(name for name in self.nodes if name[0].isalpha())


class Symbol(Frozen, eq=False):
    name: str
    spec: schema.SymbolSpec
    type: Type
    unit: Unit  # the first that the pack names
    units: Mapping[str, Unit]  # by system
    per: tuple[str, ...]
    bounds: tuple[tuple[str, float, str], ...]  # each test, its number in base units, and that number as written
    section: str
    place: Place
    exists_when: Formula | None = None

    @property
    def title(self) -> str:
        return self.spec.name


class Index(Frozen, eq=False):
    name: str
    spec: schema.IndexSpec
    size: Formula | None = None

    @property
    def title(self) -> str:
        return self.spec.title or self.name.replace("_", " ").capitalize()


class Table(Frozen, eq=False):
    id: str
    spec: schema.TableSpec
    cells: tuple[tuple[str | None, ...], ...]  # as typed
    place: Place

    @property
    def label(self) -> str:
        return self.spec.label or f"Table {self.id}"

    def cell_unit(self, column: str) -> Unit:
        units = self.spec.unit
        return parse_unit(units if isinstance(units, str) else units.get(column, ""))


class Rule(Frozen, eq=False, dict=True):
    id: str
    role: str  # one of schema.ROLES
    target: str  # the symbol that it defines, limits or stops; empty for checks and warnings
    spec: schema.RuleSpec
    origin: Origin
    section: str
    place: Place
    formula: Formula | None  # the condition, for checks and warnings; None for stops
    when: Formula | None = None
    result_unit: Unit | None = None  # of an empirical equation
    excepts: tuple[str, ...] = ()
    caveats: tuple[tuple[Formula | None, str], ...] = ()
    solve: tuple[Formula, Formula] | None = None
    table_label: str = ""
    copies: tuple[str, ...] = ()
    instance: str = ""  # the name under which it applies another rule again
    original: str = ""  # that rule's id

    @property
    def competes(self) -> bool:
        """Whether it is one of the candidates of which the greatest, or the least, is taken."""
        return bool(self.spec.greatest_of or self.spec.least_of)

    @property
    def basis(self) -> schema.Basis:
        stated = self.spec.basis or "unconfirmed"
        return stated if stated == "derived" else max(stated, self.origin.ceiling, key=schema.BASES.index)

    @property
    def mandatory(self) -> bool:
        return self.role == "floors" and not self.competes if self.spec.mandatory is None else self.spec.mandatory

    @cached_property
    def assumes(self) -> bool:
        """Whether this definition of an input is a plain default: no election and no other value selects it."""
        from_data = self.when and not isinstance(self.when.tree, Unary) and self.formula and self.formula.needs
        chosen = from_data or (self.when and self.when.needs)
        return self.role == "defines" and not chosen and not self.spec.election

    @property
    def clause_label(self) -> str:
        return clause_label(self.spec.clause)

    @property
    def amended_reference(self) -> str:
        """`reference`, with the name of any amendment that it comes from or follows."""
        cited = f"{self.origin.cite} {self.reference}" if self.origin.amends else self.reference
        return cited + (f", following {self.origin.follows}" if self.origin.follows else "")

    @cached_property
    def label(self) -> str:
        """The shortest way to cite it: its equation, its table or its clause."""
        return f"Eq. {self.spec.equation}" if self.spec.equation else self.table_label or self.clause_label or self.id

    @cached_property
    def reference(self) -> str:
        """Its clause, with its equation or table if it has one."""
        return ", ".join(dict.fromkeys(part for part in (self.clause_label, self.label) if part))


class Figure(Frozen, eq=False):
    id: str
    spec: schema.FigureSpec
    span: tuple[Formula, Formula] | None


class Section(Frozen, eq=False):
    id: str  # the file's name without .yaml
    title: str
    clause: str
    show: tuple[str, ...]
    when: Formula | None
    figures: tuple[Figure, ...]
    schedules: tuple[schema.ScheduleSpec, ...]
    switches: tuple[str, ...] = ()  # symbols, prefixes, lists or elections: with none of them given, it is left out
    results: tuple[str, ...] = ()
    summary: tuple[schema.SummarySpec, ...] = ()
    not_covered: tuple[schema.Exclusion, ...] = ()
    heading: str = ""


class Layout(Frozen, eq=False):
    """What a pack says of its standard package. Each sheet comes with the section that declares it."""

    sheets: tuple[tuple[str, schema.SheetSpec], ...] = ()
    drawings: Mapping[str, schema.DrawingSpec] = {}
    formulas: Mapping[str, Formula] = {}  # by text; none that names another edition's symbol


class SymbolRules(NamedTuple):
    """The rules of one symbol, in the order that they act."""

    definitions: tuple[Rule, ...]
    limits: tuple[Rule, ...]


class Rulebook(Frozen, eq=False, dict=True):
    manifest: schema.Manifest  # with what it inherits
    layers: tuple[schema.Manifest, ...]  # each pack's own, the first ancestor first
    digest: str
    procedure_id: str
    procedure: schema.ProcedureSpec
    native_units: str
    vocabulary: Vocabulary
    symbols: Mapping[str, Symbol]
    indexes: Mapping[str, Index]
    tables: Mapping[str, Table]
    elections: Mapping[str, schema.ElectionSpec]
    sections: Mapping[str, Section]
    rules: Mapping[str, Rule]
    elsewhere: Mapping[str, str]  # symbols, lists and elections of other procedures, each with one that takes it
    given: schema.GivenSpec = schema.GivenSpec()
    layout: Layout = field(default_factory=Layout)
    retired: Mapping[str, tuple[str, ...]] = {}  # former ids, with the rules now in their place
    rank: Mapping[str, int] = {}  # each symbol's place, after all that it may need
    ancestors: Mapping[str, int] = {}  # by node of the graph: one bit for each key, in order
    loops: Mapping[str, frozenset[str]] = {}  # all that depends on each solved symbol

    @property
    def id(self) -> str:
        return self.manifest.id

    @property
    def cite(self) -> str:
        """The standard that is cited where no amendment is."""
        edition = next(layer for layer in reversed(self.layers) if layer.kind == "edition" or not layer.extends)
        return edition.cite or edition.title

    @property
    def edition(self) -> str:
        """The standard, with whatever amends it."""
        own = self.manifest.cite or self.manifest.title
        return own if own.startswith(self.cite) else f"{self.cite} as amended by {own}"

    def behind(self, nodes: Iterable[str]) -> frozenset[str]:
        """These nodes of the graph, and all that they can need."""
        bits = 0
        for node in nodes:
            bits |= self.ancestors[node]
        return frozenset(compress(self.ancestors, map(int, reversed(f"{bits:b}"))))

    def reaches(self, source: str, node: str) -> bool:
        """Whether a node is `source`, or can need it."""
        return self.ancestors[source] & ~self.ancestors[node] == 0

    def exclusions(self, off: Collection[str] = ()) -> list[schema.Exclusion]:
        """What this procedure leaves out, and each of its sections but those that are `off`."""
        parts = (entry for id, section in self.sections.items() if id not in off for entry in section.not_covered)
        entries = (*self.manifest.not_covered, *parts)
        return [entry for entry in entries if self.procedure_id in (entry.procedures or [self.procedure_id])]

    def inputs_for(self, nodes: Iterable[str]) -> list[str]:
        """The inputs that some results or checks can need, in the order in which the pack declares them."""
        behind = self.behind(nodes) - {UNIT_SYSTEM}
        return [name for name, symbol in self.symbols.items() if symbol.spec.input and name in behind]

    @cached_property
    def axes(self) -> dict[str, int]:
        return {index: -2 - place for place, index in enumerate(self.indexes)}

    @cached_property
    def rules_for(self) -> dict[str, SymbolRules]:
        found: dict[str, list[Rule]] = {name: [] for name in self.symbols}
        for rule in self.rules.values():
            if rule.target:
                found[rule.target].append(rule)
        return {
            name: SymbolRules(
                tuple(rule for rule in rules if rule.role not in LIMITS),
                tuple(sorted((r for r in rules if r.role in LIMITS), key=lambda r: (not r.competes, r.role))),
            )
            for name, rules in found.items()
        }

    @cached_property
    def exceptions(self) -> dict[str, list[Rule]]:
        """For each rule that has any, the rules that take its place."""
        found: dict[str, list[Rule]] = {}
        for rule in self.rules.values():
            for id in rule.excepts:
                found.setdefault(id, []).append(rule)
        return found

    @cached_property
    def checks(self) -> tuple[Rule, ...]:
        return tuple(rule for rule in self.rules.values() if rule.role in CHECKS)

    @cached_property
    def warnings(self) -> tuple[Rule, ...]:
        return tuple(rule for rule in self.rules.values() if rule.role == "warns")

    @cached_property
    def lists(self) -> dict[str, str]:
        """The project's key for each index that has one, with that index."""
        return {index.spec.list: name for name, index in self.indexes.items() if index.spec.list}

    @cached_property
    def directed(self) -> frozenset[str]:
        """The indexes whose elements each belong to a direction."""
        return frozenset(s.per[0] for s in self.symbols.values() if s.spec.type == "direction" and len(s.per) == 1)

    @cached_property
    def _spellings(self) -> tuple[dict[str, set[str]], ...]:
        """From the least forgiving to the most: declared aliases, underscores dropped, and case ignored too."""
        tiers: tuple[dict[str, set[str]], ...] = ({}, {}, {})
        for name, symbol in self.symbols.items():
            for alias in symbol.spec.aliases:
                tiers[0].setdefault(folded(alias), set()).add(name)
            tiers[1].setdefault(name.replace("_", ""), set()).add(name)
            tiers[2].setdefault(folded(name), set()).add(name)
        return tiers

    @cached_property
    def prefixes(self) -> frozenset[str]:
        return frozenset(name.partition(".")[0] for name in self.symbols if "." in name)

    def meanings(self, typed: str) -> list[str]:
        """The symbols that a typed name may mean."""
        if typed in self.symbols:
            return [typed]
        keys = (folded(typed), typed.replace("_", ""), folded(typed))
        return sorted(next((tier[key] for tier, key in zip(self._spellings, keys, strict=True) if key in tier), ()))

    def label_of(self, rule: Rule) -> str:
        """A rule's label, told apart from the definition where one equation holds both it and a limit."""
        twin = (
            rule.role in LIMITS
            and not rule.competes
            and any(other.label == rule.label for other in self.rules_for[rule.target].definitions)
        )
        return f"{rule.label} ({'upper' if rule.role == 'caps' else 'lower'} limit)" if twin else rule.label

    def type_of(self, resolved: Node) -> Type:
        if (found := self._types.get(resolved)) is None:
            found = self._types[resolved] = Checker(self.vocabulary).check(resolved)[1]
        return found

    @cached_property
    def _types(self) -> dict[Node, Type]:
        return {}
