"""A profile's rules and joins between instances."""

import re
import textwrap
from pathlib import Path

import pytest
from pydicom import uid

from iodc.checker import Checker
from iodc.options import Options
from iodc_codegen.analysis import Analysis
from iodc_codegen.diff import compare
from iodc_codegen.explain import find_topics
from iodc_codegen.profiles import apply_profile
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.load import schema_folder
from tests.codegen.patches.editions import Validators, shipped
from tests.rules.built import item

PAGE = (Path(__file__).parents[3] / "docs" / "instances.md").read_text()
TRIAL = re.search(r"```yaml\n(version: 1\nname: Trial\n.*?)```", PAGE, re.S)[1]
VOLUMES = (schema_folder() / "profiles" / "volumes.yaml").read_text()
HEAD = """\
version: 1
name: Site
dictionary: {SiteIndex: {tag: "(0029,xx10)", creator: SITE, vr: DS, vm: 1}}
let: {is_ours: Manufacturer == "Ours"}
"""
SITE = """\
instance_rules:
  - id: site-station
    summary: S
    demand: same
    group_by: StudyInstanceUID
    attributes: StationName
  - id: site-label
    summary: S
    demand: distinct
    group_by: SeriesInstanceUID
    keyword: ImageComments
    iods: mr_image
    when: is_ours
  - id: site-index
    summary: S
    demand: distinct
    group_by: SeriesInstanceUID
    keyword: InstanceNumber
    collect: {number: SiteIndex}
"""


def laid(folder, text, schema=None):
    (folder / "site.yaml").write_text(text)
    return apply_profile(schema or shipped(), folder / "site.yaml").schema


@pytest.fixture(scope="module")
def judged(tmp_path_factory):
    folder = tmp_path_factory.mktemp("profile")
    schema = laid(folder, HEAD + SITE, laid(folder, TRIAL))
    package = Validators(schema, "ct_image", "mr_image", "secondary_capture_image").folder

    def judge(*datasets, **options):
        checker = Checker(Options(validators=package, **options))
        instances = checker.instance_set()
        for number, dataset in enumerate(datasets):
            if "SOPInstanceUID" not in dataset:
                dataset.SOPInstanceUID = f"2.25.3.{number}"
            instances.add(str(number), checker.check(dataset).summary)
        return {f"{file} {finding.rule}": finding for file, finding in instances.findings()}

    return judge


def image(study=1, series=1, sop_class=uid.CTImageStorage, **attributes):
    uids = {"StudyInstanceUID": f"2.25.{study}", "SeriesInstanceUID": f"2.25.{study}.{series}"}
    return item(SOPClassUID=sop_class, **uids, **attributes)


def test_an_attribute_is_the_same_within_a_series(judged):
    found = judged(
        *(image(SliceThickness=each) for each in (1, 2, "1.0")), image(1, 2, SliceThickness=3)
    )
    assert list(found) == ["1 trial-one-protocol"]
    assert found["1 trial-one-protocol"].table == "Profile Trial"


def test_a_rule_holds_only_in_the_iods_of_its_profile(judged):
    other = uid.SecondaryCaptureImageStorage
    assert judged(*(image(sop_class=other, SliceThickness=each) for each in (1, 2))) == {}


def test_neither_a_profile_nor_the_standard_hides_the_other(judged):
    found = judged(*(image(StationName=name) for name in "AAB"))
    assert [(key, each.severity) for key, each in found.items()] == [
        ("2 equipment-mismatch", "warning"),
        ("2 site-station", "error"),
    ]


def test_a_value_is_distinct_for_each_of_its_owners(judged):
    def series(*numbered):
        return judged(*(image(study, own, SeriesNumber=n) for study, own, n in numbered))

    assert series((1, 1, 1), (1, 1, 1), (1, 2, 2), (2, 1, 1)) == {}
    found = series((1, 1, 1), (1, 2, 1), (1, 2, 1))
    assert list(found) == ["0 trial-series-number"]
    assert found["0 trial-series-number"].message == (
        "SeriesNumber has the same value in 1 and 1 more, which is of another series"
    )


@pytest.mark.parametrize(
    ("pairs", "expected"),
    [("1A 1A 2B 3", []), ("1A 1A 2A", [2]), ("1A 1A 1B", [2]), ("1A 1A 2B 2B 2A", [4])],
)
def test_text_is_one_to_one_across_all_files(judged, pairs, expected):
    found = judged(*(image(each[0], AccessionNumber=each[1:]) for each in pairs.split()))
    assert [key for key in found if "trial" in key] == [f"{n} trial-accession" for n in expected]


