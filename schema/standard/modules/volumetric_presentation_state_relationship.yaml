# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volumetric Presentation State Relationship
table: C.11.23-1
section: C.11.23
attributes:
  - keyword: VolumetricPresentationInputSetSequence
    type: 1
    attributes:
      - keyword: VolumetricPresentationInputSetUID
        type: 1
      - keyword: PresentationInputType
        type: 1
        value_sets:
          - enumerated:
              - VOLUME
            origin: grammar
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: PresentationInputType == "VOLUME"
        sentence: bc7c5d869e6a
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
      - keyword: ReferencedSpatialRegistrationSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6f221e6216b6
        items: 1
        attributes:
          - include: sop_instance_reference
  - keyword: VolumetricPresentationStateInputSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: VolumetricPresentationInputNumber
        type: 1
      - keyword: VolumetricPresentationInputSetUID
        type: 1
      - keyword: InputSequencePositionIndex
        type: 1C
        required_if: PresentationAnimationStyle == "INPUT_SEQ"
        sentence: bd3215600b9b
      - include: voi_lut_macro
      - keyword: Crop
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: CroppingSpecificationIndex
        type: 1C
        required_if: Crop == "YES"
        sentence: 8d2cd3ba4522
      - keyword: RenderingMethod
        type: 1C
        required_if: MPRThicknessType == "SLAB"
        sentence: 1d5370d1185f
        value_sets:
          - enumerated:
              - AVERAGE_IP
              - MAXIMUM_IP
              - MINIMUM_IP
            origin: grammar
  - keyword: GlobalCrop
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: GlobalCroppingSpecificationIndex
    type: 1C
    required_if: GlobalCrop == "YES"
    sentence: 8febc918f934
