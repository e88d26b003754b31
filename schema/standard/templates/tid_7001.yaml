# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Related Implantation Reports
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (112365, DCM, "Related Implantation Reports")
    requirement: M
    paragraph: para_4666c997-7f0b-4ccf-8fcb-9880e70c3316
    rows:
      - row: "2"
        relationship: CONTAINS
        type: COMPOSITE
        vm: 1-n
        requirement: M
        paragraph: para_6f97c5ab-78bb-463f-8334-bbac5350ece4
