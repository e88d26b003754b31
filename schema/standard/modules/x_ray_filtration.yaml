# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Filtration
table: C.8-35
section: C.8.7.10
attributes:
  - include: x_ray_filtration_macro
    paragraph: para_758ea09c-e706-4c90-b52a-b372df680fae
