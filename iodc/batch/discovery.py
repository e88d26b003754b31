"""Turns what the user named into files to check: each once, in an order that never varies."""

from __future__ import annotations

import os
import re
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from typing import TYPE_CHECKING

from iodc.batch.arguments import Copy, nodes_of
from iodc.batch.nodes import Node
from iodc.batch.opening import Opener
from iodc.batch.rules import BROKEN_LINK, EMPTY_ARCHIVE, NOT_A_FILE
from iodc.batch.sources import Source, about_file, reason
from iodc.dictionary import Dictionary
from iodc.errors import IodcError
from iodc.findings import Finding
from iodc.reading import limits
from iodc.reading.rules import LIMIT_EXCEEDED, UNREADABLE
from iodc.scratch import Lookup

if TYPE_CHECKING:
    from iodc.batch.archives import Allowance

_NEVER_WALKED = frozenset({".git", ".hg", ".svn", "__MACOSX"})
_EXPECTED_EXTENSIONS = (".dcm", ".dicom", ".ima", ".dcm.gz", ".dicom.gz", ".ima.gz", ".zip")
_DICOMDIR_NAMES = frozenset({"DICOMDIR", "DICOMDIR.", "DICOMDIR;1", "DICOMDIR.;1"})


class Discovery:
    """Iterates once. Memory grows with links and named files, not with what a walk meets."""

    def __init__(
        self,
        paths: Sequence[str],
        cleanup: ExitStack,
        dictionary: Dictionary,
        *,
        exclude: Sequence[str] = (),
        own_files: Sequence[str] = (),
        stamps: bool = False,
        show_values: bool = False,
        opens_zips: bool = True,
    ) -> None:
        """Raises IodcError for a path that does not exist, before any work is done.

        `own_files` are the run's report, journal and so on, which may lie in a walked folder.
        """
        self._dictionary = dictionary
        self._roots = [node for path in dict.fromkeys(paths) for node in nodes_of(path, cleanup)]
        self._copies = {root.place.path for root in self._roots if isinstance(root, Copy)}
        self._exclude = _matcher(exclude)
        self._stamps = stamps
        self._show_values = show_values
        self._opens_zips = opens_zips
        self._opener = Opener()
        cleanup.callback(self._opener.close)
        self._walked: Lookup[str] = Lookup()
        """The name under which each folder was listed."""
        self._singles: Lookup[bool] = Lookup()
        """Files that were reached otherwise than by listing their own folder."""
        self._wanted: Lookup[bool] = Lookup()
        for path in own_files:
            self._singles[os.path.realpath(path).replace(os.sep, "/")] = True
        for root in self._roots:
            self._singles[root.identity], self._wanted[root.identity] = False, True
        self._allowance: Allowance | None = None
        """That of the outermost zip file at hand."""
        self.excluded = 0

    def __iter__(self) -> Iterator[Source]:
        for root in self._roots:
            # Links wait, so that a file is reported under its real name if the walk meets that.
            pending = deque([root])
            while pending:
                node = pending.popleft()
                if self._is_excluded(node.name):
                    self.excluded += 1
                elif node.kind == "folder":
                    yield from self._walk(node, pending)
                elif self._claim(node):
                    yield from self._visit(node, pending, named=node is root)

    def _walk(self, top: Node, links: deque[Node]) -> Iterator[Source]:
        stack = [iter([top])]
        while stack:
            node = next(stack[-1], None)
            if node is None:
                stack.pop()
            elif node.is_link and node is not top:
                links.append(node)
            elif node.kind != "folder":
                if not self._singles.get(node.identity):
                    yield from self._visit(node, links, named=False)
            elif self._walked.get(node.identity) is None:
                self._walked[node.identity] = node.name
                try:
                    stack.append(self._admitted(node, node.in_order(_order)))
                except IodcError:
                    raise
                except Exception as error:  # Each store's client has errors of its own.
                    yield _unreadable(node, "folder", error)

    def _admitted(self, folder: Node, children: Iterator[Node]) -> Iterator[Node]:
        return (c for c in children if self._admits(c) and not (c.is_link and _is_loop(c, folder)))

    def _admits(self, node: Node) -> bool:
        if self._is_excluded(node.name):
            self.excluded += 1
            return False
        return node.base not in _NEVER_WALKED

    def _is_excluded(self, name: str) -> bool:
        if self._exclude is None:
            return False
        # In a chained URL, the member's own path comes first.
        names = (name, name.partition("::")[0]) if "://" in name else (name,)
        return any(self._exclude.match(each.replace(os.sep, "/").rstrip("/")) for each in names)

    def _claim(self, node: Node) -> bool:
        """Whether no walk and no other name has brought this file, or is about to."""
        folder, _, base = node.identity.rpartition("/")
        listed_as = self._walked.get(folder)
        is_walked = listed_as is not None and not self._is_excluded(f"{listed_as}/{base}")
        if node.kind == "broken":
            return True
        if is_walked or self._singles.get(node.identity):
            return False
        self._singles[node.identity] = True
        return True

    def _visit(self, node: Node, links: deque[Node], named: bool) -> Iterator[Source]:
        named = named or bool(self._wanted.get(node.identity))
        if node.kind == "broken":
            finding = about_file(BROKEN_LINK, "the symbolic link leads to no file")
            yield Source(node.name, None, findings=(finding,))
        elif node.kind != "file":
            message = "a device, socket or pipe, which was not opened"
            finding = about_file(NOT_A_FILE, message, None if named else "note")
            yield Source(node.name, None, findings=(finding,))
        elif node.base.upper() in _DICOMDIR_NAMES:
            yield from self._dicomdir(node)
        elif self._opens_zips and self._is_zip(node, named):
            yield from self._zip(node, links)
        else:
            yield self._source(node, named or _ends_in(node.base, _EXPECTED_EXTENSIONS))

    def _source(self, node: Node, expected: bool, findings: Sequence[Finding] = ()) -> Source:
        copied = node.place.path in self._copies
        stamp = node.stamp() if self._stamps and not copied else None
        return Source(node.name, node.place, expected, stamp, tuple(findings), copied)

    def _is_zip(self, node: Node, named: bool) -> bool:
        if not (named or _ends_in(node.base, (".zip",))):
            return False
        try:
            with self._opener.open(node.place) as file:
                start = file.read(132)
        except Exception:
            return False  # The check will say why it cannot be read.
        return start[128:] != b"DICM" and start.startswith((b"PK\3\4", b"PK\5\6"))

    def _zip(self, node: Node, links: deque[Node]) -> Iterator[Source]:
        from iodc.batch.archives import Allowance, ZipNode

        outer = node.member if isinstance(node, ZipNode) else None
        if len(node.place.members) >= limits.ZIP_NESTING:
            yield _over_limit(node, f"{limits.ZIP_NESTING} zip files within each other")
            return
        if outer and (refusal := self._beyond_allowance(node, [outer.file_size])):
            yield refusal
            return
        try:
            members = self._opener.archive(node.place).infolist()
        except Exception as error:
            yield _unreadable(node, "zip file", error)
            return
        root = ZipNode.root(node, members)
        if outer is None:
            self._allowance = Allowance(members)
        if root.is_empty:
            finding = about_file(EMPTY_ARCHIVE, "the zip file holds no file")
            yield Source(node.name, None, findings=(finding,))
        elif outer and (refusal := self._beyond_allowance(node, [m.file_size for m in members])):
            yield refusal
        else:
            yield from self._walk(root, links)

    def _beyond_allowance(self, node: Node, sizes: Sequence[int]) -> Source | None:
        assert self._allowance is not None
        if self._allowance.covers(sizes):
            return None
        return _over_limit(node, f"{self._allowance.limit:,} bytes in zip files within this one")

    def _dicomdir(self, node: Node) -> Iterator[Source]:
        from iodc.batch.dicomdir import read_root, references

        root = read_root(self._opener, node.place, self._dictionary)
        files, findings = references(root, node.folder(), self._show_values)
        yield self._source(node, True, findings)
        for file in files:
            if file.kind == "folder":
                yield from self._walk(file, deque())
            elif not self._admits(file):
                continue
            elif self._claim(file):
                yield self._source(file, True)
            else:
                self._wanted[file.identity] = True


