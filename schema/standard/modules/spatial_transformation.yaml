# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Spatial Transformation
table: C.10-6
section: C.10.6
attributes:
  - keyword: ImageRotation
    type: 1
    enumerated:
      - 270
      - 180
      - 90
      - 0
    paragraph: para_4449b3fc-a4c4-42f9-a09d-05e6d4fcd41a
  - keyword: ImageHorizontalFlip
    type: 1
    enumerated:
      - "Y"
      - "N"
    paragraph: para_639163e8-38f6-4e94-9a87-f9caa2428167
