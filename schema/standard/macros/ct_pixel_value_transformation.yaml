# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Pixel Value Transformation
table: C.8-126
section: C.8.15.3.10
attributes:
  - keyword: PixelValueTransformationSequence
    type: 1
    items: 1
    paragraph: para_aa88e47a-ef30-4b63-9767-5c1d6b764fa2
    attributes:
      - keyword: RescaleIntercept
        type: 1
        paragraph: para_4df30de1-be67-429c-88c6-a324016444f3
      - keyword: RescaleSlope
        type: 1
        paragraph: para_7758b9c4-b2aa-4618-8c28-ef8271442c79
      - keyword: RescaleType
        type: 1
        defined:
          - OD
          - HU
          - US
          - MGML
          - Z_EFF
          - ED
          - EDW
          - HU_MOD
          - PCT
        checks:
          - require: not (frame.FrameType[1] == "ORIGINAL" and FrameType[3] != "LOCALIZER") or this == "HU"
            sentence: 93186c9f5362
        paragraph: para_6062fd31-fbd1-4403-9348-2810ed1ec959
