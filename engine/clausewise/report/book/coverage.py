"""The opening of a book, which is also the pack's coverage page: what is encoded, on which basis, and what is not."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from clausewise.common.errors import listed
from clausewise.language.packs.model import Section, clause_label
from clausewise.language.packs.schema import BASES
from clausewise.language.reviews.catalogue import Entry, clause_order, clause_root, within
from clausewise.language.reviews.standing import counts_text, withdrawn
from clausewise.report.book.anchors import joined
from clausewise.report.book.context import Book
from clausewise.report.book.rules import change_text, formula, heading
from clausewise.report.package.steps import printed_formula
from clausewise.report.render.document import Block, Column, Heading, Paragraph, Rich, Styled, Table
from clausewise.report.render.templates import say

NO_CLAUSE = "No clause"
_REACH = (
    "These rules have not been compared with any source. Results counts the pack's results and shown values that may "
    "change if the rule is wrong. A check changes none, but may pass what it should fail."
)


def by_clause(book: Book) -> dict[str, list[Entry]]:
    groups: dict[str, list[Entry]] = {}
    for entry in book.pack.entries:
        groups.setdefault(clause_root(entry.rule.spec.clause), []).append(entry)
    return groups


def clause_title(book: Book, entries: Sequence[Entry]) -> Rich:
    """The title of a file that holds the clause's rules: the first named most nearly for it, or else the fullest."""
    clause = clause_root(entries[0].rule.spec.clause)
    sections = [entry.rulebook.sections[entry.rule.section] for entry in entries]

    order = list(entries[0].rulebook.sections)

    def fit(section: Section) -> tuple[int, int]:
        named = (clause_root(section.id), clause_root(section.clause))
        nearness = max((len(one) for one in named if within(clause, one)), default=0)
        earliness = -order.index(section.id) if section.id in order else -len(order)
        return nearness, earliness if nearness else sections.count(section)

    return book.notation().prose(max(sections, key=fit).title)


def opening(book: Book) -> list[Block]:
    sections: dict[str, list[Block]] = {
        "Coverage": _coverage(book),
        "Departures and readings": _departures(book),
        "Unconfirmed rules": _unconfirmed(book),
        "What this pack changes": _changes(book),
        "What is left out": _left_out(book),
        "Review": _review(book),
    }
    return [
        block
        for title, content in sections.items()
        if content
        for block in (Heading(1, "", (title,), title.lower().replace(" ", "-"), title == "Coverage"), *content)
    ]


def _table(columns: Sequence[tuple[str, float]], rows: Iterable[tuple[Rich, ...]], title: str = "") -> list[Block]:
    """A column with no share of the width holds counts."""
    made = tuple(Column((name,), "left" if share else "right", share) for name, share in columns)
    body = tuple(rows)
    return [Table(made, body, (title,) if title else ())] if body else []


def _coverage(book: Book) -> list[Block]:
    def counted(entries: Sequence[Entry]) -> list[Rich]:
        bases = Counter(entry.rule.basis for entry in entries)
        return [(str(count or ""),) for count in (len(entries), *(bases[basis] for basis in BASES))]

    procedures = (
        ((id,), (rulebook.procedure.title,), (clause_label(rulebook.procedure.clause),), (str(len(rulebook.rules)),))
        for id, rulebook in book.pack.rulebooks.items()
    )
    rows: list[tuple[Rich, ...]] = [
        (
            (book.anchors.link(entries[0].rule, clause_label(clause) or NO_CLAUSE),),
            clause_title(book, entries),
            *counted(entries),
        )
        for clause, entries in by_clause(book).items()
    ]
    rows.append(((Styled("All", "strong"),), (), *counted(book.pack.entries)))
    return [
        *_table((("Procedure", 2), ("Title", 5), ("Clause", 1), ("Rules", 0)), procedures),
        Paragraph((say("bases"),), "quiet"),
        *_table((("Clause", 1), ("Subject", 3.6), ("Rules", 0), *((basis.capitalize(), 0) for basis in BASES)), rows),
    ]


def _cited(book: Book, entry: Entry) -> tuple[Rich, Rich]:
    return (book.anchors.link(entry.rule),), (entry.rule.reference if entry.rule.spec.clause else "",)


