"""Rewrites all that is generated under docs/, from the bundled packs and an example: python docs/regenerate.py"""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import pypdfium2
import typst

import clausewise
from clausewise.common.errors import listed
from clausewise.common.files import write_all
from clausewise.language.packs import find_pack
from clausewise.language.packs.model import UNIT_SYSTEM, Rule, Rulebook, Symbol, clause_label
from clausewise.language.packs.schema import TableChoices
from clausewise.language.packs.source import bundled_packs
from clausewise.language.reviews.catalogue import catalogue, clause_order
from clausewise.project.values import outside
from clausewise.report.book import coverage_page
from clausewise.report.book.symbols import unit_label
from clausewise.report.package.formatter import sentence
from clausewise.report.package.output import package_bytes
from clausewise.report.schemas import KINDS, schema_text

DOCS = Path(__file__).parent
SAMPLE = DOCS.parent / "examples" / "house.yaml"
PICTURED = "Vertical distribution"  # a heading on the sheet that the README shows beside the first
PICTURE = """
#set page(width: auto, height: auto, margin: 6pt, fill: luma(215))
#stack(dir: ltr, spacing: 6pt, ..(1, {sheet}).map(n => box(fill: white, image("sample.pdf", page: n))))
"""
LEAD = """\
What a [project](../projects.md) with `code: {id}` can give and elect. A run asks only for what it needs, and lists
a check that lacks an input as not checked. The [coverage page](../coverage/{id}.md) says what is left out, and how
far the rules were compared with the standard. This page is generated from the rules by `docs/regenerate.py`."""
PLAIN = "Under `inputs`"
HEIGHTS = " The lettered columns limit the height in each design category: NL is no limit, and NP is not permitted."


def generated() -> dict[Path, str]:
    return {
        **{DOCS / "coverage" / f"{name}.md": coverage_page(find_pack(name)) for name in bundled_packs()},
        **{DOCS / "inputs" / f"{name}.md": inputs_page(name) for name in bundled_packs()},
        **{DOCS / "schemas" / f"{kind}.json": schema_text(kind) for kind in KINDS},
    }


def sample() -> dict[Path, bytes]:
    """The sample package, and a picture of two of its sheets."""
    pdf = package_bytes(clausewise.calculate(SAMPLE), [".pdf"])[".pdf"]
    texts = [sheet.get_textpage().get_text_range() for sheet in pypdfium2.PdfDocument(pdf)]
    sheet = next(number for number, text in enumerate(texts, 1) if number > 1 and PICTURED in text)
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "sample.pdf").write_bytes(pdf)
        (source := Path(folder) / "picture.typ").write_text(PICTURE.format(sheet=sheet), encoding="utf-8")
        picture = typst.compile(source, format="png", ppi=110)
    return {DOCS / "sample.pdf": pdf, DOCS / "images" / "sheet.png": picture}


def inputs_page(name: str) -> str:
    """One edition's procedures, inputs, elections and systems, with all that it inherits."""
    rulebooks = list(catalogue(find_pack(name)).rulebooks.values())
    parts = {
        "Procedures": list(_procedures(rulebooks)),
        "Inputs": list(_inputs(rulebooks)),
        "Elections": list(_elections(rulebooks)),
        **dict(_chosen_rows(rulebooks)),
    }
    parts = {title: blocks for title, blocks in parts.items() if blocks}
    contents = " · ".join(f"[{title}](#{_slug(title)})" for title in parts)
    body = [block for title, blocks in parts.items() for block in (f"## {title}", *blocks)]
    return "\n\n".join([f"# {rulebooks[0].edition}: inputs", LEAD.format(id=name), contents, *body]) + "\n"


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(" ".join(cell.split()).replace("|", r"\|") for cell in cells) + " |"

    return "\n".join(map(line, (headings, ["---"] * len(headings), *rows)))


def _typed(names: Iterable[str], joint: str = "and") -> str:
    return listed([f"`{name}`" for name in names], joint)


