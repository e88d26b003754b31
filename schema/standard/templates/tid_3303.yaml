# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Stress Test Phase Data
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_15bf7b39-f000-4e25-91b5-3010d30b71a9
    rows:
      - row: "2"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (128954007, SCT, "Procedure phase")
        requirement: MC
        required_if: absent(row("3"))
        forbidden_if: present(row("3"))
        sentence: 08f9b61729cb
        values: BCID 3207
        paragraph: para_927ff261-8087-4e6e-9fde-d2844c2e79f7
      - row: "3"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (128954007, SCT, "Procedure phase")
        requirement: MC
        required_if: absent(row("2")) and unknown
        forbidden_if: present(row("2")) or unknown
        sentence: 31183bdf3d6d
        origin: reading
        values: DCID 3101
        paragraph: para_8393dd02-d091-49f9-ae8e-4ad3869e07c4
      - row: "4"
        relationship: HAS ACQ CONTEXT
        type: TEXT
        concept: EV (128954007, SCT, "Procedure phase")
        requirement: U
        paragraph: para_921ec635-c7be-4833-a4cc-ac9f960768ad
      - row: "5"
        relationship: CONTAINS
        include: "3301"
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 61a9d1ea159d
        origin: reading
        paragraph: para_347f4b18-28f5-418d-b004-62b1fca077ae
      - row: "6"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (109055, DCM, "Protocol Stage")
        requirement: U
        units: DT ({stage}, UCUM, "stage")
        paragraph: para_218d870c-ec13-4068-9e8c-5ff6600440ce
      - row: "7"
        relationship: CONTAINS
        include: "3304"
        vm: 1-n
        requirement: U
        paragraph: para_3edb905a-2d14-4aa8-87e9-bdc425d5d507
      - row: "8"
        relationship: CONTAINS
        include: "3307"
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 86debade9e98
        origin: reading
        paragraph: para_fef39f2b-08a5-4a65-ae39-cbe5c3a9eea5
      - row: "9"
        relationship: CONTAINS
        include: "3309"
        requirement: UC
        forbidden_if: unknown
        sentence: c0d2f70aafeb
        origin: reading
        paragraph: para_a3bd82b0-e267-4769-ac5a-6f40d2a0ea85
