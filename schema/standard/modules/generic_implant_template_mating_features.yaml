# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Generic Implant Template Mating Features
table: C.29.1.4-1
section: C.29.1.4
attributes:
  - keyword: MatingFeatureSetsSequence
    type: 3
    attributes:
      - keyword: MatingFeatureSetID
        type: 1
      - keyword: MatingFeatureSetLabel
        type: 1
      - keyword: MatingFeatureSequence
        type: 1
        attributes:
          - keyword: MatingFeatureID
            type: 1
          - keyword: ThreeDMatingPoint
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 81b50c9f6539
          - keyword: ThreeDMatingAxes
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 1653a9eb9eec
          - keyword: TwoDMatingFeatureCoordinatesSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 73cf202c9971
            attributes:
              - keyword: ReferencedHPGLDocumentID
                type: 1
              - keyword: TwoDMatingPoint
                type: 1
              - keyword: TwoDMatingAxes
                type: 1
          - keyword: MatingFeatureDegreeOfFreedomSequence
            type: 3
            attributes:
              - keyword: DegreeOfFreedomID
                type: 1
              - keyword: DegreeOfFreedomType
                type: 1
                value_sets:
                  - enumerated:
                      - TRANSLATION
                      - ROTATION
                    origin: grammar
              - keyword: TwoDDegreeOfFreedomSequence
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 6416c675c131
                attributes:
                  - keyword: ReferencedHPGLDocumentID
                    type: 1
                  - keyword: TwoDDegreeOfFreedomAxis
                    type: 1
                  - keyword: RangeOfFreedom
                    type: 1
              - keyword: ThreeDDegreeOfFreedomAxis
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 3b498082b66b
              - keyword: RangeOfFreedom
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 1df0605163ed
