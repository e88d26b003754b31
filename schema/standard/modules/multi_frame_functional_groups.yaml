# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-frame Functional Groups
table: C.7.6.16-1
section: C.7.6.16
attributes:
  - keyword: SharedFunctionalGroupsSequence
    type: 1
    attributes:
      - wildcard: functional_groups
  - keyword: PerFrameFunctionalGroupsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e47626d8c380
    attributes:
      - wildcard: functional_groups
  - keyword: InstanceNumber
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: NumberOfFrames
    type: 1
  - keyword: StereoPairsPresent
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ConcatenationFrameOffsetNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d51dab860bf8
  - keyword: RepresentativeFrameNumber
    type: 3
  - keyword: ConcatenationUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c8752c945aae
  - keyword: SOPInstanceUIDOfConcatenationSource
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b885b3dbc667
  - keyword: InConcatenationNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c9eb198ada1e
  - keyword: InConcatenationTotalNumber
    type: 3
  - keyword: EncapsulatedPixelDataValueTotalLength
    type: 3
