# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Breast Composition Section
extensible: false
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (129715009, SCT, "Breast composition")
    requirement: M
    paragraph: para_ba7296f8-c5a8-45df-ad21-c176b2954f0a
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "4201"
        vm: 1-n
        requirement: U
        paragraph: para_0485d224-e6ba-4e7b-857f-0828075c7f56
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (129715009, SCT, "Breast composition")
        vm: 1-n
        requirement: MC
        required_if: absent(row("5"))
        sentence: 4b5af992a229
        values: DCID 6000
        paragraph: para_63335710-708a-42e0-9839-9e04b3d46776
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: M
            values: DCID 6022
            paragraph: para_9c41a1ee-8b57-4ebc-9e37-e4f4fa83485c
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (111046, DCM, "Percent Fibroglandular Tissue")
        vm: 1-n
        requirement: MC
        required_if: absent(row("3"))
        sentence: 4b5af992a229
        units: EV (%, UCUM, "Percent")
        paragraph: para_4a005f1a-7491-482f-a3e0-848bf439818e
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: M
            values: DCID 6022
            paragraph: para_c29b3e0a-d518-4290-93ff-8d8ba4c0b8be
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (111350, DCM, "Breast background echo texture")
        vm: 1-2
        requirement: U
        values: DCID 6151
        paragraph: para_65522409-02ad-4c6d-a857-ca4df0b9c3a6
        rows:
          - row: "8"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: M
            values: DCID 6022
            paragraph: para_71103b69-e01e-4dba-b59e-737a075eae5a
