# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Other Interventional Procedures
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (55111-9, LN, "Current Procedure Descriptions")
    requirement: M
    paragraph: para_8e147f84-79ae-47ad-87b8-0fbe311f843b
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: BCID 3406
        paragraph: para_30b4edf5-2432-48bc-a4af-3fd403508170
      - row: "3"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121065, DCM, "Procedure Description")
        requirement: U
        paragraph: para_f84e22a8-aae5-4f53-b231-aa4018237340
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: DT (121065, DCM, "Procedure Description")
        requirement: U
        paragraph: para_0cfd693a-0cbf-4b61-9cf4-05a94d5eec44
      - row: "5"
        relationship: CONTAINS
        type: TEXT
        concept: DT (122177, DCM, "Procedure Result")
        requirement: U
        paragraph: para_c427191e-dbc0-4bd1-bf36-ae3297d5790f
