# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Frame Correction Factors
table: C.8.22-15
section: C.8.22.5.5
attributes:
  - keyword: PETFrameCorrectionFactorsSequence
    type: 1
    items: 1
    attributes:
      - keyword: PrimaryPromptsCountsAccumulated
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
      - keyword: SliceSensitivityFactor
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
      - keyword: DecayFactor
        type: 1C
        required_if: DecayCorrected == "YES"
        sentence: 90f782787e4b
      - keyword: ScatterFractionFactor
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
      - keyword: DeadTimeFactor
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
