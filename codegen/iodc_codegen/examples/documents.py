"""The smallest well-formed files of other formats that a data set can hold."""

from __future__ import annotations

import struct

_D50 = (0.9642, 1.0, 0.8249)
# The primaries of sRGB, adapted to D50.
_PRIMARIES = {
    b"r": (0.4361, 0.2225, 0.0139),
    b"g": (0.3851, 0.7169, 0.0971),
    b"b": (0.1430, 0.0606, 0.7139),
}
_ICC_HEADER = 128
_TETRAHEDRON = ((0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1))
_FACES = ((0, 2, 1), (0, 1, 3), (0, 3, 2), (1, 2, 3))
_NORMALS = ((0, 0, -1), (0, -1, 0), (-1, 0, 0), (3**-0.5,) * 3)


def icc_profile() -> bytes:
    """A three-component matrix-based input profile of version 2.1 (PS3.3 C.11.15.1.1)."""
    name = b"iodc example\0"
    tags = {
        b"desc": b"desc" + struct.pack(">4xI", len(name)) + name + bytes(78),
        b"cprt": b"text" + bytes(4) + b"No copyright\0",
        b"wtpt": b"XYZ " + bytes(4) + _fixed(_D50),
    }
    for color, primary in _PRIMARIES.items():
        tags[color + b"XYZ"] = b"XYZ " + bytes(4) + _fixed(primary)
        tags[color + b"TRC"] = b"curv" + struct.pack(">4xIH", 1, round(2.2 * 256))
    start = _ICC_HEADER + 4 + 12 * len(tags)
    table, body = struct.pack(">I", len(tags)), b""
    for signature, data in tags.items():
        table += signature + struct.pack(">II", start + len(body), len(data))
        body += data + bytes(-len(data) % 4)
    header = struct.pack(">I4xI", start + len(body), 0x02100000) + b"scnrRGB XYZ "
    header += struct.pack(">6H", 2000, 1, 1, 12, 0, 0) + b"acsp" + bytes(28) + _fixed(_D50)
    return header.ljust(_ICC_HEADER, b"\0") + table + body


def _fixed(numbers: tuple[float, ...]) -> bytes:
    return b"".join(struct.pack(">i", round(each * 2**16)) for each in numbers)


def pdf() -> bytes:
    """One blank page."""
    objects = (
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<<>>>>",
    )
    size = len(objects) + 1
    text, table = "%PDF-1.4\n", f"xref\n0 {size}\n0000000000 65535 f \n"
    for number, each in enumerate(objects, 1):
        table += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{each}\nendobj\n"
    trailer = f"trailer\n<</Size {size}/Root 1 0 R>>\nstartxref\n{len(text)}\n%%EOF"
    return _even(text + table + trailer)


def cda(identifier: str) -> bytes:
    """The elements that CDA Release 2 requires, and a body of plain text."""
    unknown = '<id nullFlavor="NI"/>'
    return _even(f"""\
<?xml version="1.0" encoding="UTF-8"?>
<ClinicalDocument xmlns="urn:hl7-org:v3">
<typeId root="2.16.840.1.113883.1.3" extension="POCD_HD000040"/>
<id root="{identifier}"/>
<code nullFlavor="NI"/>
<effectiveTime value="20000101120000"/>
<confidentialityCode code="N" codeSystem="2.16.840.1.113883.5.25"/>
<recordTarget><patientRole>{unknown}</patientRole></recordTarget>
<author><time value="20000101120000"/><assignedAuthor>{unknown}</assignedAuthor></author>
<custodian><assignedCustodian><representedCustodianOrganization>{unknown}
</representedCustodianOrganization></assignedCustodian></custodian>
<component><nonXMLBody><text mediaType="text/plain">Example</text></nonXMLBody></component>
</ClinicalDocument>""")


def stl() -> bytes:
    """A tetrahedron, in the binary form."""
    triangles = (
        struct.pack("<12f2x", *normal, *(x for corner in face for x in _TETRAHEDRON[corner]))
        for face, normal in zip(_FACES, _NORMALS, strict=True)
    )
    return b"iodc example".ljust(80) + struct.pack("<I", len(_FACES)) + b"".join(triangles)


def obj() -> bytes:
    """The same tetrahedron."""
    lines = [f"v {x:.1f} {y:.1f} {z:.1f}" for x, y, z in _TETRAHEDRON]
    return _even("\n".join(lines + [f"f {a + 1} {b + 1} {c + 1}" for a, b, c in _FACES]))


def mtl() -> bytes:
    return _even("newmtl example\nKd 0.5 0.5 0.5")


def hpgl() -> bytes:
    """One line, drawn with pen 1 (PS3.3 C.29.1.2.1.2)."""
    return _even("IN;PA;PC1,0,0,0;SP1;PU0,0;PD1,1;")


def _even(text: str) -> bytes:
    """Line ends fill it, so that no padding byte is taken for a part of the document."""
    return (text + "\n" * (2 - len(text) % 2)).encode()
