"""Units as engineers spell them, their dimensions, and their US and SI counterparts.

Values are held in newtons, metres, seconds, radians and kelvins. The common units are listed here, and a test holds
each to Pint; Pint itself is slow to start, so it is loaded only for a spelling that is not listed.
"""

from __future__ import annotations

import math
import re
from functools import cache, lru_cache
from typing import Any

from clausewise.common import size_limits
from clausewise.common.errors import Unreadable, quoted
from clausewise.common.frozen import Frozen

GRAVITY = 9.80665

Dimension = frozenset[tuple[Any, float]]
"""Each base with its power. Under a variable exponent the base is a pair: its name and that exponent's formula."""

PURE: Dimension = frozenset()


def dimension(**powers: float) -> Dimension:
    return frozenset(powers.items())


@lru_cache(maxsize=1024)
def combine(left: Dimension, right: Dimension, power: float = 1) -> Dimension:
    """The dimension of `left * right**power`."""
    if not right:
        return left
    powers = dict(left)
    for base, exponent in right:
        powers[base] = round(powers.get(base, 0) + exponent * power, 9)
    return frozenset((base, exponent) for base, exponent in powers.items() if abs(exponent) > 1e-6)


FORCE, LENGTH, TIME, ANGLE = dimension(force=1), dimension(length=1), dimension(time=1), dimension(angle=1)
MASS = dimension(force=1, length=-1, time=2)
STRESS = dimension(force=1, length=-2)
ACCELERATION = dimension(length=1, time=-2)


def describe(of: Dimension) -> str:
    """A dimension in words, for messages."""
    named = {PURE: "a pure number", MASS: "a mass", STRESS: "a pressure", ACCELERATION: "an acceleration"}
    if of in named:
        return named[of]
    words = sorted(
        (power < 0, (base if isinstance(base, str) else f"{base[0]} to a variable power"), power) for base, power in of
    )
    text = " × ".join(name if power == 1 else f"{name}^{power:g}" for _, name, power in words)
    return ("an " if text[0] == "a" else "a ") + text if len(of) == 1 and words[0][2] == 1 else text


class Atom(Frozen):
    """A unit with a name of its own."""

    label: str
    factor: float
    dimension: Dimension
    pint: str
    system: str = ""
    counterpart: str = ""
    made_of: tuple[str, ...] = ()  # the force and length that it is coherent with
    spellings: str = ""


