"""Geosoft's binary grid format (.grd, version 2).

A header of 512 bytes is followed by vectors, which are rows from the south or columns from the west, plain or in
compressed blocks. No size in the file is believed before the file has proved large enough for it.
"""

from __future__ import annotations

import struct
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .geosoft_crs import check_is_map

DUMMY = -1e32
LONGEST_SIDE = 2**20

_HEADER = struct.Struct("<5i7d")
_HEADER_BYTES = 512
_COMPRESSED = 1024
_COLOUR = 3
# By element size and sign flag: the number type and its dummy.
_TYPES = {
    (1, 0): ("u1", 255),
    (1, 1): ("i1", -127),
    (2, 0): ("<u2", 65535),
    (2, 1): ("<i2", -32767),
    (4, 0): ("<u4", 4294967295),
    (4, 1): ("<i4", -2147483647),
    (4, 2): ("<f4", DUMMY),
    (8, 2): ("<f8", DUMMY),
}
_BLOCK_INDEX = struct.Struct("<I3i")
_BLOCK_SIGNATURE = 0xF8E7D8C7
_BLOCK_HEADER_BYTES = 16
_LARGEST_BLOCK = 2**26
_BEST_ZLIB_RATIO = 1032
_PIECE_CELLS = 2**22


def is_geosoft(path: Path) -> bool:
    """Whether the file starts as a Geosoft grid does. The format has no signature, but few headers are possible."""
    try:
        size, sign, elements, vectors, order = struct.unpack("<5i", _start(path)[:20])
    except (InputError, struct.error):
        return False
    sizes = (1, 2, 4, 8)
    plausible = size in sizes or size - _COMPRESSED in sizes
    return plausible and 0 <= sign <= _COLOUR and min(elements, vectors) > 0 and 1 <= abs(order) <= 4


def is_surfer(path: Path) -> bool:
    """Surfer's text, version 6 and version 7 grids are also called .grd."""
    return _start(path)[:4] in (b"DSAA", b"DSBB", b"DSRB")


