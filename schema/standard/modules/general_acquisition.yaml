# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Acquisition
table: C.7.10.1-1
section: C.7.10.1
attributes:
  - keyword: AcquisitionUID
    type: 3
  - keyword: AcquisitionNumber
    type: 3
  - keyword: AcquisitionDate
    type: 3
  - keyword: AcquisitionTime
    type: 3
  - keyword: AcquisitionDateTime
    type: 3
  - keyword: AcquisitionDuration
    type: 3
  - keyword: ImagesInAcquisition
    type: 3
  - keyword: IrradiationEventUID
    type: 3
