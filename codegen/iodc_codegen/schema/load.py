"""Loads the files under schema/ (docs/schema.md)."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Literal

from iodc.errors import IodcError
from iodc_codegen.schema import ledger
from iodc_codegen.schema.code_uses import parse_code_use
from iodc_codegen.schema.confidentiality_yaml import load_confidentiality
from iodc_codegen.schema.dcmr_yaml.load import load_dcmr
from iodc_codegen.schema.errors import SchemaError, quote
from iodc_codegen.schema.model import (
    DataElement,
    Fact,
    Key,
    PixelFormat,
    Reading,
    Rule,
    Schema,
    SopClass,
    Table,
    Terms,
    Uid,
)
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_conditions import parse_sentence
from iodc_codegen.schema.parse_entries import (
    IOD_KEYS,
    TABLE_KEYS,
    parse_element,
    parse_fact,
    parse_former,
    parse_iod,
    parse_reading,
    parse_rule,
    parse_sop_class,
    parse_table,
    parse_uid,
)
from iodc_codegen.schema.parse_rows import RowParser
from iodc_codegen.schema.pixel_formats import parse_pixel_format
from iodc_codegen.schema.readings import resolved
from iodc_codegen.schema.yaml_reader import Node, read_yaml


def schema_folder() -> Path:
    """The shipped schema: the wheel's data, or the checkout's schema/."""
    package = Path(__file__).resolve().parents[1]
    return package / "data" if (package / "data").is_dir() else package.parents[1] / "schema"


def yaml_files(folder: Path | str) -> list[Path]:
    """In a stable order, without editors' hidden files. A missing folder has none."""
    paths = (*Path(folder).glob("*.yaml"), *Path(folder).glob("*.yml"))
    return sorted(path for path in paths if not path.name.startswith("."))


def load_standard(folder: Path | str) -> Schema:
    """Loads a folder such as schema/standard, without readings, facts, rules or patches."""
    folder = Path(folder)
    if not (folder / "edition.yaml").is_file():
        raise IodcError(f"{folder}: not an imported standard, as it has no edition.yaml")
    dictionary = load_dictionary(folder)
    edition, parts = load_edition(folder)
    table_ids = {path.stem for kind in ("modules", "macros") for path in yaml_files(folder / kind)}
    iod_files = {path.stem: path for path in yaml_files(folder / "iods")}
    parser = RowParser(Names(dictionary, table_ids, iod_files), imported=True)
    return Schema(
        edition=edition,
        dictionary=dictionary,
        tables=_load_tables(folder, parser),
        iods={
            id_: parse_iod(id_, read_yaml(path).document(*IOD_KEYS), parser)
            for id_, path in iod_files.items()
        },
        sop_classes=load_sop_classes(folder, parser.names),
        parts=parts,
        uids=load_uids(folder),
        terms=load_terms(folder),
        rules=tuple(_derived_rule(node) for node in _optional(folder, "rules").items()),
        sentences=ledger.load_sentences(folder),
        former=tuple(map(parse_former, _optional(folder, "former").items())),
        dcmr=load_dcmr(folder),
        code_uses=tuple(map(parse_code_use, _optional(folder, "code_uses").items())),
        pixel_formats=load_pixel_formats(folder),
        confidentiality=load_confidentiality(folder),
    )


def _derived_rule(node: Node) -> Rule:
    fields = dict(node.entries())
    source: dict[str, Node] = {
        key: fields.pop(key) for key in ("place", "sentence") if key in fields
    }
    key = ledger.parse_key(replace(node, value=source).fields(("place", "sentence")))
    return replace(parse_rule(replace(node, value=fields), Names()), sentence=key)


def load_ledger(folder: Path) -> dict[Key, ledger.Entry]:
    """The entries of a schema folder. One of an earlier release has none."""
    return ledger.load_entries(yaml_files(folder / "ledger"))


def load_edition(standard: Path) -> tuple[str, dict[str, str]]:
    """The edition of the tables, and that of each part."""
    fields = read_yaml(standard / "edition.yaml").document(("edition",), ("parts",))
    parts = fields["parts"].entries() if "parts" in fields else {}
    for node in parts.values():
        if not re.fullmatch(r"[0-9]{4}[a-z]?", node.text()):
            raise node.error(f"expected an edition such as 2025e, found {quote(node.text())}")
    return fields["edition"].text(), {part: node.text() for part, node in parts.items()}


