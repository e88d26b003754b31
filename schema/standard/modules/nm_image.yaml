# Imported from the standard. To correct it, write a reading or a patch.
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
  - keyword: ImageID
    type: 3
  - keyword: LossyImageCompression
    type: 1C
    required_if: fact(lossy_compressed)
    otherwise: allowed
    sentence: a9d22de27302
    enumerated:
      - "00"
      - "01"
  - keyword: CountsAccumulated
    type: 2
  - keyword: AcquisitionTerminationCondition
    type: 3
    defined:
      - CNTS
      - DENS
      - MANU
      - OVFL
      - TIME
      - TRIG
  - keyword: TableHeight
    type: 3
  - keyword: TableTraverse
    type: 3
  - keyword: ActualFrameDuration
    type: 1C
    required_if: ImageType[3] in ("WHOLE BODY", "STATIC")
    sentence: 1b94d6c8a627
  - keyword: CountRate
    type: 3
  - keyword: ProcessingFunction
    type: 3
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
  - keyword: WholeBodyTechnique
    type: 3
    enumerated:
      - 1PS
      - 2PS
      - PCN
      - MSP
  - keyword: ScanVelocity
    type: 2C
    required_if: ImageType[3] == "WHOLE BODY"
    sentence: cf7d3f4d44b5
  - keyword: ScanLength
    type: 2C
    required_if: ImageType[3] == "WHOLE BODY"
    sentence: cf7d3f4d44b5
  - keyword: TriggerSourceOrType
    type: 3
    defined:
      - EKG
  - include: general_anatomy_optional
  - keyword: RealWorldValueMappingSequence
    type: 3
    items: 1-n
    attributes:
      - include: real_world_value_mapping_item
  - keyword: ScanProgressionDirection
    type: 3
    enumerated:
      - FEET_TO_HEAD
      - HEAD_TO_FEET
