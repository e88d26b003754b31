"""Works out how a run of a DOCX file looks, from its styles and its own formatting."""

from __future__ import annotations

import re
from dataclasses import dataclass

from lxml.etree import _Element

from iodc_codegen.patches.proposal.marks import Mark

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_MARKS = {"b": Mark.BOLD, "u": Mark.ADDED, "strike": Mark.REMOVED, "dstrike": Mark.REMOVED}
_OFF = ("0", "false", "off", "none")
_LINK_STYLE = re.compile(r"(?i)hyperlink|internet ?link")


@dataclass(frozen=True)
class Look:
    mark: Mark
    hidden: bool
    link: bool


class Styles:
    def __init__(self, root: _Element) -> None:
        self._styles = {each.get(f"{W}styleId", ""): each for each in root.iterfind(f"{W}style")}
        self._defaults = _switches(root.find(f"{W}docDefaults/{W}rPrDefault/{W}rPr"))
        self._inherited: dict[str, dict[str, bool]] = {}

    def look(self, paragraph: _Element, run: _Element) -> Look:
        of_run = value(run, "rPr", "rStyle")
        on = self._defaults | self._of_style(value(paragraph, "pPr", "pStyle"))
        on |= self._of_style(of_run) | _switches(run.find(f"{W}rPr"))
        mark = Mark.NONE
        for name, own in _MARKS.items():
            mark |= own if on.get(name) else Mark.NONE
        name = value(self._styles[of_run], "name") if of_run in self._styles else ""
        return Look(mark, on.get("vanish", False), bool(_LINK_STYLE.search(of_run + name)))

    def _of_style(self, id_: str) -> dict[str, bool]:
        if id_ in self._styles and id_ not in self._inherited:
            style = self._styles[id_]
            self._inherited[id_] = {}  # Ends a circle of styles that are based on each other.
            base = self._of_style(value(style, "basedOn"))
            self._inherited[id_] = base | _switches(style.find(f"{W}rPr"))
        return self._inherited.get(id_, {})


def value(element: _Element, *path: str) -> str:
    found = element.find("/".join(W + name for name in path))
    return "" if found is None else found.get(f"{W}val", "")


def _switches(properties: _Element | None) -> dict[str, bool]:
    found = {}
    for name in (*_MARKS, "vanish"):
        switch = None if properties is None else properties.find(W + name)
        # An underline without a kind only sets the colour.
        if switch is not None and (name != "u" or switch.get(f"{W}val") or not switch.attrib):
            found[name] = switch.get(f"{W}val") not in _OFF
    return found
