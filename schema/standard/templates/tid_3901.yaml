# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Procedure Summary
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (55111-9, LN, "Current Procedure Descriptions")
    requirement: M
    paragraph: para_719866cd-7587-4119-b2d0-f384318c25e9
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121065, DCM, "Procedure Description")
        vm: 1-n
        requirement: M
        paragraph: para_4e7b4fe6-d700-4856-b8bd-ddfa4cb4f106
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: DT (RID11248, RADLEX, "Cardiac Gating")
        requirement: U
        values: DCID 3104
        paragraph: para_7d09df16-037f-486a-8c43-c14c2cfb4e55
