# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Filter
table: C.8.31.8-1
section: C.8.31.8
attributes:
  - keyword: XRayFilterSequence
    type: 1
    items: 1
    attributes:
      - include: x_ray_filtration_macro
