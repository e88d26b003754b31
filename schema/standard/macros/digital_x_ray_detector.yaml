# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Digital X-Ray Detector
table: C.8-71b
section: C.8.11.4
attributes:
  - keyword: DetectorType
    type: 2
    defined:
      - DIRECT
      - SCINTILLATOR
      - STORAGE
      - FILM
    paragraph: para_fcfe3e48-28f8-4c92-b12c-3895804d49e7
  - keyword: DetectorConfiguration
    type: 3
    defined:
      - AREA
      - SLOT
    paragraph: para_1baec30b-3b9e-4e72-b32c-816857c79425
  - keyword: DetectorDescription
    type: 3
    paragraph: para_7c99ea46-27f2-47d0-9b02-20a92544dfa2
  - keyword: DetectorMode
    type: 3
    paragraph: para_1a614e03-a925-4de2-bb61-b396aba14565
  - keyword: DetectorID
    type: 3
    paragraph: para_5eb7d82a-f55b-49f7-a373-4dbb385574de
  - keyword: DateOfLastDetectorCalibration
    type: 3
    paragraph: para_35e9b188-dc05-4875-ab27-d5d984cb1f60
  - keyword: TimeOfLastDetectorCalibration
    type: 3
    paragraph: para_6dd35b27-cbf5-4c45-aac8-f1c28b735eab
  - keyword: ExposuresOnDetectorSinceLastCalibration
    type: 3
    paragraph: para_f5fee9f2-1636-4a5a-8c09-3836a8ded8ad
  - keyword: ExposuresOnDetectorSinceManufactured
    type: 3
    paragraph: para_a3144c0e-3891-475a-8378-0f5cbdd61a17
  - keyword: DetectorTimeSinceLastExposure
    type: 3
    paragraph: para_843e2170-87ae-4990-8f0c-cd7847662827
  - keyword: DetectorBinning
    type: 3
    paragraph: para_632053c6-cfd0-4a6e-9e74-fe8402ea1d23
  - keyword: DetectorManufacturerName
    type: 3
    paragraph: para_f0ecacd8-c053-4f87-a0b8-2b851cca0abd
  - keyword: DetectorManufacturerModelName
    type: 3
    paragraph: para_2ef57d58-2344-4ee9-96cc-05238c614cc5
  - keyword: DetectorConditionsNominalFlag
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_447ed188-a787-4617-96d0-3a4057d3e405
  - keyword: DetectorTemperature
    type: 3
    paragraph: para_f85e3578-c39f-4dcf-acd7-bed8ca55cf06
  - keyword: Sensitivity
    type: 3
    paragraph: para_20b14e1f-dadb-4539-9ea5-d4aefa26457e
  - keyword: DetectorElementPhysicalSize
    type: 3
    paragraph: para_4db31e2f-0889-46f5-b4ae-b7fb3b2e1469
  - keyword: DetectorElementSpacing
    type: 3
    paragraph: para_53ad627b-1080-4598-bc12-798b980a96e6
  - keyword: DetectorActiveShape
    type: 3
    enumerated:
      - RECTANGLE
      - ROUND
      - HEXAGONAL
    paragraph: para_5ee640ad-507b-4ed3-9bbe-1eb2e0dad7c0
  - keyword: DetectorActiveDimensions
    type: 3
    paragraph: para_24b2b1b7-a689-467d-9604-59ef62e505d2
  - keyword: DetectorActiveOrigin
    type: 3
    paragraph: para_4a4761d7-3b40-43a0-852e-03abc722d9cd
  - include: exposure_index
    paragraph: para_bafe6f96-8fae-4f83-8dbd-a93f2ad4a527
