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
    sentence: d33e15949ed6
    attributes:
      - include: code_sequence
  - keyword: OphthalmicAnatomicReferencePointXCoordinate
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 375575c16d3f
  - keyword: OphthalmicAnatomicReferencePointYCoordinate
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: ed813b692af7
  - keyword: OphthalmicAnatomicReferencePointSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f93a93828ec2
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
        sentence: 14d967a517f0
  - include: general_anatomy_mandatory
    required_if: unread
    otherwise: unknown
    sentence: 8932a612bdae
