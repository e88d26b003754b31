"""Whether an item could be taken for that of another row. The interpreter matches nothing, so
content that breaks a row as it was built may be sound when it is read in another way."""

from iodc_codegen.interpreter.templates.tree import CONCEPT, new_invocation


def leaves(draft, slot):
    """The row, or the outermost rows that it includes."""
    if not slot.source.include:
        yield slot
    elif slot.source.include in draft.stock.schema.dcmr.templates and not any(
        each.row is slot.row for each in slot.includers()
    ):
        for inner in new_invocation(draft.stock.templates, slot.source.include, slot).slots:
            yield from leaves(draft, inner)


def neighbors(draft, slot):
    """The items below the same item."""
    return slot.parent.children() if slot.parent else draft.top.items()


def fits(draft, item, slot):
    shown, row = item.target or item, slot.source
    code = shown.code(CONCEPT)
    return (
        slot.by_reference == bool(item.target)
        and shown.data["ValueType"][0] == row.value_type.replace("NUMERIC", "NUM")
        and slot.relationship in ("", *item.data.get("RelationshipType", ("CONTAINS",)))
        and (_takes(draft, slot, code) if code else not has_own_name(slot))
    )


def _takes(draft, slot, code):
    """Another code in place of a Defined Term cannot be told from an extension."""
    choice = slot.choice(CONCEPT)
    if choice and all(option.code for option in choice):
        return any(option.code.key == code.key for option in choice)
    return draft.formulas.allows(slot, CONCEPT, code)


def has_own_name(slot):
    return any(option.code for option in slot.choice(CONCEPT))


def has_rival(draft, item):
    return any(fits(draft, item, each) for each in _other_rows(draft, item))


def namesakes(draft, item):
    """The other rows that list the item's concept name."""
    code = (item.target or item).code(CONCEPT)
    rows = _other_rows(draft, item) if code else ()
    return [each for each in rows if _lists(draft, each, code)]


def _lists(draft, slot, code):
    return any(
        code.key == e.code.key if e.code else code.key in draft.stock.index.members(e.name)
        for e in slot.choice(CONCEPT)
    )


def _other_rows(draft, item):
    own, level = _way(item.slot), (item.slot.parent or draft.top).slots
    return (leaf for slot in level for leaf in leaves(draft, slot) if _way(leaf) != own)


def is_in_doubt(draft, slot):
    """Whether an item of the row, or one above it, has a rival, or another item fits the row."""
    own = slot.items()
    above = [slot.parent, *slot.parent.ancestors()] if slot.parent else []
    others = [each for each in neighbors(draft, slot) if each not in own]
    return any(has_rival(draft, each) for each in (*own, *above)) or any(
        fits(draft, item, leaf) for leaf in leaves(draft, slot) for item in others
    )


def _way(slot):
    return [each.row.id for each in (slot, *slot.includers())]
