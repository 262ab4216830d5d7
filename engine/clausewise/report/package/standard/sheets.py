"""Fills the sheets that a pack declares, and adds whatever a reader needs besides: every operand is worked out."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache, partial
from itertools import chain, groupby

from msgspec import Struct, field

from clausewise.common.frozen import Plain, replace
from clausewise.evaluation.direction import Element
from clausewise.evaluation.steps.candidates import critical_element, worked_elements
from clausewise.language.formula.masks import every, missing_mask, some
from clausewise.language.formula.tree import (
    REMEMBERED,
    Call,
    Compare,
    Name,
    Node,
    Number,
    Word,
    children,
    size_key,
)
from clausewise.language.packs.model import PLACEHOLDER, Rule
from clausewise.language.packs.schema import FindingSpec, ItemSpec, SheetTableSpec
from clausewise.report.package.formatter import Formatter, anchor, sentence
from clausewise.report.package.standard import pictures
from clausewise.report.package.standard.context import Context, between
from clausewise.report.package.standard.elements import branches, form_of, is_uniform, numbers_at, varies
from clausewise.report.package.standard.inputs import key
from clausewise.report.package.standard.line_grid import lines_grid
from clausewise.report.package.standard.lines import (
    Places,
    Row,
    alias_of,
    as_original,
    formulas_row,
    rows_for,
)
from clausewise.report.package.standard.tables import Source, findings, present, source_of, symbol_sources, tables
from clausewise.report.package.steps import is_hidden
from clausewise.report.package.summary import summary_tables
from clausewise.report.package.tables import positions
from clausewise.report.render.document import Block, Grid, Heading, Paragraph, Rich


class _Wanted(Plain):
    """An indexed value that needs a table, which no sheet declares."""

    name: str


class Sheet(Struct):
    title: str
    part: str = "calculation"
    items: list[Block | Row | _Wanted] = field(default_factory=list)
    sections: set[str] = field(default_factory=set)  # those of the values that it prints


class Filler:
    def __init__(self, context: Context) -> None:
        self.context, self.rulebook, self.symbols = context, context.rulebook, context.symbols
        sheets = (sheet for section, sheet in self.rulebook.layout.sheets if section not in context.off)
        self.declared = [(sheet, list(filter(self.applies, sheet.content))) for sheet in sheets]
        self.found: dict[int, list[Source]] = {}  # by table
        items = [item for _, content in self.declared for item in content]
        self.joining = [item.table for item in items if item.table and item.table.joins]
        self.joined = {item.table.name for item in items if item.table and item.table.name}
        in_tables = [i.table for sheet, content in self.declared if sheet.part != "summary" for i in content if i.table]
        self.columns = {source.name for table in in_tables for source in self.sources(table)}
        rows = (row.symbol for item in items if item.findings for row in item.findings.rows)
        self.placed = {*self.columns, *rows, *(name for item in items for name in item.lines)}
        self.worked: set[str] = set()
        self.stated: dict[str, set[float]] = {}  # the values that lines have given for each indexed symbol
        self.brief: set[str] = set()  # columns of the table in hand that need only their formulas
        self.totalled = {source.tree for table in in_tables for source in self.sources(table) if source.spec.total}
        self.summed: set[object] = set()
        self.sheets: dict[tuple[str, str], Sheet] = {}
        self.sheet = Sheet("")

    def applies(self, item: ItemSpec) -> bool:
        return not item.when or any(self.context.holds(one, item.when, {}) for one in self.context.each)

    def sources(self, table: SheetTableSpec) -> list[Source]:
        """None, where a partial run left out all of the table's results: its other columns only lead up to those."""
        if id(table) not in self.found:
            formulas = self.rulebook.layout.formulas
            named = [source_of(formulas[spec.formula].tree, spec) for spec in table.specs if spec.formula in formulas]
            results = [source for source in named if source.name and not self.symbols[source.name].spec.input]
            there = partial(present, self.context)
            left_out = self.context.results.want and results and not any(map(there, results))
            self.found[id(table)] = [] if left_out else list(filter(there, named))
        return self.found[id(table)]

    def fill(self) -> list[tuple[Sheet, list[Block]]]:
        for spec, content in self.declared:
            self.sheet = self.sheets.setdefault((spec.part, spec.title), Sheet(spec.title, spec.part))
            for item in content:
                self.item(item)
        self.rest()
        return [(sheet, blocks) for sheet in self.sheets.values() if (blocks := self.blocks(sheet))]

    def item(self, item: ItemSpec) -> None:
        context, put = self.context, self.sheet.items
        start = len(put)
        if item.heading:
            put.append(Heading(2, "", context.prose(item.heading), anchor("heading", context.new_anchor())))
        for name in (name for name in item.lines if name in self.symbols):
            self.value(name)
        if item.table and item.table.joins not in self.joined:
            self.declared_table(item.table)
        if item.findings:
            names = [row.symbol for row in item.findings.rows]
            self.worked.update(names)
            for block in findings(context, replace(item.findings, rows=tuple(map(self.finding, item.findings.rows)))):
                put.append(replace(block, anchor=context.new_anchor(*names)) if isinstance(block, Grid) else block)
        if item.text:
            texts = context.alike(
                lambda one: context.filled(one, item.text, {}),
                (one for one in context.each if context.holds(one, item.when, {})),
            )
            put += [Paragraph((context.where(group, "{}: "), *text)) for text, group in texts.items()]
        for section in self.rulebook.sections.values() if item.figure else ():
            put += [
                picture for one in section.figures if one.id == item.figure for picture in pictures.figure(context, one)
            ]
        if drawing := self.rulebook.layout.drawings.get(item.drawing):
            put += pictures.drawing(context, drawing)
        if item.heading and len(put) == start + 1 and item != ItemSpec(item.heading, when=item.when):
            put.pop()  # what it heads has no values

    def finding(self, row: FindingSpec) -> FindingSpec:
        """A row without cells is its symbol as it prints, and its name."""
        if row.cells or not (symbol := self.symbols.get(row.symbol)):
            return row
        return replace(row, cells=(symbol.spec.print or symbol.name, sentence(symbol.title)))

    def declared_table(self, spec: SheetTableSpec) -> None:
        specs = [spec, *(other for other in self.joining if other.joins == spec.name)]
        sources = [source for one in specs for source in self.sources(one)]
        indexes = [self.rulebook.type_of(source.tree).indexes for source in sources]
        single = (next(iter(own)) for own in indexes if len(own) == 1)
        index = (
            spec.by
            or next(single, "")
            or next((self.symbols[s.name].per[0] for s in sources if s.name and self.symbols[s.name].per), "")
        )
        if not any(index in own for own in indexes):
            return
        notes = (one.note for one in specs if one.note and (self.sources(one) or not one.columns))
        title, note = self.context.prose(spec.title), self.note(" ".join(notes))
        if self.sheet.part == "summary":  # it repeats results that are worked out later
            self.sheet.items += tables(self.context, index, sources, title, note)
            self.context.in_summary.update(source.name for source in sources)
            return
        places = self.worst(spec.worked_at, index)
        for source in (source for source in sources if not source.name):
            self.operands([source.tree], places)
        self.table(index, sources, title, note)
        self.brief = {
            s.name for one in specs if one.work is not None for s in self.sources(one) if s.name not in one.work
        }
        for source in sorted((source for source in sources if source.name), key=lambda s: s.name not in self.brief):
            self.value(source.name, places)
        self.brief = set()

    def note(self, text: str) -> Rich:
        """A table's note with its values. A sentence that lacks one is left out."""
        context, found = self.context, list[Rich]()
        for said in re.split(r"(?<=\.) (?=[A-Z])", text):
            names = PLACEHOLDER.findall(said)
            if one := next((one for one in context.each if all(name in one.case.values for name in names)), None):
                found.append(context.filled(one, said, {}))
        return between(found, " ")

    def worst(self, text: str, index: str) -> Places:
        """The direction and element at which a formula is largest; or else a typical element."""
        formula, found = self.rulebook.layout.formulas.get(text), list[tuple[float, Formatter, Element]]()
        for one in self.context.each if formula else ():
            assert formula
            outcome, per = (
                one.substituter.outcome(formula.tree),
                tuple(sorted(self.rulebook.type_of(formula.tree).indexes)),
            )
            there = (
                one.case.elements(~missing_mask(outcome.missing), per)
                if not every(missing_mask(outcome.missing))
                else ()
            )
            found += [(round(float(one.case.at(outcome.value, at)), 12), one, at) for at in there if at]
        if found:
            _, one, element = max(found, key=lambda entry: entry[0])
            return {one: element}
        one = next(
            one
            for one in self.context.each
            if index in one.case.direction.lists or size_key(index) in one.case.outcomes
        )
        order = positions(one, index)
        return {one: {index: order[1 if len(order) > 2 and self.rulebook.indexes[index].spec.top_down else 0]}}

    def table(self, index: str, sources: list[Source], title: Rich, note: Rich = ()) -> None:
        names = [source.name for source in sources if source.name]
        fresh = (self.symbols[name] for name in names if name not in self.context.tabled)
        given = (
            s for s in fresh if s.spec.input and any(s.name in one.case.direction.given for one in self.context.each)
        )
        note = between((key(self.context, given), note), " ")
        self.context.tabled.update(names)
        self.sheet.sections.update(self.symbols[name].section for name in names if not self.symbols[name].spec.input)
        for grid in tables(self.context, index, sources, title, note):
            self.sheet.items.append(replace(grid, anchor=self.context.new_anchor(*names)))

    def value(self, name: str, places: Places | None = None, whole: bool = True) -> None:
        """Works a value once, after its operands. With `whole`, an indexed one is also printed for every element."""
        context, symbol = self.context, self.symbols[name]
        having = [one for one in context.having(name) if self.is_worked_out(one, name)]
        if symbol.per and symbol.spec.internal and symbol.type.kind == "truth":
            return  # it only picks elements, and a table shows which
        tabling = whole and symbol.per and name not in context.tabled and name not in self.columns
        tabling = tabling and not all(as_original(one, name) or alias_of(one, name) in context.tabled for one in having)
        if tabling:
            context.tabled.add(name)
        if tabling and name not in self.worked and all(is_uniform(one, name) for one in having):
            self.worked.add(name)
            self.sheet.sections.add(symbol.section)
            self.lines(name, {one: dict.fromkeys(symbol.per, 0) for one in having}, throughout=True)
            return
        if having and name not in self.worked:
            self.worked.add(name)
            self.sheet.sections.add(symbol.section)
            if symbol.per and (name in self.brief or all(alias_of(one, name) for one in having)):
                row = formulas_row(context, name, having)
                self.sheet.items.append(row)
                self.operands(row.reads, places or {})
            else:
                self.work(name, having, places or {})
        if tabling:
            self.sheet.items.append(_Wanted(name))

    def work(self, name: str, having: list[Formatter], places: Places) -> None:
        """A single value in every direction; an indexed one at one element, and for each further formula but zero."""
        if not self.symbols[name].per:
            self.lines(name, {one: {} for one in having})
            return
        first = next((one for one in having if one in places), having[0])
        at = self.element(first, name, next(iter(places.values()), {}))
        self.lines(name, {first: at})
        if name not in self.context.tabled:
            return
        applied = (c.rule for c in first.case.values[name].candidates if first.case.at(c.applies, at))
        shown = {form_of(first, rule, at) for rule in applied}
        for one in having:
            for rule, element in branches(one, name, at):
                form = form_of(one, rule, element)
                if form not in shown and not (isinstance(form[1], Number) and not form[1].value):
                    shown.add(form)
                    self.lines(name, {one: element}, rule)

    def lines(self, name: str, places: Places, only: Rule | None = None, throughout: bool = False) -> None:
        rows = rows_for(self.context, name, places, only, throughout)
        self.stated.setdefault(name, set()).update(numbers_at(name, places))
        self.operands((tree for row in rows for working in row.workings.values() for tree in working.reads), places)
        self.sheet.items += rows

    def operands(self, trees: Iterable[Node], places: Places) -> None:
        for name, along in dict.fromkeys(chain.from_iterable(map(_reads, trees))):
            if name not in self.placed:
                crossed = [index for index in self.symbols[name].per if index in along]
                differs = any(varies(one, name, index) for index in crossed for one in self.context.having(name))
                elsewhere = name in self.stated and not numbers_at(name, places) <= self.stated[name]
                self.value(name, places, differs or elsewhere)

    def is_worked_out(self, one: Formatter, name: str) -> bool:
        """Not an input, nor a default: the list of inputs has those."""
        outcome = one.case.values[name]
        if not self.symbols[name].spec.input:
            return True
        return any(some(c.applies) and not c.rule.assumes for c in outcome.candidates)

    def element(self, one: Formatter, name: str, wanted: Element) -> Element:
        """The one that is wanted, as far as the symbol is worked out there."""
        case, per, outcome = one.case, self.symbols[name].per, one.case.values[name]
        if not per:
            return {}
        mask = ~missing_mask(outcome.missing) & (~outcome.given | every(outcome.given))
        fixed = {index: at for index, at in wanted.items() if index in per}
        if len(fixed) == len(per) and case.includes(fixed) and case.at(mask, fixed):
            return {index: fixed[index] for index in per}
        first = next(case.elements(mask, per), None) or next(case.elements(~missing_mask(outcome.missing), per))
        return (
            next((element for element in case.elements(mask, per) if fixed.items() <= element.items()), first)
            if fixed
            else next(iter(worked_elements(one.substituter, name)), first)
        )

    def unprinted(self) -> dict[str, Places]:
        """The results, what the summary and the checks quote, and what an amendment touches."""
        context, rulebook = self.context, self.rulebook
        sections = [section for id, section in rulebook.sections.items() if id not in context.off]
        names = [*rulebook.procedure.results, *(name for section in sections for name in section.show)]
        names += [name for table in summary_tables(context.results) for name in table.symbols if name in self.symbols]
        for one in context.each:
            for name, outcome in one.case.values.items():
                amended = any(c.rule.origin.amends and some(c.applies) for c in outcome.candidates)
                names += [name] if amended or not rulebook.manifest.procedures else []
        omitted = {name for sheet, _ in self.declared if sheet.part != "summary" for name in sheet.omit} - set(
            rulebook.procedure.results
        )
        names = [name for name in names if name not in omitted and not self.symbols[name].spec.internal]
        tables = (item.table for _, content in self.declared for item in content if item.table)
        names += [*context.results.want, *(s.name for table in tables for s in self.sources(table) if s.name)]
        wanted: dict[str, Places] = {name: {} for name in names}
        for one in context.each:
            for check in (
                c for c in one.case.checks if c.verdict and c.status in ("pass", "fail") and not is_hidden(c)
            ):
                assert check.verdict and check.verdict.rule.formula
                if isinstance(tree := check.verdict.rule.formula.tree, Compare):
                    at = critical_element(one.substituter, check.verdict, check.status == "pass")
                    numbers = (name for name, _ in _reads(tree) if self.symbols[name].type.kind == "number")
                    wanted |= {name: {one: at} for name in numbers if name not in wanted}
        return wanted

    def rest(self) -> None:
        """What no sheet has printed joins the last that holds its section, or stands under its section's title."""
        context, rulebook, wanted = self.context, self.rulebook, self.unprinted()
        self.placed &= self.worked
        self.columns &= context.tabled
        order = {id: place for place, id in enumerate(rulebook.sections)}
        names = sorted(wanted, key=lambda name: (order.get(self.symbols[name].section, 0), rulebook.rank[name]))
        homes = [sheet for sheet in reversed(self.sheets.values()) if sheet.part == "calculation"]
        spare = self.sheets.setdefault(("calculation", ""), Sheet("Further values" if homes else "Calculation"))
        for id, group in groupby(names, lambda name: self.symbols[name].section):
            self.sheet, section = (
                next((sheet for sheet in homes if id in sheet.sections), spare),
                rulebook.sections.get(id),
            )
            if section and self.sheet is spare:
                spare.items.append(
                    Heading(2, "", context.prose(section.title), anchor("heading", context.new_anchor()))
                )
            for name in group:
                self.value(name, wanted[name], whole=name not in self.worked or not homes)
            if section and not homes and not all(id in one.case.closed for one in context.each):
                spare.items += [picture for figure in section.figures for picture in pictures.figure(context, figure)]

    def blocks(self, sheet: Sheet) -> list[Block]:
        """Neighbouring lines become one table, followed by one of the indexed values among them."""
        found: list[Block] = []
        for lines, run in groupby(sheet.items, lambda item: isinstance(item, Row | _Wanted)):
            items = list(run)
            if not lines:
                found += [item for item in items if not isinstance(item, Row | _Wanted)]
                continue
            if rows := [item for item in items if isinstance(item, Row)]:
                found.append(lines_grid(self.context, rows, self.totalled, self.summed))
            names = [item.name for item in items if isinstance(item, _Wanted)]
            for index in dict.fromkeys(self.symbols[name].per[0] for name in names):
                own = [name for name in names if self.symbols[name].per[0] == index]
                title = (
                    self.context.title(own[0])
                    if len(own) == 1
                    else (f"Values by {self.rulebook.indexes[index].title.lower()}",)
                )
                found += [
                    replace(grid, anchor=self.context.new_anchor())
                    for grid in tables(self.context, index, symbol_sources(own), title)
                ]
        # A heading with nothing under it goes.
        return [
            block
            for block, after in zip(found, [*found[1:], None], strict=False)
            if not isinstance(block, Heading) or not isinstance(after, Heading | None)
        ]


@lru_cache(maxsize=REMEMBERED)
def _reads(tree: Node, along: tuple[str, ...] = ()) -> tuple[tuple[str, tuple[str, ...]], ...]:
    """Each symbol of a formula, with the indexes along which other elements are read than the one that is worked."""
    match tree:
        case Name(name) | Call("in_other_direction", (Word(name),)):
            return ((name, along),)
    along = (*along, tree.over) if isinstance(tree, Call) and tree.over else along
    return tuple(read for child in children(tree) for read in _reads(child, along))
