# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: DX Image
table: C.8-70
section: C.8.11.3
attributes:
  - keyword: ImageType
    type: 1
    paragraph: para_65ba6267-e11d-4f66-8380-575a87ec1699
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_c301ff78-b9c2-4c3c-ae50-1c4e9dd14484
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
    paragraph: para_b87a9365-3b13-4cf4-b3cd-d29c5bcfec82
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_bdbacfb0-e02b-4053-a010-81bbddcd3940
  - keyword: BitsStored
    type: 1
    enumerated:
      - 6
      - 7
      - 8
      - 9
      - 10
      - 11
      - 12
      - 13
      - 14
      - 15
      - 16
    paragraph: para_bb592a34-316e-40e3-be8c-caeae191c361
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 606a9d8f4740
    paragraph: para_cc054492-61c0-4c2a-939d-4d46fb1304bc
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_a3523430-aa59-4eef-a25a-f9ce6ac2f5ae
  - keyword: PixelIntensityRelationship
    type: 1
    enumerated:
      - LIN
      - LOG
    paragraph: para_5a919884-d815-4483-aa06-fe930f58e2e5
  - keyword: PixelIntensityRelationshipSign
    type: 1
    enumerated:
      - 1
      - -1
    paragraph: para_569ebb18-93aa-4009-bd5f-fe05ac7a02d5
  - keyword: RescaleIntercept
    type: 1
    enumerated:
      - 0
    paragraph: para_a3fecfbe-9843-4420-9340-ce3dce3a9636
  - keyword: RescaleSlope
    type: 1
    enumerated:
      - 1
    paragraph: para_bc09de4d-9ae5-4dca-8c66-b18883fc219f
  - keyword: RescaleType
    type: 1
    enumerated:
      - US
    paragraph: para_fecdbda4-e02b-4eb8-bb23-20d81bf219d4
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
      - INVERSE
    paragraph: para_bf7e3ba2-7f2e-4265-bd08-19789f415175
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_22624bc3-6443-4fee-a0e0-b36418d25dd8
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_9115729b-1bd1-495e-ac19-9320ccfc1d77
  - keyword: DerivationDescription
    type: 3
    paragraph: para_15c5bc08-6b15-464d-a984-462e58361e18
  - keyword: AcquisitionDeviceProcessingDescription
    type: 3
    paragraph: para_1bb2cf32-5cce-44e3-844a-3b472abc4faf
  - keyword: AcquisitionDeviceProcessingCode
    type: 3
    paragraph: para_7805915b-3983-4d75-8eb1-46d83a5d70c6
  - keyword: PatientOrientation
    type: 1C
    required_if: absent(ViewCodeSequence) or (has_value(ViewCodeSequence) and not has_code(ViewCodeSequence, "119376003", "SCT") and not has_code(ViewCodeSequence, "127457009", "SCT"))
    otherwise: allowed
    sentence: a69d2d3f1a0e
    origin: reading
    paragraph: para_cd063fda-2ed5-41ef-a689-539a2bdd6bd2
  - keyword: CalibrationImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_8b737f82-0fb8-44bd-ac78-2c0f23dee881
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_de0269c6-cee3-40b3-b5ac-57eeec350d30
  - keyword: VOILUTSequence
    type: 1C
    required_if: PresentationIntentType == "FOR PRESENTATION" and absent(WindowCenter)
    otherwise: present(WindowCenter)
    sentence: 45193e1f5b0e
    items: 1-n
    paragraph: para_d2f0ebc6-6014-4b51-a355-9b79d1a59826
    attributes:
      - keyword: LUTDescriptor
        type: 1
        paragraph: para_a9190673-5a88-4e2f-a9d1-22325e436122
      - keyword: LUTExplanation
        type: 3
        paragraph: para_8621125b-093e-43d1-8f37-725a6476fe79
      - keyword: LUTData
        type: 1
        paragraph: para_8e6d87bb-d5a0-419d-a46e-d04a67a1d886
  - keyword: WindowCenter
    type: 1C
    required_if: PresentationIntentType == "FOR PRESENTATION" and absent(VOILUTSequence)
    otherwise: present(VOILUTSequence)
    sentence: 29497b085538
    paragraph: para_512b5f59-ffa1-49af-8911-df57c3f0054c
  - keyword: WindowWidth
    type: 1C
    required_if: present(WindowCenter)
    sentence: 1f2edcc4e210
    paragraph: para_7d1cb1fe-3f56-41f2-8312-cc74b8fea770
  - keyword: WindowCenterWidthExplanation
    type: 3
    paragraph: para_a0aa7b01-4055-4d01-bd81-da55c7ce2cd8
