# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Robotic-Arm Radiation Record
table: A.86.1.12-1
section: A.86.1.12.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_844a8a2c-0822-42f0-ae34-1f1321ca72bd
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_87c0b861-5f7d-4834-8ef1-4a723fc7cb94
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_62599617-bfb6-40fb-8c74-7638d60dc0ac
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_c12e3cc7-eb10-41e7-aa70-cfec6529104c
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_9cbfb0d4-cf63-4729-a80a-5963f0cf3514
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_56f1b2f7-6526-4ffd-bf57-0a10171ab9a6
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_e395f6b8-2c51-4d6f-95e9-3bab4728c62f
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_2613e06f-7568-4f35-8f26-3a42c812b8a5
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a6185b68-9e3a-4c5b-a97a-5fdcd09f4d4e
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c1dac3c1-89cd-49ed-b51b-0952a304c957
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_b2ff9ba4-622f-462c-9499-d8b005b2ec57
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_e9999e0e-185b-410d-9456-9761954ee1fc
  - module: general_reference
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_69194f7c-4a3e-4ada-906a-70a890515c8e
  - module: rt_delivery_device_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_045c4bf5-0002-45a7-94b9-a1ecaf930a32
  - module: rt_radiation_record_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_51c4d270-864c-4d7b-a9ca-d1576f32bf4c
  - module: robotic_arm_delivery_device
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_52ec636a-6f59-427c-a8a7-24f6e8f23724
  - module: robotic_arm_path
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_3d052aea-8162-4f06-b9f5-51de94539700
  - module: sop_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_d4784954-0db6-4aaf-9754-59c6b083a167
  - module: common_instance_reference
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_1ce0d49a-bdc6-4f6f-a13d-819ae6373746
  - module: radiotherapy_common_instance
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_1665cee1-8ccf-44e9-8659-a443e35cb0be
