# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_f6227d2b-3b95-46c0-971b-77a590263a30
  - keyword: FrameDisplaySequence
    type: 3
    items: 1-n
    paragraph: para_294ab339-2f8a-4d53-813d-a125397e1aa6
    attributes:
      - keyword: StartTrim
        type: 1
        paragraph: para_2a2bf6ef-4c17-480d-9a24-0f9a0b5571df
      - keyword: StopTrim
        type: 1
        paragraph: para_345e46ef-b75d-456c-9f9e-919d5658b0aa
      - keyword: SkipFrameRangeFlag
        type: 1
        defined:
          - DISPLAY
          - SKIP
        paragraph: para_0f79fb10-0db9-410d-a92b-59340363e16e
      - keyword: RecommendedDisplayFrameRateInFloat
        type: 1
        paragraph: para_35801ce6-5edd-46b1-a2fa-df972df38ff3
      - keyword: RecommendedViewingMode
        type: 2
        defined:
          - SUB
          - NAT
        paragraph: para_fd276a19-c4e2-4a65-951e-2f3344f2cdfd
      - keyword: DisplayFilterPercentage
        type: 2
        paragraph: para_b8ea6318-780f-41ab-a59c-f6f5dbda72ca
      - keyword: MaskVisibilityPercentage
        type: 1C
        required_if: RecommendedViewingMode == "SUB"
        sentence: dc957662ece3
        paragraph: para_2c65f582-5b5f-46e2-812d-1d4c5762a07b
