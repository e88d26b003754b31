# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Basic Structured Display
table: A.33.5.1-1
section: A.33.5.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_e5edc120-95b9-4274-b6a9-1e1d925fced1
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_a60bf4e9-d0d7-4920-a4aa-5b8242146a94
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_659bf10f-2d95-4177-ace0-47abe8bf169e
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_64f3642b-11ca-40f3-a908-29b2dfb566cd
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_21c048c0-5d7f-4192-ab2a-6b844fb8e3a1
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_da20339b-d40a-4c4a-bb82-98d091607476
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_936676a2-7f6e-437b-915f-d00711aea89a
  - module: presentation_series
    entity: Series
    usage: M
    paragraph: para_11135a39-8121-4738-bec3-669351867fca
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_b09c0060-998a-48b2-857a-3785ab568e60
  - module: enhanced_general_equipment
    entity: Equipment
    usage: U
    paragraph: para_2250513f-bfcc-4481-b9be-ce2b10109061
  - module: structured_display
    entity: Presentation State
    usage: M
    paragraph: para_e1c323cf-212f-438a-8dfd-44e0ecedf73a
  - module: structured_display_image_box
    entity: Presentation State
    usage: M
    paragraph: para_1a286c9a-c07c-45fd-b477-37b16692dd1d
  - module: structured_display_annotation
    entity: Presentation State
    usage: U
    paragraph: para_8139dfe8-0ef8-4f00-b3b2-36f7a38026b0
  - module: common_instance_reference
    entity: Presentation State
    usage: M
    paragraph: para_ff9a0528-d4e3-4de7-9402-c7f859054201
  - module: specimen
    entity: Presentation State
    usage: U
    paragraph: para_42d7975a-5807-4d61-aa1a-3b51473ed7bc
  - module: sop_common
    entity: Presentation State
    usage: M
    paragraph: para_8ae20e1e-51fc-49a0-a2fe-df45efb1f9af
