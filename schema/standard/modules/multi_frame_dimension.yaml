# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-frame Dimension
table: C.7.6.17-1
section: C.7.6.17
attributes:
  - keyword: DimensionOrganizationSequence
    type: 1
    items: 1-n
    paragraph: para_3c9fc2fc-f7cd-4f03-8913-9309af099d34
    attributes:
      - keyword: DimensionOrganizationUID
        type: 1
        paragraph: para_5da6fb6b-19c6-4eeb-8fea-3feb297deb93
  - keyword: DimensionOrganizationType
    type: 3
    defined:
      - 3D
      - 3D_TEMPORAL
      - TILED_FULL
      - TILED_SPARSE
    paragraph: para_2ed4e229-86f0-49eb-a975-82e909a3bda2
  - keyword: DimensionIndexSequence
    type: 1C
    required_if: absent(DimensionOrganizationType) or DimensionOrganizationType != "TILED_FULL"
    otherwise: allowed
    sentence: 30fb3979d5fe
    items: 1-n
    paragraph: para_4f7522ea-c3f7-4c65-a411-5163385cb0c6
    attributes:
      - keyword: DimensionIndexPointer
        type: 1
        paragraph: para_1726883b-8c23-4d6d-aaf7-55a208886eb3
      - keyword: DimensionIndexPrivateCreator
        type: 1C
        required_if: is_private(DimensionIndexPointer)
        sentence: afdbdcc0738e
        paragraph: para_2b1f3578-ff5a-4f1e-a6ae-9483e6b2fdb8
      - keyword: FunctionalGroupPointer
        type: 1C
        required_if: points_into_group(DimensionIndexPointer)
        sentence: 52bef040fed6
        origin: reading
        paragraph: para_04fe7d57-e76e-46ce-b12a-fdf6449feb20
      - keyword: FunctionalGroupPrivateCreator
        type: 1C
        required_if: is_private(FunctionalGroupPointer)
        sentence: c1374d592d06
        paragraph: para_9d2bb1f6-3bc2-4e82-bcd8-40beb1d76176
      - keyword: DimensionOrganizationUID
        type: 1
        paragraph: para_fa4969a5-2163-47a4-a169-0377fe85ea96
      - keyword: DimensionDescriptionLabel
        type: 3
        paragraph: para_1a297275-f51b-4342-83d1-24279a1150c4
