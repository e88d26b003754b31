# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Plane Position (Volume)
table: C.7.6.16.2.21-1
section: C.7.6.16.2.21
attributes:
  - keyword: PlanePositionVolumeSequence
    type: 1
    items: 1
    attributes:
      - keyword: ImagePositionVolume
        type: 1
