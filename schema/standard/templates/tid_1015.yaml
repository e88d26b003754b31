# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Person Observer Description
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: EV (128003, DCM, "Reader Specialty")
    requirement: M
    values: DCID 7449
    paragraph: para_bfcb7ccd-6a43-4417-bf9a-d44c2b73d250
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (C54627, NCIt, "Experience")
        requirement: M
        units: EV (a, UCUM, "Year")
        paragraph: para_e46d9bd9-2094-4236-9892-973d2f95ee70
