"""`iodc explain`: shows a rule in words and as a formula, and how it came out for a file."""

from __future__ import annotations

import argparse
import os
import re
import stat
import sys
from collections.abc import Callable, Iterable, Sequence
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
from iodc_codegen.explain.as_json import JsonTopics, document
from iodc_codegen.explain.content_tree import content_lines, content_of
from iodc_codegen.explain.templates import Subject, explain_subject, find_subject
from iodc_codegen.explain.topics import Topic
from iodc_codegen.explain.unchecked import rule_accounts, section_accounts
from iodc_codegen.ledger import Account, Ledger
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
    add("--format", choices=("text", "json"), default="text", help="default: text")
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
    place = re.sub(r"[\s/]+", "/", args.topic.strip().upper())
    if subject := find_subject(analysis, args.topic):
        _show_subject(analysis, subject, args, options)
    elif encoding_part(place):
        _show_section(analysis, place, args)
    else:
        _show_topics(analysis, args, options)
    return 0


def _ledger(analysis: Analysis) -> Ledger:
    return Ledger(analysis, load_ledger(schema_folder()))


def _print(lines: Iterable[str]) -> None:
    print("\n".join(map(printable, lines)))


def _show_topics(
    analysis: Analysis, args: argparse.Namespace, options: Callable[[], Options]
) -> None:
    schema = analysis.schema
    topics = find_topics(analysis, args.topic)
    iod = find_iod(schema, args.iod)[0].id if args.iod else None
    case = None
    if args.file is not None:
        case = open_case(analysis, _source(args.file), args.file, options())
    texts = read_sentences(args.docbook)
    if args.format == "json":
        as_json = JsonTopics(analysis, texts)
        entries = [as_json.topic(each, case, iod, _accounts(analysis, each)) for each in topics]
        print(document(schema.edition, entries))
        return
    for number, topic in enumerate(topics):
        lines = ["", ""] * bool(number) + list(explain(schema, topic, case, iod, texts))
        if topic.iod:
            lines += unchecked(_ledger(analysis), topic.iod, texts)
        elif topic.kind == "rule" and case is None:
            lines += checked_by(_ledger(analysis), topic.id, texts)
        _print(lines)


def _accounts(analysis: Analysis, topic: Topic) -> list[Account]:
    if topic.iod:
        return _ledger(analysis).of_iod(topic.iod)
    return rule_accounts(_ledger(analysis), topic.id) if topic.kind == "rule" else []


def _show_section(analysis: Analysis, place: str, args: argparse.Namespace) -> None:
    if args.file or args.iod:
        raise IodcError("a section holds for any data set; give it without FILE and --iod")
    schema, ledger, part = analysis.schema, _ledger(analysis), encoding_part(place)
    texts: dict[str, str] = {}
    for folder in args.docbook:
        from iodc_codegen.docbook.encoding_statements import read_texts

        texts |= read_texts(part, folder)
    if args.format == "json":
        accounts = section_accounts(ledger, place)
        entry = JsonTopics(analysis, texts).section(place, schema.parts.get(part, ""), accounts)
        print(document(schema.edition, [entry]))
    else:
        _print(of_section(ledger, place, texts))


def _show_subject(
    analysis: Analysis, subject: Subject, args: argparse.Namespace, options: Callable[[], Options]
) -> None:
    texts, content = read_sentences(args.docbook), None
    if args.file is not None:
        content = content_of(_source(args.file), args.file, subject, options())
    is_whole = subject.kind == "TID" and not subject.row
    if args.format == "json":
        accounts = _ledger(analysis).of_template(subject.id) if is_whole else []
        entry = JsonTopics(analysis, texts).subject(subject, content, accounts)
        print(document(analysis.schema.edition, [entry]))
        return
    lines = list(explain_subject(analysis, subject, texts))
    if content:
        lines += ["", *content_lines(content, subject)]
    elif is_whole:
        lines += unchecked_in_template(_ledger(analysis), subject.id, texts)
    _print(lines)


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
