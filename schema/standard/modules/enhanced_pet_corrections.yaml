# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced PET Corrections
table: C.8.22-19
section: C.8.22.6
attributes:
  - keyword: CountsSource
    type: 1
    value_sets:
      - enumerated:
          - EMISSION
          - TRANSMISSION
        origin: grammar
  - keyword: DecayCorrected
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: AttenuationCorrected
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ScatterCorrected
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: DeadTimeCorrected
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: GantryMotionCorrected
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: PatientMotionCorrected
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: CountLossNormalizationCorrected
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RandomsCorrected
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: NonUniformRadialSamplingCorrected
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: SensitivityCalibrated
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: DetectorNormalizationCorrection
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RandomsCorrectionMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9b9fd89113de
    value_sets:
      - defined:
          - DLYD
          - SING
          - PDDL
        origin: grammar
  - keyword: AttenuationCorrectionSource
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5c77e7eed393
  - keyword: AttenuationCorrectionTemporalRelationship
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 82688cc0c8b4
  - keyword: ScatterCorrectionMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 24f98f2e9399
  - keyword: DecayCorrectionDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4b0c5bed2830