def _procedures(rulebooks: Sequence[Rulebook]) -> Iterator[str]:
    yield "The first is the default. Each command writes a project to start from, with the inputs that a run needs."
    yield _table(
        ("`procedure`", "Is", "Start with"),
        (
            (
                f"`{one.procedure_id}`",
                one.procedure.title,
                f"`clausewise init --code {one.id} --procedure {one.procedure_id}`",
            )
            for one in rulebooks
        ),
    )
    if starter := rulebooks[0].procedure.starter:
        yield f"The start of a project for `{rulebooks[0].procedure_id}`, with placeholder values:"
        yield f"```yaml\n{starter.rstrip()}\n```"


def _inputs(rulebooks: Sequence[Rulebook]) -> Iterator[str]:
    """Inputs are grouped by what switches their section on, under the first procedure that takes them."""
    seen = {UNIT_SYSTEM}
    for rulebook in rulebooks:
        groups: dict[str, list[Symbol]] = {}
        for symbol in rulebook.symbols.values():
            if symbol.spec.input and symbol.name not in seen:
                seen.add(symbol.name)
                groups.setdefault(_group(rulebook, symbol, rulebook is rulebooks[0]), []).append(symbol)
        for title, symbols in sorted(groups.items(), key=lambda group: not group[0].startswith(PLAIN)):
            yield f"### {title}"
            yield _table(("Write", "Meaning", "Takes", "If left out"), (_input(rulebook, one) for one in symbols))
    refused = {name: why for name, why in rulebooks[0].vocabulary.refused.items() if why}
    earlier = {name for layer in rulebooks[0].layers[:-1] for name in _input_names(layer.id)}
    if rows := [(f"`{name}`", why) for name, why in refused.items() if name in earlier]:
        yield "### Inputs of earlier editions that are refused"
        yield _table(("Input", "Why"), rows)


def _input_names(pack: str) -> set[str]:
    rulebooks = catalogue(find_pack(pack)).rulebooks.values()
    return {name for rulebook in rulebooks for name, symbol in rulebook.symbols.items() if symbol.spec.input}


def _list_of(rulebook: Rulebook, symbol: Symbol) -> str:
    """The list whose rows hold it, unless that is the pack's chief list."""
    lists = [key for key, index in list(rulebook.lists.items())[1:] if index in symbol.per]
    return lists[0] if lists else ""


def _group(rulebook: Rulebook, symbol: Symbol, is_default: bool) -> str:
    if key := _list_of(rulebook, symbol):
        return f"Rows of `{key}`"
    prefix, dot, _ = symbol.name.partition(".")
    if dot:
        return f"Under `{prefix}`, within `inputs`"
    whose = "" if is_default else f", for `{rulebook.procedure_id}`"
    return f"Columns of `{next(iter(rulebook.lists))}`{whose}" if symbol.per else PLAIN + whose


def _input(rulebook: Rulebook, symbol: Symbol) -> tuple[str, ...]:
    spec = symbol.spec
    clause = f" ({clause_label(spec.clause)})" if spec.clause else ""
    meaning = f"{sentence(spec.statement or symbol.title).rstrip('.')}{clause}. {spec.help}"
    heading_says_it = len(symbol.per) == 1 and ("." not in symbol.name or _list_of(rulebook, symbol))
    per = f"; per {listed(symbol.per)}" if symbol.per and not heading_says_it else ""
    return f"`{symbol.name.rpartition('.')[2]}`", meaning, _takes(rulebook, symbol) + per, _default(rulebook, symbol)


def _takes(rulebook: Rulebook, symbol: Symbol) -> str:
    spec = symbol.spec
    if isinstance(spec.choices, TableChoices):
        table = rulebook.tables[spec.choices.table]
        return f"A row of [the table](#{_slug(table.spec.title or table.label)})"
    if choices := symbol.type.choices:
        return _typed(choices.names, "or")
    if spec.refers_to:
        return f"A {spec.refers_to}'s name"
    if spec.type == "direction":
        return "A direction's name"
    if symbol.type.kind == "truth":
        return "`true` or `false`"
    number = unit_label(symbol) or ("A whole number" if spec.type == "whole" else "A number")
    return f"{number}, {outside(symbol).removeprefix('must be ')}" if symbol.bounds else number


def _slug(text: str) -> str:
    return "".join(letter for letter in text.lower().replace(" ", "-") if letter.isalnum() or letter in "-_")


