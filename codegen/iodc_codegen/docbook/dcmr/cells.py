"""The notation for codes, groups and parameters in a template's cells (PS3.16 6.1, 6.2.3.1)."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, field

from iodc_codegen.schema.dcmr.model import IDENTIFIER, ROW_NUMBER, Choice, Code, Option

# The text loses a comma, a quotation mark or a bracket here and there.
CODE = re.compile(
    r"""\(\s*(?P<value>"[^"]+"|[^,"]+?)\s*,\s*(?P<scheme>[\w.-]+)(?:\s*\[[^\]]*\])?\s*,?\s*"""
    r"""["\u201c](?P<meaning>(?:[^"\u201d]|["\u201d](?!\s*(?:\)|$)))*?)(?:["\u201d]\s*\)|["\u201d]$|\)$)"""
)
_OPTION = re.compile(
    rf"(?P<term>EV|DT)?\s*{CODE.pattern}"
    rf"|(?:Member ?[Oo]f ?\{{)?(?P<group>[BD]?) ?CID (?P<cid>{IDENTIFIER.pattern})"
    r"""(?: ["\u201c][^"\u201d]*["\u201d])?\}?"""
    r"|\$(?P<parameter>[A-Za-z][\w-]*)"
    rf"|(?:The v|V)alue of Row (?P<row>{ROW_NUMBER.pattern})"
)
_SLIPS = tuple(
    (re.compile(slip), meant)
    for slip, meant in (
        ("\u00e2\u20ac\u2039", ""),  # A space of no width, decoded as Windows-1252.
        (r"\b(EV|DT) \1\b", r"\1"),
        (r"(CID|TID) ?\1 ", r"\1 "),  # The word is typed, and is in the link's label too.
        (r"(CID|TID) \((\d+[A-Z]?)\)", r"\1 \2"),
        (r"""(\([^,()"]+, *)"([A-Z][\w.-]*)"?(, *["\u201c])""", r"\1\2\3"),
        (r"""\(([^\s,()"]+) +([A-Z][\w.-]*, *["\u201c])""", r"(\1, \2"),
        (r"""(\([^,()"]+, *[A-Z][\w.-]*, *)([^\s"\u201c][^"\u201c()]*["\u201d]\))""", r'\1"\2'),
        (r"""^([^(]*\([^(]*["\u201d]\))\)$""", r"\1"),
    )
)
_BARE_TITLE = re.compile(rf"([BD]CID ({IDENTIFIER.pattern})) (.+)")
_JOINT = re.compile(r"\s*(?:,|\bor\b|\.$)?\s*")
_ASSIGNMENT = re.compile(r"\$?([A-Za-z][\w-]*)\s*=\s*(.*)")
_UNITS = re.compile(r"UNITS?\s*=?\s*(.*)", re.IGNORECASE)


@dataclass
class Constraints:
    """What a Value Set Constraint says. `rest` are the paragraphs in another form."""

    values: Choice = ()
    default: Choice = ()
    units: Choice = ()
    arguments: dict[str, Choice] = field(default_factory=dict)
    rest: list[str] = field(default_factory=list)


def mended(text: str) -> str:
    """Without the slips of typing that leave no doubt of what is meant."""
    for slip, meant in _SLIPS:
        text = slip.sub(meant, text)
    return text.strip()


def without_title(text: str, names: Mapping[str, str]) -> str:
    """A group's title may lack its quotation marks. Other words may limit the group, and stay."""
    match = _BARE_TITLE.fullmatch(text)
    return match[1] if match and names.get(match[2]) == match[3] else text


def read_choice(text: str) -> Choice | None:
    """None unless the whole text is in the notation."""
    choice = _options(text)
    return _options(mended(text)) if choice is None else choice


def _options(text: str) -> Choice | None:
    options, at = [], 0
    while joint := _JOINT.match(text, at):
        if joint.end() == len(text):
            break
        match = _OPTION.match(text, joint.end())
        if match is None:
            return None
        options.append(_option(match))
        at = match.end()
    return tuple(dict.fromkeys(options))


def _option(match: re.Match[str]) -> Option:
    if match["cid"]:
        # A group that is called neither Baseline nor Defined cannot be held to bind.
        return Option("DCID" if match["group"] == "D" else "BCID", match["cid"])
    if match["parameter"]:
        return Option("parameter", match["parameter"])
    if match["row"]:
        return Option("row", match["row"])
    code = Code(match["value"].strip('"'), match["scheme"], match["meaning"].strip())
    return Option("EV" if match["term"] == "EV" else "DT", code=code)


def read_constraints(value_type: str, paragraphs: Iterable[str], units: Set[str]) -> Constraints:
    """`value_type` is empty for an include. `units` are the groups that hold units."""
    found = Constraints()
    for text in paragraphs:
        if not _take(found, value_type, text, units):
            found.rest.append(text)
    if [each.kind for each in found.values] != ["parameter"]:
        found.default = ()
    return found


def _may_be_units(option: Option, groups: Set[str]) -> bool:
    if option.code:
        return option.code.scheme == "UCUM"
    return option.kind == "parameter" or option.name in groups


def _take(found: Constraints, value_type: str, text: str, units: Set[str]) -> bool:
    if not value_type:
        match = _ASSIGNMENT.fullmatch(text)
        if match and (choice := read_choice(match[2])):
            found.arguments[match[1]] = found.arguments.get(match[1], ()) + choice
            return True
    elif value_type in ("NUM", "NUMERIC"):
        match = _UNITS.fullmatch(text)
        choice = read_choice(match[1] if match else text)
        if choice and (match or all(_may_be_units(each, units) for each in choice)):
            found.units += choice
            return True
    elif value_type != "CODE":
        if (choice := read_choice(text)) and all(each.kind == "parameter" for each in choice):
            found.values += choice
            return True
    elif (choice := read_choice(text)) is not None:
        found.values += choice
        return True
    elif text.startswith("Defaults to "):
        choice = read_choice(text.removeprefix("Defaults to ")) or ()
        found.default += tuple(each for each in choice if each.kind in ("DCID", "BCID"))
    elif (match := _ASSIGNMENT.fullmatch(text)) and (choice := read_choice(match[2])):
        found.values += choice
        return True
    return False
