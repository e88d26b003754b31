# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Ion Tolerance Tables
table: C.8.8.24-1
section: C.8.8.24
attributes:
  - keyword: IonToleranceTableSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ToleranceTableNumber
        type: 1
      - keyword: ToleranceTableLabel
        type: 3
      - keyword: GantryAngleTolerance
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
      - keyword: TableTopVerticalPositionTolerance
        type: 3
      - keyword: TableTopLongitudinalPositionTolerance
        type: 3
      - keyword: TableTopLateralPositionTolerance
        type: 3
      - keyword: TableTopPitchAngleTolerance
        type: 3
      - keyword: TableTopRollAngleTolerance
        type: 3
      - keyword: SnoutPositionTolerance
        type: 3
      - keyword: HeadFixationAngleTolerance
        type: 3
      - keyword: ChairHeadFramePositionTolerance
        type: 3
      - keyword: FixationLightAzimuthalAngleTolerance
        type: 3
      - keyword: FixationLightPolarAngleTolerance
        type: 3
