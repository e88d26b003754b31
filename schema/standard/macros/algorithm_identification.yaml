# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Algorithm Identification
table: 10-19
attributes:
  - keyword: AlgorithmFamilyCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: AlgorithmNameCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: AlgorithmName
    type: 1
  - keyword: AlgorithmVersion
    type: 1
  - keyword: AlgorithmParameters
    type: 3
  - keyword: AlgorithmSource
    type: 3
