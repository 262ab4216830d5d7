"""The first page: the design data, and everything that a checker should see before the steps."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from clausewise.common.errors import listed
from clausewise.evaluation.direction import Check
from clausewise.evaluation.results import Results, warning_text
from clausewise.evaluation.steps.warnings import computed_value
from clausewise.language.formula.masks import some
from clausewise.language.packs.model import clause_label
from clausewise.language.packs.schema import SummarySpec
from clausewise.report.package.formatter import (
    BADGES,
    DASH,
    Formatter,
    check_badge,
    check_key,
    check_reference,
    sentence,
)
from clausewise.report.package.steps import is_hidden
from clausewise.report.package.summary import governed_by, summary_tables, tally, tally_text
from clausewise.report.render.document import (
    Block,
    Column,
    Heading,
    Link,
    Paragraph,
    Part,
    Rich,
    Span,
    Styled,
    Table,
    Tone,
)
from clausewise.report.render.templates import say

Row = tuple[Rich, ...]


class Summary:
    def __init__(self, calculation: Results, formatters: Sequence[Formatter], body: Sequence[Part]) -> None:
        self.calculation, self.formatters, self.rulebook = calculation, formatters, calculation.rulebook
        self.links = {formatter: part.links for formatter, part in zip(formatters, body, strict=True)}

    def part(self, number: int) -> Part:
        calculation, prose = self.calculation, self.formatters[0].prose
        counts, procedure = tally(calculation), self.rulebook.procedure
        tone: Tone = (
            "bad" if counts["fail"] else "caution" if counts["not-checked"] else "good" if counts["pass"] else "plain"
        )
        clause = f" {clause_label(procedure.clause)}" if procedure.clause else ""
        design_data = list(filter(None, map(self.design_data, summary_tables(calculation))))
        blocks: list[Block] = [
            Heading(1, str(number), ("Summary",), "summary", new_page=True),
            Paragraph((Styled(tally_text(calculation), "strong"), *self.partial()), tone),
            *self.checks("Failed checks", "fail", "bad"),
            *(
                Paragraph((Styled("Warning. ", "strong"), warning_text(remark)), "caution")
                for remark in calculation.warnings
            ),
            Paragraph((Styled("Analysis procedure: ", "strong"), f"{procedure.title}, {self.rulebook.cite}{clause}.")),
            *(Paragraph(prose(notice), "quiet") for notice in self.rulebook.manifest.notices),
            *design_data[:1],
            *self.checks("Not checked", "not-checked", "caution"),
            *self.table("Elections", ("Clause", "Election", "State"), self.elections),
            *self.table("Values given in place of the rules'", ("Quantity", "Given", "By the rules"), self.overrides),
            *design_data[1:],
            *self.table("Defaults taken", ("Clause", "Quantity", "Value"), self.defaults),
        ]
        return Part(tuple(blocks), self.links[self.formatters[0]], "summary")

    def partial(self) -> Rich:
        want = self.calculation.want
        return (say("partial", listed(want)),) if want else ()

    def sheet(self, formatter: Formatter, key: str) -> Rich:
        return (Link("go to", self.links[formatter][key], sheet=True),) if key in self.links[formatter] else ()

    def design_data(self, spec: SummarySpec) -> Table | None:
        rows, several = [], len(self.formatters) > 1
        for name in spec.symbols:
            having = [formatter for formatter in self.formatters if name in formatter.case.values]
            if not having or (self.rulebook.symbols[name].spec.internal and name not in self.calculation.want):
                continue
            symbol = self.rulebook.symbols[name]
            values = [
                ("see its table",) if symbol.per and formatter in having else formatter.value(name, {})
                for formatter in self.formatters
            ]
            cited = {formatter.case.name: governed_by(formatter, name) for formatter in having}
            same = len(set(cited.values())) == 1
            clause = next(iter(cited.values())) if same else ". ".join(f"{key}: {text}" for key, text in cited.items())
            sheets = dict.fromkeys(span for formatter in having for span in self.sheet(formatter, name))
            rows.append((having[0].title(symbol), *values, (clause,), _commas(sheets)))
        names = [
            Column((formatter.case.name if several else "Value",), share=2.4 if several else 3)
            for formatter in self.formatters
        ]
        columns = (
            Column(("Quantity",), share=5),
            *names,
            Column(("Governed by",), share=3),
            Column(("Sheet",), "right"),
        )
        return Table(columns, tuple(rows), self.formatters[0].prose(spec.title)) if rows else None

    def checks(self, title: str, status: str, tone: Tone) -> list[Table]:
        def rows(formatter: Formatter) -> Iterable[tuple[Row, str]]:
            for check in (check for check in formatter.case.checks if check.status == status):
                caveats = (
                    formatter.prose(f". Caution: {' '.join(check.caveats)}")
                    if check.caveats and status == "fail"
                    else ()
                )
                yield (
                    ((check_reference(check),), _title(formatter, check), (*formatter.detail(check), *caveats)),
                    check_key(check),
                )

        return self.table(title, ("Clause", "Check", "Why"), rows, tone)

    def all_checks(self, number: int) -> Part:
        def rows(formatter: Formatter) -> Iterable[tuple[Row, str]]:
            for check in (
                check for check in formatter.case.checks if check.status != "not-applicable" and not is_hidden(check)
            ):
                yield (
                    ((check_reference(check),), _title(formatter, check), (check_badge(check),)),
                    check_key(check),
                )
            for rule in formatter.case.not_run:
                yield (
                    (
                        (rule.reference,),
                        formatter.prose(rule.spec.title or rule.spec.summary),
                        (BADGES["not-checked"], " in this partial run"),
                    ),
                    "",
                )

        tables: list[Block] = [*self.table("", ("Clause", "Check", "Result"), rows)]
        empty = Paragraph((say("no_checks"),))
        return Part((Heading(1, str(number), ("List of checks",), "checks"), *(tables or [empty])), name="checks")

    def table(
        self,
        title: str,
        headings: tuple[str, str, str],
        rows: Callable[[Formatter], Iterable[tuple[Row, str]]],
        tone: Tone = "plain",
    ) -> list[Table]:
        """Rows that are alike in several directions are printed once."""
        found: dict[Row, list[tuple[Formatter, str]]] = {}
        for formatter in self.formatters:
            for row, key in rows(formatter):
                found.setdefault(row, []).append((formatter, key))
        several = len(self.formatters) > 1
        shares = (1.7, 4, 4.5 if headings[2] == "Why" else 2.5) if headings[0] == "Clause" else (5, 2, 3)
        columns = [Column((heading,), share=share) for heading, share in zip(headings, shares, strict=True)]
        columns += [Column(("In",))] * several + [Column(("Sheet",), "right")]
        body = [
            (
                *row,
                *[(", ".join(dict.fromkeys(formatter.case.name for formatter, _ in where)),)] * several,
                _commas(dict.fromkeys(span for formatter, key in where for span in self.sheet(formatter, key))),
            )
            for row, where in found.items()
        ]
        return [Table(tuple(columns), tuple(body), (title,) if title else (), tone=tone)] if body else []

    def elections(self, formatter: Formatter) -> Iterable[tuple[Row, str]]:
        for id in formatter.case.direction.elect:
            spec = self.rulebook.elections[id]
            conditions = [
                check for check in formatter.case.checks if check.verdict and check.verdict.rule.spec.condition_of == id
            ]
            open_ = sum(check.status == "not-checked" for check in conditions)
            state = f"In force, with {open_} of its conditions not checked" if open_ else "In force"
            state = state if formatter.case.in_force(id) else "Not applied: a condition fails"
            yield (
                ((clause_label(spec.clause or id),), formatter.prose(spec.title), (state,)),
                check_key(conditions[0]) if conditions else "",
            )

    def overrides(self, formatter: Formatter) -> Iterable[tuple[Row, str]]:
        case = formatter.case
        for name, outcome in case.values.items():
            symbol = self.rulebook.symbols[name]
            if some(outcome.given) and not symbol.spec.input:
                computed: Rich = ("see its step",) if name in case.derived else (f"{DASH} (not worked out)",)
                if name in case.derived and not symbol.per:
                    computed = (
                        formatter.node(computed_value(formatter.substituter, symbol, case.derived[name], {}), symbol),
                    )
                yield (
                    (
                        formatter.title(symbol),
                        ("see its table",) if symbol.per else formatter.value(name, {}),
                        computed,
                    ),
                    name,
                )

    def defaults(self, formatter: Formatter) -> Iterable[tuple[Row, str]]:
        for name in formatter.case.values:
            symbol = self.rulebook.symbols[name]
            if symbol.spec.input and (cited := governed_by(formatter, name)).startswith("default, "):
                yield ((cited.removeprefix("default, "),), formatter.title(symbol), _overall(formatter, name)), name


def _overall(formatter: Formatter, name: str) -> Rich:
    outcome, per = formatter.case.values[name], formatter.case.rulebook.symbols[name].per
    if per and (outcome.missing or outcome.value.min() != outcome.value.max()):
        return ("see its table",)
    return (*formatter.value(name, dict.fromkeys(per, 0)), *[" throughout"] * bool(per))


def _title(formatter: Formatter, check: Check) -> Rich:
    return formatter.prose(sentence(check.title).rstrip("."))


def _commas(spans: Iterable[Span]) -> Rich:
    return tuple(part for span in spans for part in (", ", span))[1:]