def _default(rulebook: Rulebook, symbol: Symbol) -> str:
    rules = [rule for rule in rulebook.rules_for[symbol.name].definitions if rule.role == "defines"]
    if len(rules) == 1 and not rules[0].when and 0 < len(rules[0].spec.formula) <= 24:
        return f"`{rules[0].spec.formula.strip(chr(34))}`"
    labels = dict.fromkeys(rule.label for rule in rules if rule.spec.clause)
    return f"By {listed(labels, 'or')}" if labels else ""


def _condition(rule: Rule) -> str:
    return sentence(rule.spec.title or rule.spec.summary or f"`{getattr(rule.spec, rule.role)}`").rstrip(".")


def _needs(rules: Iterable[Rule]) -> set[str]:
    return {name for rule in rules for part in (rule.formula, rule.when) if part for name in part.needs}


def _read(rulebook: Rulebook, names: Iterable[str], known: set[str]) -> set[str]:
    """These symbols and what they are worked out from with no election, back to the inputs or to what is `known`."""
    found: set[str] = set()
    waiting = set(names)
    while waiting := (waiting & rulebook.symbols.keys()) - found - known - {UNIT_SYSTEM}:
        found |= waiting
        computed = [name for name in waiting if not known or not rulebook.symbols[name].spec.input]
        rules = [rule for name in computed for kind in rulebook.rules_for[name] for rule in kind]
        waiting = _needs(rule for rule in rules if not rule.spec.election)
    return found


def _elections(rulebooks: Sequence[Rulebook]) -> Iterator[str]:
    rows: dict[str, tuple[str, ...]] = {}
    for rulebook in rulebooks:
        usual = _read(rulebook, rulebook.procedure.results, set())
        for id, spec in rulebook.elections.items():
            if not spec.refused and id not in rows:
                checks = [rule for rule in rulebook.checks if id in (rule.spec.condition_of, rule.spec.election)]
                rules = [*checks, *(rule for rule in rulebook.rules.values() if rule.spec.election == id)]
                read = _read(rulebook, _needs(rules), usual)
                inputs = [name for name, symbol in rulebook.symbols.items() if symbol.spec.input and name in read]
                conditions = "; ".join(dict.fromkeys(map(_condition, checks)))
                rows[id] = (f"`{id}`", f"{spec.title}. {spec.summary}", conditions, _typed(inputs))
    if rows:
        yield (
            "An election is an option that the code permits. List its id under `elect`, in quotes. "
            "If a condition fails, its check fails and the run goes on without the election."
        )
        yield _table(("Id", "Permits", "Checks", "Further inputs"), map(rows.get, sorted(rows, key=clause_order)))


def _chosen_rows(rulebooks: Sequence[Rulebook]) -> Iterator[tuple[str, list[str]]]:
    """Each table whose row a project names, such as the table of systems, with its columns of numbers."""
    for rulebook in rulebooks:
        for symbol in rulebook.symbols.values():
            if not (isinstance(source := symbol.spec.choices, TableChoices) and symbol.spec.input):
                continue
            table, choices = rulebook.tables[source.table], symbol.type.choices
            columns = {
                f"{name} ({unit})" if (unit := table.cell_unit(name).label) else name: [cell or "—" for cell in cells]
                for name, cells in zip(table.spec.columns, zip(*table.cells, strict=True), strict=True)
                if name not in (source.label, source.alias)
                and (any(name in names for names in source.shows.values()) or any(map(_is_number, cells)))
            }
            names = [f"`{name}`" for name in (choices.guide.lasting if choices.guide else choices.names)]
            rows = zip(choices.names, choices.labels, names, *columns.values(), strict=True)
            lead = f"From {table.label}." + (HEIGHTS if any("NP" in cells for cells in table.cells) else "")
            yield table.spec.title or table.label, [lead, _table(("Row", "Is", "Write", *columns), rows)]


def _is_number(cell: str | None) -> bool:
    return (cell or "").replace(".", "", 1).isdigit()


if __name__ == "__main__":
    (DOCS / "inputs").mkdir(exist_ok=True)
    write_all({path: text.encode() for path, text in generated().items()} | sample())
