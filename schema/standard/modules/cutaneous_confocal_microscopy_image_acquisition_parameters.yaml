# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cutaneous Confocal Microscopy Image Acquisition Parameters
table: C.8.35.3-1
section: C.8.35.3
attributes:
  - keyword: OpticalMagnificationFactor
    type: 2
  - keyword: ImageAcquisitionDepth
    type: 2
  - keyword: FieldOfViewShape
    type: 2
  - keyword: FieldOfViewDimensions
    type: 2
  - keyword: TrackingID
    type: 1C
    required_if: present(TrackingUID)
    sentence: 4a0dc92cd834
  - keyword: TrackingUID
    type: 1C
    required_if: present(TrackingID)
    sentence: ab84102fe531
