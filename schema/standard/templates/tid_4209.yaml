# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Breast Patient Characteristics
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (121118, DCM, "Patient Characteristics")
    requirement: M
    paragraph: para_22831fad-e8e8-4b75-ae47-6c1c2408700c
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (11323-3, LN, "Health status")
        requirement: U
        values: BCID 3772
        paragraph: para_82ed8f7c-0572-485b-8a25-410e42a4a823
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (C35461, NCIt, "Clinical course of disease")
        requirement: U
        values: BCID 6098
        paragraph: para_1b0ab770-21a7-4236-a9c5-24c9e5bb6c91
