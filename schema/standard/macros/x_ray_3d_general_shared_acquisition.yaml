# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D General Shared Acquisition
table: C.8.21.3.1.1-1
section: C.8.21.3.1.1
attributes:
  - keyword: SourceImageSequence
    type: 1C
    required_if: fact(derived_from_instances)
    sentence: 7c795302fc1e
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
  - keyword: FieldOfViewDimensionsInFloat
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
  - keyword: FieldOfViewOrigin
    type: 1C
    required_if: XRayReceptorType == "DIGITAL_DETECTOR"
    sentence: d83af31afe0c
  - keyword: FieldOfViewRotation
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    enumerated:
      - 270
      - 180
      - 90
      - 0
  - keyword: FieldOfViewHorizontalFlip
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    enumerated:
      - "NO"
      - "YES"
  - keyword: Grid
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
    defined:
      - FIXED
      - FOCUSED
      - RECIPROCATING
      - PARALLEL
      - CROSSED
      - NONE
  - include: x_ray_grid_description
  - keyword: KVP
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
  - keyword: XRayTubeCurrentInmA
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
  - keyword: ExposureTimeInms
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
  - keyword: ExposureInmAs
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
  - keyword: ContrastBolusAgent
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: ContrastBolusAgentSequence
    type: 1C
    required_if: fact(sources_agree) or (Modality == "MG" and fact(contrast_used))
    sentence: 5fd428faeb4b
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: StartAcquisitionDateTime
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: EndAcquisitionDateTime
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
