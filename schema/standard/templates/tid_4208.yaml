# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Breast Imaging Report Supplementary Data
extensible: false
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111414, DCM, "Supplementary Data")
    requirement: M
    paragraph: para_5a36ae11-490b-411c-bbb6-2785692c9974
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "4201"
        vm: 1-n
        requirement: M
        paragraph: para_d36c540b-774a-4666-b578-7303febc3f91
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (111403, DCM, "Baseline screening mammogram")
        requirement: U
        values: DCID 230
        paragraph: para_1042cbb9-5d72-40fd-aae4-898c16fc606f
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (111404, DCM, "First mammogram ever")
        requirement: U
        values: DCID 230
        paragraph: para_50e61ff0-90e7-4fd5-9fa4-d6289ba71021
      - row: "5"
        relationship: CONTAINS
        include: "4205"
        requirement: U
        paragraph: para_28b25973-e592-4702-a56b-2fcf2e8c1047
      - row: "6"
        relationship: CONTAINS
        include: "4206"
        vm: 1-n
        requirement: U
        paragraph: para_0dab6ca2-d0fa-44c1-b290-4dc2820d421b
      - row: "7"
        relationship: CONTAINS
        include: "4204"
        vm: 1-n
        requirement: U
        paragraph: para_a2e70460-c0e3-4bf4-95fc-9d0cb17480e9
      - row: "8"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (111413, DCM, "Overall Assessment")
        requirement: U
        paragraph: para_2cce6d14-9472-4944-929e-647b170f798b
        rows:
          - row: "9"
            relationship: CONTAINS
            include: "4203"
            requirement: M
            paragraph: para_17d29634-2de1-42e0-8284-46eab14b0cc5
