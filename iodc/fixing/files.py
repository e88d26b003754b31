"""A file around its data set: preamble, file meta, and deflate or gzip (PS3.10 7.1, PS3.5 A.5)."""

from __future__ import annotations

import gzip
import io
import shutil
import tempfile
import zlib
from collections.abc import Sequence
from contextlib import ExitStack
from typing import IO

from iodc.dictionary import Dictionary
from iodc.fixing.pieces import CHUNK, Piece, joined, read_at
from iodc.fixing.plan import NewItem, Plan, Unfixable
from iodc.fixing.splicing import Splicer
from iodc.item import Bulk, Instance
from iodc.reading import syntax
from iodc.reading.inflating import GZIP_START
from iodc.remedies.barriers import DAMAGED
from iodc.remedies.edits import Edit
from iodc.remedies.tiff import is_tiff

_PREAMBLE, _PREFIX = 128, b"DICM"
_MOST_IN_MEMORY = 64 * CHUNK
_LONGEST_DEFLATE_TRAILER = 9
"""Some writers add gzip's checksum and length, and then comes a byte of padding."""


class EncodedFile:
    """What is inflated lies in memory, or in a file without a name, until `held` is closed."""

    def __init__(
        self, file: IO[bytes], instance: Instance, dictionary: Dictionary, held: ExitStack
    ) -> None:
        self._instance = instance
        self._held = held
        start = read_at(file, 0, _PREAMBLE + 4)
        self._is_gzip = start.startswith(GZIP_START) and start[_PREAMBLE:] != _PREFIX
        self._file = self._gunzipped(file) if self._is_gzip else file
        start = read_at(self._file, 0, _PREAMBLE + 4)
        self._prefix = start if start[_PREAMBLE:] == _PREFIX else _PREFIX * (start[:4] == _PREFIX)
        _, offset = self._meta(Plan())
        uid = instance.transfer_syntax or ""
        known = dictionary.transfer_syntaxes.get(uid)
        self._is_deflated = known is not None and known.deflated
        self._body = self._inflated(offset) if self._is_deflated else self._file
        self._start = 0 if self._is_deflated else offset
        header = read_at(self._body, self._start, 8)
        self._splicer = Splicer(self._body, syntax.declared_encoding(uid) or syntax.sniff(header))

    def edited(self, edits: Sequence[Edit], records: Sequence[NewItem]) -> IO[bytes]:
        """Without gzip, which `write` adds."""
        prefix = self._prefix
        if len(prefix) < _PREAMBLE and any(edit.action == "preamble" for edit in edits):
            prefix = bytes(_PREAMBLE) + _PREFIX
        meta, _ = self._meta(Plan.of(e for e in edits if e.is_in_meta and e.action != "preamble"))
        plan = Plan.of((edit for edit in edits if not edit.is_in_meta), records)
        body, stop = self._splicer.item(self._start, self._instance.root, plan)
        body.append(range(stop, self._body.seek(0, io.SEEK_END)))
        if not self._is_deflated:
            return joined([prefix, *meta, *body], self._file)
        return self._deflated(joined([prefix, *meta], self._file), joined(body, self._body))

    def write(self, content: IO[bytes], out: IO[bytes]) -> None:
        content.seek(0)
        if not self._is_gzip:
            shutil.copyfileobj(content, out, CHUNK)
            return
        with gzip.GzipFile("", "wb", 6, out, mtime=0) as packed:
            shutil.copyfileobj(content, packed, CHUNK)

    def bytes_of(self, value: Bulk) -> IO[bytes]:
        """A value that reading left where it was."""
        assert value.place is not None
        return joined([self._splicer.extent(value.place[1], value.length)], self._body)

    def _meta(self, plan: Plan) -> tuple[list[Piece], int]:
        splicer = Splicer(self._file, syntax.EXPLICIT_LITTLE)
        return splicer.item(len(self._prefix), self._instance.meta or {}, plan)

    def is_tiff(self) -> bool:
        return is_tiff(self._file)

    def _spool(self) -> IO[bytes]:
        return self._held.enter_context(tempfile.SpooledTemporaryFile(_MOST_IN_MEMORY))

    def _gunzipped(self, file: IO[bytes]) -> IO[bytes]:
        file.seek(0)
        plain = self._spool()
        try:
            with gzip.GzipFile(fileobj=file, mode="rb") as packed:
                shutil.copyfileobj(packed, plain, CHUNK)
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise Unfixable(DAMAGED) from error
        return plain

    def _inflated(self, offset: int) -> IO[bytes]:
        self._file.seek(offset)
        plain, inflater = self._spool(), zlib.decompressobj(-zlib.MAX_WBITS)
        while not inflater.eof:
            packed = inflater.unconsumed_tail or self._file.read(CHUNK)
            try:
                part = inflater.decompress(packed, CHUNK)
            except zlib.error as error:
                raise Unfixable(DAMAGED) from error
            if not (packed or part or inflater.eof):
                raise Unfixable(DAMAGED)
            plain.write(part)
        if len(inflater.unused_data + self._file.read(CHUNK)) > _LONGEST_DEFLATE_TRAILER:
            raise Unfixable(DAMAGED)
        return plain

    def _deflated(self, head: IO[bytes], body: IO[bytes]) -> IO[bytes]:
        packed, deflater = self._spool(), zlib.compressobj(wbits=-zlib.MAX_WBITS)
        start = packed.write(head.read())
        while chunk := body.read(CHUNK):
            packed.write(deflater.compress(chunk))
        packed.write(deflater.flush())
        packed.write(bytes((packed.tell() - start) % 2))
        packed.seek(0)
        return packed
