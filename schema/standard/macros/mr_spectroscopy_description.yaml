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
  - keyword: ComplexImageComponent
    type: 1
  - keyword: AcquisitionContrast
    type: 1
