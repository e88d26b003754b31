# Tiled images, and the slides that they come from.
version: 1
rules:
  - id: tiled-full-frame-count
    summary: The number of frames is not the one that TILED_FULL implies
    message: >-
      NumberOfFrames is {NumberOfFrames}, but TILED_FULL needs {needed}: {tiles} tiles in
      {TotalPixelMatrixFocalPlanes} focal planes, for {paths * segments} optical paths or segments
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
