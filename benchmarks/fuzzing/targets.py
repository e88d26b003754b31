"""What is fuzzed. Each target writes one input under `folder` and gives the call that takes it."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable
from contextlib import ExitStack, closing
from pathlib import Path
from random import Random
from typing import TypeAlias
from xml.etree import ElementTree

from benchmarks.fuzzing import directories, forms, mutations, seeds, streams, trees
from iodc.batch.discovery import Discovery
from iodc.batch.rules import CRASHED
from iodc.batch.worker import Worker
from iodc.checker import Checker
from iodc.errors import IodcError
from iodc.options import Options
from iodc.reading import syntax
from iodc_codegen.analysis import Analysis
from iodc_codegen.assemble import assemble
from iodc_codegen.conditions import parser, typecheck, words
from iodc_codegen.docbook import import_edition
from iodc_codegen.emit.general_rules import compile_general_rules
from iodc_codegen.english import Reader, Vocabulary
from iodc_codegen.patches import load_patch, try_patch
from iodc_codegen.patches.pitfalls import cautions
from iodc_codegen.patches.proposal import draft_patch
from iodc_codegen.profiles.apply import apply_profile
from iodc_codegen.schema.load import load_readings, load_rules, schema_folder
from iodc_codegen.schema.yaml_reader import read_yaml

Call: TypeAlias = Callable[[], bool]
"""Gives whether the input was accepted, rather than refused with a clear error."""
_LARGEST_SEED = 300_000
_FORMULA = re.compile(r"(?m)^[ -]*(?:required_if|forbidden_if|require|when): +([a-zA-Z(].*)$")


class Targets:
    def __init__(self, folder: Path, shared: Path | None) -> None:
        self.folder = folder
        self.schema = assemble().schema
        self.checkers = [
            Checker(),
            Checker(Options(list_unknown=True, show_values=True, all_frames=True)),
            Checker(Options(pixels_omitted=True, transfer_syntax=syntax.EXPLICIT_LITTLE)),
        ]
        home = schema_folder()
        self.readings = load_readings(home / "readings")
        self.patches = _texts((home / "patches").glob("*.yaml"))
        self.rule_files = _texts((home / "rules").glob("*.yaml"))
        written = [*self.rule_files, *_texts((home / "readings").glob("*.yaml"))]
        self.formulas = [formula for text in written for formula in _FORMULA.findall(text)]
        modules = {t.id: t.name for t in self.schema.tables.values() if t.kind == "module"}
        self.reader = Reader(Vocabulary(self.schema.dictionary, modules))
        self.proposals = [seeds.PROPOSAL]
        self.corpus: list[Path] = []
        if shared is not None:
            self.proposals += _texts((shared / "proposals").glob("*.txt"))
            files = sorted((shared / "corpus").rglob("*.dcm"))
            self.corpus = [path for path in files if path.stat().st_size <= _LARGEST_SEED]

    def dicom(self, random: Random) -> Call:
        if self.corpus and random.random() < 0.3:
            data, changes = random.choice(self.corpus).read_bytes(), random.randint(1, 4)
        else:
            data, changes = forms.as_file(self._tree(random), random), random.choice([0, 0, 1, 3])
        for _ in range(changes):
            data = mutations.of_bytes(data, random)
        return self._check(self._write("input.dcm", data), random)

    def streams(self, random: Random) -> Call:
        return self._check(self._write("input.dcm", streams.image(random)), random)

    def directory(self, random: Random) -> Call:
        return directories.directory(self.folder, self.schema, random.choice(self.checkers), random)

    def json(self, random: Random) -> Call:
        data_set = forms.as_json(self._tree(random), random, random.choice([0, 0.01, 0.1]))
        data = json.dumps(random.choice([data_set, [data_set]])).encode()
        if random.random() < 0.2:
            data = mutations.of_bytes(data, random)
        return self._check(self._write("input.json", data), random)

    def archive(self, random: Random) -> Call:
        """Goes the command's way, on which an unforeseen error becomes a finding."""
        name, data = "input.dcm", forms.as_file(self._tree(random), random)
        for _ in _some(random):
            name, data = forms.packed(name, data, random)
            for _ in range(random.choice([0, 0, 1, 3])):
                data = mutations.of_bytes(data, random)
        path, checker = self._write(name, data), self.checkers[0]

        def check() -> bool:
            with ExitStack() as cleanup, closing(Worker(checker)) as worker:
                sources = Discovery([str(path)], cleanup, checker.dictionary)
                reports = [result.report for source in sources for result in worker.check(source)]
            if any(each.rule == CRASHED.id for report in reports for each in report.findings):
                raise RuntimeError(CRASHED.id)
            return any(report.iod for report in reports)

        return check

    def formula(self, random: Random) -> Call:
        text = self._reworded(self.formulas, random)

        def use() -> None:
            formula = parser.parse(text)
            typecheck.check(formula, self.schema, "ImageType")
            words.in_words(formula, self.schema, "ImageType")

        return _refusable(use)

    def english(self, random: Random) -> Call:
        text, reader = self._reworded(seeds.SENTENCES, random), self.reader
        uses: list[Callable[[], object]] = [
            lambda: reader.row("ReferencedStudySequence", "1C", [text]),
            lambda: reader.row("ImageType", "1C", [text]),
            lambda: reader.usage([text]),
            lambda: reader.list_title("ImageType", text),
        ]
        return _refusable(random.choice(uses))

    def profile(self, random: Random) -> Call:
        path = self._relined("profile.yaml", [seeds.PROFILE, seeds.ARCHIVE_PROFILE], random)

        def use() -> None:
            analysis = Analysis(apply_profile(self.schema, path).schema)
            cautions(read_yaml(path), analysis.schema)
            compile_general_rules(analysis)

        return _refusable(use)

    def patch(self, random: Random) -> Call:
        path = self._relined("patch.yaml", self.patches, random)
        return _refusable(lambda: try_patch(self.schema, load_patch(path)))

    def rules(self, random: Random) -> Call:
        path = self._relined("rules.yaml", self.rule_files, random)
        return _refusable(lambda: load_rules(path.parent, self.schema))

    def proposal(self, random: Random) -> Call:
        path = self._relined("proposal.txt", self.proposals, random)
        return _refusable(lambda: draft_patch(path, self.schema, self.readings))

    def docbook(self, random: Random) -> Call:
        roots = {name: ElementTree.fromstring(text) for name, text in seeds.DOCBOOK.items()}
        for _ in _some(random):
            root = roots[random.choice([*roots, "part03.xml", "part03.xml"])]
            mutations.of_xml(root, random, [*seeds.SENTENCES, seeds.PROPOSAL])
        for name, root in roots.items():
            data = ElementTree.tostring(root)
            self._write(name, mutations.of_bytes(data, random) if random.random() < 0.02 else data)
        return _refusable(lambda: import_edition(self.folder, facts={}))

    def _tree(self, random: Random) -> list[trees.Node]:
        root = trees.Grower(self.schema, random).data_set()
        for _ in range(random.choice([0, 1, 3, 10])):
            trees.mutate(root, random)
        if random.random() < 0.4:
            trees.mutate_all(root, random)
        return root

    def _check(self, path: Path, random: Random) -> Call:
        """Not even an `IodcError` may come out of a check."""
        checker = random.choice(self.checkers)
        source = path if random.random() < 0.5 else path.read_bytes()
        return lambda: checker.check_alone(source).iod is not None

    def _reworded(self, texts: list[str], random: Random) -> str:
        text = random.choice(texts)
        for _ in _some(random):
            text = mutations.of_words(text, random, texts)
        self._write("input.txt", text.encode())
        return text

    def _relined(self, name: str, texts: list[str], random: Random) -> Path:
        text = random.choice(texts)
        for _ in _some(random):
            text = mutations.of_lines(text, random, texts)
        data = text.encode()
        if random.random() < 0.03:
            data = mutations.of_bytes(data, random)
        return self._write(name, data)

    def _write(self, name: str, data: bytes) -> Path:
        path = self.folder / name
        path.write_bytes(data)
        return path


def _some(random: Random) -> range:
    return range(random.choice([1, 1, 2, 3]))


def _texts(paths: Iterable[Path]) -> list[str]:
    return [path.read_text(encoding="utf-8") for path in sorted(paths)]


def _refusable(use: Callable[[], object]) -> Call:
    def call() -> bool:
        try:
            use()
        except IodcError:
            return False
        return True

    return call
