# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Generic Implant Template Mating Features
table: C.29.1.4-1
section: C.29.1.4
attributes:
  - keyword: MatingFeatureSetsSequence
    type: 3
    items: 1-n
    paragraph: para_c76b07fe-087c-484f-a231-337ddee29939
    attributes:
      - keyword: MatingFeatureSetID
        type: 1
        checks:
          - require: this == item_number()
            sentence: 6f3d32c8caf1
        paragraph: para_fa5944b9-a495-4d12-a9ac-46e56a2f9b19
      - keyword: MatingFeatureSetLabel
        type: 1
        paragraph: para_98108049-c699-4470-b734-9a54086b8510
      - keyword: MatingFeatureSequence
        type: 1
        items: 1-n
        paragraph: para_dc9d2dd8-a973-4b18-8eb9-715ae06bcd60
        attributes:
          - keyword: MatingFeatureID
            type: 1
            paragraph: para_80043c21-5117-431a-af58-158cdc0de805
          - keyword: ThreeDMatingPoint
            type: 1C
            required_if: absent(TwoDMatingFeatureCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
            otherwise: present(TwoDMatingFeatureCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
            sentence: 93b83940fd39
            paragraph: para_fb7538f5-4f81-41ca-86ff-fe0930e2c525
          - keyword: ThreeDMatingAxes
            type: 1C
            required_if: present(ThreeDMatingPoint)
            sentence: 5442638a59bb
            paragraph: para_653cbc14-03b9-48dd-ba83-2f092040c46e
          - keyword: TwoDMatingFeatureCoordinatesSequence
            type: 1C
            required_if: absent(ThreeDMatingPoint) and present(HPGLDocumentSequence)
            otherwise: present(ThreeDMatingPoint) and present(HPGLDocumentSequence)
            sentence: 0774e1540c95
            items: 1-n
            paragraph: para_3d7dcdeb-2ef3-4954-9057-6c791af1d1df
            attributes:
              - keyword: ReferencedHPGLDocumentID
                type: 1
                paragraph: para_deb49eb7-1c04-4351-8aae-1859fa3dbac4
              - keyword: TwoDMatingPoint
                type: 1
                paragraph: para_e97ac99d-d6c1-48f7-858e-40b40bce9d5e
              - keyword: TwoDMatingAxes
                type: 1
                paragraph: para_5daf233d-c097-4494-a666-6ee2d346fd1f
          - keyword: MatingFeatureDegreeOfFreedomSequence
            type: 3
            items: 1-n
            paragraph: para_b21d16c4-ed0f-4858-8e72-c4e581b69c3c
            attributes:
              - keyword: DegreeOfFreedomID
                type: 1
                checks:
                  - require: this == item_number()
                    sentence: 6f3d32c8caf1
                paragraph: para_2348758f-277f-42d2-8a1e-8ab768e8536d
              - keyword: DegreeOfFreedomType
                type: 1
                enumerated:
                  - TRANSLATION
                  - ROTATION
                paragraph: para_22d289da-5b99-496d-833f-e097d8778d73
              - keyword: TwoDDegreeOfFreedomSequence
                type: 1C
                required_if: present(TwoDMatingFeatureCoordinatesSequence)
                sentence: 08694a118301
                items: 1-n
                paragraph: para_e68c25dc-5a90-4ec0-a8c3-265c5cf1ce8f
                attributes:
                  - keyword: ReferencedHPGLDocumentID
                    type: 1
                    paragraph: para_dd930295-faf8-401e-9297-3896237681c6
                  - keyword: TwoDDegreeOfFreedomAxis
                    type: 1
                    paragraph: para_6ccf12f6-532b-4f5c-9b28-bd896eb0e2f7
                  - keyword: RangeOfFreedom
                    type: 1
                    paragraph: para_2adc554b-ab50-40ee-b46e-5b822b606007
              - keyword: ThreeDDegreeOfFreedomAxis
                type: 1C
                required_if: present(ThreeDMatingPoint)
                sentence: 5442638a59bb
                paragraph: para_5f64df18-3d61-43cf-8cda-a3330e1379ba
              - keyword: RangeOfFreedom
                type: 1C
                required_if: present(ThreeDMatingPoint)
                sentence: 5442638a59bb
                paragraph: para_a50e12da-745e-4857-b9f7-ae7518194704
