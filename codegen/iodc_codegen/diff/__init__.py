"""Compares two schemas by meaning (docs/upgrading.md).

sources       finds the two schemas: folders, git revisions, a patch or a profile
renames       gives the old schema the new one's ids and keywords
pairing       pairs the old rows of one item with the new
graph         follows the pairs into sequences, each pair once
iods          which changes each IOD reaches, and its modules and functional groups
registries    the dictionary, UIDs, SOP classes and facts; `rules` does the rules
dcmr          templates, context groups and codes
sentences     the standard's words and the links beside each change
patch         the changes as a draft of a patch
verdicts      which of the user's files get other errors
render        text, Markdown and JSON
"""

from iodc_codegen.analysis.comparison.differences import Effect
from iodc_codegen.diff.changes import Change, Diff
from iodc_codegen.diff.compare import compare

__all__ = ["Change", "Diff", "Effect", "compare"]
