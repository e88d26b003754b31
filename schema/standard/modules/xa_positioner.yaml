# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: XA Positioner
table: C.8-30
section: C.8.7.5
attributes:
  - keyword: DistanceSourceToPatient
    type: 3
    paragraph: para_c853f359-21a3-4a70-a6ca-01b1cfefb388
  - keyword: DistanceSourceToDetector
    type: 3
    paragraph: para_5fdbe9dd-8ff0-47dd-a547-2be9d03f1e19
  - keyword: EstimatedRadiographicMagnificationFactor
    type: 3
    paragraph: para_8131dfc7-fab5-4567-a9a0-f672c2ade9b4
  - keyword: PositionerMotion
    type: 2C
    required_if: top.NumberOfFrames > 1
    otherwise: allowed
    sentence: 8a3e3ef10177
    origin: reading
    defined:
      - DYNAMIC
      - STATIC
    paragraph: para_cc38822c-39c6-4c0f-8430-34abfd690de6
  - keyword: PositionerPrimaryAngle
    type: 2
    paragraph: para_ae1b0e59-f5e6-4029-ae90-ec1dc94f0e07
  - keyword: PositionerSecondaryAngle
    type: 2
    paragraph: para_044437f1-b918-4739-80cb-8b24935e1ef6
  - keyword: PositionerPrimaryAngleIncrement
    type: 2C
    required_if: PositionerMotion == "DYNAMIC"
    sentence: 55b27786d85a
    paragraph: para_77399c36-c739-4892-a678-eeda7c47aebe
  - keyword: PositionerSecondaryAngleIncrement
    type: 2C
    required_if: PositionerMotion == "DYNAMIC"
    sentence: 55b27786d85a
    paragraph: para_15e1ebc0-9c3f-40c5-b006-de0fb89582b1
  - keyword: DetectorPrimaryAngle
    type: 3
    paragraph: para_1bff7264-a8ae-4b3d-b55c-e1b273f77953
  - keyword: DetectorSecondaryAngle
    type: 3
    paragraph: para_b217e978-e30f-40df-b17f-e6972b89be29
