import json
import re
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator
from referencing import Registry, Resource

from iodc_codegen.patches.entries import FIELDS
from iodc_codegen.schema.load import schema_folder
from iodc_codegen.schema.parse_rows import ATTRIBUTE_KEYS

FOLDER = schema_folder()
DOCS = Path(__file__).parents[3] / "docs"
SCHEMAS = {path.name: json.loads(path.read_text()) for path in FOLDER.glob("*.schema.json")}
REGISTRY = Registry().with_resources((n, Resource.from_contents(s)) for n, s in SCHEMAS.items())
FILES = {
    "standard/modules/*.yaml": "table",
    "standard/macros/*.yaml": "table",
    "standard/iods/*.yaml": "iod",
    "standard/dictionary.yaml": "dictionary",
    "standard/sop_classes.yaml": "sop_classes",
    "standard/edition.yaml": "edition",
    "standard/uids.yaml": "uids",
    "standard/terms.yaml": "terms",
    "standard/code_uses.yaml": "code_uses",
    "standard/synonyms.yaml": "synonyms",
    "standard/rules.yaml": "rules",
    "standard/sentences.yaml": "sentences",
    "standard/template_sentences.yaml": "template_sentences",
    "standard/encoding_sentences.yaml": "template_sentences",
    "ledger/*.yaml": "ledger",
    "summaries.yaml": "summaries",
    "descriptions.yaml": "descriptions",
    "facts.yaml": "facts",
    "encoding.yaml": "encoding",
    "pixel_encoding.yaml": "pixel_encoding",
    "standard/pixel_formats.yaml": "pixel_formats",
    "standard/confidentiality.yaml": "confidentiality",
    "profiles/*.yaml": "profile",
    "readings/*.yaml": "readings",
    "rules/*.yaml": "rules",
    "rules/prose/*.yaml": "rules",
    "rules/instances/*.yaml": "instance_rules",
    "patches/*.yaml": "patch",
    "standard/codes.yaml": "codes",
    "standard/snomed.yaml": "snomed",
    "readings/templates/*.yaml": "template_readings",
    "rules/templates/*.yaml": "template_rules",
    "standard/templates/tid_1?0?.yaml": "template",
    "standard/context_groups/cid_2??.yaml": "context_group",
}
MANY_FILES = {
    "standard/templates/*.yaml": "template",
    "standard/context_groups/*.yaml": "context_group",
}


def faults(kind, text):
    validator = Draft7Validator(SCHEMAS[f"{kind}.schema.json"], registry=REGISTRY)
    data = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return [f"{error.json_path}: {error.message[:200]}" for error in validator.iter_errors(data)]


@pytest.mark.parametrize("name", sorted(SCHEMAS))
def test_each_json_schema_is_valid(name):
    assert not list(Draft7Validator(Draft7Validator.META_SCHEMA).iter_errors(SCHEMAS[name]))


@pytest.mark.parametrize(
    ("pattern", "kind"),
    [*FILES.items(), *(pytest.param(*each, marks=pytest.mark.long) for each in MANY_FILES.items())],
)
def test_the_shipped_files_conform(pattern, kind):
    found = {path.name: faults(kind, path.read_text("utf-8")) for path in FOLDER.glob(pattern)}
    assert found
    assert {name: errors for name, errors in found.items() if errors} == {}


@pytest.mark.parametrize(("page", "kind"), [("patches.md", "patch"), ("profiles.md", "profile")])
def test_the_examples_in_the_docs_conform(page, kind):
    examples = re.findall(r"```yaml\n(version: 1\n.*?)```", (DOCS / page).read_text(), re.DOTALL)
    assert examples
    assert [fault for example in examples for fault in faults(kind, example)] == []


@pytest.mark.parametrize("row", ["{keyword: A}", "{keyword: A, type: 4}", "{include: a, x: 1}"])
def test_an_editor_sees_a_wrong_row(row):
    assert faults("table", f"{{version: 1, name: N, table: T, attributes: [{row}]}}")


@pytest.mark.parametrize(
    "keys", ["", "type: CODE, include: 1", "type: WORD", "type: CODE, values: CID 1"]
)
def test_an_editor_sees_a_wrong_row_of_a_template(keys):
    text = "{{version: 1, name: N, rows: [{{row: 1, requirement: U, {}}}]}}"
    assert faults("template", text.format(keys))
    assert not faults("template", text.format("type: CODE, values: DCID 1"))


def test_an_editor_knows_the_keys_of_a_patch_to_ps3_16():
    known = SCHEMAS["template.schema.json"]["definitions"]["patch_side"]["properties"]
    assert set(known) == {*FIELDS["row"], *FIELDS["template"], *FIELDS["context_group"]}


def test_an_editor_knows_the_keys_that_the_loader_takes():
    known = SCHEMAS["definitions.schema.json"]["definitions"]["attribute"]["properties"]
    assert set(known) == {"keyword", "type", *ATTRIBUTE_KEYS}
