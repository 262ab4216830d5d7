"""Sets out one result: what its rules say, where they come from, and what it is tied to."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from clausewise.common.errors import listed
from clausewise.language.formula.text import to_text
from clausewise.language.formula.tree import Call, Compare, Member, Name, Word, walk
from clausewise.language.packs.model import CHECKS, LIMITS, Rule, Rulebook
from clausewise.language.packs.schema import Example
from clausewise.language.reviews.catalogue import Entry
from clausewise.report.book.anchors import joined
from clausewise.report.book.changes import Change
from clausewise.report.book.context import Book
from clausewise.report.book.results import Result
from clausewise.report.book.symbols import declared, unit_label
from clausewise.report.book.usage import named_by
from clausewise.report.package.formatter import sentence
from clausewise.report.package.full.appendix import basis_text, subject
from clausewise.report.package.steps import printed_formula
from clausewise.report.render.document import Badge, Line, Link, Rich, Step, Styled, Tone
from clausewise.report.render.notation import Notation

_KINDS = {"caps": "Cap", "floors": "Minimum", "stops": "No value", "declares": "Declaration"}
_ABRIDGED = ("above", "below", "at", "sum_by")  # typeset without their second value
_WIDEST_LABEL = 15  # in characters, for the margin
_MOST_ROWS_NAMED = 6
_VERDICTS = {role: {"true": "passes", "false": "fails"} for role in CHECKS}
_VERDICTS["warns"] = {"true": "warns", "false": "no warning"}
_TONES: dict[str, Tone] = {"text": "good", "unconfirmed": "caution", "current": "good", "stale": "bad"}


def result_step(book: Book, result: Result) -> Step:
    """Each rule's statement comes first. The quiet lines follow, and the HTML folds them away."""
    lead, notation = result.lead.rule, book.notation(result.lead.rulebook)
    lines = [line for entry in result.entries for line in _statement(book, entry, result)]
    lines += _limits_of_use(book, result)
    if book.whole:
        lines += _ties(book, result)
    cited = f"{lead.origin.cite} {lead.clause_label}".strip()
    return Step(book.anchors.of(lead), title(notation, lead), cited, tuple(line for line in lines if line.body))


def title(notation: Notation, rule: Rule) -> Rich:
    """Of a rule's result: `L, design span`."""
    if not rule.target:
        return subject(notation, rule) if rule.spec.title else ("Warning" if rule.role == "warns" else "Check",)
    name = notation.rulebook.symbols[rule.target].title
    if notation.is_words(rule.target):
        return notation.prose(sentence(name))
    return (notation.symbol(rule.target), ", ", *notation.prose(name))


def heading(notation: Notation, rule: Rule) -> Rich:
    """`Caps L, design span`."""
    if not rule.target:
        return subject(notation, rule)
    verb, symbol = subject(notation, rule)
    title = notation.prose(notation.rulebook.symbols[rule.target].title)
    return (verb, *title) if notation.is_words(rule.target) else (verb, symbol, ", ", *title)


def formula(notation: Notation, rule: Rule) -> Rich:
    if not rule.formula:
        return ("The code gives no value for ", notation.symbol(rule.target), " here, and the run stops")
    sign, tree = {"caps": "<=", "floors": ">="}.get(rule.role, "="), rule.formula.tree
    return (notation.math(Compare((sign,), (Name(rule.target), tree)) if rule.target else tree),)


def provision(notation: Notation, rule: Rule) -> Rich:
    """Its formula, with its condition."""
    lead = {"requires": "Requires ", "declares": "Declared: ", "warns": "Warns if "}.get(rule.role, "")
    return (lead, *formula(notation, rule), *((",  when ", notation.math(rule.when.tree)) if rule.when else ()))


def _statement(book: Book, entry: Entry, result: Result) -> Iterator[Line]:
    rule, notation = entry.rule, book.notation(entry.rulebook)
    standing = book.standings.get(entry)
    mark = standing.state if standing else rule.basis
    badge = Badge(mark.upper(), _TONES.get(mark, "caution" if standing else "quiet"))
    notes = (*_remarks(book, entry, result), *_change(book, entry), _written(book, entry))
    label = rule.label if rule.spec.clause and len(rule.label) <= _WIDEST_LABEL else ""
    yield Line(label, provision(notation, rule), badge, tuple(filter(None, notes)))
    yield from _interpretation(notation, rule)


