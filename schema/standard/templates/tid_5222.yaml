# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Pediatric, Fetal and Congenital Cardiac Ultrasound Section
extensible: true
ordered: true
parameters:
  - SectionSubject
  - MeasType
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_089e42f1-c2f2-454b-ac9f-afcd396cd37e
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: $SectionSubject
        paragraph: para_0ab316ee-b63c-45c6-8939-19b27b651ddf
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (307279007, SCT, "Prosthetic replacement of heart valve")
            requirement: U
            values: DCID 230
            paragraph: para_6a0585cc-2e28-4fce-8a3c-472907a7dcb8
      - row: "4"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (125007, DCM, "Measurement Group")
        vm: 1-n
        requirement: M
        paragraph: para_fdf16305-0773-4f68-93a0-55a906c41f99
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (399264008, SCT, "Image Mode")
            requirement: U
            values: BCID 12224
            paragraph: para_1e6c3a4d-00a7-41bc-9e19-d4c140c551f7
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: TEXT
            concept: DT (125203, DCM, "Acquisition Protocol")
            requirement: U
            paragraph: para_4b0336d6-8487-4b9d-b907-af03ada23267
          - row: "7"
            relationship: CONTAINS
            include: "5223"
            vm: 1-n
            requirement: M
            arguments:
              Measurement: $MeasType
              Method: BCID 12227
            paragraph: para_776b8b8a-af44-4172-a849-00edeb343e93
