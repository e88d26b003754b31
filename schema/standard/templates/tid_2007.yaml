# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Procedure Description
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: HAS OBS CONTEXT
    include: "1001"
    requirement: U
    paragraph: para_21a84eab-1215-4d00-ba72-94f189edb0f6
  - row: "2"
    relationship: CONTAINS
    type: TEXT
    concept: EV (123014, DCM, "Target Region")
    requirement: MC
    required_if: absent(row("3"))
    forbidden_if: present(row("3"))
    sentence: 839eab993549
    paragraph: para_f8905b86-ce1d-44a5-a93e-e7b1c11bea12
  - row: "3"
    relationship: CONTAINS
    type: CODE
    concept: EV (123014, DCM, "Target Region")
    requirement: MC
    required_if: absent(row("2"))
    forbidden_if: present(row("2"))
    sentence: cb49a5d244e8
    values:
      - DCID 4028
      - DCID 4030
      - DCID 4031
    paragraph: para_45592d15-47d8-4fc4-a98f-3f9f533ed2f6
    rows:
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (122142, DCM, "Acquisition Device Type")
        vm: 1-n
        requirement: U
        values: DCID 29
        paragraph: para_9b8911fb-945a-4f58-a4fd-9dcdc0a99859
  - row: "5"
    relationship: CONTAINS
    type: TEXT
    concept: EV (121065, DCM, "Procedure Description")
    requirement: M
    paragraph: para_c68a833a-5bf5-48b2-b858-816874dfdb28
  - row: "6"
    relationship: CONTAINS
    type: DATE
    concept: EV (111060, DCM, "Study Date")
    requirement: M
    paragraph: para_ea9a8f46-75ee-4ed0-82d4-18a82b8e1911
  - row: "7"
    relationship: CONTAINS
    type: TIME
    concept: EV (111061, DCM, "Study Time")
    requirement: U
    paragraph: para_03612513-1a7a-4a2e-bada-0ba8023b3808
  - row: "8"
    relationship: CONTAINS
    type: COMPOSITE
    concept: EV (113701, DCM, "X-Ray Radiation Dose Report")
    vm: 1-n
    requirement: U
    paragraph: para_919be53d-c55b-4f46-9c19-41f27b7de306
