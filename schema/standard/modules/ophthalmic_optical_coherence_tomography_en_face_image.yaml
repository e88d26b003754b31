# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Optical Coherence Tomography En Face Image
table: C.8.17.14-1
section: C.8.17.14
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - DERIVED
        position: 1
      - enumerated:
          - PRIMARY
        position: 2
      - defined:
          - MONTAGE
        position: 3
    paragraph: para_4411748a-965a-4d1d-979f-eebafb298133
  - keyword: InstanceNumber
    type: 1
    paragraph: para_0e192bd2-5383-49df-952f-3cf2021b4f65
  - keyword: BitsAllocated
    type: 1
    paragraph: para_cc2a84e4-0f1b-47d5-b697-0184fcd9f53a
  - keyword: BitsStored
    type: 1
    paragraph: para_e84e0068-ec32-4e87-a00d-c6e47e8dde40
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
    paragraph: para_981e8032-f734-4679-b457-63ace61c7428
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_3b666eec-9bf3-4a24-8a30-f25695148a53
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - PALETTE COLOR
    paragraph: para_633956d5-4aac-4ecf-b1b5-f082491159d7
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_c93cb35c-3810-4388-8952-129206901619
  - keyword: PixelSpacing
    type: 1
    paragraph: para_ce141ad7-54c2-4b50-8ee7-9a92126ee4a8
  - keyword: ContentTime
    type: 1
    paragraph: para_ecc01271-e154-4820-a3fa-b81329a2b0dd
  - keyword: ContentDate
    type: 1
    paragraph: para_a4de94fe-6992-4370-a9f6-1aa75597b346
  - keyword: SourceImageSequence
    type: 1
    items: 1-n
    paragraph: para_2f490609-c53b-4073-824d-8ce50ffd31f6
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_01e2b5d9-b70b-40ce-bfb7-2e3122358d20
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_13dff882-0234-4efd-8550-2b2ae90647b5
        attributes:
          - include: code_sequence
            paragraph: para_fd50786f-f0d9-4109-8b6b-9d2156313940
  - keyword: DerivationAlgorithmSequence
    type: 1
    items: 1
    paragraph: para_8d90d96b-76a2-472b-9714-647d078eb170
    attributes:
      - include: algorithm_identification
        paragraph: para_aa82c78d-60a4-4c19-96f9-cb1ca7aa238d
  - keyword: OphthalmicImageTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_3fec36db-ee4a-4e2f-80d2-97b5ce91e3c3
    attributes:
      - include: code_sequence
        paragraph: para_741e17af-a67a-4567-bff3-85d38ed48eca
  - keyword: OphthalmicImageTypeDescription
    type: 3
    paragraph: para_45529294-1772-4370-bf42-6dd4e4eb2b35
  - keyword: WindowCenter
    type: 1
    paragraph: para_9f1fab10-c08e-4f92-9732-dcbcd0ad080b
  - keyword: WindowWidth
    type: 1
    paragraph: para_3e3b7e69-3f8b-4d13-8777-57786a6a858a
  - keyword: OphthalmicFOV
    type: 3
    paragraph: para_9f230b61-5e1e-411c-b5d0-ae38ff721538
  - keyword: ReferencedSurfaceMeshIdentificationSequence
    type: 1
    items: 1-n
    paragraph: para_64d1b06a-3219-490f-a429-1b39d8615f40
    attributes:
      - keyword: ReferencedSOPInstanceUID
        type: 1
        paragraph: para_82f1d6fa-61f8-456b-8652-f5f4e69f01d8
      - keyword: ReferencedSurfaceNumber
        type: 1
        paragraph: para_68234e47-bac9-493e-b558-062533a44fb3
      - keyword: SegmentedPropertyTypeCodeSequence
        type: 1
        items: 1
        paragraph: para_79fe6134-a576-4952-9a0f-169a345af02a
        attributes:
          - include: code_sequence
            paragraph: para_c1b78195-f37f-4adc-804b-1a75c3086f1b
      - keyword: SurfaceMeshZPixelOffset
        type: 1
        paragraph: para_1ce524b6-04b9-4721-b6c2-c62520af2740
  - keyword: OphthalmicAxialLength
    type: 3
    paragraph: para_24ed0929-9500-4d3e-817f-034c8f587d88
  - keyword: OphthalmicAxialLengthMethod
    type: 3
    enumerated:
      - MEASURED
      - ESTIMATED
      - POPULATION
    paragraph: para_62e9b519-49c3-4f52-a0dd-18bccd56a8f3
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_313a658f-f3ba-43c5-9f5d-609a88e8a251
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_14f8d14e-ff29-4804-84c8-91828dd50b16
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_15444_15
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
    paragraph: para_5d5854b4-d791-4c96-9820-529f6592dcb1
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - IDENTITY
    paragraph: para_c6e43a7b-6f3c-496f-ab45-ac2c2a7366b8
  - keyword: CalibrationImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_10c58509-ba27-4879-8cc7-f38aa113e455
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_6ee373ed-c1e8-4c55-bd7b-28e3feaee235
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_4a95d4f3-06c7-4325-95a9-5878499ad18d
