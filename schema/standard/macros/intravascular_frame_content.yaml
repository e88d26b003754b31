# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular Frame Content
table: C.8.27.6.2-1
section: C.8.27.6.2
attributes:
  - keyword: IntravascularFrameContentSequence
    type: 1
    items: 1
    attributes:
      - keyword: IntravascularLongitudinalDistance
        type: 1C
        required_if: top.IVUSAcquisition == "MEASURED"
        sentence: 001a9bc4131f
        origin: reading
      - keyword: SeamLineLocation
        type: 2C
        required_if: PresentationIntentType == "FOR PRESENTATION"
        sentence: 4741c28fa83d
