# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Device Motion Control
table: 10-28
attributes:
  - keyword: DeviceMotionControlSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: DeviceMotionParameterCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: DeviceMotionExecutionMode
        type: 1C
        required_if: absent(DeviceMotionObservationMode)
        otherwise: allowed
        sentence: 0931abad230b
        enumerated:
          - CONTINUOUS
          - TRIGGERED
          - AUTOMATIC
      - keyword: DeviceMotionObservationMode
        type: 1C
        required_if: absent(DeviceMotionExecutionMode)
        otherwise: allowed
        sentence: 6b9e5bcf01a8
        enumerated:
          - INROOM
          - REMOTE
