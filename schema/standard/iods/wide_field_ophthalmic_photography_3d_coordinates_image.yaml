# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Wide Field Ophthalmic Photography 3D Coordinates Image
table: A.77-1
section: A.77.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_884ca0f3-799d-4dd1-89a7-931d86d0718f
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_9a96c59f-a150-4326-a27a-46c874e457e6
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_628c9aae-10fd-47e3-b6f2-db8519a4b559
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_02f3efdc-7d28-4af8-be5e-efff56f5a45a
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_09d85de7-56a3-4a25-a8e5-82c70f143f82
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_66420927-a207-4c50-b0ec-e7d6fbf76363
  - module: ophthalmic_photography_series
    entity: Series
    usage: M
    paragraph: para_2591f31e-077e-4320-b102-f3c2a53bab19
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_649d828b-689f-434e-8a4c-f28c18812a31
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_3230b461-080d-4e50-b1aa-cc387757eceb
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_ac65d6aa-27a8-4e4c-98e7-cad0025ee5e6
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_bd235240-8c17-45b2-9a4d-f1e864bfc931
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_b5413438-dcf0-4c8d-8471-c7f1cb06b2ad
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_d5e24ed3-0382-44be-8a67-69399fee6601
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_5ff1cae8-dbf7-4b9c-8d8c-311511b1e263
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_daa2f023-cfcc-480a-bb1c-a8408a39884c
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_6d3aab28-98b8-44ae-b8ce-883e9b2cb565
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 4305a9c217a2
    paragraph: para_9bf03324-e3fa-420b-918f-4f48b2d14b74
  - module: cine
    entity: Image
    usage: C
    required_if: fact(frames_in_time_order)
    sentence: d22a5a7e7b36
    paragraph: para_e6f1dc3f-c778-47ed-9a93-2831f839d6e5
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_bab5ba79-44e7-4b29-982c-8ea081195129
  - module: acquisition_context
    entity: Image
    usage: U
    paragraph: para_d50aea9f-813d-43aa-90a4-23b6b973b6f0
  - module: ophthalmic_photography_image
    entity: Image
    usage: M
    paragraph: para_9676a8a5-cf87-42ef-b009-ebd674bd4472
  - module: wide_field_ophthalmic_photography_3d_coordinates
    entity: Image
    usage: M
    paragraph: para_4685b8c1-f9f1-4afc-a74b-f4a3d02bee8d
  - module: wide_field_ophthalmic_photography_quality_rating
    entity: Image
    usage: C
    required_if: fact(quality_rated)
    sentence: 9d256dc59ee4
    paragraph: para_0e7d142a-5ae8-4bea-b689-a6d851b8ca97
  - module: ocular_region_imaged
    entity: Image
    usage: M
    paragraph: para_3a1b9bef-c78d-4687-bb49-6bfdebc79ec3
  - module: ophthalmic_photography_acquisition_parameters
    entity: Image
    usage: M
    paragraph: para_23c5a7c9-0353-4230-83ca-d5d44acfb150
  - module: ophthalmic_photographic_parameters
    entity: Image
    usage: M
    paragraph: para_e5384aaa-42d6-4b37-bfac-f86043847e4b
  - module: icc_profile
    entity: Image
    usage: C
    required_if: PhotometricInterpretation != "MONOCHROME2"
    sentence: 84a3bb56166d
    paragraph: para_721b3165-18e8-4c1c-90b9-d69925fae3f4
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_3ae8764d-cb5e-4823-84ce-d4c4fa01a48e
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_8a7d0c40-6f6b-4498-9184-16155386488c
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_5a83d27f-02f4-4b52-a988-ef6a450272c7
