# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Beams Treatment Record
table: A.29.3-1
section: A.29.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_73d31972-5461-45e5-abcd-6753450e0a4c
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_4a3fdf56-ac17-4912-ae28-843aec1239d3
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_4bc9a9f8-a0fc-4e1b-bf47-81a1dcd79875
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_2412d4b3-20ec-4123-bcac-f38030fee7ac
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_76817d52-8fbd-45b4-bdf5-0e348fab1175
  - module: rt_series
    entity: Series
    usage: M
    paragraph: para_ff3f8037-9bde-40d5-aced-ee1204f9b66e
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_37ece6bb-ab50-4903-a10a-44e854222bc7
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_d6974126-3af3-4714-b403-bb375f31b828
  - module: rt_general_treatment_record
    entity: Treatment Record
    usage: M
    paragraph: para_4c1b0ce0-fa0f-4849-a289-ecc08ea7ffc5
  - module: rt_patient_setup
    entity: Treatment Record
    usage: U
    paragraph: para_83c6496e-6392-4d7f-8491-7e73a4686dd2
  - module: rt_treatment_machine_record
    entity: Treatment Record
    usage: M
    paragraph: para_f96eb887-653d-4727-a85a-3d6a48cf196e
  - module: measured_dose_reference_record
    entity: Treatment Record
    usage: U
    paragraph: para_dfedeef5-8840-4317-b4d1-5876595ff67c
  - module: calculated_dose_reference_record
    entity: Treatment Record
    usage: U
    paragraph: para_d10a3131-0a41-494d-84cf-5b3266a19299
  - module: rt_beams_session_record
    entity: Treatment Record
    usage: M
    paragraph: para_6384644c-38ad-473b-8f51-117c1fc9aed3
  - module: rt_treatment_summary_record
    entity: Treatment Record
    usage: U
    paragraph: para_8f30b669-ee59-4f79-8ab6-6bbfdbc224f5
  - module: general_reference
    entity: Treatment Record
    usage: U
    paragraph: para_565efbe1-acc0-4518-b9db-294eb0955fcc
  - module: sop_common
    entity: Treatment Record
    usage: M
    paragraph: para_f139f61e-88e5-41df-a602-ec6e4e9f90f4
  - module: common_instance_reference
    entity: Treatment Record
    usage: U
    paragraph: para_c79da731-fa27-417d-8ef1-95fc6deb4826
