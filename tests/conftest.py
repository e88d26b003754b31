import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest

from iodc import garbage

SHARED = Path(__file__).resolve().parents[2] / "shared"


def pytest_configure(config):
    garbage.collect_rarely()
    # One cache of compiled profiles for the session. The workers of xdist inherit it.
    if not hasattr(config, "workerinput"):
        folder = os.environ["IODC_CACHE_DIR"] = tempfile.mkdtemp(prefix="iodc-tests-")
        config.add_cleanup(lambda: shutil.rmtree(folder, ignore_errors=True))


def pytest_runtest_setup(item):
    if sys.platform == "win32" and item.get_closest_marker("posix"):
        pytest.skip("needs a POSIX system")


@pytest.fixture(scope="session")
def shared():
    """The folder with the standard's text, the proposals and the corpus."""
    if not (SHARED / "standard").is_dir():
        pytest.skip("needs ../shared, which holds the standard's text and the corpus")
    return SHARED
