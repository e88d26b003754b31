"""Finds what the style sheets of a page, and an element's own style, say about its marks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, cast

import cssselect
import tinycss2
from lxml.etree import XPathError, _Element

_PROPERTIES = {
    "text-decoration": "text-decoration",
    "text-decoration-line": "text-decoration",
    "font-weight": "font-weight",
    "font": "font-weight",
    "display": "display",
    "mso-list": "mso-list",
}
_INLINE = (1 << 30, 0, 0)
_Rank = tuple[bool, tuple[int, int, int]]


class Cascade:
    """Linked style sheets are not fetched."""

    def __init__(self, root: _Element) -> None:
        self._declared: dict[_Element, list[tuple[_Rank, str, str]]] = {}
        for sheet in root.iter("style"):
            for rule in _rules(tinycss2.parse_stylesheet(sheet.text or "", True, True)):
                if declarations := list(_declarations(rule.content)):
                    for element, specificity in _selected(root, tinycss2.serialize(rule.prelude)):
                        self._declared.setdefault(element, []).extend(
                            ((important, specificity), name, words)
                            for important, name, words in declarations
                        )

    def style(self, element: _Element) -> dict[str, str]:
        inline = _declarations(element.get("style", ""))
        declared = [
            *self._declared.get(element, ()),
            *(((important, _INLINE), name, words) for important, name, words in inline),
        ]
        return {name: words for _, name, words in sorted(declared, key=lambda each: each[0])}


def _rules(nodes: list[Any]) -> Iterator[Any]:
    for node in nodes:
        if node.type == "qualified-rule":
            yield node
        elif node.type == "at-rule" and node.lower_at_keyword == "media" and node.content:
            yield from _rules(tinycss2.parse_rule_list(node.content, True, True))


def _declarations(content: str | list[Any]) -> Iterator[tuple[bool, str, str]]:
    for each in tinycss2.parse_declaration_list(content, True, True):
        if each.type == "declaration" and each.lower_name in _PROPERTIES:
            words = " ".join(token.serialize() for token in each.value if token.type != "error")
            yield each.important, _PROPERTIES[each.lower_name], words.strip().lower()


def _selected(root: _Element, selectors: str) -> Iterator[tuple[_Element, tuple[int, int, int]]]:
    """As in a browser, a selector that is not understood selects nothing."""
    try:
        for selector in cssselect.parse(selectors):
            if selector.pseudo_element is None:
                found = root.xpath(cssselect.HTMLTranslator().selector_to_xpath(selector))
                for element in cast(list[_Element], found):
                    yield element, selector.specificity()
    except (cssselect.SelectorError, XPathError, ValueError):
        return
