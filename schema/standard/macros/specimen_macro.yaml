# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specimen
table: C.7.6.22-2
section: C.7.6.22
attributes:
  - keyword: ContainerIdentifier
    type: 1
  - keyword: IssuerOfTheContainerIdentifierSequence
    type: 2
    items: 0-1
    attributes:
      - include: hl7v2_hierarchic_designator
  - keyword: AlternateContainerIdentifierSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ContainerIdentifier
        type: 1
      - keyword: IssuerOfTheContainerIdentifierSequence
        type: 2
        items: 0-1
        attributes:
          - include: hl7v2_hierarchic_designator
  - keyword: ContainerTypeCodeSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
  - keyword: ContainerDescription
    type: 3
  - keyword: ContainerComponentSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ContainerComponentTypeCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: Manufacturer
        type: 3
      - keyword: ManufacturerModelName
        type: 3
      - keyword: ContainerComponentID
        type: 3
      - keyword: ContainerComponentLength
        type: 3
      - keyword: ContainerComponentWidth
        type: 3
      - keyword: ContainerComponentDiameter
        type: 3
      - keyword: ContainerComponentThickness
        type: 3
      - keyword: ContainerComponentMaterial
        type: 3
        defined:
          - GLASS
          - PLASTIC
          - METAL
      - keyword: ContainerComponentDescription
        type: 3
  - keyword: SpecimenDescriptionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: SpecimenIdentifier
        type: 1
      - keyword: IssuerOfTheSpecimenIdentifierSequence
        type: 2
        items: 0-1
        attributes:
          - include: hl7v2_hierarchic_designator
      - keyword: SpecimenUID
        type: 1
      - keyword: SpecimenTypeCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: SpecimenShortDescription
        type: 3
      - keyword: SpecimenDetailedDescription
        type: 3
      - keyword: SpecimenPreparationSequence
        type: 2
        items: 0-n
        attributes:
          - keyword: SpecimenPreparationStepContentItemSequence
            type: 1
            items: 1-n
            attributes:
              - include: content_item
      - include: primary_anatomic_structure
      - keyword: SpecimenLocalizationContentItemSequence
        type: 1C
        required_if: fact(several_specimens_shown)
        otherwise: allowed
        sentence: d666172d1249
        items: 1-n
        attributes:
          - include: content_item
