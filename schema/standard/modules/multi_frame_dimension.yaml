# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-frame Dimension
table: C.7.6.17-1
section: C.7.6.17
attributes:
  - keyword: DimensionOrganizationSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: DimensionOrganizationUID
        type: 1
  - keyword: DimensionOrganizationType
    type: 3
    defined:
      - 3D
      - 3D_TEMPORAL
      - TILED_FULL
      - TILED_SPARSE
  - keyword: DimensionIndexSequence
    type: 1C
    required_if: absent(DimensionOrganizationType) or DimensionOrganizationType != "TILED_FULL"
    otherwise: allowed
    sentence: 30fb3979d5fe
    items: 1-n
    attributes:
      - keyword: DimensionIndexPointer
        type: 1
      - keyword: DimensionIndexPrivateCreator
        type: 1C
        required_if: is_private(DimensionIndexPointer)
        sentence: afdbdcc0738e
      - keyword: FunctionalGroupPointer
        type: 1C
        required_if: points_into_group(DimensionIndexPointer)
        sentence: 52bef040fed6
        origin: reading
      - keyword: FunctionalGroupPrivateCreator
        type: 1C
        required_if: is_private(FunctionalGroupPointer)
        sentence: c1374d592d06
      - keyword: DimensionOrganizationUID
        type: 1
      - keyword: DimensionDescriptionLabel
        type: 3
