# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Test Reliability
table: C.8.26.3-1
section: C.8.26.3
attributes:
  - keyword: FixationSequence
    type: 1
    attributes:
      - keyword: FixationMonitoringCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: FixationCheckedQuantity
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0ae6fbcda3dd
      - keyword: PatientNotProperlyFixatedQuantity
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4e7325c31c54
      - keyword: ExcessiveFixationLossesDataFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ExcessiveFixationLosses
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e5ea0828a58e
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
  - keyword: VisualFieldCatchTrialSequence
    type: 1
    attributes:
      - keyword: CatchTrialsDataFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: NegativeCatchTrialsQuantity
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: bf8bdd4ab6eb
      - keyword: FalseNegativesQuantity
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f2c9a684f65f
      - keyword: FalseNegativesEstimateFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: FalseNegativesEstimate
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0afa27cdbd7e
      - keyword: ExcessiveFalseNegativesDataFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ExcessiveFalseNegatives
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e8d73a1e4aa3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: PositiveCatchTrialsQuantity
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 242fc9dc8133
      - keyword: FalsePositivesQuantity
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8a99c0b99096
      - keyword: FalsePositivesEstimateFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: FalsePositivesEstimate
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 45a06e9c3a4a
      - keyword: ExcessiveFalsePositivesDataFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ExcessiveFalsePositives
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: bdd5da16eabd
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
  - keyword: StimuliRetestingQuantity
    type: 3
  - keyword: PatientReliabilityIndicator
    type: 3
  - keyword: CommentsOnPatientPerformanceOfVisualField
    type: 3
  - keyword: VisualFieldTestReliabilityGlobalIndexSequence
    type: 3
    attributes:
      - include: ophthalmic_visual_field_global_index
