# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Language of Name and Value
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS CONCEPT MOD
    type: CODE
    concept: EV (121048, DCM, "Language of Name and Value")
    requirement: M
    values: DCID 5000
    paragraph: para_19507d6c-fef9-494f-91c6-9a2621c3a221
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121046, DCM, "Country of Language")
        requirement: U
        values: DCID 5001
        paragraph: para_dcf5aa51-f3cf-4c95-9a40-666c81240703
