"""Files that are written aside, and then take their places together or not at all."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from ..messages import InputError, tr

# Statistics, overviews, masks and journals that describe the old content of a file with this name plus the suffix.
_STALE = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
# By extension, the other files of a dataset, which replace its extension.
_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    ".csv": (".csvt",),
    ".asc": (".prj",),
    ".ers": ("",),
}


def same_file(one: Path, other: Path) -> bool:
    """Whether two paths name one file, by way of links or of a file system that ignores case."""
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))


def dataset_files(path: Path) -> list[Path]:
    """The file and its possible companions."""
    return [path, *(path.with_suffix(suffix) for suffix in _COMPANIONS.get(path.suffix.lower(), ()))]


def unwritable(target: object, reason: object) -> InputError:
    return InputError(
        tr(
            "{path} cannot be written: {reason}. Check that the disk has room and that no other program has the "
            "file open, or choose another place."
        ).format(path=target, reason=str(getattr(reason, "strerror", None) or reason).rstrip("."))
    )


class Staging:
    """`inputs` are the files that the work reads, and that nothing may replace. End with `discard`, or use `with`.

    `loaded` names the layer that the host program has open on each file.
    """

    def __init__(self, inputs: Iterable[Path] = (), loaded: Mapping[Path, str] | None = None) -> None:
        self.inputs = list(inputs)
        self._loaded = loaded or {}
        self._targets: dict[Path, Path] = {}
        self._folders: list[Path] = []

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *_: object) -> None:
        self.discard()

    def stage(self, target: Path, placed: bool = True) -> Path:
        """Where to write `target` for now. Raises `InputError` if it could not be put in place.

        With `placed` false, the caller merges the staged file into the target itself.
        """
        if placed:
            for file in dataset_files(target):
                self._protect(file, target)
            taken = [file for other in self._targets.values() for file in dataset_files(other)]
            if any(same_file(file, other) for file in dataset_files(target) for other in taken):
                raise named_twice(target)
        try:
            real = Path(os.path.realpath(target))
            if not real.parent.is_dir():
                raise InputError(
                    tr("The folder {folder} does not exist. Create it, or choose another.").format(folder=target.parent)
                )
            if real.exists() and not real.is_file():
                raise InputError(tr("{path} is a folder or a device. Choose a file's name.").format(path=target))
            if real.exists() and not os.access(real, os.W_OK):
                raise unwritable(target, tr("it is read-only"))
            if placed:
                self._check_unlocked(real)
            # Not mkdtemp: on Windows, what is made in its private folder stays private when it is moved out.
            folder = real.with_name(f".wavelet_sources_{uuid.uuid4().hex[:8]}")
            folder.mkdir()
            self._folders.append(folder)
            for part in ("new", "old"):
                (folder / part).mkdir()
        except (OSError, ValueError) as error:
            raise error if isinstance(error, InputError) else unwritable(target, error) from None
        staged = folder / "new" / real.name
        if placed:
            self._targets[staged] = real
        return staged

    def place(self) -> None:
        """Move what was written into place."""
        with self.placing():
            pass

    @contextmanager
    def placing(self) -> Iterator[None]:
        """Move what was written into place. If that or the enclosed block fails, the earlier files come back."""
        moves = [move for staged, target in self._targets.items() for move in self._moves(staged, target)]
        done = []
        try:
            for source, destination, target in moves:
                try:
                    source.replace(destination)
                except OSError as error:
                    raise unwritable(target, error) from None
                done.append((source, destination))
            yield
        except BaseException:
            for source, destination in reversed(done):
                with suppress(OSError):
                    destination.replace(source)
            raise

    def discard(self) -> None:
        """Remove what has not been placed, and the files that were replaced."""
        while self._folders:
            shutil.rmtree(self._folders.pop(), ignore_errors=True)

    def _moves(self, staged: Path, target: Path) -> list[tuple[Path, Path, Path]]:
        arriving = {file: target.with_name(file.name) for file in staged.parent.iterdir()}
        if not arriving:
            return []
        leaving = {*arriving.values(), *(Path(f"{target}{suffix}") for suffix in _STALE)}
        if target.exists():
            leaving.update(dataset_files(target))
        for file in leaving:
            self._protect(file, target)
        old = staged.parents[1] / "old"
        out = [(file, old / file.name, target) for file in leaving if file.is_file()]
        return out + [(file, place, target) for file, place in arriving.items()]

    def _check_unlocked(self, target: Path) -> None:
        """Windows does not move a file that is open, even onto itself. Elsewhere that does nothing."""
        for file in filter(Path.is_file, dataset_files(target)):
            try:
                file.replace(file)
            except PermissionError:
                layer = next((name for path, name in self._loaded.items() if same_file(path, target)), None)
                if layer is None:
                    raise
                raise InputError(
                    tr(
                        "{path} is locked, because it is loaded as the layer “{layer}”. "
                        "Remove that layer from the project, or choose another name."
                    ).format(path=target, layer=layer)
                ) from None

    def _protect(self, file: Path, target: Path) -> None:
        if any(same_file(file, source) for source in self.inputs):
            raise names_input(target, file)


def names_input(target: object, file: object) -> InputError:
    return InputError(
        tr("The output {path} would overwrite the input {file}. Choose another name.").format(path=target, file=file)
    )


def named_twice(target: object) -> InputError:
    return InputError(tr("Two outputs would be written to {path}. Give each its own name.").format(path=target))


def check_room(staged: Path, target: object, size: int) -> None:
    """Raise `InputError` unless the disk has room for `size` bytes."""
    free = shutil.disk_usage(staged.parent).free
    if size > free:
        reason = tr("it needs {size:.2f} MB, and {free:.2f} MB are free").format(size=size / 1e6, free=free / 1e6)
        raise unwritable(target, reason)
