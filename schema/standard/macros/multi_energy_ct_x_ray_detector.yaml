# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-energy CT X-Ray Detector
table: C.8.2.2-3
section: C.8.2.2.2
attributes:
  - keyword: MultienergyCTXRayDetectorSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: XRayDetectorIndex
        type: 1
      - keyword: XRayDetectorID
        type: 1
      - keyword: MultienergyDetectorType
        type: 1
        defined:
          - INTEGRATING
          - MULTILAYER
          - PHOTON_COUNTING
      - keyword: XRayDetectorLabel
        type: 3
      - keyword: NominalMaxEnergy
        type: 1C
        required_if: MultienergyDetectorType == "PHOTON_COUNTING"
        otherwise: allowed
        sentence: c7593bb31d21
      - keyword: NominalMinEnergy
        type: 1C
        required_if: MultienergyDetectorType == "PHOTON_COUNTING"
        otherwise: allowed
        sentence: c7593bb31d21
      - keyword: EffectiveBinEnergy
        type: 3
