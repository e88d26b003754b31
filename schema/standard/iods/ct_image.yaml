# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Image
table: A.3-1
section: A.3.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_99f6501a-80db-47ee-a9c8-1fb2d7b48bec
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_ed3ff446-ba8c-44dc-8041-c71ef807f7bd
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_e063ec3d-4f38-4c23-a1f0-636801bae138
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_d1f4c2e8-bbf6-46a3-8e2c-db24c714531f
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_a063f2fd-eab6-4a0e-936a-59926aee13fc
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_56324560-266b-4003-9fdd-85ce0f7953f5
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_792ef5c1-4160-442a-a7a2-8259e501770b
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_b6d4bf8d-7eff-4396-9b9f-9280cfde32c8
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_e902b967-619b-4699-8a3d-ecbed6a4dff6
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_29a34bb3-39c4-4615-b629-5ddbdb7dc283
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_87d3dc60-fdde-477b-9572-6fe7a22e02fa
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_2af04aba-b192-4c48-9cbc-d5f45bf86e69
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_42ce2097-71b5-4ffc-beb8-ec3fc9a1e082
  - module: image_plane
    entity: Image
    usage: M
    paragraph: para_70203331-0955-4339-86f4-1961b8c904c7
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_9d166336-efbd-49c0-9a50-63fb55265f6e
  - module: contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
    paragraph: para_44130fcc-e2ac-401d-9f68-983b0927106e
  - module: device
    entity: Image
    usage: U
    paragraph: para_867f95b1-2af6-49cd-b418-1bca609c0c48
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_63d0232d-5539-4a2e-95a5-4f0f8ea77ade
  - module: ct_image
    entity: Image
    usage: M
    paragraph: para_7d01cbae-952b-4e88-a7ca-bfacc748d0a9
  - module: multi_energy_ct_image
    entity: Image
    usage: C
    required_if: MultienergyCTAcquisition == "YES"
    sentence: 362ecf42236c
    paragraph: para_e86b95fc-aa8c-4d9a-9d4a-8ab664a926ca
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_129565b4-ecb8-4200-b76f-0439966f1bc9
  - module: voi_lut
    entity: Image
    usage: U
    paragraph: para_d54bb6d8-45a7-4c04-be37-e632f8a6bbcb
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_311090ff-6c4d-4991-95b3-d324a173d258
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_a95858cc-fd4c-4a6e-b5bf-998bb1eac2e4
