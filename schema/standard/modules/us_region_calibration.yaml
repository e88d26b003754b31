# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: US Region Calibration
table: C.8-17
section: C.8.5.5
attributes:
  - keyword: SequenceOfUltrasoundRegions
    type: 1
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
      - keyword: PhysicalUnitsYDirection
        type: 1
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
      - keyword: RegionDataType
        type: 1
      - keyword: RegionFlags
        type: 1
      - keyword: PixelComponentOrganization
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9447c7f09090
      - keyword: PixelComponentMask
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 7e66bb9c5e4d
      - keyword: PixelComponentRangeStart
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3e9a7d0d8655
      - keyword: PixelComponentRangeStop
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f5e7728a0741
      - keyword: PixelComponentPhysicalUnits
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6b19f92ad12e
      - keyword: PixelComponentDataType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 17eae71a3b7c
      - keyword: NumberOfTableBreakPoints
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f224bb6fad08
      - keyword: TableOfXBreakPoints
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: fb787079ae5d
      - keyword: TableOfYBreakPoints
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a95845c8d691
      - keyword: NumberOfTableEntries
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c5dfe3062269
      - keyword: TableOfPixelValues
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: decc2a7fbdc1
      - keyword: TableOfParameterValues
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2f77d1547165
      - keyword: PixelValueMappingCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: cd756595c504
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
