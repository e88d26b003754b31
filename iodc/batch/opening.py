"""Opens a place, wherever it lies."""

from __future__ import annotations

import io
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any, BinaryIO, cast

from iodc.batch.sources import Place, reason

if TYPE_CHECKING:
    from zipfile import ZipFile

# A store's default is tens of megabytes, nearly all of which would be pixel data.
_BLOCK_SIZE = 1 << 18


class Opener:
    """Keeps the last store and zip file open, as the next file is likely to lie in them too."""

    def __init__(self) -> None:
        self._store: tuple[str, Any] | None = None
        self._archive: tuple[Place, ZipFile] | None = None
        self._held = ExitStack()

    def open(self, place: Place) -> BinaryIO:
        if place.member is not None:
            from iodc.batch.archives import open_member

            archive = self.archive(Place(place.path, place.store))
            return cast(BinaryIO, _Foreign(open_member(archive, place.member)))
        if place.store is None:
            return open(place.path, "rb")
        if self._store is None or self._store[0] != place.store:
            from iodc.batch.stores import file_system

            self._store = place.store, file_system(place.store)
        file = self._store[1].open(place.path, "rb", block_size=_BLOCK_SIZE)
        return cast(BinaryIO, _Foreign(file))

    def archive(self, place: Place) -> ZipFile:
        if self._archive is None or self._archive[0] != place:
            from zipfile import ZipFile

            self.close()
            file = self._held.enter_context(self.open(place))
            self._archive = place, self._held.enter_context(ZipFile(file))
        return self._archive[1]

    def close(self) -> None:
        self._archive = None
        self._held.close()


class _Foreign(io.IOBase):
    """A library's file, which fails as a file does and not with the library's own errors."""

    def __init__(self, file: Any) -> None:
        self._file = file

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
