# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Digital X-Ray Image
table: A.26-1
section: A.26.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_a3d35331-6f32-48cf-b0a9-d9e46b571bfc
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_264b34ec-c933-4d56-af05-824e8ee0bd8f
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_659a3ad3-eb94-4611-af1d-9f13fb4eafc8
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_a47be81e-092e-4d9f-a9eb-30eaaed0896b
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_007e5315-c0cb-4e38-939a-671f00b1038b
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_f5351a45-c929-47b2-b0b0-4509573fb358
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_5730af43-e307-4966-8502-204400f4bad3
  - module: dx_series
    entity: Series
    usage: M
    paragraph: para_6f406efd-09cc-4d3f-9903-46e8ca7f5329
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
    paragraph: para_a8fb8c2e-4b3e-4d1a-b157-0fac71ccf8db
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_d5ff036c-dc92-425f-bd52-9f54ad88c2fe
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_ba64ca82-f8a7-45cf-9b09-2c1b3eb0b3e1
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_81b87201-2f63-441b-93ee-5831796cbb06
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_665381de-d749-46d0-8819-7b6d5a120759
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_61dc2f85-ee18-4f69-9ea4-694dfadea4cb
  - module: contrast_bolus
    entity: Image
    usage: U
    paragraph: para_0d587c62-a18c-4394-b402-0cbb09936ec4
  - module: display_shutter
    entity: Image
    usage: U
    paragraph: para_8f6cfb04-eec3-4901-9fd3-41baef16bacf
  - module: device
    entity: Image
    usage: U
    paragraph: para_4e844b1f-8d6d-4a9d-985f-96195c3d8b9c
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_35d0e1cd-05fd-405d-ac7a-5dde4250a3a6
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_41346ce9-d18f-4e81-aac3-fc861f8b34fa
  - module: dx_anatomy_imaged
    entity: Image
    usage: M
    paragraph: para_9b148438-0e3e-448c-83f8-a8979e7f54f7
  - module: dx_image
    entity: Image
    usage: M
    paragraph: para_324fabc8-351d-4b80-98ee-4ba70268d628
  - module: dx_detector
    entity: Image
    usage: M
    paragraph: para_2238e499-ba33-40b0-b42c-773aca1a4859
  - module: x_ray_collimator
    entity: Image
    usage: U
    paragraph: para_9bec16e9-0f18-4d9b-af41-ec3285fcabff
  - module: dx_positioning
    entity: Image
    usage: U
    paragraph: para_6dd6327a-84b3-44a8-8152-f6d98914c142
  - module: x_ray_tomography_acquisition
    entity: Image
    usage: U
    paragraph: para_b2ed1f49-9ccc-4d43-a9f2-8e22acd98876
  - module: x_ray_acquisition_dose
    entity: Image
    usage: U
    paragraph: para_35c9db64-e971-496b-a015-cdaaa63d78b6
  - module: x_ray_generation
    entity: Image
    usage: U
    paragraph: para_92461a68-8a31-430c-af31-88e8211cde98
  - module: x_ray_filtration
    entity: Image
    usage: U
    paragraph: para_aa6f5daf-a38f-421d-9f94-db6e00455758
  - module: x_ray_grid
    entity: Image
    usage: U
    paragraph: para_46a44545-28c3-4285-a3e5-0098745afb6d
  - module: overlay_plane
    entity: Image
    usage: C
    required_if: fact(image_has_graphics)
    sentence: b9cb4f8f8a1c
    paragraph: para_85c8dab3-7405-44e9-9282-fab5d389ba11
  - module: voi_lut
    entity: Image
    usage: C
    required_if: PresentationIntentType == "FOR PRESENTATION"
    sentence: cbf1b67dace5
    paragraph: para_d38cf60e-0182-4f5c-806a-dd6aaf06db2c
  - module: image_histogram
    entity: Image
    usage: U
    paragraph: para_389eb427-076c-43b4-8dd7-3d8ef5cd6da6
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_b49906b7-8882-41c2-bd1b-21de40317a8e
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_18cc9a73-9e73-4876-afe7-98aa66fb1511
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_b4c73550-4816-4e0e-a74b-a9125ef252ca
