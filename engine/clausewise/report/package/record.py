"""What a package embeds so that it can be replayed: its inputs, rules and results, and what it printed.

Packages are kept for decades. A later release may add keys, but must go on reading these. See docs/verify-format.md.
"""

from __future__ import annotations

import base64
import hashlib
import json
import struct
import zlib
from functools import cache
from typing import Any

from clausewise.common import cache as disk
from clausewise.common.resources import bundled, engine_files
from clausewise.common.yamlfile import plain
from clausewise.evaluation.results import Results
from clausewise.evaluation.steps.serialize import symbol_value
from clausewise.language.packs.source import PackSource
from clausewise.report.render.document import Attachment, Document
from clausewise.report.render.transcript import transcript
from clausewise.version import __version__

FORMAT = 1
NAME = "clausewise-record.json.gz"
_GZIP = b"\x1f\x8b\x08\0\0\0\0\0\0\xff"  # a header with no name and no time
_held: dict[str, bytes] = {}
LOGO_BYTES = 512 * 1024  # a larger logo is left out, and the package then gets the check of a firm's own templates


def attachment(calculation: Results, document: Document) -> Attachment:
    project, logo = calculation.project, document.logo
    record = {
        "program": __version__,
        "layout": layout(),
        "project": plain(project.document),
        "want": list(calculation.want),
        "files": [file._asdict() for file in project.files],
        "warnings": [{"message": problem.message, "subject": problem.subject} for problem in project.warnings],
        "results": results(calculation),
        "transcript": transcript(document),
        "logo": base64.b64encode(logo.content).decode() if logo and len(logo.content) <= LOGO_BYTES else "",
    }
    rest = b"," + _json(record)[1:]
    start = _begun(project.source)
    checksum, size = struct.unpack_from("<II", start)
    end = struct.pack("<II", zlib.crc32(rest, checksum), (size + len(rest)) % 2**32)
    return Attachment(NAME, b"".join((_GZIP, memoryview(start)[8:], zlib.compress(rest, 3, wbits=-15), end)))


def record_digest(calculation: Results) -> str:
    """Short enough for each sheet's foot. It ties a printed set to the inputs and rules of its original."""
    project = calculation.project
    return hashlib.sha256(_json([plain(project.document), calculation.want, project.source.digest])).hexdigest()[:12]


def _json(data: Any) -> bytes:
    return json.dumps(data, separators=(",", ":")).encode()


def _begun(source: PackSource) -> bytes:
    """The start of a record's deflate stream, after its checksum and size. The rules are most of every record."""
    key = f"record {zlib.ZLIB_RUNTIME_VERSION} {source.digest} {[(one.name, *one.files) for one in source.layers]}"
    if not (begun := _held.get(key) or disk.fetch(key)):
        rules = [{"name": layer.name, "files": dict(layer.files)} for layer in source.layers]
        text, stream = _json({"format": FORMAT, "rules": rules})[:-1], zlib.compressobj(6, wbits=-15)
        begun = (
            struct.pack("<II", zlib.crc32(text), len(text)) + stream.compress(text) + stream.flush(zlib.Z_FULL_FLUSH)
        )
        disk.keep(key, begun)
    _held.clear()
    _held[key] = begun
    return begun


def results(calculation: Results) -> dict[str, dict[str, dict[str, Any]]]:
    """By direction: each value, unrounded and in the project's units, and the status of each check."""
    return {
        name: {
            "values": {symbol: symbol_value(case, symbol) for symbol in case.values},
            "checks": {f"{check.kind} {check.id}": check.status for check in case.checks},
        }
        for name, case in calculation.cases.items()
    }


@cache
def layout() -> str:
    """Changes with the bundled templates and with the code that words a package, between releases too."""
    total = hashlib.sha256()
    code = engine_files("report/package", "report/render", "evaluation/steps")
    templates = [path for path in bundled("reports").glob("[!.]*") if path.is_file()]
    for path in sorted([*code, *templates], key=lambda path: (path.parent.name, path.name)):
        total.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return total.hexdigest()[:16]
