# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Structured Display
table: C.11.16-1
section: C.11.16
attributes:
  - include: content_identification
    paragraph: para_37768544-f1a2-4a40-a8c6-eef5e8f7a570
  - keyword: PresentationCreationDate
    type: 1
    paragraph: para_f6e8f61c-0353-446c-b739-faa6f832749d
  - keyword: PresentationCreationTime
    type: 1
    paragraph: para_38143e14-c477-4f22-beb0-45cc7eae0ae5
  - keyword: NumberOfScreens
    type: 1
    checks:
      - require: not (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.131") or this == 1
        sentence: 666cdb20ede3
    paragraph: para_d00491c8-1377-4fdf-a48f-eb21166e7e47
  - keyword: NominalScreenDefinitionSequence
    type: 1
    items: 1-n
    checks:
      - require: count(this) == NumberOfScreens
        sentence: 1361d680a7bd
    paragraph: para_aa5f0282-efa7-45b0-b6d6-3da7dc0b7975
    attributes:
      - include: screen_specifications
        paragraph: para_2f78110e-2fe8-4c68-9532-847063313440
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_86a30e4f-e7fd-437a-9397-345d4150b484
    attributes:
      - include: image_pixel_macro
        paragraph: para_ebf9b482-1992-4d8a-90d5-4e6109492075
  - keyword: StructuredDisplayBackgroundCIELabValue
    type: 3
    paragraph: para_5420973f-a55f-4760-b269-413b531fff81
  - keyword: EmptyImageBoxCIELabValue
    type: 3
    paragraph: para_3522d14c-3cea-47bf-af76-4e925aa572cd
  - keyword: HangingProtocolName
    type: 3
    paragraph: para_eda7151e-d640-46f3-84a1-6d072ce6c8ab
  - keyword: HangingProtocolCreator
    type: 3
    paragraph: para_2c692ff6-0a97-4868-a8f0-2d3f621e6b33
