# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Filtration
table: C.8-35
section: C.8.7.10
attributes:
  - include: x_ray_filtration_macro
