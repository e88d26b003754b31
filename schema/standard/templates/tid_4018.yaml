# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CAD Analysis Performed
extensible: false
ordered: true
parameters:
  - AnalysisCode
rows:
  - row: "1"
    type: CODE
    concept: EV (111004, DCM, "Analysis Performed")
    requirement: M
    values: $AnalysisCode
    paragraph: para_aac5edf5-ab1e-490c-a7c8-56e689f43290
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        include: "4019"
        requirement: M
        paragraph: para_23b201c6-efa2-41f2-a9ee-95eac6ecd8c3
      - row: "3"
        relationship: HAS PROPERTIES
        type: IMAGE
        vm: 1-n
        requirement: MC
        required_if: absent(row("4", "5", "6"))
        sentence: 66f731d1317d
        paragraph: para_71332e17-6a11-4a1a-a469-e1b89f0c781a
      - row: "4"
        relationship: HAS PROPERTIES
        by_reference: true
        type: IMAGE
        vm: 1-n
        requirement: MC
        required_if: absent(row("3", "5", "6"))
        sentence: 66f731d1317d
        paragraph: para_5cd718b8-401f-4edc-aea1-b060691d2d0c
      - row: "5"
        relationship: HAS PROPERTIES
        type: UIDREF
        concept: EV (112002, DCM, "Series Instance UID")
        vm: 1-n
        requirement: MC
        required_if: absent(row("3", "4", "6"))
        sentence: 66f731d1317d
        paragraph: para_21e0a1b2-3361-410a-9f4d-6f3a80fa5a89
      - row: "6"
        relationship: HAS PROPERTIES
        type: SCOORD
        concept: EV (111030, DCM, "Image Region")
        vm: 1-n
        requirement: MC
        required_if: absent(row("3", "4", "5"))
        sentence: 66f731d1317d
        paragraph: para_60df60f0-a799-4d8f-8762-5df2046395ff
        rows:
          - row: "7"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: MC
            required_if: absent(row("8"))
            forbidden_if: present(row("8"))
            sentence: 0a00aac8920a
            paragraph: para_aa5a5a81-f28e-425d-b54c-e39bdc37ebbb
          - row: "8"
            relationship: SELECTED FROM
            by_reference: true
            type: IMAGE
            requirement: MC
            required_if: absent(row("7"))
            forbidden_if: present(row("7"))
            sentence: ed455003b00b
            paragraph: para_40ae4b36-c623-4492-b3b1-341ed0502812
      - row: "9"
        include: "4023"
        requirement: U
        paragraph: para_ddbcd8b7-34d8-4781-a54f-8f1704664c58
