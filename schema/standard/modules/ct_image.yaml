# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_103595fc-571f-42e8-9b53-5817bfd89d15
  - keyword: MultienergyCTAcquisition
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_6096d284-eeea-4733-9cb7-6c6b9f96c0ce
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_3e737f68-9469-4c38-b83e-43c0fed6a903
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
    paragraph: para_8f97ab4a-61c8-44d9-b173-199babac7a1f
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 16
    paragraph: para_5657e856-ec6e-4968-81f8-da03e27757e6
  - keyword: BitsStored
    type: 1
    enumerated:
      - 12
      - 13
      - 14
      - 15
      - 16
    paragraph: para_92fc5f88-abe8-4f02-b3ee-5d408e9b37aa
  - keyword: HighBit
    type: 1
    paragraph: para_b59d4f69-12f1-4891-8279-9c8065ed54b9
  - keyword: RescaleIntercept
    type: 1
    paragraph: para_0e37aafb-87a0-4845-a9d6-3a0e665ddebf
  - keyword: RescaleSlope
    type: 1
    paragraph: para_e21b0558-fe4d-4e75-a0cb-5e85d2a06d3a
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
    paragraph: para_ab95f11d-d7d0-40ec-b526-92220d1aafac
  - keyword: KVP
    type: 2
    paragraph: para_455d4887-b8fd-415c-8854-4b98b48a6ddd
  - keyword: AcquisitionNumber
    type: 2
    paragraph: para_70be8a0f-d973-427b-8199-523d9a69d23f
  - keyword: ScanOptions
    type: 3
    paragraph: para_651687b4-54d3-4183-8b21-17cb571f58a9
  - keyword: DataCollectionDiameter
    type: 3
    otherwise: allowed
    forbidden_if: any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
    paragraph: para_c82d6df2-9bdb-45b0-b5dd-c7256f3e01a5
  - keyword: DataCollectionCenterPatient
    type: 3
    paragraph: para_a5aeb08b-e323-4b12-a651-2ba4261601c5
  - keyword: ReconstructionDiameter
    type: 3
    paragraph: para_6851c6f6-45b9-484b-b2ec-e0e1bc9f6e1d
  - keyword: ReconstructionTargetCenterPatient
    type: 3
    paragraph: para_13c86aaa-4be4-4550-afed-8d17c376eca1
  - keyword: DistanceSourceToDetector
    type: 3
    otherwise: allowed
    forbidden_if: any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
    paragraph: para_b6708ff0-9d5f-458b-9fcb-cd148ae11141
  - keyword: DistanceSourceToPatient
    type: 3
    paragraph: para_5824fadf-f145-4751-86d5-9255f9f232b8
  - keyword: GantryDetectorTilt
    type: 3
    paragraph: para_1c04b44c-7569-41a3-9f3f-258e5882a18f
  - keyword: TableHeight
    type: 3
    paragraph: para_ba8e9aec-3ea7-471f-914e-f54c083f73ba
  - keyword: RotationDirection
    type: 3
    enumerated:
      - CW
      - CC
    paragraph: para_ca11ae2e-0ce2-4e7b-a55c-09147052801d
  - keyword: ExposureTime
    type: 3
    otherwise: allowed
    forbidden_if: any(a.ExposureTimeInms != b.ExposureTimeInms for m in top.MultienergyCTAcquisitionSequence for a in m.CTExposureSequence for b in m.CTExposureSequence)
    sentence: a69442e8e360
    origin: reading
    paragraph: para_4a2d5043-d48b-49c7-8a75-3bf34eb0eef2
  - keyword: XRayTubeCurrent
    type: 3
    otherwise: allowed
    forbidden_if: any(a.XRayTubeCurrentInmA != b.XRayTubeCurrentInmA for m in top.MultienergyCTAcquisitionSequence for a in m.CTExposureSequence for b in m.CTExposureSequence)
    sentence: b6fa498f30cf
    origin: reading
    paragraph: para_8571572f-9eab-42ee-946c-75c9dd2e374e
  - keyword: Exposure
    type: 3
    otherwise: allowed
    forbidden_if: any(a.ExposureInmAs != b.ExposureInmAs for m in top.MultienergyCTAcquisitionSequence for a in m.CTExposureSequence for b in m.CTExposureSequence)
    sentence: c1c9fdcd0d6a
    origin: reading
    paragraph: para_8fb6e200-fbf6-4ce7-9657-5cb3eb4fed4b
  - keyword: ExposureInuAs
    type: 3
    otherwise: allowed
    forbidden_if: any(a.ExposureInmAs != b.ExposureInmAs for m in top.MultienergyCTAcquisitionSequence for a in m.CTExposureSequence for b in m.CTExposureSequence)
    sentence: c1c9fdcd0d6a
    origin: reading
    paragraph: para_a3ca1769-6079-4743-9966-1c1b93f2cd26
  - keyword: FilterType
    type: 3
    otherwise: allowed
    forbidden_if: any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
    paragraph: para_9baf47b4-6ed7-48b5-a3c0-2a7f6c6f8d95
  - keyword: FilterMaterial
    type: 3
    defined:
      - ALUMINUM
      - COPPER
      - EUROPIUM
      - LEAD
      - MOLYBDENUM
      - NIOBIUM
      - RHODIUM
      - SILVER
      - TANTALUM
      - TIN
    paragraph: para_0aa85974-5217-43d8-98d2-71917a02ae5f
  - keyword: GeneratorPower
    type: 3
    otherwise: allowed
    forbidden_if: any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
    paragraph: para_4bb60d56-5856-4d78-8527-7e20cd445694
  - keyword: FocalSpots
    type: 3
    otherwise: allowed
    forbidden_if: any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
    paragraph: para_b3a14fb5-72e5-4f9e-919a-0ccc6cd297b3
  - keyword: ConvolutionKernel
    type: 3
    paragraph: para_f13f75ee-3281-4b1e-9b77-ba6956db23cb
  - keyword: RevolutionTime
    type: 3
    paragraph: para_adb748ea-3f0f-4cb9-9959-0c6a61352a34
  - keyword: SingleCollimationWidth
    type: 3
    otherwise: allowed
    forbidden_if: any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
    paragraph: para_cad7e707-518f-43c2-8759-8970dd470062
  - keyword: TotalCollimationWidth
    type: 3
    otherwise: allowed
    forbidden_if: any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
    sentence: 8b663924956a
    origin: reading
    paragraph: para_08f29d85-7734-43a0-87d3-78d25bdeb9fe
  - keyword: TableSpeed
    type: 3
    paragraph: para_773a6bc2-4baa-46a7-a51b-4db61c6c67de
  - keyword: TableFeedPerRotation
    type: 3
    paragraph: para_14f76160-b1b0-4a64-9a4d-2215c3169235
  - keyword: SpiralPitchFactor
    type: 3
    paragraph: para_cc1d66fb-04a9-468f-bb5f-9ebe1ef4cba2
  - keyword: ExposureModulationType
    type: 3
    defined:
      - NONE
    paragraph: para_90a995be-6aab-4e82-b208-4953f4ad496f
  - keyword: CTDIvol
    type: 3
    paragraph: para_09bdd59a-8bbd-41ca-9450-8ec24ef86cc4
  - keyword: CTDIPhantomTypeCodeSequence
    type: 3
    items: 1
    paragraph: para_707738c7-e12c-4838-8497-5209f36355a8
    attributes:
      - include: code_sequence
        paragraph: para_cff3440f-e770-42d5-bf1c-1f7341f242f7
  - keyword: WaterEquivalentDiameter
    type: 3
    paragraph: para_093044a7-a91d-46a2-851f-83198616f5f9
  - keyword: WaterEquivalentDiameterCalculationMethodCodeSequence
    type: 1C
    required_if: present(WaterEquivalentDiameter)
    sentence: 3d79e0b979b8
    items: 1
    paragraph: para_40a15f48-ce55-48f6-b573-a62023ccc426
    attributes:
      - include: code_sequence
        paragraph: para_9882661d-2c8f-48d2-958c-a100106d42fe
  - keyword: ImageAndFluoroscopyAreaDoseProduct
    type: 3
    paragraph: para_534c4d87-40b7-4f01-a240-6b197deeda0b
  - include: general_anatomy_optional
    paragraph: para_c6384d47-8794-4d75-97b2-fa1b84fad154
  - include: optional_view_and_slice_progression_direction
    paragraph: para_89c80ac3-83db-4569-810f-40d88bfedcff
  - keyword: CalciumScoringMassFactorPatient
    type: 3
    paragraph: para_e7738f5c-21ce-49c8-a88a-c203edd9d826
  - keyword: CalciumScoringMassFactorDevice
    type: 3
    paragraph: para_7d051117-3fb1-4bb2-ba1f-60a9b4ef4b45
  - keyword: EnergyWeightingFactor
    type: 1C
    required_if: has_code(DerivationCodeSequence, "113097", "DCM")
    otherwise: allowed
    sentence: 0e99f03cd2bf
    paragraph: para_1b0165ed-7589-4f3a-826e-b31d15e2e3a9
  - keyword: CTAdditionalXRaySourceSequence
    type: 3
    otherwise: allowed
    forbidden_if: MultienergyCTAcquisition == "YES"
    sentence: bb4fe2dabb91
    items: 1-n
    paragraph: para_2b96e55f-3b93-401a-87ce-a3b10ba7fa42
    attributes:
      - keyword: KVP
        type: 1
        paragraph: para_4e10b4af-f830-4707-8af1-0eb6008d1164
      - keyword: XRayTubeCurrentInmA
        type: 1
        paragraph: para_86776c4c-cf2c-43d1-ad19-7a99a28a5ec2
      - keyword: DataCollectionDiameter
        type: 1
        paragraph: para_f3d93cb6-3b92-4485-82e6-8cbfe5aba8de
      - keyword: FocalSpots
        type: 1
        paragraph: para_10c700fc-759a-48ac-8754-b805baeba249
      - keyword: FilterType
        type: 1
        paragraph: para_b6e9e389-c1e1-4e48-9903-53d8d8a90db4
      - keyword: FilterMaterial
        type: 1
        defined:
          - ALUMINUM
          - COPPER
          - EUROPIUM
          - LEAD
          - MOLYBDENUM
          - NIOBIUM
          - RHODIUM
          - SILVER
          - TANTALUM
          - TIN
        paragraph: para_36b0f566-b32a-4cd6-bc3d-8d05c067d074
      - keyword: ExposureInmAs
        type: 3
        paragraph: para_9d0d30be-b24f-4841-94ac-dfbb4b6b6897
      - keyword: EnergyWeightingFactor
        type: 1C
        required_if: has_code(DerivationCodeSequence, "113097", "DCM")
        otherwise: allowed
        sentence: 0e99f03cd2bf
        paragraph: para_b9df2b97-dca4-400b-af53-a482ccca7d45
  - include: rt_equipment_mapping_and_plan_reference
    paragraph: para_1566675e-5a62-46c1-98cb-fb180ae18228
