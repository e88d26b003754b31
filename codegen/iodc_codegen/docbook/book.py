"""One part of the standard, parsed safely."""

from __future__ import annotations

import re
from pathlib import Path
from typing import TypeAlias
from xml.parsers import expat

from lxml import etree

from iodc.errors import IodcError
from iodc_codegen.schema.model import Place

Element: TypeAlias = etree._Element

NS = "{http://docbook.org/ns/docbook}"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
_XINCLUDE = "{http://www.w3.org/2001/XInclude}include"
_EDITION = re.compile(r"\bPS3\.\d+\s+(\d{4}[a-z]?)\b")


class Book:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.root = _parse(path)
        self._targets: dict[str, Element] = {}
        for element in self.root.iter(NS + "chapter", NS + "section", NS + "table", NS + "figure"):
            self._targets.setdefault(element.get(XML_ID, ""), element)
        self._targets.pop("", None)

    @property
    def edition(self) -> str | None:
        match = _EDITION.search(" ".join(self.root.findtext(NS + "subtitle", "").split()))
        return match[1] if match else None

    def target(self, link: Element) -> Element | None:
        """The chapter, section, table or figure that an xref or olink leads to."""
        return self._targets.get(link.get("linkend") or link.get("targetptr") or "")

    def place(self, element: Element) -> Place:
        line = element.sourceline
        return Place(self.path.name, line if isinstance(line, int) else 0)


def label(element: Element) -> str:
    """The number of a section or table. A few carry the part's name before it."""
    number = element.get("label") or element.get(XML_ID, "").partition("_")[2]
    return re.sub(r"^PS3\.\d+_", "", number.strip())


def enclosing_section(element: Element) -> Element | None:
    return next(element.iterancestors(NS + "section"), None)


def _parse(path: Path) -> Element:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise IodcError(f"{path}: cannot be read: {error.strerror}") from error
    _refuse_doctype(path, data)
    # The official text repeats some xml:ids, which libxml2 rejects if it collects them.
    parser = etree.XMLParser(
        collect_ids=False,
        resolve_entities=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        raise IodcError(f"{path}:{error.lineno}: not well-formed XML: {error.msg}") from error
    if root.tag != NS + "book":
        raise IodcError(f"{path}: not a DocBook 5 book; its root element is {root.tag!r}")
    for include in root.iter(_XINCLUDE):
        raise IodcError(f"{path}:{include.sourceline}: XInclude is refused; give one whole file")
    return root


class _PrologEnded(Exception):
    pass


def _refuse_doctype(path: Path, data: bytes) -> None:
    """Read the prolog alone, so that no DTD or entity ever reaches the real parser."""
    parser = expat.ParserCreate()

    def doctype(*_: object) -> None:
        raise IodcError(
            f"{path}:{parser.CurrentLineNumber}: a DOCTYPE is refused, as it can declare "
            "entities; the standard's files have none"
        )

    def start(*_: object) -> None:
        raise _PrologEnded

    parser.StartDoctypeDeclHandler = doctype
    parser.StartElementHandler = start
    try:
        parser.Parse(data, True)
    except _PrologEnded:
        return
    except (expat.ExpatError, ValueError, LookupError) as error:
        line = parser.CurrentLineNumber
        raise IodcError(f"{path}:{line}: not well-formed XML: {error}") from error
