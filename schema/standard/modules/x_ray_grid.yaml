# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Grid
table: C.8-36
section: C.8.7.11
attributes:
  - keyword: Grid
    type: 3
    defined:
      - FIXED
      - FOCUSED
      - RECIPROCATING
      - PARALLEL
      - CROSSED
      - NONE
  - include: x_ray_grid_description
