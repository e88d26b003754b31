# Imported from the standard. To correct it, write a reading or a patch.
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
  - keyword: PresentedVisualStimuliDataFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: NumberOfVisualStimuli
    type: 1C
    required_if: PresentedVisualStimuliDataFlag == "YES"
    sentence: 7739be772fd8
  - keyword: VisualFieldTestDuration
    type: 1
  - keyword: FovealSensitivityMeasured
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: FovealSensitivity
    type: 1C
    required_if: FovealSensitivityMeasured == "YES"
    sentence: 1bbdf9fb775a
  - keyword: FovealPointNormativeDataFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: FovealPointProbabilityValue
    type: 1C
    required_if: FovealSensitivityMeasured == "YES" and FovealPointNormativeDataFlag == "YES"
    sentence: 4d200e25d788
  - keyword: ScreeningBaselineMeasured
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: ScreeningBaselineMeasuredSequence
    type: 1C
    required_if: ScreeningBaselineMeasured == "YES"
    sentence: 2890893974f7
    items: 1-n
    attributes:
      - keyword: ScreeningBaselineType
        type: 1
        enumerated:
          - CENTRAL
          - PERIPHERAL
      - keyword: ScreeningBaselineValue
        type: 1
  - keyword: BlindSpotLocalized
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: BlindSpotXCoordinate
    type: 1C
    required_if: BlindSpotLocalized == "YES"
    sentence: 70f49c598625
  - keyword: BlindSpotYCoordinate
    type: 1C
    required_if: BlindSpotLocalized == "YES"
    sentence: 70f49c598625
  - keyword: MinimumSensitivityValue
    type: 1
  - keyword: TestPointNormalsDataFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: TestPointNormalsSequence
    type: 1C
    required_if: TestPointNormalsDataFlag == "YES"
    sentence: "811394563275"
    items: 1
    attributes:
      - include: externally_sourced_data_set_identification
  - keyword: AgeCorrectedSensitivityDeviationAlgorithmSequence
    type: 1C
    required_if: TestPointNormalsDataFlag == "YES"
    sentence: "811394563275"
    items: 1
    attributes:
      - include: algorithm_identification
  - keyword: GeneralizedDefectSensitivityDeviationAlgorithmSequence
    type: 1C
    required_if: TestPointNormalsDataFlag == "YES"
    sentence: "811394563275"
    items: 1
    attributes:
      - include: algorithm_identification
  - keyword: VisualFieldTestPointSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: VisualFieldTestPointXCoordinate
        type: 1
      - keyword: VisualFieldTestPointYCoordinate
        type: 1
      - keyword: StimulusResults
        type: 1
        enumerated:
          - SEEN
          - NOT SEEN
          - SEEN AT MAX
      - keyword: SensitivityValue
        type: 1C
        required_if: any(has_code(m.ConceptCodeSequence, "261004008", "SCT") for p in top.PerformedProtocolCodeSequence for c in p.ProtocolContextSequence for m in c.ContentItemModifierSequence)
        otherwise: allowed
        sentence: 8bf4893b4f08
        origin: reading
      - keyword: RetestStimulusSeen
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: RetestSensitivityValue
        type: 3
      - keyword: QuantifiedDefect
        type: 3
      - keyword: VisualFieldTestPointNormalsSequence
        type: 2C
        required_if: TestPointNormalsDataFlag == "YES"
        sentence: "811394563275"
        items: 0-n
        attributes:
          - keyword: AgeCorrectedSensitivityDeviationValue
            type: 1
          - keyword: AgeCorrectedSensitivityDeviationProbabilityValue
            type: 1
          - keyword: GeneralizedDefectCorrectedSensitivityDeviationFlag
            type: 1
            enumerated:
              - "YES"
              - "NO"
          - keyword: GeneralizedDefectCorrectedSensitivityDeviationValue
            type: 1C
            required_if: GeneralizedDefectCorrectedSensitivityDeviationFlag == "YES"
            sentence: 9c1c16677839
          - keyword: GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue
            type: 1C
            required_if: GeneralizedDefectCorrectedSensitivityDeviationFlag == "YES"
            sentence: 9c1c16677839
