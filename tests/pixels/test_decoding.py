"""Which frames are at fault, which are only unchecked, and what a decoder may do to the run."""

import io
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image
from pydicom import uid
from pydicom.encaps import encapsulate

import iodc
from iodc.errors import IodcError
from iodc.pixels import compressed, process
from tests.pixels.images import (
    DEFLATED_FRAMES,
    ENCODERS,
    UNCOMPRESSED,
    added,
    found,
    image,
    messages,
    noise,
    written,
)
from tests.rules.built import change

END = b"\xff\xd9"
JPEG = uid.JPEGBaseline8Bit
WITH_MARKERS = [JPEG, uid.JPEGLSLossless, uid.JPEG2000Lossless]
FAULT, NOTE = ["frame-decoding PixelData"], ["pixels-not-checked PixelData"]


def shortened(stream):
    """Only decoding shows this, as the header and the end are kept."""
    return stream[:-200] + stream[-2:]


@pytest.fixture
def decoders_with(monkeypatch):
    """Runs some code in the decoders' process before it serves."""

    def start(code):
        process.close()
        command = f"from iodc.pixels import decoders as d; {code}; d.serve()"
        monkeypatch.setattr(process, "COMMAND", [sys.executable, "-c", command])

    yield start
    process.close()


@pytest.mark.parametrize("syntax", ENCODERS)
def test_a_frame_that_lacks_some_of_its_data_does_not_decode(syntax, capfd):
    assert found(written(image(noise(0, 255), None, syntax))) == []
    report = iodc.validate(written(image(noise(0, 255), None, syntax, edit=shortened)), pixels=True)
    (error,) = [each for each in report.findings if each.severity == "error"]
    if syntax != UNCOMPRESSED:  # There, the length of the fragment shows it.
        assert (error.rule, error.message[:24]) == ("frame-decoding", "frame 3 does not decode:")
    assert capfd.readouterr() == ("", "")


def test_failed_frames_are_counted_and_leave_the_values_unknown():
    made = image(noise(0, 255), None, JPEG, SmallestImagePixelValue=100)
    whole = ENCODERS[JPEG](noise(0, 255)[0], 8)
    made.PixelData = encapsulate([whole, shortened(whole), shortened(whole)])
    assert messages(made) == [
        "frame 2 does not decode: the coded data ends before the last pixel (frames that do not: 2)"
    ]


@pytest.mark.parametrize("syntax", WITH_MARKERS)
@pytest.mark.parametrize("fragments", [2, 12])
def test_a_frame_may_have_many_fragments_and_no_offset(syntax, fragments):
    assert found(written(image(noise(0, 255), None, syntax, fragments))) == []
    assert found(written(image(noise(0, 255), None, syntax, fragments, shortened))) == FAULT


@pytest.mark.parametrize("syntax", [JPEG, uid.JPEGLSLossless])
@pytest.mark.parametrize("fill", [b"\xff", b"\0\0"])
def test_bytes_before_the_end_marker_do_not_keep_a_frame_from_decoding(syntax, fill):
    made = image(noise(0, 255), None, syntax, edit=lambda stream: stream[:-2] + fill + END)
    assert FAULT[0] not in found(made)


@pytest.mark.parametrize(
    "options", [{"progressive": True}, {"restart_marker_blocks": 1}, {"optimize": True}]
)
def test_a_whole_jpeg_scan_of_any_kind_does_not_run_out(options):
    frames = noise(0, 255, (1, 33, 35, 3))
    Image.fromarray(frames[0]).save(out := io.BytesIO(), "JPEG", **options)
    assert found(image(frames, None, JPEG, edit=lambda stream: out.getvalue())) == []


def test_a_deflated_frame_must_not_hold_more_than_its_pixels():
    made = image(noise(0, 255, (1, 32, 34)), None, DEFLATED_FRAMES, Rows=31)
    assert found(made) == FAULT


@pytest.mark.parametrize("is_packed", [False, True])
def test_single_bits_in_rle_may_be_bytes_or_packed(is_packed):
    bits = noise(0, 255, (1, 32, 32)) & 1
    made = image(np.packbits(bits, 2) if is_packed else bits, "segmentation", uid.RLELossless)
    change(made, Columns=32, BitsAllocated=1, BitsStored=1, HighBit=0)
    made.add_new("LargestImagePixelValue", "US", 0)
    assert found(made) == ["pixel-range LargestImagePixelValue"]


