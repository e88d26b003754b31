# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Planning Landmark Line
table: C.29.1.5-3
section: C.29.1.5
attributes:
  - keyword: TwoDLineCoordinatesSequence
    type: 1C
    required_if: absent(ThreeDLineCoordinates) and present(HPGLDocumentSequence)
    otherwise: present(ThreeDLineCoordinates) and present(HPGLDocumentSequence)
    sentence: 82167cbf10cc
    items: 1-n
    attributes:
      - keyword: ReferencedHPGLDocumentID
        type: 1
      - keyword: TwoDLineCoordinates
        type: 1
  - keyword: ThreeDLineCoordinates
    type: 1C
    required_if: absent(TwoDLineCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    otherwise: present(TwoDLineCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    sentence: 84d9a800b81d
