# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Waveform Filter Lookup Table
table: C.10.13-1
section: C.10.13
attributes:
  - keyword: FilterLookupTableDescription
    type: 3
    paragraph: para_756f79c4-d779-4c47-b01c-185f0b6590cb
  - keyword: FrequencyEncodingCodeSequence
    type: 1
    paragraph: para_02d43374-99b2-4c2a-8bcf-f34f11eeac16
    attributes:
      - include: code_sequence
        paragraph: para_f080ce5f-3d33-4c35-92a8-f6bd7b67c881
  - keyword: MagnitudeEncodingCodeSequence
    type: 1
    paragraph: para_09320505-2a4b-4886-a684-65debe73e777
    attributes:
      - include: code_sequence
        paragraph: para_d49d960b-38c2-483d-8fac-cf375d06f7b4
  - keyword: FilterLookupTableData
    type: 1
    paragraph: para_3c60124d-10f8-4297-8f98-e74e9ce83e63
