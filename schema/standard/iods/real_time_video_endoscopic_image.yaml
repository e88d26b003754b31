# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Real-Time Video Endoscopic Image
table: A.32.9-1
section: A.32.9.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_c2436ea8-4553-47ad-98d8-c5f2a96bb2ba
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_0d415f1f-2177-40ad-af61-73fb28cd96aa
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_36d204fd-2a37-4185-b0f4-cf14ca0ad792
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_1e7d90a5-8856-4f03-b2e4-e0de5fdd4c7a
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_eb8ec32b-6815-4519-9fde-8b0a20af6568
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_6af4b024-f9c9-492c-b2fc-28fcada1edc8
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_e56c8d8e-1f55-4a1a-9f26-9d6e97cda73a
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_8ed073a8-45bb-483c-b014-2e4f581c136e
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_14a0eac8-ec2a-4d78-aaa6-85d0c6e52d5e
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: fact(instances_spatially_related) or any(present(x.CameraPositionGroupSequence) for x in CurrentFrameFunctionalGroupsSequence)
    sentence: 0f814792ab26
    origin: reading
    paragraph: para_a94bb83c-196b-452c-8196-60c8d3a80027
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_fe7583f7-a3bc-42a0-af6e-3d2af2a734eb
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_f2651a26-607d-4e8a-bda3-ca7bbb918149
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_2961486c-f809-4df6-885e-33b2945ee543
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_9279b76c-fe32-41e1-9dba-1f0bc6782b45
  - module: real_time_bulk_data_flow
    entity: Image
    usage: M
    paragraph: para_c1da5298-f098-4bff-b30a-316ee6a7df77
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_4c7ba834-99ca-41ed-94a8-44ac8143a614
  - module: device
    entity: Image
    usage: U
    paragraph: para_2c2567c0-893a-4f00-aa96-429f79e9e935
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 00d182429a5a
    paragraph: para_2b6375d5-3c4a-49dd-aa96-9f5ba327976a
  - module: vl_image
    entity: Image
    usage: M
    paragraph: para_14b17c58-9724-4a4f-a9f8-8ef87e72547e
  - module: icc_profile
    entity: Image
    usage: M
    paragraph: para_51c57c4f-91f5-4ac2-bf82-2448af347c66
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_950ec1b1-a349-4873-a1c4-68ad481dc4c3
  - module: common_instance_reference
    entity: Image
    usage: M
    paragraph: para_f6a2a755-fec7-4b02-9455-895e8e6d5b20
  - module: real_time_acquisition
    entity: Image
    usage: M
    paragraph: para_ac507f5d-11b2-4a25-a18c-8bdc5947f4d9
  - module: current_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_fc438e96-acc0-4575-a8bd-f2371f9f5380
groups_table: A.32.9-2
groups:
  - macro: time_of_frame
    usage: M
    side: per_frame
    paragraph: para_0c82d1e2-cac3-4d48-bff8-91d509988278
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_989a3d76-e876-4691-ab85-a5bce3eef48a
  - macro: frame_usefulness
    usage: U
    side: per_frame
    paragraph: para_11e34d9d-02d4-44ab-9d88-d507249eaaf3
  - macro: camera_position
    usage: U
    paragraph: para_7a94ab40-16cb-475f-a1cc-ea3d81364b73
