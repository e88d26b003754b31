# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Radiobiological Dose Effect Description
table: C.36.2.1.5-1
section: C.36.2.1.5
attributes:
  - keyword: RadiobiologicalDoseEffectFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_63607bc5-e1d2-4164-8c86-1a6e7d3f638b
  - keyword: EffectiveDoseCalculationMethodCategoryCodeSequence
    type: 2C
    required_if: RadiobiologicalDoseEffectFlag == "YES"
    sentence: 25f5c1b1122d
    items: 0-n
    paragraph: para_63ef92aa-a3bd-4b9f-9845-2cadf630af91
    attributes:
      - include: code_sequence
        paragraph: para_67ea7acf-cef9-4ca5-88e6-448a3d1565ba
      - keyword: EffectiveDoseCalculationMethodCodeSequence
        type: 3
        items: 1-n
        paragraph: para_2cbd3a6e-59a2-453b-ba72-c9c2961e4684
        attributes:
          - include: code_sequence
            paragraph: para_362cecb3-6f1c-46ae-828e-18d8a618e04d
  - keyword: EffectiveDoseCalculationMethodDescription
    type: 2C
    required_if: RadiobiologicalDoseEffectFlag == "YES"
    sentence: f57de4c6c0da
    paragraph: para_7f66a5a7-6e82-4652-b9ab-c62485f522af
