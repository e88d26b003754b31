from dataclasses import replace

import pytest

from iodc.errors import IodcError
from iodc_codegen.diff import compare
from iodc_codegen.schema.model import Condition, Fact, GroupUse, ModuleUse, Rule, SopClass
from tests.codegen.schema.small import DICTIONARY, schema

COLOUR = "- {keyword: Colour, type: 1}\n"
SIZE = "- {keyword: Size, type: 1}\n"
SHAPE = "- {keyword: Shape, type: 3}\n"
BIG = "required_if: Width > 1"


def told(old, new):
    return [f"{c.effect} {c.kind} {c.subject} {c.action}" for c in compare(old, new)]


@pytest.mark.parametrize(
    ("old", "new", "effect"),
    [
        ("type: 3", "type: 2", "stricter"),
        ("type: 1", "type: 2", "looser"),
        ("type: 1", f"type: 1C, {BIG}, otherwise: allowed", "looser"),
        ("type: 1", f"type: 1C, {BIG}", "both"),
        ("type: 2", f"type: 1C, {BIG}, otherwise: allowed", "both"),
        ("type: 1", "type: 1C, required_if: True", None),
        ("type: 3", "type: 2C, required_if: unread", "neutral"),
        ("type: 3", "type: 3, forbidden_if: Width > 1", "stricter"),
        (f"type: 2C, {BIG}", f"type: 2C, {BIG}, otherwise: allowed", "looser"),
        (f"type: 2C, {BIG}", "type: 2C, required_if: top.Width >= 2", None),
        (f"type: 2C, {BIG}", "type: 2C, required_if: first.Width > 1", "both"),
        (f"type: 2C, {BIG}, sentence: a", f"type: 2C, {BIG}, sentence: b", None),
        (
            "type: 2C, required_if: unread, sentence: a",
            "type: 2C, required_if: unread, sentence: b",
            "neutral",
        ),
        ("type: 1, enumerated: [A, B]", "type: 1, enumerated: [B, A]", None),
        ("type: 1, enumerated: [A]", "type: 1, enumerated: [A, B]", "looser"),
        ("type: 1, enumerated: [A]", "type: 1, enumerated: [B]", "both"),
        ("type: 1, defined: [A]", "type: 1, enumerated: [A]", "stricter"),
        ("type: 1, defined: [A]", "type: 1, defined: [B]", "neutral"),
        ("type: 1, enumerated: A", "type: 1, value_sets: [{enumerated: A, position: 1}]", "looser"),
        (
            "type: 1, enumerated: A",
            "type: 1, value_sets: [{enumerated: A, when: Width > 1}]",
            "looser",
        ),
        ("type: 1", "type: 1, checks: count(this) == Width", "stricter"),
        ("type: 1, checks: count(this) < 3", "type: 1, checks: count(Flavours) <= 2", None),
        ("type: 3", "type: 3, overrides: body", "looser"),
    ],
)
def test_a_changed_row_is_one_entry_with_its_effect(old, new, effect):
    before, after = (
        schema(body=f"- {{keyword: Width, type: 1}}\n- {{keyword: Flavours, {keys}}}")
        for keys in (old, new)
    )
    assert told(before, after) == ([f"{effect} row Flavours changed"] if effect else [])


@pytest.mark.parametrize(
    ("old", "new", "effect"),
    [("1-n", "1", "stricter"), ("1", "1-2", "looser"), ("2", "3", "both"), ("0-1", "1", "neutral")],
)
def test_item_counts_are_compared_as_ranges(old, new, effect):
    before, after = (schema(a=f"- {{keyword: Parts, type: 2, items: {n}}}") for n in (old, new))
    assert told(before, after) == [f"{effect} row Parts changed"]


@pytest.mark.parametrize(
    ("keys", "added", "removed"),
    [
        ("type: 2", "stricter", "looser"),
        (f"type: 1C, {BIG}", "stricter", "looser"),
        ("type: 1C, required_if: unread", "looser", "neutral"),
        ("type: 3, enumerated: A", "looser", "neutral"),
    ],
)
def test_a_new_attribute_is_stricter_only_if_it_can_be_required(keys, added, removed):
    less, more = schema(a=SIZE), schema(a=f"{SIZE}- {{keyword: Colour, {keys}}}")
    assert told(less, more) == [f"{added} row Colour added"]
    assert told(more, less) == [f"{removed} row Colour removed"]


