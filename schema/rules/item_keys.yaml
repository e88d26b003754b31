# Numbers by which other items, and other instances, refer to an item. Those that the grammar reads
# from the text are in schema/standard/rules.yaml.
version: 1
rules:
  - id: item-key-repeated
    message: two items have the same ContourNumber
    section: PS3.3 Table C.8-42
    keyword: ContourSequence
    tables: roi_contour
    within: ROIContourSequence
    require: unique(x.ContourNumber for x in ContourSequence)

  - id: item-key-repeated
    message: two items have the same SegmentNumber
    section: PS3.3 Table C.8.20-4
    keyword: SegmentSequence
    tables: surface_segmentation
    require: unique(x.SegmentNumber for x in SegmentSequence)

  - id: roi-reference
    summary: &dangling An item refers to an ROI that the structure set does not have
    message: ReferencedROINumber is {ReferencedROINumber}, which is not in StructureSetROISequence
    section: PS3.3 Table C.8-42
    keyword: ReferencedROINumber
    tables: roi_contour
    within: ROIContourSequence
    when: has_value(top.StructureSetROISequence)
    require: any(x.ROINumber == item.ReferencedROINumber for x in top.StructureSetROISequence)

  - id: roi-reference
    summary: *dangling
    message: ReferencedROINumber is {ReferencedROINumber}, which is not in StructureSetROISequence
    section: PS3.3 Table C.8-44
    keyword: ReferencedROINumber
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: has_value(top.StructureSetROISequence)
    require: any(x.ROINumber == item.ReferencedROINumber for x in top.StructureSetROISequence)
