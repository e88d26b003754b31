# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Surface Segmentation
table: C.8.23-1
section: C.8.23.1
attributes:
  - include: content_identification
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: SegmentSequence
    type: 1
    attributes:
      - include: segment_description
      - keyword: SurfaceCount
        type: 1
      - keyword: ReferencedSurfaceSequence
        type: 1
        attributes:
          - keyword: ReferencedSurfaceNumber
            type: 1
          - keyword: SegmentSurfaceGenerationAlgorithmIdentificationSequence
            type: 1
            attributes:
              - include: algorithm_identification
          - keyword: SegmentSurfaceSourceInstanceSequence
            type: 2
            attributes:
              - include: image_sop_instance_reference
