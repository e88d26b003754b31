# Dimensions within one instance. instances/dimensions.yaml follows them across instances.
version: 1
rules:
  - id: dimension-index-count
    summary: A frame does not have one index value for each dimension
    message: >-
      DimensionIndexValues has {count(DimensionIndexValues)} Values, but there are
      {count(top.DimensionIndexSequence)} dimensions
    section: PS3.3 C.7.6.17.1
    keyword: DimensionIndexValues
    tables: frame_content
    within: FrameContentSequence
    when: has_value(DimensionIndexValues) and has_value(top.DimensionIndexSequence)
    require: count(DimensionIndexValues) == count(top.DimensionIndexSequence)

  - id: dimension-index-zero
    summary: An index value is 0
    message: DimensionIndexValues holds 0, but indices count from 1
    section: PS3.3 C.7.6.17.1
    keyword: DimensionIndexValues
    tables: frame_content
    within: FrameContentSequence
    require: DimensionIndexValues != 0

  - id: dimension-index-ambiguous
    summary: Frames with one index have different values of the indexed attribute
    message: >-
      frames with index {min(i for i in ambiguous_indices())} differ in {DimensionIndexPointer}
    section: PS3.3 C.7.6.17.1
    note: No error, as the creator decides which values are equivalent.
    severity: warning
    keyword: DimensionIndexPointer
    tables: multi_frame_dimension
    within: DimensionIndexSequence
    require: count(i for i in ambiguous_indices()) == 0

  - id: dimension-value-repeated
    summary: One value of the indexed attribute has several indices
    message: >-
      the same value of {DimensionIndexPointer} has index {min(i for i in redundant_indices())}
      and another
    section: PS3.3 C.7.6.17.1
    note: The text does not forbid it, and repeated acquisitions use it.
    severity: note
    keyword: DimensionIndexPointer
    tables: multi_frame_dimension
    within: DimensionIndexSequence
    when: count(i for i in ambiguous_indices()) == 0
    require: count(i for i in redundant_indices()) == 0

  - id: dimension-index-without-value
    summary: Frames that lack the indexed attribute do not have one index to themselves
    message: >-
      frames without a value for {DimensionIndexPointer} need one index, which no other frame has
    section: PS3.3 C.7.6.17.1
    keyword: DimensionIndexPointer
    tables: multi_frame_dimension
    within: DimensionIndexSequence
    require: >-
      count(i for i in valueless_indices()) <= 1
      and not any(index_has_value(i) for i in valueless_indices())

  - id: dimension-pointer-target
    summary: The pointers of a dimension lead to no attribute
    message: no frame has {DimensionIndexPointer} where the pointers of this dimension lead
    section: PS3.3 C.7.6.17.1
    note: >-
      An attribute that no frame has may be indexed, with a single index. TILED_FULL may imply
      the attribute in place of holding it.
    keyword: DimensionIndexPointer
    tables: multi_frame_dimension
    within: DimensionIndexSequence
    when: >-
      points_into_group(DimensionIndexPointer)
      or (count(i for i in dimension_indices()) > 1
          and not top.DimensionOrganizationType == "TILED_FULL")
    require: dimension_target_found()

  - id: dimension-pointer-circular
    summary: A dimension indexes the index values themselves
    message: a dimension cannot index {DimensionIndexPointer}
    section: PS3.3 C.7.6.17.1
    keyword: DimensionIndexPointer
    tables: multi_frame_dimension
    within: DimensionIndexSequence
    require: DimensionIndexPointer not in (tag(FrameContentSequence), tag(DimensionIndexValues))

  - id: dimension-group-pointer-implied
    summary: A dimension that TILED_FULL implies lacks its Functional Group Pointer
    message: >-
      FunctionalGroupPointer is missing; it is required as {DimensionIndexPointer} belongs to a
      functional group
    section: PS3.3 Table C.7.6.17-1
    note: The row's own condition is unknown here, since the data set leaves the group out.
    keyword: FunctionalGroupPointer
    tables: multi_frame_dimension
    within: DimensionIndexSequence
    when: >-
      top.DimensionOrganizationType == "TILED_FULL"
      and DimensionIndexPointer in (
        tag(RowPositionInTotalImagePixelMatrix), tag(ColumnPositionInTotalImagePixelMatrix),
        tag(XOffsetInSlideCoordinateSystem), tag(YOffsetInSlideCoordinateSystem),
        tag(ZOffsetInSlideCoordinateSystem), tag(OpticalPathIdentifier),
        tag(ReferencedSegmentNumber))
    require: present(FunctionalGroupPointer) or dimension_target_found()

  - id: dimension-organization-unlisted
    summary: A dimension's organization is not in the Dimension Organization Sequence
    message: DimensionOrganizationUID is in no item of DimensionOrganizationSequence
    section: PS3.3 C.7.6.17.2
    keyword: DimensionOrganizationUID
    tables: multi_frame_dimension
    within: DimensionIndexSequence
    when: has_value(top.DimensionOrganizationSequence)
    require: >-
      any(x.DimensionOrganizationUID == item.DimensionOrganizationUID
          for x in top.DimensionOrganizationSequence)
