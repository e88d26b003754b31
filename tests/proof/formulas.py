"""Strategies for random formulas, and for random data over the few attributes that they use."""

from copy import deepcopy

from hypothesis import strategies as st
from pydicom import Dataset
from pydicom.tag import Tag

TEXTS = {"ImageType": 3, "ScanOptions": 2, "Modality": 1}
NUMBERS = {"WindowCenter": 2, "ReferencedFrameNumber": 2, "Rows": 1}
POINTER = "FrameIncrementPointer"
SEQUENCE = "ReferencedImageSequence"
INNER = "ContentSequence"
CODES = "ViewCodeSequence"
GROUP = "PixelMeasuresSequence"
PLAIN = [*TEXTS, *NUMBERS, POINTER]

_SCOPES = ["", "item.", "parent.", "top.", "first.", "previous.", "frame.", "shared."]
_WORDS = st.sampled_from(['"A"', '"B"'])
_SMALL = st.sampled_from(["0", "1", "2", "3", "1.5", "-1"])
_TAGS = st.sampled_from(["tag(Rows)", "tag(Modality)"])


@st.composite
def _attribute(draw, keywords, items, indexed=True):
    keyword = draw(st.sampled_from(sorted(keywords)))
    holders = [*_SCOPES, f"{SEQUENCE}[1].", f"top.{SEQUENCE}[2].", *(f"{x}." for x in items * 6)]
    most = {**TEXTS, **NUMBERS}.get(keyword, 0) if indexed else 0
    position = draw(st.integers(0, most))
    return draw(st.sampled_from(holders)) + keyword + (f"[{position}]" if position else "")


@st.composite
def _loop(draw, depth, items):
    """A `for` clause, the item variables in force within it, and an element of numbers."""
    name = f"x{depth}"
    source = draw(st.sampled_from(["sequence", "frames", "values"]))
    if source == "values":
        of = draw(_attribute(NUMBERS, items, indexed=False))
        return f"for {name} in values({of})", items, name
    of = "frames" if source == "frames" else draw(_attribute([SEQUENCE, INNER], items))
    return f"for {name} in {of}", (*items, name), f"{name}.{draw(st.sampled_from(sorted(NUMBERS)))}"


@st.composite
def _generator(draw, depth, items, function):
    clause, inner, number = draw(_loop(depth, items))
    element = number
    if function in ("any", "all"):
        own = st.builds(
            "{} {} {}".format, st.just(number), st.sampled_from(["==", "!=", "<"]), _SMALL
        )
        element = draw(own | conditions(depth - 1, inner))
    elif function == "count":
        element = f"x{depth}"
    where = f" if {draw(conditions(depth - 1, inner))}" if draw(st.booleans()) else ""
    return f"{function}({element} {clause}{where})"


@st.composite
def _number(draw, depth, items):
    forms = ["attribute", "constant", "count", "item"]
    match draw(st.sampled_from(forms + ["sum", "rounded", "choice", "loop"] * bool(depth))):
        case "attribute":
            return draw(_attribute(NUMBERS, items))
        case "constant":
            return draw(_SMALL)
        case "count":
            return f"count({draw(_attribute([*PLAIN, SEQUENCE], items, indexed=False))})"
        case "item":
            length = _attribute(["Rows", POINTER], items, indexed=False).map("length({})".format)
            return draw(st.sampled_from(["item_number()", "item_count()"]) | length)
        case "sum":
            operator = draw(st.sampled_from(["+", "-", "*", "/", "//", "%"]))
            return f"({draw(_number(depth - 1, items))} {operator} {draw(_number(0, items))})"
        case "rounded":
            return f"{draw(st.sampled_from(['ceil', 'abs']))}({draw(_number(depth - 1, items))})"
        case "choice":
            then, otherwise = draw(_number(0, items)), draw(_number(0, items))
            return f"({then} if {draw(conditions(depth - 1, items))} else {otherwise})"
    return draw(_generator(depth, items, draw(st.sampled_from(["count", "sum", "min", "max"]))))


