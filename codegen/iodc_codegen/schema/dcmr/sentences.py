"""The places of PS3.16's normative sentences. None can be taken for a place in PS3.3."""

from __future__ import annotations

PART = "PS3.16"
_TEMPLATE = "tid"


def in_template(id_: str, row: str = "") -> str:
    return "/".join(filter(None, (_TEMPLATE, id_, row)))


def in_section(number: str) -> str:
    return f"{PART}/{number}"


def is_in_dcmr(place: str) -> bool:
    return place.startswith((f"{_TEMPLATE}/", f"{PART}/"))


def template_at(place: str) -> tuple[str, str]:
    """The TID and the row's number. Each is empty if the place has none."""
    kind, id_, row, *_ = (*place.split("/"), "", "")
    return (id_, row) if kind == _TEMPLATE else ("", "")


def citation(place: str) -> str:
    id_, _ = template_at(place)
    return f"{PART} TID {id_}" if id_ else place.replace("/", " ")
