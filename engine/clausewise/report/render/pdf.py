"""Writes a document as Typst source, and has Typst set it as PDF. Text goes in only as string literals."""

from __future__ import annotations

import re
import sys
import tempfile
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from clausewise.common.errors import ProjectError
from clausewise.language.formula.tree import REMEMBERED
from clausewise.report.render.boxes import Barred, Box, Fenced, Fraction, Glyphs, Named, Root, Row, Scripts, width
from clausewise.report.render.document import Badge, Document, Link, Math, Rich, Span, Styled
from clausewise.report.render.notation import WIDEST
from clausewise.report.render.templates import render

_FUNCTIONS = {"strong": "strong", "code": "code", "quiet": "quiet", "raised": "super"}
_LONG_WORD = re.compile(r"\S{41,}")
_TIGHT = (Glyphs(",", "sign"), Glyphs("°", "upright"))
_FENCES = {"()": "lr(({}))", "[]": "lr([{}])", "||": "abs({})", "⌊⌋": "floor({})", "⌈⌉": "ceil({})"}
# Typst's own fonts, which are the same on every machine, cover these.
_BEYOND_OWN_FONTS = re.compile("[^\0-\u052f\u1e00-\u23ff\u25a0-\u25ff]")
_LEAST_MEMORY, _MEMORY_PER_LETTER = 100 * 2**20, 300  # bytes; loading Typst takes most of the first


def to_pdf(document: Document, templates: Path | None = None) -> bytes:
    files = {document.attachment.name: document.attachment.content} if document.attachment else {}
    files |= {f"logo.{document.logo.kind}": document.logo.content} if document.logo else {}
    if document.cover and document.cover.look == "indexed":  # one long run of sheets, which threads cannot share
        _use_one_heap()
    return _compile(to_typst(document, templates), files, format="pdf", pdf_tags=False)


def from_svg(svg: str, format: str = "png") -> bytes:
    """A picture alone, as png or pdf."""
    page = "#set document(date: none)\n#set page(width: auto, height: auto, margin: 4pt)"
    return _compile(f'{page}\n#image(bytes({string(svg)}), format: "svg")', {}, format=format, ppi=200)


def to_typst(document: Document, templates: Path | None = None) -> str:
    return render("document.typ.j2", templates, document=document, rich=rich, string=string).decode()


def needs_system_fonts(text: str) -> bool:
    return bool(_BEYOND_OWN_FONTS.search(text))


@cache
def _fonts(system: bool) -> Any:
    import typst

    return typst.Fonts(include_system_fonts=system)


def _use_one_heap() -> None:
    """glibc would give each of Typst's threads its own, and set aside 64 MB for it."""
    if sys.platform == "linux":
        import ctypes

        if mallopt := getattr(ctypes.CDLL(None), "mallopt", None):
            mallopt(-8, 1)  # M_ARENA_MAX


def _reserve_memory(source: str) -> None:
    """Typst aborts the process if it is refused memory. Raises MemoryError where a limit makes that likely."""
    if sys.platform == "linux":
        import resource

        if resource.getrlimit(resource.RLIMIT_AS)[0] != resource.RLIM_INFINITY:
            import mmap

            _use_one_heap()
            try:
                mmap.mmap(-1, _LEAST_MEMORY + _MEMORY_PER_LETTER * len(source)).close()
            except OSError:
                raise MemoryError from None


def _compile(source: str, files: Mapping[str, bytes], **options: Any) -> bytes:
    _reserve_memory(source)
    import typst

    # Typst may read only this folder, so no template can reach the user's other files.
    with tempfile.TemporaryDirectory(prefix="clausewise-") as folder:
        for name, content in {"main.typ": source.encode(errors="replace"), **files}.items():
            Path(folder, name).write_bytes(content)
        try:
            fonts = _fonts(needs_system_fonts(source))
            result: bytes = typst.compile(str(Path(folder, "main.typ")), root=folder, font_paths=fonts, **options)
        except typst.TypstError as error:
            raise ProjectError(
                f"The PDF could not be set: {error}. Check the logo and any templates of your own."
            ) from None
    return result


def string(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", " ").replace("\r", " ").replace("\t", " ")
    return f'"{escaped}"'


def rich(text: Rich) -> str:
    """An expression for the content."""
    if len(text) == 1 and isinstance(text[0], str) and len(text[0]) < 24:
        return string(text[0])
    return f"[{''.join(map(_span, text))}]"


def _breakable(text: str) -> str:
    """Lets a hash or an address wrap."""
    return _LONG_WORD.sub(lambda run: "\u200b".join(re.findall(".{1,16}", run[0])), text)


def _span(span: Span) -> str:
    match span:
        case Math():
            # Each piece is boxed, so lines break only between them. One that may still be too wide is scaled to fit.
            pieces = [f"#{'fit' if width(piece) > WIDEST else 'piece'}({_equation(piece)});" for piece in span.pieces]
            if span.strong:
                pieces[-1] = f'#piece(text(weight: "bold", {_equation(span.pieces[-1], "bold({})")}));'
            return " ".join(pieces)
        case Styled():
            return f"#{_FUNCTIONS[span.style]}({string(_breakable(span.text))});"
        case Badge():
            return f"#badge({string(span.text)}, {string(span.tone)});"
        case Link():
            return (
                f"#sheet({string(span.anchor)});"
                if span.sheet
                else f"#jump({string(span.anchor)}, {string(span.text)});"
            )
    return f"#{string(_breakable(span))};"


def _equation(box: Box, form: str = "{}") -> str:
    """Only fractions and roots look different in display style."""
    body = form.format(_math(box))
    return f"$display({body})$" if "frac(" in body or "sqrt(" in body else f"${body}$"


@lru_cache(maxsize=REMEMBERED)
def _math(box: Box) -> str:
    match box:
        case Glyphs():
            return _glyphs(box)
        case Row():
            # Typst prints a blank that stands beside a word. An empty group parts two tokens without one.
            return "".join(("#{}" if item in _TIGHT else " ") + _math(item) for item in box.items).lstrip()
        case Fraction():
            return f"frac({_math(box.top)}, {_math(box.bottom)})"
        case Scripts():
            scripts = "".join(f", {key}: {_math(part)}" for key, part in (("br", box.below), ("tr", box.above)) if part)
            return f"attach({_math(box.base)}{scripts})"
        case Root():
            return f"sqrt({_math(box.body)})"
        case Fenced():
            return _FENCES[box.fences].format(_math(box.body))
        case Barred():
            return f"overline({_math(box.body)})"
    assert isinstance(box, Named)
    return _math(box.body)


def _glyphs(box: Glyphs) -> str:
    match box.kind:
        case "italic":
            return " ".join(box.text)
        case "number" if re.fullmatch(r"\d+(\.\d+)?", box.text):
            return box.text
        case "space":
            return "med" if box.text == " " else "thin"
        case "relation" | "operator":
            return f'class("{"relation" if box.kind == "relation" else "binary"}", \\{box.text})'
        case "comma":
            return "\\,"
        case "sign":
            return f'class("normal", \\{box.text})'
    return f"word({string(box.text)})"
