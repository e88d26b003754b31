import re
import struct
from collections import Counter
from xml.etree import ElementTree

from iodc_codegen.examples import documents


def test_the_icc_profile_is_an_input_profile_whose_tags_lie_within_it():
    profile = documents.icc_profile()
    size, count = int.from_bytes(profile[:4]), int.from_bytes(profile[128:132])
    assert (size, profile[12:24], profile[36:40]) == (len(profile), b"scnrRGB XYZ ", b"acsp")
    tags = list(struct.iter_unpack(">4sII", profile[132 : 132 + 12 * count]))
    assert {b"desc", b"cprt", b"wtpt", b"rXYZ", b"bTRC"} <= {name for name, _, _ in tags}
    assert all(start % 4 == 0 and start + length <= size for _, start, length in tags)


def test_the_offsets_of_the_pdf_lead_to_its_objects():
    pdf = documents.pdf()
    assert pdf[int(re.search(rb"startxref\n(\d+)", pdf)[1]) :].startswith(b"xref")
    offsets = re.findall(rb"(\d{10}) 00000 n", pdf)
    assert [pdf[int(at) :][:7] for at in offsets] == [b"1 0 obj", b"2 0 obj", b"3 0 obj"]


def test_the_cda_document_has_the_identifier():
    root = ElementTree.fromstring(documents.cda("2.25.7"))
    assert root.find("{urn:hl7-org:v3}id").get("root") == "2.25.7"


def test_the_stl_surface_is_closed():
    faces = [
        (each[3:6], each[6:9], each[9:])
        for each in struct.iter_unpack("<12f2x", documents.stl()[84:])
    ]
    edges = Counter((face[at - 1], face[at]) for face in faces for at in range(3))
    assert edges == Counter((end, start) for start, end in edges)
