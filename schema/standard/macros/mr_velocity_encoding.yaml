# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Velocity Encoding
table: C.8-100
section: C.8.13.5.13
attributes:
  - keyword: MRVelocityEncodingSequence
    type: 1
    attributes:
      - keyword: VelocityEncodingDirection
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c7ad6c043b26
      - keyword: VelocityEncodingMinimumValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8313308d9b8e
      - keyword: VelocityEncodingMaximumValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 83e3534fdad4
