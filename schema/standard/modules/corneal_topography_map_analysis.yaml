# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Corneal Topography Map Analysis
table: C.8.30.3-1
section: C.8.30.3
attributes:
  - keyword: OphthalmicMappingDeviceType
    type: 1
    defined:
      - REFLECTION
      - SLIT_BASED
      - INTERFEROMETRY
  - keyword: CornealVertexLocation
    type: 1
  - keyword: CornealTopographySurface
    type: 1
    enumerated:
      - A
      - P
  - keyword: PupilCentroidXCoordinate
    type: 1C
    required_if: CornealTopographySurface == "A"
    sentence: b88f4e58d865
  - keyword: PupilCentroidYCoordinate
    type: 1C
    required_if: CornealTopographySurface == "A"
    sentence: b88f4e58d865
  - keyword: EquivalentPupilRadius
    type: 1C
    required_if: CornealTopographySurface == "A"
    sentence: b88f4e58d865
  - keyword: VerticesOfTheOutlineOfPupil
    type: 1C
    required_if: CornealTopographySurface == "A"
    sentence: b88f4e58d865
  - include: keratometric_measurements
  - keyword: MinimumKeratometricSequence
    type: 1
    items: 1
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
      - keyword: KeratometricPower
        type: 1
      - keyword: KeratometricAxis
        type: 1
  - keyword: SimulatedKeratometricCylinderSequence
    type: 1
    items: 1
    attributes:
      - keyword: KeratometricPower
        type: 1
      - keyword: KeratometricAxis
        type: 1
  - keyword: AverageCornealPower
    type: 1
  - keyword: CornealISValue
    type: 1
  - keyword: AnalyzedArea
    type: 1
  - keyword: MaximumCornealCurvatureSequence
    type: 3
    items: 1
    attributes:
      - keyword: MaximumCornealCurvature
        type: 1
      - keyword: MaximumCornealCurvatureLocation
        type: 1
  - keyword: SurfaceRegularityIndex
    type: 3
  - keyword: SurfaceAsymmetryIndex
    type: 3
  - keyword: CornealEccentricityIndex
    type: 3
  - keyword: KeratoconusPredictionIndex
    type: 3
  - keyword: DecimalPotentialVisualAcuity
    type: 3
  - keyword: CornealTopographyMapQualityEvaluation
    type: 1C
    required_if: fact(quality_rated)
    sentence: 6dd850739b10
    enumerated:
      - ACCEPTABLE
      - MARGINAL
      - NOT_ACCEPTABLE
  - keyword: CornealTopographyMapTypeCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: CornealTopographyMappingNormalsSequence
    type: 1C
    required_if: fact(normative_data_used)
    sentence: 7b842ffa52cf
    items: 1
    attributes:
      - include: externally_sourced_data_set_identification
  - keyword: SourceImageSequence
    type: 1
    items: 1
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: SourceImageCornealProcessedDataSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: CornealPointLocation
        type: 1
      - keyword: CornealPointEstimated
        type: 1
        enumerated:
          - "Y"
          - "N"
      - keyword: AxialPower
        type: 1
      - keyword: TangentialPower
        type: 1
      - keyword: RefractivePower
        type: 1
      - keyword: RelativeElevation
        type: 1
      - keyword: CornealWavefront
        type: 1
