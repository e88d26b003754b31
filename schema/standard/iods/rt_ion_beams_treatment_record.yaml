# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Ion Beams Treatment Record
table: A.50-1
section: A.50.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_71b2b5ec-4fb6-4d88-89a3-0d453691d9c7
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_ba478fb5-61e5-4b03-a809-a2f58b587da3
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_699c8eda-7e05-446d-87ff-814a867f849c
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_68210b30-37c3-4c6b-bda0-3122c00f8a5e
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_9d7a1759-14cb-4441-81ed-fed82fc3a379
  - module: rt_series
    entity: Series
    usage: M
    paragraph: para_d6a41f92-f4cf-41b6-a67d-920efb17f1a5
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_e8c1e385-bf9f-4057-abd6-7644cdecbf8f
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_4f9d7576-b1a4-44fd-b66c-9269d6e624e2
  - module: rt_general_treatment_record
    entity: Treatment Record
    usage: M
    paragraph: para_3aa08b94-311d-47ea-b170-c49dde859c55
  - module: rt_patient_setup
    entity: Treatment Record
    usage: U
    paragraph: para_b7c489f6-2beb-495f-a941-9bd85c66953f
  - module: rt_treatment_machine_record
    entity: Treatment Record
    usage: M
    paragraph: para_941247d0-d562-415a-9273-21a18bb770f3
  - module: measured_dose_reference_record
    entity: Treatment Record
    usage: U
    paragraph: para_680caf6e-9579-4150-89b8-74e43f63983c
  - module: calculated_dose_reference_record
    entity: Treatment Record
    usage: U
    paragraph: para_930b2064-fe2d-4d4a-92bf-2bafe97793e6
  - module: rt_ion_beams_session_record
    entity: Treatment Record
    usage: M
    paragraph: para_bfe07595-28d1-4d84-adc8-5202ab31ef7c
  - module: rt_treatment_summary_record
    entity: Treatment Record
    usage: U
    paragraph: para_e64d35b2-fcaa-4f1f-87f6-4991048ec96d
  - module: general_reference
    entity: Treatment Record
    usage: U
    paragraph: para_697740e9-9b08-4c5d-b6dd-528c719488c9
  - module: sop_common
    entity: Treatment Record
    usage: M
    paragraph: para_16a6312d-c10f-4434-a6fe-ae17001b8f7f
  - module: common_instance_reference
    entity: Treatment Record
    usage: U
    paragraph: para_f487b011-b8b3-489b-be49-388fbd62fbad
