# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Image
table: C.8-26
section: C.8.7.1
attributes:
  - keyword: FrameIncrementPointer
    type: 1C
    required_if: NumberOfFrames > 1
    otherwise: allowed
    sentence: 6ef3162c192c
    origin: reading
    enumerated:
      - FrameTime
      - FrameTimeVector
    paragraph: para_9a5e45aa-5fe7-425c-b990-1ae239c205c6
  - keyword: LossyImageCompression
    type: 1C
    required_if: fact(lossy_compressed)
    otherwise: allowed
    sentence: a9d22de27302
    enumerated:
      - "00"
      - "01"
    paragraph: para_9ea25ced-0196-4ce6-9702-c07fda45948a
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
        position: 1
      - enumerated:
          - PRIMARY
          - SECONDARY
        position: 2
      - enumerated:
          - SINGLE PLANE
          - BIPLANE A
          - BIPLANE B
        position: 3
    paragraph: para_2524c7a0-93b3-4367-aa2d-67b38cd1c5be
  - keyword: PixelIntensityRelationship
    type: 1
    defined:
      - LIN
      - LOG
      - DISP
    paragraph: para_10f4e8d9-8118-47fc-be96-1cdaeeeb7757
  - keyword: SamplesPerPixel
    type: 1
    paragraph: para_f816bf90-913c-497d-9bbf-3ec49c3fefb2
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_298d90c6-56aa-47db-a7d7-065f03c01687
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_3bc5cacf-ecff-4e41-8be9-d8c4780f3aa8
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
      - 10
      - 12
      - 16
    paragraph: para_a6a452b6-9ef3-44b9-8633-f9842c9a81bd
  - keyword: HighBit
    type: 1
    paragraph: para_d619904f-1491-4226-8da6-6222d3198157
  - keyword: PixelRepresentation
    type: 1
    paragraph: para_8ed4ca01-d5c5-4f4b-afdd-5dfa4ab2d68a
  - keyword: ScanOptions
    type: 3
    defined:
      - EKG
      - PHY
      - TOMO
      - CHASE
      - ROTA
    paragraph: para_c4ebbae6-ba2a-4fe6-8a61-a62a6a9ab283
  - include: general_anatomy_optional
    paragraph: para_42522795-3b6b-4279-84ee-f0466af875fe
  - keyword: RWavePointer
    type: 3
    paragraph: para_95c6191c-da17-4abd-8d77-7b37bf7a23cb
  - keyword: ReferencedImageSequence
    type: 1C
    required_if: ImageType[3] in ("BIPLANE A", "BIPLANE B")
    otherwise: allowed
    sentence: b118a6804d0a
    items: 1-n
    paragraph: para_1ae63bd2-60ef-493a-bfbd-3f0c2bfac54b
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_16595ec1-a5b1-4467-be5b-5a136ef02dfa
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        paragraph: para_9d8e13f7-91f5-4816-8cc9-9853d10afc80
        attributes:
          - include: code_sequence
            paragraph: para_649a416f-b903-4c91-9efb-2133522a0eaf
  - keyword: DerivationDescription
    type: 3
    paragraph: para_484d70c1-c683-439e-ab54-940215aa3bd6
  - keyword: AcquisitionDeviceProcessingDescription
    type: 3
    paragraph: para_0e61a9c0-9e77-4b72-8331-666fa326ec29
  - keyword: FrameLabelVector
    type: 3
    paragraph: para_a9af9401-690a-4459-b969-9bc7adb1ca0d
  - keyword: FrameDimensionPointer
    type: 3
    otherwise: allowed
    forbidden_if: count(this) == 1 and this in (tag(FrameTime), tag(FrameTimeVector))
    sentence: a31dcf983e11
    origin: reading
    value_sets:
      - defined:
          - FrameTime
          - FrameTimeVector
        when: false
        sentence: 6527a50f4090
        origin: reading
      - defined:
          - PositionerPrimaryAngleIncrement
          - PositionerSecondaryAngleIncrement
        when: false
        sentence: e2fd0ac18a57
        origin: reading
      - defined:
          - TableVerticalIncrement
          - TableLongitudinalIncrement
          - TableLateralIncrement
        when: false
        sentence: e2bd28fc911d
        origin: reading
      - defined:
          - FrameLabelVector
        when: false
        sentence: 62ad92376c53
        origin: reading
    paragraph: para_1ce4d28e-a1b5-4698-8d07-af3a7d7996b7
  - keyword: CalibrationImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_83d39d4a-6aad-4ce9-b504-d569167142fb
  - include: general_procedure_protocol_reference
    paragraph: para_de2918bc-8197-43be-aa09-bf5c6176377c
