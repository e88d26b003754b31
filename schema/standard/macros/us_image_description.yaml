# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: US Image Description
table: C.8.24.6.1-1
section: C.8.24.6.1
attributes:
  - keyword: USImageDescriptionSequence
    type: 1
    items: 1
    attributes:
      - keyword: FrameType
        type: 1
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
