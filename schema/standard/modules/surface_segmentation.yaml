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
    items: 1-n
    attributes:
      - include: segment_description
      - keyword: SurfaceCount
        type: 1
        checks:
          - require: this > 0
            sentence: 26774c3485db
      - keyword: ReferencedSurfaceSequence
        type: 1
        items: 1-n
        checks:
          - require: count(this) == SurfaceCount
            sentence: 8b3728b1b660
        attributes:
          - keyword: ReferencedSurfaceNumber
            type: 1
          - keyword: SegmentSurfaceGenerationAlgorithmIdentificationSequence
            type: 1
            items: 1-n
            attributes:
              - include: algorithm_identification
          - keyword: SegmentSurfaceSourceInstanceSequence
            type: 2
            items: 0-n
            attributes:
              - include: image_sop_instance_reference
