import json
import shutil
import subprocess

import pytest

from iodc.cli import main
from iodc_codegen.schema.dump import write_standard
from tests.codegen.schema.small import schema

needs_git = pytest.mark.skipif(not shutil.which("git"), reason="needs git")


def write(folder, type_):
    write_standard(schema(body=f"- {{keyword: Size, type: {type_}}}"), folder / "standard")
    return str(folder)


def git(*arguments):
    identity = ["-c", "user.name=T", "-c", "user.email=t@example.org", "-c", "commit.gpgsign=false"]
    subprocess.run(["git", *identity, *arguments], check=True, capture_output=True)


@pytest.fixture
def repository(tmp_path, monkeypatch):
    """Size is Type 3 in the first commit, 2 in the second and 1 in the working tree."""
    monkeypatch.chdir(tmp_path)
    git("init")
    for type_ in (3, 2):
        write(tmp_path / "schema", type_)
        git("add", "schema")
        git("commit", "-m", "Change")
    write(tmp_path / "schema", 1)
    return tmp_path


@pytest.mark.parametrize(
    ("old", "new", "flags", "code"),
    [(3, 1, [], 0), (3, 1, ["--fail-on-stricter"], 1), (1, 3, ["--fail-on-stricter"], 0)],
)
def test_only_a_stricter_change_fails_and_only_on_request(tmp_path, old, new, flags, code):
    assert main(["diff", write(tmp_path / "a", old), write(tmp_path / "b", new), *flags]) == code


def test_the_report_can_go_to_a_file(tmp_path):
    folders = write(tmp_path / "a", 1), write(tmp_path / "b", 1)
    main(["diff", *folders, "--format", "json", "-o", str(tmp_path / "out")])
    assert json.loads((tmp_path / "out").read_text())["changes"] == []


@needs_git
@pytest.mark.parametrize(
    ("names", "line"),
    [
        (["HEAD~1", "HEAD"], "type: 3 -> 2"),
        (["HEAD"], "type: 2 -> 1"),
        (["HEAD~1:schema", "."], "type: 3 -> 1"),
    ],
)
def test_revisions_are_compared_with_each_other_or_the_tree(repository, capsys, names, line):
    assert main(["diff", *names]) == 0
    assert line in capsys.readouterr().out


@needs_git
def test_a_revision_is_found_from_a_subfolder(repository, monkeypatch, capsys):
    monkeypatch.chdir(repository / "schema" / "standard" / "modules")
    main(["diff", "HEAD~1", "HEAD"])
    assert "type: 3 -> 2" in capsys.readouterr().out


@needs_git
@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("--output=made", "neither a folder nor a git revision"),
        ("nowhere", "nowhere: neither a folder nor a git revision"),
        ("HEAD:docs", "HEAD: this revision has no folder 'docs'"),
        (".git", ".git: has no standard/edition.yaml"),
        ("schema/standard/edition.yaml", "use --patch or --profile"),
    ],
)
def test_what_is_no_schema_is_refused(repository, capsys, name, message):
    assert main(["diff", "--", name, "HEAD"]) == 2
    assert message in capsys.readouterr().err
    assert not list(repository.glob("made*"))


@needs_git
def test_a_mistake_in_a_revision_names_the_revision(repository, capsys):
    (repository / "schema/standard/edition.yaml").write_text("version: 1\neditoin: 2030a\n")
    git("commit", "-am", "Slip")
    assert main(["diff", "HEAD~1", "HEAD"]) == 2
    assert "HEAD:schema/standard/edition.yaml:2: unknown key" in capsys.readouterr().err
