"""Conditions that the data decides, in whole data sets.

tests/ledger/cases/decided_conditions.yaml breaks and keeps each reading by itself.
"""

import pytest

import iodc
from tests.rules.built import code, example, found, item, shared_groups, sparse_segmentation

MISSING_SIDE, DOUBTFUL_SIDE = ["type2c-missing Laterality"], ["implied-presence? Laterality"]
KNEE, LEFT, HUMAN, DOG = (code(v, "SCT") for v in ("72696002", "7771000", "337915000", "448771007"))
LEFT_KNEE = item(**{e.keyword: e.value for e in KNEE}, AnatomicRegionModifierSequence=[LEFT])
OF_ANIMALS = {
    "PatientBreedCodeSequence": [],
    "BreedRegistrationSequence": [],
    "ResponsiblePerson": "",
    "ResponsibleOrganization": "",
}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"BodyPartExamined": "KNEE"}, MISSING_SIDE),
        ({"BodyPartExamined": "KNEE", "Laterality": ""}, []),
        ({"BodyPartExamined": "KNEE", "ImageLaterality": "B"}, []),
        ({"BodyPartExamined": "KNEE", "AnatomicRegionSequence": [KNEE]}, MISSING_SIDE),
        ({"BodyPartExamined": "KNEE", "AnatomicRegionSequence": [LEFT_KNEE]}, []),
        ({"AnatomicRegionSequence": [KNEE]}, DOUBTFUL_SIDE),
        ({"AnatomicRegionSequence": [LEFT_KNEE]}, []),
        ({"BodyPartExamined": "LUNG"}, DOUBTFUL_SIDE),
        ({"BodyPartExamined": "LUNG", "Laterality": "L"}, []),
        ({"BodyPartExamined": "ABDOMEN"}, []),
        ({"BodyPartExamined": "ABDOMEN", "Laterality": ""}, []),
        ({"BodyPartExamined": "ABDOMEN", "Laterality": "L"}, DOUBTFUL_SIDE),
        ({"BodyPartExamined": "", "Laterality": "L"}, []),
    ],
)
def test_laterality(changes, expected):
    assert found(example("ct_image", **changes)) == expected


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"PatientSpeciesCodeSequence": [DOG]}, [f"type2c-missing {k}" for k in OF_ANIMALS]),
        ({"PatientSpeciesCodeSequence": [DOG], "PatientBreedDescription": "", **OF_ANIMALS}, []),
        ({"PatientSpeciesCodeSequence": [HUMAN]}, []),
        ({"PatientSpeciesDescription": "Anonymous"}, []),
        ({"PatientSpeciesDescription": "Anonymous", **OF_ANIMALS}, []),
    ],
)
def test_species(changes, expected):
    assert sorted(found(example("ct_image", **changes))) == sorted(expected)


@pytest.mark.parametrize(
    ("fact", "changes", "keyword", "is_blamed"),
    [
        ("patient_is_animal", {}, "ResponsiblePerson", True),
        ("patient_is_animal", {"PatientSpeciesCodeSequence": [HUMAN]}, "ResponsiblePerson", False),
        ("paired_body_part", {"BodyPartExamined": "OWN_TERM"}, "Laterality", True),
        ("paired_body_part", {"BodyPartExamined": "ABDOMEN"}, "Laterality", False),
        ("pixels_not_square", {}, "PixelAspectRatio", True),
    ],
)
def test_a_fact_counts_where_the_data_is_silent(fact, changes, keyword, is_blamed):
    report = iodc.validate(example("secondary_capture_image", **changes), facts={fact: True})
    assert any(each.keyword == keyword for each in report.findings) == is_blamed


@pytest.mark.parametrize(
    ("iod", "expected"),
    [
        ("secondary_capture_image", ["not-allowed PixelAspectRatio"]),
        ("ophthalmic_thickness_map", []),
        ("corneal_topography_map", []),
    ],
)
def test_square_pixels_have_a_ratio_only_where_the_iod_asks(iod, expected):
    assert found(example(iod, PixelAspectRatio=[1, 1])) == expected


def test_a_segmentation_of_a_slide_has_no_place_in_the_patient():
    made = sparse_segmentation()
    assert found(made) == []
    shared_groups(made).PlanePositionSequence = [item(ImagePositionPatient=[0, 0, 0])]
    assert "implied-presence? PlanePositionSequence" in found(made)


def test_a_parametric_map_is_somewhere():
    made = example("parametric_map")
    assert found(made) == []
    for holder in (shared_groups(made), *made.get("PerFrameFunctionalGroupsSequence", ())):
        for keyword in ("PlanePosition", "PlaneOrientation", "PlanePositionSlide"):
            holder.pop(f"{keyword}Sequence", None)
    assert found(made) == ["implied-presence? PlanePositionSequence"]


@pytest.mark.parametrize(
    ("syntax", "expected"),
    [
        ("1.2.840.10008.1.2.4.94", []),
        ("1.2.840.10008.1.2.1", ["implied-presence? PixelDataProviderURL"]),
    ],
)
def test_pixels_by_reference_go_with_jpip(syntax, expected):
    made = example("ct_image", PixelData=..., PixelDataProviderURL="https://example.com/1")
    made.file_meta.TransferSyntaxUID = syntax
    assert found(made) == expected
