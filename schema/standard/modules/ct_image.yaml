# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Image
table: C.8-3
section: C.8.2.1
attributes:
  - keyword: ImageType
    type: 1
  - keyword: MultienergyCTAcquisition
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: RescaleIntercept
    type: 1
  - keyword: RescaleSlope
    type: 1
  - keyword: RescaleType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3bd1ed4c864c
  - keyword: KVP
    type: 2
  - keyword: AcquisitionNumber
    type: 2
  - keyword: ScanOptions
    type: 3
  - keyword: DataCollectionDiameter
    type: 3
  - keyword: DataCollectionCenterPatient
    type: 3
  - keyword: ReconstructionDiameter
    type: 3
  - keyword: ReconstructionTargetCenterPatient
    type: 3
  - keyword: DistanceSourceToDetector
    type: 3
  - keyword: DistanceSourceToPatient
    type: 3
  - keyword: GantryDetectorTilt
    type: 3
  - keyword: TableHeight
    type: 3
  - keyword: RotationDirection
    type: 3
    value_sets:
      - enumerated:
          - CW
          - CC
        origin: grammar
  - keyword: ExposureTime
    type: 3
  - keyword: XRayTubeCurrent
    type: 3
  - keyword: Exposure
    type: 3
  - keyword: ExposureInuAs
    type: 3
  - keyword: FilterType
    type: 3
  - keyword: FilterMaterial
    type: 3
    value_sets:
      - defined:
          - MOLYBDENUM
          - ALUMINUM
          - COPPER
          - RHODIUM
          - NIOBIUM
          - EUROPIUM
          - LEAD
        origin: grammar
  - keyword: GeneratorPower
    type: 3
  - keyword: FocalSpots
    type: 3
  - keyword: ConvolutionKernel
    type: 3
  - keyword: RevolutionTime
    type: 3
  - keyword: SingleCollimationWidth
    type: 3
  - keyword: TotalCollimationWidth
    type: 3
  - keyword: TableSpeed
    type: 3
  - keyword: TableFeedPerRotation
    type: 3
  - keyword: SpiralPitchFactor
    type: 3
  - keyword: ExposureModulationType
    type: 3
    value_sets:
      - defined:
          - NONE
        origin: grammar
  - keyword: CTDIvol
    type: 3
  - keyword: CTDIPhantomTypeCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: WaterEquivalentDiameter
    type: 3
  - keyword: WaterEquivalentDiameterCalculationMethodCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4bdaf23a0094
    attributes:
      - include: code_sequence
  - keyword: ImageAndFluoroscopyAreaDoseProduct
    type: 3
  - include: general_anatomy_optional
  - include: optional_view_and_slice_progression_direction
  - keyword: CalciumScoringMassFactorPatient
    type: 3
  - keyword: CalciumScoringMassFactorDevice
    type: 3
  - keyword: EnergyWeightingFactor
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b981578ae1f5
  - keyword: CTAdditionalXRaySourceSequence
    type: 3
    attributes:
      - keyword: KVP
        type: 1
      - keyword: XRayTubeCurrentInmA
        type: 1
      - keyword: DataCollectionDiameter
        type: 1
      - keyword: FocalSpots
        type: 1
      - keyword: FilterType
        type: 1
      - keyword: FilterMaterial
        type: 1
      - keyword: ExposureInmAs
        type: 3
      - keyword: EnergyWeightingFactor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5c6a6204337d
  - include: rt_equipment_mapping_and_plan_reference
  - include: three_d_rt_cone_beam_imaging_geometry_optional
