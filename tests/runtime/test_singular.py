"""A rule's message agrees with the number that is put into it."""

import pytest

import iodc
from iodc.runtime.reporter import in_singular
from tests.rules.built import example


def test_one_frame_is_not_several():
    made = example("x_ray_angiographic_image", FrameLabelVector=["a", "b"])
    [message] = [f.message for f in iodc.validate(made).findings if f.rule == "frame-vector-count"]
    assert "has 2 Values, but there is 1 frame" in message and "1 frames" not in message


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ("has 1 Values, but there are 11 frames", "has 1 Value, but there are 11 frames"),
        ("there are only 1 records for 0.1 items", "there is only 1 record for 0.1 items"),
    ],
)
def test_only_the_number_one_takes_the_singular(written, shown):
    assert in_singular(written) == shown
