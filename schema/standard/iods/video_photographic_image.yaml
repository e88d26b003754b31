# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Video Photographic Image
table: A.32.7-1
section: A.32.7.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_e21957ab-3800-4526-93ff-8111b9109721
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_27e58fcd-03bc-494a-a0c4-1c0fa38b8496
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_cb763c7b-d7f3-4af0-a0dc-b5cc10c6fc38
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_21ac000a-25ff-4ecf-8e31-66a8cb11a521
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_48e632d0-438d-4357-8fa1-17be9cb62845
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_c890a3d0-55be-4c03-8c27-8493e596c038
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_c07d435a-8aa5-439a-b49c-fde42379cd77
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_6f68c6a3-af55-4756-90d4-2859f3849ef3
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_4c6574e5-c8ac-40c1-8c75-bc08edecda37
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_e07dcea1-c79d-41b2-99c6-e2d4acd00253
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_39f1b5cc-d629-487c-ad18-7a0869840672
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_9e0a01ab-8a8c-4436-aae3-90449bae9d63
  - module: cine
    entity: Image
    usage: M
    paragraph: para_a60546d0-d00c-4d71-b5c9-395b5193735c
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_bb3e2268-3346-49d4-afbe-58a8b8925ec3
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_a7f2d536-2b64-4009-a87f-1b1e6d1c17a3
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_54646408-f9f3-4256-b869-c3cb0ca97297
  - module: device
    entity: Image
    usage: U
    paragraph: para_809d38eb-cacf-4504-baf4-1058fdf8a031
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 00d182429a5a
    paragraph: para_a528cecd-f06e-44c3-a4d7-8f7f255cdb56
  - module: vl_image
    entity: Image
    usage: M
    paragraph: para_4cd34818-f697-4061-a469-8e11a57afa90
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_10ee16ce-1333-4039-8979-d4e9077b6ca2
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_886b6db9-f26c-4492-922d-8e0a3bcc576c
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_c4ddeb8e-94bc-4b45-ba9e-f0910ae380a2
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_5fec13c5-e9fd-4a5d-86f6-0d50b5c09ac1
