# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiopharmaceutical Radiation Dose
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (113500, DCM, "Radiopharmaceutical Radiation Dose Report")
    requirement: M
    paragraph: para_7a81e1c1-107e-4b15-a75a-1fb2eefdff67
    rows:
      - row: 1b
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_d2fd925a-8bd8-49f9-8ab2-18a3adea5d5e
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363589002, SCT, "Associated Procedure")
        requirement: M
        values: DCID 3108
        paragraph: para_6de1eedb-f181-4d53-b8e6-b4f8e4f2072d
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363703001, SCT, "Has Intent")
            requirement: M
            values: DCID 3629
            paragraph: para_8272842e-47e7-4bfb-9c33-c79da1c43547
      - row: "4"
        relationship: CONTAINS
        include: "10022"
        requirement: M
        paragraph: para_5245e551-4893-4e37-9b79-366617e306a5
      - row: "5"
        relationship: CONTAINS
        include: "10024"
        requirement: U
        paragraph: para_611a7dd8-5cbc-4cf7-b671-1bf37a753058
      - row: "6"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_aa9e46aa-a3cf-440f-9e7d-60841de37773
