# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ultrasound Image
table: A.6-1
section: A.6.4
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_dffcea1b-3fd6-4224-975d-1f8f1a16ca33
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_28694cc6-8826-4e63-a82b-80b98171cf12
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_71a3d54f-39e9-4af1-931a-9a06ce503594
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_9bdf9e1c-95dd-4998-9c31-a423b2db89d1
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_98cd3541-0974-4190-93d7-f1f6844f9932
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_294c39af-d534-4d44-88b2-cde55fd91578
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_0b60f8e9-8c4e-4fc3-abcf-11799a7da056
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
    paragraph: para_f38d7489-aa17-43f6-a1e7-37e1f6974eeb
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_b171dc94-c090-41c3-acf4-dd9f3876fdb6
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c2eba602-7695-4792-adac-1c810daff91d
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_e81eb270-da40-4858-a5d5-2221afb89763
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_5a4d8837-f374-42ba-a992-6907c92557a6
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_2d343a4d-03c7-428f-8503-cbdb14ebf63e
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_79c51b6d-27b9-4e07-ae69-6f8f4b135367
  - module: contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
    paragraph: para_03bcbe37-898b-41bc-ba45-c48909f55dca
  - module: palette_color_lookup_table
    entity: Image
    usage: C
    required_if: PhotometricInterpretation == "PALETTE COLOR"
    sentence: e421a5a1867b
    paragraph: para_53191edb-a2c9-4d93-9da6-36da574b9dd5
  - module: device
    entity: Image
    usage: U
    paragraph: para_6992b3c7-35a8-49b3-bd94-0b13008dd657
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_4d5beebb-93bf-4b7c-871d-da3994b1735b
  - module: us_region_calibration
    entity: Image
    usage: U
    paragraph: para_40f6ec03-b805-4b4f-8e6f-1374ee1bb53b
  - module: us_image
    entity: Image
    usage: M
    paragraph: para_7dd7ea04-f934-430c-a628-195f282de70b
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_41da1002-9b9a-4060-aaa0-b42e7cf554b6
  - module: voi_lut
    entity: Image
    usage: U
    paragraph: para_6eb0f0b0-2a62-4d42-9d73-ad1d1d2254fc
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_f8b8c73e-0d3e-4fde-88ff-4259ba73a9a2
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_cf88558c-59b3-451f-bf00-5c124cef47b7
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_48b5cf5e-ac9c-445f-9f0a-de03ba553b50
