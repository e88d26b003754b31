# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-energy CT X-Ray Detector
table: C.8.2.2-3
section: C.8.2.2.2
attributes:
  - keyword: MultienergyCTXRayDetectorSequence
    type: 1
    attributes:
      - keyword: XRayDetectorIndex
        type: 1
      - keyword: XRayDetectorID
        type: 1
      - keyword: MultienergyDetectorType
        type: 1
        value_sets:
          - defined:
              - INTEGRATING
              - MULTILAYER
              - PHOTON_COUNTING
            origin: grammar
      - keyword: XRayDetectorLabel
        type: 3
      - keyword: NominalMaxEnergy
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a22a27d36b86
      - keyword: NominalMinEnergy
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0a1be6bf92cb
      - keyword: EffectiveBinEnergy
        type: 3
