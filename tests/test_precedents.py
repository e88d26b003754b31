"""A file gets the same result whichever files came before it."""

import io
import random
import warnings
from concurrent.futures import ThreadPoolExecutor
from dataclasses import astuple, replace

import pydicom
import pytest
from pydicom.dataelem import RawDataElement
from pydicom.uid import ImplicitVRLittleEndian

from iodc import runtime as rt
from iodc.checker import Checker
from iodc.compiled.inputs import read_profiles
from iodc.options import Options
from iodc.reading import read
from iodc_validators.iods import secondary_capture_image
from iodc_validators.modules import device, patient, sop_common
from tests.batch.files import encoded, image, write
from tests.rules.built import change, example
from tests.test_caches import assert_same_without_caches

OPTIONS = Options(show_values=True, list_unknown=True)
VALUES = (b"", b"  ", b"YES ", b"NO", b"0 ", b"-1", b"2\\3 ", b"\1\0", b"\3\0", b"\xe9\xe9")
RESTLESS = {0x00080018: b"1.2.3.1%03d", 0x00200013: b"%04d", 0x00281051: b"%04d"}
VRS = {"CS": "SH", "DS": "IS", "LO": "SH", "US": "SS", "UI": "LO"}
PROFILE = """version: 1
name: Acme
dictionary:
  AcmeDose: {tag: "(0029,xx10)", creator: ACME, vr: DS, vm: 1}
anywhere:
  - {keyword: private, forbidden_if: 'private_creator(this) == "ACME" and count(this) == 1'}
rules:
  - {id: dose, message: no dose, keyword: Modality, require: AcmeDose > 0}
  - {id: late, message: too late, keyword: Modality, require: 'StudyID != "LATE"'}
"""


def slices(count, **changes):
    return [encoded(image(number, **changes)) for number in range(count)]


def encoded_implicitly(dataset):
    dataset = pydicom.dcmread(io.BytesIO(encoded(dataset)))
    dataset.file_meta.TransferSyntaxUID = ImplicitVRLittleEndian
    dataset.save_as(buffer := io.BytesIO())
    return buffer.getvalue()


def findings_after(earlier, last, options=None):
    checker = Checker(options)
    for each in earlier:
        checker.check(each)
    return [(each.rule, each.keyword) for each in checker.check(last).report.findings]


def raw_places(dataset):
    for element in dataset.elements():
        if element.VR == "SQ":
            for item in dataset[element.tag].value:
                yield from raw_places(item)
        elif isinstance(element, RawDataElement) and element.length < 200:
            yield dataset, element


def drifting(content, chance, count):
    """Files of one layout. Now and then a value changes, and stays so for a few files.

    The UID, the number and the window change in each.
    """
    dataset, undo = pydicom.dcmread(io.BytesIO(content)), []
    places = list(raw_places(dataset))
    restless = [each for each in places if each[1].tag in RESTLESS]
    for number in range(count):
        for item, element in restless:
            value = RESTLESS[element.tag] % (number if chance.random() < 0.9 else 0)
            item._dict[element.tag] = element._replace(value=value, length=len(value))
        if chance.random() < 0.2:
            while undo:
                item, element = undo.pop()
                item._dict[element.tag] = element
        elif chance.random() < 0.35:
            item, element = chance.choice(places)
            kin = [other.value for _, other in places if other.VR == element.VR]
            value = chance.choice([chance.choice(VALUES), chance.choice(kin)]) or b""
            vr = VRS.get(element.VR, element.VR) if chance.random() < 0.1 else element.VR
            undo.append((item, element))
            item._dict[element.tag] = element._replace(VR=vr, value=value, length=len(value))
        buffer = io.BytesIO()
        try:
            dataset.save_as(buffer)
        except Exception:  # pydicom refuses some of the values.
            continue
        yield buffer.getvalue()


def whole(result):
    findings = (*result.report.findings, None, *result.dependents)
    return [each and astuple(each) for each in findings], result.summary, result.manufacturer


def assert_each_as_if_alone(files, options=OPTIONS):
    checker = Checker(options)
    for number, each in enumerate(files):
        assert whole(checker.check(each)) == whole(Checker(options).check(each)), number


def test_a_table_is_not_run_again_while_what_it_read_stays(monkeypatch):
    calls = []
    for module in (patient, sop_common):

        def counting(item, module=module, check=module.check):
            calls.append(module)
            check(item)

        monkeypatch.setattr(module, "check", counting)
    assert findings_after(slices(20), encoded(image(20))) == []
    assert calls.count(patient) == calls.count(sop_common) == 3


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"PatientSex": "X"}, ("enumerated-value", "PatientSex")),
        ({"Modality": "", "ConversionType": ""}, ("type1-empty", "ConversionType")),
        ({"Rows": 3}, ("pixel-data-length", "PixelData")),
        ({"SOPInstanceUID": "2.25.2"}, ("uid-shared", "SOPInstanceUID")),
        ({"StudyID": "\x07"}, ("value-format", "StudyID")),
    ],
)
def test_a_fault_in_a_late_slice_is_found(changes, expected):
    assert expected in findings_after(slices(8), encoded(image(9, **changes)))


def test_a_rule_on_a_value_that_differs_in_every_slice_is_tested_in_each():
    files = [encoded(image(n, WindowCenter=1, WindowWidth=9 - n)) for n in range(10)]
    assert findings_after(files[:-1], files[-1]) == [("window-width", "WindowWidth")]


