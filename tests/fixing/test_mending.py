"""How edits add up."""

import pytest

from iodc.fixing.mending import _merged
from iodc.fixing.plan import Unfixable
from iodc.remedies.edits import Edit


def test_no_edit_undoes_another_or_every_run_would_make_both():
    added = Edit("add-empty", (), 0x00100010, "PN")
    with pytest.raises(Unfixable, match="both with the attribute and without"):
        _merged([added], [Edit("drop-empty", (), added.tag, action="drop")])
