# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Planning Landmark Point
table: C.29.1.5-2
section: C.29.1.5.1
attributes:
  - keyword: TwoDPointCoordinatesSequence
    type: 1C
    required_if: absent(ThreeDPointCoordinates) and present(HPGLDocumentSequence)
    otherwise: present(ThreeDPointCoordinates) and present(HPGLDocumentSequence)
    sentence: b5a9c200062f
    items: 1-n
    attributes:
      - keyword: ReferencedHPGLDocumentID
        type: 1
      - keyword: TwoDPointCoordinates
        type: 1
  - keyword: ThreeDPointCoordinates
    type: 1C
    required_if: absent(TwoDPointCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    otherwise: present(TwoDPointCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    sentence: 734591c634a8
