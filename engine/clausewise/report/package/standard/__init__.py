"""The standard package: each thing once, in the order of an engineer's work."""

from __future__ import annotations

from collections.abc import Sequence

from clausewise.common.frozen import replace
from clausewise.evaluation.results import Results
from clausewise.report.package.formatter import Formatter, anchor
from clausewise.report.package.standard.basis import basis
from clausewise.report.package.standard.context import Context
from clausewise.report.package.standard.inputs import inputs
from clausewise.report.package.standard.sheets import Filler
from clausewise.report.package.standard.summary import summary
from clausewise.report.render.document import Block, Grid, Heading, Link, Part, Pending, Picture, Rich, Styled


def standard_parts(
    results: Results, each: Sequence[Formatter], order: Sequence[str], folding: bool
) -> tuple[Part, ...]:
    """With `folding`, each line holds its full step. The tables and pictures are still pending."""
    context = Context(results, each, folding)
    filled = Filler(context).fill()

    def declared(part: str) -> list[Block]:
        return [block for sheet, blocks in filled if sheet.part == part for block in blocks]

    def part(name: str, title: str, blocks: list[Block], key: str = "") -> Part:
        return Part((Heading(1, "", context.prose(title), key or name), *blocks), context.links, name)

    sheets = [(sheet, blocks) for sheet, blocks in filled if sheet.part == "calculation"]
    parts = [
        part("inputs", "Inputs", inputs(context, declared("inputs"))),
        part("summary", "Summary", summary(context, declared("summary"))),
        *(
            part("calculation", sheet.title, blocks, anchor("sheet", str(at)))
            for at, (sheet, blocks) in enumerate(sheets)
        ),
        part("appendix", "Basis of the software", basis(context)),
    ]
    return _numbered(sorted((one for one in parts if one.blocks[1:]), key=lambda one: order.index(one.name)))


def _numbered(parts: Sequence[Part]) -> tuple[Part, ...]:
    """Lines, tables and pictures count on within their part, and then the references to them are filled in."""
    numbers: dict[str, str] = {}
    found = []
    for number, part in enumerate(parts, 1):
        labels = (f"{number}.{count}" for count in range(1, 10**6))
        blocks: list[Block] = []
        for block in part.blocks:
            match block:
                case Heading(level=1):
                    block = replace(block, number=str(number))
                case Pending(titled=True):
                    numbers[block.anchor] = next(labels)
                    block = replace(block, number=numbers[block.anchor])
                case Picture():
                    block = replace(block, caption=(f"{next(labels)}  ", *block.caption))
                case Grid(numbered=True):
                    numbers |= {mark.anchor: next(labels) for mark in block.marks if mark.anchor}
                    starts = [(Styled(numbers[mark.anchor], "quiet"),) if mark.anchor else () for mark in block.marks]
                    block = replace(
                        block, rows=tuple((start, *row[1:]) for start, row in zip(starts, block.rows, strict=True))
                    )
                case Grid() if block.title:
                    numbers[block.anchor] = next(labels)
                    block = replace(block, title=(f"{numbers[block.anchor]}  ", *block.title))
            blocks.append(block)
        found.append(replace(part, blocks=tuple(blocks)))

    def filled(cell: Rich) -> Rich:
        return tuple([Link(numbers[s.anchor], s.anchor) if type(s) is Link and not s.text else s for s in cell])

    def referring(block: Block) -> Block:
        return (
            replace(block, rows=tuple(tuple(map(filled, row)) for row in block.rows))
            if isinstance(block, Grid)
            else block
        )

    return tuple(replace(p, blocks=tuple(map(referring, p.blocks))) if p.name == "summary" else p for p in found)
