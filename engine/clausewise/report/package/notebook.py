"""A calculation, or one value of it, as the output of a notebook's cell."""

from __future__ import annotations

import hashlib
import re
from html import escape

import numpy as np

from clausewise.evaluation.results import Results
from clausewise.report.package.compose import compose, formatters
from clausewise.report.package.steps import value_step
from clausewise.report.package.summary import tally_text
from clausewise.report.package.tables import section_tables
from clausewise.report.render.document import Block, Document, Heading, Line, Paragraph, Part, Step, plain_text
from clausewise.report.render.html import to_html

# Jupyter strips styles and mathematics from a notebook that it does not trust, which runs a fraction's numbers
# together. The style that hides this warning goes with them.
_START = (
    "<style>.clausewise-cell { background: #fff; color: #1b1f24; padding: .2rem .8rem; max-width: 56rem; }"
    ".clausewise-cell summary { display: list-item; cursor: pointer; padding: .3rem 0; font-weight: bold; }"
    ".clausewise-cell .clausewise tbody tr { background: none; }"
    ".clausewise-cell .clausewise table { table-layout: auto; color: inherit; margin: 0; }"
    ".clausewise-cell .clausewise table .left { text-align: left; }"
    ".clausewise-cell .clausewise table .center { text-align: center; }"
    ".clausewise-cell .clausewise :is(h3, h4) { font-weight: bold; }"
    ".clausewise-cell .untrusted { display: none; }</style>"
    '<div class="clausewise-cell tex2jax_ignore mathjax_ignore"><p class="untrusted"><strong>The equations below are '
    "garbled until you run this cell again or trust the notebook.</strong></p>"
)
_ANCHORED = re.compile(r"<(?:a|div|h\d|section|summary|tr) [^<>]*>")


def calculation_html(calculation: Results) -> str:
    """The whole package but its cover. The summary is open, and so are the steps of a run for a few results."""
    found = []
    for place, part in enumerate(compose(calculation).parts):
        first, *rest = part.blocks
        if not isinstance(first, Heading):
            found.append(_fragment(part))
            continue
        opened = " open" if not place or (calculation.want and part.name == "calculation") else ""
        title = f'<summary id="{escape(first.anchor)}">{escape(f"{first.number} {plain_text(first.text)}")}</summary>'
        found.append(f"<details{opened}>{title}{_fragment(Part(tuple(rest), part.links))}</details>")
    return _cell("".join(found))


def value_html(calculation: Results, name: str, direction: str) -> str:
    formatter = next(formatter for formatter in formatters(calculation) if formatter.case.name == direction)
    symbol = calculation.rulebook.symbols[name]
    blocks: list[Block] = [Paragraph((f"Direction {direction}",), "quiet")] * (len(calculation.cases) > 1)
    with np.errstate(all="ignore"):
        if not (step := value_step(formatter, name)):
            body = (
                ("See the table below.",)
                if symbol.per
                else formatter.equals(name, formatter.substituter.value(name, {}))
            )
            step = Step(name, formatter.title(symbol), "", (Line("Input", body),))
        blocks += [step, *section_tables(formatter, [name], set())]
    if calculation.failed:
        blocks.append(Paragraph((f"{tally_text(calculation)} Display the whole calculation to see which.",), "bad"))
    return _cell(_fragment(Part(tuple(blocks))))


def _fragment(part: Part) -> str:
    return to_html(Document("", "", (part,)), fragment=True).decode()


def _cell(html: str) -> str:
    """Gives the anchors names of their own, so that no link leads into another cell's calculation."""
    prefix = hashlib.sha256(html.encode(errors="replace")).hexdigest()[:8]
    own = _ANCHORED.sub(lambda tag: re.sub('( id="| href="#)', rf"\g<1>c{prefix}-", tag[0]), html)
    return f"{_START}{own}</div>"
