# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Planning Landmark Point
table: C.29.1.5-2
section: C.29.1.5.1
attributes:
  - keyword: TwoDPointCoordinatesSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7b56b90726c1
    attributes:
      - keyword: ReferencedHPGLDocumentID
        type: 1
      - keyword: TwoDPointCoordinates
        type: 1
  - keyword: ThreeDPointCoordinates
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ccb59ae6e5ff
