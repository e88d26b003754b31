"""`python -m tests.proof.content [TID ...]` counts the outcomes, and lists all but the first."""

import sys
from collections import Counter

from iodc_codegen.assemble import assemble
from iodc_codegen.examples.templates.draft import Stock
from tests.proof.content.breaking import OUTCOMES, REPORTED, prove

results = prove(Stock(assemble().schema), sys.argv[1:])
for outcome in OUTCOMES:
    ids = results.outcomes[outcome]
    aspects = Counter(each.split("/")[3].split("-")[0] for each in ids)
    print(f"{len(ids)}: {outcome} ({', '.join(f'{n} {name}' for name, n in aspects.items())})")
    if outcome != REPORTED:
        print("   ", *ids)
print(f"{len(results.wrong)}: wrong", *results.wrong, sep="\n    ")
