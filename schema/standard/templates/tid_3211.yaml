# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Landmark Based Wall Motion
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_3c2977ad-2e36-49cd-8fc4-cc14a18776f5
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111004, DCM, "Analysis Performed")
        requirement: M
        values: EV (122497, DCM, "Landmark Based Wall Motion Analysis")
        paragraph: para_bf7e18b5-0e4c-45bb-94fa-85f2325dda33
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (122410, DCM, "Contour Realignment")
            requirement: M
            values: DCID 3458
            paragraph: para_277fd710-c23d-40bc-8433-3cad5d0a9d08
      - row: "4"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: M
        arguments:
          Measurement: EV (122498, DCM, "Slice Contribution to Ejection Fraction")
          Units: DT (%, UCUM, "%")
        paragraph: para_530db3f1-f4eb-43cd-8226-95c63f55105d
      - row: "5"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        vm: "5"
        requirement: M
        paragraph: para_88ff9cd6-7725-4b7b-ba62-c042e78e3020
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: DCID 3718
            paragraph: para_d63fdd7d-3b9f-4407-882f-f17da6e83d2c
      - row: "7"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (122495, DCM, "Regional Contribution to Ejection Fraction")
          Units: DT (%, UCUM, "%")
        paragraph: para_64d8d6e5-e4ee-4875-bfdb-45037e41e80a
      - row: "8"
        relationship: CONTAINS
        type: IMAGE
        requirement: U
        paragraph: para_7925cb92-47ba-4e22-935c-163d19c9b23b