def test_an_optional_row_is_stricter_if_it_binds_what_another_module_left_free():
    new = schema(a=SHAPE, b="- {keyword: Shape, type: 3, enumerated: A}")
    assert told(schema(a=SHAPE, b="[]"), new) == ["stricter row Shape added"]


def test_a_change_in_a_recursive_macro_is_one_entry_with_the_iods_that_reach_it():
    def edition(type_):
        return schema(
            {"cat": ["a"], "dog": ["b"], "stone": ["c"]},
            a="- include: macro_tree",
            b="- {keyword: Codes, type: 1, attributes: [include: macro_tree]}",
            c=SIZE,
            macro_tree="- {keyword: Parts, type: 3, attributes: "
            f"[{{keyword: Size, type: {type_}}}, include: macro_tree]}}",
        )

    [change] = compare(edition(3), edition(1))
    assert (change.table, change.within, change.iods) == ("macro_tree", ("Parts",), ("cat", "dog"))
    assert [c.iods for c in compare(edition(3), edition(1), ["dog"])] == [("dog",)]
    assert compare(edition(3), edition(1), ["stone"]) == ()
    with pytest.raises(IodcError, match="did you mean 'dog'"):
        compare(edition(3), edition(1), ["dogs"])


def test_rows_that_move_into_a_macro_or_change_places_are_no_change():
    new = schema(a="- include: macro_m", macro_m=SIZE + COLOUR)
    assert told(schema(a=COLOUR + SIZE), new) == told(new, schema(a=COLOUR + SIZE)) == []


def test_a_row_that_moves_into_a_macro_is_new_only_to_its_other_users():
    iods = {"cat": ["a"], "dog": ["b"]}
    uses = "- include: macro_m\n"
    old = schema(iods, a=uses + SIZE, b=uses, macro_m=COLOUR)
    [change] = compare(old, schema(iods, a=uses, b=uses, macro_m=COLOUR + SIZE))
    assert (change.subject, change.action, change.iods) == ("Size", "added", ("dog",))


def test_a_condition_that_moves_from_a_row_to_its_include_is_no_change():
    old = schema(a=f"- {{keyword: Size, type: 2C, {BIG}, otherwise: allowed}}")
    new = schema(a=f"- {{include: macro_m, {BIG}}}", macro_m="- {keyword: Size, type: 2}")
    assert told(old, new) == []


def test_an_include_is_one_entry_for_all_its_rows():
    def edition(rows):
        return schema(a=SHAPE + rows, macro_m=COLOUR + SIZE)

    always, sometimes = edition("- include: macro_m"), edition(f"- {{include: macro_m, {BIG}}}")
    assert told(edition(""), always) == ["stricter include macro_m added"]
    assert told(always, sometimes) == ["looser include macro_m changed"]


def test_a_row_that_moves_between_mandatory_modules_is_neutral():
    assert told(schema(a=COLOUR + SIZE, b=SHAPE), schema(a=COLOUR, b=SHAPE + SIZE)) == [
        "neutral row Size removed",
        "neutral row Size added",
    ]


def test_a_row_that_moves_from_an_optional_module_to_a_mandatory_one_is_stricter():
    iods = {"thing": [ModuleUse("a", "Image", "U"), "b"]}
    old, new = schema(iods, a=COLOUR + SIZE, b=SHAPE), schema(iods, a=COLOUR, b=SHAPE + SIZE)
    assert told(old, new) == ["stricter row Size added", "neutral row Size removed"]


def test_a_renamed_table_or_keyword_is_no_other_change():
    def edition(module, keyword):
        dictionary = {k: v for k, v in DICTIONARY.items() if k != "Size"}
        dictionary[keyword] = replace(DICTIONARY["Size"], keyword=keyword)
        rows = f"{COLOUR}{SHAPE}- {{keyword: {keyword}, type: 1}}\n"
        formula = f'module_present({module}) and {keyword} > 1 and Colour != "Size"'
        user = f"- {{keyword: Width, type: 1C, required_if: '{formula}'}}"
        return schema(dictionary=dictionary, user=user, **{module: rows})

    assert told(edition("a", "Size"), edition("b", "Extent")) == [
        "neutral module b renamed",
        "neutral dictionary Extent renamed",
    ]


def test_an_iod_that_keeps_its_sop_class_is_renamed_and_still_compared():
    old, new = schema({"cat": ["a"]}, a=SIZE), schema({"lion": ["a"]}, a=SIZE + COLOUR)
    assert told(old, new) == ["stricter row Colour added", "neutral iod lion renamed"]


