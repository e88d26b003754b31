# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ocular Region Imaged
table: C.8.17.5-1
section: C.8.17.5
attributes:
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
      - B
  - keyword: RelativeImagePositionCodeSequence
    type: 2C
    required_if: top.OphthalmicVolumetricPropertiesFlag == "YES" and not has_value(OphthalmicAnatomicReferencePointXCoordinate) and not has_value(OphthalmicAnatomicReferencePointYCoordinate) and absent(OphthalmicAnatomicReferencePointSequence)
    otherwise: allowed
    sentence: 62f4fdb7bcd0
    origin: reading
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
    required_if: (top.OphthalmicVolumetricPropertiesFlag == "YES" and top.NumberOfFrames > 1) or count(PrimaryAnatomicStructureSequence) > 1
    otherwise: allowed
    sentence: 5aca4e249477
    origin: reading
    items: 1-n
    attributes:
      - keyword: PrimaryAnatomicStructureItemIndex
        type: 1
      - keyword: OphthalmicAnatomicReferencePointLocalizationType
        type: 2
        enumerated:
          - AUTOMATIC
          - MANUAL
      - keyword: OphthalmicAnatomicReferencePointXCoordinate
        type: 2
      - keyword: OphthalmicAnatomicReferencePointYCoordinate
        type: 2
      - keyword: OphthalmicAnatomicReferencePointFrameCoordinate
        type: 2C
        required_if: present(top.NumberOfFrames) and fact(frames_evenly_stacked)
        sentence: df9c5f0ebfcd
        origin: reading
  - include: general_anatomy_mandatory
