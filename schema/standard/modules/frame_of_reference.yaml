# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame of Reference
table: C.7-6
section: C.7.4.1
attributes:
  - keyword: FrameOfReferenceUID
    type: 1
  - keyword: PositionReferenceIndicator
    type: 2
