# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D General Per Projection Acquisition
table: C.8.21.3.1.2-1
section: C.8.21.3.1.2
attributes:
  - keyword: KVP
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 60bdd57f72d8
  - keyword: XRayTubeCurrentInmA
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ff246470c239
  - keyword: FrameAcquisitionDuration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 601f3c60ed0f
  - keyword: CollimatorShape
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: "383564355461"
    value_sets:
      - enumerated:
          - RECTANGULAR
          - CIRCULAR
          - POLYGONAL
        origin: grammar
  - include: x_ray_collimator_dimensions
