"""No sentence that may bear on presence is dropped or misread."""

from dataclasses import replace

import pytest

from iodc_codegen.english import Reader
from iodc_codegen.english.sentences import fingerprint
from tests.codegen.english.vocabulary import READER, VOCABULARY, condition

TYPE, COUNT, ANGLE = "Lamp Type (0009,0001)", "Lamp Count (0009,0002)", "Lamp Angle (0009,0006)"
OWN = "Shade Name (0009,0007)"
NAME, DEMAND = "The name.", f"Required if {COUNT} is 2."
OIL = f"{TYPE} is OIL"
TWO, IS_OIL = "LampCount == 2", 'LampType == "OIL"'
EXEMPT = f"{TWO} and not ({IS_OIL})"

READ = {
    f"It is permitted in all other cases. Not required if {OIL}.": (EXEMPT, "True", "False"),
    f"Also required if {OIL}.": (f"{TWO} or {IS_OIL}", "False", "False"),
    f"Mandatory if {OIL}.": (f"{TWO} or {IS_OIL}", "False", "False"),
    f"It may be omitted when {OIL}.": (EXEMPT, TWO, "False"),
    f"Need not be present if {OIL}.": (EXEMPT, TWO, "False"),
    "Otherwise it is optional.": (TWO, "True", "False"),
    f"Allowed if {OIL}.": (TWO, IS_OIL, "False"),
    f"May be present otherwise, except when {OIL}.": (TWO, f"not ({IS_OIL})", "False"),
    f"Only permitted if {OIL}.": (TWO, IS_OIL, f"not ({IS_OIL})"),
    f"Shall be absent if {OIL}.": (TWO, "False", IS_OIL),
    f"Prohibited when {OIL}.": (TWO, "False", IS_OIL),
}
UNREAD = [
    "It is not required for oil lamps.",
    "Oil lamps do without it.",
    "Oil lamps are excused from this.",
    "Writers are free to add it at any time.",
    "The same holds for oil lamps.",
    "Does not apply to oil lamps.",
    "Valid for oil lamps too.",
    "Inclusion is up to the creator.",
    "Do not send for oil lamps.",
    "Send for oil lamps as well.",
    "Oil lamp images shall not include the Sequence.",
    "For oil lamps, no name is stored.",
    f"While {OIL}, no name is recorded.",
    "The value may be empty for oil lamps.",
    "May be left out for a code from CID 12.",
    "See Section C.1 for further conditions.",
    f"Superseded by {ANGLE} for oil lamps.",
    f"Either this or {ANGLE} shall be present.",
    f"(Not required if {OIL}.)",
]


def formulas(read):
    return read.required_if, read.allowed_if, read.forbidden_if


@pytest.mark.parametrize("sentence", READ)
def test_a_further_sentence_is_read_and_changes_the_fingerprint(sentence):
    read = condition(NAME, f"{DEMAND} {sentence}")
    assert (read.origin, formulas(read)) == ("grammar", READ[sentence])
    assert read.sentence != condition(NAME, DEMAND).sentence


@pytest.mark.parametrize("sentence", [*UNREAD, f"Oil lamps shall not carry {OWN}."])
def test_a_sentence_that_is_not_understood_makes_the_row_unread_wherever_it_stands(sentence):
    for paragraphs in ([NAME, DEMAND, sentence], [NAME, sentence, DEMAND], [sentence, DEMAND]):
        read = condition(*paragraphs)
        assert (read.origin, read.required_if, read.allowed_if) == ("unread", "unknown", "unknown")
        assert read.sentence != condition(NAME, DEMAND).sentence


@pytest.mark.parametrize(
    "sentence", ["Superfluous with oil.", "Its use is limited to gas.", "Candles don't have one."]
)
def test_a_verdict_counts_once_the_attribute_is_described(sentence):
    assert condition(NAME, sentence, DEMAND).origin == "unread"


@pytest.mark.parametrize("sentence", UNREAD)
def test_it_makes_a_usage_and_an_include_unread_too(sentence):
    cells = [f"C - {DEMAND} {sentence}"], [f"M - {sentence}"], [f"U - {sentence}"]
    includes = [f"if {OIL}", sentence], [sentence]
    read = [*map(READER.usage, cells), *map(READER.include, includes)]
    assert [each.condition.origin for each in read] == ["unread"] * 5


def test_a_usage_and_an_include_take_an_exemption():
    text = f"{DEMAND} May be omitted when {OIL}."
    assert READER.usage([f"C - {text}"]).condition.required_if == EXEMPT
    assert READER.include([text]).condition.required_if == EXEMPT


@pytest.mark.parametrize(
    "sentence",
    [
        "Given in mm.",
        "The first letter tells the color.",
        "See Section C.1 for the colors.",
        "BCID 12 unless otherwise agreed.",
        "The value shall be BELL or CONE.",
    ],
)
def test_a_description_or_a_check_leaves_the_condition_alone(sentence):
    assert condition(NAME, DEMAND, sentence) == condition(NAME, DEMAND)


