# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Blending Softcopy Presentation State
table: A.33.4-1
section: A.33.4.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_53a684ff-4816-499f-af7a-61ce1fbe9d15
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_82f43caa-d906-4129-9b9e-c539f2549ca2
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_5dc8c209-e93d-491b-b571-30fb858538ef
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_a253b10f-84b3-4178-ba88-d72cdeb926d9
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_2a1680c5-ac45-4fab-a98e-cf0476e1bb04
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_ecf2929e-42ba-4be5-84c7-ddf68cdfad78
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_6006547a-bbd8-46d5-84d6-1e7ab34ff10c
  - module: presentation_series
    entity: Series
    usage: M
    paragraph: para_a96d8828-ec06-4356-8d26-b41cf8f022ba
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_57774803-348f-408e-8d00-1247a76859b3
  - module: presentation_state_identification
    entity: Presentation State
    usage: M
    paragraph: para_9251e61f-4d5d-4ea5-be04-a099eb5ae8a1
  - module: presentation_state_blending
    entity: Presentation State
    usage: M
    paragraph: para_afaf63b6-09a9-46f7-9e21-9e7642860c5a
  - module: displayed_area
    entity: Presentation State
    usage: M
    paragraph: para_22a26908-8243-4222-b377-c7a4bab413a3
  - module: graphic_annotation
    entity: Presentation State
    usage: C
    required_if: fact(graphics_applied)
    sentence: 3cb851f6c31c
    paragraph: para_485f1d87-d5b5-48ea-a74f-92b4430ae5c7
  - module: spatial_transformation
    entity: Presentation State
    usage: C
    required_if: fact(rotated_or_flipped)
    sentence: d202763c3ab9
    paragraph: para_cd168c7f-ab65-4c36-a4fb-6c2b44f23911
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: module_present(graphic_annotation)
    sentence: f02c332ff5ac
    paragraph: para_445a58f1-0faa-4c42-b5f6-e85f4ad87c79
  - module: graphic_group
    entity: Presentation State
    usage: U
    paragraph: para_77c81ced-f6b9-4d77-8bbf-ca978cbfc344
  - module: palette_color_lookup_table
    entity: Presentation State
    usage: M
    paragraph: para_9623b182-5a83-40e7-9331-29c58d7cabca
  - module: icc_profile
    entity: Presentation State
    usage: M
    paragraph: para_8a1d517f-2c09-4a1d-a748-0a62be7f2cd4
  - module: specimen
    entity: Presentation State
    usage: U
    paragraph: para_18efc7cc-39bc-4932-8c60-bb2916da9b86
  - module: sop_common
    entity: Presentation State
    usage: M
    paragraph: para_4a772ed2-b529-44be-b902-0ab50551c2f5
