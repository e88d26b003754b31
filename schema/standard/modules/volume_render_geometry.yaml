# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volume Render Geometry
table: C.11.30-1
section: C.11.30
attributes:
  - keyword: RenderProjection
    type: 1
    enumerated:
      - ORTHOGRAPHIC
      - PERSPECTIVE
  - keyword: ViewpointPosition
    type: 1
  - keyword: ViewpointLookAtPoint
    type: 1
  - keyword: ViewpointUpDirection
    type: 1
  - keyword: RenderFieldOfView
    type: 1
  - keyword: RenderingMethod
    type: 1
    enumerated:
      - MAXIMUM_IP
      - MINIMUM_IP
      - VOLUME_RENDERED
  - keyword: SamplingStepSize
    type: 3
