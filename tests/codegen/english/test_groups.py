import pytest

from iodc_codegen.english.groups import GroupReader, Invocation
from tests.tiny import dictionary

READER = GroupReader(dictionary())
VIEW, MODIFIER = "ViewCodeSequence", "ViewModifierCodeSequence"


@pytest.mark.parametrize(
    ("sentence", "sequences", "groups", "kind"),
    [
        ("DCID 1.", (), "1", "defined"),
        ("BCID 1 and BCID 2", (), "1 2", "baseline"),
        ("View Code Sequence DCID 1.", (VIEW,), "1", "defined"),
        (
            "For Sight Sequence (0054,0220) DCID 1, DCID 2, and DCID 3 shall be used.",
            (VIEW,),
            "1 2 3",
            "defined",
        ),
        (
            "DCID 1 for View Code Sequence and View Modifier Code Sequence",
            (VIEW, MODIFIER),
            "1",
            "defined",
        ),
        ("Thin is fine, and DCID 1 shall be used for View Code Sequence.", (VIEW,), "1", "defined"),
        ("DCID 1 for cats.", (), "1", "conditional"),
        ("DCID 1, unless the invocation has another.", (), "1", "conditional"),
        ("DCID 1 or BCID 2", (), "1 2", "conditional"),
    ],
)
def test_only_a_sentence_without_further_words_binds(sentence, sequences, groups, kind):
    assert [*READER.invocations(sentence)] == [Invocation(sequences, tuple(groups.split()), kind)]


@pytest.mark.parametrize(
    "sentence",
    [
        "See CID 1.",
        "DCID 1 for View Code Sequence and DCID 2 for View Modifier Code Sequence.",
        "Unheard Of Sequence (0001,0001) DCID 1.",
    ],
)
def test_what_is_not_plain_is_not_read(sentence):
    assert [*READER.invocations(sentence)] == []
