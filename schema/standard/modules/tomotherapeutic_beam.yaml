# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tomotherapeutic Beam
table: C.36.17-1
section: C.36.17
attributes:
  - keyword: TableSpeed
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 93cf8467721b
  - keyword: RevolutionTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8cce7987c282
  - keyword: NumberOfRTControlPoints
    type: 1
  - keyword: TomotherapeuticControlPointSequence
    type: 1
    attributes:
      - include: external_beam_control_point_general
      - include: rt_beam_limiting_device_opening
      - keyword: ReferencedRadiationGenerationModeIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2fb82bbf7c29
      - keyword: SourceRollAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5b2b7a211a87
      - keyword: TomotherapeuticLeafOpenDurations
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3f1c01725530
      - keyword: TomotherapeuticLeafInitialClosedDurations
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b471dc72f43e
