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
    required_if: unread
    otherwise: unknown
    sentence: a35f5f160bf9
    attributes:
      - include: sop_instance_reference
  - keyword: ImplantTemplateGroupTargetAnatomySequence
    type: 3
    attributes:
      - keyword: AnatomicRegionSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: ImplantTemplateGroupMembersSequence
    type: 1
    attributes:
      - include: sop_instance_reference
      - keyword: ImplantTemplateGroupMemberID
        type: 1
      - keyword: ThreeDImplantTemplateGroupMemberMatchingPoint
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: db0561965c26
      - keyword: ThreeDImplantTemplateGroupMemberMatchingAxes
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d64693eaf661
      - keyword: ImplantTemplateGroupMemberMatching2DCoordinatesSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 41824fe5b5d2
        attributes:
          - keyword: ReferencedHPGLDocumentID
            type: 1
          - keyword: TwoDImplantTemplateGroupMemberMatchingPoint
            type: 1
          - keyword: TwoDImplantTemplateGroupMemberMatchingAxes
            type: 1
  - keyword: ImplantTemplateGroupVariationDimensionSequence
    type: 1
    attributes:
      - keyword: ImplantTemplateGroupVariationDimensionName
        type: 1
      - keyword: ImplantTemplateGroupVariationDimensionRankSequence
        type: 1
        attributes:
          - keyword: ReferencedImplantTemplateGroupMemberID
            type: 1
          - keyword: ImplantTemplateGroupVariationDimensionRank
            type: 1
