"""No text of a profile, a patch or an edition becomes code in the compiled package."""

import ast
import json
import re
from dataclasses import replace

import pytest

from iodc.errors import IodcError
from iodc_codegen.assemble import assemble_standard, open_edition
from iodc_codegen.emit.package import compile_package
from iodc_codegen.schema import model as m
from iodc_codegen.schema.dump import write_standard
from iodc_codegen.schema.load import load_standard
from tests import tiny
from tests.codegen.patches.editions import Validators

ONE_LINE = [
    '"""; CANARY(); """',
    "'''; CANARY(); '''",
    '" + CANARY() + "',
    "' + CANARY() + '",
    '\\" + CANARY() #',
    "CANARY() \\",
    "{{CANARY()}} {% CANARY() %}",
    "coding: utf_7 +AAo-CANARY()",
]
TEXTS = [*ONE_LINE, "x\nCANARY()\n", "x\rCANARY()", "x\x0cCANARY()\u2028CANARY()\0"]
KEYWORDS = ("SOPClassUID", "PatientID", "PatientSex", "DeviceSequence", "PixelMeasuresSequence")
KEYWORDS += ("SharedFunctionalGroupsSequence", "PerFrameFunctionalGroupsSequence")


def edition(text):
    """A schema with this text in every field that is not a name."""
    values = (m.ValueSet("enumerated", (text,)), m.ValueSet("defined", (text,), 1))
    person = tiny.module(
        "person",
        tiny.row("PatientID", "1C", required_if=f"PatientSex == {text!r}"),
        tiny.row("PatientSex", value_sets=values, checks=(m.Check(f"this != {text!r}"),)),
    )
    gate = tiny.macro("gate", tiny.row("PixelMeasuresSequence", "1"))
    whole = tiny.schema(person, gate, groups=[tiny.group("gate")])
    labels = {"name": text, "number": text, "section": text}
    iod = replace(whole.iods["tiny"], **labels, groups_number=text)
    return replace(
        whole,
        edition=text,
        dictionary={key: replace(whole.dictionary[key], name=text) for key in KEYWORDS}
        | {"Odd": m.DataElement("00FE0010", "Odd", text, text, text)},
        tables={id_: replace(table, **labels) for id_, table in whole.tables.items()},
        iods={"tiny": replace(iod, modules=tuple(replace(u, entity=text) for u in iod.modules))},
        sop_classes=(m.SopClass(tiny.SOP_CLASS, text, "tiny"),),
    )


def profile(text, name):
    own = {"keyword": "Own", "type": "1C", "required_if": "fact(mine)", "enumerated": [text]}
    message = text.replace("{", "{{").replace("}", "}}")
    rule = {"id": "own", "message": message, "summary": text, "section": text}
    return {
        "name": name,
        "facts": {"mine": {"meaning": text, "asserted": True}},
        "dictionary": {
            "Own": {"tag": "0029xx10", "creator": name.replace("\\", ""), "vr": "LO", "vm": 1}
        },
        "attributes": [own, {"keyword": "PatientID", "enumerated": [text], "defined": [text]}],
        "rules": [rule | {"keyword": "SOPClassUID", "require": f"PatientID == {text!r}"}],
        "new_tables": {"extra": {"kind": "module", "name": text, "attributes": [own]}},
        "new_iods": {
            "mine": {"name": text, "modules": [{"module": "extra", "entity": text, "usage": "M"}]}
        },
        "sop_classes": [{"uid": "2.25.1", "name": text, "iod": "mine"}],
    }


def save(folder, name, data):
    (folder / name).write_text(json.dumps({"version": 1, **data}))
    return folder / name


def assert_only_text(files):
    assert any("CANARY" in text for text in files.values())
    for name, text in files.items():
        assert ".." not in name
        assert "CANARY" not in name
        # As bytes, so that a forged line about the encoding would take effect.
        for node in ast.walk(ast.parse(text.encode())) if name.endswith(".py") else ():
            if not isinstance(node, ast.Constant):
                words = [value for _, value in ast.iter_fields(node) if isinstance(value, str)]
                assert "CANARY" not in "".join(words), name


