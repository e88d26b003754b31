# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Robotic-Arm Path
table: C.36.19-1
section: C.36.19
attributes:
  - keyword: RoboticPathNodeSetCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5da6d170d2ed
    attributes:
      - include: code_sequence
  - keyword: NumberOfRTControlPoints
    type: 1
  - keyword: RoboticPathControlPointSequence
    type: 1
    attributes:
      - include: external_beam_control_point_general
      - keyword: ReferencedRadiationGenerationModeIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2fb82bbf7c29
      - keyword: RoboticNodeIdentifier
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 51b4f10d6db5
      - keyword: RTTreatmentSourceCoordinates
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 85c6fede0a37
      - keyword: RadiationSourceCoordinateSystemYawAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 423b6bea950a
      - keyword: RadiationSourceCoordinateSystemRollAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1666b939fd22
      - keyword: RadiationSourceCoordinateSystemPitchAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ed5bd1692ccb
      - include: rt_beam_limiting_device_opening
