# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SC Multi-frame Vector
table: C.8-25c
section: C.8.6.4
attributes:
  - keyword: FrameTimeVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8fb2c23039a5
  - keyword: PageNumberVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 64d5fabad148
  - keyword: FrameLabelVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 870c26c7fba0
  - keyword: FramePrimaryAngleVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2efa77058eb0
  - keyword: FrameSecondaryAngleVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c8a17756f396
  - keyword: SliceLocationVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a0d7b18ca253
  - keyword: DisplayWindowLabelVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1c922e6bdd60
