"""A file that is not generated again must be one that would have come out the same."""

from dataclasses import replace

import pytest

from iodc_codegen.emit.package import compile_package
from iodc_codegen.packages.untouched import untouched
from iodc_codegen.schema import model as m
from tests import tiny
from tests.tiny import macro, module, row

KEYWORDS = "SOPClassUID Rows Columns Modality PatientID StudyID StationName ContentSequence"
TABLES = (
    module("outer", row("Rows"), row("ContentSequence", "3", m.Include("inner"))),
    macro("inner", m.Include("deep")),
    macro("deep", row("PatientID", "1C", required_if="Rows > 1 or present(Columns)")),
    macro("by_fact", row("StudyID", "1C", required_if="fact(wide)")),
    macro("spare", row("Columns")),
    module("holder", m.Include("by_fact"), m.Include("typed")),
    macro("typed", row("StationName", "2")),
    module("overrider", row("StationName", "3", overrides=("holder",))),
    module("apart", row("Modality", "1C", required_if='SOPClassUID == "1.2.840.10008.9"')),
    module("unused", row("Columns")),
)
WHOLE = tiny.schema(*TABLES)
IOD = replace(WHOLE.iods["tiny"], modules=WHOLE.iods["tiny"].modules[:-1])
OLD = replace(
    WHOLE,
    dictionary={keyword: WHOLE.dictionary[keyword] for keyword in KEYWORDS.split()},
    iods={"tiny": IOD},
    facts={"wide": m.Fact("wide", "it is wide", shown_if="Columns > 1")},
)


def with_rows(id_, *rows):
    return replace(OLD, tables={**OLD.tables, id_: replace(OLD.tables[id_], rows=rows)})


def with_modules(id_, *modules):
    return replace(OLD, iods={**OLD.iods, id_: replace(IOD, id=id_, modules=modules)})


def with_element(keyword, **changes):
    element = replace(OLD.dictionary[keyword], **changes)
    return replace(OLD, dictionary={**OLD.dictionary, keyword: element})


SEQUENCE = OLD.tables["outer"].rows[1]
NEARER = row("ContentSequence", "3", row("Rows"), m.Include("inner"))
CHANGES = {
    "a keyword comes nearer": (with_rows("outer", row("Rows"), NEARER), "macros/deep.py"),
    "a keyword goes": (with_rows("outer", SEQUENCE), "macros/deep.py"),
    "a fact's keyword comes": (with_rows("apart", row("Columns")), "macros/by_fact.py"),
    "an include brings a keyword": (with_rows("apart", m.Include("spare")), "macros/deep.py"),
    "a module brings a keyword": (
        with_modules("tiny", *IOD.modules, tiny.use("unused")),
        "macros/deep.py",
    ),
    "a new IOD has other scopes": (
        with_modules("second", tiny.use("unused"), tiny.use("outer")),
        "macros/deep.py",
    ),
    "a macro gets another use": (
        with_rows("apart", row("ContentSequence", "3", m.Include("inner"), row("Rows"))),
        "macros/deep.py",
    ),
    "an included Type changes": (with_rows("typed", row("StationName", "1")), "modules/holder.py"),
    "an overridden row goes": (with_rows("typed", row("Modality")), "modules/overrider.py"),
    "a name changes": (
        with_element("Rows", vr="DS", creator="X", tag="0029xx10"),
        "macros/deep.py",
    ),
    "a fact's evidence changes": (
        replace(OLD, facts={"wide": m.Fact("wide", "it is wide")}),
        "macros/by_fact.py",
    ),
    "a UID gets a name": (
        replace(OLD, sop_classes=(*OLD.sop_classes, m.SopClass("1.2.840.10008.9", "N", "tiny"))),
        "modules/apart.py",
    ),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_change_reaches_the_files_of_other_tables(change):
    new, reached = CHANGES[change]
    before, after = compile_package(OLD).files, compile_package(new).files
    differing = {name for name in after if after[name] != before.get(name)}
    assert reached in differing
    assert [name for name in differing if untouched(OLD, new).holds(name)] == []


def test_a_changed_type_touches_only_the_tables_that_hold_or_name_it():
    omitted = untouched(OLD, with_rows("typed", row("StationName", "1")))
    assert OLD.tables.keys() - omitted.tables == {"typed", "holder", "overrider"}
    assert omitted.dcmr


def test_a_change_that_is_not_traced_touches_everything():
    omitted = untouched(OLD, replace(OLD, terms={}))
    assert not any(map(omitted.holds, compile_package(OLD).files))
