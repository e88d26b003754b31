# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Overlay Plane
table: C.9-2
section: C.9.2
attributes:
  - keyword: OverlayRows
    type: 1
  - keyword: OverlayColumns
    type: 1
  - keyword: OverlayType
    type: 1
    enumerated:
      - G
      - R
  - keyword: OverlayOrigin
    type: 1
  - keyword: OverlayBitsAllocated
    type: 1
    checks:
      - require: this == 1
        sentence: f583efa320ff
  - keyword: OverlayBitPosition
    type: 1
    checks:
      - require: this == 0
        sentence: d322c36aa5f2
  - keyword: OverlayData
    type: 1
  - keyword: OverlayDescription
    type: 3
  - keyword: OverlaySubtype
    type: 3
    defined:
      - USER
      - AUTOMATED
  - keyword: OverlayLabel
    type: 3
  - keyword: ROIArea
    type: 3
  - keyword: ROIMean
    type: 3
  - keyword: ROIStandardDeviation
    type: 3
