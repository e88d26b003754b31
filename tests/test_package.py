import os
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest
from pydicom.data import get_testdata_file

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", str(folder)]
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "site")
    return folder / "site"


def run(installed, *arguments):
    """With -S, so that the editable install of the checkout is not seen."""
    path = os.pathsep.join([str(installed), sysconfig.get_path("purelib")])
    return subprocess.run(
        [sys.executable, "-S", "-m", "iodc", *arguments],
        cwd=installed.parent,
        env=os.environ | {"PYTHONPATH": path},
        capture_output=True,
        text=True,
    )


def test_the_wheel_holds_three_packages(installed):
    names = {each.name for each in installed.iterdir() if each.suffix != ".dist-info"}
    assert names == {"iodc", "iodc_codegen", "iodc_validators"}


def test_the_wheel_checks_a_file_outside_the_checkout(installed):
    done = run(installed, "check", "--format", "html", get_testdata_file("CT_small.dcm"))
    assert (done.returncode, done.stderr) == (0, "")
    assert "CT Image" in done.stdout


def test_the_wheel_carries_the_schema(installed):
    done = run(installed, "explain", "PlanarConfiguration")
    assert "SamplesPerPixel > 1" in done.stdout, done.stderr
