# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Summary, ECG
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (55112-7, LN, "Summary")
    requirement: M
    paragraph: para_ca236661-58eb-4e8c-9501-33fa47bf0ca0
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (55112-7, LN, "Summary")
        requirement: U
        paragraph: para_e697e3e2-c3fa-448e-8fe4-002077c209e4
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: DT (18810-2, LN, "ECG overall finding")
        requirement: U
        values: DCID 3677
        paragraph: para_bf543a22-5d4e-4109-82d4-be472590e9a6
