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
  - keyword: NominalScreenDefinitionSequence
    type: 1
    attributes:
      - include: screen_specifications
  - keyword: IconImageSequence
    type: 3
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
