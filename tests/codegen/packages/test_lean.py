"""A lean package, with the shipped one behind it, is the whole package."""

import re
from pathlib import Path

import pytest

from iodc.compiled import shipped
from iodc.compiled.inputs import Input
from iodc.packages import listing, load_package, submodule
from iodc_codegen.assemble import open_edition
from iodc_codegen.emit.package import compile_package
from iodc_codegen.packages.build import lean_package
from iodc_codegen.packages.overlays import overlay
from iodc_codegen.packages.staging import staged
from iodc_codegen.profiles.package import write_package
from iodc_codegen.regenerate.digest import with_digest
from tests.codegen.patches import editions

PATCH = "version: 1\nkind: proposal\ntitle: T\nchanges:\n"
ROWS = """
  - {table: general_equipment, keyword: StationName, old: {type: 3}, new: {type: 2}}
  - {table: basic_code_sequence, keyword: CodeMeaning, old: {type: 1}, new: {type: 2}}
  - {table: general_series, within: [RelatedSeriesSequence], keyword: Modality,
     old: absent, new: {type: 3}}
  - {iod: ct_image, module: device, old: {usage: U}, new: {usage: M}}
"""
CONTENT = """
  - {template: 1204, row: 2, old: {requirement: U}, new: {requirement: M}}
  - {context_group: 244, values: codes, old: [], new: ['(2, 99SITE, "Midline")']}
  - {dictionary: PatientWeight, old: {retired: false}, new: {retired: true}}
"""
EVERY_IOD = """version: 1
name: Site
facts: {site_is_closed: {meaning: the site is closed, asserted: true}}
attributes:
  - {keyword: PatientID, type: 1}
  - {keyword: SamplesPerPixel, type: 1}
"""
NEW_IOD = """version: 1
name: Research MR
iods: [enhanced_mr_image, research_mr]
tables:
  - table: pixel_measures
    attributes:
      - keyword: PixelMeasuresSequence
        attributes: [{keyword: SliceThickness, checks: this <= 3}]
groups: [{macro: pixel_measures, usage: M, side: shared}]
dictionary:
  ResearchProtocol: {tag: "(0071,xx01)", creator: RESEARCH, vr: SH, vm: 1}
new_tables:
  protocol: {kind: module, name: Protocol, attributes: [{keyword: ResearchProtocol, type: 1}]}
new_iods:
  research_mr:
    name: Research MR Image
    based_on: enhanced_mr_image
    modules: [{module: protocol, entity: Image, usage: M}]
sop_classes: [{uid: 2.25.7001, name: Research MR Storage, iod: research_mr}]
"""


def case(name, kind, text, *marks):
    return pytest.param(Input(kind, "given.yaml", text.encode()), id=name, marks=marks)


CASES = [
    case("new IOD", "profile", NEW_IOD),
    case("every IOD", "profile", EVERY_IOD, pytest.mark.long),
    case("rows", "patch", PATCH + ROWS, pytest.mark.long),
    case("content", "patch", PATCH + CONTENT.rpartition("  - {dict")[0], pytest.mark.long),
    case("dictionary", "patch", PATCH + CONTENT, pytest.mark.long),
    *(
        case(name, "profile", Path(path).read_text("utf-8"), pytest.mark.long)
        for name, path in shipped.profiles().items()
    ),
]


def constants(names):
    own = {name: value for name, value in names.items() if re.match("_?[A-Z]", name)}
    return {name: getattr(value, "__dict__", value) for name, value in own.items()}


@pytest.mark.parametrize("given", CASES)
def test_lean_equals_standalone(given, tmp_path):
    with staged([given]) as files:
        assembled = files.assemble(open_edition(None))
        lean = lean_package(assembled, files, editions.shipped())
    write_package(lean, tmp_path / "lean")
    package = load_package(tmp_path / "lean")
    whole = compile_package(assembled.schema).files
    assert 3 < len(lean) < (20 if given.kind == "profile" else len(whole) / 10)
    for folder in {name.rpartition("/")[0] for name in whole} - {""}:
        names = {f"{folder}/{each}" for each in listing(package, folder) if each.endswith(".py")}
        assert names == {name for name in whole if name.startswith(f"{folder}/")}
    for name, text in whole.items():
        found = lean.get(name) or Path(shipped.validators_folder(), name).read_bytes()
        if found != text.encode():
            assert "/" not in name and "\ndef " not in text, name
            exec(text, wanted := {})
            module = package if name == "__init__.py" else submodule(package, name[:-3])
            assert constants(vars(module)) == constants(wanted), name


def test_the_digest_is_that_of_the_shipped_files():
    folder = Path(shipped.validators_folder())
    paths = [*folder.rglob("*.py"), folder / "py.typed"]
    files = {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in paths}
    written = files.pop(shipped.DIGEST_FILE)
    assert with_digest(files)[shipped.DIGEST_FILE] == written
    assert with_digest(files | {"tags.py": ""})[shipped.DIGEST_FILE] != written


MANY = "".join(f"    {number}: {number},\n" for number in range(50))


@pytest.mark.parametrize(
    "wanted",
    [
        f"A = {{\n{MANY}}}\n",
        f"A = {{\n{MANY.partition(chr(10))[2]}}}\nB = 1\n",
        f"from .tags import C\nA = {{\n{MANY}}}\nB = 1\n",
        f"A = {{\n{MANY}}}\nB = 1\nA.clear()\n",
    ],
    ids=["a name goes", "a key goes", "a relative import", "a statement"],
)
def test_a_module_that_does_more_than_add_constants_is_written_whole(wanted):
    old = f"A = {{\n{MANY}}}\nB = 1\n"
    assert len(overlay("data.py", old, old + "C = 2\n")) < len(old) / 4
    assert overlay("data.py", old, wanted) == wanted
