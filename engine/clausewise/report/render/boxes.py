"""The few shapes that typeset mathematics is made of. Each output format has one writer for them."""

from __future__ import annotations

from functools import lru_cache
from typing import Literal

from clausewise.common.frozen import Plain
from clausewise.language.formula.tree import REMEMBERED


class Glyphs(Plain):
    """`italic` is letters of a symbol, `upright` any other text; the rest are spaced as their names say."""

    text: str
    kind: Literal["italic", "upright", "number", "relation", "operator", "sign", "comma", "space"]


class Row(Plain):
    items: tuple[Box, ...]
    wide: float = 0  # kept, since every enclosing box asks again


class Fraction(Plain):
    top: Box
    bottom: Box


class Scripts(Plain):
    base: Box
    below: Box | None = None
    above: Box | None = None


class Root(Plain):
    body: Box


class Fenced(Plain):
    body: Box
    fences: str = "()"


class Barred(Plain):
    body: Box


class Named(Plain):
    """A symbol, which a format with links joins to the step that defines it."""

    body: Box
    name: str
    title: str


Box = Glyphs | Row | Fraction | Scripts | Root | Fenced | Barred | Named

THIN = Glyphs("\u2009", "space")
GAP = Glyphs(" ", "space")
_SPACED = {"relation": 2.8, "operator": 2.5, "space": 0.4}


def row(*items: Box) -> Box:
    flat: list[Box] = []
    for item in items:
        if type(item) is Row:
            flat += item.items
        else:
            flat.append(item)
    return flat[0] if len(flat) == 1 else Row(tuple(flat), sum(map(width, items)))


@lru_cache(maxsize=REMEMBERED)
def width(box: Box | None) -> float:
    """Roughly, in digits."""
    if isinstance(box, Glyphs):
        return _SPACED.get(box.kind) or 1.1 * len(box.text)
    match box:
        case None:
            return 0
        case Row():
            return box.wide or sum(map(width, box.items))
        case Fraction():
            return max(width(box.top), width(box.bottom)) + 0.5
        case Scripts():
            return width(box.base) + 0.75 * max(width(box.below), width(box.above))
    return width(box.body) + (2 if isinstance(box, Root | Fenced) else 0)
