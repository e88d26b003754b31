# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Radiation Record Set
table: A.86.1.8-1
section: A.86.1.8.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_bc59cc60-3a15-4653-a4f5-9342148a8dc3
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_e07f61d1-f52d-484b-b2a1-2f5b2ee99375
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_a20dde78-2037-41e8-a108-d97001cebebc
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_14833489-4bf9-41a9-8d25-1a84631bf3f6
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_ba777558-9e98-4f0c-a8c0-2fbce8f6fee4
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_469d2516-3ba3-483a-99c0-f938782bd262
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_44e3c8da-0fe3-4156-99e7-f4ae376e9402
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_3896a8bd-cece-4652-bcd5-8a537763cc20
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_12318510-2d8a-4f13-89f5-7265c393d0b5
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_6ff2d3cf-62f9-489f-8a0d-9910415ad0e4
  - module: general_reference
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_65d8fc1b-b96a-4dc1-a1a5-f3d3128b671f
  - module: rt_radiation_record_set
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_91521514-6cd6-4425-8227-172f75aa637f
  - module: rt_dose_contribution_record
    entity: RT Delivered Radiation
    usage: C
    required_if: fact(dose_tracked)
    sentence: 14d7827de05f
    paragraph: para_ede6e647-513e-446d-955e-994f741a310a
  - module: sop_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_bd0bf475-ca47-4ae7-a2a2-dff1801d8af0
  - module: common_instance_reference
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_7a16e79d-88b4-4743-9fa6-a7dc941f0e41
  - module: radiotherapy_common_instance
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_46576381-7cae-4459-941f-586c153984a8
