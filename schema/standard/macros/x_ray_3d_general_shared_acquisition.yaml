# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D General Shared Acquisition
table: C.8.21.3.1.1-1
section: C.8.21.3.1.1
attributes:
  - keyword: SourceImageSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 17eaba19dbac
    attributes:
      - include: image_sop_instance_reference
  - keyword: FieldOfViewDimensionsInFloat
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b4b345d4fe70
  - keyword: FieldOfViewOrigin
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 39b5c2c73ca6
  - keyword: FieldOfViewRotation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 18e6efff8a09
    value_sets:
      - enumerated:
          - 270
          - 180
          - 90
          - 0
        origin: grammar
  - keyword: FieldOfViewHorizontalFlip
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3b29c3400b1e
    value_sets:
      - enumerated:
          - "NO"
          - "YES"
        origin: grammar
  - keyword: Grid
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 47fff6d51af5
  - include: x_ray_grid_description
  - keyword: KVP
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a91141f5119f
  - keyword: XRayTubeCurrentInmA
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 736943ecf466
  - keyword: ExposureTimeInms
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 86e4397ff678
  - keyword: ExposureInmAs
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d460874968c9
  - keyword: ContrastBolusAgent
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0d4864898df4
  - keyword: ContrastBolusAgentSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bd4ed49a0f99
    attributes:
      - include: code_sequence
  - keyword: StartAcquisitionDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3a0dc582735d
  - keyword: EndAcquisitionDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cea108fe8f78
