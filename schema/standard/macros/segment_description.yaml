# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Segment Description
table: C.8.20-4
section: C.8.20.4.1
attributes:
  - keyword: SegmentNumber
    type: 1
    paragraph: para_89b74565-96db-49e7-80ed-947f98554f8e
  - keyword: SegmentLabel
    type: 1
    paragraph: para_7f4a9b09-0817-4b35-a8be-08a3e398a911
  - keyword: SegmentDescription
    type: 3
    paragraph: para_8df80b9f-e0b5-4748-af9f-81f86f0a6df0
  - keyword: SegmentAlgorithmType
    type: 1
    enumerated:
      - AUTOMATIC
      - SEMIAUTOMATIC
      - MANUAL
    paragraph: para_59326d43-8df5-4bad-8353-2e56652fe6b3
  - include: multiple_site_general_anatomy_optional
    paragraph: para_5405c6ad-ec1a-49a7-b29f-4b5f46b44a95
  - keyword: SegmentedPropertyCategoryCodeSequence
    type: 1
    items: 1
    paragraph: para_f5f0349b-ab2a-436d-8ded-b0bc82a19e11
    attributes:
      - include: code_sequence
        paragraph: para_2a90e84e-d251-4457-8664-eb73c4e2712f
  - keyword: SegmentedPropertyTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_2c17461c-ef24-4b80-9680-cdcf54031c11
    attributes:
      - include: code_sequence
        paragraph: para_af07999d-7c2b-4b0c-9013-f4c2eb71bc4c
      - keyword: SegmentedPropertyTypeModifierCodeSequence
        type: 3
        items: 1-n
        paragraph: para_45dbd699-cfb1-402d-95c7-8ace55dbddef
        attributes:
          - include: code_sequence
            paragraph: para_e44a4c92-6204-43fa-99b2-70cd8bb7f1f3
  - keyword: TrackingID
    type: 1C
    required_if: present(TrackingUID)
    sentence: 4a0dc92cd834
    paragraph: para_95cc4898-30f5-4eb7-a982-3c201a07f0bb
  - keyword: TrackingUID
    type: 1C
    required_if: present(TrackingID)
    sentence: ab84102fe531
    paragraph: para_0c8ffb12-539c-458a-84d3-83141c247650
  - keyword: DefinitionSourceSequence
    type: 3
    items: 1
    paragraph: para_e26ba899-0c88-4a8c-8654-3ca5186901e2
    attributes:
      - include: sop_instance_reference
        paragraph: para_f9a7344d-ec95-409b-9d4e-68e4a88786e8
      - keyword: ReferencedROINumber
        type: 1C
        required_if: ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3"
        sentence: 298ff844051e
        paragraph: para_fee19d43-d264-4ac3-865a-aca9578f31bd
  - include: content_creator
    paragraph: para_ae67cc6a-ea80-40da-bd0e-d6b808fbe9fb
