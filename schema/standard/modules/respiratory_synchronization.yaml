# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Respiratory Synchronization
table: C.7.6.18-2
section: C.7.6.18.2
attributes:
  - keyword: RespiratoryMotionCompensationTechnique
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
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
  - keyword: RespiratorySignalSource
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and RespiratoryMotionCompensationTechnique != "NONE"
    otherwise: ImageType[1] == "DERIVED" and RespiratoryMotionCompensationTechnique != "NONE"
    sentence: 23f91f643bd0
    defined:
      - NONE
      - BELT
      - NASAL_PROBE
      - CO2_SENSOR
      - NAVIGATOR
      - MR_PHASE
      - ECG
  - keyword: RespiratoryTriggerDelayThreshold
    type: 1C
    required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME", "BREATH_HOLD") and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: dbe4d44d939e
  - keyword: RespiratoryTriggerType
    type: 1C
    required_if: fact(respiratory_trigger_not_time)
    otherwise: allowed
    sentence: c1178a4867e4
    origin: reading
    defined:
      - TIME
      - AMPLITUDE
      - BOTH
