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
    required_if: absent(InterlockOriginatingDeviceSequence)
    sentence: d478163df1c7
  - keyword: InterlockOriginatingDeviceSequence
    type: 1C
    required_if: absent(InterlockOriginDescription)
    sentence: af333fbfaab3
    items: 1
    attributes:
      - include: device_identification
  - keyword: InterlockCodeSequence
    type: 1
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: InterlockResolutionCodeSequence
    type: 1
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: InterlockResolutionUserSequence
    type: 2
    items: 0-n
    attributes:
      - include: person_identification
