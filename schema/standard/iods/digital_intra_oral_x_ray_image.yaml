# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Digital Intra-Oral X-Ray Image
table: A.28-1
section: A.28.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_c8d923a5-614b-4ed5-b201-afc0c03968ca
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_19578545-f8a3-46b3-badc-8564e6861ead
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_bb9a3bbb-1d44-4c71-8d98-3b8563128420
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_6a523191-e124-4753-9d85-8a6a086a1116
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_2ab3bdec-35cb-4f25-a3f0-ff5f01c73539
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_c9ea05a2-b87f-436c-9a77-468c35059bce
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_27a4e507-2b81-49df-af82-22c1ded1e1f7
  - module: dx_series
    entity: Series
    usage: M
    paragraph: para_d3ea4ffb-b5f5-436e-922a-935ef684b9c6
  - module: intra_oral_series
    entity: Series
    usage: M
    paragraph: para_46291895-8156-4ffd-a0d9-1f66afcef694
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
    paragraph: para_da6a9001-bb3c-408a-a277-dab08509ec27
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0b4a3116-dabe-4712-ad8c-1b218126eb71
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_2a5014a7-493b-4938-8302-f5fe998bbafb
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_accdeff2-6963-4c90-917c-cf1fe42d1e8e
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_7ce20baa-0c7c-4988-97e9-44be9472c34a
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_fb39e437-e577-44ad-aead-b05968446b31
  - module: contrast_bolus
    entity: Image
    usage: U
    paragraph: para_74e2b1d4-e466-4a40-802f-15af4250bcda
  - module: display_shutter
    entity: Image
    usage: U
    paragraph: para_33a46579-8808-49a6-9b3c-3dd3b3e48073
  - module: device
    entity: Image
    usage: U
    paragraph: para_18ee21dc-7804-45b0-a551-8bd3a8b65d3a
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_4be9868f-2c8c-4541-8c81-d35e30f50c53
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_7b7f500f-8dde-4d1c-a706-d97aae915acd
  - module: dx_anatomy_imaged
    entity: Image
    usage: M
    paragraph: para_68ff0929-ee1f-493f-bd7e-5732724b5c60
  - module: dx_image
    entity: Image
    usage: M
    paragraph: para_64cb86cd-e0aa-4d3c-9b6c-af4724112b63
  - module: dx_detector
    entity: Image
    usage: M
    paragraph: para_e95557cd-ae3d-44c5-b69c-15e3dfe501e0
  - module: x_ray_collimator
    entity: Image
    usage: U
    paragraph: para_4135d7f5-4f36-4deb-be0c-5ce3b750b17e
  - module: dx_positioning
    entity: Image
    usage: U
    paragraph: para_f5d3ef88-c07e-474b-9a2a-42a85f86da81
  - module: x_ray_tomography_acquisition
    entity: Image
    usage: U
    paragraph: para_63518309-bff1-43ea-822d-232ecd42ff97
  - module: x_ray_acquisition_dose
    entity: Image
    usage: U
    paragraph: para_491797ef-a4a0-4dba-9341-97ec5c4287a3
  - module: x_ray_generation
    entity: Image
    usage: U
    paragraph: para_79eea739-71c7-440c-b803-470215e78dba
  - module: x_ray_filtration
    entity: Image
    usage: U
    paragraph: para_43e74658-3516-43a4-961c-b12637836462
  - module: x_ray_grid
    entity: Image
    usage: U
    paragraph: para_f9d43675-9cd3-4cec-b8a4-62975055a130
  - module: intra_oral_image
    entity: Image
    usage: M
    paragraph: para_f1bbbb31-995d-4009-aeee-634da33654e5
  - module: overlay_plane
    entity: Image
    usage: C
    required_if: fact(image_has_graphics)
    sentence: b9cb4f8f8a1c
    paragraph: para_7d17e844-2e5a-4817-ba0d-e439c654ccfb
  - module: voi_lut
    entity: Image
    usage: C
    required_if: PresentationIntentType == "FOR PRESENTATION"
    sentence: cbf1b67dace5
    paragraph: para_9bf37928-a9ac-4766-a91d-5f0dcd95f603
  - module: image_histogram
    entity: Image
    usage: U
    paragraph: para_65624a62-d1cb-4a78-8b95-d03e07c9e860
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_8eb908ec-d1f3-4af5-8c0e-74c8a695a74d
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_dd447817-7408-43d8-9315-8b850ee7c03d
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_a558e575-1aef-478e-9122-a795f8656d8e
