# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Impressions or Findings
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (121071, DCM, "Finding")
    requirement: U
    values: BCID 3728
    paragraph: para_82930d7a-0934-4cf0-9379-3a2b92e77ca8
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (246112005, SCT, "Severity")
        requirement: U
        values: DCID 3716
        paragraph: para_6dfab591-b249-40aa-babf-3bb5b2498758
      - row: "3"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: U
        paragraph: para_e8e83c48-d553-4e9a-b035-97fb17b0050a
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (106233006, SCT, "Topographical modifier")
            requirement: U
            values: DCID 3019
            paragraph: para_0b962314-c5e4-46c2-80b5-1dd0064ac18e
      - row: "5"
        include: "3010"
        requirement: U
        paragraph: para_680bb616-3137-40f7-ac8a-4ef6d0e3cf3d
  - row: "6"
    type: TEXT
    concept: BCID 3419
    requirement: U
    paragraph: para_1b93f616-fbbe-4d53-b224-bd92ddd7d445
    rows:
      - row: "7"
        include: "3010"
        requirement: U
        paragraph: para_6d27db21-3158-49d7-8040-1a61f099f7ad
