# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Test Reliability
table: C.8.26.3-1
section: C.8.26.3
attributes:
  - keyword: FixationSequence
    type: 1
    items: 1
    attributes:
      - keyword: FixationMonitoringCodeSequence
        type: 1
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: FixationCheckedQuantity
        type: 1C
        required_if: has_code(FixationMonitoringCodeSequence, "111844", "DCM") or has_code(FixationMonitoringCodeSequence, "111845", "DCM")
        otherwise: allowed
        sentence: ed966e6e0df5
      - keyword: PatientNotProperlyFixatedQuantity
        type: 1C
        required_if: has_code(FixationMonitoringCodeSequence, "111844", "DCM") or has_code(FixationMonitoringCodeSequence, "111845", "DCM")
        otherwise: allowed
        sentence: ed966e6e0df5
      - keyword: ExcessiveFixationLossesDataFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: ExcessiveFixationLosses
        type: 1C
        required_if: ExcessiveFixationLossesDataFlag == "YES"
        sentence: 8d5a443f139a
        enumerated:
          - "YES"
          - "NO"
  - keyword: VisualFieldCatchTrialSequence
    type: 1
    items: 1
    attributes:
      - keyword: CatchTrialsDataFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: NegativeCatchTrialsQuantity
        type: 1C
        required_if: CatchTrialsDataFlag == "YES"
        sentence: fba230860ad9
      - keyword: FalseNegativesQuantity
        type: 1C
        required_if: CatchTrialsDataFlag == "YES"
        sentence: fba230860ad9
      - keyword: FalseNegativesEstimateFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: FalseNegativesEstimate
        type: 1C
        required_if: FalseNegativesEstimateFlag == "YES"
        sentence: 8f634595f6f9
      - keyword: ExcessiveFalseNegativesDataFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: ExcessiveFalseNegatives
        type: 1C
        required_if: ExcessiveFalseNegativesDataFlag == "YES"
        sentence: fa50f6b3c421
        enumerated:
          - "YES"
          - "NO"
      - keyword: PositiveCatchTrialsQuantity
        type: 1C
        required_if: CatchTrialsDataFlag == "YES"
        sentence: fba230860ad9
      - keyword: FalsePositivesQuantity
        type: 1C
        required_if: CatchTrialsDataFlag == "YES"
        sentence: fba230860ad9
      - keyword: FalsePositivesEstimateFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: FalsePositivesEstimate
        type: 1C
        required_if: FalsePositivesEstimateFlag == "YES"
        sentence: dc675e12cbb5
      - keyword: ExcessiveFalsePositivesDataFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: ExcessiveFalsePositives
        type: 1C
        required_if: ExcessiveFalsePositivesDataFlag == "YES"
        sentence: 43318c421591
        enumerated:
          - "YES"
          - "NO"
  - keyword: StimuliRetestingQuantity
    type: 3
  - keyword: PatientReliabilityIndicator
    type: 3
  - keyword: CommentsOnPatientPerformanceOfVisualField
    type: 3
  - keyword: VisualFieldTestReliabilityGlobalIndexSequence
    type: 3
    items: 1-n
    attributes:
      - include: ophthalmic_visual_field_global_index
