# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: PET Image
table: C.8-63
section: C.8.9.4
attributes:
  - keyword: ImageType
    type: 1
    paragraph: para_c6d28f6e-1772-46aa-82ee-ef478f81e12c
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_10e24b9c-e2d4-4fc2-a9c0-e1b95aba17ce
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_3bad3ecf-01a0-441e-9ce6-33833bec408b
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 16
    paragraph: para_121c163a-39e2-446b-9c26-a0e7b9111422
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == BitsAllocated
        sentence: 4466fcc0c710
    paragraph: para_1c56d0dc-247e-4b5d-8c32-a138c67026d3
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
    paragraph: para_2c17dcd4-b41f-4d31-b6de-cb4c6b76451b
  - keyword: RescaleIntercept
    type: 1
    paragraph: para_e5d795ca-4695-4e8b-9a3d-f293d161f76a
  - keyword: RescaleSlope
    type: 1
    paragraph: para_d2bb97de-2979-4415-b36a-273a97c7e07a
  - keyword: FrameReferenceTime
    type: 1
    paragraph: para_293bb373-c837-4595-8b20-69ddd28f978b
  - keyword: TriggerTime
    type: 1C
    required_if: SeriesType[1] == "GATED"
    sentence: 1ac4cefdf044
    paragraph: para_e2880eed-13d9-4fb5-86cd-cffea8f08230
  - keyword: FrameTime
    type: 1C
    required_if: SeriesType[1] == "GATED"
    sentence: 1ac4cefdf044
    paragraph: para_baab9a2b-35b1-4324-b374-f980565f91e8
  - keyword: LowRRValue
    type: 1C
    required_if: SeriesType[1] == "GATED" and BeatRejectionFlag == "Y"
    sentence: 83448c8ddf82
    paragraph: para_4f19227b-dbaf-41e0-97c4-cd96ec3e61b6
  - keyword: HighRRValue
    type: 1C
    required_if: SeriesType[1] == "GATED" and BeatRejectionFlag == "Y"
    sentence: 83448c8ddf82
    paragraph: para_0120c563-3e2c-4297-b898-9475bde6ab0d
  - keyword: LossyImageCompression
    type: 1C
    required_if: fact(lossy_compressed)
    otherwise: allowed
    sentence: a9d22de27302
    enumerated:
      - "00"
      - "01"
    paragraph: para_2cb6efc6-e1ae-4145-ba52-4734a6fb0cf1
  - keyword: ImageIndex
    type: 1
    paragraph: para_a6478927-b74a-402a-9cdc-ae65e0f1cf8c
  - keyword: AcquisitionDate
    type: 2
    paragraph: para_8b64496d-4209-40b3-952a-907cdf6904c8
  - keyword: AcquisitionTime
    type: 2
    paragraph: para_35292dfc-e141-414d-8bdf-45b0d933e9ae
  - keyword: ActualFrameDuration
    type: 2
    paragraph: para_cb01dc75-cabe-44b8-83bd-00b4c2690389
  - keyword: NominalInterval
    type: 3
    paragraph: para_2591d964-b262-4e46-93f7-19f258d661ef
  - keyword: IntervalsAcquired
    type: 3
    paragraph: para_9338a392-9d1d-48ea-bde5-7ac09e640606
  - keyword: IntervalsRejected
    type: 3
    paragraph: para_11d8596d-f33b-4005-a2aa-0ae51a5d3abd
  - keyword: PrimaryPromptsCountsAccumulated
    type: 3
    paragraph: para_3f6f9a72-84c2-4c63-9900-21765774421a
  - keyword: SecondaryCountsAccumulated
    type: 3
    paragraph: para_a98d1e53-974a-4e2e-9194-d28aa9e6f849
  - keyword: SliceSensitivityFactor
    type: 3
    paragraph: para_a739a543-5c16-4ade-bebf-280b66227648
  - keyword: DecayFactor
    type: 1C
    required_if: DecayCorrection != "NONE"
    sentence: 6333370e7d44
    paragraph: para_5b8c0088-32f6-4586-9211-3b8562f5a475
  - keyword: DoseCalibrationFactor
    type: 3
    paragraph: para_4fda7d46-9f74-48aa-a411-72f6218cf4c3
  - keyword: ScatterFractionFactor
    type: 3
    paragraph: para_2aacf6d4-3645-4307-8dde-f36b079c8ef0
  - keyword: DeadTimeFactor
    type: 3
    paragraph: para_ea59f4dd-11cb-4ada-b129-d65507268f95
  - include: general_anatomy_optional
    paragraph: para_9fdd0806-11c4-4aec-9846-29a268445567
  - include: optional_view_and_slice_progression_direction
    paragraph: para_80ad8451-51dd-4b14-8531-1a798b69bb2e
  - include: rt_equipment_mapping_and_plan_reference
    paragraph: para_d4540c1b-7c64-45d4-92bf-aeafa51a4d49
