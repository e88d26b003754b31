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
        enumerated:
          - VOLUME
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: PresentationInputType == "VOLUME"
        sentence: bc7c5d869e6a
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
      - keyword: ReferencedSpatialRegistrationSequence
        type: 1C
        required_if: fact(input_in_other_frame_of_reference)
        otherwise: allowed
        sentence: 6f221e6216b6
        origin: reading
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
        enumerated:
          - "YES"
          - "NO"
      - keyword: CroppingSpecificationIndex
        type: 1C
        required_if: Crop == "YES"
        sentence: 8d2cd3ba4522
      - keyword: RenderingMethod
        type: 1C
        required_if: MPRThicknessType == "SLAB"
        sentence: 1d5370d1185f
        enumerated:
          - AVERAGE_IP
          - MAXIMUM_IP
          - MINIMUM_IP
  - keyword: GlobalCrop
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: GlobalCroppingSpecificationIndex
    type: 1C
    required_if: GlobalCrop == "YES"
    sentence: 8febc918f934
