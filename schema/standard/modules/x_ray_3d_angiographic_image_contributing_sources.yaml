# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D Angiographic Image Contributing Sources
table: C.8.21.2.1-1
section: C.8.21.2.1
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
        sentence: e9821a646c75
      - keyword: PlaneIdentification
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 187f8525ba33
        value_sets:
          - defined:
              - MONOPLANE
              - PLANE A
              - PLANE B
            origin: grammar
      - keyword: ImagerPixelSpacing
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: af19c9e0b02a
