import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from iodc_codegen.regenerate import download
from tests.codegen.docbook.books import module, row, write_edition

PART = "/dicom/2031a/source/docbook/{0}/{0}.xml"


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        data = self.server.files.get(self.path)
        if data is None:
            self.send_error(404)
            return
        self.send_response(200)
        self.send_header("Content-Length", str(len(data) + self.server.withheld))
        self.end_headers()
        self.wfile.write(data)

    def log_message(self, *_):
        pass


@pytest.fixture(autouse=True)
def server(tmp_path, monkeypatch):
    """Stands in for NEMA in every test here."""
    text = write_edition(tmp_path / "text", module(row("Rows", "1")))
    with HTTPServer(("127.0.0.1", 0), Handler) as running:
        running.files = {PART.format(path.stem): path.read_bytes() for path in text.iterdir()}
        running.asked, running.withheld = [], 0
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        monkeypatch.setenv("IODC_STANDARD_URL", f"http://127.0.0.1:{running.server_port}/dicom/")
        thread = threading.Thread(target=running.serve_forever, args=(0.01,))
        thread.start()
        yield running
        running.shutdown()
        thread.join()


def test_an_edition_is_downloaded_imported_and_compiled(project, server):
    assert project.run("--edition", "2031a") == 0
    assert sorted(server.asked) == [
        PART.format(f"part{n:02}") for n in (3, 4, 5, 6, 10, 15, 16, 18)
    ]
    assert project.out.count("kept as shipped") == 4
    assert "generated/iodc_validators/iods/widget_image.py" in project.files()
    assert project.run("--check", "--docbook", project.root / "build/docbook/2031a") == 0


def test_a_missing_part_leaves_nothing_behind(project, server):
    del server.files[PART.format("part06")]
    assert project.run("--edition", "2031a") == 2
    assert "part06.xml: the server answers 404" in project.err
    assert project.files() == {}


def test_a_download_that_is_cut_short_is_refused(project, server):
    server.withheld = 10
    assert project.run("--edition", "2031a") == 2
    assert "part03.xml: ended after" in project.err


def test_a_download_that_is_too_large_is_refused(project, monkeypatch):
    monkeypatch.setattr(download, "LARGEST", 100)
    assert project.run("--edition", "2031a") == 2
    assert "larger than 100 bytes" in project.err


def test_another_edition_than_the_one_asked_for_is_refused(project, server):
    server.files = {path: data.replace(b"2031a", b"2030e") for path, data in server.files.items()}
    assert project.run("--edition", "2031a") == 2
    assert "the server gave 2030e" in project.err
    assert not (project.root / "schema" / "standard").exists()


def test_a_malformed_edition_is_refused_before_any_request(project, server):
    assert project.run("--edition", "../2031a") == 2
    assert server.asked == []


def test_only_http_is_fetched(project, tmp_path):
    assert project.run("--edition", "2031a", "--base-url", tmp_path.as_uri()) == 2
    assert "must start with https://" in project.err
