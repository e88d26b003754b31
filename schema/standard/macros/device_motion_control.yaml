# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Device Motion Control
table: 10-28
attributes:
  - keyword: DeviceMotionControlSequence
    type: 3
    attributes:
      - keyword: DeviceMotionParameterCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: DeviceMotionExecutionMode
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 162e6f00583c
      - keyword: DeviceMotionObservationMode
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5430ee0d3f2d
