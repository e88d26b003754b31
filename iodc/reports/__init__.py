"""The formats in which a run is reported, one module each."""

from __future__ import annotations

from importlib import import_module

from iodc.reports.writer import Writer

FORMATS = {
    "text": ("text", "TextWriter"),
    "lines": ("lines", "LinesWriter"),
    "json": ("json_lines", "JsonWriter"),
    "csv": ("spreadsheet", "CsvWriter"),
    "junit": ("junit", "JunitWriter"),
    "sarif": ("sarif", "SarifWriter"),
    "html": ("page", "HtmlWriter"),
}

_EXTENSIONS = {
    ".json": "json",
    ".jsonl": "json",
    ".ndjson": "json",
    ".csv": "csv",
    ".xml": "junit",
    ".sarif": "sarif",
    ".sarif.json": "sarif",
    ".html": "html",
    ".htm": "html",
}


def writer_class(format_name: str) -> type[Writer]:
    module, name = FORMATS[format_name]
    found: type[Writer] = getattr(import_module(f"{__name__}.{module}"), name)
    return found


def format_of(file_name: str) -> str | None:
    """The format that a file's extension stands for."""
    matches = [extension for extension in _EXTENSIONS if file_name.lower().endswith(extension)]
    return _EXTENSIONS[max(matches, key=len)] if matches else None