_LB, _FT, _IN = 0.45359237 * GRAVITY, 0.3048, 0.0254
_LINE, _DENSITY = dimension(force=1, length=-1), dimension(force=1, length=-3)
ATOMS = {
    atom.label: atom
    for atom in (
        Atom("m", 1, LENGTH, "m", "SI", "ft", (), "meter meters metre metres"),
        Atom("cm", 0.01, LENGTH, "cm", "SI", "in", (), "centimeter centimeters centimetre centimetres"),
        Atom("mm", 0.001, LENGTH, "mm", "SI", "in", (), "millimeter millimeters millimetre millimetres"),
        Atom("km", 1000, LENGTH, "km", "SI", "mi"),
        Atom("ft", _FT, LENGTH, "ft", "US", "m", (), "foot feet"),
        Atom("in", _IN, LENGTH, "inch", "US", "mm", (), "inch inches"),
        Atom("mi", 5280 * _FT, LENGTH, "mile", "US", "km", (), "mile miles"),
        Atom("N", 1, FORCE, "N", "SI", "lb", (), "newton newtons"),
        Atom("kN", 1000, FORCE, "kN", "SI", "kip", (), "kilonewton kilonewtons"),
        Atom("MN", 1e6, FORCE, "MN", "SI", "kip"),
        Atom("kgf", GRAVITY, FORCE, "kgf", "SI", "lb"),
        Atom("tf", 1000 * GRAVITY, FORCE, "force_metric_ton", "SI", "kip", (), "tonf tonnef"),
        Atom("lb", _LB, FORCE, "lbf", "US", "N", (), "lbs lbf pound pounds"),
        Atom("kip", 1000 * _LB, FORCE, "kip", "US", "kN", (), "kips k klb klbs klbf"),
        Atom("kg", 1, MASS, "kg", "SI", "slug", ("N", "m"), "kgs kilogram kilograms"),
        Atom("t", 1000, MASS, "metric_ton", "SI", "kip*s^2/ft", ("kN", "m"), "tonne tonnes metric_ton"),
        Atom("slug", _LB / _FT, MASS, "slug", "US", "kg", ("lb", "ft"), "slugs"),
        Atom("Pa", 1, STRESS, "Pa", "SI", "psf", ("N", "m")),
        Atom("kPa", 1000, STRESS, "kPa", "SI", "psf", ("kN", "m")),
        Atom("MPa", 1e6, STRESS, "MPa", "SI", "ksi", ("N", "mm")),
        Atom("GPa", 1e9, STRESS, "GPa", "SI", "ksi", ("kN", "mm")),
        Atom("psf", _LB / _FT**2, STRESS, "lbf/ft**2", "US", "kPa", ("lb", "ft")),
        Atom("ksf", 1000 * _LB / _FT**2, STRESS, "kip/ft**2", "US", "kPa", ("kip", "ft")),
        Atom("psi", _LB / _IN**2, STRESS, "psi", "US", "MPa", ("lb", "in")),
        Atom("ksi", 1000 * _LB / _IN**2, STRESS, "ksi", "US", "MPa", ("kip", "in")),
        Atom("plf", _LB / _FT, _LINE, "lbf/ft", "US", "kN/m", ("lb", "ft")),
        Atom("klf", 1000 * _LB / _FT, _LINE, "kip/ft", "US", "kN/m", ("kip", "ft")),
        Atom("pcf", _LB / _FT**3, _DENSITY, "lbf/ft**3", "US", "kN/m^3", ("lb", "ft")),
        Atom("sf", _FT**2, dimension(length=2), "ft**2", "US", "m^2", ("ft",), "sqft"),
        Atom("mph", 0.44704, dimension(length=1, time=-1), "mph", "US", "m/s"),
        Atom("s", 1, TIME, "s", spellings="sec secs second seconds"),
        Atom("ms", 0.001, TIME, "ms"),
        Atom("Hz", 1, dimension(time=-1), "Hz"),
        Atom("rad", 1, ANGLE, "radian", spellings="radian radians"),
        Atom("°", math.pi / 180, ANGLE, "degree", spellings="deg degs degree degrees º"),
        Atom("%", 0.01, PURE, "percent", spellings="percent"),
        Atom("g", 1, PURE, "standard_gravity", spellings="standard_gravity g_0"),
    )
}
_SPELT = {spelling.lower(): atom for atom in ATOMS.values() for spelling in (atom.label, *atom.spellings.split())}
_JOINED = {"knm": "kN*m", "nm": "N*m", "nmm": "N*mm", "kipft": "kip*ft", "kft": "kip*ft", "kns": "kN*s"}
_CASE_MATTERS = {"Mg": "t", "mN": None, "Mm": None, "mPa": None, "nm": None, "Ms": None}
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LOWERED = {raised: ordinary for ordinary, raised in _RAISED.items()}
_PART = re.compile(
    r"\s*([*/·⋅×.-]?)\s*(?:(\()|(\))|([A-Za-zµμ°º%]+(?:_[A-Za-z0]+)*|1))(?:\s*\^\s*(-?\d+(?:\.\d+)?)|(\d+))?"
)


class Unit(Frozen):
    """A product of atoms. A number in this unit times `factor` is the value that is held."""

    label: str
    factor: float
    dimension: Dimension
    parts: tuple[tuple[Atom, float], ...] = ()

    @property
    def pint(self) -> str:
        """A spelling that Pint reads as the same unit."""
        return _spell(self.parts, pint=True)

    @property
    def system(self) -> str:
        return next((atom.system for atom, _ in self.parts if atom.system), "")


NO_UNIT = Unit("", 1.0, PURE)


def product(parts: list[tuple[Atom, float]]) -> Unit:
    factor, total = 1.0, PURE
    for atom, power in parts:
        factor *= atom.factor**power
        total = combine(total, atom.dimension, power)
    return Unit(_spell(tuple(parts), pint=False), factor, total, tuple(parts))


