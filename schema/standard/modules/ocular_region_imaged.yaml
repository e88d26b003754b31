# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ocular Region Imaged
table: C.8.17.5-1
section: C.8.17.5
attributes:
  - keyword: ImageLaterality
    type: 1
    value_sets:
      - enumerated:
          - R
          - L
          - B
        origin: grammar
  - keyword: RelativeImagePositionCodeSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 62f4fdb7bcd0
    items: 1
    attributes:
      - include: code_sequence
  - keyword: OphthalmicAnatomicReferencePointXCoordinate
    type: 2C
    required_if: absent(OphthalmicAnatomicReferencePointSequence) and OphthalmicVolumetricPropertiesFlag == "YES"
    otherwise: allowed
    sentence: 72a9015c23a3
  - keyword: OphthalmicAnatomicReferencePointYCoordinate
    type: 2C
    required_if: absent(OphthalmicAnatomicReferencePointSequence) and OphthalmicVolumetricPropertiesFlag == "YES"
    otherwise: allowed
    sentence: 72a9015c23a3
  - keyword: OphthalmicAnatomicReferencePointSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5aca4e249477
    items: 1-n
    attributes:
      - keyword: PrimaryAnatomicStructureItemIndex
        type: 1
      - keyword: OphthalmicAnatomicReferencePointLocalizationType
        type: 2
        value_sets:
          - enumerated:
              - AUTOMATIC
              - MANUAL
            origin: grammar
      - keyword: OphthalmicAnatomicReferencePointXCoordinate
        type: 2
      - keyword: OphthalmicAnatomicReferencePointYCoordinate
        type: 2
      - keyword: OphthalmicAnatomicReferencePointFrameCoordinate
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: df9c5f0ebfcd
  - include: general_anatomy_mandatory
