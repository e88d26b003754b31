# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Confocal Microscopy Image
table: C.8.35.1-1
section: C.8.35.1
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - defined:
          - VOLUME
          - THUMBNAIL
          - NONTILED
        position: 3
      - defined:
          - NONE
          - RESAMPLED
        position: 4
    paragraph: para_e3293b96-dfc1-4cdb-817e-d91e95533d98
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - RGB
      - YBR_FULL_422
      - YBR_PARTIAL_420
      - YBR_RCT
      - YBR_ICT
    paragraph: para_41bfc627-2af2-4c9b-b3d4-f6e762d2d3c8
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
    paragraph: para_993bde8f-78ea-4b53-9413-54629da25300
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
    paragraph: para_9be9f6f5-3d80-4432-9c49-50629b9ac61b
  - keyword: HighBit
    type: 1
    enumerated:
      - 7
    paragraph: para_35bf9dc4-8cb0-44aa-bb7b-e2aeb7767b78
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_c5900ebe-04c3-4326-a204-cfa3e2c5e168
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
    paragraph: para_87f3065a-424a-48e1-ae80-57dc89e3fd2c
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
    paragraph: para_e6d8ae98-eae7-4e22-b5e4-53f256f7e051
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_570125ee-67c3-402c-905b-1001fa61fc21
  - keyword: ConfocalMode
    type: 1
    enumerated:
      - REFLECTANCE
      - FLUORESCENCE
    paragraph: para_fc8e5da0-1d13-408a-be57-13c3356e9293
  - keyword: TissueLocation
    type: 1
    enumerated:
      - INVIVO
      - EXVIVO
    paragraph: para_35002606-c8cf-4cad-a9da-e08800ff9b77
