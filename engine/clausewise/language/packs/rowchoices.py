"""Makes a table's rows into a symbol's choices, with what helps a person to pick the right one."""

from __future__ import annotations

from collections.abc import Mapping

from clausewise.common.errors import Unreadable, suggestion
from clausewise.language.formula.types import Choices, Guide
from clausewise.language.formula.wording import make_wording
from clausewise.language.packs import schema
from clausewise.language.packs.model import Table


def row_choices(spec: schema.TableChoices, tables: Mapping[str, Table]) -> Choices:
    if spec.table not in tables:
        raise Unreadable(f"There is no table {spec.table}.{suggestion(spec.table, tables)}")
    table = tables[spec.table]
    if unknown := {spec.label, spec.alias} - {"", *table.spec.columns}:
        raise Unreadable(f"{table.label} has no column {unknown.pop()}.")
    names = tuple(table.spec.rows)
    rows = [dict(zip(table.spec.columns, cells, strict=True)) for cells in table.cells]
    labels = tuple(row.get(spec.label) or "" for row in rows)
    spellings = [(row.get(spec.alias) or "").split() for row in rows]
    aliases = tuple((alias, code) for code, own in enumerate(spellings) for alias in own)
    if not spec.label:
        return Choices(names, labels, aliases)

    code_of = dict(aliases)
    loose = {a: code_of[f"{spec.rival}-{a}"] for a in code_of if spec.rival and f"{spec.rival}-{a}" in code_of}
    rivals = {code_of[alias]: other for alias, other in loose.items()}
    rivals |= {other: code for code, other in rivals.items()}
    firsts = [own[0] if own else "" for own in spellings]
    facts = [_facts(table, row, spec.shows) for row in rows]
    titles = [
        ", ".join(filter(None, (f"{name}: {label}", *own[:1])))
        for name, label, own in zip(names, labels, facts, strict=True)
    ]
    lasting = [
        next((alias for alias in own if alias not in loose), label if labels.count(label) == 1 else "") or name
        for own, label, name in zip(spellings, labels, names, strict=True)
    ]
    cautions = [
        (
            alias,
            f"is read as {titles[code_of[alias]]}. It could also mean {titles[other]}. "
            f'Write {lasting[other]} or "{lasting[code_of[alias]]}" to say which.',
        )
        for alias, other in loose.items()
    ]
    earlier = table.spec.moved_since or "the earlier edition"
    cautions += [
        (
            was,
            f"is read as {titles[names.index(was)]}. In {earlier} that number meant "
            f'what is now {titles[names.index(now)]}. Write "{lasting[names.index(was)]}" or '
            f'"{lasting[names.index(now)]}" to say which.',
        )
        for was, now in table.spec.moved.items()
        if was in names and now in names
    ]
    wording = make_wording(firsts, labels, spec.words, spec.implied, spec.by_name_only, rivals)
    notes = tuple("; ".join(own) for own in facts)
    return Choices(
        names, labels, aliases, Guide(table.label, tuple(titles), notes, tuple(lasting), tuple(cautions), wording)
    )


def _facts(table: Table, row: Mapping[str, str | None], shows: Mapping[str, tuple[str, ...]]) -> list[str]:
    """Such as "R = 8". A column that an amended table lacks is left out, since it decides nothing."""
    return [
        f"{caption} = {', '.join(_cell(table, column, row[column]) for column in columns)}"
        for caption, columns in shows.items()
        if all(column in row for column in columns)
    ]


def _cell(table: Table, column: str, text: str | None) -> str:
    return f"{text} {table.cell_unit(column).label}".strip() if text and text[-1].isdigit() else text or "-"