def test_a_fault_of_every_slice_is_found_in_each():
    files = slices(8, PatientSex="X", StudyID="\x07")
    assert len(findings_after(files, files[0])) == 2


def test_findings_that_rest_on_steady_values_are_made_once():
    checker = Checker()
    files = slices(8, PatientSex="X", SamplesPerPixel=[], PlanarConfiguration=0)
    *_, before, last = (checker.check(each) for each in files)
    assert [each.keyword for each in last.report.findings] == ["PatientSex", "SamplesPerPixel"]
    assert last.report.findings[0] is before.report.findings[0]


def test_text_is_judged_anew_under_another_character_set():
    files = slices(8, SpecificCharacterSet="ISO_IR 100", PatientName="Müller^A")
    last = files[0].replace(b"ISO_IR 100", b"ISO_IR 192")
    assert findings_after(files, last) == [("character-set", "PatientName")]


def test_a_private_creator_that_comes_to_repeat_another_is_found():
    dataset = image()
    for creator in ("AA", "BB"):
        dataset.private_block(0x0009, creator, create=True).add_new(1, "SH", "x")
    content = encoded(dataset)
    last = content.replace(b"LO\2\0AA", b"LO\2\0BB")
    assert findings_after([content] * 8, last) == [("private-creator", None)]


@pytest.mark.parametrize("is_implicit", [False, True])
def test_repeated_stretches_are_one_object_and_read_as_ever(is_implicit):
    roots, checker = [], Checker()
    for number in range(6):
        dataset = image(number, PatientID="A" * number)
        content = encoded_implicitly(dataset) if is_implicit else encoded(dataset)
        roots.append(read(content, checker._log()).root)
        assert roots[-1][0x00100020][1].strip() == b"A" * number
        assert list(roots[-1]) == sorted(dataset.keys())
    assert roots[-1][0x00280100] is roots[-2][0x00280100]


def test_a_file_that_ends_within_a_stretch_is_truncated():
    files = slices(8)
    cut = files[0][: files[0].index(b"MONOCHROME2") + 3]
    assert findings_after(files, cut) == [("truncated", "PhotometricInterpretation")]


def test_a_group_length_that_spans_an_element_of_another_group_is_wrong():
    """The scanner's loop takes the known element, and does not ask for its group."""

    def with_group(*elements):
        group = b"".join(elements)
        length = b"\x11\0\0\0UL\4\0" + len(group).to_bytes(4, "little")
        content = encoded(image())
        at = content.index(b"\x20\0\x0d\0UI")
        return content[:at] + length + group + content[at:]

    creator, other = b"\x11\0\x10\0LO\2\0AA", b"\x11\0\x11\0LO\2\0BB"
    stray = b"\x18\0\x15\0CS\4\0HEAD"
    last = with_group(creator, stray, other)
    assert ("group-length", None) in findings_after([last] * 4, last)


@pytest.mark.long
def test_a_private_attribute_without_a_vr_hides_no_later_read(tmp_path):
    options = Options(show_values=True, profiles=read_profiles(write(tmp_path / "a.yaml", PROFILE)))
    files = []
    for number in range(9):
        dataset = image(number, PatientSex="M", Rows=2 + number // 8)
        dataset.private_block(0x0029, "ACME", create=True).add_new(0x10, "DS", 5)
        files.append(encoded_implicitly(dataset))
    assert_each_as_if_alone(files, options)
    dataset.Rows, dataset.StudyID = 2, "LATE"
    assert "late" in dict(findings_after(files[:8], encoded_implicitly(dataset), options))


def test_a_module_that_an_iod_lists_twice_has_a_verdict_for_each_usage(monkeypatch):
    def check(top):
        rt.modules.conditional(top, device, rt.NEVER)
        rt.modules.mandatory(top, device)
        top.decoded(0x00080018)  # So that no file takes all its findings from the last.

    iod = secondary_capture_image.IOD
    monkeypatch.setattr(secondary_capture_image, "IOD", replace(iod, check=check))
    assert findings_after(slices(8), encoded(image(9))) == [("type1-missing", "DeviceSequence")]


def test_threads_that_share_a_checker_get_their_own_results():
    files = [encoded(image(n, PatientSex="MX"[n % 7 == 0])) for n in range(150)]
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(Checker().check, files))
    assert [each.report.ok for each in results] == [n % 7 != 0 for n in range(150)]


@pytest.mark.parametrize("iod", ["ct_image", "positron_emission_tomography_image", "segmentation"])
def test_series_whose_values_drift(tmp_path, iod):
    dataset = change(example(iod), WindowCenter=1, WindowWidth=2, PatientIdentityRemoved="NO")
    with warnings.catch_warnings(action="ignore"):
        files = list(drifting(encoded(dataset), random.Random(iod), 150))
    assert len(set(files)) > 20
    assert_each_as_if_alone(files)
    for number, each in enumerate(files):
        write(tmp_path / f"{number:03}.dcm", each)
    assert_same_without_caches(tmp_path)


@pytest.mark.long
@pytest.mark.parametrize("folder", ["corpus", "vendors"])
def test_real_files_whose_values_drift(shared, folder):
    paths = [p for p in sorted((shared / folder).rglob("*.dcm")) if p.stat().st_size < 600_000]
    series = 0
    for path in paths:
        checker, content = Checker(), path.read_bytes()
        if checker.check(content).summary and read(content, checker._log()).is_slice:
            with warnings.catch_warnings(action="ignore"):
                if content[128:132] == b"DICM":
                    assert_each_as_if_alone(drifting(content, random.Random(path.name), 25))
                    series += 1
    assert series > 40
