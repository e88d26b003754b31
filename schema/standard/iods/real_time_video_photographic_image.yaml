# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Real-Time Video Photographic Image
table: A.32.10-1
section: A.32.10.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_04ade193-05f9-492e-ae76-d2a51e8cc167
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_438ad5e4-8918-442e-a309-72a13652f7bf
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_7f8ce57e-3728-4e24-b493-d3e992457e85
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_55058908-8f10-4cea-82fa-5dd17da7b064
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_ac1085ed-f776-4f80-92d7-adbd47a877b4
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_d55e641a-52f2-4db4-a953-1f92d3b803f8
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_39988cf9-a61b-457d-a574-c6a00bd37bf6
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_3f5c4ea2-34e8-451f-9019-304a8b9784b3
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_655776d2-66fa-478b-8628-e7d237979dfc
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: fact(instances_spatially_related) or any(present(x.CameraPositionGroupSequence) for x in CurrentFrameFunctionalGroupsSequence)
    sentence: 06a60f347cf1
    origin: reading
    paragraph: para_eba1a1bb-b15f-49ae-a9e9-33719463f8cf
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_672492e9-a871-418e-b194-c8a6977eda5e
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_15e7d47e-81d4-474c-a3b8-57bcf9e33072
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_2fb02545-daa8-4939-a077-7dfc538f386f
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_3e31192d-e0d2-4a41-b6a8-bb03035fd3f3
  - module: real_time_bulk_data_flow
    entity: Image
    usage: M
    paragraph: para_950ad470-47e9-4118-adda-61faa3b3aebb
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_af6aef9c-0618-4d3f-92b9-3409506aa9e9
  - module: device
    entity: Image
    usage: U
    paragraph: para_8a3b222a-2c42-4b66-86fb-446de177f57c
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 00d182429a5a
    paragraph: para_0f9d5725-fc4c-4b8b-af19-29cbe2948e04
  - module: vl_image
    entity: Image
    usage: M
    paragraph: para_bb8944ef-81d5-4e0e-9b57-22ccd59dadbb
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_63ae34ab-4e76-46bd-8cc1-ef25507e37bc
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_47c251f3-83a7-4782-a0b6-cf730c22c62a
  - module: common_instance_reference
    entity: Image
    usage: M
    paragraph: para_5f1d8b94-5352-4d08-bfec-2dad55101ef0
  - module: real_time_acquisition
    entity: Image
    usage: M
    paragraph: para_a91404ca-3840-4b72-bde2-58024c19421c
  - module: current_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_a78440f3-791e-42f0-b973-bda7ce3858ee
groups_table: A.32.10-2
groups:
  - macro: time_of_frame
    usage: M
    side: per_frame
    paragraph: para_0cf7d9d1-291b-4490-8dde-0951a1dd99a9
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_55641e85-1956-4b51-9114-f5315fa10dde
  - macro: frame_usefulness
    usage: U
    side: per_frame
    paragraph: para_76b82ff1-260a-4e0d-82d9-d258c393b407
  - macro: camera_position
    usage: U
    paragraph: para_0ca399a1-4332-4727-adf1-6c98a4ba0e30
