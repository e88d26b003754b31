# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DX Image
table: C.8-70
section: C.8.11.3
attributes:
  - keyword: ImageType
    type: 1
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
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
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 606a9d8f4740
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: PixelIntensityRelationship
    type: 1
    enumerated:
      - LIN
      - LOG
  - keyword: PixelIntensityRelationshipSign
    type: 1
    enumerated:
      - 1
      - -1
  - keyword: RescaleIntercept
    type: 1
    enumerated:
      - 0
  - keyword: RescaleSlope
    type: 1
    enumerated:
      - 1
  - keyword: RescaleType
    type: 1
    enumerated:
      - US
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
      - INVERSE
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
  - keyword: DerivationDescription
    type: 3
  - keyword: AcquisitionDeviceProcessingDescription
    type: 3
  - keyword: AcquisitionDeviceProcessingCode
    type: 3
  - keyword: PatientOrientation
    type: 1C
    required_if: absent(ViewCodeSequence) or (has_value(ViewCodeSequence) and not has_code(ViewCodeSequence, "119376003", "SCT") and not has_code(ViewCodeSequence, "127457009", "SCT"))
    otherwise: allowed
    sentence: a69d2d3f1a0e
    origin: reading
  - keyword: CalibrationImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: VOILUTSequence
    type: 1C
    required_if: PresentationIntentType == "FOR PRESENTATION" and absent(WindowCenter)
    otherwise: present(WindowCenter)
    sentence: 45193e1f5b0e
    items: 1-n
    attributes:
      - keyword: LUTDescriptor
        type: 1
      - keyword: LUTExplanation
        type: 3
      - keyword: LUTData
        type: 1
  - keyword: WindowCenter
    type: 1C
    required_if: PresentationIntentType == "FOR PRESENTATION" and absent(VOILUTSequence)
    otherwise: present(VOILUTSequence)
    sentence: 29497b085538
  - keyword: WindowWidth
    type: 1C
    required_if: present(WindowCenter)
    sentence: 1f2edcc4e210
  - keyword: WindowCenterWidthExplanation
    type: 3