def _remarks(book: Book, entry: Entry, result: Result) -> Iterator[Rich]:
    rulebook, rule, spec = entry.rulebook, entry.rule, entry.rule.spec
    notation = book.notation(rulebook)
    kind = _KINDS.get(rule.role, "")
    if rule.competes:
        kind = f"The {'greatest' if spec.greatest_of else 'least'} governs"
    elsewhere = spec.clause != result.lead.rule.spec.clause and rule.label != rule.clause_label
    cited = rule.reference if elsewhere or len(rule.label) > _WIDEST_LABEL else ""
    cited = rule.amended_reference if rule.origin.amends or rule.origin.follows else cited
    yield (Styled(f"{lead}.", "strong"),) if (lead := ", ".join(filter(None, (kind, spec.clause and cited)))) else ()
    for label, id in (("Only if elected:", spec.election), ("A condition of the election", spec.condition_of)):
        if id:
            yield (Styled(f"{label} {id}.", "strong"),)
    if entry.procedures != result.lead.procedures or (entry is result.lead and has_rival(book, entry)):
        yield (f"In {listed(entry.procedures)}.",)
    yield notation.prose(spec.summary)
    yield from map(notation.prose, rows_named(rulebook, rule))
    if spec.table:
        table = rulebook.tables[spec.table]
        sides = (("row", spec.row, table.spec.rows), ("column", spec.column, table.spec.columns))
        fixed = "".join(f", {side} {named}" for side, named, headings in sides if named in headings)
        read = "".join(f"; {'any other cell' if w == 'otherwise' else w} is read as {v}" for w, v in spec.read.items())
        yield ("Reads ", Link(table.label, book.anchors.of(table)), f"{fixed}{read}.")
    if spec.units:
        yield (
            "With ",
            *joined((notation.symbol(n), f" in {unit or 'no unit'}") for n, unit in spec.units.items()),
            ".",
        )
    if displaced := dict.fromkeys(other.rules[id] for other, own in entry.uses for id in own.excepts):
        names = (
            other.id if other.label == rule.label or not other.spec.equation else other.label for other in displaced
        )
        yield (f"In place of {listed(dict.fromkeys(names))}.",)
    if rule.solve:
        low, high = (notation.math(end.tree) for end in rule.solve)
        yield ("Solved for the lowest value from ", low, " to ", high, " that reproduces itself.")
    if rule.instance and not rule.origin.replaced:
        yield ("It applies ", *book.anchors.links(filter(None, [rulebook.rules.get(rule.original)])), " again.")
    for typed in (rule.formula, rule.when):
        if typed and any(isinstance(node, Call) and node.function in _ABRIDGED for node in walk(typed.tree)):
            yield ("In full: ", Styled(to_text(typed.tree), "code"), ".")


def rows_named(rulebook: Rulebook, rule: Rule) -> list[str]:
    """A formula prints a table's row by its number. These sentences say what the rows are, where there are few."""
    found: dict[str, None] = {}
    for node in (node for part in (rule.formula, rule.when) if part for node in walk(part.tree)):
        if not isinstance(node, Compare | Member):
            continue
        operands = node.operands if isinstance(node, Compare) else (node.operand, *node.words)
        symbols = (rulebook.symbols.get(one.name) for one in operands if isinstance(one, Name))
        choices = next((symbol.type.choices for symbol in symbols if symbol), None)
        if choices and choices.guide:
            words = (one for one in operands if isinstance(one, Word))
            found |= {f"{word.text}: {choices.labels[word.code]}.": None for word in words if choices.labels[word.code]}
    return list(found) if len(found) <= _MOST_ROWS_NAMED else []


def has_rival(book: Book, entry: Entry) -> bool:
    """Whether a procedure that lacks this rule defines its symbol in another way."""
    others = (rulebook for name, rulebook in book.pack.rulebooks.items() if name not in entry.procedures)
    return any(rules.definitions for rulebook in others if (rules := rulebook.rules_for.get(entry.rule.target)))


def _written(book: Book, entry: Entry) -> Rich:
    return ("Rule ", Styled(entry.rule.id, "code"), f", at {book.formula_place(entry.rule)}.")


def _limits_of_use(book: Book, result: Result) -> Iterator[Line]:
    rulebook, rule, notation = result.lead.rulebook, result.lead.rule, book.notation(result.lead.rulebook)
    if rule.target and (exists := rulebook.symbols[rule.target].exists_when):
        yield Line("Only where", (notation.math(exists.tree),))
    if book.whole and rule.role in CHECKS and (when := rulebook.sections[rule.section].when):
        yield Line("Scope", ("The check is made only while ", notation.math(when.tree), "."), quiet=True)


def _interpretation(notation: Notation, rule: Rule) -> Iterator[Line]:
    if departure := rule.spec.departure:
        printed = printed_formula(notation, rule, departure.printed)
        yield Line("As printed", printed, Badge("DEPARTURE", "caution"), (notation.prose(departure.reason),))
    yield Line("Reading", notation.prose(rule.spec.reading))
    yield Line("Jumps", notation.prose(rule.spec.jumps), quiet=True)
    for when, text in rule.caveats:
        yield Line("Caution", (*(("When ", notation.math(when.tree), ": ") if when else ()), *notation.prose(text)))


