"""The manual's ids and excerpts are those of the shipped package."""

import re
from pathlib import Path

import iodc_validators
from iodc.cli import main
from iodc.packages import requirement_ids

ROOT = Path(__file__).resolve().parents[1]


def test_the_ids_in_the_manual_exist():
    pages = ["README.md", "docs/reports.md", "docs/checking.md", "docs/explaining.md"]
    text = " ".join((ROOT / page).read_text() for page in pages)
    named = set(re.findall(r"\b(?:iod/\w+/\w+|[a-z_]+(?:/[A-Z][A-Za-z]+)+)/[a-z][\w-]+", text))
    assert len(named) > 8
    assert named - set(requirement_ids(iodc_validators, "")) == set()


def test_the_code_that_the_architecture_quotes_is_the_generated_code():
    page = (ROOT / "docs" / "architecture.md").read_text()
    code = (Path(iodc_validators.__path__[0]) / "macros/image_pixel_description.py").read_text()
    quotes = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    assert len(quotes) == 2
    assert all(" ".join(quote.split()) in " ".join(code.split()) for quote in quotes)


def test_the_files_that_the_architecture_names_exist():
    page = (ROOT / "docs" / "architecture.md").read_text()
    named = set(re.findall(r"`([\w/]+(?:\.py|\.yaml|\.json|/))`", page)) - {"iod/", "encoding/"}
    roots = ["", "iodc", "codegen/iodc_codegen", "codegen/iodc_codegen/docbook"]
    assert {name for name in named if not any((ROOT / r / name).exists() for r in roots)} <= {
        "image_pixel_description/PlanarConfiguration/"
    }


def test_the_first_screen_in_the_readme_is_that_of_the_shared_files(shared, monkeypatch, capsys):
    command, screen = re.search(
        r"\$ iodc (check corpus vendors)\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL
    ).groups()
    monkeypatch.chdir(shared)
    main([*command.split(), "--jobs", "1"])
    assert capsys.readouterr().out.startswith(screen + "\n==")
