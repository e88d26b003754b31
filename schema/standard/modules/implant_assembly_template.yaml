# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Implant Assembly Template
table: C.29.2-1
section: C.29.2.1
attributes:
  - keyword: EffectiveDateTime
    type: 1
    paragraph: para_322ccef3-5343-476a-af44-cec46092c152
  - keyword: ImplantAssemblyTemplateName
    type: 2
    paragraph: para_b5b61d05-0a82-4e72-8144-9c4bba90945e
  - keyword: ImplantAssemblyTemplateIssuer
    type: 1
    paragraph: para_94764784-03c2-4c8b-b2fc-604422c69b29
  - keyword: ImplantAssemblyTemplateVersion
    type: 2
    paragraph: para_abd8a557-d7c0-45da-8dea-b8ad6399957d
  - keyword: ReplacedImplantAssemblyTemplateSequence
    type: 1C
    required_if: fact(replaces_instance)
    sentence: ace7ef21ca6b
    items: 1
    paragraph: para_97291e65-63bf-4b73-a3eb-5b0dc25fb7cb
    attributes:
      - include: sop_instance_reference
        paragraph: para_a01508b3-664f-4662-b351-738caa7b0cd7
  - keyword: ImplantAssemblyTemplateType
    type: 1
    enumerated:
      - ORIGINAL
      - DERIVED
    paragraph: para_178127ec-11cc-4b2c-a394-e3a06437b6c9
  - keyword: OriginalImplantAssemblyTemplateSequence
    type: 1C
    required_if: ImplantAssemblyTemplateType == "DERIVED"
    sentence: 7caebf06d0c0
    items: 1
    paragraph: para_2fa3e628-7847-4259-a74a-8388d188f98f
    attributes:
      - include: sop_instance_reference
        paragraph: para_e75b0844-f984-4bed-b265-b198e6592dd5
  - keyword: DerivationImplantAssemblyTemplateSequence
    type: 1C
    required_if: ImplantAssemblyTemplateType == "DERIVED"
    sentence: 7caebf06d0c0
    items: 1
    paragraph: para_140aa36b-2779-4571-a8e9-065d90d6b46e
    attributes:
      - include: sop_instance_reference
        paragraph: para_fe9b645e-8bf8-42fd-ac38-d42bf95ab9f5
  - keyword: ImplantAssemblyTemplateTargetAnatomySequence
    type: 1
    items: 1-n
    paragraph: para_ce8e0677-0fe1-401a-b4e4-6b1e1e0752e3
    attributes:
      - keyword: AnatomicRegionSequence
        type: 1
        items: 1
        paragraph: para_7eff5f6a-7a08-443e-bb39-017092414a4b
        attributes:
          - include: code_sequence
            paragraph: para_e232fcf5-92e3-4a26-a4d3-4095ee25e2ac
  - keyword: ProcedureTypeCodeSequence
    type: 1
    items: 1-n
    paragraph: para_6750331d-6b85-447d-8ca4-6eefbc646962
    attributes:
      - include: code_sequence
        paragraph: para_5e54accd-84b0-49e8-b3f1-4c5a74cd8c9a
  - keyword: SurgicalTechnique
    type: 3
    paragraph: para_5c81e120-d0c0-4753-9ba0-cc9db53fd37b
  - keyword: MIMETypeOfEncapsulatedDocument
    type: 2
    enumerated:
      - application/pdf
    paragraph: para_360792ea-12ea-4a33-b7bd-47a63f0a2026
  - keyword: EncapsulatedDocument
    type: 2
    paragraph: para_a52bb279-1e8d-4fc0-b76b-798e39d192ee
  - keyword: ComponentTypesSequence
    type: 1
    items: 1-n
    paragraph: para_59802512-a49d-4d45-91af-28f38ac91dc9
    attributes:
      - keyword: ComponentTypeCodeSequence
        type: 1
        items: 1
        paragraph: para_5bbb2deb-cddf-4709-bd11-a0cab41352e2
        attributes:
          - include: code_sequence
            paragraph: para_7970a8b0-9f70-4327-8676-106e4661704a
      - keyword: ExclusiveComponentType
        type: 1
        defined:
          - "YES"
          - "NO"
        paragraph: para_e9888116-c6c9-453b-a58a-98d336661534
      - keyword: MandatoryComponentType
        type: 1
        defined:
          - "YES"
          - "NO"
        paragraph: para_8d918147-8a13-4c7f-a9cf-7b7e4464fabb
      - keyword: ComponentSequence
        type: 1
        items: 1-n
        paragraph: para_6fba7e86-4fd1-424d-954d-1c0d2a7122f3
        attributes:
          - include: sop_instance_reference
            paragraph: para_f070a2e9-059e-4345-99a0-a246c7bc7630
          - keyword: ComponentID
            type: 1
            checks:
              - require: this == item_number()
                sentence: 6f3d32c8caf1
            paragraph: para_a21940e6-cf39-42bc-89bd-efc4091576be
  - keyword: ComponentAssemblySequence
    type: 3
    items: 1-n
    paragraph: para_5c826421-3058-4c75-baaf-0c1c9d36fe7c
    attributes:
      - keyword: Component1ReferencedID
        type: 1
        paragraph: para_c5c8c563-c33c-4238-8bb7-0300189b3e68
      - keyword: Component1ReferencedMatingFeatureSetID
        type: 1
        paragraph: para_717241fb-eae0-4dd0-9b08-5dc20ba62e1b
      - keyword: Component1ReferencedMatingFeatureID
        type: 1
        paragraph: para_66e2815a-593e-4e6c-9ae7-79d13f2433cb
      - keyword: Component2ReferencedID
        type: 1
        paragraph: para_01e4776e-8731-41a2-9589-edc11ce0c532
      - keyword: Component2ReferencedMatingFeatureSetID
        type: 1
        paragraph: para_0accaae2-aeb3-4086-9df7-f0b3a2fe5ce4
      - keyword: Component2ReferencedMatingFeatureID
        type: 1
        paragraph: para_6badf8ac-fd07-4da3-b354-90b7c61dc426
