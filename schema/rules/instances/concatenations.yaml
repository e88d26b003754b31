# The parts of a concatenation must fit together into one instance.
version: 1
rules:
  - id: concatenation-mismatch
    summary: Parts of a concatenation differ in an attribute that they must share
    section: PS3.3 C.7.6.16.2.2.4
    demand: same
    group: concatenation
    group_by: ConcatenationUID
    entities: "*"
    except:
      - NumberOfFrames
      - ConcatenationFrameOffsetNumber
      - InConcatenationNumber
      - SOPInstanceUID
      - InstanceCreationTime
      - ExtendedOffsetTable
      - ExtendedOffsetTableLengths
      # The text does not list the rest. They hold the frames, or tell how and when a part was
      # written, which can differ without any change to what the parts say.
      - PerFrameFunctionalGroupsSequence
      - PixelData
      - FloatPixelData
      - DoubleFloatPixelData
      - SpectroscopyData
      - PixelDataProviderURL
      - EncapsulatedPixelDataValueTotalLength
      - InstanceCreationDate
      - InstanceCoercionDateTime
      - SpecificCharacterSet
      - OriginalAttributesSequence
      - EncryptedAttributesSequence
      - MACParametersSequence
      - DigitalSignaturesSequence
    lesser:
      id: concatenation-value-missing
      summary: Only some parts of a concatenation give a value for an attribute
      severity: error

  - id: concatenation-number-repeated
    summary: Two parts of a concatenation have the same number
    section: PS3.3 Table C.7.6.16-1
    demand: distinct
    group: concatenation
    group_by: ConcatenationUID
    keyword: InConcatenationNumber
    collect:
      number: InConcatenationNumber

  - id: concatenation-offset
    summary: A part of a concatenation does not begin where the part before it ends
    section: PS3.3 Table C.7.6.16-1
    demand: adjacent
    group: concatenation
    group_by: ConcatenationUID
    keyword: ConcatenationFrameOffsetNumber
    collect:
      number: InConcatenationNumber
      start: ConcatenationFrameOffsetNumber
      size: NumberOfFrames
    unless: concatenation-number-repeated

  - id: concatenation-incomplete
    summary: Parts of a concatenation are not among the files checked
    section: PS3.3 Table C.7.6.16-1
    severity: warning
    if_complete: error
    demand: consecutive
    group: concatenation
    group_by: ConcatenationUID
    keyword: InConcatenationNumber
    collect:
      numbers: InConcatenationNumber
      total: InConcatenationTotalNumber
    unless: concatenation-number-repeated

  - id: tiled-full-incomplete
    summary: The parts of a TILED_FULL concatenation that were checked hold too few frames
    section: PS3.3 C.7.6.17.3
    note: >-
      With a total number of parts, the last part shows a shortfall by itself
      (tiled-full-frame-count). Keep the total in step with that rule's.
    severity: warning
    if_complete: error
    demand: sum
    group: TILED_FULL concatenation
    group_by: ConcatenationUID
    keyword: NumberOfFrames
    when: DimensionOrganizationType == "TILED_FULL" and absent(InConcatenationTotalNumber)
    collect:
      size: NumberOfFrames
      total: >-
        ceil(TotalPixelMatrixRows / Rows) * ceil(TotalPixelMatrixColumns / Columns)
        * TotalPixelMatrixFocalPlanes
        * (NumberOfOpticalPaths if module_present(optical_path) else 1)
        * (count(SegmentSequence) if SegmentationType in ("BINARY", "FRACTIONAL") else 1)
    unless: [concatenation-number-repeated, concatenation-offset, concatenation-incomplete]
