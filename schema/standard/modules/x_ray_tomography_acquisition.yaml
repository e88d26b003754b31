# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Tomography Acquisition
table: C.8-32
section: C.8.7.7
attributes:
  - keyword: TomoLayerHeight
    type: 1
  - keyword: TomoAngle
    type: 3
  - keyword: TomoTime
    type: 3
  - keyword: TomoType
    type: 3
    value_sets:
      - defined:
          - LINEAR
          - SPIRAL
          - POLYCYCLOIDAL
          - CIRCULAR
        origin: grammar
  - keyword: TomoClass
    type: 3
    value_sets:
      - defined:
          - MOTION
          - TOMOSYNTHESIS
        origin: grammar
  - keyword: NumberOfTomosynthesisSourceImages
    type: 3
