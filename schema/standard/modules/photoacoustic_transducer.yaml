# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Photoacoustic Transducer
table: C.8.34.3-1
section: C.8.34.3
attributes:
  - keyword: TransducerGeometryCodeSequence
    type: 1
    items: 1
    paragraph: para_84dc8772-8971-4c0e-88e4-5a698c40dade
    attributes:
      - include: code_sequence
        paragraph: para_a9070a49-a113-4bfd-8236-ce8adee3d4f2
  - keyword: TransducerResponseSequence
    type: 2
    items: 0-1
    paragraph: para_9af2e2eb-7da1-4a1c-bab2-d05c06b1fc9d
    attributes:
      - keyword: CenterFrequency
        type: 3
        paragraph: para_3d8fe01b-1d14-4a64-8f68-b528a6a83e45
      - keyword: FractionalBandwidth
        type: 3
        paragraph: para_1ad9c1c8-255c-4e0f-a60f-44d2327070d6
      - keyword: LowerCutoffFrequency
        type: 3
        paragraph: para_b3b68dd7-007b-426f-ace4-b5b996fba9f8
      - keyword: UpperCutoffFrequency
        type: 3
        paragraph: para_1d805201-0bc0-47b2-a7ea-0b95090ff583
  - keyword: TransducerTechnologySequence
    type: 3
    items: 1
    paragraph: para_5ff2b32f-b111-42f4-b796-b3b24d2c5111
    attributes:
      - include: code_sequence
        paragraph: para_35d024e2-c74b-4a49-8666-feeba5d0b176
