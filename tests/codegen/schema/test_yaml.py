import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from iodc.errors import IodcError
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.yaml_reader import parse_yaml, read_yaml
from iodc_codegen.schema.yaml_writer import OneLine, to_yaml

LOOKALIKES = ["YES", "NO", "ON", "N", "01", "1.0", "00", "1e3", "10-1", "1:30", "~", "", "a: b"]


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.sampled_from(LOOKALIKES) | st.text() | st.text("01.:-_ex#'\" ,[+\\"))
def test_any_text_survives_for_us_and_for_other_readers(text):
    data = {"block": text, "list": [text], "braces": OneLine(key=text)}
    written = to_yaml(data)
    fields = parse_yaml(written).entries()
    assert len(written.split("\n")) == 5
    assert fields["block"].text() == fields["braces"].entries()["key"].text() == text
    assert yaml.safe_load(written) == data


def test_a_long_formula_is_neither_quoted_nor_folded():
    formula = " or ".join(f'Colour == "C{number}"' for number in range(30))
    assert to_yaml({"required_if": formula}) == f"required_if: {formula}\n"


def bomb():
    lines = ["a0: &a0 [x, x, x, x, x, x, x, x, x]"]
    lines += [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 30)]
    return "\n".join(lines)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3", "f:3: duplicate key 'a', first on line 1"),
        ("a: 1\n---\nb: 2", "f:2: a second document"),
        ("# nothing", "f:1: the file is empty"),
        ("a: !!python/name:os.getcwd ''", "f:1: YAML tags"),
        ("a: 1\n\tb: 2", "f:2: not valid YAML"),
        ('a: 1\nb: "X" == Colour', "f:2: not valid YAML.*single quotes"),
        ("a:\u00a01\nb: 2", "line 1 has a no-break space"),
        ("a: 1\nb: \x07", "f:2: not valid YAML"),
        ("? [a]\n: 1", "f:1: a key must be a word"),
        ("a: &a [*a]", "f:1: the alias 'a' has no anchor"),
        ("[" * 100 + "]" * 100, "f:1: nested more than 64"),
        ("[" * 100_000, "f:1: .*nest"),
        (bomb(), "aliases expand too far"),
        (f"a: &a {'x' * 60_000}\nb: [*a, *a]", "f:2: aliases expand too far"),
        (f"a: &a {'[' * 40}{']' * 40}\nb: {'[' * 40}*a{']' * 40}", "f:2: aliases expand too far"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_yaml_is_refused_with_its_line(text, message):
    with pytest.raises(SchemaError, match=message):
        parse_yaml(text, "f")


def test_a_modest_alias_is_read():
    fields = parse_yaml("a: &list [YES, NO]\nb: *list").entries()
    assert [node.text() for node in fields["b"].items()] == ["YES", "NO"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_is_read_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "f.yaml").write_bytes("a: 1\r\nb: é\r\n".encode(encoding))
    node = read_yaml(tmp_path / "f.yaml").entries()["b"]
    assert (node.text(), node.line) == ("é", 2)


def test_another_encoding_is_refused_with_its_line(tmp_path):
    (tmp_path / "f.yaml").write_bytes("a: 1\nb: é".encode("cp1252"))
    with pytest.raises(SchemaError, match=r"f.yaml:2: not UTF-8"):
        read_yaml(tmp_path / "f.yaml")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(IodcError, match=r"gone.yaml: No such file"):
        read_yaml(tmp_path / "gone.yaml")


@pytest.mark.parametrize(
    ("text", "message"),
    [("a: 1", "'version' is missing"), ("novelty: 1\nversion: 2", "f:2: .*newer.*upgrade iodc")],
)
def test_the_version_is_checked_before_the_keys(text, message):
    with pytest.raises(SchemaError, match=message):
        parse_yaml(text, "f").document(("a",))
