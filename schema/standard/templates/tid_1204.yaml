# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Language of Content Item and Descendants
extensible: false
ordered: true
rows:
  - row: "1"
    relationship: HAS CONCEPT MOD
    type: CODE
    concept: EV (121049, DCM, "Language of Content Item and Descendants")
    requirement: M
    values: DCID 5000
    paragraph: para_df443627-95ea-4adc-ae63-e7ad179eb520
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121046, DCM, "Country of Language")
        requirement: U
        values: DCID 5001
        paragraph: para_12874d11-631c-48a2-ae3d-8882861b3f2b
