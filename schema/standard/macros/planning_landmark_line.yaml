# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Planning Landmark Line
table: C.29.1.5-3
section: C.29.1.5
attributes:
  - keyword: TwoDLineCoordinatesSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 01880f89d411
    attributes:
      - keyword: ReferencedHPGLDocumentID
        type: 1
      - keyword: TwoDLineCoordinates
        type: 1
  - keyword: ThreeDLineCoordinates
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 26965b810cc7
