# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Acquisition Type
table: C.8-118
section: C.8.15.3.2
attributes:
  - keyword: CTAcquisitionTypeSequence
    type: 1
    attributes:
      - keyword: AcquisitionType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3b8a636234c8
      - keyword: TubeAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 88edde65c54a
      - keyword: ConstantVolumeFlag
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 97f99c9ac357
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: FluoroscopyFlag
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b7e1bd689fd0
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
