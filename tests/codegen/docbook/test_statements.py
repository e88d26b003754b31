"""Which sentences the import finds for the ledger. All are invented."""

import pytest

from iodc_codegen.docbook import import_edition
from iodc_codegen.english.sentences import fingerprint
from iodc_codegen.schema.ledger import encoding_part
from tests.codegen.docbook.books import para
from tests.codegen.docbook.prose import edition, listing


def found(folder, settled=frozenset(), **texts):
    result = import_edition(edition(folder, **texts), facts={}, settled=settled)
    own = (each for each in result.schema.sentences if not encoding_part(each.place))
    return [(e.place, result.statements[e.key], e.owners, e.use) for e in own]


def test_a_sentence_has_its_place_and_what_it_is_about(tmp_path):
    texts = {"rows": {"BeamName": "A name. It must be kind."}, "explained": "Beams shall shine."}
    assert found(tmp_path, constraints="Widgets shall hum.", **texts) == [
        ("widget/BeamSequence/BeamName", "It must be kind", ("widget",), ""),
        ("A.7.4", "Widgets shall hum", ("iod/widget_image",), ""),
        ("C.7.1", "Beams shall shine", ("widget",), ""),
    ]


@pytest.mark.parametrize(
    "definition",
    [
        "Number of points in the outline",
        "Contains 2N values",
        "A count of hums, starting at 0",
        "A shade in the range 0-255",
        "The layer defined in the cake",
        "Two hums may not overlap",
    ],
)
def test_a_definition_that_data_can_contradict_is_normative(tmp_path, definition):
    assert [each[1] for each in found(tmp_path, rows={"Rows": definition})] == [definition]


def test_notes_and_sections_on_no_iod_are_left_out(tmp_path):
    assert found(tmp_path, explained=f"<note>{para('Beams shall shine.')}</note>") == []


def test_a_list_binds_if_what_leads_to_it_does(tmp_path):
    text = listing("A widget shall have:", "a hum") + listing("Some widgets have:", "a glow")
    assert [each[1] for each in found(tmp_path, explained=text)] == [
        "A widget shall have:",
        "a hum",
    ]


def test_what_a_row_compiles_is_marked_so(tmp_path):
    rows = {
        "BeamSequence": "Only a single Item is permitted in this Sequence.",
        "Rows": "Shall be greater than 3.",
        "Columns": "Shall not be present if {Rows} is present.",
    }
    assert [each[3] for each in found(tmp_path, rows=rows)] == ["check", "condition", "items"]


def test_the_ledger_can_take_in_any_sentence(tmp_path):
    key = "C.7.1", fingerprint("Beams shine", {})
    assert found(tmp_path, explained="Beams shine.") == []
    assert found(tmp_path, {key}, explained="Beams shine.")[0][:2] == ("C.7.1", "Beams shine")
