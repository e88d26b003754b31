# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Legacy Converted Enhanced MR Image
table: A.71-1
section: A.71.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_e3b7505f-a711-4a0b-94bf-c0b75c3145c3
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_20095f0c-9f1c-4e71-903b-f68fa6983282
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_fa317b04-cdab-44c7-8b6c-1a8e2b12e3a6
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_75458aa9-705b-4530-8f46-bd26d5adb733
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_37446caa-3ee5-4b42-93c6-4ac63ccbce78
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_1c022978-11e0-4afe-9808-4921a6bb75a7
  - module: mr_series
    entity: Series
    usage: M
    paragraph: para_33b8903b-1059-4126-b793-c174c222bb80
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_f3f0deca-43ce-4c22-9715-2c134cb58838
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_934fcabc-8aa1-4c96-970e-a7a7549e245b
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_681754bd-57ad-4672-896b-e91ba269d446
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_3e0387a4-40d3-40a1-83a3-0c3009325d81
  - module: enhanced_general_equipment
    entity: Equipment
    usage: U
    paragraph: para_c3f50f17-fc7a-4b9a-b6f5-164d4b075efe
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_9d9943a4-08f6-409a-ba12-9f099b83cc84
  - module: contrast_bolus
    entity: Image
    usage: U
    paragraph: para_c20aede4-0ab2-45da-82b2-7da4527d346c
  - module: enhanced_contrast_bolus
    entity: Image
    usage: U
    paragraph: para_2ccd5d16-2669-4c59-a3f1-faf7aae076fd
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_341cda04-e87e-43cb-89a4-1f3881350631
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_90b84b44-ac5c-4ce9-b407-f44b409b2170
  - module: cardiac_synchronization
    entity: Image
    usage: U
    paragraph: para_1a7c9b02-d819-4f9b-8f8c-8f1b669aa7c5
  - module: respiratory_synchronization
    entity: Image
    usage: U
    paragraph: para_97ed9047-a61d-48e2-b757-edaa1d2e5c43
  - module: bulk_motion_synchronization
    entity: Image
    usage: U
    paragraph: para_e070dc1e-bcce-452b-8152-0fea3e4dd2df
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_fc0f636c-69db-4b7d-b2be-3984317e41be
  - module: device
    entity: Image
    usage: U
    paragraph: para_6114d03d-d3dc-4aa3-9939-dc686f45d4e7
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_09bd4f9f-2410-4cb7-954e-fdf5a9aa30fc
  - module: enhanced_mr_image
    entity: Image
    usage: M
    paragraph: para_c2e5190b-1d0f-48e8-853b-0125b3570a1f
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_17d6113c-15cd-4729-aa60-a16b80710de0
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_49ab5397-453f-4b87-baab-18cedc1d7706
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_eaf10578-2649-4d15-9161-19355c0ff121
groups_table: A.71-2
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_9a50a464-651b-4163-9bef-1c7f44cecf87
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_07bba6a3-497a-473d-be3a-e4350b105e7f
  - macro: plane_position_patient
    usage: M
    paragraph: para_7fbb086c-479a-479d-b544-bcef596eaf75
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_67a99be9-0967-4de2-8d3e-5dc5f2357573
  - macro: referenced_image
    usage: C
    required_if: has_value(frame.UnassignedSharedConvertedAttributesSequence[1].ReferencedImageSequence) or has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].ReferencedImageSequence) or fact(attribute_in_converted_images)
    otherwise: unknown
    sentence: 888385ac9688
    origin: reading
    paragraph: para_36a7d201-53fc-47d4-b06b-3d228a3b24e8
  - macro: derivation_image
    usage: C
    required_if: has_value(frame.UnassignedSharedConvertedAttributesSequence[1].SourceImageSequence) or has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].SourceImageSequence) or fact(attribute_in_converted_images)
    otherwise: unknown
    sentence: d9aec30ddb85
    origin: reading
    paragraph: para_d514d9d0-5b1b-4f73-9a35-e103103ae813
  - macro: cardiac_synchronization_macro
    usage: U
    paragraph: para_3200efc6-5987-44ff-85ac-fc69b43675ed
  - macro: frame_anatomy
    usage: C
    required_if: (has_value(top.BodyPartExamined) and (listed(top.BodyPartExamined, "Paired Body Part") or listed(top.BodyPartExamined, "Unpaired Body Part"))) or has_value(frame.UnassignedSharedConvertedAttributesSequence[1].AnatomicRegionSequence) or has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].AnatomicRegionSequence) or fact(anatomy_known_from_source)
    otherwise: unknown
    sentence: 9dada0cc60e2
    origin: reading
    paragraph: para_8191fbba-196b-4fac-a2dc-8273aef15b9f
  - macro: pixel_value_transformation
    usage: U
    paragraph: para_75f31d01-b305-4204-8503-1bb196170a6b
  - macro: frame_voi_lut
    usage: U
    paragraph: para_b3facc39-c281-457c-ae61-ebdfd2174c69
  - macro: real_world_value_mapping_macro
    usage: U
    paragraph: para_2a4ac954-010a-4352-85a5-3daf89a6ead1
  - macro: contrast_bolus_usage
    usage: U
    paragraph: para_57b13254-9a32-49b8-98e7-bd61c2c9de40
  - macro: respiratory_synchronization_macro
    usage: U
    paragraph: para_925b235f-3fd5-45ae-af18-c1b8dd77d337
  - macro: mr_image_frame_type
    usage: M
    paragraph: para_77b9b47b-78d1-4f24-b90e-6283c81c173b
  - macro: temporal_position
    usage: U
    paragraph: para_6a0d2904-c000-4910-98c4-d92e36a689e0
  - macro: unassigned_shared_converted_attributes
    usage: M
    side: shared
    paragraph: para_d4eb3a64-a111-4c1d-a601-9a38bba6f27a
  - macro: unassigned_per_frame_converted_attributes
    usage: M
    side: per_frame
    paragraph: para_042eae95-d8c0-4a00-ae1a-757c4d22ddb9
  - macro: image_frame_conversion_source
    usage: C
    side: per_frame
    required_if: fact(converted_from_dicom)
    otherwise: unknown
    sentence: a7c4fc61f383
    paragraph: para_95504258-3aec-487f-ba8b-7883148a22ee
