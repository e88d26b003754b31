# Tiled images, and the slides that they come from.
version: 1
rules:
  - id: tiled-full-frame-count
    summary: The number of frames is not the one that TILED_FULL implies
    message: >-
      NumberOfFrames is {NumberOfFrames}, but TILED_FULL needs {needed} (tiles {tiles}, focal
      planes {TotalPixelMatrixFocalPlanes}, optical paths or segments {paths * segments})
    section: PS3.3 C.7.6.17.3
    note: >-
      A label map holds all its segments in each frame. A count that another rule refuses makes
      the product 0 here, and is not judged again.
    keyword: NumberOfFrames
    tables: microscope_slide_layer_tile_organization
    let: &tiling
      tiles: ceil(TotalPixelMatrixRows / Rows) * ceil(TotalPixelMatrixColumns / Columns)
      paths: >-
        1 if not module_present(optical_path)
        else NumberOfOpticalPaths if NumberOfOpticalPaths == count(OpticalPathSequence)
        else 0
      segments: count(SegmentSequence) if SegmentationType in ("BINARY", "FRACTIONAL") else 1
      needed: tiles * TotalPixelMatrixFocalPlanes * paths * segments
      end: ConcatenationFrameOffsetNumber + NumberOfFrames
    when: >-
      DimensionOrganizationType == "TILED_FULL" and absent(ConcatenationUID)
      and NumberOfFrames >= 1 and needed > 0
    require: NumberOfFrames == needed

  - id: tiled-full-frame-count
    summary: The number of frames is not the one that TILED_FULL implies
    message: >-
      this part ends at frame {end} of its concatenation, but TILED_FULL needs {needed} frames
      in all
    section: PS3.3 C.7.6.17.3
    note: No part may end after the last tile, and the last part must end with it.
    keyword: NumberOfFrames
    tables: microscope_slide_layer_tile_organization
    let: *tiling
    when: DimensionOrganizationType == "TILED_FULL" and present(ConcatenationUID) and needed > 0
    require: end == needed or (end < needed and InConcatenationNumber != InConcatenationTotalNumber)

  - id: tiled-full-order
    summary: &order A frame's own position, path or segment is not the one that TILED_FULL implies
    message: >-
      this frame's position must be column {column} and row {row}, as TILED_FULL goes along each
      row of tiles in turn
    section: PS3.3 C.7.6.17.3
    keyword: PlanePositionSlideSequence
    tables: multi_frame_functional_groups
    within: PerFrameFunctionalGroupsSequence
    let: &place
      before: >-
        item_number() - 1
        + (top.ConcatenationFrameOffsetNumber if present(top.ConcatenationUID) else 0)
      across: ceil(top.TotalPixelMatrixColumns / top.Columns)
      down: ceil(top.TotalPixelMatrixRows / top.Rows)
      column: before % across * top.Columns + 1
      row: before // across % down * top.Rows + 1
      layer: before // (across * down * top.TotalPixelMatrixFocalPlanes) + 1
    when: >-
      top.DimensionOrganizationType == "TILED_FULL" and present(item.PlanePositionSlideSequence)
    require: >-
      item.PlanePositionSlideSequence[1].ColumnPositionInTotalImagePixelMatrix == column
      and item.PlanePositionSlideSequence[1].RowPositionInTotalImagePixelMatrix == row

  - id: tiled-full-order
    summary: *order
    message: this frame must name the optical path of item {layer}, given its place in TILED_FULL
    section: PS3.3 C.7.6.17.3
    keyword: OpticalPathIdentificationSequence
    tables: multi_frame_functional_groups
    within: PerFrameFunctionalGroupsSequence
    let: *place
    when: >-
      top.DimensionOrganizationType == "TILED_FULL"
      and present(item.OpticalPathIdentificationSequence)
    require: >-
      all(p.OpticalPathIdentifier == item.OpticalPathIdentificationSequence[1].OpticalPathIdentifier
          for p in top.OpticalPathSequence if number_of(p) == layer)

  - id: tiled-full-order
    summary: *order
    message: this frame must name segment {layer}, given its place in TILED_FULL
    section: PS3.3 C.7.6.17.3
    keyword: SegmentIdentificationSequence
    tables: multi_frame_functional_groups
    within: PerFrameFunctionalGroupsSequence
    let: *place
    when: >-
      top.DimensionOrganizationType == "TILED_FULL" and present(item.SegmentIdentificationSequence)
      and top.SegmentationType in ("BINARY", "FRACTIONAL")
    require: item.SegmentIdentificationSequence[1].ReferencedSegmentNumber == layer

  - id: optical-path-count
    summary: Number of Optical Paths is not the number of items of the Optical Path Sequence
    message: >-
      NumberOfOpticalPaths is {NumberOfOpticalPaths}, but OpticalPathSequence has
      {count(OpticalPathSequence)} items
    section: PS3.3 Table C.8.12.5-1
    keyword: NumberOfOpticalPaths
    tables: optical_path
    when: has_value(OpticalPathSequence)
    require: NumberOfOpticalPaths == count(OpticalPathSequence)

  - id: slide-position-reference
    summary: A slide's frame of reference does not name the slide corner
    message: PositionReferenceIndicator must be SLIDE_CORNER for a slide
    section: PS3.3 C.7.4.1.1.2
    note: Absence is the row's finding, and the text lets the value be empty.
    keyword: PositionReferenceIndicator
    tables: frame_of_reference
    iods: [vl_whole_slide_microscopy_image, vl_slide_coordinates_microscopic_image]
    when: has_value(PositionReferenceIndicator)
    require: PositionReferenceIndicator == "SLIDE_CORNER"
