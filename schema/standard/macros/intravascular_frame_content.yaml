# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intravascular Frame Content
table: C.8.27.6.2-1
section: C.8.27.6.2
attributes:
  - keyword: IntravascularFrameContentSequence
    type: 1
    items: 1
    paragraph: para_7a3e2b02-b6d4-426e-9fae-818aef7c5e84
    attributes:
      - keyword: IntravascularLongitudinalDistance
        type: 1C
        required_if: top.IVUSAcquisition == "MEASURED"
        sentence: 001a9bc4131f
        origin: reading
        paragraph: para_cdaae121-7267-4ea2-a4e8-03f4e2e7a12b
      - keyword: SeamLineLocation
        type: 2C
        required_if: PresentationIntentType == "FOR PRESENTATION"
        sentence: 4741c28fa83d
        paragraph: para_704b0c02-b564-4ec0-ac0e-7ffa37c93175
