# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-energy CT Processing
table: C.8.15.3.13-1
section: C.8.15.3.13
attributes:
  - keyword: MultienergyCTProcessingSequence
    type: 3
    items: 1
    attributes:
      - keyword: DecompositionMethod
        type: 1
        defined:
          - PROJECTION_BASED
          - IMAGE_BASED
          - HYBRID
      - keyword: DecompositionDescription
        type: 3
      - keyword: DecompositionAlgorithmIdentificationSequence
        type: 3
        items: 1-n
        attributes:
          - include: algorithm_identification
      - keyword: DecompositionMaterialSequence
        type: 3
        items: 2-n
        attributes:
          - keyword: MaterialCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: MaterialAttenuationSequence
            type: 3
            items: 2-n
            attributes:
              - keyword: PhotonEnergy
                type: 1
              - keyword: XRayMassAttenuationCoefficient
                type: 1
