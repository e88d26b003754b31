# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Specimen
table: C.7.6.22-2
section: C.7.6.22
attributes:
  - keyword: ContainerIdentifier
    type: 1
    paragraph: para_a35eb7cc-202a-44db-9244-4c63c6f42be9
  - keyword: IssuerOfTheContainerIdentifierSequence
    type: 2
    items: 0-1
    paragraph: para_e133d144-c281-4aac-9bbd-c79c3ae22f48
    attributes:
      - include: hl7v2_hierarchic_designator
        paragraph: para_6a7b3fbb-aa9a-4aab-a4d0-d6cb8ba5a20f
  - keyword: AlternateContainerIdentifierSequence
    type: 3
    items: 1-n
    paragraph: para_433143c4-ec7c-404f-a122-46e602e86e5f
    attributes:
      - keyword: ContainerIdentifier
        type: 1
        paragraph: para_98b7e233-fd2c-4cd4-b170-bf008191d765
      - keyword: IssuerOfTheContainerIdentifierSequence
        type: 2
        items: 0-1
        paragraph: para_3fbed0ac-2db4-476b-80b9-3816658d7d4e
        attributes:
          - include: hl7v2_hierarchic_designator
            paragraph: para_1b96cde8-23a4-4fed-b003-8932687af65c
  - keyword: ContainerTypeCodeSequence
    type: 2
    items: 0-1
    paragraph: para_09d516e8-7ae2-413c-a336-94425addd464
    attributes:
      - include: code_sequence
        paragraph: para_21cb1503-f086-4f80-8849-d5b0dda904cf
  - keyword: ContainerDescription
    type: 3
    paragraph: para_311d4437-bca9-49c0-a3c0-10aa878f9cb9
  - keyword: ContainerComponentSequence
    type: 3
    items: 1-n
    paragraph: para_7e44effc-125b-4335-be27-59699ef922b8
    attributes:
      - keyword: ContainerComponentTypeCodeSequence
        type: 1
        items: 1
        paragraph: para_99c5dd4c-d006-4e2b-8a70-8f7a73291ea4
        attributes:
          - include: code_sequence
            paragraph: para_2ed79f07-104a-47fc-92af-31d5d59b4136
      - keyword: Manufacturer
        type: 3
        paragraph: para_03073b9f-c183-41a2-a40e-b067da81e8ae
      - keyword: ManufacturerModelName
        type: 3
        paragraph: para_78943e24-9836-4792-a220-0bc758c5e5c0
      - keyword: ContainerComponentID
        type: 3
        paragraph: para_6ebf4519-d06f-4106-aa14-aace0e89a98a
      - keyword: ContainerComponentLength
        type: 3
        paragraph: para_aab932cb-499b-4324-9345-f416891c327e
      - keyword: ContainerComponentWidth
        type: 3
        paragraph: para_fddf2306-e684-4f1f-b569-0ed205120cad
      - keyword: ContainerComponentDiameter
        type: 3
        paragraph: para_f1963e92-353c-4b53-adab-3ff786bb2788
      - keyword: ContainerComponentThickness
        type: 3
        paragraph: para_30c91887-1be5-4a1c-9db2-fe78fe91c17b
      - keyword: ContainerComponentMaterial
        type: 3
        defined:
          - GLASS
          - PLASTIC
          - METAL
        paragraph: para_efa74550-59d4-40f3-93e4-2b674b3b17ee
      - keyword: ContainerComponentDescription
        type: 3
        paragraph: para_0b79e187-47cb-401f-9211-c6dc72ca1434
  - keyword: SpecimenDescriptionSequence
    type: 1
    items: 1-n
    paragraph: para_39b49197-72d5-4924-997b-de94a4dd9da3
    attributes:
      - keyword: SpecimenIdentifier
        type: 1
        paragraph: para_200ffe43-eab4-4f21-9380-2e706ec829a5
      - keyword: IssuerOfTheSpecimenIdentifierSequence
        type: 2
        items: 0-1
        paragraph: para_b1546dab-2ac6-44cb-bc60-d3f3435ff2a7
        attributes:
          - include: hl7v2_hierarchic_designator
            paragraph: para_44b1c78e-4d19-476f-964b-c6a7499001a5
      - keyword: SpecimenUID
        type: 1
        paragraph: para_4c2c7577-5a20-44ea-8eaa-af405f745c91
      - keyword: SpecimenTypeCodeSequence
        type: 3
        items: 1
        paragraph: para_599111be-b824-4e74-b1bb-d05f9c9422fa
        attributes:
          - include: code_sequence
            paragraph: para_536c0954-ac68-4f9c-948a-81460803844e
      - keyword: SpecimenShortDescription
        type: 3
        paragraph: para_eaf5ebe3-1c21-44cc-8caa-08e0d2591f11
      - keyword: SpecimenDetailedDescription
        type: 3
        paragraph: para_ba0beb8a-26bb-4741-a277-c80394640ede
      - keyword: SpecimenPreparationSequence
        type: 2
        items: 0-n
        paragraph: para_832f749c-0977-4519-922f-af7ad8b37a48
        attributes:
          - keyword: SpecimenPreparationStepContentItemSequence
            type: 1
            items: 1-n
            paragraph: para_3266147e-4db1-4ebf-a593-c1e1d4a99d56
            attributes:
              - include: content_item
                paragraph: para_6ed25749-cb50-4ac6-a18b-3b121e4b8d77
      - include: primary_anatomic_structure
        paragraph: para_5741d717-c109-4473-9393-8b178d4e80eb
      - keyword: SpecimenLocalizationContentItemSequence
        type: 1C
        required_if: fact(several_specimens_shown)
        otherwise: allowed
        sentence: d666172d1249
        items: 1-n
        paragraph: para_7d17e81d-9da0-4b8b-9755-6e90ab025365
        attributes:
          - include: content_item
            paragraph: para_285a4bd9-9fd3-401a-a2f8-96d735a0bcf8
