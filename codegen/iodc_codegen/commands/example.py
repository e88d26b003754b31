"""`iodc example`: writes a smallest valid data set for an IOD or a root template."""

from __future__ import annotations

import argparse
import io
import json
import sys
from pathlib import Path

from pydicom.dataset import Dataset

from iodc.errors import IodcError
from iodc.reports.wording import counted, printable
from iodc_codegen.assemble import assemble
from iodc_codegen.commands import changes
from iodc_codegen.examples import build_example, build_report
from iodc_codegen.examples.names import find_iod, find_root_template, root_templates
from iodc_codegen.schema.model import Schema

_STANDARD_OUTPUT = "-"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("iod", nargs="*", metavar="IOD", help="its id or name, a SOP class's name or UID, or TID n")
    add("-o", "--output", metavar="FILE", help="default: the IOD's id; - for standard output")
    add("--format", choices=("dicom", "json"), help="default: json if FILE ends in .json")
    add("--force", action="store_true", help="replace FILE if it exists")
    add("--list", action="store_true", help="list the IODs and the root templates")
    changes.add_arguments(parser, "meet")


def run(args: argparse.Namespace) -> int:
    if not (args.iod or args.list):
        raise IodcError("name an IOD, as in `iodc example ct_image`; --list shows them")
    if not (inputs := changes.read_inputs(args.validators, args.patch, args.profile)):
        return _run(args, assemble().schema)
    with changes.assembled(inputs, has_kept=bool(args.validators)) as assembled:
        return _run(args, assembled.schema)


def _run(args: argparse.Namespace, schema: Schema) -> int:
    if args.list:
        _list(schema)
        return 0
    name = " ".join(args.iod)
    if template := find_root_template(schema, name):
        dataset = build_report(schema, template.id)
        iod, _ = find_iod(schema, dataset.SOPClassUID)
        stem, title = f"tid_{template.id}", f"TID {template.id} {template.name} in {iod.name}"
    else:
        iod, sop_class = find_iod(schema, name)
        dataset = build_example(schema, iod.id, sop_class)
        stem, title = iod.id, iod.name
    as_json = args.format == "json" or (not args.format and _is_json(args.output))
    content = _as_json(dataset) if as_json else _as_file(dataset)
    output = args.output or f"{stem}.{'json' if as_json else 'dcm'}"
    if output == _STANDARD_OUTPUT:
        if sys.stdout.isatty() and not as_json:
            raise IodcError("a DICOM file is not for a terminal; redirect it, or use --format json")
        sys.stdout.buffer.write(content)
    else:
        _write(Path(output), content, args.force)
        size = counted(sum(1 for _ in dataset.iterall()), "attribute")
        print(printable(f"Wrote {output}: {title}, {size}."))
    if not any(each.iod == iod.id for each in schema.sop_classes):
        note = f"note: {iod.name} has no storage SOP class, so `iodc check` will find no IOD"
        print(printable(note), file=sys.stderr)
    return 0


def _list(schema: Schema) -> None:
    width = max(map(len, schema.iods))
    for id_, iod in sorted(schema.iods.items()):
        print(printable(f"{id_:{width}}  {iod.name}"))
    for template in root_templates(schema):
        print(printable(f"{'TID ' + template.id:{width}}  {template.name}"))


def _is_json(output: str | None) -> bool:
    return output is not None and output.lower().endswith(".json")


def _as_json(dataset: Dataset) -> bytes:
    return json.dumps(dataset.to_json_dict(), indent=2, sort_keys=True).encode() + b"\n"


def _as_file(dataset: Dataset) -> bytes:
    buffer = io.BytesIO()
    dataset.save_as(buffer, enforce_file_format=True)
    return buffer.getvalue()


def _write(path: Path, content: bytes, force: bool) -> None:
    if path.is_dir():
        raise IodcError(f"{path}: is a folder; name a file")
    try:
        with path.open("wb" if force else "xb") as file:
            file.write(content)
    except FileExistsError:
        raise IodcError(f"{path}: exists; name another file, or replace it with --force") from None
