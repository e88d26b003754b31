# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Performed CT Acquisition
table: C.34.10-1
section: C.34.10
attributes:
  - keyword: AcquisitionProtocolElementSequence
    type: 2
    items: 0-n
    attributes:
      - include: protocol_element_identification
      - keyword: AcquisitionType
        type: 1
        defined:
          - SEQUENCED
          - SPIRAL
          - CONSTANT_ANGLE
          - STATIONARY
          - FREE
      - keyword: TubeAngle
        type: 1C
        required_if: AcquisitionType == "CONSTANT_ANGLE"
        sentence: 627effc2702a
      - keyword: ConstantVolumeFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: FluoroscopyFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: RevolutionTime
        type: 1C
        required_if: AcquisitionType != "CONSTANT_ANGLE"
        sentence: 5a2480aef87e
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
        required_if: AcquisitionType != "CONSTANT_ANGLE"
        otherwise: allowed
        sentence: 35046223eb30
      - keyword: CTDIPhantomTypeCodeSequence
        type: 1C
        required_if: present(CTDIvol)
        sentence: c6403dfdddef
        items: 1
        attributes:
          - include: code_sequence
      - keyword: CTDIvolNotificationTrigger
        type: 3
      - keyword: DLPNotificationTrigger
        type: 3
      - keyword: AcquisitionMotion
        type: 1
        defined:
          - SINGLE
          - SHUTTLE
          - NO_MOTION
          - NOT_IMPORTANT
      - keyword: AcquisitionStartLocationSequence
        type: 3
        items: 1
        attributes:
          - include: reference_location
      - keyword: AcquisitionEndLocationSequence
        type: 3
        items: 1
        attributes:
          - include: reference_location
      - keyword: CTXRayDetailsSequence
        type: 1
        items: 1-n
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
            defined:
              - NONE
              - CNR_BASED
              - DIAMETER_BASED
          - keyword: AutoKVPUpperBound
            type: 3
          - keyword: AutoKVPLowerBound
            type: 3
          - keyword: ExposureModulationType
            type: 1
            defined:
              - NONE
              - ANGULAR
              - LONGITUDINAL
              - ECG_BASED
              - ORGAN_BASED
          - keyword: FocalSpots
            type: 1
          - keyword: DataCollectionDiameter
            type: 1
          - keyword: FilterType
            type: 1
            defined:
              - NONE
              - WEDGE
              - BUTTERFLY
              - STRIP
              - MULTIPLE
              - BOWTIE
          - keyword: CardiacSynchronizationTechnique
            type: 1
            enumerated:
              - NONE
              - REALTIME
              - PROSPECTIVE
              - RETROSPECTIVE
              - PACED
          - keyword: CardiacSignalSource
            type: 1C
            required_if: CardiacSynchronizationTechnique != "NONE"
            sentence: 805a094f4967
            defined:
              - ECG
              - VCG
              - PP
          - keyword: CardiacRRIntervalSpecified
            type: 1C
            required_if: CardiacSynchronizationTechnique != "NONE"
            sentence: 805a094f4967
          - keyword: CardiacBeatRejectionTechnique
            type: 1C
            required_if: CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
            sentence: 332da0354914
            defined:
              - NONE
              - RR_INTERVAL
              - QRS_LOOP
              - PVC
          - keyword: LowRRValue
            type: 2C
            required_if: CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
            sentence: 332da0354914
          - keyword: HighRRValue
            type: 2C
            required_if: CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE")
            sentence: 332da0354914
          - keyword: SkipBeats
            type: 3
          - keyword: CardiacFramingType
            type: 1C
            required_if: fact(framing_not_forward)
            otherwise: allowed
            sentence: c541166b5a9c
            defined:
              - FORW
              - BACK
              - PCNT
          - keyword: RespiratoryMotionCompensationTechnique
            type: 1
            defined:
              - NONE
              - BREATH_HOLD
              - REALTIME
              - GATING
              - TRACKING
              - RETROSPECTIVE
              - CORRECTION
          - keyword: RespiratorySignalSource
            type: 1C
            required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "BREATH_HOLD")
            otherwise: allowed
            sentence: "0bee8fa79d80"
            defined:
              - NONE
              - BELT
              - NASAL_PROBE
              - CO2_SENSOR
              - ECG
          - keyword: RespiratoryTriggerDelayThreshold
            type: 1C
            required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME", "BREATH_HOLD")
            otherwise: allowed
            sentence: e6616663ed68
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
      - keyword: RequestedSeriesDescription
        type: 3
      - keyword: RequestedSeriesDescriptionCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ContentQualification
        type: 3
        enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
