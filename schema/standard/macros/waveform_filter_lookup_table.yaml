# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Filter Lookup Table
table: C.10.13-1
section: C.10.13
attributes:
  - keyword: FilterLookupTableDescription
    type: 3
  - keyword: FrequencyEncodingCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: MagnitudeEncodingCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: FilterLookupTableData
    type: 1
