# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Vascular Procedure Summary Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (55112-7, LN, "Summary")
    requirement: M
    paragraph: para_191fc24f-4ff7-4af3-9a7a-195c43318342
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: DCID 12101
        vm: 1-n
        requirement: M
        paragraph: para_913391d5-6902-4955-8830-9e1434abb1c8
