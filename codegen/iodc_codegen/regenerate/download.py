"""Fetches an edition's DocBook from NEMA."""

from __future__ import annotations

import re
import urllib.error
import urllib.request
from http.client import HTTPException
from pathlib import Path

from iodc.errors import IodcError
from iodc_codegen.docbook.parts import PARTS

NEMA = "https://dicom.nema.org/medical/dicom"
LARGEST = 200_000_000
"""In bytes, for one part. PS3.3 has about 25 MB."""

_NEEDED = ("part03", "part04", "part06")
_TIMEOUT = 60


def download(edition: str, base_url: str, downloads: Path) -> Path:
    """Gives the folder of the parts. It is not touched unless all that the server has arrive."""
    if not re.fullmatch(r"[0-9]{4}[a-z]|current", edition):
        raise IodcError(f"{edition!r} is no edition; write one like 2026d, or current")
    if not base_url.startswith(("https://", "http://")):
        raise IodcError(f"{base_url}: the base URL must start with https:// or http://")
    base = f"{base_url.rstrip('/')}/{edition}/source/docbook"
    parts = {p: _fetch(f"{base}/{p}/{p}.xml", needed=p in _NEEDED) for p in PARTS.values()}
    folder = downloads / edition
    folder.mkdir(parents=True, exist_ok=True)
    for part, data in parts.items():
        if data is None:
            (folder / f"{part}.xml").unlink(missing_ok=True)
        else:
            (folder / f"{part}.xml").write_bytes(data)
    return folder


def _fetch(url: str, *, needed: bool) -> bytes | None:
    try:
        with urllib.request.urlopen(url, timeout=_TIMEOUT) as response:
            data: bytes = response.read(LARGEST + 1)
            promised = response.headers.get("Content-Length", "")
    except urllib.error.HTTPError as error:
        error.close()
        if error.code == 404 and not needed:
            return None
        hint = "; is there such an edition? The newest is also 'current'" * (error.code == 404)
        raise IodcError(f"{url}: the server answers {error.code}{hint}") from error
    except (OSError, HTTPException, ValueError) as error:
        raise IodcError(f"{url}: cannot be fetched: {getattr(error, 'reason', error)}") from error
    if len(data) > LARGEST:
        raise IodcError(f"{url}: is larger than {LARGEST:,} bytes")
    if promised.isdecimal() and len(data) < int(promised):
        raise IodcError(f"{url}: ended after {len(data):,} of {int(promised):,} bytes")
    return data
