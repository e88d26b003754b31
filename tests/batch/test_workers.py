import os
import shutil
import signal
import sys
import zipfile
from contextlib import closing

import pytest

from iodc.batch import dispatch, pool, spool
from iodc.batch.dispatch import Dispatcher
from iodc.batch.journal import setup_of
from iodc.batch.reporting import Reporting
from iodc.batch.sources import Place, Source
from iodc.checker import Checker
from iodc.options import Options
from tests.batch.files import (
    check,
    check_json,
    encoded,
    image,
    write,
    write_archive,
    write_image,
    zip_of,
)

TWIN = os.path.join("d", "twin.dcm")
DIES_ON_POISON = """
import os
from iodc.batch.worker import Worker
check = Worker.check
def fragile(self, source):
    print("noise from a library")
    if "poison" in source.name:
        os._exit(9)
    return check(self, source)
Worker.check = fragile
"""


@pytest.fixture
def expected():
    write_archive("d")
    run = check_json("d", "--jobs", "1")
    assert run.found[TWIN] == ["error sop-instance-uid-reused"]
    return run


@pytest.fixture(scope="module")
def cluster():
    distributed = pytest.importorskip("distributed", reason="needs the dask extra")
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        scheduler_port=0,
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"allowed_failures": 1},
    ) as started:
        yield started


def after_some_files(monkeypatch, action):
    add = Reporting.add

    def counting(self, source, result):
        if self.totals.files == 3:
            action()
        add(self, source, result)

    monkeypatch.setattr(Reporting, "add", counting)


def test_many_processes_give_the_report_of_one(expected):
    assert check_json("d", "--jobs", "3") == expected


@pytest.mark.posix
def test_dask_gives_the_report_of_one_process_though_a_worker_is_killed_midway(
    expected, cluster, monkeypatch
):
    victim = cluster.workers[0].pid
    after_some_files(monkeypatch, lambda: os.kill(victim, signal.SIGKILL))
    run = check_json("d", "--scheduler", cluster.scheduler_address)
    assert (run.code, run.out) == (expected.code, expected.out)
    assert cluster.workers[0].pid != victim


def test_a_file_that_kills_dask_workers_costs_only_itself(cluster, monkeypatch):
    from iodc.batch import cluster as module

    def fragile(run, options, setup, sources):
        import os

        from iodc.batch.cluster import _check

        if sources[0].name == "poison":
            os._exit(9)
        return _check(run, options, setup, sources)

    write_image("a.dcm")
    write("poison", "")
    monkeypatch.setattr(module, "_check", fragile)
    run = check_json(".", "--scheduler", cluster.scheduler_address)
    assert (run.files, run.found) == (["a.dcm", "poison"], {"poison": ["error crashed"]})


@pytest.mark.parametrize("scheme", ["tar", "zip"])
def test_a_relative_chained_url_is_read_by_dask_workers_in_another_folder(cluster, scheme):
    write_archive("d", 3)
    shutil.make_archive("d", scheme, "d")
    with cluster.get_client() as client:
        assert os.getcwd() not in client.run(os.getcwd).values()
    url = f"{scheme}://::d.{scheme}"
    run = check_json(url, "--scheduler", cluster.scheduler_address)
    assert run.out == check_json(url, "--jobs", "1").out
    assert run.found[f"{scheme}://twin.dcm::d.{scheme}"] == ["error sop-instance-uid-reused"]


def test_a_cluster_with_other_code_is_refused(cluster, monkeypatch):
    write_image("a.dcm")
    monkeypatch.setattr("iodc.batch.cluster.setup_of", lambda *_: "other")
    run = check("a.dcm", "--scheduler", cluster.scheduler_address)
    assert run.code == 2
    assert "another version of iodc" in run.err


def test_the_scheduler_flag_says_what_to_install(monkeypatch):
    write_image("a.dcm")
    monkeypatch.setitem(sys.modules, "distributed", None)
    run = check("a.dcm", "--scheduler", "inproc://unused")
    assert (run.code, "iodc[dask]" in run.err) == (2, True)


def test_a_worker_killed_midway_loses_nothing(expected, monkeypatch):
    started = []
    start = pool._Process._start
    monkeypatch.setattr(pool._Process, "_start", lambda p: (start(p), started.append(p._child)))
    after_some_files(monkeypatch, lambda: [child.kill() for child in started[:]])
    assert check_json("d", "--jobs", "2") == expected
    assert len(started) > 2
    assert all(child.poll() is not None for child in started)


