import gc
import subprocess
import sys

import iodc
from tests.batch.files import encoded, image, write, write_image
from tests.rules.built import example

# A new process, so that the threads also meet in the first imports and in empty caches.
SCRIPT = """
import gc, sys, iodc
from concurrent.futures import ThreadPoolExecutor

def check(path):
    reports = iodc.validate(path), *iodc.validate_all(path), iodc.validate_module(path, "patient")
    return repr((reports, iodc.validate(path, show_values=True, ignore="type2-*")))

sys.setswitchinterval(1e-5)
paths = sys.argv[1:] * 4
with ThreadPoolExecutor(8) as pool:
    together = list(pool.map(check, paths))
assert gc.isenabled()
assert together == list(map(check, paths))
print(len(set(together)), sum("severity='error'" in each for each in set(together)))
"""


def test_threads_that_check_at_once_get_what_one_gets(tmp_path):
    paths = [write_image(tmp_path / f"{n}.dcm", n, PatientSex="MX"[n % 2]) for n in range(8)]
    for iod in ("enhanced_ct_image", "key_object_selection_document", "rt_plan"):
        paths.append(write(tmp_path / iod, encoded(example(iod))))
        paths.append(write(tmp_path / f"{iod}.2", encoded(example(iod, Modality=...))))
    done = subprocess.run([sys.executable, "-c", SCRIPT, *paths], capture_output=True, text=True)
    assert (done.stderr, done.stdout.split()) == ("", ["14", "7"])


def test_the_collector_stays_on_if_another_thread_ends_its_check_in_between(monkeypatch):
    def as_the_other_thread_ends():
        gc.enable()
        return False

    dataset = image()
    with monkeypatch.context() as patch:
        patch.setattr(gc, "isenabled", as_the_other_thread_ends)
        iodc.validate(dataset)
    is_on = gc.isenabled()
    gc.enable()
    assert is_on
