# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Frame Acquisition
table: C.8.22-11
section: C.8.22.5.2
attributes:
  - keyword: PETFrameAcquisitionSequence
    type: 1
    items: 1
    attributes:
      - keyword: TableHeight
        type: 1
      - keyword: GantryDetectorTilt
        type: 1
      - keyword: GantryDetectorSlew
        type: 1
      - keyword: DataCollectionDiameter
        type: 1