@pytest.mark.parametrize("sentence", ["The colors shall be bright.", "Makers choose freely."])
def test_after_the_condition_all_counts_that_is_no_plain_description(sentence):
    assert condition(NAME, sentence, DEMAND).origin == "grammar"
    assert condition(NAME, DEMAND, sentence).origin == "unread"


def test_the_report_gives_the_fingerprint_that_lists_a_sentence_as_a_description():
    paragraphs, digest = [NAME, DEMAND, "Glows if warm."], fingerprint("Glows if warm", {})
    assert digest in READER.row("ShadeName", "1C", paragraphs).passages[0].slips[0]
    reader = Reader(replace(VOCABULARY, descriptions={digest}))
    assert reader.row("ShadeName", "1C", paragraphs).condition == condition(NAME, DEMAND)


@pytest.mark.parametrize(
    "sentence",
    [
        f"Only required if {OIL}.",
        f"Not required unless {OIL}.",
        f"Not required if {OIL}. Also required if {ANGLE} is 3.",
    ],
)
def test_a_second_demand_that_may_narrow_or_restore_the_first_is_declined(sentence):
    assert condition(NAME, DEMAND, sentence).origin == "unread"


@pytest.mark.parametrize("verb", ["Shall not be used", "Not allowed", "It must be absent"])
def test_a_row_of_type_3_takes_a_ban(verb):
    assert (
        READER.row("ShadeName", "3", [NAME, f"{verb} if {OIL}."]).condition.forbidden_if == IS_OIL
    )


@pytest.mark.parametrize("sentence", [f"May be omitted when {OIL}", "It is optional for candles"])
def test_any_other_condition_in_a_row_of_type_1_is_reported(sentence):
    read = READER.row("ShadeName", "1", [NAME, sentence])
    assert (read.condition, read.unheeded) == (None, (sentence,))


@pytest.mark.parametrize(
    ("clause", "formula"),
    [
        (f"{COUNT} is at least two", "LampCount >= 2"),
        (f"{COUNT} exceeds 2", "LampCount > 2"),
        (f"{COUNT} does not exceed 2", "LampCount <= 2"),
        (f"{COUNT} > 1", "LampCount > 1"),
        (f"{COUNT} \u2265 1", "LampCount >= 1"),
        (f"{COUNT} \u2260 1", "LampCount != 1"),
        (f"{COUNT} is 2 or less", "LampCount <= 2"),
        (f"{COUNT} is between 1 and 5", "LampCount >= 1 and LampCount <= 5"),
        (f"{COUNT} is at least 2 but less than 5", "LampCount >= 2 and LampCount < 5"),
        (f"{TYPE} is neither OIL, GAS nor WAX", 'LampType not in ("OIL", "GAS", "WAX")'),
        (f"neither {TYPE} nor {COUNT} is present", "absent(LampType) and absent(LampCount)"),
        (
            f"at least one of {TYPE} or {COUNT} is present",
            "present(LampType) or present(LampCount)",
        ),
        (f"{COUNT} is 2 unless {OIL}", EXEMPT),
        (f"{OIL} (a greasy lamp)", IS_OIL),
    ],
)
def test_bounds_negations_and_exceptions_are_read(clause, formula):
    assert condition(f"Required if {clause}.").required_if == formula


@pytest.mark.parametrize("lead", ["Required unless", "Required except when", "Not required if"])
def test_an_exception_alone_is_a_demand_and_an_exemption_alone_is_none(lead):
    expected = "unknown" if lead.startswith("Not") else f"not ({IS_OIL})"
    assert condition(f"{lead} {OIL}.").required_if == expected


@pytest.mark.parametrize(
    "clause",
    [
        f"{COUNT} is 1,000",
        f"{COUNT} is between 5 and 1",
        f"{COUNT} is between 1 and 5 (exclusive)",
        "Lamp Powers (0009,0009) is between 1 and 5",
        "Lamp Powers (0009,0009) does not exceed 5",
        f"{COUNT} is 2 or {ANGLE} is 3 unless {OIL}",
        f"{COUNT} is 2 unless {OIL}, or if {ANGLE} is 3",
        f"{OIL} (or GAS)",
        f"{OIL} (optional for candles)",
        f"{OIL} (see Section C.1, which allows more)",
        f"{OIL} (a greasy lamp or {COUNT} is 2",
        "the room is dark but may be omitted for candles",
    ],
)
def test_a_clause_with_two_meanings_or_a_rider_is_declined(clause):
    assert condition(f"Required if {clause}.").origin == "unread"


@pytest.mark.parametrize("other", ["< 1", ">= 1", "> -1", "> 1.0"])
def test_the_fingerprint_tells_signs_apart(other):
    assert fingerprint(f"{COUNT} {other}", {}) != fingerprint(f"{COUNT} > 1", {})
