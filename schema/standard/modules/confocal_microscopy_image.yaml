# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Confocal Microscopy Image
table: C.8.35.1-1
section: C.8.35.1
attributes:
  - keyword: ImageType
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - RGB
      - YBR_FULL_422
      - YBR_PARTIAL_420
      - YBR_RCT
      - YBR_ICT
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        when: PhotometricInterpretation == "MONOCHROME2"
        sentence: 3155804df385
      - enumerated:
          - 3
        when: PhotometricInterpretation in ("RGB", "YBR_FULL_422", "YBR_PARTIAL_420", "YBR_RCT", "YBR_ICT")
        sentence: 2ca5cefe37dc
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
  - keyword: ConfocalMode
    type: 1
    enumerated:
      - REFLECTANCE
      - FLUORESCENCE
  - keyword: TissueLocation
    type: 1
    enumerated:
      - INVIVO
      - EXVIVO
