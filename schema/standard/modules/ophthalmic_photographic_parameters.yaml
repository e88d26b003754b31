# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Photographic Parameters
table: C.8.17.3-1
section: C.8.17.3
attributes:
  - keyword: AcquisitionDeviceTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_bf789d86-a5de-41a9-9cd8-fa374cc43b14
    attributes:
      - include: code_sequence
        paragraph: para_30d76a79-5541-4422-8de3-6554e2d96704
  - keyword: IlluminationTypeCodeSequence
    type: 2
    items: 0-1
    paragraph: para_8c8d8c40-ce24-4c58-8a8b-df7ac91b12a9
    attributes:
      - include: code_sequence
        paragraph: para_7abae04e-7d40-4630-a7a3-525e0a74d825
  - keyword: LightPathFilterTypeStackCodeSequence
    type: 2
    items: 0-n
    paragraph: para_96fd5d20-2ee8-4e3e-ac94-9eb95b02d87d
    attributes:
      - include: code_sequence
        paragraph: para_61747444-9d6c-4f33-9ce7-14afcd10c273
  - keyword: LightPathFilterPassThroughWavelength
    type: 3
    paragraph: para_b7e696ee-9afc-4a82-ad23-e9fe127f9e10
  - keyword: LightPathFilterPassBand
    type: 3
    paragraph: para_eb3b1bc1-59d2-4062-a7a5-e20d6f384088
  - keyword: ImagePathFilterTypeStackCodeSequence
    type: 2
    items: 0-n
    paragraph: para_1f15320e-ee0f-46a6-937a-04cdfff114f2
    attributes:
      - include: code_sequence
        paragraph: para_8ea0134c-9f65-4299-acec-add49cfbcfca
  - keyword: ImagePathFilterPassThroughWavelength
    type: 3
    paragraph: para_1f0efb78-7b78-455e-b524-2d100aba1170
  - keyword: ImagePathFilterPassBand
    type: 3
    paragraph: para_9f30e97a-a381-4d9e-bab1-9d4a03f75357
  - keyword: LensesCodeSequence
    type: 2
    items: 0-n
    paragraph: para_b56aab62-23c3-4bc9-be13-411b7decb6d1
    attributes:
      - include: code_sequence
        paragraph: para_acc5d1c2-d23e-4e47-b70c-d57062c267f5
  - keyword: DetectorType
    type: 2
    defined:
      - CCD
      - CMOS
    paragraph: para_16603f9e-4207-4b5d-b9f8-dc8b11953b21
  - keyword: ChannelDescriptionCodeSequence
    type: 1C
    required_if: fact(channels_unusual)
    sentence: 39750f8c959f
    paragraph: para_20b93cb3-7a32-4748-b9f2-6823b815562f
    attributes:
      - include: code_sequence
        paragraph: para_c5dc083f-3350-4356-aae8-59e968a5f7f6
  - keyword: CameraAngleOfView
    type: 3
    paragraph: para_b0de1c4a-6ae6-4cbf-b6d7-26dd1ea9009a
