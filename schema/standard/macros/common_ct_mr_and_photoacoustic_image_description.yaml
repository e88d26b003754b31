# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Common CT/MR and Photoacoustic Image Description
table: C.8-131
section: C.8.16.2
attributes:
  - keyword: PixelPresentation
    type: 1
    enumerated:
      - COLOR
      - MONOCHROME
      - MIXED
      - TRUE_COLOR
  - keyword: VolumetricProperties
    type: 1
    enumerated:
      - VOLUME
      - SAMPLED
      - DISTORTED
      - MIXED
  - keyword: VolumeBasedCalculationTechnique
    type: 1
    defined:
      - MAX_IP
      - MIN_IP
      - VOLUME_RENDER
      - SURFACE_RENDER
      - MPR
      - CURVED_MPR
      - NONE
      - MIXED
