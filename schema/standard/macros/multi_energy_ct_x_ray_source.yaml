# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-energy CT X-Ray Source
table: C.8.2.2-2
section: C.8.2.2.1
attributes:
  - keyword: MultienergyCTXRaySourceSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: XRaySourceIndex
        type: 1
      - keyword: XRaySourceID
        type: 1
      - keyword: MultienergySourceTechnique
        type: 1
        defined:
          - SWITCHING_SOURCE
          - CONSTANT_SOURCE
      - keyword: SourceStartDateTime
        type: 1
      - keyword: SourceEndDateTime
        type: 1
      - keyword: SwitchingPhaseNumber
        type: 1C
        required_if: MultienergySourceTechnique == "SWITCHING_SOURCE"
        sentence: 7693f7f222c7
      - keyword: SwitchingPhaseNominalDuration
        type: 3
      - keyword: SwitchingPhaseTransitionDuration
        type: 3
      - keyword: GeneratorPower
        type: 3
