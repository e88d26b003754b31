# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Beams Delivery Instruction
table: A.64.3-1
section: A.64.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_38a2b598-29ec-4f52-8a87-af7e00457973
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_8ddc06a8-e591-4eea-9db6-29d34848e1b5
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_a0995b9d-a849-4b8b-ba19-6cf568507452
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_cf2bd65c-cf41-4246-a302-808146f483a9
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_09741299-38c6-43e0-80a7-1da65e08104a
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_284f1f10-3117-4fc3-aae0-d0dc814d8a2b
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_b461b485-bb59-4da2-bf82-83c93fc5a953
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_101f6005-3b15-4a81-b318-f735a2157fcc
  - module: rt_beams_delivery_instruction
    entity: Plan
    usage: M
    paragraph: para_61078b34-da9c-40bc-bafb-967de209cc67
  - module: common_instance_reference
    entity: Plan
    usage: C
    required_if: fact(outside_unified_procedure_step)
    otherwise: allowed
    sentence: 1213a3fca2d9
    paragraph: para_50ee530d-d3ac-4e4b-8729-80c24ccc8427
  - module: general_reference
    entity: Plan
    usage: U
    paragraph: para_f2080d09-9f61-4245-9ab1-6d837ea60e3e
  - module: sop_common
    entity: Plan
    usage: M
    paragraph: para_53f04fd5-1c67-4ac5-81a0-31135ab4f590
