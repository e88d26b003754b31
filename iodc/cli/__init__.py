"""The `iodc` command. Each subcommand is a module with `add_arguments` and `run`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module

from iodc import console, garbage
from iodc.errors import IodcError

# What a shell reports for a command that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
PIPE_CLOSED = 141

# Only the chosen module is imported, so that checking a file loads none of the compiler.
_COMMANDS = {
    "check": ("iodc.cli.check", "check files, folders and archives"),
    "fix": ("iodc.cli.fix", "write copies of files with the faults mended that need no decision"),
    "explain": ("iodc_codegen.commands.explain", "show a rule in words and as a formula"),
    "example": ("iodc_codegen.commands.example", "write a smallest valid data set for an IOD"),
    "diff": ("iodc_codegen.commands.diff", "compare two schemas by meaning"),
    "compile": ("iodc_codegen.commands.compile", "compile a profile, a patch or an edition"),
    "patch": ("iodc_codegen.commands.patch", "draft a patch from a correction proposal"),
}


def main(argv: Sequence[str] | None = None) -> int:
    console.prepare(owns_process=argv is None)
    try:
        parsed = _parse(list(sys.argv[1:] if argv is None else argv))
        if argv is None and parsed.command != "check":
            garbage.collect_rarely()
        code = int(parsed.run(parsed))
        sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except (IodcError, OSError, UnicodeEncodeError) as error:
        if console.is_closed_pipe(error):
            console.drop_output()
            return PIPE_CLOSED
        _complain(error)
        return 2
    return code


def _parse(arguments: list[str]) -> argparse.Namespace:
    if arguments == ["--version"]:
        arguments = ["check", "--no-config", "--version"]
    parser = argparse.ArgumentParser(prog="iodc", description="The DICOM standard, compiled.")
    parser.add_argument("--version", action="store_true", help="show the version and the edition")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, (module_name, summary) in _COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if arguments[:1] == [name]:
            module = import_module(module_name)
            module.add_arguments(command)
            command.set_defaults(run=module.run, command=name)
            if name in ("check", "fix") and "--" not in arguments:
                # So that flags may stand between the paths.
                return command.parse_intermixed_args(arguments[1:])
    parsed = parser.parse_args(arguments)
    if "run" not in parsed:
        parser.error("the command has to come first")
    return parsed


def _complain(error: Exception) -> None:
    from iodc.reports.wording import printable

    text = str(error)
    if isinstance(error, OSError) and error.strerror:
        text = f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    elif isinstance(error, UnicodeEncodeError):
        # Only the character, as the text around it may be a patient's.
        text = f"a name or a text holds {error.object[error.start]!a}, which {error.encoding} lacks"
    print("iodc:", "\n".join(map(printable, text.split("\n"))), file=sys.stderr)
    try:
        sys.stdout.flush()
    except OSError:
        console.drop_output()
