# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: VL Photographic Equipment
table: C.8.12.10-1
section: C.8.12.10
attributes:
  - keyword: CameraOwnerName
    type: 3
    paragraph: para_98e75f4f-bf6d-4192-b825-5027f712f48f
  - keyword: LensSpecification
    type: 3
    paragraph: para_dfa89d17-fbb9-447d-a4fd-74b0df551956
  - keyword: LensMake
    type: 3
    paragraph: para_cda3d1f0-3be4-4d48-99da-557362ae4adf
  - keyword: LensModel
    type: 3
    paragraph: para_cacb09ce-febd-404b-bbee-ae5eaaee33d3
  - keyword: LensSerialNumber
    type: 3
    paragraph: para_a8b4c108-8396-4a3e-bc21-be1a8f0b36b0
