# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Performed XA Acquisition
table: C.34.17-1
section: C.34.17
attributes:
  - keyword: AcquisitionProtocolElementSequence
    type: 2
    items: 0-n
    attributes:
      - include: protocol_element_identification
      - include: general_procedure_protocol_reference
      - keyword: RadiationSetting
        type: 1
        enumerated:
          - SC
          - GR
      - keyword: AcquisitionMode
        type: 1
      - keyword: ScanOptions
        type: 3
      - keyword: DoseModeName
        type: 3
      - keyword: AcquiredSubtractionMaskFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: FluoroscopyPersistenceFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: FluoroscopyLastImageHoldPersistenceFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: UpperLimitNumberOfPersistentFluoroscopyFrames
        type: 3
      - keyword: ContrastBolusAutoInjectionTriggerFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: ContrastBolusInjectionDelay
        type: 3
      - keyword: ContrastBolusIngredientOpaque
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: XAAcquisitionPhaseDetailsSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: XAAcquisitionDuration
            type: 3
          - keyword: XAAcquisitionFrameRate
            type: 1
      - keyword: PlanesInAcquisition
        type: 3
        enumerated:
          - SINGLE PLANE
          - BIPLANE
          - UNDEFINED
      - keyword: XAPlaneDetailsSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: PlaneIdentification
            type: 1
          - keyword: BeamNumber
            type: 1
          - keyword: KVP
            type: 3
          - keyword: XRayTubeCurrentInmA
            type: 3
          - keyword: ExposureTimeInms
            type: 3
          - keyword: ExposureInmAs
            type: 3
          - keyword: AveragePulseWidth
            type: 3
          - keyword: FocalSpots
            type: 3
          - keyword: AcquisitionFieldOfViewLabel
            type: 3
          - keyword: FieldOfViewDimensionsInFloat
            type: 3
          - keyword: XRayFilterDetailsSequence
            type: 3
            items: 1-n
            attributes:
              - keyword: FilterThicknessMinimum
                type: 3
              - keyword: FilterThicknessMaximum
                type: 3
              - keyword: FilterType
                type: 3
                defined:
                  - STRIP
                  - WEDGE
                  - BUTTERFLY
                  - MULTIPLE
                  - FLAT
                  - NONE
              - keyword: FilterMaterial
                type: 3
                defined:
                  - MOLYBDENUM
                  - ALUMINUM
                  - COPPER
                  - RHODIUM
                  - NIOBIUM
                  - EUROPIUM
                  - LEAD
          - keyword: DetectorBinning
            type: 3
          - keyword: BitsStored
            type: 3
          - keyword: Rows
            type: 3
          - keyword: Columns
            type: 3
          - keyword: PrimaryPositionerScanStartAngle
            type: 3
          - keyword: SecondaryPositionerScanStartAngle
            type: 3
          - keyword: PrimaryPositionerScanArc
            type: 3
          - keyword: SecondaryPositionerScanArc
            type: 3
          - keyword: PrimaryPositionerIncrement
            type: 3
          - keyword: SecondaryPositionerIncrement
            type: 3
          - keyword: DistanceSourceToDetector
            type: 3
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
