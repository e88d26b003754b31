"""The `iodc` command. Each subcommand is a module with `add_arguments` and `run`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module

from iodc.errors import IodcError

# Only the chosen module is imported, so that checking a file loads none of the compiler.
_COMMANDS = {
    "check": ("iodc.cli.check", "check files, folders and archives"),
    "explain": ("iodc_codegen.commands.explain", "show a rule in words and as a formula"),
    "example": ("iodc_codegen.commands.example", "write a smallest valid data set for an IOD"),
    "diff": ("iodc_codegen.commands.diff", "compare two schemas by meaning"),
    "compile": ("iodc_codegen.commands.compile", "compile a profile, a patch or an edition"),
    "patch": ("iodc_codegen.commands.patch", "draft a patch from a correction proposal"),
}


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(prog="iodc", description="The DICOM standard, compiled.")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, (module_name, summary) in _COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if arguments[:1] == [name]:
            module = import_module(module_name)
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    parsed = parser.parse_args(arguments)
    try:
        return int(parsed.run(parsed))
    except (IodcError, OSError) as error:
        print(f"iodc: {error}", file=sys.stderr)
        return 2
