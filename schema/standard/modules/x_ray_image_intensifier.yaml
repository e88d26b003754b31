# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Image Intensifier
table: C.8.19.4-1
section: C.8.19.4
attributes:
  - keyword: IntensifierSize
    type: 1
    paragraph: para_bdff4d5c-1544-4852-8f0b-9574ba26a448
  - keyword: IntensifierActiveShape
    type: 1
    enumerated:
      - RECTANGLE
      - ROUND
      - HEXAGONAL
    paragraph: para_3f347d9e-efc4-4886-88e2-7a14f970d220
  - keyword: IntensifierActiveDimensions
    type: 1
    paragraph: para_6fc1d057-115a-41be-86c7-687cf05d5dc7
