# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Collimator
table: C.8.19.6-12
section: C.8.19.6.12
attributes:
  - keyword: CollimatorShapeSequence
    type: 1
    items: 1
    paragraph: para_a9157c47-d25f-4148-9d43-7ab7e906d296
    attributes:
      - keyword: CollimatorShape
        type: 1
        enumerated:
          - RECTANGULAR
          - CIRCULAR
          - POLYGONAL
        paragraph: para_05965d36-66e7-4222-a83d-afd7027b98c6
      - keyword: CollimatorLeftVerticalEdge
        type: 1C
        required_if: CollimatorShape == "RECTANGULAR"
        sentence: eae2f0e49ed5
        paragraph: para_6157282c-8089-4321-87d3-a223a0dfe0bd
      - keyword: CollimatorRightVerticalEdge
        type: 1C
        required_if: CollimatorShape == "RECTANGULAR"
        sentence: eae2f0e49ed5
        paragraph: para_0fccc3c8-5ed5-4d24-953e-fef6ef8d1c1c
      - keyword: CollimatorUpperHorizontalEdge
        type: 1C
        required_if: CollimatorShape == "RECTANGULAR"
        sentence: eae2f0e49ed5
        paragraph: para_fc41d39d-340d-437a-876f-f7cf167ea702
      - keyword: CollimatorLowerHorizontalEdge
        type: 1C
        required_if: CollimatorShape == "RECTANGULAR"
        sentence: eae2f0e49ed5
        paragraph: para_fd307c13-c5fb-4268-87a1-8977f4104de1
      - keyword: CenterOfCircularCollimator
        type: 1C
        required_if: CollimatorShape == "CIRCULAR"
        sentence: e1ee0f1b389b
        paragraph: para_1542bdfd-fe26-4e04-8591-dc75ee904452
      - keyword: RadiusOfCircularCollimator
        type: 1C
        required_if: CollimatorShape == "CIRCULAR"
        sentence: e1ee0f1b389b
        paragraph: para_b83a1769-e349-4df9-b251-c07493b58ab1
      - keyword: VerticesOfThePolygonalCollimator
        type: 1C
        required_if: CollimatorShape == "POLYGONAL"
        sentence: a66c121e8dc0
        paragraph: para_d01abba4-9666-4fb5-92c4-efe6c23cd037
