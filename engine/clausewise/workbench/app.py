"""The workbench's addresses. Each reads a request, calls the library, and answers."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import HTMLResponse, JSONResponse, Response
from pydantic import BaseModel, ValidationError
from pydantic.functional_validators import AfterValidator
from starlette.concurrency import run_in_threadpool

from clausewise.common import size_limits, yamlfile
from clausewise.common.errors import ProjectError
from clausewise.common.resources import bundled
from clausewise.evaluation.results import Results
from clausewise.language.packs import find_pack
from clausewise.project.importers.reading import Opened
from clausewise.project.importers.usgs_request import SERVICE
from clausewise.report.package.compose import compose
from clausewise.report.render.document import Document
from clausewise.workbench import checking, downloads, importing, recoding, reviewing, running, views
from clausewise.workbench import explain as why
from clausewise.workbench.editing import data_of, rewritten
from clausewise.workbench.security import Guard, TooLarge, bounded
from clausewise.workbench.workspace import Conflict, Workspace, example_text

Data = dict[str, Any]
T = TypeVar("T")
_MOST_HELD = 6
_MESSAGE_BYTES = 3 * size_limits.YAML_BYTES  # a project's text, and its data
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


class Message(BaseModel):
    """What the page sends. Each action reads the fields that it needs."""

    name: str = ""  # of a file, an example, a code, a symbol, a rule or a view
    text: str = ""  # the project file as it was opened
    revision: str = ""
    document: Annotated[Data, AfterValidator(yamlfile.plain)] = {}  # the project as the form now has it
    form: str = ""
    token: str = ""  # of a calculation that was answered earlier
    direction: str = ""
    at: dict[str, int] = {}
    kind: str = ""  # of a package
    layout: Data = {}  # of a table
    anchor: str | None = None  # asks for only the part of a package that holds it, or else its first
    site: importing.Site = importing.Site()
    clause: str = ""
    file: str = "reviews.yaml"
    ticked: reviewing.Ticked = reviewing.Ticked()


class Expired(ProjectError):
    """The calculation that the page asks about is no longer held."""


class Bench:
    """One method to an action. Calculations are not thread-safe, so `alone` runs one action at a time."""

    def __init__(self, workspace: Workspace, service: str = SERVICE) -> None:
        self.workspace, self.service, self.lock = workspace, service, threading.Lock()
        self.held: dict[str, Results] = {}
        self.composed: dict[str, Document] = {}  # the latest package, whose parts are asked for one by one

    async def alone(self, work: Callable[[], T]) -> T:
        def locked() -> T:
            with self.lock:
                return work()

        return await run_in_threadpool(locked)

    def calculation(self, token: str) -> Results:
        if token not in self.held:
            raise Expired("These results are no longer held. They are being worked out again.")
        return self.held[token]

    def catalogue(self, _: Message) -> Data:
        return self.workspace.catalogue()

    def open(self, message: Message) -> Data:
        return self.workspace.read(message.name)

    def example(self, message: Message) -> Data:
        return {"text": example_text(message.name)}

    def new(self, message: Message) -> Data:
        rulebook = running.rulebook_of(message.document, self.workspace.folder())
        procedure = {"procedure": rulebook.procedure_id} if rulebook.manifest.procedures else {}
        blank = {"format": "1", "code": message.document["code"], **procedure, "units": rulebook.native_units}
        return {"text": rewritten("", blank)}

    def recode(self, message: Message) -> Data:
        return recoding.recoded(message.document, message.name, self.workspace.folder())

    def parse(self, message: Message) -> Data:
        if not isinstance(document := data_of(message.text, message.name or "The project file"), dict):
            raise ProjectError("A project is a YAML mapping with code, units and inputs.")
        return {"document": document}

    def text(self, message: Message) -> Data:
        return {"text": rewritten(message.text, message.document)}

    def save(self, message: Message) -> Data:
        text = rewritten(message.text, message.document)
        return {
            "name": message.name,
            "text": text,
            "revision": self.workspace.write(message.name, text, message.revision),
        }

    def calculate(self, message: Message) -> Data:
        calculation, answer = running.run(message.document, self.workspace.folder(), message.form)
        if calculation:
            token = os.urandom(8).hex()
            self.held = dict([*self.held.items(), (token, calculation)][-_MOST_HELD:])
            answer |= {"token": token, "headline": views.headline(calculation)}
            name = message.name if message.name in views.VIEWS else "results"
            with suppress(ProjectError):  # the view that is open, which spares the page a second request
                answer |= self.view(message.model_copy(update={"token": token, "name": name}))
        return answer

    def view(self, message: Message) -> Data:
        if message.name not in views.VIEWS:
            raise ProjectError("There is no such view.")
        calculation = self.calculation(message.token)
        if message.name != "calculation" or message.anchor is None:
            return {"html": views.view(calculation, message.name)}
        if message.token not in self.composed:
            self.composed = {message.token: compose(calculation, finished=False)}
        return {"html": views.one_part(calculation, self.composed[message.token], message.anchor)}

    def why(self, message: Message) -> Data:
        return {"html": why.why(self.calculation(message.token), message.name, message.direction, message.at)}

    def rule(self, message: Message) -> Data:
        return {"html": why.rule_page(self.calculation(message.token), message.name, message.direction)}

    def book(self, message: Message) -> Data:
        return {"html": checking.book(find_pack(message.name, self.workspace.folder()))}

    def site(self, message: Message) -> Data:
        return importing.take_site(message.site, message.document, self.workspace, self.service)

    def extract(self, message: Message) -> Data:
        source = find_pack(message.name, self.workspace.folder())
        return reviewing.extract(source, message.clause, self.workspace.locate(message.file))

    def review(self, message: Message) -> Data:
        source = find_pack(message.name, self.workspace.folder())
        return {"recorded": reviewing.record(source, message.ticked, self.workspace.locate(message.file))}

    def package(self, message: Message) -> bytes:
        text = rewritten(message.text, message.document)
        return downloads.package(text, message.name or "project.yaml", message.kind, self.workspace.folder())


Action = Literal[
    "catalogue",
    "open",
    "example",
    "new",
    "recode",
    "parse",
    "text",
    "save",
    "calculate",
    "view",
    "why",
    "rule",
    "book",
    "site",
    "extract",
    "review",
    "package",
]


def application(project: Path, service: str = SERVICE) -> Guard:
    """`project` is a project file, or a folder of them. Site data comes from `service`, which no request can change."""
    bench = Bench(Workspace(project), service)
    app = FastAPI(openapi_url=None, docs_url=None, redoc_url=None)
    files = {path.name: path for path in (views.PAGE / "static").iterdir()}
    files |= {"package.css": bundled("reports") / "style.css", "grid.css": bundled("reports") / "grid.css"}

    @app.get("/")
    def page() -> Response:
        return HTMLResponse(views.fill("page"))

    @app.get("/static/{name}")
    def static(name: str) -> Response:
        if name not in files:
            return Response(status_code=404)
        return Response(files[name].read_bytes(), media_type=_TYPES.get(files[name].suffix))

    @app.post("/api/{action}")
    async def act(action: Action, request: Request) -> Response:
        message = Message.model_validate_json(await bounded(request, _MESSAGE_BYTES))
        answer = await bench.alone(lambda: getattr(bench, action)(message))
        if isinstance(answer, bytes):
            return Response(answer, media_type="application/octet-stream")
        return JSONResponse(answer)

    @app.post("/upload/import")
    async def import_(request: Request, name: str, key: str = "", direction: str = "", split: int = 0) -> Response:
        """The body is the form's message, `split` bytes long, and then the file."""
        body = await bounded(request, size_limits.WORKBOOK_BYTES)
        message, file = Message.model_validate_json(body[:split]), Opened(body[split:], name)
        work = partial(importing.take, file, message.document, importing.Target(key, direction), message.layout)
        return JSONResponse(await bench.alone(lambda: work(bench.workspace)))

    @app.post("/upload/verify")
    async def verify(request: Request, name: str, pack: str = "", original: str = "", split: int = 0) -> Response:
        """With `original`, the body is the set, `split` bytes long, and then the package of that name."""
        body = await bounded(request, (2 if original else 1) * size_limits.PACKAGE_BYTES)
        content, against = (body[:split], (body[split:], original)) if original else (body, None)
        work = partial(checking.verified, content, name, pack, bench.workspace.folder(), against)
        return JSONResponse(await bench.alone(work))

    @app.post("/upload/compare")
    async def compare(request: Request, first: str, second: str, split: int, pack: str = "") -> Response:
        """The body is the first package, `split` bytes long, and then the second."""
        body = await bounded(request, 2 * size_limits.PACKAGE_BYTES)
        work = partial(checking.compared, body[:split], first, body[split:], second, pack, bench.workspace.folder())
        return JSONResponse(await bench.alone(work))

    for kind, status in {Conflict: 409, Expired: 410, TooLarge: 413, ProjectError: 422}.items():
        app.add_exception_handler(kind, _refusal(status))
    for malformed in (ValidationError, RequestValidationError):
        app.add_exception_handler(malformed, _refusal(400, "The request could not be read. Reload the page."))
    return Guard(app)


def _refusal(status: int, message: str = "") -> Callable[[Request, Exception], Response]:
    return lambda _, error: JSONResponse({"error": message or str(error)}, status)
