import ast
from pathlib import Path

import pytest

import iodc_validators
from iodc_codegen.emit.package import compile_package
from iodc_codegen.emit.wrapping import WIDTH, wrap
from tests.tiny import module, row, schema

WORDS = [f"word{number}" for number in range(60)]


@pytest.mark.parametrize(
    "line",
    [
        f"return {' or '.join(f'f({w}, 1) and not g({w})' for w in WORDS)}",
        f"call({', '.join(map(repr, WORDS))})",
        f"call({' '.join(WORDS)!r}, 1)",
        f"call({'x' * 500!r})",
        f"call({'(, ) or ' * 40!r})",
        f"return any(x > {' + '.join(WORDS)} for x in f({', '.join(WORDS)}) if x)",
        f"return {'f(a, ' * 30}b{')' * 30}",
    ],
    ids=range(7),
)
def test_a_wrapped_line_is_short_and_means_the_same(line):
    lines = list(wrap(f"    {line}"))
    before, after = (
        ast.dump(ast.parse("def f():\n" + text)) for text in (f"    {line}", "\n".join(lines))
    )
    assert after == before
    assert max(map(len, lines)) <= WIDTH


def test_no_generated_line_is_over_200_characters():
    files = Path(iodc_validators.__file__).parent.rglob("*.py")
    assert max(len(line) for path in files for line in path.read_text().splitlines()) <= 200


def test_a_condition_of_two_rows_is_stated_once_with_its_wording():
    rows = [row(keyword, "1C", required_if="Rows > 77") for keyword in ("Columns", "KVP")]
    code = compile_package(schema(module("main", row("Rows"), *rows))).files["modules/main.py"]
    assert code.count("def _rows_greater_than_77(") == code.count('"Rows is greater than 77"') == 1
    assert code.count("item.highest(tag.Rows)") <= 2
