"""Sets a formula's tree as the standard would print it: fractions, subscripts, and only the brackets that it needs."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from clausewise.language.formula.parts import part_of
from clausewise.language.formula.text import SIGNS, needs_brackets, to_text
from clausewise.language.formula.tree import (
    REMEMBERED,
    Binary,
    Call,
    Choose,
    Compare,
    Constant,
    Logic,
    Lookup,
    Member,
    Name,
    Node,
    Number,
    Truth,
    Unary,
    Word,
    walk,
)
from clausewise.language.packs.model import Rulebook
from clausewise.report.render.boxes import (
    GAP,
    THIN,
    Barred,
    Box,
    Fenced,
    Fraction,
    Glyphs,
    Named,
    Root,
    Row,
    Scripts,
    row,
    width,
)
from clausewise.report.render.document import Math, Rich, Span

WIDEST = 54  # in digits: what is sure to fit beside a line's name and its clause
_INLINE = 24  # a stage of a line that is no wider keeps its divisions on one level
_LETTERS = "alpha beta gamma delta epsilon zeta eta theta iota kappa lamda mu nu xi pi rho sigma tau phi chi psi omega"
GREEK = {name: unicodedata.lookup(f"GREEK SMALL LETTER {name}") for name in _LETTERS.split()}
GREEK |= {"lambda": GREEK["lamda"], "phi": "ϕ"}
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()} | {"nabla": "∇", "Phi": "Φ"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_SUBSCRIPTED = {"largest": "max", "smallest": "min", "srss": "SRSS", "cqc": "CQC", "mean": "mean"}
_IN_PROSE = re.compile(r"(?<![\w./-])(?:[a-z_]+\.(?=[A-Za-z]+_))?[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)*(?![\w-])")


def _upright(text: str) -> Glyphs:
    return Glyphs(text, "upright")


def _between(text: str) -> Box:
    return row(GAP, _upright(text), GAP)


_COMMA = Glyphs(",", "comma")


def _letters(text: str, most: int) -> Box:
    if text in GREEK and (text != "pi" or most < 3):  # in a subscript, pi is two letters
        return Glyphs(GREEK[text], "italic" if text[0].islower() and text != "nabla" else "upright")
    if len(text) > most:
        return _upright(text)
    runs = re.findall(r"[0-9]+|[A-Za-z]+|[^A-Za-z0-9]+", text)
    return row(
        *(
            Glyphs(
                run, "number" if run[0] in "0123456789" else "italic" if run.isascii() and run.isalpha() else "upright"
            )
            for run in runs
        )
    )


@lru_cache(maxsize=4096)
def symbol_box(spelling: str) -> Box:
    """`Omega_0`, `bar(W)_m`, or words."""
    spelling = spelling if " " in spelling else spelling.rpartition(".")[2]  # a name prints without its prefix
    base, *below = spelling.split("_")
    barred = re.fullmatch(r"bar\((\w+)\)", base)
    base = barred[1] if barred else base
    if not base or " " in spelling or (len(base) > 2 and base not in GREEK and not (base.isupper() and not below)):
        return _upright(spelling.replace("_", " "))
    box = _letters(base, 1 if base.isascii() else 2)
    box = Barred(box) if barred else box
    parts = [
        part
        for text in below
        if text
        for part in (
            Glyphs(",", "sign"),
            _letters(text, 1 if text in ("min", "max", "tot", "avg", "ref", "eff", "req", "tab", "cap") else 3),
        )
    ]
    return Scripts(box, row(*parts[1:])) if parts else box


class Notation:
    """Typesets for one rulebook, which knows how each symbol is printed."""

    def __init__(self, rulebook: Rulebook, short: bool = False) -> None:
        """With `short`, a sum does not spell out what it runs over where that is plain."""
        self.rulebook, self.short = rulebook, short
        remembered = lru_cache(maxsize=REMEMBERED)
        self.math, self.box, self.prose = remembered(self._math), remembered(self._box), remembered(self._prose)
        self.is_words, self.symbol = remembered(self._is_words), remembered(self._symbol)
        self._line = remembered(self._stages)

    def _math(self, node: Node) -> Math:
        return Math(_pieces(self.box(node, False)), to_text(node, True))

    def stages(self, signs: Sequence[str], stages: Sequence[Node], result: bool = False) -> Math:
        """A line of the standard package. `signs` has one before each stage; with `result`, the last is in bold."""
        return self._line(tuple(signs), tuple(stages), result)

    def _stages(self, signs: tuple[str, ...], stages: tuple[Node, ...], result: bool) -> Math:
        pieces: list[Box] = []
        for sign, stage in zip(signs, stages, strict=True):
            flat = self.box(stage, True)
            box = flat if width(flat) <= _INLINE else self.box(stage, False)
            lead = [Glyphs(SIGNS.get(sign, sign), "relation")] if sign else []
            pieces += [row(*lead, box)] if width(box) <= WIDEST else _pieces(row(*lead, box))
        text = " ".join(
            f"{SIGNS.get(sign, sign)} {to_text(stage, True)}" for sign, stage in zip(signs, stages, strict=True)
        )
        return Math(tuple(pieces), text.strip(), result)

    def _symbol(self, name: str) -> Math:
        return self.math(Name(name))

    def _is_words(self, name: str) -> bool:
        symbol = self.rulebook.symbols.get(name)
        box = symbol_box((symbol and symbol.spec.print) or name)
        return isinstance(box, Glyphs) and len(box.text) > 2 and not re.fullmatch(r"[A-Z0-9]+[a-z]?", box.text)

    def phrase(self, parts: Iterable[str | Node]) -> Rich:
        return tuple(
            span for part in parts for span in (self.prose(part) if isinstance(part, str) else (self.math(part),))
        )

    def _prose(self, text: str) -> Rich:
        """A pack's own words, with the symbols in them typeset."""
        spans: list[Span] = []
        at = 0
        for found in _IN_PROSE.finditer(text):
            word = found[0]
            if ("_" in word and not self.is_words(word)) or (word in GREEK and word != "pi"):
                foreign = word.count("_") == 1 and word not in self.rulebook.symbols
                spans += [text[at : found.start()], Math((symbol_box(word),), word) if foreign else self.symbol(word)]
                at = found.end()
        return tuple(span for span in (*spans, text[at:]) if span)

    def _box(self, node: Node, flat: bool = False) -> Box:
        """`flat` keeps divisions on one line, as inside a fraction or a power."""

        def inner(child: Node, first: bool = False) -> Box:
            box = self.box(child, flat)
            return _fenced(box) if needs_brackets(node, child, first) else box

        match node:
            case Number():
                return _number(node)
            case Truth() | Word():
                return _upright(to_text(node, signs=True))
            case Constant():
                return symbol_box(node.name)
            case Name(name):
                symbol = self.rulebook.symbols.get(name)
                return Named(symbol_box(symbol.spec.print or name), name, symbol.title) if symbol else symbol_box(name)
            case Unary("not"):
                return row(_upright("not"), GAP, inner(node.operand))
            case Unary():
                return row(Glyphs("−", "sign"), inner(node.operand))
            case Binary("+" | "-"):
                return row(
                    inner(node.left, True), Glyphs(node.operator.replace("-", "−"), "operator"), inner(node.right)
                )
            case Binary():
                return self._product(node, flat)
            case Compare():
                signs = [Glyphs({**SIGNS, "==": "="}.get(test, test), "relation") for test in node.operators]
                rest = (
                    part
                    for sign, operand in zip(signs, node.operands[1:], strict=True)
                    for part in (sign, inner(operand))
                )
                return row(inner(node.operands[0]), *rest)
            case Member():
                words = [part for word in node.words for part in (_COMMA, _upright(word.text))][1:]
                verb = "is none of" if node.negated else "is one of"
                return row(inner(node.operand), _between(verb), *words)
            case Logic():
                return row(
                    *[part for operand in node.operands for part in (_between(node.operator), inner(operand))][1:]
                )
            case Choose():
                return row(
                    inner(node.then),
                    _between("if"),
                    inner(node.condition),
                    _COMMA,
                    _upright("otherwise"),
                    GAP,
                    inner(node.otherwise),
                )
            case Call():
                return self._call(node, flat)
        assert isinstance(node, Lookup)
        keys = [self.box(key, True) for key in (node.row, node.column) if key]
        label = _upright(self.rulebook.tables[node.grid.table].label)
        return row(label, _between("at"), *_listed(keys)) if keys else label

    def _product(self, node: Binary, flat: bool) -> Box:
        left, right = node.left, node.right
        if node.operator == "^":
            base = self.box(left, flat)
            power = self.box(right, True)
            if (
                needs_brackets(node, left, True)
                or _compound(left)
                or (isinstance(left, Call) and left.function not in _FENCES)
            ):
                base = _fenced(base)
            if isinstance(base, Row):  # too wide to keep together, so the power goes on its closing bracket
                return row(*base.items[:-1], Scripts(base.items[-1], above=power))
            if isinstance(base, Named) and isinstance(base.body, Scripts):
                return Named(Scripts(base.body.base, base.body.below, power), base.name, base.title)
            return Scripts(base, above=power)
        if node.operator == "/" and not flat:
            top, bottom = self.box(left, True), self.box(right, True)
            if max(width(top), width(bottom)) <= WIDEST:
                return Fraction(top, bottom)
        a, b = self.box(left, flat), self.box(right, flat)
        divides = isinstance(left, Binary) and left.operator == "/" and not isinstance(a, Fraction)
        a = _fenced(a) if needs_brackets(node, left, True) or divides else a
        enclose = needs_brackets(node, right, False) and not (isinstance(b, Fraction) and node.operator == "*")
        b = _fenced(b) if enclose or (node.operator == "/" and _compound(right)) else b
        if node.operator == "/":
            return row(a, Glyphs("/", "sign"), b)
        lead = next(part for part in walk(right) if isinstance(part, Number | Name | Constant | Call | Word | Truth))
        wordy = any(isinstance(part, Name) and self.is_words(part.name) for part in (left, right, lead))
        symbolic = any(isinstance(part, Name | Constant) for part in walk(right))
        crossed = wordy or not symbolic or _compound(left) or (isinstance(lead, Number) and not isinstance(b, Fenced))
        return row(a, Glyphs("×", "operator") if crossed else THIN, b)

    def _call(self, node: Call, flat: bool) -> Box:
        function = node.function
        if function in ("given", "known", "elected", "in_every_direction", "in_other_direction"):
            subject = node.arguments[0].text if isinstance(node.arguments[0], Word) else ""
            named = (
                self.box(Name(subject))
                if subject in self.rulebook.symbols and function != "elected"
                else _upright(subject)
            )
            return row(named, GAP, _upright(function.replace("_", " ").replace("in other", "in the other")))
        if node.over and (function.startswith("sum") or function in _SUBSCRIPTED):
            return self._gathering(node, flat)
        arguments = [self.box(argument, flat) for argument in node.arguments]
        index = _upright(self.rulebook.indexes[node.over].title.lower()) if node.over else None
        if function == "sqrt" and width(arguments[0]) <= WIDEST:
            return Root(arguments[0])
        if function == "sqrt":
            return row(Glyphs("(", "sign"), arguments[0], Scripts(Glyphs(")", "sign"), above=Glyphs("0.5", "number")))
        if function in _FENCES:
            return Fenced(arguments[0], _FENCES[function])
        if index and function in ("count", "position"):
            return _upright(f"number of {index.text}s" if function == "count" else f"{index.text} number")
        body = _fenced(row(*_listed(arguments)))
        if function in ("next_lower", "next_higher"):
            return row(_upright(function.replace("_", " ")), THIN, body)
        if index and function in ("any", "all"):
            return _fenced(
                row(arguments[0], GAP, _upright(f"at {'some' if function == 'any' else 'every'} {index.text}"))
            )
        if index and function in ("above", "below", "first", "last", "at"):
            if self.short and function in ("above", "below"):
                return Scripts(Fenced(arguments[0], "[]"), _upright(function))
            if function == "at" and isinstance(place := node.arguments[1], Name) and self.is_words(place.name):
                return Scripts(Fenced(arguments[0], "[]"), arguments[1])
            if self.short and self.rulebook.indexes[node.over].spec.top_down:
                function = {"first": "lowest", "last": "top"}.get(function, function)
            where = f"{index.text} {function}" if function in ("above", "below") else f"{function} {index.text}"
            return Scripts(Fenced(arguments[0], "[]"), _upright(where.replace("at ", "its ", function == "at")))
        name = {"gamma": "Γ", "atan": "arctan", "chain_periods": "periods", "chain_shapes": "shapes"}.get(
            function, function
        )
        return row(_upright(name), body)

    def _gathering(self, node: Call, flat: bool) -> Box:
        """A sum, a maximum or the like. Its subscript says what it runs over."""
        function, index = node.function, self.rulebook.indexes[node.over].title.lower()
        part = part_of(node)
        terms = (part[1],) if part else node.arguments
        if node.onto:
            reach = f"{index}s of this {self.rulebook.indexes[node.onto].title.lower()}"
        elif self.short and len(self.rulebook.type_of(node.arguments[0]).indexes) < 2:
            reach = {"sum_above": "i≥x", "sum_below": "i≤x"}.get(function, "")
        elif function in ("sum_above", "sum_below"):
            reach = f"this {index} and {function.removeprefix('sum_')}"
        else:
            reach = f"{index}s"
        limits = _listed([*([_upright(reach)] if reach else []), *([self.box(part[0])] if part else [])])
        sign: Box = _upright(_SUBSCRIPTED.get(function, "∑"))
        sign = Scripts(sign, row(*limits)) if limits else sign
        if function in _SUBSCRIPTED:
            return row(sign, _fenced(row(*_listed([self.box(term, flat) for term in terms]))))
        body = self.box(terms[0], flat)
        return row(sign, THIN, body if isinstance(terms[0], Name) else _fenced(body))


