import pytest

from iodc.checker import Checker
from iodc.compiled.inputs import read_profiles
from iodc.options import Options


@pytest.fixture(scope="session")
def judged():
    """Gives the profile's findings for data sets, each with the position of its own."""
    checker = Checker(Options(profiles=read_profiles("volumes")))

    def judge(datasets):
        instances = checker.instance_set()
        for position, dataset in enumerate(datasets):
            instances.add(f"{position:03}", checker.check(dataset).summary)
        return [(int(file), f) for file, f in instances.findings() if f.rule.startswith("volume-")]

    return judge
