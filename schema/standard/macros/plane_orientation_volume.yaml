# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Plane Orientation (Volume)
table: C.7.6.16.2.22-1
section: C.7.6.16.2.22
attributes:
  - keyword: PlaneOrientationVolumeSequence
    type: 1
    items: 1
    attributes:
      - keyword: ImageOrientationVolume
        type: 1
