# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spectroscopy Description
table: C.8-107
section: C.8.14.5
attributes:
  - keyword: VolumetricProperties
    type: 1
  - keyword: VolumeBasedCalculationTechnique
    type: 1
    defined:
      - MAX_IP
      - MIN_IP
      - NONE
      - MIXED
  - keyword: ComplexImageComponent
    type: 1
    defined:
      - MAGNITUDE
      - PHASE
      - REAL
      - IMAGINARY
      - COMPLEX
      - MIXED
  - keyword: AcquisitionContrast
    type: 1
    defined:
      - PROTON_DENSITY
      - T1
      - T2
      - UNKNOWN
      - MIXED
