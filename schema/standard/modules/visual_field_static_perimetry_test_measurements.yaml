# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Test Measurements
table: C.8.26.4-1
section: C.8.26.4
attributes:
  - keyword: MeasurementLaterality
    type: 1
    value_sets:
      - enumerated:
          - R
          - L
          - B
        origin: grammar
  - keyword: PresentedVisualStimuliDataFlag
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: NumberOfVisualStimuli
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e4cc03109ded
  - keyword: VisualFieldTestDuration
    type: 1
  - keyword: FovealSensitivityMeasured
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: FovealSensitivity
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 246e03be2c56
  - keyword: FovealPointNormativeDataFlag
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: FovealPointProbabilityValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f2cb6e55c4d1
  - keyword: ScreeningBaselineMeasured
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ScreeningBaselineMeasuredSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b0d8916525ad
    attributes:
      - keyword: ScreeningBaselineType
        type: 1
        value_sets:
          - enumerated:
              - CENTRAL
              - PERIPHERAL
            origin: grammar
      - keyword: ScreeningBaselineValue
        type: 1
  - keyword: BlindSpotLocalized
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: BlindSpotXCoordinate
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2dab0dddcb0d
  - keyword: BlindSpotYCoordinate
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 78e2e3d70496
  - keyword: MinimumSensitivityValue
    type: 1
  - keyword: TestPointNormalsDataFlag
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: TestPointNormalsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6982ee4617b4
    attributes:
      - include: externally_sourced_data_set_identification
  - keyword: AgeCorrectedSensitivityDeviationAlgorithmSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a22f8c35e1fe
    attributes:
      - include: algorithm_identification
  - keyword: GeneralizedDefectSensitivityDeviationAlgorithmSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 23a775759df9
    attributes:
      - include: algorithm_identification
  - keyword: VisualFieldTestPointSequence
    type: 1
    attributes:
      - keyword: VisualFieldTestPointXCoordinate
        type: 1
      - keyword: VisualFieldTestPointYCoordinate
        type: 1
      - keyword: StimulusResults
        type: 1
        value_sets:
          - enumerated:
              - SEEN
              - NOT SEEN
              - SEEN AT MAX
            origin: grammar
      - keyword: SensitivityValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0ffa8e046238
      - keyword: RetestStimulusSeen
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: RetestSensitivityValue
        type: 3
      - keyword: QuantifiedDefect
        type: 3
      - keyword: VisualFieldTestPointNormalsSequence
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 601a4b8450ff
        attributes:
          - keyword: AgeCorrectedSensitivityDeviationValue
            type: 1
          - keyword: AgeCorrectedSensitivityDeviationProbabilityValue
            type: 1
          - keyword: GeneralizedDefectCorrectedSensitivityDeviationFlag
            type: 1
            value_sets:
              - enumerated:
                  - "YES"
                  - "NO"
                origin: grammar
          - keyword: GeneralizedDefectCorrectedSensitivityDeviationValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 10709fe35f2e
          - keyword: GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ab6a662a704e
