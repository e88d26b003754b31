# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mask
table: C.7-16
section: C.7.6.10
attributes:
  - keyword: MaskSubtractionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: MaskOperation
        type: 1
        defined:
          - NONE
          - AVG_SUB
          - TID
          - REV_TID
      - keyword: SubtractionItemID
        type: 1C
        required_if: top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.12.1.1", "1.2.840.10008.5.1.4.1.1.12.2.1")
        otherwise: allowed
        sentence: af06ca7e6e05
      - keyword: ApplicableFrameRange
        type: 1C
        required_if: MaskOperation == "REV_TID"
        otherwise: allowed
        sentence: a6a055a15514
      - keyword: MaskFrameNumbers
        type: 1C
        required_if: MaskOperation == "AVG_SUB"
        sentence: 261a34ebd088
      - keyword: ContrastFrameAveraging
        type: 3
      - keyword: MaskSubPixelShift
        type: 3
      - keyword: TIDOffset
        type: 2C
        required_if: MaskOperation in ("TID", "REV_TID")
        sentence: 7255e6afebe9
      - keyword: MaskOperationExplanation
        type: 3
      - keyword: MaskSelectionMode
        type: 3
        enumerated:
          - SYSTEM
          - USER
  - keyword: RecommendedViewingMode
    type: 2
    defined:
      - SUB
      - NAT
