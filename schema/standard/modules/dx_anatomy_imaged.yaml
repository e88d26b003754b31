# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DX Anatomy Imaged
table: C.8-69
section: C.8.11.2
attributes:
  - keyword: ImageLaterality
    type: 1
    value_sets:
      - enumerated:
          - R
          - L
          - U
          - B
        origin: grammar
  - include: general_anatomy_required
