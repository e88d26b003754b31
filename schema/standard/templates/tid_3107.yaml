# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Device Used
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: DCID 3422
    requirement: M
    values: BCID 3429
    paragraph: para_539e1775-17d4-444e-906c-e701a9037243
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (121150, DCM, "Device Code")
        vm: 1-n
        requirement: U
        paragraph: para_36d95618-353c-4283-9b03-46fda3209048
      - row: "3"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (121145, DCM, "Description of Material")
        requirement: U
        paragraph: para_7e177b0a-aea7-48f4-88dc-f2a3a5d74c17
      - row: "4"
        relationship: HAS PROPERTIES
        type: NUM
        concept: DCID 3423
        vm: 1-n
        requirement: U
        paragraph: para_72f7b6c7-ba51-4af0-a197-34e29a460c39
      - row: "5"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (363704007, SCT, "Procedure site")
        requirement: U
        values: BCID 3630
        paragraph: para_a4dba8b2-b93e-4e0f-8557-5dc6718eb092
      - row: "6"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363703001, SCT, "Has Intent")
        requirement: U
        values: DT (121155, DCM, "Deployment")
        paragraph: para_f8660a8d-727b-4d7d-a95b-6524d7170660
      - row: "7"
        include: "3010"
        requirement: U
        paragraph: para_278b4b8a-53ca-43e0-a3c2-b82e001a24c1
