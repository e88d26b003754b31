# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Tomotherapeutic Radiation Record
table: A.86.1.11-1
section: A.86.1.11.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_bf6a0c7f-7321-4337-ade9-cc5619ca7d06
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_67420778-c6ab-4188-936a-35e5bf47ac3e
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_e473fd96-950b-403e-a07b-abb8d0b1a018
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_8aa0efe9-fc66-402d-88da-11fa14841a6e
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_2b5ac490-f4de-4c3b-97bb-382e904151e8
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_cfefc5ed-265b-42bc-ad67-ef3550907ea3
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_9bc4879a-30c1-4ce4-8d2e-66ef94a4b2b2
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_c45e3a7a-09ab-45f5-903a-a1c01e921fd1
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_e15784ac-f8a3-4af0-aae8-06cbe6e41355
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_eed98e4d-ee47-4ec6-a169-007233c933b9
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_28a8d262-d7e1-4ba2-bf05-69ca104813fb
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_c6768fbc-f27d-4ac0-a83a-4171fc507bf6
  - module: general_reference
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_772de3f4-5dcc-4e14-9f28-7228e8ac83b5
  - module: rt_delivery_device_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_28d06f84-4392-4478-af0e-9a1b9fd672b4
  - module: rt_radiation_record_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_03e68eb4-e304-462b-bb1d-f57d63b3f494
  - module: tomotherapeutic_delivery_device
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_8e9bf1d5-95ec-463d-9126-b8949afe797c
  - module: tomotherapeutic_beam
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_9781c150-f3e7-495a-aee8-5fe2832eb274
  - module: sop_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_fcf44a4e-7e4b-4a7c-9973-e00619c3dcd4
  - module: common_instance_reference
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_7efe9aa3-5978-4919-b515-bceb8ce43b4a
  - module: radiotherapy_common_instance
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_1a960850-b4c8-4938-9e1c-35c42b59286a
