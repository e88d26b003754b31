# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Frame Detector Parameters
table: C.8.19.6-5
section: C.8.19.6.5
attributes:
  - keyword: FrameDetectorParametersSequence
    type: 1
    items: 1
    attributes:
      - keyword: DetectorActiveTime
        type: 3
      - keyword: DetectorActivationOffsetFromExposure
        type: 3
