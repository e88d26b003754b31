# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Optical Coherence Tomography B-scan Volume Analysis
table: A.84-1
section: A.84.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_5c15dd3f-67a4-4e18-b580-ddf5c1274aff
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_1913f6a5-a71c-451e-a568-dea6441288a5
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_88834d0a-3981-48ef-a586-bedbc419d6c5
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_740afd04-68d2-4cd0-849f-c8033f56882a
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_88307799-8344-46ee-b51f-0c87f9859712
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_3353e280-1f4b-4aa8-a979-818b306d33db
  - module: ophthalmic_tomography_b_scan_volume_analysis_series
    entity: Series
    usage: M
    paragraph: para_aabf10d5-3bd5-4746-872c-2022cc925916
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_aaf47b3f-c690-4de7-9c01-71b259cd22b9
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_ffb8c29d-db69-4848-9a18-0c76a79c2732
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_cbda1800-2793-4049-bb7d-f08914db470f
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_acdf7c7d-3d76-4554-aba1-a972449caf11
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_0b2614ec-e97b-490c-b0b7-340494a2097a
  - module: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
    entity: Image
    usage: M
    paragraph: para_383f7e50-dea9-45b2-bd55-160a7825be75
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_57999205-0d87-4de2-aa72-e4ccf3214b2e
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_8786528c-b112-4f0d-9e3b-79a26337fe84
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_7b708d7b-7b47-4653-afb0-af3b84745ddd
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_425466ed-80d5-438e-a239-16b310472cfa
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_8c69da7a-3bf5-474f-8742-f1da4ec635c3
groups_table: A.84.3.2-1
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_12b6ae79-a1fd-4d29-8507-4b5809e896ed
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_68c0e565-b7a1-4466-9628-f7c7b0cd36a8
  - macro: plane_position_patient
    usage: M
    paragraph: para_214bbc73-0981-47e5-8c72-bba254b88ea3
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_dc3e2041-61a6-4074-bbd0-c2c9dc1727e2
  - macro: referenced_image
    usage: M
    paragraph: para_5d5cc1de-8f42-41b4-b129-04f221558c15
  - macro: derivation_image
    usage: M
    side: per_frame
    paragraph: para_0f8f58cd-3acc-4d15-877b-0926ffa56915
  - macro: frame_anatomy
    usage: M
    paragraph: para_48f2429b-c04c-4735-80bb-d11f6dd931f9
  - macro: frame_voi_lut_with_lut
    usage: M
    paragraph: para_e9cc6d39-2e71-4057-92fb-07ba2250d3d6
  - macro: real_world_value_mapping_macro
    usage: U
    paragraph: para_032cd0d2-6629-4f30-946a-17992d2cd848
