# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Previous Reports
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111549, DCM, "Previous Reports")
    requirement: M
    paragraph: para_e2516efd-705f-4b24-b7cf-07ab67af7ec6
    rows:
      - row: "2"
        relationship: CONTAINS
        type: COMPOSITE
        vm: 1-n
        requirement: M
        paragraph: para_1e6992b2-26f1-4042-b185-da4c6209ab79
