"""Content with every row that its conditions allow."""

from collections import Counter

from iodc_codegen.examples.templates.draft import ContentDraft
from iodc_codegen.examples.templates.repair import settle

_TIMES = 2


def fullest(stock, tid):
    """Returns the content, and what it breaks. An include that may repeat is there twice.

    The first two invocations of each template are full too: at any depth in a report, and else if
    the template is included directly. The others have what is required.
    """
    is_root, invoked, is_full = stock.schema.dcmr.templates[tid].root, Counter(), {}

    def wanted(slot):
        invocation = slot.invocation
        if invocation not in is_full:
            is_near = not (invocation.slot and invocation.slot.invocation.slot)
            invoked[invocation.template.id] += is_root or is_near
            is_full[invocation] = (is_root or is_near) and invoked[invocation.template.id] <= _TIMES
        repeats = slot.source.include and slot.source.vm.most != 1
        return is_full[invocation] * (_TIMES if repeats else 1)

    draft = ContentDraft(stock, tid, wanted)
    return draft, settle(draft)
