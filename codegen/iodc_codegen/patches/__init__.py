"""Patches: changes to a schema that state both the old and the new (docs/patches.md)."""

from iodc_codegen.patches.apply import apply_patch, before_and_after, revert_patch, try_patch
from iodc_codegen.patches.load import load_patch, load_patches
from iodc_codegen.patches.model import Patch, Trial

__all__ = [
    "Patch",
    "Trial",
    "apply_patch",
    "before_and_after",
    "load_patch",
    "load_patches",
    "revert_patch",
    "try_patch",
]
