"""What a rule means, as plain data, and a hash of that. Layout and wording are left out; every number is in.

Offices keep these hashes for years, so form 1 is frozen: any change to what `meaning` returns for an existing rule
makes their reviews stale. A new rule key adds a part only where it is used, since empty parts are dropped.
"""

from __future__ import annotations

import hashlib
import json
import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, assert_never

from clausewise.common.quantities import parse_quantity
from clausewise.common.units import Unit, parse_unit
from clausewise.language.formula.lookup import Side
from clausewise.language.formula.tree import (
    Binary,
    Call,
    Choose,
    Compare,
    Constant,
    Logic,
    Lookup,
    Member,
    Name,
    Node,
    Number,
    Truth,
    Unary,
    Word,
    needs,
    size_key,
    walk,
)
from clausewise.language.packs import schema
from clausewise.language.packs.model import LIMITS, Formula, Index, Rule, Rulebook, Symbol, Table

FORM = 1
_NUMBER = re.compile(r"([<>]=?|)\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)", re.ASCII)
_RANKING = ("min", "max", "largest", "smallest")


def fingerprint(rulebook: Rulebook, rule: Rule) -> str:
    """The form's number and the first 128 bits of the SHA-256 of `meaning`, such as `m1-9f2c…`."""
    return f"m{FORM}-{hashlib.sha256(_written(meaning(rulebook, rule)).encode()).hexdigest()[:32]}"


def meaning(rulebook: Rulebook, rule: Rule) -> dict[str, Any]:
    """The parts of a rule's meaning, by name. Two rules mean the same in a part if that part is equal."""
    spec, section = rule.spec, rulebook.sections[rule.section]
    formulas = [rule.formula, rule.when, section.when, *(rule.solve or ()), *(when for when, _ in rule.caveats)]
    symbols, indexes, trees = _context(rulebook, rule.target, formulas)
    ranked = _ranked(trees) | ({rule.target} if rule.role in LIMITS else set())
    return _filled(
        role=rule.role,
        target=rule.target,
        citation=[_words(text) for text in (rule.origin.cite, spec.clause, spec.equation, rule.table_label)],
        formula=_formula(rule.formula),
        when=_formula(rule.when),
        section_when=_formula(section.when),
        units={name: _unit(parse_unit(text)) for name, text in spec.units.items()},
        table=_reading(rulebook, rule),
        excepts=sorted(rule.excepts),
        excepted_by=sorted(other.id for other in rulebook.exceptions.get(rule.id, ())),
        election=spec.election,
        condition_of=spec.condition_of,
        competes=rule.competes,
        permits=sorted(spec.permits),
        mandatory=rule.role in LIMITS and rule.mandatory,
        solve=[_formula(end) for end in rule.solve or ()],
        caveats=sorted(([_formula(when)] for when, _ in rule.caveats), key=_written),
        # A declaration has no formula: its words are all that it requires.
        statement=_words(spec.summary or spec.title) if rule.role == "declares" else "",
        symbols={s.name: _symbol(s, s.name in ranked, s.name == rule.target) for s in symbols},
        indexes={index.name: _filled(sort_by=index.spec.sort_by, size=_formula(index.size)) for index in indexes},
    )


def canonical(node: Node) -> list[Any]:
    """A formula as nested lists, each led by what it is. Brackets that change nothing leave no mark."""
    match node:
        case Number():
            return ["number", _number(node.text), _unit(node.unit)]
        case Truth():
            return ["truth", node.value]
        case Word():
            return ["word", node.text]
        case Name():
            return ["symbol", node.name]
        case Constant():
            return ["constant", node.name]
        case Unary():
            return [node.operator, canonical(node.operand)]
        case Binary("^"):
            return ["power", canonical(node.left), canonical(node.right)]
        case Binary():
            kind, signs = ("sum", "+-") if node.operator in "+-" else ("product", "*/")
            return [kind, *_chain(node, signs)]
        case Compare():
            return ["compare", list(node.operators), *map(canonical, node.operands)]
        case Member():
            return ["not in" if node.negated else "in", canonical(node.operand), sorted({w.text for w in node.words})]
        case Logic():
            parts = map(canonical, node.operands)
            return [node.operator, *(x for part in parts for x in (part[1:] if part[0] == node.operator else [part]))]
        case Choose():
            return ["if", *map(canonical, (node.condition, node.then, node.otherwise))]
        case Call():
            return ["call", node.function, node.over, node.onto, *map(canonical, node.arguments)]
        case Lookup():
            return ["table", *(canonical(key) if key else None for key in (node.row, node.column))]
    assert_never(node)


def _chain(node: Node, signs: str) -> Iterator[list[Any]]:
    """The terms of a sum, or the factors of a product, each with the sign before it."""
    if not (isinstance(node, Binary) and node.operator in signs):
        yield [signs[0], canonical(node)]
        return
    yield from _chain(node.left, signs)
    yield from _chain(node.right, signs) if node.operator == signs[0] else [[signs[1], canonical(node.right)]]


def _written(data: Any) -> str:
    return json.dumps(data, sort_keys=True, separators=(",", ":"), ensure_ascii=True)


def _formula(formula: Formula | None) -> list[Any] | None:
    return canonical(formula.tree) if formula else None


