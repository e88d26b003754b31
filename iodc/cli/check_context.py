"""Tells a report how its run was set up."""

from __future__ import annotations

from collections.abc import Sequence

from iodc.checker import Checker
from iodc.reports.writer import Context
from iodc.settings import Settings


def context_of(
    checker: Checker,
    settings: Settings,
    paths: Sequence[str],
    color: bool,
    fix_flags: Sequence[tuple[str, str | None]] = (),
) -> Context:
    filters = {
        "--select": settings.select,
        "--ignore": settings.ignore,
        "--level": settings.level != "note",
    }
    between = settings.between_instances
    skipped = {
        "Rules between instances (turned off)": not between,
        "Pixel values (--pixels)": not settings.pixels,
        "Headers of all compressed frames (--all-frames)": not (
            settings.pixels or settings.all_frames
        ),
        "References to files that are absent (--complete)": between and not settings.complete,
        "Undecidable conditions (--list-unknown)": not settings.list_unknown,
    }
    return Context(
        checker.edition,
        checker.rules,
        all_notes=settings.list_unknown,
        color=color,
        fail_on=settings.fail_on,
        once=checker.once,
        all_causes=settings.all,
        group_by=settings.group_by,
        paths=tuple(paths),
        filters=tuple(flag for flag, is_used in filters.items() if is_used),
        skipped=tuple(check for check, is_off in skipped.items() if is_off),
        fix_flags=tuple(fix_flags),
    )
