import pytest

from iodc.checker import Checker
from iodc.options import Options
from iodc_codegen.assemble import assemble
from iodc_codegen.emit.package import compile_package
from iodc_codegen.profiles.package import write_package
from iodc_codegen.schema.load import schema_folder


@pytest.fixture(scope="session")
def validators(tmp_path_factory):
    """The folder of a package with the profile."""
    schema = assemble(profiles=[schema_folder() / "profiles" / "volumes.yaml"]).schema
    folder = tmp_path_factory.mktemp("volumes") / "volume_validators"
    write_package(compile_package(schema).files, folder)
    return folder


@pytest.fixture(scope="session")
def judged(validators):
    """Gives the profile's findings for data sets, each with the position of its own."""
    checker = Checker(Options(validators=validators))

    def judge(datasets):
        instances = checker.instance_set()
        for position, dataset in enumerate(datasets):
            instances.add(f"{position:03}", checker.check(dataset).summary)
        return [(int(file), f) for file, f in instances.findings() if f.rule.startswith("volume-")]

    return judge
