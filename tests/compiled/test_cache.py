"""The cache of compiled profiles. The compiler runs once, and its output is then replayed."""

import os
import shutil
import stat
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import cache as once
from pathlib import Path
from threading import Barrier

import pytest

import iodc
from iodc.compiled import cache, cache_entries, cache_folders, cache_key, shipped
from iodc.compiled.inputs import Input
from tests.batch.files import check, write
from tests.compiled.site import FOUND, PROFILE, python

SITE = Input("profile", "site.yaml", PROFILE.encode())
OWN = "additions.py"
CHECK = """
import iodc, sys
print(*(each.keyword for each in iodc.validate("d/a.dcm", profiles="site.yaml").findings))
print(*{"yaml", "jinja2", "lxml", "lark", "iodc_codegen"} & set(sys.modules))"""


@once
def compiled():
    folder = Path(cache.files_for([SITE]).folder)
    paths = (path for path in folder.rglob("*.*") if path.suffix != ".pyc")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


@pytest.fixture
def runs(tmp_path, monkeypatch):
    """An empty cache, and the runs of the compiler."""
    files, runs = compiled(), []
    monkeypatch.setenv("IODC_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr(tempfile, "tempdir", str(write("temp/keep", "").parent.absolute()))
    monkeypatch.setattr(cache, "_compile", lambda inputs: runs.append(inputs) or files)
    return runs


def entry(*inputs):
    return Path(cache.files_for(inputs or [SITE]).folder)


def numbered(number):
    return SITE._replace(content=b"#%d" % number)


def test_a_second_run_loads_none_of_the_compiler():
    assert check("d", "--profile", "site.yaml").code == 1
    assert set(python(CHECK)) == FOUND


def test_an_entry_has_bytecode_even_if_python_writes_none(runs, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    assert len(list(entry().rglob("*.pyc"))) == len(list(entry().rglob("*.py"))) > 2
    assert len(runs) == 1


def test_the_key_has_the_content_the_order_and_the_installation(monkeypatch):
    one, two = numbered(1), numbered(2)
    assert cache_key.key_of([one]) == cache_key.key_of([one._replace(path="other.yaml")])
    keys = [cache_key.key_of(each) for each in ([one], [two], [one, two], [two, one])]
    monkeypatch.setattr(cache_key, "_installation", cache_key._installation.__wrapped__)
    for name, value in (("digest", "other"), ("schema_folder", "s"), ("compiler_folder", "c")):
        monkeypatch.setattr(shipped, name, lambda value=value: value)
        keys.append(cache_key.key_of([one]))
    for path in ("s/standard/table.yaml", "s/profiles/data/a.yaml", "c/schema/load.py"):
        write(path, "changed")
        keys.append(cache_key.key_of([one]))
    monkeypatch.setattr(iodc, "__version__", "9")
    keys.append(cache_key.key_of([one]))
    assert len(set(keys)) == len(keys)


@pytest.mark.parametrize("name", [OWN, "iodc-package.json"])
@pytest.mark.parametrize("damage", [Path.unlink, lambda path: path.write_bytes(b"[]")])
def test_a_damaged_entry_is_built_again(runs, name, damage):
    damage(entry() / name)
    assert (entry() / name).read_bytes() == compiled()[name]
    assert (len(runs), len(os.listdir("cache/packages"))) == (2, 1)


def test_damaged_bytecode_is_passed_over(runs):
    for path in entry().rglob("*.pyc"):
        path.write_bytes(path.read_bytes()[:40])
    assert set(python(CHECK)) == FOUND


def test_a_run_goes_on_with_its_profile_if_the_cache_is_deleted(runs):
    entry()
    script = "import iodc, os, shutil; iodc.validate(b'', profiles='site.yaml')\n"
    assert set(python(f"{script}shutil.rmtree(os.environ['IODC_CACHE_DIR']){CHECK}")) == FOUND


def test_first_runs_at_once_share_one_entry(runs, monkeypatch):
    barrier, files = Barrier(4, timeout=60), compiled()
    monkeypatch.setattr(cache, "_compile", lambda _: (barrier.wait(), files)[1])
    with ThreadPoolExecutor(4) as threads:
        found = set(threads.map(entry, [SITE] * 4))
    assert found == set(Path("cache/packages").absolute().iterdir())
    assert len(found) == 1


@pytest.mark.parametrize("limit", ["MOST_ENTRIES", "MOST_BYTES"])
def test_the_entries_that_were_used_least_go(runs, monkeypatch, limit):
    first, second = entry(numbered(1)), entry(numbered(2))
    size = sum(path.stat().st_size for path in first.rglob("*"))
    monkeypatch.setattr(cache_entries, limit, 2 if limit == "MOST_ENTRIES" else size * 2.5)
    os.utime(first, (1, 1))
    os.utime(second, (2, 2))
    foreign = write("cache/packages/mine.txt", "").absolute()
    kept = {entry(numbered(1)), entry(numbered(3)), foreign}
    assert set(first.parent.iterdir()) == kept


def test_without_a_home_a_temporary_folder_serves_the_next_run_too(runs, monkeypatch):
    monkeypatch.setenv("IODC_CACHE_DIR", os.path.abspath("site.yaml/cache"))
    assert entry() == entry()
    assert (entry().is_relative_to(tempfile.gettempdir()), len(runs)) == (True, 1)


@pytest.mark.posix
def test_a_folder_that_others_can_write_is_not_used(runs):
    private = entry().parent
    assert stat.S_IMODE(private.stat().st_mode) == 0o700
    private.chmod(0o777)
    shared = entry().parent
    shared.chmod(0o777)
    cache_folders._of_process.cache_clear()
    assert len({private, shared, entry().parent}) == len(runs) == 3
    cache_folders._of_process.cache_clear()


@pytest.mark.posix
def test_the_cache_is_where_the_system_keeps_caches(runs, tmp_path, monkeypatch):
    monkeypatch.delenv("IODC_CACHE_DIR")
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.setenv("XDG_CACHE_HOME", "relative")
    usual = "Library/Caches" if sys.platform == "darwin" else ".cache"
    assert entry().parent == tmp_path / "home" / usual / "iodc/packages"
    shutil.rmtree("home")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "xdg"))
    assert entry().parent == tmp_path / "xdg/iodc/packages"
