"""The functions on decoded pixel values."""

from __future__ import annotations

from dataclasses import replace

from iodc_codegen.conditions.signatures import ANY, Function, Type


def _of_pixels(name: str, words: str, result: Type = Type.NUMBER) -> Function:
    return Function((Type.STREAM,), result, words, f"rt.pixels.{name}({{0.item}}, {{0.tag}})")


def _whether(name: str, words: str, negated: str) -> Function:
    return replace(_of_pixels(name, words, Type.TRUTH), negated_words=negated, verdicts=ANY)


FUNCTIONS: dict[str, Function] = {
    "undecodable_frames": _of_pixels(
        "undecodable_frames", "the number of frames of {0} that do not decode"
    ),
    "first_undecodable_frame": _of_pixels(
        "first_undecodable_frame", "the first frame of {0} that does not decode"
    ),
    "decoder_refusal": replace(
        _of_pixels("decoder_refusal", "why {0} does not decode", Type.TEXT), is_shown=True
    ),
    "least_pixel": _of_pixels("least_pixel", "the least value in {0}"),
    "greatest_pixel": _of_pixels("greatest_pixel", "the greatest value in {0}"),
    "least_unpadded_pixel": _of_pixels(
        "least_unpadded_pixel", "the least value in {0} that is no padding"
    ),
    "greatest_unpadded_pixel": _of_pixels(
        "greatest_unpadded_pixel", "the greatest value in {0} that is no padding"
    ),
    "greatest_sample": Function(
        (Type.STREAM, Type.NUMBER),
        Type.NUMBER,
        "the greatest value of sample {1} in {0}",
        "rt.pixels.greatest_sample({0.item}, {0.tag}, {1})",
    ),
    "pixel_values": replace(
        _of_pixels("pixel_values", "the values in {0}", Type.NUMBERS), may_be_unlisted=True
    ),
    "high_bits_set": _whether(
        "high_bits_set", "{0} has bits set above HighBit", "{0} has no bit set above HighBit"
    ),
    "decodes_exactly": _whether(
        "decodes_exactly", "{0} is native or lossless", "{0} is compressed with loss"
    ),
}
