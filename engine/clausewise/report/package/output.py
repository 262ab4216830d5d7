"""Turns a calculation or a document into the bytes of a file, in the format that the file's name asks for."""

from __future__ import annotations

import json
from collections.abc import Iterable
from pathlib import Path

from clausewise.common import size_limits
from clausewise.common.errors import ProjectError, listed
from clausewise.common.files import write_all
from clausewise.common.frozen import replace
from clausewise.common.yamlfile import key_place
from clausewise.evaluation.results import Results
from clausewise.project.model import Project
from clausewise.report.render.document import Document, Image, Picture, image_of

DOCUMENTS = (".pdf", ".html", ".docx")
PACKAGES = (*DOCUMENTS, ".json")
PICTURES = (".svg", ".png", ".pdf")


def format_of(path: Path, offered: tuple[str, ...] = PACKAGES) -> str:
    suffix = path.suffix.lower().replace(".htm", ".html") if path.suffix.lower() == ".htm" else path.suffix.lower()
    if suffix not in offered:
        raise ProjectError(f"The extension of {path.name} picks the format, and must be {listed(offered, 'or')}.")
    return suffix


def document_bytes(document: Document, suffix: str, templates: Path | None = None) -> bytes:
    if suffix == ".pdf":
        from clausewise.report.render.pdf import to_pdf

        return to_pdf(document, templates)
    if suffix == ".docx":
        from clausewise.report.render.word import to_docx

        return to_docx(document)
    from clausewise.report.render.html import to_html

    return to_html(document, templates)


def picture_bytes(picture: Picture, suffix: str) -> bytes:
    if suffix == ".svg":
        return picture.svg.encode()
    from clausewise.report.render.pdf import from_svg

    return from_svg(picture.svg, suffix[1:])


def package_bytes(calculation: Results, suffixes: Iterable[str]) -> dict[str, bytes]:
    """The package in each format. The same calculation always gives the same bytes."""
    found, documents = {}, dict[bool, Document]()
    for suffix in dict.fromkeys(suffixes):
        if suffix == ".json":
            found[suffix] = json.dumps(calculation.to_dict(), indent=1, allow_nan=False).encode() + b"\n"
        else:
            if (folding := suffix == ".html") not in documents:
                documents[folding] = with_attachments(calculation, folding)
            found[suffix] = document_bytes(documents[folding], suffix, _templates(calculation.project))
    return found


def write_packages(calculation: Results, paths: Iterable[Path]) -> None:
    """Writes all of the files, or none."""
    suffixes = {path: format_of(path) for path in paths}
    content = package_bytes(calculation, suffixes.values())
    templates = _templates(calculation.project)
    inputs = [*calculation.project.paths, *(templates.iterdir() if templates else ())]
    write_all({path: content[suffix] for path, suffix in suffixes.items()}, inputs)


def with_attachments(calculation: Results, folding: bool = False) -> Document:
    from clausewise.report.package.compose import compose
    from clausewise.report.package.record import attachment

    document = replace(compose(calculation, folding), logo=_logo(calculation.project))
    return replace(document, attachment=attachment(calculation, document))


def _logo(project: Project) -> Image | None:
    if not (name := project.report.logo):
        return None
    place = key_place(project.document["report"], "logo")
    if logo := image_of(project.folder.read(name, size_limits.IMAGE_BYTES, place)):
        return logo
    raise ProjectError(f"The logo {name} is not a PNG, JPEG or SVG picture. Save it as one.", place)


def _templates(project: Project) -> Path | None:
    if not (name := project.report.templates):
        return None
    place = key_place(project.document["report"], "templates")
    if not (folder := project.folder.locate(name, place)).is_dir():
        raise ProjectError(f"There is no folder {folder} of templates. Check its name.", place)
    return folder
