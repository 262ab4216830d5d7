"""Writes a document as one self-contained HTML file, with MathML for its mathematics."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Mapping
from functools import lru_cache
from html import escape
from operator import attrgetter
from pathlib import Path

from markupsafe import Markup

from clausewise.language.formula.tree import REMEMBERED
from clausewise.report.render.boxes import Barred, Box, Fenced, Fraction, Glyphs, Named, Root, Row, Scripts
from clausewise.report.render.document import Badge, Document, Link, Math, Rich, Span, Styled
from clausewise.report.render.templates import render

Links = Mapping[str, str]
_TAGS = {"strong": "strong", "code": "code", "quiet": "small", "raised": "sup"}


def to_html(document: Document, templates: Path | None = None, fragment: bool = False) -> bytes:
    """A `fragment` is only the blocks with their styles, to stand inside another page."""
    name = "fragment.html.j2" if fragment else "document.html.j2"
    return render(name, templates, document=document, rich=rich, data_address=attrgetter("address"), base64=_base64)


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode("ascii")


def rich(text: Rich, links: Links) -> Markup:
    text = tuple(text)  # a firm's template may pass a list
    return _rich(text, _linked(names, links) if links and (names := _symbols(text)) else ())


def _linked(names: Iterable[str], links: Links) -> tuple[tuple[str, str], ...]:
    """The anchors of these symbols, in a form that can key a cache."""
    return tuple([(name, links[name]) for name in names if name in links])


@lru_cache(maxsize=REMEMBERED)
def _symbols(text: Rich) -> tuple[str, ...]:
    return tuple(name for span in text if type(span) is Math for piece in span.pieces for name in _names(piece))


@lru_cache(maxsize=REMEMBERED)
def _rich(text: Rich, linked: tuple[tuple[str, str], ...]) -> Markup:
    links = dict(linked)
    return Markup("".join([escape(span, False) if isinstance(span, str) else _span(span, links) for span in text]))


def _span(span: Span, links: Links) -> str:
    match span:
        case Math():
            inner = " ".join([f'<math displaystyle="true">{mathml(piece, links)}</math>' for piece in span.pieces])
            if span.strong:
                start, _, last = inner.rpartition('<math displaystyle="true">')
                inner = f'{start}<math displaystyle="true" class="result">{last}'
            return f'<span class="math" data-text="{escape(span.text)}">{inner}</span>'
        case Styled():
            return f"<{_TAGS[span.style]}>{escape(span.text)}</{_TAGS[span.style]}>"
        case Badge():
            return f'<span class="badge {span.tone}">{escape(span.text)}</span>'
        case Link():
            return f'<a href="#{escape(span.anchor)}">{escape(span.text)}</a>'
    return escape(span)


def mathml(box: Box, links: Links) -> str:
    return _mathml(box, _linked(_names(box), links) if links else ())


@lru_cache(maxsize=REMEMBERED)
def _names(box: Box) -> tuple[str, ...]:
    """The symbols in it."""
    match box:
        case Glyphs():
            return ()
        case Named():
            return (box.name, *_names(box.body))
        case Row():
            parts: Iterable[Box | None] = box.items
        case Fraction():
            parts = (box.top, box.bottom)
        case Scripts():
            parts = (box.base, box.below, box.above)
        case _:
            parts = (box.body,)
    return sum(map(_names, filter(None, parts)), ())


@lru_cache(maxsize=REMEMBERED)
def _mathml(box: Box, linked: tuple[tuple[str, str], ...]) -> str:
    """`linked` has the anchor of each of its symbols that has one."""
    links = dict(linked)

    def one(part: Box) -> str:
        return mathml(part, links) if links else _mathml(part, ())

    match box:
        case Glyphs():
            return _glyphs(box)
        case Row():
            return f"<mrow>{''.join(map(one, box.items))}</mrow>"
        case Fraction():
            return f"<mfrac>{one(box.top)}{one(box.bottom)}</mfrac>"
        case Scripts():
            tag = "msubsup" if box.below and box.above else "msub" if box.below else "msup"
            return f"<{tag}>{''.join(one(part) for part in (box.base, box.below, box.above) if part)}</{tag}>"
        case Root():
            return f"<msqrt>{one(box.body)}</msqrt>"
        case Fenced():
            fixed = "" if _tall(box.body) else ' stretchy="false"'
            left, right = (f'<mo lspace="0" rspace="0"{fixed}>{fence}</mo>' for fence in box.fences)
            return f"<mrow>{left}{one(box.body)}{right}</mrow>"
        case Barred():
            return f'<mover accent="true">{one(box.body)}<mo>¯</mo></mover>'
    assert isinstance(box, Named)
    if box.name not in links:
        return one(box.body)
    # Browsers follow no link on a MathML element, but they do on an HTML one within its text.
    link = f'<a class="symbol" href="#{escape(links[box.name])}" title="{escape(box.title)}" data-symbol="{box.name}">'
    return f"<mi>{link}<math>{one(box.body)}</math></a></mi>"


def _tall(box: Box) -> bool:
    if isinstance(box, Row):
        return any(map(_tall, box.items))
    return (
        isinstance(box, Fraction | Root)
        or (isinstance(box, Fenced) and _tall(box.body))
        or (isinstance(box, Scripts) and _tall(box.base))
    )


def _glyphs(box: Glyphs) -> str:
    text = escape(box.text, False)
    match box.kind:
        case "italic":
            return f"<mi>{text}</mi>"
        case "upright":
            return f"<mtext>{text}</mtext>"
        case "number":
            return f"<mn>{text}</mn>"
        case "space":
            return f'<mspace width="{0.3 if box.text == " " else 0.15}em"></mspace>'
        case "sign":
            return f'<mo lspace="0" rspace="0" stretchy="false">{text}</mo>'
        case "comma":
            return f"<mo>{text}</mo>"
    return f'<mo form="infix">{text}</mo>'
