# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Summary, Cath
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (55112-7, LN, "Summary")
    requirement: M
    paragraph: para_0dd1f56e-3396-4712-8423-02187bf48730
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: U
        values: DCID 3728
        paragraph: para_6bee6433-d87b-4d1e-9a4d-6f5e9f82cf64
        rows:
          - row: "3"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (246112005, SCT, "Severity")
            requirement: U
            values: DCID 3716
            paragraph: para_9ff079f0-5202-456b-b333-4cb2f9331259
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (55112-7, LN, "Summary")
        requirement: U
        paragraph: para_60692f5f-dce5-45b8-9db2-46425eaf1764
      - row: "5"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121075, DCM, "Recommendation")
        vm: 1-n
        requirement: U
        paragraph: para_e9608655-f40a-40e9-87f1-c52b4104c9c7
