# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Timing and Related Parameters
table: C.8-89
section: C.8.13.5.2
attributes:
  - keyword: MRTimingAndRelatedParametersSequence
    type: 1
    items: 1
    paragraph: para_3a814b61-8580-4264-a37c-88ca8acf1573
    attributes:
      - keyword: RepetitionTime
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_4e1defb0-e035-4529-9ef7-e7a91925513c
      - keyword: FlipAngle
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_d78b2d8c-9738-416d-bac5-c9d68f30f6a1
      - keyword: EchoTrainLength
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_ba3f590c-5d41-4bb1-b4f0-3ba1926ecf8b
      - keyword: RFEchoTrainLength
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_dc59be86-59cc-4841-8d31-98af80872284
      - keyword: GradientEchoTrainLength
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_aa5cc3c4-3707-4a94-80bb-c4916267fff1
      - keyword: SpecificAbsorptionRateSequence
        type: 1C
        required_if: fact(sar_computable)
        sentence: 6a7438ab1d79
        origin: reading
        items: 1-n
        paragraph: para_da71f695-b1fb-4e2e-aa1f-fa0578b818ac
        attributes:
          - keyword: SpecificAbsorptionRateDefinition
            type: 1
            defined:
              - IEC_WHOLE_BODY
              - IEC_PARTIAL_BODY
              - IEC_HEAD
              - IEC_LOCAL
            paragraph: para_feab6f91-ae3c-4902-aded-bc50278e6895
          - keyword: SpecificAbsorptionRateValue
            type: 1
            paragraph: para_79f000d7-b3bd-4b73-89b1-0ce56fca4974
      - keyword: GradientOutputType
        type: 1C
        required_if: has_value(GradientOutputType) or has_value(GradientOutput) or fact(gradient_output_computable)
        sentence: 379b1b8340bf
        origin: reading
        defined:
          - DB_DT
          - ELECTRIC_FIELD
          - PER_NERVE_STIM
        paragraph: para_f6ebdd2a-ee78-4cd3-bef7-244510ab4763
      - keyword: GradientOutput
        type: 1C
        required_if: has_value(GradientOutputType) or has_value(GradientOutput) or fact(gradient_output_computable)
        sentence: 379b1b8340bf
        origin: reading
        paragraph: para_edbbdd92-b518-4b00-9379-ff8be7f41a35
      - keyword: OperatingModeSequence
        type: 1C
        required_if: fact(operating_mode_regulated)
        otherwise: allowed
        sentence: dc4f4edfa040
        items: 1-n
        paragraph: para_b783e1bc-2468-4632-9f96-c043562cdc7e
        attributes:
          - keyword: OperatingModeType
            type: 1
            defined:
              - STATIC FIELD
              - RF
              - GRADIENT
            paragraph: para_9aea465d-3edb-46bc-bfbd-065cc0ce46e7
          - keyword: OperatingMode
            type: 1
            defined:
              - IEC_NORMAL
              - IEC_FIRST_LEVEL
              - IEC_SECOND_LEVEL
            paragraph: para_b3766fdf-a4cd-4a21-9307-b33390c1ea3c
