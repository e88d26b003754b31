# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Other Cardiographic Findings
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_d1378fcb-be47-4905-aa79-69be720bf6be
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: BCID 3428
        paragraph: para_b6c76bdf-42c9-4712-ac81-1aa77fbbf486
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: U
        values: BCID 3630
        paragraph: para_05c59fe6-8edd-4ed7-adfd-bab38138b44c
      - row: "4"
        relationship: CONTAINS
        include: "3819"
        vm: 1-n
        requirement: M
        paragraph: para_5ffda362-9d5f-4ad7-b4fc-59b7466a9b7e