def test_a_value_is_shown_only_on_request(judged):
    for shown in (False, True):
        pair = (image(study, AccessionNumber="SECRET") for study in (1, 2))
        assert ("SECRET" in judged(*pair, show_values=shown)["1 trial-accession"].message) == shown


def test_a_rule_has_its_own_iods_and_the_names_of_the_profile(judged):
    def pair(sop_class, maker):
        return list(
            judged(*(image(1, 1, sop_class, Manufacturer=maker, ImageComments="x") for _ in "12"))
        )

    assert pair(uid.MRImageStorage, "Ours") == ["1 site-label"]
    assert pair(uid.MRImageStorage, "Theirs") == pair(uid.CTImageStorage, "Ours") == []


def test_a_formula_reads_a_private_attribute_with_its_fraction(judged):
    images = [image() for _ in range(3)]
    for each, value in zip(images, ("1.25", "1.5", "1.50"), strict=True):
        each.private_block(0x0029, "SITE", create=True).add_new(0x10, "DS", value)
    assert list(judged(*images)) == ["2 site-index"]


def test_a_join_holds_in_the_iods_of_its_profile(judged):
    def derived(station, sop_class=uid.CTImageStorage):
        source = [item(ReferencedSOPInstanceUID="2.25.3.0")]
        own = image(2, 1, sop_class, StationName=station, SourceImageSequence=source)
        return list(judged(image(StationName="A"), own))

    assert derived("B") == ["1 trial-source-station"]
    assert derived("A") == derived("B", uid.SecondaryCaptureImageStorage) == []


RULE = HEAD + textwrap.dedent("""\
    instance_rules:
      - id: site-rule
        summary: S
        demand: same
        group_by: SeriesInstanceUID
        attributes: StationName
        when: is_ours
    """)


@pytest.mark.parametrize(
    ("text", "old", "new", "message"),
    [
        (RULE, "site-rule", "series-mismatch", ":6: the id 'series-mismatch' is taken"),
        (RULE, "StationName", "StationNam", ":10: unknown keyword"),
        (RULE, "StationName", "SiteIndex", ":10: SiteIndex is private"),
        (RULE, "StationName", "PixelData", ":10: PixelData is binary"),
        (RULE, "StationName", "TransferSyntaxUID", ":10: .* file meta"),
        (RULE, "StationName", "[]", ":6: say what is to be the same"),
        (RULE, "attributes: StationName", "entities: Serie", ":10: unknown entity .* 'Series'"),
        (RULE, "when: is_ours", "when: Rowz > 1", ":11: unknown keyword Rowz"),
        (RULE, "when: is_ours", "unless: study-mismatch", ":11: .* another 'group_by'"),
        (RULE, "when: is_ours", "iods: ct", ":11: unknown IOD"),
        (TRIAL, "trial-accession", "trial-one-protocol", ":16: the id .* is taken"),
        (TRIAL, "trial-source-station", "reference-class", ":23: the id .* is taken"),
        (TRIAL, "has: StationName", "has: Rows", ":23: 'says' is text, but 'has' is a number"),
        (TRIAL, "within: SourceImageSequence", "within: BeamSequence", ":23: none of the IODs"),
        (VOLUMES, "id: volume-size-mixed", "id: volume-slice-missing", r":\d+: the id .* is taken"),
        (VOLUMES, "cosine: 0.005", "cosine: nan", r":\d+: a tolerance is a number above 0"),
        (VOLUMES, "keyword: SeriesType", "keyword: Rows", r":\d+: Rows is no code"),
    ],
    ids=lambda value: value[:20],
)
def test_a_mistake_is_reported_with_its_line(tmp_path, text, old, new, message):
    with pytest.raises(SchemaError, match=r"site\.yaml" + message):
        laid(tmp_path, text.replace(old, new))


def test_a_rule_on_stacks_is_explained_and_compared(tmp_path):
    schema = laid(tmp_path, VOLUMES)
    (topic,) = find_topics(Analysis(schema), "volume-slab-gap")
    assert {"  demand: stack", "  stack_by: StackID", "  distance: 0.03"} < set(topic.heading)
    looser = laid(tmp_path, VOLUMES.replace("distance: 0.03", "distance: 0.1"))
    (change,) = compare(schema, looser)
    assert (change.subject, [each.aspect for each in change.details]) == (
        "volume-stacks",
        ["distance"],
    )
