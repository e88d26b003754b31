# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Optical Coherence Tomography B-scan Volume Analysis Image
table: C.8.17.16-1
section: C.8.17.16
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
        position: 1
      - enumerated:
          - PRIMARY
        position: 2
    paragraph: para_5972d115-95b8-4232-9b35-1ea3f4b4e023
  - keyword: InstanceNumber
    type: 1
    paragraph: para_d9c65822-e9a2-4d13-8e57-85ee5dbd387b
  - keyword: ContentTime
    type: 1
    paragraph: para_f032b221-59f4-4590-b922-4bab115ac46f
  - keyword: ContentDate
    type: 1
    paragraph: para_c2f42144-dd2e-4bf3-99fb-c185bbbfa158
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_a836eff5-878a-44a0-9b34-c51fd4afe93b
  - keyword: BitsStored
    type: 1
    paragraph: para_cd1fc559-9da4-4544-a024-7bc7362130f7
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
    paragraph: para_623216b5-eab7-4c46-a42c-52132393d31c
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_bd08e9f2-33fb-487b-9f5e-91eccf8ffcfc
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHOME2
    paragraph: para_a8c2332f-873e-47d7-9074-5e7c4ff2b98d
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 1
    paragraph: para_350ddbf8-8d50-408e-b6a6-df44900670e8
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
    paragraph: para_bd379cd4-d8dd-47f1-bbdf-7bdb3ee03c9c
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_393c0ffb-810d-4bb0-8ba8-e38fb480eec0
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: fact(compressed_here_or_in_source)
    sentence: e439fcebbb74
    origin: reading
    paragraph: para_f18f89ee-750d-41cb-91fe-526e6a72bc5f
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: fact(compressed_here_or_in_source)
    sentence: e439fcebbb74
    origin: reading
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_15444_15
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
    paragraph: para_d4108a64-8571-4cc3-aed3-e0d085df4864
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
    paragraph: para_307a3eea-d228-4bef-b135-0c74498f0d16
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_0bc7dd11-b354-4e2c-a8ad-b05e59219297
  - keyword: AcquisitionMethodAlgorithmSequence
    type: 1
    items: 1
    paragraph: para_ea1e35ee-d109-4446-ae18-70c046dca075
    attributes:
      - include: algorithm_identification
        paragraph: para_53028f5b-963f-4413-b7d6-897821a70e2e
  - keyword: OCTBscanAnalysisAcquisitionParametersSequence
    type: 1
    items: 1-n
    paragraph: para_5d2ca565-7f89-4958-846f-f38320773d18
    attributes:
      - keyword: ScanPatternTypeCodeSequence
        type: 1
        items: 1
        paragraph: para_aa4c4637-1a01-4c7d-ba5a-708ff4b7381c
        attributes:
          - include: code_sequence
            paragraph: para_fe1fc6aa-4c96-4b99-88d1-33181882c68e
      - keyword: NumberOfBscansPerFrame
        type: 1
        paragraph: para_55331584-bd22-4297-bea3-31b324c8dcc9
      - keyword: BscanSlabThickness
        type: 1
        paragraph: para_e60a09b7-938a-4045-abb1-5b215b7f8356
      - keyword: DistanceBetweenBscanSlabs
        type: 1
        paragraph: para_61bdc02d-b513-4845-b2c4-578d0d42d912
      - keyword: BscanCycleTime
        type: 1C
        required_if: absent(BscanCycleTimeVector)
        sentence: 831a70197419
        paragraph: para_838bf1c8-b5ce-43a2-bd58-8568eb449f00
      - keyword: BscanCycleTimeVector
        type: 1C
        required_if: absent(BscanCycleTime)
        sentence: 35feba6555a2
        paragraph: para_8849e864-c735-4a78-9ea1-50542ebff772
      - keyword: AscanRate
        type: 3
        paragraph: para_3ccee6f3-2b36-4158-a038-1be161f73a3c
      - keyword: BscanRate
        type: 3
        paragraph: para_cf1d0b22-fd16-4bcd-8b28-45fc1db0c23b
  - keyword: ConcatenationFrameOffsetNumber
    type: 1
    enumerated:
      - 0
    paragraph: para_91217ead-803b-435f-bffc-25a647b9431a
  - keyword: InConcatenationNumber
    type: 1
    enumerated:
      - 1
    paragraph: para_1c1bc1ed-a023-4e4c-aa48-0d0b2f09e702
  - keyword: InConcatenationTotalNumber
    type: 1
    enumerated:
      - 1
    paragraph: para_db717dc3-1812-490a-9b58-65381126bff0
  - keyword: ImageComments
    type: 3
    paragraph: para_4f1c4f01-9e24-4537-aeed-b23e9e58fdfc
