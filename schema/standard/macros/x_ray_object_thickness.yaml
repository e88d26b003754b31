# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Object Thickness
table: C.8.19.6-7
section: C.8.19.6.7
attributes:
  - keyword: ObjectThicknessSequence
    type: 1
    items: 1
    paragraph: para_cefea8f1-62ec-4a39-a71d-f68eb13512e2
    attributes:
      - keyword: CalculatedAnatomyThickness
        type: 1
        paragraph: para_cf38d3c7-c6be-4120-ada2-0572e40b63ca
