# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: NM Image
table: C.8-9
section: C.8.4.9
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - STATIC
          - DYNAMIC
          - GATED
          - WHOLE BODY
          - TOMO
          - GATED TOMO
          - RECON TOMO
          - RECON GATED TOMO
        position: 3
      - enumerated:
          - EMISSION
          - TRANSMISSION
        position: 4
    paragraph: para_d73a5168-4a02-4b8d-bc3d-628b85887af8
  - keyword: ImageID
    type: 3
    paragraph: para_d71d4ae1-10cf-4efc-bef0-b06094eb30ab
  - keyword: LossyImageCompression
    type: 1C
    required_if: fact(lossy_compressed)
    otherwise: allowed
    sentence: a9d22de27302
    enumerated:
      - "00"
      - "01"
    paragraph: para_cf8f3616-9cd4-421a-bb1f-676f49304a76
  - keyword: CountsAccumulated
    type: 2
    paragraph: para_1f444149-26c9-40d8-b038-3d56667d09ff
  - keyword: AcquisitionTerminationCondition
    type: 3
    defined:
      - CNTS
      - DENS
      - MANU
      - OVFL
      - TIME
      - TRIG
    paragraph: para_254d02f6-bf76-4b37-a56a-3bcd56acf85d
  - keyword: TableHeight
    type: 3
    paragraph: para_1c670aba-68f9-4e90-9e5e-bbe0f7eb9e7d
  - keyword: TableTraverse
    type: 3
    paragraph: para_d0a6ac64-2dd7-4209-8775-47f26067e114
  - keyword: ActualFrameDuration
    type: 1C
    required_if: ImageType[3] in ("WHOLE BODY", "STATIC")
    sentence: 1b94d6c8a627
    paragraph: para_7d6b5a27-3136-4385-a432-fa3a294c1210
  - keyword: CountRate
    type: 3
    paragraph: para_ea9e7909-e2a8-4a13-b33e-1324705da502
  - keyword: ProcessingFunction
    type: 3
    paragraph: para_d73eda3c-e0d3-4b1b-b6dc-a4c45c049b2e
  - keyword: CorrectedImage
    type: 3
    defined:
      - UNIF
      - COR
      - NCO
      - DECY
      - ATTN
      - SCAT
      - DTIM
      - NRGY
      - LIN
      - MOTN
      - CLN
    paragraph: para_c3556848-e0ef-4991-b33f-f8f3f39ae0a4
  - keyword: WholeBodyTechnique
    type: 3
    enumerated:
      - 1PS
      - 2PS
      - PCN
      - MSP
    paragraph: para_02bffbc8-43d0-4429-ad83-3710b833a6de
  - keyword: ScanVelocity
    type: 2C
    required_if: ImageType[3] == "WHOLE BODY"
    sentence: cf7d3f4d44b5
    paragraph: para_6adf6ca2-f974-41f8-8151-914b9c3aa9ec
  - keyword: ScanLength
    type: 2C
    required_if: ImageType[3] == "WHOLE BODY"
    sentence: cf7d3f4d44b5
    paragraph: para_5a7bc6b7-70e5-4513-bc66-0ffd6a5d0f3b
  - keyword: TriggerSourceOrType
    type: 3
    defined:
      - EKG
    paragraph: para_add0ed82-c58b-452f-818e-dc2a41a133e5
  - include: general_anatomy_optional
    paragraph: para_5808e35f-44ea-4f33-9dde-e14e2bbedbdf
  - keyword: RealWorldValueMappingSequence
    type: 3
    items: 1-n
    paragraph: para_39a6f0e3-1862-456c-b4b3-c38db0fa3e79
    attributes:
      - include: real_world_value_mapping_item
        paragraph: para_6fea139f-4f9f-4b41-bdc4-0cfa5539aa36
  - keyword: ScanProgressionDirection
    type: 3
    enumerated:
      - FEET_TO_HEAD
      - HEAD_TO_FEET
    paragraph: para_9c4edab8-dce7-47c1-9d69-dbff5338b0b4
