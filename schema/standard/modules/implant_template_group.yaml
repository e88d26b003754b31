# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Implant Template Group
table: C.29.3-1
section: C.29.3
attributes:
  - keyword: EffectiveDateTime
    type: 1
  - keyword: ImplantTemplateGroupName
    type: 1
  - keyword: ImplantTemplateGroupDescription
    type: 3
  - keyword: ImplantTemplateGroupIssuer
    type: 1
  - keyword: ImplantTemplateGroupVersion
    type: 2
  - keyword: ReplacedImplantTemplateGroupSequence
    type: 1C
    required_if: fact(replaces_instance)
    sentence: a99083fad6eb
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: ImplantTemplateGroupTargetAnatomySequence
    type: 3
    items: 1-n
    attributes:
      - keyword: AnatomicRegionSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: ImplantTemplateGroupMembersSequence
    type: 1
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: ImplantTemplateGroupMemberID
        type: 1
        checks:
          - require: this == item_number()
            sentence: 6f3d32c8caf1
      - keyword: ThreeDImplantTemplateGroupMemberMatchingPoint
        type: 1C
        required_if: false
        otherwise: fact(template_has_surfaces)
        sentence: de487af87ed2
        origin: reading
      - keyword: ThreeDImplantTemplateGroupMemberMatchingAxes
        type: 1C
        required_if: present(ThreeDImplantTemplateGroupMemberMatchingPoint)
        sentence: 54e1cf6dd2db
      - keyword: ImplantTemplateGroupMemberMatching2DCoordinatesSequence
        type: 1C
        required_if: false
        otherwise: fact(template_has_drawing)
        sentence: 6136aad7722e
        origin: reading
        items: 1-n
        attributes:
          - keyword: ReferencedHPGLDocumentID
            type: 1
          - keyword: TwoDImplantTemplateGroupMemberMatchingPoint
            type: 1
          - keyword: TwoDImplantTemplateGroupMemberMatchingAxes
            type: 1
  - keyword: ImplantTemplateGroupVariationDimensionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ImplantTemplateGroupVariationDimensionName
        type: 1
      - keyword: ImplantTemplateGroupVariationDimensionRankSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: ReferencedImplantTemplateGroupMemberID
            type: 1
          - keyword: ImplantTemplateGroupVariationDimensionRank
            type: 1
