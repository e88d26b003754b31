# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Respiratory Synchronization
table: C.7.6.18-2
section: C.7.6.18.2
attributes:
  - keyword: RespiratoryMotionCompensationTechnique
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ee19fb2d3703
    value_sets:
      - defined:
          - NONE
          - BREATH_HOLD
          - REALTIME
          - GATING
          - TRACKING
          - PHASE_ORDERING
          - PHASE_RESCANNING
          - RETROSPECTIVE
          - CORRECTION
        origin: grammar
  - keyword: RespiratorySignalSource
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ba9a328131d3
    value_sets:
      - defined:
          - NONE
          - BELT
          - NASAL_PROBE
          - CO2_SENSOR
          - NAVIGATOR
          - MR_PHASE
          - ECG
        origin: grammar
  - keyword: RespiratoryTriggerDelayThreshold
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2235f5c77a98
  - keyword: RespiratoryTriggerType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1fd9ea76eb45
    value_sets:
      - defined:
          - TIME
          - AMPLITUDE
          - BOTH
        origin: grammar
