# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Test Results
table: C.8.26.5-1
section: C.8.26.5
attributes:
  - keyword: VisualFieldMeanSensitivity
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: be899b5f8145
  - keyword: VisualFieldTestNormalsFlag
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ResultsNormalsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: eb32337092ed
    attributes:
      - include: externally_sourced_data_set_identification
      - keyword: GlobalDeviationFromNormal
        type: 1
      - keyword: GlobalDeviationProbabilityNormalsFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: GlobalDeviationProbabilitySequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4f5702db405f
        attributes:
          - keyword: GlobalDeviationProbability
            type: 1
          - include: algorithm_identification
      - keyword: LocalizedDeviationFromNormal
        type: 1
      - keyword: LocalDeviationProbabilityNormalsFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: LocalizedDeviationProbabilitySequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 7a0033d3ff69
        attributes:
          - keyword: LocalizedDeviationProbability
            type: 1
          - include: algorithm_identification
  - keyword: ShortTermFluctuationCalculated
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ShortTermFluctuation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0512a91a4e41
  - keyword: ShortTermFluctuationProbabilityCalculated
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ShortTermFluctuationProbability
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ebb0c3f9aaf1
  - keyword: CorrectedLocalizedDeviationFromNormalCalculated
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: CorrectedLocalizedDeviationFromNormal
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b03ef478cfcf
  - keyword: CorrectedLocalizedDeviationFromNormalProbabilityCalculated
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: CorrectedLocalizedDeviationFromNormalProbability
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 00164a2b7fb3
  - keyword: VisualFieldGlobalResultsIndexSequence
    type: 3
    attributes:
      - include: ophthalmic_visual_field_global_index
