"""Reading and writing files: size limits, encodings, and outputs that appear whole or not at all."""

from __future__ import annotations

import codecs
import errno
import os
import re
import stat
import sys
import time
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from clausewise.common import size_limits
from clausewise.common.errors import NOWHERE, Place, ProjectError

_NO_ROOM = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)
_ABANDONED = 24 * 3600  # seconds without a write, after which a draft is nobody's
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF32_BE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF8, "utf-8-sig", "UTF-8"),
    (codecs.BOM_UTF16_LE, "utf-16", "UTF-16"),
    (codecs.BOM_UTF16_BE, "utf-16", "UTF-16"),
)


def read_bytes(path: Path, most: int, place: Place = NOWHERE) -> bytes:
    """The file's content, if it is an ordinary file of at most `most` bytes. `place` is where it was named."""
    try:
        if not stat.S_ISREG((status := path.stat()).st_mode):
            raise ProjectError(f"{path} is not a file. Name a file.", place)
        with path.open("rb") as file:
            content = file.read(min(most, status.st_size) + 1)  # a read sets aside all that it is asked for
            if len(content) > status.st_size:
                content += file.read(most + 1 - len(content))
    except FileNotFoundError:
        raise ProjectError(f"There is no file {path}. Check its name and folder.", place) from None
    except (OSError, ValueError) as error:
        raise ProjectError(f"{path} cannot be read: {_cause(error)}.", place) from None
    if len(content) > most:
        raise ProjectError(f"{path} is over the limit of {most // size_limits.MEGABYTE} MB for such a file.", place)
    return content


def decode(content: bytes, place: Place) -> tuple[str, str]:
    """A file's text with Unix line ends, and the name of the encoding it was read in."""
    codec, name = encoding_of(content)
    try:
        text = content.decode(codec)
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise ProjectError("This is not a text file, or it is damaged. Save it again as UTF-8 text.", place)
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n"), name


def encoding_of(content: bytes, whole: bool = True) -> tuple[str, str]:
    """The codec, and its name for people. `whole` is false for the start of a file, which may end mid-character."""
    for mark, codec, name in _MARKS:
        if content.startswith(mark):
            return codec, name
    start = content[:400]
    if start.count(0) > len(start) // 4:
        return ("utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"), "UTF-16"
    try:
        codecs.utf_8_decode(content, "strict", whole)
    except UnicodeDecodeError:
        codec = _code_page(content)
        return codec, codec.replace("cp125", "Windows-125")
    return "utf-8", "UTF-8"


def _code_page(content: bytes) -> str:
    """Western text has its accents one or two at a time, which is too little for detection to work on."""
    if not re.search(rb"[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff][\x80-\xff]{2}", content):
        return "cp1252"
    from charset_normalizer import from_bytes

    pages = [f"cp{number}" for number in (*range(1250, 1259), 874, 932, 949, 950)]
    best = from_bytes(content[:200_000], cp_isolation=[*pages, "gb18030"]).best()
    return best.encoding if best else "cp1252"


class Folder:
    """The folder that a project's file names start from. It remembers what was read, so no output replaces it."""

    def __init__(self, path: Path, confined: bool = False) -> None:
        self.path = path
        self.confined = confined
        self.opened: list[Path] = []

    def locate(self, name: str, place: Place) -> Path:
        try:
            path = self.path / name.replace("\\", "/")
            outside = self.confined and not path.resolve().is_relative_to(self.path.resolve())
        except (OSError, ValueError, RuntimeError):
            raise ProjectError(f"{name!r} is not a usable file name.", place) from None
        if outside:
            raise ProjectError(f"{name} is outside the project's folder. Move it into that folder.", place)
        return path

    def read(self, name: str, most: int, place: Place) -> bytes:
        path = self.locate(name, place)
        self.opened.append(path)
        return read_bytes(path, most, place)


def refuse_inputs(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Stops before any work if an output would replace an input, or has nowhere to go."""
    read = []
    for path in inputs:
        with suppress(OSError, ValueError):
            read.append(path.stat())
    for output in outputs:
        try:
            if output.is_dir():
                raise ProjectError(f"{output} is a folder. Name a file to write.")
            if not output.parent.is_dir():
                raise ProjectError(f"There is no folder {output.parent} to write {output.name} in. Make it first.")
            if output.exists() and any(map(partial(os.path.samestat, output.stat()), read)):
                raise ProjectError(f"{output} is one of the inputs, and would be lost. Choose another name.")
            if output.resolve().is_file():
                if not output.stat().st_mode & stat.S_IWUSR:
                    raise ProjectError(f"{output} is read-only, and was left alone. Choose another name.")
                output.open("r+b").close()  # Windows refuses this while a viewer holds the file
        except (OSError, ValueError, RuntimeError) as error:
            raise _unwritable(output, error) from None


def _unwritable(path: Path, error: Exception) -> ProjectError:
    held = isinstance(error, PermissionError) and os.path.isfile(path)  # noqa: PTH113 - it never raises
    advice = "If it is open in another program, close it." if held else "Check its name and its folder."
    return ProjectError(f"{path} cannot be written: {_cause(error)}. {room_advice(error) or advice}")


def room_advice(error: Exception) -> str:
    """What to do if a write ran out of room; otherwise nothing."""
    if getattr(error, "errno", None) in _NO_ROOM:
        return "Free some space on the disk or in the temporary folder, or raise the limit on a file's size."
    return ""


def _machine() -> str:
    name = os.environ.get("COMPUTERNAME", "") if sys.platform == "win32" else os.uname().nodename
    return f"{zlib.crc32(os.fsencode(name)):08x}"


def _has_ended(process: int) -> bool:
    if sys.platform != "win32":  # there, asking would end it
        try:
            os.kill(process, 0)
        except OSError as error:
            return isinstance(error, ProcessLookupError)
    return False


def _remove_abandoned(folder: Path, stem: str) -> None:
    """Removes the drafts of one file that killed runs left. A draft's name holds its machine and its process."""
    form = re.compile(re.escape(stem) + r"(?:([0-9a-f]{8})-(\d{1,9})-)?[0-9a-f]{8}\.part")
    with suppress(OSError):
        for path in folder.iterdir():
            if found := form.fullmatch(path.name):
                ended = found[1] == _machine() and _has_ended(int(found[2]))
                if ended or time.time() - path.lstat().st_mtime > _ABANDONED:
                    path.unlink()


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft beside `path`, which takes its place only if the block ends well."""
    target = path.resolve()
    stem = f".{target.name[:50]}."
    _remove_abandoned(target.parent, stem)
    draft = target.with_name(f"{stem}{_machine()}-{os.getpid()}-{os.urandom(4).hex()}.part")
    try:
        yield draft
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    except OSError as error:
        raise _unwritable(path, error) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def write_all(outputs: Mapping[Path, bytes], inputs: Iterable[Path] = ()) -> None:
    """Writes every draft before any file is replaced."""
    refuse_inputs(outputs, inputs)
    with ExitStack() as stack:
        for path, content in outputs.items():
            stack.enter_context(replacing(path)).write_bytes(content)


def safe_cell(text: str) -> str:
    """Text for a CSV cell, which a spreadsheet will not take for a formula."""
    return f"'{text}" if text.lstrip().startswith(tuple("=+-@＝＋－＠")) or text.startswith(("\t", "\r")) else text


def _cause(error: Exception) -> str:
    return (getattr(error, "strerror", None) or str(error)).lower()
