"""`tar://` and `zip://`. Members are opened by position: fsspec keeps only one of each name."""

from __future__ import annotations

import tarfile
import weakref
from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import count
from typing import IO, Any
from zipfile import ZipFile

from iodc.batch.archives import member_path, member_stamp, open_member
from iodc.batch.stores import urls
from iodc.batch.stores.entries import Entry, Store
from iodc.batch.stores.generic import stamp_of

_Member = tuple[Entry, str | None]
"""With the text of the symbolic link, if it is one."""

_MOST_LINKS = 40
_DEEPEST = 256


class _Archive(Store):
    def __init__(self, url: str, compression: str | None) -> None:
        outer, inner = urls.split(url)
        self._scheme, _, path = outer.partition("://")
        self.path = _tidy(path)
        self.identity = f"{self._scheme} {inner}"
        self._system, self._location = urls.resolve(inner)
        self._file = self._system.open(self._location, "rb", compression=compression)
        weakref.finalize(self, self._file.close)

    @abstractmethod
    def _members(self) -> Iterator[_Member]: ...

    @abstractmethod
    def _open(self, address: str) -> Any: ...

    def open(self, address: str, mode: str, block_size: int) -> Any:
        member = self._open(address)
        member.store = self  # The archive is closed with the store, which must not go first.
        return member

    def find(self, path: str) -> list[Entry]:
        folder, slash, base = path.rpartition("/")
        if not base:
            return [Entry(path, "folder")] if path in self._folders else []
        beside = self._folders.get(folder + slash, ())
        return [entry for entry in beside if entry.base == base or entry.path == path]

    def children(self, folder: str) -> list[Entry]:
        return self._folders.get(folder, [])

    def shown(self, path: str) -> str:
        return f"{self._scheme}://{path}"

    @cached_property
    def _folders(self) -> dict[str, list[Entry]]:
        """Only whoever lists makes this index. To open a member, its address is enough."""
        members = list(self._members())
        last = {entry.path: (entry, link) for entry, link in members if entry.kind != "folder"}
        folders: dict[str, list[Entry]] = {"": []}
        for entry, _ in members:
            if entry.path.count("/") > _DEEPEST:  # Each folder's path is held in full.
                raise OSError(0, f"a member is over the limit of {_DEEPEST} folders in its name")
            above = ""
            for part in entry.path.split("/")[:-1]:
                if (path := f"{above}{part}/") not in folders:
                    folders[path] = []
                    folders[above].append(Entry(path, "folder"))
                above = path
        numbers: dict[str, Iterator[int]] = {}
        for entry, link in members:
            if entry.kind == "folder":
                continue
            folder, slash, base = entry.path.rpartition("/")
            if last[entry.path][0] is not entry:
                # Unpacking leaves the last of a name. The others are numbered as GNU tar's backups.
                names = (f"{entry.path}.~{n}~" for n in numbers.setdefault(entry.path, count(1)))
                entry = replace(entry, path=next(n for n in names if n not in last), own_name=base)
            if link is not None:
                entry = replace(entry, target=_follow(folder, link, last, folders))
            folders[folder + slash].append(entry)
        return folders


class ZipStore(_Archive):
    def __init__(self, url: str) -> None:
        super().__init__(url, None)
        self._zip = ZipFile(self._file)

    def _open(self, address: str) -> IO[bytes]:
        return open_member(self._zip, self._zip.infolist()[int(address)])

    def _members(self) -> Iterator[_Member]:
        for position, member in enumerate(self._zip.infolist()):
            path = _tidy(member_path(member))
            if member.file_size or path.rpartition("/")[2]:
                yield Entry(path, "file", member_stamp(member), str(position)), None


class TarStore(_Archive):
    def __init__(self, url: str) -> None:
        super().__init__(url, "infer")
        try:
            self._tar = tarfile.open(fileobj=self._file, encoding="utf-8")  # noqa: SIM115
        except tarfile.ReadError as error:
            raise OSError(0, "not a tar file") from error

    def _open(self, address: str) -> IO[bytes] | None:
        if not address.isdigit():
            raise OSError(0, "it is a hard link to a file that the tar file does not hold")
        return self._tar.extractfile(self._header(int(address)))

    def _header(self, offset: int) -> tarfile.TarInfo:
        self._tar.fileobj.seek(offset)
        return tarfile.TarInfo.fromtarfile(self._tar)

    def _members(self) -> Iterator[_Member]:
        # A member has no checksum, and its time may be fixed, so the whole file's stamp serves.
        stamp = stamp_of(self._system.info(self._location))
        addresses: dict[str, str | None] = {}
        for offset, member in self._headers():
            path = _tidy(member.name)
            if member.isdir():
                yield Entry(_tidy(f"{path}/"), "folder"), None
            elif member.issym():
                yield Entry(path, "broken"), member.linkname
            elif member.isdev():
                yield Entry(path, "device"), None
            else:
                address = addresses.get(_tidy(member.linkname)) if member.islnk() else str(offset)
                addresses[path] = address
                yield Entry(path, "file", stamp, address or f"/{path}"), None

    def _headers(self) -> Iterator[tuple[int, tarfile.TarInfo]]:
        """tarfile's own loop takes a damaged header for the end, and says nothing of the rest."""
        offset, has_ended = 0, False
        while True:
            try:
                self._tar.fileobj.seek(offset)
                block = self._tar.fileobj.read(tarfile.BLOCKSIZE)
                if block and not any(block):
                    offset, has_ended = offset + len(block), True
                    continue
                # The end may be followed by padding of any content, or by another tar file.
                if has_ended and block[257:262] != b"ustar":
                    return
                member = self._header(offset)
            except (tarfile.TarError, EOFError) as error:
                raise OSError(0, f"the tar file is damaged or cut short at {offset:,}") from error
            following = self._tar.offset
            if following <= offset:
                raise OSError(0, f"the tar file is damaged at {offset:,}")
            yield offset, member
            offset, has_ended = following, False


def _tidy(path: str) -> str:
    """`./a//b` is unpacked as `a/b`."""
    *folders, base = path.split("/")
    kept = [part for part in folders if part not in ("", ".")]
    return "/".join([*kept, "" if base == "." else base])


def _follow(
    folder: str, link: str, files: dict[str, _Member], folders: dict[str, list[Entry]]
) -> Entry | None:
    """None if the link leads nowhere, in a circle or out of the archive."""
    here = folder.split("/") if folder else []
    ahead: list[str] = []
    text: str | None = link
    for _ in range(_MOST_LINKS):
        if not text or text.startswith("/"):
            return None
        ahead += reversed(text.split("/"))
        text = None
        while ahead and text is None:
            part = ahead.pop()
            if part == "..":
                if not here:
                    return None
                here.pop()
            elif part not in ("", "."):
                text = files.get("/".join([*here, part]), (None, None))[1]
                here += [part] if text is None else []
        if text is None:
            if (path := "/".join(here)) in files:
                return files[path][0]
            return Entry(inside, "folder") if (inside := _tidy(f"{path}/")) in folders else None
    return None
