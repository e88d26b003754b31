# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Stress Test Measurement Group
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_c59925c5-d78f-4e3c-8465-bd31aef122ac
    rows:
      - row: "2"
        relationship: CONTAINS
        type: NUM
        concept: DT (252131008, SCT, "Time since start of study")
        requirement: M
        units: DT (min, UCUM, "min")
        paragraph: para_73bcd75c-affc-403e-8800-21c5db2caf41
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: DT (122710, DCM, "Time since start of stage")
        requirement: M
        units: DT (min, UCUM, "min")
        paragraph: para_22044777-1d48-4080-8356-08bf99f749ce
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: DT (122702, DCM, "Treadmill speed")
        requirement: U
        units: DCID 3212
        paragraph: para_ccef03e7-c259-4ecf-ae45-889d25282fcc
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: DT (122703, DCM, "Treadmill gradient")
        requirement: U
        units: EV (%, UCUM, "%")
        paragraph: para_f6d4fe3d-c561-4871-bc9d-76a3b9c0861a
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: DT (122704, DCM, "Ergometer power")
        requirement: U
        units: EV (W, UCUM, "Watts")
        paragraph: para_823ed5af-8b3e-4c22-83a0-12523fb9a9de
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: DT (122709, DCM, "Activity workload")
        requirement: U
        units: DT ([MET], UCUM, "METS")
        paragraph: para_24d10d4a-0c99-4982-a268-6c79872e0606
      - row: "8"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: DT (122706, DCM, "Rating of Perceived Exertion")
          Method: BCID 3239
        paragraph: para_0ab9f973-55d6-4a7e-ae18-6d2e4a340c71
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: DT (122705, DCM, "Pharmacological Stress Agent Dose Rate")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 30273ac60314
        origin: reading
        units: EV (ug/kg/min, UCUM, "ug/kg/min")
        paragraph: para_125c62f8-a37b-4de4-8228-d4075ae4ab0e
      - row: "10"
        relationship: CONTAINS
        include: "3106"
        requirement: U
        paragraph: para_2923a68a-221f-415e-9606-0efc153ec8e1
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (8867-4, LN, "Heart Rate")
        requirement: U
        units: EV ({H.B.}/min, UCUM, "BPM")
        paragraph: para_f3e497bd-7793-4e2a-a35e-97c923f0a7dc
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (271649006, SCT, "Systolic Blood Pressure")
        requirement: U
        units: DCID 3500
        paragraph: para_39ed38e0-49cf-4b5b-b7ed-e67abe145c2b
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (271650006, SCT, "Diastolic Blood Pressure")
        requirement: U
        units: DCID 3500
        paragraph: para_de674168-d4d8-4768-9b71-80fe5618676a
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: DT (122707, DCM, "Number of Ectopic Beats")
        requirement: U
        units: EV ({beats}, UCUM, "beats")
        paragraph: para_96523572-bcd4-4de6-a21c-293f3da85f85
        rows:
          - row: "15"
            relationship: HAS PROPERTIES
            type: NUM
            concept: DT (260867005, SCT, "Period of collection")
            requirement: M
            units: DT (min, UCUM, "min")
            paragraph: para_a852bd35-b184-4e87-9a49-e0bb41cace28
          - row: "16"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (116676008, SCT, "Associated Morphology")
            vm: 1-n
            requirement: U
            values: BCID 3234
            paragraph: para_7c198ec9-63c8-46ea-ac1e-ca3b0693fa84
      - row: "17"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DT (164931005, SCT, "ST Elevation")
          Units: DT (mV, UCUM, "mV")
          TargetSite: DCID 3001
        paragraph: para_8e5c0143-aa6b-44e2-9f8d-f5f440e8401e
      - row: "18"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DT (429622005, SCT, "ST Depression")
          Units: DT (mV, UCUM, "mV")
          TargetSite: DCID 3001
        paragraph: para_18eaa8f9-060f-4474-8c65-2274c5b2d128
      - row: "19"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3228
          Units: DT (ms, UCUM, "ms")
          TargetSite: DCID 3001
        paragraph: para_bc5c2c05-5143-4387-a23d-671295bd3d82
      - row: "20"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3227
          Units: DT (ms, UCUM, "ms")
          TargetSite: DCID 3001
          Equation: DCID 3678
        paragraph: para_7e4373b8-8d62-48ef-9f74-f08c7ecb3cd3
        rows:
          - row: "21"
            relationship: INFERRED FROM
            type: NUM
            concept: DT (2:16000, MDC, "RR Interval for QTc")
            requirement: U
            units: DT (ms, UCUM, "ms")
            paragraph: para_038c67dc-0812-48df-900b-ee6db935d6f8
      - row: "22"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3229
          Units: DT (deg, UCUM, "deg")
        paragraph: para_26f564e5-76d0-4748-bddc-11fd71ef81b6
      - row: "23"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: DCID 3526
          Units: EV (%, UCUM, "%")
        paragraph: para_d2e69124-6366-417a-ba7d-ee3788e6cbce
      - row: "24"
        relationship: CONTAINS
        type: NUM
        concept: DT (122708, DCM, "Double Product")
        requirement: U
        units: DT (mm[Hg].{H.B.}/min, UCUM, "mmHg.BPM")
        paragraph: para_1c1c04b3-1845-418f-ab0d-de40484f692d
      - row: "25"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: U
        values: DCID 3220
        paragraph: para_d8165c12-ebdf-4466-bcd5-7bc589ef0ecb
      - row: "26"
        relationship: CONTAINS
        type: CODE
        concept: EV (271921002, SCT, "ECG Finding")
        vm: 1-n
        requirement: U
        values: DCID 3230
        paragraph: para_fb9179d9-b90a-40ad-a3d7-bd144416a962
      - row: "27"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_b88eca99-1b45-42c9-95f9-33ba4f9909cf
