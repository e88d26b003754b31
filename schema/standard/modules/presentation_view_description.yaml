# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation View Description
table: C.11.25-1
section: C.11.25
attributes:
  - include: general_anatomy_required
  - keyword: ViewCodeSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
  - keyword: ImageLaterality
    type: 2
    enumerated:
      - R
      - L
      - U
      - B
