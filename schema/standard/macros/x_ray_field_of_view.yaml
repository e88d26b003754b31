# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Field of View
table: C.8.19.6-2
section: C.8.19.6.2
attributes:
  - keyword: FieldOfViewSequence
    type: 1
    items: 1
    paragraph: para_93d3797a-f474-46d1-8b81-4e849788b003
    attributes:
      - keyword: FieldOfViewShape
        type: 3
        enumerated:
          - RECTANGLE
          - ROUND
          - HEXAGONAL
        paragraph: para_db094aa8-5154-4313-af33-e965ccbc6949
      - keyword: FieldOfViewDimensionsInFloat
        type: 3
        paragraph: para_3e7c4fbc-4e75-49f7-a87f-95600622f4fd
      - keyword: FieldOfViewOrigin
        type: 1C
        required_if: XRayReceptorType == "DIGITAL_DETECTOR"
        otherwise: allowed
        sentence: d1af57d190ba
        paragraph: para_6e53b23b-c6ec-4c27-a49d-8204247f2dc1
      - keyword: FieldOfViewRotation
        type: 1
        enumerated:
          - 270
          - 180
          - 90
          - 0
        paragraph: para_ea65ed92-a2cc-4adc-be69-bdfc19455b29
      - keyword: FieldOfViewHorizontalFlip
        type: 1
        enumerated:
          - "NO"
          - "YES"
        paragraph: para_95a5037a-a7b7-48df-a681-acdb92d3d690
      - keyword: FieldOfViewDescription
        type: 3
        paragraph: para_c07a9932-c63b-4804-84ba-2ab3b767a8a1
