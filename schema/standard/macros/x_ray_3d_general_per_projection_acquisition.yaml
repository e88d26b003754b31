# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D General Per Projection Acquisition
table: C.8.21.3.1.2-1
section: C.8.21.3.1.2
attributes:
  - keyword: KVP
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
  - keyword: XRayTubeCurrentInmA
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
  - keyword: FrameAcquisitionDuration
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: CollimatorShape
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    enumerated:
      - RECTANGULAR
      - CIRCULAR
      - POLYGONAL
  - include: x_ray_collimator_dimensions