@st.composite
def _clause(draw, depth, items):
    equality = st.sampled_from(["==", "!="])
    match draw(st.sampled_from(["presence", "text", "list", "number", "tag", "code", "other"])):
        case "presence":
            function = draw(st.sampled_from(["present", "absent", "has_value", "empty"]))
            return f"{function}({draw(_attribute([*PLAIN, SEQUENCE], items))})"
        case "text":
            right = draw(_WORDS | _attribute(TEXTS, items))
            return f"{draw(_attribute(TEXTS, items))} {draw(equality)} {right}"
        case "list":
            keywords, listed = draw(st.sampled_from([(TEXTS, '("A", "B")'), (NUMBERS, "(1, 2)")]))
            operator = draw(st.sampled_from(["in", "not in"]))
            return f"{draw(_attribute(keywords, items))} {operator} {listed}"
        case "number":
            operator = draw(st.sampled_from(["==", "!=", "<", "<=", ">", ">="]))
            return f"{draw(_number(depth, items))} {operator} {draw(_number(0, items))}"
        case "tag":
            pointer = draw(_attribute([POINTER], items))
            compared = f"{pointer} {draw(equality)} {draw(_TAGS)}"
            return draw(st.sampled_from([compared, f"is_private({pointer})"]))
        case "code":
            scheme = draw(st.sampled_from(["DCM", "SCT"]))
            return f'has_code({draw(_attribute([CODES], items))}, "1", "{scheme}")'
    changes = f"changes(item.{draw(st.sampled_from(PLAIN))})"
    others = ["True", "False", "unknown", "fact(sunny)", "iod(tiny)", "module_present(extra)"]
    return draw(st.sampled_from([*others, "group_present(measures)", changes]))


@st.composite
def conditions(draw, depth=2, items=()):
    match draw(st.sampled_from(["clause"] + ["not", "and", "or", "loop"] * bool(depth))):
        case "clause":
            return draw(_clause(depth, items))
        case "not":
            return f"not ({draw(conditions(depth - 1, items))})"
        case "loop":
            return draw(_generator(depth, items, draw(st.sampled_from(["any", "all", "unique"]))))
        case joint:
            operands = draw(st.lists(conditions(depth - 1, items), min_size=2, max_size=3))
            return "(" + f" {joint} ".join(operands) + ")"


@st.composite
def _sources(draw, depth, items):
    """`for` clauses, and the variables that they add for items and for numbers."""
    clauses, own, numbers = [], [], []
    for name in (f"{letter}{depth}" for letter in "abc"[: draw(st.sampled_from([1, 1, 2, 2, 3]))]):
        inward = [f"{x}.{INNER}" for x in (*items, *own, *own)]
        outward = [f"{scope}{SEQUENCE}" for scope in ("top.", "top.", "parent.", "item.")]
        outward += [f"{scope}{INNER}" for scope in ("parent.", "first.", "item.")]
        # If no table defines the source of an inner loop, generated code knows less than it could.
        outward += [SEQUENCE, INNER] if depth and not clauses else []
        outward += ["frames", f"frame.{GROUP}", f"top.{SEQUENCE}[2].{INNER}"]
        if draw(st.integers(0, 3)):
            clauses.append(f"for {name} in {draw(st.sampled_from(inward * 2 + outward))}")
            own.append(name)
        else:
            of = draw(_attribute(NUMBERS, (*items, *own), indexed=False))
            clauses.append(f"for {name} in values({of})")
            numbers.append(name)
    return " ".join(clauses), tuple(own), tuple(numbers)


@st.composite
def _key(draw, items, numbers):
    """A number of these variables alone."""
    name = draw(st.sampled_from([*items, *numbers]))
    if name in numbers:
        return name
    plain = [f"{name}.{keyword}" for keyword in NUMBERS]
    rare = [f"{name}.WindowCenter[2]", f"count({name}.ImageType)", f"({name}.Rows + 1)"]
    return draw(st.sampled_from(plain * 3 + rare))


