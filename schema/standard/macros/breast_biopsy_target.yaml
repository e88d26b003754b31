# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Breast Biopsy Target
table: C.8.21.5.2-1
section: C.8.21.5.2
attributes:
  - keyword: BiopsyTargetSequence
    type: 1C
    required_if: fact(biopsy_target_in_frame)
    sentence: 196d2fb679fb
    paragraph: para_06c5b65e-8972-43c7-9450-2cff84d57b12
    attributes:
      - keyword: TargetUID
        type: 1
        paragraph: para_7920b6de-ad8e-4e5a-b550-7bc0001d358b
      - keyword: LocalizingCursorPosition
        type: 1
        paragraph: para_d54c4f1a-e622-4f98-a226-c94a2be3f611
      - keyword: CalculatedTargetPosition
        type: 1
        paragraph: para_79719474-8bce-476a-aa88-ff590b42c8bc
      - keyword: DisplayedZValue
        type: 1
        paragraph: para_9cfde1fe-8c13-495e-81ef-24b7fce2d705
      - keyword: TargetLabel
        type: 3
        paragraph: para_b0eab79b-d873-4eca-bea4-e5c20212473c
