# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Planning Landmark Plane
table: C.29.1.5-4
section: C.29.1.5
attributes:
  - keyword: TwoDPlaneCoordinatesSequence
    type: 1C
    required_if: absent(ThreeDPlaneOrigin) and present(HPGLDocumentSequence)
    otherwise: present(ThreeDPlaneOrigin) and present(HPGLDocumentSequence)
    sentence: cb7ea095de7a
    items: 1-n
    attributes:
      - keyword: ReferencedHPGLDocumentID
        type: 1
      - keyword: TwoDPlaneIntersection
        type: 1
  - keyword: ThreeDPlaneOrigin
    type: 1C
    required_if: absent(TwoDPlaneCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    otherwise: present(TwoDPlaneCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    sentence: 0d474024b127
  - keyword: ThreeDPlaneNormal
    type: 1C
    required_if: present(ThreeDPlaneOrigin)
    sentence: 11d9e861db8f