def _order(base: str, is_link: bool) -> str:
    """A DICOMDIR comes first, as it tells which of its neighbours have to be DICOM.

    Links are only set aside, in the order of their folders.
    """
    return f"{int(not is_link)}{int(base.upper() not in _DICOMDIR_NAMES)}{base}"


def _is_loop(link: Node, folder: Node) -> bool:
    return f"{folder.identity}/".startswith(f"{link.identity}/")


def _ends_in(base: str, extensions: tuple[str, ...]) -> bool:
    """macOS puts a "._" file of its own beside each file on foreign media."""
    return base.lower().endswith(extensions) and not base.startswith("._")


def _unreadable(node: Node, what: str, error: Exception) -> Source:
    finding = about_file(UNREADABLE, f"the {what} cannot be read: {reason(error)}")
    return Source(node.name, None, findings=(replace(finding, table=""),))


def _over_limit(node: Node, limit: str) -> Source:
    finding = about_file(LIMIT_EXCEEDED, f"over the limit of {limit}; unpack it first")
    return Source(node.name, None, findings=(finding,))


def _matcher(patterns: Sequence[str]) -> re.Pattern[str] | None:
    """A pattern matches the last parts of a path."""
    if not patterns:
        return None
    from fnmatch import translate

    either = "|".join(translate(p.removeprefix("./").rstrip("/")) for p in patterns)
    return re.compile(f"(?s:.*/)?(?:{either})")
