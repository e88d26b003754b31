"""Whether a data set has content for a template. Only then are the templates imported."""

from __future__ import annotations

from collections.abc import Sequence
from types import ModuleType
from typing import TYPE_CHECKING

from iodc.item import Item
from iodc.log import Log
from iodc.options import Options
from iodc.reading.decode import decode
from iodc.runtime.pointers import items_of
from iodc.runtime.tables import Iod

if TYPE_CHECKING:
    from iodc.templates.check import Checked

_VALUE_TYPE = 0x0040A040


def named_template(package: ModuleType, options: Options) -> str | None:
    if options.template is None:
        return None
    from iodc.templates.check import find_template

    return find_template(package, options.template)


def check_templates(
    package: ModuleType, iod: Iod, root: Item, log: Log, options: Options
) -> list[Checked]:
    if _VALUE_TYPE not in root and root.keys().isdisjoint(iod.template_holders):
        return []
    uses = [use for use in iod.templates if use.way and _has_items(root, use.way)]
    is_report = _VALUE_TYPE in root and _VALUE_TYPE in iod.tags
    is_report = is_report and decode(root[_VALUE_TYPE]) == ("CONTAINER",)
    if not (uses or is_report) or not getattr(package, "HAS_CODES", False):
        return []
    from iodc.templates.check import check_report, check_sequences

    checked = [each for use in uses for each in check_sequences(package, root, use, log)]
    if is_report:
        named = named_template(package, options)
        checked.append(check_report(package, root, iod.templates, log, named, options.list_unknown))
    return checked


def _has_items(item: Item, way: Sequence[int]) -> bool:
    return any(not way[1:] or _has_items(each, way[1:]) for each in items_of(item, way[0]))
