# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: C-Arm Photon-Electron Beam
table: C.36.15-1
section: C.36.15
attributes:
  - keyword: NumberOfRTControlPoints
    type: 1
  - keyword: CArmPhotonElectronControlPointSequence
    type: 1
    attributes:
      - include: external_beam_control_point_general
      - keyword: ReferencedRadiationGenerationModeIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2fb82bbf7c29
      - include: rt_beam_limiting_device_opening
      - include: wedge_positions
      - keyword: SourceRollAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5b2b7a211a87
      - keyword: RTBeamLimitingDeviceAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 57d332047f2e
      - keyword: SourceToPatientSurfaceDistance
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: e5793c34d63c
      - keyword: SourceToExternalContourDistance
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 05b5864d72ab
