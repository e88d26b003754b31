# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Radiation Salvage Record
table: A.86.1.9-1
section: A.86.1.9.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_69832c73-3893-4c44-ac83-d229653a9f58
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_36415090-55a0-4fd7-9aae-121ccc7a8de9
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_7af7204c-f6f5-47be-8a47-3c1691724f05
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_de05c23b-79c2-4ee8-931d-0c52cdb186a4
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_6948b285-f72e-403b-837b-9850d3216d2c
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_c873326d-fb88-41d4-ba29-2f9c69860e21
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_6b520412-c222-4b02-8b70-6a29be71a2c6
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_35fc8586-e8ca-4e7e-a52c-66f303b39f9b
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_4b505a4e-c3e8-46dc-87f0-cf2b23d23d11
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_7a921851-6a16-4a1b-8d68-2499ee9a32db
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
    paragraph: para_4b3ccabb-6414-4e97-ba91-6196ea9b66fa
  - module: general_reference
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_f7b6285b-c51f-4d57-bedf-1f5a65e15925
  - module: rt_delivery_device_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_124a5171-cc30-4e31-8dcc-b3f6d0f75d9d
  - module: rt_radiation_record_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_c0c021c3-b23b-41ef-ae8c-a12a4d094aac
  - module: rt_radiation_salvage_record
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_e14301e8-48c0-402f-81f0-59965c123e0b
  - module: sop_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_ed0bc837-1504-41d0-b600-40c287c7f0bf
  - module: common_instance_reference
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_8d4aa27f-4e09-4abc-9852-0a019cd799d8
  - module: radiotherapy_common_instance
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_becdd165-fb15-4114-9d1e-79be1ca26f4d
