# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Interlock
table: C.36.2.2.18-1
section: C.36.2.2.18
attributes:
  - keyword: InterlockDateTime
    type: 1
  - keyword: InterlockDescription
    type: 1
  - keyword: InterlockOriginDescription
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ab68cb9868d2
  - keyword: InterlockOriginatingDeviceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9a323b3d4c2b
    attributes:
      - include: device_identification
  - keyword: InterlockCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: InterlockResolutionCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: InterlockResolutionUserSequence
    type: 2
    attributes:
      - include: person_identification
