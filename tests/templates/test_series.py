"""The runtime and the interpreter judge points, times and matrices as the manual says."""

import pytest

from iodc.templates import series
from iodc_codegen.interpreter.templates.series import OF_VALUES

TURN = [0, -1, 0, 5, 1, 0, 0, 5, 0, 0, 1, 5, 0, 0, 0, 1]
MIRROR = [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
CASES = [
    ("increasing", [[1, 1, 2]], True),
    ("increasing", [[2, 1]], False),
    ("increasing", [[2, "x"]], None),
    ("is_closed", [[1, 2, 5, 5, 1.0001, 2]], True),
    ("is_closed", [[1, 2, 5, 5, 2, 1]], False),
    ("is_closed", [[1, 2, 5]], None),
    ("keeps_hand", [TURN], True),
    ("keeps_hand", [MIRROR], False),
    ("keeps_hand", [TURN[:12]], None),
    ("is_later", [["20240102"], ["20240101235959"]], True),
    ("is_later", [["20240101120000.5"], ["20240101120000"]], False),
    ("is_later", [["20240101130000+0200"], ["20240101120000+0100"]], None),
    ("is_later", [[], ["2024"]], None),
    ("apart", [["2003", "2001"], ["2004", "2003"]], True),
    ("apart", [["2002", "2001"], ["2004", "2003"]], False),
    ("apart", [["2002", "2001"], ["2004"]], None),
]


@pytest.mark.parametrize(("name", "arguments", "verdict"), CASES)
def test_both_engines_give_the_verdict(name, arguments, verdict):
    assert getattr(series, name)(*arguments) is verdict
    assert OF_VALUES[name](*arguments) is verdict
