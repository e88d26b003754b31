import pytest

from tests.batch.files import write, write_image
from tests.compiled.site import PROFILE


@pytest.fixture(autouse=True)
def beside_a_profile_and_an_image(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("site.yaml", PROFILE)
    write_image("d/a.dcm")
