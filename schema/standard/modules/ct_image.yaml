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
        when: top.MultienergyCTAcquisition == "YES"
        sentence: 679ac0584186
        origin: reading
  - keyword: MultienergyCTAcquisition
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 16
  - keyword: BitsStored
    type: 1
    enumerated:
      - 12
      - 13
      - 14
      - 15
      - 16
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
    defined:
      - OD
      - HU
      - US
      - MGML
      - Z_EFF
      - ED
      - EDW
      - HU_MOD
      - PCT
  - keyword: KVP
    type: 2
  - keyword: AcquisitionNumber
    type: 2
  - keyword: ScanOptions
    type: 3
  - keyword: DataCollectionDiameter
    type: 3
    otherwise: allowed
    forbidden_if: any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
  - keyword: DataCollectionCenterPatient
    type: 3
  - keyword: ReconstructionDiameter
    type: 3
  - keyword: ReconstructionTargetCenterPatient
    type: 3
  - keyword: DistanceSourceToDetector
    type: 3
    otherwise: allowed
    forbidden_if: any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
  - keyword: DistanceSourceToPatient
    type: 3
  - keyword: GantryDetectorTilt
    type: 3
  - keyword: TableHeight
    type: 3
  - keyword: RotationDirection
    type: 3
    enumerated:
      - CW
      - CC
  - keyword: ExposureTime
    type: 3
    otherwise: allowed
    forbidden_if: any(a.ExposureTimeInms != b.ExposureTimeInms for m in top.MultienergyCTAcquisitionSequence for a in m.CTExposureSequence for b in m.CTExposureSequence)
    sentence: a69442e8e360
    origin: reading
  - keyword: XRayTubeCurrent
    type: 3
    otherwise: allowed
    forbidden_if: any(a.XRayTubeCurrentInmA != b.XRayTubeCurrentInmA for m in top.MultienergyCTAcquisitionSequence for a in m.CTExposureSequence for b in m.CTExposureSequence)
    sentence: b6fa498f30cf
    origin: reading
  - keyword: Exposure
    type: 3
    otherwise: allowed
    forbidden_if: any(a.ExposureInmAs != b.ExposureInmAs for m in top.MultienergyCTAcquisitionSequence for a in m.CTExposureSequence for b in m.CTExposureSequence)
    sentence: c1c9fdcd0d6a
    origin: reading
  - keyword: ExposureInuAs
    type: 3
    otherwise: allowed
    forbidden_if: any(a.ExposureInmAs != b.ExposureInmAs for m in top.MultienergyCTAcquisitionSequence for a in m.CTExposureSequence for b in m.CTExposureSequence)
    sentence: c1c9fdcd0d6a
    origin: reading
  - keyword: FilterType
    type: 3
    otherwise: allowed
    forbidden_if: any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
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
  - keyword: GeneratorPower
    type: 3
    otherwise: allowed
    forbidden_if: any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
  - keyword: FocalSpots
    type: 3
    otherwise: allowed
    forbidden_if: any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
  - keyword: ConvolutionKernel
    type: 3
  - keyword: RevolutionTime
    type: 3
  - keyword: SingleCollimationWidth
    type: 3
    otherwise: allowed
    forbidden_if: any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
  - keyword: TotalCollimationWidth
    type: 3
    otherwise: allowed
    forbidden_if: any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(a.this != b.this for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
  - keyword: TableSpeed
    type: 3
  - keyword: TableFeedPerRotation
    type: 3
  - keyword: SpiralPitchFactor
    type: 3
  - keyword: ExposureModulationType
    type: 3
    defined:
      - NONE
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
