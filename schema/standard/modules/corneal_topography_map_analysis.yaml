# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_a0228431-fcf8-4e92-aba5-8d5d2dc80d62
  - keyword: CornealVertexLocation
    type: 1
    paragraph: para_91d42972-4793-4527-856d-426cbcc8183f
  - keyword: CornealTopographySurface
    type: 1
    enumerated:
      - A
      - P
    paragraph: para_3c01f207-a797-4660-b460-fff949a89c72
  - keyword: PupilCentroidXCoordinate
    type: 1C
    required_if: CornealTopographySurface == "A"
    sentence: b88f4e58d865
    paragraph: para_67f02e80-58fd-4367-8429-235a43ce052e
  - keyword: PupilCentroidYCoordinate
    type: 1C
    required_if: CornealTopographySurface == "A"
    sentence: b88f4e58d865
    paragraph: para_eea7d9d2-4739-4e84-8ad4-127a5d6e2d56
  - keyword: EquivalentPupilRadius
    type: 1C
    required_if: CornealTopographySurface == "A"
    sentence: b88f4e58d865
    paragraph: para_550a7d2a-597c-4ed2-b2b9-9a7b8577a872
  - keyword: VerticesOfTheOutlineOfPupil
    type: 1C
    required_if: CornealTopographySurface == "A"
    sentence: b88f4e58d865
    paragraph: para_88f63c6a-b033-457a-a7e8-282d24bdde25
  - include: keratometric_measurements
    paragraph: para_539ceee8-143a-40c3-b814-93a776276e58
  - keyword: MinimumKeratometricSequence
    type: 1
    items: 1
    paragraph: para_fb9caa5f-c2b1-45b7-b3be-8cb32ec1ef76
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
        paragraph: para_d24508a0-d13e-4ea3-b9bd-829b26750a80
      - keyword: KeratometricPower
        type: 1
        paragraph: para_33126ce0-20b5-462a-be50-f1f3e94a519f
      - keyword: KeratometricAxis
        type: 1
        paragraph: para_6a0d2ec8-f79a-4ce6-94fd-bd3d13be4247
  - keyword: SimulatedKeratometricCylinderSequence
    type: 1
    items: 1
    paragraph: para_a5d9d7d2-ad7b-466e-a3ef-c17df06a7ad1
    attributes:
      - keyword: KeratometricPower
        type: 1
        paragraph: para_b6daaacd-cd61-44c1-b34b-7a270f45290d
      - keyword: KeratometricAxis
        type: 1
        paragraph: para_afe89319-3165-424a-b4a4-4f0dad516716
  - keyword: AverageCornealPower
    type: 1
    paragraph: para_c12e655f-c779-4730-8875-65ab99d03e02
  - keyword: CornealISValue
    type: 1
    paragraph: para_da77ce13-74b7-439a-b3aa-012b07b37967
  - keyword: AnalyzedArea
    type: 1
    paragraph: para_a146876f-113b-4681-9be8-2a8e4961fe9d
  - keyword: MaximumCornealCurvatureSequence
    type: 3
    items: 1
    paragraph: para_45dd4a02-6360-4c2d-b633-b36ddc60b097
    attributes:
      - keyword: MaximumCornealCurvature
        type: 1
        paragraph: para_fcdb442b-f76e-497a-8722-48b9bf58ad17
      - keyword: MaximumCornealCurvatureLocation
        type: 1
        paragraph: para_a54d38dd-e8c4-49de-8f36-fe095e59078d
  - keyword: SurfaceRegularityIndex
    type: 3
    paragraph: para_6e0af29a-84e4-4e6b-8db1-5fa6c11b5260
  - keyword: SurfaceAsymmetryIndex
    type: 3
    paragraph: para_d2af51da-776b-472a-9891-f931cb008535
  - keyword: CornealEccentricityIndex
    type: 3
    paragraph: para_9586d236-ec51-4d3a-9c16-42b76f6ac894
  - keyword: KeratoconusPredictionIndex
    type: 3
    paragraph: para_c2f6e5ed-8e97-4d2d-953d-b513b1472214
  - keyword: DecimalPotentialVisualAcuity
    type: 3
    paragraph: para_3bd44b16-a6ed-4ea4-b644-f5cc472ea389
  - keyword: CornealTopographyMapQualityEvaluation
    type: 1C
    required_if: fact(quality_rated)
    sentence: 6dd850739b10
    enumerated:
      - ACCEPTABLE
      - MARGINAL
      - NOT_ACCEPTABLE
    paragraph: para_e6e54017-bee4-41dc-8e15-93cc2fd92757
  - keyword: CornealTopographyMapTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_c992fdfa-ee60-4c5e-b982-a4752eb6a00f
    attributes:
      - include: code_sequence
        paragraph: para_222f3704-3811-4e94-bc83-24b7d1c2fa9b
  - keyword: CornealTopographyMappingNormalsSequence
    type: 1C
    required_if: fact(normative_data_used)
    sentence: 7b842ffa52cf
    items: 1
    paragraph: para_32993a53-4206-4669-85d3-ae5da452b59d
    attributes:
      - include: externally_sourced_data_set_identification
        paragraph: para_3b3cb869-8649-4212-bb27-7ff3da836d9e
  - keyword: SourceImageSequence
    type: 1
    items: 1
    paragraph: para_4b7ee518-650b-4285-a0f8-f9b3ddce144b
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_ecd4dd1d-d039-4b29-bbac-8e352d9c0f84
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_99b1c1e0-411a-4a00-ba9f-277d4b31f13d
        attributes:
          - include: code_sequence
            paragraph: para_0105fd41-6ad7-4852-8e81-bf3172874ba8
  - keyword: SourceImageCornealProcessedDataSequence
    type: 1
    items: 1-n
    paragraph: para_bc903312-7459-4a35-974f-80ca7d451e6d
    attributes:
      - keyword: CornealPointLocation
        type: 1
        paragraph: para_539db9a5-7b8f-43fd-9456-fffd8fec3c4f
      - keyword: CornealPointEstimated
        type: 1
        enumerated:
          - "Y"
          - "N"
        paragraph: para_082e420f-d431-4998-8355-bf0c96eb4aa8
      - keyword: AxialPower
        type: 1
        paragraph: para_626d311c-ea5a-4d59-948e-afbf64a08d13
      - keyword: TangentialPower
        type: 1
        paragraph: para_1e66fe05-51e0-40b0-8501-904c261b8a96
      - keyword: RefractivePower
        type: 1
        paragraph: para_7e2bb6be-7fcd-4e93-a6e5-53c026647cb5
      - keyword: RelativeElevation
        type: 1
        paragraph: para_3de87d3e-613f-4c68-b50a-a515fe7728ee
      - keyword: CornealWavefront
        type: 1
        paragraph: para_3ed43095-dbc3-4a44-8161-5ff89c395009
