# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Graphic Layer
table: C.10-7
section: C.10.7
attributes:
  - keyword: GraphicLayerSequence
    type: 1
    items: 1-n
    paragraph: para_86fc17b9-9624-4744-a413-c619d02cad96
    attributes:
      - keyword: GraphicLayer
        type: 1
        paragraph: para_4657206b-c501-416e-a440-fa90fee75d75
      - keyword: GraphicLayerOrder
        type: 1
        paragraph: para_bf88b053-572b-44bd-ac35-305ecda06099
      - keyword: GraphicLayerRecommendedDisplayGrayscaleValue
        type: 3
        paragraph: para_aba80708-0adc-43aa-a0b5-bec0bc03c3c8
      - keyword: GraphicLayerRecommendedDisplayCIELabValue
        type: 3
        paragraph: para_4592c112-2b61-4cc1-b7ab-ac23c32f446f
      - keyword: GraphicLayerDescription
        type: 3
        paragraph: para_3e151f0a-6984-4082-9a8f-0d4ec22f37d5
