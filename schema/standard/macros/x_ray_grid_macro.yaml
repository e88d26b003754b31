# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Grid
table: C.8.31.7-1
section: C.8.31.7
attributes:
  - keyword: XRayGridSequence
    type: 1
    items: 1
    attributes:
      - keyword: Grid
        type: 1
        defined:
          - FIXED
          - FOCUSED
          - RECIPROCATING
          - PARALLEL
          - CROSSED
          - NONE
  - include: x_ray_grid_description
