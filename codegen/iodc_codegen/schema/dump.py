"""Writes schema/standard (docs/schema.md)."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from iodc.reports.links import page
from iodc_codegen.schema import confidentiality_yaml
from iodc_codegen.schema.code_uses import dump_code_use
from iodc_codegen.schema.dcmr_yaml import dump as dcmr
from iodc_codegen.schema.dump_rows import (
    dump_element,
    dump_former,
    dump_iod,
    dump_sop_class,
    dump_table,
    dump_uid,
)
from iodc_codegen.schema.ledger import ENCODING_SENTENCES, SENTENCES, dump_sentences
from iodc_codegen.schema.model import Rule, Schema
from iodc_codegen.schema.names import safe_id
from iodc_codegen.schema.pixel_formats import dump_pixel_format
from iodc_codegen.schema.yaml_reader import VERSION
from iodc_codegen.schema.yaml_writer import Data, to_yaml

_HEADER = "# Imported from the standard. To correct it, write a reading or a patch.\n"
_LINKS = {
    folder: f"# A paragraph is at {page(part)}#<paragraph>\n"
    for folder, part in {"iods": 3, "macros": 3, "modules": 3, dcmr.TEMPLATES: 16}.items()
}


def render_standard(schema: Schema) -> dict[str, str]:
    """The text of each file, by its path within schema/standard."""
    elements = sorted(schema.dictionary.values(), key=lambda entry: (entry.tag, entry.keyword))
    documents: dict[str, Mapping[str, Data]] = {
        "edition.yaml": {"edition": schema.edition},
        "dictionary.yaml": {"dictionary": {e.keyword: dump_element(e) for e in elements}},
        "sop_classes.yaml": {"sop_classes": [dump_sop_class(c) for c in schema.sop_classes]},
    }
    if schema.parts:
        documents["edition.yaml"] = {"edition": schema.edition, "parts": schema.parts}
    if schema.uids:
        documents["uids.yaml"] = {"uids": {e.uid: dump_uid(e) for e in schema.uids.values()}}
    if schema.terms:
        documents["terms.yaml"] = {"terms": schema.terms}
    if schema.former:
        documents["former.yaml"] = {"former": [dump_former(each) for each in schema.former]}
    if derived := [_dump_rule(each, *each.sentence) for each in schema.rules if each.sentence]:
        documents["rules.yaml"] = {"rules": derived}
    if formats := [dump_pixel_format(each) for each in schema.pixel_formats]:
        documents["pixel_formats.yaml"] = {"pixel_formats": formats}
    if schema.confidentiality.attributes:
        documents[confidentiality_yaml.FILE] = confidentiality_yaml.dump_confidentiality(
            schema.confidentiality
        )
    if schema.code_uses:
        documents["code_uses.yaml"] = {"code_uses": [dump_code_use(e) for e in schema.code_uses]}
    documents |= dump_sentences(schema.sentences)
    for table in schema.tables.values():
        documents[f"{table.kind}s/{safe_id(table.id, table.place)}.yaml"] = dump_table(table)
    for iod in schema.iods.values():
        documents[f"iods/{safe_id(iod.id, iod.place)}.yaml"] = dump_iod(iod)
    documents |= dcmr.dump_dcmr(schema.dcmr)
    return {
        path: _HEADER
        + _LINKS.get(path.partition("/")[0], "")
        + to_yaml({"version": VERSION, **documents[path]})
        for path in sorted(documents)
    }


def _dump_rule(rule: Rule, place: str, fingerprint: str) -> Mapping[str, Data]:
    fields: dict[str, Data] = {
        "id": rule.id,
        "place": place,
        "sentence": fingerprint,
        "message": rule.message,
        "section": rule.section,
        "keyword": rule.keyword,
        "tables" if rule.tables else "iods": (rule.tables or rule.iods)[0],
        "within": rule.within,
        "when": "" if rule.when == "True" else rule.when,
        "require": rule.require,
    }
    return {key: value for key, value in fields.items() if value}


def write_standard(schema: Schema, folder: Path | str) -> list[str]:
    """Writes the files that differ, removes those of former tables, and returns both."""
    folder = Path(folder)
    files = render_standard(schema)
    touched = []
    for name, text in files.items():
        path, content = folder / name, text.encode()
        if not path.is_file() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
            touched.append(name)
    optional = [
        "former.yaml",
        "rules.yaml",
        "code_uses.yaml",
        "pixel_formats.yaml",
        confidentiality_yaml.FILE,
        SENTENCES,
        ENCODING_SENTENCES,
    ]
    optional += [dcmr.CODES, dcmr.SNOMED, dcmr.SYNONYMS, dcmr.SENTENCES]
    for pattern in (*(f"{each}/*.yaml" for each in (*_LINKS, dcmr.GROUPS)), *optional):
        for path in folder.glob(pattern):
            if (name := path.relative_to(folder).as_posix()) not in files:
                path.unlink()
                touched.append(name)
    return sorted(touched)
