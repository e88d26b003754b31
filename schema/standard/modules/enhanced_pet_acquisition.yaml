# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced PET Acquisition
table: C.8.22-2
section: C.8.22.2
attributes:
  - keyword: AcquisitionStartCondition
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 216bc5629116
  - keyword: StartDensityThreshold
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 15fa4522d1a0
  - keyword: StartRelativeDensityDifferenceThreshold
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: dfabfef0c7a1
  - keyword: StartCardiacTriggerCountThreshold
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 77a65ac330de
  - keyword: StartRespiratoryTriggerCountThreshold
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 35f0c2840a7a
  - keyword: AcquisitionTerminationCondition
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 904ec0d4188a
  - keyword: TerminationCountsThreshold
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 63598cced1ad
  - keyword: TerminationDensityThreshold
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 28642250b4b2
  - keyword: TerminationRelativeDensityThreshold
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d53ad3f7a11c
  - keyword: TerminationTimeThreshold
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fac804afdbea
  - keyword: TerminationCardiacTriggerCountThreshold
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6fb658cc4ab2
  - keyword: TerminationRespiratoryTriggerCountThreshold
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1214c11698df
  - keyword: TypeOfDetectorMotion
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b483477e530b
    value_sets:
      - defined:
          - STATIONARY
          - STEP AND SHOOT
          - CONTINUOUS
          - WOBBLE
          - CLAMSHELL
        origin: grammar
  - keyword: DetectorGeometry
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1f85ec599535
    value_sets:
      - defined:
          - CYLINDRICAL_RING
          - CYL_RING_PARTIAL
          - MULTIPLE_PLANAR
          - MUL_PLAN_PARTIAL
        origin: grammar
  - keyword: TransverseDetectorSeparation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ea6521679080
  - keyword: AxialDetectorDimension
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bbf3cf4b88ac
  - keyword: CollimatorType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d90aea0b0c87
    value_sets:
      - defined:
          - NONE
          - RING
        origin: grammar
  - keyword: CoincidenceWindowWidth
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 186432a6672a
  - keyword: EnergyWindowRangeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ee9fa0c97318
    attributes:
      - keyword: EnergyWindowLowerLimit
        type: 1
      - keyword: EnergyWindowUpperLimit
        type: 1
  - keyword: TableMotion
    type: 1
    value_sets:
      - enumerated:
          - STATIC
          - DYNAMIC
        origin: grammar
  - keyword: TimeOfFlightInformationUsed
    type: 1
    value_sets:
      - enumerated:
          - "TRUE"
          - "FALSE"
        origin: grammar
  - include: mandatory_view_and_slice_progression_direction
  - keyword: IsocenterPosition
    type: 3
  - keyword: ScanProgressionDirection
    type: 3
    value_sets:
      - enumerated:
          - FEET_TO_HEAD
          - HEAD_TO_FEET
        origin: grammar
