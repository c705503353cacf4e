"""The lines of a text file, whatever its encoding and line ends, compressed or not."""

from __future__ import annotations

import codecs
import gzip
import io
import zlib
from collections.abc import Iterator, Sequence
from importlib import import_module
from pathlib import Path
from typing import IO, Any

from ...messages import InputError, tr
from ...progress import SILENT, Progress
from .table import key

_SAMPLE = 2**16
_LONGEST_LINE = 2**20
_REPORT_EVERY = 2**14
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "cp1258", "cp1250", "cp1251", "cp1253", "cp1254", "cp850", "mac_roman", "gb18030", "cp932")
# Not every Python is built with these, so they are imported when a file needs them.
_PACKERS = {b"\xfd7zXZ": "lzma", b"BZh9": "bz2"}


def text_lines(path: Path, names: Sequence[str] = (), progress: Progress = SILENT) -> Iterator[str]:
    """Without their ends. Of the old code pages, the one that spells the wanted `names` is taken."""
    damage: tuple[type[Exception], ...] = (OSError, EOFError, ImportError, zlib.error)
    try:
        with path.open("rb") as file:
            size, start = max(path.stat().st_size, 1), file.peek(8)
            stream: IO[bytes] | Any = gzip.GzipFile(fileobj=file) if start.startswith(b"\x1f\x8b") else file
            for magic, module in _PACKERS.items():
                if start.startswith(magic):
                    packer = import_module(module)
                    stream, damage = packer.open(file), (*damage, getattr(packer, "LZMAError", OSError))
            encoding = _encoding(stream.read(_SAMPLE), names)
            stream.seek(0)
            with io.TextIOWrapper(stream, encoding, "replace") as text:
                for number, line in enumerate(iter(lambda: text.readline(_LONGEST_LINE), "")):
                    if not number % _REPORT_EVERY:
                        progress(file.tell() / size)
                    yield line.rstrip("\n\x1a").replace("\0", "")
    except damage as error:
        raise InputError(
            tr("{path} cannot be read: {reason}. Check that the file is whole.").format(
                path=path.name, reason=getattr(error, "strerror", None) or error
            )
        ) from None


def _encoding(start: bytes, names: Sequence[str]) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if start[:4096].count(0) > len(start[:4096]) / 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start)
    except UnicodeDecodeError:
        # Code pages agree on digits, so the one that spells the wanted names is the right one for this purpose.
        heads = {page: key(start.decode(page, "replace")) for page in (*_CODE_PAGES, "utf-8")}
        return max(heads, key=lambda page: sum(key(name) in heads[page] for name in names))
    return "utf-8-sig"
