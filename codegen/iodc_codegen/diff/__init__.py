"""Compares two schemas by meaning (docs/upgrading.md).

sources       finds the two schemas: folders, git revisions, a patch or a profile
renames       gives the old schema the new one's ids and keywords
levels        expands the includes of one item's rows, and pairs old rows with new
graph         follows the pairs into sequences, each pair once
rows          what differs within a pair of rows
iods          which changes each IOD reaches, and its modules and functional groups
registries    the dictionary, SOP classes and facts; `rules` does the rules
formulas      whether two formulas differ, through `atoms`, `states` and `search`
verdicts      which of the user's files get other errors
render        text, Markdown and JSON
"""

from iodc_codegen.analysis.comparison.differences import Effect
from iodc_codegen.diff.changes import Change, Diff
from iodc_codegen.diff.compare import compare

__all__ = ["Change", "Diff", "Effect", "compare"]
