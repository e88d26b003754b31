# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Performed Procedure Protocol
table: A.82.1.3-1
section: A.82.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_9f262339-a610-4307-9efe-fcaa9592d951
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_5ca5398f-6dcd-4017-9034-c1a5755eddad
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_a3dd8335-a458-4ebb-a049-306f9e8bf40a
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_db0f179f-d530-4d7f-a014-cdcf67a6cb61
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_c5ea1e2b-7da0-4923-b5ea-7eeedcdc9046
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_b5f3b912-b2b6-4d0c-86c1-7b5d36601edb
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_bdfee0ff-a356-40f7-a21c-1818c87f21f4
  - module: enhanced_series
    entity: Series
    usage: M
    paragraph: para_e126e8fe-d216-49c4-b87c-10717df5fd4e
  - module: ct_protocol_series
    entity: Series
    usage: M
    paragraph: para_e8310c4f-7f10-4b66-be64-5dcc73b89509
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_9d85dd44-2a1d-4121-957c-27fb42b28ef9
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0041ff96-0d13-4e1d-967e-9bf25acc2937
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_77a5f090-1b30-4e2c-8e1a-ec4e8307d9de
  - module: protocol_context
    entity: Procedure Protocol
    usage: M
    paragraph: para_d78535e9-8307-43b7-bce3-41986792d3a2
  - module: patient_protocol_context
    entity: Procedure Protocol
    usage: U
    paragraph: para_4fcbfe43-4056-42fc-92c0-5595129e3f2f
  - module: instructions
    entity: Procedure Protocol
    usage: U
    paragraph: para_2546b452-73b9-46fc-8c7e-6a959504debf
  - module: patient_positioning
    entity: Procedure Protocol
    usage: U
    paragraph: para_2501045e-99a2-404a-9ea3-9ca8b647c25d
  - module: performed_ct_acquisition
    entity: Procedure Protocol
    usage: U
    paragraph: para_77029e9c-5b1b-4c18-91ab-351730e2ddbc
  - module: performed_ct_reconstruction
    entity: Procedure Protocol
    usage: U
    paragraph: para_c2a243d0-a800-42a7-abe3-cbe9b09c2540
  - module: performed_storage
    entity: Procedure Protocol
    usage: U
    paragraph: para_a8da379c-f553-484b-8d5e-3a602a9a0244
  - module: sop_common
    entity: Procedure Protocol
    usage: M
    paragraph: para_c3d17ee1-1bab-42de-89d1-d09a4eb96181
