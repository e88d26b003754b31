# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: SC Multi-frame Image
table: C.8-25b
section: C.8.6.3
attributes:
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_d6a71f8a-be3d-4de7-bc18-60b835f5ac77
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_a2eea3d8-db3e-4eb8-af66-bad5b6916ed5
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2" and BitsStored > 1
    sentence: d239c73a793f
    enumerated:
      - IDENTITY
    paragraph: para_54622782-3fa9-438e-9771-432da82b7385
  - keyword: Illumination
    type: 3
    paragraph: para_e4f1f323-2d1d-4b21-b331-dd047891a16c
  - keyword: ReflectedAmbientLight
    type: 3
    paragraph: para_65365561-ef13-4578-a10f-63b88e82f5fc
  - keyword: RescaleIntercept
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2" and BitsStored > 1
    sentence: d239c73a793f
    paragraph: para_a0463b59-0f54-4d46-b197-04bdbdfc98a9
  - keyword: RescaleSlope
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2" and BitsStored > 1
    sentence: d239c73a793f
    paragraph: para_e2e41d27-ff40-469f-a52a-ae8304dc7d50
  - keyword: RescaleType
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2" and BitsStored > 1
    sentence: d239c73a793f
    defined:
      - US
    paragraph: para_55dcf51d-20fd-4920-afad-320eb9b9fd86
  - keyword: FrameIncrementPointer
    type: 1C
    required_if: NumberOfFrames > 1
    sentence: bab9965d1d67
    overrides:
      - multi_frame
    paragraph: para_0fa4ba5b-22d4-429b-b795-0bfd277fe866
  - keyword: NominalScannedPixelSpacing
    type: 1C
    required_if: ConversionType == "DF"
    otherwise: ConversionType in ("SD", "SI")
    sentence: 75c727227c3c
    paragraph: para_a68a10db-d47a-449d-a4c3-0f274b365d3b
  - include: basic_pixel_spacing_calibration
    paragraph: para_5c2d55a9-5a48-4c81-b634-fd5bcc91eb38
  - keyword: DigitizingDeviceTransportDirection
    type: 3
    enumerated:
      - ROW
      - COLUMN
    paragraph: para_187db5da-5f01-45f3-bd77-bc6a2c1db32f
  - keyword: RotationOfScannedFilm
    type: 3
    paragraph: para_62648aff-849d-4889-81c6-c3df3bb94e35
