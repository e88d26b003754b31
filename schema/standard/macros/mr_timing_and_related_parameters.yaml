# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Timing and Related Parameters
table: C.8-89
section: C.8.13.5.2
attributes:
  - keyword: MRTimingAndRelatedParametersSequence
    type: 1
    attributes:
      - keyword: RepetitionTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f5d74c782a28
      - keyword: FlipAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9d699bb8e683
      - keyword: EchoTrainLength
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4d6562e6a690
      - keyword: RFEchoTrainLength
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 99f9fe842fdc
      - keyword: GradientEchoTrainLength
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4c75c6009f63
      - keyword: SpecificAbsorptionRateSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: aef22fe0d03c
        attributes:
          - keyword: SpecificAbsorptionRateDefinition
            type: 1
            value_sets:
              - defined:
                  - IEC_WHOLE_BODY
                  - IEC_PARTIAL_BODY
                  - IEC_HEAD
                  - IEC_LOCAL
                origin: grammar
          - keyword: SpecificAbsorptionRateValue
            type: 1
      - keyword: GradientOutputType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c825d64b3d5d
        value_sets:
          - defined:
              - DB_DT
              - ELECTRIC_FIELD
              - PER_NERVE_STIM
            origin: grammar
      - keyword: GradientOutput
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5285c617303f
      - keyword: OperatingModeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a886964227a7
        attributes:
          - keyword: OperatingModeType
            type: 1
            value_sets:
              - defined:
                  - STATIC FIELD
                  - RF
                  - GRADIENT
                origin: grammar
          - keyword: OperatingMode
            type: 1
            value_sets:
              - defined:
                  - IEC_NORMAL
                  - IEC_FIRST_LEVEL
                  - IEC_SECOND_LEVEL
                origin: grammar
