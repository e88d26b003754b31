"""The table of the language's functions. `signatures.py` says what an entry holds."""

from __future__ import annotations

from dataclasses import replace

from iodc_codegen.conditions.signatures import ANY, Aggregator, Function, Type
from iodc_codegen.conditions.topics import directory, pixels, places, references, streams


def _pointer_condition(call: str, words: str, negated: str, *parameters: Type) -> Function:
    return Function(parameters, Type.TRUTH, words, f"rt.dimensions.{call}", negated, ANY)


def _of_dimension(name: str, words: str, result: Type = Type.NUMBERS) -> Function:
    return Function((), result, words, f"rt.dimensions.{name}(item)")


def _measure(name: str, words: str, parameter: Type = Type.NUMERIC) -> Function:
    return Function((parameter,), Type.NUMBER, words, f"rt.{name}({{0.item}}, {{0.tag}})")


def _of_numbers(name: str, words: str, negated: str) -> Function:
    return replace(_measure(name, words), result=Type.TRUTH, negated_words=negated, verdicts=ANY)


def _of_header(name: str, result: Type, words: str) -> Function:
    code = f"rt.vectors.{name}({{0.item}}, {{0.tag}}, {{1}}, {{2}})"
    return Function((Type.STREAM, Type.NUMBER, Type.NUMBER), result, words, code)


def _of_dictionary(what: str, column: int) -> Function:
    words = f"the {what} of what {{0}} names"
    code = f"item.top.looked_up({{0}}, {column})"
    return Function((Type.TAG,), Type.TEXT, words, code, is_shown=True)


_ATTRIBUTE = (Type.ATTRIBUTE,)