def _huge(stream):
    at = stream.index(b"\xff\xc0") + 5
    return stream[:at] + b"\xff" * 4 + stream[at + 4 :]


@pytest.mark.parametrize(
    "edit", [_huge, lambda stream: stream[:-200], lambda stream: b"\x89PNG" + stream]
)
def test_what_the_header_of_a_stream_shows_is_one_finding(edit):
    made = written(image(noise(0, 255), None, JPEG, edit=edit))
    assert not iodc.validate(made).ok
    assert found(made) == []


@pytest.mark.parametrize("changes", [{"Rows": 33}, {"Rows": ...}, {"BitsStored": 9}])
def test_a_wrong_description_is_one_finding(changes):
    made = image(noise(0, 255), LargestImagePixelValue=9, **changes)
    assert not iodc.validate(made).ok
    assert found(made) == []


def test_a_frame_that_claims_to_be_huge_is_not_decoded():
    made = image(noise(0, 255, (1, 32, 34)), None, JPEG, edit=_huge, Rows=65535, Columns=65535)
    assert messages(made) == [
        "the pixel values were not checked: a frame is over the limit of 134,217,728 samples"
    ]


def test_a_frame_that_is_too_long_is_not_loaded(monkeypatch):
    monkeypatch.setattr(compressed, "FRAME_BYTES", 100)
    assert found(image(noise(0, 255), None, JPEG)) == NOTE


@pytest.mark.parametrize("syntax", [uid.MPEG4HP41, "1.2.840.10008.1.2.4.110", "1.2.3.4"])
def test_a_transfer_syntax_without_a_decoder_gives_a_note(syntax):
    made = image(noise(0, 255), None, JPEG)
    made.file_meta.TransferSyntaxUID = syntax
    assert [(each.rule, each.severity) for each in added(made)] == [("pixels-not-checked", "note")]


def test_a_stream_beyond_the_installed_decoders_gives_a_note(decoders_with):
    def twelve_bits(stream):
        return stream.replace(b"\xff\xc0\0\x0b\x08", b"\xff\xc1\0\x0b\x0c")

    made = image(noise(0, 255, (1, 32, 34)), None, JPEG, edit=twelve_bits)
    made.file_meta.TransferSyntaxUID = uid.JPEGExtended12Bit
    decoders_with(
        "d.get_decoder(d.uid.JPEGExtended12Bit).remove_plugin('pylibjpeg');"
        "[d.get_decoder(d.uid.JPEG2000).remove_plugin(p) for p in ('pylibjpeg', 'pillow')]"
    )
    (message,) = messages(change(made, BitsAllocated=16, BitsStored=12, HighBit=11))
    assert "beyond the installed decoders (pillow: " in message
    assert found(image(noise(0, 255), None, uid.JPEG2000Lossless)) == NOTE


@pytest.mark.parametrize("end", ["d.os._exit(9)", "__import__('time').sleep(60)"])
def test_a_decoder_that_dies_or_hangs_ends_only_that_file(end, decoders_with, capfd):
    decoders_with(
        "d.PATIENCE, real = 0.5, d.decode;"
        f"d.decode = lambda f, s: print('noise') or {end} if s.rows == 8 else real(f, s)"
    )
    assert found(image(noise(0, 255, (1, 8, 8)), None, JPEG)) == ["crashed PixelData"]
    process.COMMAND[-1] = process.COMMAND[-1].replace("0.5", "60")
    assert found(image(noise(0, 255), None, JPEG, edit=shortened)) == FAULT
    assert capfd.readouterr() == ("", "")


def test_without_the_extra_the_run_does_not_start(monkeypatch):
    monkeypatch.setitem(sys.modules, "numpy", None)
    with pytest.raises(IodcError, match=r"iodc\[pixels\]"):
        iodc.validate(b"", pixels=True)


def test_without_the_option_nothing_of_it_is_imported(tmp_path):
    (path := tmp_path / "a.dcm").write_bytes(written(image(noise(0, 255), None, JPEG)))
    code = f"import iodc, sys; iodc.validate({str(path)!r}); print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert {"numpy", "pydicom", "iodc.pixels"}.isdisjoint(run.stdout.split())
