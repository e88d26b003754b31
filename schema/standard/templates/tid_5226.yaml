# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiac Ultrasound Summary Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (55112-7, LN, "Summary")
    requirement: M
    paragraph: para_8a990c55-930b-4cd8-b3c8-c2e66734cff1
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: MC
        required_if: absent(row("3"))
        sentence: 968ed9612e82
        values: BCID 12248
        paragraph: para_56c9baa2-ffb1-42ed-afb9-0c5f75ab7a5d
      - row: "3"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: MC
        required_if: absent(row("2"))
        sentence: 9e8307d5043f
        paragraph: para_67d4c408-2a11-4d02-bf7a-15077019da4e
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (387713003, SCT, "Surgical Procedure")
        vm: 1-n
        requirement: U
        values: BCID 12247
        paragraph: para_89e1eb46-fee8-41b7-a520-05709ec5859d