def test_a_file_that_kills_its_worker_costs_only_itself(expected, monkeypatch):
    write("d/s2/010.poison", "")
    monkeypatch.setattr(pool, "COMMAND", [*pool.COMMAND[:-1], DIES_ON_POISON + pool.COMMAND[-1]])
    found = check_json("d", "--jobs", "2").found
    assert found == expected.found | {os.path.join("d", "s2", "010.poison"): ["error crashed"]}


def test_workers_that_cannot_start_stop_the_run(expected, monkeypatch):
    monkeypatch.setattr(pool, "COMMAND", [sys.executable, "-S", "-c", "pass"])
    run = check("d", "--jobs", "2")
    assert (run.code, "--jobs 1" in run.err) == (2, True)


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_damaged_validators_stop_the_run(jobs):
    shipped = Checker().package.__path__[0]
    shutil.copytree(shipped, "damaged", ignore=shutil.ignore_patterns("modules", "macros"))
    write_archive("d", 2)
    run = check("d", "--validators", "damaged", "--jobs", jobs)
    assert (run.code, "damaged" in run.err) == (2, True)


def test_an_unforeseen_error_costs_one_file_and_shows_no_value(monkeypatch):
    write_image("a.dcm")
    monkeypatch.setattr(Checker, "check", lambda *_: int("Secret"))
    run = check_json("a.dcm")
    assert (run.found, "Secret" in run.out) == ({"a.dcm": ["error crashed"]}, False)


@pytest.mark.parametrize(("few", "pools"), [(100, []), (10, [2])])
def test_by_default_all_cores_are_used_but_not_for_a_few_files(expected, monkeypatch, few, pools):
    made = []
    real = pool.Pool
    monkeypatch.setattr(pool, "Pool", lambda *a: made.append(a[-1]) or real(*a))
    monkeypatch.setattr(dispatch, "cores", lambda: 2)
    monkeypatch.setattr(dispatch, "FEW_FILES", few)
    monkeypatch.setattr(dispatch, "PATIENCE", 3600)
    assert (check_json("d"), made) == (expected, pools)


def test_files_are_drawn_only_as_results_are_taken():
    path = str(write_image("a.dcm").absolute())
    endless = (Source(str(number), Place(path)) for number in range(10**9))
    with closing(Dispatcher(Options(), Checker(Options()), jobs=2)) as dispatcher:
        assert next(dispatcher.outcomes(endless))[0].name == "0"
    assert int(next(endless).name) < 1000


def test_reports_that_were_spooled_to_disk_come_back_whole(expected, monkeypatch):
    monkeypatch.setattr(spool, "HELD_FINDINGS", 4)
    assert check_json("d", "--jobs", "1") == expected
    assert len(set(expected.files)) == len(expected.files) == 26


def test_a_streamed_report_ends_with_further_lines_for_findings_between_instances(expected):
    run = check_json("d", "--stream")
    assert run.files[:26] == expected.files
    assert TWIN in run.files[26:]
    assert sum(len(line["findings"]) for line in run.lines) == sum(
        map(len, expected.found.values())
    )


def test_the_rules_between_instances_can_be_turned_off(expected):
    assert TWIN not in check_json("d", "--no-between-instances").found


def test_a_dask_worker_opens_a_zip_file_once_for_a_run_and_lets_it_go(monkeypatch):
    from iodc.batch import cluster as module

    opened = []
    real = zipfile.ZipFile
    path = str(write("a.zip", zip_of(("a", encoded(image())))).absolute())
    monkeypatch.setattr(zipfile, "ZipFile", lambda file: opened.append(file) or real(file))
    task = Options(), setup_of(Options(), Checker()), [Source("a", Place(path, members=(0,)))]
    for run in ("one", "one", "one", "two"):
        assert module._check(run, *task)[0][0].report.iod
    assert [file.closed for file in opened] == [True, False]
    module._release("two")
    assert opened[1].closed


def test_no_dask_worker_holds_a_file_after_the_run(cluster):
    def held():
        from iodc.batch.cluster import _workers

        return len(_workers)

    write("a.zip", zip_of(("in.zip", zip_of(("a", encoded(image()))))))
    run = check_json("a.zip", "--scheduler", cluster.scheduler_address)
    assert (run.code, run.files) == (0, ["a.zip!/in.zip!/a"])
    with cluster.get_client() as client:
        assert set(client.run(held).values()) == {0}
