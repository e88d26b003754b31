import json
import re

from iodc_codegen.analysis.comparison.differences import Detail
from iodc_codegen.diff import Change, Diff, Effect, compare
from iodc_codegen.diff.changes import Verdict
from iodc_codegen.diff.render import as_json, as_markdown, as_text
from tests.codegen.schema.small import schema

OLD, NEW = (
    schema(body=f"- {{keyword: Size, type: 1C, required_if: '{formula}', otherwise: allowed}}")
    for formula in ('Colour == "A"', 'Colour in ("A", "B")')
)
DIFF = Diff("old", "new", compare(OLD, NEW))
ODD = "`` <img src=x> @someone [a](b)\n# \x1b[2J"
ODD_DIFF = Diff(
    ODD,
    "new",
    (Change("row", "changed", ODD, Effect.BOTH, (Detail(ODD, ODD, ODD),), number=ODD),),
    (Verdict(ODD, True, False, (ODD,), ()),),
    files_checked=1,
)


def test_text_gives_the_effect_the_lines_a_case_and_the_iods():
    assert as_text(DIFF).splitlines() == [
        "old -> new",
        "",
        "stricter: row Size changed in body (Table T-body)",
        '    required_if: Colour == "A" -> Colour in ("A", "B")',
        '    if Colour is "B": not required -> required',
        "    reaches thing",
        "",
        "1 change: 1 stricter.",
    ]


def test_json_has_the_counts_and_every_field():
    document = json.loads(as_json(DIFF))
    assert document["summary"] == {"stricter": 1, "both": 0, "looser": 0, "neutral": 0}
    [change] = document["changes"]
    assert (change["effect"], change["table"], change["iods"]) == ("stricter", "body", ["thing"])
    assert change["cases"] == [
        {"given": ['Colour is "B"'], "old": "not required", "new": "required"}
    ]


def test_text_from_a_schema_cannot_steer_a_terminal_or_forge_a_line():
    lines = as_text(ODD_DIFF).splitlines()
    assert all(line.isprintable() and not line.startswith("#") for line in lines)


def test_text_from_a_schema_stays_in_code_spans():
    outside = re.sub(r"(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)", "", as_markdown(ODD_DIFF))
    assert [part for part in ("`", "<img", "@", "[a]", "\x1b") if part in outside] == []


def test_markdown_fits_a_comment_and_keeps_the_stricter_changes():
    details = (Detail("values", "é" * 5000, None),)
    changes = [Change("row", "added", f"Row{n}", Effect.LOOSER, details) for n in range(2000)]
    verdicts = tuple(Verdict(f"{n}.dcm", True, False, ("x" * 300,), ()) for n in range(2000))
    text = as_markdown(Diff("old", "new", (*changes, *DIFF.changes), verdicts, 2000))
    assert 50_000 < len(text.encode()) <= 60_000
    assert "row `Size` changed" in text
    assert f"- {2000 - text.count('`Row'):,} more" in text
    assert text.count("<details") == text.count("</details>") == 2


def test_of_two_long_formulas_the_difference_is_shown():
    formula = " or ".join(f"fact(f{number})" for number in range(30))
    detail = Detail("when", formula, formula.replace("(f9)", "(wet)"))
    text = as_text(Diff("a", "b", (Change("rule", "changed", "r", Effect.BOTH, (detail,)),)))
    assert "when: ... or fact(f8) or fact(f9) or fact(f10) or ... -> ... or fact(f8) or" in text