@st.composite
def searches(draw, depth=1, items=(), numbers=(), functions=()):
    """A loop that seeks values from outside it, which is what the compiler indexes."""
    loops, own, own_numbers = draw(_sources(depth, items))
    key = _key(own, own_numbers)
    outer = _key(items, numbers) if items or numbers else _attribute(NUMBERS, ())
    probe = st.one_of(_attribute(NUMBERS, ()), outer, key, _number(1, ()))
    demands = [st.builds("{} == {}".format, key, probe), st.builds("{} == {}".format, probe, key)]
    demands += [st.builds("not {} != {}".format, key, probe)]
    demands += [st.builds("{} {} {}".format, key, st.sampled_from(["<", "!="]), _SMALL | probe)]
    demands += [_clause(0, (*items, *own))]
    if own:
        demands.append(_attribute(TEXTS, ()).map(f"{own[-1]}.Modality == {{}}".format))
    if depth:
        inner = (*items, *own), (*numbers, *own_numbers)
        demands += [searches(0, *inner), searches(0, *inner, ("any",))]
    first, *rest = (
        f"({each})" for each in draw(st.lists(st.one_of(demands), min_size=1, max_size=3))
    )
    where = "".join(f" if {each}" for each in rest)
    match draw(
        st.sampled_from(functions or ["any", "any", "all", "unique", "count", "sum", "max"])
    ):
        case "any":
            return f"any({first} {loops}{where})"
        case "all":
            return f"all({draw(st.sampled_from(['', 'not ']))}{first} {loops}{where})"
        case "unique":
            return f"unique({draw(key)} {loops} if {first}{where})"
        case function:
            element = (*own, *own_numbers)[0] if function == "count" else draw(key)
            total = f"{function}({element} {loops} if {first}{where})"
            return f"{total} {draw(st.sampled_from(['==', '>']))} {draw(_SMALL)}"


def random_data(random, filled=0.7):
    """A data set in which each attribute is absent, empty or has a few Values."""
    top = _item(random, 2, filled)
    if random.random() < 0.5:
        top.SharedFunctionalGroupsSequence = [_groups(random)]
    if random.random() < 0.7:
        top.PerFrameFunctionalGroupsSequence = [
            _groups(random) for _ in range(random.randint(1, 3))
        ]
    if random.random() < 0.5:
        top.Manufacturer = "M"
    return top


def with_like_frames(dataset, random):
    """Adds frames that differ from the one before in a single value."""
    frames = dataset.get("PerFrameFunctionalGroupsSequence") or []
    for _ in range(4 if frames and GROUP in frames[-1] else 0):
        frames.append(deepcopy(frames[-1]))
        group, other = frames[-1][GROUP][0], _item(random, 0)
        if shared := sorted(group.keys() & other.keys()):
            tag = random.choice(shared)
            group[tag] = other[tag]
    return dataset


def _groups(random):
    item = Dataset()
    if random.random() < 0.7:
        setattr(item, GROUP, [_item(random, 0)])
    return item


def _item(random, depth, filled=0.7):
    item = Dataset()
    choices = {
        POINTER: [Tag("Rows"), Tag("Modality"), Tag(0x00091001)],
        "WindowCenter": [0, 1.5, 2],
    }
    for keyword in PLAIN:
        if random.random() < filled:
            options = ["A", "B", "C ", ""] if keyword in TEXTS else choices.get(keyword, [0, 1, 2])
            count = random.randint(0, {**TEXTS, **NUMBERS}.get(keyword, 2) + 1)
            count = count or int(filled > 0.9)
            values = [random.choice(options) for _ in range(count)]
            setattr(item, keyword, values if count > 1 else values[0] if count else None)
    if random.random() < 0.6:
        setattr(item, CODES, [_code(random) for _ in range(random.randint(0, 2))])
    if depth and random.random() < 0.85:
        items = [_item(random, depth - 1, filled) for _ in range(random.randint(0, 3))]
        setattr(item, SEQUENCE if depth == 2 else INNER, items)
    return item


def _code(random):
    item = Dataset()
    for keyword, options in (
        ("CodeValue", ["1", "1", "2", ""]),
        ("CodingSchemeDesignator", ["DCM", "SCT", "SRT", ""]),
    ):
        if random.random() < 0.9:
            setattr(item, keyword, random.choice(options))
    return item
