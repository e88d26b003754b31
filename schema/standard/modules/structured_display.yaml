# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Structured Display
table: C.11.16-1
section: C.11.16
attributes:
  - include: content_identification
  - keyword: PresentationCreationDate
    type: 1
  - keyword: PresentationCreationTime
    type: 1
  - keyword: NumberOfScreens
    type: 1
    checks:
      - require: not (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.131") or this == 1
        sentence: a325adc694d8
  - keyword: NominalScreenDefinitionSequence
    type: 1
    items: 1-n
    checks:
      - require: count(this) == NumberOfScreens
        sentence: 1361d680a7bd
    attributes:
      - include: screen_specifications
  - keyword: IconImageSequence
    type: 3
    items: 1
    attributes:
      - include: image_pixel_macro
  - keyword: StructuredDisplayBackgroundCIELabValue
    type: 3
  - keyword: EmptyImageBoxCIELabValue
    type: 3
  - keyword: HangingProtocolName
    type: 3
  - keyword: HangingProtocolCreator
    type: 3
