"""Opens a place, wherever it lies."""

from __future__ import annotations

import io
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any, BinaryIO, cast

from iodc.batch.sources import Place, reason
from iodc.reading import limits

if TYPE_CHECKING:
    from zipfile import ZipFile

# A store's default is tens of megabytes, nearly all of which would be pixel data.
_BLOCK_SIZE = 1 << 18


class Opener:
    """Keeps the last store and zip files open, as the next file is likely to lie in them too."""

    def __init__(self) -> None:
        self._store: tuple[str, Any] | None = None
        self._archives: list[tuple[Place, ZipFile, ExitStack]] = []
        """Each lies within the one before."""

    def open(self, place: Place) -> BinaryIO:
        if place.members:
            from iodc.batch.archives import open_member

            archive = self.archive(place._replace(members=place.members[:-1]))
            member = archive.infolist()[place.members[-1]]
            is_inflated = bool(member.compress_type or place.members[1:]) or _is_chained(place)
            return cast(BinaryIO, _Foreign(open_member(archive, member), is_inflated))
        if place.store is None:
            return open(place.path, "rb")
        if self._store is None or self._store[0] != place.store:
            from iodc.batch.stores import file_system

            self._store = place.store, file_system(place.store)
        file = self._store[1].open(place.path, "rb", block_size=_BLOCK_SIZE)
        return cast(BinaryIO, _Foreign(file, _is_chained(place)))

    def archive(self, place: Place) -> ZipFile:
        depth = len(place.members)
        if len(self._archives) <= depth or self._archives[depth][0] != place:
            from zipfile import ZipFile

            self._close_from(depth)
            with ExitStack() as held:
                file = held.enter_context(self.open(place))
                if depth:
                    file = _seekable_copy(file, held)
                self._archives.append((place, held.enter_context(ZipFile(file)), held.pop_all()))
        return self._archives[depth][1]

    def close(self) -> None:
        self._close_from(0)

    def _close_from(self, depth: int) -> None:
        while len(self._archives) > depth:
            self._archives.pop()[2].close()


def _is_chained(place: Place) -> bool:
    """Such as a member of a compressed tar file."""
    return "::" in (place.store or "")


def _seekable_copy(file: BinaryIO, held: ExitStack) -> BinaryIO:
    """In a member, each step back inflates it anew. The copy has no name, and outlasts no kill."""
    import shutil
    import tempfile

    copy = held.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    shutil.copyfileobj(file, copy)
    return cast(BinaryIO, _InnerZip(copy, True))


class _Foreign(io.IOBase):
    """A library's file, which fails as a file does and not with the library's own errors."""

    def __init__(self, file: Any, is_inflated: bool) -> None:
        self._file = file
        self.is_inflated = is_inflated

    def read(self, size: int = -1) -> bytes:
        return bytes(self._call("read", size))

    def seek(self, offset: int, whence: int = 0) -> int:
        self._call("seek", offset, whence)
        return self.tell()

    def tell(self) -> int:
        return int(self._call("tell"))

    def seekable(self) -> bool:
        return bool(self._call("seekable"))

    def close(self) -> None:
        super().close()
        self._file.close()

    def _call(self, method: str, *arguments: int) -> Any:
        try:
            return getattr(self._file, method)(*arguments)
        except Exception as error:
            raise OSError(0, reason(error)) from error


class _InnerZip(_Foreign):
    def read(self, size: int = -1) -> bytes:
        """Only the list of members is asked for in one large piece."""
        if size > limits.NESTED_ZIP_LIST_BYTES:
            limit = f"{limits.NESTED_ZIP_LIST_BYTES:,} bytes"
            raise OSError(0, f"its list of members is over the limit of {limit}; unpack it first")
        return super().read(size)
