# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Accumulated Dose Data
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130500, DCM, "Accumulated Dose Data")
    requirement: M
    paragraph: para_f33267d4-02fe-4c41-8478-43284bb719d9
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113832, DCM, "Identification of the X-Ray Source")
        requirement: M
        paragraph: para_18fedb15-97b4-46bf-b521-32a4f97b3c4b
      - row: "3"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (122505, DCM, "Calibration")
        vm: 1-n
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: d267a046d23e
        origin: reading
        paragraph: para_99bf0b44-0e18-40c1-afab-e80e885ade53
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (113794, DCM, "Dose Measurement Device")
            requirement: M
            values:
              - DCID 10010
              - DCID 7026
            paragraph: para_3f5b04f7-b0c8-48c8-abbc-32bbd6686548
          - row: "5"
            relationship: CONTAINS
            type: DATETIME
            concept: EV (113723, DCM, "Calibration DateTime")
            requirement: M
            paragraph: para_8506a4b8-b5bd-45a3-8241-855fb97cc977
          - row: "6"
            relationship: CONTAINS
            type: NUM
            concept: EV (122322, DCM, "Calibration Factor")
            requirement: M
            units: EV (1, UCUM, "no units")
            paragraph: para_6884091b-6cac-4607-b639-d8e9ecf9d9bb
          - row: "7"
            relationship: CONTAINS
            type: NUM
            concept: EV (113763, DCM, "Calibration Uncertainty")
            requirement: M
            units: EV (%, UCUM, "Percent")
            paragraph: para_13cd6820-bec2-4a1b-8f3b-7c3b6afc2339
          - row: "8"
            relationship: CONTAINS
            type: TEXT
            concept: EV (113724, DCM, "Calibration Responsible Party")
            requirement: M
            paragraph: para_6b363dc4-001d-4ab4-857a-81d555a19210
          - row: "9"
            relationship: CONTAINS
            type: TEXT
            concept: EV (113720, DCM, "Calibration Protocol")
            requirement: U
            paragraph: para_7380cb78-cb83-4a56-957c-0a203e56ea93
      - row: "10"
        relationship: CONTAINS
        include: "1021"
        requirement: MC
        required_if: unknown
        sentence: 0cbe47e3aabd
        origin: reading
        arguments:
          DeviceProcedureRole: EV (113859, DCM, "Irradiating Device")
        paragraph: para_3ed9355b-11c8-4517-9004-259171c5714d
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (113722, DCM, "Dose Area Product Total")
        requirement: U
        units: EV (Gy.m2, UCUM, "Gy.m2")
        paragraph: para_cf73233b-bed9-49a4-b385-9c727d4c7d76
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (113726, DCM, "Fluoro Dose Area Product Total")
        requirement: U
        units: EV (Gy.m2, UCUM, "Gy.m2")
        paragraph: para_e66d7ded-98a2-486d-85fe-9647923d9bea
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (113727, DCM, "Acquisition Dose Area Product Total")
        requirement: U
        units: EV (Gy.m2, UCUM, "Gy.m2")
        paragraph: para_df97fd91-77c1-4dc0-be8a-79e79b97c24a
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: EV (113730, DCM, "Total Fluoro Time")
        requirement: U
        units: EV (s, UCUM, "s")
        paragraph: para_df26cda3-e35d-45ae-81a1-36e87fa905ad
      - row: "15"
        relationship: CONTAINS
        type: NUM
        concept: EV (113855, DCM, "Total Acquisition Time")
        requirement: U
        units: EV (s, UCUM, "s")
        paragraph: para_35f3c9e5-c214-436b-b74b-698d4046d4a3
      - row: "16"
        relationship: CONTAINS
        type: NUM
        concept: EV (111637, DCM, "Accumulated Average Glandular Dose")
        vm: 1-2
        requirement: U
        units: EV (mGy, UCUM, "mGy")
        paragraph: para_1f9fc70e-e1a5-412f-8909-97b541b36baf
        rows:
          - row: "17"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: M
            values: DCID 6022
            paragraph: para_0de01f22-3db0-422e-9c9a-1ee29801e3c1
      - row: "18"
        relationship: CONTAINS
        type: CODE
        concept: EV (113947, DCM, "Detector Type")
        requirement: U
        values: DCID 10030
        paragraph: para_c7ec685d-f06a-44f0-8877-032921dd4822
      - row: "19"
        relationship: CONTAINS
        type: NUM
        concept: EV (113731, DCM, "Total Number of Radiographic Frames")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_1e67920a-c943-48cf-a64c-6d1212a77e6f
      - row: "20"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130502, DCM, "Reference Point Dosimetry")
        requirement: U
        paragraph: para_bb4fe90d-33a0-425d-85ea-94f32c769eac
        rows:
          - row: "21"
            relationship: CONTAINS
            type: TEXT
            concept: EV (113780, DCM, "Reference Point Definition")
            requirement: MC
            required_if: absent(row("22"))
            forbidden_if: present(row("22"))
            sentence: 1b88b04c7b87
            paragraph: para_6c270b83-0929-4d6c-a069-a623647f501a
          - row: "22"
            relationship: CONTAINS
            type: CODE
            concept: EV (113780, DCM, "Reference Point Definition")
            requirement: MC
            required_if: absent(row("21"))
            forbidden_if: present(row("21"))
            sentence: 839abccf84c4
            values: DCID 10025
            paragraph: para_2dfbaa51-0d40-4958-baab-72608308fc68
          - row: "23"
            relationship: CONTAINS
            type: NUM
            concept: EV (113725, DCM, "Dose (RP) Total")
            requirement: U
            units: EV (Gy, UCUM, "Gy")
            paragraph: para_ce69365f-5c57-48b4-9bb3-302dd32ac714
          - row: "24"
            relationship: CONTAINS
            type: NUM
            concept: EV (113728, DCM, "Fluoro Dose (RP) Total")
            requirement: U
            units: EV (Gy, UCUM, "Gy")
            paragraph: para_ad5e5d62-f574-497b-8d53-17cc2125f42c
          - row: "25"
            relationship: CONTAINS
            type: NUM
            concept: EV (113729, DCM, "Acquisition Dose (RP) Total")
            requirement: U
            units: EV (Gy, UCUM, "Gy")
            paragraph: para_f11178ef-ed07-4ce0-a9e8-3340b49d73f5
          - row: "26"
            relationship: CONTAINS
            type: NUM
            concept: EV (113737, DCM, "Distance Source to Reference Point")
            requirement: UC
            forbidden_if: unknown
            sentence: 509984d5d0b5
            origin: reading
            units: EV (mm, UCUM, "mm")
            paragraph: para_fb48749d-c121-4cbe-9051-dc11cbbf2455
      - row: 26a
        relationship: CONTAINS
        type: NUM
        concept: EV (130745, DCM, "CT Dose Length Product Sub-Total")
        vm: 1-n
        requirement: U
        units: EV (mGy.cm, UCUM, "mGy.cm")
        paragraph: para_e3d98017-bb5d-4661-8f95-0ef424f94df7
        rows:
          - row: 26b
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (113835, DCM, "CTDIw Phantom Type")
            requirement: M
            values: DCID 4052
            paragraph: para_8681d060-f154-4f17-ba4c-5ad73c0c400f
      - row: "27"
        relationship: CONTAINS
        type: NUM
        concept: EV (113812, DCM, "Total Number of Irradiation Events")
        requirement: U
        units: EV ({events}, UCUM, "events")
        paragraph: para_f635a63a-c4bc-4d6c-9259-362c9b2bfca4
      - row: "28"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_2cda3776-0e61-4a4d-b798-a85c208bc9d5
