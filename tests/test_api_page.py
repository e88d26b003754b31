"""docs/api.md is true: its names exist, and its code runs and is well typed."""

import dataclasses
import inspect
import os
import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pydicom
import pytest
from pydicom.uid import ExplicitVRLittleEndian, ImplicitVRLittleEndian
from pynetdicom import AE, _config

import iodc
from iodc import descriptions
from tests.batch.files import encoded, image, write, write_image, zip_of
from tests.rules.built import example

ROOT = Path(__file__).resolve().parents[1]
PAGE = (ROOT / "docs" / "api.md").read_text()
BLOCKS = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)
TYPED = """
from typing import assert_type
from iodc.descriptions import Attribute
from iodc.testing import assert_valid

assert_type(iodc.validate(b"", select="a", ignore=["b"], template=1500), iodc.Report)
assert_type(iodc.validate_all(Path("a"), complete=True, profiles="volumes"), list[iodc.Report])
assert_type(iodc.validate_module(code, "a", facts={"b": True}).findings[0], iodc.Finding)
assert_type(ct_image.validate(code, ignore="a"), iodc.Report)
assert_type(assert_valid(code, select="a", fail_on="note"), iodc.Report)
assert_type(iodc.describe_iod("a", profiles=[Path("b")]).modules[0].attributes[0], Attribute)
assert_type(iodc.IodcError(iodc.__version__), iodc.IodcError)
iodc.validate(code, ignored="a")  # type: ignore[call-arg]
iodc.validate(code, show_values="a")  # type: ignore[arg-type]
ct_image.validate(code, profiles="a")  # type: ignore[call-arg]
iodc.no_such_name  # type: ignore[attr-defined]
"""


def test_the_public_names_are_those_of_the_page():
    named = set(re.findall(r"`iodc\.(\w+)`", PAGE.partition("These are public")[0]))
    assert named == set(iodc.__all__) <= set(dir(iodc))
    assert all(getattr(iodc, name) for name in named)
    assert not hasattr(iodc, "no_such_name")


def test_the_page_has_every_argument_and_field():
    for function in (iodc.validate, iodc.validate_all, iodc.validate_module, iodc.describe_iod):
        parameters = inspect.signature(function).parameters.values()
        assert all(f"`{p.name}" in PAGE for p in parameters if p.kind is p.KEYWORD_ONLY)
    for name in descriptions.__all__:
        listed = ", ".join(f"`{f.name}`" for f in dataclasses.fields(getattr(descriptions, name)))
        assert f"| `{name}` | {listed} |" in PAGE


def test_importing_iodc_loads_nothing_else_of_it():
    script = "import sys, iodc; print(*(each for each in sys.modules if 'iodc' in each))"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert [each for each in loaded if each.startswith("iodc")] == ["iodc"]


def test_the_code_of_the_page_runs(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write("scan.dcm", encoded(example("ct_image")))
    write_image("study/1.dcm", 1)
    write_image("study/2.dcm", 2)
    write("export.zip", zip_of(("3.dcm", encoded(image(3)))))
    names = {}
    for block in BLOCKS:
        exec(block, names)
    printed = capsys.readouterr().out
    assert "study/2.dcm checked True" in printed.replace(os.sep, "/")
    assert "PlanarConfiguration 1C SamplesPerPixel is greater than 1" in printed
    assert names["report"].ok and len(names["reports"]) == 2


@pytest.mark.long
def test_a_program_that_uses_the_whole_api_passes_mypy(tmp_path):
    program = write(tmp_path / "program.py", "\n".join([*BLOCKS, TYPED]))
    paths = os.pathsep.join(str(ROOT / each) for each in ("", "generated"))
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", program]
    environment = os.environ | {"MYPYPATH": paths}
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


@contextmanager
def association(folder, *, strict=True, syntax=ExplicitVRLittleEndian):
    names = {}
    exec(next(block for block in BLOCKS if "def serve" in block), names)
    server = names["serve"](("127.0.0.1", 0), folder, strict)
    try:
        user = AE()
        user.add_requested_context(image().SOPClassUID, syntax)
        opened = user.associate("127.0.0.1", server.server_address[1])
        assert opened.is_established
        try:
            yield opened
        finally:
            opened.release()
    finally:
        server.shutdown()


def sendable(**changes):
    encoded(dataset := image(**changes))
    return dataset


@pytest.mark.parametrize("syntax", [ExplicitVRLittleEndian, ImplicitVRLittleEndian])
def test_the_handler_stores_what_is_valid_and_refuses_the_rest(tmp_path, syntax):
    with association(tmp_path, syntax=syntax) as peer:
        accepted = peer.send_c_store(sendable())
        refused = peer.send_c_store(sendable(PatientSex="SECRET"))
    assert accepted.Status == 0 and "ErrorComment" not in accepted
    assert (refused.Status, refused.OffendingElement) == (0xA900, 0x00100040)
    assert refused.ErrorComment == "enumerated-value PatientSex"
    (stored,) = tmp_path.iterdir()
    assert pydicom.dcmread(stored).PatientSex == "" and iodc.validate(stored).ok


def test_the_lenient_handler_stores_a_faulty_instance_and_warns(tmp_path):
    with association(tmp_path, strict=False) as peer:
        assert peer.send_c_store(sendable(PatientSex="X")).Status == 0xB007
    assert len(list(tmp_path.iterdir())) == 1


def test_the_handler_judges_the_bytes_as_they_came(tmp_path, monkeypatch):
    monkeypatch.setattr(_config, "STORE_SEND_CHUNKED_DATASET", True)  # Sends a file undecoded.
    cut = write(tmp_path / "cut.dcm", encoded(image())[:-2])
    with association(tmp_path, strict=False) as peer:
        response = peer.send_c_store(cut)
    assert (response.Status, response.ErrorComment) == (0xC000, "truncated PixelData")
    assert list(tmp_path.iterdir()) == [cut]


def test_the_handler_reports_no_success_for_what_it_cannot_write(tmp_path):
    with association(tmp_path / "absent") as peer:
        assert peer.send_c_store(sendable()).Status == 0xA700
