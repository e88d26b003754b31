import pytest

from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import Condition, ItemCount
from tests.codegen.schema.small import rows


def values(keyword, text):
    return rows(f"- {{keyword: {keyword}, type: 1, enumerated: {text}}}")[0].value_sets[0].values


def test_unquoted_values_of_a_text_attribute_stay_text():
    written = "YES, NO, ON, 01, 1.0, 00, 1, null"
    assert values("Colour", f"[{written}]") == tuple(written.split(", "))


def test_values_of_a_numeric_attribute_are_numbers_however_written():
    assert values("Weight", "[010, '2', 1.5, -1]") == (10, 2, 1.5, -1)


def test_a_row_keeps_its_line():
    first, second = rows("- keyword: Size\n  type: 1\n- include: other")
    assert (str(first.place), str(second.place)) == ("rows.yaml:1", "rows.yaml:3")


@pytest.mark.parametrize(
    ("keys", "condition"),
    [
        ("required_if: Size > 1", Condition("Size > 1")),
        ("required_if: false, otherwise: allowed", Condition("False", "True")),
        ("required_if: true, otherwise: forbidden", Condition("True", "False")),
        ("required_if: unread", Condition("unknown", origin="unread")),
        ("required_if: missing, gap: true", Condition("unknown", origin="missing", gap=True)),
        ("required_if: A, sentence: 0123", Condition("A", sentence="0123", origin="grammar")),
    ],
)
def test_a_condition_is_read_from_its_keys(keys, condition):
    assert rows(f"- {{keyword: Colour, type: 1C, {keys}}}")[0].condition == condition


def test_a_wrapped_formula_is_one_line():
    row = rows("- keyword: Size\n  type: 2C\n  required_if: |\n    A or\n      B\n")[0]
    assert row.condition.required_if == "A or B"


@pytest.mark.parametrize(("text", "count"), [("1", (1, 1)), ("0-1", (0, 1)), ("2-n", (2, None))])
def test_items_are_a_number_or_a_range(text, count):
    assert rows(f"- {{keyword: Parts, type: 1, items: {text}}}")[0].items == ItemCount(*count)


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("keyword: Color; type: 1", ":1: unknown keyword 'Color'; did you mean 'Colour'"),
        ("keyword: (0020,0001); type: 1", ":1: unknown keyword .*write 'Colour'"),
        ("keywrd: Colour; type: 1", ":1: unknown key 'keywrd'; did you mean 'keyword'"),
        ("keyword: Colour; type: 1c", ":2: unknown Type '1c'; did you mean '1C'"),
        ("keyword: Colour; type: [1]", ":2: expected text, found a list"),
        ("keyword: Colour; type:", ":2: expected text, found nothing"),
        ("keyword: Colour", ":1: the key 'type' is missing"),
        ("keyword: Colour; type: 1C", ":2: type 1C needs 'required_if'"),
        ("keyword: Colour; type: 1; required_if: A", ":3: 'required_if' needs type 1C or 2C"),
        ("keyword: Colour; type: 3; otherwise: forbidden", ":3: 'otherwise' needs type 1C or 2C"),
        ("keyword: Colour; type: 1; items: 1", ":3: Colour has VR CS, so it cannot have 'items'"),
        ("keyword: Parts; type: 1; items: 3-1", ":3: expected a count"),
        ("keyword: Size; type: 1; enumerated: [BIG]", ":3: Size has VR US: expected a number"),
        ("keyword: Size; type: 1; enumerated: []", ":3: the list of values is empty"),
        ("keyword: Colour; type: 1; enumerated: A, B", r":3: .*as \[A, B\]"),
        ("keyword: Pointer; type: 1; defined: [Sise]", ":3: .*did you mean 'Size'"),
        ("keyword: Size; type: 1; value_sets: [{position: 1}]", ":3: .*either 'enumerated' or"),
        ("include: ../other", ":1: '../other' cannot be an id"),
        ("include: import", ":1: 'import' cannot be an id"),
    ],
)
def test_a_mistake_gets_its_line_and_a_suggestion(lines, message):
    with pytest.raises(SchemaError, match=f"^rows.yaml{message}"):
        rows("- " + lines.replace("; ", "\n  "))
