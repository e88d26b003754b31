# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Centerline Wall Motion
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_8b827425-13cc-4087-b007-56b09f50fc20
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111004, DCM, "Analysis Performed")
        requirement: M
        values: EV (122449, DCM, "Centerline Wall Motion Analysis")
        paragraph: para_eaa4822f-a1b9-4ad7-a320-203454739255
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (122410, DCM, "Contour Realignment")
            requirement: M
            values: DCID 3458
            paragraph: para_ef4f38a2-0d51-4610-9fd8-0246b6a07c88
      - row: "4"
        relationship: CONTAINS
        include: "300"
        vm: "100"
        requirement: M
        arguments:
          Measurement: EV (122450, DCM, "Normalized Chord Length")
          Units: DT (%, UCUM, "%")
        paragraph: para_0a98634b-3b22-4117-9f5c-02f0f44a2faa
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (122411, DCM, "Threshold Value")
        requirement: M
        units: EV ({sd}, UCUM, "Standard Deviations")
        paragraph: para_a6f831cb-1431-47ee-8863-46638af7be9e
      - row: "6"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (122451, DCM, "Abnormal Region")
        vm: 1-6
        requirement: U
        paragraph: para_8d9eb3e7-fa94-498f-8ce9-1f50eca1b4a1
        rows:
          - row: "7"
            relationship: CONTAINS
            type: CODE
            concept: EV (60797005, SCT, "Cardiac Wall Motion")
            requirement: M
            values: DCID 3703
            paragraph: para_a8b4919f-883c-4e94-845f-0d17bd0bf301
          - row: "8"
            relationship: CONTAINS
            type: CODE
            concept: EV (255593009, SCT, "Circumferential Extent")
            requirement: U
            values: DCID 3460
            paragraph: para_c3d4f17a-f2f6-465c-bd83-2d35494af7f2
          - row: "9"
            relationship: CONTAINS
            type: NUM
            concept: EV (122452, DCM, "First Chord of Abnormal Region")
            requirement: M
            units: DT (1, UCUM, "no unit")
            paragraph: para_6f57a40b-28f7-4418-b9b0-d5c3eb06c0b9
          - row: "10"
            relationship: CONTAINS
            type: NUM
            concept: EV (122453, DCM, "Last Chord of Abnormal Region")
            requirement: M
            units: DT (1, UCUM, "no unit")
            paragraph: para_a58bb33c-0360-4e3d-a216-7a2d7198d581
      - row: "11"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (122417, DCM, "Regional Abnormal Wall Motion")
        vm: 1-4
        requirement: U
        paragraph: para_54c4d663-5c55-4d19-a934-f21b0cb71e2d
        rows:
          - row: "12"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: DCID 3461
            paragraph: para_60e89cce-f9e3-4f6a-81a8-6c0163b58931
          - row: "13"
            relationship: CONTAINS
            include: "300"
            requirement: M
            arguments:
              Measurement: EV (122459, DCM, "Territory Region Severity")
              ModType: EV (60797005, SCT, "Cardiac Wall Motion")
              ModValue: DCID 3703
              Units: DT ({sd}, UCUM, "Standard Deviations")
            paragraph: para_ca823e1b-baef-47c6-b9b1-653f3e2c2a0a
          - row: "14"
            relationship: CONTAINS
            include: "300"
            requirement: M
            arguments:
              Measurement: EV (122461, DCM, "Opposite Region Severity")
              ModType: EV (60797005, SCT, "Cardiac Wall Motion")
              ModValue: DCID 3703
              Units: DT ({sd}, UCUM, "Standard Deviations")
            paragraph: para_43d9beba-eebf-4604-8d8c-f647e8a69d01
      - row: "15"
        relationship: CONTAINS
        type: IMAGE
        requirement: U
        paragraph: para_aa61677a-5658-4177-8c32-d278ad686f41