def _departures(book: Book) -> list[Block]:
    departures: list[tuple[Rich, ...]] = []
    readings: dict[str, list[Entry]] = {}
    for entry in book.pack.entries:
        rule, notation = entry.rule, book.notation(entry.rulebook)
        if departure := rule.spec.departure:
            printed = printed_formula(notation, rule, departure.printed)
            departures.append(
                ((book.anchors.link(rule),), printed, formula(notation, rule), notation.prose(departure.reason))
            )
        if rule.spec.reading:
            readings.setdefault(rule.spec.reading, []).append(entry)
    rows = (
        (book.anchors.links(entry.rule for entry in entries), book.notation(entries[0].rulebook).prose(reading))
        for reading, entries in readings.items()
    )
    return [
        *_table((("Rule", 1), ("As printed", 3), ("As encoded", 3), ("Reason", 3)), departures, "Departures"),
        *_table((("Rules", 1), ("Reading", 2.6)), rows, "Readings"),
    ] or [Paragraph(("No rule departs from the printed text, or rests on a reading of it.",))]


def _unconfirmed(book: Book) -> list[Block]:
    reach = {
        entry: len({name for rulebook, rule in entry.uses for name in book.usage[rulebook].results_on(rule)})
        for entry in book.pack.entries
        if entry.rule.basis == "unconfirmed"
    }
    rows = (
        (*_cited(book, entry), heading(book.notation(entry.rulebook), entry.rule), (str(reach[entry]),))
        for entry in sorted(reach, key=lambda entry: -reach[entry])
    )
    blocks: list[Block] = [Paragraph((_REACH if reach else "No rule is unconfirmed.",))]
    blocks += _table((("Rule", 2.4), ("Clause", 2), ("Subject", 5), ("Results", 0)), rows)
    if others := [e.rule for e in book.pack.entries if e.rule.spec.numbering == "unconfirmed" and e not in reach]:
        lead = "Only the clause or equation number is unconfirmed in: "
        blocks.append(Paragraph((lead, *book.anchors.links(others), ".")))
    return blocks


def _changes(book: Book) -> list[Block]:
    if not (changes := book.changes):
        return []
    pack, parent, prose = book.pack, changes.parent, book.notation().prose
    kinds = Counter(change.kind for change in changes.rules.values())
    counts = [f"{kinds[kind]} {kind}" for kind in ("added", "changed", "renumbered", "restated")]
    counts += [f"{len(changes.removed)} removed", f"{len(pack.entries) - len(changes.rules)} inherited"]
    lead = f"It extends {parent.first.id}, {parent.first.manifest.title}. Its rules: {listed(counts)}."
    real = {entry: change for entry, change in changes.rules.items() if change.kind in ("added", "changed")}
    rows = ((*_cited(book, entry), (change_text(change),)) for entry, change in real.items())
    refused = {name: why for each in pack.rulebooks.values() for name, why in each.vocabulary.refused.items()}
    refused |= {id: spec.refused for each in pack.rulebooks.values() for id, spec in each.elections.items()}
    lists = {
        "Rules removed": [rule.id for rule in changes.removed],
        "Symbols declared differently": changes.symbols,
        "Procedures not offered": [name for name in parent.rulebooks if name not in pack.rulebooks],
    }
    return [
        Paragraph((lead,)),
        *_table((("Rule", 2.4), ("Clause", 2), ("Change", 5)), rows),
        *(Paragraph((Styled(f"{what}:", "strong"), f" {', '.join(ids)}.")) for what, ids in lists.items() if ids),
        *_table((("Refused", 1), ("Why", 3)), (((name,), prose(why)) for name, why in refused.items() if why)),
    ]


def _left_out(book: Book) -> list[Block]:
    rows = []
    for entry in sorted(book.pack.first.manifest.not_covered, key=lambda entry: clause_order(entry.clause)):
        if named := [name for name in book.pack.rulebooks if name in (entry.procedures or [name])]:
            only = f" (In {listed(named)}.)" if len(named) < len(book.pack.rulebooks) else ""
            rows.append(((clause_label(entry.clause),), (*book.notation().prose(entry.text), only)))
    return [
        Paragraph(
            ("A clause that is not in the coverage table is not encoded, and one that is may be so only in part.",)
        ),
        *_table((("Clause", 1), ("Not covered", 6)), rows),
    ]


def _review(book: Book) -> list[Block]:
    if book.records is None:
        return []
    blocks: list[Block] = [Paragraph((f"The rules' reviews: {counts_text(book.standings.values())}.",))]
    stale = ((*_cited(book, entry), (f"{one}.",)) for entry, one in book.standings.items() if one.state == "stale")
    blocks += _table((("Rule", 2.4), ("Clause", 2), ("State", 5)), stale, "Stale")
    if gone := withdrawn(book.pack, book.records):
        blocks.append(
            Paragraph(("Reviewed, but no longer in the pack: ", *joined((id,) for id in gone), "."), "caution")
        )
    return blocks
