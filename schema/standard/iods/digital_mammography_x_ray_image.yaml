# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Digital Mammography X-Ray Image
table: A.27-1
section: A.27.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_683f3fde-b006-49e8-825d-53cd6d8eab33
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_3e578168-6efb-4c4a-b1ec-8b96d92aed3c
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_8df61233-f1d3-4d76-b3a3-c68537a2dc16
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_8b216b46-3647-4dd9-8942-4a7a302148b8
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_992349a1-25e3-4ca7-8956-a3222de0208f
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_06edc5fa-9cd4-4c44-8c23-47a9e3ef7f1f
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_fe3ac4be-8ff0-44b2-9076-78e37d7ee97b
  - module: dx_series
    entity: Series
    usage: M
    paragraph: para_bd78b26a-8b49-4fe1-a9b1-40563a927c27
  - module: mammography_series
    entity: Series
    usage: M
    paragraph: para_6ddccd83-d458-41ff-928c-ff8f110bce20
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: fact(compression_held)
    sentence: 4b52ff51f60c
    paragraph: para_211ed833-763b-4006-9787-fd5057dc7f0a
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_eb6bf476-47dc-4120-b137-36b3fb7b7cb2
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_4c80f8ea-99f8-4d78-adda-60d36a912c0d
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_8b6ee1bc-7bc4-4c3a-bc48-2a4236ff8dc2
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_35947d74-d765-4ef7-af7d-1ad7c1c80939
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_75f8da33-424d-4aab-965f-ba417e75efb0
  - module: contrast_bolus
    entity: Image
    usage: U
    paragraph: para_369bfdeb-0750-42e5-835a-1f62464a9821
  - module: display_shutter
    entity: Image
    usage: U
    paragraph: para_d79a1165-0ba2-45cb-bbad-2a4d345c34ee
  - module: device
    entity: Image
    usage: U
    paragraph: para_7b950d9c-bb86-45c3-aedc-04d5aa43780e
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_f5cfda88-baf5-4855-a4fa-09064dd41913
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_ab8e69c2-f37c-4a58-bbc8-154d8aa7c54e
  - module: dx_anatomy_imaged
    entity: Image
    usage: M
    paragraph: para_0f3cad56-6885-412b-b23d-ac3f3448d4cd
  - module: dx_image
    entity: Image
    usage: M
    paragraph: para_3100b508-8ab2-41fe-b5d6-c859d015cc7f
  - module: dx_detector
    entity: Image
    usage: M
    paragraph: para_148c746b-759d-458f-9c30-6a5f33705990
  - module: x_ray_collimator
    entity: Image
    usage: U
    paragraph: para_923b1378-c07b-4b90-9520-69e5eaeb9662
  - module: dx_positioning
    entity: Image
    usage: U
    paragraph: para_7d4b81ed-34a1-4dee-9137-5da6404ed8e8
  - module: x_ray_tomography_acquisition
    entity: Image
    usage: U
    paragraph: para_147069c2-58f2-4f06-a67c-3318ced57804
  - module: x_ray_acquisition_dose
    entity: Image
    usage: U
    paragraph: para_4bf45eb7-ef04-4fa2-a4ad-fe5fa615cd8c
  - module: x_ray_generation
    entity: Image
    usage: U
    paragraph: para_c8c9752c-aa62-4bec-a012-2474980f37bf
  - module: x_ray_filtration
    entity: Image
    usage: U
    paragraph: para_06f650d7-62dd-4ec3-9fd5-004ba5cc605a
  - module: x_ray_grid
    entity: Image
    usage: U
    paragraph: para_cd9912a5-06f8-42c4-b2ec-ac4b369e69b5
  - module: mammography_image
    entity: Image
    usage: M
    paragraph: para_916617ef-67e5-4d90-b02c-444dafe64d99
  - module: overlay_plane
    entity: Image
    usage: C
    required_if: fact(image_has_graphics)
    sentence: b9cb4f8f8a1c
    paragraph: para_4ec8ac44-e043-41a2-93b1-db1d1f238b18
  - module: voi_lut
    entity: Image
    usage: C
    required_if: PresentationIntentType == "FOR PRESENTATION"
    sentence: cbf1b67dace5
    paragraph: para_bb69d367-88bb-4329-b799-74ab585c94d8
  - module: image_histogram
    entity: Image
    usage: U
    paragraph: para_79da2a17-30aa-45fb-8e03-22feb92d3b18
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_a1014bcb-82f0-4643-aea8-b6d82b559bb8
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_2cfa9ef9-8e54-4d01-8fcd-d7d4ced5ab99
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_be857aea-347a-4bbc-bffd-034bfb644401
