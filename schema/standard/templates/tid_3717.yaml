# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: ECG Qualitative Analysis
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (122145, DCM, "Qualitative Analysis")
    requirement: M
    paragraph: para_4e319759-b2c7-4084-96df-3dffc8fe59b2
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (271921002, SCT, "ECG Finding")
        requirement: MC
        required_if: absent(row("3"))
        sentence: d01158e9605c
        paragraph: para_c86d845e-f4ae-4c0e-8664-8839303bfa13
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (271921002, SCT, "ECG Finding")
        vm: 1-n
        requirement: MC
        required_if: absent(row("2"))
        sentence: d01158e9605c
        values: BCID 3230
        paragraph: para_5aa87076-6e7b-4e30-bffe-b41c9cff616f
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: TEXT
            concept: EV (121051, DCM, "Equivalent Meaning of Value")
            requirement: U
            paragraph: para_1600d1a3-739c-48a3-bb7b-b424a089aea6
          - row: "5"
            relationship: INFERRED FROM
            type: CODE
            concept: EV (271921002, SCT, "ECG Finding")
            vm: 1-n
            requirement: U
            paragraph: para_2c2eddf5-a0f7-4f5d-838f-ad37be603a84
            rows:
              - row: "6"
                relationship: HAS CONCEPT MOD
                type: TEXT
                concept: EV (121051, DCM, "Equivalent Meaning of Value")
                requirement: U
                paragraph: para_557130d6-3378-4926-9406-61b514511c9c
