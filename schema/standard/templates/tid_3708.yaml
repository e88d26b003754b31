# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: ECG Waveform Information
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (55111-9, LN, "Current Procedure Descriptions")
    requirement: M
    paragraph: para_309fa062-d242-48e2-90e2-743e3805f35e
    rows:
      - row: "2"
        relationship: CONTAINS
        type: WAVEFORM
        concept: EV (121112, DCM, "Source of Measurement")
        requirement: U
        paragraph: para_aa825ced-8b32-4ab4-9a02-228fdaeaec2d
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (10:11345, MDC, "Lead System")
        requirement: U
        values: DCID 3263
        paragraph: para_f7ca065d-eca7-457d-a756-df4e6170b556
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (122142, DCM, "Acquisition Device Type")
        requirement: U
        paragraph: para_39300c57-d0c7-4e1d-9adf-9e2ba8c7e353
      - row: "5"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121122, DCM, "Equipment Identification")
        requirement: U
        paragraph: para_22f1fe30-b39c-49ed-9373-a76d1a1f1fa9
      - row: "6"
        relationship: CONTAINS
        include: "1003"
        requirement: U
        paragraph: para_29195661-a182-4e3d-82ac-02e2a295ea55
      - row: "7"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121121, DCM, "Room Identification")
        requirement: U
        paragraph: para_322ca33e-2b72-4460-9d66-0fa6c59c3b56
      - row: "8"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (122146, DCM, "Procedure DateTime")
        requirement: M
        paragraph: para_509fe628-d71b-440b-b928-a92976c698af
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: DCID 3690
        vm: 1-n
        requirement: U
        paragraph: para_0d9bdf84-12e9-4742-acea-602ffbfb96bb
      - row: "10"
        relationship: CONTAINS
        type: TEXT
        concept: DCID 3691
        vm: 1-n
        requirement: U
        paragraph: para_f51a16f0-d3ef-4608-aa5e-a179f5ad72ce
      - row: "11"
        relationship: CONTAINS
        include: "4019"
        requirement: U
        paragraph: para_96fc41f2-5e93-493c-983a-344f56a1c9f5
