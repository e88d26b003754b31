"""With every cache off, the findings are the same."""

import os
import random
import subprocess
import sys
from copy import deepcopy

import pytest

from tests.batch.files import COMMAND, encoded, write
from tests.rules.built import example, with_frames

KEEPS = """
from iodc import caches
calls, kept, seen = [], caches.new_dict(), caches.new_set()
remembered = caches.memoised(1)(calls.append)
remembered(1), remembered(1), kept.setdefault(1, 1), seen.add(1)
caches.keep_decoded(("US", b"12"), 2, (1,))
print(len(calls), len(kept), len(seen), len(caches.decoded))
"""


def output(command, *, cached):
    environment = os.environ | {"IODC_NO_CACHE": "" if cached else "1"}
    return subprocess.run(command, env=environment, capture_output=True, text=True).stdout


def assert_same_without_caches(folder):
    """In one process, so that each file meets what the others have left."""
    command = [
        *COMMAND,
        folder,
        "--format",
        "json",
        "--jobs",
        "1",
        "--show-values",
        "--list-unknown",
    ]
    lines = output(command, cached=True).splitlines()
    assert lines == output(command, cached=False).splitlines()
    assert any('"error"' in line for line in lines)


def test_nothing_is_kept_while_they_are_off():
    assert output([sys.executable, "-c", KEEPS], cached=True) == "1 1 1 1\n"
    assert output([sys.executable, "-c", KEEPS], cached=False) == "2 0 0 0\n"


@pytest.mark.parametrize("folder", ["corpus", "vendors", "cases"])
def test_real_files(shared, folder):
    assert_same_without_caches(shared / folder)


def damaged(whole, chance):
    """With a few attributes removed or emptied, at any depth."""
    dataset, places = deepcopy(whole), []
    dataset.walk(lambda item, element: places.append((item, element)))
    for item, element in chance.sample([p for p in places if p[1].keyword[:3] != "SOP"], 3):
        if chance.random() < 0.5:
            element.clear()
        else:
            del item[element.tag]
    return encoded(dataset)


@pytest.mark.parametrize("iod", ["enhanced_ct_image", "enhanced_mr_image", "segmentation"])
def test_damaged_images_whose_frames_repeat(tmp_path, iod):
    whole, chance = with_frames(example(iod), 6), random.Random(1)
    for number in range(40):
        write(tmp_path / f"{number}.dcm", damaged(whole, chance))
    assert_same_without_caches(tmp_path)
