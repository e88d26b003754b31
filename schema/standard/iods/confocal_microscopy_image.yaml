# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Confocal Microscopy Image
table: A.90.1.3-1
section: A.90.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_661b16b5-a12f-4588-82db-248a5dc6ebb3
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_43e5a427-67cd-40cb-a93b-5052a477be6b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_6824a94a-1c69-47ca-b83f-ff3af3530b44
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_607a4788-5088-46c7-99d4-93821313b4a3
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_f5fda9bd-26c1-4d36-8d07-2fb152bf85ee
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_7814038f-df30-459b-a5d1-27eabeab94c5
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_42779465-12dd-4063-a92a-bbcb6456c10b
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_a6d5fe90-cd1a-450f-9ebe-edb6cd3f282d
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_a76679f4-1b07-48b4-9f96-19dcf05efec5
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_1d5d82c5-4c40-494b-be97-0aec3f4e5def
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_48acc9c6-97f9-49f5-bfbc-5f6bf8acc7be
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_e4e71ef3-866d-4535-ab9f-b320e0182481
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_b08bcb74-9d4e-4157-a959-7fdf24d48845
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_a3e058a1-fc32-410b-a631-b7fef6554310
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_56f6c177-be11-4be5-9320-7f9d6454fc97
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_432a2653-f9c3-474e-829b-3997312e0ecd
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_d74d5045-e890-4ccb-a7b4-b1ce597b501b
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 00d182429a5a
    paragraph: para_106e02da-d2f6-40e4-8df7-e9a4396e2943
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_942efa70-54d6-4af9-9408-8374f031f7e7
  - module: confocal_microscopy_image
    entity: Image
    usage: M
    paragraph: para_af2b389c-51f3-4f50-8b3d-b20856f85360
  - module: cutaneous_confocal_microscopy_image_acquisition_parameters
    entity: Image
    usage: C
    required_if: fact(skin_microscopy)
    sentence: 26aacf830e09
    paragraph: para_96d77876-e19e-4958-abf6-ab4b0cb3604f
  - module: optical_path
    entity: Image
    usage: M
    paragraph: para_ee1e71c8-0c1d-4b84-810a-4bf4e80a83a4
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_33c15c96-fb08-4d33-ab79-516c9ec5c833
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_4805f661-3907-4f4f-8c0f-e890465ae671
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_410e2251-90e2-40e5-aaa2-9f4824d10fa3
groups_table: A.90.1.5-1
groups:
  - macro: pixel_measures
    usage: M
    side: shared
    paragraph: para_4d081c34-9a1b-43ea-96b3-be91acf4a617
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_ff14542c-fb60-4a0b-9dfb-a17976bf2957
  - macro: optical_path_identification
    usage: C
    required_if: absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
    otherwise: allowed
    sentence: d34763f77202
    origin: reading
    paragraph: para_8a56cb37-a9e8-4643-8a4f-0a9456b9bcd3
  - macro: referenced_image
    usage: C
    required_if: fact(planned_on_image)
    otherwise: allowed
    sentence: 7ec03196bc88
    paragraph: para_4c283493-c349-4de6-857c-c52eb33678dd
  - macro: frame_content
    usage: U
    side: per_frame
    paragraph: para_2b5cb26c-767f-475a-b6ae-a399c29ae6bb
  - macro: real_world_value_mapping_macro
    usage: U
    otherwise: allowed
    forbidden_if: not (PhotometricInterpretation == "MONOCHROME2")
    sentence: 1f11efdcc584
    paragraph: para_fc1e2a0b-bc61-474a-b3d5-da460f801581
  - macro: plane_position_slide
    usage: C
    required_if: (top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
    otherwise: unknown
    sentence: 1b2208d9a0d2
    origin: reading
    paragraph: para_69a24ca6-3695-4ade-873b-4f805fbd7394
  - macro: confocal_microscopy_image_frame_type
    usage: M
    paragraph: para_85a07a2b-9d96-4620-8e5f-abe2d6ad495c
  - macro: frame_anatomy
    usage: M
    paragraph: para_f02bd6bc-97ae-4f44-8dba-e1105dda1d9b
