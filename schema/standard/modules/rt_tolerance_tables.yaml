# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Tolerance Tables
table: C.8-47
section: C.8.8.11
attributes:
  - keyword: ToleranceTableSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ToleranceTableNumber
        type: 1
      - keyword: ToleranceTableLabel
        type: 3
      - keyword: GantryAngleTolerance
        type: 3
      - keyword: GantryPitchAngleTolerance
        type: 3
      - keyword: BeamLimitingDeviceAngleTolerance
        type: 3
      - keyword: BeamLimitingDeviceToleranceSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: RTBeamLimitingDeviceType
            type: 1
            enumerated:
              - X
              - "Y"
              - ASYMX
              - ASYMY
              - MLCX
              - MLCY
          - keyword: BeamLimitingDevicePositionTolerance
            type: 1
      - keyword: PatientSupportAngleTolerance
        type: 3
      - keyword: TableTopEccentricAngleTolerance
        type: 3
      - keyword: TableTopPitchAngleTolerance
        type: 3
      - keyword: TableTopRollAngleTolerance
        type: 3
      - keyword: TableTopVerticalPositionTolerance
        type: 3
      - keyword: TableTopLongitudinalPositionTolerance
        type: 3
      - keyword: TableTopLateralPositionTolerance
        type: 3
