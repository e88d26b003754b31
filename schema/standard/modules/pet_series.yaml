# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: PET Series
table: C.8-60
section: C.8.9.1
attributes:
  - keyword: SeriesDate
    type: 1
    paragraph: para_0474fd1e-b1f3-4b6b-95b4-ca32b0a63e82
  - keyword: SeriesTime
    type: 1
    paragraph: para_a52d8a34-0eed-4329-9c3c-c4273bc558e1
  - keyword: Units
    type: 1
    defined:
      - CNTS
      - NONE
      - CM2
      - CM2ML
      - PCNT
      - CPS
      - BQML
      - MGMINML
      - UMOLMINML
      - MLMING
      - MLG
      - 1CM
      - UMOLML
      - PROPCNTS
      - PROPCPS
      - MLMINML
      - MLML
      - GML
      - STDDEV
    paragraph: para_8dcbaade-6ec8-46f3-9a05-556c7fbc54ca
  - keyword: SUVType
    type: 3
    enumerated:
      - BSA
      - BW
      - LBM
      - LBMJAMES128
      - LBMJANMA
      - IBW
    paragraph: para_d7e96cbb-906b-4f3c-a711-9b7414f4ba65
  - keyword: CountsSource
    type: 1
    enumerated:
      - EMISSION
      - TRANSMISSION
    paragraph: para_07430a57-9140-4d67-989e-75fbb700b002
  - keyword: SeriesType
    type: 1
    value_sets:
      - enumerated:
          - STATIC
          - DYNAMIC
          - GATED
          - WHOLE BODY
        position: 1
      - enumerated:
          - IMAGE
          - REPROJECTION
        position: 2
    paragraph: para_d1eb139c-b277-4250-adeb-673d0ccb2f55
  - keyword: ReprojectionMethod
    type: 2C
    required_if: SeriesType[2] == "REPROJECTION"
    sentence: a13b8dfb45ae
    defined:
      - SUM
      - MAX PIXEL
    paragraph: para_e8d6eaca-8800-4c9b-8d78-9256a1c5a3a0
  - keyword: NumberOfRRIntervals
    type: 1C
    required_if: SeriesType[1] == "GATED"
    sentence: 1ac4cefdf044
    paragraph: para_5eec08c5-949e-4735-b3dd-196016a77902
  - keyword: NumberOfTimeSlots
    type: 1C
    required_if: SeriesType[1] == "GATED"
    sentence: 1ac4cefdf044
    paragraph: para_e556a414-42fb-4771-97d0-f40cd8d89f03
  - keyword: NumberOfTimeSlices
    type: 1C
    required_if: SeriesType[1] == "DYNAMIC"
    sentence: fc0dae4cf06c
    paragraph: para_0b9fa930-3c8d-408c-8549-809dd542a72a
  - keyword: NumberOfSlices
    type: 1
    paragraph: para_c44bd2bf-bed3-4e1b-a38c-9bb9717773d4
  - keyword: CorrectedImage
    type: 2
    defined:
      - DECY
      - ATTN
      - SCAT
      - DTIM
      - MOTN
      - PMOT
      - CLN
      - RAN
      - RADL
      - DCAL
      - NORM
    paragraph: para_1516ad8c-ff7e-4111-91ec-1726e40ead81
  - keyword: RandomsCorrectionMethod
    type: 3
    defined:
      - NONE
      - DLYD
      - SING
    paragraph: para_fb1431da-6e6e-43c9-978c-1a8cef6acb2c
  - keyword: AttenuationCorrectionMethod
    type: 3
    paragraph: para_caf03ffc-b6a2-48c3-85c1-22610cd4ef0f
  - keyword: ScatterCorrectionMethod
    type: 3
    paragraph: para_fdc05d9d-fb18-4f52-aad6-212b769052c0
  - keyword: DecayCorrection
    type: 1
    defined:
      - NONE
      - START
      - ADMIN
    paragraph: para_1a4b1783-37da-4298-97a3-a3f9ba617171
  - keyword: ReconstructionDiameter
    type: 3
    paragraph: para_b005f9f8-1fcd-4ea8-83c2-e41a2e981d82
  - keyword: ConvolutionKernel
    type: 3
    paragraph: para_493a0031-b184-4f04-b677-8550a2e11b0d
  - keyword: ReconstructionMethod
    type: 3
    paragraph: para_08a56bc5-7e3c-4ad4-a107-41fe64d7e585
  - keyword: DetectorLinesOfResponseUsed
    type: 3
    paragraph: para_54f0bf13-72e8-4ce4-a854-93c6717ed3a1
  - keyword: AcquisitionStartCondition
    type: 3
    defined:
      - DENS
      - RDD
      - MANU
      - TIME
      - AUTO
      - TRIG
    paragraph: para_9cac107d-77b0-4969-bd30-2ecfb7c55815
  - keyword: AcquisitionStartConditionData
    type: 3
    paragraph: para_cb93a5cf-a4d3-4f76-9b07-640b703006e8
  - keyword: AcquisitionTerminationCondition
    type: 3
    defined:
      - CNTS
      - DENS
      - RDD
      - MANU
      - OVFL
      - TIME
      - TRIG
    paragraph: para_c7b1a4bc-4a2c-4af9-8eb1-92997dfdf80a
  - keyword: AcquisitionTerminationConditionData
    type: 3
    paragraph: para_93d59d6e-dfe7-45bc-9a16-5d6a3bb024ad
  - keyword: FieldOfViewShape
    type: 3
    defined:
      - CYLINDRICAL RING
      - HEXAGONAL
      - MULTIPLE PLANAR
    paragraph: para_ac9b6e5e-e83f-41a3-a567-a319af2bd53d
  - keyword: FieldOfViewDimensions
    type: 3
    paragraph: para_89b95158-5b7b-43e6-a985-61a15cc53336
  - keyword: GantryDetectorTilt
    type: 3
    paragraph: para_bbd78ea0-8bdf-49b1-9351-50a3a7225667
  - keyword: GantryDetectorSlew
    type: 3
    paragraph: para_39bf0e49-6c4d-4903-826f-52c5b79922be
  - keyword: TypeOfDetectorMotion
    type: 3
    defined:
      - NONE
      - STEP AND SHOOT
      - CONTINUOUS
      - WOBBLE
      - CLAMSHELL
    paragraph: para_3f1c800d-eb63-4951-9ad7-cf925fba0aba
  - keyword: CollimatorType
    type: 2
    defined:
      - NONE
      - RING
    paragraph: para_0d25244e-386a-4e23-8f20-0a2f8bdbbd78
  - keyword: CollimatorGridName
    type: 3
    paragraph: para_a3bf6ba1-02c8-48a9-93db-76d5fe008269
  - keyword: AxialAcceptance
    type: 3
    paragraph: para_a4a06321-ec46-4347-99e7-a6ac062e80d7
  - keyword: AxialMash
    type: 3
    paragraph: para_198e9895-1480-4779-841e-00c0c52a185b
  - keyword: TransverseMash
    type: 3
    paragraph: para_6f706479-e8d8-443e-86c4-ff75a50a11ea
  - keyword: DetectorElementSize
    type: 3
    paragraph: para_5d3ed3e3-55c9-4b07-aeca-f737baefd73b
  - keyword: CoincidenceWindowWidth
    type: 3
    paragraph: para_dfcfcafd-ef6d-4081-98f5-e4445798b56d
  - keyword: EnergyWindowRangeSequence
    type: 3
    items: 1-n
    paragraph: para_2306e913-d04a-4eed-9772-834bbb62f3ec
    attributes:
      - keyword: EnergyWindowLowerLimit
        type: 3
        paragraph: para_b5b6977c-6464-46a2-9482-2ca6d2600352
      - keyword: EnergyWindowUpperLimit
        type: 3
        paragraph: para_86471bec-2783-443c-8fa9-c11c6a0c82c1
  - keyword: SecondaryCountsType
    type: 3
    defined:
      - DLYD
      - SCAT
      - SING
      - DTIM
    paragraph: para_c0fd7a48-bc45-4772-89f7-119572a9a675
  - keyword: ScanProgressionDirection
    type: 3
    enumerated:
      - FEET_TO_HEAD
      - HEAD_TO_FEET
    paragraph: para_d832365d-caa2-457b-9d45-b966537ba4a2
