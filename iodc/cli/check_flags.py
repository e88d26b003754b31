"""The flags of `iodc check`, and how they combine with a settings file."""

from __future__ import annotations

import argparse
from dataclasses import fields, replace
from typing import Any

from iodc import settings as settings_files
from iodc.batch.selection import split_entries
from iodc.reports import FORMATS, format_of
from iodc.reports.writer import GROUPINGS, SEVERITIES
from iodc.settings import Settings

_TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_SWITCH = argparse.BooleanOptionalAction


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "Exit codes: 0 no error, 1 errors found, 2 could not run or checked no data set."
    )
    add = parser.add_argument
    add("paths", nargs="*", metavar="PATH", help="file, folder, DICOMDIR, zip file, URL, or -")
    add("--exclude", action="append", metavar="GLOB", help="leave out these files and folders")
    add("--config", metavar="FILE", help="settings (default: nearest iodc.toml or pyproject.toml)")
    add("--no-config", action="store_true", help="read no settings file")
    add("--list-rules", action="store_true", help="list the rules and exit")
    add("--version", action="store_true", help="show the version and the edition, and exit")
    _add_checks(parser.add_argument_group("what is checked").add_argument)
    _add_report(parser.add_argument_group("what is reported").add_argument)
    add = parser.add_argument_group("large runs").add_argument
    add("-j", "--jobs", type=_positive, metavar="N", help="processes (default: all cores)")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    add("--resume", metavar="FILE", help="keep a journal here, and skip the files that it holds")


def _add_checks(add: Any) -> None:
    add(
        "--fact",
        action="append",
        type=parse_fact,
        dest="facts",
        metavar="NAME[=false]",
        help="assert a fact that the files do not record",
    )
    add(
        "--profile",
        action="append",
        dest="profiles",
        metavar="FILE_OR_NAME",
        help="also check this profile's requirements",
    )
    add("--validators", metavar="PACKAGE", help="use a package made by `iodc compile`")
    add("--template", metavar="TID", help="check each report against this template of PS3.16")
    add("--list-unknown", action=_SWITCH, help="note each condition that could not be decided")
    add("--all-frames", action=_SWITCH, help="read the header of every compressed frame")
    add("--pixels", action=_SWITCH, help="decode the frames and check their values")
    add("--between-instances", action=_SWITCH, help="apply the rules between files (default)")
    add("--complete", action=_SWITCH, help="no file is missing: report dangling references")


def _add_report(add: Any) -> None:
    add("--format", choices=FORMATS, help="default: by the extension of --output, else text")
    add("-o", "--output", metavar="FILE", help="write the report here")
    add("--all", action=_SWITCH, help="in text, give every cause, unfolded")
    add("--group-by", choices=GROUPINGS, help="in text and on the page (default: cause)")
    add("--stream", action="store_true", help="with --format json, write each line at once")
    add("--show-values", action=_SWITCH, help="quote values that could identify a patient")
    for flag, text in (("--select", "report only these"), ("--ignore", "leave these out")):
        add(flag, action="extend", type=_entries, metavar="RULE[:Keyword],...", help=text)
    add("--level", choices=SEVERITIES, help="the least severity to report (default: note)")
    add("--fail-on", choices=SEVERITIES, help="the least severity that fails (default: error)")
    add("--baseline", metavar="FILE", help="leave out the findings that this file holds")
    add("--no-baseline", action="store_true", help="ignore the baseline in the settings")
    add("--write-baseline", metavar="FILE", help="accept the present findings into this file")


def add_fix_flags(parser: argparse.ArgumentParser) -> None:
    """Those that `iodc fix` has too."""
    add = parser.add_argument_group("as for `iodc check`").add_argument
    add("--fact", action="append", type=parse_fact, dest="facts", metavar="NAME[=false]")
    add("--profile", action="append", dest="profiles", metavar="FILE_OR_NAME")
    add("--validators", metavar="PACKAGE")
    for flag, text in (("--select", "mend only these"), ("--ignore", "do not mend these")):
        add(flag, action="extend", type=_entries, metavar="RULE[:Keyword],...", help=text)
    add("--exclude", action="append", metavar="GLOB", help="neither mend nor copy these")
    add("--show-values", action=_SWITCH, help="put old and new values in the log")
    add("--config", metavar="FILE")
    add("--no-config", action="store_true")
    add("-j", "--jobs", type=_positive, metavar="N")


def repeated_for_fix(args: argparse.Namespace) -> list[tuple[str, str | None]]:
    """Those of a check's flags that decide what `iodc fix` mends. It finds the same settings."""
    facts = [name if truth else f"{name}=false" for name, truth in args.facts or ()]
    values = {
        "--config": [args.config],
        "--validators": [args.validators],
        "--profile": args.profiles,
        "--fact": facts,
        "--select": args.select,
        "--ignore": args.ignore,
        "--exclude": args.exclude,
    }
    flags = [(flag, value) for flag, given in values.items() for value in given or () if value]
    return [*[("--no-config", None)] * args.no_config, *flags]


def settings_file(args: argparse.Namespace) -> tuple[str | None, Settings]:
    if args.config is not None:
        return args.config, settings_files.load(args.config)
    return (None, Settings()) if args.no_config else settings_files.find()


def combine(settings: Settings, args: argparse.Namespace) -> Settings:
    """A flag wins. --fact, --profile, --ignore and --exclude add to the file's; --select not."""
    given = {f.name: v for f in fields(Settings) if (v := getattr(args, f.name)) is not None}
    given["facts"] = {**settings.facts, **dict(args.facts or ())}
    given["exclude"] = (*settings.exclude, *(args.exclude or ()))
    given["profiles"] = (*settings.profiles, *(args.profiles or ()))
    given["select"] = tuple(args.select or settings.select)
    given["ignore"] = (*(() if args.select else settings.ignore), *(args.ignore or ()))
    given["format"] = args.format or format_of(args.output or "") or settings.format
    if args.no_baseline or args.write_baseline:
        given["baseline"] = None
    return replace(settings, **given)


def parse_fact(text: str) -> tuple[str, bool]:
    name, equals, value = text.partition("=")
    if equals and value.strip().lower() not in _TRUTHS:
        raise argparse.ArgumentTypeError(f"{text!r}: a fact is true or false")
    return name.strip(), _TRUTHS[value.strip().lower()] if equals else True


def _entries(text: str) -> list[str]:
    if not (entries := split_entries(text)):
        raise argparse.ArgumentTypeError("expected a rule")
    return entries


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1")
    return int(text)
