# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: US Region Calibration
table: C.8-17
section: C.8.5.5
attributes:
  - keyword: SequenceOfUltrasoundRegions
    type: 1
    items: 1-n
    attributes:
      - keyword: RegionLocationMinX0
        type: 1
      - keyword: RegionLocationMinY0
        type: 1
      - keyword: RegionLocationMaxX1
        type: 1
      - keyword: RegionLocationMaxY1
        type: 1
      - keyword: PhysicalUnitsXDirection
        type: 1
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          - 7
          - 8
          - 9
          - 10
          - 11
          - 12
      - keyword: PhysicalUnitsYDirection
        type: 1
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          - 7
          - 8
          - 9
          - 10
          - 11
          - 12
      - keyword: PhysicalDeltaX
        type: 1
      - keyword: PhysicalDeltaY
        type: 1
      - keyword: ReferencePixelX0
        type: 3
      - keyword: ReferencePixelY0
        type: 3
      - keyword: ReferencePixelPhysicalValueX
        type: 3
      - keyword: ReferencePixelPhysicalValueY
        type: 3
      - keyword: RegionSpatialFormat
        type: 1
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
      - keyword: RegionDataType
        type: 1
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          - 7
          - 8
          - 10
          - 11
          - 12
          - 13
          - 14
          - 15
          - 16
          - 17
          - 18
      - keyword: RegionFlags
        type: 1
      - keyword: PixelComponentOrganization
        type: 1C
        required_if: fact(pixel_components_calibrated)
        sentence: 07c701eca57e
        enumerated:
          - 0
          - 1
          - 2
          - 3
      - keyword: PixelComponentMask
        type: 1C
        required_if: PixelComponentOrganization == 0
        sentence: 8ae092f40ac9
        origin: reading
      - keyword: PixelComponentRangeStart
        type: 1C
        required_if: PixelComponentOrganization == 1
        sentence: cc669ea5692f
        origin: reading
      - keyword: PixelComponentRangeStop
        type: 1C
        required_if: PixelComponentOrganization == 1
        sentence: cc669ea5692f
        origin: reading
      - keyword: PixelComponentPhysicalUnits
        type: 1C
        required_if: present(PixelComponentOrganization)
        sentence: ef533890938b
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          - 7
          - 8
          - 9
          - 10
          - 11
          - 12
      - keyword: PixelComponentDataType
        type: 1C
        required_if: present(PixelComponentOrganization)
        sentence: ef533890938b
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          - 7
          - 8
          - 9
          - 10
      - keyword: NumberOfTableBreakPoints
        type: 1C
        required_if: PixelComponentOrganization in (0, 1)
        sentence: 53de9753ae7f
      - keyword: TableOfXBreakPoints
        type: 1C
        required_if: PixelComponentOrganization in (0, 1)
        sentence: 53de9753ae7f
      - keyword: TableOfYBreakPoints
        type: 1C
        required_if: PixelComponentOrganization in (0, 1)
        sentence: 53de9753ae7f
      - keyword: NumberOfTableEntries
        type: 1C
        required_if: PixelComponentOrganization in (2, 3)
        sentence: 12b1be7e6bc6
      - keyword: TableOfPixelValues
        type: 1C
        required_if: PixelComponentOrganization == 2
        sentence: a35659c76748
      - keyword: TableOfParameterValues
        type: 1C
        required_if: PixelComponentOrganization == 2
        sentence: 63dc9c33b5e7
      - keyword: PixelValueMappingCodeSequence
        type: 1C
        required_if: PixelComponentOrganization == 3
        sentence: f26f55b17bd3
        items: 1-n
        checks:
          - require: count(this) == NumberOfTableEntries
            sentence: 52e7621e07f1
        attributes:
          - include: code_sequence
      - keyword: TransducerFrequency
        type: 3
      - keyword: PulseRepetitionFrequency
        type: 3
      - keyword: DopplerCorrectionAngle
        type: 3
      - keyword: SteeringAngle
        type: 3
      - keyword: DopplerSampleVolumeXPosition
        type: 3
      - keyword: DopplerSampleVolumeYPosition
        type: 3
      - keyword: TMLinePositionX0
        type: 3
      - keyword: TMLinePositionY0
        type: 3
      - keyword: TMLinePositionX1
        type: 3
      - keyword: TMLinePositionY1
        type: 3
      - keyword: ActiveImageAreaOverlayGroup
        type: 3
