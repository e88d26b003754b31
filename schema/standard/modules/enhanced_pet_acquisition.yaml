# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced PET Acquisition
table: C.8.22-2
section: C.8.22.2
attributes:
  - keyword: AcquisitionStartCondition
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    defined:
      - DENS
      - RDD
      - MANU
      - AUTO
      - CARD_TRIG
      - RESP_TRIG
  - keyword: StartDensityThreshold
    type: 1C
    required_if: AcquisitionStartCondition == "DENS"
    sentence: e06f06b4f792
  - keyword: StartRelativeDensityDifferenceThreshold
    type: 1C
    required_if: AcquisitionStartCondition == "RDD"
    sentence: dfc065e94b16
  - keyword: StartCardiacTriggerCountThreshold
    type: 1C
    required_if: AcquisitionStartCondition == "CARD_TRIG"
    sentence: 7d790dc9dbda
  - keyword: StartRespiratoryTriggerCountThreshold
    type: 1C
    required_if: AcquisitionStartCondition == "RESP_TRIG"
    sentence: a124eee2625a
  - keyword: AcquisitionTerminationCondition
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    defined:
      - CNTS
      - DENS
      - RDD
      - MANU
      - OVFL
      - TIME
      - CARD_TRIG
      - RESP_TRIG
  - keyword: TerminationCountsThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "CNTS"
    sentence: ab197d90c266
  - keyword: TerminationDensityThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "DENS"
    sentence: 5348187f154f
  - keyword: TerminationRelativeDensityThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "RDD"
    sentence: 1af2fef8c852
  - keyword: TerminationTimeThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "TIME"
    sentence: e84e43f4df25
  - keyword: TerminationCardiacTriggerCountThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "CARD_TRIG"
    sentence: f1307460803a
  - keyword: TerminationRespiratoryTriggerCountThreshold
    type: 1C
    required_if: AcquisitionTerminationCondition == "RESP_TRIG"
    sentence: ffe19ad4f44b
  - keyword: TypeOfDetectorMotion
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    defined:
      - STATIONARY
      - STEP AND SHOOT
      - CONTINUOUS
      - WOBBLE
      - CLAMSHELL
  - keyword: DetectorGeometry
    type: 1C
    required_if: ImageType[1] == "ORIGINAL" and TypeOfDetectorMotion == "STATIONARY"
    otherwise: ImageType[1] == "DERIVED" and TypeOfDetectorMotion == "STATIONARY"
    sentence: fddc1e74e0a6
    defined:
      - CYLINDRICAL_RING
      - CYL_RING_PARTIAL
      - MULTIPLE_PLANAR
      - MUL_PLAN_PARTIAL
  - keyword: TransverseDetectorSeparation
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
  - keyword: AxialDetectorDimension
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
  - keyword: CollimatorType
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    defined:
      - NONE
      - RING
  - keyword: CoincidenceWindowWidth
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
  - keyword: EnergyWindowRangeSequence
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    items: 1-n
    attributes:
      - keyword: EnergyWindowLowerLimit
        type: 1
      - keyword: EnergyWindowUpperLimit
        type: 1
  - keyword: TableMotion
    type: 1
    enumerated:
      - STATIC
      - DYNAMIC
  - keyword: TimeOfFlightInformationUsed
    type: 1
    enumerated:
      - "TRUE"
      - "FALSE"
  - include: mandatory_view_and_slice_progression_direction
  - keyword: IsocenterPosition
    type: 3
  - keyword: ScanProgressionDirection
    type: 3
    enumerated:
      - FEET_TO_HEAD
      - HEAD_TO_FEET
