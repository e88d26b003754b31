# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Patient Position Acquisition Instruction
table: A.86.1.17-1
section: A.86.1.17.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_a8969c7f-bb05-4196-850a-07237e1ef39b
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_78993d66-7737-49f0-b893-6955512fcecd
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_c45137f8-1c2d-405b-9765-11eba531c54d
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_f8e94e41-99e3-43b8-bb4a-68044b6960d9
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_899189e0-85fd-4951-9814-81b7f355d66a
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_da27e2b7-ecf5-43d8-baa4-dcd38a20e5cb
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_b66c39f8-dcda-4a43-8d37-a4852ca14a44
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_03f368d3-d0f2-43d9-8d53-09e3e89b77f7
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_62066b00-6990-4350-ade1-4ed810b2d8ad
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_d85e6c5c-fefe-4c55-b48d-8c45915950fd
  - module: general_reference
    entity: Plan
    usage: M
    paragraph: para_efd3553b-fe57-4350-85b0-a058190453cf
  - module: rt_patient_position_acquisition_device
    entity: Plan
    usage: M
    paragraph: para_9538884d-2333-4a2e-ad57-67c6ab233620
  - module: rt_patient_position_acquisition_instruction
    entity: Plan
    usage: M
    paragraph: para_985badce-8847-4884-832b-3f2f3f5e7555
  - module: sop_common
    entity: Plan
    usage: M
    paragraph: para_d86589b1-50d0-4e4d-9195-5890335de0f4
  - module: common_instance_reference
    entity: Plan
    usage: M
    paragraph: para_67e43124-e533-4de1-b3f2-a8702587dbca
  - module: radiotherapy_common_instance
    entity: Plan
    usage: M
    paragraph: para_b1ee09c4-7c20-4b3e-81d4-2a939648e134
