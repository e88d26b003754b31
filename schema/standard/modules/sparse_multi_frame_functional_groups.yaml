# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Sparse Multi-frame Functional Groups
table: C.7.6.29-1
section: C.7.6.29
attributes:
  - keyword: SharedFunctionalGroupsSequence
    type: 1
    items: 1
    attributes:
      - wildcard: functional_groups
  - keyword: SelectedFrameFunctionalGroupsSequence
    type: 1C
    required_if: fact(frames_differ)
    otherwise: unknown
    sentence: 37a29255cb5a
    origin: reading
    gap: true
    items: 1-n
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
    enumerated:
      - "YES"
      - "NO"
  - keyword: ConcatenationFrameOffsetNumber
    type: 1C
    required_if: present(ConcatenationUID)
    sentence: a367d1e587ed
  - keyword: RepresentativeFrameNumber
    type: 3
  - keyword: ConcatenationUID
    type: 1C
    required_if: present(InConcatenationNumber) or present(ConcatenationFrameOffsetNumber) or fact(part_of_concatenation)
    sentence: e4e520714015
    origin: reading
  - keyword: SOPInstanceUIDOfConcatenationSource
    type: 1C
    required_if: present(ConcatenationUID)
    otherwise: unknown
    sentence: a367d1e587ed
    gap: true
  - keyword: InConcatenationNumber
    type: 1C
    required_if: present(ConcatenationUID)
    sentence: a367d1e587ed
  - keyword: InConcatenationTotalNumber
    type: 3
