"""How a package names symbols, values, rules and results, so that every part of it says them alike."""

from __future__ import annotations

import re
from functools import lru_cache

from clausewise.evaluation.direction import Check, Element
from clausewise.evaluation.steps.candidates import WorkedCandidate, check_detail, relation
from clausewise.evaluation.steps.substitution import Substituter, chain
from clausewise.language.formula.text import to_text
from clausewise.language.formula.tree import REMEMBERED, Compare, Name, Node, Number, Word
from clausewise.language.packs.model import Rule, Symbol, clause_label
from clausewise.report.render.document import Badge, Rich, Span, Styled
from clausewise.report.render.notation import GREEK, Notation

BADGES = {
    "pass": Badge("PASS", "good"),
    "fail": Badge("FAIL", "bad"),
    "not-checked": Badge("NOT CHECKED", "caution"),
    "not-applicable": Badge("DOES NOT APPLY", "quiet"),
}
DECLARED = Badge("DECLARED", "accent")
DASH = "—"
_FORMULA = re.compile(r"\w+(?:\(| ?[<>=!*/^+]| - )")


@lru_cache(maxsize=REMEMBERED)
def sentence(text: str) -> str:
    """With a capital, unless it starts with a symbol."""
    first = text.partition(" ")[0]
    return (
        text
        if "_" in first or len(first) < 2 or first in GREEK or _FORMULA.match(text)
        else text[:1].upper() + text[1:]
    )


@lru_cache(maxsize=REMEMBERED)
def anchor(*parts: str) -> str:
    """Safe in every format, and different for different parts: only the last may keep its hyphens."""
    *first, last = (re.sub(r"[^A-Za-z0-9_.-]", lambda odd: f"~{ord(odd[0]):x}~", part) for part in parts)
    return "-".join([*(part.replace("-", "~2d~") for part in first), last])


def check_badge(check: Check) -> Badge:
    return DECLARED if check.declared else BADGES[check.status]


def check_key(check: Check) -> str:
    return f"{check.kind}-{check.id}"


def check_reference(check: Check) -> str:
    return check.verdict.rule.reference if check.verdict else clause_label(check.clause)


class ValueText(str):
    """Plain text to every format. A live page can also ask whose value it is."""

    symbol: str
    direction: str
    element: Element

    def of(self, symbol: str, direction: str, element: Element) -> ValueText:
        self.symbol, self.direction, self.element = symbol, direction, element
        return self


class Formatter:
    """Formats symbols, values and citations for one direction."""

    def __init__(self, substituter: Substituter, notation: Notation, in_pieces: bool = False) -> None:
        self.in_pieces = in_pieces  # only a firm's own templates read a line in pieces
        self.substituter, self.case, self.notation = substituter, substituter.case, notation
        self.prose, self.math, self.phrase = notation.prose, notation.math, notation.phrase

    def title(self, symbol: Symbol) -> Rich:
        """`Design span, L`."""
        named = () if self.notation.is_words(symbol.name) else (", ", self.notation.symbol(symbol.name))
        return (*self.prose(sentence(symbol.title)), *named)

    def heading(self, symbol: Symbol) -> Rich:
        """For a column: the symbol and its unit."""
        unit = self.substituter.unit(symbol).label
        return (self.notation.symbol(symbol.name), f" ({unit})") if unit else (self.notation.symbol(symbol.name),)

    def node(self, value: Node, symbol: Symbol, unit: bool = True) -> Span:
        if isinstance(value, Number):
            if "e" in value.text.lower():
                return self.math(value if unit else Number(value.value, value.text))
            return (to_text(value, True) if unit else value.text).replace("-", "−")
        if (
            isinstance(value, Word)
            and symbol.type.choices
            and unit
            and (label := symbol.type.choices.labels[value.code])
        ):
            return label if len(value.text) > 4 else f"{value.text}: {label}"
        return to_text(value, signs=True)

    def value(self, name: str, element: Element, unit: bool = True) -> Rich:
        if name not in self.case.values or not self.case.has(self.case.values[name], element):
            return (DASH,)
        span = self.node(self.substituter.value(name, element), self.case.rulebook.symbols[name], unit)
        return (ValueText(span).of(name, self.case.name, element) if isinstance(span, str) else span,)

    def equals(self, name: str, value: Node) -> Rich:
        return (self.math(Compare(("=",), (Name(name), value))),)

    def pieces(self, symbol: Symbol, candidate: WorkedCandidate) -> tuple[Rich, Rich, Rich]:
        """A worked rule's formula with its symbol, its numbers, and its result."""
        assert candidate.stages
        result, formula, substituted, unconverted = candidate.stages
        written = chain([Name(symbol.name), *filter(None, [formula])], relation(candidate.rule))
        numbers = chain([*filter(None, (substituted, unconverted)), result])
        stages = list(numbers.operands[:-1]) if isinstance(numbers, Compare) else []
        return (self.math(written),), (self.math(chain(stages)),) if stages else (), (self.node(result, symbol),)

    def citation(self, *rules: Rule) -> str:
        """Each standard once, with its clauses."""
        clauses: dict[str, dict[str, None]] = {}
        for rule in rules:
            clauses.setdefault(rule.origin.cite, {})[rule.clause_label] = None
        return "; ".join(f"{cite} {', '.join(labels)}".strip() for cite, labels in clauses.items())

    def detail(self, check: Check) -> Rich:
        """An input that is lacking is named as it is typed in a project."""
        if check.status != "not-checked":
            return self.phrase(check_detail(self.substituter, check))
        symbols, spans = self.case.rulebook.symbols, list[Span]()
        for name in check.needs:
            meaning = self.prose(f" ({symbols[name].title})") if name in symbols else ()
            spans += [", " if spans else "Needs ", Styled(name, "code"), *meaning]
        spans += ["."] if spans else []
        return (*spans, *(span for reason in check.reasons for span in self.prose(f" {reason}")))