def change_text(change: Change) -> str:
    if not change.before:
        return "Added."
    old = change.before[1]
    was = f"{old.origin.cite} {old.reference}"
    if change.parts:
        return f"Differs from {was} in: {listed(change.parts)}."
    return f"{'Renumbered' if change.kind == 'renumbered' else 'Restated'} from {was}, and encoded alike."


def _change(book: Book, entry: Entry) -> Iterator[Rich]:
    change = book.changes.rules.get(entry) if book.changes else None
    if not change or change.kind == "restated":
        return
    if change.kind == "renumbered" and change.before:
        yield (f"Was {change.before[1].reference} in {change.before[1].origin.cite}.",) if book.whole else ()
        return
    yield (Styled(change_text(change), "strong"),)
    if change.before and {"formula", "condition", "what it does"} & set(change.parts):
        yield ("Was: ", *provision(book.notation(change.before[0]), change.before[1]), ".")


def _ties(book: Book, result: Result) -> Iterator[Line]:
    lead, notation = result.lead.rule, book.notation(result.lead.rulebook)
    if lead.target:
        yield from declared(notation, result.lead.rulebook.symbols[lead.target])
    if not result.supporting:
        names = {name: e for e in result.entries for name in named_by(e.rulebook, e.rule) if name != lead.target}
        meanings = (_meaning(book.notation(entry.rulebook), name) for name, entry in names.items())
        yield Line("Symbols", joined(meanings, "; "), quiet=True)
    for entry in result.entries:
        yield from _evidence(book, entry, f"{entry.rule.id}: " if result.entries[1:] else "")
    users = (user for rulebook, own in result.lead.uses for user in book.usage[rulebook].used_by(own))
    named = {user.target or user.id: user for user in users if not user.instance and user.target != lead.target}
    yield Line("Used by", joined((book.anchors.link(user, name),) for name, user in named.items()), quiet=True)


def _evidence(book: Book, entry: Entry, lead: str) -> Iterator[Line]:
    """A rule's first example, and what it was compared with. An instance rests on its original for both."""
    rule, notation = entry.rule, book.notation(entry.rulebook)
    said: list[Rich] = [(*_example(notation, rule, example), ".") for example in rule.spec.examples[:1]]
    if rule.role in LIMITS and not rule.competes and rule.mandatory != (rule.role == "floors"):
        said.append((f"A given value beyond this limit {'fails a check' if rule.mandatory else 'is accepted'}.",))
    if rule.copies:
        said.append((f"Repeats {listed(rule.copies)}.",))
    source, earlier = rule.spec.source.rstrip("."), rule.origin.carried_from
    if not rule.instance and (source or basis_text(rule) != rule.basis or book.records is not None):
        compared = f" {f'Source for {earlier}' if earlier else 'Source'}: {source}." if source else ""
        said.append((f"{sentence(basis_text(rule))}.{compared}",))
    if (standing := book.standings.get(entry)) and standing.records:
        said.append((f"{standing}.",))
    yield Line("Evidence", (lead, *joined(said, " ")) if said else (), quiet=True)


def _meaning(notation: Notation, name: str) -> Rich:
    symbol = notation.rulebook.symbols[name]
    facts = ", ".join(filter(None, (unit_label(symbol), f"per {listed(symbol.per)}" if symbol.per else "")))
    return (notation.symbol(name), ": ", *notation.prose(symbol.title), f" ({facts})" if facts else "")


def _example(notation: Notation, rule: Rule, example: Example) -> Rich:
    rulebook = notation.rulebook
    given = [
        (notation.symbol(next(iter(rulebook.meanings(name)), name)), f" = {_value(rulebook, name, raw)}")
        for name, raw in example.given.items()
    ]
    elected = [(f"{id} elected",) for id in example.elect]
    outcomes = []
    if isinstance(example.applies, tuple):
        outcomes.append(f"applies: [{', '.join('yes' if one else 'no' for one in example.applies)}]")
    elif example.applies is not None:
        outcomes.append("applies" if example.applies else "does not apply")
    if example.expect is not None:
        words = _VERDICTS.get(rule.role, {})
        outcomes.append(
            re.sub(r"\w+", lambda w: words.get(w[0].lower(), w[0]), _value(rulebook, rule.target, example.expect))
        )
    source = f" ({example.source})" if example.source else ""
    return (*(joined([*given, *elected]) or ("Always",)), "  →  ", Styled("; ".join(outcomes), "strong"), source)


def _value(rulebook: Rulebook, name: str, raw: Any) -> str:
    """As typed, with the unit in which bare numbers are read."""

    def typed(item: Any) -> str:
        return f"[{', '.join(map(typed, item))}]" if isinstance(item, list) else "—" if item is None else str(item)

    text, names = typed(raw), rulebook.meanings(name) if name else ()
    bare = not any(letter.isalpha() and letter not in "eE" for letter in text) and not {"%", "°"} & set(text)
    return f"{text} {rulebook.symbols[names[0]].unit.label}".strip() if bare and names else text
