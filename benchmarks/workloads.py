"""Builds the files that are timed. They are made from the corpus, and are never committed."""

from __future__ import annotations

import copy
import random
import shutil
import struct
from collections.abc import Callable, Sequence
from pathlib import Path

import pydicom
import pydicom.examples
from pydicom import Dataset
from pydicom.uid import ExplicitVRLittleEndian, generate_uid

from benchmarks.peers import SHARED, WORK

CORPUS = SHARED / "corpus"
VENDORS = SHARED / "vendors"
_SLICES_PER_SERIES = 100
_SIDE = 8
_HUGE_BYTES = 4_000_000_000


def built(name: str, build: Callable[[Path], object]) -> Path:
    """Build once, and leave nothing half built."""
    path = WORK / name
    if not path.exists():
        WORK.mkdir(parents=True, exist_ok=True)
        partial = path.with_name(f"{name}.partial")
        shutil.rmtree(partial, ignore_errors=True)
        build(partial)
        partial.rename(path)
    return path


def _uid(*parts: object) -> str:
    return generate_uid(entropy_srcs=[repr(parts)])


def _save(dataset: Dataset, path: Path) -> None:
    dataset.file_meta.MediaStorageSOPInstanceUID = dataset.SOPInstanceUID
    dataset.file_meta.TransferSyntaxUID = ExplicitVRLittleEndian
    dataset.save_as(path, enforce_file_format=True)


def slices(count: int) -> Path:
    """CT and MR by turns, without findings."""
    models = CORPUS / "highdicom/ct_image.dcm", pydicom.examples.get_path("mr")
    return built(f"slices-{count}", lambda folder: _series(folder, models, count))


def faulty_slices(count: int) -> Path:
    """From scanners of four makers, with their private attributes and their faults."""
    names = (
        "dcm_qa_ct/7deb3-I10",
        "dcm_qa_nih/epi_pe_ap-00001.dcm",
        "dcm_qa_uih/00000001.dcm",
        "openREM/NM-PetIm-GE.dcm",
    )
    models = [VENDORS / name for name in names]
    return built(f"faulty-slices-{count}", lambda folder: _series(folder, models, count))


def _series(folder: Path, paths: Sequence[Path], count: int) -> None:
    """Of 100 slices each. A series has its own patient, and a slice its own UID, number, position,
    time and window."""
    folder.mkdir()
    models = [pydicom.dcmread(path) for path in paths]
    numbers = random.Random(1)
    for index in range(count):
        series, number = divmod(index, _SLICES_PER_SERIES)
        dataset = models[series % len(models)]
        dataset.PatientName, dataset.PatientID = f"Patient^{series}", f"P{series}"
        for keyword in ("StudyInstanceUID", "SeriesInstanceUID", "FrameOfReferenceUID"):
            setattr(dataset, keyword, _uid(keyword, series))
        dataset.SOPInstanceUID = _uid(index)
        dataset.InstanceNumber = number + 1
        height = f"{numbers.uniform(-400, 400):.4f}"
        dataset.ImagePositionPatient, dataset.SliceLocation = ["-158", "-179", height], height
        dataset.ContentTime = f"1130{number // 2:02d}.{numbers.randrange(10**6):06d}"
        dataset.WindowCenter = numbers.randrange(20, 900)
        dataset.WindowWidth = numbers.randrange(100, 1800)
        _save(dataset, folder / f"{index:06d}.dcm")


def _with_frames(model: str, count: int, path: Path, vary: Callable[[Dataset, int], None]) -> None:
    dataset = pydicom.dcmread(CORPUS / model)
    first = dataset.PerFrameFunctionalGroupsSequence[0]
    frames = []
    for number in range(1, count + 1):
        frame = copy.deepcopy(first)
        frame.PlanePositionSequence[0].ImagePositionPatient = [-125, -128, f"{number * 0.7:.1f}"]
        vary(frame, number)
        frames.append(frame)
    dataset.PerFrameFunctionalGroupsSequence = frames
    if "ReferencedSeriesSequence" in dataset:
        _list_sources(dataset)
    dataset.NumberOfFrames = count
    dataset.Rows = dataset.Columns = _SIDE
    dataset.PixelData = bytes(count * _SIDE * _SIDE * dataset.BitsAllocated // 8)
    _save(dataset, path)


def _list_sources(dataset: Dataset) -> None:
    """In the Common Instance Reference Module."""
    listed = dataset.ReferencedSeriesSequence[0].ReferencedInstanceSequence
    for frame in dataset.PerFrameFunctionalGroupsSequence:
        source, entry = frame.DerivationImageSequence[0].SourceImageSequence[0], Dataset()
        entry.ReferencedSOPClassUID = source.ReferencedSOPClassUID
        entry.ReferencedSOPInstanceUID = source.ReferencedSOPInstanceUID
        listed.append(entry)


def enhanced(count: int) -> Path:
    """Enhanced CT. Each frame has its own position, stack position and index values."""

    def vary(frame: Dataset, number: int) -> None:
        content = frame.FrameContentSequence[0]
        content.InStackPositionNumber = number
        content.DimensionIndexValues = [1, number]

    model = "pydicom-data/eCT_Supplemental.dcm"
    return built(f"enhanced-{count}.dcm", lambda path: _with_frames(model, count, path, vary))


def segmentation(count: int) -> Path:
    """Each frame has its own position, index values and source image."""

    def vary(frame: Dataset, number: int) -> None:
        frame.FrameContentSequence[0].DimensionIndexValues = [1, number]
        source = frame.DerivationImageSequence[0].SourceImageSequence[0]
        source.ReferencedSOPInstanceUID = _uid("source", number)

    model = "highdicom/seg_image_ct_binary.dcm"
    return built(f"segments-{count}.dcm", lambda path: _with_frames(model, count, path, vary))


def huge() -> Path:
    """A slice with 4 GB of pixel data, as a sparse file."""

    def build(path: Path) -> None:
        dataset = pydicom.dcmread(CORPUS / "highdicom/ct_image.dcm", stop_before_pixels=True)
        dataset.Rows, dataset.Columns = 40_000, 50_000
        _save(dataset, path)
        with path.open("ab") as file:
            file.write(struct.pack("<HH2sHI", 0x7FE0, 0x0010, b"OW", 0, _HUGE_BYTES))
            file.truncate(file.tell() + _HUGE_BYTES)

    return built("huge.dcm", build)
