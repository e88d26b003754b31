# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Structured Display Annotation
table: C.11.18-1
section: C.11.18
attributes:
  - keyword: StructuredDisplayTextBoxSequence
    type: 1
    items: 1-n
    paragraph: para_7f399a58-ba7c-4dbf-91a5-30639d3d26e7
    attributes:
      - keyword: UnformattedTextValue
        type: 1
        paragraph: para_1981b64b-e822-4f3d-aebd-68c81a6438ec
      - keyword: DisplayEnvironmentSpatialPosition
        type: 1
        paragraph: para_bfa49466-d4ad-4020-a670-9f5e352e29bd
      - keyword: BoundingBoxTextHorizontalJustification
        type: 1
        enumerated:
          - LEFT
          - RIGHT
          - CENTER
        paragraph: para_d89c5d72-4885-427a-a5fe-eaebdf711b89
      - keyword: GraphicLayerRecommendedDisplayCIELabValue
        type: 3
        paragraph: para_ae94642c-464a-44b6-b878-972a1485a94d
