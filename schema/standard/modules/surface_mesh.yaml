# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Surface Mesh
table: C.27-1
section: C.27.1
attributes:
  - keyword: NumberOfSurfaces
    type: 1
    checks:
      - require: this >= 1
        sentence: 6f9f9294368f
      - require: this == count(SurfaceSequence)
        sentence: "386424696038"
  - keyword: SurfaceSequence
    type: 1
    items: 1-n
    checks:
      - require: count(this) == NumberOfSurfaces
        sentence: a460c467d233
    attributes:
      - keyword: SurfaceNumber
        type: 1
        checks:
          - require: this == item_number()
            sentence: dcab520d9c4e
      - keyword: SurfaceComments
        type: 3
      - keyword: SegmentedPropertyCategoryCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: SegmentedPropertyTypeCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: SurfaceProcessing
        type: 2
        enumerated:
          - "YES"
          - "NO"
      - keyword: SurfaceProcessingRatio
        type: 2C
        required_if: SurfaceProcessing == "YES"
        sentence: 5de82fc677d3
      - keyword: SurfaceProcessingDescription
        type: 3
      - keyword: SurfaceProcessingAlgorithmIdentificationSequence
        type: 2C
        required_if: SurfaceProcessing == "YES"
        sentence: 5de82fc677d3
        items: 0-1
        attributes:
          - include: algorithm_identification
      - keyword: RecommendedDisplayGrayscaleValue
        type: 1
      - keyword: RecommendedDisplayCIELabValue
        type: 1
      - keyword: RecommendedPresentationOpacity
        type: 1
      - keyword: RecommendedPresentationType
        type: 1
        defined:
          - SURFACE
          - WIREFRAME
          - POINTS
      - keyword: RecommendedPointRadius
        type: 3
      - keyword: RecommendedLineThickness
        type: 3
      - keyword: FiniteVolume
        type: 1
        enumerated:
          - "YES"
          - "NO"
          - UNKNOWN
      - keyword: Manifold
        type: 1
        enumerated:
          - "YES"
          - "NO"
          - UNKNOWN
      - keyword: SurfacePointsSequence
        type: 1
        items: 1
        attributes:
          - include: points
      - keyword: SurfacePointsNormalsSequence
        type: 2
        items: 0-1
        attributes:
          - include: vectors
      - keyword: SurfaceMeshPrimitivesSequence
        type: 1
        items: 1
        attributes:
          - include: surface_mesh_primitives
