# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Frame Correction Factors
table: C.8.22-15
section: C.8.22.5.5
attributes:
  - keyword: PETFrameCorrectionFactorsSequence
    type: 1
    attributes:
      - keyword: PrimaryPromptsCountsAccumulated
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0aa7d738c821
      - keyword: SliceSensitivityFactor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ee4d65f4e10e
      - keyword: DecayFactor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1c32b9ef0d2e
      - keyword: ScatterFractionFactor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 22d03952fe5f
      - keyword: DeadTimeFactor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1776943d4a0c
