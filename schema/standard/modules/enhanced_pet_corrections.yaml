# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced PET Corrections
table: C.8.22-19
section: C.8.22.6
attributes:
  - keyword: CountsSource
    type: 1
    enumerated:
      - EMISSION
      - TRANSMISSION
  - keyword: DecayCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: AttenuationCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: ScatterCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: DeadTimeCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: GantryMotionCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: PatientMotionCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: CountLossNormalizationCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: RandomsCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: NonUniformRadialSamplingCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: SensitivityCalibrated
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: DetectorNormalizationCorrection
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: RandomsCorrectionMethod
    type: 1C
    required_if: RandomsCorrected == "YES"
    sentence: aa5c084811e1
    defined:
      - DLYD
      - SING
      - PDDL
  - keyword: AttenuationCorrectionSource
    type: 1C
    required_if: AttenuationCorrected == "YES"
    sentence: 9cb128c2c54f
    defined:
      - CT
      - MR
      - POSITRON SOURCE
      - SINGLE PHOTON
      - CALCULATED
  - keyword: AttenuationCorrectionTemporalRelationship
    type: 1C
    required_if: AttenuationCorrected == "YES"
    sentence: 9cb128c2c54f
    defined:
      - CONCURRENT
      - SEPARATE
      - SIMULTANEOUS
  - keyword: ScatterCorrectionMethod
    type: 1C
    required_if: ScatterCorrected == "YES"
    sentence: a6dbf015c3a5
  - keyword: DecayCorrectionDateTime
    type: 1C
    required_if: DecayCorrected == "YES"
    sentence: 90f782787e4b
