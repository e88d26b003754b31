# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D Craniofacial Image Contributing Sources
table: C.8.21.2.2-1
section: C.8.21.2.2
attributes:
  - keyword: ContributingSourcesSequence
    type: 1
    attributes:
      - include: general_contributing_sources
      - include: contributing_image_sources
      - keyword: AcquisitionDeviceProcessingDescription
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 023dd79af526
      - keyword: AcquisitionDeviceProcessingCode
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f04aa89cbd4c
      - keyword: ImagerPixelSpacing
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: af19c9e0b02a
