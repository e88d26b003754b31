"""Drafts a patch from the text of a correction proposal."""

from iodc_codegen.patches.proposal.drafting import draft_patch
from iodc_codegen.patches.proposal.patch_draft import Drafted

__all__ = ["Drafted", "draft_patch"]
