# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_900f4c00-c0b2-471c-9cd5-32b7384395c2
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
    paragraph: para_7e6afd13-3699-407e-9628-3890e24b8898
  - keyword: RespiratoryTriggerDelayThreshold
    type: 1C
    required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME", "BREATH_HOLD") and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: dbe4d44d939e
    paragraph: para_f31dd099-1995-4942-adde-c4983138af27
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
    paragraph: para_b15ecfb0-f1c5-469f-9717-34aa72187a5e
