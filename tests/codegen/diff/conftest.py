import pytest

from iodc_codegen.assemble import assemble


@pytest.fixture(scope="package")
def shipped():
    return assemble().schema
