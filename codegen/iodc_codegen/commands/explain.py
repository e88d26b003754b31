"""`iodc explain`: shows a rule in words and as a formula, and how it came out for a file."""

from __future__ import annotations

import argparse
import os
import re
import stat
import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from iodc import settings
from iodc.cli.check_flags import parse_fact
from iodc.compiled.inputs import Input
from iodc.compiled.manifest import folder_of
from iodc.errors import IodcError
from iodc.options import Options
from iodc.packages import SHIPPED
from iodc.reports.wording import printable
from iodc.settings import Settings
from iodc_codegen.analysis import Analysis
from iodc_codegen.assemble import assemble, read_sentences
from iodc_codegen.commands import changes
from iodc_codegen.examples.names import find_iod
from iodc_codegen.explain import (
    checked_by,
    explain,
    find_topics,
    of_section,
    open_case,
    unchecked,
    unchecked_in_template,
)
from iodc_codegen.explain.content_tree import explain_content
from iodc_codegen.explain.templates import Subject, explain_subject, find_subject
from iodc_codegen.ledger import Ledger
from iodc_codegen.schema.ledger import encoding_part
from iodc_codegen.schema.load import load_ledger, schema_folder
from iodc_codegen.schema.model import Schema


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "topic",
        metavar="TOPIC",
        help="a keyword, tag, module, macro, IOD, fact, rule id, TID, CID, or section of PS3.5",
    )
    add("file", nargs="?", metavar="FILE", help="show how it came out here; - for standard input")
    add("--iod", help="without FILE, show only what concerns this IOD")
    add(
        "--fact",
        action="append",
        default=[],
        type=parse_fact,
        dest="facts",
        metavar="NAME[=false]",
        help="assert what the data set does not show",
    )
    add("--show-values", action="store_true", help="quote values that could identify a patient")
    changes.add_arguments(parser, "explain")
    add(
        "--docbook",
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help="quote each sentence from this text",
    )
    add("--no-config", action="store_true", help="read no iodc.toml or pyproject.toml")


def run(args: argparse.Namespace) -> int:
    if args.iod and args.file:
        raise IodcError("give FILE or --iod: a file names its own IOD")
    path, found = (None, Settings()) if args.no_config else settings.find()
    validators = _validators(args, path, found)
    inputs = changes.read_inputs(validators, args.patch, [*found.profiles, *args.profile])
    options = partial(_options, args, found, inputs, validators)
    if not inputs:
        return _run(args, assemble().schema, options)
    with changes.assembled(inputs, has_kept=bool(validators)) as assembled:
        return _run(args, assembled.schema, options)


def _run(args: argparse.Namespace, schema: Schema, options: Callable[[], Options]) -> int:
    """Only a file needs `options`, which may have to compile validators."""
    analysis = Analysis(schema)
    if subject := find_subject(analysis, args.topic):
        print("\n".join(map(printable, _of_subject(analysis, subject, args, options))))
        return 0
    place = re.sub(r"[\s/]+", "/", args.topic.strip().upper())
    if encoding_part(place):
        print("\n".join(map(printable, _of_section(analysis, place, args))))
        return 0
    topics = find_topics(analysis, args.topic)
    iod = find_iod(schema, args.iod)[0].id if args.iod else None
    case = None
    if args.file is not None:
        case = open_case(analysis, _source(args.file), args.file, options())
    texts = read_sentences(args.docbook)
    for number, topic in enumerate(topics):
        lines = list(explain(schema, topic, case, iod, texts))
        if topic.iod:
            lines += unchecked(_ledger(analysis), topic.iod, texts)
        elif topic.kind == "rule" and case is None:
            lines += checked_by(
                _ledger(analysis), args.topic.rpartition(":")[2].strip().lower(), texts
            )
        print("\n" * 2 * bool(number) + "\n".join(map(printable, lines)))
    return 0


def _ledger(analysis: Analysis) -> Ledger:
    return Ledger(analysis, load_ledger(schema_folder()))


def _of_section(analysis: Analysis, place: str, args: argparse.Namespace) -> list[str]:
    if args.file or args.iod:
        raise IodcError("a section holds for any data set; give it without FILE and --iod")
    texts: dict[str, str] = {}
    for folder in args.docbook:
        from iodc_codegen.docbook.encoding_statements import read_texts

        texts |= read_texts(encoding_part(place), folder)
    return list(of_section(_ledger(analysis), place, texts))


def _of_subject(
    analysis: Analysis, subject: Subject, args: argparse.Namespace, options: Callable[[], Options]
) -> list[str]:
    texts = read_sentences(args.docbook)
    lines = list(explain_subject(analysis, subject, texts))
    if subject.kind == "TID" and not subject.row and args.file is None:
        lines += unchecked_in_template(_ledger(analysis), subject.id, texts)
    if args.file is not None:
        lines += ["", *explain_content(_source(args.file), args.file, subject, options())]
    return lines


def _validators(args: argparse.Namespace, path: str | None, found: Settings) -> str | None:
    """A package of an earlier release does not stop the command just by being in the settings."""
    if args.validators or not found.validators or found.validators == SHIPPED:
        return args.validators or None
    if folder_of(found.validators):
        return found.validators
    if not (args.profile or args.patch):
        changes.note(f"{path} names other validators; to explain those, give --profile or --patch")
    return None


def _options(
    args: argparse.Namespace, found: Settings, inputs: Sequence[Input], validators: str | None
) -> Options:
    return Options(
        facts={**found.facts, **dict(args.facts)},
        list_unknown=found.list_unknown,
        show_values=args.show_values or found.show_values,
        validators=changes.validators_for(inputs, validators),
        template=found.template,
    )


def _source(file: str) -> str | bytes:
    """The file is read twice, which a pipe does not allow."""
    if file == "-":
        return sys.stdin.buffer.read()
    mode = os.stat(file).st_mode
    if stat.S_ISDIR(mode):
        raise IodcError(f"{file}: is a folder; name one file")
    return Path(file).read_bytes() if stat.S_ISFIFO(mode) else file
