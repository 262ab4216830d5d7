"""Packages for the tests of verify and diff: honest ones, and the ways of altering them."""

import gzip
import io
import json
from contextlib import contextmanager
from importlib import import_module
from unittest import mock

import pypdf
from pypdf.generic import DecodedStreamObject, NameObject

from clausewise import calculate
from clausewise.audit.verify.run import verify
from clausewise.common.frozen import Frozen, replace
from clausewise.language.packs import find_pack
from clausewise.report.package import compose as package
from clausewise.report.package import record
from clausewise.report.package.output import document_bytes, package_bytes
from clausewise.report.render.document import Attachment
from support import write_pack

RULES = """
title: Base shear
symbols:
  a: {name: ground acceleration ratio, input: true}
  R: {name: reduction factor, input: true}
  W: {name: weight, unit: kip, input: true}
  V_max: {name: capacity, unit: kip, input: true}
  C: {name: seismic coefficient}
  V: {name: base shear, unit: kip}
rules:
  - {clause: "2.1", equation: 2-1, defines: C, formula: a / R, basis: derived}
  - {clause: "2.1", equation: 2-2, floors: C, formula: "0.044", basis: derived}
  - {clause: "2.2", equation: 2-3, defines: V, formula: C * W, basis: derived}
  - {id: capacity, clause: "3.1", title: Capacity, requires: V <= V_max, basis: derived}
"""
MANIFEST = "id: trial\ntitle: Trial code\nprocedures:\n  static: {title: Static procedure, results: [C, V]}\n"


def small(folder, rules=RULES, **inputs):
    """V = 0.5 / 4 × 1234 = 154.25 kip, which is more than the capacity."""
    return {
        "code": write_pack(folder / "trial", rules, MANIFEST),
        "units": "US",
        "project": {"name": "Depot", "revision": "A"},
        "inputs": {"a": 0.5, "R": 4, "W": "1234 kip", "V_max": "120 kip", **inputs},
    }


def full(project):
    return {**project, "report": {**project.get("report", {}), "detail": "full"}}


def honest(project, suffix):
    return package_bytes(calculate(project), [suffix])[suffix]


def checked(content, project):
    return verify(content, pack=find_pack(project["code"]))


def reworded(item, changes):
    """A copy of a document, or of any part of one, with some text replaced throughout."""
    if isinstance(item, str):
        for old, new in changes.items():
            item = item.replace(old, new)
        return item
    if isinstance(item, Frozen):
        kept = ("anchor", "key", "links", "tone", "kind", "style", "look", "align")
        names = [name for name in item.__struct_fields__ if name not in kept]
        return replace(item, **{name: reworded(getattr(item, name), changes) for name in names})
    if isinstance(item, tuple):
        parts = [reworded(part, changes) for part in item]
        return type(item)(*parts) if hasattr(item, "_fields") else tuple(parts)
    return item


def forged(project, suffix, changes=(), edit=lambda data: None, release=None, redo=lambda document: document):
    """A package whose pages and transcript were altered together. `edit` changes the rest of its record."""
    with made_by(release or record.__version__):
        calculation = calculate(project)
        document = redo(reworded(package.compose(calculation, suffix == ".html"), dict(changes)))
        data = json.loads(gzip.decompress(record.attachment(calculation, document).content))
    edit(data)
    attachment = Attachment(record.NAME, gzip.compress(json.dumps(data).encode()))
    return document_bytes(replace(document, attachment=attachment), suffix)


@contextmanager
def made_by(release):
    with (
        mock.patch.object(record, "__version__", release),
        mock.patch.object(package, "__version__", release),
        mock.patch.object(import_module("clausewise.report.package.full.appendix"), "__version__", release),
        mock.patch.object(import_module("clausewise.report.package.standard.basis"), "__version__", release),
    ):
        yield


def resaved(content, change=lambda writer: None):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(content))
    change(writer)
    saved = io.BytesIO()
    writer.write(saved)
    return saved.getvalue()


def painted(content, sheet, drawing):
    """With more drawn over a sheet."""

    def paint(writer):
        page, stream = writer.pages[sheet - 1], DecodedStreamObject()
        stream.set_data(b"q\n" + page.get_contents().get_data() + b"\nQ\n" + drawing)
        page[NameObject("/Contents")] = writer._add_object(stream)

    return resaved(content, paint)
