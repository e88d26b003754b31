# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Transducer
table: C.8.34.3-1
section: C.8.34.3
attributes:
  - keyword: TransducerGeometryCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: TransducerResponseSequence
    type: 2
    items: 0-1
    attributes:
      - keyword: CenterFrequency
        type: 3
      - keyword: FractionalBandwidth
        type: 3
      - keyword: LowerCutoffFrequency
        type: 3
      - keyword: UpperCutoffFrequency
        type: 3
  - keyword: TransducerTechnologySequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
