# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Generic Implant Template Mating Features
table: C.29.1.4-1
section: C.29.1.4
attributes:
  - keyword: MatingFeatureSetsSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: MatingFeatureSetID
        type: 1
        checks:
          - require: this == item_number()
            sentence: 6f3d32c8caf1
      - keyword: MatingFeatureSetLabel
        type: 1
      - keyword: MatingFeatureSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: MatingFeatureID
            type: 1
          - keyword: ThreeDMatingPoint
            type: 1C
            required_if: absent(TwoDMatingFeatureCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
            otherwise: present(TwoDMatingFeatureCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
            sentence: 93b83940fd39
          - keyword: ThreeDMatingAxes
            type: 1C
            required_if: present(ThreeDMatingPoint)
            sentence: 5442638a59bb
          - keyword: TwoDMatingFeatureCoordinatesSequence
            type: 1C
            required_if: absent(ThreeDMatingPoint) and present(HPGLDocumentSequence)
            otherwise: present(ThreeDMatingPoint) and present(HPGLDocumentSequence)
            sentence: 0774e1540c95
            items: 1-n
            attributes:
              - keyword: ReferencedHPGLDocumentID
                type: 1
              - keyword: TwoDMatingPoint
                type: 1
              - keyword: TwoDMatingAxes
                type: 1
          - keyword: MatingFeatureDegreeOfFreedomSequence
            type: 3
            items: 1-n
            attributes:
              - keyword: DegreeOfFreedomID
                type: 1
                checks:
                  - require: this == item_number()
                    sentence: 6f3d32c8caf1
              - keyword: DegreeOfFreedomType
                type: 1
                enumerated:
                  - TRANSLATION
                  - ROTATION
              - keyword: TwoDDegreeOfFreedomSequence
                type: 1C
                required_if: present(TwoDMatingFeatureCoordinatesSequence)
                sentence: 08694a118301
                items: 1-n
                attributes:
                  - keyword: ReferencedHPGLDocumentID
                    type: 1
                  - keyword: TwoDDegreeOfFreedomAxis
                    type: 1
                  - keyword: RangeOfFreedom
                    type: 1
              - keyword: ThreeDDegreeOfFreedomAxis
                type: 1C
                required_if: present(ThreeDMatingPoint)
                sentence: 5442638a59bb
              - keyword: RangeOfFreedom
                type: 1C
                required_if: present(ThreeDMatingPoint)
                sentence: 5442638a59bb
