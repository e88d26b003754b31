# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D Craniofacial Image Contributing Sources
table: C.8.21.2.2-1
section: C.8.21.2.2
attributes:
  - keyword: ContributingSourcesSequence
    type: 1
    items: 1-n
    paragraph: para_47591358-4b48-4ab0-9705-536b5ec92e38
    attributes:
      - include: general_contributing_sources
        paragraph: para_0dd38955-a67a-4b4d-80d9-d54e45deea0b
      - include: contributing_image_sources
        paragraph: para_7de2a28c-fb13-465c-9979-7ad758ec27b9
      - keyword: AcquisitionDeviceProcessingDescription
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_96f4fef2-d9b0-466b-95da-ef7347ff0a2c
      - keyword: AcquisitionDeviceProcessingCode
        type: 1C
        required_if: fact(sources_agree)
        sentence: dc1cac54f947
        paragraph: para_c0b9639c-9871-43a0-9901-847a09445071
      - keyword: ImagerPixelSpacing
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_6c502d02-8335-4df9-b651-feb5dd857fc0
