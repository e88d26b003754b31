# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Confocal Microscopy Tiled Pyramidal Image
table: C.8.35.2-1
section: C.8.35.2
attributes:
  - keyword: ImagedVolumeWidth
    type: 1
  - keyword: ImagedVolumeHeight
    type: 1
  - keyword: ImagedVolumeDepth
    type: 1
  - keyword: VolumetricProperties
    type: 1
    enumerated:
      - VOLUME
