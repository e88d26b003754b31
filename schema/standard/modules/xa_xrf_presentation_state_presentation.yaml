# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XA/XRF Presentation State Presentation
table: C.11.21-1
section: C.11.21
attributes:
  - keyword: MultiFramePresentationSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: 0226024fbe55
        items: 1-n
        attributes:
          - include: sop_instance_reference
      - keyword: PreferredPlaybackSequencing
        type: 3
        enumerated:
          - 0
          - 1
      - keyword: FrameDisplaySequence
        type: 3
        items: 1-n
        attributes:
          - keyword: StartTrim
            type: 1
          - keyword: StopTrim
            type: 1
          - keyword: SkipFrameRangeFlag
            type: 1
            defined:
              - DISPLAY
              - SKIP
          - keyword: RecommendedDisplayFrameRateInFloat
            type: 1
          - keyword: RecommendedViewingMode
            type: 2
            defined:
              - SUB
              - NAT
          - keyword: DisplayFilterPercentage
            type: 2
          - keyword: MaskVisibilityPercentage
            type: 1C
            required_if: RecommendedViewingMode == "SUB"
            sentence: dc957662ece3
