# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CR Image
table: C.8-2
section: C.8.1.2
attributes:
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
    paragraph: para_7c76b4a5-643a-49a8-bea5-dbd10b09a30f
  - keyword: KVP
    type: 3
    paragraph: para_be8b04d2-4196-47bd-aed3-fad1a762d952
  - keyword: PlateID
    type: 3
    paragraph: para_c08a5dc1-d73b-402d-83a5-437deafa7a36
  - keyword: DistanceSourceToDetector
    type: 3
    paragraph: para_565e1660-c02d-4330-8f25-0094a707f6b4
  - keyword: DistanceSourceToPatient
    type: 3
    paragraph: para_78329d42-dfcc-4210-ad67-24bf939934f3
  - keyword: ExposureTime
    type: 3
    paragraph: para_ab98b135-c17a-49ba-b4b9-67d27d87bff1
  - keyword: XRayTubeCurrent
    type: 3
    paragraph: para_12c16ab3-796e-4a54-aa61-93a28ff3b999
  - keyword: Exposure
    type: 3
    paragraph: para_bab940ca-30fd-4f0d-8f83-b8fbe4284d27
  - keyword: ExposureInuAs
    type: 3
    paragraph: para_0c5c3496-fad8-44af-a6e9-ae2a16200d28
  - keyword: ImagerPixelSpacing
    type: 3
    paragraph: para_562340a4-f152-4040-bbd1-36f74710077f
  - include: basic_pixel_spacing_calibration
    paragraph: para_de1f81d9-2984-461b-8f9b-6781dc558131
  - keyword: GeneratorPower
    type: 3
    paragraph: para_b8698114-d179-4366-8129-e644b8d0e94b
  - keyword: AcquisitionDeviceProcessingDescription
    type: 3
    paragraph: para_057b09a4-7eae-4bda-bab0-df1711077d2a
  - keyword: AcquisitionDeviceProcessingCode
    type: 3
    paragraph: para_14284978-747d-4f0f-b128-24865fdb3640
  - keyword: CassetteOrientation
    type: 3
    enumerated:
      - LANDSCAPE
      - PORTRAIT
    paragraph: para_e5c88338-11e5-49fe-9f11-dc44b6768e54
  - keyword: CassetteSize
    type: 3
    defined:
      - 18CMX24CM
      - 8INX10IN
      - 24CMX30CM
      - 10INX12IN
      - 30CMX35CM
      - 30CMX40CM
      - 11INX14IN
      - 35CMX35CM
      - 14INX14IN
      - 35CMX43CM
      - 14INX17IN
    paragraph: para_608fed94-7495-47be-990e-e68e229eb16a
  - keyword: ExposuresOnPlate
    type: 3
    paragraph: para_887bb345-efbe-49da-9ee1-28b105f0e9d2
  - keyword: RelativeXRayExposure
    type: 3
    paragraph: para_486b49d3-c7df-4548-b8b9-1c765ba1fb5d
  - keyword: Sensitivity
    type: 3
    paragraph: para_03334307-105c-46d2-a120-2824f4e716bb
  - include: general_anatomy_optional
    paragraph: para_17147aad-9069-4947-b5c8-84d41ac90db4
  - include: exposure_index
    paragraph: para_35f80f7d-356a-4e70-9b53-f73cf4bd0456
