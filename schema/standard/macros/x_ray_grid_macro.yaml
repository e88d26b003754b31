# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Grid
table: C.8.31.7-1
section: C.8.31.7
attributes:
  - keyword: XRayGridSequence
    type: 1
    items: 1
    paragraph: para_a8f09746-abe2-4bad-bcb5-d82fbe43921e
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
        paragraph: para_22330539-d5dc-41f9-8ee9-0bb0604fa291
  - include: x_ray_grid_description
    paragraph: para_3b4cfab9-b168-43f2-b426-faef48d56310
