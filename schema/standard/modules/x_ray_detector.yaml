# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Detector
table: C.8.19.5-1
section: C.8.19.5
attributes:
  - include: digital_x_ray_detector
  - keyword: PhysicalDetectorSize
    type: 1
  - keyword: PositionOfIsocenterProjection
    type: 1C
    required_if: present(IsocenterReferenceSystemSequence)
    sentence: 620530fc4d01
