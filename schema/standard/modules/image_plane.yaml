# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Plane
table: C.7-10
section: C.7.6.2
attributes:
  - keyword: PixelSpacing
    type: 1
  - keyword: ImageOrientationPatient
    type: 1
  - keyword: ImagePositionPatient
    type: 1
  - keyword: SliceThickness
    type: 2
  - keyword: SpacingBetweenSlices
    type: 3
  - keyword: SliceLocation
    type: 3
