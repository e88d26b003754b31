# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: ECG Global Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122158, DCM, "ECG Global Measurements")
    requirement: M
    paragraph: para_17658ebc-d900-43b3-940a-25e688c0a8b5
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "3715"
        requirement: U
        paragraph: para_85e77474-6171-4095-bc7a-1c1254f355f3
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: DT (2:16020, MDC, "Atrial Heart Rate")
        requirement: U
        units: EV ({H.B.}/min, UCUM, "BPM")
        paragraph: para_efbb1428-627f-4ff7-9768-86ff03adce4b
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: DT (2:16016, MDC, "Ventricular Heart Rate")
        requirement: M
        units: EV ({H.B.}/min, UCUM, "BPM")
        paragraph: para_a378791b-7536-475c-a5c2-8da1276a9be8
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: DT (2:16160, MDC, "QT interval global")
        requirement: M
        units: EV (ms, UCUM, "ms")
        paragraph: para_49480ed7-d99f-40a1-a901-5e3a7ca3cbc5
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: DT (2:15876, MDC, "QTc interval global")
        requirement: U
        units: EV (ms, UCUM, "ms")
        paragraph: para_9bb9b12e-a0b2-4dd2-9c26-774c6cc567d4
        rows:
          - row: "7"
            relationship: HAS PROPERTIES
            type: CODE
            concept: DT (111001, DCM, "Algorithm Name")
            requirement: U
            values: DCID 3678
            paragraph: para_3f5f6b99-5e34-41a7-b00c-4f3de55efc20
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: DT (2:15872, MDC, "PR interval global")
        requirement: M
        units: EV (ms, UCUM, "ms")
        paragraph: para_1d4ca3c9-a4f0-40ea-bed6-30676cc62b5a
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: DT (2:16156, MDC, "QRS duration global")
        requirement: M
        units: EV (ms, UCUM, "ms")
        paragraph: para_a7343cc3-27cd-4b00-b82e-0d320da0b20c
      - row: "10"
        relationship: CONTAINS
        type: NUM
        concept: DT (2:16168, MDC, "RR interval global")
        requirement: M
        units: EV (ms, UCUM, "ms")
        paragraph: para_7dc65e69-4619-4289-b81f-e63ace18946c
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: DCID 3689
        vm: 1-n
        requirement: U
        units: EV (ms, UCUM, "ms")
        paragraph: para_f24f47ce-9dc5-4165-88d5-1b5da131cac4
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: DCID 3229
        vm: 1-n
        requirement: U
        units: EV (deg, UCUM, "deg")
        paragraph: para_b07449b7-71c3-4f55-a0b1-9c7bb52772c4
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: DT (2:16032, MDC, "Count of all beats")
        requirement: U
        units: EV ({beats}, UCUM, "beats")
        paragraph: para_e145d676-9384-484d-a616-4ff8546d1000
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: DT (122707, DCM, "Number of Ectopic Beats")
        requirement: U
        units: EV ({beats}, UCUM, "beats")
        paragraph: para_23f02421-ef43-45be-8ab1-d7cd3274700d
        rows:
          - row: "15"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (116676008, SCT, "Associated Morphology")
            vm: 1-n
            requirement: U
            values: BCID 3234
            paragraph: para_8374bec3-ce92-4e2e-8de9-537b3ac8d323
