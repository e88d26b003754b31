# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Encapsulated STL
table: A.85.1-1
section: A.85.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_bc78f258-009d-4183-9c69-aa05da723d30
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_e0f17b23-1fd1-4c3d-8e34-ae316fba1a5a
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_fd09d04a-811b-421c-9f81-ecf0a02de33a
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_784aa1fc-e379-4e3a-8224-96da6c4b2889
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_7eea3e77-154b-4108-841e-308aabed8cad
  - module: encapsulated_document_series
    entity: Series
    usage: M
    paragraph: para_4e45ff18-957f-40be-95d7-09e67d6432c1
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_ce68cfb8-7826-493b-8e03-700a764d0950
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_9a41e5f5-a794-4a61-9476-60a0884a3df9
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a35883bc-e371-4ee8-89a3-ce4bf9a5a555
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_73fb9ab6-8528-49c4-a4ee-e81cfa90a5bc
  - module: encapsulated_document
    entity: Encapsulated Document
    usage: M
    paragraph: para_5791a113-7232-4d09-accf-45d265895b56
  - module: manufacturing_3d_model
    entity: Encapsulated Document
    usage: M
    paragraph: para_f54c11ea-b0ff-4cb9-a4eb-d95a481bf5c9
  - module: icc_profile
    entity: Encapsulated Document
    usage: U
    paragraph: para_943e4c10-c28b-4764-8f94-85e8c920d0b1
  - module: sop_common
    entity: Encapsulated Document
    usage: M
    paragraph: para_8f9adfe6-7147-42f8-a52b-abff7cbea869
  - module: common_instance_reference
    entity: Encapsulated Document
    usage: C
    required_if: fact(refers_to_instances)
    sentence: 8fb157da42c6
    paragraph: para_b68f1e6b-5aeb-4c31-8a60-038604a0456a
