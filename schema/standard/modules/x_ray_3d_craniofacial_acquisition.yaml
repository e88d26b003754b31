# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D Craniofacial Acquisition
table: C.8.21.3.3-1
section: C.8.21.3.3
attributes:
  - keyword: XRay3DAcquisitionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: FieldOfViewShape
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        enumerated:
          - RECTANGLE
          - ROUND
          - HEXAGONAL
      - keyword: XRayReceptorType
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        enumerated:
          - DIGITAL_DETECTOR
      - include: x_ray_3d_general_shared_acquisition
      - include: digital_x_ray_detector
      - keyword: PerProjectionAcquisitionSequence
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        items: 1-n
        attributes:
          - include: x_ray_3d_general_per_projection_acquisition
