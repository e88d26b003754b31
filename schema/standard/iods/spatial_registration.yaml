# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Spatial Registration
table: A.39.1-1
section: A.39.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_48bdb3c6-e13d-4a53-93f0-00ffd4db8c75
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_eb6fe09b-7ad1-4c4c-aed2-e3115f516ed9
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_925aed7d-5012-4811-ba91-2077a1af0ea0
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_87b88332-13af-4ed1-bf6c-b35128327ded
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_6379b3d9-95cd-4a0e-93d2-b87a1214a2cb
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_014a7cfe-7f15-419e-802e-7413855ec19b
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_51bdc973-a37a-4052-90f8-e2175e4e0dc1
  - module: spatial_registration_series
    entity: Series
    usage: M
    paragraph: para_be4d10de-566e-41d7-bb0f-26d306095fb6
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_00de04de-b180-4b2e-9418-0daa16d63b3e
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_4ed3b569-eba3-4320-9713-502a4f21fc81
  - module: spatial_registration
    entity: Spatial Registration
    usage: M
    paragraph: para_6ebe78d4-2644-4bfa-a9ae-e6c81b99c1c5
  - module: common_instance_reference
    entity: Spatial Registration
    usage: M
    paragraph: para_f14a97bc-068c-4b7c-b9e3-727221f07967
  - module: general_reference
    entity: Spatial Registration
    usage: U
    paragraph: para_a7bc08f7-f414-45b5-8654-8aca83ceeeed
  - module: sop_common
    entity: Spatial Registration
    usage: M
    paragraph: para_b52ddb26-9373-4de0-9b41-d74597cffe5c
