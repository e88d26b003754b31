# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_5dea87aa-9186-4af5-95e0-453c6bcde61d
  - include: x_ray_grid_description
    paragraph: para_c8e236af-1fc6-4941-ad82-b82d73965abf
