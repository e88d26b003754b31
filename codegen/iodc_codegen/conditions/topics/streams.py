"""The functions on encapsulated pixel data and the headers of its frames (docs/streams.md)."""

from __future__ import annotations

from iodc_codegen.conditions.signatures import ANY, Function, Type

OF_FRAGMENTS = {
    "fragment_count": ("count", "the number of fragments"),
    "fragment_bytes": ("total", "the length of all fragments"),
    "shortest_fragment": ("shortest", "the length of the shortest fragment"),
    "longest_fragment": ("longest", "the length of the longest fragment"),
    "marked_frames": ("frames", "the number of streams"),
    "offset_count": ("offsets", "the number of basic offsets"),
    "falling_offsets": ("falling_offsets", "the number of basic offsets that repeat or fall"),
    "stray_offsets": ("stray_offsets", "the number of basic offsets that meet no fragment"),
    "inner_offsets": ("inner_offsets", "the number of basic offsets inside a frame"),
    "stray_extended_offsets": (
        "stray_extended_offsets",
        "the number of extended offsets that meet no fragment",
    ),
    "wrong_extended_lengths": (
        "wrong_extended_lengths",
        "the number of extended lengths that are not their fragments'",
    ),
}
"""For each function, its field of `iodc.streams.facts.Fragments` and its words."""

_NUMBERS = {
    "frame": "the number of the frame",
    "process": "the SOF number of the stream",
    "predictor": "the predictor of the stream",
    "rows": "the rows of the stream",
    "columns": "the columns of the stream",
    "components": "the components of the stream",
    "precision": "the precision of the stream",
    "profile_length": "the length of the ICC profile of the stream",
    "levels": "the decompositions of the stream",
    "segments": "the segments of the stream",
}
_TEXTS = {
    "format": "the format of the stream",
    "transform": "the color transform of the stream",
    "progression": "the progression of the stream",
}
_TRUTHS = {
    "sound": ("has a whole header", "has a broken header"),
    "wrapped": ("is inside boxes", "is bare"),
    "signed": ("is signed", "is unsigned"),
    "subsampled": ("is subsampled", "is not subsampled"),
    "lossy": ("is lossy", "is lossless"),
    "has_tables": ("has its tables", "lacks a table"),
    "extended": ("uses extensions", "uses no extension"),
    "has_tile_lengths": ("has tile length markers", "has no tile length markers"),
    "tidy": ("has even offsets, and zeros after them", "has an odd or a left-over offset"),
    "ends": ("has its end marker", "lacks its end marker"),
    "overlong": ("goes on after its end", "stops at its end"),
}
OF_STREAM = {f"stream_{field}": field for field in (*_NUMBERS, *_TEXTS, *_TRUTHS)}


def _function(
    call: str, field: str, result: Type, words: str, negated: str | None = None
) -> Function:
    code = f'rt.streams.{call}({{0.item}}, {{0.tag}}, "{field}")'
    if negated is None:
        return Function((Type.STREAM,), result, words, code, is_shown=result is Type.TEXT)
    return Function((Type.STREAM,), result, words, code, negated, ANY)


FUNCTIONS: dict[str, Function] = {
    **{
        name: _function("of_fragments", field, Type.NUMBER, f"{words} in {{0}}")
        for name, (field, words) in OF_FRAGMENTS.items()
    },
    **{
        f"stream_{field}": _function("number", field, Type.NUMBER, f"{words} in {{0}}")
        for field, words in _NUMBERS.items()
    },
    **{
        f"stream_{field}": _function("text", field, Type.TEXT, f"{words} in {{0}}")
        for field, words in _TEXTS.items()
    },
    **{
        f"stream_{field}": _function(
            "truth", field, Type.TRUTH, *(f"the stream in {{0}} {words}" for words in both)
        )
        for field, both in _TRUTHS.items()
    },
}
