# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Performed XA Acquisition
table: C.34.17-1
section: C.34.17
attributes:
  - keyword: AcquisitionProtocolElementSequence
    type: 2
    items: 0-n
    paragraph: para_c800da66-2618-4307-b36b-24124083e5ac
    attributes:
      - include: protocol_element_identification
        paragraph: para_e3085fc6-f83b-449f-a05e-4d08837dd591
      - include: general_procedure_protocol_reference
        paragraph: para_9cf01aab-4e50-4805-833d-2b837e909a28
      - keyword: RadiationSetting
        type: 1
        enumerated:
          - SC
          - GR
        paragraph: para_12fcc712-17c8-4115-9ad2-c6f5149b4232
      - keyword: AcquisitionMode
        type: 1
        paragraph: para_e66c5ace-0184-4f78-8730-0a4c447bb6ab
      - keyword: ScanOptions
        type: 3
        defined:
          - TOMO
          - CHASE
          - STEP
          - ROTA
        paragraph: para_14592dfd-0ff0-47a3-ab85-388702d80953
      - keyword: DoseModeName
        type: 3
        paragraph: para_b4583abc-9760-4af1-b537-a03f8a64ae0b
      - keyword: AcquiredSubtractionMaskFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_678e58e5-17a5-4538-9397-cf9d35b68620
      - keyword: FluoroscopyPersistenceFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_6e24a9a4-83a1-4f2e-9142-3686fae195da
      - keyword: FluoroscopyLastImageHoldPersistenceFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_8f65fc67-142d-4e50-a2c4-89ab260fce57
      - keyword: UpperLimitNumberOfPersistentFluoroscopyFrames
        type: 3
        paragraph: para_97c23a66-cbf9-4326-afdd-3629875724f9
      - keyword: ContrastBolusAutoInjectionTriggerFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_ce7b34c5-84b3-4f41-9c8e-9c957c33ff9a
      - keyword: ContrastBolusInjectionDelay
        type: 3
        paragraph: para_0505793c-88cb-416e-9197-3b90849097c3
      - keyword: ContrastBolusIngredientOpaque
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_4f151d07-3f4c-4538-b16a-a883eee3920e
      - keyword: XAAcquisitionPhaseDetailsSequence
        type: 3
        items: 1-n
        paragraph: para_284b7e8b-2b1f-4cce-8b89-6db9a1939395
        attributes:
          - keyword: XAAcquisitionDuration
            type: 3
            paragraph: para_5f42fc5e-09ec-45ba-bcf4-9ad5bfdf45f6
          - keyword: XAAcquisitionFrameRate
            type: 1
            paragraph: para_5994fbba-1dea-4649-9e86-63845e3b002e
      - keyword: PlanesInAcquisition
        type: 3
        enumerated:
          - SINGLE PLANE
          - BIPLANE
          - UNDEFINED
        paragraph: para_837c2c2c-c70c-4f0e-af17-7c90a378f149
      - keyword: XAPlaneDetailsSequence
        type: 3
        items: 1-n
        paragraph: para_9994bef8-65fe-4f16-a3dd-d7cff5583518
        attributes:
          - keyword: PlaneIdentification
            type: 1
            defined:
              - MONOPLANE
              - PLANE A
              - PLANE B
            paragraph: para_7fc1a04a-5d7e-41db-92b5-2f3a29649374
          - keyword: BeamNumber
            type: 1
            paragraph: para_69865ebd-fa80-43d2-89d7-a0b4495dfdcd
          - keyword: KVP
            type: 3
            paragraph: para_1f3f2736-0a20-4684-96eb-6806e45ea002
          - keyword: XRayTubeCurrentInmA
            type: 3
            paragraph: para_6025b7c4-dc99-47f8-81f9-1fa4eb72630e
          - keyword: ExposureTimeInms
            type: 3
            paragraph: para_5a6834e3-d314-4ae2-ac16-b4f64622b5e9
          - keyword: ExposureInmAs
            type: 3
            paragraph: para_ce936570-e0ed-4911-98c3-d8125c2a82ce
          - keyword: AveragePulseWidth
            type: 3
            paragraph: para_0b0d207c-f0a3-43bf-8d11-e8bb07388377
          - keyword: FocalSpots
            type: 3
            paragraph: para_312f2cab-37e9-4db3-9eac-cd12783ab222
          - keyword: AcquisitionFieldOfViewLabel
            type: 3
            paragraph: para_b611c112-3a8b-483b-8907-d7b92dde6204
          - keyword: FieldOfViewDimensionsInFloat
            type: 3
            paragraph: para_f50ba90a-492b-4b09-aef7-5625eac36858
          - keyword: XRayFilterDetailsSequence
            type: 3
            items: 1-n
            paragraph: para_5d8b00ec-e773-4b19-8540-6cbfaa18ddd5
            attributes:
              - keyword: FilterThicknessMinimum
                type: 3
                paragraph: para_671f9bce-4bea-42d9-a971-70489d6ac692
              - keyword: FilterThicknessMaximum
                type: 3
                paragraph: para_9ae641e6-362d-483f-9147-208cc92d4a85
              - keyword: FilterType
                type: 3
                defined:
                  - STRIP
                  - WEDGE
                  - BUTTERFLY
                  - MULTIPLE
                  - FLAT
                  - NONE
                paragraph: para_5242a4a4-ce63-496b-9766-ea43086d3a20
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
                paragraph: para_cc5101b5-6b83-471c-8c23-77243f0a5cc8
          - keyword: DetectorBinning
            type: 3
            paragraph: para_ab0c9eb0-0e0d-4d56-a815-9e0575307ab5
          - keyword: BitsStored
            type: 3
            paragraph: para_6c18fcaa-b9f4-434f-8521-aadffafa9ced
          - keyword: Rows
            type: 3
            paragraph: para_b6842451-8860-47fc-b841-855fc164e42b
          - keyword: Columns
            type: 3
            paragraph: para_7d746417-0979-47c3-971f-ae3c299e7271
          - keyword: PrimaryPositionerScanStartAngle
            type: 3
            paragraph: para_2b010606-4729-451c-9650-e48443a6d910
          - keyword: SecondaryPositionerScanStartAngle
            type: 3
            paragraph: para_bbec7865-880e-49b4-88c5-9a72bd805d83
          - keyword: PrimaryPositionerScanArc
            type: 3
            paragraph: para_0942f61d-dd27-4cfc-8443-dae55505415c
          - keyword: SecondaryPositionerScanArc
            type: 3
            paragraph: para_8eb3db9e-ef53-448c-806c-0b8613cc1f68
          - keyword: PrimaryPositionerIncrement
            type: 3
            paragraph: para_688846ef-d232-46fa-9b40-edf4f1e1c547
          - keyword: SecondaryPositionerIncrement
            type: 3
            paragraph: para_26e52f6a-c8b0-4982-a725-69d682345c63
          - keyword: DistanceSourceToDetector
            type: 3
            paragraph: para_681153e3-b464-4db9-ad36-891871c32176
      - keyword: RequestedSeriesDescription
        type: 3
        paragraph: para_2f9ce014-eeec-425c-a3fa-84f61c7bd546
      - keyword: RequestedSeriesDescriptionCodeSequence
        type: 3
        items: 1
        paragraph: para_7c3b60f0-b77d-49e4-80f5-04849c7c8224
        attributes:
          - include: code_sequence
            paragraph: para_84546864-7a17-4f20-acac-0fcf1a9da1d1
      - keyword: ContentQualification
        type: 3
        enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
        paragraph: para_c7ab6731-f4ae-41c6-8463-be4a23ca6a95
