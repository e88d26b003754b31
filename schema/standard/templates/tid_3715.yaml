# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: ECG Measurement Source
extensible: true
ordered: true
rows:
  - row: "1"
    type: TEXT
    concept: EV (122149, DCM, "Beat Number")
    requirement: U
    paragraph: para_4500c2f3-e00c-49e6-9296-ff894bf06a07
  - row: "2"
    type: CODE
    concept: EV (370129005, SCT, "Measurement Method")
    requirement: U
    values: DCID 3676
    paragraph: para_0d1c51ed-4b74-45af-8583-9f640d4f76b6
  - row: "3"
    type: TCOORD
    concept: EV (121112, DCM, "Source of Measurement")
    requirement: U
    paragraph: para_c159dbc5-0e01-489a-8557-0362edeba7cb
    rows:
      - row: "4"
        relationship: SELECTED FROM
        type: WAVEFORM
        requirement: U
        paragraph: para_67e6e7c5-e7f8-4d49-a826-63ac1a34d605
