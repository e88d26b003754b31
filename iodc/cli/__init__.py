"""The `iodc` command. Each subcommand is a module with `add_arguments` and `run`."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from iodc import console, garbage
from iodc.errors import IodcError

# What a shell reports for a command that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
PIPE_CLOSED = 141
_WIDTH = 80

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
    if argv is None:
        garbage.collect_rarely()
        garbage.spare_at_exit()
    try:
        parsed = _parse(list(sys.argv[1:] if argv is None else argv))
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


class _Layout(argparse.HelpFormatter):
    """One is made for each flag. Left to find its width, it imports `shutil` and three codecs."""

    def __init__(self, prog: str) -> None:
        width = _WIDTH
        with suppress(OSError, ValueError):
            width = int(os.environ.get("COLUMNS") or os.get_terminal_size().columns)
        super().__init__(prog, width=(width if width > 0 else _WIDTH) - 2)


def _parse(arguments: list[str]) -> argparse.Namespace:
    if arguments == ["--version"]:
        arguments = ["check", "--no-config", "--version"]
    if arguments and arguments[0] in _COMMANDS:
        name, *rest = arguments
        module_name, summary = _COMMANDS[name]
        module = import_module(module_name)
        command = argparse.ArgumentParser(f"iodc {name}", None, summary, formatter_class=_Layout)
        module.add_arguments(command)
        command.set_defaults(run=module.run, command=name)
        if name in ("check", "fix") and "--" not in rest:  # Flags may stand between the paths.
            return command.parse_intermixed_args(rest)
        return command.parse_args(rest)
    parser = argparse.ArgumentParser(prog="iodc", description="The DICOM standard, compiled.")
    parser.add_argument("--version", action="store_true", help="show the version and the edition")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, (_, summary) in _COMMANDS.items():
        commands.add_parser(name, help=summary, description=summary)
    parser.parse_args(arguments)
    parser.error("the command has to come first")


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
