# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Ultrasound Graft Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_db2c96e5-5fa1-47dc-aaf0-ea1179d4366b
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DT (312288001, SCT, "Vascular Graft")
        paragraph: para_789e3536-298b-490f-95f7-67fcfcce38a4
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: U
        values: DCID 244
        paragraph: para_2c49cd88-08bc-44f7-b562-41a879a8fc1a
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: DT (128949003, SCT, "Graft to proximal anastomosis")
        requirement: M
        values: BCID 12103
        paragraph: para_cdd0e969-148b-4b0a-b8d4-bdc374af45f6
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: DT (128948006, SCT, "Graft to distal Anastomosis")
        requirement: M
        values: BCID 12103
        paragraph: para_6d99d463-a6c3-43cf-a143-d14b3628f4b6
      - row: "6"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: DT (125102, DCM, "Graft Type")
        requirement: U
        paragraph: para_8f1e360b-10a3-44df-a58b-faa46d7e9a93
      - row: "7"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: M
        arguments:
          Measurement: DCID 12119
        paragraph: para_7db7b212-82b5-43a9-ab67-0378eccabbb9
