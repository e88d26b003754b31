# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Graphic Annotation
table: C.10-5
section: C.10.5
attributes:
  - keyword: GraphicAnnotationSequence
    type: 1
    items: 1-n
    paragraph: para_3e311b2d-3ae4-4952-ae4d-85b564128d3a
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: c65430248f50
        items: 1-n
        paragraph: para_d461a373-641b-427c-821a-e6900defbba8
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_b2a8c5fa-4d9b-4f89-bde3-bf5eb17a0202
      - keyword: GraphicLayer
        type: 1
        paragraph: para_d977d7d9-994c-4764-a713-26cffdd7166c
      - keyword: TextObjectSequence
        type: 1C
        required_if: absent(TextObjectSequence) and absent(GraphicObjectSequence)
        otherwise: allowed
        sentence: 4d284a00c83e
        items: 1-n
        paragraph: para_f219e653-2780-4f60-802b-668b0c4ca70e
        attributes:
          - keyword: BoundingBoxAnnotationUnits
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner) or present(BoundingBoxBottomRightHandCorner)
            sentence: aebba7af1aaf
            enumerated:
              - PIXEL
              - DISPLAY
              - MATRIX
            paragraph: para_b6c2ebcb-0201-4bb0-a76a-7c1d94273cea
          - keyword: AnchorPointAnnotationUnits
            type: 1C
            required_if: present(AnchorPoint)
            sentence: c287cfcb71f5
            enumerated:
              - PIXEL
              - DISPLAY
              - MATRIX
            paragraph: para_09bdd808-b213-4580-bc51-310313256f4c
          - keyword: UnformattedTextValue
            type: 1
            paragraph: para_e25e789d-bf4a-4c7f-b57c-e4edd79ad6c9
          - include: text_style_sequence
            paragraph: para_ca535f1c-b3fe-469f-af78-2d4f58e79a49
          - keyword: BoundingBoxTopLeftHandCorner
            type: 1C
            required_if: absent(AnchorPoint) or present(BoundingBoxBottomRightHandCorner)
            otherwise: allowed
            sentence: 90f6c12735b8
            paragraph: para_e8b2ecd5-6a18-40a7-a1f8-88dc25add833
          - keyword: BoundingBoxBottomRightHandCorner
            type: 1C
            required_if: absent(AnchorPoint) or present(BoundingBoxTopLeftHandCorner)
            otherwise: allowed
            sentence: 1ddd5641b66f
            paragraph: para_a0f5426c-84c2-41a2-ad9a-fa5774c2d252
          - keyword: BoundingBoxTextHorizontalJustification
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner)
            sentence: 8ab17cc70e54
            enumerated:
              - LEFT
              - RIGHT
              - CENTER
            paragraph: para_cca9b303-0361-422a-974d-e0b267b9146c
          - keyword: AnchorPoint
            type: 1C
            required_if: absent(BoundingBoxTopLeftHandCorner) and absent(BoundingBoxBottomRightHandCorner)
            otherwise: allowed
            sentence: 716ddcb7e4da
            paragraph: para_55f952a7-7b54-4a1a-9537-2465843a0895
          - keyword: AnchorPointVisibility
            type: 1C
            required_if: present(AnchorPoint)
            sentence: c287cfcb71f5
            enumerated:
              - "Y"
              - "N"
            paragraph: para_17d60661-efb2-4c8a-a138-0203507822cc
          - keyword: CompoundGraphicInstanceID
            type: 3
            paragraph: para_e12da5bc-a854-4611-a88b-ef32d5fe4bd6
          - keyword: GraphicGroupID
            type: 3
            paragraph: para_71897055-c242-485e-9ea1-c239323f9f68
          - keyword: TrackingID
            type: 1C
            required_if: present(TrackingUID)
            sentence: 4a0dc92cd834
            paragraph: para_014328d2-f463-4f35-a765-b93c5bf11723
          - keyword: TrackingUID
            type: 1C
            required_if: present(TrackingID)
            sentence: ab84102fe531
            paragraph: para_eab1015a-119c-4a74-b2d7-1f7f9d1267ba
      - keyword: GraphicObjectSequence
        type: 1C
        required_if: absent(TextObjectSequence) and absent(GraphicObjectSequence)
        otherwise: allowed
        sentence: 4d284a00c83e
        items: 1-n
        paragraph: para_609a9a57-2390-4030-9e06-239d8dfddf54
        attributes:
          - keyword: GraphicAnnotationUnits
            type: 1
            enumerated:
              - PIXEL
              - DISPLAY
              - MATRIX
            paragraph: para_04539011-67e1-4c3e-ac88-7cc7a0fe952a
          - keyword: GraphicDimensions
            type: 1
            enumerated:
              - 2
            paragraph: para_495b31b6-530d-4ba6-aa3c-2452a686c1d3
          - keyword: NumberOfGraphicPoints
            type: 1
            paragraph: para_89adb469-d416-4ef9-94b4-76210e1e58a9
          - keyword: GraphicData
            type: 1
            paragraph: para_8cef7393-0b57-4914-aee7-2c47444d959a
          - keyword: GraphicType
            type: 1
            enumerated:
              - POINT
              - POLYLINE
              - INTERPOLATED
              - CIRCLE
              - ELLIPSE
            paragraph: para_5b3841e6-4d17-40c5-90d8-34819d5fbee9
          - include: line_style_sequence
            paragraph: para_bba97cec-3c52-40a6-aa9a-df18efef2028
          - keyword: GraphicFilled
            type: 1C
            required_if: GraphicType in ("CIRCLE", "ELLIPSE") or (GraphicType in ("POLYLINE", "INTERPOLATED") and ((count(GraphicData) >= 4 and GraphicData[1] == value_at(GraphicData, count(GraphicData) - 1) and GraphicData[2] == value_at(GraphicData, count(GraphicData))) or (not (count(GraphicData) >= 4 and abs(GraphicData[1] - value_at(GraphicData, count(GraphicData) - 1)) + abs(GraphicData[2] - value_at(GraphicData, count(GraphicData))) > 0.001) and fact(graphic_closed))))
            sentence: f9e2f0d25756
            origin: reading
            enumerated:
              - "Y"
              - "N"
            paragraph: para_d3696426-b285-4196-b2bb-5605c256fa56
          - include: fill_style_sequence
            paragraph: para_71e40f0c-ea76-4047-8fb8-f72cb3a4ff57
          - keyword: CompoundGraphicInstanceID
            type: 3
            paragraph: para_7580eaab-5d39-46ca-8897-b32a0ab345a6
          - keyword: GraphicGroupID
            type: 3
            paragraph: para_4b8e591d-82ad-456c-8036-8772966ecb0d
          - keyword: TrackingID
            type: 1C
            required_if: present(TrackingUID)
            sentence: 4a0dc92cd834
            paragraph: para_23bf3240-d404-4d1f-8f18-57ffcf3a92f5
          - keyword: TrackingUID
            type: 1C
            required_if: present(TrackingID)
            sentence: ab84102fe531
            paragraph: para_17085f96-7cf3-4ad3-8f09-edea4dbc474b
      - keyword: CompoundGraphicSequence
        type: 3
        items: 1-n
        paragraph: para_b6923a36-caaa-4cb9-87d7-30c9d1a07ddc
        attributes:
          - keyword: CompoundGraphicInstanceID
            type: 1
            paragraph: para_cf62a674-9215-43b4-8ba3-3dfb92cb88e1
          - keyword: CompoundGraphicUnits
            type: 1
            enumerated:
              - PIXEL
              - DISPLAY
            paragraph: para_472666a2-cba7-4721-9ce7-f7772693016f
          - keyword: GraphicDimensions
            type: 1
            enumerated:
              - 2
            paragraph: para_5c609f8a-f30e-4874-ad0f-b7fc62215d11
          - keyword: NumberOfGraphicPoints
            type: 1
            paragraph: para_7ab79e0e-5a12-4b56-8902-dbff6d60e691
          - keyword: GraphicData
            type: 1
            paragraph: para_c14c44df-9f18-4a0d-b399-d87d2ca8e0ec
          - keyword: CompoundGraphicType
            type: 1
            defined:
              - MULTILINE
              - INFINITELINE
              - CUTLINE
              - RANGELINE
              - RULER
              - AXIS
              - CROSSHAIR
              - ARROW
              - RECTANGLE
              - ELLIPSE
            paragraph: para_8262cad6-761c-48d8-b720-404d24f633b4
          - include: text_style_sequence
            paragraph: para_2bac7bec-9ba7-44a2-b674-0986e092d448
          - include: line_style_sequence
            paragraph: para_ca276ae4-83c4-4748-be53-03257142336f
          - keyword: RotationAngle
            type: 3
            paragraph: para_692ba25f-285c-4514-a31d-c88a31c33950
          - keyword: RotationPoint
            type: 1C
            required_if: present(RotationAngle) or CompoundGraphicType in ("CUTLINE", "INFINITELINE")
            sentence: a5cec51278a1
            paragraph: para_50526656-d1d9-4d0c-b3a8-0c8f1823ebd2
          - keyword: GapLength
            type: 1C
            required_if: CompoundGraphicType in ("CUTLINE", "INFINITELINE", "CROSSHAIR")
            sentence: 023726b13165
            paragraph: para_3e21e553-990c-4ace-beb1-d6a9b1e31fe8
          - keyword: DiameterOfVisibility
            type: 1C
            required_if: CompoundGraphicType == "CROSSHAIR"
            sentence: 26d697995f6b
            paragraph: para_db82f528-9e74-4a13-9e5b-802770f276e6
          - keyword: MajorTicksSequence
            type: 1C
            required_if: CompoundGraphicType == "AXIS"
            sentence: 51dd2405781c
            items: 2-n
            paragraph: para_b20d5103-5602-45d0-9166-9428977f774c
            attributes:
              - keyword: TickPosition
                type: 1
                paragraph: para_09f55694-7d20-4917-b658-3bf76a7c0200
              - keyword: TickLabel
                type: 1
                paragraph: para_7c961ed8-cd4b-498d-b599-e1824016d687
          - keyword: TickAlignment
            type: 1C
            required_if: CompoundGraphicType in ("RULER", "AXIS", "CROSSHAIR")
            sentence: f47daa0f7be7
            enumerated:
              - BOTTOM
              - CENTER
              - TOP
            paragraph: para_1c1076d5-361a-4be0-b78e-1812391a893c
          - keyword: TickLabelAlignment
            type: 1C
            required_if: CompoundGraphicType in ("RULER", "AXIS", "CROSSHAIR")
            sentence: f47daa0f7be7
            enumerated:
              - BOTTOM
              - TOP
            paragraph: para_a2bf389e-2b13-4b57-ba01-468dfa0dd24f
          - keyword: ShowTickLabel
            type: 1C
            required_if: CompoundGraphicType in ("RULER", "AXIS", "CROSSHAIR")
            sentence: f47daa0f7be7
            enumerated:
              - "Y"
              - "N"
            paragraph: para_1540ab55-f59c-4803-a409-ae0984dcc6c4
          - keyword: GraphicFilled
            type: 1C
            required_if: CompoundGraphicType in ("RECTANGLE", "ELLIPSE")
            sentence: 20dfb35b4d07
            enumerated:
              - "Y"
              - "N"
            paragraph: para_4b0c1906-a1c0-4632-b530-7379b63e4ea5
          - include: fill_style_sequence
            required_if: GraphicFilled == "Y"
            sentence: 163d153662dd
            paragraph: para_b204369c-ee12-4e24-8039-544b401bf85d
          - keyword: GraphicGroupID
            type: 3
            paragraph: para_ee83595a-1acc-425b-b7a0-be6a40be4ed0
