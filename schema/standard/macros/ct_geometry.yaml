# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Geometry
table: C.8-122
section: C.8.15.3.6
attributes:
  - keyword: CTGeometrySequence
    type: 1
    attributes:
      - keyword: ReferencedPathIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2f5ee0f59447
      - keyword: DistanceSourceToDetector
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f909385a09cf
      - keyword: DistanceSourceToDataCollectionCenter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d2eacd0a8867
