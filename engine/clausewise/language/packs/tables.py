"""Checks a table's shape, and works out how a rule reads it."""

from __future__ import annotations

import math
import re
from itertools import pairwise

from clausewise.common.errors import Place, Unreadable, listed, quoted
from clausewise.common.units import Unit, describe, parse_unit
from clausewise.language.formula.checker import Checker
from clausewise.language.formula.lookup import Grid, Side, padded
from clausewise.language.formula.parser import TRUTHS, parse_formula
from clausewise.language.formula.text import to_text
from clausewise.language.formula.tree import Lookup, Node
from clausewise.language.formula.types import Type
from clausewise.language.packs import schema
from clausewise.language.packs.model import Symbol, Table

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?", re.ASCII)


def make_table(id: str, spec: schema.TableSpec, place: Place) -> Table:
    if not spec.columns or not spec.rows:
        raise Unreadable("A table needs columns and rows.")
    if len(set(spec.columns)) < len(spec.columns):
        raise Unreadable("Two columns have the same heading.")
    cells = tuple(row if isinstance(row, tuple) else (row,) for row in spec.rows.values())
    for heading, row in zip(spec.rows, cells, strict=True):
        if len(row) != len(spec.columns):
            raise Unreadable(f"Row {heading} has {len(row)} cells, but there are {len(spec.columns)} columns.")
    if isinstance(spec.unit, dict) and (unknown := set(spec.unit) - set(spec.columns)):
        raise Unreadable(f"unit names {listed(sorted(unknown))}, which is no column.")
    table = Table(id, spec, cells, place)
    for column in spec.columns:
        table.cell_unit(column)
    for side, headings in ((spec.rows_by, tuple(spec.rows)), (spec.columns_by, spec.columns)):
        if side.match != "key":
            _numbered(side, headings)
    return table


def _numbered(spec: schema.SideSpec, headings: tuple[str, ...]) -> Side:
    unit, band = parse_unit(spec.unit), spec.match == "band"
    tests, numbers = [], []
    for place, heading in enumerate(headings):
        found = re.fullmatch(r"([<>]=?|)\s*(.*)", heading.replace("≤", "<=").replace("≥", ">="), re.DOTALL)
        if not found or not _NUMBER.fullmatch(found[2]) or (band and found[1][:1] != ("<", ">")[place > 0]):
            form = 'like "< 0.2" for the first band and ">= 0.2" for the others' if band else "a number"
            raise Unreadable(f"The heading {quoted(heading)} must be {form}.")
        tests.append(found[1])
        numbers.append(float(found[2]) * unit.factor)
    if len(numbers) < 2 or any(a >= b for a, b in pairwise(numbers[1:] if band else numbers)):
        raise Unreadable(f"The headings {listed(headings)} must be two or more, and must rise.")
    if band and (numbers[0] != numbers[1] or ("=" in tests[0]) == ("=" in tests[1])):
        raise Unreadable(f"The bands {headings[0]} and {headings[1]} leave a gap or overlap.")
    return Side(spec.match, headings, (), tuple(numbers), tuple(tests), spec.outside == "hold", unit)


def make_lookup(table: Table, rule: schema.RuleSpec, target: Symbol, checker: Checker) -> tuple[Lookup, Type]:
    spec = table.spec
    rows, row, by_row = _side(table, spec.rows_by, tuple(spec.rows), rule.row, "row", checker)
    columns, column, by_column = _side(table, spec.columns_by, spec.columns, rule.column, "column", checker)
    used = {place for place in columns.places if place >= 0} or set(range(len(spec.columns)))
    units = [table.cell_unit(heading) for heading in spec.columns]
    if len({units[place].dimension for place in used}) > 1:
        raise Unreadable(f"The columns of {table.label} that this rule reads have different dimensions.")
    if "interpolate" in (rows.match, columns.match) and target.type.kind != "number":
        raise Unreadable("Only numbers can be interpolated.")
    cells = [
        [_cell(cell, rule, target, units[j], table) if j in used else math.nan for j, cell in enumerate(line)]
        for line in table.cells
    ]
    blank = spec.blank or f"{table.label} gives no value for these inputs."
    found = target.type._replace(dimension=units[min(used)].dimension, indexes=by_row | by_column, shown=None)
    return Lookup(Grid(table.id, rows, columns, padded(cells), found, blank), row, column), found


def _side(
    table: Table, spec: schema.SideSpec, headings: tuple[str, ...], text: str, key: str, checker: Checker
) -> tuple[Side, Node | None, frozenset[str]]:
    named = text in headings and spec.match == "key" and (key == "column" or text not in checker.vocabulary.symbols)
    if named or (not text and len(headings) == 1):
        return Side("fixed", headings, (headings.index(text) if text else 0,)), None, frozenset()
    if not text:
        raise Unreadable(f"Say which {key} of {table.label} to read, with the key {key}.")
    node, found = checker.check(parse_formula(text))
    if spec.match != "key":
        side = _numbered(spec, headings)
        if found.kind != "number":
            raise Unreadable(f"The {key} of {table.label} is found by a number, which {to_text(node)} is not.")
        if found.dimension is not None and side.unit.dimension not in (found.dimension, found.shown):
            checker.mismatches.append(
                f"{to_text(node)} is {describe(found.dimension)}, but the headings of {table.label} are "
                f"{describe(side.unit.dimension)}. Give them a unit."
            )
        return side, node, found.indexes
    if found.kind == "number":
        raise Unreadable(f"{to_text(node)} is a number, so {table.label} must match it by band or interpolate.")
    places = [-1] * (len(found.choices.names) if found.choices else 2)
    for place, heading in enumerate(headings):
        for word in [heading] if found.choices and heading in found.choices.names else heading.split(","):
            code = found.choices.code(word.strip()) if found.choices else TRUTHS.get(word.strip())
            if code is None and key == "row":
                raise Unreadable(f"The row {quoted(word.strip())} of {table.label} is no value of {to_text(node)}.")
            if code is not None and places[code] >= 0:
                raise Unreadable(f"{quoted(word.strip())} heads two {key}s of {table.label}.")
            if code is not None:
                places[code] = place
    if max(places) < 0:
        raise Unreadable(f"No {key} of {table.label} is a value of {to_text(node)}.")
    return Side("key", headings, tuple(places)), node, found.indexes


def _cell(text: str | None, rule: schema.RuleSpec, target: Symbol, unit: Unit, table: Table) -> float:
    if text is None:
        return math.nan
    text = rule.read.get(text, rule.read.get("otherwise", text))
    if choices := target.type.choices:
        if (code := choices.code(text)) is None:
            raise Unreadable(f"In {table.label}, {choices.refusal(text)}")
        return code
    if target.type.kind == "truth":
        return float({**TRUTHS, "yes": True, "no": False}.get(text, math.nan))
    if _NUMBER.fullmatch(text):
        return float(text) * unit.factor
    if re.fullmatch(r"[\d.,\sOl]*\d[\d.,\sOl]*", text):
        raise Unreadable(f"The cell {quoted(text)} of {table.label} is not a number.")
    return math.nan
