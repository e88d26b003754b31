# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Timing and Related Parameters
table: C.8-89
section: C.8.13.5.2
attributes:
  - keyword: MRTimingAndRelatedParametersSequence
    type: 1
    items: 1
    attributes:
      - keyword: RepetitionTime
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: FlipAngle
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: EchoTrainLength
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: RFEchoTrainLength
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: GradientEchoTrainLength
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: SpecificAbsorptionRateSequence
        type: 1C
        required_if: fact(sar_computable)
        sentence: 6a7438ab1d79
        origin: reading
        items: 1-n
        attributes:
          - keyword: SpecificAbsorptionRateDefinition
            type: 1
            defined:
              - IEC_WHOLE_BODY
              - IEC_PARTIAL_BODY
              - IEC_HEAD
              - IEC_LOCAL
          - keyword: SpecificAbsorptionRateValue
            type: 1
      - keyword: GradientOutputType
        type: 1C
        required_if: fact(gradient_output_computable)
        sentence: 379b1b8340bf
        origin: reading
        defined:
          - DB_DT
          - ELECTRIC_FIELD
          - PER_NERVE_STIM
      - keyword: GradientOutput
        type: 1C
        required_if: fact(gradient_output_computable)
        sentence: 379b1b8340bf
        origin: reading
      - keyword: OperatingModeSequence
        type: 1C
        required_if: fact(operating_mode_regulated)
        otherwise: allowed
        sentence: dc4f4edfa040
        items: 1-n
        attributes:
          - keyword: OperatingModeType
            type: 1
            defined:
              - STATIC FIELD
              - RF
              - GRADIENT
          - keyword: OperatingMode
            type: 1
            defined:
              - IEC_NORMAL
              - IEC_FIRST_LEVEL
              - IEC_SECOND_LEVEL
