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
    required_if: RandomsCorrected == "YES"
    sentence: aa5c084811e1
    value_sets:
      - defined:
          - DLYD
          - SING
          - PDDL
        origin: grammar
  - keyword: AttenuationCorrectionSource
    type: 1C
    required_if: AttenuationCorrected == "YES"
    sentence: 9cb128c2c54f
    value_sets:
      - defined:
          - CT
          - MR
          - POSITRON SOURCE
          - SINGLE PHOTON
          - CALCULATED
        origin: grammar
  - keyword: AttenuationCorrectionTemporalRelationship
    type: 1C
    required_if: AttenuationCorrected == "YES"
    sentence: 9cb128c2c54f
    value_sets:
      - defined:
          - CONCURRENT
          - SEPARATE
          - SIMULTANEOUS
        origin: grammar
  - keyword: ScatterCorrectionMethod
    type: 1C
    required_if: ScatterCorrected == "YES"
    sentence: a6dbf015c3a5
  - keyword: DecayCorrectionDateTime
    type: 1C
    required_if: DecayCorrected == "YES"
    sentence: 90f782787e4b
