# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Collimator
table: C.8-28
section: C.8.7.3
attributes:
  - keyword: CollimatorShape
    type: 1
    enumerated:
      - RECTANGULAR
      - CIRCULAR
      - POLYGONAL
  - include: x_ray_collimator_dimensions
