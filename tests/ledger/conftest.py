import pytest

from iodc_codegen.analysis import Analysis
from iodc_codegen.ledger import Ledger
from iodc_codegen.schema.load import load_ledger, schema_folder
from tests.ledger.fragments import Fragments
from tests.rules.built import schema


@pytest.fixture(scope="session")
def fragments():
    return Fragments(Analysis(schema()))


@pytest.fixture(scope="session")
def ledger(fragments):
    return Ledger(fragments.analysis, load_ledger(schema_folder()))
