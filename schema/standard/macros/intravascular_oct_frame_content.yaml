# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intravascular OCT Frame Content
table: C.8.27.6.3-1
section: C.8.27.6.3
attributes:
  - keyword: IntravascularOCTFrameContentSequence
    type: 1
    items: 1
    paragraph: para_94bd2ac2-0a67-4d22-a22b-111a559b9981
    attributes:
      - keyword: OCTZOffsetCorrection
        type: 1
        paragraph: para_75287fb2-5563-41a0-8403-6561d545f2cf
      - keyword: SeamLineIndex
        type: 1
        paragraph: para_e5e8c9cf-df1d-4bdf-ae8d-e856ff8f7f15
      - keyword: NumberOfPaddedALines
        type: 1C
        required_if: fact(a_lines_padded)
        sentence: c8ec3af0deb7
        paragraph: para_a14adc7c-ebcd-4b12-bdce-3b76ce927fcd
