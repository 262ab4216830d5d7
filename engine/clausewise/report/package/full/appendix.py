"""The appendix: the rules that were used and how far each can be trusted, and what the pack leaves out."""

from __future__ import annotations

from collections.abc import Iterable

from clausewise.evaluation.results import Results
from clausewise.language.formula.masks import some
from clausewise.language.packs.model import Rule, clause_label
from clausewise.report.package.steps import printed_formula
from clausewise.report.render.document import Block, Column, Heading, Line, Paragraph, Part, Rich, Step, Styled, Table
from clausewise.report.render.notation import Notation
from clausewise.report.render.templates import say
from clausewise.version import __version__


def _applied(calculation: Results) -> set[str]:
    ids = set()
    for case in calculation.cases.values():
        ids |= {
            candidate.rule.id
            for outcome in case.values.values()
            for candidate in outcome.candidates
            if some(candidate.applies)
        }
        ids |= {check.id for check in case.checks if check.status in ("pass", "fail")}
    return ids


def basis_text(rule: Rule) -> str:
    notes = ["number unconfirmed"] * (rule.spec.numbering == "unconfirmed" and rule.basis != "unconfirmed")
    notes += [f"carried over from {rule.origin.carried_from}"] * bool(rule.origin.carried_from)
    return "; ".join([rule.basis, *notes])


def subject(notation: Notation, rule: Rule) -> Rich:
    """What a rule does, in a few words."""
    if not rule.target:
        return notation.prose((rule.spec.title or rule.spec.summary).rstrip(".") or "Check")
    verb = {"defines": "Defines ", "caps": "Caps ", "floors": "Sets a minimum for ", "stops": "Gives no value for "}
    return (verb[rule.role], notation.symbol(rule.target))


def departures(notation: Notation, rules: Iterable[Rule]) -> list[Step]:
    """The rules that depart from the printed text, each with both forms; then those that rest on a reading."""
    steps = []
    for rule in rules:
        if departure := rule.spec.departure:
            lines = [Line("As printed", printed_formula(notation, rule, departure.printed))]
            lines += [Line("As encoded", printed_formula(notation, rule, rule.spec.formula))] * bool(rule.spec.formula)
            lines.append(Line("Reason", notation.prose(departure.reason)))
            steps.append(
                Step("", (f"Departure: {rule.label}",), f"{rule.origin.cite} {rule.clause_label}", tuple(lines))
            )
    readings = {(rule.label, rule.spec.reading): None for rule in rules if rule.spec.reading}
    lines = [Line(reference, notation.prose(reading)) for reference, reading in readings]
    return steps + [Step("", ("Readings",), "", tuple(lines))] * bool(lines)


def exclusions(notation: Notation, calculation: Results) -> list[Table]:
    entries = calculation.rulebook.exclusions(calculation.off)
    rows = tuple(((clause_label(entry.clause),), notation.prose(entry.text)) for entry in entries)
    return [Table((Column(("Clause",), share=1), Column(("Not covered",), share=5)), rows)] if rows else []


def _review(calculation: Results) -> list[Block]:
    """Rules that stand alike are listed together."""
    if not (review := calculation.project.review):
        return []
    found = review.standings(calculation.rulebook, calculation.rules_used)
    groups: dict[str, list[str]] = {}
    for one in sorted(found, key=lambda one: one.state):
        groups.setdefault(str(one), []).append(one.rule.id)
    rows = tuple(  # a few to a row, since a table breaks across sheets only between its rows
        (("" if at else state,), (", ".join(ids[at : at + 12]),))
        for state, ids in groups.items()
        for at in range(0, len(ids), 12)
    )
    return [
        Paragraph((review.summary(found),), "plain" if all(one.state == "current" for one in found) else "caution"),
        Table((Column(("State",), share=1), Column(("Rules, by id",), share=2)), rows),
    ]


def appendix(calculation: Results, notation: Notation) -> Part:
    rulebook, used, applied = calculation.rulebook, calculation.rules_used, _applied(calculation)
    alike: dict[tuple[Rich, Rich, Rich, str], list[str]] = {}
    for rule in used:
        basis = Styled(basis_text(rule), "strong") if rule.basis == "unconfirmed" else basis_text(rule)
        alike.setdefault(((rule.amended_reference,), subject(notation, rule), (basis,), rule.place.file), []).append(
            str(rule.place.line)
        )
    rows = tuple((*row[:3], (Styled(f"{row[3]}:{', '.join(lines)}", "quiet"),)) for row, lines in alike.items())
    headings = (("Clause", 2.2), ("Rule", 3.1), ("Basis", 2.9), ("Source file", 4))
    facts = [("Program", f"Clausewise {__version__}")]
    facts += [
        ("Rule pack" if layer is rulebook.layers[-1] else "Extends", f"{layer.id}: {layer.title}")
        for layer in rulebook.layers[::-1]
    ]
    sections: dict[str, list[Block]] = {
        "Departures and readings": list(
            departures(notation, [rule for rule in used if rule.id in applied or rule.spec.departure])
        ),
        "What the pack does not cover": list(exclusions(notation, calculation)),
        "Rules used": [
            Paragraph((say("bases"),), "quiet"),
            Table(tuple(Column((h,), share=s) for h, s in headings), rows),
        ],
        "Review of the rules used": _review(calculation),
        "Program and rule pack": [
            Table(
                (Column(("Item",)), Column(("Identity",), share=1)),
                (
                    *(((name,), (text,)) for name, text in facts),
                    (("Pack SHA-256",), (Styled(rulebook.digest, "code"),)),
                ),
            ),
            Paragraph(
                (say("rounding"),),
                "quiet",
            ),
        ],
    }
    blocks: list[Block] = [Heading(1, "A", ("Appendix",), "appendix", new_page=True)]
    for number, (title, content) in enumerate(((t, c) for t, c in sections.items() if c), 1):
        blocks += [Heading(2, f"A.{number}", (title,), f"appendix-{number}"), *content]
    return Part(tuple(blocks), name="appendix")
