# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DX Anatomy Imaged
table: C.8-69
section: C.8.11.2
attributes:
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
      - U
      - B
  - include: general_anatomy_required
