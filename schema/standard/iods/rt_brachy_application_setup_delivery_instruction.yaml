# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Brachy Application Setup Delivery Instruction
table: A.79.3-1
section: A.79.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_23672263-fafd-4e3d-a270-c3e558749ef8
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_5d25db13-dead-413d-91ee-2a9dc3ddebc4
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_deb02fd6-3095-469c-8b12-4adeff02c729
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_cebc1d7e-580e-4185-a976-9019c2241d67
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_149875d6-51b0-44f2-a79b-a55b69184eda
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_9e61f487-e72f-4287-b523-ac758087eb63
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_93d18599-0ca2-4418-a596-8b36bf1bd03c
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_079188ae-d5b8-47f4-a627-9b323a980f5e
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_2a2da12e-47a1-42af-9a09-1f690032ff64
  - module: rt_brachy_application_setup_delivery_instruction
    entity: Plan
    usage: M
    paragraph: para_876ae55e-b838-469c-9441-25d002d65247
  - module: common_instance_reference
    entity: Plan
    usage: M
    paragraph: para_9680680c-e1de-490c-988f-1a220f6793d5
  - module: general_reference
    entity: Plan
    usage: U
    paragraph: para_44de474a-e004-481f-a373-421196b35c5d
  - module: sop_common
    entity: Plan
    usage: M
    paragraph: para_b3f01226-eca5-4a07-b708-23cec08c6f49
