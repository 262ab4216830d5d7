"""The inputs that no other table shows, the engineer's statements and notes, and the defaults that were taken."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from clausewise.common.frozen import replace
from clausewise.language.formula.masks import Array, every, is_constant, some
from clausewise.language.formula.tree import Lookup
from clausewise.language.packs.model import UNIT_SYSTEM, Symbol, clause_label
from clausewise.report.package.formatter import Formatter, sentence
from clausewise.report.package.notes import notes
from clausewise.report.package.standard.context import Context, between, element_label
from clausewise.report.package.standard.summary import pairs, summarised
from clausewise.report.package.standard.tables import symbol_sources, tables
from clausewise.report.package.steps import capitalised
from clausewise.report.render.document import Block, Column, Grid, GridRow, Rich, Styled

_FEW = 4


def inputs(context: Context, declared: list[Block]) -> list[Block]:
    """`declared` is what the pack's sheets add to them."""
    given = dict.fromkeys(name for one in context.each for name in one.case.direction.given if name != UNIT_SYSTEM)
    symbols = [context.symbols[name] for name in given]
    columns = [symbol for symbol in symbols if symbol.per and symbol.name not in context.tabled]
    uniform = [symbol for symbol in columns if all(_is_uniform(one, symbol) for one in context.each)]
    columns = [symbol for symbol in columns if symbol not in uniform]
    blocks = [*_single(context, [*(s for s in symbols if not s.per and not s.spec.statement), *uniform]), *declared]
    for index in dict.fromkeys(symbol.per[0] for symbol in columns):
        own = [symbol for symbol in columns if symbol.per[0] == index]
        title = (sentence(context.rulebook.indexes[index].spec.list.replace("_", " ")),)
        for grid in tables(context, index, symbol_sources([s.name for s in own]), title, key(context, own)):
            blocks.append(replace(grid, anchor=context.new_anchor(*(s.name for s in own))))
    return [*blocks, *_statements(context, symbols), *notes(context.results.project)]


def key(context: Context, symbols: Iterable[Symbol]) -> Rich:
    """What the symbols at the heads of some columns stand for."""
    short = (symbol for symbol in symbols if not context.notation.is_words(symbol.name))
    said = between(((*context.named(symbol.name), ": ", *context.prose(symbol.title)) for symbol in short), "; ")
    return (*said, ".") if said else ()


def _is_uniform(one: Formatter, symbol: Symbol) -> bool:
    given = one.case.direction.given.get(symbol.name)
    return not given or (every(given.present) and symbol.spec.type != "direction" and is_constant(given.value))


def _single(context: Context, symbols: list[Symbol]) -> list[Block]:
    """One that the summary shows is not repeated, and nor is one that is given in place of the rules' value."""
    shown, entries = summarised(context), []
    for symbol in (s for s in symbols if not context.having(s.name) or (s.spec.input and s.name not in shown)):
        having = [one for one in context.each if symbol.name in one.case.direction.given]
        first = partial(context.value, name=symbol.name, element=dict.fromkeys(symbol.per, 0))
        for value, group in context.alike(first, having).items():
            entries.append(((*group[0].title(symbol), context.where(group), _rows_of(group[0], symbol)), value, ()))
    if not entries:
        return []
    return [
        replace(
            pairs(list(dict.fromkeys(entries)), ("Given values",)),
            anchor=context.new_anchor(*(s.name for s in symbols if s.name not in shown)),
        )
    ]


def _rows_of(one: Formatter, symbol: Symbol) -> str:
    """Whose value it is, where it stands for a list's column. One for every level is the structure's own."""
    indexes = [one.case.rulebook.indexes[index] for index in symbol.per]
    return "".join(
        f", every {index.title.lower()}"
        if one.case.size(index.name) > 1
        else f", {element_label(one, {index.name: 0})}"
        for index in indexes
        if not index.spec.sort_by and index.name in one.case.direction.lists
    )


