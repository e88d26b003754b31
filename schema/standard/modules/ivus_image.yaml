# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: IVUS Image
table: C.8.24.4-1
section: C.8.24.4
attributes:
  - keyword: IVUSAcquisition
    type: 1
    defined:
      - MOTOR_PULLBACK
      - MANUAL_PULLBACK
      - SELECTIVE
      - GATED_PULLBACK
    paragraph: para_1f225946-5056-46db-a1ba-697adcc3f0a2
  - keyword: IVUSPullbackRate
    type: 1C
    required_if: IVUSAcquisition == "MOTOR_PULLBACK"
    sentence: 00ba17bd9809
    paragraph: para_cce01204-5ded-40af-ba24-1b73b05779a7
  - keyword: IVUSGatedRate
    type: 1C
    required_if: IVUSAcquisition == "GATED_PULLBACK"
    sentence: 43883699de2b
    paragraph: para_86775177-bb33-4345-bc64-d9766b247f98
  - keyword: IVUSPullbackStartFrameNumber
    type: 1C
    required_if: IVUSAcquisition in ("MOTOR_PULLBACK", "GATED_PULLBACK")
    sentence: b1dec5b4f1ce
    paragraph: para_81711f39-c690-4e76-951d-8f2cac9f4af9
  - keyword: IVUSPullbackStopFrameNumber
    type: 1C
    required_if: IVUSAcquisition in ("MOTOR_PULLBACK", "GATED_PULLBACK")
    sentence: b1dec5b4f1ce
    paragraph: para_c043637a-3ba5-43db-b023-9490c3fa77c7
