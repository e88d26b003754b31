# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-frame Overlay
table: C.9-3
section: C.9.3
attributes:
  - keyword: NumberOfFramesInOverlay
    type: 1
    paragraph: para_15ff60ea-3c81-4981-899a-9dcd85dde3dc
  - keyword: ImageFrameOrigin
    type: 1C
    required_if: fact(overlay_starts_later)
    otherwise: allowed
    sentence: 3b8ed66b6622
    origin: reading
    paragraph: para_7420b13b-d287-452a-82e4-79d9cc36f29e
