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
    defined:
      - LINEAR
      - SPIRAL
      - POLYCYCLOIDAL
      - CIRCULAR
  - keyword: TomoClass
    type: 3
    defined:
      - MOTION
      - TOMOSYNTHESIS
  - keyword: NumberOfTomosynthesisSourceImages
    type: 3
