# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radial Based Wall Motion
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_c816e954-a031-4d97-ab38-a183fe08c500
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111004, DCM, "Analysis Performed")
        requirement: M
        values: EV (122493, DCM, "Radial Based Wall Motion Analysis")
        paragraph: para_b9b8862e-c9b0-41b1-aa93-17ff2b461bae
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (122410, DCM, "Contour Realignment")
            requirement: M
            values: DCID 3458
            paragraph: para_c78929d3-0ab1-4e04-9d5f-2ffe8f2eef0e
      - row: "4"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        vm: 1-n
        requirement: M
        paragraph: para_23fae1f8-d86b-4148-a568-835766b12728
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: DCID 3718
            paragraph: para_53981928-dbe8-4b94-8942-5e2a32570557
          - row: "6"
            relationship: CONTAINS
            include: "300"
            requirement: M
            arguments:
              Measurement: EV (122495, DCM, "Regional Contribution to Ejection Fraction")
              Units: DT (%, UCUM, "%")
            paragraph: para_eac05f3b-b7ce-4af6-8183-c12e99d7953a
          - row: "7"
            relationship: CONTAINS
            include: "300"
            vm: 1-n
            requirement: U
            arguments:
              Measurement: EV (122496, DCM, "Radial Shortening")
              Units: DT (%, UCUM, "%")
            paragraph: para_9881ea15-5c56-40e7-82ed-2bfc0e89891d
      - row: "8"
        relationship: CONTAINS
        type: IMAGE
        requirement: U
        paragraph: para_621fcee0-57e3-4aa3-87b5-7e21c686fa9f
