# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D Angiographic Image Contributing Sources
table: C.8.21.2.1-1
section: C.8.21.2.1
attributes:
  - keyword: ContributingSourcesSequence
    type: 1
    items: 1-n
    attributes:
      - include: general_contributing_sources
      - include: contributing_image_sources
      - keyword: AcquisitionDeviceProcessingDescription
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
      - keyword: AcquisitionDeviceProcessingCode
        type: 1C
        required_if: fact(sources_agree)
        sentence: dc1cac54f947
      - keyword: PlaneIdentification
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        defined:
          - MONOPLANE
          - PLANE A
          - PLANE B
      - keyword: ImagerPixelSpacing
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
