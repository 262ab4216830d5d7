"""Rule packs: from a folder of YAML to a checked Rulebook."""

from __future__ import annotations

import pickle
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy

from clausewise.common import cache as disk
from clausewise.common.errors import NOWHERE, PackError, Place
from clausewise.common.files import Folder
from clausewise.common.resources import engine_stamps
from clausewise.language.packs.model import Rulebook
from clausewise.language.packs.source import PackSource, is_bundled, read_pack
from clausewise.version import __version__

if TYPE_CHECKING:
    from clausewise.language.packs.draft import Draft

_bundled: dict[str, PackSource] = {}
_merged: dict[str, Draft] = {}
_built: dict[str, Rulebook] = {}
_MOST_HELD, _MOST_MERGED = 32, 8


def find_pack(name: str, folder: Folder | None = None, place: Place = NOWHERE) -> PackSource:
    """A bundled pack is read once. Any other is read every time, since its author may be editing it."""
    if name in _bundled:
        return _bundled[name]
    source = read_pack(name, folder or Folder(Path()), place)
    if is_bundled(name):
        _bundled[str(name)] = source
    return source


def forget_bundled() -> None:
    """Makes the next run read the bundled packs again."""
    _bundled.clear()


def load_rulebook(source: PackSource, procedure: str = "", place: Place = NOWHERE) -> Rulebook:
    """One procedure of a pack, or its first. `place` is where the procedure was named."""
    key = f"rulebook {_engine()} {source.digest} {[layer.name for layer in source.layers]} {procedure}"
    _built[key] = rulebook = _built.pop(key, None) or _cached(key) or _build(source, procedure, place, key)
    if len(_built) > _MOST_HELD:
        del _built[next(iter(_built))]
    return rulebook


def _build(source: PackSource, procedure: str, place: Place, key: str) -> Rulebook:
    from clausewise.language.packs.build import build, procedures

    if procedure:
        rulebook, problems = build(merged(source), source.digest, procedure, place)
        if problems:
            raise PackError(problems)
    else:
        rulebook = load_rulebook(source, procedures(merged(source))[0], place)
    stored = pickle.dumps(rulebook)
    if is_bundled(source.layers[-1].name):  # it is built once and loaded often, so a leaner form repays its making
        import pickletools

        stored = pickletools.optimize(stored)
    disk.keep(key, stored)
    return rulebook


def merged(source: PackSource) -> Draft:
    """The pack laid over its parents. The latest few are kept, so nothing may change one."""
    from clausewise.language.packs.overlay import merge

    key = f"{source.digest} {[layer.name for layer in source.layers]}"
    _merged[key] = draft = _merged.pop(key, None) or merge(source)
    if len(_merged) > _MOST_MERGED:
        del _merged[next(iter(_merged))]
    return draft


def _cached(key: str) -> Rulebook | None:
    try:
        rulebook = pickle.loads(disk.fetch(key) or b"")
    except Exception:  # there is none, or a library that it refers to has changed
        return None
    return rulebook if isinstance(rulebook, Rulebook) else None


@cache
def _engine() -> int:
    """Changes whenever the code that builds a rulebook does."""
    import zlib

    stamps = engine_stamps("common", "language")
    return zlib.crc32(f"{__version__} {numpy.__version__} {stamps}".encode())
