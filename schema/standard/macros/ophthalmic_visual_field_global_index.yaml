# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Visual Field Global Index
table: C.8.26.3-2
section: C.8.26.3.1
attributes:
  - keyword: DataObservationSequence
    type: 1
    items: 1
    attributes:
      - include: content_item
  - keyword: IndexNormalsFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: IndexProbabilitySequence
    type: 1C
    required_if: IndexNormalsFlag == "YES"
    sentence: 562ae84fc6f5
    items: 1
    attributes:
      - keyword: IndexProbability
        type: 1
      - include: algorithm_identification
