import pytest

from iodc_codegen.assemble import assemble
from iodc_codegen.examples.build import Builder
from tests.proof.pairs import PairFinder


@pytest.fixture(scope="session")
def schema():
    return assemble().schema


@pytest.fixture(scope="session")
def builder(schema):
    return Builder(schema)


@pytest.fixture(scope="session")
def finder(builder):
    return PairFinder(builder)
