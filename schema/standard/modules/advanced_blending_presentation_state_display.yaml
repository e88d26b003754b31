# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Advanced Blending Presentation State Display
table: C.11.34.1-1
section: C.11.34
attributes:
  - keyword: PixelPresentation
    type: 1
    enumerated:
      - TRUE_COLOR
    paragraph: para_8910b4ba-c8f8-4506-a9b7-b6a08a03b527
  - keyword: BlendingDisplaySequence
    type: 1
    items: 1-n
    paragraph: para_c40dc970-0aa5-4c94-b5c3-75ce9dca81c2
    attributes:
      - keyword: BlendingDisplayInputSequence
        type: 1
        paragraph: para_2fb72055-4388-4fbd-bc8e-8fe866877004
        attributes:
          - keyword: BlendingInputNumber
            type: 1
            paragraph: para_a82a4640-bf27-4b75-ba0b-abc62f815b10
      - keyword: RelativeOpacity
        type: 1C
        required_if: BlendingMode == "FOREGROUND"
        sentence: 032c7486c639
        paragraph: para_8da890d5-6f7e-4e37-b176-7517b4638810
      - keyword: BlendingMode
        type: 1
        enumerated:
          - EQUAL
          - FOREGROUND
        paragraph: para_2232bc1a-d704-4eec-9844-ee7d4ac6f6e0
      - keyword: BlendingInputNumber
        type: 1C
        required_if: fact(result_blended_again)
        sentence: 2cde68d7ef42
        paragraph: para_c8392688-8606-45b3-8b40-d6c6fbd1b14c