def _statements(context: Context, symbols: list[Symbol]) -> list[Block]:
    found: dict[tuple[str, Rich, str, tuple[str, ...]], list[Formatter]] = {}
    for one in context.each:
        given, sources = one.case.direction.given, dict[str, list[str]]()
        for symbol in (symbol for symbol in symbols if symbol.name in given):
            if source := given[symbol.name].source:
                sources.setdefault(source, []).append(symbol.name)
            if symbol.spec.statement and not symbol.per:
                found.setdefault(
                    ("Declared", _statement(context, one, symbol), clause_label(symbol.spec.clause), (symbol.name,)), []
                ).append(one)
        for source, names in sources.items():
            found.setdefault(
                ("Source", capitalised((*between(map(context.named, names), ", "), f": {source}.")), "", ()), []
            ).append(one)
        if defaults := _defaults(context, one):
            found.setdefault(
                ("Assumed", capitalised((*between(defaults.values(), "; "), ".")), "", tuple(defaults)), []
            ).append(one)
    for file in context.results.project.files:
        found[("Source", (" ".join((f"{file.name}:", *file.notes, f"SHA-256 {file.sha256[:16]}…")),), "", ())] = list(
            context.each
        )
    ordered = sorted(found.items(), key=lambda pair: ("Declared", "Assumed", "Source").index(pair[0][0]))
    rows = tuple(
        ((), (kind + context.where(group),), text, (Styled(clause, "quiet"),))
        for (kind, text, clause, _), group in ordered
    )
    marks = tuple(GridRow(anchor=context.new_anchor(*key[3])) for key, _ in ordered)
    columns = (Column((), "left", 25), Column((), "left", 58), Column((), "left", 385), Column((), "right", 50))
    return [Grid(columns, rows, marks=marks, numbered=True)] if rows else []


def _statement(context: Context, one: Formatter, symbol: Symbol) -> Rich:
    words, value = context.prose(symbol.spec.statement), context.value(one, symbol.name, {})
    if symbol.type.kind != "truth":
        return (*words, " ", *context.title(symbol.name), ": ", *value, ".")
    return words if one.case.direction.given[symbol.name].value else (Styled("Not so: ", "strong"), *words)


def _defaults(context: Context, one: Formatter) -> dict[str, Rich]:
    found = {}
    for name, outcome in one.case.values.items():
        symbol = context.symbols[name]
        taken = next((c for c in outcome.candidates if symbol.spec.input and c.rule.assumes and some(c.applies)), None)
        if not taken or not taken.rule.formula or symbol.spec.internal:
            continue
        if any(some(c.applies & taken.applies) and not c.rule.assumes for c in outcome.candidates):
            continue  # it competes with other rules, and is worked out beside them
        if name in context.links and not symbol.per and symbol.type.kind == "truth":
            continue
        element = next(one.case.elements(taken.applies, symbol.per)) if symbol.per else {}
        if symbol.type.kind == "truth":
            truth = bool(one.case.at(outcome.value, element))
            text = context.prose(
                symbol.spec.says[not truth] if symbol.spec.says else f"{symbol.title}: {'yes' if truth else 'no'}"
            )
        elif symbol.type.kind == "number" and not context.notation.is_words(name):
            tree = taken.rule.formula.tree
            worked = taken.rule.formula.needs and not isinstance(tree, Lookup)
            value = (one.math(tree),) if worked else _values(context, one, symbol, taken.applies)
            text = (*context.prose(symbol.title), " ", *context.named(name), " = ", *value)
        else:
            text = (*context.prose(symbol.title), ": ", *_values(context, one, symbol, taken.applies))
        found[name] = (*text, f" ({taken.rule.label})")
    return found


def _values(context: Context, one: Formatter, symbol: Symbol, where: Array) -> Rich:
    """Each value that a default takes; only the first and the last of many."""
    elements = one.case.elements(where, symbol.per) if symbol.per else [{}]
    value = one.case.values[symbol.name].value
    distinct = list({float(one.case.at(value, element)): element for element in elements}.values())
    few = len(distinct) <= _FEW
    shown = distinct if few else (distinct[0], distinct[-1])
    return between((context.value(one, symbol.name, element) for element in shown), ", " if few else " to ")
