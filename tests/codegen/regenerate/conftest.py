import pytest

from iodc_codegen.regenerate.command import main


class Project:
    """An empty checkout, and `make regenerate` in it."""

    def __init__(self, root, capsys):
        self.root = root
        self._capsys = capsys
        (root / "schema").mkdir(parents=True)

    def run(self, *arguments):
        code = main(["--root", str(self.root), *map(str, arguments)])
        self.out, self.err = self._capsys.readouterr()
        return code

    def write(self, name, text):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def files(self):
        """Each file's bytes and identity, which a rewrite with the same bytes changes too."""
        paths = (path for path in self.root.rglob("*") if path.is_file())
        return {
            path.relative_to(self.root).as_posix(): (path.read_bytes(), path.stat().st_mtime_ns)
            for path in paths
        }


@pytest.fixture
def project(tmp_path, capsys):
    return Project(tmp_path / "project", capsys)
