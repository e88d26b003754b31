# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Ventricular Measurements
extensible: true
ordered: true
parameters:
  - Ventricle
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_b586f91c-a93c-4636-a429-fbe70b5138f9
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: $Ventricle
        paragraph: para_48ce69ce-8a0f-4b25-958f-f996f4fdc1a4
      - row: "3"
        relationship: CONTAINS
        include: "3922"
        requirement: M
        paragraph: para_1d7880a5-70b1-4c00-82f1-34412ae7abb6
      - row: "4"
        relationship: CONTAINS
        include: "3923"
        requirement: U
        paragraph: para_a89276c1-012c-4f03-b001-937207b9624b
      - row: "5"
        relationship: CONTAINS
        include: "3924"
        requirement: U
        paragraph: para_a4510e72-aa4f-4376-9e7e-5647fa9de146
