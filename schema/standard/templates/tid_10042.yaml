# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Irradiation Event Summary Data
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130501, DCM, "Irradiation Event Summary Data")
    requirement: M
    paragraph: para_f05a22dd-b878-4cb2-ab8a-6367e06f2ea5
    rows:
      - row: "2"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (113769, DCM, "Irradiation Event UID")
        requirement: M
        paragraph: para_c045d14e-d4c0-4637-9632-50b4ec65f41c
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_850f0b53-1724-457e-9dc6-4e2e3442d503
      - row: "4"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_c9632c98-a2fe-4a60-aae6-e00044b01bdc
      - row: "5"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113832, DCM, "Identification of the X-Ray Source")
        requirement: M
        paragraph: para_0e2b4a1f-fa14-4ddb-850a-86644a8c8258
      - row: "6"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113605, DCM, "Irradiation Event Label")
        requirement: U
        paragraph: para_59852d3a-7c53-452f-b4d9-66d13544cc55
        rows:
          - row: "7"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (113606, DCM, "Label Type")
            requirement: MC
            required_if: unknown
            sentence: 391357f1a354
            origin: reading
            values: DCID 10022
            paragraph: para_6ef1ea6b-3934-4881-866c-2195aaec8249
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (113721, DCM, "Irradiation Event Type")
        requirement: M
        values: DCID 10002
        paragraph: para_b2783ab3-6775-419f-9287-346257723ec4
      - row: "9"
        relationship: CONTAINS
        type: CODE
        concept: EV (111031, DCM, "Image View")
        requirement: U
        values:
          - DCID 4010
          - DCID 4014
        paragraph: para_f53f29d0-321e-46c6-84ad-d59aa74ebe19
        rows:
          - row: "10"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (111032, DCM, "Image View Modifier")
            vm: 1-n
            requirement: U
            values:
              - DCID 4011
              - DCID 4015
            paragraph: para_406c9c42-12a5-4b99-8520-884e5e4bc33b
          - row: "11"
            relationship: CONTAINS
            type: CODE
            concept: EV (113946, DCM, "Projection Eponymous Name")
            requirement: U
            values: DCID 4012
            paragraph: para_6d0fd29e-dab0-4289-a24e-68a5dd305615
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (113845, DCM, "Exposure Index")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_bec4341b-0b26-42af-93ba-b26cfc7436b5
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (113846, DCM, "Target Exposure Index")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_2476197e-8b36-4397-8fa6-35fd0d359874
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: EV (113847, DCM, "Deviation Index")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_f89fadd7-22d0-487f-ac02-13fa10c72386
      - row: "15"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (113795, DCM, "Acquired Image")
        vm: 1-n
        requirement: U
        paragraph: para_5328a141-7c91-4b54-b1c8-335687e9b55d
      - row: "16"
        relationship: CONTAINS
        type: NUM
        concept: EV (113738, DCM, "Dose (RP)")
        requirement: U
        units: EV (Gy, UCUM, "Gy")
        paragraph: para_bb90efae-ff96-4424-8e6f-b9310cfdb774
      - row: "17"
        relationship: CONTAINS
        type: NUM
        concept: EV (111631, DCM, "Average Glandular Dose")
        requirement: U
        units: EV (mGy, UCUM, "mGy")
        paragraph: para_0244d781-064a-4e02-ae93-943a5a1e0f6f
      - row: "18"
        relationship: CONTAINS
        type: CODE
        concept: EV (128551, DCM, "Is Repeated Acquisition")
        requirement: U
        values: DCID 231
        paragraph: para_64a0c028-e7c8-42dc-be6e-9de525fbb2cb
        rows:
          - row: "19"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (128552, DCM, "Reason for Repeating Acquisition")
            requirement: MC
            required_if: value_is(row("18"), "373066001", "SCT")
            forbidden_if: not value_is(row("18"), "373066001", "SCT")
            sentence: 68c75152664c
            values:
              - DCID 10034
              - DCID 7011
            paragraph: para_cdad523d-56ed-4984-bceb-efeb2a9d3ea8
          - row: "20"
            relationship: CONTAINS
            type: UIDREF
            concept: EV (113769, DCM, "Irradiation Event UID")
            requirement: UC
            forbidden_if: not value_is(row("18"), "373066001", "SCT")
            sentence: c0f570ac673b
            paragraph: para_9e7fcc2b-80e4-4c5e-a3d7-e7775f0c75f9
      - row: "21"
        relationship: CONTAINS
        type: CODE
        concept: EV (130503, DCM, "Is Rejected Acquisition")
        requirement: U
        values: DCID 231
        paragraph: para_75ea69fe-19c1-4f92-89b8-79e0085b0ddc
        rows:
          - row: "22"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (130504, DCM, "Reason for Rejecting Acquisition")
            requirement: MC
            required_if: value_is(row("21"), "373066001", "SCT")
            forbidden_if: not value_is(row("21"), "373066001", "SCT")
            sentence: 46a7ade08b8c
            values:
              - DCID 10034
              - DCID 7011
            paragraph: para_bef244e0-4501-4a19-b875-fe057d3409ca
      - row: "23"
        relationship: CONTAINS
        type: NUM
        concept: EV (113768, DCM, "Number of Pulses")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_de4c1d56-9574-498d-a3fa-96212aec8e47
        rows:
          - row: "24"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (121401, DCM, "Derivation")
            requirement: MC
            required_if: unknown
            forbidden_if: unknown
            sentence: 55ecfc3acd74
            origin: reading
            values: EV (414135002, SCT, "Estimated")
            paragraph: para_5c9b116c-062c-4623-a1b8-3f66f7134fed
      - row: "25"
        relationship: CONTAINS
        type: NUM
        concept: EV (113820, DCM, "CT Acquisition Type")
        requirement: U
        paragraph: para_68fca2be-6851-40f0-9323-b2beaa7742f6
      - row: "26"
        relationship: CONTAINS
        type: NUM
        concept: EV (113824, DCM, "Exposure Time")
        requirement: U
        units: EV (ms, UCUM, "ms")
        paragraph: para_3678e675-cc5c-43b0-8266-e424b859ff13
      - row: "27"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (113829, DCM, "CT Dose")
        requirement: U
        paragraph: para_e49f4e60-578c-4f5a-b25f-f932411713f3
        rows:
          - row: "28"
            relationship: CONTAINS
            type: NUM
            concept: EV (113830, DCM, "Mean CTDIvol")
            requirement: M
            units: EV (mGy, UCUM, "mGy")
            paragraph: para_07a6396b-4293-4a22-80f5-7e190f21ad6e
          - row: "29"
            relationship: CONTAINS
            type: CODE
            concept: EV (113835, DCM, "CTDIw Phantom Type")
            requirement: M
            values: DCID 4052
            paragraph: para_1ac60ba2-7547-437b-b8a8-24661fb9800a
          - row: "30"
            relationship: CONTAINS
            type: NUM
            concept: EV (113836, DCM, "CTDIfreeair Calculation Factor")
            requirement: U
            units: EV (mGy/mA.s, UCUM, "mGy/mA.s")
            paragraph: para_03b359dc-3274-4fc6-a51d-cf22ac40c14f
          - row: "31"
            relationship: CONTAINS
            type: NUM
            concept: EV (113837, DCM, "Mean CTDIfreeair")
            requirement: U
            units: EV (mGy, UCUM, "mGy")
            paragraph: para_80b126be-148c-401f-af92-437b48e74015
          - row: "32"
            relationship: CONTAINS
            type: NUM
            concept: EV (113838, DCM, "DLP")
            requirement: M
            units: EV (mGy.cm, UCUM, "mGy.cm")
            paragraph: para_38072dcf-4692-4ae6-8a38-bd7bfb944ba0
          - row: "33"
            relationship: CONTAINS
            type: NUM
            concept: EV (113930, DCM, "Size Specific Dose Estimate")
            vm: 1-n
            requirement: U
            units: EV (mGy, UCUM, "mGy")
            paragraph: para_fab5524a-b186-4085-9433-5314d98b9967
            rows:
              - row: "34"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (370129005, SCT, "Measurement Method")
                requirement: M
                values: DCID 10023
                paragraph: para_12bd8d26-722c-4114-aed3-8534a59bf98a
                rows:
                  - row: "35"
                    relationship: INFERRED FROM
                    type: NUM
                    concept: EV (113931, DCM, "Measured Lateral Dimension")
                    requirement: MC
                    required_if: value_is(row("34"), "113934", "DCM") or value_is(row("34"), "113936", "DCM")
                    sentence: 7a1fc313d464
                    units: EV (mm, UCUM, "mm")
                    paragraph: para_971f33f6-51a2-4c97-9565-752ab6b3f42a
                  - row: "36"
                    relationship: INFERRED FROM
                    type: NUM
                    concept: EV (113932, DCM, "Measured AP Dimension")
                    requirement: MC
                    required_if: value_is(row("34"), "113935", "DCM") or value_is(row("34"), "113936", "DCM")
                    sentence: 0a2e3ed1b52a
                    units: EV (mm, UCUM, "mm")
                    paragraph: para_c384f929-efcc-4ea6-bcdb-f8dfd581a3d9
                  - row: "37"
                    relationship: INFERRED FROM
                    type: NUM
                    concept: EV (113933, DCM, "Derived Effective Diameter")
                    requirement: MC
                    required_if: value_is(row("34"), "113934", "DCM") or value_is(row("34"), "113935", "DCM") or value_is(row("34"), "113936", "DCM") or value_is(row("34"), "113937", "DCM")
                    sentence: d522d4575b27
                    units: EV (mm, UCUM, "mm")
                    paragraph: para_d9f66d5a-bcc0-444e-9131-56c42b3dce19
                  - row: "38"
                    relationship: INFERRED FROM
                    type: NUM
                    concept: EV (113980, DCM, "Water Equivalent Diameter")
                    requirement: MC
                    required_if: value_is(row("34"), "113981", "DCM")
                    sentence: 8ef9bd4c27d3
                    units: EV (mm, UCUM, "mm")
                    paragraph: para_ea3b3a4f-b12f-4567-a475-966ae8a05e02
                    rows:
                      - row: "39"
                        relationship: HAS CONCEPT MOD
                        type: CODE
                        concept: EV (370129005, SCT, "Measurement Method")
                        requirement: M
                        values: DCID 10024
                        paragraph: para_93a7f293-d50d-461b-8238-af9a3120cec1
                  - row: "40"
                    relationship: INFERRED FROM
                    type: UIDREF
                    concept: EV (113985, DCM, "Series or Instance used for Water Equivalent Diameter estimation")
                    vm: 1-n
                    requirement: MC
                    required_if: value_is(row("39"), "113982", "DCM") or value_is(row("39"), "113984", "DCM") or unknown
                    sentence: 828ea9d2bd64
                    origin: reading
                    paragraph: para_370abf3c-b427-472d-a305-9eb2c92fee10
                  - row: "41"
                    relationship: INFERRED FROM
                    type: NUM
                    concept: EV (113986, DCM, "Z value of location of Water Equivalent Diameter estimation")
                    requirement: MC
                    required_if: value_is(row("39"), "113981", "DCM")
                    sentence: c0316612e4da
                    units: EV (mm, UCUM, "mm")
                    paragraph: para_624983f8-cb60-4993-9835-8e045b9ab94a
          - row: "42"
            relationship: CONTAINS
            include: "10015"
            requirement: U
            paragraph: para_8a6c684e-39ab-4452-8768-29f194c11856
      - row: "43"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113842, DCM, "X-Ray Modulation Type")
        requirement: U
        paragraph: para_f180cf76-556c-418a-b00a-8bcb2108fd59
      - row: "44"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (112227, DCM, "Frame of Reference UID")
        requirement: U
        paragraph: para_3924bdbd-4201-44eb-bdcd-bd63f7872d1d
      - row: "45"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_ff7f21f7-4448-4379-8dea-a5915718cd3a
      - row: "46"
        relationship: CONTAINS
        include: "1020"
        vm: 1-n
        requirement: U
        arguments:
          PersonProcedureRole: EV (113851, DCM, "Irradiation Administering")
        paragraph: para_01fb7c30-6906-4049-b137-950313609479
      - row: "47"
        relationship: CONTAINS
        include: "1021"
        requirement: MC
        required_if: unknown
        sentence: 45ecd3b4a7c5
        origin: reading
        arguments:
          DeviceProcedureRole: EV (113859, DCM, "Irradiating Device")
        paragraph: para_5905139e-51e2-4087-a819-27db9f114082
