# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced PET Image
table: A.56-1
section: A.56.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_d7506e4b-7112-4d6e-a4be-ae2f273785a8
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_979883a3-7f75-4624-b1fb-ab2c624d1c52
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_30668635-1bf2-47cd-b7b9-0d19a09b1009
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_c04e6563-1b23-4130-a32e-25cd5753df3b
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_c35fc2d3-99da-4531-801b-3a5804c0705f
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_c2b5369c-3c9d-4502-9773-79a7b4e000b6
  - module: enhanced_pet_series
    entity: Series
    usage: M
    paragraph: para_f50b2ad6-26b3-4485-94ea-169d3292fa48
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_7ebdb4c0-1918-40ac-be3a-5b97c6d16405
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_13c97b4a-08e6-4a42-beaf-ac2ae2fa0a82
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_1714eff9-d2e6-4528-b89f-b6bd5ae4c7fd
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ff79b102-e5c7-46f1-9070-57c4197846c2
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_97b7383f-4829-452f-9bd9-4906e0fae9bf
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_a3d2ef8b-35a7-49b4-b2ec-f37488609e82
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_3bc4789b-bdc6-48cf-b7d2-986daea02a01
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_be9ba760-7c76-4ad2-b37c-081dfeaec29c
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_114b8dae-706a-4f22-a246-5bc1730ada0b
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_c61ff932-fa43-409d-a374-3572d85ffb1f
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
    paragraph: para_6320fbfc-1928-4db2-b0f0-4cdfc5a3cf9e
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
    paragraph: para_616b8402-f26b-4f1f-960f-9df85bea272b
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_5b64eb5b-c710-4b5b-8d6f-d9326d9b3883
  - module: enhanced_pet_isotope
    entity: Image
    usage: M
    paragraph: para_c7b0b5b0-71e2-475f-a031-354827a4ce60
  - module: enhanced_pet_acquisition
    entity: Image
    usage: M
    paragraph: para_a7047370-0e8f-42ca-91b3-69467b3fea44
  - module: enhanced_pet_image
    entity: Image
    usage: M
    paragraph: para_243fc6a0-dca2-4ce9-bc75-accb6817f377
  - module: enhanced_pet_corrections
    entity: Image
    usage: M
    paragraph: para_7104dd9e-5728-4e87-acd9-0107331f71ef
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_a56535e8-50da-4d7f-8e6a-9e2c04fc4bcd
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_a0f5b739-db83-49bb-859b-8a45ac7b645c
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_d003da98-13ca-4418-b6d7-ba3678b8f006
groups_table: A.56-2
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_0c629a2d-dd93-4362-b5fc-3b43619088ed
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_3cdc3376-a239-4975-a78b-977a756e03e2
  - macro: plane_position_patient
    usage: M
    paragraph: para_d409c3be-84d1-4754-897a-4f1a5f4114a8
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_92521a3d-5903-4742-a67d-d9bed0cf0a76
  - macro: referenced_image
    usage: C
    required_if: fact(planned_on_image)
    otherwise: allowed
    sentence: 7ec03196bc88
    paragraph: para_a5eaf062-42d9-4b68-ab2b-622f001633f9
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_aadc9127-77e7-4a3d-a2c5-f34b0e771886
  - macro: frame_anatomy
    usage: M
    paragraph: para_54e68856-4947-4f86-913b-0328b3a9d26f
  - macro: pixel_value_transformation
    usage: M
    paragraph: para_03a9b738-bed7-4598-8afd-c48cfbb2cd6f
  - macro: frame_voi_lut
    usage: M
    paragraph: para_5a3b91a5-366f-4544-b128-d81c6f2d80f5
  - macro: real_world_value_mapping_macro
    usage: M
    paragraph: para_941038a2-5105-42f6-a208-661b14e58a8a
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE"
    otherwise: allowed
    sentence: 1122d8785f26
    paragraph: para_02a85bfb-d2e5-4472-b136-e1d2756ff9de
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: RespiratoryMotionCompensationTechnique != "NONE"
    otherwise: allowed
    sentence: 2ebfcfcecfd4
    paragraph: para_2683b0f9-2073-4482-a110-ce170da63495
  - macro: radiopharmaceutical_usage
    usage: M
    paragraph: para_4c3c271a-cb0f-4395-97d4-1e2043db8d9d
  - macro: patient_physiological_state
    usage: C
    required_if: fact(rest_or_stress_study)
    otherwise: unknown
    sentence: 573678c91306
    paragraph: para_884d80ae-a71b-482d-b8ec-3eeabc5ba12f
  - macro: pet_frame_type
    usage: M
    paragraph: para_8ad1131b-d1d8-4217-88c6-cb69acf1a077
  - macro: pet_frame_acquisition
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
    paragraph: para_de389e46-0201-4501-8bfd-1c0a54e981f1
  - macro: pet_detector_motion_details
    usage: C
    required_if: ImageType[1] == "ORIGINAL" and TypeOfDetectorMotion != "STATIONARY"
    otherwise: unknown
    sentence: d1e65258c404
    paragraph: para_51e725a6-05ca-40a2-8a0e-126884ee6cac
  - macro: pet_position
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
    paragraph: para_dbd84062-f56a-4841-af11-0caaf30655c2
  - macro: pet_frame_correction_factors
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
    paragraph: para_9cb1fb60-2931-4cad-b140-6125848615ef
  - macro: pet_reconstruction
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
    paragraph: para_b74171e1-0f98-4bde-bc73-7e231b6fc24b
  - macro: pet_table_dynamics
    usage: C
    required_if: ImageType[1] == "ORIGINAL" and TableMotion == "DYNAMIC"
    otherwise: unknown
    sentence: fb3093664615
    paragraph: para_0c52b65a-81a5-4563-8275-065ad2ead702
