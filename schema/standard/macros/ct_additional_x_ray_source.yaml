# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Additional X-Ray Source
table: C.8-126b
section: C.8.15.3.11
attributes:
  - keyword: CTAdditionalXRaySourceSequence
    type: 1
    items: 1-n
    paragraph: para_73f3253e-4545-420e-ab03-9d87941db8e7
    attributes:
      - keyword: KVP
        type: 1
        paragraph: para_5bd79e49-8c04-47c5-9ea0-b164284c35fd
      - keyword: XRayTubeCurrentInmA
        type: 1
        paragraph: para_c06c6d41-98b3-4c7f-8cca-5d89254b8289
      - keyword: DataCollectionDiameter
        type: 1
        paragraph: para_14ccea3e-1c38-404f-b8cb-b53db094bd3e
      - keyword: FocalSpots
        type: 1
        paragraph: para_e565e995-cb02-4cdb-b345-2c4cf6d8eb01
      - keyword: FilterType
        type: 1
        paragraph: para_fb3935d3-44bc-450d-815c-e1292402db0b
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
        paragraph: para_0dee45a4-c6ee-4516-b900-96b42ce55e19
      - keyword: ExposureInmAs
        type: 1
        paragraph: para_e2695da1-c27a-4c46-9956-e3aec59b86a3
      - keyword: EnergyWeightingFactor
        type: 1C
        required_if: frame.FrameType[4] == "ENERGY_PROP_WT"
        otherwise: allowed
        sentence: bdedfc1537ab
        paragraph: para_0c1f2af2-85b8-4e2f-9a43-74fd54ee2189
