# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Robotic-Arm Radiation
table: A.86.1.7-1
section: A.86.1.7.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_8466e3f5-50af-4826-844b-8b638c89a2aa
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_b5933201-90e4-44de-8077-2e72c9e40a7f
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_388382ca-62ec-4e1f-bb5f-43362f5d6421
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_4c03e788-c39b-44cf-b6fe-088d705a5e5e
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_45f7a14d-30bc-4318-8179-1793494978ee
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_006f0542-a601-47f5-9f6d-938380f81f20
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_83b1e5e1-8f57-491d-964c-0d5682bde91d
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_e7415c50-bd93-4195-b084-ea152e8b1935
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_e185890a-fe40-4afc-bfd9-0549e4301c4b
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_b181579a-caf1-4f5a-8d45-d43b2217e134
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_fb5968d5-9611-4ffe-8caa-159b227976c7
  - module: general_reference
    entity: RT Radiation
    usage: M
    paragraph: para_bd259e4a-fea9-4cc9-bc70-b1f011c8b4a6
  - module: rt_delivery_device_common
    entity: RT Radiation
    usage: M
    paragraph: para_cc4f3c8f-8b42-45a5-9145-2cab4d8c05a5
  - module: rt_radiation_common
    entity: RT Radiation
    usage: M
    paragraph: para_5e582f20-d9fe-4e27-a81e-3db25b6c01c3
  - module: robotic_arm_delivery_device
    entity: RT Radiation
    usage: M
    paragraph: para_12717057-deaa-4cf2-b3ce-0b43484dad30
  - module: robotic_arm_path
    entity: RT Radiation
    usage: M
    paragraph: para_7b02b9b0-0017-49a9-9a73-ee595eee5eec
  - module: sop_common
    entity: RT Radiation
    usage: M
    paragraph: para_948cb481-d0a0-4cb2-ac65-0faf50e552ca
  - module: common_instance_reference
    entity: RT Radiation
    usage: M
    paragraph: para_92baebd2-0cb7-4bac-8743-77fb6d72d8b0
  - module: radiotherapy_common_instance
    entity: RT Radiation
    usage: M
    paragraph: para_2f8be399-b99a-43f9-8299-0c1178932869
