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
        required_if: unread
        otherwise: unknown
        sentence: 3256cd7197c3
        attributes:
          - include: image_sop_instance_reference
      - keyword: ReferencedSpatialRegistrationSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f58755edc09e
        attributes:
          - include: sop_instance_reference
  - keyword: VolumetricPresentationStateInputSequence
    type: 1
    attributes:
      - keyword: VolumetricPresentationInputNumber
        type: 1
      - keyword: VolumetricPresentationInputSetUID
        type: 1
      - keyword: InputSequencePositionIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 86a2234b3c82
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
        required_if: unread
        otherwise: unknown
        sentence: 8343a5dd1cb9
      - keyword: RenderingMethod
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 15b38ba576b9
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
    required_if: unread
    otherwise: unknown
    sentence: 99d8c6ce9abf