def test_a_table_that_no_iod_uses_is_compared_too():
    [change] = compare(schema(a="[]", macro_m=SIZE), schema(a="[]", macro_m=SIZE + COLOUR))
    assert (change.subject, change.iods) == ("Colour", ())


@pytest.mark.parametrize(
    ("old", "new", "entry"),
    [
        (None, ModuleUse("b", "Image", "M"), "stricter module b added"),
        (None, ModuleUse("b", "Image", "U"), "looser module b added"),
        (ModuleUse("b", "Image", "M"), None, "looser module b removed"),
        (ModuleUse("b", "Image", "U"), ModuleUse("b", "Image", "M"), "stricter module b changed"),
        (ModuleUse("b", "Image", "M"), ModuleUse("b", "Series", "M"), "neutral module b changed"),
        (
            ModuleUse("b", "Image", "M"),
            ModuleUse("b", "Image", "C", Condition("Size > 1")),
            "looser module b changed",
        ),
        (None, GroupUse("macro_m", "M"), "stricter functional group macro_m added"),
        (None, GroupUse("macro_m", "U"), "looser functional group macro_m added"),
        (
            GroupUse("macro_m", "U"),
            GroupUse("macro_m", "U", side="shared"),
            "stricter functional group macro_m changed",
        ),
    ],
)
def test_the_use_of_a_module_or_a_group_is_one_entry(old, new, entry):
    before, after = (
        schema({"thing": ["a", *filter(None, [use])]}, a=SIZE, b=COLOUR, macro_m=COLOUR)
        for use in (old, new)
    )
    assert told(before, after) == [entry]


def test_iods_and_sop_classes_come_and_go():
    old = schema({"cat": ["a"]}, a=SIZE)
    new = schema({"cat": ["a"], "dog": ["b"]}, a=SIZE, b=COLOUR)
    new = replace(new, sop_classes=(*new.sop_classes, SopClass("1.9", "Kitten", "cat")))
    assert told(old, new) == [
        "looser iod dog added",
        "looser sop class 1.9 added",
        "neutral module b added",
    ]
    assert told(new, old)[:2] == ["stricter iod dog removed", "stricter sop class 1.9 removed"]


@pytest.mark.parametrize(
    ("fields", "entry"),
    [
        ({"retired": True}, ["neutral dictionary Flavours retired"]),
        ({"vm": "2-2n"}, ["stricter dictionary Flavours changed"]),
        ({"vr": "CS or LO"}, ["looser dictionary Flavours changed"]),
        ({"vr": "LO"}, ["both dictionary Flavours changed"]),
        ({"name": "Tastes"}, []),
    ],
)
def test_the_dictionary_is_compared_by_what_fits(fields, entry):
    dictionary = DICTIONARY | {"Flavours": replace(DICTIONARY["Flavours"], **fields)}
    assert told(schema(), schema(dictionary=dictionary)) == entry


def test_rules_are_compared_by_when_they_break():
    def edition(**fields):
        rule = Rule("big", "message", "section", "Size > 1", "Size", tables=("a",))
        return replace(schema(a=SIZE), rules=(replace(rule, **fields),))

    assert told(schema(a=SIZE), edition()) == ["stricter rule big added"]
    assert told(schema(a=SIZE), edition(severity="warning")) == ["neutral rule big added"]
    assert told(edition(), edition(require="this >= 2", message="other")) == []
    assert told(edition(), edition(when="present(Width)")) == ["looser rule big changed"]
    assert told(edition(), edition(severity="note")) == ["looser rule big changed"]


def test_asserting_a_fact_is_stricter_where_it_is_asked():
    base = schema(
        {"cat": ["a"], "dog": []}, a="- {keyword: Size, type: 1C, required_if: fact(wet)}"
    )
    old, new = (replace(base, facts={"wet": Fact("wet", "it rains", v)}) for v in (None, True))
    assert [(str(c.effect), c.iods) for c in compare(old, new)] == [("stricter", ("cat",))]


def test_a_formula_that_cannot_be_parsed_gets_its_line():
    new = schema(a=f"{SHAPE}- {{keyword: Size, type: 1C, required_if: Width = 1}}")
    with pytest.raises(IodcError, match=r"rows.yaml:2: .*compare with =="):
        compare(schema(a=SIZE), new)
