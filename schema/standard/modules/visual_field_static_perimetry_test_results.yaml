# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Test Results
table: C.8.26.5-1
section: C.8.26.5
attributes:
  - keyword: VisualFieldMeanSensitivity
    type: 1C
    required_if: any(has_code(m.ConceptCodeSequence, "261004008", "SCT") for p in top.PerformedProtocolCodeSequence for c in p.ProtocolContextSequence for m in c.ContentItemModifierSequence)
    otherwise: allowed
    sentence: f6cd5bda87f3
    origin: reading
  - keyword: VisualFieldTestNormalsFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: ResultsNormalsSequence
    type: 1C
    required_if: VisualFieldTestNormalsFlag == "YES"
    sentence: 2ae60dcca06b
    items: 1
    attributes:
      - include: externally_sourced_data_set_identification
      - keyword: GlobalDeviationFromNormal
        type: 1
      - keyword: GlobalDeviationProbabilityNormalsFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: GlobalDeviationProbabilitySequence
        type: 1C
        required_if: GlobalDeviationProbabilityNormalsFlag == "YES"
        sentence: 3c6a683260d9
        items: 1
        attributes:
          - keyword: GlobalDeviationProbability
            type: 1
          - include: algorithm_identification
      - keyword: LocalizedDeviationFromNormal
        type: 1
      - keyword: LocalDeviationProbabilityNormalsFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: LocalizedDeviationProbabilitySequence
        type: 1C
        required_if: LocalDeviationProbabilityNormalsFlag == "YES"
        sentence: 6d3b260c130b
        items: 1
        attributes:
          - keyword: LocalizedDeviationProbability
            type: 1
          - include: algorithm_identification
  - keyword: ShortTermFluctuationCalculated
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: ShortTermFluctuation
    type: 1C
    required_if: ShortTermFluctuationCalculated == "YES"
    sentence: 3ca5f94c0577
  - keyword: ShortTermFluctuationProbabilityCalculated
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: ShortTermFluctuationProbability
    type: 1C
    required_if: ShortTermFluctuationProbabilityCalculated == "YES"
    sentence: 485016fa48bb
  - keyword: CorrectedLocalizedDeviationFromNormalCalculated
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: CorrectedLocalizedDeviationFromNormal
    type: 1C
    required_if: CorrectedLocalizedDeviationFromNormalCalculated == "YES"
    sentence: 9dbd62c7632a
  - keyword: CorrectedLocalizedDeviationFromNormalProbabilityCalculated
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: CorrectedLocalizedDeviationFromNormalProbability
    type: 1C
    required_if: CorrectedLocalizedDeviationFromNormalProbabilityCalculated == "YES"
    sentence: 6f0fea7e12fa
  - keyword: VisualFieldGlobalResultsIndexSequence
    type: 3
    items: 1-n
    attributes:
      - include: ophthalmic_visual_field_global_index
