# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Setup
table: C.8-48
section: C.8.8.12
attributes:
  - keyword: PatientSetupSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: PatientSetupNumber
        type: 1
      - keyword: PatientSetupLabel
        type: 3
      - keyword: PatientPosition
        type: 1C
        required_if: absent(PatientAdditionalPosition)
        sentence: 740df8e51563
        defined:
          - SITTING
          - HFP
          - HFS
          - HFDR
          - HFDL
          - FFDR
          - FFDL
          - FFP
          - FFS
          - LFP
          - LFS
          - RFP
          - RFS
          - AFDR
          - AFDL
          - PFDR
          - PFDL
      - keyword: PatientAdditionalPosition
        type: 1C
        required_if: absent(PatientPosition)
        sentence: 780225092fdb
      - keyword: PatientTreatmentPreparationSequence
        type: 3
        items: 1
        attributes:
          - include: rt_patient_treatment_preparation
      - keyword: ReferencedSetupImageSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: SetupImageComment
            type: 3
          - include: image_sop_instance_reference
      - keyword: FixationDeviceSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: FixationDeviceType
            type: 1
            defined:
              - BITEBLOCK
              - HEADFRAME
              - MASK
              - MOLD
              - CAST
              - HEADREST
              - BREAST_BOARD
              - BODY_FRAME
              - VACUUM_MOLD
              - WHOLE_BODY_POD
              - RECTAL_BALLOON
          - keyword: FixationDeviceLabel
            type: 2
          - keyword: FixationDeviceDescription
            type: 3
          - keyword: FixationDevicePosition
            type: 3
          - keyword: FixationDevicePitchAngle
            type: 3
          - keyword: FixationDeviceRollAngle
            type: 3
          - keyword: AccessoryCode
            type: 3
      - keyword: ShieldingDeviceSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ShieldingDeviceType
            type: 1
            defined:
              - GUM
              - EYE
              - GONAD
          - keyword: ShieldingDeviceLabel
            type: 2
          - keyword: ShieldingDeviceDescription
            type: 3
          - keyword: ShieldingDevicePosition
            type: 3
          - keyword: AccessoryCode
            type: 3
      - keyword: SetupTechnique
        type: 3
        defined:
          - ISOCENTRIC
          - FIXED_SSD
          - TBI
          - BREAST_BRIDGE
          - SKIN_APPOSITION
      - keyword: SetupTechniqueDescription
        type: 3
      - keyword: SetupDeviceSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: SetupDeviceType
            type: 1
            defined:
              - LASER_POINTER
              - DISTANCE_METER
              - TABLE_HEIGHT
              - MECHANICAL_PTR
              - ARC
          - keyword: SetupDeviceLabel
            type: 2
          - keyword: SetupDeviceDescription
            type: 3
          - keyword: SetupDeviceParameter
            type: 2
          - keyword: SetupReferenceDescription
            type: 3
          - keyword: AccessoryCode
            type: 3
      - keyword: TableTopVerticalSetupDisplacement
        type: 3
      - keyword: TableTopLongitudinalSetupDisplacement
        type: 3
      - keyword: TableTopLateralSetupDisplacement
        type: 3
      - keyword: MotionSynchronizationSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: RespiratoryMotionCompensationTechnique
            type: 1
            defined:
              - NONE
              - BREATH_HOLD
              - REALTIME
              - GATING
              - TRACKING
              - PHASE_ORDERING
              - PHASE_RESCANNING
              - RETROSPECTIVE
              - CORRECTION
              - UNKNOWN
          - keyword: RespiratorySignalSource
            type: 1
            defined:
              - NONE
              - BELT
              - NASAL_PROBE
              - CO2_SENSOR
              - NAVIGATOR
              - MR_PHASE
              - ECG
              - SPIROMETER
              - EXTERNAL_MARKER
              - INTERNAL_MARKER
              - IMAGE
              - UNKNOWN
          - keyword: RespiratoryMotionCompensationTechniqueDescription
            type: 3
          - keyword: RespiratorySignalSourceID
            type: 3
