"""Warns of formulas that compile, but hardly mean what their author does (docs/conditions.md).

`files` finds the formulas in a profile or a patch. `vectors` and `constants` look at one each.
"""

from iodc_codegen.patches.pitfalls.files import Caution, cautions

__all__ = ["Caution", "cautions"]