def _spell(parts: tuple[tuple[Atom, float], ...], pint: bool) -> str:
    def one(atom: Atom, power: float) -> str:
        if pint:
            name = f"({atom.pint})" if len(parts) > 1 and not atom.pint.isidentifier() else atom.pint
            return name if power == 1 else f"{name}**{power:g}"
        if power == 1:
            return atom.label
        return atom.label + (f"{power:g}".translate(_RAISED) if power == int(power) else f"^{power:g}")

    top = ("*" if pint else "·").join(one(atom, power) for atom, power in parts if power > 0)
    bottom = [one(atom, -power) for atom, power in parts if power < 0]
    return "/".join([top or "1", *bottom]) if bottom else top


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Reads `kip-s²/in`, `kN/(m/s)`, `ft2` and the like. After a slash, all up to the next slash divides."""
    if len(text) > size_limits.UNIT_CHARACTERS:
        raise Unreadable(f"The unit {quoted(text)} is past the limit of {size_limits.UNIT_CHARACTERS} characters.")
    spelt = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda raised: "^" + raised[0].translate(_LOWERED), text.strip().rstrip("."))
    spelt = re.sub(r"(?i)\bsq\.? +([a-z]+)", r"\1^2", spelt.replace("**", "^").replace(" per ", "/"))
    if spelt in ("", "-", "1", "dimensionless"):
        return NO_UNIT
    groups: list[tuple[list[tuple[Atom, float]], int]] = []
    parts: list[tuple[Atom, float]] = []
    sign, at = 1, 0
    while at < len(spelt):
        found = _PART.match(spelt, at)
        if not found or (found[3] and not groups) or (at == 0 and found[1]) or (found[2] and found[5]):
            raise Unreadable(f"{quoted(text)} is not a unit. Write it like kip, kN*m or kip*s/in.")
        at, power = found.end(), float(found[5] or found[6] or 1)
        if found[1] == "*" and sign < 0:
            raise Unreadable(f"In {quoted(text)} it is unclear what the slash divides by. Add brackets.")
        sign = -1 if found[1] == "/" else sign
        if found[2]:
            groups.append((parts, sign))
            parts, sign = [], 1
            continue
        if found[3]:
            inner, (parts, sign) = parts, groups.pop()
        else:
            inner = [] if found[4] == "1" and not found[6] else _named(found[4])
        parts += [(atom, sign * power * exponent) for atom, exponent in inner]
        if (
            sum(abs(exponent) for _, exponent in parts) > 2 * size_limits.UNIT_EXPONENT
            or abs(power) > size_limits.UNIT_EXPONENT
        ):
            raise Unreadable(
                f"The power in {quoted(text)} is past the limit of {size_limits.UNIT_EXPONENT} for a unit."
            )
    if groups:
        raise Unreadable(f"A bracket in the unit {quoted(text)} is not closed.")
    try:
        unit = product([(atom, power) for atom, power in parts if power])
    except OverflowError:
        unit = Unit("", math.inf, PURE)
    if not 1e-100 < unit.factor < 1e100:
        raise Unreadable(f"The unit {quoted(text)} is too large or too small to work with.")
    return unit


def is_listed(text: str) -> bool:
    """Whether text is made of the common units. Pint is not asked, since it finds a unit in many an ordinary word."""
    words = re.findall(r"[^\W\d_²³]+|[%°]", text.lower())
    known = all(word in _SPELT or word in _JOINED or word in ("ton", "tons", "sq", "per", "mg") for word in words)
    return bool(words) and known and not re.match(r"\s*[-+.]?\d(?!/)", text)


def _named(name: str) -> list[tuple[Atom, float]]:
    lower = name.lower()
    if name in _CASE_MATTERS:
        same = _CASE_MATTERS[name]
        return [(ATOMS[same] if same else _from_pint(name), 1)]
    if lower in ("ton", "tons"):
        raise Unreadable(
            f"{quoted(name)} may mean 2,000 lb, 2,240 lb or 1,000 kg. Write t for the tonne, or use kip or kN."
        )
    if lower in _JOINED:
        return list(parse_unit(_JOINED[lower]).parts)
    return [(_SPELT.get(lower) or _from_pint(name), 1)]


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _from_pint(name: str) -> Atom:
    unknown = Unreadable(f"{quoted(name)} is not a unit that we know. Use one such as ft, in, m, kip, kN, psf or s.")
    try:
        unit = _registry().Unit(name)
        zero, one = (_registry().Quantity(number, unit).to_base_units() for number in (0.0, 1.0))
    except Exception:  # Pint raises many kinds for text that is no unit
        raise unknown from None
    bases = {"kilogram": MASS, "meter": LENGTH, "second": TIME, "radian": ANGLE, "kelvin": dimension(temperature=1)}
    powers = dict(one.unit_items())
    if zero.magnitude != 0 or not powers or not set(powers) <= set(bases) or not 0 < one.magnitude < math.inf:
        raise unknown
    total = PURE
    for base, power in powers.items():
        total = combine(total, bases[base], power)
    return Atom(name, float(one.magnitude), total, str(unit))


@lru_cache(maxsize=1024)
def in_system(unit: Unit, system: str) -> Unit:
    """The unit that a project in `system` prints where the pack says `unit`."""
    parts: list[tuple[Atom, float]] = []
    for atom, power in unit.parts:
        foreign = atom.system not in ("", system)
        parts += [(a, p * power) for a, p in parse_unit(atom.counterpart).parts] if foreign else [(atom, power)]
    return product(parts)
