# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Image
table: C.8-3
section: C.8.2.1
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - defined:
          - AXIAL
          - LOCALIZER
        position: 3
        origin: grammar
      - defined:
          - VMI
          - MAT_SPECIFIC
          - MAT_REMOVED
          - MAT_FRACTIONAL
          - EFF_ATOMIC_NUM
          - ELECTRON_DENSITY
          - MAT_MODIFIED
          - MAT_VALUE_BASED
        position: 4
        when: unread
        sentence: 679ac0584186
  - keyword: MultienergyCTAcquisition
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME1
          - MONOCHROME2
        origin: grammar
  - keyword: BitsAllocated
    type: 1
    value_sets:
      - enumerated:
          - 16
        origin: grammar
  - keyword: BitsStored
    type: 1
    value_sets:
      - enumerated:
          - 12
          - 13
          - 14
          - 15
          - 16
        origin: grammar
  - keyword: HighBit
    type: 1
  - keyword: RescaleIntercept
    type: 1
  - keyword: RescaleSlope
    type: 1
  - keyword: RescaleType
    type: 1C
    required_if: RescaleType != "HU" or MultienergyCTAcquisition == "YES"
    otherwise: allowed
    sentence: 46cc7602b75f
    value_sets:
      - defined:
          - OD
          - HU
          - US
          - MGML
          - Z_EFF
          - ED
          - EDW
          - HU_MOD
          - PCT
        origin: grammar
  - keyword: KVP
    type: 2
  - keyword: AcquisitionNumber
    type: 2
  - keyword: ScanOptions
    type: 3
  - keyword: DataCollectionDiameter
    type: 3
    otherwise: allowed
    forbidden_if: unknown
    sentence: 8b663924956a
    origin: unread
  - keyword: DataCollectionCenterPatient
    type: 3
  - keyword: ReconstructionDiameter
    type: 3
  - keyword: ReconstructionTargetCenterPatient
    type: 3
  - keyword: DistanceSourceToDetector
    type: 3
    otherwise: allowed
    forbidden_if: unknown
    sentence: 8b663924956a
    origin: unread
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
    otherwise: allowed
    forbidden_if: unknown
    sentence: a69442e8e360
    origin: unread
  - keyword: XRayTubeCurrent
    type: 3
    otherwise: allowed
    forbidden_if: unknown
    sentence: b6fa498f30cf
    origin: unread
  - keyword: Exposure
    type: 3
    otherwise: allowed
    forbidden_if: unknown
    sentence: c1c9fdcd0d6a
    origin: unread
  - keyword: ExposureInuAs
    type: 3
    otherwise: allowed
    forbidden_if: unknown
    sentence: c1c9fdcd0d6a
    origin: unread
  - keyword: FilterType
    type: 3
    otherwise: allowed
    forbidden_if: unknown
    sentence: 8b663924956a
    origin: unread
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
    otherwise: allowed
    forbidden_if: unknown
    sentence: 8b663924956a
    origin: unread
  - keyword: FocalSpots
    type: 3
    otherwise: allowed
    forbidden_if: unknown
    sentence: 8b663924956a
    origin: unread
  - keyword: ConvolutionKernel
    type: 3
  - keyword: RevolutionTime
    type: 3
  - keyword: SingleCollimationWidth
    type: 3
    otherwise: allowed
    forbidden_if: unknown
    sentence: 8b663924956a
    origin: unread
  - keyword: TotalCollimationWidth
    type: 3
    otherwise: allowed
    forbidden_if: unknown
    sentence: 8b663924956a
    origin: unread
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
    items: 1
    attributes:
      - include: code_sequence
  - keyword: WaterEquivalentDiameter
    type: 3
  - keyword: WaterEquivalentDiameterCalculationMethodCodeSequence
    type: 1C
    required_if: present(WaterEquivalentDiameter)
    sentence: 3d79e0b979b8
    items: 1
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
    required_if: has_code(DerivationCodeSequence, "113097", "DCM")
    otherwise: allowed
    sentence: 0e99f03cd2bf
  - keyword: CTAdditionalXRaySourceSequence
    type: 3
    otherwise: allowed
    forbidden_if: MultienergyCTAcquisition == "YES"
    sentence: bb4fe2dabb91
    items: 1-n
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
        required_if: has_code(DerivationCodeSequence, "113097", "DCM")
        otherwise: allowed
        sentence: 0e99f03cd2bf
  - include: rt_equipment_mapping_and_plan_reference
  - include: three_d_rt_cone_beam_imaging_geometry_optional
