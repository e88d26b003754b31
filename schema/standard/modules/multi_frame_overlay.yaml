# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-frame Overlay
table: C.9-3
section: C.9.3
attributes:
  - keyword: NumberOfFramesInOverlay
    type: 1
  - keyword: ImageFrameOrigin
    type: 1C
    required_if: fact(overlay_starts_later)
    otherwise: allowed
    sentence: 3b8ed66b6622
    origin: reading
