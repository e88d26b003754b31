"""A small invented schema, with rows written as YAML."""

from textwrap import dedent

from iodc_codegen.schema.model import DataElement, Iod, ModuleUse, Schema, SopClass, Table
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_rows import RowParser
from iodc_codegen.schema.yaml_reader import parse_yaml

DICTIONARY = {
    keyword: DataElement(f"0020{number:04X}", keyword, keyword, vr, vm)
    for number, (keyword, vr, vm) in enumerate(
        [
            ("Colour", "CS", "1"),
            ("Shape", "CS", "1"),
            ("Flavours", "CS", "1-n"),
            ("Size", "US", "1"),
            ("Width", "US", "1"),
            ("Weight", "DS", "1"),
            ("Pointer", "AT", "1-n"),
            ("Parts", "SQ", "1"),
            ("Codes", "SQ", "1"),
        ],
        start=1,
    )
}


def rows(text, dictionary=DICTIONARY):
    return RowParser(Names(dictionary)).rows(parse_yaml(dedent(text), "rows.yaml"))


def schema(iods=None, dictionary=DICTIONARY, **tables):
    """A table whose id begins with `macro` is one. By default the IOD `thing` has all modules."""
    built = {
        id_: Table(
            id_,
            "macro" if id_.startswith("macro") else "module",
            id_.title(),
            f"T-{id_}",
            rows(text, dictionary),
        )
        for id_, text in tables.items()
    }
    iods = iods or {"thing": [id_ for id_ in built if built[id_].kind == "module"]}
    return Schema(
        "2030a",
        dictionary,
        built,
        {id_: _iod(id_, uses) for id_, uses in iods.items()},
        tuple(SopClass(f"1.2.3.{number}", id_, id_) for number, id_ in enumerate(iods)),
    )


def _iod(id_, uses):
    uses = [ModuleUse(use, "Image", "M") if isinstance(use, str) else use for use in uses]
    modules = tuple(use for use in uses if isinstance(use, ModuleUse))
    return Iod(id_, id_.title(), "A-1", modules, tuple(use for use in uses if use not in modules))
