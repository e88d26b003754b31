# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Legacy Converted Enhanced CT Image
table: A.70-1
section: A.70.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_5313d8c5-65f1-45cd-945d-4a86e89e0f00
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_3ba70018-c2fc-4231-94c0-3dd4f82f398f
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_72222a9b-553f-4420-9396-4dc454bbf80e
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_c656bad7-92d8-4534-b599-cf73f55bce11
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_2cd4dc50-c82e-4038-8b95-4a8f5ca4894a
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_d93e04ef-9bda-41c2-99c5-580819098ef4
  - module: ct_series
    entity: Series
    usage: M
    paragraph: para_a3e57149-fdce-47ca-924e-b104d43525ca
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_68eb625f-e195-4c08-943a-69ae783c48da
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_6b46780f-13d6-46a5-9031-012d698ee120
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_96908017-196d-4cb3-88ea-2566c0c881aa
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_339b8d5a-711b-4906-bc62-de29cb55fc1e
  - module: enhanced_general_equipment
    entity: Equipment
    usage: U
    paragraph: para_eaa1970c-e69d-4b8e-b5a7-e1e2e01e60a4
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_9940cb6e-1dc6-4aeb-a2d6-f19c0c95cc9d
  - module: contrast_bolus
    entity: Image
    usage: U
    paragraph: para_dc170f84-2307-423d-9f7b-049002cec036
  - module: enhanced_contrast_bolus
    entity: Image
    usage: U
    paragraph: para_9e147fc0-eddd-41da-857a-e5136ceeac45
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_86b9662c-818f-4775-bf0d-836c339fbf2c
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_41ad0eb4-e25a-4012-a146-51f342df46db
  - module: cardiac_synchronization
    entity: Image
    usage: U
    paragraph: para_a78580c7-22f0-48a8-8f6e-1a316d017290
  - module: respiratory_synchronization
    entity: Image
    usage: U
    paragraph: para_3eeddfa3-2c9c-4b48-ac52-afa3070e1b22
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_c1771fb1-dd53-4c6e-a98d-c56d0e0488ae
  - module: device
    entity: Image
    usage: U
    paragraph: para_d3d2caa3-4613-420a-bf95-dde093d62ba7
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_f32dfbc1-282f-4bd6-afe5-cb12123c84e3
  - module: enhanced_ct_image
    entity: Image
    usage: M
    paragraph: para_73f0788d-326f-4ed9-8b62-3b6c234e1f10
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_69c34c67-c4d7-4840-b612-c0d22feddddc
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_162db6de-ee64-4f12-8fb1-1af3e8e1d00b
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_43247440-0173-49ef-a0fe-0dc98b5c98e1
groups_table: A.70-2
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_a8f55c10-1f59-4d8c-95a9-8b9e28580b7e
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_22c1185d-ff96-4496-9a6f-cba9fdd0d513
  - macro: plane_position_patient
    usage: M
    paragraph: para_357ac6a2-bb0b-411c-a05f-ba2f3b001f70
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_a4ec8851-1d15-454e-a58d-837d9890d169
  - macro: referenced_image
    usage: C
    required_if: has_value(frame.UnassignedSharedConvertedAttributesSequence[1].ReferencedImageSequence) or has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].ReferencedImageSequence) or fact(attribute_in_converted_images)
    otherwise: unknown
    sentence: 888385ac9688
    origin: reading
    paragraph: para_b7c7132a-6b70-468e-80da-8d317d05c75b
  - macro: derivation_image
    usage: C
    required_if: has_value(frame.UnassignedSharedConvertedAttributesSequence[1].SourceImageSequence) or has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].SourceImageSequence) or fact(attribute_in_converted_images)
    otherwise: unknown
    sentence: d9aec30ddb85
    origin: reading
    paragraph: para_6e0057eb-a6df-4dfc-90e1-88c953a42204
  - macro: cardiac_synchronization_macro
    usage: U
    paragraph: para_467cd940-e06b-4894-ad49-cf1c11bca1bd
  - macro: frame_anatomy
    usage: C
    required_if: (has_value(top.BodyPartExamined) and (listed(top.BodyPartExamined, "Paired Body Part") or listed(top.BodyPartExamined, "Unpaired Body Part"))) or has_value(frame.UnassignedSharedConvertedAttributesSequence[1].AnatomicRegionSequence) or has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].AnatomicRegionSequence) or fact(anatomy_known_from_source)
    otherwise: unknown
    sentence: 9dada0cc60e2
    origin: reading
    paragraph: para_9ceb66dc-3fa5-4a9d-835d-9b4a61e333ce
  - macro: frame_voi_lut
    usage: M
    paragraph: para_0b3196d7-ee7e-46dc-a33c-5d6f6bb7daf5
  - macro: contrast_bolus_usage
    usage: U
    paragraph: para_3410b14f-43f5-41f3-abec-d209e8f7e057
  - macro: respiratory_synchronization_macro
    usage: U
    paragraph: para_685f1e36-3494-4f4e-af08-3bc9a974f2b5
  - macro: irradiation_event_identification
    usage: C
    required_if: has_value(frame.UnassignedSharedConvertedAttributesSequence[1].IrradiationEventUID) or has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].IrradiationEventUID) or fact(attribute_in_converted_images)
    otherwise: unknown
    sentence: 814355e6ac25
    origin: reading
    paragraph: para_8030ee59-a9d9-41ca-bee8-93efda30d75a
  - macro: ct_image_frame_type
    usage: M
    paragraph: para_d58a52b2-2765-4c05-85fc-a18a39b242e6
  - macro: ct_pixel_value_transformation
    usage: M
    paragraph: para_1bc55c88-4016-482b-9b76-a91ecef896aa
  - macro: temporal_position
    usage: U
    paragraph: para_0a291d32-fd25-41fb-9159-c976d90ba8cf
  - macro: unassigned_shared_converted_attributes
    usage: M
    side: shared
    paragraph: para_c63306e1-976a-4fec-b01c-8295386954f9
  - macro: unassigned_per_frame_converted_attributes
    usage: M
    side: per_frame
    paragraph: para_9b17a32f-688b-4d80-896f-e8b09141a024
  - macro: image_frame_conversion_source
    usage: C
    side: per_frame
    required_if: fact(converted_from_dicom)
    otherwise: unknown
    sentence: a7c4fc61f383
    paragraph: para_888217dd-4041-408b-94d2-854e8032f8d4
