# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Specimen Sampling
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: DT (111704, DCM, "Sampling Method")
    requirement: M
    values: BCID 8110
    paragraph: para_6a970ff2-c0ae-4a7d-8bed-ef5276ecc027
  - row: "2"
    type: TEXT
    concept: DT (111705, DCM, "Parent Specimen Identifier")
    requirement: M
    paragraph: para_c6211e10-c948-4d02-ad9c-b7ea2abfd350
  - row: "3"
    type: TEXT
    concept: DT (111706, DCM, "Issuer of Parent Specimen Identifier")
    requirement: U
    paragraph: para_087aaf77-9729-4e51-8f6a-1840cb12fa5d
  - row: "4"
    type: CODE
    concept: DT (111707, DCM, "Parent specimen type")
    requirement: M
    values: BCID 8103
    paragraph: para_e52421d1-deb8-477d-9cbc-1ece20da1138
  - row: "5"
    type: TEXT
    concept: DT (111708, DCM, "Position Frame of Reference")
    requirement: U
    paragraph: para_a6c9fd83-2c1d-45a3-946a-b4a25743ed8c
  - row: "6"
    type: TEXT
    concept: DT (111709, DCM, "Location of sampling site")
    requirement: U
    paragraph: para_cb855572-6388-4ffe-b99f-e992e93219ff
  - row: "7"
    type: NUMERIC
    concept: DT (111710, DCM, "Location of sampling site X offset")
    requirement: U
    paragraph: para_00c42838-0f43-412e-b33d-6315ef70ff0b
  - row: "8"
    type: NUMERIC
    concept: DT (111711, DCM, "Location of sampling site Y offset")
    requirement: U
    paragraph: para_0dc137ab-8f51-49fc-b631-2b9129361955
  - row: "9"
    type: NUMERIC
    concept: DT (111712, DCM, "Location of sampling site Z offset")
    requirement: U
    paragraph: para_9c9105bc-7142-4cea-b247-c2ba2bcfa8b3
  - row: "10"
    type: IMAGE
    concept: DT (111709, DCM, "Location of sampling site")
    requirement: U
    paragraph: para_5f084496-4a64-4eac-b6e8-5b970f2569c0
