# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Additional X-Ray Source
table: C.8-126b
section: C.8.15.3.11
attributes:
  - keyword: CTAdditionalXRaySourceSequence
    type: 1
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
        type: 1
      - keyword: EnergyWeightingFactor
        type: 1C
        required_if: frame.FrameType[4] == "ENERGY_PROP_WT"
        otherwise: allowed
        sentence: bdedfc1537ab
