# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: XA Performed Procedure Protocol
table: A.82.4.3-1
section: A.82.4.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_ac7bfc2c-0631-4cc7-8c35-5fc865e5cbf1
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_c89f9abf-6421-41a5-a803-0422d017291f
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_36198754-6ae0-4781-bfdb-48df155aa0e8
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_c081ad2b-45b5-4c22-b742-94de6773d84a
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_84be2949-f66c-4363-a007-fa91ed90bc70
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_e46f37cf-86fc-4401-a484-068d93da5894
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_bcec69fc-2ce9-44dc-aeb3-6bd961937d90
  - module: enhanced_series
    entity: Series
    usage: M
    paragraph: para_833d6b5b-29aa-4786-ae2f-83be88319daa
  - module: xa_protocol_series
    entity: Series
    usage: M
    paragraph: para_0c1c664b-215e-4c49-941b-e5978a5780a9
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_a33ef366-5182-42a2-bcc9-4bc060f31139
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c70cf2ab-9ec2-4c14-90c6-13b99a5d1e46
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_b7feff3b-d8dc-4988-aac5-1fc92e48647b
  - module: protocol_context
    entity: Procedure Protocol
    usage: M
    paragraph: para_298a17e7-2fef-4709-81bc-a00954aa14d9
  - module: patient_protocol_context
    entity: Procedure Protocol
    usage: U
    paragraph: para_40c4c96d-05d8-4224-9212-69095d42f70a
  - module: instructions
    entity: Procedure Protocol
    usage: U
    paragraph: para_2306ceb8-dda0-4559-803b-940e934e35a6
  - module: patient_positioning
    entity: Procedure Protocol
    usage: U
    paragraph: para_b46c88ac-47b8-4eed-843f-6bc9ab377953
  - module: performed_xa_acquisition
    entity: Procedure Protocol
    usage: U
    paragraph: para_bfb94748-4379-4060-93d3-b1c5d3386a9b
  - module: performed_xa_reconstruction
    entity: Procedure Protocol
    usage: U
    paragraph: para_158f7be3-3c25-4d6f-af3d-dcc6cdd83b73
  - module: performed_storage
    entity: Procedure Protocol
    usage: U
    paragraph: para_16af360d-27ab-42ad-9556-56000fdfa381
  - module: sop_common
    entity: Procedure Protocol
    usage: M
    paragraph: para_cce11ebc-1ff8-446e-9334-1a8c01f85bec
