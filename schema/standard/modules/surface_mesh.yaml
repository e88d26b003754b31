# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_53af7e48-61dc-475d-882d-b09286a5b9ac
  - keyword: SurfaceSequence
    type: 1
    items: 1-n
    checks:
      - require: count(this) == NumberOfSurfaces
        sentence: a460c467d233
    paragraph: para_c211b583-a55f-4ed2-bf01-b8850495d071
    attributes:
      - keyword: SurfaceNumber
        type: 1
        checks:
          - require: this == item_number()
            sentence: dcab520d9c4e
        paragraph: para_9a6f7816-a1f9-4b69-9c22-5507f6593109
      - keyword: SurfaceComments
        type: 3
        paragraph: para_239151ed-378e-4274-ad4e-e1fb64633b6c
      - keyword: SegmentedPropertyCategoryCodeSequence
        type: 3
        items: 1
        paragraph: para_535b8507-8c46-4458-afe1-a3c384f7a89b
        attributes:
          - include: code_sequence
            paragraph: para_7e604c64-9d69-48d1-bdb6-bf93ece0a47c
      - keyword: SegmentedPropertyTypeCodeSequence
        type: 3
        items: 1
        paragraph: para_ee82e1eb-7e9a-4d0f-9826-18e7e094396a
        attributes:
          - include: code_sequence
            paragraph: para_5148a073-a5f0-4132-9af7-41582b109690
      - keyword: SurfaceProcessing
        type: 2
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_1787f836-2149-423f-9c05-082912bd6c85
      - keyword: SurfaceProcessingRatio
        type: 2C
        required_if: SurfaceProcessing == "YES"
        sentence: 5de82fc677d3
        paragraph: para_f6f69004-1300-4078-a71c-858e789e99f3
      - keyword: SurfaceProcessingDescription
        type: 3
        paragraph: para_a78aaa17-46f1-4ab6-859c-ce946d406d0f
      - keyword: SurfaceProcessingAlgorithmIdentificationSequence
        type: 2C
        required_if: SurfaceProcessing == "YES"
        sentence: 5de82fc677d3
        items: 0-1
        paragraph: para_938e2705-cef7-4945-9cb4-e08f487d4eb2
        attributes:
          - include: algorithm_identification
            paragraph: para_410cd2fa-051b-4804-99c9-e333db0d840e
      - keyword: RecommendedDisplayGrayscaleValue
        type: 1
        paragraph: para_df186424-d59b-490d-b85e-60998c6b4657
      - keyword: RecommendedDisplayCIELabValue
        type: 1
        paragraph: para_b4b63df1-1647-4488-a932-f8f13ae32e16
      - keyword: RecommendedPresentationOpacity
        type: 1
        paragraph: para_7a2f2ac7-2d3b-41aa-8e7a-cc5c2c8e4c12
      - keyword: RecommendedPresentationType
        type: 1
        defined:
          - SURFACE
          - WIREFRAME
          - POINTS
        paragraph: para_392b46cf-c983-4882-be18-0fab47cb4eee
      - keyword: RecommendedPointRadius
        type: 3
        paragraph: para_3b2da4fd-e6da-42b1-a774-e46a663e2400
      - keyword: RecommendedLineThickness
        type: 3
        paragraph: para_3e3ee92a-117d-4432-a0dd-9c210151ef3b
      - keyword: FiniteVolume
        type: 1
        enumerated:
          - "YES"
          - "NO"
          - UNKNOWN
        paragraph: para_3004b945-cd81-425d-9ef9-57c017a20890
      - keyword: Manifold
        type: 1
        enumerated:
          - "YES"
          - "NO"
          - UNKNOWN
        paragraph: para_84664160-1672-489b-97d1-0bd8842b94c1
      - keyword: SurfacePointsSequence
        type: 1
        items: 1
        paragraph: para_8b66ddef-8c72-4ce1-bc6c-81c0b1fac04a
        attributes:
          - include: points
            paragraph: para_30954ae6-54bc-41b4-9ab7-25a0bc146dc0
      - keyword: SurfacePointsNormalsSequence
        type: 2
        items: 0-1
        paragraph: para_a71e5467-923e-460a-8428-a9a3d7f2b3a6
        attributes:
          - include: vectors
            paragraph: para_472ed442-7044-47fe-b195-9926d6c5110f
      - keyword: SurfaceMeshPrimitivesSequence
        type: 1
        items: 1
        paragraph: para_db7df481-a18b-4371-9f27-b9e6f868d68f
        attributes:
          - include: surface_mesh_primitives
            paragraph: para_d7b5b8ae-d3d7-4bbc-ba40-857bdab0fae2
