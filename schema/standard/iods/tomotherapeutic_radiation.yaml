# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Tomotherapeutic Radiation
table: A.86.1.6-1
section: A.86.1.6.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_acac9686-7e43-4268-b05d-ba7287cc3984
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_e8498fd6-e8db-4d71-b666-73eb97f66e4f
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_3a7da834-0b78-4cb9-aa0d-fa3419e0bfa8
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_dd54c51a-85cd-48bd-9e08-6fc80a159fe1
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_0a762f94-71ac-416e-8d51-1b24aaacf7af
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_17fddc7c-771f-452c-a3dc-f221f56996ca
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_9976e01c-94bc-453a-b158-b0f4b7372e6e
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_1b78bdcd-ba07-4786-a61f-e8f17d510496
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_d2d6473d-0d6e-4a9b-bbf6-6a12dd7ddd9d
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_67749e29-894b-46ea-bea4-4e73bbf9040f
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_076bd1a7-6a4f-4432-82fe-fc0ea4682e08
  - module: general_reference
    entity: RT Radiation
    usage: M
    paragraph: para_0c038270-93f2-4d01-b18e-e278dfc7104c
  - module: rt_delivery_device_common
    entity: RT Radiation
    usage: M
    paragraph: para_62edd818-c307-4cc5-ab2d-25027e709ebc
  - module: rt_radiation_common
    entity: RT Radiation
    usage: M
    paragraph: para_4ed316bb-3565-4483-b9bb-25425f4104ea
  - module: tomotherapeutic_delivery_device
    entity: RT Radiation
    usage: M
    paragraph: para_04b0c3f2-5018-4be1-8bcb-4a148eb9bf40
  - module: tomotherapeutic_beam
    entity: RT Radiation
    usage: M
    paragraph: para_022d8785-f41f-46e4-abe3-e112d3b5e27c
  - module: sop_common
    entity: RT Radiation
    usage: M
    paragraph: para_1e626854-a73f-4319-803e-54a1f8b5d238
  - module: common_instance_reference
    entity: RT Radiation
    usage: M
    paragraph: para_a0ccf602-4368-401e-8234-5634e2616841
  - module: radiotherapy_common_instance
    entity: RT Radiation
    usage: M
    paragraph: para_34a5b25d-6a2d-4203-842a-90c78b939ec4
