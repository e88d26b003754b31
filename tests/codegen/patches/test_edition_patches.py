"""Patches of the kind `edition`, and the target `uid`."""

from dataclasses import replace

import pytest

from iodc.errors import IodcError
from iodc_codegen.assemble import Edition, assemble_standard
from iodc_codegen.patches import apply_patch, load_patch, try_patch
from iodc_codegen.schema.model import Uid
from tests.codegen.patches.editions import patch, row_of
from tests.codegen.schema.small import schema

UID = Uid("1.2.7", "Seven", "SOP Class")
STANDARD = replace(schema(body="- {keyword: Size, type: 3}"), uids={UID.uid: UID})
HEAD = "kind: edition\nagainst: 2030a\nedition: 2030c"
CHANGES = """
- {table: body, keyword: Size, old: {type: 3}, new: {type: 2}}
- {sop_class: 1.2.8, old: absent, new: {name: Eight, iod: thing}}
- {uid: 1.2.8, old: absent, new: {name: Eight, type: SOP Class}}
"""


@pytest.fixture
def write(tmp_path):
    def write(head=HEAD, changes=CHANGES, name="later"):
        path = tmp_path / "patches" / f"{name}.yaml"
        path.parent.mkdir(exist_ok=True)
        path.write_text(f"version: 1\ntitle: T\n{head}\nchanges: {changes}\n")
        return path

    return write


def of_parts(third, fourth, sixth):
    return replace(STANDARD, edition=third, parts={"PS3.3": third, "PS3.4": fourth, "PS3.6": sixth})


def size(whole):
    return row_of(whole.schema, "body", "Size").type


@pytest.mark.parametrize(
    ("edition", "state"),
    [
        ("2029e", "conflicting"),
        ("2030a", "applicable"),
        ("2030b", "conflicting"),
        ("2030c", "already in the edition"),
        ("2030d", "superseded"),
    ],
)
def test_only_the_edition_that_it_starts_from_becomes_the_later(write, edition, state):
    trial = try_patch(replace(STANDARD, edition=edition), load_patch(write()))
    assert trial.state == state
    assert trial.schema.edition == ("2030c" if state == "applicable" else edition)


def test_an_edition_may_change_nothing_but_its_name(write):
    assert apply_patch(STANDARD, load_patch(write(changes="[]"))).edition == "2030c"


def test_a_conflict_keeps_the_edition_its_name(write, tmp_path):
    write(changes=CHANGES.replace("type: 3", "type: 1"))
    whole = assemble_standard(STANDARD, tmp_path)
    assert (whole.schema.edition, "1.2.8" in whole.schema.uids) == ("2030a", False)
    assert "conflicting: body > Size" in whole.stale[0].reason


@pytest.mark.parametrize(
    "head",
    [
        "kind: edition\nagainst: 2030a",
        "kind: edition\nedition: 2030c",
        "kind: proposal\nedition: a",
    ],
)
def test_the_kind_and_both_editions_go_together(write, head):
    with pytest.raises(IodcError, match=r"later\.yaml:3: .*go together"):
        load_patch(write(head))


@pytest.mark.parametrize("name", ["2030a", "''"])
def test_the_later_edition_needs_a_name_of_its_own(write, name):
    with pytest.raises(IodcError, match=r"later\.yaml:5: .*another name"):
        load_patch(write(HEAD.replace("2030c", name)))


def test_editions_apply_by_age_and_before_other_patches(write, tmp_path):
    retype = "[{{table: body, keyword: Size, old: {{type: {}}}, new: {{type: {}}}}}]".format
    write("kind: proposal", retype(1, 3), "a")
    write("kind: edition\nagainst: 2030c\nedition: 2030d", retype(2, 1), "b")
    write(name="c")
    whole = assemble_standard(STANDARD, tmp_path)
    assert (whole.schema.edition, size(whole), whole.stale) == ("2030d", "3", ())


def test_a_standard_from_elsewhere_stays_its_own_edition(write, tmp_path):
    write()
    whole = Edition(STANDARD, tmp_path, is_bare=True).assemble()
    assert (whole.schema.edition, size(whole)) == ("2030a", "3")


@pytest.mark.parametrize(
    ("fourth", "sixth", "expected"),
    [
        ("2030a", "2030a", (True, True)),
        ("2030a", "2030d", (True, False)),
        ("2030c", "2030a", (False, True)),
        ("2030d", "2030d", (False, False)),
    ],
)
def test_once_the_tables_caught_up_only_older_parts_are_patched(
    write, tmp_path, fourth, sixth, expected
):
    write()
    whole = assemble_standard(of_parts("2030d", fourth, sixth), tmp_path)
    classes = [each.uid for each in whole.schema.sop_classes]
    assert ("1.2.8" in classes, "1.2.8" in whole.schema.uids) == expected
    assert (whole.schema.edition, size(whole), whole.stale) == ("2030d", "3", ())


def test_a_sop_class_whose_iod_the_later_text_lacks_is_listed(write, tmp_path):
    write(changes=CHANGES.replace("iod: thing", "iod: gone"))
    whole = assemble_standard(of_parts("2030d", "2030a", "2030a"), tmp_path)
    assert "1.2.8" in whole.schema.uids
    assert ["sop_class 1.2.8" in each.reason for each in whole.stale] == [True]


def test_a_part_that_is_later_than_the_patch_is_not_patched(write, tmp_path):
    write()
    later = replace(UID, uid="1.2.8", name="Renamed")
    standard = replace(of_parts("2030a", "2030a", "2030d"), uids={later.uid: later})
    whole = assemble_standard(standard, tmp_path)
    assert (whole.schema.edition, size(whole), whole.stale) == ("2030c", "2", ())
    assert whole.schema.uids == {later.uid: later}


def test_a_retired_sop_class_uid_joins_the_retired_classes():
    retire = patch("- {uid: 1.2.7, old: {retired: false}, new: {retired: true}}")
    assert apply_patch(STANDARD, retire).retired_classes == ("1.2.7",)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("{uid: 1.2.77, old: {name: Seven}, new: {name: VII}}", "not there.*1.2.7"),
        ("{uid: 1.2.7, old: {name: Six}, new: {name: VII}}", "neither 'old' nor 'new'"),
        ("{uid: 1.2.8, old: absent, new: {name: Eight}}", "type"),
        ("{uid: eight, old: absent, new: {name: Eight, type: SOP Class}}", "eight"),
    ],
)
def test_a_wrong_change_of_a_uid_is_refused_with_its_line(change, message):
    with pytest.raises(IodcError, match=rf"p\.yaml:5: .*{message}"):
        apply_patch(STANDARD, patch(f"- {change}"))
