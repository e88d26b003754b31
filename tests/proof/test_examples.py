"""Every IOD has a validator that runs, and an example that it accepts."""

import importlib
import io

import iodc
from iodc_validators import SOP_CLASSES


def test_every_storage_sop_class_has_a_valid_example(schema, builder):
    assert {each.uid for each in schema.sop_classes} == SOP_CLASSES.keys()
    for sop_class in schema.sop_classes:
        file = io.BytesIO()
        builder.example(sop_class.iod, sop_class.uid).save_as(file, enforce_file_format=True)
        report = iodc.validate(file.getvalue())
        assert (report.iod, report.findings) == (schema.iods[sop_class.iod].name, ())


def test_every_iod_accepts_its_example(schema, builder):
    for iod in schema.iods:
        validate = importlib.import_module(f"iodc_validators.iods.{iod}").validate
        assert validate(builder.example(iod)).findings == (), iod


def test_nothing_can_be_left_out_of_an_example(builder):
    for iod in ("ct_image", "basic_text_sr", "rt_plan", "raw_data"):
        for element in builder.example(iod):
            smaller = builder.example(iod)
            del smaller[element.tag]
            assert not iodc.validate(smaller).ok, (iod, element.keyword)
