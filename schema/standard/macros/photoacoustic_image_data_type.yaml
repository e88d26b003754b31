# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Image Data Type
table: C.8.34.5.3-1
section: C.8.34.5.3
attributes:
  - keyword: ImageDataTypeSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ImageDataTypeCodeSequence
        type: 1
        attributes:
          - include: code_sequence
