# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Conclusions and Recommendations
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (55110-1, LN, "Conclusions")
    requirement: MC
    required_if: top.CompletionFlag == "COMPLETE"
    sentence: d25ab37cb4c4
    origin: reading
    paragraph: para_c8be3cfe-ec90-42e6-9028-5ff9bb5aafb7
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121077, DCM, "Conclusion")
        requirement: U
        paragraph: para_32102530-7284-446c-95a0-67e71d7c6c3f
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (271921002, SCT, "ECG Finding")
        requirement: M
        values: DCID 3208
        paragraph: para_fc10f64a-4e52-4f81-9602-54b67e627b4b
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (365853002, SCT, "Imaging Finding")
        requirement: M
        values: DCID 3209
        paragraph: para_8e351557-61cc-42bf-a362-2e0cc491646c
  - row: "5"
    type: CONTAINER
    concept: EV (121074, DCM, "Recommendations")
    requirement: U
    paragraph: para_e4906b95-083a-4158-b0cb-15ae3c34717c
    rows:
      - row: "6"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121075, DCM, "Recommendation")
        requirement: U
        paragraph: para_8f9d2ef5-1d09-4afb-9651-8b03835225e1