FUNCTIONS: dict[str, Function] = {
    "present": Function(
        (Type.ATTRIBUTE_OR_VALUE,), Type.TRUTH, "{0} is present", "{0.present}", "{0} is absent"
    ),
    "absent": Function(
        (Type.ATTRIBUTE_OR_VALUE,), Type.TRUTH, "{0} is absent", "{0.absent}", "{0} is present"
    ),
    "has_value": Function(
        (Type.ATTRIBUTE_OR_VALUE,),
        Type.TRUTH,
        "{0} has a value",
        "{0.item}.has_value({0.place})",
        "{0} has no value",
    ),
    "empty": Function(
        (Type.ATTRIBUTE_OR_VALUE,),
        Type.TRUTH,
        "{0} is empty",
        "{0.item}.is_empty({0.place})",
        "{0} is not empty",
    ),
    "count": Function(_ATTRIBUTE, Type.NUMBER, "the count of {0}", "{0.item}.count({0.tag})"),
    "length": Function(
        _ATTRIBUTE, Type.NUMBER, "the length in bytes of {0}", "{0.item}.length({0.tag})"
    ),
    "encapsulated": Function(
        _ATTRIBUTE,
        Type.TRUTH,
        "{0} is encapsulated",
        "{0.item}.is_encapsulated({0.tag})",
        "{0} is not encapsulated",
    ),
    "is_private": Function(
        (Type.POINTER,),
        Type.TRUTH,
        "{0} is a private tag",
        "rt.is_private({0})",
        "{0} is not a private tag",
        ANY,
    ),
    "has_code": Function(
        (Type.CODED, Type.TEXT, Type.TEXT),
        Type.TRUTH,
        "{0} holds the code ({1}, {2})",
        "rt.has_code({0}, {1}, {2})",
        "{0} does not hold the code ({1}, {2})",
        ANY,
    ),
    "in_group": Function(
        (Type.ITEM, Type.GROUP),
        Type.TRUTH,
        "{0} is a code of CID {1}",
        "rt.in_group({0}, {1})",
        "{0} is not a code of CID {1}",
        ANY,
    ),
    "item_number": Function((), Type.NUMBER, "the item's number", "item.item_number()"),
    "number_of": Function((Type.ITEM,), Type.NUMBER, "the number of {0}", "{0}.item_number()"),
    "item_count": Function((), Type.NUMBER, "the number of items", "item.item_count()"),
    "changes": Function(
        _ATTRIBUTE,
        Type.TRUTH,
        "{0} changes from item to item",
        "({0.item}.changes({0.tag}) or None)",
        "{0} does not change",
        (True, None),
    ),
    "module_present": Function(
        (Type.MODULE,),
        Type.TRUTH,
        "the {0} Module is present",
        "item.module({0})",
        "the {0} Module is absent",
        ANY,
    ),
    "group_present": Function(
        (Type.MACRO,),
        Type.TRUTH,
        "the frame has the {0} functional group",
        "",  # `analysis.scopes` turns it into the presence of the group's sequence
        "the frame lacks the {0} functional group",
    ),
    "iod": Function(
        (Type.IODS,), Type.TRUTH, "the IOD is {0}", "item.in_iod({0})", "the IOD is not {0}"
    ),
    "fact": Function(
        (Type.FACT,),
        Type.TRUTH,
        "{0}",
        "item.fact({0})",
        "it is not so that {0}",
        ANY,
    ),
    "ceil": Function((Type.NUMBER,), Type.NUMBER, "({0}, rounded up)", "rt.ceil({0})"),
    "abs": Function((Type.NUMBER,), Type.NUMBER, "the magnitude of ({0})", "abs({0})"),
    "sqrt": Function((Type.NUMBER,), Type.NUMBER, "the root of ({0})", "rt.sqrt({0})"),
    "power": Function(
        (Type.NUMBER, Type.NUMBER), Type.NUMBER, "({0} to the power of {1})", "rt.power({0}, {1})"
    ),
    "whole": Function(_ATTRIBUTE, Type.OPAQUE, "all of {0}", "rt.vectors.whole({0.item}, {0.tag})"),
    "value_at": Function(
        (Type.NUMERIC, Type.NUMBER),
        Type.NUMBER,
        "number ({1}) of {0}",
        "rt.vectors.value_at({0.item}, {0.tag}, {1})",
    ),
    "lowest": _measure("vectors.lowest", "the least number in {0}"),
    "highest": _measure("vectors.highest", "the greatest number in {0}"),
    "increasing": _of_numbers(
        "vectors.increasing", "the numbers in {0} increase", "the numbers in {0} do not increase"
    ),
    "off_plane": _measure("geometry.off_plane", "the distance of {0} from one plane"),
    "signed_area": _measure("geometry.signed_area", "the signed area of {0}"),
    "crosses_itself": _of_numbers(
        "geometry.crosses_itself", "edges of {0} cross", "no edges of {0} cross"
    ),
    "rotation_error": _measure("geometry.rotation_error", "how far {0} is from orthonormal"),
    "determinant": _measure("geometry.determinant", "the determinant of {0}"),
    "earliest": _measure("texts.earliest", "the start of {0}", Type.MOMENT),
    "latest": _measure("texts.latest", "the end of {0}", Type.MOMENT),
    "header_text": _of_header("header_text", Type.TEXT, "the text of {2} bytes at {1} in {0}"),
    "header_number": _of_header(
        "header_number", Type.NUMBER, "the number of {2} bytes at {1} in {0}"
    ),
    "matches": Function(
        (Type.TEXT, Type.PATTERN),
        Type.TRUTH,
        "{0} has the form {1}",
        "rt.texts.matches({0}, {1})",
        "{0} lacks the form {1}",
        ANY,
    ),
    "listed": Function(
        (Type.TEXT, Type.LIST),
        Type.TRUTH,
        "{0} is listed as a {1}",
        "",  # `analysis.formulas` writes the list out
        "{0} is not listed as a {1}",
        ANY,
    ),
    "transfer_syntax": Function((), Type.TEXT, "the transfer syntax", "item.top.transfer_syntax()"),
    "content_found": _of_numbers(
        "content_tree.content_found", "{0} leads to a content item", "{0} leads to no content item"
    ),
    "content_encloses": _of_numbers(
        "content_tree.content_encloses",
        "{0} leads to this item or one around it",
        "{0} leads neither to this item nor to one around it",
    ),
    "content_type": replace(
        _measure("content_tree.content_type", "the ValueType to which {0} leads"), result=Type.TEXT
    ),
    "overlay_group": Function((), Type.NUMBER, "the overlay's group", "item.overlay_group()"),
    "tag_number": Function((Type.TAG,), Type.NUMBER, "{0} as a number", "{0}"),
    "keyword_of": _of_dictionary("keyword", 0),
    "vr_of": _of_dictionary("VR", 1),
    "vm_of": _of_dictionary("VM", 2),
    "target_present": Function(
        (Type.TAG,),
        Type.TRUTH,
        "what {0} names is present",
        "item.top.holds({0})",
        "what {0} names is absent",
        ANY,
    ),
    "target_has_value": _pointer_condition(
        "target_has_value(item.top, {0})",
        "what {0} names has a value",
        "what {0} names has no value",
        Type.POINTER,
    ),
    "target_count": Function(
        (Type.TAG,),
        Type.NUMBER,
        "the count of what {0} names",
        "rt.dimensions.target_count(item.top, {0})",
    ),
    "points_into_group": _pointer_condition(
        "points_into_group(item.top, {0})",
        "{0} names an attribute inside a functional group",
        "{0} names no attribute inside a functional group",
        Type.POINTER,
    ),
    "dimension_target_found": _pointer_condition(
        "dimension_target_found(item)",
        "the indexed attribute is where the pointers lead",
        "the indexed attribute is not where the pointers lead",
    ),
    "index_has_value": _pointer_condition(
        "index_has_value(item, {0})",
        "a frame with index {0} has the indexed value",
        "no frame with index {0} has the indexed value",
        Type.NUMBER,
    ),
    "dimension_indices": replace(
        _of_dimension("dimension_indices", "the indices of the dimension"), may_be_unlisted=True
    ),
    "ambiguous_indices": _of_dimension("ambiguous_indices", "the indices with several values"),
    "valueless_indices": _of_dimension("valueless_indices", "the indices of frames with no value"),
    "redundant_indices": _of_dimension("redundant_indices", "the indices that share a value"),
    "dimension_meanings": _of_dimension(
        "dimension_meanings", "the indices with their values", Type.OPAQUES
    ),
    **directory.FUNCTIONS,
    **pixels.FUNCTIONS,
    **places.FUNCTIONS,
    **references.FUNCTIONS,
    **streams.FUNCTIONS,
}

AGGREGATORS: dict[str, Aggregator] = {
    "any": Aggregator(Type.TRUTH, Type.TRUTH, "for some {loops}, {element}"),
    "all": Aggregator(Type.TRUTH, Type.TRUTH, "for every {loops}, {element}"),
    # A condition here must hold of fewer results if it holds of more, as `unique` does.
    "unique": Aggregator(
        Type.VALUE, Type.TRUTH, "{element} differs for each {loops}", "rt.unique({0})"
    ),
    "count": Aggregator(Type.VALUE, Type.NUMBER, "the number of each {loops}", "sum({0})"),
    "sum": Aggregator(
        Type.NUMBER, Type.NUMBER, "the sum of {element} over each {loops}", "sum({0})"
    ),
    "min": Aggregator(
        Type.NUMBER, Type.NUMBER, "the least {element} of any {loops}", "rt.least({0})"
    ),
    "max": Aggregator(
        Type.NUMBER, Type.NUMBER, "the greatest {element} of any {loops}", "rt.greatest({0})"
    ),
}
