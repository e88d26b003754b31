# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Planning Landmark Plane
table: C.29.1.5-4
section: C.29.1.5
attributes:
  - keyword: TwoDPlaneCoordinatesSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d3d3e64653f3
    attributes:
      - keyword: ReferencedHPGLDocumentID
        type: 1
      - keyword: TwoDPlaneIntersection
        type: 1
  - keyword: ThreeDPlaneOrigin
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 29addb6b74e0
  - keyword: ThreeDPlaneNormal
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e6415b23cafe
