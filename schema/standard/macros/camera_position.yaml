# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Camera Position
table: C.7.6.16.2.28-1
section: C.7.6.16.2.28
attributes:
  - keyword: CameraPositionGroupSequence
    type: 1
    items: 1
    attributes:
      - keyword: RenderProjection
        type: 1
        enumerated:
          - PERSPECTIVE
      - keyword: ViewpointPosition
        type: 1
      - keyword: ViewpointLookAtPoint
        type: 1
      - keyword: ViewpointUpDirection
        type: 1
      - keyword: RenderFieldOfView
        type: 1
