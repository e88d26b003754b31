# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Echo
table: C.8-91
section: C.8.13.5.4
attributes:
  - keyword: MREchoSequence
    type: 1
    attributes:
      - keyword: EffectiveEchoTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0cb6e7776c20
