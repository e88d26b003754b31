# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Language of Value
extensible: false
ordered: true
rows:
  - row: "1"
    relationship: HAS CONCEPT MOD
    type: CODE
    concept: EV (121047, DCM, "Language of Value")
    requirement: M
    values: DCID 5000
    paragraph: para_629025df-5cae-4c8f-aacb-6fa51a4a9668
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121046, DCM, "Country of Language")
        requirement: U
        values: DCID 5001
        paragraph: para_22e3cfed-3c5e-410a-811d-34dd3bd49545
