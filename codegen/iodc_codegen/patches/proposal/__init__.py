"""Drafts a patch from a correction proposal."""

from iodc_codegen.patches.proposal.drafting import NO_MARKS, draft_patch
from iodc_codegen.patches.proposal.patch_draft import Drafted

__all__ = ["NO_MARKS", "Drafted", "draft_patch"]
