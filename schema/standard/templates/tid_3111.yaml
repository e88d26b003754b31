# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Percutaneous Entry
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (121156, DCM, "Percutaneous Entry Action")
    requirement: M
    values: DCID 3403
    paragraph: para_083b6e36-36a2-4a2b-9fef-2f6cff3ebebc
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: U
        values: DCID 244
        paragraph: para_40f6ce3f-88b0-44d6-905e-bc9b4e3aacbc
      - row: "3"
        include: "3010"
        requirement: U
        paragraph: para_49690019-f816-4c22-9065-76bd59ea2552
