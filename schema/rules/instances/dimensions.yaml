# A dimension reaches across all instances that share its Dimension Organization UID.
version: 1
rules:
  - id: dimension-index-gap
    summary: The indices of a dimension do not count up from 1 in the files checked
    section: PS3.3 C.7.6.17.1
    note: Never an error, as nothing says how many instances share the UID.
    severity: warning
    demand: consecutive
    group: dimension
    within: DimensionIndexSequence
    group_by: &dimension
      - DimensionOrganizationUID
      - DimensionIndexPointer
      - DimensionIndexPrivateCreator
      - FunctionalGroupPointer
    keyword: DimensionIndexValues
    collect:
      numbers: dimension_indices()

  - id: dimension-index-across-instances
    summary: Instances that share a dimension use one index for different values
    section: PS3.3 C.7.6.17.2
    note: >-
      The creator decides which values are equivalent. A private value cannot be compared
      between encodings, as one of them may not give its VR.
    severity: warning
    demand: one_meaning
    group: dimension
    within: DimensionIndexSequence
    group_by: *dimension
    keyword: DimensionIndexValues
    when: not is_private(DimensionIndexPointer)
    collect:
      meanings: dimension_meanings()
