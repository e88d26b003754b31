# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Visual Field Static Perimetry Test Measurements
table: C.8.26.4-1
section: C.8.26.4
attributes:
  - keyword: MeasurementLaterality
    type: 1
    enumerated:
      - R
      - L
      - B
    paragraph: para_6fa67adb-8735-47ac-a85b-dfd8c13cddc6
  - keyword: PresentedVisualStimuliDataFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_3305dabc-f8d0-45e6-8e80-347d95426d2e
  - keyword: NumberOfVisualStimuli
    type: 1C
    required_if: PresentedVisualStimuliDataFlag == "YES"
    sentence: 7739be772fd8
    paragraph: para_d4e6d71f-b7ab-4f8d-9c85-2ea56fc0e0c4
  - keyword: VisualFieldTestDuration
    type: 1
    paragraph: para_397de026-8d4a-495b-91d4-193e4879af0f
  - keyword: FovealSensitivityMeasured
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_d8db7c39-5f00-46d4-bf04-162d417b3b0f
  - keyword: FovealSensitivity
    type: 1C
    required_if: FovealSensitivityMeasured == "YES"
    sentence: 1bbdf9fb775a
    paragraph: para_e43ac15d-28f7-4cbf-be96-2b3e11ae5686
  - keyword: FovealPointNormativeDataFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_136484cc-138a-480d-bdb7-1777669f8c5f
  - keyword: FovealPointProbabilityValue
    type: 1C
    required_if: FovealSensitivityMeasured == "YES" and FovealPointNormativeDataFlag == "YES"
    sentence: 4d200e25d788
    paragraph: para_d6b2af8c-1678-4a80-975a-f730dfd15ae2
  - keyword: ScreeningBaselineMeasured
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_6d730d8b-fccf-4498-8a2b-e709f42ab9a5
  - keyword: ScreeningBaselineMeasuredSequence
    type: 1C
    required_if: ScreeningBaselineMeasured == "YES"
    sentence: 2890893974f7
    items: 1-n
    paragraph: para_57f451ef-94e4-4ac4-afc5-221b1342de05
    attributes:
      - keyword: ScreeningBaselineType
        type: 1
        enumerated:
          - CENTRAL
          - PERIPHERAL
        paragraph: para_72c31688-5e9a-4e9f-abfb-b71b01e64aa4
      - keyword: ScreeningBaselineValue
        type: 1
        paragraph: para_9e6bed9c-525b-4034-be36-1ac734f8a2af
  - keyword: BlindSpotLocalized
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_48ff02fa-ac24-4816-be1f-5d3d46c62115
  - keyword: BlindSpotXCoordinate
    type: 1C
    required_if: BlindSpotLocalized == "YES"
    sentence: 70f49c598625
    paragraph: para_da54e975-1e53-4ea6-8ab6-88a79ae57184
  - keyword: BlindSpotYCoordinate
    type: 1C
    required_if: BlindSpotLocalized == "YES"
    sentence: 70f49c598625
    paragraph: para_15c03f3f-46ab-4ab9-8c61-0c5d3747ac59
  - keyword: MinimumSensitivityValue
    type: 1
    paragraph: para_f58938a4-d8a7-4687-96db-a8a551c886bd
  - keyword: TestPointNormalsDataFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_c7ae9382-ddb6-4757-9b1c-ee65960c32b2
  - keyword: TestPointNormalsSequence
    type: 1C
    required_if: TestPointNormalsDataFlag == "YES"
    sentence: "811394563275"
    items: 1
    paragraph: para_5dfe4cc9-980b-44cf-99ec-22178bf1468b
    attributes:
      - include: externally_sourced_data_set_identification
        paragraph: para_5427d310-fa7e-4f33-b97d-85ddae4bfd26
  - keyword: AgeCorrectedSensitivityDeviationAlgorithmSequence
    type: 1C
    required_if: TestPointNormalsDataFlag == "YES"
    sentence: "811394563275"
    items: 1
    paragraph: para_569cabaf-1af1-4b1c-9c55-4499024520fc
    attributes:
      - include: algorithm_identification
        paragraph: para_75d8ba26-3a7d-4500-b5f8-e3783f74388c
  - keyword: GeneralizedDefectSensitivityDeviationAlgorithmSequence
    type: 1C
    required_if: TestPointNormalsDataFlag == "YES"
    sentence: "811394563275"
    items: 1
    paragraph: para_119fe921-d8b7-485c-9fe9-4c990c8c354a
    attributes:
      - include: algorithm_identification
        paragraph: para_c1988c14-9174-4b59-abb6-004782ddb47c
  - keyword: VisualFieldTestPointSequence
    type: 1
    items: 1-n
    paragraph: para_4d499bdd-6a40-4210-918c-ed11d436cc8e
    attributes:
      - keyword: VisualFieldTestPointXCoordinate
        type: 1
        paragraph: para_5631921e-79d1-428b-abf6-b9f6710f977a
      - keyword: VisualFieldTestPointYCoordinate
        type: 1
        paragraph: para_182d2db4-7d47-4a0b-8a28-27e4a4a21c96
      - keyword: StimulusResults
        type: 1
        enumerated:
          - SEEN
          - NOT SEEN
          - SEEN AT MAX
        paragraph: para_a7b20d44-e0cd-43fa-bbc3-4ec0765479ca
      - keyword: SensitivityValue
        type: 1C
        required_if: any(has_code(m.ConceptCodeSequence, "261004008", "SCT") for p in top.PerformedProtocolCodeSequence for c in p.ProtocolContextSequence for m in c.ContentItemModifierSequence)
        otherwise: allowed
        sentence: 8bf4893b4f08
        origin: reading
        paragraph: para_057d512f-ea48-452b-81e2-a5b9b5a8068a
      - keyword: RetestStimulusSeen
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_f2a27dcc-2aa1-48c4-9f07-2c2bcdab3407
      - keyword: RetestSensitivityValue
        type: 3
        paragraph: para_e9c48137-f253-4761-a10f-b60b199e0ae0
      - keyword: QuantifiedDefect
        type: 3
        paragraph: para_8fda6f5b-c0e0-49a2-a16c-a3705797abf7
      - keyword: VisualFieldTestPointNormalsSequence
        type: 2C
        required_if: TestPointNormalsDataFlag == "YES"
        sentence: "811394563275"
        items: 0-n
        paragraph: para_ae2bfb79-2302-4e31-a581-1c7b10a3f7e4
        attributes:
          - keyword: AgeCorrectedSensitivityDeviationValue
            type: 1
            paragraph: para_d5b96705-43b0-4dd1-a727-cc7affb03ae1
          - keyword: AgeCorrectedSensitivityDeviationProbabilityValue
            type: 1
            paragraph: para_cd970dec-cf5a-430d-ae10-7469428470f9
          - keyword: GeneralizedDefectCorrectedSensitivityDeviationFlag
            type: 1
            enumerated:
              - "YES"
              - "NO"
            paragraph: para_2de4b1ad-067d-45d8-a28a-9ffea199597e
          - keyword: GeneralizedDefectCorrectedSensitivityDeviationValue
            type: 1C
            required_if: GeneralizedDefectCorrectedSensitivityDeviationFlag == "YES"
            sentence: 9c1c16677839
            paragraph: para_24610f30-565b-4875-a2e1-fb211e307da5
          - keyword: GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue
            type: 1C
            required_if: GeneralizedDefectCorrectedSensitivityDeviationFlag == "YES"
            sentence: 9c1c16677839
            paragraph: para_4379c68e-f35d-44ad-a464-7d3047984498
