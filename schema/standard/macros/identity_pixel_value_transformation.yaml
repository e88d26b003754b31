# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Identity Pixel Value Transformation
table: C.7.6.16-10b
section: C.7.6.16.2.9b
attributes:
  - keyword: PixelValueTransformationSequence
    type: 1
    items: 1
    paragraph: para_93b5b60f-627a-40dc-aba8-16edbaadeb64
    attributes:
      - keyword: RescaleIntercept
        type: 1
        enumerated:
          - 0
        paragraph: para_cfeb6fe1-6a06-4868-bb8f-caff52df22ee
      - keyword: RescaleSlope
        type: 1
        enumerated:
          - 1
        paragraph: para_298f164b-cdfc-4412-bb26-93e27c4286d6
      - keyword: RescaleType
        type: 1
        enumerated:
          - US
        paragraph: para_0c39a302-c8c0-4f89-8316-80820e72ed28
