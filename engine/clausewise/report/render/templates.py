"""Finds and renders the Jinja2 templates: a firm's own first, then those in reports/."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from markupsafe import Markup

from clausewise.common import cache as disk
from clausewise.common.errors import Place, ProjectError
from clausewise.common.resources import bundled
from clausewise.report.render.document import Rich, Step


class _Compiled(jinja2.BytecodeCache):
    def load_bytecode(self, bucket: Bucket) -> None:
        if stored := disk.fetch(f"template {jinja2.__version__} {bucket.key} {bucket.checksum}"):
            try:
                bucket.bytecode_from_string(stored)
            except Exception:  # it is then compiled afresh
                bucket.reset()

    def dump_bytecode(self, bucket: Bucket) -> None:
        disk.keep(f"template {jinja2.__version__} {bucket.key} {bucket.checksum}", bucket.bytecode_to_string())


class _Loader(jinja2.FileSystemLoader):
    """Puts dispatch.*.j2 in front of blocks.*.j2, so that a firm's blocks need not know every kind of block."""

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        name = template.replace("blocks.", "dispatch.") if template.startswith("blocks.") else template
        return super().get_source(environment, name.removeprefix("own-"))


def _td(cells: Iterable[tuple[Rich, int, str]], rich: Callable[[Rich, Any], Markup], links: Any) -> Markup:
    """A row's cells in HTML. A loop in a template takes three times as long."""
    return Markup(
        "".join([f"{_opening(align, span)}{rich(text, links) if text else ''}</td> " for text, span, align in cells])
    )


@lru_cache(maxsize=1024)
def _set_by(step: Step, block: Callable[..., Markup], rich: object) -> Markup:
    """A step as a macro sets it, without links. Most steps stay the same while a project is edited."""
    return block(step, {}, rich)


@cache
def _opening(align: str, span: int) -> str:
    return f'<td class="{align}" colspan="{span}">' if span > 1 else f'<td class="{align}">'


def _environment(kind: type[jinja2.Environment], folders: list[Path], **options: Any) -> jinja2.Environment:
    made = kind(
        loader=_Loader(folders, encoding="utf-8-sig"),
        autoescape=lambda name: ".html" in (name or ""),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        **options,
    )
    made.filters |= {"kind": lambda block: type(block).__name__.lower(), "td": _td, "set_by": _set_by}
    return made


@cache
def environment(*folders: Path) -> jinja2.Environment:
    """For templates that come with the program: those in `folders`, and those in reports/."""
    return _environment(
        jinja2.Environment, [*folders, bundled("reports")], bytecode_cache=_Compiled(), auto_reload=False
    )


def render(name: str, folder: Path | None, /, **values: Any) -> bytes:
    """In UTF-8. A file in `folder` takes the place of the bundled one of the same name, and runs in Jinja's sandbox."""

    def filled(source: jinja2.Environment) -> bytes:
        return b"".join([piece.encode(errors="replace") for piece in source.get_template(name).generate(values)])

    if folder is None:
        return filled(environment())
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    try:
        return filled(_environment(ImmutableSandboxedEnvironment, [folder, bundled("reports")]))
    except jinja2.TemplateSyntaxError as error:
        raise ProjectError(
            f"This template is faulty: {error.message}", Place(error.filename or name, error.lineno)
        ) from None
    except Exception as error:  # a template can raise anything
        raise ProjectError(f"A template in {folder} could not be used: {error}. Correct or remove it.") from None


def say(name: str, *values: object) -> str:
    """One of the fixed sentences of reports/sentences.j2, with its values filled in."""
    sentence = getattr(environment().get_template("sentences.j2").module, name)
    return str(sentence(*values) if callable(sentence) else sentence)
