# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intravascular OCT Acquisition Parameters
table: C.8.27.3-1
section: C.8.27.3
attributes:
  - keyword: OCTFocalDistance
    type: 2
    paragraph: para_3c1948be-cc11-44a4-8988-cc2d01ec8a72
  - keyword: BeamSpotSize
    type: 2
    paragraph: para_81d884d0-a2ba-45d5-b546-f8dae21ae4c2
  - keyword: EffectiveRefractiveIndex
    type: 2C
    required_if: PresentationIntentType == "FOR PROCESSING"
    otherwise: allowed
    sentence: a9019415d872
    paragraph: para_cb5ebadd-dc95-4cee-b209-608ff2024ef0
  - keyword: OCTAcquisitionDomain
    type: 1
    defined:
      - TIME
      - FREQUENCY
      - SPECTRAL
    paragraph: para_d9c983fc-880e-488e-b65c-db5ce0e18b3e
  - keyword: OCTOpticalCenterWavelength
    type: 2
    paragraph: para_188ed548-4b98-4378-8f95-eece994ae814
  - keyword: AxialResolution
    type: 2
    paragraph: para_d3113c1a-225e-4805-b054-fc58b4aaea64
  - keyword: RangingDepth
    type: 1
    paragraph: para_1a291845-c31c-41b2-854f-26fc43284dc5
  - keyword: ALineRate
    type: 1
    paragraph: para_10d0baed-7e4c-46fd-b1d0-34142c338d7f
  - keyword: ALinesPerFrame
    type: 1
    paragraph: para_dda39f41-30c0-4f59-ad55-efc6208f6538
