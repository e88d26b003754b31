"""A file gets the same result whichever files came before it."""

import io
import random
import time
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
from iodc.precedents import Precedents
from iodc.reading import read
from iodc_validators import tags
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


def encoded_in(syntax, dataset):
    dataset = pydicom.dcmread(io.BytesIO(encoded(dataset)))
    dataset.file_meta.TransferSyntaxUID = syntax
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


def having(tag, vr, value):
    return lambda dataset: dataset.add_new(tag, vr, value)


def setting(**changes):
    return lambda dataset: change(dataset, **changes)


def referring(**changes):
    def add(dataset):
        uids = {"ReferencedSOPClassUID": dataset.SOPClassUID, "ReferencedSOPInstanceUID": "2.25.9"}
        dataset.ReferencedImageSequence = [change(pydicom.Dataset(), **uids | changes)]

    return add


def with_overlays(size):
    def add(dataset):
        for group in (0x60000000, 0x60020000):
            for number, value in ((0x10, 2), (0x11, 16), (0x100, 1), (0x102, 0)):
                dataset.add_new(group + number, "US", value)
            dataset.add_new(group + 0x40, "CS", "G")
            dataset.add_new(group + 0x50, "SS", [1, 1])
        dataset.add_new(0x60003000, "OW", bytes(4))
        dataset.add_new(0x60023000, "OW", dataset.SOPInstanceUID[-1].encode() * size)

    return add


TURNS = {
    "a value is emptied": (setting(), setting(StudyInstanceUID="")),
    "the patient": (setting(), setting(PatientID="OTHER")),
    "the series": (setting(), setting(SeriesInstanceUID="2.25.8")),
    "an attribute for another": (setting(), setting(PatientName=..., StationName="A")),
    "a fault of encoding begins": (setting(), setting(StudyID="\x07")),
    "a fault of encoding ends": (setting(StudyID="\x07"), setting()),
    "a fault in an item": (referring(StudyID="\x07"), referring(StudyID="\x07")),
    "a faulty reference": (referring(), referring(ReferencedSOPClassUID=ImplicitVRLittleEndian)),
    "a first reference": (setting(ReferencedImageSequence=[]), referring()),
    "a value becomes a sequence": (having(0x00081140, "OB", b""), referring()),
    "no private creator": (having(0x00091001, "SH", "A"), having(0x00091001, "SH", "B")),
    "an overridden Type": (setting(Modality=...), setting(Modality=..., PatientSex="X")),
    "the second overlay": (with_overlays(4), with_overlays(2)),
}


@pytest.mark.parametrize("is_restless", [False, True], ids=["as a whole", "table by table"])
@pytest.mark.parametrize("turn", TURNS)
def test_a_series_that_takes_a_turn(turn, is_restless):
    """A value that some row reads, and that differs in each file, leaves only single verdicts."""
    files = []
    for number in range(8):
        dataset = image(number, Laterality="RL"[is_restless and number % 2])
        with warnings.catch_warnings(action="ignore"):
            TURNS[turn][number > 3](dataset)
            files.append(encoded(dataset))
    assert_each_as_if_alone(files)


def test_a_fault_in_the_file_meta_of_a_late_slice_is_found():
    files = slices(8)
    uid = pydicom.uid.PYDICOM_IMPLEMENTATION_UID.encode()
    last = files[0].replace(uid, bytes(len(uid)))
    assert ("file-meta", "ImplementationClassUID") in findings_after(files, last)


def test_another_transfer_syntax_has_its_own_demands():
    dataset = change(image(), PixelData=...)
    dataset.PixelDataProviderURL = "http://example.com/"
    earlier, last = encoded_in("1.2.840.10008.1.2.4.94", dataset), encoded(dataset)
    assert findings_after([], earlier) != findings_after([], last)
    assert_each_as_if_alone([*[earlier] * 5, last])


def test_another_iod_has_its_own_demands():
    checker, files = Checker(), slices(8)
    assert all(checker.check(each).report.ok for each in files)
    assert not checker.check(files[0], iod_id="ct_image").report.ok


def test_no_verdict_outlasts_the_day(monkeypatch):
    precedents, instance = Precedents(), read(encoded(image()), Checker()._log())
    repeats = []
    for now in (86_398, 86_399, 86_400):
        monkeypatch.setattr(time, "time", lambda now=now: now)
        precedents.give_back(precedent := precedents.take(instance, None))
        repeats.append(precedent.repeats)
    assert repeats == [0, 1, 0]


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
        content = encoded_in(ImplicitVRLittleEndian, dataset) if is_implicit else encoded(dataset)
        roots.append(read(content, checker._log()).root)
        assert roots[-1][0x00100020][1].strip() == b"A" * number
        assert list(roots[-1]) == sorted(dataset.keys())
    assert roots[-1][0x00280100] is roots[-2][0x00280100]


