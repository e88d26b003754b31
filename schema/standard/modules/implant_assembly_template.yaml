# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Implant Assembly Template
table: C.29.2-1
section: C.29.2.1
attributes:
  - keyword: EffectiveDateTime
    type: 1
  - keyword: ImplantAssemblyTemplateName
    type: 2
  - keyword: ImplantAssemblyTemplateIssuer
    type: 1
  - keyword: ImplantAssemblyTemplateVersion
    type: 2
  - keyword: ReplacedImplantAssemblyTemplateSequence
    type: 1C
    required_if: fact(replaces_instance)
    sentence: ace7ef21ca6b
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: ImplantAssemblyTemplateType
    type: 1
    enumerated:
      - ORIGINAL
      - DERIVED
  - keyword: OriginalImplantAssemblyTemplateSequence
    type: 1C
    required_if: ImplantAssemblyTemplateType == "DERIVED"
    sentence: 7caebf06d0c0
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: DerivationImplantAssemblyTemplateSequence
    type: 1C
    required_if: ImplantAssemblyTemplateType == "DERIVED"
    sentence: 7caebf06d0c0
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: ImplantAssemblyTemplateTargetAnatomySequence
    type: 1
    items: 1-n
    attributes:
      - keyword: AnatomicRegionSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: ProcedureTypeCodeSequence
    type: 1
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: SurgicalTechnique
    type: 3
  - keyword: MIMETypeOfEncapsulatedDocument
    type: 2
    enumerated:
      - application/pdf
  - keyword: EncapsulatedDocument
    type: 2
  - keyword: ComponentTypesSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ComponentTypeCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ExclusiveComponentType
        type: 1
        defined:
          - "YES"
          - "NO"
      - keyword: MandatoryComponentType
        type: 1
        defined:
          - "YES"
          - "NO"
      - keyword: ComponentSequence
        type: 1
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: ComponentID
            type: 1
            checks:
              - require: this == item_number()
                sentence: 6f3d32c8caf1
  - keyword: ComponentAssemblySequence
    type: 3
    items: 1-n
    attributes:
      - keyword: Component1ReferencedID
        type: 1
      - keyword: Component1ReferencedMatingFeatureSetID
        type: 1
      - keyword: Component1ReferencedMatingFeatureID
        type: 1
      - keyword: Component2ReferencedID
        type: 1
      - keyword: Component2ReferencedMatingFeatureSetID
        type: 1
      - keyword: Component2ReferencedMatingFeatureID
        type: 1
