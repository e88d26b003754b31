# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XA/XRF Multi-frame Presentation
table: C.8.19.7-1
section: C.8.19.7
attributes:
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