@dataclass(frozen=True)
class GeosoftGrid:
    """An opened grid. Its `shape`, GDAL `transform` and pieces count rows from the north, as a GeoTIFF does."""

    path: Path
    stored_as: np.dtype
    dummy: float
    elements: int
    vectors: int
    by_rows: bool
    compressed: bool
    base: float
    factor: float
    transform: tuple[float, ...]

    @classmethod
    def open(cls, path: Path) -> GeosoftGrid:
        """Read and check the header. Raises `InputError` for anything but a sound grid."""
        header = _start(path)
        if is_surfer(path):
            raise InputError(tr("{path} is a Surfer grid, not a Geosoft one. Open it directly.").format(path=path))
        if not is_geosoft(path):
            raise InputError(
                tr("{path} is not a Geosoft binary grid, or its header is corrupt. Export it again.").format(path=path)
            )
        if len(header) < _HEADER_BYTES:
            raise _truncated(path)
        size, sign, elements, vectors, order, along, across, x, y, rotation, base, factor = _HEADER.unpack_from(header)
        if sign == _COLOUR:
            raise InputError(
                tr("{path} is a coloured picture of a map, not data. Use the grid it was made from.").format(path=path)
            )
        if max(elements, vectors) > LONGEST_SIDE:
            raise InputError(
                tr("{path} is corrupt, or has a side longer than the limit of {limit} cells.").format(
                    path=path, limit=LONGEST_SIDE
                )
            )
        kind = _TYPES.get((size % _COMPRESSED, sign))
        sound = all(1e-12 < step < 1e12 for step in (along, across)) and all(abs(v) < 1e12 for v in (x, y, rotation))
        if kind is None or abs(order) != 1 or not (sound and np.isfinite([base, factor]).all() and factor):
            raise _corrupt(path, tr("its header holds impossible values"))

        dx, dy, rows = (along, across, vectors) if order == 1 else (across, along, elements)
        cos, sin = np.cos(np.radians(rotation)), np.sin(np.radians(rotation))
        # The origin is the centre of the south-west cell, about which the grid turns anticlockwise.
        east, north = -dx / 2, (rows - 0.5) * dy
        transform = x + east * cos - north * sin, dx * cos, dy * sin, y + east * sin + north * cos, dx * sin, -dy * cos
        grid = cls(
            path,
            np.dtype(kind[0]),
            kind[1],
            elements,
            vectors,
            order == 1,
            size > _COMPRESSED,
            base,
            factor,
            transform,
        )
        available = (path.stat().st_size - _HEADER_BYTES) * (_BEST_ZLIB_RATIO if grid.compressed else 1)
        if available < vectors * grid._vector_bytes:
            raise _truncated(path)
        check_is_map(path)
        return grid

    @property
    def shape(self) -> tuple[int, int]:
        return (self.vectors, self.elements) if self.by_rows else (self.elements, self.vectors)

    @property
    def needs_double(self) -> bool:
        """Whether single precision would lose digits that the file has."""
        return self.stored_as.itemsize >= 4 and self.stored_as != np.float32

    def pieces(self, progress: Progress = SILENT) -> Iterator[tuple[int, int, np.ndarray]]:
        """Pieces of modest size that cover the grid: the first row, the first column, and values with NaN for none."""
        done = 0
        with self.path.open("rb") as file:
            for data in self._inflated(file) if self.compressed else self._plain(file):
                progress(done / self.vectors)
                values = self._values(data)
                end = done + len(values)
                if self.by_rows:
                    yield self.vectors - end, 0, values[::-1]
                else:
                    yield 0, done, values.T[::-1]
                done = end

    def read(self, progress: Progress = SILENT) -> np.ndarray:
        """All of the grid, in memory."""
        pieces = [values for *_, values in self.pieces(progress)]
        return np.vstack(pieces[::-1]) if self.by_rows else np.hstack(pieces)

    @property
    def _vector_bytes(self) -> int:
        return self.elements * self.stored_as.itemsize

    def _values(self, data: bytes) -> np.ndarray:
        stored = np.frombuffer(data, self.stored_as).reshape(-1, self.elements)
        with np.errstate(all="ignore"):
            values = stored.astype(float) / self.factor + self.base
            # A dummy that has passed through single precision is no longer exactly -1e32.
            blank = stored <= 0.999 * DUMMY if self.stored_as.kind == "f" else stored == self.dummy
        values[blank | ~np.isfinite(values)] = np.nan
        return values

    def _plain(self, file: BinaryIO) -> Iterator[bytes]:
        file.seek(_HEADER_BYTES)
        count = _PIECE_CELLS // self.elements
        for done in range(0, self.vectors, count):
            yield self._exactly(file, min(count, self.vectors - done) * self._vector_bytes)

    def _inflated(self, file: BinaryIO) -> Iterator[bytes]:
        """Blocks are small, so several make a piece."""
        piece = bytearray()
        for block in self._blocks(file):
            piece += block
            if len(piece) >= _PIECE_CELLS * self.stored_as.itemsize:
                yield bytes(piece)
                piece.clear()
        if piece:
            yield bytes(piece)

    def _blocks(self, file: BinaryIO) -> Iterator[bytes]:
        file.seek(_HEADER_BYTES)
        signature, _, count, per_block = _BLOCK_INDEX.unpack(self._exactly(file, _BLOCK_INDEX.size))
        needed = -(-self.vectors // max(per_block, 1))
        too_large = min(per_block, self.vectors) * self._vector_bytes > _LARGEST_BLOCK
        if signature != _BLOCK_SIGNATURE or per_block < 1 or too_large or not needed <= count <= LONGEST_SIDE:
            raise _corrupt(self.path, tr("its index of blocks is impossible"))
        starts = np.frombuffer(self._exactly(file, 8 * count), "<i8").tolist()
        sizes = np.frombuffer(self._exactly(file, 4 * count), "<i4").tolist()
        if sum(sizes[:needed]) > self.path.stat().st_size:
            raise _truncated(self.path)
        for number, start, size in zip(range(needed), starts, sizes):
            if not (_HEADER_BYTES < start < 2**48 and _BLOCK_HEADER_BYTES < size <= 2 * _LARGEST_BLOCK):
                raise _corrupt(self.path, tr("its index of blocks is impossible"))
            if start + size > self.path.stat().st_size:
                raise _truncated(self.path)
            file.seek(start)
            wanted = min(per_block, self.vectors - number * per_block) * self._vector_bytes
            # The last block may be padded to full size.
            yield self._unpacked(self._exactly(file, size), wanted, min(per_block * self._vector_bytes, _LARGEST_BLOCK))

    def _unpacked(self, block: bytes, wanted: int, at_most: int) -> bytes:
        inflater = zlib.decompressobj()
        try:
            data = inflater.decompress(block[_BLOCK_HEADER_BYTES:], at_most + 1)
        except zlib.error:
            data = b""
        # Only the end of the stream holds its checksum.
        if not inflater.eof or len(data) < wanted:
            raise _corrupt(self.path, tr("a block is damaged, or compressed by a method other than zlib"))
        return data[:wanted]

    def _exactly(self, file: BinaryIO, size: int) -> bytes:
        data = file.read(size)
        if len(data) < size:
            raise _truncated(self.path)
        return data


def _start(path: Path) -> bytes:
    if not path.is_file():
        raise InputError(tr("There is no file {path}. Check the path.").format(path=path))
    try:
        with path.open("rb") as file:
            return file.read(_HEADER_BYTES)
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {reason}.").format(path=path, reason=error.strerror)) from None


def _truncated(path: Path) -> InputError:
    return InputError(
        tr("{path} is truncated: it is shorter than its header says. Copy or export it again.").format(path=path)
    )


def _corrupt(path: Path, reason: str) -> InputError:
    return InputError(
        tr("{path} is corrupt: {reason}. Export it again, uncompressed.").format(path=path, reason=reason)
    )
