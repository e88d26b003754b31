# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Response Evaluation
extensible: false
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (112020, DCM, "Response Evaluation")
    requirement: M
    paragraph: para_369483fc-bdd3-442c-9825-3cba215f3c24
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: CODE
        concept: EV (112021, DCM, "Response Evaluation Method")
        requirement: M
        values:
          - DT (112022, DCM, "RECIST")
          - DT (112029, DCM, "WHO")
        paragraph: para_9736d42b-fe31-43a4-821f-7a22543e8b29
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (112048, DCM, "Current Response")
        requirement: U
        values: DCID 6143
        paragraph: para_dd64d416-773a-4a6b-bb08-e4b9cc612e65
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (112049, DCM, "Best Overall Response")
        requirement: U
        values: DCID 6143
        paragraph: para_c3470e5f-e33b-4460-a809-f831e176dcff
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (112051, DCM, "Measurement of Response")
        requirement: U
        paragraph: para_390a09a7-7926-4779-a9e1-9e3140905b96
