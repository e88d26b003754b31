# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Discharge Summary, Cath
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (121115, DCM, "Discharge Summary")
    requirement: M
    paragraph: para_3c6a7ce0-74ab-41bc-8de0-6786ed58323a
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (122163, DCM, "Discharge DateTime")
        requirement: U
        paragraph: para_bd5b3837-1514-41c7-a5ac-bc113568161e
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (122164, DCM, "Coronary Artery Bypass During This Admission")
        requirement: U
        values: DCID 230
        paragraph: para_9f89cbd9-d508-4df0-81e3-ee211d9e7ea0
        rows:
          - row: "4"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (260870009, SCT, "Procedure Priority")
            requirement: U
            values: BCID 3414
            paragraph: para_74efe455-383e-44ad-b35f-8d4ceee8b807
          - row: "5"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (122146, DCM, "Procedure DateTime")
            requirement: U
            paragraph: para_c22feb2d-defd-4ca2-a411-8a10512d6f38
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (122166, DCM, "Death During This Admission")
        requirement: U
        values: DCID 230
        paragraph: para_8fef6f28-d29e-42d9-b04b-03cb91f8c67a
        rows:
          - row: "7"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (122165, DCM, "DateTime of Death")
            requirement: U
            paragraph: para_1e3bd49a-af0e-41bf-8ecb-7e1407c1c18c
          - row: "8"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (25, NCDR, "Primary Cause of Death")
            requirement: U
            values: DCID 3733
            paragraph: para_c980735a-2b6f-441f-8738-bb0a1a859b88
          - row: "9"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (122167, DCM, "Death During Catheterization")
            requirement: U
            values: DCID 230
            paragraph: para_7012e22c-c629-4214-84be-93098d1f2c21
      - row: "10"
        relationship: CONTAINS
        type: TEXT
        concept: EV (55112-7, LN, "Summary")
        requirement: U
        paragraph: para_2114c9c8-768d-467f-bdc2-54d4e4b51ef8
