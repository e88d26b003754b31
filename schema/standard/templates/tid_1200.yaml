# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Language Designation
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (121045, DCM, "Language")
    requirement: M
    values: DCID 5000
    paragraph: para_aa25dbac-40b2-4670-8792-5bc4fa054b6e
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121046, DCM, "Country of Language")
        requirement: U
        values: DCID 5001
        paragraph: para_3f7b997a-4b80-4fd4-8dc2-355636bacf78
