"""Collections that move to a temporary SQLite database once they are large, so memory stays flat.

The database has no name: it lies in the folder for temporary files, and no kill leaves it behind.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Generic, TypeVar

from iodc.errors import IodcError

R = TypeVar("R", bound=tuple[str | int, ...])
V = TypeVar("V")

HELD_BYTES = 4 << 20
"""About how much one collection keeps in memory."""
_CELL_BYTES = 64
_VALUE_BYTES = 400


class _Database:
    """One table, `t`. It is gone when nothing refers to it."""

    def __init__(self, columns: str) -> None:
        import sqlite3
        import weakref

        self._error = sqlite3.Error
        with self._failing_clearly():
            self._connection = sqlite3.connect("", isolation_level=None, check_same_thread=False)
            weakref.finalize(self, self._connection.close)
            self._connection.executescript(
                f"PRAGMA journal_mode = OFF; PRAGMA temp_store = FILE; CREATE TABLE t {columns};"
                "BEGIN"
            )

    def put(self, statement: str, rows: Iterable[Sequence[object]]) -> None:
        with self._failing_clearly():
            self._connection.executemany(statement, rows)

    def rows(self, query: str, *values: object) -> Iterator[Any]:
        with self._failing_clearly():
            # `yield from` would close the cursor, which fails once the database is closed.
            for row in self._connection.execute(query, values):  # noqa: UP028
                yield row

    @contextmanager
    def _failing_clearly(self) -> Iterator[None]:
        try:
            yield
        except self._error as error:
            raise IodcError(f"the temporary database: {error}; TMPDIR can move it") from error


class SortedRows(Generic[R]):
    """Tuples of text and integers. It can be gone through again and again."""

    def __init__(self, rows: Iterable[R] = (), make: Callable[[Any], Any] = tuple) -> None:
        """`make` restores a named tuple."""
        self._make = make
        self._held: list[R] = []
        self._weight = 0
        self._count = 0
        self._database: _Database | None = None
        self._columns = ""
        for row in rows:
            self.add(row)

    def add(self, row: R) -> None:
        self._held.append(row)
        self._count += 1
        weight = self._weight + _CELL_BYTES * len(row)
        for each in row:
            if isinstance(each, str):
                weight += len(each)
        self._weight = weight
        if weight > HELD_BYTES:
            self._spill()

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[R]:
        if self._database is None:
            self._held.sort()
            return iter(self._held)
        self._spill()
        found = self._database.rows(f"SELECT * FROM t ORDER BY {self._columns}")
        return (self._make([_text(e) if type(e) is bytes else e for e in row]) for row in found)

    def _spill(self) -> None:
        if not self._held:
            return
        width = len(self._held[0])
        if self._database is None:
            self._columns = ", ".join(f"c{number}" for number in range(width))
            self._database = _Database(f"({self._columns})")
        rows = ([_bytes(e) if isinstance(e, str) else e for e in row] for row in self._held)
        self._database.put(f"INSERT INTO t VALUES ({', '.join('?' * width)})", rows)
        self._held, self._weight = [], 0


class Lookup(Generic[V]):
    """Values by text."""

    def __init__(self) -> None:
        self._held: dict[str, V] = {}
        self._weight = 0
        self._database: _Database | None = None

    def __setitem__(self, key: str, value: V) -> None:
        self._held[key] = value
        self._weight += len(key) + _VALUE_BYTES
        if self._weight > HELD_BYTES:
            import pickle

            self._database = self._database or _Database("(k PRIMARY KEY, v) WITHOUT ROWID")
            rows = ((_bytes(k), pickle.dumps(v)) for k, v in self._held.items())
            self._database.put("REPLACE INTO t VALUES (?, ?)", rows)
            self._held, self._weight = {}, 0

    def get(self, key: str) -> V | None:
        if self._database is None or key in self._held:
            return self._held.get(key)
        import pickle

        found = list(self._database.rows("SELECT v FROM t WHERE k = ?", _bytes(key)))
        value: V | None = pickle.loads(found[0][0]) if found else None
        return value


def _bytes(text: str) -> bytes:
    """A file's name may hold lone surrogates. UTF-8 sorts as Python's text does."""
    return text.encode(errors="surrogatepass")


def _text(data: bytes) -> str:
    return data.decode(errors="surrogatepass")
