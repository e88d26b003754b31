"""Every IOD has a validator that runs, and an example that it accepts."""

import importlib
import io
import json

import pytest

import iodc
from iodc_codegen.examples.names import root_templates
from iodc_validators import SOP_CLASSES


@pytest.mark.long
def test_every_storage_sop_class_has_a_valid_example(schema, builder):
    assert {each.uid for each in schema.sop_classes} == SOP_CLASSES.keys()
    for sop_class in schema.sop_classes:
        file = io.BytesIO()
        builder.example(sop_class.iod, sop_class.uid).save_as(file, enforce_file_format=True)
        report = iodc.validate(file.getvalue())
        assert (report.iod, report.findings) == (schema.iods[sop_class.iod].name, ())


@pytest.mark.long
def test_every_iod_accepts_its_example(schema, builder):
    for iod in schema.iods:
        validate = importlib.import_module(f"iodc_validators.iods.{iod}").validate
        assert validate(builder.example(iod)).findings == (), iod


@pytest.mark.long
def test_every_storage_sop_class_has_a_valid_example_in_json(schema, builder, tmp_path):
    file = tmp_path / "example.json"
    for sop_class in schema.sop_classes:
        dataset = builder.example(sop_class.iod, sop_class.uid)
        if "SOPClassUID" in dataset:  # A directory names its class in the file meta alone.
            file.write_text(json.dumps(dataset.to_json_dict()))
            assert iodc.validate(file).findings == (), sop_class.name


@pytest.mark.long
def test_every_root_template_has_a_valid_example(schema, builder):
    assert root_templates(schema)
    for template in root_templates(schema):
        file = io.BytesIO()
        builder.report(template.id).save_as(file, enforce_file_format=True)
        for named in (None, template.id):
            assert iodc.validate(file.getvalue(), template=named).findings == (), template.id


@pytest.mark.long
def test_no_attribute_with_listed_terms_has_a_made_up_value(schema, builder):
    for iod in schema.iods:
        layout = builder.layout(iod)
        items = [((), builder.example(iod))]
        for sequences, item in items:
            for element in item:
                keyword = layout.keyword(element.tag)
                if element.VR == "SQ":
                    items += [((*sequences, keyword), each) for each in element.value]
                elif any(row.value_lists for row in layout.rows_at(sequences).get(keyword, ())):
                    assert "EXAMPLE" not in str(element.value), (iod, keyword)


@pytest.mark.parametrize(
    ("iod", "usual"),
    [
        ("ct_image", {"BodyPartExamined"}),
        ("raw_data", {"BodyPartExamined"}),
        ("basic_text_sr", set()),
        ("rt_plan", set()),
    ],
)
def test_only_usual_attributes_can_be_left_out_of_an_example(builder, iod, usual):
    spare = set()
    for element in builder.example(iod):
        smaller = builder.example(iod)
        del smaller[element.tag]
        if iodc.validate(smaller).ok:
            spare.add(element.keyword)
    assert spare == usual