@lru_cache(maxsize=4)
def notation_of(rulebook: Rulebook, short: bool) -> Notation:
    """Kept from one package to the next, since the formulas stay the same while a project is edited."""
    return Notation(rulebook, short)


def _listed(boxes: list[Box]) -> list[Box]:
    return [part for box in boxes for part in (_COMMA, box)][1:]


def _compound(node: Node) -> bool:
    """A number that is printed in more than one part."""
    return isinstance(node, Number) and (node.unit.label not in ("", "°") or "e" in node.text.lower())


@lru_cache(maxsize=REMEMBERED)
def _number(node: Number) -> Box:
    mantissa, _, exponent = node.text.lower().replace("-", "−").partition("e")
    parts: list[Box] = [Glyphs("−", "sign")] if mantissa[0] == "−" else []
    parts.append(Glyphs(mantissa.lstrip("−"), "number"))
    if exponent:
        parts += [Glyphs("×", "sign"), Scripts(Glyphs("10", "number"), above=_number(Number(0, exponent.lstrip("+"))))]
    if node.unit.label:
        parts += [_upright("°")] if node.unit.label == "°" else [THIN, _upright(node.unit.label)]
    return row(*parts)


def _fenced(box: Box) -> Box:
    """Brackets round something too wide for a line are loose characters, so that it can break inside them."""
    return Fenced(box) if width(box) <= WIDEST else row(Glyphs("(", "sign"), box, Glyphs(")", "sign"))


def _pieces(box: Box) -> tuple[Box, ...]:
    """Breaks before each equals sign, and within a stage that is still too wide, at its operators."""
    if not isinstance(box, Row):
        return (box,)
    sized = [(item, width(item)) for item in box.items]
    if sum(size for _, size in sized) <= WIDEST / 3:
        return (box,)
    stages: list[list[tuple[Box, float]]] = [[]]
    for item, size in sized:
        if isinstance(item, Glyphs) and item.kind == "relation" and stages[-1]:
            stages.append([])
        stages[-1].append((item, size))
    return tuple(row(*piece) for stage in stages for piece in _broken(stage))


def _broken(stage: list[tuple[Box, float]]) -> list[list[Box]]:
    if sum(size for _, size in stage) <= WIDEST:
        return [[item for item, _ in stage]]
    pieces: list[list[Box]] = [[]]
    filled = 0.0
    for item, size in stage:
        if len(pieces[-1]) > 1:
            sign = isinstance(item, Glyphs) and item.kind == "operator"
            if sign or pieces[-1][-1] in (_COMMA, GAP) or (filled + size > WIDEST and not isinstance(item, Glyphs)):
                pieces.append([])
                filled = 0
        pieces[-1].append(item)
        filled += size
    return pieces
