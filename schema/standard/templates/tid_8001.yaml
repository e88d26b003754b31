# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Specimen Preparation
extensible: true
ordered: true
rows:
  - row: "1"
    type: TEXT
    concept: EV (121041, DCM, "Specimen Identifier")
    requirement: M
    paragraph: para_c4ad2d80-ef61-43ae-9ded-072282b70450
  - row: "2"
    type: TEXT
    concept: EV (111724, DCM, "Issuer of Specimen Identifier")
    requirement: U
    paragraph: para_7793136e-9d58-44ef-a030-8e964ad521a3
  - row: 2a
    type: CODE
    concept: DT (434711009, SCT, "Specimen container")
    requirement: U
    values: BCID 8101
    paragraph: para_5afc9f5a-aee9-4020-bb48-f5fde8b903c6
  - row: 2b
    type: CODE
    concept: DT (371439000, SCT, "Specimen type")
    requirement: U
    values: BCID 8103
    paragraph: para_a86c8e9c-1d8a-443e-acb9-e1ffd40b5ebc
  - row: "3"
    type: CODE
    concept: EV (111701, DCM, "Processing type")
    requirement: M
    values: DCID 8111
    paragraph: para_d9b18251-7e2e-4030-826d-67379c7d36a8
  - row: "4"
    type: DATETIME
    concept: DT (111702, DCM, "DateTime of processing")
    requirement: U
    paragraph: para_fa268db5-ed45-41cd-8969-058f33a31d0c
  - row: "5"
    type: TEXT
    concept: DT (111703, DCM, "Processing step description")
    requirement: U
    paragraph: para_1a27ea6b-d162-4ac6-973f-f95d44707e64
  - row: "6"
    type: CODE
    concept: DT (111703, DCM, "Processing step description")
    requirement: U
    values: DCID 8113
    paragraph: para_49e1eb7f-c49a-472a-a88b-f67c837dcfa8
  - row: "7"
    type: CODE
    concept: DT (17636008, SCT, "Specimen Collection")
    requirement: MC
    required_if: value_is(row("3"), "17636008", "SCT")
    forbidden_if: not value_is(row("3"), "17636008", "SCT")
    sentence: 78c92c286eac
    values: BCID 8109
    paragraph: para_163c7c16-cf63-4adc-9b7c-06fe32f9b2af
  - row: "8"
    include: "8002"
    requirement: MC
    required_if: value_is(row("3"), "433465004", "SCT")
    forbidden_if: not value_is(row("3"), "433465004", "SCT")
    sentence: 3bd93e68efaf
    paragraph: para_bd95a952-2c8e-48fb-9ae4-e31b34b28641
  - row: "9"
    include: "8003"
    requirement: MC
    required_if: value_is(row("3"), "127790008", "SCT")
    forbidden_if: not value_is(row("3"), "127790008", "SCT")
    sentence: 82461beadca0
    paragraph: para_1c12a9f1-d3bf-416f-b3eb-343382727f4f
  - row: "10"
    type: CODE
    concept: DT (430864009, SCT, "Tissue Fixative")
    requirement: U
    values: BCID 8114
    paragraph: para_f4568fb0-d31b-4ec7-93aa-f4102134ecb7
  - row: "11"
    type: CODE
    concept: DT (430863003, SCT, "Embedding medium")
    requirement: U
    values: BCID 8115
    paragraph: para_5238eddb-4ef4-4cf2-90a1-c248ad796f8b
