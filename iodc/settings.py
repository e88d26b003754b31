"""Settings for `iodc check`, from iodc.toml or from `[tool.iodc]` in pyproject.toml."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import field, fields, replace
from typing import Any

from iodc.errors import IodcError, suggestion
from iodc.findings import Severity
from iodc.options import Options
from iodc.records import record
from iodc.reports import FORMATS
from iodc.reports.writer import GROUPINGS, SEVERITIES

_CHOICES = {
    "format": tuple(FORMATS),
    "level": SEVERITIES,
    "fail-on": SEVERITIES,
    "group-by": GROUPINGS,
}
_LISTS = ("select", "ignore", "exclude", "profiles")
_SWITCHES = (
    "list-unknown",
    "show-values",
    "all-frames",
    "pixels",
    "between-instances",
    "complete",
    "all",
)


@record
class Settings:
    """What a settings file and the flags say together."""

    facts: Mapping[str, bool] = field(default_factory=dict)
    list_unknown: bool = False
    show_values: bool = False
    validators: str | None = None
    template: str | int | None = None
    all_frames: bool = False
    pixels: bool = False
    between_instances: bool = True
    complete: bool = False
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    level: Severity = "note"
    fail_on: Severity = "error"
    baseline: str | None = None
    format: str = "text"
    jobs: int | None = None
    profiles: tuple[str, ...] = ()
    group_by: str = "cause"
    all: bool = False

    @property
    def options(self) -> Options:
        """Reads the profiles, so a run asks once."""
        # Workers on a cluster have another current folder.
        validators = self.validators
        if validators is not None and os.path.isdir(validators):
            validators = os.path.abspath(validators)
        options = Options(
            dict(self.facts),
            self.list_unknown,
            self.show_values,
            validators,
            template=self.template,
            all_frames=self.all_frames,
            pixels=self.pixels,
        )
        if not self.profiles:
            return options
        from iodc.compiled.inputs import read_profiles

        return replace(options, profiles=read_profiles(self.profiles))


def find(folder: str = ".") -> tuple[str | None, Settings]:
    """The nearest file that holds settings, in this folder or above it, and what it says."""
    folder = os.path.abspath(folder)
    while True:
        for name in ("iodc.toml", "pyproject.toml"):
            path = os.path.join(folder, name)
            if os.path.isfile(path) and (table := _table(path)) is not None:
                return path, _settings(table, path)
        if folder == os.path.dirname(folder):
            return None, Settings()
        folder = os.path.dirname(folder)


def load(path: str) -> Settings:
    table = _table(path)
    if table is None:
        raise IodcError(f"{path}: there is no [tool.iodc] table")
    return _settings(table, path)


def _table(path: str) -> object:
    try:
        with open(path, "rb") as file:
            data = file.read()
    except OSError as error:
        raise IodcError(f"{path}: {error.strerror}") from error
    is_shared = os.path.basename(path) == "pyproject.toml"
    # Most projects have no settings for us, and need not wait for a parser to load.
    if is_shared and not (b"tool.iodc" in data or (b"[tool]" in data and b"iodc" in data)):
        return None
    import tomllib

    try:
        document = tomllib.loads(data.decode("utf-16" if data[:2] == b"\xff\xfe" else "utf-8-sig"))
    except (ValueError, RecursionError) as error:
        raise IodcError(f"{path}: not valid TOML: {error}") from error
    tool = document.get("tool")
    if isinstance(tool, dict) and "iodc" in tool and (is_shared or len(document) == 1):
        return tool["iodc"]
    return None if is_shared else document


def _settings(table: object, path: str) -> Settings:
    if not isinstance(table, dict):
        raise IodcError(f"{path}: tool.iodc has to be a table")
    keys = [each.name.replace("_", "-") for each in fields(Settings)]
    values = {}
    if "profile" in table and "profiles" in table:
        raise IodcError(f"{path}: give profile or profiles, not both")
    for key, value in table.items():
        if key in ("profile", "profiles"):
            key, value = "profiles", [value] if isinstance(value, str) else value
        if key not in keys:
            hint = suggestion(key, keys) or f"; the settings are {', '.join(keys)}"
            raise IodcError(f"{path}: unknown setting {key!r}{hint}")
        if wanted := _wanted(key, value):
            raise IodcError(f"{path}: {key} has to be {wanted}, not {value!r}")
        values[key.replace("-", "_")] = _value(key, value, os.path.dirname(os.path.abspath(path)))
    return Settings(**values)


def _wanted(key: str, value: object) -> str | None:
    """What the value should have been, if it is not."""
    if key in _CHOICES:
        return None if value in _CHOICES[key] else "one of " + ", ".join(_CHOICES[key])
    if key in _SWITCHES:
        return None if isinstance(value, bool) else "true or false"
    if key in _LISTS:
        fits = isinstance(value, list) and all(isinstance(each, str) for each in value)
        return None if fits else "a list of strings"
    if key == "facts":
        fits = isinstance(value, dict) and all(isinstance(each, bool) for each in value.values())
        return None if fits else "a table of names, each true or false"
    if key == "template":
        return None if type(value) in (str, int) else "the number of a template"
    if key == "jobs":
        return None if type(value) is int and value > 0 else "a whole number from 1"
    return None if isinstance(value, str) and value and "\0" not in value else "a name or a path"


def _value(key: str, value: Any, folder: str) -> Any:
    """Paths count from the settings file's folder."""
    if key == "profiles" and value:
        from iodc.compiled.shipped import profiles

        return tuple(each if each in profiles() else os.path.join(folder, each) for each in value)
    if key in _LISTS:
        return tuple(value)
    if key == "baseline":
        return os.path.join(folder, value)
    if key == "validators":
        path = os.path.join(folder, value)
        return path if os.path.isdir(path) or "/" in value else value
    return value
