import random
from itertools import product
from types import SimpleNamespace

import pytest

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.comparison.differences import Effect
from iodc_codegen.analysis.comparison.judge import Judge, Trigger, Words
from iodc_codegen.conditions.equivalence.atoms import Lowering
from iodc_codegen.conditions.equivalence.search import outcomes
from iodc_codegen.conditions.parser import parse
from iodc_codegen.interpreter.data import Place
from iodc_codegen.interpreter.evaluator import Evaluator
from iodc_codegen.interpreter.setting import Spot
from tests.codegen.schema.small import DICTIONARY, schema

SMALL = Analysis(schema({"cat": [], "dog": []}))


def compare(old, new):
    return Judge(SMALL, SMALL).compare(Trigger(parse(old)), Trigger(parse(new)), Words("yes", "no"))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('Colour == "A" or Colour == "B"', 'Colour in ("B", "A")'),
        ('present(Colour) and Colour == "A"', '"A" == Colour'),
        ("not (present(Size) or fact(wet))", "not fact(wet) and absent(Size)"),
        ('absent(Colour) or Colour != "A"', 'not Colour == "A"'),
        ("Size > 1", "Size >= 2"),
        ("Size < Width", "not Width <= Size"),
        ("Size + 1 == Width", "Width == 1 + Size"),
        ("has_value(Parts)", "count(Parts) >= 1"),
        ("present(Size) and not empty(Size)", "has_value(Size)"),
        ("iod(cat, dog)", "iod(dog) or iod(cat)"),
        ("iod(cat)", "iod(cat, only_in_one_schema)"),
        ("any(x.Size > 1 for x in Parts)", "not all(not y.Size >= 2 for y in Parts)"),
        ('has_code(Codes, "1", "DCM")', 'any(has_code(x, "1", "DCM") for x in Codes)'),
        ("unique(x.Size for x in Parts)", "unique(y.Size for y in Parts)"),
    ],
)
def test_equivalent_formulas_are_no_change(old, new):
    assert not compare(old, new)


@pytest.mark.parametrize(
    ("old", "new", "effect", "given"),
    [
        ('Colour == "A"', 'Colour in ("A", "B")', "stricter", 'Colour is "B"'),
        ('Colour != "A"', 'not Colour == "A"', "stricter", "Colour is absent"),
        ("present(Size)", "has_value(Size)", "looser", "Size is empty"),
        ("Weight > 1", "Weight >= 2", "looser", "Weight is 1.5"),
        ("Size > 1", "Size < 2", "both", "Size is 1"),
        ('Flavours[1] == "A"', 'Flavours == "A"', "stricter", 'Flavours is something else\\"A"'),
        ('Flavours[2] == "A"', "False", "looser", 'Flavours has 2 Values (Value 2 is "A")'),
        ("count(Parts) > 300", "count(Parts) > 299", "stricter", "Parts has 300 items"),
        ("iod(cat)", "iod(cat, dog)", "stricter", 'the IOD is "dog"'),
        ("True", "fact(wet) or not fact(wet)", "looser", "it is not known whether wet"),
        ("False", "unknown and present(Size)", "neutral", "Size has a value"),
        (
            "any(x.Size == 1 for x in Parts)",
            "any(x.Size in (1, 2) for x in Parts)",
            "stricter",
            "Parts has 1 item (in item 1 Size is 2)",
        ),
    ],
)
def test_a_changed_formula_has_an_effect_and_a_case(old, new, effect, given):
    found = compare(old, new)
    assert (str(found.effect), found.cases[0].given) == (effect, (given,))


@pytest.mark.parametrize("atom", ["fact(f{})", 'has_code(Codes, "{}", "SCT")', 'Flavours == "{}"'])
def test_a_long_list_is_searched_in_full(atom):
    atoms = [atom.format(number) for number in range(40)]
    assert not compare(" or ".join(atoms), " or ".join(reversed(atoms)))
    assert compare(" or ".join(atoms), " or ".join(atoms[1:])).effect == Effect.LOOSER


def test_a_search_that_is_given_up_never_passes_for_no_change():
    old = " and ".join(f'Flavours == "{number}"' for number in range(20))
    found = compare(old, f"{old} and present(Flavours)")
    assert (found.effect, found.cases[0].new) == (Effect.BOTH, "not compared")


ATOMS = {
    "Colour": ['{} == "A"', '{} != "A"', '{} in ("A", "B")', '{} not in ("A", "B")', "empty({})"],
    "Size": ["{} > 1", "{} <= 2", "{} != 2", "present({})", "has_value({})"],
    "Flavours": [
        *('{} == "A"', '{} != "A"', '{}[1] == "A"', '{}[2] != "A"', "present({}[2])"),
        *("count({}) > 1", 'any(v == "A" for v in values({}))'),
    ],
    "Parts": [
        *("any(x.Size > 1 for x in {})", "all(x.Size == 2 for x in {} if present(x.Size))"),
        *("count({}) == 1", "absent({})"),
    ],
}
SIZES = [(), (1,), (2,), (3,)]
ITEMS = [{}, *({"Size": size} for size in SIZES)]
CONTENTS = {
    "Colour": [None, (), ("A",), ("B",), ("Z",)],
    "Size": [None, *SIZES],
    "Flavours": [None, *(v for size in range(4) for v in product("AZ", repeat=size))],
    "Parts": [None, *(v for size in range(3) for v in product(ITEMS, repeat=size))],
}


def random_formula(rng, keywords, depth=2):
    if depth == 0 or rng.random() < 0.2:
        keyword = rng.choice(keywords)
        return rng.choice(ATOMS[keyword]).format(f"item.{keyword}")
    left, right = (random_formula(rng, keywords, depth - 1) for _ in range(2))
    return f"{rng.choice(['', 'not '])}({left} {rng.choice(['and', 'or'])} {right})"


def test_the_search_finds_the_outcomes_that_an_evaluator_finds_in_data_sets():
    rng = random.Random(1)
    evaluator = Evaluator(SimpleNamespace(vr=lambda keyword: DICTIONARY[keyword].vr))
    for _ in range(150):
        keywords = rng.sample(sorted(ATOMS), 2)
        texts = [random_formula(rng, keywords) for _ in range(2)]
        seen = set()
        for contents in product(*(CONTENTS[keyword] for keyword in keywords)):
            data = {k: each for k, each in zip(keywords, contents, strict=True) if each is not None}
            seen.add(tuple(evaluator.value(parse(text), Spot(Place(data))) for text in texts))
        lowered = tuple(Lowering(DICTIONARY, ()).lower(parse(text)) for text in texts)
        found = set(outcomes(lowered, str))
        # Only the search tries a Value that is empty among others.
        assert found >= seen if "Flavours" in keywords else found == seen, texts
