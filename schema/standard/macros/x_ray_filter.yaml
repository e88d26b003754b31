# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Filter
table: C.8.31.8-1
section: C.8.31.8
attributes:
  - keyword: XRayFilterSequence
    type: 1
    items: 1
    paragraph: para_9d1d71dc-e145-49dc-8b31-db38310717cf
    attributes:
      - include: x_ray_filtration_macro
        paragraph: para_eb7b1682-30a8-4f9e-821d-693e299d3796
