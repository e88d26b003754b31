# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XA/XRF Presentation State Mask
table: C.11.19-1
section: C.11.19
attributes:
  - keyword: MaskSubtractionSequence
    type: 1
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d69b4002eba7
        attributes:
          - include: sop_instance_reference
      - keyword: MaskOperation
        type: 1
      - keyword: ApplicableFrameRange
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 109ca01b1dab
      - keyword: MaskFrameNumbers
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 29d4fa2d6eea
      - keyword: ContrastFrameAveraging
        type: 3
      - keyword: TIDOffset
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 9f69e27ecbf6
      - keyword: PixelIntensityRelationshipLUTSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 70706123ff97
        attributes:
          - keyword: LUTFrameRange
            type: 1
          - keyword: LUTDescriptor
            type: 1
          - keyword: LUTData
            type: 1
          - keyword: LUTFunction
            type: 1
            value_sets:
              - enumerated:
                  - TO_LOG
                origin: grammar
      - keyword: PixelShiftSequence
        type: 1
        attributes:
          - keyword: PixelShiftFrameRange
            type: 1
          - keyword: RegionPixelShiftSequence
            type: 1
            attributes:
              - keyword: MaskSubPixelShift
                type: 1
              - keyword: VerticesOfTheRegion
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 47fa446580a6
