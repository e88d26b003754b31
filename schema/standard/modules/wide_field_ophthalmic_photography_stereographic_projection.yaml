# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Wide Field Ophthalmic Photography Stereographic Projection
table: C.8.17.11-1
section: C.8.17.11
attributes:
  - include: general_anatomy_mandatory
    paragraph: para_5ef5a819-2e69-49a3-8823-60d33a6e834a
  - keyword: TransformationAlgorithmSequence
    type: 1
    items: 1
    paragraph: para_255911c0-9043-4530-9fd1-eb408728dc4a
    attributes:
      - include: algorithm_identification
        paragraph: para_a07a04ae-ad79-4db3-a84e-30549ddda6a1
  - keyword: OphthalmicAxialLength
    type: 1
    paragraph: para_a50110b6-6a1d-4761-bce3-c91f629697c7
  - keyword: OphthalmicAxialLengthMethod
    type: 1
    enumerated:
      - MEASURED
      - ESTIMATED
      - POPULATION
    paragraph: para_f81ed1be-ecec-4319-b322-a4f54b1381f0
  - keyword: XCoordinatesCenterPixelViewAngle
    type: 1
    paragraph: para_d2ee0689-fe3e-44f1-842a-2ea70fc70330
  - keyword: YCoordinatesCenterPixelViewAngle
    type: 1
    paragraph: para_379eb908-70d1-4e20-b0ab-79344e361320
  - keyword: OphthalmicFOV
    type: 3
    paragraph: para_6f615da4-2b2f-46bf-83ec-57f58d89d2bc
