# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Sparse Multi-frame Functional Groups
table: C.7.6.29-1
section: C.7.6.29
attributes:
  - keyword: SharedFunctionalGroupsSequence
    type: 1
    attributes:
      - wildcard: functional_groups
  - keyword: SelectedFrameFunctionalGroupsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: "7248642397e1"
    attributes:
      - keyword: SelectedFrameNumber
        type: 1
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
    sentence: 1d4df938be04
  - keyword: InConcatenationNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e630901f070a
  - keyword: InConcatenationTotalNumber
    type: 3