def test_a_file_that_ends_within_a_stretch_is_truncated():
    files = slices(8)
    cut = files[0][: files[0].index(b"MONOCHROME2") + 3]
    assert findings_after(files, cut) == [("truncated", "PhotometricInterpretation")]


def test_a_stretch_that_comes_twice_is_out_of_order():
    files = slices(8)
    start, end = files[0].index(b"\x08\0\x20\0DA"), files[0].index(b"\xe0\x7f\x10\0OB")
    last = files[0][:end] + files[0][start:]
    assert ("duplicate-tag", "StudyDate") in findings_after(files, last)


def test_a_stretch_ends_where_a_group_length_says():
    def with_group_length(content):
        start, end = content.index(b"\x08\0\x16\0UI"), content.index(b"\x10\0\x10\0PN")
        length = b"\x08\0\0\0UL\4\0" + (end - start).to_bytes(4, "little")
        return content[:start] + length + content[start:]

    *earlier, last = map(with_group_length, slices(8))
    assert findings_after(earlier, last) == []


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
    for number in range(8):
        dataset = image(number)
        dataset.private_block(0x0029, "ACME", create=True).add_new(0x10, "DS", 5)
        files.append(encoded_in(ImplicitVRLittleEndian, dataset))
    assert_each_as_if_alone(files, options)
    dataset.StudyID = "LATE"
    last = encoded_in(ImplicitVRLittleEndian, dataset)
    assert ("late", "Modality") in findings_after(files, last, options)


@pytest.fixture
def as_the_iod(monkeypatch):
    """Makes a function the check of the slices' IOD."""
    iod = secondary_capture_image.IOD
    return lambda f: monkeypatch.setattr(secondary_capture_image, "IOD", replace(iod, check=f))


def test_a_module_that_an_iod_lists_twice_has_a_verdict_for_each_usage(as_the_iod):
    @as_the_iod
    def check(top):
        rt.modules.conditional(top, device, rt.NEVER)
        rt.modules.mandatory(top, device)
        top.decoded(tags.SOPInstanceUID)  # So that no file takes all its findings from the last.

    assert findings_after(slices(8), encoded(image(9))) == [("type1-missing", "DeviceSequence")]


def test_a_module_that_is_spared_still_speaks_to_the_others(as_the_iod):
    class Lenient:
        TABLE = device.TABLE

        @staticmethod
        def check(top):
            top.allow_any()
            top.defined(tags.Modality, device.TABLE, "ZZ")

    @as_the_iod
    def check(top):
        rt.modules.mandatory(top, Lenient)
        top.defined(tags.Modality, patient.TABLE, "OT")
        top.decoded(tags.SOPInstanceUID)

    *earlier, last = slices(8, Modality="ZZ", KVP=1)
    assert findings_after(earlier, last) == []


def test_a_value_is_noted_though_a_rule_that_is_tested_anew_read_it_first(as_the_iod):
    @as_the_iod
    def check(top):
        top.finds(lambda item: item.value(tags.SOPInstanceUID) == item.value(tags.Modality))
        if top.value(tags.Modality) == "CT":
            device.check(top)

    last = encoded(image(9, Modality="CT"))
    assert findings_after(slices(8), last) == [("type1-missing", "DeviceSequence")]


def test_a_search_through_all_sequences_rests_on_them_all(as_the_iod):
    @as_the_iod
    def check(top):
        if any(items for _, items in top.sequences().values()):
            device.check(top)

    last = encoded(image(9, ReferencedStudySequence=[pydicom.Dataset()]))
    found = findings_after(slices(8, ReferencedStudySequence=[]), last)
    assert found == [("type1-missing", "DeviceSequence")]


def test_threads_that_share_a_checker_get_their_own_results():
    files = [encoded(image(n, PatientSex="MX"[n % 7 == 0])) for n in range(150)]
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(Checker().check, files))
    assert [each.report.ok for each in results] == [n % 7 != 0 for n in range(150)]


@pytest.mark.parametrize("iod", ["ct_image", "positron_emission_tomography_image", "segmentation"])
def test_series_whose_values_drift(tmp_path, iod):
    dataset = change(example(iod), WindowCenter=1, WindowWidth=2, PatientIdentityRemoved="NO")
    with warnings.catch_warnings(action="ignore"):
        files = list(drifting(encoded(dataset), random.Random(iod), 100))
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
