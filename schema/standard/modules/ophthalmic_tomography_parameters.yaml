# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Tomography Parameters
table: C.8.17.9-1
section: C.8.17.9
attributes:
  - keyword: AcquisitionDeviceTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_e75da02d-78af-481b-9e92-fac5924fc2fd
    attributes:
      - include: code_sequence
        paragraph: para_d4d83bd4-97a6-4547-ad82-2e571ee1fb43
  - keyword: LightPathFilterTypeStackCodeSequence
    type: 2
    items: 0-n
    paragraph: para_c535c6c6-39dc-4636-b2ac-fae74e58fcc2
    attributes:
      - include: code_sequence
        paragraph: para_3cd773a3-cdf8-46de-9f08-dc37df09b441
      - keyword: LightPathFilterPassThroughWavelength
        type: 3
        paragraph: para_8cc79190-a878-4501-b6f6-2cae4974aef1
      - keyword: LightPathFilterPassBand
        type: 3
        paragraph: para_987b6dfa-bfc2-40d8-bb0e-c1d6e689b66f
  - keyword: DetectorType
    type: 1
    defined:
      - CCD
      - CMOS
      - PHOTO
      - INT
    paragraph: para_2f8fa7e4-f031-4c3b-9c44-98584e4ce837
  - keyword: ScanPatternTypeCodeSequence
    type: 3
    items: 1
    paragraph: para_281ebb60-ec3b-4c1a-936e-77c6f4ba004f
    attributes:
      - include: code_sequence
        paragraph: para_a1729220-e430-4799-8218-fe89ccab1ebe
  - keyword: IlluminationWaveLength
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
    paragraph: para_d6dbf923-05d6-4eb2-b5fb-13ad228c13f6
  - keyword: IlluminationPower
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
    paragraph: para_c9132853-e6e0-4459-8a6d-9b1dab0cf99c
  - keyword: IlluminationBandwidth
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
    paragraph: para_3b9cb7de-724e-4f83-9458-3c1635f87854
  - keyword: DepthSpatialResolution
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
    paragraph: para_e2b06a89-f6cd-4a0a-92e1-89eb708b022d
  - keyword: MaximumDepthDistortion
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
    paragraph: para_aedb1bd7-88ea-4e9c-8a8d-f5de48df17cf
  - keyword: AlongScanSpatialResolution
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
    paragraph: para_6453960e-81f6-4247-a888-987113011453
  - keyword: MaximumAlongScanDistortion
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
    paragraph: para_8b1121ea-e373-40c8-b9bf-c2126fd8aeaf
  - keyword: AcrossScanSpatialResolution
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
    paragraph: para_2463b99c-4e72-4b1f-8d73-4bfbd3aa468a
  - keyword: MaximumAcrossScanDistortion
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
    paragraph: para_79c670cb-c062-4995-bd54-2915d4c557be