def load_uids(standard: Path) -> dict[str, Uid]:
    entries = _optional(standard, "uids", {}).entries()
    return {uid: parse_uid(uid, node) for uid, node in entries.items()}


def load_pixel_formats(standard: Path) -> tuple[PixelFormat, ...]:
    return tuple(map(parse_pixel_format, _optional(standard, "pixel_formats").items()))


def load_terms(standard: Path) -> Terms:
    return {
        part: {
            name: tuple(e.text() for e in node.items()) for name, node in lists.entries().items()
        }
        for part, lists in _optional(standard, "terms", {}).entries().items()
    }


def load_descriptions(folder: Path) -> frozenset[str]:
    """Those of a schema folder, or the shipped ones if it has no such file."""
    own = folder / "descriptions.yaml"
    path = own if own.exists() else schema_folder() / own.name
    return frozenset(map(parse_sentence, _body(path, "descriptions").items()))


def load_readings(folder: Path | str) -> Mapping[str, Reading]:
    """The readings of all files in the folder, by fingerprint."""
    readings: dict[str, Reading] = {}
    for path in yaml_files(folder):
        fields = read_yaml(path).document(("readings",), ("edition",))
        edition = fields["edition"].text() if "edition" in fields else ""
        for node in fields["readings"].items():
            reading = replace(parse_reading(node), edition=edition)
            if first := readings.get(reading.sentence):
                raise node.error(f"sentence {reading.sentence} has a reading at {first.place}")
            readings[reading.sentence] = reading
    return resolved(readings, ())


def load_facts(file: Path | str) -> Mapping[str, Fact]:
    """The facts by name. A missing file has none."""
    if not Path(file).exists():
        return {}
    entries = _body(Path(file), "facts").entries()
    return {name: parse_fact(name, node) for name, node in entries.items()}


def load_rules(folder: Path | str, schema: Schema | None = None) -> tuple[Rule, ...]:
    """The rules of all files in the folder. With a schema, the names in them must be its own."""
    names = Names.of(schema) if schema else Names()
    return tuple(
        parse_rule(node, names)
        for path in yaml_files(folder)
        for node in _body(path, "rules").items()
    )


def load_summaries(folder: Path) -> dict[str, str]:
    """What each id of a rule stands for, where its entries do not say."""
    files = (each / "summaries.yaml" for each in (schema_folder(), folder))
    bodies = (_body(path, "summaries").entries() for path in files if path.exists())
    return {id_: node.text().strip() for body in bodies for id_, node in body.items()}


def _body(path: Path, key: str) -> Node:
    return read_yaml(path).document((key,))[key]


def _optional(standard: Path, key: str, empty: dict[str, Node] | None = None) -> Node:
    """The body of a file that an import writes only if it has something for it."""
    path = standard / f"{key}.yaml"
    return _body(path, key) if path.exists() else Node([] if empty is None else empty, str(path), 1)


def load_dictionary(standard: Path) -> dict[str, DataElement]:
    entries = _body(standard / "dictionary.yaml", "dictionary").entries()
    return {keyword: parse_element(keyword, node) for keyword, node in entries.items()}


def _load_tables(folder: Path, parser: RowParser) -> dict[str, Table]:
    tables: dict[str, Table] = {}
    kinds: tuple[Literal["module", "macro"], ...] = ("module", "macro")
    for kind in kinds:
        for path in yaml_files(folder / f"{kind}s"):
            table = parse_table(path.stem, kind, read_yaml(path).document(*TABLE_KEYS), parser)
            if first := tables.get(table.id):
                raise SchemaError(table.place, f"the id {table.id!r} is taken by {first.place}")
            tables[table.id] = table
    return dict(sorted(tables.items()))


def load_sop_classes(standard: Path, names: Names) -> tuple[SopClass, ...]:
    classes: dict[str, SopClass] = {}
    for node in _body(standard / "sop_classes.yaml", "sop_classes").items():
        sop_class = parse_sop_class(node, names)
        if classes.setdefault(sop_class.uid, sop_class) is not sop_class:
            raise node.error(f"the SOP class {sop_class.uid} is listed twice")
    return tuple(classes.values())
