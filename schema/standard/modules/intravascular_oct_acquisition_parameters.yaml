# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular OCT Acquisition Parameters
table: C.8.27.3-1
section: C.8.27.3
attributes:
  - keyword: OCTFocalDistance
    type: 2
  - keyword: BeamSpotSize
    type: 2
  - keyword: EffectiveRefractiveIndex
    type: 2C
    required_if: PresentationIntentType == "FOR PROCESSING"
    otherwise: allowed
    sentence: a9019415d872
  - keyword: OCTAcquisitionDomain
    type: 1
    defined:
      - TIME
      - FREQUENCY
      - SPECTRAL
  - keyword: OCTOpticalCenterWavelength
    type: 2
  - keyword: AxialResolution
    type: 2
  - keyword: RangingDepth
    type: 1
  - keyword: ALineRate
    type: 1
  - keyword: ALinesPerFrame
    type: 1
