"""Builds a schema of a few tables, compiles it, and checks data sets with it."""

import re
import tempfile
from functools import cache
from pathlib import Path

import pydicom
from pydicom.datadict import DicomDictionary, RepeatersDictionary

from iodc.checker import Checker
from iodc.options import Options
from iodc_codegen.emit.package import compile_package
from iodc_codegen.schema import model as m

SOP_CLASS = "1.2.3.4"
_FOLDER = tempfile.TemporaryDirectory(prefix="iodc-tiny-")


@cache
def dictionary():
    entries = {f"{tag:08X}": entry for tag, entry in DicomDictionary.items()} | RepeatersDictionary
    return {
        keyword: m.DataElement(tag, keyword, name, vr, vm, retired == "Retired")
        for tag, (vr, vm, name, retired, keyword) in entries.items()
        if keyword
    }


def row(
    keyword, type_="3", *rows, required_if=None, otherwise="False", forbidden_if="False", **more
):
    if required_if or forbidden_if != "False":
        more["condition"] = m.Condition(required_if or "False", otherwise, forbidden_if)
    return m.Attribute(keyword, type_, rows=rows, **more)


def module(id_, *rows):
    return m.Table(id_, "module", id_.title(), f"T-{id_}", rows)


def macro(id_, *rows):
    return m.Table(id_, "macro", id_.title(), f"T-{id_}", rows)


def use(module_id, usage="M", required_if=None, otherwise="False"):
    return m.ModuleUse(
        module_id, "Image", usage, required_if and m.Condition(required_if, otherwise)
    )


def group(macro_id, usage="M", required_if=None, otherwise="False", side="either"):
    return m.GroupUse(macro_id, usage, required_if and m.Condition(required_if, otherwise), side)


def schema(*tables, uses=(), groups=(), rules=(), elements=()):
    """Modules that `uses` does not name are mandatory."""
    tables = [module("identity", row("SOPClassUID", "1")), *tables]
    if groups:
        holder = m.Wildcard("functional_groups")
        shared = row("SharedFunctionalGroupsSequence", "3", holder)
        tables.append(
            module("holders", shared, row("PerFrameFunctionalGroupsSequence", "3", holder))
        )
    named = {each.module: each for each in uses}
    modules = tuple(named.get(t.id, use(t.id)) for t in tables if t.kind == "module")
    return m.Schema(
        edition="tiny",
        dictionary=dictionary() | {each.keyword: each for each in elements},
        tables={table.id: table for table in tables},
        iods={"tiny": m.Iod("tiny", "Tiny", "A-1", modules, tuple(groups), "A-2")},
        sop_classes=(m.SopClass(SOP_CLASS, "Tiny Storage", "tiny"),),
        facts={"sunny": m.Fact("sunny", "the sun shines")},
        rules=tuple(rules),
        terms={"PS3.16": {"Scanner": ("CT", "MR")}},
        encoding=m.Encoding((), (), {"SCT": ("SRT",)}),
    )


def compiled(*tables, **parts):
    return validator(schema(*tables, **parts))


def validator(whole):
    """A function from a data set's keywords to its findings."""
    words = set(re.findall(r"\w+", repr((whole.tables, whole.iods, whole.rules))))
    words |= {"PatientName", "CodeValue", "CodingSchemeDesignator"}
    small = {keyword: each for keyword, each in whole.dictionary.items() if keyword in words}
    folder = Path(tempfile.mkdtemp(dir=_FOLDER.name))
    for name, text in compile_package(
        m.Schema(**vars(whole) | {"dictionary": small})
    ).files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)

    def check(source=None, /, facts=None, list_unknown=False, dependents=False, **attributes):
        source = source or item(**attributes)
        source.SOPClassUID = SOP_CLASS
        options = Options(facts or {}, list_unknown, validators=str(folder))
        result = Checker(options).check(source)
        return [*result.report.findings, *(result.dependents if dependents else ())]

    check.folder = folder
    return check


def item(**attributes):
    """A dict stands for a sequence of one item."""
    dataset = pydicom.Dataset()
    for keyword, value in attributes.items():
        setattr(dataset, keyword, [item(**value)] if isinstance(value, dict) else value)
    return dataset


def brief(findings):
    return [f"{finding.rule} {finding.keyword}" for finding in findings]