def _filled(**parts: Any) -> dict[str, Any]:
    return {name: part for name, part in parts.items() if part}


def _words(text: str) -> str:
    return " ".join(text.split())


def _number(text: str) -> str:
    """Seventeen digits tell any two doubles apart."""
    return f"{float(text) + 0.0:.17g}"


def _cell(text: str | None) -> str | None:
    if text is None:
        return None
    found = _NUMBER.fullmatch(text.replace("≤", "<=").replace("≥", ">=").strip())
    return found[1] + _number(found[2]) if found else _words(text)


def _unit(unit: Unit) -> dict[str, str]:
    powers: Counter[str] = Counter()
    for atom, power in unit.parts:
        powers[atom.pint] += round(power * 10**6)
    return {name: f"{power / 10**6:g}" for name, power in powers.items() if power}


def _context(
    rulebook: Rulebook, target: str, formulas: list[Formula | None]
) -> tuple[list[Symbol], list[Index], list[Node]]:
    """The symbols, indexes and trees that formulas reach, following `exists_when` conditions and index sizes."""
    by_key = {size_key(name): index for name, index in rulebook.indexes.items()}
    trees = [formula.tree for formula in formulas if formula]
    waiting = [target, *(name for tree in trees for name in needs(tree))]
    symbols: dict[str, Symbol] = {}
    indexes: dict[str, Index] = {}
    while waiting:
        name, further = waiting.pop(), None
        if name in rulebook.symbols and name not in symbols:
            symbols[name] = rulebook.symbols[name]
            waiting += map(size_key, symbols[name].per)
            further = symbols[name].exists_when
        elif name in by_key and name not in indexes:
            indexes[name] = by_key[name]
            further = indexes[name].size
        if further:
            trees.append(further.tree)
            waiting += needs(further.tree)
    return list(symbols.values()), list(indexes.values()), trees


def _ranked(trees: list[Node]) -> set[str]:
    """The symbols whose order of choices may matter."""
    return {
        name
        for tree in trees
        for node in walk(tree)
        if (isinstance(node, Compare) and not set(node.operators) <= {"==", "!="})
        or (isinstance(node, Call) and node.function in _RANKING)
        for name in needs(node)
    }


def _symbol(symbol: Symbol, ranked: bool, defined: bool) -> dict[str, Any]:
    spec, choices = symbol.spec, symbol.type.choices.names if symbol.type.choices else ()
    units = {"": spec.unit} if isinstance(spec.unit, str) else {str(key): text for key, text in spec.unit.items()}
    return _filled(
        type=spec.type,
        unit=_filled(**{system or "any": _unit(parse_unit(text)) for system, text in units.items()}),
        at=_unit(parse_quantity(spec.at).unit) if spec.at else None,
        input=defined and spec.input,
        range=sorted([test, f"{bound + 0.0:.12g}"] for test, bound, _ in symbol.bounds),
        choices=list(choices) if ranked else sorted(choices),
        per=sorted(symbol.per),
        refers_to=spec.refers_to,
        exists_when=_formula(symbol.exists_when),
    )


def _reading(rulebook: Rulebook, rule: Rule) -> dict[str, Any] | None:
    """The whole of a rule's table, and how the rule finds and reads a cell."""
    if not (rule.formula and isinstance(lookup := rule.formula.tree, Lookup)):
        return None
    table, choices = rulebook.tables[rule.spec.table], rulebook.symbols[rule.target].type.choices
    words = {cell for line in table.cells for cell in line if cell} | set(rule.spec.read.values())
    codes = {word: choices.code(word) for word in words} if choices else {}
    return _filled(
        cells=_cells(table),
        rows=_side(rulebook, table.spec.rows_by, lookup.grid.rows, lookup.row),
        columns=_side(rulebook, table.spec.columns_by, lookup.grid.columns, lookup.column),
        read={word: _cell(value) for word, value in rule.spec.read.items()},
        choices={word: choices.names[code] for word, code in codes.items() if choices and code is not None},
    )


def _heading(spec: schema.SideSpec, text: str) -> str | None:
    return ",".join(sorted(map(_words, text.split(",")))) if spec.match == "key" else _cell(text)


@lru_cache(maxsize=64)  # many rules read one large table
def _cells(table: Table) -> list[list[Any]]:
    spec = table.spec
    rows = [_heading(spec.rows_by, row) for row in spec.rows]
    columns = [(_heading(spec.columns_by, column), _unit(table.cell_unit(column))) for column in spec.columns]
    cells = [
        [row, column, _cell(cell), unit]
        for row, line in zip(rows, table.cells, strict=True)
        for (column, unit), cell in zip(columns, line, strict=True)
    ]
    return sorted(cells, key=_written)


def _side(rulebook: Rulebook, spec: schema.SideSpec, side: Side, key: Node | None) -> dict[str, Any]:
    choices = rulebook.type_of(key).choices if key and side.match == "key" else None
    names = choices.names if choices else ("false", "true") if side.match == "key" else ("always",)
    found = zip(names, side.places, strict=False)
    return _filled(
        match=side.match,
        unit=_unit(side.unit),
        hold=side.hold and side.match == "interpolate",
        headings={name: _heading(spec, side.headings[place]) for name, place in found if place >= 0},
    )
