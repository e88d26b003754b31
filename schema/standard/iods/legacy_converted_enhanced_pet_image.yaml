# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Legacy Converted Enhanced PET Image
table: A.72-1
section: A.72.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_a665e933-d934-4d16-8689-43911d27cf5d
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_8a43d710-b29e-4545-a3cc-0685ca24781d
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_202c9d07-4ad7-4473-9e8d-7d40bf4fc7b6
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_89695c4c-5866-499d-99fd-a4b4c7f5582f
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_b5661cb0-3fb7-457d-b2b0-4ac3cdccfcbf
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_026391bb-f136-43a7-a9c1-0dba0adacf4c
  - module: enhanced_pet_series
    entity: Series
    usage: M
    paragraph: para_f2bc7ee7-2cb6-47d4-819d-07215975eee6
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_81e96045-b78a-4b63-af63-4296637344f3
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_1f31a948-17ce-4fed-b9a3-9e51ad080c40
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_0a0ffe28-ac7e-4d7a-935d-9db9fe5758d3
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_f4d7ba10-2882-4b78-bc7d-535fe4ca6b7c
  - module: enhanced_general_equipment
    entity: Equipment
    usage: U
    paragraph: para_e8a70502-c4fb-4804-a195-866d7367cbd2
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_0f3e01ed-786d-4806-a74c-670cb7cc4057
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_35a97b16-eac2-4a8a-a02f-1b56d85fa54e
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_0cc53a9a-a46a-4bd6-b5ef-6ad3e79377db
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_b8f7b39a-80a2-406b-bc14-a20a780d6eed
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_be465286-5936-4400-8bd5-0f5398761086
  - module: cardiac_synchronization
    entity: Image
    usage: U
    paragraph: para_2ff20cc0-9934-4c1a-839a-3ccf8b6d91c7
  - module: respiratory_synchronization
    entity: Image
    usage: U
    paragraph: para_cc63f81b-9cf3-4e00-a5ac-2b6236adf26b
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_92a00394-3ca2-48fb-b874-9124bd69ae93
  - module: enhanced_pet_image
    entity: Image
    usage: M
    paragraph: para_a4a44584-948d-4106-83ea-746299de7f00
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_a6d8b9dc-840e-4bb8-80f0-c4c1ecc251d4
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_cc47af33-cbb5-4afe-ba45-305f847f3641
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_0fd9d218-4e91-491a-908b-9dd2ca671058
groups_table: A.72-2
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_3e0e1ab9-8f94-4f07-bfca-d07014f26beb
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_b1de498f-27d3-48c4-8272-bb5a86394d4a
  - macro: plane_position_patient
    usage: M
    paragraph: para_b92face2-234d-4f06-95c0-c5b75b11926f
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_f7c8f81d-6605-4eae-8875-38d81ea89c2d
  - macro: referenced_image
    usage: C
    required_if: has_value(frame.UnassignedSharedConvertedAttributesSequence[1].ReferencedImageSequence) or has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].ReferencedImageSequence) or fact(attribute_in_converted_images)
    otherwise: unknown
    sentence: 888385ac9688
    origin: reading
    paragraph: para_1d34f0f1-d662-4432-96da-30155cea5745
  - macro: derivation_image
    usage: C
    required_if: has_value(frame.UnassignedSharedConvertedAttributesSequence[1].SourceImageSequence) or has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].SourceImageSequence) or fact(attribute_in_converted_images)
    otherwise: unknown
    sentence: d9aec30ddb85
    origin: reading
    paragraph: para_ce6802d6-013e-4f81-b8b9-aa001c32a510
  - macro: cardiac_synchronization_macro
    usage: U
    paragraph: para_bec1780b-3c35-4666-a3e5-2fe172ae5aca
  - macro: frame_anatomy
    usage: C
    required_if: (has_value(top.BodyPartExamined) and (listed(top.BodyPartExamined, "Paired Body Part") or listed(top.BodyPartExamined, "Unpaired Body Part"))) or has_value(frame.UnassignedSharedConvertedAttributesSequence[1].AnatomicRegionSequence) or has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].AnatomicRegionSequence) or fact(anatomy_known_from_source)
    otherwise: unknown
    sentence: 9dada0cc60e2
    origin: reading
    paragraph: para_f417c946-a8b4-4e18-8a7f-3c428a824e5b
  - macro: pixel_value_transformation
    usage: M
    paragraph: para_9ed1d18f-8379-4e2a-a305-e4a9fce8ab22
  - macro: frame_voi_lut
    usage: M
    paragraph: para_9ef0bd37-de81-47b2-9e5d-d233f78aeb17
  - macro: real_world_value_mapping_macro
    usage: U
    paragraph: para_152a9f68-5fee-4140-87b6-800c833cf950
  - macro: respiratory_synchronization_macro
    usage: U
    paragraph: para_451cd2f0-b820-412e-8150-ec8700c28862
  - macro: irradiation_event_identification
    usage: C
    required_if: has_value(frame.UnassignedSharedConvertedAttributesSequence[1].IrradiationEventUID) or has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].IrradiationEventUID) or fact(attribute_in_converted_images)
    otherwise: unknown
    sentence: 814355e6ac25
    origin: reading
    paragraph: para_fde6e161-ced1-4ee1-86b1-386c3cab2c53
  - macro: pet_frame_type
    usage: M
    paragraph: para_95073ab5-9da0-4f21-9104-d36d2c1b76dd
  - macro: temporal_position
    usage: U
    paragraph: para_398c6461-9f5e-4875-96d6-347bb1c233ef
  - macro: unassigned_shared_converted_attributes
    usage: M
    side: shared
    paragraph: para_493753e1-92b4-4dfc-8294-a711e676ac80
  - macro: unassigned_per_frame_converted_attributes
    usage: M
    side: per_frame
    paragraph: para_47888ab4-6a74-4559-967e-81e86a54f47e
  - macro: image_frame_conversion_source
    usage: C
    side: per_frame
    required_if: fact(converted_from_dicom)
    otherwise: unknown
    sentence: a7c4fc61f383
    paragraph: para_85fd8d00-2f3a-49be-a829-f48c40d45591
