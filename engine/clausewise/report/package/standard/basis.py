"""The end of a standard package: what it leaves out, and how far the program's rules can be trusted."""

from __future__ import annotations

from collections.abc import Iterable

from clausewise.language.packs.model import Rule, clause_label
from clausewise.report.package.standard.context import Context, between
from clausewise.report.package.steps import is_hidden
from clausewise.report.render.document import Block, Paragraph, Rich, Styled
from clausewise.report.render.templates import say
from clausewise.version import __version__


def basis(context: Context) -> list[Block]:
    rulebook, project, rules = context.rulebook, context.results.project, _governing(context)
    packs = ", ".join(layer.id for layer in reversed(rulebook.layers))
    said: list[Rich] = [(say("made_with", __version__, packs),), context.prose(" ".join(rulebook.manifest.notices))]
    said.append((say("concerns_rules" if rulebook.manifest.notices else "responsibility"),))
    unconfirmed = [rule for rule in rules if rule.basis == "unconfirmed"]
    numbers = [rule for rule in rules if rule.spec.numbering == "unconfirmed" and rule.basis != "unconfirmed"]
    for sentence, entries in (
        ("unconfirmed", _subjects(context, unconfirmed)),
        ("unconfirmed_numbers", [(rule.label,) for rule in numbers]),
        ("readings", [(rule.label,) for rule in rules if rule.spec.reading]),
    ):
        if entries:
            said.append((Styled(say(sentence), "strong"), *between(dict.fromkeys(entries), "; "), "."))
    if review := project.review:
        found = review.standings(rulebook, context.results.rules_used)
        records = dict.fromkeys(f"{one}." for one in found if one.state == "current")
        said.append((" ".join((review.summary(found), *records)),))
    said.append((say("short_rounding"), " Rule files' SHA-256: ", Styled(rulebook.digest, "code")))
    return [Paragraph(between(said, " "), "quiet"), *_exclusions(context)]


def _exclusions(context: Context) -> list[Block]:
    entries = [
        (
            *context.prose(entry.text.rstrip(".")),
            f" ({clause_label(entry.clause)})." if entry.clause and not entry.text.endswith(").") else ".",
        )
        for entry in context.rulebook.exclusions(context.off)
    ]
    return [Paragraph((Styled("Not included. ", "strong"), *between(entries, " ")), "quiet")] if entries else []


def _governing(context: Context) -> list[Rule]:
    found = set()
    for one in context.each:
        for name, outcome in one.case.values.items():
            places = set(one.case.governing(name).ravel().tolist()) if outcome.candidates else ()
            found |= {outcome.candidates[at].rule for at in places if at >= 0}
        found |= {
            c.verdict.rule for c in one.case.checks if c.verdict and c.status in ("pass", "fail") and not is_hidden(c)
        }
    return [rule for rule in context.rulebook.rules.values() if rule in found]


def _subjects(context: Context, rules: Iterable[Rule]) -> list[Rich]:
    """Each clause, with the symbols that it gave."""
    found: dict[str, dict[Rich, None]] = {}
    for rule in rules:
        named = (
            rule.target
            and not context.notation.is_words(rule.target)
            and not context.symbols[rule.target].spec.internal
        )
        found.setdefault(rule.label, {}).update({context.named(rule.target): None} if named else {})
    return [(label, " (", *between(names, ", "), ")") if names else (label,) for label, names in found.items()]
