"""With every cache off, the findings are the same."""

import os
import random
import subprocess
from copy import deepcopy
from dataclasses import astuple

import pytest

from iodc import caches
from iodc.checker import Checker
from tests.batch.files import COMMAND, encoded, write_archive
from tests.rules.built import example, with_frames


def outcomes(sources):
    checker = Checker()
    results = map(checker.check, sources)
    return [(list(map(astuple, each.report.findings)), each.summary) for each in results]


def assert_same_without_caches(sources):
    cached = outcomes(sources)
    with caches.switched_off():
        assert outcomes(sources) == cached
    assert any(findings for findings, _ in cached)


@pytest.mark.parametrize("folder", ["corpus", "vendors", "cases"])
def test_real_files(shared, folder):
    assert_same_without_caches(sorted(p for p in (shared / folder).rglob("*") if p.is_file()))


def damaged(whole, chance):
    """With a few attributes removed or emptied, at any depth."""
    dataset, places = deepcopy(whole), []
    dataset.walk(lambda item, element: places.append((item, element)))
    for item, element in chance.sample(places, 3):
        if element.keyword.startswith("SOP"):
            continue
        if chance.random() < 0.5:
            element.clear()
        else:
            del item[element.tag]
    return encoded(dataset)


@pytest.mark.parametrize("iod", ["enhanced_ct_image", "enhanced_mr_image", "segmentation"])
def test_damaged_images_whose_frames_repeat(iod):
    whole, chance = with_frames(example(iod), 6), random.Random(1)
    assert_same_without_caches([damaged(whole, chance) for _ in range(40)])


def test_nothing_is_kept_while_they_are_off():
    calls = []
    remembered = caches.memoised(1)(calls.append)
    with caches.switched_off():
        Checker().check(encoded(example("ct_image")))
        remembered(1), remembered(1)
        kept = caches.new_dict()
        kept[1] = 1
        assert (caches.decoded, kept, calls) == ({}, {}, [1, 1])
    remembered(2), remembered(2)
    assert calls == [1, 1, 2]


def test_the_environment_turns_them_off(tmp_path):
    write_archive(tmp_path, 6)
    script = "from iodc import caches; print(type(caches.new_set()) is set)"

    def output(command, switch):
        environment = os.environ | {"IODC_NO_CACHE": switch}
        return subprocess.run(command, env=environment, capture_output=True, text=True).stdout

    assert [output([COMMAND[0], "-c", script], each) for each in "01"] == ["True\n", "False\n"]
    assert output([*COMMAND, tmp_path], "1") == output([*COMMAND, tmp_path], "0") != ""
