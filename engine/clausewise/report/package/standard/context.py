"""What the parts of a standard package share: the directions, and where each value has been printed."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from clausewise.evaluation.direction import Element
from clausewise.evaluation.results import Results
from clausewise.language.formula.tree import Node, Word
from clausewise.language.packs.model import PLACEHOLDER, Rule, clause_label
from clausewise.report.package.formatter import DASH, Formatter, ValueText, anchor, sentence
from clausewise.report.render.document import Link, Rich, Span, Styled

T = TypeVar("T", bound=Hashable)
PAGE = 518  # the width of a sheet's text, in points
DIGIT = 4.7  # the width of a digit in a table


class Context:
    def __init__(self, results: Results, each: Sequence[Formatter], folding: bool) -> None:
        self.results, self.each, self.rulebook, self.folding = results, each, results.rulebook, folding
        self.notation, self.prose, self.symbols = each[0].notation, each[0].prose, results.rulebook.symbols
        self.off = results.off
        self.links: dict[str, str] = {}  # each printed symbol's anchor
        self.tabled: set[str] = set()  # symbols whose every element is printed
        self.in_summary: set[str] = set()  # symbols in the tables that the pack's sheets add to it
        self.count = 0

    def having(self, name: str) -> list[Formatter]:
        return [one for one in self.each if name in one.case.values]

    def alike(
        self, read: Callable[[Formatter], T], among: Iterable[Formatter] | None = None
    ) -> dict[T, list[Formatter]]:
        """The directions, grouped by what each gives."""
        found: dict[T, list[Formatter]] = {}
        for one in self.each if among is None else among:
            found.setdefault(read(one), []).append(one)
        return found

    def where(self, group: Sequence[Formatter], form: str = ", {}") -> str:
        """The names of some directions, or nothing where they are all of them."""
        return form.format(", ".join(one.case.name for one in group)) if len(group) < len(self.each) else ""

    def new_anchor(self, *names: str) -> str:
        """For a line or a table. Symbols lead to the first that prints them."""
        self.count += 1
        made = anchor("line", str(self.count))
        for name in names:
            self.links.setdefault(name, made)
        return made

    def line_of(self, name: str) -> Rich:
        """The number is filled in once the parts are in order."""
        return (Link("", self.links[name]),) if name in self.links else ()

    def title(self, name: str) -> Rich:
        return self.prose(sentence(self.symbols[name].title))

    def named(self, name: str) -> Rich:
        """Its symbol; or its name in words, where it has no symbol."""
        return self.prose(self.symbols[name].title) if self.notation.is_words(name) else (self.notation.symbol(name),)

    def value(self, one: Formatter, name: str, element: Element, unit: bool = True) -> Rich:
        if not one.case.has(one.substituter.values.outcome(name), element):
            return (DASH,)
        if self.symbols[name].spec.type == "direction" and (given := one.case.direction.given.get(name)):
            entry = given.entry(tuple(element[index] for index in self.symbols[name].per))
            return (entry.text if entry else DASH,)
        span = self.worded(one, name, one.substituter.value(name, element), unit)
        return (ValueText(span).of(name, one.case.name, element) if isinstance(span, str) else span,)

    def column(self, one: Formatter, name: str, elements: Sequence[Element]) -> list[Rich]:
        """Values without their unit. Most columns are whole, and plainly rounded, which takes far less work."""
        symbol, substituter, case = self.symbols[name], one.substituter, one.case
        outcome, unit = substituter.values.outcome(name), substituter.unit(symbol)
        if symbol.type.kind == "number" and not (
            symbol.spec.refers_to or outcome.missing or substituter.may_be_exact(name)
        ):
            texts = [substituter.digits_of(symbol, float(case.at(outcome.value, at)), unit) for at in elements]
            if "e" not in "".join(texts):
                cells = (ValueText(grouped(text.replace("-", "−"))) for text in texts)
                return [(cell.of(name, case.name, at),) for cell, at in zip(cells, elements, strict=True)]
        return [self.value(one, name, element, unit=False) for element in elements]

    def worded(self, one: Formatter, name: str, value: Node, unit: bool = True) -> Span:
        symbol, word = self.symbols[name], value.text if type(value) is Word else ""
        span = one.node(value, symbol, unit or len(word) > 4)
        if isinstance(span, str) and word.islower():
            span = span.removeprefix(f"{word}: ")
        if not isinstance(span, str) or symbol.spec.refers_to:
            return span
        if symbol.type.kind == "number":
            return grouped(span)
        return sentence(span if " " in span or len(span) < 5 or span[0].isupper() else span.replace("-", " "))

    def filled(self, one: Formatter, text: str, element: Element) -> Rich:
        """A pack's sentence, with the value of each {symbol} and the element of each {index}."""
        spans: list[Span] = []
        for place, part in enumerate(PLACEHOLDER.split(text)):
            if place % 2 == 0:
                spans += self.prose(part)
            elif part in element:
                spans.append(one.case.names(part)[element[part]])
            else:
                spans += self.value(one, part, element) if part in self.symbols else (DASH,)
        return tuple(spans)

    def holds(self, one: Formatter, condition: str, element: Element) -> bool:
        if not (formula := self.rulebook.layout.formulas.get(condition)):
            return not condition
        outcome = one.substituter.outcome(formula.tree)
        return one.case.has(outcome, element) and bool(one.case.at(outcome.value, element))


def grouped(number: str) -> str:
    """With a separator in numbers of five figures and more."""
    if len(number.partition(".")[0]) < 5:
        return number
    return re.sub(r"^(−?)(\d{5,})", lambda found: f"{found[1]}{int(found[2]):,}", number)


def strong(text: Rich) -> Rich:
    return tuple(Styled(span, "strong") if isinstance(span, str) else span for span in text)


def between(parts: Iterable[Rich], gap: str) -> Rich:
    return tuple([span for part in parts if part for span in (gap, *part)][1:])


def element_label(one: Formatter, element: Element) -> str:
    """Names stand alone, and numbers after the word for what they count."""
    names = {index: one.case.names(index)[at] for index, at in element.items()}
    return ", ".join(
        one.case.label({i: element[i]}) if len(name) < 2 or name.isdigit() else name for i, name in names.items()
    )


def cited(rule: Rule) -> str:
    """For a margin: the equation, table or clause, with any amendment that it comes from or follows."""
    if rule.origin.amends:
        return f"{rule.origin.cite} {rule.label}"
    if rule.table_label and not any(letter.isdigit() for letter in rule.label):  # a table that is the pack's own
        return rule.clause_label
    again = rule.instance or (rule.spec.election and rule.copies)  # another clause orders the equation
    label = rule.reference if again and not rule.origin.follows else rule.label
    return (
        f"{label}, after {follows.cite} {clause_label(follows.clause)}" if (follows := rule.origin.follows) else label
    )
