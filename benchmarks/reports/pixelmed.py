"""Runs PixelMed's DicomSRValidator, with one JVM for many files."""

from __future__ import annotations

import hashlib
import re
import shutil
import subprocess
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from benchmarks.peers import WORK
from iodc import IodcError

JAR = Path("/usr/share/java/pixelmed.jar")
# On a dose report of 490 KB it fails after minutes, and takes the JVM with it.
MOST_BYTES = 400_000
NOT_CHECKED = "not-checked"
_DRIVER = Path(__file__).with_name("PixelMed.java")
# Its stylesheets exceed the limits that Java 17 sets on XPath.
_LIMITS = [f"-Djdk.xml.xpath{name}Limit=0" for name in ("ExprOp", "ExprGrp", "TotalOp")]
_ANSWER = re.compile(r"(.*?)^END (\d+)$", re.DOTALL | re.MULTILINE)
_ROW = re.compile(r"Error: Template (\w+) (?:.*\[Row (\w+)\])?")
_PATH = re.compile(r"/[A-Z]+.*\): |/[A-Z]+: ")
# The first that matches a message names its class.
_CLASSES = (
    ("units", "Incorrect units"),
    ("relationship", "ncorrect relationship|llegal relationship"),
    ("no-value", "Missing value"),
    ("absent", "Missing (required|conditional)"),
    ("present", "present when condition"),
    ("count", "multiplicity"),
    ("code", "not found in context group|Incorrect value"),
    ("order", r"\border\b"),
    (NOT_CHECKED, "^Error: not checked"),
)


@dataclass(frozen=True)
class Objection:
    row: str
    """Such as "10011/5", in PixelMed's edition; "tree" if no template is named."""
    kind: str
    text: str


@dataclass(frozen=True)
class Answer:
    output: str
    cpu_seconds: float


def run(files: Sequence[Path]) -> list[Answer]:
    java = shutil.which("java")
    if not (java and shutil.which("javac") and JAR.exists()):
        raise IodcError("PixelMed was not found; install Debian's libpixelmed-java and default-jdk")
    done = subprocess.run(
        [java, *_LIMITS, "-cp", str(JAR), str(_DRIVER)],
        input="".join(f"{file}\n" for file in files).encode(),
        capture_output=True,
        check=False,
    )
    answers = _ANSWER.findall(done.stdout.decode(errors="replace"))
    if len(answers) < len(files):
        cause = done.stderr.decode(errors="replace").strip()[-500:]
        raise IodcError(f"{files[len(answers)]}: PixelMed stopped: {cause}")
    return [Answer(output, int(nanoseconds) / 1e9) for output, nanoseconds in answers]


def errors(files: Sequence[Path]) -> dict[Path, list[Objection]]:
    """Its answers are kept under build/, since a file takes it up to half a minute."""
    folder = WORK / "pixelmed"
    folder.mkdir(parents=True, exist_ok=True)
    program = JAR.resolve().name.encode() + _DRIVER.read_bytes()
    kept = {f: folder / hashlib.sha256(program + f.read_bytes()).hexdigest() for f in files}
    if new := [file for file in files if not kept[file].exists()]:
        for file, answer in zip(new, run(new), strict=True):
            kept[file].write_text(answer.output, encoding="utf-8")
    return {file: list(objections(kept[file].read_text(encoding="utf-8"))) for file in files}


def objections(output: str) -> Iterator[Objection]:
    for line in output.splitlines():
        if line.startswith(("Error", "Parent content item")):
            place = _ROW.match(line)
            row = "/".join(filter(None, (place[1].upper(), place[2]))) if place else "tree"
            kind = next((name for name, words in _CLASSES if re.search(words, line)), "other")
            yield Objection(row, kind, _PATH.sub("", line.split(": ", 2)[-1]) if place else line)
