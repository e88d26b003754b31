# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_9eaaea1e-64d9-4551-84ba-fde716a19233
  - include: x_ray_collimator_dimensions
    paragraph: para_83ba535e-8018-42ab-9a81-dde0983562db
