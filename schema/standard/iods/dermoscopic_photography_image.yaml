# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Dermoscopic Photography Image
table: A.32.11-1
section: A.32.11.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_5e5e1334-7c54-4c71-b627-506036b68292
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_3ec6fa34-2b28-4135-9a9e-8a818fa02114
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_2c7f2673-79b0-47fe-b6c8-6b2346b5d723
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_0e6baed1-a799-4d28-88dd-9c518ec83f4e
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_b0bbecb5-8be2-43be-a3c0-98e873279347
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_9fa445d0-97f8-495c-9e0c-245f54e2d89c
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_6865927b-dcef-4f33-9be6-91cba576f718
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_5743340b-b93d-4ef8-8143-7833e4532721
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_739171cf-865d-4ecd-92f2-28aac904e549
  - module: vl_photographic_equipment
    entity: Equipment
    usage: U
    paragraph: para_f73f7f82-4de0-4142-8f8f-dddc929f1d48
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_4beb2f5b-007e-4094-8019-07a8f824f81b
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_e2b7fc3a-c1f7-4ce7-ae32-2acdaf6cadcc
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_4d6bfab9-67f2-4f7c-8494-757041745086
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_3239a553-1ffb-4fd8-ae67-9d2085c734af
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_761f213e-66a6-47a6-967e-7bc6df1120ae
  - module: vl_image
    entity: Image
    usage: M
    paragraph: para_b67f9ccc-cdac-4658-933b-efc0c63925b4
  - module: vl_photographic_acquisition
    entity: Image
    usage: U
    paragraph: para_bfa52b09-6931-4a26-bcb8-468b411f60ec
  - module: dermoscopic_image
    entity: Image
    usage: M
    paragraph: para_71354799-bb20-405e-af9b-daea6dff90a6
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_f6ee3e5a-28fd-47b8-9f6a-80cbd21632e8
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_9079c3b1-220e-4d43-97a9-db914639c0c8
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_7550c253-c555-4e53-be71-f722d2543a68
