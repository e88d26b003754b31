# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Wide Field Ophthalmic Photography 3D Coordinates
table: C.8.17.12-1
section: C.8.17.12
attributes:
  - include: general_anatomy_mandatory
    paragraph: para_ff1ad9e1-8e23-4044-bd76-c6a4535de369
  - keyword: TransformationMethodCodeSequence
    type: 1
    items: 1
    paragraph: para_32da7e23-22af-4625-97d7-b6734045cc9b
    attributes:
      - include: code_sequence
        paragraph: para_cdc3fa12-df17-4708-95b6-6c880c9af0cb
  - keyword: TransformationAlgorithmSequence
    type: 1
    items: 1
    paragraph: para_3b3cac3c-3d90-4e65-9ed3-75489b28b357
    attributes:
      - include: algorithm_identification
        paragraph: para_9335f51a-2969-458c-9a1b-eaa5f2022fb1
  - keyword: OphthalmicAxialLength
    type: 1
    paragraph: para_c5c57a5c-57e8-4f99-b6f8-5bf01b700409
  - keyword: OphthalmicAxialLengthMethod
    type: 1
    enumerated:
      - MEASURED
      - ESTIMATED
      - POPULATION
    paragraph: para_5177471b-f930-4bd1-b471-453a8c8597bc
  - keyword: OphthalmicFOV
    type: 3
    paragraph: para_e8e16e1b-c187-4bbc-9be2-e5a0a6c6ddc7
  - keyword: TwoDimensionalToThreeDimensionalMapSequence
    type: 1
    items: 1-n
    paragraph: para_436df0ba-8fb5-454e-987a-941cf762a8aa
    attributes:
      - keyword: ReferencedFrameNumber
        type: 1
        paragraph: para_2e5dd4b9-a228-45fc-8f53-ec71062fb71e
      - keyword: NumberOfMapPoints
        type: 1
        paragraph: para_71d20807-9ec4-4af1-9cb0-d82d4af6b977
      - keyword: TwoDimensionalToThreeDimensionalMapData
        type: 1
        paragraph: para_b986a841-d2e6-4a63-978e-a6d4a01cb923
