# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Performed CT Acquisition
table: C.34.10-1
section: C.34.10
attributes:
  - keyword: AcquisitionProtocolElementSequence
    type: 2
    attributes:
      - include: protocol_element_identification
      - keyword: AcquisitionType
        type: 1
      - keyword: TubeAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8b9d0213cced
      - keyword: ConstantVolumeFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: FluoroscopyFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: RevolutionTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c8d8ccd50fed
      - keyword: SingleCollimationWidth
        type: 1
      - keyword: TotalCollimationWidth
        type: 1
      - keyword: TableHeight
        type: 1
      - keyword: GantryDetectorTilt
        type: 1
      - keyword: TableSpeed
        type: 1
      - keyword: TableFeedPerRotation
        type: 1
      - keyword: SpiralPitchFactor
        type: 1
      - keyword: CTDIvol
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8c4fb40239bd
      - keyword: CTDIPhantomTypeCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2f8085510165
        attributes:
          - include: code_sequence
      - keyword: CTDIvolNotificationTrigger
        type: 3
      - keyword: DLPNotificationTrigger
        type: 3
      - keyword: AcquisitionMotion
        type: 1
        value_sets:
          - defined:
              - SINGLE
              - SHUTTLE
              - NO_MOTION
              - NOT_IMPORTANT
            origin: grammar
      - keyword: AcquisitionStartLocationSequence
        type: 3
        attributes:
          - include: reference_location
      - keyword: AcquisitionEndLocationSequence
        type: 3
        attributes:
          - include: reference_location
      - keyword: CTXRayDetailsSequence
        type: 1
        attributes:
          - keyword: BeamNumber
            type: 1
          - keyword: KVP
            type: 1
          - keyword: ExposureTimeInms
            type: 1
          - keyword: XRayTubeCurrentInmA
            type: 1
          - keyword: ExposureInmAs
            type: 1
          - keyword: AutoKVPSelectionType
            type: 1
            value_sets:
              - defined:
                  - NONE
                  - CNR_BASED
                  - DIAMETER_BASED
                origin: grammar
          - keyword: AutoKVPUpperBound
            type: 3
          - keyword: AutoKVPLowerBound
            type: 3
          - keyword: ExposureModulationType
            type: 1
            value_sets:
              - defined:
                  - NONE
                  - ANGULAR
                  - LONGITUDINAL
                  - ECG_BASED
                  - ORGAN_BASED
                origin: grammar
          - keyword: FocalSpots
            type: 1
          - keyword: DataCollectionDiameter
            type: 1
          - keyword: FilterType
            type: 1
            value_sets:
              - defined:
                  - NONE
                  - WEDGE
                  - BUTTERFLY
                  - STRIP
                  - MULTIPLE
                  - BOWTIE
                origin: grammar
          - keyword: CardiacSynchronizationTechnique
            type: 1
            value_sets:
              - enumerated:
                  - NONE
                  - REALTIME
                  - PROSPECTIVE
                  - RETROSPECTIVE
                  - PACED
                origin: grammar
          - keyword: CardiacSignalSource
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e3d8f0c70e31
            value_sets:
              - defined:
                  - ECG
                  - VCG
                  - PP
                origin: grammar
          - keyword: CardiacRRIntervalSpecified
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c162f34ef2c7
          - keyword: CardiacBeatRejectionTechnique
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 9e559e7976f9
            value_sets:
              - defined:
                  - NONE
                  - RR_INTERVAL
                  - QRS_LOOP
                  - PVC
                origin: grammar
          - keyword: LowRRValue
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 75ad2900f9f0
          - keyword: HighRRValue
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 31d9bdec78e1
          - keyword: SkipBeats
            type: 3
          - keyword: CardiacFramingType
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 8354d226112d
          - keyword: RespiratoryMotionCompensationTechnique
            type: 1
            value_sets:
              - defined:
                  - NONE
                  - BREATH_HOLD
                  - REALTIME
                  - GATING
                  - TRACKING
                  - RETROSPECTIVE
                  - CORRECTION
                origin: grammar
          - keyword: RespiratorySignalSource
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3a6c1c4e6a2d
            value_sets:
              - defined:
                  - NONE
                  - BELT
                  - NASAL_PROBE
                  - CO2_SENSOR
                  - ECG
                origin: grammar
          - keyword: RespiratoryTriggerDelayThreshold
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b97fae9db81d
          - keyword: RespiratoryTriggerType
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 6108577ccb2e
            value_sets:
              - defined:
                  - TIME
                  - AMPLITUDE
                  - BOTH
                origin: grammar
      - keyword: RequestedSeriesDescription
        type: 3
      - keyword: RequestedSeriesDescriptionCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: ContentQualification
        type: 3
        value_sets:
          - enumerated:
              - PRODUCT
              - RESEARCH
              - SERVICE
            origin: grammar
