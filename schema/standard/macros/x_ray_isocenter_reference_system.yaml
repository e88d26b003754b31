# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Isocenter Reference System
table: C.8.19.6-13
section: C.8.19.6.13
attributes:
  - keyword: IsocenterReferenceSystemSequence
    type: 1
    items: 1
    paragraph: para_1e7623dd-3000-4cd4-b213-d61ee0b17446
    attributes:
      - keyword: PositionerIsocenterPrimaryAngle
        type: 1
        paragraph: para_8f32ea9d-6e7a-408d-89a6-5049f002d12e
      - keyword: PositionerIsocenterSecondaryAngle
        type: 1
        paragraph: para_2ef61b5f-8704-41b2-8344-dcb64a8ce25c
      - keyword: PositionerIsocenterDetectorRotationAngle
        type: 1
        paragraph: para_4b0f0fcb-5468-4e67-ab63-b846714e2160
      - keyword: TableXPositionToIsocenter
        type: 1
        paragraph: para_84ab50b0-ad61-47b7-b008-3e1af85dc293
      - keyword: TableYPositionToIsocenter
        type: 1
        paragraph: para_2cebc5fb-978e-462a-a9be-a86f816a3185
      - keyword: TableZPositionToIsocenter
        type: 1
        paragraph: para_de2459c2-a2ff-4b21-ac13-866d31a6c7d0
      - keyword: TableHorizontalRotationAngle
        type: 1
        paragraph: para_77e84075-b6d2-4fbd-96b9-12755a032e0c
      - keyword: TableHeadTiltAngle
        type: 1
        paragraph: para_cc65c7c7-7229-4902-846c-abd487717580
      - keyword: TableCradleTiltAngle
        type: 1
        paragraph: para_ac2400c0-bcdf-4d94-a9b5-5d127e1efa50
