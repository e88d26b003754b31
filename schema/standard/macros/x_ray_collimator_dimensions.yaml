# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Collimator Dimensions
table: C.8-28b
section: C.8.7.3
attributes:
  - keyword: CollimatorLeftVerticalEdge
    type: 1C
    required_if: CollimatorShape == "RECTANGULAR"
    sentence: 61961a75d7c8
    paragraph: para_8e463c41-c642-4d2f-87d3-56968e78babf
  - keyword: CollimatorRightVerticalEdge
    type: 1C
    required_if: CollimatorShape == "RECTANGULAR"
    sentence: 61961a75d7c8
    paragraph: para_caf72977-f2c5-4158-9d7e-4a874105ba78
  - keyword: CollimatorUpperHorizontalEdge
    type: 1C
    required_if: CollimatorShape == "RECTANGULAR"
    sentence: 61961a75d7c8
    paragraph: para_6fa0e7eb-8a6b-4b02-a26c-d33b981a330c
  - keyword: CollimatorLowerHorizontalEdge
    type: 1C
    required_if: CollimatorShape == "RECTANGULAR"
    sentence: 61961a75d7c8
    paragraph: para_00e587a6-95e1-4976-a41c-e3765f69f5fb
  - keyword: CenterOfCircularCollimator
    type: 1C
    required_if: CollimatorShape == "CIRCULAR"
    sentence: faec54d12f0a
    paragraph: para_ce4f3b22-52bf-4471-9638-389929108630
  - keyword: RadiusOfCircularCollimator
    type: 1C
    required_if: CollimatorShape == "CIRCULAR"
    sentence: faec54d12f0a
    paragraph: para_16256a8c-ab6d-4299-918f-9efd66e3dac4
  - keyword: VerticesOfThePolygonalCollimator
    type: 1C
    required_if: CollimatorShape == "POLYGONAL"
    sentence: 2594db9c8e16
    paragraph: para_9d38637a-a5f0-4186-b9be-4c92f61a775f
