# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Image
table: C.8-9
section: C.8.4.9
attributes:
  - keyword: ImageType
    type: 1
  - keyword: ImageID
    type: 3
  - keyword: LossyImageCompression
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fe464f40ff4c
    value_sets:
      - enumerated:
          - "00"
          - "01"
        origin: grammar
  - keyword: CountsAccumulated
    type: 2
  - keyword: AcquisitionTerminationCondition
    type: 3
    value_sets:
      - defined:
          - CNTS
          - DENS
          - MANU
          - OVFL
          - TIME
          - TRIG
        origin: grammar
  - keyword: TableHeight
    type: 3
  - keyword: TableTraverse
    type: 3
  - keyword: ActualFrameDuration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7fb3b83f7d55
  - keyword: CountRate
    type: 3
  - keyword: ProcessingFunction
    type: 3
  - keyword: CorrectedImage
    type: 3
    value_sets:
      - defined:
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
        origin: grammar
  - keyword: WholeBodyTechnique
    type: 3
    value_sets:
      - enumerated:
          - 1PS
          - 2PS
          - PCN
          - MSP
        origin: grammar
  - keyword: ScanVelocity
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 15f0993692ae
  - keyword: ScanLength
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 40259b8e51ce
  - keyword: TriggerSourceOrType
    type: 3
    value_sets:
      - defined:
          - EKG
        origin: grammar
  - include: general_anatomy_optional
  - keyword: RealWorldValueMappingSequence
    type: 3
    attributes:
      - include: real_world_value_mapping_item
  - keyword: ScanProgressionDirection
    type: 3
    value_sets:
      - enumerated:
          - FEET_TO_HEAD
          - HEAD_TO_FEET
        origin: grammar
