"""Makes data sets of the fragments in cases/*.yaml. docs/testing.md has their form."""

import struct
from copy import deepcopy
from dataclasses import dataclass
from pathlib import Path

import yaml
from pydicom import config
from pydicom.dataelem import DataElement
from pydicom.dataset import Dataset, FileMetaDataset
from pydicom.encaps import encapsulate

from iodc_codegen.analysis.formulas import Site
from iodc_codegen.schema.model import GroupUse
from tests.proof.routes import Routes

CASE_FILES = sorted(Path(__file__).with_name("cases").glob("*.yaml"))
INSTANCE_CASES = Path(__file__).with_name("instance_cases.yaml")
EXPLICIT = "1.2.840.10008.1.2.1"
SHARED, PER_FRAME = "SharedFunctionalGroupsSequence", "PerFrameFunctionalGroupsSequence"
_WORDS = {"OB": "B", "OW": "H", "OL": "I", "OV": "Q", "OF": "f", "OD": "d"}
_WHOLE = {"US", "SS", "UL", "SL", "UV", "SV"}


def load(path):
    """Every scalar is text, and the attribute's VR says what it means."""
    return yaml.load(Path(path).read_text(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def listed(value):
    return value if isinstance(value, list) else [value]


def site_at(path):
    steps = path.split("/")
    is_iod = steps[0] == "iod"
    return Site(steps[is_iod], tuple(steps[is_iod + 1 :]), is_iod)


@dataclass
class Trial:
    """One side of a case, in an IOD."""

    iod: str
    tree: dict
    syntax: str = EXPLICIT


class Fragments:
    def __init__(self, analysis):
        self.analysis = analysis
        self.schema = analysis.schema
        self._routes = Routes(analysis)
        self._known = {}

    def requirement(self, id_):
        """Its row and itself; None for the id of a rule that the schema does not place."""
        site = site_at(id_)
        owner = Site(site.owner, (), site.is_iod)
        if owner not in self._known:
            is_known = owner.owner in (self.schema.iods if owner.is_iod else self.schema.tables)
            rows = self.analysis.rows(owner) if is_known else ()
            self._known[owner] = {each.id: (row, each) for row in rows for each in row.requirements}
        return self._known[owner].get(id_)

    def trial(self, case, id_, side):
        row, _ = self.requirement(id_) or (None, None)
        site = site_at(case["at"]) if "at" in case else row.site
        iods = [case["iod"]] if "iod" in case else getattr(getattr(row, "rule", 0), "iods", ())
        routes = [e for e in self._routes.to(site) if not iods or site.is_iod or e.iod in iods]
        if not routes:
            raise LookupError(f"no IOD of {list(iods)} has {site.owner}")
        way = site.within if site.is_iod else self._way(routes[0], "per_frame" in case)
        tree = _placed(deepcopy(case.get("given", {})), deepcopy(case[side]), way)
        syntax = tree.pop("TransferSyntaxUID", EXPLICIT)
        return Trial(routes[0].iod, tree, syntax)

    def dataset(self, trial):
        uids = [each.uid for each in self.schema.sop_classes if each.iod == trial.iod]
        dataset = self._item({"SOPClassUID": uids[:1], **trial.tree})
        dataset.file_meta = FileMetaDataset()
        dataset.file_meta.TransferSyntaxUID = trial.syntax
        return dataset

    def _way(self, route, per_frame):
        way = []
        for step in route.steps:
            if isinstance(step, GroupUse):
                way.append(PER_FRAME if per_frame or step.side == "per_frame" else SHARED)
            elif isinstance(step, str):
                way.append(step)
        return way

    def _item(self, tree):
        dataset = Dataset()
        for keyword, written in tree.items():
            values = [] if written in ("", "~") else listed(written)
            values = ["" if each == "~" else each for each in values]
            vr, value = self._value(self.schema.dictionary[keyword].vr, values)
            dataset.add(DataElement(self._tag(keyword), vr, value, validation_mode=config.IGNORE))
        return dataset

    def _tag(self, keyword):
        return int(self.schema.dictionary[keyword].tag.replace("x", "0"), 16)

    def _value(self, vr, values):
        if vr == "SQ":
            return vr, [self._item(_code(e) if isinstance(e, str) else e) for e in values]
        if vr[-2:] in _WORDS or vr == "UN":
            return vr[-2:], b"".join(_bytes(vr[-2:], each) for each in values)
        if vr == "US or SS":
            vr = "SS" if any(each.startswith("-") for each in values) else "US"
        if vr == "AT":
            values = [int(e, 16) if e.startswith("0x") else self._tag(e) for e in values]
        elif vr in (*_WHOLE, "FD", "FL"):
            values = [int(each) if vr in _WHOLE else float(each) for each in values]
        return vr, values if len(values) > 1 else values[0] if values else None


def _placed(given, fragment, way):
    """The top level, with the fragment as the item or the items at the end of the way."""
    chain = [{} for _ in range(len(way) + 1)]
    for outer, sequence, inner in zip(chain, way, chain[1:], strict=False):
        outer[sequence] = [inner]
    items = chain[-1:] + [{} for _ in listed(fragment)[1:]]
    if len(items) > 1:
        chain[-2][way[-1]] = items
    for item, own in zip(items, listed(fragment), strict=True):
        for key, value in (*given.items(), *own.items()):
            *scopes, keyword = key.split(".")
            holder = _holder(chain, item, scopes)
            holder[keyword] = deepcopy(value)
    return chain[0]


def _code(text):
    value, scheme = text.split("^")
    return {"CodeValue": value, "CodingSchemeDesignator": scheme, "CodeMeaning": "Some meaning"}


def _bytes(vr, written):
    form, _, rest = written.partition("=")
    makers = {
        "zeros": lambda: bytes(int(rest)),
        "hex": lambda: bytes.fromhex(rest),
        "text": rest.encode,
        "encapsulated": lambda: encapsulate([b"\0\0"]),
    }
    if form in makers:
        return makers[form]()
    return struct.pack("<" + _WORDS[vr], float(written) if vr in ("OF", "OD") else int(written))


def _holder(chain, item, scopes):
    if scopes == ["shared"]:
        return listed(chain[0].setdefault(SHARED, [{}]))[0]
    if scopes == ["top"]:
        return chain[0]
    return chain[-1 - len(scopes)] if scopes else item
