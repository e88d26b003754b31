# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced US Volume
table: A.59-1
section: A.59.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_96ee30a7-52ae-4981-bc77-1eb864fcd429
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_47b5a50b-2f0e-4f37-beeb-4101d6a4e2de
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_260ad490-b458-4d02-b065-9b3f71419df7
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_bc47347f-21ca-4a69-80de-2035a5436bf7
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_dfd6480d-c087-47d3-ba89-45dea9330ea9
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_46e5a04b-fb73-4e89-8b15-20998543af3e
  - module: enhanced_us_series
    entity: Series
    usage: M
    paragraph: para_4f85092a-cb2d-4c09-9da6-7b3381a30030
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_4ba8171b-1c84-4f4a-b9fb-6216968f1142
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_8eb73c44-c65a-4081-87a9-39f703044f28
  - module: ultrasound_frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_47d16ee4-5a75-49f0-aa07-e90edf23a388
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_8abe8920-8ec8-46c3-bb1c-d0f357b4c3d6
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0d9147d1-83d9-4557-873a-b0a0fb8c05c2
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ef01d4a4-6625-40ed-917d-73eefb24676b
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_32ee53f7-a809-47c9-a163-eca5bf8baa9b
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_46335dde-de4b-4fbc-8dd9-1fb5fcce80d5
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_ebf4ce5e-ab27-4092-ad00-77e30b9ceff9
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_fd24090a-796e-42bf-8175-f0f0ceab9f01
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 8392c82c8315
    paragraph: para_6e8cc36a-449c-49ba-9f11-c2a63f4f8346
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_dc94cf26-5789-4827-9c01-4e2d779f287f
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_094bb9e1-d163-4b7a-8df0-b3e422cb0dc8
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
    paragraph: para_d9b6502c-8b4f-4fb1-8361-5e08827b6322
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
    paragraph: para_90f62994-fa3b-413a-b2cf-c313108f5491
  - module: device
    entity: Image
    usage: U
    paragraph: para_31f7e157-00c4-4a09-8797-ebff682634f9
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_c167af78-853c-4b63-af93-70c20386fffc
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_323bac6d-9cea-4329-9b4c-38ff38664286
  - module: enhanced_palette_color_lookup_table
    entity: Image
    usage: U
    paragraph: para_aab32ee7-80e8-416d-b8e9-243e47de252b
  - module: enhanced_us_image
    entity: Image
    usage: M
    paragraph: para_9bdea3ce-e4bd-4dc7-874d-6301176934a4
  - module: ivus_image
    entity: Image
    usage: C
    required_if: Modality == "IVUS"
    sentence: 97ad009c3bef
    paragraph: para_2dd975d0-85a0-4bd0-a1fb-fb12aa36242f
  - module: excluded_intervals
    entity: Image
    usage: U
    paragraph: para_b81160ca-ec42-4ed8-bd20-06dbaa607c9e
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_9571d7fe-7078-410e-8f23-426b79adb2cb
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_96248c17-fcf2-4423-8ceb-c7202269397e
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_032c108e-48be-4d8f-9f58-a8f43fcc92f0
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_aa994641-f318-4cb1-b59c-504df96ec699
groups_table: A.59-2
groups:
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_6b4516b3-f36a-423e-8f3e-30d92e18baeb
  - macro: pixel_measures
    usage: M
    paragraph: para_638c3934-15fb-4a0d-9e0d-c904baecbfad
  - macro: plane_position_patient
    usage: C
    required_if: UltrasoundAcquisitionGeometry == "PATIENT"
    otherwise: allowed
    sentence: f1a079b8be5f
    paragraph: para_b7ef7bba-62f4-4584-9848-14a8e967da98
  - macro: plane_orientation_patient
    usage: C
    required_if: UltrasoundAcquisitionGeometry == "PATIENT"
    otherwise: allowed
    sentence: f1a079b8be5f
    paragraph: para_71d6acf3-0d96-4bdc-8e16-8c7dc3c60ebd
  - macro: referenced_image
    usage: U
    paragraph: para_d4d44958-0401-461c-9b24-f429bfc94a05
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_d40894f9-64f2-41e3-820d-e0e956c4d587
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: fact(cardiac_gating)
    otherwise: unknown
    sentence: 7f3a8974f011
    paragraph: para_aff6543c-4148-4c31-94d4-bf9a3c54a6d0
  - macro: frame_voi_lut
    usage: M
    paragraph: para_92158f09-977c-4842-872a-d0f869d24744
  - macro: real_world_value_mapping_macro
    usage: U
    paragraph: para_9a8e269b-b5fa-412c-84df-89677e0751be
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: ecb6b9ab64ca
    paragraph: para_afda22b7-6ad2-44d0-9c75-7e6e5c91589f
  - macro: patient_orientation_in_frame
    usage: U
    paragraph: para_c2f9887e-dab2-449c-9f07-db7c3f570815
  - macro: frame_display_shutter
    usage: U
    paragraph: para_5a418f1f-92bc-4a4e-8069-e34465b8677a
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: fact(respiratory_gating)
    otherwise: unknown
    sentence: 3373a7a52639
    paragraph: para_13685b52-13fe-4c14-bed2-a4f801edbc16
  - macro: plane_position_volume
    usage: M
    side: per_frame
    paragraph: para_47ce710e-ddbc-48d5-a393-74e19cf692b2
  - macro: plane_orientation_volume
    usage: M
    side: shared
    paragraph: para_7c25a089-270e-4de0-93a0-75cc405182c4
  - macro: temporal_position
    usage: C
    required_if: fact(frames_timed_without_gating)
    otherwise: unknown
    sentence: ec69ee2bc7a2
    paragraph: para_9b5ce2e6-09ef-4765-a164-98e00479c15d
  - macro: image_data_type
    usage: M
    paragraph: para_985f4f4d-b5aa-4038-8e00-964a48b6217e
  - macro: us_image_description
    usage: M
    side: shared
    paragraph: para_4bb8d162-ae78-41ed-861d-6f9b370524c3