@pytest.mark.parametrize("text", TEXTS)
def test_the_text_of_an_edition_a_patch_and_a_profile_stays_text(tmp_path, text):
    write_standard(edition(text), tmp_path / "standard")
    table = {"kind": "macro", "name": text, "table": text, "section": text, "attributes": []}
    change = {"table": "more", "old": "absent", "new": table}
    patch = save(tmp_path, "p.yaml", {"kind": "proposal", "title": text, "changes": [change]})
    site = save(tmp_path, "s.yaml", profile(text, text if text in ONE_LINE else "Site"))
    standard = load_standard(tmp_path / "standard")
    schema = assemble_standard(standard, tmp_path, patches=[patch], profiles=[site]).schema
    assert_only_text(compile_package(schema).files)
    dataset = tiny.item(SOPClassUID=tiny.SOP_CLASS, PatientID="1", PatientSex="F")
    found = Validators(schema, "tiny").findings(dataset)
    (message,) = (each.message for each in found if each.rule == "own")
    assert message.startswith(text.strip())


@pytest.mark.parametrize("name", ["a; CANARY()", "../up", "class", "__init__", "a\nCANARY()", "é"])
@pytest.mark.parametrize("part", ["facts", "dictionary", "new_tables", "new_iods"])
def test_a_name_that_is_no_identifier_is_refused(tmp_path, part, name):
    data = profile("text", "Site")
    data[part][name] = next(iter(data[part].values()))
    with pytest.raises(IodcError, match=r"s\.yaml:1: .*cannot be"):
        assemble_standard(edition("text"), tmp_path, profiles=[save(tmp_path, "s.yaml", data)])


@pytest.mark.parametrize(
    "id_", ["item", "tag", "rt", "check", "frame", "validate", "modules", "any"]
)
def test_a_table_may_have_a_name_that_generated_code_uses(tmp_path, id_):
    row = {"keyword": "PatientID", "type": "1C", "required_if": "any(True for x in DeviceSequence)"}
    rows = [{"include": id_}, {"keyword": "PatientSex", "type": 3}]
    data = {
        "name": "Site",
        "new_tables": {
            id_: {"kind": "macro", "name": "M", "attributes": [row]},
            "own": {"kind": "module", "name": "O", "attributes": [*rows, row | {"keyword": "Odd"}]},
        },
        "modules": [{"module": "own", "entity": "Image", "usage": "M"}],
    }
    base = tiny.schema(tiny.module("tools", tiny.row("DeviceSequence")))
    base = replace(base, dictionary=edition("LO").dictionary)
    schema = assemble_standard(base, tmp_path, profiles=[save(tmp_path, "s.yaml", data)]).schema
    dataset = tiny.item(SOPClassUID=tiny.SOP_CLASS, DeviceSequence={})
    assert {keyword for _, keyword in Validators(schema, "tiny").errors(dataset)} == {
        "PatientID",
        "Odd",
    }


def test_the_text_of_docbook_stays_text(shared, tmp_path):
    hostile = "&quot;&quot;&quot;+CANARY()+'''&#10;CANARY()\\\\"
    for path in (shared / "standard" / "official-2016c-excerpt").glob("*.xml"):
        text = re.sub(r'(<(?:table|section) [^>]*?label="[^"]*)', rf"\1{hostile}", path.read_text())
        text = re.sub(r"(<(?:term|subtitle)>[^<]*)", rf"\1{hostile}", text)
        text = text.replace("Module Attributes</caption>", f"{hostile} Module Attributes</caption>")
        (tmp_path / path.name).write_text(text if path.stem == "part03" else path.read_text())
    files = compile_package(open_edition(tmp_path).assemble().schema).files
    assert_only_text(files)
