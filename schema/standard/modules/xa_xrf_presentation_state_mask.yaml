# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XA/XRF Presentation State Mask
table: C.11.19-1
section: C.11.19
attributes:
  - keyword: MaskSubtractionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: count(i for s in top.ReferencedSeriesSequence for i in s.ReferencedImageSequence) > 1
        otherwise: unknown
        sentence: 1f7b0cbed110
        origin: reading
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: MaskOperation
        type: 1
        defined:
          - NONE
          - AVG_SUB
          - TID
          - REV_TID
      - keyword: ApplicableFrameRange
        type: 1C
        required_if: MaskOperation == "REV_TID"
        otherwise: allowed
        sentence: a6a055a15514
      - keyword: MaskFrameNumbers
        type: 1C
        required_if: MaskOperation == "AVG_SUB"
        sentence: 4e66819bfaee
      - keyword: ContrastFrameAveraging
        type: 3
      - keyword: TIDOffset
        type: 2C
        required_if: MaskOperation in ("TID", "REV_TID")
        sentence: 7255e6afebe9
      - keyword: PixelIntensityRelationshipLUTSequence
        type: 1C
        required_if: fact(frames_not_logarithmic)
        sentence: 359e8775ed3c
        origin: reading
        items: 1-n
        attributes:
          - keyword: LUTFrameRange
            type: 1
          - keyword: LUTDescriptor
            type: 1
          - keyword: LUTData
            type: 1
          - keyword: LUTFunction
            type: 1
            enumerated:
              - TO_LOG
      - keyword: PixelShiftSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: PixelShiftFrameRange
            type: 1
          - keyword: RegionPixelShiftSequence
            type: 1
            items: 1-n
            attributes:
              - keyword: MaskSubPixelShift
                type: 1
              - keyword: VerticesOfTheRegion
                type: 1C
                required_if: fact(shift_is_regional)
                sentence: f9bb9242ff58
