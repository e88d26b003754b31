"""Every compressed file of ../shared and of pydicom's wheel. The verdicts are model-labelled."""

from pathlib import Path

import pydicom
import pytest
from pydicom.encaps import generate_frames
from pydicom.pixels.utils import _get_jpg_parameters, get_j2k_parameters

from iodc.reading import UnreadableError
from tests.reading.encoded import root_of
from tests.streams import frames as f

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")  # pydicom's, on broken values.

ERRORS = {
    # The header is a JP2 file's (PS3.5 A.4.4).
    "GDCMJ2K_TextGBR.dcm": ["stream-format PixelData"],
    # RGB over a stream with the color transform (8.2.14).
    "HTJ2K_08_RGB.dcm": ["stream-mismatch PhotometricInterpretation"],
    "HTJ2KLossless_08_RGB.dcm": ["stream-mismatch PhotometricInterpretation"],
    # Four bytes of SIZ were overwritten, and with them the width.
    "JPEG2000-embedded-sequence-delimiter.dcm": ["stream-mismatch Columns"],
    # SIZ says unsigned (8.2.4).
    "J2K_pixelrep_mismatch.dcm": ["stream-mismatch PixelRepresentation"],
    # SOF0 under a lossless transfer syntax, and SOF2 under baseline (A.4.1).
    "sample-op.dcm": ["stream-process PixelData", "stream-mismatch LossyImageCompression"],
    "test_slide_coordinates.dcm": ["stream-process PixelData"],
    # 32 bits (Table 8.2.2-1), and a segment of odd length (G.3).
    "rtdose_rle.dcm": ["transfer-syntax-value BitsAllocated", "stream-malformed PixelData"],
    **{
        f"{name}.dcm": ["transfer-syntax-value BitsAllocated"]
        for name in ("rtdose_rle_1frame", "SC_rgb_rle_32bit", "SC_rgb_rle_32bit_2frame")
    },
}
YBR_FULL = ["transfer-syntax-value PhotometricInterpretation"]
"""In baseline JPEG (Table 8.2.1-1)."""


def compressed(folders):
    for path in sorted(path for each in folders for path in each.rglob("*") if path.is_file()):
        try:
            _, value = root_of(path).get(0x7FE00010, ("", None))
        except UnreadableError:
            continue
        if getattr(value, "fragments", None):
            yield path, value.fragments


@pytest.fixture(scope="module", params=["pydicom", "shared"])
def files(request):
    folders = [Path(pydicom.__file__).parent / "data" / "test_files"]
    if request.param == "shared":
        shared = request.getfixturevalue("shared")
        folders = [shared / "corpus", shared / "vendors", shared / "cases" / "valid"]
    found = list(compressed(folders))
    assert len(found) > 30
    return found


def test_each_error_is_one_that_the_text_bears_out(files):
    for path, _ in files:
        header = pydicom.dcmread(path, stop_before_pixels=True, force=True)
        form = header.file_meta.TransferSyntaxUID, header.get("PhotometricInterpretation")
        expected = YBR_FULL if form == (f.syntax(50), "YBR_FULL") else ERRORS.get(path.name, [])
        found = (e for e in f.findings(path, all_frames=True) if e.severity == "error")
        assert sorted(f"{e.rule} {e.keyword}" for e in found) == sorted(expected), path.name


def test_pydicom_sees_the_same_frames_and_headers(files):
    for path, fragments in files:
        dataset, stream = pydicom.dcmread(path, force=True), fragments.streams[0]
        if stream.format.startswith(("JPEG", "HTJ2K")) and stream.format != "JPEG XL":
            count = int(dataset.get("NumberOfFrames") or 1)
            frames = list(generate_frames(dataset.PixelData, number_of_frames=count))
            assert fragments.frames == len(frames), path.name
            if stream.format in ("JPEG", "JPEG-LS"):
                theirs = _get_jpg_parameters(frames[0])
                keys, own = ("precision", "height", "width"), (stream.rows, stream.columns)
            else:
                theirs = get_j2k_parameters(frames[0])
                keys, own = ("precision", "is_signed"), (stream.signed,)
            assert [theirs[key] for key in keys] == [stream.precision, *own], path.name
