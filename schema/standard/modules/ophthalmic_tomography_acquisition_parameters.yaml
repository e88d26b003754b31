# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Tomography Acquisition Parameters
table: C.8.17.8-1
section: C.8.17.8
attributes:
  - keyword: AxialLengthOfTheEye
    type: 2
  - keyword: HorizontalFieldOfView
    type: 2
  - include: ophthalmic_acquisition_parameters
