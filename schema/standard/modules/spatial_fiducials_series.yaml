# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Spatial Fiducials Series
table: C.21.1-1
section: C.21.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - FID
