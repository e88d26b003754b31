"""What two public de-identifiers make of the vendors' files, settled by Table E.1-1."""

import io
import re
import shutil
from collections import Counter
from pathlib import Path

import pydicom
import pytest

import iodc
from benchmarks.peers import dciodvfy_errors
from tests.deidentified.files import CODES, findings, table

pytestmark = [
    pytest.mark.long,
    pytest.mark.filterwarnings("ignore"),
    pytest.mark.skipif(not shutil.which("dciodvfy"), reason="needs the extra `peers`"),
]
PAGE = Path(__file__).parents[2] / "docs" / "deidentified.md"
TO_REMOVE = ("deid-not-removed", "deid-emptied", "deid-not-needed")
OVERLAY_DATA = 0x60003000


def de_identifier(name):
    if name == "dicognito":
        return pytest.importorskip("dicognito.anonymizer").Anonymizer(seed="1").anonymize
    return pytest.importorskip("dicomanonymizer").anonymize_dataset


def as_bytes(dataset):
    dataset.save_as(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.fixture(scope="module", params=["dicom-anonymizer", "dicognito"])
def outputs(request, shared):
    """The tool's name, and each file that it can write, with our findings."""
    apply, written = de_identifier(request.param), []
    for path in sorted(each for each in (shared / "vendors").rglob("*") if each.is_file()):
        dataset = pydicom.dcmread(path, force=True)
        try:
            apply(dataset)
        except (ValueError, OverflowError):  # dicognito stops at a malformed date.
            continue
        written.append((path.name, content := as_bytes(dataset), findings(content)))
    return request.param, written


def read(content):
    return pydicom.dcmread(io.BytesIO(content), force=True)


def elements(dataset, way=()):
    for element in dataset:
        yield way, element
        for number, inner in enumerate(element.value, 1) if element.VR == "SQ" else ():
            yield from elements(inner, (*way, (element.tag, number)))


def places(found, rules):
    return {
        (tuple((step.tag, step.item) for step in place), each.tag)
        for each in found
        if each.rule in rules
        for place in each.places
    }


def test_the_table_bears_out_each_finding_and_none_is_missed(shared, outputs):
    rows = {written: rest for written, *rest in table(shared)}
    for name, content, found in outputs[1]:
        dataset = read(content)
        methods = dataset.get("DeidentificationMethodCodeSequence", ())
        claimed = {e for e, value in CODES.items() if value in [m.CodeValue for m in methods]}
        must, may, blocks = set(), set(), set()
        for way, element in elements(dataset):
            written = re.sub(r"^\((60|50)..", r"(\1xx", str(element.tag))
            action, options = rows.get(re.sub(r"50xx,....", "50xx,xxxx", written), ("", {}))
            if action[:1] == "X" and claimed.isdisjoint(options):
                may.add((way, element.tag))
                must |= {(way, element.tag)} if not element.is_empty else set()
            if element.tag.is_private and "Safe Priv." not in claimed:
                blocks.add((way, element.tag.group))
        ours = places(found, TO_REMOVE)
        listed = {each.tag for each in found if each.rule == "deid-review"}
        seen = {way for way, _ in elements(dataset)}  # pydicom leaves some private sequences shut.
        private = {(way, tag >> 16) for way, tag in places(found, ["deid-private"]) if way in seen}
        assert {each for each in ours if each[0] in seen} <= may, name
        assert {tag for _, tag in must - ours} <= listed, name
        assert private == blocks, name


def test_to_remove_what_we_name_makes_nothing_missing(outputs, tmp_path):
    """So the IOD needs none of it, by dciodvfy's tables as by ours."""

    def missing(content):
        (path := tmp_path / "file").write_bytes(content)
        ours = {e.tag for e in iodc.validate(content).findings if e.rule.endswith("-missing")}
        return ours | {e.tag for e in dciodvfy_errors(path) if e.kind == "absent"}

    lost = Counter()
    for _, content, found in outputs[1]:
        dataset, named = read(content), places(found, TO_REMOVE)
        named -= places([each for each in found if "must be emptied" in each.message], TO_REMOVE)
        for way, tag in sorted(named, key=lambda each: -len(each[0])):
            holder = dataset
            for sequence, number in way:
                holder = holder[sequence].value[number - 1]
            del holder[tag]
        lost.update((missing(as_bytes(dataset)) - missing(content)) & {tag for _, tag in named})
    assert set(lost) <= {OVERLAY_DATA}  # The rest of an overlay has to go with it.


def test_the_manual_has_these_figures(outputs):
    tool, written = outputs
    files = Counter(rule for *_, found in written for rule in {each.rule for each in found})
    rules = "deid-not-removed", "deid-emptied", "deid-private", "deid-marker"
    figures = " | ".join(map(str, [len(written), *(files[rule] for rule in rules)]))
    assert re.search(rf"^\| {tool} [\d.]+ \| {re.escape(figures)} \|$", PAGE.read_text(), re.M), (
        figures
    )
