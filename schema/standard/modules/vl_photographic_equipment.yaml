# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: VL Photographic Equipment
table: C.8.12.10-1
section: C.8.12.10
attributes:
  - keyword: CameraOwnerName
    type: 3
  - keyword: LensSpecification
    type: 3
  - keyword: LensMake
    type: 3
  - keyword: LensModel
    type: 3
  - keyword: LensSerialNumber
    type: 3
