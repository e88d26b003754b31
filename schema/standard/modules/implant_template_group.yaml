# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Implant Template Group
table: C.29.3-1
section: C.29.3.1
attributes:
  - keyword: EffectiveDateTime
    type: 1
    paragraph: para_a424b63c-d717-4978-ac71-252472bab909
  - keyword: ImplantTemplateGroupName
    type: 1
    paragraph: para_b4d3ab16-de9d-4c23-8a6b-15141f9ac901
  - keyword: ImplantTemplateGroupDescription
    type: 3
    paragraph: para_d1ba631c-74de-4c36-b72e-1be51c75217e
  - keyword: ImplantTemplateGroupIssuer
    type: 1
    paragraph: para_a57f9b8c-273a-483f-8e36-54f197c85593
  - keyword: ImplantTemplateGroupVersion
    type: 2
    paragraph: para_d8628b56-9f08-4992-b958-c5438c0f0f73
  - keyword: ReplacedImplantTemplateGroupSequence
    type: 1C
    required_if: fact(replaces_instance)
    sentence: a99083fad6eb
    items: 1
    paragraph: para_b9b94642-5b50-42aa-a34e-744168389969
    attributes:
      - include: sop_instance_reference
        paragraph: para_ac384bbc-1210-4247-9fbb-5bcc00f80ecb
  - keyword: ImplantTemplateGroupTargetAnatomySequence
    type: 3
    items: 1-n
    paragraph: para_a0edae01-6f44-4b69-b8b6-30f8725f40d9
    attributes:
      - keyword: AnatomicRegionSequence
        type: 1
        items: 1
        paragraph: para_9b83695e-42d6-421d-9754-bdb3eaf85686
        attributes:
          - include: code_sequence
            paragraph: para_106b7cb5-9bee-4660-917f-1d83f0d7f9a8
  - keyword: ImplantTemplateGroupMembersSequence
    type: 1
    items: 1-n
    paragraph: para_bd7e4937-580f-4cad-b62a-b92fe6288f8c
    attributes:
      - include: sop_instance_reference
        paragraph: para_99af6d9f-9428-4810-9921-78e71e343854
      - keyword: ImplantTemplateGroupMemberID
        type: 1
        checks:
          - require: this == item_number()
            sentence: 6f3d32c8caf1
        paragraph: para_af348e60-47d4-4756-a10e-ee9d464d069f
      - keyword: ThreeDImplantTemplateGroupMemberMatchingPoint
        type: 1C
        required_if: false
        otherwise: fact(template_has_surfaces)
        sentence: de487af87ed2
        origin: reading
        paragraph: para_2b5ce906-792e-4bdb-be58-c16d703906fe
      - keyword: ThreeDImplantTemplateGroupMemberMatchingAxes
        type: 1C
        required_if: present(ThreeDImplantTemplateGroupMemberMatchingPoint)
        sentence: 54e1cf6dd2db
        paragraph: para_ea707ecf-dd0c-46fc-b8ff-d43ed3da01ff
      - keyword: ImplantTemplateGroupMemberMatching2DCoordinatesSequence
        type: 1C
        required_if: false
        otherwise: fact(template_has_drawing)
        sentence: 6136aad7722e
        origin: reading
        items: 1-n
        paragraph: para_4a2f8ccc-3fe5-43d3-b1f0-604f54881256
        attributes:
          - keyword: ReferencedHPGLDocumentID
            type: 1
            paragraph: para_a463098f-c4bd-457f-9f25-33036fbb398a
          - keyword: TwoDImplantTemplateGroupMemberMatchingPoint
            type: 1
            paragraph: para_c398c785-21fc-4fbd-8706-ca010fd722d6
          - keyword: TwoDImplantTemplateGroupMemberMatchingAxes
            type: 1
            paragraph: para_0c5ad3f3-02ff-4b44-8624-da548a64d699
  - keyword: ImplantTemplateGroupVariationDimensionSequence
    type: 1
    items: 1-n
    paragraph: para_18d57aca-ba24-4a90-8fa7-cff440dba731
    attributes:
      - keyword: ImplantTemplateGroupVariationDimensionName
        type: 1
        paragraph: para_dd9427be-8917-412e-abea-d984701293f4
      - keyword: ImplantTemplateGroupVariationDimensionRankSequence
        type: 1
        items: 1-n
        paragraph: para_e2f1ab35-541c-4516-a2a4-1ea715ab5f80
        attributes:
          - keyword: ReferencedImplantTemplateGroupMemberID
            type: 1
            paragraph: para_27a26a26-965a-4a5f-be55-6481616b4b81
          - keyword: ImplantTemplateGroupVariationDimensionRank
            type: 1
            paragraph: para_a2e5b4da-74f7-4b1e-bc83-3479e7713f4e
